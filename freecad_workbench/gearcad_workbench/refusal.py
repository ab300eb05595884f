"""How a recompute fails on bad input, without the look of a crash."""

from __future__ import annotations

import sys

from gearcad_workbench.client import WorkerError


class Refusal(WorkerError):
    """FreeCAD prints the traceback of whatever `execute` raises, and then drops it. That long, tracebacks are off."""

    __module__ = "gearcad"  # it is printed too

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self._limit = getattr(sys, "tracebacklimit", None)
        sys.tracebacklimit = 0

    def __del__(self) -> None:
        if self._limit != 0:
            sys.tracebacklimit = self._limit
