import pygame
import pytest

from game.content.maps import Building, Street, TownMap, drivable_cells
from game.ui.mapview import Scene
from game.ui.mapview.names import street_sign
from game.ui.mapview.pen import Pen, Shelf
from game.ui.mapview.plan import Plan, chunks
from game.ui.mapview.scenery import ALLEY, ASPHALT, LANDS, paint

SLANTED = TownMap(
    name="Slanted",
    size=(60, 50),
    streets=(
        Street(name="Long Road", path=((0, 5), (30, 12), (56, 40)), width=4, main=True),
        Street(name="Steep Street", path=((10, 0), (22, 48))),
        Street(name="Back Lane", path=((2, 45), (20, 30), (50, 47)), width=1),
        Street(name="Jog Street", path=((26, 1), (40, 1), (40, 2), (58, 2)), width=1),
        Street(name="Dot Court", path=((45, 5), (45, 5))),
    ),
    buildings=(Building(name="Hut", rect=(50, 10, 1, 1), fronts="Long Road", use="church"),),
)


def painted(town, scale):
    pen = Pen(pygame.Surface((town.size[0] * scale, town.size[1] * scale), depth=32), scale)
    list(paint(pen, Plan(town), (0, 0, *town.size)))
    return pen


def test_every_drivable_cell_looks_paved(library):
    for town in [SLANTED, *map(library.map, library.files("maps"))]:
        pen, land = painted(town, 12), LANDS[town.terrain]
        grassy = [c for c in drivable_cells(town) if pen.surface.get_at(pen.at(c[0] + 0.5, c[1] + 0.5)) == land.ground]
        assert grassy == [], town.name


def test_no_pavement_is_shown_where_a_rig_cannot_drive(town):
    pen = painted(town, 12)
    cells = [(x, y) for x in range(town.size[0]) for y in range(town.size[1])]
    paved = {c for c in cells if pen.surface.get_at(pen.at(c[0] + 0.5, c[1] + 0.5))[:3] in (ASPHALT, ALLEY)}
    assert (35, 29) in paved
    assert paved <= drivable_cells(town)


def test_trees_stand_on_open_ground_and_always_in_the_same_places(town):
    first, second = Plan(town), Plan(town)
    order = list(chunks((0, 0, *town.size)))
    trees = [tree for chunk in order for tree in first.trees(chunk)]
    assert len(trees) > 50
    assert set(trees) == {tree for chunk in reversed(order) for tree in second.trees(chunk)}
    assert not {(int(tree.x), int(tree.y)) for tree in trees} & (drivable_cells(town) | first.built)


def test_ground_painted_over_many_frames_equals_ground_painted_at_once(table, table_for, town):
    other = table_for(town)
    other.view.frame([(24, 23), (47, 35)])
    other.draw()
    for each in (table, other):
        each.view.zoom(1.7)
    table.settle()
    other.draw(still=True)
    cells = [(x / 3, y / 3) for x in range(93, 120) for y in range(75, 84)]
    assert [table.color_at(cell) for cell in cells] == [other.color_at(cell) for cell in cells]


@pytest.mark.parametrize("factor", [0.2, 0.7, 4])
def test_no_frame_of_a_zoom_has_a_hole(table, factor):
    table.view.zoom(factor, (100, 100))
    for _ in range(12):
        table.surface.fill("magenta")
        table.draw()
        assert pygame.mask.from_threshold(table.surface.subsurface(table.rect), "magenta", (1, 1, 1)).count() == 0


def test_the_grid_can_be_turned_off(table):
    assert table.settle(Scene(grid=True)) != table.settle(Scene(grid=False))


def test_a_shelf_drops_the_least_recently_used_to_stay_in_its_limit():
    shelf = Shelf(3 * 400)
    for key in "abcd":
        shelf.keep(key, pygame.Surface((10, 10), depth=32))
        shelf.find("a")
    assert [key for key in "abcd" if shelf.find(key)] == ["a", "c", "d"]
    assert shelf.used == 1200


@pytest.mark.parametrize(("name", "sign"), [("Oak Street", "OAK ST"), ("Court Avenue", "COURT AVE"), ("Lane", "LANE")])
def test_street_signs(name, sign):
    assert street_sign(name) == sign
