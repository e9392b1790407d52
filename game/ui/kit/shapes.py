"""Smooth rounded boxes and small icons, drawn large once and then reduced."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import Literal

import pygame
from pygame import Rect, Surface

from game.ui.kit.theme import Color

Icon = Literal[
    "check", "cross", "play", "pause", "next", "left", "right", "up", "down",
    "plus", "minus", "dot", "undo", "folder", "file", "warning", "star",
    "target", "clock", "book", "swap", "bars", "people",
]  # fmt: skip
_Points = tuple[tuple[float, float], ...]
_OVERSAMPLE = 4


def _ring(x: float, y: float, radius: float) -> _Points:
    return tuple(
        (x + radius * math.cos(step * math.tau / 20), y + radius * math.sin(step * math.tau / 20)) for step in range(21)
    )


# Outlines on a grid of 16 by 16.
_STROKES: dict[Icon, tuple[_Points, ...]] = {
    "check": (((3, 8.5), (6.5, 12), (13, 4.5)),),
    "cross": (((4, 4), (12, 12)), ((12, 4), (4, 12))),
    "left": (((10, 3), (5, 8), (10, 13)),),
    "right": (((6, 3), (11, 8), (6, 13)),),
    "up": (((3, 10), (8, 5), (13, 10)),),
    "down": (((3, 6), (8, 11), (13, 6)),),
    "plus": (((3, 8), (13, 8)), ((8, 3), (8, 13))),
    "minus": (((3, 8), (13, 8)),),
    "undo": (((6, 2.5), (2.5, 6), (6, 9.5)), ((3, 6), (10, 6), (12.5, 7), (13.5, 9.5), (12.5, 12), (10, 13), (7, 13))),
    "file": (((3.5, 2), (9, 2), (12.5, 5.5), (12.5, 14), (3.5, 14), (3.5, 2)),),
    "target": (_ring(8, 8, 6.5), _ring(8, 8, 2)),
    "clock": (_ring(8, 8, 6.5), ((8, 4.8), (8, 8), (10.3, 9.5))),
    "book": (((8, 4), (1.5, 2.5), (1.5, 12), (8, 13.5), (14.5, 12), (14.5, 2.5), (8, 4), (8, 13.5)),),
    "swap": (((2, 5.5), (14, 5.5), (10.5, 2)), ((14, 10.5), (2, 10.5), (5.5, 14))),
    "bars": (((3, 14), (3, 10)), ((8, 14), (8, 6.5)), ((13, 14), (13, 2.5))),
    "people": (_ring(8, 4.5, 3), ((2, 14.5), (3, 11.8), (6, 10.5), (10, 10.5), (13, 11.8), (14, 14.5))),
    "warning": (((8, 1.3), (14.9, 14.6), (1.1, 14.6), (8, 1.3)), ((8, 7), (8, 9)), ((8, 11.9), (8, 12))),
}
_FILLS: dict[Icon, tuple[_Points, ...]] = {
    "play": (((4, 2), (14, 8), (4, 14)),),
    "pause": (((3, 2), (6.5, 2), (6.5, 14), (3, 14)), ((9.5, 2), (13, 2), (13, 14), (9.5, 14))),
    "next": (((2, 2), (11, 8), (2, 14)), ((11.5, 2), (14, 2), (14, 14), (11.5, 14))),
    "folder": (((1, 3), (6, 3), (8, 5), (15, 5), (15, 13.5), (1, 13.5)),),
    "star": (
        ((8, 1), (10, 6), (15.3, 6.3), (11.2, 9.7), (12.5, 15), (8, 12), (3.5, 15), (4.8, 9.7), (0.7, 6.3), (6, 6)),
    ),
}


@lru_cache(maxsize=128)
def icon_image(name: Icon, pixels: int, color: Color) -> Surface:
    large = _blank(pixels, color)
    unit = large.get_width() / 16
    if name == "dot":
        pygame.draw.circle(large, color, large.get_rect().center, 5 * unit)
    for outline in _FILLS.get(name, ()):
        pygame.draw.polygon(large, color, [(x * unit, y * unit) for x, y in outline])
    for stroke in _STROKES.get(name, ()):
        points = [pygame.Vector2(point) * unit for point in stroke]
        for start, end in pairwise(points):
            for step in range(33):  # A round pen, so that ends and joints are round too.
                pygame.draw.circle(large, color, start.lerp(end, step / 32), 1.05 * unit)
    return pygame.transform.smoothscale(large, (pixels, pixels))


def rounded(surface: Surface, rect: Rect, color: Color, radius: int, thickness: int = 0) -> None:
    """A filled box, or with a thickness only its edge."""
    clip, (x, y, wide, high) = surface.get_clip(), rect
    if not rect.colliderect(clip):
        return
    radius = min(radius, wide // 2, high // 2)
    across, down, edge = wide - 2 * radius, high - 2 * radius, thickness or radius
    if radius > 0:
        right, low = x + wide - radius, y + high - radius
        surface.fblits(
            zip(_corners(radius, color, thickness), ((x, y), (right, y), (x, low), (right, low)), strict=True)
        )
    strips = [(x + radius, y, across, edge), (x + radius, y + high - edge, across, edge)] if edge else []
    if thickness:
        strips += [(x, y + radius, edge, down), (x + wide - edge, y + radius, edge, down)]
    else:
        strips.append((x, y + radius, wide, down))
    for strip in strips:
        surface.fill(color, clip.clip(strip))  # `fill` misplaces a rect that starts off the surface.


@lru_cache(maxsize=256)
def _corners(radius: int, color: Color, thickness: int) -> list[Surface]:
    large = _blank(2 * radius, color)
    pygame.draw.circle(large, color, large.get_rect().center, radius * _OVERSAMPLE, thickness * _OVERSAMPLE)
    disc = pygame.transform.smoothscale(large, (2 * radius, 2 * radius))
    return [disc.subsurface(x, y, radius, radius).copy() for y in (0, radius) for x in (0, radius)]


def _blank(pixels: int, color: Color) -> Surface:
    large = Surface((pixels * _OVERSAMPLE, pixels * _OVERSAMPLE), pygame.SRCALPHA)
    large.fill((*color, 0))  # Clear but of the same color, or edges would darken when reduced.
    return large
