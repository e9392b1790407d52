"""The ground between the streets: what is still free, and which street a place is on."""

import math
from collections.abc import Container, Iterable
from itertools import count, product

from shapely import MultiLineString, Point
from shapely.geometry.base import BaseGeometry

from game.authoring.osm.addresses import words_of
from game.content.maps import Rect, cells_of
from game.content.terms import Cell
from game.streets.grid import STEPS, Grid

_FRONTAGE = 5  # Cells. A corner building may be this much farther from its address's street than from another.


class Ground:
    def __init__(self, grid: Grid) -> None:
        self.paved = set(grid.cells)
        self.free = set(cells_of((0, 0, *grid.town.size))) - self.paved
        courses: dict[str, list[list[tuple[float, float]]]] = {}
        for street in grid.town.streets:
            if street.width > 1:
                middle = [(x + street.width / 2, y + street.width / 2) for x, y in street.path]
                courses.setdefault(street.name, []).append(middle)
        self._streets = {name: MultiLineString(lines) for name, lines in courses.items()}

    def street_for(self, rect: Rect, addressed: str = "") -> str:
        """The street that a place fronts: the one in its address if that runs by, or else the nearest."""
        middle = Point(rect[0] + rect[2] / 2, rect[1] + rect[3] / 2)
        away = {name: middle.distance(line) for name, line in self._streets.items()}
        nearest = min(away, key=away.__getitem__)
        reach = away[nearest] + _FRONTAGE + max(rect[2:]) / 2
        return next((name for name in away if away[name] <= reach and words_of(name) == words_of(addressed)), nearest)

    def fit(self, shape: BaseGeometry) -> Rect | None:
        """The free rectangle most like a shape. It is nudged or trimmed, since the grid's streets are wide."""
        left, top, right, bottom = shape.bounds
        if not any(corner in self.free for corner in around(shape.centroid, 2)):
            return None
        scale = math.sqrt(shape.area / shape.envelope.area) if shape.area else 1
        width, height = (min(max(1, round(side * scale)), 40) for side in (right - left, bottom - top))
        x, y = round(shape.centroid.x - width / 2), round(shape.centroid.y - height / 2)
        shifts = sorted(product((-1, 0, 1), repeat=2), key=lambda shift: math.hypot(*shift))
        fits = (_largest_inside((x + dx, y + dy, width, height), self.free) for dx, dy in shifts)
        return max(filter(None, fits), key=lambda rect: rect[2] * rect[3], default=None)


def around(point: Point, reach: int) -> list[Cell]:
    """The cells near a point, nearest first."""
    cells = cells_of((math.floor(point.x) - reach, math.floor(point.y) - reach, 2 * reach + 1, 2 * reach + 1))
    center = (point.x - 0.5, point.y - 0.5)
    return sorted(cells, key=lambda cell: math.dist(cell, center))


def beside(cells: Iterable[Cell]) -> set[Cell]:
    return {(x + dx, y + dy) for x, y in cells for dx, dy in STEPS}


def unique(name: str, taken: set[str], suffix: str = "") -> str:
    """A name that is not yet taken, numbered if need be. It is taken from now on."""
    numbered = (name if number == 1 else f"{name}{suffix} {number}" for number in count(1))
    chosen = next(each for each in numbered if each.casefold() not in taken)
    taken.add(chosen.casefold())
    return chosen


def _largest_inside(rect: Rect, free: Container[Cell]) -> Rect | None:
    left, top, width, height = rect
    best, most = None, 0
    depths = [0] * width  # Free cells in each column, counting up from this row.
    for row in range(top, top + height):
        depths = [depth + 1 if (left + index, row) in free else 0 for index, depth in enumerate(depths)]
        for start in range(width):
            depth = height
            for end in range(start, width):
                depth = min(depth, depths[end])
                if (area := depth * (end - start + 1)) > most:
                    best, most = (left + start, row - depth + 1, end - start + 1, depth), area
    return best
