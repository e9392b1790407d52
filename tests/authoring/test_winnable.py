import pytest

from game.authoring import drill_edits, map_edits
from game.authoring.draft import Ref, added, changed, draft_on, replaced
from game.authoring.starters import write_starter
from game.authoring.winnable import concerns
from game.content.drills import Objective
from game.content.library import Library


def test_a_drill_as_the_editor_starts_it_is_sound(drill, shipped_agencies):
    assert concerns(drill, shipped_agencies) == []


def test_the_starter_map_makes_a_sound_drill(tmp_path, shipped_agencies):
    write_starter("map", tmp_path / "map.yaml")
    draft = draft_on(Library(tmp_path).any_file(tmp_path / "map.yaml"))
    assert concerns(drill_edits.set_fire(draft, "214 Oak Street"), shipped_agencies) == []


def test_a_unit_on_a_street_that_joins_nothing(drill, shipped_agencies):
    draft = map_edits.add_street(drill, (21, 35), (25, 35))
    draft = replaced(draft, Ref("units", 1), changed(draft.units[1], start=(22, 35)))
    (concern,) = concerns(draft, shipped_agencies)
    assert f"Truck 1 can't reach {drill.building.name}" in concern


def test_a_staging_lot_that_touches_no_street(drill, shipped_agencies):
    draft = map_edits.place(drill_edits.add_event(drill, "level_two"), Ref("lots", 0), (9, 44, 5, 3))
    (concern,) = concerns(draft, shipped_agencies)
    assert "no rig can drive from Parking Lot" in concern


def test_an_objective_that_cannot_be_met(drill, shipped_agencies):
    draft = added(changed(drill, player="Command"), "objectives", Objective(goal="keep-reserve", kind="tender", by=200))
    only_one = changed(draft, agencies="lake-county")
    assert concerns(only_one, shipped_agencies)[0].startswith("It can't be won under Lake County. An objective")


@pytest.mark.parametrize(("ends", "passes"), [(5, True), (200, False)])
def test_doing_nothing(drill, shipped_agencies, ends, passes):
    assert (
        any("does nothing passes" in each for each in concerns(changed(drill, ends=ends), shipped_agencies)) == passes
    )


def test_an_objective_for_a_seat_that_nobody_plays(drill, shipped_agencies):
    draft = added(drill, "objectives", Objective(goal="take-command"))
    assert "doesn't play Command" in concerns(draft, shipped_agencies[:1])[0]


def test_an_event_after_the_end(drill, shipped_agencies):
    draft = changed(drill_edits.add_event(drill, "alarm"), ends=260)
    assert "never happens: it is set for 4:30" in concerns(draft, shipped_agencies)[-1]


def test_a_drill_that_suits_no_guideline(drill, shipped_agencies):
    assert "No guideline here is called nowhere" in concerns(changed(drill, agencies="nowhere"), shipped_agencies)[0]
