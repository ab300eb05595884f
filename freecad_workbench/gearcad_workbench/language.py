"""The workbench's own words. Those of the calculation come translated from the worker."""

from __future__ import annotations

import json
from functools import lru_cache
from typing import Any, Callable

import FreeCAD

from gearcad_workbench import RESOURCES

ENGLISH = "en"
Say = Callable[..., str]


@lru_cache(None)
def _entries() -> dict[str, dict[str, str]]:
    return {path.stem: json.loads(path.read_text("utf-8")) for path in (RESOURCES / "languages").glob("*.json")}


def freecads_language() -> str:
    """Each file's entry for "English" is FreeCAD's name of its language."""
    name = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General").GetString("Language", "")
    if not name and FreeCAD.GuiUp:  # it follows the system
        import FreeCADGui

        name = FreeCADGui.getLocale()
    return next((code for code in _entries() if speaker(code)("English") == name), ENGLISH)


def language_of(drive: Any) -> str:
    return drive.design_language if getattr(drive, "design_language", "") in (ENGLISH, *_entries()) else ENGLISH


def speaker(code: str) -> Say:
    entries = _entries().get(code, {})
    return lambda text, *parts: (entries.get(text) or text).format(*parts)


def say(text: str, *parts: Any) -> str:
    """In FreeCAD's language, or else in that of the document's first drive which has one."""
    document = FreeCAD.ActiveDocument
    codes = (freecads_language(), *map(language_of, document.Objects if document else ()))
    return speaker(next((code for code in codes if code != ENGLISH), ENGLISH))(text, *parts)
