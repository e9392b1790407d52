"""Reads an OpenStreetMap XML export into tagged shapes, in feet east and south of its first point."""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers.expat import ErrorString

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser, ParseError
from shapely import LineString, Point, Polygon, make_valid, polygonize
from shapely.geometry.base import BaseGeometry

from game.content.problems import BadInputError, Problem
from game.content.text_files import decode, read_bytes

FILE_BYTES = 50_000_000
NODES = 250_000
ELEMENTS = 1_500_000
DEPTH = 10

EXPORT_AGAIN = "On openstreetmap.org, zoom to your area, press Export, and use the .osm file that it saves."
_SMALLER = "Export a smaller area: a map needs less than a square mile."
_FEET_PER_DEGREE = 364_800
_LONGEST_VALUE = 80  # Leaves room in a name for a house number or a suffix.
_PACKED = (b"\x1f\x8b", b"BZh", b"PK\x03\x04", b"\xfd7zXZ", b"7z\xbc\xaf")
_WANTED = frozenset({"highway", "building", "amenity", "emergency", "shop", "noexit", "addr:housenumber"})

XY = tuple[float, float]
Tags = dict[str, str]


@dataclass(frozen=True, slots=True)
class Feature:
    shape: BaseGeometry
    tags: Tags

    def tag(self, key: str) -> str:
        return self.tags.get(key, "")

    @property
    def address(self) -> str:
        number = self.tag("addr:housenumber").split(";")[0][:12].strip()
        street = self.tag("addr:street")
        return f"{number} {street}" if number and street else ""


@dataclass(frozen=True)
class Export:
    features: list[Feature]
    bounds: BaseGeometry | None


@dataclass(slots=True)
class _Element:
    """A node, way or relation whose children are still being read."""

    kind: str
    id: str
    tags: Tags = field(default_factory=dict)
    parts: list[str] = field(default_factory=list)


class _TooDeepError(Exception):
    pass


class _Reader:
    """Takes the parser's events, so that no tree of the whole file is built."""

    def __init__(self) -> None:
        self.root = self.remark = ""
        self.points: dict[str, XY] = {}
        self.ways: dict[str, list[str]] = {}
        self.wanted: list[_Element] = []
        self.corners: list[XY] = []
        self._origin: XY | None = None
        self._open: list[str] = []
        self._element: _Element | None = None

    def start(self, name: str, given: dict[str, str]) -> None:
        self.root = self.root or name
        self._open.append(name)
        if len(self._open) > DEPTH:
            raise _TooDeepError
        if self._element:
            self._child(self._element, name, given)
        elif name in ("node", "way", "relation"):
            if given.get("action") != "delete" and given.get("visible") != "false":
                self._element = _Element(name, given.get("id", ""))
                if name == "node":
                    self._point(self._element.id, given)
        elif name == "bounds" and len(self._open) == 2:
            corners = (self._feet(given, f"{end}lon", f"{end}lat") for end in ("min", "max"))
            self.corners.extend(filter(None, corners))

    def _child(self, element: _Element, name: str, given: dict[str, str]) -> None:
        if name == "tag":
            words = "".join(filter(str.isprintable, " ".join(given.get("v", "")[:_LONGEST_VALUE].split())))
            element.tags[given.get("k", "")] = words
        elif name == "nd" and element.kind == "way":
            ref = given.get("ref") or f"{given.get('lon')},{given.get('lat')}"
            element.parts.append(ref)
            if "lat" in given:  # Overpass's `out geom` writes the positions in the way.
                self._point(ref, given)
        elif name == "member" and given.get("type") == "way" and given.get("role") != "inner":
            element.parts.append(given.get("ref", ""))

    def end(self, name: str) -> None:
        self._open.pop()
        if (element := self._element) and name == element.kind:
            if name == "way":
                self.ways[element.id] = element.parts
            if not _WANTED.isdisjoint(element.tags):
                self.wanted.append(element)
            self._element = None

    def data(self, text: str) -> None:
        if self._open[-1:] == ["remark"]:
            self.remark = (self.remark + text)[:200]

    def close(self) -> None:
        """The parser calls this, and there is nothing to finish."""

    def _point(self, ref: str, given: dict[str, str]) -> None:
        if point := self._feet(given, "lon", "lat"):
            self.points[ref] = point

    def _feet(self, given: dict[str, str], lon_key: str, lat_key: str) -> XY | None:
        try:
            lon, lat = float(given[lon_key]), float(given[lat_key])
        except (KeyError, ValueError):
            return None
        if not (abs(lon) <= 180 and abs(lat) <= 90):
            return None
        first_lon, first_lat = self._origin = self._origin or (lon, lat)
        east = ((lon - first_lon + 180) % 360 - 180) * math.cos(math.radians(first_lat))
        return east * _FEET_PER_DEGREE, (first_lat - lat) * _FEET_PER_DEGREE

    def shapes(self, element: _Element) -> list[BaseGeometry]:
        if element.kind == "node":
            return [Point(self.points[element.id])] if element.id in self.points else []
        if element.kind == "relation":
            members = dict.fromkeys(element.parts) if element.tags.get("type") == "multipolygon" else {}
            lines = [line for way in members for line in self._lines(self.ways.get(way, []))]
            return list(polygonize(lines).geoms) if lines else []
        lines = self._lines(element.parts)
        if "highway" in element.tags:
            return list(lines)
        return [make_valid(Polygon(line.coords)) for line in lines if line.is_closed and len(line.coords) > 3]

    def _lines(self, refs: list[str]) -> list[LineString]:
        """A way's stretches. It is broken where the export leaves its nodes out."""
        runs: list[list[XY]] = [[]]
        for ref in refs:
            if ref in self.points:
                runs[-1].append(self.points[ref])
            elif runs[-1]:
                runs.append([])
        return [LineString(run) for run in runs if len(set(run)) > 1]


def read_export(path: Path) -> Export:
    reader = _parse(_xml_text(path), str(path))
    if reader.root != "osm":
        cause = f"This is XML, but not an OpenStreetMap export: it holds <{reader.root[-40:]}>, not <osm>."
        raise BadInputError(Problem(cause, EXPORT_AGAIN, str(path)))
    if "error" in reader.remark.casefold():
        cause = f'The server stopped before this export was whole: "{reader.remark.strip()}".'
        raise BadInputError(Problem(cause, _SMALLER, str(path)))
    features = [Feature(shape, element.tags) for element in reader.wanted for shape in reader.shapes(element)]
    return Export(features, LineString(reader.corners).envelope if len(reader.corners) > 1 else None)


def _xml_text(path: Path) -> str:
    def refusal(cause: str, remedy: str = EXPORT_AGAIN) -> BadInputError:
        return BadInputError(Problem(cause, remedy, str(path)))

    # Told by its name too, since a regional extract is also far past the size limit.
    pbf = refusal("This is a .pbf extract, and only .osm (XML) files can be imported.")
    if path.suffix.casefold() == ".pbf":
        raise pbf
    raw = read_bytes(path, FILE_BYTES)
    if b"OSMHeader" in raw[:32]:
        raise pbf
    if raw.startswith(_PACKED):
        raise refusal("This file is compressed.", "Unpack it, and import the .osm file inside.")
    text = decode(raw)
    start = text[:1000].lstrip().casefold()
    if not start:
        raise refusal("This file is empty.")
    if "<html" in start or "<!doctype html" in start:
        raise refusal("This is a web page, not a map: the download probably failed.")
    if start.startswith("you requested too many nodes"):
        raise refusal("This is the server's message that the area was too large, not a map.", _SMALLER)
    if not start.startswith("<"):
        raise refusal(f"This {'is JSON, not' if start[0] in '{[' else 'is not'} an OpenStreetMap XML export.")
    for mark, limit, things in (("<node", NODES, "nodes"), ("<", ELEMENTS, "XML tags")):
        if text.count(mark) > limit:
            raise refusal(f"This export is over the limit of {limit:,} {things}.", _SMALLER)
    # The text is decoded already, and an editor may have saved it in another encoding than it declares.
    return re.sub(r"\A(\s*)<\?xml[^>\n]*>", r"\1", text, count=1)


def _parse(text: str, file: str) -> _Reader:
    reader = _Reader()
    parser = DefusedXMLParser(target=reader, forbid_dtd=True)
    try:
        parser.feed(text)
        parser.close()
    except DefusedXmlException:
        cause = "This file declares a DOCTYPE or XML entities, which no map export does."
        raise BadInputError(Problem(cause, EXPORT_AGAIN, file)) from None
    except _TooDeepError:
        raise BadInputError(
            Problem(f"This XML is nested over the limit of {DEPTH} deep.", EXPORT_AGAIN, file)
        ) from None
    except ParseError as error:
        cause = f"This export is damaged or cut short ({ErrorString(error.code)})."
        raise BadInputError(Problem(cause, "Download it again.", file, error.position[0])) from None
    return reader
