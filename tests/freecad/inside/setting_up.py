"""The set-up button. Real Python, venv and pip install a stand-in for gearcad, which needs no network."""

import json
import os
from pathlib import Path

from hands import BUTTONS, click, close_panel, new

from gearcad_workbench import client, environment

os.environ["PIP_NO_INDEX"] = "1"
# It hands the work on to the gearcad that is being tested.
COMMAND = json.loads(Path("working_record.json").read_text())["command"]
WORKER = f"import os; os.execvp({COMMAND[0]!r}, {COMMAND})"
BACKEND = """
import time, zipfile
def build_wheel(folder, config_settings=None, metadata_directory=None):
    {first}
    with zipfile.ZipFile(folder + "/gearcad-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("gearcad/bridge/worker.py", {worker!r})
        wheel.writestr("gearcad/bridge/service.py", "class Service: __init__ = warm_up = print")
        wheel.writestr("gearcad-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: gearcad\\nVersion: 1\\n")
        wheel.writestr("gearcad-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        wheel.writestr("gearcad-1.dist-info/RECORD", "")
    return "gearcad-1-py3-none-any.whl"
"""


def addon_that(first):
    project = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
    (environment.ADDON / "pyproject.toml").write_text(project)
    (environment.ADDON / "backend.py").write_text(BACKEND.format(first=first, worker=WORKER))


def environments():
    return list(client.RECORD.parent.glob(f"{environment.PREFIX}*"))


def check_without_a_python_it_says_where_to_get_one():
    probe, environment._PROBE = environment._PROBE, "raise SystemExit(1)"
    try:
        assert "python.org" in click("Set up", "Return")[0]
    finally:
        environment._PROBE = probe


def check_a_no_a_cancel_and_a_failure_leave_nothing():
    assert "downloads CadQuery" in click("New cylindrical", "Return")[0]
    addon_that("time.sleep(20)")
    assert len(click("Set up", "Yes", "Cancel at Step 2")) == 1 and not environments()
    addon_that("raise SystemExit('no space left')")
    assert "no space left" in click("Set up", "Yes", "Return")[1]
    assert not environments() and not client.RECORD.exists()


def check_it_installs_connects_and_later_keeps_a_firms_tables():
    addon_that("pass")
    assert "ready" in click("Set up", "Yes", "Return")[1]
    new("cylindrical")
    close_panel(BUTTONS.Ok)
    record, (first,) = client.read_record(), environments()
    client.RECORD.write_text(json.dumps(record | {"command": [*record["command"], "/tables"]}))
    click("Set up", "Yes", "Return")
    (second,) = environments()
    command = client.read_record()["command"]
    assert second != first and Path(command[0]).is_relative_to(second) and command[-1] == "/tables"
