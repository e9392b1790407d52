"""Finds each label a place where it covers no rig and no other label."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

import pygame
from pygame import Rect, Surface, Vector2

from game.ui.mapview.pen import WHITE, Rgb, Shelf, clear
from game.ui.mapview.sprites import Sprites

Slot = tuple[int, int, int]  # Across and down, each from -1 to 1, and how many steps out.
AROUND = ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))
BELOW_FIRST = ((0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0))
_ROOM = 3  # Pixels round a leader, for its soft edge.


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

    def __init__(self, shelf: Shelf, bounds: Rect, gap: int, before: "Layout | None", tidying: bool) -> None:
        self._shelf, self.bounds, self._gap, self.tidying = shelf, bounds, gap, tidying
        self._before: dict[Hashable, Placed] = before._placed if before else {}
        self._placed: dict[Hashable, Placed] = {}
        self.taken: list[Rect] = []
        self.labels: list[tuple[Surface, Rect]] = []
        self._leaders: list[tuple[Surface, Rect]] = []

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
        root = Rect(anchor.center, (0, 0)).clamp(label.inflate(-2 * width - 4, -2 * width - 4))
        tip = root.clamp(anchor.inflate(-4, -4))
        picture = self._shelf.made(_leader, color, tip.x - root.x, tip.y - root.y, width)
        corner = min(root.x, tip.x) - width - _ROOM, min(root.y, tip.y) - width - _ROOM
        self._leaders.append((picture, Rect(corner, picture.size)))

    def draw(self, sprites: Sprites) -> None:
        sprites.put_all(self._leaders + self.labels)


def _leader(color: Rgb, across: int, down: int, width: int) -> Surface:
    margin = width + _ROOM
    size = abs(across) + 2 * margin, abs(down) + 2 * margin
    picture, root = clear(size, color), Vector2(max(-across, 0) + margin, max(-down, 0) + margin)
    tip = root + Vector2(across, down)
    if width and tip != root:
        # A long tail is kept thin, since it may pass over other things.
        aside = (tip - root).normalize().rotate(90) * width * min(1, 5 * width / root.distance_to(tip))
        pygame.draw.polygon(picture, color, (root + aside, tip, root - aside))
        pygame.draw.aalines(picture, color, True, (root + aside, tip, root - aside))
        return picture
    beside, rim = Vector2(1, 0) if abs(across) < abs(down) else Vector2(0, 1), clear(size, WHITE)
    pygame.draw.aaline(rim, WHITE, root + beside, tip + beside)  # Shows where dark would not.
    pygame.draw.aaline(picture, color, root, tip)
    rim.blit(picture)
    return rim
