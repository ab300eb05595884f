"""The checked dimensions that solids and drawings are made from. Lengths in mm, angles in radians."""

from dataclasses import dataclass
from math import pi

from gearcad.core.cylindrical.inspection import Measurable
from gearcad.core.cylindrical.modification import LeadModification
from gearcad.core.cylindrical.tooth_form import ToothForm
from gearcad.core.fits import Size
from gearcad.core.layout import Body, shift
from gearcad.core.materials import Material
from gearcad.core.mounting import Bore, BoredHub
from gearcad.design.cylindrical import HelixModification, Web
from gearcad.design.stage import Hand, Hub


@dataclass(frozen=True)
class CylindricalGear:
    role: str
    form: ToothForm  # at the mean of the thickness allowances
    tip: Size
    hand: Hand | None  # of a double helical gear: that of the helix at z = 0
    twist: float  # turn of the teeth per mm along +z
    helices: int
    helix_width: float
    gap: float
    gap_diameter: float
    bore: Bore | None
    hub: Hub | None
    web: Web | None
    material: Material
    measurable: Measurable
    tip_relief: tuple[float, float]  # its depth in um, and the radius at which it starts
    modification: LeadModification

    @property
    def width(self) -> float:
        """Over the teeth, with any gap."""
        return self.helices * self.helix_width + self.gap

    @property
    def length(self) -> float:
        return self.hub.length if self.hub else self.width

    def bored_hub(self, torque: str) -> BoredHub:
        return BoredHub(self.bore, self.length, self.material.yield_strength, torque)


@dataclass(frozen=True)
class Contact:
    working_pressure_angle: float
    active_root_rolls: tuple[float, ...]  # where it starts on each flank, as lengths of roll


@dataclass(frozen=True)
class Accuracy:
    standard: str
    is_within_standard: bool
    helix_modification: HelixModification  # that the rating counts on, and that no key gives an amount


@dataclass(frozen=True)
class CylindricalPair:
    gears: tuple[CylindricalGear, ...]
    centre_distance: float
    contact: Contact
    accuracy: Accuracy

    @property
    def hubs(self) -> dict[str, BoredHub]:
        return {gear.role: gear.bored_hub(f"T_{n}") for n, gear in enumerate(self.gears, 1)}

    @property
    def bodies(self) -> dict[str, Body]:
        """The wheel stands on +X with its face centred on the pinion's, and a tooth space facing a tooth."""
        pinion, wheel = self.gears
        beside, z = shift(self.centre_distance, 0, (pinion.width - wheel.width) / 2), wheel.form.z
        return {
            pinion.role: Body(shift(), pinion.tip.nominal / 2, pinion.length, 1),
            wheel.role: Body(beside, wheel.tip.nominal / 2, wheel.length, -pinion.form.z / z, pi + pi / z),
        }
