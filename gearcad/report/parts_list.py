"""The parts list of a drive on its shafts."""

from collections import Counter
from collections.abc import Sequence
from math import ceil
from typing import Any

import numpy as np

from gearcad.core.drives.model import WheelPair
from gearcad.core.results import Result
from gearcad.core.shafts.model import Shaft

HEADINGS = ("item", "quantity", "part", "designation", "material", "drawing", "required rating")


def parts_list(result: Result) -> list[Sequence[object]]:
    """Under its headings."""
    made, bought = [], Counter[tuple[str, str, str, str]]()
    ratings: dict[tuple[str, ...], Any] = {}  # the most that any bearing of one size needs
    for checked in result.shafts:
        shaft: Shaft = checked.model.shaft
        title, drawings = checked.title, shaft.name
        for gear in shaft.gears:
            stage = result.stages[gear.stage]
            teeth = f"z {stage.values['z'][stage.roles.index(gear.role)]:g}, m {gear.seat.module:.4g}"
            if gear.diameter:
                made.append((f"{stage.title} {gear.role}", teeth, gear.seat.material, gear.name))
            else:
                title, drawings = f"{title} with {gear.role}, {teeth}", f"{drawings}, {gear.name}"
        made.append((title, f"{shaft.extent[1] - shaft.extent[0]:.5g} mm long", shaft.material, drawings))
        for index, bearing in enumerate(shaft.bearings):
            data = bearing.data
            sizes = f"{data.name} ({data.d:g} x {data.D:g} x {data.width:g})"
            part = f"{data.type.replace('_', ' ')} bearing", sizes, "", ""
            bought[part] += 1
            needed = [checked.values[symbol][index] for symbol in ("C_req", "C_0req")]
            ratings[part] = np.maximum(needed, ratings.get(part, 0))
        for key in shaft.keys:
            bought["key", f"DIN 6885 A {key.width.nominal:g} x {key.height:g} x {key.length:g}", "C45+C", ""] += 1
        for clip in shaft.circlips:
            bought["circlip", f"DIN 471 {clip.diameter:g} x {clip.thickness:g}", "spring steel", ""] += 1
        for seal in shaft.seals:
            lip = next(setting.text for setting in checked.settings if setting.name == "seal's lip")
            bought["lip seal", f"{seal.diameter:g} x {seal.outside:g} x {seal.width:g}", lip, ""] += 1
    for number, stage in enumerate(result.stages, 1):
        if isinstance(pair := stage.model, WheelPair):
            made += [
                (
                    f"{wheel.role} wheel of the {stage.title} drive",
                    f"Ø{wheel.diameter:.5g}",
                    wheel.material,
                    f"stage{number}_{wheel.role}",
                )
                for wheel in pair.wheels
            ]
            if pair.to_order:
                bought[(*pair.to_order[1:], "", "")] += pair.to_order[0]
    counted = [*((part, 1) for part in made), *sorted(bought.items())]
    say = result.language
    rows = [
        (
            item,
            count,
            *map(say, part[:3]),
            part[3],
            say.figures(_rating_text(*ratings[part])) if part in ratings else "",
        )
        for item, (part, count) in enumerate(counted, 1)
    ]
    return [list(map(say, HEADINGS)), *rows]


def _rating_text(dynamic: float, static: float) -> str:
    return f"C ≥ {ceil(dynamic / 100) / 10:g} kN; C0 ≥ {ceil(static / 100) / 10:g} kN"
