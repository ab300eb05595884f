"""What a stage could carry, and for how long, at its least safeties."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import exp, log

from gearcad.core.calculation import Calculation
from gearcad.core.damage import Damage
from gearcad.core.load import Conditions, Load, heaviest
from gearcad.core.peak import StaticTeeth, holds_peak
from gearcad.core.results import Origin, least_margin
from gearcad.core.spectrum import Method, rate_loads
from gearcad.errors import DesignError

LONGEST_LIFE = 1e7  # h
CLOSE_ENOUGH = 1e-6  # of a safety to its limit


def rate_duty(calc: Calculation, method: Method, conditions: Conditions, teeth: StaticTeeth | None = None) -> None:
    """With `teeth`, also under the peak load."""
    unloaded, loads, peak = calc.trial(), conditions.loads, conditions.peak

    def rate_all(calc: Calculation, loads: Sequence[Load], *, warns: bool = False) -> list[Calculation]:
        cases = rate_loads(calc, method, loads)
        if teeth and peak and (peak.is_given or warns):
            teeth.rate(calc, unloaded.trial(), method, loads[heaviest(loads)], peak)
        return cases

    cases = rate_all(calc, loads, warns=conditions.finds_gauges)
    calc.torques = [(case[f"T_{1 + calc.driver}"], case[f"T_{2 - calc.driver}"]) for case in cases]
    if not conditions.finds_capacity:
        return

    def rated(changed: Sequence[Load]) -> Calculation:
        trial = unloaded.trial()
        rate_all(trial, changed)
        return trial

    calc.section("Permissible torque and life")
    _, at_limit = _limit(
        calc, lambda factor: rated([replace(load, amount=load.amount * factor) for load in loads]), 1e6
    )
    torques = [at_limit.number(symbol) if at_limit else 0 for symbol in ("T_1", "T_2")]
    note = "The nominal torque that brings the first safety down to its limit, with every factor calculated anew."
    if len(loads) > 1:
        note += " It is that of the heaviest case, and the others rise with it."
    calc.record("T_perm", "permissible torque", "N*m", torques, Origin.CALCULATED, note)

    assert conditions.duty is not None
    life, modes = conditions.duty.life, [mode for mode in method.modes(calc) if mode.counts]
    if not (modes or method.summed) or any(calc.is_given(mode.life_factor) for mode in modes):
        return
    if method.summed:  # wear also weakens the root, so the damage does not grow in step with the time
        longest = LONGEST_LIFE / life
        factor, _ = _limit(calc, lambda f: rated([replace(load, hours=load.hours * f) for load in loads]), longest)
    else:
        factor = 1 / max(1e-30, *(Damage(cases, mode).of_cases(calc[mode.least]).sum(axis=0).max() for mode in modes))
        if peak and peak.is_given and teeth and not holds_peak(calc):
            factor = 0
    note = f"The running time that brings the first safety down to its limit; {LONGEST_LIFE:.0f} h stands for no limit."
    calc.record("L_perm", "permissible life", "h", min(life * factor, LONGEST_LIFE), Origin.CALCULATED, note)


def _limit(
    nominal: Calculation, rated: Callable[[float], Calculation], largest: float
) -> tuple[float, Calculation | None]:
    """The largest factor at which every safety holds, and its rating. In logarithms, they are nearly linear."""

    def reserve(calc: Calculation) -> float:
        return log(max(least_margin(calc.checks), 1e-9)) - CLOSE_ENOUGH / 2

    place, calc = 0.0, nominal
    holding: tuple[float, float, Calculation] | None = None
    failing: tuple[float, float] | None = None
    held_before, stride, floor = None, 1.5, log(1e-9)
    for _ in range(60):
        left = reserve(calc)
        holds = left >= -CLOSE_ENOUGH / 2
        # The Illinois rule: an end that stays put counts for less each time.
        if holds:
            failing = (failing[0], failing[1] / 2) if failing and held_before else failing
            holding = place, left, calc
        else:
            holding = (holding[0], holding[1] / 2, holding[2]) if holding and held_before is False else holding
            failing = place, left
        held_before = holds
        if holds and (place >= log(largest) or (failing and min(left, failing[0] - place) <= CLOSE_ENOUGH / 2)):
            break
        if holding and failing:
            place = holding[0] + (failing[0] - holding[0]) * holding[1] / (holding[1] - failing[1])
        else:
            place, stride = min(place + stride * (left + (0.02 if holds else -0.02)), log(largest)), 2 * stride
        while True:
            if not holding and failing:
                place = max(place, (floor + failing[0]) / 2)
            try:
                calc = rated(exp(place))
                break
            except DesignError:  # such as a torque too small to turn the drive idle
                floor = place
                if holding or not failing or failing[0] - floor < 1e-3:
                    return (exp(holding[0]), holding[2]) if holding else (0, None)
        if not holding and place - floor < 1e-3:
            break
    return (exp(holding[0]), holding[2]) if holding else (0, None)
