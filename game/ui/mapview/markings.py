"""What is laid on the ground for a moment: shaded cells, a route, hose lines and raised ladders."""

import math
from collections.abc import Container, Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

import pygame
from pygame import FRect, Rect, Surface, Vector2

from game.content.terms import Cell
from game.ui.kit import theme
from game.ui.mapview import signs
from game.ui.mapview.apparatus import HOSE, OUTLINE, PAINT_WHITE, TURNTABLE
from game.ui.mapview.camera import Camera
from game.ui.mapview.pen import Rgb, Shelf, mixed
from game.ui.mapview.scene import Rig, Shade, Tone

INKS = {Tone.DANGER: theme.RED, Tone.CAUTION: theme.AMBER, Tone.GOOD: theme.GREEN, Tone.INFO: theme.BLUE}
WASHES = INKS | {Tone.DANGER: (240, 64, 56)}
WASH = 0.3
LADDER_FEET = 110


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


def patches_in_view(camera: Camera, shade: Shade) -> list[Rect]:
    patches = outline_of(shade.cells).patches
    shown = (patches[index] for index in _seen(camera).collidelistall(patches))
    return [part for patch in shown if (part := camera.pixels((*patch.topleft, *patch.size)).clip(camera.rect))]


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


def draw_route(surface: Surface, shelf: Shelf, camera: Camera, route: tuple[Cell, ...], seconds: float) -> None:
    """Dots that creep toward the end."""
    dot = shelf.made(signs.badge, "", camera.units(6), theme.AMBER, theme.AMBER, theme.AMBER_TINT)
    spacing, seen = camera.units(13) / camera.scale, FRect(camera.seen()).inflate(4, 4)
    along, half = seconds * 1.5 % 1 * spacing, dot.width // 2
    for start, end in pairwise(route):
        length = math.dist(start, end)
        while along < length:
            point = start[0] + (end[0] - start[0]) * along / length, start[1] + (end[1] - start[1]) * along / length
            if seen.collidepoint(point):
                x, y = camera.pixel(point)
                surface.blit(dot, (x - half, y - half))
            along += spacing
        along -= length


def stroke(surface: Surface, color: Rgb, start: Vector2, end: Vector2, width: float) -> None:
    """A thick line with smooth sides."""
    if start != end:
        aside = (end - start).normalize().rotate(90) * max(width - 1, 0) / 2
        corners = [start + aside, end + aside, end - aside, start - aside]
        if width > 2:
            pygame.draw.line(surface, color, start, end, round(width - 1))
        pygame.draw.aalines(surface, color, True, corners)


def draw_hose(surface: Surface, camera: Camera, rig: Rig, hydrant: Cell, paved: Container[Cell]) -> None:
    """A supply line that keeps to the street for as long as it can, along the curb."""
    (x, y), (far_x, far_y) = rig.position, hydrant
    by_row, by_column = (far_x, round(y)) in paved, (round(x), far_y) in paved
    if abs(far_x - x) >= abs(far_y - y) if by_row == by_column else by_row:
        curb, back = y + math.copysign(0.36, far_y - y), math.copysign(min(0.5, abs(far_x - x) / 2), far_x - x)
        points = [(x, y), (x + back, curb), (far_x - back, curb), hydrant]
    else:
        curb, back = x + math.copysign(0.36, far_x - x), math.copysign(min(0.5, abs(far_y - y) / 2), far_y - y)
        points = [(x, y), (curb, y + back), (curb, far_y - back), hydrant]
    pixels, width = [camera.pixel(point) for point in points], max(2, round(camera.model_scale * 0.07))
    pygame.draw.lines(surface, (120, 92, 20), False, pixels, width + 2)
    pygame.draw.lines(surface, HOSE, False, pixels, width)


def draw_ladder(surface: Surface, camera: Camera, rig: Rig, toward: Cell, cell_feet: int) -> None:
    scale = camera.model_scale
    foot = camera.pixel(rig.position) + Vector2(0, -TURNTABLE * scale).rotate(rig.heading)
    span = camera.pixel(toward) - foot
    if span.length() < 1:
        return
    span.clamp_magnitude_ip(max(LADDER_FEET / cell_feet * camera.scale, scale))
    tip, aside = foot + span, span.normalize().rotate(90) * scale * 0.1
    stroke(surface, mixed(OUTLINE, PAINT_WHITE, 0.22), foot, tip, scale * 0.2)
    rungs = max(2, int(span.length() / max(4, scale * 0.14)))
    for rung in range(rungs + 1):
        middle = foot + span * rung / rungs
        stroke(surface, PAINT_WHITE, middle - aside, middle + aside, scale * 0.03)
    for side in (aside, -aside):
        stroke(surface, PAINT_WHITE, foot + side, tip + side, max(1.6, scale * 0.05))
