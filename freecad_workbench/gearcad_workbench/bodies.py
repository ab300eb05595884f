"""A Body that stands in for a gear, and takes its place in mesh from it."""

from __future__ import annotations

from typing import Any

from gearcad_workbench import properties


def body_in_place_of(gear: Any) -> Any:
    follows = (place_expression(gear), f"{gear.Name}.Placement")  # the latter in format 1
    bodies = (obj for obj in gear.Document.Objects if obj.TypeId == "PartDesign::Body")
    return next((body for body in bodies if properties.expressions(body).get("Placement") in follows), None)


def place_expression(gear: Any) -> str:
    """Hidden from FreeCAD's recompute; see `move`."""
    return f"hiddenref({gear.Name}.Placement)"


def is_unused(obj: Any) -> bool:
    return set(obj.InList) <= {obj.getParentGeoFeatureGroup(), obj.getParentGroup()} and not body_in_place_of(obj)


def move(gear: Any, placement: Any) -> None:
    """The gear's Body follows at once. Recomputing it for that alone would draw every face anew."""
    body = body_in_place_of(gear)
    was_current = body and "Touched" not in body.State
    gear.Placement = placement
    if was_current and "Touched" in body.State:
        body.purgeTouched()
        for dependant in body.InList:
            dependant.touch()


def hide_again(obj: Any) -> None:
    """FreeCAD shows an object whose proxy was erased, even one that a Body stands in for."""
    body = obj.getParentGeoFeatureGroup()
    if obj.GearcadType == "GearFeature" and body and body.Tip not in (None, obj):
        obj.Visibility, body.Tip.Visibility = False, True
    elif obj.GearcadType == "Gear" and body_in_place_of(obj):
        obj.Visibility = False
