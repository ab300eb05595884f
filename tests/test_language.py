import json
import re
import sys

import pytest
import yaml

import gearcad
from gearcad.bridge.service import Service
from gearcad.bridge.worker import PROTOCOL, answer
from gearcad.design.design import read_keys
from gearcad.design.language import FOLDER, PART, Language, entries_of
from gearcad.kinds import KINDS
from gearcad.report.html import render_report
from tests.support import dxf, export
from tests.support.designs import DUTY, ROOT, SAMPLES, design, sample

sys.path.append(str(ROOT / "scripts"))
import translation

CODES = [folder.name for folder in FOLDER.iterdir()]
STAGE = {"type": "cylindrical", "module": 2.5, "pinion": {"teeth": 21}, "wheel": {"teeth": 40}}


def in_language(path, code="pl"):
    return gearcad.check(gearcad.compose({**read_keys(path)[0], "language": code}))


@pytest.mark.parametrize("code", CODES)
def test_every_text_of_the_source_has_an_entry(code):
    for name, texts in translation.texts_by_file().items():
        entries = yaml.safe_load((FOLDER / code / f"{name}.yaml").read_text("utf-8"))
        assert {text for text, own in entries.items() if own} == set(texts), f"run scripts/translation.py {code}"
    words = json.loads((translation.WORKBENCH / "resources" / "languages" / f"{code}.json").read_text("utf-8"))
    assert {text for text, own in words.items() if own} == set(translation.workbench_texts())
    assert all(own.count("{") == text.count("{") for text, own in words.items())


@pytest.mark.parametrize("code", CODES)
def test_no_entry_loses_a_figure(code):
    dropped = {
        english: own
        for english, own in entries_of(code).items()
        if {int(slot[1]) for slot in PART.finditer(own)} != set(range(1, english.count("{}") + 1))
        or not set(re.findall(r"\d+", english)) <= set(re.findall(r"\d+", own))
    }
    assert not dropped


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_sample_is_translated_whole_and_its_sheets_stay_clean(code, path, tmp_path):
    result = in_language(path, code)
    render_report(result)
    for sheet in export.sheets(result, tmp_path):
        assert not dxf.collisions(sheet) and not dxf.mislabelled(sheet)
        assert not [text for text in dxf.texts(sheet) if text.endswith("…")]
    assert not result.language.missing


def test_a_polish_sheet_has_the_same_figures_with_commas(tmp_path):
    english, polish = (
        " ".join(dxf.texts(export.sheets(in_language(sample("helical_rated"), code), tmp_path)[0]))
        for code in ("en", "pl")
    )
    assert "Moduł normalny" in polish and "Długość pomiarowa przez" in polish and not re.search(r"\d\.\d", polish)
    assert sorted(re.findall(r"\d+,\d+", polish)) == sorted(re.findall(r"\d+,\d+", english.replace(".", ",")))


def test_the_report_is_polish_and_the_json_is_not():
    english, polish = (in_language(sample("helical_rated"), code) for code in ("en", "PL"))
    assert polish.to_dict() == english.to_dict()
    html = render_report(polish)
    words = re.sub(r"<style>.*?</style>|<footer>.*?</footer>|<[^>]+>", " ", html, flags=re.DOTALL)
    assert '<html lang="pl">' in html and "bezpieczeństwo zębnika na pitting" in words
    assert not re.findall(r"\d\.\d|\b(?:the|of|and|if|else)\b", words.replace(polish.name, ""))


def test_the_users_names_stay_as_they_are(tmp_path):
    material = {"name": "1.7131", "class": "Eh", "hardness": "60 HRC"}
    result = gearcad.check(design({**STAGE, "material": material}, name="Gear data 1.5", language="pl", duty=DUTY))
    texts = dxf.texts(export.sheets(result, tmp_path)[0])
    assert "Gear data 1.5" in texts and "1.7131 (16MnCr5), jakość MQ" in texts


def test_an_owner_and_a_symbol_stay_beside_their_text():
    say = Language("pl")
    assert (
        say("stage 2: ring mesh: planet root safety")
        == "stopień 2: zazębienie wieńca: bezpieczeństwo satelity na złamanie"
    )
    assert say("Two figures are pinion | wheel, unless the name says otherwise.").count("zębnik | koło") == 1
    assert say("helix angle beta") == "kąt pochylenia linii zęba beta"


def test_a_text_without_an_entry_stays_english_and_is_reported(tmp_path):
    result = gearcad.check(design(STAGE, language="pl"))
    assert result.language("An unheard-of remark") == "An unheard-of remark"
    with pytest.warns(UserWarning, match="An unheard-of remark"):
        gearcad.build(result, tmp_path)
    assert "nie mają tłumaczenia" in (tmp_path / "report.html").read_text("utf-8")


def test_an_unknown_language_is_refused():
    with pytest.raises(gearcad.DesignError, match="language: 'tlh' is not known; choose from en, pl"):
        design(STAGE, language="tlh")


def test_the_panel_gets_its_inputs_checks_and_errors_in_polish():
    service = Service(None)
    labels = {entry["path"]: entry["label"] for entry in service.describe(list(KINDS)[:10], "pl")["inputs"]}
    assert labels["stage1.pinion.face_width"] == "Szerokość wieńca (mm)" and labels["duty.speed"].endswith("(obr/min)")
    starter = service.starter("cylindrical")
    starter["inputs"]["language"] = "pl"
    assert service.check(**starter)["verdict"].startswith("SPEŁNIA")
    starter["inputs"]["stage1.pinion.teeth"] = "20,5"
    reply = answer(service, {"protocol": PROTOCOL, "request": "check", "arguments": starter})
    assert reply["error"] == "stage1.pinion.teeth: 20,5 nie jest liczbą całkowitą; zaokrąglij ją"
