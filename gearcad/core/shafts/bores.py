"""Where no shaft is designed: whether a shaft and a key of a bore's size could carry its torque at all."""

from collections.abc import Iterator
from math import pi, sqrt

from gearcad.core.drives.model import ROLES
from gearcad.core.mounting import BoredHub, key_row
from gearcad.core.results import StageResult, reaches
from gearcad.core.shafts.rating import key_pressure, permitted_pressure
from gearcad.design.profiles import Profiles

STEEL = "C45"
SAFETY = 1.5  # against yielding, as a designed shaft has it


def warnings_of(stage: StageResult, role: str, hub: BoredHub, peak: float, profiles: Profiles) -> Iterator[str]:
    """`peak` is the factor on the nominal torque."""
    assert hub.bore is not None
    torque = abs(float(stage.record[hub.torque].amount)) * max(peak, float(stage.record["K_A"].amount))
    diameter, strength = hub.bore.size.nominal, profiles["shafts"]["steels"][STEEL]["yield"]
    role = f"{role} wheel" if role in ROLES else role
    keyway_depth, remedy = 0.0, "enlarge the bore, or cut the teeth on the shaft"
    if hub.bore.keyway:
        _, width, height, keyway_depth, _, _ = key_row(diameter, "", profiles)
        limit = permitted_pressure(hub.strength or profiles["shafts"]["coupling_strength"], strength, profiles)
        # The key's round ends may stand outside the hub.
        carried = limit / float(key_pressure(1, 1, diameter, hub.length + width, width, height, keyway_depth))
        if not reaches(carried, torque):
            yield (
                f"The key in the {role}'s bore of {diameter:g} mm carries about {carried:.3g} N*m, and not the "
                f"{torque:.4g} N*m that it gets; enlarge the bore, or lengthen the hub."
            )
    carried = pi * (diameter - keyway_depth) ** 3 / 16000 * strength / (sqrt(3) * SAFETY)
    if not reaches(carried, torque):
        yield (
            f"A shaft of {STEEL} in the {role}'s bore of {diameter:g} mm carries about {carried:.3g} N*m in torsion "
            f"alone, and not the {torque:.4g} N*m that it gets; {remedy}."
        )
