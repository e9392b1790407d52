"""What the computer's officers do in the shipped drills, beyond what any guideline scores."""

import pytest

from game.content.rules import Posture
from game.content.runs import Action, Run
from game.content.terms import COMMAND, STAGING, Kind, Side
from game.radio.message import Intent
from game.scoring.grading import grade
from tests.scenarios.shipped import AGENCIES, LIBRARY, model


def calls(record, speaker, intent):
    return [call for call in record.calls if call.speaker == speaker and call.message.means(intent)]


@pytest.mark.parametrize("agency", AGENCIES)
@pytest.mark.parametrize("drill", ["first-due", "dead-heat", "last-turn", "strike-a-second"])
def test_the_first_engine_works_from_the_street_of_the_fire(drill, agency):
    record = model(drill, agency).record
    first = next(rig for rig in record.rigs.values() if rig.kind is Kind.ENGINE)
    assert first.stops[0].cell in record.ground.block - set(record.ground.frontage)


@pytest.mark.parametrize("agency", AGENCIES)
def test_no_engine_waits_in_the_entrance_of_a_complex(agency):
    record = model("apartment-complex", agency).record
    for name in ("Engine 7", "Engine 11"):
        assert "Fountain Drive" not in record.ground.grid.street_names(record.rigs[name].stops[0].cell)


def test_a_company_leaves_its_rig_where_staging_said():
    record = model("many-patients", "lake-county").record
    assert record.ground.grid.lot_at[record.rigs["Squad 1"].stops[-1].cell].name == "Council Parking"


def test_a_company_goes_to_the_side_that_the_computer_s_staging_named():
    record = model("checking-in", "salt-river").record
    assert record.rigs["Engine 9"].orders[-1].side is Side.ALPHA


def test_a_manager_who_has_handed_over_turns_its_lights_off():
    record = model("truck-at-the-area", "salt-lake-valley").record
    assert not record.rigs["Tower 5"].lights_on(record.now)


def test_staging_asks_for_a_kind_that_is_neither_there_nor_coming():
    record = model("the-clipboard", "highland-park").record
    (asked,) = calls(record, STAGING, Intent.REQUEST_RESOURCES)
    assert (asked.message.addressee, asked.message.resources) == (COMMAND, ((Kind.TRUCK, 1),))


@pytest.mark.parametrize("agency", AGENCIES)
def test_an_engine_ordered_to_the_area_goes_there(agency):
    assert model("running-low", agency).record.rigs["Engine 19"].stops[0].posture is Posture.AREA


def test_command_puts_a_staged_first_truck_to_work():
    assert model("you-have-command", "jackson-hole").record.rigs["Truck 1"].stops[-1].posture is Posture.SCENE


def test_command_gives_jobs_only_to_officers_who_are_there():
    record = model("the-big-one", "lake-county").record
    assert calls(record, COMMAND, Intent.SET_BASE_LEVEL)[0].at >= record.tenures[0].at
    (named,) = calls(record, COMMAND, Intent.SET_UP_OPERATIONS)
    assert record.rigs[named.message.others[0]].stops[0].at <= named.at


def test_a_truck_from_the_east_doesnt_stage_past_the_fire():
    record = model("strike-a-second", "jackson-hole").record
    assert record.rigs["Truck 1"].stops[0].cell[0] > max(x for x, _ in record.ground.scene)


@pytest.mark.parametrize("agency", AGENCIES)
def test_a_medical_call_is_not_explained_as_a_fire(agency):
    drill = LIBRARY.drill("cardiac-arrest")
    front = model("cardiac-arrest", agency).record.ground.front[0]
    moves = [Action(at=unit.arrives, unit=unit.name, move=front) for unit in drill.units]
    run = Run(drill=drill.model_copy(update={"player": ()}), agency=LIBRARY.agency(agency), actions=tuple(moves))
    texts = [text for each in grade(run).findings for text in (each.what, each.instead, each.measure, each.says)]
    assert texts
    assert [text for text in texts if "fire's block" in text] == []
