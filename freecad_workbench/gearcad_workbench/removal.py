"""Deleting a drive takes along what it made. What the user built on it stays, with its last shape."""

from __future__ import annotations

from typing import Any

from gearcad_workbench import containers, objects


def remove_what_belongs_to(drive: Any, deleted: Any) -> None:
    """`deleted` is the drive or its container, which FreeCAD removes next."""
    container, gears = containers.container_of(drive), objects.users_of(drive, "Gear")
    for body in filter(None, map(objects.body_in_place_of, gears)):
        body.setExpression("Placement", None)
    going = [gear for gear in gears if set(gear.InList) <= {gear.getParentGeoFeatureGroup()}]
    for view in objects.users_of(drive, "Sheet"):
        page = objects.page_of(view)
        going += [view, page.Template, page] if page and page.Views == [view] else [view]
    going.append(drive)
    staying = [obj for obj in container.Group if obj not in going] if container else []
    if container == deleted:
        _move_out(container, staying)
    elif container and not staying and not container.InList:
        going.append(container)
    document = drive.Document
    for name in [obj.Name for obj in going if obj and obj != deleted]:
        if document.getObject(name):
            document.removeObject(name)


def _move_out(container: Any, members: list[Any]) -> None:
    container.Group = [obj for obj in container.Group if obj not in members]
    for obj in members:
        containers.keep_beside(container, obj)
        if hasattr(obj, "Placement"):
            obj.Placement = container.Placement * obj.Placement
