"""Checks one shaft with everything on it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy import minimum, pi

from gearcad.core.calculation import Calculation, origin_of
from gearcad.core.clearance import Gap, least_gap
from gearcad.core.formula import Array, formula
from gearcad.core.layout import Body
from gearcad.core.results import Origin, Value
from gearcad.core.shafts import catalogue
from gearcad.core.shafts.bearings import BearingLoads, rate_bearings
from gearcad.core.shafts.model import Circlip, Key
from gearcad.core.shafts.notches import notches_of, rate_notch, record_steel
from gearcad.core.shafts.statics import ROTATIONS, Statics
from gearcad.design.profiles import Profiles
from gearcad.design.shafts import Shafts, TorqueCycle

LEAST_GAP = 0.1  # mm
ALTERNATING_SHARE = {TorqueCycle.STEADY: 0, TorqueCycle.PULSATING: 0.5, TorqueCycle.REVERSING: 1}
HEADLINE = "n T l R_cw R_ccw F_ax M_max y_max S_fatigue S_static F_r F_a L_10h S_0"


@formula("p_key", "MPa", "pressure on the key", working=True)
def key_pressure(
    K_peak: Array, T: Array, d_key: Array, l_key: Array, b_key: Array, h_key: Array, t_key: Array
) -> Array:
    """The round ends bear nothing, and neither does a length beyond 1.3 diameters."""
    return 2000 * K_peak * T / (d_key * (h_key - t_key) * minimum(l_key - b_key, 1.3 * d_key))


@dataclass(frozen=True)
class Rater:
    shafts: Shafts
    life: float
    profiles: Profiles

    def bearings(self, statics: Statics) -> tuple[Calculation, BearingLoads]:
        """The first part of the check, which is quick."""
        calc, duty, shafts = Calculation(("first", "second")), statics.duty, self.shafts
        calc.section("Loads")
        calc.record("n", "speed", "rpm", duty.speeds[duty.scales.argmax()], Origin.CALCULATED)
        calc.record("T", "torque", "N*m", duty.torque, Origin.CALCULATED)
        calc.record("K_A", "application factor", "", duty.application_factor, Origin.CALCULATED, "As for the gears.")
        peak = max(shafts.peak_factor, duty.application_factor)
        calc.record("K_peak", "peak load over nominal load", "", peak, origin_of(shafts, "peak_factor"))
        supports = statics.beam.supports
        calc.record("z_bearing", "place of the bearing's reaction", "mm", supports, Origin.CALCULATED)
        calc.record("l", "bearing span", "mm", supports[1] - supports[0], Origin.CALCULATED)
        for turn, reactions in zip(ROTATIONS, statics.bearing_loads()[0], strict=True):
            note = "From both planes, with the moment of each axial force."
            calc.record(
                f"R_{turn}", f"reaction, input {turn}", "N", abs(reactions).max(axis=0), Origin.CALCULATED, note
            )
        calc.record("F_ax", "greatest axial force", "N", statics.thrust, Origin.CALCULATED)
        return calc, rate_bearings(calc, statics, shafts, self.life, self.profiles)

    def rest(
        self, calc: Calculation, statics: Statics, loads: BearingLoads, others: Mapping[str, Body], gears: Gap
    ) -> None:
        """`others` are the parts of other shafts; `gears` is the least gap from its gears to other stages'."""
        self._stiffness(calc, statics)
        self._steel(calc, statics)
        self._strength(calc, statics)
        self._fittings(calc, statics, loads)
        self._clearance(calc, statics, others, gears)
        for warning in statics.shaft.warnings:
            calc.warn(warning)

    def screen(
        self, calc: Calculation, statics: Statics, loads: BearingLoads, others: Mapping[str, Body], gears: Gap
    ) -> Iterator[Calculation]:
        """The quicker checks of `rest`, on a copy, which is handed out after each part of them."""
        trial = calc.trial()
        trial.checks, trial.tables = list(calc.checks), {}
        self._stiffness(trial, statics)
        self._steel(trial, statics)
        self._fittings(trial, statics, loads)
        yield trial
        self._clearance(trial, statics, others, gears)
        yield trial

    def _fittings(self, calc: Calculation, statics: Statics, loads: BearingLoads) -> None:
        calc.section("Keys (DIN 6885), circlips (DIN 471) and seals")
        calc.tables["Keys"] = [self._key(calc, key) for key in statics.shaft.keys]
        for clip in statics.shaft.circlips:
            if thrust := calc.number("K_peak") * _thrust_on(clip, statics, loads):
                remedy = "use a thicker shaft, or a nut with `circlip: false`"
                limit = min(clip.ring_load, clip.groove_load * calc.number("sigma_Sd") / 200)
                calc.require(f"thrust on the {clip.owner}'s circlip", thrust, limit, "N", remedy, at_most=True)
                if clip.owner.startswith("bearing") and thrust > 0.2 * clip.ring_load:
                    calc.warn(
                        f"The chamfer of {clip.owner} weakens its circlip; put a sharp-edged washer between them."
                    )
        for seal in statics.shaft.seals:
            self._seal(calc, pi * seal.diameter * statics.duty.speeds.max() / 60000)

    def _clearance(self, calc: Calculation, statics: Statics, others: Mapping[str, Body], gears: Gap) -> None:
        gap, own, other = min(gears, least_gap(statics.shaft.envelopes(), others))
        remedy = f"{own} meets {other}; choose smaller bearings or steps, a larger stage, or another split of the ratio"
        calc.require("clearance to the other parts", min(gap, 1000), LEAST_GAP, "mm", remedy)

    def _stiffness(self, calc: Calculation, statics: Statics) -> None:
        calc.section("Bending")
        shaft, node, remedy = statics.shaft, statics.beam.node, "thicken the shaft, or shorten its span"
        deflections, slopes = (
            abs(each).max(axis=(0, 1)) for each in (statics.bending.deflections, statics.bending.slopes)
        )
        note = "Of either direction, under the nominal load, on rigid bearings."
        calc.record("M_max", "greatest bending moment", "N*m", statics.moments.max(), Origin.CALCULATED, note)
        calc.record("y_max", "greatest deflection", "mm", deflections.max(), Origin.CALCULATED, note)
        tilt = statics.duty.eccentricity / calc.number("l")
        at_bearings = [1000 * slopes[node(z)] + tilt for z in statics.beam.supports]
        note += " With the tilt of the eccentricity." if tilt else ""
        calc.record("slope", "slope at the bearing", "mrad", at_bearings, Origin.CALCULATED, note)
        limit = self.profiles["shafts"]["slopes"][shaft.bearings[0].data.type]
        calc.require("slope at the bearings", max(at_bearings), limit, "mrad", remedy, at_most=True)
        for gear, z in zip(shaft.gears, statics.places, strict=True):
            limit = self.shafts.max_deflection * gear.seat.module
            calc.require(f"deflection at the {gear.role}", deflections[node(z)], limit, "mm", remedy, at_most=True)

    def _steel(self, calc: Calculation, statics: Statics) -> None:
        shaft, table, shafts = statics.shaft, self.profiles["shafts"], self.shafts
        calc.section("Steel")
        blank = max(*(section.diameter for section in shaft.sections), shaft.toothed.seat.tip if shaft.toothed else 0)
        record_steel(calc, catalogue.steel(shaft.material, self.profiles, "material")[1], blank, table)
        share, origin = ALTERNATING_SHARE[shafts.torque_cycle], origin_of(shafts, "torque_cycle")
        calc.record("k_tor", "share of the torque that alternates", "", share, origin, working=True)

    def _strength(self, calc: Calculation, statics: Statics) -> None:
        shaft, table, shafts = statics.shaft, self.profiles["shafts"], self.shafts
        rated = []
        for notch in sorted(notches_of(shaft), key=lambda notch: notch.ends):
            within = slice(statics.beam.node(notch.ends[0]), statics.beam.node(notch.ends[1]) + 1)
            twisted = notch.ends[1] >= statics.torque_ends[0] and notch.ends[0] <= statics.torque_ends[1]
            loads = statics.moments[within].max(), twisted * statics.duty.torque, table["roughness"]["notch"]
            rate_notch(trial := calc.trial(), notch, *loads)
            rated.append((notch, loads, trial))
        shown = ("d", "M", "T_z", "beta_b", "beta_tor", "sigma_b", "tau_t", "S_D", "S_Y")
        calc.tables["Notches (DIN 743)"] = [_row(str(notch), trial, shown) for notch, _, trial in rated]
        notch, loads, _ = min(rated, key=lambda each: each[2].number("S_D"))
        calc.section(f"The weakest notch (DIN 743): the {notch}")
        rate_notch(calc, notch, *loads)
        for symbol, name in (("S_D", "fatigue"), ("S_Y", "static")):
            notch, _, trial = min(rated, key=lambda each: each[2].number(symbol))
            calc.record(f"S_{name}", f"least {name} safety", "", trial[symbol], Origin.CALCULATED, f"At the {notch}.")
            remedy = f"thicken the shaft at the {notch}, or choose a stronger steel"
            calc.require(f"{name} safety", trial[symbol], getattr(shafts.min_safety, name), "", remedy)

    def _key(self, calc: Calculation, key: Key) -> dict[str, Value | str]:
        sizes = {
            "d_key": ("shaft diameter", key.diameter),
            "l_key": ("key length", key.length),
            "b_key": ("key width", key.width.nominal),
            "h_key": ("key height", key.height),
            "t_key": ("depth of the shaft's keyway", key.depth.nominal),
        }
        for symbol, (name, size) in sizes.items():
            calc.record(symbol, name, "mm", size, Origin.TABLE, working=True)
        calc.step(key_pressure, "p_key", f"pressure on the {key.owner}'s key")
        limit = permitted_pressure(key.hub_strength, calc.number("sigma_Sd"), self.profiles)
        note = "0.9 of the least yield strength of key, shaft and hub; a coupling counts as mild steel."
        calc.record("p_perm", "permitted pressure", "MPa", limit, Origin.CALCULATED, note, working=True)
        remedy = "lengthen the hub or the end, or thicken the shaft"
        calc.require(f"pressure on the {key.owner}'s key", calc["p_key"], limit, "MPa", remedy, at_most=True)
        return _row(key.owner, calc, (*sizes, "p_key", "p_perm"))

    def _seal(self, calc: Calculation, speed: float) -> None:
        limits = self.profiles["seals"]["speeds"]
        calc.record("v_seal", "rubbing speed of the seal", "m/s", speed, Origin.CALCULATED)
        calc.setting("seal's lip", "NBR" if speed <= limits["NBR"] else "FKM", Origin.DEFAULT)
        calc.require("rubbing speed of the seal", speed, limits["FKM"], "m/s", "use a labyrinth seal", at_most=True)


def permitted_pressure(hub: float, shaft: float, profiles: Profiles) -> float:
    return 0.9 * min(hub, shaft, profiles["shafts"]["key_strength"])


def _thrust_on(clip: Circlip, statics: Statics, loads: BearingLoads) -> float:
    for index, bearing in enumerate(statics.shaft.bearings):
        if clip.owner == f"bearing {index + 1}":
            # The ring is pushed against the thrust that it holds.
            return 0 if bearing.holds == clip.side else float(loads.F_a[index].max())
    owners = zip(statics.shaft.gears, statics.along, strict=True)
    along = next(along for gear, along in owners if gear.diameter and min(abs(np.array(gear.ends) - clip.face)) < 1e-6)
    return max(0, float((clip.side * along).max()))


def _row(title: str, calc: Calculation, symbols: Iterable[str]) -> dict[str, Value | str]:
    return {"place": title, **{symbol: calc.values[symbol] for symbol in symbols}}
