"""Buildings from footprints and address points."""

import re
from collections.abc import Iterator

from shapely import Point, STRtree

from game.authoring.osm.addresses import short_name
from game.authoring.osm.export import Feature
from game.authoring.osm.frame import Frame
from game.authoring.osm.ground import Ground, unique
from game.content import limits
from game.content.maps import Building, Use, cells_of

_OUTBUILDINGS = frozenset({"no", "roof", "garage", "garages", "shed", "carport", "hut", "construction", "ruins"})
_USES: dict[Use, str] = {
    "station": "fire_station",
    "school": "school kindergarten college university",
    "church": "church chapel mosque synagogue temple cathedral place_of_worship",
    "house": "house detached semidetached_house bungalow cabin farm static_caravan terrace",
    "apartments": "apartments dormitory hotel",
    "warehouse": "warehouse industrial hangar manufacture parking",
    "barn": "barn stable cowshed farm_auxiliary",
    "office": "office civic public government hospital clinic library post_office townhall",
    "shop": "retail commercial supermarket kiosk mixed_use restaurant cafe fast_food bar bank cinema fuel",
}
_LARGEST_HOUSE = 4.5  # Cells of footprint: about 4,000 square feet.


def place_buildings(frame: Frame, ground: Ground) -> list[Building]:
    """Nearest the middle first, so that where the grid is crowded those are the ones kept whole."""
    buildings: list[Building] = []
    names: set[str] = set()
    for feature in sorted(_footprints(frame), key=lambda each: each.shape.distance(frame.focus))[: limits.MAP_THINGS]:
        if rect := ground.fit(feature.shape):
            ground.free.difference_update(cells_of(rect))
            fronts = ground.street_for(rect, feature.tag("addr:street"))
            known = feature.address or feature.tag("name")
            name = unique(known, names, " Building") if known else unique(f"{short_name(fronts)} Building", names)
            buildings.append(
                Building(name=name, rect=rect, fronts=fronts, stories=_stories(feature), use=_use(feature))
            )
    return sorted(buildings, key=lambda building: (building.fronts, building.rect))


def _footprints(frame: Frame) -> Iterator[Feature]:
    """Each building, with the tags of the points inside it. An address with no building stands for one."""
    outline = frame.outline
    shown = [each for each in frame.features if outline.contains(each.shape.centroid)]
    points = [each for each in shown if isinstance(each.shape, Point) and not each.tag("highway")]
    tree = STRtree([point.shape for point in points])
    housed: set[int] = set()
    addresses: set[str] = set()
    for feature in shown:
        kind = feature.tag("building")
        if kind and feature.shape.area and (kind not in _OUTBUILDINGS or (feature.address and kind != "no")):
            inside = sorted(map(int, tree.query(feature.shape, "dwithin", 0.2)))
            housed.update(inside)
            tags = {key: value for index in inside for key, value in points[index].tags.items()}
            # A number and a street are taken from one place, never one from each.
            addressed = next((each for each in (feature, *(points[i] for i in inside)) if each.address), feature)
            tags |= feature.tags | {key: addressed.tag(key) for key in ("addr:housenumber", "addr:street")}
            addresses.add(addressed.address)
            yield Feature(feature.shape, tags)
    for index, point in enumerate(points):
        if index not in housed and point.address and point.address not in addresses:
            addresses.add(point.address)
            yield Feature(point.shape.buffer(0.8, cap_style="square"), point.tags)


def _stories(feature: Feature) -> int:
    levels = re.match(r"[0-9]{1,3}", feature.tag("building:levels"))
    return min(max(int(levels[0]), 1), 200) if levels else 1


def _use(feature: Feature) -> Use:
    kinds = {feature.tag("building"), feature.tag("amenity")}
    if use := next((use for use, words in _USES.items() if not kinds.isdisjoint(words.split())), None):
        return use
    if feature.tag("shop"):
        return "shop"
    if feature.shape.area <= _LARGEST_HOUSE:
        return "house"
    return "apartments" if "residential" in kinds else "office"
