"""Puts a drive into an Assembly of FreeCAD 1.0 or later, with joints that let it turn."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any, Mapping

import FreeCAD

from gearcad_workbench import bodies, containers, objects, solids
from gearcad_workbench.client import WorkerError, worker
from gearcad_workbench.language import say
from gearcad_workbench.properties import HIDDEN

AXIS = FreeCAD.Vector(0, 0, 1)
STANDS_FOR = "GearcadSource"  # on a link, its gear; on the frame, its drive


def is_available() -> bool:
    return find_spec("JointObject") is not None


def add_to_assembly(drive: Any, assembly: Any = None) -> Any:
    """Into a new one, unless one is given. A drive that is there already is only set in mesh again."""
    design = objects.design_of(drive)
    parts = solids.parts_of(design)
    if any(part["orbit"] or any(part["travel"]) for part in parts.values()):
        raise WorkerError(
            say("Joints are made only for parts that turn on fixed axes. Use Insert Component for this drive.")
        )
    frames = [obj for obj in _standing_for(drive) if assembly in (None, obj.getParentGeoFeatureGroup())]
    if frames:
        return _set_in_mesh(drive, frames[0])
    if assembly is None:
        assembly = drive.Document.addObject("Assembly::AssemblyObject", "Assembly")
        assembly.Type = "Assembly"
    frame = _add_frame(assembly, drive)
    gears = {gear.Part: gear for gear in objects.users_of(drive, "Gear") if gear.Part in parts}
    links = {name: _add_link(assembly, frame, gear) for name, gear in gears.items()}
    carriers = _mount(assembly, frame, gears, links, parts)
    for stage, roles in enumerate(worker.recall("check", **design)["ends"], 1):
        driver, driven = (f"stage{stage}_{role}" for role in roles)
        kind = "Gears" if parts[driver]["turns"] * parts[driven]["turns"] < 0 else "Belt"
        joint = _add_joint(assembly, kind, carriers[driver], carriers[driven])
        joint.Distance = 1
        joint.setExpression("Distance2", f"{drive.Name}.result{stage}_i * Distance")
    (containers.container_of(drive) or drive).Visibility = False
    return assembly


def _mount(
    assembly: Any, frame: Any, gears: Mapping[str, Any], links: Mapping[str, Any], parts: Mapping[str, Any]
) -> dict[str, Any]:
    """One part of each shaft turns in the frame, and carries the others. Returns each part's carrier."""
    turning: list[str] = []
    carriers = {}
    for name, gear in gears.items():
        first = next((each for each in turning if _on_one_shaft(parts[each], parts[name])), None)
        if first:
            joint = _add_joint(assembly, "Fixed", links[first], links[name])
            place = f"minvert({gears[first].Name}.Placement) * {gear.Name}.Placement"
        else:
            joint = _add_joint(assembly, "Revolute" if parts[name]["turns"] else "Fixed", frame, links[name])
            place = f"{gear.Name}.Placement"
            turning += [name] if parts[name]["turns"] else []
        # So that the joint follows a new centre distance.
        _set_offset(joint, place)
        carriers[name] = links[first or name]
    return carriers


def _on_one_shaft(first: Mapping[str, Any], second: Mapping[str, Any]) -> bool:
    between = solids.in_mesh(first, 0).inverse() * solids.in_mesh(second, 0)
    same_speed = abs(between.Rotation.multVec(AXIS).z * second["turns"] - first["turns"]) < 1e-9
    return bool(same_speed and between.Base.cross(AXIS).Length < 1e-6)


def _add_frame(assembly: Any, drive: Any) -> Any:
    import JointObject

    frame = assembly.newObject("App::Part", "Frame")
    frame.Label = say("Frame of {}", containers.title_of(drive))
    _stand_for(frame, drive)
    parent = drive.getParentGeoFeatureGroup()
    frame.Placement = parent.getGlobalPlacement() if parent else FreeCAD.Placement()
    ground = _joints_of(assembly).newObject("App::FeaturePython", "GroundedJoint")
    JointObject.GroundedJoint(ground, frame)
    if FreeCAD.GuiUp:
        JointObject.ViewProviderGroundedJoint(ground.ViewObject)
    return frame


def _add_link(assembly: Any, frame: Any, gear: Any) -> Any:
    link = assembly.newObject("App::Link", f"{gear.Part}_link")
    link.LinkedObject = bodies.body_in_place_of(gear) or gear
    link.Placement = frame.Placement * gear.Placement
    _stand_for(link, gear)
    return link


def _add_joint(assembly: Any, kind: str, first: Any, second: Any) -> Any:
    """Between the origins of two parts, which no edit moves or renumbers."""
    import JointObject

    joint = _joints_of(assembly).newObject("App::FeaturePython", kind)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    if FreeCAD.GuiUp:
        JointObject.ViewProviderJoint(joint.ViewObject)
        joint.Visibility = False
    joint.Label = f"{kind} {second.Label}"
    joint.Reference1, joint.Reference2 = ([assembly, [f"{part.Name}."] * 2] for part in (first, second))
    return joint


def _set_offset(joint: Any, expression: str) -> None:
    # With both references set, a new offset would start the solver before the other joints are there.
    second, joint.Reference2 = joint.Reference2, None
    joint.Offset1 = joint.Placement1 = joint.evalExpression(expression)
    joint.Reference2 = second
    joint.setExpression("Offset1", expression)


def _joints_of(assembly: Any) -> Any:
    import UtilsAssembly

    return UtilsAssembly.getJointGroup(assembly)


def _stand_for(obj: Any, source: Any) -> None:
    obj.addProperty("App::PropertyLinkHidden", STANDS_FOR, "Base", "", HIDDEN)
    setattr(obj, STANDS_FOR, source)


def _standing_for(source: Any) -> list[Any]:
    return [obj for obj in source.Document.Objects if getattr(obj, STANDS_FOR, None) == source]


def _set_in_mesh(drive: Any, frame: Any) -> Any:
    assembly = frame.getParentGeoFeatureGroup()
    for gear in objects.users_of(drive, "Gear"):
        for link in _standing_for(gear):
            if link in assembly.Group:
                link.Placement = frame.Placement * gear.Placement
    return assembly
