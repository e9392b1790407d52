import pytest

from game.streets.bearings import Location, right_directions
from game.streets.fireground import fireground_of
from game.streets.routes import boxed_in, closes_street, route
from tests.scoring.cases import FOLDER, LIBRARY


def ground(town="test-town", building="314 Oak Street"):
    town = LIBRARY.map(str(FOLDER / f"{town}.yaml"))
    return fireground_of(town, town.building(building), frozenset(), 120)


def test_the_incident_block_runs_between_the_nearest_intersections():
    assert ground().block == {(column, row) for column in range(31, 41) for row in (29, 30)}


def test_the_trucks_place_is_the_nearest_lane_in_front():
    assert ground().front == ((35, 29), (36, 29))


@pytest.mark.parametrize(
    ("cell", "on_scene"), [((34, 32), True), ((31, 30), True), ((28, 30), False), ((44, 36), False)]
)
def test_the_scene_takes_in_the_block_and_its_lots(cell, on_scene):
    assert (cell in ground().scene) == on_scene


def test_a_whole_complex_is_committed_ground():
    apartments = ground("edge-town", "Building C")
    assert (14, 5) in apartments.committed
    assert (18, 3) not in apartments.committed


def test_a_direction_may_be_one_point_off():
    assert right_directions(ground(), (24, 30)) == {"northwest", "west", "southwest"}


def test_a_location_is_a_street_with_either_cross_street():
    where = Location(ground().grid, (26, 30))
    assert (where.streets, where.cross_streets) == (("Oak Street",), ("Third Avenue", "Second Avenue"))


@pytest.mark.parametrize(("other", "closed"), [((35, 29), True), ((36, 29), False)])
def test_only_rigs_abreast_close_a_street(other, closed):
    assert closes_street(ground().grid, (35, 30), {other}) == closed


def test_a_closed_street_is_driven_round():
    cells = route(ground().grid, (20, 30), (35, 30), {(32, 29), (32, 30)})
    assert cells[-1] == (35, 30)
    assert (40, 30) in cells or (40, 29) in cells


def test_a_rig_at_the_back_of_a_narrow_lot_is_boxed_in():
    assert boxed_in(ground("edge-town").grid, [(22, 45), (22, 43)]) == [(22, 45)]
