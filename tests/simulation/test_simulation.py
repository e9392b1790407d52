import pytest

from game.content.runs import Action
from game.simulation.simulation import Simulation
from tests.scoring.cases import AGENCIES, case_called


def played(name, agency, *actions, **changes):
    """A case's drill with other actions."""
    run = case_called(name, agency).run
    actions = tuple(Action(**each) for each in actions)
    return Simulation.of(
        run.model_copy(update={"actions": actions, "drill": run.drill.model_copy(update=changes)})
    ).record


def lines(record, speaker):
    return [call.text for call in record.calls if call.speaker == speaker]


def second_engine(agency, *actions, **changes):
    return played("the second engine stages a block out", agency, *actions, **changes)


def test_a_rig_drives_thirty_feet_a_second():
    stop = second_engine("salt-river", {"at": 82, "unit": "Engine 2", "move": (24, 30)}).rigs["Engine 2"].stops[0]
    assert (stop.at, stop.cell) == (106, (24, 30))


def test_a_move_before_the_unit_appears_waits_for_it():
    stop = second_engine("salt-river", {"at": 5, "unit": "Engine 2", "move": (24, 30)}).rigs["Engine 2"].stops[0]
    assert stop.at == 104


def test_a_rig_steers_round_a_parked_one():
    rig = second_engine("salt-river", {"at": 82, "unit": "Engine 2", "move": (40, 29), "via": [(36, 29)]}).rigs[
        "Engine 2"
    ]
    assert rig.stops[0].cell == (40, 29)
    assert (38, 29) not in rig.driven(220)


def test_a_rig_stops_short_of_a_taken_cell():
    rig = second_engine("salt-river", {"at": 82, "unit": "Engine 2", "move": (38, 29)}).rigs["Engine 2"]
    assert rig.stops[0].cell in [(37, 29), (38, 30)]


@pytest.mark.parametrize(
    ("agency", "report"),
    [
        ("salt-lake-valley", "Engine 2 holding short west with four."),
        ("salt-river", "Engine 2 staged west."),
        ("lake-county", "Engine 2 on scene, staging west."),
        ("jackson-hole", "Engine 2 Level 1 staging west."),
        ("highland-park", "Engine 2 staged west."),
    ],
)
def test_a_computer_crew_reports_in_its_agencys_words_and_gets_no_answer(agency, report):
    record = second_engine(agency, player=("Engine 9",))
    assert lines(record, "Engine 2") == [report]
    assert record.calls[-1].text == report


@pytest.mark.parametrize("agency", AGENCIES)
def test_dispatch_confirms_the_first_arrival(agency):
    assert lines(second_engine(agency), "Dispatch")[-1] == "Copy, Engine 1 on scene and has command."


def as_command(*calls):
    actions = ({"at": 100 + 10 * index, "unit": "Command", "say": text} for index, text in enumerate(calls))
    return played("Command calls a box and names the area", "lake-county", *actions)


def test_a_later_alarm_comes_only_when_command_asks_for_it():
    assert not as_command().rigs["Engine 5"].stops
    record = as_command("Dispatch from Command, second alarm, Level 2 staging at Lincoln School")
    assert record.rigs["Engine 5"].stops[0].cell == (8, 46)
    assert [tenure.rig.name for tenure in record.tenures] == ["Engine 5"]


@pytest.mark.parametrize(
    ("order", "answer"),
    [
        ("Engine 44 from Command, go to side Charlie", "Command, Engine 44 isn't on this incident."),
        ("Engine 6 from Command, go to side Charlie", "Command, Engine 6 isn't on this incident."),
        ("Truck 1 from Command, go to the roof", "Truck 1 copies. We're still on the way."),
        ("Staging from Command, send one engine to Division 2", "Command, you have no staging area."),
        ("All units from Command, Level 2 staging", "Command, where do you want the staging area?"),
    ],
)
def test_an_order_that_cannot_be_carried_out_gets_a_persons_answer(order, answer):
    assert as_command(order).calls[-1].text == answer


def test_a_place_that_is_not_on_the_map_is_queried():
    record = as_command("Dispatch from Command, Level 2 staging at Riverside Mall")
    assert not record.areas
    assert "Riverside Mall" in record.calls[-1].text


def test_no_computer_unit_takes_staging_from_the_trainee():
    record = Simulation.of(
        case_called("a truck that came first keeps Staging after an engine arrives", "salt-lake-valley").run
    ).record
    assert [tenure.rig.name for tenure in record.tenures] == ["Truck 4"]
