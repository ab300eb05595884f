"""With the Assembly workbench of FreeCAD 1.0."""

from pathlib import Path

import FreeCAD
import FreeCADGui
from drives import near, starter
from hands import BUTTONS, LEFT, WINDOW, click, close_panel, new, screenshot, select, type_into

from gearcad_workbench import objects
from gearcad_workbench.client import worker
from gearcad_workbench.qt import QtCore, QtGui, QtWidgets


def turned(before, after):
    """In degrees, about the part's own axis, which must have stayed."""
    between = before.inverse() * after
    near(between.Base.Length, 0, 1e-4)
    near(between.Rotation.multVec(FreeCAD.Vector(0, 0, 1)).z, 1)
    return between.Rotation.toEuler()[0]


def drag(link, radius):
    """From the upper side of a gear, a little way round."""
    view = FreeCADGui.ActiveDocument.ActiveView
    area = WINDOW.findChild(QtWidgets.QMdiArea).activeSubWindow().findChild(QtWidgets.QGraphicsView).viewport()
    x, y = view.getPointOnScreen(link.Placement.multVec(FreeCAD.Vector(radius, 0, 10)))
    start = QtCore.QPoint(x, area.height() - y)

    def send(kind, point, button, held):
        QtWidgets.QApplication.sendEvent(area, QtGui.QMouseEvent(kind, point, button, held, QtCore.Qt.NoModifier))
        FreeCADGui.updateGui()

    none = QtCore.Qt.NoButton
    send(QtCore.QEvent.MouseMove, start, none, none)
    send(QtCore.QEvent.MouseButtonPress, start, LEFT, LEFT)
    for step in range(1, 12):
        send(QtCore.QEvent.MouseMove, start + QtCore.QPoint(3 * step, 4 * step), none, LEFT)
    send(QtCore.QEvent.MouseButtonRelease, start + QtCore.QPoint(33, 44), LEFT, none)


def check_a_dragged_gear_turns_its_mate():
    for kind, first, second in (
        ("cylindrical", "pinion", "wheel"),
        ("bevel", "pinion", "wheel"),
        ("internal", "pinion", "ring"),
        ("worm", "worm", "wheel"),
    ):
        drive = new(kind)
        close_panel(BUTTONS.Ok)
        document = drive.Document
        click("Drive in an assembly")
        gears = [document.getObject(f"stage1_{role}") for role in (first, second)]
        links = [document.getObject(f"{gear.Name}_link") for gear in gears]
        assert all(obj.isValid() for obj in document.Objects) and document.Assembly.solve() == 0
        for gear, link in zip(gears, links, strict=True):
            near(turned(gear.Placement, link.Placement), 0, 1e-3)
        FreeCADGui.ActiveDocument.setEdit(document.Assembly)
        screenshot(f"assembly_{kind}")
        links[1].Visibility = False
        drag(links[0], getattr(drive, "result1_d_f_1st", FreeCAD.Units.Quantity(40)).Value * 0.45)
        links[1].Visibility = True
        FreeCADGui.ActiveDocument.resetEdit()
        FreeCADGui.activateWorkbench("GearcadWorkbench")
        # The drive's own Rotation is known to keep the teeth clear of each other.
        drive.Rotation = angle = turned(gears[0].Placement, links[0].Placement)
        dragged = links[1].Placement
        document.recompute()
        assert abs(angle) > 2, kind
        near(turned(gears[1].Placement, dragged), 0, 0.01)
        FreeCAD.closeDocument(document.Name)


def check_the_joints_follow_an_edit_and_are_made_once():
    drive = new("cylindrical")
    close_panel(BUTTONS.Ok)
    document = drive.Document
    click("Drive in an assembly")
    select(document.stage1_wheel_link)
    click("Edit")
    type_into("stage1.wheel.teeth", "90")
    close_panel(BUTTONS.Ok)
    near(document.stage1_wheel_link.Placement.Base.x, drive.result1_a.Value, 1e-4)
    (joint,) = [obj for obj in document.Objects if getattr(obj, "JointType", "") == "Gears"]
    near(float(joint.Distance2) / float(joint.Distance), 90 / 25)
    count = len(document.Objects)
    click("Drive in an assembly")
    assert len(document.Objects) == count
    near(turned(document.stage1_wheel.Placement, document.stage1_wheel_link.Placement), 0, 1e-3)


def check_a_gearbox_with_shafts_is_assembled_and_a_rack_is_refused():
    document, drive, *_ = starter("cylindrical")
    drive.shafts_enabled = True
    click("Drive in an assembly")
    kinds = [obj.JointType for obj in document.Objects if hasattr(obj, "JointType")]
    assert kinds.count("Revolute") == 2 and document.Assembly.solve() == 0
    for gear in objects.users_of(drive, "Gear"):
        near(turned(gear.Placement, document.getObject(f"{gear.Name}_link").Placement), 0, 1e-3)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    screenshot("assembly_shafts")
    starter("rack")
    assert "Insert Component" in click("Drive in an assembly", "Return")[0]


def check_insert_component_lists_the_gears_and_a_joint_on_a_bore_holds():
    import JointObject

    drive = new("cylindrical")
    close_panel(BUTTONS.Ok)
    document, wheel = drive.Document, drive.Document.stage1_wheel
    FreeCADGui.activateWorkbench("AssemblyWorkbench")
    FreeCADGui.runCommand("Assembly_CreateAssembly")
    FreeCADGui.runCommand("Assembly_InsertLink")
    tree = WINDOW.findChildren(QtWidgets.QTreeWidget, "partList")[-1]
    listed = [item.text(0) for item in tree.findItems("", QtCore.Qt.MatchContains | QtCore.Qt.MatchRecursive)]
    screenshot("insert_component")
    close_panel(BUTTONS.Cancel)
    FreeCADGui.ActiveDocument.resetEdit()
    FreeCADGui.activateWorkbench("GearcadWorkbench")
    assert {drive.design_name, "stage1_pinion", "stage1_wheel"} <= set(listed), listed

    link = document.Assembly.newObject("App::Link", "Link")
    link.LinkedObject = wheel
    radii = [getattr(edge.Curve, "Radius", 0) for edge in wheel.Shape.Edges]
    bore = next(
        f"Link.Edge{n}" for n, radius in enumerate(radii, 1) if abs(2 * radius - drive.stage1_wheel_bore.Value) < 0.1
    )
    joint = document.Joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, 1)
    joint.Reference1 = [document.Assembly, [bore, bore]]
    before = joint.Proxy.findPlacement(joint, joint.Reference1)
    drive.stage1_wheel_teeth += 1
    document.recompute()
    near(turned(before, joint.Proxy.findPlacement(joint, joint.Reference1)), 0)


def check_two_stages_and_a_body_are_assembled_saved_and_opened():
    document = FreeCAD.newDocument()
    drive = objects.add_drive(document, **worker.ask("sized_starter", kinds=["v_belt", "cylindrical"]))
    feature = objects.add_feature(document.stage2_wheel)
    click("Drive in an assembly")
    kinds = sorted(obj.JointType for obj in document.Objects if hasattr(obj, "JointType"))
    assert kinds == ["Belt", "Fixed", "Gears", "Revolute", "Revolute", "Revolute"], kinds
    assert document.stage2_wheel_link.LinkedObject.Tip == feature
    path = str(Path("assembly.FCStd").resolve())
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(path)
    drive = document.Drive
    drive.stage2_centre_distance = 0
    drive.stage2_wheel_teeth += 7
    document.recompute()
    assert all(obj.isValid() for obj in document.Objects), drive.Status
    for gear in objects.users_of(drive, "Gear"):
        turned(gear.Placement, document.getObject(f"{gear.Name}_link").Placement)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    screenshot("assembly_two_stages")
