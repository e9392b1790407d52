import pytest

from game.content.runs import Run
from game.scoring.findings import Fault
from game.scoring.grading import grade
from game.simulation.consequences import Harm, consequences
from game.simulation.simulation import model_answer
from game.ui.debrief.marks import marked_words
from game.ui.debrief.review import Review
from tests.simulation.oak_street import AGENCIES, first_engine_at, past_its_hydrant, second_engine, staging_parks
from tests.simulation.test_consequences import CHATTER, CORNERED, VICTIM
from tests.ui.debrief.runs import rough_run


@pytest.mark.parametrize(
    ("build", "fault", "harm"),
    [
        (lambda: first_engine_at([36, 29]), Fault.BLOCKS_TRUCK, Harm.BLOCKED),
        (lambda: first_engine_at([24, 30]), Fault.SHOULD_RESPOND, Harm.LATE),
        (past_its_hydrant, Fault.PASSED_HYDRANT, Harm.GOES_AROUND),
        (lambda: staging_parks(CORNERED), Fault.BOXED_IN, Harm.BOXED_IN),
        (lambda: second_engine("salt-river", CHATTER, events=VICTIM), Fault.NEEDLESS_TRAFFIC, Harm.HELD_UP),
    ],
)
def test_harm_stands_beside_the_finding_that_it_follows_from(build, fault, harm):
    assert [(item.finding.kind, each.harm) for item in Review(build()).items for each in item.harms] == [(fault, harm)]


@pytest.mark.parametrize("agency", AGENCIES)
def test_the_model_answer_does_no_harm(agency):
    for run in (rough_run(agency), past_its_hydrant(agency), staging_parks(CORNERED, agency)):
        assert consequences(model_answer(run.drill, run.agency).record) == []


def test_the_debrief_gives_the_grade_that_the_run_has():
    assert Review(rough_run()).grade == grade(rough_run())


def test_each_trainee_answers_only_for_their_own_units():
    review = Review(rough_run(trainees={"engine 1": "Recruit A", "Engine 2": "Recruit B", "Engine 3": "Recruit A"}))
    shares = {name: (seats, [f.kind for f in share.faults]) for name, (seats, share) in review.trainees.items()}
    assert shares == {
        "Recruit A": (["Engine 1", "Engine 3"], [Fault.BLOCKS_TRUCK, Fault.SHOULD_STAGE]),
        "Recruit B": (["Engine 2"], [Fault.REPORT_INCOMPLETE]),
    }


def test_a_resumed_run_keeps_what_came_before_the_mistake():
    review = Review(rough_run(played="2026-01-05T10:00", seconds_spent=90))
    resumed = review.resumed(review.items[2].finding.retry_at)
    assert isinstance(resumed, Run)
    assert ([action.at for action in resumed.actions], resumed.played) == ([2, 46, 72, 106], None)


def test_only_whole_words_of_a_call_are_marked():
    words = marked_words("“Engine 4 staged northwest, west with (4).”", ["West", "(4)", "not there"])
    assert [word for word, marked in words if marked] == ["west", "(4).”"]
