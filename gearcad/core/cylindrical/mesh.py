"""One mesh of involute teeth, from its keys to its rating. Every involute kind of stage is made of these."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi
from typing import Any

from gearcad.core.calculation import Calculation
from gearcad.core.cylindrical import geometry
from gearcad.core.cylindrical.accuracy import find_tolerances
from gearcad.core.cylindrical.backlash import find_backlash, warn_of_runout
from gearcad.core.cylindrical.blank import find_blanks, gap_diameter
from gearcad.core.cylindrical.checks import check_mesh
from gearcad.core.cylindrical.inspection import EVERY_SIZE, Measurable, find_inspection_sizes
from gearcad.core.cylindrical.model import Accuracy, Contact, CylindricalGear
from gearcad.core.cylindrical.modification import LeadModification
from gearcad.core.cylindrical.rating import rate
from gearcad.core.cylindrical.root import FindSection, find_generated_section
from gearcad.core.fits import tip_size
from gearcad.core.load import Conditions
from gearcad.core.materials import Material, find_materials
from gearcad.core.mounting import Bore
from gearcad.core.results import PEAK_LOADS, SHAFTS, StageResult
from gearcad.core.surfaces import record_roughness
from gearcad.design.cylindrical import CylindricalStage, HelixModification
from gearcad.design.profiles import Profiles
from gearcad.design.stage import Hand

NOT_COVERED = "scuffing", "micropitting", "wear", "flank fracture", PEAK_LOADS, SHAFTS


@dataclass
class Mesh:
    """Its methods are the steps, in their order. A kind of stage puts its own steps between them."""

    calc: Calculation
    spec: CylindricalStage
    profiles: Profiles
    materials: Sequence[Material] = ()
    runs: bool = False
    is_within_standard: bool = False
    measurable: Sequence[Measurable] = ()
    bores: Sequence[Bore | None] = ()
    find_section: FindSection = find_generated_section
    method: str = ""

    def record_gears(self) -> None:
        calc, gears = self.calc, self.spec.gears
        calc.give_factors(self.spec.rating.factors)
        geometry.record_inputs(calc, self.spec, self.profiles)
        calc.read("C_a", "tip relief", "um", gears, "tip_relief")
        for symbol, key in (("C_beta", "crowning"), ("C_Hbeta", "helix_correction")):
            if any(getattr(gear, key) for gear in gears):
                calc.read(symbol, key.replace("_", " "), "um", gears, key)
        record_roughness(calc, [gear.roughness for gear in gears], [gear.accuracy for gear in gears])
        self.materials = find_materials(calc, [gear.material for gear in gears], self.profiles, calc["m_n"])

    def find_teeth(self, d: str = "d", a: str = "a") -> None:
        """Needs the shifts and the centre distance. `d` and `a` name the sizes by which tables are read."""
        geometry.find_tips_and_roots(self.calc, self.spec.gears)
        find_backlash(self.calc, self.spec, self.profiles, d, a)
        geometry.find_generated_dimensions(self.calc, self.spec.gears)

    def check_contact(self) -> None:
        geometry.find_contact(self.calc)
        self.runs = check_mesh(self.calc)

    def find_gauges(self, d: str = "d", second: Measurable = EVERY_SIZE) -> None:
        self.is_within_standard = find_tolerances(self.calc, self.spec, d)
        warn_of_runout(self.calc)
        self.measurable = find_inspection_sizes(self.calc, self.spec.gears, second)

    def find_blanks(self, back: float = 0) -> None:
        self.bores = find_blanks(self.calc, self.spec, self.profiles, back)

    def rate(self, conditions: Conditions) -> None:
        if conditions.duty and self.runs:
            self.method = rate(self.calc, self.spec, conditions, self.materials, self.find_section)
        elif conditions.duty:
            self.calc.warn("The load capacity is not rated, because the pair cannot run.")

    def finish(self, title: str, headline: str = "", model: Any = None) -> StageResult:
        return self.calc.finish(
            self.spec.type, title=title, method=self.method, not_rated=NOT_COVERED, headline=headline, model=model
        )

    def mean_shift(self, i: int) -> float:
        return (self.calc.number("x_E", i) + self.calc.number("x_Ee", i)) / 2

    def twist(self, i: int, hand: Hand | None) -> float:
        return hand.sign * 2 * pi / abs(self.calc.number("p_z", i)) if hand else 0

    def gear(self, i: int, hand: Hand | None) -> CylindricalGear:
        calc, spec, gear = self.calc, self.spec, self.spec.gears[i]
        return CylindricalGear(
            role=calc.roles[i],
            form=geometry.tooth_form(calc, i, self.mean_shift(i)),
            tip=tip_size(calc.number("d_a", i), calc.number("m_n"), self.profiles),
            hand=hand,
            twist=self.twist(i, hand),
            helices=1 + spec.herringbone,
            helix_width=calc.number("b_B", i),
            gap=spec.gap,
            gap_diameter=float(gap_diameter(calc, i)),
            bore=self.bores[i],
            hub=gear.hub,
            web=gear.web,
            material=self.materials[i],
            measurable=self.measurable[i],
            tip_relief=(calc.number("C_a", i), calc.number("d_Ca", i) / 2),
            modification=LeadModification.of(gear, calc.number("b", i) + spec.gap, spec),
        )

    @property
    def contact(self) -> Contact:
        return Contact(self.calc.number("alpha_wt"), tuple(self.calc["rho_Nf"].tolist()))

    @property
    def accuracy(self) -> Accuracy:
        modelled = any(gear.crowning or gear.helix_correction for gear in self.spec.gears)
        asked = HelixModification.NONE if modelled else self.spec.rating.helix_modification
        return Accuracy(f"ISO 1328-1:{self.spec.accuracy_edition}", self.is_within_standard, asked)


def external_mesh(calc: Calculation, spec: CylindricalStage, profiles: Profiles) -> Mesh:
    """As far as its blanks; the gauges are left to the caller, as they fail no candidate of a search."""
    mesh = Mesh(calc, spec, profiles)
    mesh.record_gears()
    geometry.find_mesh(calc, spec)
    mesh.find_teeth()
    mesh.check_contact()
    mesh.find_blanks()
    return mesh
