"""Finds each label a place where it covers no rig and no other label."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

import pygame
from pygame import Rect, Surface, Vector2

from game.ui.mapview.pen import WHITE, Rgb

Slot = tuple[int, int, int]  # Across and down, each from -1 to 1, and how many steps out.
AROUND = ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))
BELOW_FIRST = ((0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0))


def _slots(last: Slot | None, steps: int, order: tuple[tuple[int, int], ...]) -> Iterator[Slot]:
    for step in range(steps):
        if last and step == min(last[2], 1):
            yield last
        for across, down in order:
            yield across, down, step


class Placed(NamedTuple):
    picture: Surface
    anchor: Rect
    slot: Slot | None  # None if there was no room.
    rect: Rect | None


class Layout:
    """One frame's labels. Given the last frame's, each stays put while it can; when `tidying`, it may move closer."""

    def __init__(self, bounds: Rect, gap: int, before: "Layout | None" = None, tidying: bool = True) -> None:
        self.bounds, self._gap, self.tidying = bounds, gap, tidying
        self._before: dict[Hashable, Placed] = before._placed if before else {}
        self._placed: dict[Hashable, Placed] = {}
        self.taken: list[Rect] = []
        self.labels: list[tuple[Surface, Rect]] = []
        self._leaders: list[tuple[Rgb, Rect, Rect, int]] = []

    def put(self, picture: Surface, rect: Rect) -> bool:
        """Places a label just here, if there is room."""
        if rect.collidelist(self.taken) >= 0 or not self.bounds.contains(rect):
            return False
        self.taken.append(rect.inflate(self._gap, self._gap))
        self.labels.append((picture, rect))
        return True

    def beside(
        self, key: Hashable, picture: Surface, anchor: Rect, steps: int, order: tuple[tuple[int, int], ...] = AROUND
    ) -> Rect | None:
        """Places a label as near a thing as there is room, up to a number of steps away."""
        last = self._before.get(key)
        unchanged = last and not self.tidying and last.picture is picture and last.anchor == anchor
        if last and unchanged and (last.rect is None or self.put(picture, last.rect)):
            self._placed[key] = last
            return last.rect
        width, height = picture.size
        (x, y), stride = anchor.center, self._gap * 7
        reach_x, reach_y = (anchor.width + width) // 2 + self._gap, (anchor.height + height) // 2 + self._gap
        for slot in _slots(last.slot if last else None, steps, order):
            across, down, step = slot
            left = x + across * (reach_x + step * stride - (self._gap * 2 if down else 0)) - width // 2
            rect = Rect(left, y + down * (reach_y + step * stride) - height // 2, width, height)
            if self.put(picture, rect := rect.clamp(self.bounds)):
                self._placed[key] = Placed(picture, anchor, slot, rect)
                return rect
        self._placed[key] = Placed(picture, anchor, None, None)
        return None

    def lead(self, color: Rgb, label: Rect, anchor: Rect, width: int = 0) -> None:
        """A line from a label to its thing, or with a width, a speech bubble's tail."""
        self._leaders.append((color, label, anchor, width))

    def draw(self, surface: Surface) -> None:
        for color, label, anchor, width in self._leaders:
            root = Vector2(Rect(anchor.center, (0, 0)).clamp(label.inflate(-2 * width - 4, -2 * width - 4)).topleft)
            tip = Vector2(Rect(root, (0, 0)).clamp(anchor.inflate(-4, -4)).topleft)
            if width and tip != root:
                # A long tail is kept thin, since it may pass over other things.
                aside = (tip - root).normalize().rotate(90) * width * min(1, 5 * width / root.distance_to(tip))
                pygame.draw.polygon(surface, color, (root + aside, tip, root - aside))
                pygame.draw.aalines(surface, color, True, (root + aside, tip, root - aside))
            else:
                beside = Vector2(1, 0) if abs(tip.x - root.x) < abs(tip.y - root.y) else Vector2(0, 1)
                pygame.draw.aaline(surface, WHITE, root + beside, tip + beside)  # Shows where dark would not.
                pygame.draw.aaline(surface, color, root, tip)
        surface.fblits(self.labels)
