import math
from itertools import pairwise

from game.simulation.simulation import Simulation
from game.ui.tabletop import scene_at
from tests.simulation.oak_street import (
    FIRST_ENGINE,
    TOWN,
    act,
    first_engine_at,
    library,
    past_its_hydrant,
    run_of,
    second_engine,
    staging_parks,
)


def record_of(run):
    return Simulation.of(run).record


def piece(record, name, at, **options):
    return next(rig for rig in scene_at(record, at, **options).rigs if rig.id == name)


def test_a_rig_is_shown_from_when_it_appears():
    record = record_of(first_engine_at([38, 29]))
    assert [[rig.label for rig in scene_at(record, at).rigs] for at in (59, 60)] == [["E1"], ["E1", "T1"]]


def test_a_rig_glides_even_when_it_is_turned_between_two_cells():
    record = record_of(second_engine("lake-county", act(80.4, "Engine 2", move=[18, 22])))
    places = [piece(record, "Engine 2", 70 + tick / 10).position for tick in range(500)]
    assert max(math.dist(*pair) for pair in pairwise(places)) < 0.11
    assert (places[0], places[-1]) == ((0, 30), (18, 22))


def test_a_rig_parks_along_the_street_the_way_it_came():
    record = record_of(first_engine_at([38, 29]))
    assert [piece(record, name, 300).heading for name in ("Engine 1", "Truck 1")] == [90, 270]


def test_the_ladder_goes_up_and_the_hose_goes_down_once_set_up():
    record = record_of(first_engine_at([38, 29]))
    assert (piece(record, "Truck 1", 70).ladder, piece(record, "Engine 1", 20).hose) == (None, None)
    assert piece(record, "Truck 1", 200).ladder in [(35, 27), (36, 27)]
    assert piece(record, "Engine 1", 200).hose == (43, 28)


def test_a_blocked_truck_keeps_its_ladder_down_and_an_exam_does_not_say_why():
    record = record_of(first_engine_at([36, 29]))
    told, untold = (piece(record, "Truck 1", 200, captions=captions) for captions in (True, False))
    assert (told.ladder, told.note, untold.ladder, untold.note) == (None, "blocked", None, "")


def test_a_ghost_goes_around_for_the_hydrant():
    scene = scene_at(record_of(past_its_hydrant()), 215)
    assert [(rig.ghost, rig.position == (32, 30)) for rig in scene.rigs if rig.label == "E2"] == [
        (False, True),
        (True, False),
    ]
    assert scene.route


def test_an_officer_walks_to_the_command_post():
    record = record_of(second_engine("lake-county", act(120, "Engine 2", do="walk-to-command")))
    scenes = [scene_at(record, at) for at in (119, 125, 150, 230)]
    gaps = [math.dist(scene.people[0].position, scene.command_post) for scene in scenes[1:]]
    assert scenes[0].people == ()
    assert gaps[0] > gaps[1] > 1 > gaps[2]


def test_the_staging_area_shows_once_it_is_set_up():
    record = record_of(staging_parks([[14, 47]]))
    assert [[shade.caption for shade in scene_at(record, at).shades] for at in (119, 120)] == [[], ["Staging area"]]
    assert (piece(record, "Engine 5", 300).note, piece(record, "Engine 6", 300).lights) == ("Staging", False)


def test_a_supply_line_comes_from_the_hydrant_that_is_nearest_by_road():
    town = library().map(str(TOWN)).to_data() | {"hydrants": [[38, 40], [52, 28]]}
    run = run_of("lake-county", [FIRST_ENGINE], ["Command"], [], drill={"map": town})
    assert piece(record_of(run), "Engine 1", 100).hose == (52, 28)
