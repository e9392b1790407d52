"""Finds room for a map's labels, so that none covers another, a rig or the fire."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

import shapely
from shapely import affinity

from game.reports.paper import BLACK, WHITE, Box, Paper, Style

Point = tuple[float, float]
_STREET = Style(6.5, gray=40)
_REACHES = (7, 12, 18, 26, 36, 48, 62, 80, 100, 125, 155, 190, 230)
_TURNS = (270, 90, 0, 180, 315, 225, 45, 135, 292, 248, 68, 112, 338, 202, 22, 158)


def outline(box: Box) -> shapely.Polygon:
    left, top, width, height = box
    return shapely.box(left, top, left + width, top + height)


class Lettering:
    def __init__(self, paper: Paper, frame: Box) -> None:
        self.paper, self._frame = paper, outline(frame).buffer(-2)
        self._taken: list[shapely.Geometry] = []
        self._leaders: list[shapely.Geometry] = []
        self._tags: list[tuple[Box, str, Style, int, bool]] = []

    def reserve(self, shape: shapely.Geometry) -> None:
        self._taken.append(shape)

    def tag(self, at: Point, text: str, style: Style, fill: int = WHITE, *, pin: bool = False) -> Box | None:
        """A boxed label as near a point as there is room, with a line to it. `finish` draws it over every line."""
        high = style.leading + (3 if pin else 0.5)
        wide = max(self.paper.width(text, style) + (7 if pin else 4), high)
        free = (box for box in self._around(at, wide, high) if self._is_free(outline(box)))
        near = [box for box, _ in zip(free, range(12), strict=False)]
        if not near:
            return None
        box = min(near, key=lambda box: self._untidiness(at, box))
        middle = (box[0] + wide / 2, box[1] + high / 2)
        self.paper.ink(BLACK, weight=0.7 if pin else 0.35)
        self.paper.pdf.line(*at, *middle)
        self.reserve(outline(box).buffer(1, join_style="mitre"))
        self._leaders.append(shapely.LineString([at, middle]))
        self._tags.append((box, text, style, fill, pin))
        return box

    def street(self, name: str, lines: Iterable[list[Point]]) -> None:
        """Along the street, on a stretch that is in view and clear, or else beside it."""
        wide, high = self.paper.width(name, _STREET) + 4, _STREET.size + 1
        pieces = (shapely.LineString(ends) & self._frame for line in lines for ends in pairwise(line))
        in_view = sorted((each for each in pieces if each.length > wide / 3), key=lambda each: -each.length)
        for piece in in_view:
            (x, y), (end_x, end_y) = sorted(piece.coords)
            angle = math.degrees(math.atan2(end_y - y, end_x - x))
            angle -= 180 * (angle > 80)  # A name that stands on end is read from the bottom up.
            for share in (0.15, 0.85, 0.25, 0.75, 0.08, 0.92, 0.35, 0.65, 0.45, 0.55):
                mid_x, mid_y = x + (end_x - x) * share, y + (end_y - y) * share
                box = (mid_x - wide / 2, mid_y - high / 2, wide, high)
                if self._is_free(shape := affinity.rotate(outline(box), angle)):
                    self.reserve(shape)
                    with self.paper.pdf.rotation(-angle, mid_x, mid_y):
                        self.paper.box(box, None, WHITE)
                        self.paper.put(mid_x, box[1] - 0.5, name, _STREET, "center")
                    return
        if in_view and in_view[0].length > wide / 2:
            spots = (in_view[0].interpolate(share, normalized=True) for share in (0.15, 0.5, 0.85))
            clearest = max(spots, key=lambda spot: shapely.distance(spot, self._taken).min())
            self.tag((clearest.x, clearest.y), name, _STREET)

    def inside(self, box: Box, text: str, style: Style) -> None:
        """A name within its own outline, if there is room."""
        left, top, width, height = box
        lines = self.paper.wrap(text, width - 2, style)
        wide = max((self.paper.width(line, style) for line in lines), default=0)
        high = len(lines) * style.leading
        if high > height or len(" ".join(lines).split()) > len(text.split()):
            return
        for y in (top + (height - high) / 2, top, top + height - high):
            if self._is_free(shape := outline((left + (width - wide) / 2, y, wide, high))):
                self.reserve(shape)
                for index, line in enumerate(lines):
                    self.paper.put(left + width / 2, y + index * style.leading, line, style, "center")
                return

    def finish(self) -> None:
        for box, text, style, fill, pin in self._tags:
            draw_tag(self.paper, box, text, style, fill, pin=pin)

    def _is_free(self, shape: shapely.Polygon) -> bool:
        return self._frame.contains(shape) and not (self._taken and shapely.intersects(shape, self._taken).any())

    def _untidiness(self, at: Point, box: Box) -> float:
        leader = shapely.LineString([at, (box[0] + box[2] / 2, box[1] + box[3] / 2)])
        crossed = sum(leader.intersects(shape) for shape in self._taken)
        hidden = sum(outline(box).intersects(line) for line in self._leaders)
        return outline(box).distance(shapely.Point(at)) + 12 * (crossed + hidden)

    @staticmethod
    def _around(at: Point, wide: float, high: float) -> Iterator[Box]:
        for reach in _REACHES:
            for turn in map(math.radians, _TURNS):
                x, y = at[0] + math.cos(turn) * (reach + wide / 2), at[1] + math.sin(turn) * (reach + high / 2)
                yield x - wide / 2, y - high / 2, wide, high


def draw_tag(paper: Paper, box: Box, text: str, style: Style, fill: int, *, pin: bool) -> None:
    left, top, wide, high = box
    paper.pdf.rect(*box, paper.ink(BLACK, fill), round_corners=pin, corner_radius=high / 2 - 0.1 if pin else 0)
    paper.put(left + wide / 2, top + (high - style.leading) / 2, text, style, "center")
