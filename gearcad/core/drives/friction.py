"""Checks two friction wheels, plain or grooved, by Stribeck's pressure."""

from functools import partial
from math import tan

from numpy import cos, sin

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.drives import wheels
from gearcad.core.drives.model import WheelPair
from gearcad.core.formula import Array, formula
from gearcad.core.load import Conditions, Load
from gearcad.core.maths import mean
from gearcad.core.results import Origin, StageResult
from gearcad.design.drives import FrictionStage
from gearcad.errors import bad_input

HEADLINE = "d B i a a_req T_1 n_2 T_2 v K_A F_t F_n F_press k k_0 P_perm F_shaft T_perm"
CLEARANCE, LAND = 0.15, 0.3  # at the bottom of a groove, in working depths


@formula("a", "mm")
def centre_distance(d: Array) -> Array:
    return mean(d)


@formula("rho", "mm", "relative radius")
def relative_radius(d_1: Array, d_2: Array) -> Array:
    return d_1 * d_2 / (2 * (d_1 + d_2))


@formula("b", "mm", "length of contact")
def groove_contact(grooves: Array, h: Array, alpha: Array) -> Array:
    return 2 * grooves * h / cos(alpha / 2)


@formula("F_n", "N", "normal force")
def normal_force(K_A: Array, F_t: Array, S_slip: Array, mu: Array) -> Array:
    return K_A * F_t * S_slip / mu


@formula("F_press", "N", "pressing force")
def pressing_force(F_n: Array, alpha: Array) -> Array:
    """alpha is 180 deg for plain wheels."""
    return F_n * sin(alpha / 2)


@formula("k", "MPa", "Stribeck's pressure")
def pressure(F_n: Array, rho: Array, b: Array) -> Array:
    """The flanks of a groove are flatter than this, but they also slide."""
    return F_n / (2 * rho * b)


@formula("P_perm", "kW", "permissible power")
def permissible_power(P_1: Array, k_0: Array, k: Array) -> Array:
    return P_1 * k_0 / k


@formula("a_req", "mm", "centre distance that wheels of these proportions need")
def distance_needed(a: Array, k: Array, k_0: Array) -> Array:
    return a * (k / k_0) ** (1 / 3)


@formula("F_shaft", "N", "load on each shaft")
def shaft_load(F_press: Array, F_t: Array) -> Array:
    return (F_press**2 + F_t**2) ** 0.5


def check_stage(spec: FrictionStage, conditions: Conditions) -> StageResult:
    calc = wheels.start(spec)
    wheels.record_diameters(calc, spec)
    calc.run(centre_distance, relative_radius)
    rims = _grooved(calc, spec) if spec.grooves else _plain(calc, spec)
    calc.record("B", "width of the wheels", "mm", rims[0][-1][1], Origin.CALCULATED)
    made = [wheels.make_wheel(calc, spec, i, rims[i], 0.05 * calc.number("d", i), conditions.profiles) for i in (0, 1)]
    if conditions.duty:
        wheels.rate(calc, conditions, partial(_rate_load, spec, conditions), "v F_press k")
    title = f"{'grooved ' * bool(spec.grooves)}friction wheel"
    model = WheelPair(made, calc.number("a"), -1 / spec.ratio)
    return wheels.finish(
        calc, spec, model, title, "Stribeck's pressure", ("wear", "heat", "the wheels' bodies"), HEADLINE
    )


def _plain(calc: Calculation, spec: FrictionStage) -> list[list[tuple[float, float]]]:
    width = spec.width or round(0.3 * calc.number("a"), 1)
    calc.record("b", "length of contact", "mm", width, origin_of(spec, "width"))
    calc.record("alpha", "angle of the grooves", "deg", 180, Origin.CALCULATED, working=True)
    calc.advise(width > 0.45 * calc["a"], lambda: "Wheels wider than 0.4 of the centre distance seldom touch evenly.")
    return [[(d / 2, 0), (d / 2, width)] for d in calc["d"].tolist()]


def _grooved(calc: Calculation, spec: FrictionStage) -> list[list[tuple[float, float]]]:
    """The driven wheel has a rib for each groove."""
    small = float(calc["d"].min())
    depth = spec.groove_depth or round(0.04 * small, 1)
    if depth > small / 4:
        raise bad_input("groove_depth", f"is far too deep for these wheels; {0.04 * small:.2g} mm would suit")
    calc.read("grooves", "number of grooves", "", spec, "grooves")
    calc.record("h", "working depth", "mm", depth, origin_of(spec, "groove_depth"))
    calc.read("alpha", "angle of the grooves", "deg", spec, "groove_angle")
    calc.run(groove_contact)
    calc.advise(spec.grooves > 5, lambda: "More than 5 grooves share the load unevenly.")
    slope, tip, root = tan(calc.number("alpha") / 2), depth / 2, -(0.5 + CLEARANCE) * depth
    pitch = round(2 * (LAND * depth - 2 * root * slope) + 0.05, 1)
    calc.record(
        "e", "pitch of the grooves", "mm", pitch, Origin.CALCULATED, "Leaves a land and a clearance at the bottom."
    )
    rims = []
    for d, sense in zip(calc["d"].tolist(), (1, -1), strict=True):
        edge, middle = (tip, root)[::sense]
        half = [(d / 2 + height, pitch / 4 + sense * height * slope) for height in (edge, middle)]
        one = [*((radius, -z) for radius, z in half), *reversed(half)]
        corners = [(radius, (k + 0.75) * pitch + z) for k in range(spec.grooves) for radius, z in one]
        rims.append([(d / 2 + edge, 0), *corners, (d / 2 + edge, (spec.grooves + 0.5) * pitch)])
    return rims


def _rate_load(spec: FrictionStage, conditions: Conditions, calc: Calculation, load: Load) -> None:
    wheels.find_load(calc, spec, conditions, load)
    calc.run(wheels.rim_speed, wheels.useful_pull)
    calc.section("Rating")
    calc.read("mu", "coefficient of friction", "", spec, "friction")
    calc.read("S_slip", "safety against slipping", "", spec, "slip_safety")
    calc.read("k_0", "permissible pressure", "MPa", spec, "permissible_pressure")
    calc.run(normal_force, pressing_force, pressure, permissible_power, distance_needed, shaft_load)
    calc.require("pressure safety", calc["k_0"] / calc["k"], 1, "", "enlarge or widen the wheels")
    calc.warn_outside("v", 0, 20, "friction drives", "heat may decide, and is not rated")
