import pytest

from game.simulation.simulation import Simulation
from game.training.generator import quick_call, quick_calls


@pytest.fixture(scope="module")
def calls(library):
    return list(quick_calls(0, library.agency("lake-county")))


def answered(call, **changes):
    action = call.answer.model_copy(update={"at": call.start_at + 14, **changes})
    return call.judge(call.run.model_copy(update={"actions": (*call.run.actions, action)}))


def first_about(library, agency_id, rule):
    made = (quick_call(seed, library.agency(agency_id)) for seed in range(1, 40, 2))
    return next(call for call in made if call.rule == rule)


def test_a_set_varies_who_what_and_which_clause(calls):
    assert [call.is_placement for call in calls] == [True, False] * 5
    assert len({call.rule for call in calls}) == 10
    assert len({call.run.agency.rules[call.rule].clause for call in calls}) >= 8
    assert len({call.actor.split()[0] for call in calls}) >= 3
    assert all(call.actor in call.question for call in calls)


def test_the_model_answer_is_right_in_the_last_second(calls):
    for call in calls:
        result = answered(call)
        assert (result.score, call.rule in {duty.rule for duty in result.met}) == (100, True), call.question


def test_no_answer_is_wrong(calls):
    assert all(call.judge(call.run).faults for call in calls)


def test_only_a_placement_is_left_to_make(calls):
    for call in calls[::2]:
        assert all(action.at <= call.start_at for action in call.run.actions)
        rig = Simulation.of(call.run, call.start_at).record.rigs[call.actor]
        assert rig.arrives <= call.start_at and not rig.legs


def test_the_wrong_posture_is_one_finding(calls):
    for call in calls[::2]:
        record = Simulation.of(call.run, call.start_at).record
        goes_in = call.answer.move in record.ground.scene
        wrong = record.rigs[call.actor].unit.start if goes_in else record.ground.frontage[-1]
        kinds = [finding.kind for finding in answered(call, move=wrong).faults]
        right = ["should-respond"] if goes_in else ["should-stage", *["should-go-to-area"] * bool(record.areas)]
        assert len(kinds) == 1 and kinds[0] in right, call.question


def test_a_report_without_its_crew_count_is_incomplete(library):
    call = first_about(library, "salt-lake-valley", "holding-report")  # 2.4: unit, direction and crew count.
    result = answered(call, say=call.answer.say.split(" with ")[0])
    assert [(finding.kind, finding.clause) for finding in result.faults] == [("report-incomplete", "2.4")]


def test_a_departments_own_guideline_has_quick_calls(own):
    assert all(answered(quick_call(seed, own)).score == 100 for seed in range(4))
