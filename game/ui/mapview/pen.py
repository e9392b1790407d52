"""Drawing in model units, and keeping what was drawn."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVarTuple

import pygame
from pygame import Surface
from pygame.typing import ColorLike

from game.ui.mapview.scene import Point

Rgb = tuple[int, int, int]
Box = tuple[float, float, float, float]
Terms = TypeVarTuple("Terms")
WHITE = (255, 255, 255)


def mixed(color: Rgb, other: Rgb, share: float) -> Rgb:
    red, green, blue = color
    return (
        int(red + (other[0] - red) * share),
        int(green + (other[1] - green) * share),
        int(blue + (other[2] - blue) * share),
    )


def lit(color: Rgb, light: float) -> Rgb:
    """A color in sun (above 0) or in shade (below 0)."""
    return mixed(color, (255, 252, 240), light) if light > 0 else mixed(color, (24, 28, 44), -light)


def inset(box: Box, margin: float) -> Box:
    return box[0] + margin, box[1] + margin, box[2] - 2 * margin, box[3] - 2 * margin


def clear(size: Point, tint: Rgb = (0, 0, 0)) -> Surface:
    """A see-through surface. Its hidden tint is what soft edges fade toward when it is scaled."""
    surface = Surface(size, pygame.SRCALPHA)
    surface.fill((*tint, 0))
    return surface


def glow(diameter: int, color: Rgb, strength: int) -> Surface:
    """A disc of light that fades to nothing at its rim."""
    small = clear((32, 32), color)
    for radius in range(15, 0, -1):
        pygame.draw.circle(small, (*color, int(strength * min(1, (16 - radius) / 13) ** 1.6)), (16, 16), radius)
    return pygame.transform.smoothscale(small, (diameter, diameter))


class Pen:
    """Draws with hard edges. Callers draw large and scale down to smooth them."""

    def __init__(self, surface: Surface, scale: float, origin: Point = (0, 0)) -> None:
        self.surface, self.scale = surface, scale
        self._left, self._top = origin

    def at(self, x: float, y: float) -> tuple[int, int]:
        # Rounded before the origin is added, so that neighboring tiles agree on every edge.
        return round(x * self.scale) + int(self._left), round(y * self.scale) + int(self._top)

    def _rect(self, box: Box) -> pygame.Rect:
        (left, top), (right, bottom) = self.at(box[0], box[1]), self.at(box[0] + box[2], box[1] + box[3])
        return pygame.Rect(left, top, max(1, right - left), max(1, bottom - top))

    def box(self, color: ColorLike, box: Box, radius: float = 0) -> None:
        pygame.draw.rect(self.surface, color, self._rect(box), border_radius=round(radius * self.scale))

    def darken(self, color: ColorLike, box: Box) -> None:
        self.surface.fill(color, self._rect(box).clip(self.surface.get_rect()), pygame.BLEND_RGB_MULT)

    def disc(self, color: ColorLike, x: float, y: float, radius: float) -> None:
        pygame.draw.circle(self.surface, color, self.at(x, y), max(1, radius * self.scale))

    def shape(self, color: ColorLike, points: Iterable[Point]) -> None:
        pygame.draw.polygon(self.surface, color, [self.at(x, y) for x, y in points])

    def line(self, color: ColorLike, start: Point, end: Point, width: float) -> None:
        pygame.draw.line(self.surface, color, self.at(*start), self.at(*end), max(1, round(width * self.scale)))


class Shelf:
    """Surfaces kept up to a number of bytes. The least recently used go first."""

    def __init__(self, limit: int) -> None:
        self.limit, self.used = limit, 0
        self._kept: OrderedDict[Hashable, Surface] = OrderedDict()

    def find(self, key: Hashable) -> Surface | None:
        if (surface := self._kept.get(key)) is not None:
            self._kept.move_to_end(key)
        return surface

    def keep(self, key: Hashable, surface: Surface) -> Surface:
        self._kept[key] = surface
        self.used += surface.get_pitch() * surface.height
        while self.used > self.limit and len(self._kept) > 1:
            _, oldest = self._kept.popitem(last=False)
            self.used -= oldest.get_pitch() * oldest.height
        return surface

    def empty(self) -> None:
        self._kept.clear()
        self.used = 0

    def made(self, make: Callable[[*Terms], Surface], *terms: *Terms) -> Surface:
        """`make(*terms)`, called only if its result is not on the shelf."""
        key = (make, terms)
        if (surface := self._kept.get(key)) is None:
            return self.keep(key, make(*terms))
        self._kept.move_to_end(key)
        return surface
