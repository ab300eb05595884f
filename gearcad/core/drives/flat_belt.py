"""Checks a flat belt, open or crossed, by the capstan equation."""

from functools import partial
from math import ceil

import numpy as np
from numpy import exp, maximum

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.drives import loop, wheels
from gearcad.core.drives.model import WheelPair
from gearcad.core.formula import Array, formula
from gearcad.core.load import Conditions, Load
from gearcad.core.maths import smaller
from gearcad.core.results import Origin, StageResult
from gearcad.design.drives import FlatBeltStage
from gearcad.design.profiles import Profiles
from gearcad.errors import bad_input

HEADLINE = "d B crown i a L phi b s b_req T_1 n_2 T_2 v f_B K_A sigma_0 F_0 F_1 F_2 sigma_max S_slip F_shaft T_perm"
USUAL_INITIAL_STRESS = 1.8  # MPa, of rubberised fabric on a drive of up to 60 deg slope
CROSSING_ROOM = 20  # belt widths between the axes; a usual rule


@formula("m", "", "largest ratio of the pulls")
def capstan_ratio(mu: Array, phi: Array) -> Array:
    return exp(mu * phi)


@formula("sigma_b", "MPa", "bending stress")
def bending_stress(E_b: Array, s: Array, d: Array) -> Array:
    return E_b * s / smaller(d)


@formula("sigma_c", "MPa", "centrifugal stress")
def centrifugal_stress(density: Array, v: Array) -> Array:
    return 1e-6 * density * v**2


@formula("sigma_0", "MPa", "initial stress")
def best_initial_stress(sigma_perm: Array, sigma_c: Array, m: Array) -> Array:
    """At which the belt would slip just as its tight side reaches the limit."""
    return sigma_c + (sigma_perm - sigma_c) * (m + 1) / (2 * m)


@formula("sigma_grip", "MPa", "useful stress at which the belt slips")
def grip(sigma_0: Array, sigma_c: Array, m: Array) -> Array:
    return 2 * maximum(1e-9, sigma_0 - sigma_c) * (m - 1) / (m + 1)


@formula("b_req", "mm", "width that is needed")
def width_needed(
    K_A: Array, F_t: Array, s: Array, sigma_grip: Array, sigma_perm: Array, sigma_0: Array, sigma_b: Array
) -> Array:
    """For the grip, or for the strength."""
    return K_A * F_t / s * maximum(1 / sigma_grip, 1 / (2 * maximum(1e-9, sigma_perm - sigma_0 - sigma_b)))


@formula("F_0", "N", "initial pull in each side")
def initial_pull(sigma_0: Array, b: Array, s: Array) -> Array:
    return sigma_0 * b * s


@formula("F_c", "N", "centrifugal pull")
def centrifugal_pull(sigma_c: Array, b: Array, s: Array) -> Array:
    return sigma_c * b * s


@formula("sigma_max", "MPa", "greatest stress")
def greatest_stress(F_1: Array, b: Array, s: Array, sigma_b: Array) -> Array:
    """F_1 holds the centrifugal pull."""
    return F_1 / (b * s) + sigma_b


@formula("S_slip", "", "safety against slipping")
def slip_safety(sigma_grip: Array, b: Array, s: Array, K_A: Array, F_t: Array) -> Array:
    return sigma_grip * b * s / (K_A * F_t)


def check_stage(spec: FlatBeltStage, conditions: Conditions) -> StageResult:
    calc, profiles, table = wheels.start(spec), conditions.profiles, conditions.profiles["flat_belts"]
    wheels.record_diameters(calc, spec)
    name = _record_belt(calc, spec, profiles)
    total = float(calc["d"].sum())
    calc.record("a", "centre distance", "mm", spec.centre_distance or 2 * total, origin_of(spec, "centre_distance"))
    if calc["a"] <= total / 2 + 2 * calc["s"]:
        raise bad_input("centre_distance", f"leaves the belt no room; make it well over {total / 2:.5g} mm")
    loop.record_crossing(calc, spec.crossed)
    calc.run(loop.span_slope, loop.wrap, loop.length, capstan_ratio)
    if conditions.duty and spec.belt.name and not spec.initial_stress:
        # The belt is tensioned once, for its fastest case.
        sigma_c = wheels.most_needed(calc, conditions, partial(_find_speed, spec, conditions), "sigma_c")
        calc.settle("sigma_0", best_initial_stress(calc["sigma_perm"], sigma_c, calc["m"]), best_initial_stress.note)
    calc.record(
        "sigma_0",
        "initial stress",
        "MPa",
        spec.initial_stress or USUAL_INITIAL_STRESS,
        origin_of(spec, "initial_stress"),
    )
    calc.record("b", "width of the belt", "mm", spec.width or _width(calc, spec, conditions), origin_of(spec, "width"))
    b = calc.number("b")
    calc.advise(
        spec.crossed and calc["a"] < CROSSING_ROOM * b,
        lambda: f"A crossed belt twists and rubs; keep the centre distance above {CROSSING_ROOM * b:g} mm.",
    )
    note = "Leaves the belt room to wander."
    calc.record(
        "B",
        "width of the pulleys",
        "mm",
        5 * ceil(((1.4 if spec.crossed else 1.1) * b + 10) / 5),
        Origin.CALCULATED,
        note,
    )
    crowns = [
        next(h for up_to, h in table["crowns"] if d <= up_to) if spec.crown is None else spec.crown for d in calc["d"]
    ]
    if max(crowns) > 0.05 * min(calc.number("B"), *calc["d"]) + 0.1:
        raise bad_input("crown", "is far more than a belt can follow; give the height of the middle over the edges")
    calc.record("crown", "crown", "mm", crowns, Origin.TABLE if spec.crown is None else Origin.GIVEN)
    made = [
        wheels.make_wheel(
            calc, spec, i, [(d / 2 - crown, z) for z in (0, calc.number("B"))], d / 200 + 2, profiles, crown=crown
        )
        for i, (d, crown) in enumerate(zip(calc["d"].tolist(), crowns, strict=True))
    ]
    if conditions.duty:
        wheels.rate(
            calc,
            conditions,
            partial(_rate_load, spec, conditions),
            "v S_slip sigma_max",
            lowest=["S_slip"],
            highest=["sigma_max", "b_req"],
        )
    order = 1, "flat belt", f"{name} {b:g} x {calc.number('s'):g}, {calc.number('L'):.0f} long when tensioned".strip()
    model = WheelPair(made, calc.number("a"), (-1 if spec.crossed else 1) / spec.ratio, order)
    not_rated = "the belt's life, bending frequency and joint", "the pulleys' strength"
    return wheels.finish(
        calc, spec, model, f"{'crossed ' * spec.crossed}flat belt", "the capstan equation", not_rated, HEADLINE
    )


def _record_belt(calc: Calculation, spec: FlatBeltStage, profiles: Profiles) -> str:
    belt, table = spec.belt, profiles["flat_belts"]
    name = wheels.from_table(belt.name, table["belts"], "belt") if belt.name else ""
    row = table["belts"].get(name, {})
    for symbol, key, unit in (("s", "thickness", "mm"), ("density", "density", "kg/m^3"), ("mu", "friction", "")):
        given = getattr(belt, key)
        calc.record(symbol, f"{key} of the belt", unit, given or row[key], Origin.GIVEN if given else Origin.TABLE)
    if not name:
        calc.read("sigma_perm", "permissible stress", "MPa", belt, "permissible_stress")
        calc.read("E_b", "bending modulus", "MPa", belt, "bending_modulus")
        calc.run(bending_stress)
        return ""
    small, factors = calc["d"].min(), row["pulley_factors"]
    calc.require("smaller diameter", small, row["least_diameter"], "mm", "enlarge the pulleys, or take a thinner belt")
    factor = factors[np.searchsorted(table["factors_from"], small, "right") - 1] or next(filter(None, factors))
    note = f"A pull of {row['pull']:g} N/mm, times a pulley factor of {factor:g}, over the thickness."
    calc.record("sigma_perm", "permissible stress", "MPa", row["pull"] * factor / row["thickness"], Origin.TABLE, note)
    calc.record("sigma_b", bending_stress.name, "MPa", 0, Origin.TABLE, "The pulley factor covers it.", working=True)
    return name


def _width(calc: Calculation, spec: FlatBeltStage, conditions: Conditions) -> float:
    if not conditions.duty:
        raise bad_input("width", "is missing; give it, or a duty")
    needed, widths = (
        wheels.most_needed(calc, conditions, partial(_find_need, spec, conditions), "b_req"),
        conditions.profiles["flat_belts"]["widths"],
    )
    if needed > widths[-1]:
        raise bad_input(
            "belt", f"no width up to {widths[-1]:g} mm carries the load; take a stronger belt, or other pulleys"
        )
    return next(width for width in widths if width >= needed)


def _find_speed(spec: FlatBeltStage, conditions: Conditions, calc: Calculation, load: Load) -> None:
    wheels.find_load(calc, spec, conditions, load)
    calc.run(wheels.rim_speed, wheels.useful_pull, loop.bending_frequency, centrifugal_stress)


def _find_need(spec: FlatBeltStage, conditions: Conditions, calc: Calculation, load: Load) -> None:
    _find_speed(spec, conditions, calc, load)
    calc.section("Rating")
    calc.run(grip, width_needed)


def _rate_load(spec: FlatBeltStage, conditions: Conditions, calc: Calculation, load: Load) -> None:
    _find_need(spec, conditions, calc, load)
    calc.run(initial_pull, centrifugal_pull, loop.tight_pull, loop.slack_pull, loop.shaft_load)
    calc.run(greatest_stress, slip_safety)
    calc.require("slip safety", calc["S_slip"], 1, "", "widen the belt, enlarge the pulleys, or raise initial_stress")
    remedy = "widen the belt, enlarge the pulleys, or lower initial_stress"
    calc.require("strength safety", calc["sigma_perm"] / calc["sigma_max"], 1, "", remedy)
    calc.advise(calc["phi"] < np.radians(120), lambda: "The belts wrap less than 120 deg; move the pulleys apart.")
    calc.warn_if(
        calc["v"] > 30,
        lambda: f"The rims run at {calc.number('v'):.0f} m/s; check the pulleys' strength, and balance them.",
    )
