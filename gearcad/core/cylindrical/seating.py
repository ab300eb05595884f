"""A cylindrical pair on its shafts."""

import numpy as np

from gearcad.core.cylindrical.model import CylindricalGear
from gearcad.core.formula import Array
from gearcad.core.results import StageResult
from gearcad.core.shafts.model import Seat, Seating

FULL_RIM = 1.2  # tooth depths, from which ISO 6336-3 takes no strength off


def _seat(stage: StageResult, index: int) -> Seat:
    gear: CylindricalGear = stage.model.gears[index]
    root, depth, module = stage.values["d_fE"][index], stage.values["h"][index], gear.form.m_n
    hub = [(gear.hub.diameter / 2, z) for z in (gear.width, gear.length)] if gear.hub else []
    return Seat(
        ends=(0, gear.length),
        teeth=(0, gear.width),
        root=gear.hub.diameter if gear.hub else root,
        core=root + 0.4 * module,
        reach=max(root / 2 - FULL_RIM * depth, 1e-9),
        module=module,
        material=gear.material.name,
        hub_strength=gear.material.yield_strength,
        outline=[(gear.tip.nominal / 2, 0), (gear.tip.nominal / 2, gear.width), *hub],
        hub_room=gear.gap_diameter - 1,
    )


def _mesh(stage: StageResult, turning: int) -> tuple[Array, Array]:
    pinion: CylindricalGear = stage.model.gears[0]
    radius, values = stage.values["d_w"][0] / 2, stage.values
    tangential = turning * values["F_tw"] * (-1 if stage.driver == pinion.role else 1)
    axial = -tangential * radius * pinion.twist if pinion.helices == 1 else 0
    return np.array([radius, 0, pinion.width / 2]), np.array([-values["F_rw"], tangential, axial])


SEATING = Seating(_seat, _mesh, parallel=True)
