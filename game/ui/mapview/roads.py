"""The smooth shape of streets that are stored as cells: stretches, ends, curb corners, paint and room for names."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise, product
from typing import NamedTuple

from pygame import Vector2

from game.content.maps import Street, TownMap, cells_of
from game.content.terms import Cell
from game.ui.mapview.scene import Point

PIECE = 12  # Cells. Longer stretches are cut, so that a tile draws only what is near it.


class Stretch(NamedTuple):
    """Pavement between two points, of a half width. With both points the same, it is a disc or a square."""

    street: Street
    start: Point
    end: Point
    half: float
    square: bool = False


class Corner(NamedTuple):
    """A curb corner: the grid point, and the diagonal that leads off the pavement."""

    point: Cell
    away: Cell


class Block(NamedTuple):
    """A straight run of one street with no cross street in it."""

    street: Street
    start: Point
    end: Point
    crossed: tuple[bool, bool]  # Whether a cross street lies just past its start, and its end.


def straightened(points: list[Vector2]) -> list[Vector2]:
    """Drops points that are only the grid's rounding of a straight line (Ramer-Douglas-Peucker)."""
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        chord = points[last] - points[first]

        def stray(index: int, chord: Vector2 = chord, start: Vector2 = points[first]) -> float:
            along = (points[index] - start).dot(chord) / (chord.length_squared() or 1)
            return points[index].distance_to(start + chord * min(max(along, 0), 1))

        worst = max(range(first + 1, last), key=stray, default=None)
        if worst is not None and stray(worst) > _slack(points[worst - 1 : worst + 2]):
            kept.add(worst)
            spans += [(first, worst), (worst, last)]
    return [points[index] for index in sorted(kept)]


def _slack(bend: list[Vector2]) -> float:
    """A bend between short legs is one stair step. Beside a long leg it is real, and rigs will follow it."""
    return 0.72 if all(start.distance_to(end) < 4 for start, end in pairwise(bend)) else 0.15


def _is_slanted(step: Vector2) -> bool:
    return bool(step.x and step.y)


def _turnaround(path: list[Cell]) -> list[Cell]:
    """The tight loop that a path ends in, which is how a map draws a court's turning circle."""
    loop: list[Cell] = []
    for cell in reversed(path[1:]):
        if any(max(abs(cell[0] - x), abs(cell[1] - y)) > 2 for x, y in loop):
            break
        loop.append(cell)
    doubles_back = any(list(axis) not in (sorted(axis), sorted(axis, reverse=True)) for axis in zip(*loop, strict=True))
    return loop if len(loop) > 3 and doubles_back else []


def _bulb(street: Street, loop: list[Cell]) -> Stretch:
    (left, right), (top, bottom) = ((min(axis), max(axis) + street.width) for axis in zip(*loop, strict=True))
    middle, radius = ((left + right) / 2, (top + bottom) / 2), math.hypot(right - left - 1, bottom - top - 1) / 2 + 0.2
    return Stretch(street, middle, middle, radius)


class Roads:
    def __init__(self, town: TownMap, lots: set[Cell]) -> None:
        self._town, self._lots = town, lots
        self.at: dict[Cell, tuple[Street, ...]] = {}
        for street in town.streets:
            alone = (street,)
            for cell in street.cells():
                self.at[cell] = self.at.get(cell, ()) + alone
        self.stretches: list[Stretch] = []
        self.blocks: list[Block] = []
        self._slanted: set[Cell] = set()
        self._meetings = {cell for cell, streets in self.at.items() if len(streets) > 1}
        for street in town.streets:
            self._lay(street)
        self.corners = set(self._corners())

    def _lay(self, street: Street) -> None:
        half = street.width / 2
        path, open_ends = list(street.path), []
        for _ in range(2):
            loop = _turnaround(path)
            open_ends.append(not loop)
            if loop:
                self.stretches.append(_bulb(street, loop))
                del path[1 - len(loop) :]
            path.reverse()
        line = straightened([Vector2(x + half, y + half) for x, y in path])
        legs = [(start, end) for start, end in pairwise(line) if start != end]
        if not legs:
            self.stretches.append(Stretch(street, (line[0].x, line[0].y), (line[0].x, line[0].y), half, True))
            return
        for start, end in legs:
            count = math.ceil(start.distance_to(end) / PIECE)
            cuts = [start.lerp(end, n / count) for n in range(count + 1)]
            self.stretches += [Stretch(street, (a.x, a.y), (b.x, b.y), half) for a, b in pairwise(cuts)]
            self.blocks += self._blocks(street, start, end)
            if _is_slanted(end - start):
                leg = ((round(start.x - half), round(start.y - half)), (round(end.x - half), round(end.y - half)))
                self._slanted |= street.model_copy(update={"path": leg}).cells()
        if open_ends[0]:
            self._end(street, path[-1], legs[-1][1] - legs[-1][0])
        if open_ends[1]:
            self._end(street, path[0], legs[0][0] - legs[0][1])

    def _end(self, street: Street, cell: Cell, outward: Vector2) -> None:
        half = street.width / 2
        point = (cell[0] + half, cell[1] + half)
        around = cells_of((cell[0] - 1, cell[1] - 1, street.width + 2, street.width + 2))
        self._meetings.update(around)
        if not all(map(self._town.holds, around)):
            beyond = point + outward.normalize() * street.width * 2
            self.stretches.append(Stretch(street, point, (beyond.x, beyond.y), half))
        elif street.width > 1 and not any(
            near in self._lots or any(other is not street for other in self.at.get(near, ())) for near in around
        ):
            if street.path[0] != street.path[-1]:
                self.stretches.append(Stretch(street, point, point, half + 0.45))
        elif not _is_slanted(outward):
            self.stretches.append(Stretch(street, point, point, half, True))

    def _blocks(self, street: Street, start: Vector2, end: Vector2) -> Iterator[Block]:
        count = math.ceil(start.distance_to(end) * 2)
        step = (end - start) / count

        def crossed(index: int) -> bool:
            x, y = start + step * (index + 0.5)
            here = self.at.get((int(x), int(y)), ())
            return len(here) > 1 and any(other.width > 1 and other.name != street.name for other in here)

        for is_crossing, run in groupby(range(count), crossed):
            if not is_crossing:
                indexes = list(run)
                a, b = start + step * indexes[0], start + step * (indexes[-1] + 1)
                yield Block(street, (a.x, a.y), (b.x, b.y), (indexes[0] > 0, indexes[-1] < count - 1))

    def _corners(self) -> Iterator[Corner]:
        def square(cell: Cell) -> bool:
            return cell not in self._slanted and any(street.width > 1 for street in self.at.get(cell, ()))

        for (x, y), across, down in product(filter(square, self._meetings), (-1, 1), (-1, 1)):
            off = (x + across, y + down)
            if off not in self.at and off not in self._lots and square((off[0], y)) and square((x, off[1])):
                yield Corner((x + (across > 0), y + (down > 0)), (across, down))
