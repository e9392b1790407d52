"""Which ways an apparatus can drive, what they are called, and where they leave the map."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace

from shapely import LineString, Point, get_parts, union_all

from game.authoring.osm.export import XY, Feature
from game.authoring.osm.frame import SIDE, Frame

_MAIN = frozenset({"trunk", "primary", "secondary"})
_STREETS = _MAIN | {"tertiary", "residential", "unclassified", "living_street", "road"}
_SERVICE_NAMES = {"alley": "Alley", "driveway": "Driveway"}
_TURNAROUNDS = ("turning_circle", "turning_loop")
_SMALL_CIRCLE = 5  # Cells across. A smaller roundabout is drawn as a plain intersection.
_SHORT = 6  # Cells. A shorter driveway is a house's own, and a shorter unnamed street is a slip lane.


@dataclass(frozen=True)
class Road:
    name: str
    points: list[XY]
    width: int
    main: bool


def is_street(feature: Feature) -> bool:
    return _is_line(feature) and feature.tag("highway").removesuffix("_link") in _STREETS


def _is_line(feature: Feature) -> bool:
    return isinstance(feature.shape, LineString) and feature.tag("area") != "yes"


def _is_service_road(feature: Feature) -> bool:
    kind = feature.tag("service")
    return (
        _is_line(feature)
        and feature.tag("highway") == "service"
        and kind not in ("parking_aisle", "drive-through")
        and not feature.tag("layer").startswith("-")
        and not (kind == "driveway" and feature.shape.length < _SHORT)
    )


def roads_in(frame: Frame) -> list[Road]:
    """The streets, then the service roads, cut off at the map's edge."""
    streets = [feature for feature in frame.features if is_street(feature)]
    circles = [street for street in streets if street.tag("junction") in ("roundabout", "circular")]
    centers = _circle_centers(circles)
    roads = _named(streets) + [
        Road(each.tag("name") or _SERVICE_NAMES.get(each.tag("service"), "Service Road"), _points(each), 1, False)
        for each in frame.features
        if _is_service_road(each)
    ]
    roads = [replace(road, points=[centers.get(point, point) for point in road.points]) for road in roads]
    return [
        replace(road, points=[(x, y) for x, y in piece.coords])
        for road in _run_out([road for road in roads if len(set(road.points)) > 1], frame)
        for piece in get_parts(LineString(road.points).intersection(frame.outline))
        if isinstance(piece, LineString) and piece.length
    ]


def _points(feature: Feature) -> list[XY]:
    return [(x, y) for x, y in feature.shape.coords]


def _circle_centers(circles: list[Feature]) -> dict[XY, XY]:
    centers: dict[XY, XY] = {}
    for ring in get_parts(union_all([circle.shape.buffer(0.01) for circle in circles])):
        left, top, right, bottom = ring.bounds
        if max(right - left, bottom - top) <= _SMALL_CIRCLE:
            on_ring = (point for circle in circles if ring.intersects(circle.shape) for point in _points(circle))
            centers |= dict.fromkeys(on_ring, ((left + right) / 2, (top + bottom) / 2))
    return centers


def _named(streets: list[Feature]) -> list[Road]:
    """A street comes as many ways. All get one spelling, and the width and class of most of its length."""
    by_name: dict[str, list[Feature]] = defaultdict(list)
    spellings: dict[str, str] = {}
    name_at: dict[XY, str] = {}
    unnamed = 0
    for street in sorted(streets, key=lambda street: not _own_name(street)):
        met = next((name_at[point] for point in _points(street) if point in name_at), "")
        joins = street.shape.length < _SHORT or street.tag("junction") or street.tag("highway").endswith("_link")
        name = _own_name(street) or (met if joins else "") or f"Unnamed Road {(unnamed := unnamed + 1)}"
        name = spellings.setdefault(name.casefold(), name)
        by_name[name].append(street)
        for point in _points(street):
            name_at.setdefault(point, name)
    roads = []
    for name, ways in by_name.items():
        lengths: dict[tuple[int, bool], float] = defaultdict(float)
        for way in ways:
            lengths[_width(way), way.tag("highway") in _MAIN] += way.shape.length
        width, main = max(lengths, key=lengths.__getitem__)
        roads += [Road(name, _points(way), width, main) for way in ways]
    return roads


def _own_name(street: Feature) -> str:
    route = re.search(r"\d+\w*", street.tag("ref"))
    return street.tag("name") or (f"Route {route[0]}" if route else "")


def _width(street: Feature) -> int:
    return {"4": 3, "5": 3, "6": 4, "7": 4, "8": 4}.get(street.tag("lanes"), 2)


def _run_out(roads: list[Road], frame: Frame) -> list[Road]:
    """Carry to the map's edge the streets that stop only because the export does."""
    uses = Counter(point for road in roads for point in road.points)
    dead_ends = {
        each.shape.coords[0]
        for each in frame.features
        if isinstance(each.shape, Point) and (each.tag("highway") in _TURNAROUNDS or each.tag("noexit") == "yes")
    }
    streets = [road for road in roads if road.width > 1]
    paved = union_all([LineString(road.points) for road in streets])
    extensions = []
    for road in streets:
        line = LineString(road.points)
        for end, back in ((road.points[0], line.interpolate(3)), (road.points[-1], line.interpolate(-3))):
            run = math.dist(end, (back.x, back.y))
            if uses[end] > 1 or end in dead_ends or not run or frame.surveyed.contains(Point(end)):
                continue
            dx, dy = (end[0] - back.x) / run, (end[1] - back.y) / run
            far = (end[0] + dx * 2 * SIDE, end[1] + dy * 2 * SIDE)
            ahead = LineString([(end[0] + dx, end[1] + dy), far]).intersection(frame.outline)
            if frame.outline.contains(Point(end)) and not ahead.intersects(paved):
                extensions.append(replace(road, points=[end, far]))
    return roads + extensions
