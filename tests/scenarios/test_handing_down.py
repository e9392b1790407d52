"""What a file inherits from the agency that it extends."""

import pytest

from game.content.problems import BadInputError
from game.content.yaml_files import parse_yaml
from tests.scenarios.guideline_examples import LIBRARY, example

OWN = {"clause": "1", "weight": "major", "says": "Ours.", "why": "Ours."}


def inherited(parent, **heir):
    return LIBRARY.agency(parent).handed_down(heir)["rules"]


def test_an_inherited_clause_says_whose_it_is_and_credits_stay_behind():
    rules = inherited("highland-park")
    assert rules["staged-report"]["clause"] == "from Highland Park 5.4"
    assert "reference-tempe" not in rules


def test_wording_that_a_change_makes_untrue_is_dropped():
    rule = inherited("jackson-hole", rules={"staged-report": {"parts": ["unit", "crew"]}})["staged-report"]
    assert (rule["clause"], rule["says"]) == ("Department rule", "The department's own terms: parts unit, crew.")
    assert "reading" not in rule


@pytest.mark.parametrize("change", [{"at_least": "500 feet"}, "off"])
def test_no_trace_is_left_of_a_distance_that_was_changed(change):
    assert "a block out" in inherited("salt-river")["everyone-else"]["says"]
    rules = inherited("salt-river", rules={"a-block-out": change})
    assert "block" not in rules["everyone-else"]["says"]
    assert change == "off" or "about" not in rules["a-block-out"]


def test_the_heirs_words_replace_the_parents():
    rules = inherited("lake-county", words={"staging_channel": "Blue 2", "level_two": "Base", "staged": "on deck"})
    assert "works on Blue 2" in rules["tac-five"]["says"]
    assert rules["automatic"]["says"].startswith("Level I applies")
    assert rules["automatic"]["says"].endswith("until Base is started.")
    assert '"on deck"' in rules["staged-report"]["says"]


@pytest.mark.parametrize(
    ("heir", "gone"),
    [
        ({"rules": {"staged-report": {"parts": ["unit", "ask"]}}}, {"no-asking"}),
        ({"words": {"staging_channel": "none"}}, {"tac-five"}),
        (
            {"rules": {"two": {"check": "posture", "who": {"kinds": "engine", "order": [1, 2]}, "go": "scene", **OWN}}},
            {"first-engine", "second-engine"},
        ),
        ({"rules": {"far": {"check": "distance", "when": {"incident": "hazmat"}, "about": "3 blocks", **OWN}}}, set()),
    ],
)
def test_only_rules_that_the_heir_overrules_are_dropped(heir, gone):
    assert inherited("lake-county").keys() - inherited("lake-county", **heir).keys() == gone


def test_a_file_that_is_loaded_inherits_in_this_way():
    rules = example("report-to-dispatch").rules
    assert (rules["staged-report"].clause, rules["off-the-air"].clause) == ("7.1", "from Lake County 4.8")
    assert "no-asking" not in rules


@pytest.mark.parametrize(("given", "more"), [("none", set()), ("[off-the-air]", {"off-the-air"})])
def test_one_key_makes_advice_of_the_rules_that_a_file_does_not_name(given, more):
    text = f"extends: salt-river\nscore_inherited: {given}\nrules:\n  everyone-else: {{clause: '3'}}\n"
    rules = LIBRARY.agency_from(parse_yaml(text)).rules
    assert {key for key, rule in rules.items() if rule.weight.scored} == {"everyone-else", *more}


def test_a_rule_that_is_listed_for_scoring_has_to_exist():
    with pytest.raises(BadInputError, match="off-the-air"):
        LIBRARY.agency_from(parse_yaml("extends: salt-river\nscore_inherited: [of-the-air]\n"))
