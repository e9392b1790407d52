import pytest

from game.content.rules import Posture
from game.content.yaml_files import parse_yaml
from game.records.assignments import assignment_from
from game.scoring.grading import grade
from game.simulation.simulation import Simulation, model_answer
from game.streets.bearings import feet_to_hydrant
from game.training.fitting import Fit, fit
from game.training.lesson import lesson_run, step_at
from tests.scenarios.guideline_examples import LIBRARY, example

TWO_IN = """
extends: salt-river
rules:
  first-engine: {who: {kinds: engine, order: [1, 2]}}
  a-block-out: {at_least: 300 feet}
  water:
    {check: at-hydrant, clause: "2", weight: major, who: {kinds: engine, order: 3}, says: Take a plug., why: Water.}
"""


@pytest.fixture(scope="module")
def two_in():
    return LIBRARY.agency_from(parse_yaml(TWO_IN))


@pytest.mark.parametrize(
    ("name", "unit"),
    [("first-due", "Engine 2"), ("second-due", "Engine 2"), ("last-hydrant", "Engine 24"), ("forgotten", "Engine 2")],
)
def test_the_lessons_engine_still_stages_when_two_go_in(two_in, name, unit):
    shipped = LIBRARY.drill(name)
    drill = fit(LIBRARY, shipped, two_in).drill
    answer = model_answer(drill, two_in)
    stop = answer.record.rigs[unit].stops[0]
    assert (len(drill.units), drill.seats) == (len(shipped.units) + 1, shipped.seats)
    assert stop.posture is Posture.LEVEL_ONE
    assert answer.record.ground.feet_out(stop.cell) >= 300
    assert grade(answer.run()).score == 100
    assert fit(LIBRARY, drill, two_in) == Fit(drill)


def test_a_shipped_agency_and_a_drill_of_ones_own_see_no_change(two_in):
    drill = LIBRARY.drill("second-due")
    own = drill.model_copy(update={"ends": 200})
    assert all(fit(LIBRARY, drill, LIBRARY.agency(key)) == Fit(drill) for key in LIBRARY.shipped("agencies"))
    assert fit(LIBRARY, own, two_in) == Fit(own)


def test_a_drill_that_cannot_be_fitted_says_so():
    drill = LIBRARY.drill("second-due")
    assert fit(LIBRARY, drill, example("whole-first-alarm")) == Fit(drill, ("Engine 2",))


def test_an_assignment_that_names_a_drill_holds_it_fitted(two_in):
    document = parse_yaml("assignment: Week 1\ndrills: [second-due]")
    document.data["agency"] = two_in.to_data()
    assert assignment_from(document, LIBRARY).drills == (fit(LIBRARY, LIBRARY.drill("second-due"), two_in).drill,)


def test_the_first_lesson_names_the_hydrant_and_marks_a_place_beside_it(two_in):
    drill = lesson_run(LIBRARY, two_in).drill
    simulation = Simulation(drill.model_copy(update={"player": ("Engine 1", "Engine 3")}), two_in)
    for action in model_answer(drill, two_in).actions:
        if action.unit == "Engine 1":
            simulation.act(action)
    simulation.advance(drill.units[-1].arrives)
    step = step_at(simulation)
    assert "Take a plug." in step.text
    assert feet_to_hydrant(simulation.record.ground.grid, step.advice.move) <= 75


def test_a_later_alarm_is_bound_for_the_area_and_needs_nobody_ahead(two_in):
    drill = LIBRARY.drill("called-up")
    assert fit(LIBRARY, drill, two_in) == Fit(drill)
