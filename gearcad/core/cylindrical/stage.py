"""Checks one cylindrical stage, and hands on its dimensions."""

from gearcad.core.batch import Batch
from gearcad.core.calculation import Calculation
from gearcad.core.cylindrical.accuracy import find_tolerances
from gearcad.core.cylindrical.estimate import find_first_estimate
from gearcad.core.cylindrical.mesh import external_mesh
from gearcad.core.cylindrical.model import CylindricalPair
from gearcad.core.cylindrical.rating import rate
from gearcad.core.hands import find_hands
from gearcad.core.load import Conditions
from gearcad.core.results import StageResult
from gearcad.core.tooth_checks import check_diameter
from gearcad.design.cylindrical import CylindricalStage
from gearcad.design.stage import Hand

HEADLINE = (
    "z m_n beta a u x b d d_a d_f eps_alpha eps_beta k W_k j_n "
    "T_1 n_2 T_2 F_t eta_z K_A K_v K_Hbeta K_Halpha sigma_H S_H sigma_F S_F U_H U_F T_perm L_perm K_peak "
    "e_best K_Hbeta_e C_Hbeta_best C_beta_best K_Hbeta_C"
)


def check_stage(spec: CylindricalStage, conditions: Conditions) -> StageResult:
    calc = Calculation()
    mesh = external_mesh(calc, spec, conditions.profiles)
    check_diameter(calc, spec, *calc["d_a"])
    hands = find_hands(calc, [gear.hand for gear in spec.gears], Hand.RIGHT if spec.helix_angle else None)
    mesh.find_gauges()
    mesh.rate(conditions)
    if mesh.method:
        find_first_estimate(calc, conditions.profiles)
    model = CylindricalPair(tuple(map(mesh.gear, (0, 1), hands)), calc.number("a"), mesh.contact, mesh.accuracy)
    title = "double helical" if spec.herringbone else "helical" if spec.helix_angle else "spur"
    return mesh.finish(title, HEADLINE, model)


def rate_batch(batch: Batch, spec: CylindricalStage, conditions: Conditions) -> None:
    """The steps of `check_stage` that can fail a candidate."""
    mesh = external_mesh(batch, spec, conditions.profiles)
    check_diameter(batch, spec, *batch["d_a"])
    find_tolerances(batch, spec)
    rate(batch, spec, conditions, mesh.materials)
