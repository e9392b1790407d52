"""Parking lots, each joined to a street and given a name that can be said on the radio."""

from shapely import LineString

from game.authoring.osm.addresses import short_name
from game.authoring.osm.export import Feature
from game.authoring.osm.frame import Frame
from game.authoring.osm.ground import Ground, beside, unique
from game.content.maps import Lot, Rect, Street, cells_of
from game.content.terms import Cell

_NOT_FOR_APPARATUS = frozenset({"underground", "multi-storey", "rooftop", "street_side", "lane", "carports", "sheds"})
_GROUNDS = frozenset({"school", "college", "place_of_worship", "library", "hospital", "fire_station"})
_LONGEST_DRIVEWAY = 12  # Cells.


def place_lots(frame: Frame, ground: Ground) -> tuple[list[Lot], list[Street]]:
    """The lots, and the driveways that those set back from the street need."""
    lots: list[Lot] = []
    driveways: list[Street] = []
    names: set[str] = set()
    grounds = [each for each in frame.features if each.tag("amenity") in _GROUNDS and each.shape.area]
    roadside = beside(ground.paved)
    for feature in sorted(filter(_is_lot, frame.features), key=lambda each: -each.shape.area):
        rect = ground.fit(feature.shape)
        if not rect or rect[2] * rect[3] < 2:
            continue
        if roadside.isdisjoint(cells_of(rect)):
            rect = _grown_to(roadside, rect, ground)
        if roadside.isdisjoint(cells_of(rect)):
            if not (course := _driveway(rect, ground)):
                continue
            path = tuple((round(x), round(y)) for x, y in LineString(course).simplify(0).coords)
            driveways.append(Street(name="Driveway", path=path, width=1))
            ground.free.difference_update(course)
            ground.paved.update(course)
            roadside |= beside(course)
        ground.free.difference_update(cells_of(rect))
        owner = next((each for each in grounds if each.shape.contains(feature.shape.centroid)), feature)
        name = feature.tag("name") or owner.tag("name") or f"{short_name(ground.street_for(rect))} Lot"
        lots.append(Lot(name=unique(name, names), rect=rect, station=owner.tag("amenity") == "fire_station"))
    return lots, driveways


def _is_lot(feature: Feature) -> bool:
    in_the_open = feature.tag("parking") not in _NOT_FOR_APPARATUS and not feature.tag("building")
    return feature.tag("amenity") == "parking" and in_the_open and feature.shape.area > 0


def _grown_to(roadside: set[Cell], rect: Rect, ground: Ground) -> Rect:
    """A lot that only a sidewalk parts from the street takes it in."""
    x, y, width, height = rect
    wider = [(x - 1, y, width + 1, height), (x, y, width + 1, height)]
    deeper = [(x, y - 1, width, height + 1), (x, y, width, height + 1)]
    fits = (each for each in wider + deeper if ground.free.issuperset(cells_of(each)))
    return next((each for each in fits if not roadside.isdisjoint(cells_of(each))), rect)


def _driveway(rect: Rect, ground: Ground) -> list[Cell]:
    """The shortest way over free ground from beside a lot onto a road, or nothing."""
    seen = set(cells_of(rect))
    courses = [[cell] for cell in sorted(beside(seen) & ground.free - seen)]
    for course in courses:
        for cell in sorted(beside(course[-1:]) - seen):
            if cell in ground.paved:
                return [*course, cell]
            if cell in ground.free and len(course) < _LONGEST_DRIVEWAY:
                seen.add(cell)
                courses.append([*course, cell])
    return []
