"""The candidates for belts, chains, friction wheels and screws. A stage's two counts are its diameters or teeth."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from gearcad.core.drives import loop
from gearcad.core.drives.chain import named_chain
from gearcad.core.drives.model import ROLES
from gearcad.core.drives.thread import named_thread
from gearcad.core.drives.v_belt import standard_lengths
from gearcad.core.drives.wheels import from_table, preferred_numbers
from gearcad.core.formula import Array
from gearcad.core.results import StageResult
from gearcad.core.sizing import space as sp
from gearcad.core.sizing.space import Columns, Sizer, Space, crossed, figure, kept
from gearcad.design.brief import Keys, OpenStage
from gearcad.design.profiles import Profiles
from gearcad.errors import bad_input

Open = OpenStage[Any]
# By size alone, the most belts and strands on the smallest wheels would always win.
EACH_BELT, EACH_STRAND, AT_THE_LIMIT = 1.12, 1.2, 1.3
WIDEST_BELT = 0.7  # of the small pulley's diameter


def _pairs(key: str, stage: Open, profiles: Profiles) -> tuple[Array, Array]:
    table = profiles["sizing"][stage.spec.type]
    (low, high), largest = table["teeth" if key == "teeth" else "diameters"], table["ratios"][-1]
    usual = np.arange(low, 121) if key == "teeth" else preferred_numbers(profiles, low, high * largest)
    given = [
        stage.fixed(f"{role}.{key}", getattr(wheel, key)) for role, wheel in zip(ROLES, stage.spec.wheels, strict=True)
    ]
    first, second = sp.all_pairs(*([size] if size else usual for size in given))
    small = np.minimum(first, second)
    within = (np.maximum(first, second) <= largest * small) & (any(given) | (small <= high))
    return (first, second) if all(given) else (first[within], second[within])


def _ratio(stage: Open, first: Array, second: Array) -> Array:
    return stage.spec.ratio_of(first, second)


def _space(stage: Open, rows: Columns, keys: Mapping[str, Array | None], words: Mapping[str, Sequence[str]]) -> Space:
    """`rows` hold the counts z_1 and z_2, the diameters d_1 and d_2, a, the width B, a family and a handicap."""
    d_1, d_2, large = rows["d_1"], rows["d_2"], np.maximum(rows["d_1"], rows["d_2"])
    count = "teeth" if stage.spec.type == "chain" else "diameter"
    own = {**keys, f"driving.{count}": rows["z_1"], f"driven.{count}": rows["z_2"]}
    return Space(
        {
            key: column
            for key, column in own.items()
            if column is not None and not stage.gives(key.removesuffix(".name"))
        },
        ratio=_ratio(stage, rows["z_1"], rows["z_2"]),
        size=np.sqrt((rows["a"] + (d_1 + d_2) / 2) ** 2 + large**2 + rows["B"] ** 2),
        mass=sp.STEEL * np.pi / 4 * (d_1**2 + d_2**2) * rows["B"],
        diameter=large,
        handicap=rows.get("handicap", np.ones_like(large)),
        awkwardness=rows.get("awkwardness", 1),
        family=rows["family"],
        words=words,
    )


def _wheels(z_1: Array, z_2: Array) -> Columns:
    return {"z_1": z_1, "z_2": z_2, "d_1": z_1, "d_2": z_2, "small": np.minimum(z_1, z_2)}


def _tie(stage: Open, symbols: str, *keys: str) -> None:
    """A maker's figure holds for one belt or chain, so the search must not change that."""
    given = [symbol for symbol, figures in stage.spec.rating.factors if figures and symbol in symbols.split()]
    if given and not all(map(stage.gives, keys)):
        raise bad_input(f"rating.factors.{given[0]}", f"holds for one size only; remove it, or give {', '.join(keys)}")


def _v_belts(stage: Open, z_1: Array, z_2: Array, profiles: Profiles) -> Space:
    _tie(stage, "P_belt k_L", "section", "driven.diameter" if np.mean(z_1 > z_2) > 0.5 else "driving.diameter")
    spec, table, sections, parts = stage.spec, profiles["sizing"]["v_belt"], profiles["v_belts"]["sections"], []
    names = [from_table(spec.section, sections, "section")] if stage.gives("section") else list(sections)
    fixed = spec.centre_distance or spec.length
    for index, section in enumerate(sections[name] for name in names):
        rows = crossed(_wheels(z_1, z_2), section=index, belts=spec.belts or range(1, table["most_belts"] + 1))
        rows = crossed(kept(rows, rows["small"] >= section["diameters"][0]), share=1 if fixed else table["distances"])
        d_1, d_2, lengths = rows["d_1"], rows["d_2"], standard_lengths(section, profiles)
        wished = loop.length(np.maximum(rows["share"] * (d_1 + d_2), (d_1 + d_2) / 2 + 80), d_1, d_2, -1)
        rows["L"] = spec.length or lengths[abs(lengths - wished[:, None]).argmin(axis=1)]
        rows["L"] = rows["L"] + 0 * d_1
        rows["a"] = spec.centre_distance + 0 * d_1 if spec.centre_distance else loop.distance_for(rows["L"], d_1, d_2)
        rows["B"], rows["family"] = rows["belts"] * section["groove"][3], rows["belts"] + 100 * index
        listed = np.isin(d_1, section["diameters"]) & np.isin(d_2, section["diameters"])
        rows["handicap"] = profiles["sizing"]["handicaps"]["second_choice"] ** ~listed
        # The smallest pulley of a section is the end of its table, and shortens the belts' life.
        rows["awkwardness"] = EACH_BELT ** (rows["belts"] - 1) * AT_THE_LIMIT ** (
            rows["small"] == section["diameters"][0]
        )
        parts.append(kept(rows, rows["a"] > (d_1 + d_2) / 2 + 20))
    rows = {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}
    keys = {"section": rows["section"], "belts": rows["belts"], "length": None if fixed else rows["L"]}
    return _space(stage, rows, keys, {"section": names})


def _flat_belts(stage: Open, z_1: Array, z_2: Array, profiles: Profiles) -> Space:
    spec, table = stage.spec, profiles["flat_belts"]
    names = list(table["belts"])
    rows = crossed(
        _wheels(z_1, z_2), family=0 if stage.gives("belt") else range(len(names)), B=spec.width or table["widths"]
    )
    least = np.array([0 if stage.gives("belt") else belt["least_diameter"] for belt in table["belts"].values()])
    # A belt that is nearly as wide as its pulley does not lie evenly.
    rows = kept(
        rows,
        (rows["small"] >= least[rows["family"].astype(int)])
        & (bool(spec.width) | (rows["B"] <= WIDEST_BELT * rows["small"])),
    )
    rows["awkwardness"] = AT_THE_LIMIT ** (rows["small"] < 1.1 * least[rows["family"].astype(int)])
    free = np.maximum(2 * (rows["d_1"] + rows["d_2"]), 20 * rows["B"] * spec.crossed)
    rows["a"] = spec.centre_distance + 0 * free if spec.centre_distance else free
    return _space(
        stage,
        rows,
        {"belt.name": rows["family"], "width": rows["B"], "centre_distance": rows["a"]},
        {"belt.name": names},
    )


def _chains(stage: Open, z_1: Array, z_2: Array, profiles: Profiles) -> Space:
    _tie(stage, "F_B q A", "chain")
    _tie(stage, "P_roller P_plate", "chain", "driven.teeth" if np.mean(z_1 > z_2) > 0.5 else "driving.teeth")
    spec, chains = stage.spec, profiles["chains"]["chains"]
    tried = [
        (name, strands)
        for name, chain in chains.items()
        if name.endswith("B") and chain["breaking"][0]
        for strands in (1, 2, 3)
    ]
    tried = [named_chain(spec.chain, profiles)] if stage.gives("chain") else tried
    rows = crossed({"z_1": z_1, "z_2": z_2}, family=range(len(tried)))
    figures = np.array(
        [[chains[name]["sizes"][0], strands * chains[name]["sizes"][4], strands] for name, strands in tried]
    )
    pitch, rows["B"], strands = figures[rows["family"].astype(int)].T
    rows["d_1"], rows["d_2"] = (pitch / np.sin(np.pi / rows[z]) for z in ("z_1", "z_2"))
    rows["a"] = spec.centre_distance + 0 * pitch if spec.centre_distance else 40 * pitch
    rows["awkwardness"] = EACH_STRAND ** (strands - 1)
    return _space(stage, rows, {"chain": rows["family"]}, {"chain": [f"{name}-{strands}" for name, strands in tried]})


def _links(stage: Open, result: StageResult, before: Keys) -> Keys:
    return {} if stage.gives("centre_distance") else {"links": round(figure(result, "links"))}


def _friction_wheels(stage: Open, z_1: Array, z_2: Array, profiles: Profiles) -> Space:
    spec, is_open = stage.spec, not (stage.spec.width or stage.spec.grooves)
    rows = crossed(_wheels(z_1, z_2), share=profiles["sizing"]["friction"]["widths"] if is_open else 0.2)
    rows["a"], rows["family"] = (rows["d_1"] + rows["d_2"]) / 2, rows["small"]
    rows["B"] = spec.width + 0 * rows["a"] if spec.width else np.floor(rows["share"] * rows["a"])
    return _space(stage, rows, {"width": rows["B"] if is_open else None}, {})


def _screws(stage: Open, _: Array, __: Array, profiles: Profiles) -> Space:
    usual = [(d, pitches[0]) for d, pitches in profiles["threads"]["pitches"].items()]
    tried = [named_thread(stage.spec.thread, profiles)] if stage.gives("thread") else usual
    d, index = np.array(tried)[:, 0], np.arange(len(tried), dtype=float)
    mass, ones = sp.STEEL * np.pi / 4 * d**2 * (stage.spec.lift + 4 * d), np.ones_like(d)
    words = {"thread": [f"Tr {size:g}x{pitch:g}" for size, pitch in tried]}
    return Space(sp.left_open(stage, {"thread": index}), ones, d, mass, d, ones, index, words=words)


def _free_length(stage: Open, result: StageResult, before: Keys) -> Keys:
    raised = result.model.raised_length
    return {"free_length": raised} if stage.spec.handle and figure(result, "l") < raised else {}


def _no_keys(stage: Open, result: StageResult, before: Keys) -> Keys:
    return {}


def _describe(stage: StageResult) -> str:
    sizes = "/".join(f"{size:g}" for size in stage.values.get("z", stage.values["d"]))
    if order := stage.model.to_order:
        bought = order[2].removeprefix("ISO 606 ").partition(" datum")[0].partition(", ")[0]
        return f"{stage.title} {sizes}, {f'{order[0]} x ' * (order[0] > 1)}{bought}"
    return f"{stage.title}s {sizes}, b {figure(stage, 'B'):.4g}"


_LIMITS = ("centre_distance", "length", "links", "section", "belts", "belt", "width", "chain", "driving", "driven")
_BY_DIAMETER = partial(_pairs, "diameter")
V_BELT = Sizer(_BY_DIAMETER, 1, _v_belts, None, _no_keys, _describe, _LIMITS, ratio=_ratio)
FLAT_BELT = Sizer(_BY_DIAMETER, 1, _flat_belts, None, _no_keys, _describe, _LIMITS, ratio=_ratio)
FRICTION = Sizer(_BY_DIAMETER, 1, _friction_wheels, None, _no_keys, _describe, _LIMITS, ratio=_ratio)
CHAIN = Sizer(partial(_pairs, "teeth"), 1, _chains, None, _links, _describe, _LIMITS, ratio=_ratio)
SCREW_JACK = Sizer(
    sp.no_ratio, 1, _screws, None, _free_length, lambda stage: f"screw {stage.model.designation}",
    ("thread", "nut.height"), ratio=sp.second_over_first,
)  # fmt: skip
