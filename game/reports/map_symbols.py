"""The printed map's symbols, each told by its shape, and the key to them."""

import math
from collections.abc import Callable

import shapely
from shapely import affinity

from game.reports.lettering import Point, draw_tag
from game.reports.paper import BLACK, LEFT, RIGHT, WHITE, Box, Paper, Style

PIN, NOTE = Style(8, True, WHITE), Style(7)
_FLAME = ((0, -1), (0.3, -0.2), (0.55, -0.55), (0.7, 0.3), (0.3, 0.9), (-0.3, 0.9), (-0.7, 0.3), (-0.5, -0.25))
Key = dict[str, Callable[[Point], object]]


def rig(paper: Paper, at: Point, angle: float, length: float, fill: int | None) -> shapely.Polygon:
    """Pointed at the front. With no fill it is dashed: a place that the rig has since left."""
    x, y = length / 2, length / 4.6
    body = shapely.Polygon([(-x, -y), (x - y, -y), (x, 0), (x - y, y), (-x, y)])
    shape = affinity.translate(affinity.rotate(body, angle, (0, 0)), *at)
    style = paper.ink(BLACK, WHITE if fill is None else fill, 0.7)
    with paper.pdf.local_context(dash_pattern={"dash": 1.4 * (fill is None), "gap": 1.0 * (fill is None)}):
        paper.pdf.polygon([(x, y) for x, y in shape.exterior.coords], style=style)
    return shape


def incident(paper: Paper, at: Point, size: float, burning: bool, fill: int = WHITE) -> None:
    star = [(math.sin(n * math.pi / 5), -math.cos(n * math.pi / 5), 0.42 if n % 2 else 1) for n in range(10)]
    corners = _FLAME if burning else [(x * reach, y * reach) for x, y, reach in star]
    paper.pdf.polygon([(at[0] + x * size, at[1] + y * size) for x, y in corners], style=paper.ink(None, fill))


def hydrant(paper: Paper, at: Point, assumed: bool = False) -> None:
    paper.pdf.circle(*at, 2.6, paper.ink(BLACK, WHITE, 0.6))
    if not assumed:
        paper.pdf.circle(*at, 1.3, paper.ink(None, BLACK))


def dashed(paper: Paper, line: list[Point], dash: float, weight: float) -> None:
    paper.ink(BLACK, weight=weight)
    with paper.pdf.local_context(dash_pattern={"dash": dash, "gap": 2}):
        paper.pdf.polyline(line)


def hatch(paper: Paper, box: Box) -> None:
    left, top, wide, high = box
    paper.ink(70, weight=0.45)
    paper.pdf.line(left, top + high, left + wide, top)
    paper.pdf.line(left, top + high / 2, left + wide / 2, top)
    paper.pdf.line(left + wide / 2, top + high, left + wide, top + high / 2)


def pin(paper: Paper, at: Point, text: str) -> None:
    wide = max(14, paper.width(text, PIN) + 6)
    draw_tag(paper, (at[0] - wide / 2, at[1] - 7, wide, 14), text, PIN, BLACK, pin=True)


def north_arrow(paper: Paper, at: Point, north: float) -> None:
    across, down = math.sin(math.radians(north)), -math.cos(math.radians(north))
    paper.pdf.circle(*at, 15, paper.ink(BLACK, WHITE))
    corners = ((4, 0), (-12, 4.5), (-8.5, 0), (-12, -4.5))
    arrow = [(at[0] + across * ahead - down * aside, at[1] + down * ahead + across * aside) for ahead, aside in corners]
    paper.pdf.polygon(arrow, style=paper.ink(None, BLACK))
    paper.put(at[0] + across * 9, at[1] + down * 9 - 4.7, "N", Style(7, True), "center")


def scale_bar(paper: Paper, left: float, bottom: float, points_per_foot: float) -> Box:
    lengths = (10, 25, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10000)
    feet = max((each for each in lengths if each * points_per_foot <= 80), default=lengths[0])
    long, words = feet * points_per_foot, f"{feet:,} feet"
    box = (left, bottom - 14, long + paper.width(words, NOTE) + 14, 14)
    paper.box(box, BLACK, WHITE)
    paper.box((left + 5, bottom - 8.5, long, 3), BLACK, WHITE)
    paper.box((left + 5, bottom - 8.5, long / 2, 3), BLACK, BLACK)
    paper.put(left + long + 9, bottom - 11.7, words, NOTE)
    return box


def draw_key(paper: Paper, key: Key) -> None:
    x = LEFT
    for words, symbol in key.items():
        wide = 19 + paper.width(words, NOTE)
        if x + wide > RIGHT:
            x, paper.y = LEFT, paper.y + 14
        symbol((x + 8, paper.y + 7))
        paper.put(x + 19, paper.y + 2.3, words, NOTE)
        x += wide + 9
    paper.y += 16
