from contextlib import suppress
from random import Random

import pytest

from game.authoring import drill_edits, map_edits
from game.authoring.draft import NO_FIRE, ON_THE_MAP, Ref, blank_map, changed, draft_from, draft_on, things, unfinished
from game.authoring.history import History
from game.authoring.references import delete, rename
from game.content.drills import Drill
from game.content.events import EVENT_KEYS
from game.content.problems import BadInputError
from game.content.terms import Kind

MAPLE, LOT, ENGINE_3 = Ref("streets", 1), Ref("lots", 0), Ref("units", 4)


def drawn(*strokes):
    draft = draft_on(blank_map())
    for start, end in strokes:
        draft = map_edits.add_street(draft, start, end)
    return draft


def test_a_shaky_stroke_is_squared_up_and_run_to_the_edge():
    assert drawn(((1, 20), (69, 23))).map.streets[0].path == ((0, 20), (70, 20))


def test_a_slanted_stroke_stays_slanted():
    assert drawn(((10, 10), (30, 25))).map.streets[0].path == ((10, 10), (30, 25))


@pytest.mark.parametrize("row", [18, 20, 21])
def test_a_street_that_stops_near_another_meets_it(row):
    assert drawn(((0, 20), (70, 20)), ((30, 5), (30, row))).map.streets[1].path == ((30, 5), (30, 20))


def test_a_street_begun_in_the_far_lane_carries_the_first_on():
    assert drawn(((0, 20), (30, 20)), ((31, 21), (50, 21))).map.streets[1].path == ((30, 20), (50, 20))


def test_a_block_is_as_long_as_those_drawn_until_it_is_set():
    draft = drawn(((0, 20), (70, 20)), ((10, 0), (10, 46)), ((26, 0), (26, 46)))
    assert draft.map.block_feet == 16 * 30
    by_hand = draft.model_copy(update={"map": changed(draft.map, block_feet=500)})
    assert map_edits.add_street(by_hand, (60, 0), (60, 46)).map.block_feet == 500


def test_a_building_is_trimmed_to_the_curb_and_given_an_address():
    draft = map_edits.add_area(drawn(((0, 20), (70, 20))), "buildings", (15, 21), (12, 17))
    (building,) = draft.map.buildings
    assert (building.rect, building.name, building.fronts) == ((12, 17, 4, 3), "200 Oak Street", "Oak Street")
    with pytest.raises(BadInputError, match="another building"):
        map_edits.add_area(draft, "buildings", (14, 16), (18, 18))


def test_a_hydrant_in_the_road_goes_to_the_curb():
    assert map_edits.add_hydrant(drawn(((0, 20), (70, 20))), (9, 21)).map.hydrants == ((9, 22),)


def test_renaming_a_street_carries_its_addresses_and_the_fire(drill):
    renamed = rename(drill, MAPLE, "Grand  Boulevard ")
    assert renamed.building.name == drill.building.name.replace("Maple Street", "Grand Boulevard")
    assert (renamed.building.fronts, renamed.title) == ("Grand Boulevard", f"Fire at {renamed.building.name}")


def test_a_units_events_follow_its_name_and_go_with_it(drill):
    draft = changed(drill_edits.add_event(drill, "sees"), player=["Engine 3", "Truck 1"])
    renamed = rename(draft, ENGINE_3, "0701")
    assert (renamed.events[0].sees, renamed.player) == ("0701", ("0701", "Truck 1"))
    without = delete(renamed, ENGINE_3)
    assert (without.events, without.player) == ((), ("Truck 1",))


@pytest.mark.parametrize("name", ["truck 1", "Command", " "])
def test_a_unit_needs_a_name_of_its_own(drill, name):
    with pytest.raises(BadInputError):
        rename(drill, ENGINE_3, name)


def test_deleting_the_fire_building_asks_for_another(drill):
    draft = delete(drill, Ref("buildings", drill.map.buildings.index(drill.building)))
    assert draft.incident.building == NO_FIRE
    assert unfinished(draft) == ["Pick the building where the incident is, under Fire."]


def test_things_are_moved_and_reshaped(drill):
    assert map_edits.drag(drill, LOT, (10, 45), (22, 45)).map.lots[0].rect == (20, 43, 7, 4)
    assert map_edits.drag(drill, LOT, (14, 46), (10, 44), reshape=True).map.lots[0].rect == (8, 43, 3, 2)
    assert map_edits.drag(drill, MAPLE, (70, 17), (60, 17), reshape=True).map.streets[1].path == ((0, 17), (60, 17))
    with pytest.raises(BadInputError, match="off the map"):
        map_edits.drag(drill, LOT, (10, 45), (10, 47))


@pytest.mark.parametrize("key", EVENT_KEYS)
def test_every_sort_of_event_starts_out_valid(drill, key):
    draft = drill_edits.add_event(drill, key)
    assert key in Drill.model_validate(draft.to_data()).to_data()["events"][0]
    assert unfinished(draft) == []
    assert draft.ends > draft.events[0].at


def test_typing_is_one_step_and_leaves_no_trace_of_a_passing_match(drill):
    history = History(drill)
    for name in ("Oak", "Oak Street", "Oak Street North"):
        history.apply(lambda draft, name=name: rename(draft, MAPLE, name), typing="name")
    assert [street.name for street in history.draft.map.streets[:2]] == ["Oak Street", "Oak Street North"]
    typed = history.draft
    history.undo()
    assert (history.draft, history.can_undo) == (drill, False)
    history.redo()
    assert (history.draft, history.can_redo) == (typed, False)


def test_a_new_edit_ends_what_could_be_redone(drill):
    history = History(drill)
    history.apply(lambda draft: delete(draft, LOT))
    history.undo()
    history.apply(lambda draft: delete(draft, ENGINE_3))
    assert not history.can_redo


@pytest.mark.parametrize("seed", range(4))
def test_no_run_of_edits_leaves_a_broken_reference(drill, seed):
    chance, draft = Random(seed), drill

    def cell():
        return chance.randrange(72), chance.randrange(48)

    def ref(*keys):
        return chance.choice([Ref(key, number) for key in keys for number in range(len(things(draft, key)))])

    edits = [
        lambda: map_edits.add_street(draft, cell(), cell()),
        lambda: map_edits.add_area(draft, chance.choice(["lots", "buildings"]), at := cell(), (at[0] // 2 * 2, at[1])),
        lambda: map_edits.drag(draft, ref(*ON_THE_MAP, "units"), (5, 5), (chance.randrange(9), chance.randrange(9))),
        lambda: map_edits.extend_street(draft, ref("streets"), cell()),
        lambda: rename(draft, ref("streets", "lots", "units"), chance.choice(["A", "a", "Oak Street", "x" * 120])),
        lambda: delete(draft, ref("streets", "lots", "units", "events")),
        lambda: drill_edits.add_event(draft, chance.choice(EVENT_KEYS)),
        lambda: drill_edits.add_unit(draft, chance.choice(list(Kind))),
    ]
    for _ in range(50):
        with suppress(BadInputError):
            draft = chance.choice(edits)()
        assert draft_from(draft.to_data()) == draft
        assert list(draft.map.flaws()) == []
        assert [flaw for flaw in draft.flaws() if NO_FIRE not in flaw.cause] == []
