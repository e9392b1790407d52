from itertools import combinations

import pytest

from game.content.library import Library
from game.content.rules import Check, Posture, Rule, When, Who
from game.content.yaml_files import parse_yaml
from game.reports import rulebook
from game.reports.comparison import SILENT, Verdict, compare
from game.reports.rule_reference import rule_reference
from game.reports.rule_topics import Topic, subject_of, topic_of
from game.reports.rule_words import terms_of, when_of, who_of
from game.reports.situations import SITUATIONS

AGENCIES = ("salt-lake-valley", "salt-river", "lake-county", "jackson-hole", "highland-park")
IN, STAGES, COMMAND, AREA = {Posture.SCENE}, {Posture.LEVEL_ONE}, {Posture.COMMAND_POST}, {Posture.AREA}
BARE = """
name: Bare
rules:
  all: {check: posture, go: level-one, clause: "2.10", weight: major, says: All stage., why: Room.}
  tip: {clause: "2.10", weight: advice, says: Think ahead.}
  hint: {clause: "2.9", weight: advice, says: "Look | <b>twice</b>."}
  aim: {clause: Purpose, weight: none, says: Keep order.}
"""


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"))


def own(library, text):
    return library.agency_from(parse_yaml(text))


def differences(a, b):
    return {row.question: row for row in compare(a, b) if row.verdict is not Verdict.SAME}


def test_every_check_has_a_topic_and_a_subject():
    assert [check for check in Check if topic_of(check) is Topic.OTHER or not subject_of(check)] == [Check.NOTE]


@pytest.mark.parametrize("agency_id", AGENCIES)
def test_each_grouping_holds_every_rule_once(library, agency_id):
    agency = library.agency(agency_id)
    for grouped in (rulebook.by_topic, rulebook.by_clause):
        groups = grouped(rulebook.entries(agency)).values()
        assert sorted(entry.id for group in groups for entry in group) == sorted(agency.rules)


def test_clauses_are_in_the_documents_order_and_count_by_their_weightiest_rule(library):
    standing = rulebook.clause_standing(own(library, BARE))
    assert list(standing.items()) == [("2.9", "advice"), ("2.10", "scored"), ("Purpose", "nothing to act on")]
    assert (
        rulebook.tally(own(library, BARE))
        == f"{len(own(library, BARE).rules)} rules in 3 clauses: 1 scored, 1 advice, 1 with nothing to act on"
    )


def test_a_search_needs_every_word_in_any_case(library):
    entries = rulebook.entries(own(library, BARE))
    assert [entry.id for entry in entries if entry.matches("§2.10 THINK")] == ["tip"]


@pytest.mark.parametrize(
    ("who", "words"),
    [
        ({}, ""),
        ({"kinds": "engine", "order": [2, 1]}, "the first or second engine"),
        ({"order": 1, "among": "all"}, "the first unit to arrive"),
        ({"kinds": "truck", "order": 1, "among": "companies"}, "any truck that is the first company to arrive"),
        ({"kinds": "ambulance", "als": True, "order": 1, "at": "scene"}, "the first ALS ambulance, on scene"),
        ({"company": False, "role": "none"}, "any chief or staff officer with no set job"),
        ({"company": True, "alarm": "later"}, "any later-alarm company"),
    ],
)
def test_who_in_words(library, who, words):
    assert who_of(Who.model_validate(who), own(library, BARE)) == words


def test_when_in_words():
    when = When(incident=("medical",), reported=False, companies_at_least=3)
    assert when_of(when) == "at a medical incident, until a unit reports on scene, with 3 or more companies"


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"check": "staged-report", "parts": ["own-word", "unit"]}, "include unit and “staging”"),
        ({"check": "declare-area", "parts": "own-word"}, "include “Level II”"),
        ({"check": "check-in", "by": ["in-person", "radio"], "both": True}, "by radio and in person"),
        (
            {"check": "forgotten", "by": "radio", "to": "dispatch", "within": 120},
            "by radio; to Dispatch; within 2 minutes",
        ),
        (
            {"check": "distance", "at_least": "200 ft", "at_most": "2 blocks"},
            "at least 200 feet out; at most 2 blocks out",
        ),
        ({"check": "forgotten", "by": "radio", "timed": True}, "by radio; as soon as the waiting time is up"),
        ({"check": "manager-report", "channel": "staging"}, "on TAC 5"),
    ],
)
def test_terms_in_words(library, terms, words):
    rule = Rule.model_validate({"clause": "1", "weight": "advice", "says": "So.", **terms})
    assert terms_of(rule, library.agency("lake-county")) == words


@pytest.mark.parametrize(
    ("question", "answers"),
    [
        ("First truck, at a working fire", (IN, IN, IN, STAGES, IN)),
        ("First truck, with no working fire", (IN, IN, IN, STAGES, STAGES)),
        ("First ambulance, at a working fire", (IN | STAGES, STAGES, IN, IN | STAGES, IN)),
        ("Second engine", (STAGES,) * 5),
        ("Second engine, before anyone has reported on scene", (STAGES, *[IN | STAGES] * 3, STAGES)),
        ("A later chief", (COMMAND, STAGES, IN | STAGES | COMMAND, STAGES, COMMAND)),
        ("A first-alarm engine, still en route", (AREA, STAGES, AREA, AREA, AREA | STAGES)),
        ("An engine of a later alarm", (AREA,) * 5),
    ],
)
def test_situations_are_answered_as_the_guidelines_say(library, question, answers):
    [situation] = [each for each in SITUATIONS if each.question == question]
    assert tuple({bound.posture for bound in situation.bounds(library.agency(each))} for each in AGENCIES) == answers


def test_the_report_and_the_check_in_are_compared_by_their_terms(library):
    found = differences(library.agency("salt-lake-valley"), library.agency("highland-park"))
    report, check_in = found["The staged report"], found["Checking in"]
    assert "crew count" in report.a.text and "crew count" not in report.b.text
    assert (check_in.a.text, check_in.b.text) == ("Required: by radio", "Required: in person (any company)")
    assert found["Handing in the passport"].a.text == SILENT


def test_a_users_agency_differs_from_its_parent_only_where_it_was_changed(library):
    text = """
name: Station 4
extends: lake-county
words: {level_one: Level 1, kinds: {tender: tanker}}
measures: {forgotten_after: 300}
rules:
  two-engines:
    {check: posture, who: {kinds: engine, order: 2}, go: scene, clause: "7", weight: major, says: In., why: Water.}
"""
    found = differences(library.agency("lake-county"), own(library, text))
    assert (found["Second engine"].a.text, found["Second engine"].b.text) == ("Stages", "Goes in")
    assert found["A staged unit may think itself forgotten after"].b.text == "5 minutes"
    others = {question for question in found if not question.startswith(("Second engine", "A staged unit"))}
    assert others == {"Its word for tender"}


def test_a_heavier_weight_is_only_a_detail(library):
    parent = library.agency("lake-county")
    [rule_id] = [key for key, rule in parent.rules.items() if rule.check is Check.LIGHTS_OFF]
    child = own(library, f"name: Strict\nextends: lake-county\nrules: {{{rule_id}: {{weight: major}}}}")
    assert {key: row.verdict for key, row in differences(parent, child).items()} == {
        "Warning lights off": Verdict.DETAIL
    }


def test_rows_that_differ_never_read_the_same(library):
    agencies = [library.agency("salt-river"), library.agency("highland-park"), own(library, BARE)]
    for a, b in combinations(agencies, 2):
        rows = differences(a, b).values()
        assert [row.question for row in rows if (row.a.text, row.a.weight) == (row.b.text, row.b.weight)] == []


def test_a_rules_text_stays_text_in_the_reference(library):
    assert r"Look \| \<b>twice\</b>." in rule_reference([own(library, BARE)])
