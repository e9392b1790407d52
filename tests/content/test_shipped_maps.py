"""Every shipped map is a fair place to drill: it can be driven, addressed, supplied and staged on."""

import math
import statistics
from collections import Counter
from itertools import combinations, pairwise

import pytest

from game.content.library import Library
from game.content.maps import cells_of
from game.streets.grid import STEPS, grid_of

MAPS = ("oak-hill", "willow-bend", "parkside", "main-street", "railyard", "county-road", "civic-center")
COMMON_WORDS = {"Street", "Avenue", "Road", "Lane", "Court", "Alley", "Parkway", "Drive", "Parking", "Yard"}


@pytest.fixture(scope="module", params=MAPS)
def town(request, tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home")).map(request.param)


def beside(cells):
    return {(x + dx, y + dy) for x, y in cells for dx, dy in STEPS}


def gap(rect, cells):
    left, top, width, height = rect
    return min(max(left - x, x - left - width + 1, 0) + max(top - y, y - top - height + 1, 0) for x, y in cells)


def middle(town):
    return min(grid_of(town).streets_at, key=lambda cell: math.dist(cell, (town.size[0] / 2, town.size[1] / 2)))


def test_every_paved_cell_can_be_reached(town):
    grid = grid_of(town)
    assert len(grid.patches(grid.cells)) == 1


def test_units_can_arrive_from_three_sides(town):
    columns, rows = zip(*grid_of(town).edge, strict=True)
    assert sum((0 in columns, 0 in rows, town.size[0] - 1 in columns, town.size[1] - 1 in rows)) >= 3


def test_nothing_overlaps(town):
    used = Counter(cell for thing in (*town.buildings, *town.lots) for cell in cells_of(thing.rect))
    used.update([*grid_of(town).streets_at, *town.hydrants])
    assert [cell for cell, count in used.items() if count > 1] == []


def test_buildings_stand_on_the_street_of_their_address(town):
    streets = {street.name: street.cells() for street in town.streets}
    assert len({building.name for building in town.buildings}) == len(town.buildings)
    for building in town.buildings:
        number, street = building.name.split(" ", 1)
        assert number.isdecimal() and street == building.fronts
        assert gap(building.rect, streets[street]) <= 3, building.name


def test_odd_and_even_numbers_face_each_other(town):
    for street in (street for street in town.streets if len(street.path) == 2):
        across = int(street.path[0][1] == street.path[1][1])
        fronting = [building for building in town.buildings if building.fronts == street.name]
        sides = {(b.rect[across] < street.path[0][across], int(b.name.split()[0]) % 2) for b in fronting}
        assert len(sides) == len({side for side, _ in sides}) == len({parity for _, parity in sides}), street.name


def test_hydrants_are_at_the_curb_300_to_500_feet_apart(town):
    assert set(town.hydrants) <= beside(grid_of(town).streets_at)
    for hydrant in town.hydrants:
        nearest = min(math.dist(hydrant, other) for other in town.hydrants if other != hydrant)
        assert 300 <= nearest * town.cell_feet <= 500


def test_block_feet_is_the_usual_distance_between_intersections(town):
    crossings, blocks = grid_of(town).intersections, []
    for street in (street for street in town.streets if street.width > 1):
        inside = [False, *(cell in crossings for cell in street.course())]
        entries = [step for step, (before, now) in enumerate(pairwise(inside)) if now and not before]
        blocks += [(end - start) * town.cell_feet for start, end in pairwise(entries)]
    assert town.block_feet == pytest.approx(statistics.median(blocks), rel=0.1)


def test_there_is_a_choice_of_staging_lots(town):
    steps = grid_of(town).steps_from(middle(town))
    lots = [
        (len(cells), min(steps[cell] for cell in cells) * town.cell_feet / town.block_feet)
        for cells in (cells_of(lot.rect) for lot in town.lots if not lot.station)
    ]
    assert any(size >= 40 and blocks >= 2 for size, blocks in lots)
    assert sum(size >= 20 and blocks >= 1 for size, blocks in lots) >= 2
    assert any(2 <= size <= 4 and blocks >= 1 for size, blocks in lots)
    assert any(blocks < 1 for _, blocks in lots)


def test_lots_open_onto_a_street(town):
    curb = beside(grid_of(town).streets_at)
    assert [lot.name for lot in town.lots if curb.isdisjoint(cells_of(lot.rect))] == []


def test_the_fire_station_has_its_apron(town):
    (apron,) = (lot for lot in town.lots if lot.station)
    (station,) = (building for building in town.buildings if building.use == "station")
    assert gap(station.rect, cells_of(apron.rect)) == 1


def test_no_two_names_share_a_main_word(town):
    names = [thing.name for thing in (*town.streets, *town.lots, *town.complexes)]
    assert [(a, b) for a, b in combinations(names, 2) if set(a.split()) & set(b.split()) - COMMON_WORDS] == []
