"""Checks a pinion in a ring, and hands on its dimensions."""

from dataclasses import replace

from gearcad.core.calculation import Calculation
from gearcad.core.hands import find_hands
from gearcad.core.internal.mesh import SIGNS, internal_mesh, ring_gear, unsigned
from gearcad.core.internal.model import InternalPair
from gearcad.core.load import Conditions
from gearcad.core.results import StageResult
from gearcad.core.tooth_checks import check_diameter
from gearcad.design.internal import InternalStage
from gearcad.design.stage import Hand

HEADLINE = (
    "z m_n beta a u x b d d_a d_f D_ring eps_alpha eps_beta D_M M_dK j_n "
    "T_1 n_2 T_2 F_t eta_z K_A K_v K_Hbeta K_Halpha sigma_H S_H sigma_F S_F U_H U_F T_perm L_perm "
    "K_peak"
)


def check_stage(spec: InternalStage, conditions: Conditions) -> StageResult:
    calc, (pinion, ring) = Calculation(("pinion", "ring")), spec.gears
    mesh = internal_mesh(calc, spec.mesh, ring, conditions.profiles)
    check_diameter(calc, spec, calc["D_ring"])
    hand, _ = find_hands(calc, [pinion.hand, None], Hand.RIGHT if spec.helix_angle else None)
    mesh.rate(conditions)
    model = InternalPair(mesh.gear(0, hand), ring_gear(mesh, hand), -calc.number("a"), mesh.contact, mesh.accuracy)
    signed = mesh.finish(f"internal {'helical' if hand else 'spur'}", HEADLINE, model)
    return replace(unsigned(signed), meshes=(replace(signed, title="the mesh", legend=SIGNS),))
