"""A calculation in progress: it feeds formulas by symbol and records every step."""

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from math import isfinite
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gearcad.core.formula import Array, Formula
from gearcad.core.results import Check, Origin, Setting, StageResult, Value, reaches
from gearcad.design.fields import Spec
from gearcad.errors import bad_input

Origins = Origin | Sequence[Origin]


def origin_of(spec: Spec, key: str) -> Origin:
    return Origin.GIVEN if spec.gives(key) else Origin.DEFAULT


class Calculation:
    def __init__(self, roles: tuple[str, ...] = ("pinion", "wheel")) -> None:
        self.roles = roles
        self.values: dict[str, Value] = {}
        self.settings: list[Setting] = []
        self.checks: list[Check] = []
        self.warnings: list[str] = []
        self.advised: Any = False
        self.shunned: Any = False
        self.is_side_case = False  # one of a spectrum's cases, where a light load is no reason to warn
        self.driver = 0  # the index of the gear at the input
        self.torques: list[tuple[Array, Array]] = []
        self.cases: list[dict[str, Value]] = []
        self.tables: dict[str, list[dict[str, Value | str]]] = {}
        self.face_load: Any = None
        self._section = ""
        self._settled: dict[str, tuple[Array, Origins, str]] = {}
        self._replaced: dict[Formula, Formula | None] = {}
        self._given: dict[str, Array] = {}
        self._factors: list[str] = []

    def __getitem__(self, symbol: str) -> Array:
        value = self.values.get(symbol)
        if value is None and symbol.endswith(("_1", "_2", "_3")):
            return self.values[symbol[:-2]].amount[int(symbol[-1]) - 1]
        return (value or self.values[symbol]).amount

    def number(self, symbol: str, gear: int | None = None) -> float:
        """A value that the gears share answers for each of them."""
        amount = self[symbol]
        return (amount if gear is None or amount.ndim == 0 else amount[gear]).item()

    def trial(self) -> "Calculation":
        """A copy to iterate on, whose steps leave no trace in this one."""
        other = copy(self)
        other.values, other.settings, other.checks, other.warnings = dict(self.values), [], [], []
        other.cases, other._given, other._settled = [], dict(self._given), dict(self._settled)
        return other

    def section(self, title: str) -> None:
        self._section = title

    def give(self, symbol: str, amounts: Sequence[float | None]) -> None:
        """Let the user's figures replace the result of a later step; None leaves that gear's alone."""
        self._given[symbol] = np.array([np.nan if amount is None else amount for amount in amounts], float)

    def give_factors(self, factors: Spec) -> None:
        for symbol, amounts in factors:
            if amounts is not None:
                self.give(symbol, amounts)
                self._factors.append(symbol)

    def settle(self, symbol: str, amount: ArrayLike, note: str, origin: Origins = Origin.CALCULATED) -> None:
        """Let a figure that was found another way replace the result of a later step."""
        self._settled[symbol] = np.asarray(amount, float), origin, note

    def assume(self, symbol: str, amount: ArrayLike, note: str, origin: Origins = Origin.TABLE) -> None:
        """Settle a factor, unless the user gives it."""
        if not self.is_given(symbol):
            self.settle(symbol, amount, note, origin)

    def instead(self, replaced: Mapping[Formula, Formula | None]) -> None:
        """Let formulas take the place of others in later steps; None leaves the step out."""
        self._replaced = {**self._replaced, **replaced}

    def given(self, symbol: str) -> float | None:
        return float(self._given[symbol][0]) if self.is_given(symbol) else None

    def is_given(self, symbol: str) -> bool:
        return symbol in self._given and not np.isnan(self._given[symbol]).any()

    def record(
        self,
        symbol: str,
        name: str,
        unit: str,
        amount: ArrayLike,
        origin: Origins,
        note: str = "",
        *,
        working: bool = False,
    ) -> None:
        """Enter a value that no formula gives. Angles come in degrees."""
        numbers = self._as_numbers(amount)
        numbers, origins = self._with_given(symbol, np.radians(numbers) if unit == "deg" else numbers, origin)
        if symbol in self._settled:
            numbers, origin, note = self._settled[symbol]
            origins = (origin,) if isinstance(origin, Origin) else tuple(origin)
        self.values[symbol] = Value(symbol, name, unit, numbers, origins, self._section, note, working=working)

    def _as_numbers(self, amount: ArrayLike) -> Array:
        return np.asarray(amount, float)

    def read(self, symbol: str, name: str, unit: str, specs: Spec | Sequence[Spec], key: str) -> None:
        """Enter a key of one block, or of both gears' blocks, as given or as default."""
        if isinstance(specs, Spec):
            self.record(symbol, name, unit, getattr(specs, key), origin_of(specs, key))
        else:
            amounts = [getattr(spec, key) for spec in specs]
            self.record(symbol, name, unit, amounts, [origin_of(spec, key) for spec in specs])

    def setting(self, name: str, text: object, origin: Origin) -> None:
        words = ("yes" if text else "no") if isinstance(text, bool) else str(text)
        self.settings.append(Setting(name, words, origin))

    def run(self, *formulas: Formula, **renamed: str) -> None:
        for formula in formulas:
            self.step(formula, **renamed)

    def step(self, formula: Formula, symbol: str = "", name: str = "", /, **renamed: str) -> None:
        """Apply a formula, perhaps under another symbol and name, or to other symbols than its own."""
        symbol, name = symbol or formula.symbol, name or formula.name
        if self._replaced:
            if (other := self._replaced.get(formula, formula)) is None:
                return
            formula = other
        if symbol in self._settled:
            self.record(symbol, name, formula.unit, 0, Origin.CALCULATED, working=formula.working)
            return
        with np.errstate(all="ignore"):
            amount = formula(*[self[renamed.get(parameter, parameter)] for parameter in formula.parameters])
        amount, origins = self._with_given(symbol, amount, Origin.CALCULATED)
        self._refuse_gaps(amount, symbol, name)
        self.values[symbol] = Value(
            symbol, name, formula.unit, amount, origins, self._section, formula.note, formula, renamed,
            formula.working,
        )  # fmt: skip

    def hide(self, symbol: str) -> None:
        """Keep a step in the report, and out of the published values."""
        self.values[symbol] = replace(self.values[symbol], working=True)

    def look_up(self, table: Formula, note: str, **renamed: str) -> None:
        """Apply a function that reads a table. The report shows the note, and not its body."""
        self.step(table, **renamed)
        value = self.values[table.symbol]
        origins = tuple(Origin.TABLE if origin is Origin.CALCULATED else origin for origin in value.origins)
        self.values[table.symbol] = replace(value, origins=origins, note=note)

    def what_if(self, symbol: str, amounts: Sequence[float], wanted: str) -> list[Array]:
        """What `wanted` would be for each of these amounts of `symbol`. Only formulas and look-ups follow it."""
        changed, steps = {symbol}, []
        for value in self.values.values():
            if value.formula and Origin.GIVEN not in value.origins and value.symbol != symbol:
                fed = (value.renamed.get(parameter, parameter) for parameter in value.formula.parameters)
                if any((name if name in self.values else name[:-2]) in changed for name in fed):
                    changed.add(value.symbol)
                    steps.append((value.formula, value))
            if value.symbol == wanted:
                break
        trial, answers = self.trial(), []
        for amount in amounts:
            trial.values[symbol] = replace(self.values[symbol], amount=np.full_like(self[symbol], amount))
            for formula, value in steps:
                trial.step(formula, value.symbol, **value.renamed)
            answers.append(trial[wanted])
        return answers

    def _refuse_gaps(self, amount: Array, symbol: str, name: str) -> None:
        if not all(map(isfinite, amount.flat)):
            raise bad_input(
                "",
                f"the {name} {symbol} has no value for these gears, which lie far outside the method's "
                "range; check the teeth, shifts and proportions",
            )

    def _with_given(self, symbol: str, amount: Array, origin: Origins) -> tuple[Array, tuple[Origin, ...]]:
        origins = (origin,) if isinstance(origin, Origin) else tuple(origin)
        if symbol not in self._given:
            return amount, origins
        given = self._given[symbol]
        if amount.ndim == 0:
            if given[0] != given[-1]:
                raise bad_input(f"rating.factors.{symbol}", "is one value for the mesh; give a single number")
            return given[0], (Origin.GIVEN,)
        left_out = np.broadcast_to(np.isnan(given), (2,))
        origins = tuple(origins[-1 if i else 0] if left_out[i] else Origin.GIVEN for i in (0, 1))
        return np.where(left_out, amount, given), origins

    def require(
        self, name: str, value: ArrayLike, limit: ArrayLike, unit: str, remedy: str, *, at_most: bool = False
    ) -> Any:
        check = Check(name, float(np.asarray(value)), float(np.asarray(limit)), unit, remedy, at_most)
        self.checks.append(check)
        return check.passed

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def refuse(self, condition: ArrayLike, key: str, message: Callable[[], str]) -> None:
        if condition:
            raise bad_input(key, message())

    def warn_if(self, condition: ArrayLike, text: Callable[[], str]) -> None:
        if condition:
            self.warn(text())

    def advise(self, condition: ArrayLike, text: Callable[[], str]) -> None:
        """Warn of something that other proportions would avoid, and that a search therefore ranks lower."""
        self.advised = self.advised or bool(condition)
        self.warn_if(condition, text)

    def shun(self, condition: ArrayLike, text: Callable[[], str]) -> None:
        """Warn of proportions that the method was not made for. A search takes them only where nothing else is left."""
        self.shunned = self.shunned or bool(condition)
        self.warn_if(condition, text)

    def shun_outside(self, symbol: str, low: float, high: float, method: str) -> None:
        self.shunned = self.warn_outside(symbol, low, high, method) or self.shunned

    def warn_outside(self, symbol: str, low: float, high: float, method: str, effect: str = "") -> bool:
        """Warn where a value, in the unit it is shown in, leaves the range of a method."""
        first_alone = symbol not in self.values
        value = self.values[symbol.removesuffix("_1") if first_alone else symbol]
        amounts = np.atleast_1d(value.shown)[: 1 if first_alone else None]
        outside = [(i, x) for i, x in enumerate(amounts) if not (reaches(x, low) and reaches(high, x))]
        for index, amount in outside:
            owner = f"{self.roles[index]}'s " if len(amounts) == 2 else ""
            unit = f" {value.unit}" if value.unit else ""
            self.warn(
                f"The {owner}{value.name} {symbol} = {amount:.4g}{unit} is outside the range of {method}, "
                f"{low:g} to {high:g}{unit}; {effect or 'the results are extrapolated'}."
            )
        return bool(outside)

    def finish(
        self, kind: str, *, title: str, method: str, not_rated: Sequence[str], headline: str, model: Any, **further: Any
    ) -> StageResult:
        """`further` are fields of the result that few kinds have."""
        if unused := [symbol for symbol in self._factors if symbol not in self.values]:
            self.warn(f"Given in rating.factors, but not used by this calculation: {', '.join(unused)}.")
        symbols = tuple(symbol for symbol in headline.split() if symbol in self.values)
        result = StageResult(
            kind, title, method, tuple(not_rated), self.roles, symbols, self.values,
            tuple(self.settings), tuple(self.checks), tuple(self.warnings), model,
            self.roles[self.driver], self.roles[1 - self.driver],
            tuple((float(first), float(second)) for first, second in self.torques), tuple(self.cases), self.advised,
            {title: rows for title, rows in self.tables.items() if rows}, self.face_load, shunned=self.shunned,
        )  # fmt: skip
        return replace(result, **further) if further else result
