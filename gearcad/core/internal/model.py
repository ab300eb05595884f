"""The checked dimensions of a ring and its pinion. Lengths in mm, and all positive."""

from dataclasses import dataclass

from gearcad.core.cylindrical.inspection import Measurable
from gearcad.core.cylindrical.model import Accuracy, Contact, CylindricalGear
from gearcad.core.fits import Size
from gearcad.core.internal.ring_form import RingForm
from gearcad.core.layout import Body, shift
from gearcad.core.materials import Material
from gearcad.core.mounting import BoredHub
from gearcad.design.stage import Hand


@dataclass(frozen=True)
class RingGear:
    """At mid-face, a tooth space is centred on +X."""

    form: RingForm  # at the mean of the thickness allowances
    tip: Size
    outside: Size
    hand: Hand | None
    twist: float
    width: float
    material: Material
    measurable: Measurable
    tip_relief: tuple[float, float]
    role: str = "ring"


@dataclass(frozen=True)
class InternalPair:
    pinion: CylindricalGear
    ring: RingGear
    centre_distance: float
    contact: Contact  # with the ring's roll negative
    accuracy: Accuracy

    @property
    def hubs(self) -> dict[str, BoredHub]:
        return {self.pinion.role: self.pinion.bored_hub("T_1")}

    @property
    def bodies(self) -> dict[str, Body]:
        """They mesh on +X."""
        pinion, ring = self.pinion, self.ring
        around = shift(-self.centre_distance, 0, (pinion.width - ring.width) / 2)
        return {
            pinion.role: Body(shift(), pinion.tip.nominal / 2, pinion.length, 1),
            ring.role: Body(around, ring.outside.nominal / 2, ring.width, pinion.form.z / ring.form.z),
        }
