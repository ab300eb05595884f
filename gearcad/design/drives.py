"""The keys of belt, chain and friction stages."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Self

from pydantic import Field, model_validator

from gearcad.design.cylindrical import Web
from gearcad.design.fields import Distance, Length, Safety, Spec, Text, key_error, number
from gearcad.design.stage import Mounting, Stage, factors_model

Efficiency = Annotated[float, number("", 0.3, 1), Field(description="Power out over power in")]
Slip = Annotated[float, number("percent", 0, 10), Field(description="By which the driven wheel lags")]
Friction = Annotated[float, number("", 0.005, 1.5)]
WheelDiameter = Annotated[float, number("mm", 5, 10_000)]


class WheelKeys(Mounting):
    """Keys of one wheel, which may also stand on the stage and then hold for both."""

    material: Text | None = Field(None, description="For the drawing; EN-GJL-250 if left out, or C45 for a sprocket")


class Wheel(WheelKeys):
    diameter: WheelDiameter = Field(description="On which the belt or the mate runs; of a V-belt, the datum diameter")
    web: Web | None = Field(None, description="A web between rim and hub; needs `hub`")


class Sprocket(WheelKeys):
    teeth: Annotated[int, number("", 9, 150, whole=True)] = Field(description="Number of teeth")


class WheelStage(WheelKeys, Stage):
    """Two wheels on parallel axes."""

    open_keys: ClassVar[dict[str, Any]]  # stand-ins for what a search chooses

    @property
    def wheels(self) -> tuple[Any, Any]:
        first, second = (self.with_shared_keys(getattr(self, role)) for role in ("driving", "driven"))
        return first, second

    def ratio_of(self, driving: Any, driven: Any) -> Any:
        """With these diameters or teeth."""
        return driven / driving / (1 - getattr(self, "slip", 0) / 100)

    @property
    def ratio(self) -> float:
        return self.ratio_of(*(getattr(wheel, "teeth", 0) or wheel.diameter for wheel in self.wheels))

    @classmethod
    def stand_ins(cls, given: Callable[[str], Any]) -> dict[str, Any]:
        return {key: value for key, value in cls.open_keys.items() if not given(key.removesuffix(".name"))}


_DIAMETERS = {"driving.diameter": 100, "driven.diameter": 100}
if TYPE_CHECKING:
    VBeltFactors = Spec
    ChainFactors = Spec
    ServiceFactor = Spec
else:
    VBeltFactors = factors_model(
        "VBeltFactors", from_one="K_A", P_belt=("kW", 0.001, 100), k_L=("", 0.5, 1.5), k_phi=("", 0.3, 1)
    )
    ChainFactors = factors_model(
        "ChainFactors",
        from_one="K_A",
        F_B=("N", 500, 1e7),
        q=("kg/m", 0.01, 200),
        A=("mm^2", 1, 1e5),
        p_perm=("MPa", 1, 200),
        K_e=("", 0.5, 10),
        P_roller=("kW", 1e-4, 1e4),
        P_plate=("kW", 1e-4, 1e4),
    )
    ServiceFactor = factors_model("ServiceFactor", from_one="K_A")


class VBeltRating(Spec):
    factors: VBeltFactors = Field(VBeltFactors(), description="By symbol, such as a maker's P_belt in kW")


class VBeltStage(WheelStage):
    section: Text = Field(description="Z, A, B, C, D or E")
    belts: Annotated[int, number("", 1, 30, whole=True)] | None = Field(
        None, description="How many; as many as the duty needs if left out"
    )
    centre_distance: Length | None = Field(
        None, description="As wished; it moves to the nearest standard length. The sum of the diameters if left out"
    )
    length: Length | None = Field(None, description="The belt's datum length, instead of the centre distance")
    slip: Slip = 1
    efficiency: Efficiency = 0.95
    driving: Wheel = Field(description="The pulley at the input")
    driven: Wheel = Field(description="The pulley at the output")
    rating: VBeltRating = Field(VBeltRating(), description="Options of the rating")

    open_keys: ClassVar[dict[str, Any]] = {"section": "A", **_DIAMETERS}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.at_most_one("centre_distance", "length")
        return self


class FlatBelt(Spec):
    name: Text | None = Field(None, description="From the table, such as polyamide A3; or give the next four keys")
    thickness: Length | None = Field(None, description="Of the belt")
    density: Annotated[float, number("kg/m^3", 300, 9000)] | None = Field(None, description="Of the belt")
    friction: Friction | None = Field(None, description="Between belt and pulley")
    permissible_stress: Annotated[float, number("MPa", 0.1, 2000)] | None = Field(
        None, description="For tension and bending together"
    )
    bending_modulus: Annotated[float, number("MPa", 1, 300_000)] = Field(
        140, description="Of a belt that is not from the table; the default is that of rubberised fabric"
    )

    @classmethod
    def from_short_form(cls, raw: Any) -> Any:
        return {"name": raw} if isinstance(raw, str) else raw

    @model_validator(mode="after")
    def _complete(self) -> Self:
        for key in ("thickness", "permissible_stress", "bending_modulus"):
            self.at_most_one("name", key)
        for key in () if self.name else ("thickness", "density", "friction", "permissible_stress"):
            if not self.gives(key):
                raise key_error(key, "is missing; take it from the belt's maker, or give a `name` from the table")
        return self


class ServiceRating(Spec):
    factors: ServiceFactor = Field(ServiceFactor(), description="By symbol")


class FlatBeltStage(WheelStage):
    belt: FlatBelt = Field(description="A name or a block")
    width: Length | None = Field(None, description="Of the belt; the standard one that the duty needs if left out")
    centre_distance: Length | None = Field(None, description="Twice the sum of the diameters if left out")
    crossed: bool = Field(False, description="The belt crosses, and the output turns the other way")
    initial_stress: Annotated[float, number("MPa", 0.1, 1000)] | None = Field(
        None, description="At rest; if left out, 1.8, or the full tension of a belt from the table"
    )
    crown: Distance | None = Field(None, description="Of both pulleys; by their diameters if left out")
    slip: Slip = 1
    efficiency: Efficiency = 0.96
    driving: Wheel = Field(description="The pulley at the input")
    driven: Wheel = Field(description="The pulley at the output")
    rating: ServiceRating = Field(ServiceRating(), description="Options of the rating")

    open_keys: ClassVar[dict[str, Any]] = {"belt.name": "polyamide A3", **_DIAMETERS}


class ChainRating(Spec):
    min_safety: Safety = Field(5, description="Against breaking")
    max_frequency: Annotated[float, number("", 0.1, 1000)] | None = Field(
        None, description="The maker's limit of v/L, per second; not checked if left out"
    )
    factors: ChainFactors = Field(ChainFactors(), description="By symbol, such as a maker's F_B in N or p_perm in MPa")


class ChainStage(WheelStage):
    chain: Text = Field(description="To ISO 606, with its strands, such as 12B-2")
    centre_distance: Length | None = Field(
        None, description="As wished; it moves to an even number of links. 40 pitches if left out"
    )
    links: Annotated[int, number("", 10, 5000, whole=True)] | None = Field(
        None, description="Instead of the centre distance"
    )
    efficiency: Efficiency = 0.97
    driving: Sprocket = Field(description="The sprocket at the input")
    driven: Sprocket = Field(description="The sprocket at the output")
    rating: ChainRating = Field(ChainRating(), description="Options of the rating")

    open_keys: ClassVar[dict[str, Any]] = {"chain": "16B-1", "driving.teeth": 19, "driven.teeth": 19}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.at_most_one("centre_distance", "links")
        return self


class FrictionStage(WheelStage):
    friction: Friction = Field(description="Between the wheels; gearcad has no table of it")
    permissible_pressure: Annotated[float, number("MPa", 0.001, 500)] = Field(
        description="k_0, the limit of Stribeck's pressure F_n/(2 rho b); gearcad has no table of it"
    )
    width: Length | None = Field(None, description="Of plain wheels; 0.3 of the centre distance if left out")
    grooves: Annotated[int, number("", 0, 20, whole=True)] = Field(0, description="In the driving wheel; 0 for plain")
    groove_angle: Annotated[float, number("deg", 20, 90)] = Field(30, description="Between a groove's flanks")
    groove_depth: Length | None = Field(
        None, description="Over which the flanks touch; 0.04 of the smaller diameter if left out"
    )
    slip_safety: Annotated[float, number("", 1, 10)] = Field(1.5, description="1.4 to 2 is usual")
    slip: Slip = 1
    efficiency: Efficiency = 0.95
    driving: Wheel = Field(description="The wheel at the input")
    driven: Wheel = Field(description="The wheel at the output")
    rating: ServiceRating = Field(ServiceRating(), description="Options of the rating")

    open_keys: ClassVar[dict[str, Any]] = _DIAMETERS

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key in ("width",) if self.grooves else ("groove_angle", "groove_depth"):
            if self.gives(key):
                remedy = "follows from the grooves; remove it" if self.grooves else "needs `grooves`; add them"
                raise key_error(key, remedy)
        return self
