"""The worker's solids, as FreeCAD's shapes and placements."""

from __future__ import annotations

from typing import Any, Mapping

import FreeCAD
import Part

from gearcad_workbench.client import WorkerError, worker
from gearcad_workbench.language import say


def parts_of(design: Mapping[str, Any], blank_first: bool = True) -> Any:
    """Designs that differ only in their rating share one answer."""
    geometry = worker.recall("check", **design)["geometry"]
    return worker.recall_as(f"{geometry} {blank_first}", "parts", as_built=not blank_first, **design)


def shape_of(part: Mapping[str, Any]) -> Any:
    shape = Part.Shape()
    shape.importBrepFromString(part["brep"], False)
    if shape.isNull():
        raise WorkerError(say("FreeCAD could not read the solid; export it as STEP instead"))
    return shape


def in_mesh(part: Mapping[str, Any], angle: float) -> Any:
    """With the driving part turned by so many degrees. A planet is carried round, and a rack slides."""
    centre, axis = (FreeCAD.Vector(*each) for each in part["pivot"])
    carried = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(axis, angle * part["orbit"]), centre)
    slide = FreeCAD.Vector(*part["travel"]) * (angle / 360)
    own = FreeCAD.Placement(slide, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), angle * part["turns"]))
    return carried * FreeCAD.Placement(FreeCAD.Matrix(*part["matrix"], 0, 0, 0, 1)) * own


def coincide(first: Any, second: Any) -> bool:
    return all(abs(a - b) < 1e-9 for a, b in zip(first.toMatrix().A, second.toMatrix().A))
