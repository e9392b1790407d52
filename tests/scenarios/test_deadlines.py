"""A Command who keeps to the briefing's times can always meet the rest of it."""

import pytest

from game.content.terms import COMMAND
from game.scoring.findings import Fault
from game.scoring.grading import grade
from game.training.generator import Seat, generate
from tests.scenarios.shipped import AGENCIES, DRILLS, LIBRARY, suited
from tests.simulation.late_command import out_of_reach
from tests.simulation.oak_street import FIRST_ENGINE, SOUTH, act, run_of, unit

COMMAND_DRILLS = [drill for drill in DRILLS if COMMAND in LIBRARY.drill(drill).seats]


@pytest.mark.parametrize(("drill", "agency"), [(drill, each) for drill in COMMAND_DRILLS for each in suited(drill)])
def test_in_a_shipped_drill(drill, agency):
    assert out_of_reach(LIBRARY.drill(drill), LIBRARY.agency(agency)) == []


@pytest.mark.parametrize(("seed", "agency"), list(zip((3, 11, 23, 31, 40), AGENCIES, strict=True)))
def test_in_a_generated_drill(seed, agency):
    agency = LIBRARY.agency(agency)
    assert out_of_reach(generate(seed, agency, seat=Seat.COMMAND), agency) == []


ASKING = act(230, COMMAND, say="Staging from Command, send an engine to Division 1 at side Charlie")


@pytest.mark.parametrize(
    ("called", "travel", "asks", "is_missed"),
    [(100, 200, False, False), (130, 200, True, False), (130, 200, False, True), (100, 20, False, True)],
)
def test_command_is_not_faulted_for_companies_that_it_asked_for_in_time(called, travel, asks, is_missed):
    later = [unit(f"Engine {n}", travel + n, SOUTH, alarm=2) for n in (5, 6)]
    objectives = [{"goal": "call-alarm", "by": 120}, {"goal": "assign", "kind": "engine"}]
    alarm = act(called, COMMAND, say="Dispatch from Command, second alarm, Level II staging at Lincoln School")
    actions, drill = [alarm, *[ASKING] * asks], {"objectives": objectives}
    run = run_of("jackson-hole", [FIRST_ENGINE, *later], [COMMAND], actions, ends=260, drill=drill)
    missed = [each.what for each in grade(run).faults if each.kind is Fault.OBJECTIVE_MISSED]
    assert any("to work" in what for what in missed) == is_missed
