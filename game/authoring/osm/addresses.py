"""Finds an address in an export, however it is abbreviated."""

import re
from collections.abc import Sequence

from shapely import Point, shortest_line, union_all

from game.authoring.osm.export import Feature
from game.content.problems import BadInputError, Problem, suggest

_POINTS = {
    "n": "north", "s": "south", "e": "east", "w": "west",
    "ne": "northeast", "nw": "northwest", "se": "southeast", "sw": "southwest",
}  # fmt: skip
_STREET_TYPES = {
    "st": "street", "ave": "avenue", "av": "avenue", "rd": "road", "blvd": "boulevard", "dr": "drive", "ln": "lane",
    "ct": "court", "pl": "place", "hwy": "highway", "pkwy": "parkway", "cir": "circle", "ter": "terrace", "wy": "way",
}  # fmt: skip


def words_of(name: str) -> tuple[str, ...]:
    """A name's words in full and in lower case, so that two ways of writing it compare equal."""
    words = re.findall(r"\w+", name.casefold().replace(".", ""))
    return tuple(_POINTS.get(word) or _STREET_TYPES.get(word, word) for word in words)


def short_name(street: str) -> str:
    """A street as crews say it: "50th Street" for "Northeast 50th Street", but "North Street" whole."""
    words = [word for word in street.split() if word.casefold() not in _POINTS.values()]
    return " ".join(words) if len(words) > 1 else street


def locate(address: str, features: Sequence[Feature], file: str) -> Point:
    """Where an address is, or the middle of a street or place given by name."""
    places: dict[str, list[Feature]] = {}
    for feature in features:
        for name in filter(None, (feature.address, feature.tag("name"))):
            places.setdefault(name, []).append(feature)
    asked = words_of(address.split(",")[0])
    known = {name: words_of(name) for name in places}
    fits = [name for name, words in known.items() if words == asked] or _loose_fits(asked, known)
    if len({known[name] for name in fits}) != 1:
        fault = "fits more than one place" if fits else "isn't"
        cause = f'"{address[:80]}" {fault} in this export.'
        remedy = suggest("", fits) if fits else _remedy(asked, known)
        raise BadInputError(Problem(cause, remedy, file))
    shape = union_all([feature.shape for feature in places[fits[0]]])
    return Point(shortest_line(shape, shape.centroid).coords[0])


def _remedy(asked: tuple[str, ...], known: dict[str, tuple[str, ...]]) -> str:
    """Offers the nearest number on the same street, since the likest spelling may be blocks away."""
    numbered = {name: words for name, words in known.items() if len(words) > 1 and words[0].isdecimal()}
    if asked and asked[0].isdecimal() and len(asked[0]) < 10:
        neighbors = _loose_fits(asked[1:], {name: words[1:] for name, words in numbered.items()})
        if neighbors:
            nearest = min(neighbors, key=lambda name: abs(int(numbered[name][0]) - int(asked[0])))
            return f'Did you mean "{nearest}"?'
    return suggest(" ".join(asked), known) if known else "Leave the address out."


def _loose_fits(asked: tuple[str, ...], known: dict[str, tuple[str, ...]]) -> list[str]:
    """Names given with the town after them, or with their compass point or street type left out."""
    optional = {*_POINTS.values(), *_STREET_TYPES.values()}
    return [
        name
        for name, words in known.items()
        if (len(words) > 2 and words[0].isdecimal() and asked[: len(words)] == words)
        or (asked and set(asked) <= set(words) and set(words) - set(asked) <= optional)
    ]
