"""Checks a screw jack, and gives its nut, handle and base their sizes."""

from dataclasses import replace
from functools import partial
from math import ceil, floor

from numpy import degrees, pi, sqrt

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.drives import jack_formulas as jack
from gearcad.core.drives import wheels
from gearcad.core.drives.jack_model import Jack, Nut, Screw
from gearcad.core.drives.thread import Thread, named_thread, screw_and_nut
from gearcad.core.fits import Size, toleranced
from gearcad.core.load import Conditions, Load, find_torques, record_speeds
from gearcad.core.results import PEAK_LOADS, Origin, StageResult
from gearcad.core.tooth_checks import check_diameter
from gearcad.design.profiles import Profiles
from gearcad.design.screw_jack import ScrewJackStage
from gearcad.errors import bad_input

HEADLINE = (
    "d travel_per_rev d_2 d_3 lift gamma rho_prime slenderness F_out T_1 eta_thread eta_z d_3min sigma_v S_buckling "
    "H_min H p_flank D_nut D_flange h_flange L_handle d_handle D_base T_perm"
)
FAST_SLIDING = 0.1  # m/s; above it, the screw is no longer one that a hand turns


def check_stage(spec: ScrewJackStage, conditions: Conditions) -> StageResult:
    calc, profiles = wheels.start(spec, ("screw", "nut")), conditions.profiles
    d, pitch = named_thread(spec.thread, profiles)
    threads = screw_and_nut(d, pitch, profiles)
    _find_thread(calc, spec, *threads)
    conditions = replace(conditions, loads=tuple(load.for_travel(pitch) for load in conditions.loads))
    _size_nut_and_handle(calc, spec, conditions)
    if conditions.duty:
        _require_strengths(spec, profiles)
        wheels.rate(calc, conditions, partial(_rate_load, spec, conditions), "F_out sigma_v S_buckling", "")
    if conditions.duty and conditions.finds_capacity:
        calc.record(
            "T_perm", "permissible torque", "N*m", calc["T_perm"][0], Origin.CALCULATED, calc.values["T_perm"].note
        )
    check_diameter(calc, spec, calc["D_flange"])
    designation = f"Tr {d:g}x{pitch:g}" + " LH" * (spec.hand.sign < 0)
    calc.setting("thread", designation, Origin.GIVEN)
    screw, nut = _parts(calc, spec, threads, profiles)
    model = Jack(screw, nut, spec.hand, designation, raised_length=spec.lift + screw.thread_start + pitch)
    if conditions.duty and spec.handle and not spec.free_length:
        _warn_of_length(calc, spec, model.raised_length)
    return calc.finish(
        spec.type, title="screw", noun="jack", method="permissible stresses and buckling" if conditions.duty else "",
        not_rated=("wear", "heat", "fatigue", PEAK_LOADS, "side loads", "the head", "the housing"), headline=HEADLINE,
        model=model, legend=f"Thread {designation}, 7H/7e.",
    )  # fmt: skip


def _warn_of_length(calc: Calculation, spec: ScrewJackStage, raised: float) -> None:
    if calc["l"] < raised:
        text = f"Raised, the screw stands {raised:g} mm out of its nut, more than is rated; give that as free_length."
        calc.warn(text)
        # The buckling load falls with the square of the length at most.
        calc.shun(calc["S_buckling"] * (calc["l"] / raised) ** 2 < spec.rating.min_safety, lambda: text)


def _require_strengths(spec: ScrewJackStage, profiles: Profiles) -> None:
    """The defaults are those of the default materials."""
    for role, block, key in (("screw", spec.screw, "yield_strength"), ("nut", spec.nut, "permissible_pressure")):
        name, usual = wheels.material_of(block.material, f"{role}.material", profiles)[0], type(block)().material
        for each in (key, "permissible_stress") if name != usual else ():
            if not block.gives(each):
                raise bad_input(f"{role}.{each}", f"is missing; the default is that of {usual}, so give that of {name}")


def _find_thread(calc: Calculation, spec: ScrewJackStage, screw: Thread, nut: Thread) -> None:
    calc.record("i", "input speed over the screw's", "", 1, Origin.CALCULATED, working=True)
    for symbol, name, size in (
        ("d", "diameter of the thread", screw.major.nominal),
        ("travel_per_rev", "pitch", screw.pitch),
        ("d_2", "pitch diameter", screw.middle.nominal),
        ("d_3", "core diameter", screw.minor.nominal),
        ("D_1", "minor diameter of the nut", nut.minor.nominal),
        ("D_4", "major diameter of the nut", nut.major.nominal),
    ):
        calc.record(symbol, name, "mm", size, Origin.TABLE)
    thinnest = screw.minor.nominal if spec.handle else floor(screw.minor.nominal + screw.minor.lower)
    calc.record("d_rated", "diameter of the core, or of a plain end", "mm", thinnest, Origin.CALCULATED)
    calc.read("lift", "lift", "mm", spec, "lift")
    calc.record("l", "free length", "mm", spec.free_length or 1.3 * spec.lift, origin_of(spec, "free_length"))
    calc.warn_if(calc["l"] < spec.lift, lambda: "The free_length is less than the lift; is the screw guided?")
    radius = screw.major.nominal / 2 if spec.collar_radius is None else spec.collar_radius
    calc.record("r_collar", "radius of the collar's friction", "mm", radius, origin_of(spec, "collar_radius"))
    for symbol, name, unit, block, key in (
        ("k_end", "buckling length over free length", "", spec, "end_factor"),
        ("mu", "friction in the thread", "", spec, "friction"),
        ("mu_collar", "friction at the collar", "", spec, "collar_friction"),
        ("R_e", "yield strength of the screw", "MPa", spec.screw, "yield_strength"),
        ("sigma_perm", "permissible stress of the screw", "MPa", spec.screw, "permissible_stress"),
        ("sigma_nut", "permissible stress of the nut", "MPa", spec.nut, "permissible_stress"),
        ("p_perm", "permissible pressure on the flanks", "MPa", spec.nut, "permissible_pressure"),
    ):
        calc.read(symbol, name, unit, block, key)
    calc.run(
        jack.lead_angle,
        jack.friction_angle,
        jack.thread_efficiency,
        jack.jack_efficiency,
        jack.slenderness,
        jack.buckling_factor,
        jack.buckling_load,
    )
    if spec.self_locking:
        remedy = "take a finer pitch, or add a brake and `self_locking: false`"
        calc.require(
            "self-locking: lead angle", degrees(calc["gamma"]), degrees(calc["rho_prime"]), "deg", remedy, at_most=True
        )


def _find_load(conditions: Conditions, calc: Calculation, load: Load) -> None:
    calc.section("Duty")
    record_speeds(calc, conditions, load)
    find_torques(calc, load, lambda _: None)
    for symbol in ("L_h", "n_2", "T_2"):
        calc.hide(symbol)
    calc.run(jack.load_force, jack.design_load)


def _size_nut_and_handle(calc: Calculation, spec: ScrewJackStage, conditions: Conditions) -> None:
    """For the heaviest load, and no thinner than can be made."""
    trial, (pitch, d_2, D_4) = calc.trial(), (calc.number(symbol) for symbol in ("travel_per_rev", "d_2", "D_4"))
    Q = wheels.most_needed(calc, conditions, partial(_find_load, conditions), "Q") if conditions.duty else 0
    trial.record("Q", "", "N", Q, Origin.CALCULATED)
    trial.run(jack.least_height, jack.least_nut)
    calc.section("Nut")
    height = spec.nut.height or ceil(max(2 * d_2, trial.number("H_min")))
    calc.record("H", "height of the nut", "mm", height, origin_of(spec.nut, "height"))
    calc.advise(
        height > 3 * d_2, lambda: "The threads of so high a nut do not share the load evenly; take a larger screw."
    )
    calc.advise(height < 1.2 * d_2, lambda: f"So low a nut guides the screw poorly; {2 * d_2:g} mm is usual.")
    wall, strength = max(2, pitch / 2, 0.08 * D_4), calc.number("sigma_nut")
    outside = ceil(max(trial.number("D_nut_min"), D_4 + 2 * wall))
    flange = ceil(max(sqrt(4 * Q / (pi * 0.8 * strength) + outside**2), outside + 2 * wall))
    thickness = min(ceil(max(Q / (pi * outside * 0.65 * strength), 1.5 * wall)), 0.6 * height)
    for symbol, name, size in (
        ("D_nut", "nut's diameter", outside),
        ("D_flange", "flange's diameter", flange),
        ("h_flange", "flange's height", thickness),
    ):
        calc.record(symbol, name, "mm", size, Origin.CALCULATED, "What S_nut needs, and no less than can be made.")
    if spec.handle:
        calc.read("sigma_handle", "permissible stress of the handle", "MPa", spec, "handle_stress")
        torque = Q * pitch / (2000 * pi * calc.number("eta_z"))
        least = float(jack.least_handle(1, torque, calc["sigma_handle"]))
        calc.record(
            "d_handle", "diameter of the handle", "mm", ceil(max(least, 0.3 * d_2)), Origin.CALCULATED, "Rounded up."
        )


def _rate_load(spec: ScrewJackStage, conditions: Conditions, calc: Calculation, load: Load) -> None:
    _find_load(conditions, calc, load)
    calc.section("Rating")
    calc.run(
        jack.least_core,
        jack.compressive_stress,
        jack.equivalent_stress,
        jack.buckling_safety,
        jack.least_height,
        jack.flank_pressure,
        jack.nut_safety,
    )
    calc.require(
        "buckling safety",
        calc["S_buckling"],
        spec.rating.min_safety,
        "",
        "take a larger thread, or guide the screw's end",
    )
    calc.require(
        "screw safety", calc["sigma_perm"] / calc["sigma_v"], 1, "", "take a larger thread or a stronger steel"
    )
    calc.require(
        "flank pressure safety", calc["p_perm"] / calc["p_flank"], 1, "", "raise nut.height, or take a larger thread"
    )
    calc.require("nut safety", calc["S_nut"], 1, "", "raise nut.height, or take a stronger material")
    if spec.handle:
        calc.read("F_hand", "force of the hand", "N", spec, "hand_force")
        calc.read("p_ground", "permissible pressure on the ground", "MPa", spec, "ground_pressure")
        calc.run(jack.handle_length, jack.least_handle, jack.base_diameter)
        calc.require("handle safety", (calc["d_handle"] / calc["d_handle_min"]) ** 3, 1, "", "raise handle_stress")
        calc.warn_if(
            calc["L_handle"] > 1000,
            lambda: "The handle is over 1 m long; a thrust bearing would lower collar_friction.",
        )
    sliding = pi * calc.number("d_2") * calc.number("n_1") / 60000
    calc.warn_if(
        sliding > FAST_SLIDING and not spec.nut.gives("permissible_pressure"),
        lambda: f"The flanks slide at {sliding:.2g} m/s; the default nut.permissible_pressure is that of a hand jack.",
    )


def _parts(
    calc: Calculation, spec: ScrewJackStage, threads: tuple[Thread, Thread], profiles: Profiles
) -> tuple[Screw, Nut]:
    d, pitch, height = calc.number("d"), calc.number("travel_per_rev"), calc.number("H")
    handle = calc.number("d_handle") if spec.handle else 0
    if handle:
        head = Size(ceil(max(1.4 * d, 2.2 * handle)), 0, 0), ceil(2 * handle)
    else:
        end = round(calc.number("d_rated"))
        head = toleranced(end, "k6", profiles, ""), 2 * end
    length = ceil(spec.lift + height + 2 * pitch)
    screw = Screw(
        threads[0], length, *head, handle, *wheels.material_of(spec.screw.material, "screw.material", profiles)
    )
    sizes = toleranced(calc.number("D_nut"), "h7", profiles, ""), calc.number("D_flange"), calc.number("h_flange")
    return screw, Nut(threads[1], height, *sizes, *wheels.material_of(spec.nut.material, "nut.material", profiles))
