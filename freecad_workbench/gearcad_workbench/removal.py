"""Deleting a drive takes along what it made. What the user built on it stays, with its last shape."""

from __future__ import annotations

from typing import Any

import FreeCAD

from gearcad_workbench import bodies, containers, objects


def remove_parts_of(drive: Any) -> None:
    gears = objects.users_of(drive, "Gear")
    for body in filter(None, map(bodies.body_in_place_of, gears)):
        body.setExpression("Placement", None)
    going = [gear for gear in gears if bodies.is_unused(gear)]
    for view in objects.users_of(drive, "Sheet"):
        page = objects.page_of(view)
        going += [view, page.Template, page] if page and page.Views == [view] else [view]
    for name in [obj.Name for obj in going if obj]:
        if drive.Document.getObject(name):
            drive.Document.removeObject(name)


def remove_container_of(drive: Any) -> None:
    container = containers.container_of(drive)
    if container and container.Group == [drive] and bodies.is_unused(container):
        drive.Document.removeObject(container.Name)


class _Deletions:
    """A Std Part deletes its contents without a word to their views."""

    def slotDeletedObject(self, obj: Any) -> None:
        if objects.type_of(obj) == "Drive" and not obj.Document.Transacting:
            remove_parts_of(obj)


def watch_deletions() -> None:
    FreeCAD.addDocumentObserver(_Deletions())
