from dataclasses import replace

import pytest

from game.content.rules import Weight
from game.content.runs import Action
from game.scoring.findings import Fault, Source, Topic
from game.scoring.grading import grade, grade_so_far
from game.simulation.simulation import Simulation
from tests.scoring.cases import all_cases, case_called, graded


def only_fault(name, agency):
    (finding,) = graded(case_called(name, agency)).faults
    return finding


def test_a_finding_speaks_of_this_run():
    finding = only_fault("the second engine drives into the block", "lake-county")
    assert finding.what == (
        "Engine 2 drove in with no assignment, and parked on Oak Street near Third Avenue, 130 feet from the building."
    )
    assert (finding.at, finding.cell, finding.retry_at) == (114, (32, 30), 82)


@pytest.mark.parametrize(
    ("name", "agency", "severity"),
    [
        ("the second engine drives into the block", "salt-river", Weight.CRITICAL),
        ("a staged engine moves up on its own", "jackson-hole", Weight.CRITICAL),
        ("the first engine takes the truck's place", "salt-lake-valley", Weight.CRITICAL),
        ("the ambulance parks abreast of the engine and closes the street", "lake-county", Weight.CRITICAL),
        ("a trapped occupant is seen and not reported", "highland-park", Weight.CRITICAL),
        ("a victim is reported, but not what the company is doing", "highland-park", Weight.MAJOR),
        ("an engine stages in an intersection", "jackson-hole", Weight.MAJOR),
        ("the first engine stages a block out", "lake-county", Weight.MAJOR),
        ("a staff officer drives in", "salt-river", Weight.MINOR),
        ("the first engine stops short of the building", "highland-park", Weight.MINOR),
        ("forgotten, and reminding Command by radio", "lake-county", Weight.MINOR),
    ],
)
def test_the_verb_sets_the_weight(name, agency, severity):
    assert only_fault(name, agency).severity is severity


def test_a_critical_finding_fails_whatever_the_pass_mark():
    result = graded(case_called("the first engine takes the truck's place", "salt-lake-valley"))
    assert not result.passes(pass_mark=0)


def test_one_minor_finding_does_not_fail_a_short_drill():
    result = graded(case_called("the RIC company stages a block out", "salt-river"))
    assert (result.score, result.passes()) == (84, True)


def test_doing_nothing_scores_nothing():
    assert graded(case_called("the second engine is never placed", "salt-river")).score == 0


def test_good_practice_is_labeled_and_costs_nothing():
    result = graded(case_called("the first engine takes the truck's place", "lake-county"))
    (advice,) = result.findings
    assert (advice.kind, advice.severity, advice.source) == (Fault.BLOCKS_TRUCK, Weight.ADVICE, Source.GOOD_PRACTICE)
    assert result.score == 100


def test_another_agencys_word_is_advice():
    result = graded(case_called("holding short, with direction and crew", "highland-park"))
    assert [(finding.kind, finding.severity) for finding in result.findings] == [(Fault.WORDING, Weight.ADVICE)]


def test_a_duty_met_under_two_readings_says_so():
    result = graded(case_called("the first ambulance goes in at a working fire", "salt-lake-valley"))
    assert "stronger reading" in result.met[0].reading


def test_the_missing_part_is_marked_in_a_right_call():
    finding = only_fault("staged, with direction only", "salt-lake-valley")
    assert (finding.said, finding.right_call, finding.missing) == (
        "Engine 2 staged west",
        "Engine 2 holding short west with four.",
        ("with four",),
    )


def test_scores_by_topic():
    topics = graded(case_called("no report", "salt-river")).by_topic()
    assert {topic: part.score for topic, part in topics.items()} == {Topic.PLACEMENT: 100, Topic.RADIO: 0}


@pytest.mark.parametrize(("until", "kinds"), [(136, []), (137, [Fault.NO_REPORT])])
def test_a_duty_is_missed_only_once_its_time_has_run_out(until, kinds):
    simulation = Simulation.of(case_called("no report", "salt-river").run, until)
    assert [finding.kind for finding in grade_so_far(simulation).findings] == kinds


@pytest.mark.parametrize(
    ("name", "agency"),
    [
        ("the second engine drives into the block", "jackson-hole"),
        ("an engine stages past its last hydrant", "salt-lake-valley"),
        ("the first truck stops at the end of the block", "highland-park"),
        ("the first engine stops short of the building", "highland-park"),
    ],
)
def test_every_shaded_cell_is_right(name, agency):
    case = case_called(name, agency)
    finding, run = only_fault(name, agency), case.run
    cells = finding.right_cells()
    assert cells and finding.cell not in cells
    for cell in sorted(cells)[::3]:
        moved = [action.model_copy(update={"move": cell}) if action.move else action for action in run.actions]
        faults = grade(run.model_copy(update={"actions": tuple(moved)})).faults
        assert [each.what for each in faults if each.right_cells()] == []


def test_a_place_that_would_draw_advice_is_not_shaded():
    cells = only_fault("the second engine drives into the block", "salt-lake-valley").right_cells()
    assert (28, 30) in cells
    assert (29, 30) not in cells  # In the intersection.


def test_every_mistake_can_be_retried_from_before_it():
    for case in all_cases()[::5]:
        for finding in graded(case).faults:
            run = case.run
            before = tuple(action for action in run.actions if action.at < finding.retry_at)
            again = grade_so_far(Simulation.of(run.model_copy(update={"actions": before}), finding.retry_at))
            assert replace(finding, at=0) not in [replace(each, at=0) for each in again.findings], case.name


def test_a_call_that_is_not_understood_gets_say_again():
    run = case_called("no report", "salt-river").run
    garbled = run.model_copy(update={"actions": (*run.actions, Action(at=112, unit="Engine 2", say="asdf qwer"))})
    assert Simulation.of(garbled).record.calls[-1].text == "Engine 2, say again?"
