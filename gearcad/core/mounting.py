"""Bore, keyway and hub, for every kind of gear."""

from dataclasses import dataclass
from math import hypot
from typing import Any

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.fits import Size, toleranced
from gearcad.design.cylindrical import Web
from gearcad.design.profiles import Profiles
from gearcad.design.stage import Hub, Mounting
from gearcad.errors import bad_input


@dataclass(frozen=True)
class Keyway:
    width: Size
    across: Size  # d + t_2, from the far side of the bore to the floor of the keyway


@dataclass(frozen=True)
class Bore:
    size: Size
    keyway: Keyway | None

    @classmethod
    def plain(cls, diameter: float) -> "Bore":
        return cls(Size(diameter, 0, 0), None)

    @property
    def radius(self) -> float:
        return self.size.nominal / 2

    @property
    def reach(self) -> float:
        """How far the hole reaches from the axis: to the corners of the keyway."""
        if self.keyway is None:
            return self.radius
        return hypot(self.keyway.across.nominal - self.radius, self.keyway.width.nominal / 2)


@dataclass(frozen=True)
class BoredHub:
    """Where a part hands its torque to a shaft."""

    bore: Bore | None
    length: float
    strength: float | None  # its yield strength; None where its material is not rated
    torque: str  # the symbol


def find_bore(calc: Calculation, spec: Mounting, role: str, profiles: Profiles) -> Bore | None:
    if spec.bore is None:
        if spec.keyway:
            raise bad_input(f"{role}.keyway", f"needs a bore; add `bore` to the {role}, or set `keyway: false`")
        return None
    if not spec.bore_fit[0].isupper():
        raise bad_input(f"{role}.bore_fit", f"a hole's class has capital letters; write {spec.bore_fit.upper()}")
    calc.setting(f"{role}'s bore fit", spec.bore_fit, origin_of(spec, "bore_fit"))
    size = toleranced(spec.bore, spec.bore_fit, profiles, f"{role}.bore_fit")
    return Bore(size, _keyway(spec.bore, f"{role}.keyway", profiles) if spec.keyway else None)


def key_row(bore: float, key: str, profiles: Profiles) -> list[float]:
    table = profiles["keyways"]
    low, high = table["shaft_over"], table["keys"][-1][0]
    if not low <= bore <= high:
        raise bad_input(
            key, f"DIN 6885-1 has keys for bores of {low:g} to {high:g} mm; change the bore or drop the keyway"
        )
    return next(row for row in table["keys"] if bore <= row[0])


def _keyway(bore: float, key: str, profiles: Profiles) -> Keyway:
    _, width, _, _, t_2, tolerance = key_row(bore, key, profiles)
    return Keyway(toleranced(width, profiles["keyways"]["width_fit"], profiles, key), Size(bore + t_2, tolerance, 0))


def check_hub(calc: Calculation, role: str, hub: Hub, bore: Bore | None, room: Any) -> None:
    calc.refuse(hub.diameter >= room, f"{role}.hub.diameter", lambda: f"has no room; keep it below {room:.4g} mm")
    if bore is None:
        return
    wall = hub.diameter / 2 - bore.reach
    if wall <= 0.01:
        raise bad_input(f"{role}.hub.diameter", f"leaves no wall; make it well over {2 * bore.reach:.4g} mm")
    if wall < 0.1 * bore.size.nominal:
        calc.warn(f"The {role}'s hub has a wall of only {wall:.3g} mm, and its strength is not rated.")


def check_blank(
    calc: Calculation, role: str, hub: Hub | None, web: Web | None, bore: Bore | None, width: Any, room: Any
) -> None:
    """`room` is the diameter under the teeth or the rim."""
    if web:
        if hub is None:
            raise bad_input(f"{role}.hub", "is missing; a web needs a hub")
        key = f"{role}.web"
        calc.refuse(
            web.thickness >= width, f"{key}.thickness", lambda: f"must be less than the face width, {width:g} mm"
        )
        calc.refuse(
            web.rim_diameter >= room, f"{key}.rim_diameter", lambda: f"leaves no rim; keep it well below {room:g} mm"
        )
    if hub:
        calc.refuse(
            hub.length < width if web else hub.length <= width,
            f"{role}.hub.length",
            lambda: f"is the length of the whole part; make it more than {width:g} mm",
        )
        check_hub(calc, role, hub, bore, web.rim_diameter if web else room)


def check_rim(calc: Calculation, role: str, rim: Any, tooth_depth: Any) -> None:
    """ISO 6336-3 rules out a rim of half the tooth depth or less."""
    remedy = f"reduce {role}.bore, thicken the rim, or cut the teeth on the shaft"
    passed = calc.require(f"{role} rim thickness", rim, 0.5 * tooth_depth, "mm", remedy)
    calc.advise(
        passed & (rim < tooth_depth),
        lambda: f"The {role}'s rim is {rim:.3g} mm thick, less than the tooth depth, which weakens the teeth.",
    )
