"""Runs inside FreeCAD: every `check_` function of one module, with the outcomes written to a file.

A check also fails if FreeCAD prints a traceback, or finds a link or a recompute amiss, meanwhile.
"""

import faulthandler
import importlib
import json
import os
import re
import traceback
from pathlib import Path

COMPLAINTS = r"Traceback|out of the allowed scope|still touched after recompute|must be a DAG"


def run():
    import FreeCAD

    assert ".".join(FreeCAD.Version()[:2]) == os.environ["VERSION"], FreeCAD.Version()
    outcomes = {}
    with Path("console.txt").open("w") as console, Path("console.txt").open(errors="replace") as printed:
        for descriptor in (1, 2):
            os.dup2(console.fileno(), descriptor)
        for name, check in list(vars(importlib.import_module(os.environ["CHECKS"])).items()):
            if name.startswith("check_") and os.environ.get("ONLY", "") in name:
                faulthandler.dump_traceback_later(150, exit=True, file=console)  # a dialog that nobody answers
                try:
                    check()
                    assert not re.search(COMPLAINTS, text := printed.read()), text[-3000:]
                    outcomes[name] = "passed"
                except Exception:
                    outcomes[name] = traceback.format_exc() + printed.read()[-1500:]
                Path("outcomes.json").write_text(json.dumps(outcomes))
                for document in FreeCAD.listDocuments():
                    FreeCAD.closeDocument(document)


if __name__ == "__main__":
    run()
