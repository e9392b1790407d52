"""Which part of the map is in view, and the glide from one view to the next."""

import math
from collections.abc import Collection

from pygame import FRect, Rect, Vector2

from game.ui.mapview.scene import Point

# Whole pixels to a cell, so that tiles meet exactly and the grid is sharp.
SCALES = (1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 23, 26, 29, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 101)
MARGIN = 64  # Pixels kept round whatever is framed, and of table that may show past the map's edge.
CLOSEST_FRAME = 40  # Pixels to a cell: framing one house still shows its block.
SMALLEST_MODEL = 22
EASING = 12  # Per second.


def nearest_scale(wish: float) -> int:
    return min(SCALES, key=lambda scale: abs(scale - wish))


class Camera:
    def __init__(self, size: tuple[int, int]) -> None:
        self.size = size
        self.rect = Rect(0, 0, 1280, 720)
        self.ui_scale = 1.0
        self.center = Vector2(size) / 2
        self.scale = 20.0
        self.goal = self.center.copy()
        self.goal_scale = 20
        self.origin = (0, 0)  # The pixel of the map's top left corner.
        self._wish = 20.0  # The scale asked for, so that small turns of a wheel add up.
        self._seconds: float | None = None
        self._framed: Collection[Point] = ((0, 0), (size[0] - 1, size[1] - 1))
        self._settle()

    @property
    def moving(self) -> bool:
        return self.scale != self.goal_scale or self.center != self.goal

    def units(self, length: float) -> int:
        """A length that follows the interface's size, and not the zoom, in pixels."""
        return int(length * self.ui_scale + 0.5) or 1

    def pixel(self, point: Point) -> tuple[int, int]:
        x, y = self.origin
        return x + int((point[0] + 0.5) * self.scale + 0.5), y + int((point[1] + 0.5) * self.scale + 0.5)

    def pixels(self, box: tuple[int, int, int, int]) -> Rect:
        left, top = self.pixel((box[0] - 0.5, box[1] - 0.5))
        right, bottom = self.pixel((box[0] + box[2] - 0.5, box[1] + box[3] - 0.5))
        return Rect(left, top, right - left, bottom - top)

    def seen(self) -> FRect:
        """The part of the grid in view."""
        return FRect((Vector2(self.rect.topleft) - self.origin) / self.scale, Vector2(self.rect.size) / self.scale)

    def advance(self, rect: Rect, ui_scale: float, seconds: float) -> None:
        if self._seconds is None or (rect, ui_scale) != (self.rect, self.ui_scale):
            self.rect, self.ui_scale = rect.copy(), ui_scale
            self.frame(self._framed)
            self._aim(self.goal)
        if self._seconds is None:
            self.arrive()
        elif self.moving:
            share = 1 - math.exp(-EASING * min(abs(seconds - self._seconds), 0.05))
            # Easing the span in view, and not the scale, keeps the point under the mouse still.
            self.scale = 1 / (1 / self.scale + (1 / self.goal_scale - 1 / self.scale) * share)
            self.center = self.center.lerp(self.goal, share)
            if abs(self.scale / self.goal_scale - 1) < 0.003 and self.center.distance_to(self.goal) * self.scale < 1.5:
                self.arrive()
        self._seconds = seconds
        self._settle()

    def arrive(self) -> None:
        self.center, self.scale = self.goal.copy(), self.goal_scale
        self._settle()

    def zoom(self, factor: float, about: Point) -> None:
        offset = Vector2(about) - self.rect.center
        held = self.goal + offset / self.goal_scale
        widest = min(self._fitting(*self.size), self.goal_scale, 16)
        self._wish = min(max(self._wish * factor, widest), SCALES[-1])
        self.goal_scale, self._framed = nearest_scale(self._wish), ()
        self._aim(held - offset / self.goal_scale)

    def pan(self, across: float, down: float) -> None:
        before, self._framed = self.goal, ()
        self._aim(before - Vector2(across, down) / self.scale)
        self.center = self.goal + (self.center - before)
        self._settle()

    def frame(self, cells: Collection[Point]) -> None:
        if cells:
            self._framed = cells  # Framed afresh if the window changes size.
            box = _bounds(cells)
            closest = nearest_scale(CLOSEST_FRAME * max(self.rect.height / 850, 0.72))
            self._wish = self.goal_scale = min(self._fitting(*box.size), closest)
            self._aim(Vector2(box.center))

    def keep_in_view(self, cells: Collection[Point]) -> None:
        if not cells:
            return
        if self._seconds is None:
            self.frame((*self._framed, *cells))
            return
        box = _bounds(cells)
        if (scale := self._fitting(*box.size)) < self.goal_scale:
            self._wish = self.goal_scale = scale
        half = self._room() / (2 * self.goal_scale)
        x = min(max(self.goal.x, box.right - half.x), box.left + half.x)
        y = min(max(self.goal.y, box.bottom - half.y), box.top + half.y)
        self._aim(Vector2(x, y))

    def _room(self) -> Vector2:
        margin = 2 * MARGIN * self.ui_scale
        return Vector2([max(side - margin, side * 0.75) for side in self.rect.size])

    def _fitting(self, columns: float, rows: float) -> int:
        room = self._room()
        return max((scale for scale in SCALES if scale * columns <= room.x and scale * rows <= room.y), default=1)

    def _aim(self, wanted: Vector2) -> None:
        half = self._room() / (2 * self.goal_scale)
        self.goal = Vector2(
            [
                min(max(wanted[axis], half[axis]), side - half[axis]) if side > 2 * half[axis] else side / 2
                for axis, side in enumerate(self.size)
            ]
        )

    def _settle(self) -> None:
        corner = self.rect.center - self.center * self.scale
        self.origin = (round(corner.x), round(corner.y))
        near = 0.7 < self.scale / self.goal_scale < 1.4  # A short glide needs no sizes in between.
        step = self.goal_scale if near else nearest_scale(self.scale)
        # Pixels to a cell for rigs and people, which stop shrinking before they become specks.
        self.model_scale = max(step, round(SMALLEST_MODEL * self.ui_scale))
        # While this stays the same, so does the place of everything that stands still.
        self.state = (self.origin, self.scale, self.goal_scale, self.ui_scale, *self.rect, self.size)


def _bounds(cells: Collection[Point]) -> FRect:
    columns, rows = zip(*cells, strict=True)
    return FRect(min(columns), min(rows), max(columns) - min(columns) + 1, max(rows) - min(rows) + 1)
