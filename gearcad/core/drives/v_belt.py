"""Checks a drive of classical V-belts."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from math import ceil, radians, tan
from typing import Any

import numpy as np
from numpy import pi

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.drives import loop, wheels
from gearcad.core.drives.model import WheelPair
from gearcad.core.formula import Array, formula
from gearcad.core.load import Conditions, Load
from gearcad.core.maths import pair
from gearcad.core.results import Origin, StageResult
from gearcad.design.drives import VBeltStage
from gearcad.design.profiles import Profiles
from gearcad.errors import bad_input

HEADLINE = "d d_a B i L a take_up phi belts z_req T_1 n_2 T_2 v f_B K_A P_belt k_L k_phi F_0belt F_1 F_2 F_shaft T_perm"
Section = Mapping[str, Any]
_GROOVE = {
    "b_d": "datum width",
    "h_a": "height above the datum line",
    "h_f": "depth below the datum line",
    "e": "pitch of the grooves",
    "f": "from the face to the first groove",
    "s_min": "least rim under a groove",
}


@formula("d_a", "mm")
def outside_diameter(d: Array, h_a: Array) -> Array:
    return d + 2 * h_a


@formula("B", "mm", "width of the pulleys")
def pulley_width(belts: Array, e: Array, f: Array) -> Array:
    return (belts - 1) * e + 2 * f


@formula("take_up", "mm", "adjustment of the centre distance, [inwards, outwards]")
def take_up(k_in: Array, k_out: Array, L: Array) -> Array:
    return pair(k_in, k_out) * L


@formula("k_phi", "", "wrap factor")
def wrap_factor(phi: Array) -> Array:
    """For pulls that stand as 5 to 1 at half a turn."""
    return 1.25 * (1 - 5 ** (-phi / pi))


@formula("z_req", "", "belts that are needed")
def belts_needed(K_A: Array, P_1: Array, P_belt: Array, k_L: Array, k_phi: Array) -> Array:
    return K_A * P_1 / (P_belt * k_L * k_phi)


@formula("F_c", "N", "centrifugal pull")
def centrifugal_pull(belts: Array, q: Array, v: Array) -> Array:
    return belts * q * v**2


@formula("F_0", "N", "initial pull in each side")
def initial_pull(K_A: Array, F_t: Array, k_phi: Array, F_c: Array) -> Array:
    return K_A * F_t * (1.25 / k_phi - 0.5) + F_c


@formula("F_0belt", "N", "initial pull in each belt")
def pull_of_one(F_0: Array, belts: Array) -> Array:
    return F_0 / belts


def standard_lengths(section: Section, profiles: Profiles) -> Array:
    return wheels.preferred_numbers(profiles, section["lengths"][0], section["lengths"][-1], every=2)


def check_stage(spec: VBeltStage, conditions: Conditions) -> StageResult:
    calc, profiles, table = wheels.start(spec), conditions.profiles, conditions.profiles["v_belts"]
    name = wheels.from_table(spec.section, table["sections"], "section")
    section = table["sections"][name]
    calc.setting("section", name, Origin.GIVEN)
    wheels.record_diameters(calc, spec)
    for (symbol, words), size in zip(_GROOVE.items(), section["groove"], strict=True):
        calc.record(symbol, words, "mm", size, Origin.TABLE)
    small, limit, large = section["angles"]
    calc.record("alpha", "angle of the grooves", "deg", np.where(calc["d"] <= limit, small, large), Origin.TABLE)
    calc.run(outside_diameter)
    least = section["diameters"][0]
    calc.require("smaller diameter", calc["d"].min(), least, "mm", "enlarge the pulleys, or take a smaller section")
    _find_length(calc, spec, section, profiles)

    needed = (
        wheels.most_needed(calc, conditions, partial(_find_need, spec, conditions, section), "z_req")
        if conditions.duty
        else 1
    )
    if not spec.belts and needed > 30:
        raise bad_input("section", f"would need {needed:.0f} belts; take a larger one, or larger pulleys")
    calc.record("belts", "number of belts", "", spec.belts or ceil(needed - 1e-9), origin_of(spec, "belts"))
    calc.run(pulley_width)
    calc.advise(calc["belts"] > 8, lambda: "So many belts share the load unevenly; take a larger section or pulleys.")
    made = [wheels.make_wheel(calc, spec, i, _rim(calc, i), calc.number("s_min"), profiles) for i in (0, 1)]
    if conditions.duty:
        wheels.rate(
            calc,
            conditions,
            partial(_rate_load, spec, conditions, section),
            "v P_belt z_req",
            "F_0 F_shaft",
            highest=["z_req"],
        )
    if "T_perm" in calc.values:
        calc.values["T_perm"] = replace(calc.values["T_perm"], name="permissible torque, if tensioned for it")
    order = round(calc.number("belts")), "V-belt", f"{name} {calc.number('L'):g} datum length"
    model = WheelPair(made, calc.number("a"), 1 / spec.ratio, order)
    return wheels.finish(
        calc,
        spec,
        model,
        "V-belt",
        "tables of classical V-belts",
        ("the belts' life", "the pulleys' strength"),
        HEADLINE,
    )


def _find_length(calc: Calculation, spec: VBeltStage, section: Section, profiles: Profiles) -> None:
    total, touching = float(calc["d"].sum()), float(calc["d_a"].mean())
    loop.record_crossing(calc)
    if spec.length:
        calc.record("L", "datum length", "mm", spec.length, Origin.GIVEN)
    else:
        wished = spec.centre_distance or max(total, total / 2 + 50)
        if wished <= touching:
            raise bad_input("centre_distance", f"lets the pulleys touch; make it well over {touching:.5g} mm")
        calc.record("a_0", "centre distance as wished", "mm", wished, origin_of(spec, "centre_distance"))
        calc.step(loop.length, "L_0", "length for that distance", a="a_0")
        lengths = standard_lengths(section, profiles)
        if spec.centre_distance and not 0.93 * lengths[0] <= calc["L_0"] <= 1.07 * lengths[-1]:
            reach = f"this section has {lengths[0]:g} to {lengths[-1]:g} mm"
            raise bad_input(
                "centre_distance",
                f"needs a belt of {calc.number('L_0'):.0f} mm, and {reach}; change it, or give `length`",
            )
        calc.record(
            "L", "datum length", "mm", lengths[abs(lengths - calc["L_0"]).argmin()], Origin.TABLE, "The nearest of R20."
        )
    least = float(loop.length(touching, *calc["d"], -1))
    if calc["L"] <= least and not (spec.length or spec.centre_distance):
        raise bad_input("section", "has no belt long enough for these pulleys; take a larger one, or give `length`")
    if calc["L"] <= least:
        raise bad_input("length", f"{calc.number('L'):g} mm lets the pulleys touch; give one well over {least:.0f} mm")
    for symbol, share in zip(("k_in", "k_out"), profiles["v_belts"]["take_up"], strict=True):
        calc.record(symbol, "share of the length", "", share, Origin.TABLE, working=True)
    calc.run(loop.centre_distance, take_up, loop.span_slope, loop.wrap)
    calc.require("room to fit the belts", calc["a"] - touching, calc["take_up"][0], "mm", "lengthen the belts")
    calc.advise(
        not total / 2 + 50 <= calc["a"] <= 2 * total + 0.07 * calc["a"],
        lambda: f"The centre distance is outside the usual {total / 2 + 50:g} to {2 * total:g} mm.",
    )
    calc.advise(calc["phi"] < radians(120), lambda: "The belts wrap less than 120 deg; move the pulleys apart.")


def _rim(calc: Calculation, index: int) -> list[tuple[float, float]]:
    b_d, h_a, h_f, e, f = (calc.number(symbol) for symbol in ("b_d", "h_a", "h_f", "e", "f"))
    datum, slope = calc.number("d", index) / 2, tan(calc.number("alpha", index) / 2)
    if datum <= h_f + 1:
        raise bad_input(f"{calc.roles[index]}.diameter", "leaves nothing under the grooves; enlarge it")
    half = [(datum + h_a, b_d / 2 + h_a * slope), (datum - h_f, b_d / 2 - h_f * slope)]
    groove = [*((radius, -z) for radius, z in half), *reversed(half)]
    grooves = [(radius, f + k * e + z) for k in range(round(calc.number("belts"))) for radius, z in groove]
    return [(datum + h_a, 0), *grooves, (datum + h_a, calc.number("B"))]


def belt_rating(section: Section, speeds: list[float], diameter: float, speed: float, ratio: float) -> float | None:
    """In kW; None beyond the table. A pulley above the largest is rated as that one, at its own belt speed."""
    rows = section["ratings"]
    if not rows or diameter < rows[0][0]:
        return None
    size = min(diameter, rows[-1][0])

    def at(row: list[float], speed: float) -> float:
        return float(np.interp(speed, [0, *speeds[: len(row) - 1]], [0, *row[1:]], right=np.nan))

    above = next(index for index, row in enumerate(rows) if row[0] >= size)
    near = rows[above : above + 1] if rows[above][0] == size else rows[above - 1 : above + 1]
    basic = np.interp(size, [row[0] for row in near], [at(row, speed * diameter / size) for row in near])
    rating = basic + next((at(row, speed) for row in reversed(section["supplements"]) if ratio >= row[0]), 0)
    return None if np.isnan(rating) else float(rating)


def _find_need(spec: VBeltStage, conditions: Conditions, section: Section, calc: Calculation, load: Load) -> None:
    wheels.find_load(calc, spec, conditions, load)
    calc.run(wheels.rim_speed, wheels.useful_pull, loop.bending_frequency)
    calc.section("Rating")
    small, ratio = int(calc["d"].argmin()), float(calc["d"].max() / calc["d"].min())
    diameter, speed = calc.number("d", small), calc.number(f"n_{small + 1}")
    rating = belt_rating(section, conditions.profiles["v_belts"]["speeds"], diameter, speed, ratio)
    if rating is None and not calc.is_given("P_belt"):
        key, least, fastest = (
            f"{calc.roles[small]}.diameter",
            section["diameters"][0],
            conditions.profiles["v_belts"]["max_speed"],
        )
        calc.refuse(diameter < least, key, lambda: f"is below the {least:g} mm of this section; enlarge it")
        calc.refuse(
            calc["v"] > fastest, key, lambda: f"drives the belt faster than {fastest:g} m/s; use smaller pulleys"
        )
    lack = f"the table has no rating of this section on {diameter:g} mm at {speed:.0f} rpm"
    note = "With the supplement for the ratio."
    if given := dict(spec.rating.factors)["P_belt"]:
        own = given[0] * min(1, load.speed / max(each.speed for each in conditions.loads))
        calc.give("P_belt", [own])
        note = "It holds for the fastest case, and falls in step with the speed." if len(conditions.loads) > 1 else ""
        calc.warn_if(
            rating is not None and own > 2 * rating,
            lambda: f"The given P_belt is over twice the table's {rating:.3g} kW; is it that of this belt and pulley?",
        )
    wheels.record_tabled(calc, "P_belt", "rating of one belt", "kW", rating, lack, note)
    k_L = np.interp(np.log(calc["L"]), np.log(section["lengths"]), section["length_factors"], left=np.nan)
    wheels.record_tabled(
        calc, "k_L", "length factor", "", None if np.isnan(k_L) else float(k_L), "the table has no belt so short"
    )
    calc.run(wrap_factor, belts_needed)


def _rate_load(spec: VBeltStage, conditions: Conditions, section: Section, calc: Calculation, load: Load) -> None:
    _find_need(spec, conditions, section, calc, load)
    table = conditions.profiles["v_belts"]
    calc.record("q", "mass of a belt", "kg/m", section["mass"], Origin.TABLE)
    calc.run(centrifugal_pull, initial_pull, pull_of_one, loop.tight_pull, loop.slack_pull, loop.shaft_load)
    calc.require(
        "belt safety", calc["belts"] / calc["z_req"], 1, "", "use more belts, larger pulleys or a larger section"
    )
    calc.require("belt speed", calc["v"], table["max_speed"], "m/s", "use smaller pulleys", at_most=True)
    limit = table["max_bending_frequency"]
    calc.require("bending frequency", calc["f_B"], limit, "1/s", "use longer belts or smaller pulleys", at_most=True)
