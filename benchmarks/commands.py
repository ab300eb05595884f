"""Whole commands beside `import cadquery`, their growth with the number of teeth, and recomputing in FreeCAD."""

import json
import os
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import median_seconds

import gearcad
from gearcad.bridge import install
from gearcad.output import unchecked_parts

HERE = Path(__file__).parent
SAMPLE = HERE.parent / "samples" / "helical_rated.yaml"


def measure(*arguments: object, runs: int = 5) -> tuple[float, float]:
    """The median seconds and the most megabytes of a new interpreter."""
    seconds, peak = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"failed: {arguments}")
        seconds.append(time.perf_counter() - start)
        peak = max(peak, usage.ru_maxrss)
    return statistics.median(seconds), peak / 1024


def print_commands(folder: Path) -> None:
    build = "-m", "gearcad", "build", "-o", folder
    rows = {
        "import cadquery": measure("-c", "import cadquery"),
        "gearcad check helical_rated.yaml": measure("-m", "gearcad", "check", SAMPLE),
        "gearcad build helical_rated.yaml": measure(*build, SAMPLE),
    }
    designs = {teeth: folder / f"{teeth}.yaml" for teeth in (100, 300, 1000)}
    for teeth, path in designs.items():
        stage = {"type": "cylindrical", "module": 2, "face_width": 30, "helix_angle": 15, "pinion": {"teeth": 23}}
        path.write_text(json.dumps({"format": 1, "stages": [stage | {"wheel": {"teeth": teeth}}]}))
        rows[f"gearcad build, helical 23/{teeth}"] = measure(*build, path, runs=3)
    print("\n| Command | s | Times the import | MB |\n|---|---|---|---|")
    for title, (seconds, megabytes) in rows.items():
        print(f"| {title} | {seconds:.2f} | {seconds / rows['import cadquery'][0]:.2f} | {megabytes:.0f} |")
    # Only now does this process load the kernel: a child's peak starts at its parent's size.
    for teeth, path in designs.items():
        result = gearcad.check(gearcad.load(path))
        print(f"the solids of 23/{teeth} alone: {1000 * median_seconds(lambda r=result: unchecked_parts(r)):.0f} ms")


def print_recomputing(home: Path) -> None:
    environment = {"HOME": str(home), "PYTHONPATH": "/usr/lib/freecad-python3/lib:/usr/share/freecad/Mod"}
    install.install(*install.mod_folders("linux", environment, home))
    for kind in ("cylindrical", "bevel", "worm"):
        command = ["/usr/bin/python3", HERE / "recompute.py", kind]
        done = subprocess.run(command, capture_output=True, text=True, check=True, env=environment)
        teeth, life, turn = (1000 * float(each) for each in re.findall(r"^\d+\.\d+$", done.stdout, re.MULTILINE))
        print(f"FreeCAD recomputes the {kind} starter after a new tooth count: {teeth:.0f} ms (target 500)")
        print(f"  in a Body with a hole, after a new life: {life:.0f} ms; after a turn: {turn:.0f} ms (target 300)")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        print_commands(Path(scratch))
        print_recomputing(Path(scratch))
