import math
import random

import pytest

from game.authoring.osm.importer import import_osm, shortcomings
from game.content.maps import cells_of
from game.content.problems import BadInputError
from game.streets.grid import grid_of
from tests.authoring.osm.sketch import AVENUES, STREETS, Sketch, village


def cells(town, name):
    return set().union(*(street.cells() for street in town.streets if street.name == name))


def assert_playable(town):
    grid = grid_of(town)
    assert list(town.flaws()) == []
    assert len(grid.patches(grid.cells)) == 1
    assert any(grid.street_at(cell).width > 1 for cell in grid.edge)
    standing = [cell for building in town.buildings for cell in cells_of(building.rect)] + list(grid.hydrants)
    assert len(standing) == len(set(standing) - grid.cells)
    for things in (town.buildings, town.lots):
        assert len({thing.name for thing in things}) == len(things)


@pytest.mark.parametrize("turn", [0, 17, -30, 44])
def test_the_grid_is_squared_and_north_stays_true(tmp_path, turn):
    town = village(turn=turn).imported(tmp_path)
    assert_playable(town)
    # Streets turned counterclockwise are squared by turning the map clockwise, and north goes with it.
    assert town.north == pytest.approx(turn, abs=0.2)
    rows = [{y for _, y in cells(town, name)} for name in STREETS]
    assert [len(each) for each in rows] == [2, 2, 2]
    assert min(rows[0]) > min(rows[1]) > min(rows[2])
    assert all(grid_of(town).crossing(street, avenue) for street in STREETS for avenue in AVENUES)
    assert town.block_feet == 420


@pytest.mark.parametrize("where", [{"lat": 64.8}, {"lat": -33.9}, {"lon": 180}])
def test_distances_hold_anywhere_on_earth(tmp_path, where):
    assert village(**where).imported(tmp_path).block_feet == 420


def test_a_main_road_in_two_ways_is_one_street(tmp_path):
    town = village().imported(tmp_path)
    assert [street.name for street in town.streets if street.main] == ["Second Avenue"]
    assert "OpenStreetMap contributors" in town.credit and "ODbL" in town.credit


def test_dead_ends_and_alleys_are_kept_and_paths_and_islands_are_not(tmp_path):
    sketch = village()
    sketch.street("Wren Court", (-210, 0), (-210, 240))
    sketch.way((210, 0), (210, -420), highway="service", service="alley")
    sketch.street("River Trail", (0, 0), (420, 420), highway="footway")
    sketch.street("Island Road", (-300, -200), (-120, -200))
    town = sketch.imported(tmp_path)
    widths = {street.name: street.width for street in town.streets}
    assert widths == dict.fromkeys((*STREETS, *AVENUES, "Wren Court"), 2) | {"Alley": 1}
    assert grid_of(town).crossing("Wren Court", "Elm Street")
    assert not grid_of(town).crossing("Wren Court", "Fir Street")


def test_a_street_cut_off_by_the_export_runs_on_unless_it_is_marked_as_ending(tmp_path):
    sketch = village()
    sketch.node(-210, 560, highway="turning_circle")
    sketch.street("Wren Court", (-210, 420), (-210, 560))
    sketch.street("Long Road", (210, 420), (210, 560))
    town = sketch.imported(tmp_path)
    assert cells(town, "Long Road") & grid_of(town).edge
    assert not cells(town, "Wren Court") & grid_of(town).edge


def test_a_small_roundabout_becomes_an_intersection(tmp_path):
    sketch = Sketch()
    sketch.way((40, 0), (0, 40), (-40, 0), (0, -40), (40, 0), highway="residential", junction="roundabout")
    for sign in (1, -1):
        sketch.street("Elm Street", (40 * sign, 0), (700 * sign, 0))
        sketch.street("Ash Avenue", (0, 40 * sign), (0, 700 * sign))
    town = sketch.imported(tmp_path)
    assert sorted(street.name for street in town.streets) == ["Ash Avenue", "Elm Street"]
    assert len(grid_of(town).crossing("Elm Street", "Ash Avenue")) == 4


def test_a_street_with_no_name_takes_its_route_number_or_is_reported(tmp_path):
    sketch = village()
    sketch.street("", (-210, 0), (-210, 420), ref="CR 12")
    sketch.street("", (210, 0), (210, -420))
    town = sketch.imported(tmp_path)
    assert cells(town, "Route 12") and cells(town, "Unnamed Road 1")
    assert any("Unnamed Road" in note for note in shortcomings(town))


def test_buildings_keep_their_address_use_and_height(tmp_path):
    sketch = village()
    sketch.house(30, "Elm St", -100, 90)  # Nearer to Second Avenue than to its own street.
    sketch.house(12, "Elm Street", 90, 150)
    sketch.area(240, -110, 90, 90, building="yes")  # Its outline laps the street.
    sketch.node(280, -60, shop="bakery", addr__housenumber=21, addr__street="Elm Street")
    sketch.node(-300, -80, addr__housenumber=45, addr__street="Elm Street")
    sketch.area(-330, 300, 60, 60, building="barn")
    sketch.area(200, 200, 30, 30, building="shed")
    town = sketch.imported(tmp_path)
    assert_playable(town)
    assert {b.name: (b.fronts, b.use, b.stories) for b in town.buildings} == {
        "12 Elm Street": ("Elm Street", "house", 2),
        "12 Elm Street Building 2": ("Elm Street", "house", 1),
        "30 Elm St": ("Elm Street", "house", 1),
        "21 Elm Street": ("Elm Street", "shop", 1),
        "45 Elm Street": ("Elm Street", "house", 1),
        "Fir Street Building": ("Fir Street", "barn", 1),
    }


def test_a_multipolygon_is_a_building(tmp_path):
    sketch = village()
    outer = sketch.area(-330, -180, 180, 120)
    tags = '<tag k="type" v="multipolygon"/><tag k="building" v="school"/><tag k="name" v="Valley School"/>'
    sketch.rows.append(f'<relation id="1"><member type="way" ref="{outer}" role="outer"/>{tags}</relation>')
    assert sketch.imported(tmp_path).building("Valley School").rect[2:] == (6, 4)


def test_lots_are_named_and_joined_to_a_street(tmp_path):
    sketch = village()
    sketch.area(-300, 60, 180, 90, amenity="parking")
    sketch.area(150, -240, 120, 90, amenity="parking")  # Mid-block, so it needs a driveway.
    sketch.area(-390, -390, 360, 200, amenity="school", name="Valley School")
    sketch.area(-300, -380, 90, 90, amenity="parking")
    sketch.area(200, 250, 120, 120, amenity="parking", parking="underground")
    town = sketch.imported(tmp_path)
    assert_playable(town)
    assert [lot.name for lot in town.lots] == ["Elm Street Lot", "Elm Street Lot 2", "Valley School"]
    assert not any("parking lot" in note for note in shortcomings(town))


def test_the_lack_of_a_staging_lot_is_reported(tmp_path):
    assert any("no parking lot" in note for note in shortcomings(village().imported(tmp_path)))


def test_hydrants_are_assumed_only_away_from_mapped_ones(tmp_path):
    sketch = village()
    sketch.node(20, 20, emergency="fire_hydrant")
    town = sketch.imported(tmp_path)
    (mapped,) = town.hydrants
    assert min(math.dist(mapped, cell) for cell in grid_of(town).crossing("Elm Street", "Second Avenue")) < 2
    assert min(math.dist(mapped, cell) for cell in town.assumed_hydrants) * town.cell_feet >= 400
    for cell in grid_of(town).streets_at:
        assert min(math.dist(cell, hydrant) for hydrant in grid_of(town).hydrants) * town.cell_feet <= 500


def long_town():
    sketch = Sketch()
    sketch.street("North Mill Road", *((x, 0) for x in range(0, 12_001, 400)))
    for number, x in enumerate(range(0, 12_001, 400)):
        sketch.street(f"Lane {number}", (x, -600), (x, 0), (x, 600))
        sketch.house(100 + number, "North Mill Road", x + 100, 60)
    return sketch


@pytest.mark.parametrize(
    "address", ["106 North Mill Road", " 106 n. mill rd ", "106 Mill Rd, Anytown", "106 N Mill Rd Anytown KS"]
)
def test_the_map_is_cropped_round_an_address(tmp_path, address):
    town = long_town().imported(tmp_path, address)
    assert_playable(town)
    assert town.size[0] == 100
    assert town.building("106 North Mill Road").rect[0] == 49
    assert town.building("115 North Mill Road") is None


def test_with_no_address_the_middle_is_kept(tmp_path):
    town = long_town().imported(tmp_path)
    assert town.building("115 North Mill Road") and not town.building("106 North Mill Road")


@pytest.mark.parametrize(("address", "meant"), [("106 North Mil Road", 106), ("201 N Mill Rd", 130)])
def test_an_unknown_address_gets_a_suggestion(tmp_path, address, meant):
    with pytest.raises(BadInputError, match=f'Did you mean "{meant} North Mill Road"'):
        long_town().imported(tmp_path, address)


def test_progress_only_moves_forward(tmp_path):
    shares = []
    import_osm(village().saved(tmp_path), progress=lambda share, step: shares.append(share))
    assert len(shares) > 1 and shares == sorted(set(shares)) and shares[-1] <= 1


def test_an_address_that_fits_two_places_is_not_guessed(tmp_path):
    sketch = village()
    sketch.house(12, "Elm Court", -200, 60)
    with pytest.raises(BadInputError, match=r"more than one place.*12 Elm Street, 12 Elm Court"):
        sketch.imported(tmp_path, "12 Elm")


def test_a_closed_loop_is_given_a_way_in(tmp_path):
    sketch = Sketch()
    sketch.area(0, 0, 600, 600, highway="residential", name="Ring Road")
    assert_playable(sketch.imported(tmp_path))


@pytest.mark.parametrize("seed", range(12))
def test_a_tangle_of_streets_is_still_playable(tmp_path, seed):
    chance = random.Random(seed)
    sketch = Sketch(turn=chance.uniform(0, 360))
    points = [(chance.randint(-2000, 2000), chance.randint(-2000, 2000)) for _ in range(25)]
    for number in range(chance.randint(1, 20)):
        highway = chance.choice(["residential", "primary", "service"]) if number else "residential"
        sketch.street(f"Road {number % 7}", *chance.sample(points, 3), highway=highway, lanes=chance.randint(1, 8))
    for _ in range(60):
        tags = chance.choice([{"building": "yes"}, {"amenity": "parking"}])
        sketch.area(*(chance.randint(-1500, 1500) for _ in "xy"), *(chance.randint(5, 300) for _ in "xy"), **tags)
    assert_playable(sketch.imported(tmp_path))
