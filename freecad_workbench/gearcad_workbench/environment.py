"""Makes a Python environment with gearcad in it, from the addon's own folder. It needs neither FreeCAD nor Qt."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from collections import deque
from pathlib import Path
from typing import Any, Sequence

ADDON = Path(__file__).parents[2]
VERSIONS = ("3.13", "3.12", "3.11")
PREFIX = "gearcad-environment-"
# A program that was started from the desktop may lack these in its PATH.
_PLACES = ("/opt/homebrew/bin", "/usr/local/bin", "/usr/bin")
_PROBE = (
    "import ensurepip, sys, venv; "
    f"assert '%d.%d' % sys.version_info[:2] in {VERSIONS} and sys.maxsize > 2**32; "
    "sys.stdout.buffer.write(sys.executable.encode())"
)


class SetupError(Exception):
    """Holds the last lines of the step that failed."""


class CancelledError(Exception):
    pass


def can_be_made() -> bool:
    """The copy that `gearcad freecad install` makes holds the workbench alone."""
    return (ADDON / "pyproject.toml").is_file()


def start(command: Sequence[str], **streams: Any) -> subprocess.Popen[bytes]:
    """A program outside FreeCAD."""
    if "FLATPAK_ID" in os.environ:
        command = ["flatpak-spawn", "--host", "--watch-bus", *command]
    # FreeCAD points these at its own Python and libraries.
    variables = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "LD_", "DYLD_"))}
    return subprocess.Popen(command, env=variables, creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0), **streams)


def _candidates() -> list[list[str]]:
    names = [*(f"python{version}" for version in VERSIONS), "python3", "python"]
    if os.name == "nt":
        return [*(["py", f"-{version}"] for version in VERSIONS), *([name] for name in names)]
    return [[str(Path(place, name))] for place in ("", *_PLACES) for name in names]


def find_python() -> str | None:
    for candidate in _candidates():
        try:
            probe = start([*candidate, "-I", "-c", _PROBE], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        except OSError:
            continue
        try:
            found = probe.communicate(timeout=20)[0].decode(errors="replace")
        except subprocess.TimeoutExpired:
            probe.kill()
            continue
        # An AppImage's own Python is in another place at each start.
        if probe.returncode == 0 and not found.startswith(os.environ.get("APPDIR") or "\0"):
            return found
    return None


class Installation:
    """`run` works in a thread, while the window shows `step` and `latest`, and may cancel."""

    STEPS = 3

    def __init__(self, python: str, parent: Path) -> None:
        self.python, self.parent = python, parent
        self.step, self.latest = 0, ""
        self._process: subprocess.Popen[bytes] | None = None
        self._cancelled = False

    def run(self) -> Path:
        """Returns the new Python. It works in a new folder, so that a failure leaves an earlier one whole."""
        folder = None
        try:
            folder = Path(tempfile.mkdtemp(prefix=PREFIX, dir=self.parent))
            python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
            self._do(self.python, "-m", "venv", folder)
            self._do(python, "-m", "pip", "install", "--no-input", "--disable-pip-version-check", ADDON)
            self._do(python, "-c", "from gearcad.bridge.service import Service; Service(None).warm_up()")
        except (OSError, SetupError, CancelledError) as error:
            if folder:
                shutil.rmtree(folder, ignore_errors=True)
            raise SetupError(str(error)) if isinstance(error, OSError) else error from None
        return python

    def cancel(self) -> None:
        self._cancelled = True
        if self._process:
            self._process.kill()

    def _do(self, python: str | Path, *arguments: str | Path) -> None:
        self.step, self.latest = self.step + 1, ""
        lines: deque[str] = deque(maxlen=14)
        command = [str(python), "-I", "-u", *map(str, arguments)]
        with start(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
            self._process = process
            if self._cancelled:
                process.kill()
            for line in process.stdout or ():
                lines.append(line.decode(errors="replace").strip())
                self.latest = lines[-1] or self.latest
        if self._cancelled:
            raise CancelledError
        if process.returncode:
            raise SetupError("\n".join(lines))


def remove_others(python: Path) -> None:
    """The environments that earlier installations left beside this one."""
    own = python.parents[1]
    for folder in own.parent.glob(f"{PREFIX}*"):
        if folder != own:
            shutil.rmtree(folder, ignore_errors=True)
