import pytest

from game.simulation.consequences import Harm, consequences
from game.simulation.fire import STRETCH_SECONDS, fire_at
from game.simulation.simulation import Simulation
from tests.simulation.oak_street import (
    AGENCIES,
    EAST,
    FIRST_ENGINE,
    act,
    first_engine_at,
    past_its_hydrant,
    run_of,
    second_engine,
    staging_parks,
    unit,
)

CORNERED = [[14, 47], [13, 47], [14, 46]]
VICTIM = [{"at": 150, "sees": "Truck 1", "condition": "a person at an upstairs window", "critical": True}]
CHATTER = act(151, "Engine 2", say="Command from Engine 2, do you have an assignment for us?")


def harms(run):
    return consequences(Simulation.of(run).record)


def told(run):
    return [(each.harm, each.unit, each.cause) for each in harms(run)]


def fire(run, at):
    record = Simulation.of(run).record
    return fire_at(record, consequences(record), at)


def test_an_engine_in_the_trucks_place_blocks_it_from_when_the_truck_parks():
    run = first_engine_at([36, 29])
    assert told(run) == [(Harm.BLOCKED, "Truck 1", "Engine 1")]
    assert harms(run)[0].at == Simulation.of(run).record.rigs["Truck 1"].stops[0].at
    assert told(first_engine_at([38, 29])) == []


def test_the_truck_is_freed_when_the_engine_moves():
    run = first_engine_at([36, 29])
    moved = run.actions[0].model_copy(update={"at": 200, "move": (32, 30)})
    assert [each.until for each in harms(run.model_copy(update={"actions": (*run.actions, moved)}))] == [200]


def test_no_harm_is_laid_to_a_choice_that_the_guideline_allows():
    assert told(first_engine_at([36, 29], "salt-river")) == []


@pytest.mark.parametrize(("agency", "late"), [("jackson-hole", False), ("salt-lake-valley", True)])
def test_a_first_truck_that_stages_is_late_only_where_it_had_to_go_in(agency, late):
    units = [FIRST_ENGINE, unit("Truck 1", 60, EAST)]
    run = run_of(agency, units, ["Truck 1"], [act(62, "Truck 1", move=[47, 29])])
    assert told(run) == [(Harm.LATE, "Truck 1", "Truck 1")] * late


def test_an_engine_past_its_hydrant_goes_around_but_keeps_its_real_route():
    run = past_its_hydrant()
    (harm,) = harms(run)
    rig = Simulation.of(run).record.rigs["Engine 2"]
    assert (harm.harm, harm.at) == (Harm.GOES_AROUND, 203)
    assert (harm.route[0], harm.route[-1]) == ((30, 34), (32, 30))
    assert any(abs(x - 28) + abs(y - 43) == 1 for x, y in harm.route)
    assert harm.until > rig.stops[-1].at + 10
    assert max(y for _, y in rig.legs[-1].cells) == 34
    assert told(past_its_hydrant(cell=(30, 44))) == []


def test_a_rig_in_a_corner_is_boxed_in_when_both_its_ways_out_are_taken():
    assert told(staging_parks(CORNERED)) == [(Harm.BOXED_IN, "Engine 6", "Staging")]
    assert told(staging_parks(CORNERED[:2])) == []


def test_needless_talk_holds_up_an_urgent_call():
    run = second_engine("salt-lake-valley", CHATTER, events=VICTIM)
    assert told(run) == [(Harm.HELD_UP, "Truck 1", "Engine 2")]
    sent = next(call for call in Simulation.of(run).record.rigs["Truck 1"].calls if "window" in call.text)
    assert 153 < harms(run)[0].until <= sent.at


def test_a_required_report_is_not_blamed_for_having_the_air():
    assert told(second_engine("salt-lake-valley", events=[VICTIM[0] | {"at": 104}])) == []


@pytest.mark.parametrize(("at", "words"), [(151, "Engine 2 copies"), (300, "Command, Engine 2 is still staged west")])
def test_a_call_that_silence_does_not_bar_is_not_blamed(at, words):
    events = [VICTIM[0] | {"at": at - 1}]
    assert told(second_engine("salt-lake-valley", act(at, "Engine 2", say=words), events=events, ends=400)) == []


def test_the_fire_grows_until_water_is_on_it_and_then_darkens_down():
    run = first_engine_at([38, 29])
    water = Simulation.of(run).record.rigs["Engine 1"].stops[0].at + STRETCH_SECONDS
    assert fire(run, 0).size < fire(run, water).size > fire(run, water + 60).size
    assert [fire(run, at).darkening for at in (water - 1, water + 1)] == [False, True]


def test_one_engine_does_not_darken_a_second_alarm_fire():
    run = staging_parks([[14, 47]])
    assert fire(run, 400).size > fire(run, 200).size


@pytest.mark.parametrize("cell", [[36, 29], [24, 30]])
def test_the_fire_is_bigger_when_the_ladder_or_the_water_is_late(cell):
    late, prompt = fire(first_engine_at(cell), 300), fire(first_engine_at([38, 29]), 300)
    assert late.size > 0.9 > 0.3 > prompt.size
    assert not late.darkening


@pytest.mark.parametrize("agency", AGENCIES)
def test_a_staged_company_that_follows_its_guideline_harms_nobody(agency):
    assert told(second_engine(agency, events=VICTIM)) == []


@pytest.mark.parametrize(
    "build",
    [
        lambda: first_engine_at([36, 29]),
        lambda: first_engine_at([24, 30]),
        past_its_hydrant,
        lambda: staging_parks(CORNERED),
        lambda: second_engine("salt-river", CHATTER, events=VICTIM),
    ],
)
def test_a_drill_in_play_shows_what_its_replay_shows(build):
    run = build()
    whole, live = Simulation.of(run).record, Simulation(run.drill, run.agency)
    for now in range(0, int(run.drill.ends), 3):
        live.replay(action for action in run.actions if now - 3 < action.at <= now)
        live.advance(now)
        seen, replayed = consequences(live.record), consequences(whole)
        assert [each.harm for each in seen if each.lasts(now)] == [each.harm for each in replayed if each.lasts(now)]
        assert fire_at(live.record, seen, now) == fire_at(whole, replayed, now)
    assert [call.text for call in live.record.calls] == [call.text for call in whole.calls]
