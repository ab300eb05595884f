"""The load rating of a pair to ISO 6336, step by step, and the limits of that method."""

from collections.abc import Sequence
from functools import partial

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.capacity import rate_duty
from gearcad.core.conditions import record_conditions
from gearcad.core.cylindrical import load_distribution
from gearcad.core.cylindrical.dynamic_factor import find_dynamic_factor
from gearcad.core.cylindrical.face_load import Face, find_face_load, recommend
from gearcad.core.cylindrical.forces import find_forces_and_losses
from gearcad.core.cylindrical.geometry import is_ring
from gearcad.core.cylindrical.load_distribution import find_face_load_factors, find_transverse_load_factors
from gearcad.core.cylindrical.pitting import rate_pitting
from gearcad.core.cylindrical.root import FindSection, find_generated_section, rate_root
from gearcad.core.dynamics import warn_of_resonance
from gearcad.core.load import Conditions, Load, find_torques
from gearcad.core.materials import Material, warn_of_speed
from gearcad.core.peak import StaticTeeth
from gearcad.core.results import Origin
from gearcad.core.running_in import record_running_in
from gearcad.core.spectrum import Method
from gearcad.core.strength import check_safeties, fatigue_modes
from gearcad.design.cylindrical import CylindricalStage, HelixModification
from gearcad.errors import bad_input


def rate(
    calc: Calculation,
    spec: CylindricalStage,
    conditions: Conditions,
    materials: Sequence[Material],
    find_section: FindSection = find_generated_section,
) -> str:
    """Returns the name of the method."""
    rating, name = spec.rating, f"ISO 6336:{spec.rating.edition}"
    if rating.compensating_relief and not any(gear.tip_relief for gear in spec.gears):
        raise bad_input("rating.compensating_relief", "needs a tip_relief; give one, or remove this key")
    calc.setting("rating method", name, origin_of(rating, "edition"))
    face = Face(calc, spec, conditions.alignment) if conditions.alignment else None
    steps = partial(_rate_load, spec, conditions, materials, face, find_section)
    listed = "n_1 T_1 L_h N_L K_v K_Hbeta sigma_H sigma_F"
    method = Method(steps, fatigue_modes(materials, rating, {"": True}), listed=listed)
    rate_duty(calc, method, conditions, StaticTeeth(materials))
    if face and conditions.finds_capacity:
        recommend(calc, calc.face_load)
    _warn_of_unused_keys(calc, spec, face is not None)
    return name


def _rate_load(
    spec: CylindricalStage,
    conditions: Conditions,
    materials: Sequence[Material],
    face: Face | None,
    find_section: FindSection,
    calc: Calculation,
    load: Load,
) -> None:
    rating, profiles = spec.rating, conditions.profiles
    record_conditions(calc, conditions, load, materials, rating)
    calc.record("K_gamma", "mesh load factor", "", 1, Origin.TABLE, "1 for a single mesh.")
    find_torques(calc, load, find_forces_and_losses)

    calc.section("Stiffness and dynamic factor (ISO 6336-1, method B)")
    profile_running_in = record_running_in(calc, materials, profiles, "profile")
    find_dynamic_factor(calc, profile_running_in)
    calc.section(f"Face load factors ({'in slices, on the real shafts' if face else 'ISO 6336-1, method C'})")
    helix_running_in = record_running_in(calc, materials, profiles, "helix")
    calc.run(load_distribution.mean_tangential_load)
    if face:
        find_face_load(calc, face, helix_running_in)
    else:
        find_face_load_factors(calc, spec, conditions, helix_running_in)
    calc.run(load_distribution.face_load_exponent, load_distribution.root_face_load_factor)
    calc.section("Transverse load factors (ISO 6336-1, method B)")
    find_transverse_load_factors(calc, spec, profile_running_in)
    calc.section("Pitting (ISO 6336-2, method B)")
    rate_pitting(calc, rating, materials)
    calc.section("Tooth root (ISO 6336-3, method B)")
    rate_root(calc, rating, materials, find_section)

    check_safeties(calc)
    _warn_of_limits(calc, spec)
    warn_of_speed(calc, materials, "v")


def _warn_of_limits(calc: Calculation, spec: CylindricalStage) -> None:
    calc.warn_outside("alpha_n", 15, 25, "ISO 6336")
    calc.warn_outside("beta", 0, 30, "ISO 6336")
    calc.shun_outside("eps_alpha", 1, 2.5, "ISO 6336")
    if not is_ring(calc, 1):
        calc.shun_outside("x_sum", -0.5, 2, "the stiffness formula")
    calc.shun_outside("q_s", 1, 8, "the formula for Y_S")
    calc.warn_outside("Rz_root", 0, 40, "the formula for Y_RrelT")
    calc.warn_outside("nu_40", 10, 500, "the formula for Z_L", "no credit is given for a thicker oil")
    calc.warn_outside("v", 1, 100, "ISO 6336-2", "wear or scuffing may decide, and neither is rated")
    if not (calc.is_given("Z_B") and calc.is_given("Z_D")):
        calc.shun(
            calc["eps_alpha"] > 2,
            lambda: "With a transverse contact ratio above 2, Z_B and Z_D are outside their formula's range.",
        )
    warn_of_resonance(calc, calc["N_S"])
    if not (calc.is_given("K_Hbeta") or calc.is_side_case or "shaft_tilt" in calc.values):
        calc.advise(
            calc["K_Hbeta"] > 2,
            lambda: (
                f"K_Hbeta = {calc.number('K_Hbeta'):.2f}: only part of the face carries load. "
                "A narrower face, a finer accuracy or a helix modification would even it."
            ),
        )
    deflection, relief = calc["w_t"] / calc["c_prime"], calc["C_a"].max()
    if spec.rating.compensating_relief and not calc.is_side_case:
        calc.advise(
            (relief < 0.5 * deflection) | (relief > 2 * deflection),
            lambda: (
                f"A tip relief of {relief:g} um does not match the teeth's deflection of {deflection:.0f} um, "
                "as compensating_relief claims; K_Halpha and K_Falpha are then too low."
            ),
        )


def _warn_of_unused_keys(calc: Calculation, spec: CylindricalStage, on_shafts: bool) -> None:
    rating, modelled = spec.rating, any(gear.crowning or gear.helix_correction for gear in spec.gears)
    if on_shafts:
        unused = [key for key in ("pinion_shaft", "helix_modification", "favourable_contact") if rating.gives(key)]
        unused += [f"factors.{symbol}" for symbol in ("F_betax",) if rating.factors.gives(symbol)]
        for key in unused:
            calc.warn(f"rating.{key} is not used: K_Hbeta comes from the real shafts.")
        if spec.herringbone:
            calc.warn("One shaft of a double helical pair must float along its axis; the bearings here locate both.")
    elif rating.helix_modification is not HelixModification.NONE and not modelled:
        calc.warn(
            "The rating counts on a helix modification that the solids lack; give its crowning or helix_correction."
        )
    elif rating.helix_modification is HelixModification.NONE and modelled:
        calc.warn(
            "The helix modification is modelled, but K_Hbeta ignores it; add `shafts`, or rating.helix_modification."
        )
    if rating.temperature_difference and not on_shafts:
        calc.warn("rating.temperature_difference is not used: it needs `shafts`.")
