"""What a calculation found. The terminal, JSON, report and drawings are all views of this."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

import numpy as np

from gearcad.core.formula import Array, Formula
from gearcad.design.language import Language
from gearcad.design.profiles import Profiles

# Relative rounding error within which a value counts as sitting on its limit.
ON_THE_LIMIT = 1e-9
PRELIMINARY = "Preliminary sizing, for comparison"  # the title of a section
# What a kind of stage leaves out, unless the design asks for it.
PEAK_LOADS, SHAFTS = "peak loads", "shafts, bearings and keys"


def reaches(value: float, limit: float) -> bool:
    return bool(value >= limit - ON_THE_LIMIT * max(1, abs(limit)))


def is_safety(check: str) -> bool:
    """Whether a check of this name weighs a limit against what the load causes."""
    return "safety" in check


class Origin(StrEnum):
    CALCULATED = "calculated"
    GIVEN = "given"
    DEFAULT = "default"
    TABLE = "table"


@dataclass(slots=True)  # never changed, but a frozen one takes five times as long to make
class Value:
    symbol: str
    name: str
    unit: str
    amount: Array  # as the formulas use it: angles in radians
    origins: tuple[Origin, ...]  # one, or one for each gear
    section: str
    note: str = ""
    formula: Formula | None = None
    renamed: Mapping[str, str] = field(default_factory=dict)  # parameter -> the symbol it was fed
    working: bool = False

    @property
    def shown(self) -> Any:
        """The number, or the list of two, in the value's unit."""
        if self.unit != "deg":
            return (self.amount + 0.0).tolist()
        # Twelve places undo the trip through radians, so that 20 stays 20.
        return (np.round(np.degrees(self.amount), 12) + 0.0).tolist()


@dataclass(frozen=True)
class Setting:
    """An input that is a word and not a number."""

    name: str
    text: str
    origin: Origin


@dataclass(frozen=True)
class Check:
    name: str
    value: float
    limit: float
    unit: str
    remedy: str
    at_most: bool = False

    @property
    def passed(self) -> bool:
        return reaches(-self.value, -self.limit) if self.at_most else reaches(self.value, self.limit)

    @property
    def slack(self) -> float:
        return self.limit - self.value if self.at_most else self.value - self.limit

    @property
    def failure(self) -> str:
        unit = f" {self.unit}" if self.unit else ""
        # Enough digits that a near miss does not print as its own limit.
        digits = next((n for n in range(4, 12) if f"{self.value:.{n}g}" != f"{self.limit:.{n}g}"), 12)
        side = "above" if self.at_most else "below"
        return (
            f"{self.name} is {self.value:.{digits}g}{unit}, {side} its limit of "
            f"{self.limit:.{digits}g}{unit}: {self.remedy}"
        )


def least_margin(checks: Iterable[Check]) -> float:
    """The lowest safety, over its limit; 0 where nothing was rated."""
    return min((check.value / check.limit for check in checks if is_safety(check.name)), default=0)


@dataclass(frozen=True)
class StageResult:
    """One checked stage. `type`, `values`, `checks`, `warnings` and `passed` are public."""

    type: str
    title: str
    method: str  # the rating standard and its edition; empty where the load capacity was not rated
    not_rated: tuple[str, ...]  # what the rating leaves out
    roles: tuple[str, ...]
    headline: tuple[str, ...]  # the symbols that a summary shows
    record: Mapping[str, Value]
    settings: tuple[Setting, ...]
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    model: Any  # the dimensions that solids and drawings are made from
    driver: str  # the roles at the input and the output
    driven: str
    torques: tuple[tuple[float, float], ...]  # at the input and the output, in each load case; none if not rated
    cases: tuple[Mapping[str, Value], ...]  # of a load spectrum
    advised: bool  # a warning that other proportions would avoid
    tables: Mapping[str, Sequence[Mapping[str, Value | str]]]  # by title
    face_load: Any  # the load along the face, where shafts gave it
    shunned: bool = False  # its proportions are not those that the method was made for
    noun: str = "pair"  # follows the title in a heading
    legend: str = ""  # how to read lists of figures, where they do not all run over the roles
    meshes: tuple["StageResult", ...] = ()  # calculations whose values the record gathers

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def values(self) -> dict[str, Any]:
        return {symbol: value.shown for symbol, value in self.record.items() if not value.working}

    def to_dict(self) -> dict[str, Any]:
        checks = [
            {"name": c.name, "value": c.value, "limit": c.limit, "passed": c.passed, "remedy": c.remedy}
            for c in self.checks
        ]
        cases = [{symbol: value.shown for symbol, value in case.items()} for case in self.cases]
        stage = {"type": self.type, "values": self.values, "checks": checks, "warnings": list(self.warnings)}
        return stage | ({"spectrum": cases} if cases else {})


@dataclass(frozen=True)
class Result:
    """A checked design. `name`, `stages`, `shafts`, `passed` and `to_dict` are public."""

    name: str
    stages: tuple[StageResult, ...]
    shafts: tuple[StageResult, ...]
    bodies: Sequence[Mapping[str, Any]] = field(repr=False)  # where each stage's parts stand
    overall: StageResult = field(repr=False)
    profiles: Profiles = field(repr=False)
    language: Language = field(repr=False, compare=False)  # of its drawings and report

    @property
    def passed(self) -> bool:
        return all(each.passed for _, each in self.chapters)

    @property
    def chapters(self) -> list[tuple[str, StageResult]]:
        """Each stage and shaft, after the words that put a finding down to it."""
        alone = len(self.stages) == 1 and not self.shafts
        stages = [("" if alone else f"stage {n}: ", stage) for n, stage in enumerate(self.stages, 1)]
        return stages + [(f"shaft {n}: ", shaft) for n, shaft in enumerate(self.shafts, 1)]

    @property
    def failures(self) -> list[str]:
        return [owner + check.failure for owner, each in self.chapters for check in each.checks if not check.passed]

    @property
    def warnings(self) -> list[str]:
        return [*(owner + text for owner, each in self.chapters for text in each.warnings), *self.overall.warnings]

    def least(self, symbol: str) -> float | None:
        """Over the gears of every stage that has this value."""
        found = (float(stage.record[symbol].amount.min()) for stage in self.stages if symbol in stage.record)
        return min(found, default=None)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints and results.json holds."""
        return {
            "format": 1,
            "name": self.name,
            "passed": self.passed,
            "values": self.overall.values,
            "warnings": list(self.overall.warnings),
            "stages": [stage.to_dict() for stage in self.stages],
            **({"shafts": [shaft.to_dict() | _steps(shaft) for shaft in self.shafts]} if self.shafts else {}),
        }


def _steps(shaft: StageResult) -> dict[str, Any]:
    """As a design file gives them."""
    fitted = shaft.model.shaft
    steps = [step.model_dump(mode="json", exclude_defaults=True, warnings=False) for step in fitted.steps]
    return {"material": fitted.material, "bearings": [bearing.data.name for bearing in fitted.bearings], "steps": steps}
