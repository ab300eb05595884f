"""A calculation of many candidates at once. The same steps run on it as on a single design.

Every value has a last axis that runs over the candidates, and is 1 long where they all agree.
"""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from gearcad.core.calculation import Calculation, Origins
from gearcad.core.formula import Array
from gearcad.core.maths import pair
from gearcad.core.results import ON_THE_LIMIT, Origin, is_safety


class Batch(Calculation):
    """Where a single design gets a message, a candidate gets a mark."""

    def __init__(self, candidates: Mapping[str, Array]) -> None:
        """`candidates` replace the values of these symbols. Angles are in radians."""
        super().__init__()
        for symbol, amounts in candidates.items():
            self.settle(symbol, amounts, "")
        count = next(iter(candidates.values())).shape[-1]
        self.margin = np.full(count, np.inf)  # the least safety over its limit
        self.faults = np.zeros(count, int)  # other checks that fail, and refusals
        self.advised, self.shunned = np.zeros((2, count), bool)

    def give(self, symbol: str, amounts: Sequence[float | None]) -> None:
        super().give(symbol, amounts)
        self._given[symbol] = self._given[symbol][:, None]

    def _as_numbers(self, amount: ArrayLike) -> Array:
        if isinstance(amount, list | tuple):
            return pair(*map(np.atleast_1d, amount))
        return np.atleast_1d(np.asarray(amount, float))

    def _with_given(self, symbol: str, amount: Array, origin: Origins) -> tuple[Array, tuple[Origin, ...]]:
        if symbol not in self._given:
            return amount, (Origin.CALCULATED,)
        given = self._given[symbol]
        return given[0] if amount.ndim == 1 else np.where(np.isnan(given), amount, given), (Origin.GIVEN,)

    def _refuse_gaps(self, amount: Array, symbol: str, name: str) -> None:
        """A missing value fails the checks that depend on it."""

    def require(
        self, name: str, value: ArrayLike, limit: ArrayLike, unit: str, remedy: str, *, at_most: bool = False
    ) -> Array:
        value, limit = np.asarray(value, float), np.asarray(limit, float)
        holds = (limit - value if at_most else value - limit) >= -ON_THE_LIMIT * np.maximum(1, abs(limit))
        if is_safety(name):
            self.margin = np.minimum(self.margin, np.nan_to_num(value / limit))
        else:
            self.faults = self.faults + ~holds
        return holds

    def refuse(self, condition: ArrayLike, key: str, message: Callable[[], str]) -> None:
        self.faults = self.faults + np.asarray(condition, bool)

    def advise(self, condition: ArrayLike, text: Callable[[], str]) -> None:
        self.advised = self.advised | np.asarray(condition, bool)

    def shun(self, condition: ArrayLike, text: Callable[[], str]) -> None:
        self.shunned = self.shunned | np.asarray(condition, bool)

    def shun_outside(self, symbol: str, low: float, high: float, method: str) -> None:
        amounts = np.atleast_2d(self[symbol])
        self.shun(((amounts < low - ON_THE_LIMIT) | (amounts > high + ON_THE_LIMIT)).any(axis=0), str)

    def warn_if(self, condition: ArrayLike, text: Callable[[], str]) -> None:
        pass

    def warn_outside(self, symbol: str, low: float, high: float, method: str, effect: str = "") -> bool:
        return False
