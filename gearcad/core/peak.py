"""The teeth under a rare peak load, against the static ends of the life curves of ISO 6336-2 and -3."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy import clip

from gearcad.core import strength
from gearcad.core.calculation import Calculation
from gearcad.core.formula import Array, formula
from gearcad.core.load import Load, Peak
from gearcad.core.materials import Material
from gearcad.core.maths import pair
from gearcad.core.results import Origin, reaches
from gearcad.core.spectrum import Method


@formula("Z_Wstat", "", "static work hardening factor", working=True)
def work_hardening(HB_2: Array) -> Array:
    """A surface-hardened pinion on a wheel of structural or through-hardened steel."""
    return pair(1, 1.05 - (clip(HB_2, 130, 470) - 130) / 6800)


@formula("sigma_HGstat", "MPa", "static limit of the contact stress")
def contact_limit(sigma_Hlim: Array, Z_NTstat: Array, Z_Wstat: Array) -> Array:
    return sigma_Hlim * Z_NTstat * Z_Wstat


@formula("sigma_FGstat", "MPa", "static limit of the root stress")
def root_limit(sigma_Flim: Array, Y_ST: Array, Y_NTstat: Array, Y_M: Array, k_static: Array, Y_S: Array) -> Array:
    """Y_M stays, as a drive that reverses may meet its peaks on both flanks."""
    return sigma_Flim * Y_ST * Y_NTstat * Y_M * (1 + k_static * (Y_S - 2))


@formula("S_Hstat", "", "static safety of the flank")
def flank_safety(sigma_HGstat: Array, sigma_Hpeak: Array) -> Array:
    return sigma_HGstat / sigma_Hpeak


@formula("S_Fstat", "", "static safety of the root")
def root_safety(sigma_FGstat: Array, sigma_Fpeak: Array) -> Array:
    return sigma_FGstat / sigma_Fpeak


@dataclass(frozen=True)
class StaticTeeth:
    """What a rating method must tell about its teeth, to have them checked under a peak."""

    materials: Sequence[Material]
    notch: str = "Y_S"  # the symbol of the stress correction factor

    def rate(self, calc: Calculation, unloaded: Calculation, method: Method, load: Load, peak: Peak) -> None:
        """`calc` holds the rating for the duty, whose heaviest load is `load`; `unloaded` is spent."""
        calc.section("Peak load")
        factor = max(peak.factor, float(calc["K_A"].max()))
        origin = Origin.GIVEN if peak.is_given else Origin.DEFAULT
        calc.record("K_peak", "peak load over nominal load", "", factor, origin, "K_A counts where it is higher.")
        unloaded.is_side_case = True
        unloaded.settle("K_A", np.ones_like(calc["K_A"]), "")
        method.rate(unloaded, replace(load, amount=factor * load.amount))
        self._record_stresses(calc, unloaded, method)
        self._find_limits(calc)
        calc.run(flank_safety, root_safety)
        for part, symbol, least, remedy in (
            ("flank", "S_Hstat", "S_Hmin", "enlarge the gears, choose a harder material, or limit the peak"),
            ("root", "S_Fstat", "S_Fmin", "raise the module or the face width, or limit the peak"),
        ):
            for role, safety in zip(calc.roles, calc[symbol], strict=True):
                if peak.is_given:
                    calc.require(f"{role} static {part} safety", safety, calc[least], "", remedy)
                elif not reaches(safety, calc.number(least)):
                    calc.warn(
                        f"Under the shafts' default peak of {factor:g} times the load, the {role}'s static {part} "
                        f"safety is only {safety:.2f}; give duty.peak_factor to make the real peak count."
                    )

    def _record_stresses(self, calc: Calculation, loaded: Calculation, method: Method) -> None:
        for symbol in ("K_v", "K_Hbeta", "K_Halpha"):
            value = loaded.values[symbol]
            calc.record(f"{symbol}_peak", value.name, "", value.amount, Origin.CALCULATED, working=True)
        flank, *roots = (loaded[mode.stress] for mode in method.modes(loaded) if mode.counts)
        note = "The same steps as for the duty, at the peak torque, with K_A = 1 and the load factors found anew."
        calc.record("sigma_Hpeak", "contact stress under the peak", "MPa", flank, Origin.CALCULATED, note)
        calc.record("sigma_Fpeak", "root stress under the peak", "MPa", np.max(roots, axis=0), Origin.CALCULATED, note)

    def _find_limits(self, calc: Calculation) -> None:
        for symbol, curve in (("Z_NTstat", "contact_life"), ("Y_NTstat", "root_life")):
            factors = [material.family[curve][0][1] for material in self.materials]
            calc.record(symbol, "static life factor", "", factors, Origin.TABLE, working=True)
        pinion, wheel = self.materials
        if strength.hardens(pinion, wheel) and wheel.brinell:
            calc.record("HB_wheel", "Brinell hardness", "", wheel.brinell, Origin.TABLE, working=True)
            calc.run(work_hardening, HB_2="HB_wheel")
        else:
            calc.record("Z_Wstat", work_hardening.name, "", [1, 1], Origin.TABLE, working=True)
        calc.run(contact_limit, root_limit, Y_S=self.notch)


def holds_peak(calc: Calculation) -> bool:
    return all(reaches(calc[f"S_{part}stat"].min(), calc.number(f"S_{part}min")) for part in "HF")
