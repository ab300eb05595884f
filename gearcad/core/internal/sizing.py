"""The candidates for a pinion in a ring."""

from dataclasses import replace

import numpy as np

from gearcad.core.cylindrical import plain_sizing as plain
from gearcad.core.cylindrical.sizing import explain
from gearcad.core.formula import Array
from gearcad.core.internal.mesh import USUAL_RIM
from gearcad.core.sizing import space as sp
from gearcad.design.brief import OpenStage
from gearcad.design.internal import InternalStage
from gearcad.design.profiles import Profiles

Open = OpenStage[InternalStage]
RIM = 2 * (USUAL_RIM + 1.25)  # modules, from the reference diameter to the outside one


def _tooth_counts(stage: Open, profiles: Profiles) -> tuple[Array, Array]:
    table, (pinion, ring) = profiles["sizing"]["internal"], stage.spec.gears
    firsts = sp.counts(stage.fixed("pinion.teeth", pinion.teeth), *table["teeth"])
    return sp.all_pairs(firsts, sp.counts(stage.fixed("ring.teeth", ring.teeth), 30, firsts[-1] * table["ratios"][-1]))


def _space(stage: Open, z_1: Array, z_2: Array, profiles: Profiles) -> sp.Space:
    rows = plain.with_sizes(stage, {"z_1": z_1, "z_2": z_2}, "z_1", profiles)
    z_1, z_2, m = rows["z_1"], rows["z_2"], rows["m_t"]
    keys = {"pinion.teeth": z_1, "ring.teeth": z_2}
    if plain.is_unshifted(stage):
        keys |= {"pinion.profile_shift": rows["x"], "ring.profile_shift": -rows["x"]}
    diameters = m * (z_2 + RIM), m * np.sqrt(z_1**2 + (z_2 + RIM) ** 2 - z_2**2)
    space = plain.space_of(stage, rows, keys, z_2 / z_1, diameters, profiles)
    return replace(space, handicap=space.handicap * sp.handicap(profiles, z_1, z_2, False))


SIZER = sp.Sizer(_tooth_counts, 1, _space, None, plain.further_keys, plain.describe, plain.LIMITS, explain=explain)
