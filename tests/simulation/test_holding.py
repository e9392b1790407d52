import pytest

from game.content.rules import Posture
from game.simulation.simulation import Simulation
from tests.simulation.oak_street import EAST, FIRST_ENGINE, act, run_of, unit


def command_says(*calls):
    """At 120 s Engine 1 is working, Engine 2 has staged, and Truck 1 is still on its way in."""
    units = [FIRST_ENGINE, unit("Engine 2", 60), unit("Truck 1", 140, EAST)]
    actions = [act(120 + index, "Command", say=text) for index, text in enumerate(calls)]
    return Simulation.of(run_of("lake-county", units, ["Command"], actions)).record


def postures(record, name):
    return [stop.posture for stop in record.rigs[name].stops]


@pytest.mark.parametrize("words", ["do not come in", "hold where you are", "stand by, I'll have something shortly"])
def test_a_staged_company_told_to_wait_answers_and_stays(words):
    record = command_says(f"Engine 2, Command, {words}")
    assert postures(record, "Engine 2") == [Posture.LEVEL_ONE]
    assert "Engine 2 copies, standing by." in [call.text for call in record.calls]


@pytest.mark.parametrize(
    ("text", "posture"),
    [
        ("Truck 1, Command, do not come in", Posture.LEVEL_ONE),
        ("All units from Command, hold your positions", Posture.LEVEL_ONE),
        ("Truck 1, Command, stand by", Posture.SCENE),
    ],
)
def test_a_truck_that_was_due_in_stages_only_when_kept_out(text, posture):
    assert postures(command_says(text), "Truck 1") == [posture]


def test_a_working_company_told_to_hold_its_position_is_not_pulled_out():
    assert postures(command_says("Engine 1, Command, hold your position"), "Engine 1") == [Posture.SCENE]


def test_keeping_a_company_out_takes_back_its_assignment():
    record = command_says("Engine 2, Command, take side Charlie", "Engine 2, Command, disregard, stay where you are")
    assert not record.rigs["Engine 2"].assigned_at(130)
