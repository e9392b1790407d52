import pygame
import pytest

from game.content.maps import Lot
from game.ui.mapview.scenery import LOT


def motion(pos, buttons):
    return pygame.Event(pygame.MOUSEMOTION, pos=pos, rel=(0, 0), buttons=buttons)


def cell_width(view):
    return view.pixel_of((1, 0))[0] - view.pixel_of((0, 0))[0]


@pytest.mark.parametrize("factor", [0.01, 0.5, 1, 2.3, 100])
def test_a_cell_is_found_at_its_own_pixel(table, factor):
    table.view.zoom(factor)
    table.draw(still=True)
    assert table.view.cell_at(table.view.pixel_of((35, 29))) == (35, 29)


def test_no_cell_lies_outside_the_view_or_off_the_map(table):
    assert table.view.cell_at((10, 300)) is None
    table.view.zoom(0.01)
    table.draw(still=True)
    assert table.view.cell_at(table.view.pixel_of((-1, 30))) is None
    assert table.view.cell_at(table.view.pixel_of((0, 30))) == (0, 30)


def test_the_wheel_zooms_about_the_pointer_and_only_over_the_map(table):
    view, wheel = table.view, pygame.Event(pygame.MOUSEWHEEL, x=0, y=2)
    pointer, before = view.pixel_of((28, 26)), cell_width(view)
    view.handle(motion((5, 5), (0, 0, 0)))
    assert not view.handle(wheel)
    view.handle(motion(pointer, (0, 0, 0)))
    assert view.handle(wheel)
    table.draw()
    assert view.moving
    assert view.cell_at(pointer) == (28, 26)
    table.settle()
    assert cell_width(view) > before
    assert view.cell_at(pointer) == (28, 26)


def test_small_zooms_add_up(table):
    before = cell_width(table.view)
    for _ in range(40):
        table.view.zoom(1.01)
    table.draw(still=True)
    assert cell_width(table.view) > before * 1.3


@pytest.mark.parametrize(("button", "held", "shift"), [(3, (0, 0, 1), 30), (2, (0, 1, 0), 30), (1, (1, 0, 0), 0)])
def test_the_right_and_middle_buttons_drag_the_map(table, button, held, shift):
    view = table.view
    x, y = view.pixel_of((35, 29))
    assert view.handle(pygame.Event(pygame.MOUSEBUTTONDOWN, pos=(400, 300), button=button)) == bool(shift)
    view.handle(motion((430, 270), held))
    assert view.pixel_of((35, 29)) == (x + shift, y - shift)
    assert not view.handle(motion((500, 270), (0, 0, 0)))  # Let go outside the window.


def test_the_map_cannot_be_lost(table):
    table.view.pan(1e6, 1e6)
    assert table.rect.collidepoint(table.view.pixel_of((0, 0)))


def test_keeping_in_view_moves_only_when_it_must(table):
    table.view.keep_in_view([(35, 29)])
    assert not table.view.moving
    table.view.keep_in_view([(35, 29), (0, 5)])
    table.settle()
    assert all(table.rect.collidepoint(table.view.pixel_of(cell)) for cell in [(35, 29), (0, 5)])


def test_what_was_framed_stays_in_view_when_the_window_shrinks(table):
    table.rect.size = (420, 300)
    table.settle()
    assert all(table.rect.collidepoint(table.view.pixel_of(cell)) for cell in [(24, 23), (47, 35)])


def test_a_changed_map_is_shown_from_the_same_viewpoint(table, town):
    table.draw(), table.draw()
    before = table.view.pixel_of((26, 25))
    table.view.set_town(town.model_copy(update={"lots": (Lot(name="New", rect=(24, 24, 5, 3)),)}))
    table.settle()
    assert table.view.pixel_of((26, 25)) == before
    assert table.color_at((24, 25)) == pytest.approx(LOT, abs=3)
