"""Numbers and verdicts as every view words them."""

import csv
import io
import json
from collections.abc import Iterable
from math import floor, log10
from typing import Any

from gearcad.core.results import Result, StageResult
from gearcad.design.language import Language

IN_ENGLISH = Language()
UNIT_SIGNS = {"degC": "°C", "deg": "°", "um": "µm", "percent": "%", "^2": "²", "^3": "³", "*": "·"}


def spectrum_note(stage: StageResult) -> str:
    note = "Loads and stresses are those of the heaviest load case; the safeties hold for the whole spectrum."
    has_damage = any(symbol.startswith("U_") for case in stage.cases for symbol in case)
    return f"{note} U is the damage at the least safety." if has_damage else note


def number(value: float, digits: int = 5, unit: str = "") -> str:
    """Lengths keep their micrometres; other figures keep `digits` significant ones."""
    if abs(value) < 1e-12:
        return "0"
    if not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    decimals = max(3 if unit == "mm" else 0, digits - 1 - floor(log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def numbers(shown: Any, digits: int = 5, unit: str = "") -> list[str]:
    return [number(value, digits, unit) for value in (shown if isinstance(shown, list) else [shown])]


def verdict(result: Result, say: Language = IN_ENGLISH) -> str:
    """With what was not rated."""
    if not result.passed:
        count = len(result.failures)
        outcome = f"FAILED: {count} {'check fails' if count == 1 else 'checks fail'}"
    elif all(stage.method for stage in result.stages):
        outcome = "PASSED: every check holds"
    else:
        outcome = "PASSED the geometric checks; the load capacity was not rated"
    if result.passed and not any(stage.method for stage in result.stages):
        return say(outcome)
    owners: dict[str, list[str]] = {}
    for number, stage in enumerate(result.stages, 1):
        owners.setdefault(not_rated(stage, say), []).append(str(number))
    lists = [
        listed if len(owners) == 1 and not result.shafts else f"{say('stage')} {', '.join(numbers)}: {listed}"
        for listed, numbers in owners.items()
    ]
    lists += [f"{say('shafts')}: {not_rated(shaft, say)}" for shaft in result.shafts[:1]]
    return f"{say(outcome)}. {say('Not rated')}: {'; '.join(lists)}."


def not_rated(stage: StageResult, say: Language) -> str:
    return ", ".join(
        say.in_form(item, "omitted") for item in (stage.not_rated if stage.method else ["the load capacity"])
    )


def chapters(result: Result) -> list[tuple[str, StageResult]]:
    """With their titles."""
    stages = [(f"Stage {n}: {stage.title} {stage.noun}", stage) for n, stage in enumerate(result.stages, 1)]
    return stages + [(f"Shaft {n}: {shaft.title}", shaft) for n, shaft in enumerate(result.shafts, 1)]


def steps_in_words(shaft: StageResult) -> list[str]:
    return [
        f"{step.holds}, cut on the shaft"
        if step.diameter is None
        else f"{step.diameter:g} x {number(step.length, 4)}" + (f" {step.holds}" if step.holds else "")
        for step in shaft.model.shaft.steps
    ]


def as_csv(rows: Iterable[Iterable[object]]) -> str:
    """With the byte-order mark by which a spreadsheet knows UTF-8. It would run a name that starts like a formula."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell for cell in row]
        for row in rows
    )
    return "\ufeff" + text.getvalue()


def as_json(result: Result) -> str:
    return json.dumps(result.to_dict(), indent=2, allow_nan=False) + "\n"


def unit_sign(unit: str) -> str:
    """As it is printed, and not as it is typed."""
    for typed, printed in UNIT_SIGNS.items():
        unit = unit.replace(typed, printed)
    return unit
