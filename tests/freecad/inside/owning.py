"""FreeCAD's own commands on a drive: export, move, copy, delete, and opening it without the workbench."""

import os
import subprocess
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
from drives import near, pocket_on_the_side, tip_diameter
from hands import BUTTONS, answering, box, click, close_panel, new, screenshot, select, type_into, wait

from gearcad_workbench import containers, objects


def closed_pair():
    drive = new("cylindrical")
    close_panel(BUTTONS.Ok)
    return drive.Document, drive, containers.container_of(drive)


def command(name, *replies):
    return answering(lambda: FreeCADGui.runCommand(name), *replies)


def with_a_pocket(document):
    select(document.stage1_wheel)
    click("Gear in a body")
    return pocket_on_the_side(document.stage1_wheel_teeth)


def check_freecads_exporters_write_the_drive_where_it_stands():
    import ImportGui
    import Mesh

    document, drive, container = closed_pair()
    assert document.RootObjects == [container] and container.Label == drive.design_name
    outer = document.addObject("App::Part", "Gearbox")
    outer.addObject(container)
    outer.Placement.Base.z = 300
    container.Placement.Base.z = 200
    document.recompute()
    near(document.stage1_wheel.getGlobalPlacement().Base.z, 500 + document.stage1_wheel.Placement.Base.z)
    volume = sum(gear.Shape.Volume for gear in objects.users_of(drive, "Gear"))
    ImportGui.export([container], "drive.step")
    Mesh.export([container], "drive.stl")
    exported = Part.read("drive.step")
    assert len(exported.Solids) == 2 and abs(exported.Volume / volume - 1) < 1e-3
    assert abs(Mesh.Mesh("drive.stl").Volume / volume - 1) < 0.01 and Mesh.Mesh("drive.stl").BoundBox.ZMin > 150
    assert Part.getShape(outer).BoundBox.ZMin > 450


def check_transform_takes_hold_of_a_drive():
    document, _, container = closed_pair()
    select(container)
    command("Std_TransformManip")
    wait(FreeCADGui.Control.activeDialog, 5)
    assert FreeCADGui.ActiveDocument.getInEdit().Object == container
    screenshot("transform")
    close_panel(BUTTONS.Ok)
    document.Drive.ViewObject.doubleClicked()
    wait(box("stage1.module").isVisible)
    type_into("name", "Feed gears")
    close_panel(BUTTONS.Ok)
    assert container.Label == "Feed gears" and document.stage1_wheel.isValid()


def check_a_pasted_drive_has_gears_of_its_own():
    document, drive, container = closed_pair()
    select(container)
    command("Std_Copy", "Accept")
    before = tip_diameter(document.stage1_wheel)
    for target in (document, FreeCAD.newDocument()):
        FreeCAD.setActiveDocument(target.Name)
        FreeCADGui.setActiveDocument(target.Name)
        select()
        command("Std_Paste")
        copy = [obj for obj in target.Objects if objects.type_of(obj) == "Drive"][-1]
        gears = objects.users_of(copy, "Gear")
        assert copy != drive and len(gears) == 2 and set(gears) < set(containers.container_of(copy).Group)
        select(containers.container_of(copy))
        click("Edit")
        type_into("stage1.wheel.teeth", "80")
        close_panel(BUTTONS.Ok)
        assert tip_diameter(gears[1]) != before == tip_diameter(document.stage1_wheel)
        assert all(gear.ViewObject.isVisible() for gear in gears)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    screenshot("pasted")
    alone = document.copyObject(drive)
    document.recompute()
    near(tip_diameter(objects.users_of(alone, "Gear")[1]), before)


def check_a_body_follows_its_own_gear_after_a_copy_an_undo_and_a_save():
    document, _, container = closed_pair()
    with_a_pocket(document)
    document.copyObject(container, True)
    document.saveAs(path := str(Path("copied.FCStd").resolve()))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(path)
    before = document.stage1_wheel_body.Placement.Base.x
    document.openTransaction("change")
    document.Drive001.stage1_module = 3
    document.recompute()
    document.commitTransaction()
    for step, scale in ((document.recompute, 1.5), (document.undo, 1)):
        step()
        near(document.stage1_wheel_body001.Placement.Base.x, scale * before)
        near(document.stage1_wheel_body.Placement.Base.x, before)


def check_a_deleted_drive_leaves_nothing_and_comes_back():
    document, drive, container = closed_pair()
    click("Workshop")
    names = {obj.Name for obj in document.Objects}
    for name, replies in ((container.Name, ["Yes"]), (drive.Name, [])):
        select(document.getObject(name))
        command("Std_Delete", *replies)
        assert not document.Objects, [obj.Name for obj in document.Objects]
        command("Std_Undo")
        assert {obj.Name for obj in document.Objects} == names
    document.Drive.stage1_wheel_teeth = 80
    document.recompute()
    near(tip_diameter(document.stage1_wheel), document.Drive.result1_d_a_2nd.Value, 1e-4)


def check_a_body_outlives_its_drive():
    document, _, container = closed_pair()
    pocket = with_a_pocket(document)
    container.Placement.Base.y = 70
    body, volume = document.stage1_wheel_body, pocket.Shape.Volume
    place = body.getGlobalPlacement().Base
    select(document.Drive)
    command("Std_Delete")
    for obj in document.Objects:
        obj.touch()
    document.recompute()
    assert container.Group == [body] and all(obj.isValid() for obj in document.Objects)
    near((body.getGlobalPlacement().Base - place).Length, 0)
    near(body.Shape.Volume, volume, 1e-3)


WITHOUT_THE_WORKBENCH = """
import os, FreeCAD, FreeCADGui
from PySide import QtCore, QtGui
def look():
    document = FreeCAD.openDocument({path!r})
    shown = [obj.Name for obj in document.Objects if obj.isDerivedFrom("Part::Feature") and obj.ViewObject.isVisible()]
    open("shown", "w").write(" ".join(shown) + f" {{document.Drive.Proxy}}")
    document.save()
    screen = QtGui.QApplication.primaryScreen()
    QtCore.QTimer.singleShot(800, lambda: (screen.grabWindow(0).save("bare.png"), os._exit(0)))
QtCore.QTimer.singleShot(300, look)
"""


def check_without_the_workbench_a_body_shows_its_last_feature():
    document, *_ = closed_pair()
    with_a_pocket(document)
    screenshot("pocket")
    path = str(Path("pocket.FCStd").resolve())
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    Path("bare").mkdir()
    Path("look.py").write_text(WITHOUT_THE_WORKBENCH.format(path=path))
    command = ["timeout", "60", "xvfb-run", "-a", "freecad", "-u", "user.cfg", "look.py"]
    subprocess.run(command, env=os.environ | {"HOME": str(Path("bare").resolve())}, capture_output=True)
    assert Path("shown").read_text().split() == ["stage1_pinion", "stage1_wheel_body", "Pocket", "None"]
    document = FreeCAD.openDocument(path)
    assert document.Pocket.Visibility and not document.stage1_wheel_teeth.Visibility
    assert not document.stage1_wheel.Visibility
    document.stage1_pinion.ViewObject.doubleClicked()
    wait(box("stage1.module").isVisible)
    close_panel(BUTTONS.Cancel)


def check_a_released_document_with_a_pocket_is_edited():
    document = FreeCAD.openDocument(str(Path(__file__).parent.parent / "format_1_body.FCStd"))
    (body,) = document.findObjects("PartDesign::Body")
    volume, shown = body.Shape.Volume, {obj.Name for obj in document.Objects if obj.Visibility}
    screenshot("released")
    names = [obj.Name for obj in document.Objects]
    click("Edit")
    type_into("stage1.wheel.teeth", "45")
    wait(lambda: document.Drive.result1_z_2nd == 45)
    close_panel(BUTTONS.Cancel)
    assert [obj.Name for obj in document.Objects] == names and document.Drive.result1_z_2nd != 45
    click("Edit")
    type_into("duty.life", "5000")
    close_panel(BUTTONS.Ok)
    assert all(obj.isValid() for obj in document.Objects) and body in document.Gears.Group
    assert shown <= {obj.Name for obj in document.Objects if obj.Visibility}
    near(body.Shape.Volume / volume, 1, 1e-5)
    screenshot("released_edited")
