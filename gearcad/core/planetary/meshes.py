"""The two meshes of a planetary stage, with what ISO 6336 changes in them."""

from math import floor
from typing import Any

from gearcad.core.calculation import Calculation
from gearcad.core.cylindrical import dynamic_factor, load_distribution
from gearcad.core.cylindrical.dimensions import relief_start
from gearcad.core.cylindrical.mesh import Mesh, external_mesh
from gearcad.core.formula import Array, formula
from gearcad.core.internal.mesh import internal_mesh
from gearcad.core.internal.root import external_stiffness
from gearcad.core.load import Conditions, load_cycles
from gearcad.core.maths import pair
from gearcad.core.planetary.teeth import coaxial_shifts
from gearcad.core.results import Origin
from gearcad.core.strength import REVERSED_BENDING
from gearcad.design.cylindrical import CylindricalStage, Gear, as_gear
from gearcad.design.planetary import PlanetaryRating, PlanetaryStage
from gearcad.design.profiles import Profiles
from gearcad.errors import bad_input


@formula("N_L", "", load_cycles.name)
def cycles_past_planets(n_1: Array, n_2: Array, L_h: Array, contacts: Array) -> Array:
    return 60 * pair(n_1, n_2) * L_h * contacts


@formula("m_red", "kg/mm")
def reduced_mass_at_the_sun(m_star_1: Array, m_star_2: Array, contacts_1: Array) -> Array:
    return m_star_1 * m_star_2 / (m_star_1 + contacts_1 * m_star_2)


@formula("m_red", "kg/mm")
def reduced_mass_at_the_ring(m_star_1: Array) -> Array:
    """The ring counts as endlessly heavy."""
    return m_star_1


@formula("c_th", "N/(mm*um)", dynamic_factor.theoretical_single_stiffness.name)
def stiffness_with_small_planet(z_n_1: Array, z_n_2: Array, x_1: Array, x_2: Array) -> Array:
    """The formula for an external pair, whose pinion is the planet."""
    return external_stiffness(z_n_2, z_n_1, x_2, x_1)


@formula("f_sh", "um", load_distribution.deflection_misalignment.name)
def twist_of_the_sun(F_m: Array, b_H: Array, contacts_1: Array, d_1: Array) -> Array:
    """As method C for a pinion between its bearings, with the 0.7 that is its twist taken once for each planet."""
    return 0.023 * F_m / b_H * (0.7 * contacts_1 + 0.3) * (b_H / d_1) ** 2


@formula("d_Ca", "mm", relief_start.name, working=True)
def relief_in_the_ring(
    d_Ca_planet: Array, rho_Nf_2: Array, p_bt: Array, g_alpha: Array, d_b_2: Array, C_a_2: Array, d_a_2: Array
) -> Array:
    """The planet keeps the relief of the sun's mesh."""
    return pair(d_Ca_planet, relief_start(rho_Nf_2, p_bt, g_alpha, d_b_2, C_a_2, d_a_2))


def find_meshes(spec: PlanetaryStage, profiles: Profiles) -> tuple[Mesh, Mesh]:
    """As far as their rating. The second takes the planet as the first has made it."""
    (sun, planet, ring), (a, x_planet) = spec.gears, coaxial_shifts(spec)
    width = next((gear.face_width for gear in (planet, sun, ring) if gear.face_width), None)
    planet_gear = as_gear(planet, profile_shift=x_planet, face_width=width, bore=planet.bore or _usual_bore(spec))
    calc = _calculation(("sun", "planet"), spec, profiles, [spec.planets, 1])
    calc.instead({dynamic_factor.reduced_mass: reduced_mass_at_the_sun})
    if spec.counts[1] < spec.counts[0]:
        calc.instead({dynamic_factor.theoretical_single_stiffness: stiffness_with_small_planet})
    if spec.planets > 1:
        calc.instead({load_distribution.deflection_misalignment: twist_of_the_sun})
    outer = external_mesh(calc, _pair(spec, 0, sun, planet_gear, a), profiles)
    outer.find_gauges()

    made = {"profile_shift": calc.number("x", 1), "tip_diameter": calc.number("d_a", 1)}
    inner_calc = _calculation(("planet", "ring"), spec, profiles, [1, spec.planets])
    inner_calc.instead({dynamic_factor.reduced_mass: reduced_mass_at_the_ring, relief_start: relief_in_the_ring})
    inner_calc.record("d_Ca_planet", relief_start.name, "mm", calc["d_Ca_2"], Origin.CALCULATED, working=True)
    inner_calc.settle("A_sn_ei1", calc["A_sn_ei2"], "As in the sun's mesh.")
    inner = internal_mesh(inner_calc, _pair(spec, 1, as_gear(planet_gear, **made), ring.signed, -a), ring, profiles)
    return outer, inner


def _usual_bore(spec: PlanetaryStage) -> float:
    """Half the diameter, or what leaves a full rim."""
    z = spec.counts[1]
    bore = spec.normal_module * max(0.2 * z, min(0.5 * z, z - 9.5))
    return floor(bore) if bore >= 3 else round(bore, 1) or 0.05


def _calculation(roles: tuple[str, str], spec: PlanetaryStage, profiles: Profiles, contacts: list[int]) -> Calculation:
    calc = Calculation(roles)
    calc.instead({load_cycles: cycles_past_planets})
    calc.section("Gear data")
    calc.record("contacts", "meshes that a flank passes in one turn", "", contacts, Origin.CALCULATED, working=True)
    return calc


def _pair(spec: PlanetaryStage, mesh: int, first: Gear, second: Gear, distance: float) -> CylindricalStage:
    rating: PlanetaryRating = spec.rating
    own: dict[str, Any] = {symbol: _of_mesh(figures, mesh) for symbol, figures in rating.factors if figures}
    rating = rating.model_copy(update={"factors": rating.factors.model_copy(update=own)})
    return spec.as_pair(first, second, centre_distance=distance, rating=rating)


def _of_mesh(figures: tuple[float, ...], mesh: int) -> tuple[float, ...]:
    start, count = {1: (0, 1), 2: (mesh, 1), 3: (mesh, 2), 4: (2 * mesh, 2)}[len(figures)]
    return figures[start : start + count]


def refuse_pairs_of_factors(spec: PlanetaryStage, calc: Calculation) -> None:
    """Two figures are one for each mesh, which no one means by the factor of a gear."""
    for symbol, figures in spec.rating.factors:
        if symbol in ("K_A", "K_gamma") and len(set(figures or ())) > 1:
            raise bad_input(f"rating.factors.{symbol}", "is one value for the stage; give a single number")
        if figures and len(figures) == len(set(figures)) == 2 and symbol in calc.values and calc[symbol].ndim:
            raise bad_input(
                f"rating.factors.{symbol}", "belongs to a gear; give three figures, for sun, planet and ring"
            )


def assume_factors(meshes: tuple[Mesh, Mesh], planets: int, conditions: Conditions) -> None:
    table = conditions.profiles["planetary"]["mesh_load_factors"]
    note = f"For {planets} planets, with a sun or ring that is free to centre itself."
    for mesh, factors in zip(meshes, ([1, REVERSED_BENDING], [REVERSED_BENDING, 1]), strict=True):
        if not conditions.reversing:
            mesh.calc.assume("Y_M", factors, "A planet's teeth bend both ways.")
        mesh.calc.assume("K_gamma", table[min(planets, max(table))], note)
        if planets > max(table) and not mesh.calc.is_given("K_gamma"):
            mesh.calc.warn(f"The table of K_gamma ends at {max(table)} planets; give it in rating.factors.")
