"""What the workbench may ask. Each public method is a request; arguments and replies are plain JSON."""

from io import BytesIO
from pathlib import Path
from typing import Any

from gearcad import output
from gearcad.bridge import search
from gearcad.bridge.inputs import describe
from gearcad.core.drive import check
from gearcad.core.results import Check, Result, StageResult, is_safety
from gearcad.design.design import Design, load, parse
from gearcad.design.document import Source
from gearcad.design.flat import Inputs, flatten, known, nest
from gearcad.design.language import ENGLISH, Language
from gearcad.design.profiles import BUILT_IN, Profiles
from gearcad.design.writing import design_text
from gearcad.report.wording import number, verdict

Reply = dict[str, Any]


class Service:
    def __init__(self, profiles: str | None) -> None:
        self._profiles = profiles
        self._latest: tuple[Any, Result] | None = None

    def warm_up(self) -> Reply:
        """Loads the CAD kernel while the user is still choosing a command."""
        self.parts(**self.starter("cylindrical"))
        return {}

    def describe(self, kinds: list[str], language: str = ENGLISH) -> Reply:
        starters = (self.starter(kind)["inputs"] for kind in kinds)
        usual = {
            path.replace("stage1.", f"stage{index}.") for index, inputs in enumerate(starters, 1) for path in inputs
        }
        inputs = describe(kinds, Profiles(self._profiles), say := Language(language))
        return {
            "inputs": [
                entry | {"usual": entry["path"] in usual or entry["path"].endswith(search.INPUTS)} for entry in inputs
            ],
            "groups": [(group, say(group), group == search.BLANKS) for group in search.GROUPS],
        }

    def arrangements(self, language: str = ENGLISH) -> Reply:
        return {Language(language)(" + ".join(kinds).replace("_", " ")): kinds for kinds in search.ARRANGEMENTS}

    def sized_starter(self, kinds: list[str]) -> Reply:
        return {"kinds": kinds, "inputs": search.first_design(kinds, Profiles(self._profiles))}

    def size(self, kinds: list[str], inputs: Inputs, kept: list[str], bound: list[str]) -> Reply:
        return search.propose(kinds, inputs, kept, bound, Profiles(self._profiles))

    def starter(self, kind: str) -> Reply:
        return self.open(str(BUILT_IN / "starters" / f"{known(kind)}.yaml"))

    def open(self, path: str) -> Reply:
        design = load(path)
        return {"kinds": [stage.type for stage in design.stages], "inputs": flatten(design)}

    def save(self, kinds: list[str], inputs: Inputs, path: str) -> Reply:
        _design(kinds, inputs)  # a file that would not open again is not written
        output.write_text(Path(path), design_text(nest(kinds, inputs)))
        return {}

    def check(self, kinds: list[str], inputs: Inputs) -> Reply:
        result = self._result(kinds, inputs)
        say = result.language
        return {
            "inputs": flatten(_design(kinds, inputs)),
            "passed": result.passed,
            "verdict": verdict(result, say),
            "checks": [_check(check, owner, say) for owner, each in result.chapters for check in each.checks],
            "warnings": list(map(say, result.warnings)),
            "values": {
                **{f"result{n or ''}": _values(stage, say) for n, stage in enumerate((result.overall, *result.stages))},
                **{f"result_shaft{n}": _values(shaft, say) for n, shaft in enumerate(result.shafts, 1)},
            },
        }

    def parts(self, kinds: list[str], inputs: Inputs) -> Reply:
        return {
            name: {
                "brep": _brep(part.solid),
                "matrix": part.body.placement[:3].ravel().tolist(),
                "turns": part.body.turns,
                "orbit": part.body.orbit,
                "pivot": part.body.pivot[:3, [3, 2]].T.tolist(),
                "travel": part.body.travel,
            }
            for name, part in output.unchecked_parts(self._result(kinds, inputs)).items()
            if not part.is_double
        }

    def sheets(self, kinds: list[str], inputs: Inputs) -> Reply:
        from gearcad.geometry.drawings.svg import sheet_as_svg

        result = self._result(kinds, inputs)
        return {name: sheet_as_svg(sheet) for name, _, sheet in output.sheets(result, output.unchecked_parts(result))}

    def report(self, kinds: list[str], inputs: Inputs, path: str) -> Reply:
        from gearcad.report.html import render_report

        output.write_text(Path(path), render_report(self._result(kinds, inputs)))
        return {}

    def export(self, kinds: list[str], inputs: Inputs, folder: str, force: bool) -> Reply:
        written = output.build(self._result(kinds, inputs), folder, force=force)
        stale = [path.name for path in output.part_files(Path(folder)) if path not in written]
        return {"written": [path.name for path in written], "stale": stale}

    def _result(self, kinds: list[str], inputs: Inputs) -> Result:
        if self._latest is None or self._latest[0] != (kinds, inputs):
            self._latest = (kinds, inputs), check(_design(kinds, inputs), self._profiles)
        return self._latest[1]


def _design(kinds: list[str], inputs: Inputs) -> Design:
    """Unlike `compose`, this reads no file that an input names: inputs come from documents."""
    return parse(nest(kinds, inputs), Source())


def _check(check: Check, owner: str, say: Language) -> Reply:
    value, limit = (
        say.figures(f"{number(figure, 4)} {say.entry(check.unit)}".strip()) for figure in (check.value, check.limit)
    )
    return {
        "name": say(owner + check.name),
        "value": value,
        "limit": f"{'≤' if check.at_most else '≥'} {limit}",
        "remedy": say(check.remedy),
        "is_safety": is_safety(check.name),
        "failure": "" if check.passed else say(owner + check.failure),
    }


def _values(stage: StageResult, say: Language) -> Reply:
    return {
        symbol: {"value": shown, "unit": stage.record[symbol].unit, "name": say(stage.record[symbol].name)}
        for symbol, shown in stage.values.items()
    }


def _brep(solid: Any) -> str:
    from OCP.BRepTools import BRepTools
    from OCP.TopTools import TopTools_FormatVersion

    stream = BytesIO()
    # FreeCAD's kernel may be older than ours, and reads only the first version of the format.
    BRepTools.Write_s(solid.wrapped, stream, False, False, TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1)
    return stream.getvalue().decode("ascii")
