"""Runs in FreeCAD's Python. Prints the seconds that a recompute takes after each of three changes."""

import sys

import FreeCAD
from timing import median_seconds

from gearcad_workbench import objects
from gearcad_workbench.client import worker

document = FreeCAD.newDocument()
drive = objects.add_drive(document, **worker.ask("starter", kind=sys.argv[1]))


def raise_by_one(name: str) -> None:
    """Each value is new, so no remembered answer helps."""
    setattr(drive, name, getattr(drive, name) + 1)
    document.recompute()
    assert drive.result1_z_2nd == drive.stage1_wheel_teeth and all(obj.isValid() for obj in document.Objects)


print(median_seconds(lambda: raise_by_one("stage1_wheel_teeth")))

body = objects.add_feature(document.stage1_wheel).getParentGeoFeatureGroup()
hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
hole.Radius, hole.Height, hole.Placement.Base = 3, 400, FreeCAD.Vector(50, 0, -200)
document.recompute()
for change in ("duty_life_h", "Rotation"):
    print(median_seconds(lambda name=change: raise_by_one(name)))
