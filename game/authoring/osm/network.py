"""Snaps roads to the grid as one connected network, with straight streets and true junctions."""

import math
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from shapely import LineString, MultiLineString, get_parts, line_merge

from game.authoring.osm.export import XY
from game.authoring.osm.frame import CELL_FEET, Frame
from game.authoring.osm.roads import Road
from game.content.maps import Street, TownMap
from game.content.terms import Cell
from game.streets.grid import Grid

_WOBBLE = 0.6  # Cells. A smaller bend is smoothed away.
_STRAIGHTEN = 1.8  # Cells. A street that drifts less than this is drawn along one row or column.
_SHORTEST_BLOCK = 5  # Cells. Closer intersections are one staggered crossing, or a divided road.
_USUAL_BLOCK_FEET = 360


def street_network(roads: list[Road], frame: Frame) -> list[Street]:
    """The streets that can be driven to from one another, with a way in from the edge."""
    streets = _largest_part(list(_snapped(roads, frame.size)), frame)
    if streets and not grid_for(_full(streets), frame).edge:
        streets.append(_way_in(_full(streets), frame.size))
    return streets


def grid_for(streets: list[Street], frame: Frame) -> Grid:
    return Grid(TownMap(name="Streets", size=frame.size, streets=tuple(streets)))


def _full(streets: list[Street]) -> list[Street]:
    return [street for street in streets if street.width > 1]


def _snapped(roads: list[Road], size: Cell) -> Iterator[Street]:
    uses = Counter(point for road in roads for point in road.points)
    links = [(road, link) for road in roads for link in _links(road, uses)]
    # Streets are straightened before service roads, and long stretches before short ones.
    ordered = [link for _, link in sorted(links, key=lambda each: (each[0].width == 1, -math.dist(*each[1])))]
    columns, rows = _aligned(ordered, 0), _aligned(ordered, 1)
    by_street: dict[tuple[str, int, bool], set[tuple[Cell, ...]]] = defaultdict(set)
    for road, link in links:
        ends = {
            (_corner(columns[point], road.width, size[0]), _corner(rows[point], road.width, size[1])) for point in link
        }
        if len(ends) == 2:
            by_street[road.name, road.width, road.main].add(tuple(sorted(ends)))
    for (name, width, main), stretches in by_street.items():
        for line in get_parts(line_merge(MultiLineString(sorted(stretches)))):
            path = tuple((round(x), round(y)) for x, y in line.simplify(0).coords)
            yield Street(name=name, path=path, width=width, main=main)


def _corner(center: float, width: int, side: int) -> int:
    return min(max(round(center) - width // 2, 0), side - width)


def _links(road: Road, uses: Counter[XY]) -> Iterator[tuple[XY, XY]]:
    """A road as straight stretches. Its junctions stay, so that roads which met still do."""
    cuts = [0, *(index for index, point in enumerate(road.points[1:-1], 1) if uses[point] > 1), len(road.points) - 1]
    for start, end in pairwise(cuts):
        yield from pairwise((x, y) for x, y in LineString(road.points[start : end + 1]).simplify(_WOBBLE).coords)


def _aligned(links: list[tuple[XY, XY]], axis: int) -> dict[XY, float]:
    """Each point's column or row, shared among points that a nearly square street joins."""
    group = {point: [point] for link in links for point in link}
    for start, end in links:
        square = abs(start[axis] - end[axis]) * 3 < abs(start[1 - axis] - end[1 - axis])
        if square and group[start] is not group[end]:
            joined = group[start] + group[end]
            places = [point[axis] for point in joined]
            if max(places) - min(places) <= _STRAIGHTEN:
                group.update(dict.fromkeys(joined, joined))
    return {point: statistics.fmean(each[axis] for each in joined) for point, joined in group.items()}


def _largest_part(streets: list[Street], frame: Frame) -> list[Street]:
    """Of networks that don't join, the largest that comes about as near the middle as any."""
    if not _full(streets):
        return []
    grid, focus = grid_for(streets, frame), (frame.focus.x, frame.focus.y)
    parts = [part for part in grid.patches(grid.cells) if any(street.path[0] in part for street in _full(streets))]
    away = [min(math.dist(cell, focus) for cell in part) for part in parts]
    kept = max((part for part, cells in zip(parts, away, strict=True) if cells <= min(away) + 10), key=len)
    return [street for street in streets if street.path[0] in kept]


def _way_in(streets: list[Street], size: Cell) -> Street:
    """For streets that stop short of every edge: the nearest of them, carried on to it."""
    runs = [
        (street, (x, y), edge)
        for street in streets
        for x, y in street.path
        for edge in ((0, y), (x, 0), (size[0] - street.width, y), (x, size[1] - street.width))
    ]
    street, start, end = min(runs, key=lambda run: math.dist(run[1], run[2]))
    return street.model_copy(update={"path": (start, end)})


def block_feet(grid: Grid) -> int:
    """The usual distance from one intersection to the next."""
    blocks = []
    for street in _full(list(grid.town.streets)):
        course = street.course()
        inside = [False, *(cell in grid.intersections for cell in course)]
        entries = [cell for cell, (before, now) in zip(course, pairwise(inside), strict=True) if now and not before]
        blocks += [length for pair in pairwise(entries) if (length := math.dist(*pair)) >= _SHORTEST_BLOCK]
    if not blocks:
        return _USUAL_BLOCK_FEET
    return min(max(round(statistics.median(blocks)) * CELL_FEET, 240), 900)
