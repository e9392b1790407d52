"""What is laid on the ground for a moment: shaded cells, a route, hose lines and raised ladders."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

import pygame
from pygame import FRect, Rect, Surface, Vector2

from game.content.maps import TownMap, cells_of
from game.content.terms import Cell
from game.streets import routes
from game.streets.grid import grid_of
from game.ui.kit import theme
from game.ui.mapview import signs
from game.ui.mapview.apparatus import HOSE, OUTLINE, PAINT_WHITE, TURNTABLE
from game.ui.mapview.camera import Camera
from game.ui.mapview.pen import Shelf, clear, mixed
from game.ui.mapview.roads import straightened
from game.ui.mapview.scene import Point, Rig, Shade, Tone
from game.ui.mapview.sprites import Sprites

INKS = {Tone.DANGER: theme.RED, Tone.CAUTION: theme.AMBER, Tone.GOOD: theme.GREEN, Tone.INFO: theme.BLUE}
WASHES = INKS | {Tone.DANGER: (240, 64, 56)}
WASH = 0.3
LADDER_FEET = 110
LONGEST_LADDER = 480  # Pixels.


class Outline(NamedTuple):
    patches: list[Rect]  # In cells, largest first.
    edges: list[Rect]  # Each has no width or no height.
    reaches: list[Rect]  # The edges made thick, since a thin rect collides with nothing.


def _runs(cells: Iterable[Cell]) -> Iterator[tuple[int, int, int]]:
    """Cells that follow one another along a row: the row, the first column and the count."""
    ordered = sorted((row, column) for column, row in cells)
    for _, run in groupby(enumerate(ordered), lambda item: (item[1][0], item[1][1] - item[0])):
        members = list(run)
        yield *members[0][1], len(members)


@lru_cache(maxsize=16)
def outline_of(cells: frozenset[Cell]) -> Outline:
    patches: list[Rect] = []
    growing: dict[tuple[int, int, int], Rect] = {}
    for row, column, count in _runs(cells):
        if (patch := growing.pop((row, column, count), None)) is None:
            patches.append(patch := Rect(column, row, count, 0))
        patch.height += 1
        growing[row + 1, column, count] = patch
    level = cells ^ {(x, y + 1) for x, y in cells}
    upright = cells ^ {(x + 1, y) for x, y in cells}
    edges = [Rect(column, row, count, 0) for row, column, count in _runs(level)]
    edges += [Rect(column, row, 0, count) for column, row, count in _runs((y, x) for x, y in upright)]
    patches.sort(key=lambda patch: -patch.width * patch.height)
    return Outline(patches, edges, [edge.inflate(2, 2) for edge in edges])


def patches_in_view(camera: Camera, shade: Shade) -> Iterator[Rect]:
    patches = outline_of(shade.cells).patches
    shown = (patches[index] for index in _seen(camera).collidelistall(patches))
    return (part for patch in shown if (part := camera.pixels((*patch.topleft, *patch.size)).clip(camera.rect)))


def _seen(camera: Camera) -> Rect:
    return Rect(camera.seen().inflate(4, 4))


def draw_shade(surface: Surface, camera: Camera, shade: Shade) -> None:
    # Two blended fills tint the ground with no see-through surface to keep.
    dim, tint = mixed((255, 255, 255), (0, 0, 0), WASH), mixed((0, 0, 0), WASHES[shade.tone], WASH)
    for patch in patches_in_view(camera, shade):
        surface.fill(dim, patch, pygame.BLEND_RGB_MULT)
        surface.fill(tint, patch, pygame.BLEND_RGB_ADD)
    outline, width = outline_of(shade.cells), camera.units(1.5)
    for index in _seen(camera).collidelistall(outline.reaches):
        edge = camera.pixels((*outline.edges[index].topleft, *outline.edges[index].size))
        surface.fill(INKS[shade.tone], edge.inflate(width, width).clip(camera.rect))


def draw_route(sprites: Sprites, shelf: Shelf, camera: Camera, route: tuple[Cell, ...], seconds: float) -> None:
    """Dots that creep toward the end."""
    dot = shelf.made(signs.badge, "", camera.units(6), theme.AMBER, theme.AMBER, theme.AMBER_TINT)
    spacing, seen = camera.units(13) / camera.scale, FRect(camera.seen()).inflate(4, 4)
    along = seconds * 1.5 % 1 * spacing
    for start, end in pairwise(route):
        length = math.dist(start, end)
        while along < length:
            point = start[0] + (end[0] - start[0]) * along / length, start[1] + (end[1] - start[1]) * along / length
            if seen.collidepoint(point):
                sprites.center(dot, camera.pixel(point))
            along += spacing
        along -= length


@lru_cache(maxsize=32)
def hose_lay(town: TownMap, start: Cell, hydrant: Cell) -> tuple[Point, ...]:
    """The bends in a supply line that follows the streets, a little toward the hydrant's curb."""
    grid = grid_of(town)
    curbs = [cell for cell in cells_of((hydrant[0] - 3, hydrant[1] - 3, 7, 7)) if cell in grid.cells]
    if start not in grid.cells or not curbs:
        return ()
    curb = min(curbs, key=lambda cell: (math.dist(cell, hydrant), math.dist(cell, start)))
    bends = straightened([Vector2(cell) for cell in routes.route(grid, start, curb)])
    across, down = (math.copysign(0.33, hydrant[axis] - curb[axis] or start[axis] - curb[axis]) for axis in (0, 1))
    return tuple((x + across, y + down) for x, y in bends)


def draw_hose(surface: Surface, camera: Camera, engine: Point, hydrant: Cell, town: TownMap) -> None:
    bends = hose_lay(town, (round(engine[0]), round(engine[1])), hydrant)
    pixels = [camera.pixel(point) for point in (engine, *bends, hydrant)]
    width = max(2, round(camera.model_scale * 0.05))
    pygame.draw.lines(surface, (120, 92, 20), False, pixels, width + 2)
    pygame.draw.lines(surface, HOSE, False, pixels, width)


def _ladder(length: int, width: int, degrees: int) -> Surface:
    picture = clear((2 * length + 4, 2 * width + 4), OUTLINE)
    frame, rail = Rect(2, 2, 2 * length, 2 * width), max(3, width // 2)
    picture.fill((*OUTLINE, 150), frame.inflate(2, 2))
    pygame.draw.rect(picture, PAINT_WHITE, frame, rail)
    for x in range(frame.left, frame.right - rail, max(8, width * 3 // 2)):
        picture.fill(PAINT_WHITE, (x, frame.top, max(2, rail * 2 // 3), frame.height))
    return pygame.transform.rotozoom(picture, -degrees, 0.5)


def draw_ladder(sprites: Sprites, shelf: Shelf, camera: Camera, rig: Rig, toward: Cell, cell_feet: int) -> None:
    scale = camera.model_scale
    foot = camera.pixel(rig.position) + Vector2(0, -TURNTABLE * scale).rotate(rig.heading)
    distance, degrees = (camera.pixel(toward) - foot).as_polar()
    length = 4 * round(max(min(distance, LADDER_FEET / cell_feet * camera.scale, LONGEST_LADDER), scale / 2) / 4)
    ladder = shelf.made(_ladder, length, round(scale * 0.24), round(degrees))
    x, y = foot + Vector2(length / 2, 0).rotate(round(degrees))
    sprites.center(ladder, (x, y))
