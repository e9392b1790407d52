"""Lays the grid over an export: how far it is turned, and what part it covers."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from shapely import MultiPoint, Point, Polygon, box, get_parts, shortest_line, union_all
from shapely.affinity import affine_transform
from shapely.geometry.base import BaseGeometry

from game.authoring.osm.export import Export, Feature

CELL_FEET = 30
SIDE = 100  # Cells: the most that is kept, each way.
_LEAST_SIDE = 50  # Room to stage two blocks from a fire in the middle.
_MARGIN = 12  # Cells kept beyond the surveyed area, for units to approach along.
_CURB = 2 * CELL_FEET
_REACH = SIDE * CELL_FEET / 2


@dataclass(frozen=True)
class Frame:
    size: tuple[int, int]
    north: float
    focus: Point  # The address, or the middle.
    surveyed: BaseGeometry  # Outside it the export holds only loose ends of what is inside.
    features: list[Feature]  # In cells, like the rest.

    @property
    def outline(self) -> Polygon:
        return box(0, 0, *self.size)


def frame_for(export: Export, streets: Sequence[Feature], address: Point | None) -> Frame:
    surveyed = _surveyed(export, streets)
    focus = address or _middle(surveyed, streets)
    covered = surveyed.union(focus).convex_hull
    north = round(0 - _slant(streets, focus.buffer(_REACH).intersection(covered.buffer(_CURB))), 1)
    cos, sin = math.cos(math.radians(north)) / CELL_FEET, math.sin(math.radians(north)) / CELL_FEET

    def turned(shape: BaseGeometry, left: float = 0, top: float = 0) -> BaseGeometry:
        return affine_transform(shape, [cos, -sin, sin, cos, -left, -top])

    middle = turned(focus).centroid
    west, upper, east, lower = turned(covered).bounds
    (left, right), (top, bottom) = _span(west, east, middle.x), _span(upper, lower, middle.y)
    near = (feature for feature in export.features if feature.shape.distance(focus) < _REACH * math.sqrt(2))
    return Frame(
        size=(round(right - left), round(bottom - top)),
        north=north,
        focus=turned(focus, left, top).centroid,
        surveyed=turned(surveyed, left, top),
        features=[Feature(turned(feature.shape, left, top), feature.tags) for feature in near],
    )


def _span(low: float, high: float, middle: float) -> tuple[float, float]:
    margin = max(_MARGIN, (_LEAST_SIDE - (high - low)) / 2)
    return max(low - margin, middle - SIDE / 2), min(high + margin, middle + SIDE / 2)


def _surveyed(export: Export, streets: Sequence[Feature]) -> BaseGeometry:
    """The exported box. Where the file names none, the spread of its junctions and buildings."""
    paved = union_all([street.shape.envelope for street in streets]).envelope
    if export.bounds and export.bounds.intersects(paved):
        return export.bounds.intersection(paved.buffer(_MARGIN * CELL_FEET).envelope)
    uses = Counter(point for street in streets for point in set(street.shape.coords))
    junctions = [Point(point) for point, count in uses.items() if count > 1]
    buildings = [each.shape.centroid for each in export.features if each.tag("building") or each.address]
    return MultiPoint(junctions + buildings).envelope if buildings else paved


def _middle(surveyed: BaseGeometry, streets: Sequence[Feature]) -> Point:
    """The middle of the export, or the nearest street if that is out in a lake or a field."""
    middle = surveyed.centroid
    nearest = min((street.shape for street in streets), key=middle.distance)
    return middle if middle.distance(nearest) < _REACH / 2 else Point(shortest_line(nearest, middle).coords[0])


def _slant(streets: Sequence[Feature], area: BaseGeometry) -> float:
    """Degrees clockwise, from -45 to 45, by which most of the streets in an area lie off the compass."""
    stretches = [
        (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])), math.dist(start, end))
        for street in streets
        if street.shape.intersects(area)
        for piece in get_parts(street.shape.intersection(area))
        for start, end in pairwise(piece.coords)
    ]
    feet: dict[int, float] = dict.fromkeys(range(-45, 45), 0)
    for angle, length in stretches:
        feet[int(_folded(round(angle)))] += length
    # The commonest angle, not the mean: a town of two grids then gets one of them square.
    peak = max(feet, key=lambda angle: sum(feet[int(_folded(angle + off))] for off in range(-2, 3)))
    near = [(_folded(angle - peak), length) for angle, length in stretches if abs(_folded(angle - peak)) <= 3]
    total = sum(length for _, length in near)
    return _folded(peak + sum(off * length for off, length in near) / total) if total else 0


def _folded(degrees: float) -> float:
    return (degrees + 45) % 90 - 45
