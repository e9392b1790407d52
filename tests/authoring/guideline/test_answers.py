import random

import pytest

from game.authoring.guideline.draft import Guideline
from game.authoring.guideline.pages import answers_of, outline, pages
from game.authoring.guideline.questions import Sort
from game.authoring.guideline.waiting import Span
from game.content.library import Library
from game.content.rules import Check, Weight
from game.content.terms import Kind
from game.content.yaml_files import to_yaml
from game.scoring.grading import grade
from game.simulation.simulation import model_answer

AGENCIES = ["salt-lake-valley", "salt-river", "lake-county", "jackson-hole", "highland-park"]
QUESTIONS = [question for page in pages() for question in page.questions]
SPANS = [Span("none"), Span("about", 3, 6), Span("at_least", 500, 1000, "feet"), Span("between", 200, 600, "feet")]


@pytest.fixture
def library(tmp_path):
    return Library(tmp_path)


def possible(question):
    return {
        Sort.ONE: list(question.options),
        Sort.SEVERAL: [frozenset({"unit", key}) for key in question.options],
        Sort.YES_NO: [True, False],
        Sort.DISTANCE: SPANS,
        Sort.WAIT: [120, 300],
    }[question.sort]


def asked(guideline):
    return {each.id: guideline.answers[each.id] for each in QUESTIONS if each.asked_if(guideline.answers)}


def reopened(guideline):
    return Guideline.opened(Library(guideline.library.home), guideline.saved().path)


def at_random(guideline, seed, times):
    chance = random.Random(seed)
    for _ in range(times):
        question = chance.choice([each for each in QUESTIONS if each.asked_if(guideline.answers)])
        guideline = guideline.answered(question.id, chance.choice(possible(question)))
    return guideline


@pytest.mark.parametrize(
    ("agency", "expected"),
    [
        ("salt-lake-valley", {"trucks-in": "one", "later-chiefs": "command-post", "check-in": "radio"}),
        ("salt-river", {"ambulance-in": "none", "en-route": "level-one", "area": "greater-alarm"}),
        ("lake-county", {"ambulance-in": "one", "forgotten": "in-person", "asking": "barred", "area": "box"}),
        ("jackson-hole", {"goes-in": "by-kind", "trucks-in": "none", "main-road": True, "en-route": "area"}),
        ("highland-park", {"trucks-in": "working", "first-chief": "command-post", "passport": True}),
    ],
)
def test_answers_are_read_as_the_guideline_has_them(library, agency, expected):
    answers = answers_of(library.agency(agency))
    assert {key: answers[key] for key in expected} == expected


def test_no_two_agencies_have_the_same_outline(library):
    assert len({outline(library.agency(agency)) for agency in AGENCIES}) == len(AGENCIES)


@pytest.mark.parametrize("parent", AGENCIES)
def test_every_answer_holds_changes_no_other_and_can_be_taken_back(library, parent):
    start = Guideline.new(library, parent)
    before = asked(start)
    for question in (each for each in QUESTIONS if each.id in before):
        for answer in (each for each in possible(question) if each != before[question.id]):
            changed = start.answered(question.id, answer)
            after = asked(changed)
            differing = {key for key in before.keys() & after.keys() if before[key] != after[key]}
            same_as_a_fire = question.id.startswith("distance-") and answer == before["distance"]
            assert same_as_a_fire or (differing, after[question.id]) == ({question.id}, answer)
            assert not changed.answered(question.id, before[question.id]).changes


@pytest.mark.parametrize("parent", AGENCIES)
def test_any_set_of_answers_reopens_as_it_was_and_can_be_won(library, parent):
    guideline = at_random(Guideline.new(library, parent), parent, 50)
    again = reopened(guideline)
    assert (again.answers, again.agency.rules) == (guideline.answers, guideline.agency.rules)
    assert again.text() == guideline.text()
    for drill in ("first-due", "checking-in", "the-clipboard"):
        assert grade(model_answer(library.drill(drill), again.agency).run()).faults == ()


def test_a_file_holds_only_what_differs(library):
    guideline = Guideline.new(library, "lake-county").answered("engines-in", "two")
    assert set(guideline.changes) == {"first-engine", "second-engine", "engines-in"}
    assert len(guideline.text().splitlines()) < 25


def test_rules_made_by_hand_are_kept_and_the_file_is_backed_up(library):
    text = """# Our own remarks.
extends: salt-river
name: Riverton
vocabulary: {staged: [posted]}
measures: {report: 45}
rules:
  tender-in: {check: posture, who: {kinds: tender}, go: scene, clause: "9", weight: major, says: In., why: Water.}
  lights_off: {clause: "7.10"}
"""
    (path := library.home / "agencies" / "riverton.yaml").parent.mkdir()
    path.write_text(text)
    again = reopened(Guideline.opened(library, path).answered("trucks-in", "two").answered("forgotten", "dispatch"))
    assert again.agency.rules["tender-in"].clause == "9"
    assert again.agency.rules["lights-off"].clause == "7.10"
    assert (again.agency.vocabulary["staged"], again.agency.measures.report) == (("posted",), 45)
    again.saved()
    assert [each.read_text() for each in (library.home / "backups").iterdir()] == [text]


def test_a_file_that_extends_nothing_can_be_answered_too(library):
    (path := library.home / "whole.yaml").write_text(to_yaml(library.agency("lake-county").to_data()), "utf-8")
    again = reopened(Guideline.opened(library, path).answered("engines-in", "two").answered("check-in", "both"))
    assert asked(again).items() >= {"engines-in": "two", "trucks-in": "one", "check-in": "both"}.items()


def test_a_clause_number_outlives_a_change_of_answer(library):
    guideline = Guideline.new(library, "salt-river").reworded("check-in", "clause", "8.2")
    for answer in ("radio", "both"):
        guideline = guideline.answered("check-in", answer)
    [rule] = [rule for rule in guideline.agency.rules.values() if rule.check is Check.CHECK_IN]
    assert (rule.clause, rule.says) == ("8.2", "A unit checks in at the area twice: by radio and in person.")


def test_a_waiting_time_is_the_departments_even_if_it_is_the_games_figure(library):
    guideline = reopened(Guideline.new(library, "salt-river").answered("forgotten-when", "timed"))
    assert guideline.agency.measures.is_own("forgotten_after")
    assert not guideline.answered("forgotten-when", "plain").agency.measures.is_own("forgotten_after")


@pytest.mark.parametrize("text", ['Engine #1: "stop", [then] {go}', "yes", "null", "0701", "“Hold” \\ *all* ~", "é: ü"])
def test_whatever_is_typed_is_saved_as_it_is(library, text):
    guideline, note = Guideline.new(library, "salt-river").titled("name", text).with_note(text)
    agency = reopened(guideline.reworded(note, "clause", text).kind_called(Kind.TENDER, text)).agency
    rule = agency.rules[note]
    assert {agency.name, rule.says, rule.clause, agency.words.kinds[Kind.TENDER]} == {text}
    assert (rule.weight, agency.words.kinds[Kind.TRUCK]) == (Weight.ADVICE, "ladder")


def test_a_new_parent_brings_its_own_answers_and_keeps_words_and_notes(library):
    guideline, note = Guideline.new(library, "salt-river").answered("trucks-in", "two").with_note("Chock the wheels.")
    guideline = guideline.worded("dispatch", "Firecom").starting_from("jackson-hole")
    assert (guideline.answers["trucks-in"], guideline.agency.words.dispatch) == ("none", "Firecom")
    assert list(guideline.changes) == [note]


def scored_checks(guideline):
    return {rule.check for rule in reopened(guideline).agency.rules.values() if rule.weight.scored}


@pytest.mark.parametrize("parent", AGENCIES)
def test_nothing_is_scored_but_what_the_pages_show_as_an_answer(library, parent):
    guideline = Guideline.new(library, parent)
    shown = {check for page in pages() for topic in page.topics if not topic.is_duty for check in topic.checks}
    assert {Check.POSTURE, Check.STAGED_REPORT, Check.LEVEL_TWO_POSTURE} <= scored_checks(guideline) <= shown
    assert scored_checks(guideline.scoring_all(True)) == {
        rule.check for rule in library.agency(parent).rules.values() if rule.weight.scored
    }


def test_a_truck_that_says_nothing_on_the_way_in_is_faulted_only_if_the_department_says_so(library):
    start, drill = Guideline.new(library, "salt-river"), library.drill("first-due")

    def faults(guideline):
        run = model_answer(drill, guideline.agency).run()
        silent = tuple(action for action in run.actions if "approaching" not in (action.say or ""))
        return [fault.kind.value for fault in grade(run.model_copy(update={"actions": silent})).faults]

    checked = start.answered("approach-call", True)
    assert faults(start) == faults(checked.answered("approach-call", False)) == []
    numbered, weighed = (
        start.reworded("ladder-approach", "clause", "4"),
        start.reworded("ladder-approach", "weight", "major"),
    )
    for affirmed in (checked, numbered, weighed, start.scoring_all(True)):
        assert faults(reopened(affirmed)) == ["no-approach-call"]


def test_the_file_turns_off_only_what_was_asked_and_has_each_heading_once(library):
    guideline = Guideline.new(library, "salt-river").answered("engines-in", "two").answered("at-hydrant", "third")
    guideline = guideline.reworded("everyone-else", "clause", "3").reworded("own-side", "clause", "3")
    headings = [line for line in guideline.text().splitlines() if line.startswith("  #")]
    assert headings == ["  # Who goes in", "  # Where to stop"]
    assert [key for key, change in guideline.changes.items() if change == "off"] == ["first-engine"]
    again = reopened(guideline)
    assert (again.answers["at-hydrant"], again.agency.rules["at-a-hydrant"].who.order) == ("third", (3,))


def test_every_rule_is_in_the_departments_words_whenever_they_are_given(library):
    guideline = Guideline.new(library, "salt-river").answered("report-to", "dispatch").worded("dispatch", "C")
    guideline = guideline.worded("dispatch", "County").worded("level_two", "Base").kind_called(Kind.TRUCK, "truck")
    rules = guideline.answered("forgotten", "dispatch").agency.rules
    text = " ".join(rule.says for rule in rules.values())
    assert all(words in text for words in ("reports to County", "through County", "first truck", "should have Base"))
    assert not any(words in text for words in ("Dispatch", "ladder", "Base staging"))
