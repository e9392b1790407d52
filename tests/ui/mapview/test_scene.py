from dataclasses import replace
from itertools import combinations
from random import Random

import pygame
import pytest

from game.content.maps import cells_of, drivable_cells
from game.content.rules import Weight
from game.content.terms import Kind
from game.ui.mapview import (
    Bubble,
    Emergency,
    Person,
    Pin,
    Rig,
    Scene,
    Shade,
    Tone,
    Tooltip,
    heading_of,
    short_label,
    signs,
)
from game.ui.mapview.layout import Layout
from game.ui.mapview.markings import hose_lay, outline_of

ENGINE = Rig("Engine 1", Kind.ENGINE, "E1", (33, 29))


@pytest.fixture
def labels(monkeypatch):
    """The rects of the labels in the last frame drawn."""
    rects, draw = [], Layout.draw

    def watched(layout, surface):
        rects[:] = [rect for _, rect in layout.labels]
        draw(layout, surface)

    monkeypatch.setattr(Layout, "draw", watched)
    return rects


def crowded(town, chance, words="Engine 2 on scene"):
    cells = chance.sample([cell for cell in cells_of((26, 24, 20, 10)) if cell in drivable_cells(town)], 30)
    rigs = tuple(
        Rig(str(n), chance.choice(list(Kind)), f"E{n}", cell, chance.uniform(0, 360), words * (n == 0), lights=True)
        for n, cell in enumerate(cells)
    )
    return Scene(
        Emergency(town.buildings[1], level=0.8),
        (replace(rigs[0], kind=Kind.TRUCK, ladder=(35, 27), hose=(28, 28), waiting=True), *rigs[1:]),
        (Shade(frozenset(cells_of((31, 29, 10, 2))), Tone.DANGER, words), Shade(frozenset(), Tone.GOOD, words)),
        route=((20, 30), (20, 30), (30, 30)),
        cursor=cells[1],
        tooltip=Tooltip(cells[2], words, words),
        bubbles=(Bubble(cells[3], words), Bubble(cells[4], words)),
        pins=tuple(Pin(n, cells[5], weight, n == 1) for n, weight in enumerate(Weight, 1)),
        people=(Person((34, 28), words),),
        command_post=(40, 28),
    )


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("Engine 21", "E21"),
        ("Truck 1", "T1"),
        ("Tender 1", "TN1"),
        ("Battalion Chief 3", "BC3"),
        ("EMS 4", "EMS4"),
        ("medic12", "M12"),
        ("Engine 7B", "E7B"),
        ("Safety", "Safety"),
    ],
)
def test_short_labels(name, label):
    assert short_label(name) == label


def test_headings_run_clockwise_from_the_top():
    assert [heading_of(*step) for step in ((0, -1), (1, 0), (0, 1), (-1, 0))] == [0, 90, 180, 270]


@pytest.mark.parametrize("seed", range(4))
def test_labels_cover_no_label_rig_or_banner_as_things_move(table, town, labels, seed):
    chance, banner = Random(seed), (250, 60, 380, 40)
    scene = replace(crowded(town, chance), covered=(banner,))
    for frame in range(30):
        if frame % 10 == 5:
            table.view.zoom(chance.choice((0.8, 1.25)))
            table.view.pan(chance.randint(-60, 60), chance.randint(-60, 60))
        scene = replace(scene, rigs=(*scene.rigs[:-1], replace(scene.rigs[-1], position=(26 + frame / 2, 30))))
        table.draw(scene)
        rigs = [pygame.Rect(0, 0, 8, 8).move_to(center=table.view.pixel_of(rig.position)) for rig in scene.rigs]
        assert len(labels) > 25
        assert not any(one.colliderect(other) for one, other in combinations(labels, 2))
        assert not any(label.collidelist([*rigs, banner]) >= 0 for label in labels[1:])  # The legend never moves.
        assert all(table.rect.contains(label) for label in labels)


def test_a_street_keeps_its_name_in_view_while_panning(table, labels):
    for _ in range(12):
        table.view.pan(-55, 0)
        table.draw()
        oak = table.view.pixel_of((0, 29))[1]
        assert any(label.top < oak < label.bottom and label.width > label.height for label in labels)


@pytest.mark.parametrize("words", ["\x00\n<b>é\ud800", "long " * 400, "W" * 2000, " "])
def test_any_words_are_drawn_inside_the_view(table, town, words):
    table.surface.fill("magenta")
    table.draw(crowded(town, Random(1), words))
    untouched = pygame.mask.from_threshold(table.surface, "magenta", (1, 1, 1)).count()
    assert untouched == 900 * 640 - table.rect.width * table.rect.height
    assert table.surface.get_clip() == table.surface.get_rect()


def test_rigs_and_pins_are_found_by_pixel_and_ghosts_are_not(table, labels):
    ghost = replace(ENGINE, position=(38, 30), ghost=True, label="")
    table.draw(Scene(rigs=(ENGINE, ghost), pins=(Pin(7, (42, 33), Weight.MAJOR),)))
    view, (_, pin, tag, *_) = table.view, labels
    assert view.rig_at(view.pixel_of((33, 29))) == view.rig_at(tag.center) == "Engine 1"
    assert view.rig_at(tag.center, labels=False) is None
    assert view.rig_at(view.pixel_of((38, 30))) is None
    assert (view.pin_at(pin.center), view.pin_at(tag.center)) == (7, None)


def test_every_kind_and_state_of_rig_looks_different(table):
    changes = [{"kind": kind} for kind in Kind] + [{flag: True} for flag in ("lights", "selected", "waiting", "ghost")]
    changes += [{"heading": 270}, {"hose": (28, 28)}, {"kind": Kind.TRUCK, "ladder": (35, 27)}]
    pictures = {table.draw(Scene(rigs=(replace(ENGINE, **change),))) for change in changes}
    assert len(pictures) == len(changes)


def test_flame_shows_only_past_smoke_and_darkens_under_water(table, town):
    def flame(**state):
        table.draw(Scene(Emergency(town.buildings[1], **state)))
        return pygame.mask.from_threshold(table.surface, (255, 200, 54), (8, 16, 16)).count()

    assert flame(level=0) == flame(level=0.15) == flame(type="medical") == 0
    assert 0 < flame(level=1, water=True) < flame(level=1)


def test_side_alpha_faces_the_street_and_bravo_is_clockwise(table, town, labels):
    table.draw(Scene(Emergency(town.buildings[1], alpha=(0, 1))))
    alpha, bravo, charlie, delta = (table.view.cell_at(label.center) for label in labels[1:5])
    assert (alpha[1], bravo[0], charlie[1], delta[0]) == (28, 34, 25, 37)


def test_severity_is_told_by_shape():
    masks = [pygame.mask.from_surface(signs.pin(1, weight, 30)) for weight in Weight if weight.scored]
    assert all(
        one.count() + other.count() - 2 * one.overlap_area(other, (0, 0)) > 50 for one, other in combinations(masks, 2)
    )


def test_a_shade_covers_its_cells_once_and_is_outlined():
    cells = frozenset(cells_of((2, 2, 3, 3))) - {(3, 3)}
    outline = outline_of(cells)
    assert sorted(cell for patch in outline.patches for cell in cells_of(tuple(patch))) == sorted(cells)
    assert sum(edge.width + edge.height for edge in outline.edges) == 12 + 4


def test_hose_goes_round_a_corner_and_not_across_yards(town):
    bends = [(round(x), round(y)) for x, y in hose_lay(town, (30, 20), (43, 28))]
    assert len(bends) > 2
    assert set(bends) <= drivable_cells(town)
