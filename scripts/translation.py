"""Lists the texts of the source in a language's files: `python scripts/translation.py pl`.

New texts get an empty entry, and entries whose text is gone are dropped. `composed.yaml` is kept by hand.
"""

import ast
import json
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import yaml

from gearcad.bridge.inputs import describe
from gearcad.bridge.search import GROUPS
from gearcad.design.language import FOLDER, Language, has_words
from gearcad.design.profiles import Profiles
from gearcad.kinds import KINDS

ROOT = Path(__file__).parents[1]
WORKBENCH = ROOT / "freecad_workbench" / "gearcad_workbench"
SOURCES = {
    "drawings": ["geometry/drawings/*.py"],
    "report": ["report/html.py", "report/parts_list.py", "report/plots.py", "report/wording.py", "report/typeset.py"],
    "calculation": ["core/**/*.py", "geometry/flanks/*.py", "geometry/solids/body.py"],
    "inputs": ["design/*.py", "bridge/search.py", "bridge/replies.py"],
}
# Faults in a file are found before its language is known, and the rest is never shown.
IN_ENGLISH = {"document", "text", "table", "family", "profiles", "language", "writing", "schema", "brief"}
IN_ENGLISH |= {"dxf", "pdf", "svg", "font", "items", "formula"}
# Calls whose first argument is a key or a symbol, and those that take nothing else.
KEYED = {"bad_input", "key_error", "formula", "record", "read", "number", "get", "assume", "settle", "give", "Problem"}
SILENT = {
    "gives", "origin_of", "getattr", "hasattr", "at_most_one", "exactly_one", "fixed", "with_default", "code_of",
    "TypeVar", "split", "startswith", "endswith", "errstate", "compile", "sub", "fullmatch", "removesuffix", "Stroke",
    "TypeError", "factors_model", "spelling_of", "is_given", "hide", "Markup",
}  # fmt: skip
_NOT_SHOWN = """
mmn met hae hfe xhe xsm smnc sec fpt Table scn centre linear angular edges gearcad polygon polyline svg Creator
Format Type max min mod fewest most inf zxbd Body smaller Alignment tensile yield Item starters Choice other thou
Pnd Asn ascii
"""


def _is_formula(node: ast.AST) -> bool:
    return isinstance(node, ast.FunctionDef) and any("formula(" in ast.unparse(each) for each in node.decorator_list)


def _flat(node: ast.AST) -> list[ast.AST]:
    """The pieces of an f-string, or of a sum of texts."""
    if isinstance(node, ast.JoinedStr):
        return list(node.values)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        return _flat(node.left) + _flat(node.right)
    return [node]


def _is_text(node: ast.AST) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _children(node: ast.AST) -> Iterable[ast.AST]:
    """Without what is never shown: docstrings, types, keys and comparisons."""
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Compare() | ast.arg() | ast.MatchValue():
            return []
        case ast.Subscript(value=value):
            return [value]
        case ast.AnnAssign(value=value):
            return [value] if value else []
        case ast.keyword(arg="align" | "mode" | "extra" | "headline" | "kind" | "alias"):
            return []
        case ast.Dict(keys=keys, values=values):
            return [*(key for key in keys if key and not ast.unparse(key).strip("'").isidentifier()), *values]
        case ast.Call(func=function, args=arguments, keywords=keywords):
            name = getattr(function, "attr", None) or getattr(function, "id", "")
            skipped = {"record": (0, 2), "formula": (0, 1), "read": (0, 2, 4), "refuse": (1,), "in_form": (1,)}.get(
                name
            )
            shown = [each for i, each in enumerate(arguments) if i not in (skipped or ((0,) if name in KEYED else ()))]
            return [] if name in SILENT else [function, *shown, *keywords]
    return ast.iter_child_nodes(node)


def _texts(node: ast.AST) -> Iterator[str]:
    pieces = _flat(node)
    if any(map(_is_text, pieces)):
        pattern = "".join(piece.value if _is_text(piece) else "{}" for piece in pieces)  # type: ignore[attr-defined]
        yield re.sub(r"\{\}( ?\{\})+", "{}", pattern)
        for piece in pieces:
            yield from () if _is_text(piece) else _texts(piece)
        return
    if isinstance(node, ast.FunctionDef) and _is_formula(node):
        yield " ".join((ast.get_docstring(node) or "").split())
        if len(node.decorator_list[0].args) < 3:  # type: ignore[attr-defined]
            yield node.name.replace("_", " ")
    for child in _children(node):
        yield from _texts(child)


def _is_shown(text: str) -> bool:
    """Lists of symbols and keys are not."""
    words = text.split()
    if (
        "<" in text
        or text in _NOT_SHOWN.split()
        or (len(words) == 1 and re.search(r"\{|\.$", text) and not text[0].isupper())
    ):
        return text in ("min.", "max.")
    if (text in GROUPS.values() and " " in text) or text in ("torque, speed, share", "Input should be"):
        return False
    return has_words(text) and not (sum("_" in word for word in words) > max(1, len(words) / 3) and "," not in text)


def texts_by_file() -> dict[str, list[str]]:
    """Each text once, in the first file that has it."""
    found: dict[str, list[str]] = {}
    for name, patterns in SOURCES.items():
        paths = sorted(path for each in patterns for path in (ROOT / "gearcad").glob(each))
        trees = (ast.parse(path.read_text("utf-8")) for path in paths if path.stem not in IN_ENGLISH)
        found[name] = [text.strip(" ,;") for tree in trees for text in _texts(tree)]
    found["report"] += re.findall(r'"([^"]+)" \| say', (ROOT / "gearcad/report/report.html.jinja").read_text("utf-8"))
    for entry in describe(list(KINDS), Profiles(), Language()):
        label, _, _ = entry["label"].partition(" (")
        words = label if label.startswith("Poisson") else label[:1].lower() + label[1:]
        names = re.split("[:,] ", f"{words}, {entry['heading'].lower()}")
        found["inputs"] += [entry["description"], *(name.rstrip(" 0123456789") for name in names)]
    seen: set[str] = set()
    for name, texts in found.items():
        found[name] = [text for text in dict.fromkeys(texts) if _is_shown(text) and text not in seen]
        seen.update(texts)
    return found


def workbench_texts() -> list[str]:
    """The first argument of each `say`, and the titles of the commands for new drives."""
    texts: list[object] = ["English"]
    for path in sorted(WORKBENCH.glob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("say"):
                texts += [each.value for each in node.args[:1] if isinstance(each, ast.Constant)]
    return list(dict.fromkeys([*map(str, texts), *(f"New {kind.replace('_', ' ')} drive" for kind in KINDS)]))


def update(code: str) -> None:
    folder = FOLDER / code
    folder.mkdir(exist_ok=True)
    files = [yaml.safe_load(path.read_text("utf-8")) or {} for path in folder.glob("*.yaml")]
    old = {english: own for file in files for english, own in file.items() if own}
    for name, texts in texts_by_file().items():
        lines = ([json.dumps(each, ensure_ascii=False) for each in (text, old.get(text, ""))] for text in texts)
        (folder / f"{name}.yaml").write_text("".join(f"{key}:\n  {own}\n" for key, own in lines), "utf-8")
    path = WORKBENCH / "resources" / "languages" / f"{code}.json"
    old = json.loads(path.read_text("utf-8")) if path.exists() else {}
    entries = {text: old.get(text, "") for text in workbench_texts()}
    path.write_text(json.dumps(entries, ensure_ascii=False, indent=2) + "\n", "utf-8")


if __name__ == "__main__":
    update(sys.argv[1])
