import pytest
from pypdf import PdfReader

from game.cli.main import main
from game.content.rules import Check, Rule
from game.content.yaml_files import parse_yaml
from game.reports.card_lines import card_lines
from game.reports.pocket_card import write_pocket_card
from tests.records.samples import agency
from tests.reports.printed import absent, pages_of
from tests.scenarios.guideline_examples import LIBRARY


@pytest.fixture
def pdf(tmp_path, monkeypatch):
    monkeypatch.setenv("HOLDSHORT_HOME", str(tmp_path / "home"))
    return tmp_path / "card.pdf"


@pytest.mark.parametrize(
    ("name", "call", "line"),
    [
        ("salt-lake-valley", "Engine 3 holding short west with four.", "Any other company Hold short §2.3"),
        ("salt-river", "Engine 3 staged west.", "First ladder Go in Level I"),
        ("lake-county", "Engine 3 on scene, staging west.", "Second engine Stage §4.3"),
        ("jackson-hole", "Engine 3 Level 1 staging west.", "Any other company Stage Section 2"),
        ("highland-park", "Engine 3 staged west.", "First truck, at a working fire Go in §5.1.2"),
    ],
)
def test_a_card_is_one_letter_page_in_the_agencys_words(pdf, name, call, line):
    assert main(["card", name, "--pdf", str(pdf)]) == 0
    assert [tuple(page.mediabox) for page in PdfReader(pdf).pages] == [(0, 0, 612, 792)]
    assert absent(pdf, call, line, agency(name).document) == []


def test_a_departments_own_words_and_terms_are_on_its_card(pdf):
    own = pdf.with_name("own.yaml")
    own.write_text(
        "name: <i>Río</i> Fire\nextends: lake-county\nwords: {staged: posted}\n"
        "rules:\n  a-block-out: {about: 2 blocks}\n",
        encoding="utf-8",
    )
    assert main(["card", str(own), "--pdf", str(pdf)]) == 0
    assert absent(pdf, "<i>Río</i> Fire", "Engine 3 on scene, posted west.", "about 2 blocks out") == []
    assert absent(pdf, "roughly one block") == ["roughly one block"]


def test_a_guideline_too_long_for_a_card_keeps_what_matters_and_says_so(pdf):
    wordy = {
        "check": "side",
        "side": "alpha",
        "clause": "9.9",
        "weight": "minor",
        "says": "Words. " * 280,
        "why": "So.",
    }
    more = {f"r{n}": Rule.model_validate(wordy | {"who": {"order": n}}) for n in range(1, 12)}
    write_pocket_card(agency().model_copy(update={"rules": agency().rules | more}), pdf)
    assert len(pages_of(pdf)) == 1
    assert absent(pdf, "Some rules didn't fit", "First engine Go in", "Engine 3 on scene, staging west.") == []


def test_a_guideline_of_one_rule_has_a_card(pdf):
    last = [rule for rule in agency().rules.values() if rule.check is Check.POSTURE][-1]
    write_pocket_card(agency().model_copy(update={"rules": {"only": last}}), pdf)
    assert absent(pdf, "Any other company Stage", "didn't fit", "Engine 3") == ["didn't fit", "Engine 3"]


def test_a_departments_own_rules_come_first_and_borrowed_advice_stays_off():
    text = "extends: salt-river\nscore_inherited: [own-side]\nrules: {keep-the-turn: {clause: '7'}}\n"
    lines = card_lines(LIBRARY.agency_from(parse_yaml(text)))
    assert [line.rule.check.value for line in lines] == ["posture", "last-turn", "direction-of-travel"]
