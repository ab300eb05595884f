"""Runs the checks in `inside/` in real FreeCAD, with the workbench installed into a scratch home.

Nothing here is ever skipped: without its FreeCAD a check fails. `scripts/setup freecad` installs both versions.
"""

import json
import os
import re
import subprocess
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pytest

from gearcad.bridge import install
from tests.support.designs import ROOT

INSIDE = Path(__file__).parent / "inside"
LIBRARY = "/usr/lib/freecad-python3/lib"
HEADLESS = ["/usr/bin/python3", INSIDE / "runner.py"]
WINDOW = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "freecad", "-u", "user.cfg", INSIDE / "window.py"]
IN_A_WINDOW = ("clicking", "owning", "assembling", "setting_up", "polish_system")
# The Start page needs a browser engine, which refuses to run as root.
NO_START_PAGE = """<?xml version="1.0" encoding="UTF-8"?><FCParameters><FCParamGroup Name="Root">
<FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences"><FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>"""


def checks_in(*modules):
    return [
        (module, name)
        for module in modules
        for name in re.findall(r"def (check_\w+)", (INSIDE / f"{module}.py").read_text())
        if os.environ.get("ONLY", "") in name
    ]


def assert_passed(version, module, name, factory):
    found, output = _run(version, module, factory.getbasetemp() / f"{module}_{version}")
    outcome = found.get(name, f"FreeCAD {version} ended before this check:\n{output[-1200:]}")
    if outcome != "passed":
        pytest.fail(outcome, pytrace=False)


@cache
def _run(version, module, home):
    home.mkdir()
    environment = {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin", "HOME": str(home), "LANG": "C.UTF-8"}
    environment |= {name: os.environ[name] for name in ("TMPDIR", "GEARCAD_DEBIAN13", "ONLY") if name in os.environ}
    environment |= {"PYTHONPATH": f"{LIBRARY}:/usr/share/freecad/Mod", "OPENBLAS_NUM_THREADS": "1"}
    environment |= {"CHECKS": module, "INSIDE": str(INSIDE), "VERSION": version}
    (mod_folder,) = install.mod_folders("linux", environment, home)
    install.install(mod_folder)
    command = WINDOW if module in IN_A_WINDOW else HEADLESS
    if version == "1.0":
        command = [ROOT / "scripts/debian13", *command]
        record = json.loads((mod_folder.parent / install.RECORD).read_text())
        record["command"][:0] = ["chroot", "/host", "env", f"--chdir={home}"]
        (mod_folder.parent / install.RECORD).write_text(json.dumps(record))
    if module == "qt6":
        environment |= {"QT_QPA_PLATFORM": "offscreen", "PYTHONPATH": f"{LIBRARY}:{home}"}
        for package in ("PySide6", "shiboken6"):
            (home / package).symlink_to(Path(find_spec(package).origin).parent)
    if module == "polish_system":
        environment["LANG"] = "pl_PL.UTF-8"
    if module == "setting_up":  # as the Addon Manager leaves it
        (mod_folder.parent / install.RECORD).rename(home / "working_record.json")
        (mod_folder / "gearcad/pyproject.toml").touch()
    (home / "user.cfg").write_text(NO_START_PAGE)
    done = subprocess.run(["timeout", "900", *command], cwd=home, env=environment, capture_output=True, text=True)
    (home / "output.txt").write_text(done.stdout + done.stderr)
    found = json.loads((home / "outcomes.json").read_text()) if (home / "outcomes.json").exists() else {}
    return found, "".join(path.read_text() for path in sorted(home.glob("*.txt"), reverse=True))
