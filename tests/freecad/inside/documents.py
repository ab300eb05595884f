"""Saved documents, in FreeCAD without a window."""

import os
import subprocess
import sys
import zipfile
from math import cos, radians
from pathlib import Path

import FreeCAD
from drives import near, spur, tip_diameter

from gearcad_workbench import client, objects
from gearcad_workbench.client import worker

SAVED = Path(__file__).parent.parent / "format_1.FCStd"


def check_documents_of_every_format_recompute_unchanged():
    def state():
        solids = [obj for obj in document.Objects if obj.isDerivedFrom("Part::Feature") and obj.Shape.Faces]
        sketches = [obj for obj in document.Objects if obj.TypeId == "Sketcher::SketchObject"]
        ours = [obj for obj in solids if objects.type_of(obj)]
        figures = [figure for obj in ours for face in obj.Shape.Faces for figure in face.Vertexes[0].Point]
        figures += [obj.Shape.Volume / 1e5 for obj in solids]
        figures += [figure for obj in (*solids, *sketches) for figure in obj.Placement.toMatrix().A]
        return [obj.Name for obj in document.Objects], figures

    for path in (SAVED, SAVED.with_name("format_1_body.FCStd"), SAVED.with_name("format_2.FCStd")):
        document = FreeCAD.openDocument(str(path))
        names, figures = state()
        for _ in ("as it was saved", "saved by this release"):
            for obj in document.Objects:
                obj.touch()
                if hasattr(obj, "ShapeDigest"):
                    obj.ShapeDigest = ""
            document.recompute()
            assert all(obj.isValid() for obj in document.Objects) and state()[0] == names
            near(max(abs(a - b) for a, b in zip(figures, state()[1], strict=True)), 0, 1e-5)
            document.saveAs(str(Path(path.name).resolve()))
            FreeCAD.closeDocument(document.Name)
            document = FreeCAD.openDocument(str(Path(path.name).resolve()))


def check_the_saved_document_of_format_1():
    document = FreeCAD.openDocument(str(SAVED))
    drive, sheet = document.Drive, document.stage1_pinion_sheet
    assert "Ø" not in sheet.Symbol and 'id="u216"' in sheet.Symbol
    before = sheet.Symbol
    document.Sheet.set("A1", "21")
    document.recompute()
    assert all(obj.isValid() for obj in document.Objects) and drive.Passed
    near(drive.result1_a, 2 * (21 + 30) / (2 * cos(radians(10))))
    near(tip_diameter(document.stage1_pinion_teeth), 42 / cos(radians(10)) + 4)
    near(drive.result1_T_1_Nm, 10)
    assert sheet.Symbol != before
    assert drive.stage1_pinion_hand == "left" and "stage1_pinion_profile_shift" in drive.Given


def check_a_document_survives_a_freecad_without_the_workbench():
    document, drive, *_ = spur()
    given, path = drive.Given, str(Path("pair.FCStd").resolve())
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    script = (
        f"import FreeCAD; document = FreeCAD.openDocument({path!r}); assert document.Drive.Proxy is None; "
        "assert document.stage1_wheel.Shape.Volume > 25000; document.save()"
    )
    Path("bare").mkdir()
    subprocess.run([sys.executable, "-c", script], env=os.environ | {"HOME": str(Path("bare").resolve())}, check=True)
    document = FreeCAD.openDocument(path)
    assert document.Drive.Given == given
    document.Drive.stage1_wheel_teeth = 41
    document.recompute()
    near(tip_diameter(document.stage1_wheel), 86)


def check_a_document_names_no_program_and_opening_it_starts_none():
    document, *_ = spur()
    path = str(Path("quiet.FCStd").resolve())
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    worker.stop()
    near(tip_diameter(FreeCAD.openDocument(path).stage1_wheel), 64)
    assert worker.process is None
    assert client.read_record()["command"][0].encode() not in zipfile.ZipFile(path).read("Document.xml")


def check_a_later_format_is_refused_and_kept():
    document, drive, _, wheel = spur()
    drive.GearcadFormat, drive.stage1_wheel_teeth = objects.FORMAT + 1, 35
    document.recompute()
    assert "later gearcad" in drive.Status
    near(tip_diameter(wheel), 64)
