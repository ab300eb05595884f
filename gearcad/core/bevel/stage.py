"""Checks one bevel stage, and hands on its dimensions."""

from collections.abc import Sequence

from gearcad.core.bevel import dimensions as dim
from gearcad.core.bevel import geometry
from gearcad.core.bevel.accuracy import find_accuracy
from gearcad.core.bevel.blank import find_blanks
from gearcad.core.bevel.estimate import find_first_estimate
from gearcad.core.bevel.forces import find_forces_and_losses
from gearcad.core.bevel.iso10300_2001 import rating as iso10300_2001
from gearcad.core.bevel.model import BevelGear, BevelPair, ToothLine
from gearcad.core.bevel.tool import check_mesh, find_tool, virtual_mesh
from gearcad.core.bevel.virtual_gears import find_virtual_gears
from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.capacity import rate_duty
from gearcad.core.conditions import record_conditions
from gearcad.core.fits import tip_size
from gearcad.core.hands import find_hands
from gearcad.core.load import Conditions, Load, find_torques
from gearcad.core.materials import Material, find_materials, warn_of_speed
from gearcad.core.peak import StaticTeeth
from gearcad.core.results import PEAK_LOADS, SHAFTS, Origin, StageResult, reaches
from gearcad.core.spectrum import Method
from gearcad.core.strength import fatigue_modes
from gearcad.core.surfaces import record_roughness
from gearcad.core.tooth_checks import check_diameter
from gearcad.design.bevel import BevelEdition, BevelStage
from gearcad.design.stage import Hand

EDITIONS = {BevelEdition.ISO_2001: (iso10300_2001.METHOD, iso10300_2001.rate, iso10300_2001.root_methods)}
HEADLINE = (
    "z m_mn m_et beta_m Sigma u x_he b R_e delta d_e d_ae mounting_distance eps_valpha eps_vbeta j_n "
    "T_1 n_2 T_2 F_mt eta_z K_A K_v K_Hbeta K_Halpha sigma_H S_H S_F_B1 S_F_B2 "
    "U_H U_F_B1 U_F_B2 T_perm L_perm K_peak"
)


def check_stage(spec: BevelStage, conditions: Conditions) -> StageResult:
    calc, gears, profiles = Calculation(), spec.gears, conditions.profiles
    calc.give_factors(spec.rating.factors)
    system = geometry.find_proportions(calc, spec, profiles["bevel"])
    hands = find_hands(calc, [gear.hand for gear in gears], None if spec.is_straight else Hand.LEFT)
    geometry.find_cones(calc, spec, system, profiles["bevel"])
    share = calc.number("b") / calc.number("R_e")
    calc.advise(not reaches(0.3, share), lambda: f"The face is {share:.2f} of the cone distance, where 0.3 is advised.")
    grade = find_accuracy(calc, spec, profiles)
    record_roughness(calc, [gear.roughness for gear in gears], [grade.grade] * 2)
    materials = find_materials(calc, [gear.material for gear in gears], profiles, calc.number("m_mn"))
    geometry.find_teeth(calc, spec, system, profiles["bevel"])
    find_tool(calc, spec)
    find_virtual_gears(calc)
    runs = check_mesh(calc)
    check_diameter(calc, spec, *calc["d_ae"])
    _find_chords(calc)
    blanks = find_blanks(calc, spec, profiles)

    method = ""
    if conditions.duty and runs:
        method = _rate(calc, spec, conditions, materials, hands[0])
        find_first_estimate(calc, profiles)
    elif conditions.duty:
        calc.warn("The load capacity is not rated, because the pair cannot run.")

    line = ToothLine(calc.number("R_m"), calc.number("beta_m"), calc.number("r_c0") if "r_c0" in calc.values else None)
    members = tuple(
        BevelGear(
            role=calc.roles[i],
            z=round(calc.number("z", i)),
            **{symbol: calc.number(symbol, i) for symbol in ("delta", "h_ae", "h_fe", "theta_a", "theta_f")},
            **{symbol: calc.number(symbol) for symbol in ("alpha_n", "R_e", "R_i")},
            module=calc.number("m_mn"),
            line=line,
            hand=hands[i],
            half_thickness=calc.number("s_mt", i) / calc.number("d_m", i),
            tool_radius=calc.number("rho_a0", i),
            crowning=calc.number("C_b0", i) / 1000,
            tip=tip_size(calc.number("d_ae", i), calc.number("m_mn"), profiles),
            blank=blanks[i],
            material=materials[i],
        )
        for i in (0, 1)
    )
    form = "straight" if spec.is_straight else "skew" if spec.skew else "spiral" if spec.spiral_angle else "Zerol"
    return calc.finish(
        spec.type,
        title=f"{form} bevel",
        method=method,
        not_rated=("scuffing", "wear", PEAK_LOADS, "thin rims", SHAFTS),
        headline=HEADLINE,
        model=BevelPair(members, calc.number("Sigma"), str(grade), virtual_mesh(calc, "m")),
    )


def _find_chords(calc: Calculation) -> None:
    calc.section("Inspection sizes")
    calc.run(dim.mean_chord, dim.mean_chord_height, dim.outer_chord, dim.outer_chord_height)
    for n, role in enumerate(calc.roles, 1):
        own = {symbol: f"{symbol}_{n}" for symbol in ("s_mn_chord", "s_e_chord", "T_s", "s_et", "s_mn")}
        calc.step(dim.mean_chord_limits, f"s_mn_chord_ei{n}", f"{role}'s mean chord, [upper, lower]", **own)
        calc.step(dim.outer_chord_limits, f"s_e_chord_ei{n}", f"{role}'s outer chord, [upper, lower]", **own)


def _rate(
    calc: Calculation, spec: BevelStage, conditions: Conditions, materials: Sequence[Material], hand: Hand | None
) -> str:
    name, rate_teeth, root_methods = EDITIONS[spec.rating.edition]
    calc.setting("rating method", name, origin_of(spec.rating, "edition"))
    # A pinion that is driven bears on its other flank.
    clockwise = (-1 if hand is Hand.RIGHT else 1) * (-1 if calc.driver else 1)

    def rate_load(calc: Calculation, load: Load) -> None:
        record_conditions(calc, conditions, load, materials, spec.rating)
        note = "1 where the spiral pushes the pinion away from the apex. Its turning is seen from its back."
        for turn, side in (("cw", clockwise), ("ccw", -clockwise)):
            calc.record(
                f"side_{turn}", f"thrust of the spiral, {turn}", "", side, Origin.CALCULATED, note, working=True
            )
        find_torques(calc, load, find_forces_and_losses)
        rate_teeth(calc, spec.rating, materials, conditions.profiles)
        warn_of_speed(calc, materials, "v_mt")

    modes = fatigue_modes(materials, spec.rating, root_methods(spec.rating))
    listed = "n_1 T_1 L_h N_L K_v sigma_H sigma_F_B1 sigma_F_B2"
    rate_duty(calc, Method(rate_load, modes, listed=listed), conditions, StaticTeeth(materials, notch="Y_Sa"))
    return name
