"""A worm pair on its shafts. The worm is always cut on its own."""

from typing import Any

import numpy as np

from gearcad.core.formula import Array
from gearcad.core.results import StageResult
from gearcad.core.shafts.model import Gear, Seat, Seating, Shaft
from gearcad.core.worm.model import BRONZE_YIELD, WormPair

NECK = 1.0  # mm of shaft on each side that the worm's own drawing shows


def _seat(stage: StageResult, index: int) -> Seat:
    pair: WormPair = stage.model
    worm, wheel, root = pair.worm, pair.wheel, stage.values["d_f"][index]
    if index == 0:
        thread = worm.thread_start, worm.thread_start + worm.thread_length
        outline = [(worm.tip.nominal / 2, z) for z in thread]
        return Seat(thread, thread, root, root, 0, worm.module, worm.material.name, 0, outline, thrusts=True)
    ends, reach = (0, pair.bodies["wheel"].length), root / 2 - 1.5 * stage.values["h"][1]
    return Seat(
        ends, (0, wheel.width), root, root, reach, worm.module, wheel.material, BRONZE_YIELD, [], root - 2, thrusts=True
    )


def _mesh(stage: StageResult, turning: int) -> tuple[Array, Array]:
    values, wheel_turns = stage.values, turning * np.sign(stage.model.bodies["wheel"].turns)
    force = np.array([values["F_rm"], -wheel_turns * values["F_tm2"], -turning * values["F_tm1"]]) / values["K_A"]
    return np.array([values["a"] - values["d"][0] / 2, 0, 0]), force


def _integral_keys(shaft: Shaft, gear: Gear) -> dict[str, Any]:
    first, second = (bearing.support for bearing in shaft.bearings)
    necks = [shoulder.diameter for shoulder in shaft.shoulders if min(abs(np.array(gear.ends) - shoulder.z)) < 1e-6]
    return {
        "worm.shaft_diameter": min(necks),
        "worm.length": round(gear.ends[1] - gear.ends[0] + 2 * max(NECK, 2 * gear.seat.module), 6),
        "rating.bearing_span": round(second - first, 6),
        "rating.bearing_offset": round(abs(gear.middle - (first + second) / 2), 6),
    }


SEATING = Seating(_seat, _mesh, _integral_keys)
