"""The checked dimensions of pulleys, sprockets and friction wheels. Lengths in mm, angles in radians."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt

from gearcad.core.drives.sprocket import ToothGap
from gearcad.core.fits import Size
from gearcad.core.layout import Body, shift
from gearcad.core.mounting import Bore, BoredHub
from gearcad.design.cylindrical import Web
from gearcad.design.stage import Hub

ROLES = ("driving", "driven")


@dataclass(frozen=True)
class Wheel:
    role: str
    diameter: float  # on which it runs
    rim: Sequence[tuple[float, float]]  # corners (radius, z) across its face; of a sprocket, those under its teeth
    bore: Bore | None
    hub: Hub | None
    web: Web | None
    material: str
    density: float
    crown: float = 0  # by which the middle of the face stands above its edges
    teeth: "Teeth | None" = None

    @property
    def width(self) -> float:
        return self.rim[-1][1]

    @property
    def length(self) -> float:
        return self.hub.length if self.hub else self.width

    @property
    def radius(self) -> float:
        return self.teeth.gap.tip_radius if self.teeth else max(radius for radius, _ in self.rim) + self.crown


@dataclass(frozen=True)
class Teeth:
    """Of a sprocket. A gap is centred on +X."""

    gap: ToothGap
    root: Size
    width: Size
    starts: Sequence[float]  # of each row, along the axis
    relief: float  # on each side, at the tips
    side_radius: float

    @property
    def relief_start(self) -> float:
        """The radius up to which the sides are flat."""
        return self.gap.tip_radius - sqrt(self.relief * (2 * self.side_radius - self.relief))


@dataclass(frozen=True)
class WheelPair:
    wheels: Sequence[Wheel]
    centre_distance: float
    turns: float  # of the driven wheel, for one of the driving one
    to_order: tuple[int, str, str] | None = None  # how many, of what, and its designation

    @property
    def hubs(self) -> dict[str, BoredHub]:
        return {
            wheel.role: BoredHub(wheel.bore, wheel.length, None, f"T_{n}") for n, wheel in enumerate(self.wheels, 1)
        }

    @property
    def bodies(self) -> dict[str, Body]:
        first, second = self.wheels
        beside = shift(self.centre_distance, 0, (first.width - second.width) / 2)
        return {
            first.role: Body(shift(), first.radius, first.length, 1),
            second.role: Body(beside, second.radius, second.length, self.turns),
        }
