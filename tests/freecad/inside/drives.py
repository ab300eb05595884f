"""What the checks start from, and measure with."""

import FreeCAD
import Part

from gearcad_workbench import objects
from gearcad_workbench.client import worker

SPUR = {"module": 2, "pinion.teeth": 20, "wheel.teeth": 30, "pinion.face_width": 10, "wheel.face_width": 10}


def spur():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    drive = objects.add_drive(document, ["cylindrical"], {f"stage1.{key}": value for key, value in SPUR.items()})
    document.recompute()
    return document, drive, *objects.users_of(drive, "Gear")


def starter(kind):
    document = FreeCAD.newDocument()
    drive = objects.add_drive(document, **worker.ask("starter", kind=kind))
    document.recompute()
    return document, drive, *objects.users_of(drive, "Gear")


def tip_diameter(obj):
    inverse = obj.Placement.inverse()
    return 2 * max(abs(complex(*tuple(inverse.multVec(v.Point))[:2])) for v in obj.Shape.Vertexes)


def near(found, expected, tolerance=1e-6):
    assert abs(float(found) - expected) <= tolerance, (found, expected)


def pocket_on_the_side(feature):
    """A hole of 8 by 3 mm, from a sketch on the face that the teeth stand on, and held by that face's number."""
    body, faces = feature.getParentGeoFeatureGroup(), feature.Shape.Faces
    sides = [face for face in faces if isinstance(face.Surface, Part.Plane) and face.normalAt(0, 0).z > 0.99]
    side = max(sides, key=lambda face: len(face.Edges))
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    support = "AttachmentSupport" if hasattr(sketch, "AttachmentSupport") else "Support"
    setattr(sketch, support, [(feature, f"Face{faces.index(side) + 1}")])
    sketch.MapMode = "FlatFace"
    radius = tip_diameter(feature) / 2 - 14
    sketch.addGeometry(Part.Circle(FreeCAD.Vector(radius, 0, 0), FreeCAD.Vector(0, 0, 1), 4))
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length = sketch, 3
    feature.Visibility = sketch.Visibility = False
    feature.Document.recompute()
    return pocket
