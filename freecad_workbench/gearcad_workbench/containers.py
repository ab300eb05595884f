"""The Std Part that holds a drive and its parts, so that FreeCAD moves, copies and exports them as one."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD

from gearcad_workbench.language import say
from gearcad_workbench.properties import HIDDEN

MARK = "GearcadContainer"
EXPAND = 2


def is_container(obj: Any) -> bool:
    return obj.TypeId == "App::Part" and MARK in obj.PropertiesList


def container_of(drive: Any) -> Any:
    """None in a document of format 1, or after the drive was dragged out."""
    parent = drive.getParentGeoFeatureGroup()
    return parent if parent and is_container(parent) else None


def add_container(drive: Any, members: Sequence[Any]) -> Any:
    container = drive.Document.addObject("App::Part", "Gears")
    container.addProperty("App::PropertyBool", MARK, "Base", "", HIDDEN)
    # addObject would take along all that the members link to, such as a spreadsheet.
    container.Group = [drive, *members]
    rename(drive, drive.Label)
    if FreeCAD.GuiUp:  # the drive's icon tells whether it passes
        container.ViewObject.Document.toggleTreeItem(container, EXPAND)
    return container


def keep_beside(drive: Any, obj: Any) -> None:
    """In whatever Std Part the drive is, since their placements count from there."""
    parent = drive.getParentGeoFeatureGroup()
    if parent:
        parent.Group = [*parent.Group, obj]


def title_of(drive: Any) -> str:
    return (container_of(drive) or drive).Label


def rename(drive: Any, name: str) -> None:
    container = container_of(drive)
    if container:
        drive.Label = say("Design of {}", name)
    (container or drive).Label = name
