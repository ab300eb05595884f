import re
import runpy

import pytest
import yaml
from typer.testing import CliRunner

import gearcad
from gearcad.cli import app
from tests.support.designs import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    pattern = re.compile(rf"```{language}\n(.*?)```", re.DOTALL)
    return [block for page in PAGES for block in pattern.findall(page.read_text(encoding="utf-8"))]


def test_the_key_reference_is_current():
    reference = runpy.run_path(str(ROOT / "scripts/key_reference.py"))["reference"]()
    assert (ROOT / "docs/keys.md").read_text(encoding="utf-8") == reference


@pytest.mark.parametrize("text", [block for block in blocks("yaml") if "stages:" in block and "teeth" in block])
def test_designs_in_the_docs_pass(text):
    assert gearcad.check(gearcad.compose(yaml.safe_load(text))).passed


def test_the_walk_from_a_duty_to_a_drawing(tmp_path, monkeypatch):
    page = (ROOT / "docs/walkthrough.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "duty.yaml").write_text(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    runs = [CliRunner().invoke(app, line.split()) for line in re.findall(r"(?m)^gearcad (.*)", page)]
    assert [run.exit_code for run in runs] == [0, 0, 0]
    printed = " ".join("".join(run.output for run in runs).split())
    for quoted in re.findall(r"```text\n(.*?)```", page, re.DOTALL):
        assert all(" ".join(line.split()) in printed for line in quoted.splitlines())
    named = re.findall(r"`out/([\w.]+)`", page)
    assert named and all((tmp_path / "out" / name).is_file() for name in named)


def test_the_verdict_that_the_page_on_loads_quotes(tmp_path):
    design, quoted = re.findall(r"```\w+\n(.*?)```", (ROOT / "docs/loads.md").read_text(encoding="utf-8"), re.DOTALL)
    (tmp_path / "design.yaml").write_text(design)
    assert quoted in CliRunner().invoke(app, ["check", str(tmp_path / "design.yaml")]).output


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (example,) = blocks("python")
    exec(example, {})
    assert (tmp_path / "out/stage1_wheel.pdf").is_file()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists()
