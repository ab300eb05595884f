"""What a kind of gear puts on its sheet, and the table rows that all kinds word alike."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from gearcad.core.materials import Material
from gearcad.core.results import StageResult
from gearcad.core.strength import SURFACE_HARDENED
from gearcad.design.language import Language
from gearcad.geometry.drawings.dimensions import degrees_text, figure
from gearcad.geometry.drawings.view import View

Row = tuple[str, str, str]  # name, symbol, value
Arrangement = Sequence[Sequence[View]]  # rows of views; those in one row share their axis


@dataclass(frozen=True)
class Table:
    title: str
    rows: Sequence[Row]

    def translated(self, say: Language) -> "Table":
        return Table(
            say(self.title), [(say(name), say.figures(symbol), say(value)) for name, symbol, value in self.rows]
        )


@dataclass(frozen=True)
class SheetContent:
    title: str
    material: str
    heat_treatment: str
    largest_size: float  # mm, to rule out scales without trying them
    arrangements: Callable[[float], Iterator[Arrangement]]  # at a scale, the best first
    tables: Sequence[Table]
    notes: Sequence[str]
    has_teeth: bool = True
    is_rated: bool = True  # where its stage is


@dataclass(frozen=True)
class Rows:
    """One gear's view of the checked values."""

    stage: StageResult
    gear: int
    own: Mapping[str, float] = field(default_factory=dict)  # figures that replace the stage's

    def __getitem__(self, symbol: str) -> float:
        shown = self.own.get(symbol, self.stage.record[symbol].shown)
        return shown[self.gear] if isinstance(shown, list) else shown

    def optional(self, symbol: str) -> float | None:
        """A tolerance that the tables may hold for both gears, for this one alone, or not at all."""
        return next((self[key] for key in (symbol, f"{symbol}_{self.gear + 1}") if key in self.stage.record), None)

    def plain(self, name: str, label: str, symbol: str, decimals: int = 3) -> Row:
        if self.stage.record[symbol].unit == "deg":
            return name, label, degrees_text(self[symbol])
        return name, label, figure(self[symbol], decimals)

    def tolerance(self, name: str, label: str, symbol: str) -> Row:
        """Tolerances are calculated in um, and the sheet is in mm throughout."""
        amount = self.optional(symbol)
        return name, label, "not in the tables" if amount is None else figure(amount / 1000, 4)

    def limits(self, name: str, label: str, symbol: str) -> Row:
        upper, lower = self.stage.record[symbol].shown
        return name, label, f"{round(upper, 3) + 0.0:.3f} / {round(lower, 3) + 0.0:.3f}"


def material_text(material: Material) -> str:
    return material.label if material.is_foreign else f"{material.label}, quality {material.quality}"


def heat_treatment_text(material: Material, module: float) -> str:
    if material.is_foreign:
        return "As its supplier specifies"
    parts = [material.treatment.replace("_", " ").capitalize(), f"{material.hardness} min."]
    depth = material.case_depth or (round(0.15 * module, 1 if module >= 2 else 2) if material.iso_class == "Eh" else 0)
    if material.iso_class == "IF":
        parts[0] += " on flanks and roots"
    if depth:
        parts.append(f"depth {figure(depth)} min.")
    elif material.iso_class in SURFACE_HARDENED:
        parts.append("depth to be agreed")
    if material.core_hardness:
        parts.append(f"core {material.core_hardness} min.")
    return ", ".join(parts)


def material_notes(material: Material, rows: Rows) -> list[str]:
    if not (rows.stage.method and material.own_limits):
        return []
    return [f"The material must reach σHlim {rows['sigma_Hlim']:.0f} MPa and σFlim {rows['sigma_Flim']:.0f} MPa."]
