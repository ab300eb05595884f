"""The objects, in FreeCAD without a window."""

import os
import signal
import sys
from math import pi

import FreeCAD
import Part
from drives import near, pocket_on_the_side, spur, starter, tip_diameter

from gearcad_workbench import client, objects, properties
from gearcad_workbench.client import worker


def check_a_tooth_count_changes_shapes_and_results():
    document, drive, _, wheel = spur()
    drive.stage1_wheel_teeth = 40
    document.recompute()
    near(tip_diameter(wheel), 84)
    near(wheel.Placement.Base.x, 60)
    near(drive.result1_a, 60)
    near(drive.result1_d_a_2nd, 84)
    assert wheel.Shape.isValid() and drive.Passed
    assert "ReadOnly" in drive.getTypeOfProperty("result1_a")
    assert drive.stage1_module.Unit == FreeCAD.Units.Length
    assert drive.getGroupOfProperty("stage1_wheel_teeth") == "stage1_wheel"
    assert "Normal module" in drive.getDocumentationOfProperty("stage1_module")


def check_every_input_has_a_name_of_its_own():
    for kind in client.read_record()["kinds"]:
        names = [properties.name_of(field) for field in worker.ask("describe", kinds=[kind])["inputs"]]
        assert len(set(names)) == len(names) > 50
        assert all(properties.is_input(name) and name.isidentifier() for name in names)


def check_parts_stay_in_mesh_as_they_turn():
    def touching(first, second):
        """Tooth corners of the second part that lie inside the first."""
        box = first.Shape.BoundBox
        corners = sorted((vertex.Point for vertex in second.Shape.Vertexes), key=box.Center.distanceToPoint)
        solid = first.Shape.Solids[0]
        return sum(solid.isInside(point, 1e-6, False) for point in corners[:24])

    for kind, angle in (("cylindrical", 3), ("bevel", 4), ("worm", 40)):
        document, drive, first, second = starter(kind)
        assert drive.Passed and first.Shape.isValid() and second.Shape.isValid()
        drive.Placement.Base.y, drive.Rotation = 500, angle
        document.recompute()
        ahead = second.Placement
        assert touching(first, second) == 0 and ahead.Base.y > 499
        drive.Rotation = -angle
        document.recompute()
        second.Placement = ahead
        assert touching(first, second) > 0, kind


def check_planets_go_round_and_a_rack_slides():
    document, drive, sun, planet, *_, ring, carrier = starter("planetary")
    near(drive.result1_d_3rd, 172)
    held = ring.Placement
    drive.Rotation = 90 * (1 + 86 / 22)
    document.recompute()
    assert (
        planet.Placement.Base - FreeCAD.Vector(0, 55, 0)
    ).Length < 1e-6 and ring.Placement.Rotation.Q == held.Rotation.Q
    near(carrier.Placement.Rotation.Angle, pi / 2)
    assert all(planet.Shape.common(other.Shape).Volume < 1e-3 for other in (sun, ring))
    document, drive, pinion, rack = starter("rack")
    drive.Rotation = 45
    document.recompute()
    near(rack.Placement.Base.y, 25, 1e-3)
    assert rack.Shape.isValid() and pinion.Shape.common(rack.Shape).Volume < 1e-3


def check_belts_chains_and_screws_are_drives_too():
    for kind, turns in (
        ("v_belt", 0.99 * 125 / 280),
        ("flat_belt", 0.99 * 200 / 450),
        ("chain", 21 / 45),
        ("friction", -0.495),
    ):
        document, drive, first, second = starter(kind)
        drive.Rotation = 100
        document.recompute()
        near(second.Placement.Rotation.toEuler()[0], 100 * turns)
        assert drive.Passed and first.Shape.isValid() and second.Shape.isValid(), kind
    document, drive, screw, _ = starter("screw_jack")
    drive.Rotation = -720
    document.recompute()
    near(screw.Placement.Base.z, 10)


def check_a_zero_counts_once_it_is_set():
    document, drive, *_ = spur()
    drive.stage1_centre_distance = 51
    document.recompute()
    assert drive.result1_x_1st > 0.1
    drive.stage1_pinion_profile_shift = 0
    document.recompute()
    near(drive.result1_x_1st, 0)
    drive.stage1_centre_distance = 0
    document.recompute()
    near(drive.result1_a, 50)
    assert drive.getGroupOfProperty("stage1_centre_distance") == "unset_stage1"


def check_undo_leaves_an_input_out_again():
    document, drive, *_ = spur()
    before = drive.Given
    document.openTransaction("change")
    drive.stage1_backlash = 0.3
    document.recompute()
    document.commitTransaction()
    document.undo()
    document.recompute()
    assert drive.Given == before and drive.Passed


def check_expressions_go_in_and_out():
    document, drive, pinion, _ = spur()
    sheet, shaft = document.addObject("Spreadsheet::Sheet", "Sheet"), document.addObject("Part::Cylinder", "Shaft")
    sheet.set("A1", "=0.125 in")
    sheet.set("A2", "12")
    document.recompute()
    drive.setExpression("stage1_module", "Sheet.A1")
    drive.setExpression("duty_torque_Nm", "Sheet.A2")
    drive.duty_speed_rpm = 1000
    shaft.setExpression("Radius", f"{drive.Name}.result1_a")
    document.recompute()
    near(tip_diameter(pinion), 22 * 3.175)
    near(shaft.Radius, 25 * 3.175)
    near(drive.result1_F_t_N, 12000 / 31.75)
    drive.setExpression("duty_torque_Nm", "12 N * 1 m")
    document.recompute()
    assert "plain number [N*m]" in drive.Status and not drive.isValid()


def check_shafts_come_and_go_with_their_input():
    document, drive, *_ = starter("cylindrical")
    drive.shafts_enabled = True
    document.recompute()
    parts = {gear.Part: gear for gear in objects.users_of(drive, "Gear")}
    assert {"shaft1", "shaft2", "shaft1_bearing1", "shaft2_key1", "shaft2_seal1"} <= set(parts), drive.Status
    assert all(gear.isValid() and gear.Shape.Volume > 0 for gear in parts.values())
    assert drive.result_shaft2_S_fatigue > 1.5 and drive.result_shaft1_L_10h_1st_h > 20000
    drive.Rotation = 77
    document.recompute()
    assert parts["shaft2_key1"].Shape.common(parts["stage1_wheel"].Shape).Volume < 1e-6
    drive.shafts_enabled = False
    document.recompute()
    assert [gear.Part for gear in objects.users_of(drive, "Gear")] == ["stage1_pinion", "stage1_wheel"]


def check_results_go_when_the_duty_goes():
    document, drive, *_ = starter("cylindrical")
    assert drive.result1_S_H_1st > 1
    drive.duty_power_kW = drive.duty_speed_rpm = drive.duty_life_h = drive.duty_application_factor = 0
    drive.duty_output_speed_rpm = drive.duty_peak_factor = 0
    drive.Given = [name for name in drive.Given if name != "duty_reversing"]
    document.recompute()
    assert "not rated" in drive.Status and not hasattr(drive, "result1_S_H_1st")


def check_invalid_input_keeps_the_shape_and_says_why():
    document, drive, pinion, _ = spur()
    drive.stage1_pinion_teeth = 2
    document.recompute()
    assert "stage1.pinion.teeth" in drive.Status and "from 5" in drive.Status
    assert not drive.isValid() and not drive.Passed and sys.tracebacklimit is None
    near(tip_diameter(pinion), 44)
    drive.stage1_pinion_teeth = 8
    document.recompute()
    assert drive.isValid() and "FAILED" in drive.Status
    near(tip_diameter(pinion), 20)


def check_a_gear_in_a_body_takes_a_pocket():
    document, drive, _, wheel = spur()
    feature = objects.add_feature(wheel)
    body = feature.getParentGeoFeatureGroup()
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(Part.Circle(FreeCAD.Vector(12, 0, 0), FreeCAD.Vector(0, 0, 1), 4))
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length, pocket.Reversed = sketch, 5, True
    for teeth in (30, 33):
        drive.stage1_wheel_teeth, drive.Rotation = teeth, teeth
        document.recompute()
        near(feature.Shape.Volume - pocket.Shape.Volume, pi * 16 * 5, 0.5)
        near(tip_diameter(body), 2 * teeth + 4)
        assert pocket.Shape.isValid() and str(body.Placement) == str(wheel.Placement)


def check_a_gear_joins_what_its_body_holds():
    document, _, pinion, _ = spur()
    body = document.addObject("PartDesign::Body", "Body")
    shaft = body.newObject("PartDesign::AdditiveCylinder", "Shaft")
    shaft.Radius, shaft.Height = 5, 50
    feature = objects.add_feature(pinion, body)
    feature.Placement.Base.z = 20
    document.recompute()
    near(body.Shape.Volume, pinion.Shape.Volume + pi * 25 * 40, 1)
    near(body.Shape.Solids[0].CenterOfMass.z, 25, 0.01)
    assert body.Shape.isValid() and max(vertex.Z for vertex in body.Shape.Vertexes) == 50


def check_a_dead_worker_is_replaced():
    document, drive, _, wheel = spur()
    worker.process.kill()
    drive.stage1_wheel_teeth = 51
    document.recompute()
    near(tip_diameter(wheel), 106)


def check_a_hung_worker_is_timed_out():
    document, drive, _, wheel = spur()
    preferences = FreeCAD.ParamGet(client.PREFERENCES)
    preferences.SetFloat("Timeout", 0.5)
    os.kill(worker.process.pid, signal.SIGSTOP)
    drive.stage1_wheel_teeth = 52
    document.recompute()
    preferences.RemFloat("Timeout")
    assert "no answer in 0.5 s" in drive.Status
    near(tip_diameter(wheel), 64)
    document.recompute()
    near(tip_diameter(wheel), 108)


def check_a_missing_worker_says_what_to_run():
    document, drive, _, wheel = spur()
    worker.stop()
    away = client.RECORD.rename("record.json")
    drive.stage1_wheel_teeth = 53
    document.recompute()
    away.rename(client.RECORD)
    assert "gearcad freecad install" in drive.Status
    near(tip_diameter(wheel), 64)


def check_a_sketch_on_a_side_survives_a_new_tooth_count():
    document, drive, _, wheel = starter("cylindrical")
    feature = objects.add_feature(wheel)
    document.recompute()
    pocket = pocket_on_the_side(feature)
    place = str(document.Sketch.Placement)
    for more in (1, 2):
        drive.stage1_wheel_teeth += more
        document.recompute()
        near(tip_diameter(pocket), drive.result1_d_a_2nd.Value, 1e-4)
        near(feature.Shape.Volume - pocket.Shape.Volume, pi * 16 * 3, 1)
        assert pocket.isValid() and str(document.Sketch.Placement) == place


def check_a_change_that_leaves_the_shapes_rebuilds_nothing():
    class Listener:
        def slotRecomputedObject(self, obj):
            recomputed.add(obj.Name)

    document, drive, _, wheel = starter("cylindrical")
    feature = objects.add_feature(wheel)
    document.recompute()
    pocket = pocket_on_the_side(feature)
    copy = document.addObject("Part::Compound", "Copy")
    copy.Links = [document.stage1_wheel_body]
    document.recompute()
    recomputed, listener, safety = set(), Listener(), drive.result1_S_H_1st
    FreeCAD.addDocumentObserver(listener)
    drive.duty_life_h = 100
    document.recompute()
    assert drive.result1_S_H_1st > safety and "Drive" in recomputed and wheel.Name not in recomputed
    drive.Rotation = 30
    document.recompute()
    assert wheel.Name in recomputed and not recomputed & {feature.Name, pocket.Name, "stage1_wheel_body"}
    assert copy.Shape.Vertexes[9].Point.isEqual(copy.Links[0].Shape.Vertexes[9].Point, 1e-9)
    assert str(document.stage1_wheel_body.Placement) == str(wheel.Placement)
    drive.stage1_wheel_bore = 36
    document.recompute()
    FreeCAD.removeDocumentObserver(listener)
    assert pocket.Name in recomputed and not any("Touched" in obj.State for obj in document.Objects)


def check_the_first_edit_gives_shapes():
    document, drive, pinion, _ = starter("cylindrical")
    for module, passed in ((3, True), (1, False)):
        drive.stage1_module = module
        document.recompute()
        assert drive.isValid() and drive.Passed == passed
        near(tip_diameter(pinion), drive.result1_d_a_1st.Value, 1e-4)
        near(drive.result1_m_n, module)
    assert "stage1.pinion.bore: breaks through" in drive.Status and drive.stage1_pinion_bore.Value == 25


def check_the_usual_inputs_are_not_buried():
    document, drive, *_ = starter("cylindrical")

    def shown():
        hidden = {name for name in drive.PropertiesList if "Hidden" in drive.getPropertyStatus(name)}
        return sorted(set(drive.PropertiesList) - hidden, key=drive.getGroupOfProperty)

    inputs = [name for name in shown() if properties.is_input(name)]
    assert len(inputs) < 45 and {"stage1_module", "stage1_centre_distance", "duty_power_kW"} <= set(inputs)
    assert shown().index(inputs[-1]) < shown().index("result1_a") and "stage1_backlash" not in inputs
    drive.stage1_backlash = 0.2
    document.recompute()
    assert "stage1_backlash" in shown()


def check_a_body_that_is_older_than_the_drive_follows_it_and_so_does_undo():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    body = document.addObject("PartDesign::Body", "Body")
    drive = objects.add_drive(document, **worker.ask("starter", kind="cylindrical"))
    feature = objects.add_feature(document.stage1_pinion, body)
    document.recompute()
    pocket, before = pocket_on_the_side(feature), tip_diameter(body)
    document.openTransaction("change")
    drive.stage1_module = 3
    document.recompute()
    document.commitTransaction()
    for step, scale in ((document.recompute, 1.5), (document.undo, 1), (document.redo, 1.5)):
        near(tip_diameter(body), 1.5 * before if step != document.redo else before, 1e-4)
        step()
        document.recompute()
        near(tip_diameter(body), scale * before, 1e-4)
        assert pocket.isValid()
