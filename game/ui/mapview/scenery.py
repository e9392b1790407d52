"""Paints one piece of the ground: land, streets, lots, buildings and trees."""

import math
from collections.abc import Iterator
from itertools import product
from random import Random
from typing import NamedTuple

from pygame import Vector2

from game.content.maps import Complex, Lot
from game.ui.mapview.buildings import DETAILED, paint_building, paint_shadow
from game.ui.mapview.pen import WHITE, Box, Pen, Rgb, inset, lit, mixed
from game.ui.mapview.plan import CHUNK, PLOT, Plan, Tree, chunks
from game.ui.mapview.roads import Block, Corner, Stretch

ASPHALT = (84, 92, 104)
ALLEY = (112, 118, 127)
LOT = (110, 118, 131)
APRON = (150, 152, 153)
LANE_LINE = (168, 175, 184)
YELLOW_LINE = (232, 196, 84)
HYDRANT = (20, 104, 204)
LEAVES = ((116, 160, 98), (134, 172, 104), (98, 146, 98), (150, 174, 100))
FIELDS = ((218, 217, 160), (184, 206, 148), (224, 216, 166), (192, 210, 150))
CURB_RADIUS = 0.5
HYDRANT_MARKERS = 20  # Pen pixels to a cell, below which hydrants are only dots on the ground.


class Land(NamedTuple):
    ground: Rgb
    sidewalk: Rgb
    sidewalk_width: float
    driveway: Rgb


LANDS = {
    "town": Land((205, 221, 184), (238, 236, 226), 0.2, (226, 226, 214)),
    "city": Land((211, 211, 202), (235, 233, 226), 0.32, (229, 227, 220)),
    "country": Land((203, 216, 170), (224, 219, 192), 0.14, (222, 218, 190)),
}


def paint(pen: Pen, plan: Plan, box: Box) -> Iterator[None]:
    """Paints what falls in a box of cells, pausing after each thing so that the work can be spread over frames."""
    land = LANDS[plan.town.terrain]
    pen.surface.fill(land.ground)
    nearby = list(chunks(inset(box, -2)))
    for chunk in nearby:
        _turf(pen, plan, chunk, land)
        yield
    for grounds in plan.complexes.near(box):
        _complex(pen, grounds, land)
        yield
    stretches = sorted(plan.stretches.near(box), key=lambda stretch: stretch.street.width > 1)
    sites, corners, lots = plan.sites.near(box), plan.corners.near(box), plan.lots.near(box)
    for site in sites:
        if site.driveway:
            pen.box(land.driveway, site.driveway)
            yield
    for stretch in stretches:
        pave(pen, stretch, land.sidewalk, land.sidewalk_width if stretch.street.width > 1 else 0.05)
        yield
    for corner in corners:
        _round_off(pen, corner, land.sidewalk, land.sidewalk_width)
        yield
    for lot in lots:
        pen.box(land.sidewalk, inset(lot.rect, -0.1), 0.15)
        yield
    for lot in lots:
        pen.box(APRON if lot.station else LOT, lot.rect)
        yield
        yield from _stalls(pen, plan, lot, box)
    for stretch in stretches:
        pave(pen, stretch, ASPHALT if stretch.street.width > 1 else ALLEY, 0)
        yield
    for corner in corners:
        _round_off(pen, corner, ASPHALT, 0)
        yield
    for block in plan.blocks.near(box):
        _lane_lines(pen, block, plan.town.terrain)
        yield
    for painter, site in product((paint_shadow, paint_building), sites):
        painter(pen, site)
        yield
    for chunk in nearby if pen.scale >= 6 else ():
        _trees(pen, plan.trees(chunk), land)
        yield
    for x, y in plan.hydrants.near(box) if pen.scale < HYDRANT_MARKERS else ():
        pen.disc(WHITE, x + 0.5, y + 0.5, 0.4 + 2.5 / pen.scale)
        pen.disc(HYDRANT, x + 0.5, y + 0.5, 0.3 + 1.5 / pen.scale)
        yield


def _turf(pen: Pen, plan: Plan, chunk: tuple[int, int], land: Land) -> None:
    """Fields on empty country land, and flecks of grass elsewhere."""
    if plan.town.terrain == "city" or pen.scale < 6:
        return
    chance, left, top = Random(chunk[0] * 31 + chunk[1] * 977), chunk[0] * CHUNK, chunk[1] * CHUNK
    crop, upright = chance.choice(FIELDS), chance.random() < 0.5
    if fields := plan.fields(chunk):
        for x, y in fields:
            pen.box(crop, (x, y, PLOT, PLOT))
            for row in range(2 * PLOT if pen.scale >= DETAILED else 0):
                along = 0.2 + row / 2
                pen.box(lit(crop, -0.06), (x + along, y, 0.09, PLOT) if upright else (x, y + along, PLOT, 0.09))
    elif pen.scale >= 2 * DETAILED:
        for tone in (mixed(land.ground, LEAVES[0], 0.17), lit(land.ground, 0.25)) * 22:
            pen.disc(tone, left + chance.random() * CHUNK, top + chance.random() * CHUNK, 0.045)


def _complex(pen: Pen, grounds: Complex, land: Land) -> None:
    fence, lawn = (140, 128, 104), mixed(land.ground, LEAVES[1], 0.28)
    left, top, width, height = grounds.rect
    pen.box(fence, grounds.rect)
    pen.box(lawn, inset(grounds.rect, 0.06))
    if pen.scale >= DETAILED:
        for x, y in (*product(range(width + 1), (0, height)), *product((0, width), range(height))):
            pen.disc(fence, left + x, top + y, 0.09)


def pave(pen: Pen, stretch: Stretch, color: Rgb, extra: float) -> None:
    (x, y), (end_x, end_y), half = stretch.start, stretch.end, stretch.half + extra
    across, down = end_x - x, end_y - y
    slanted = abs(across * down) > 1e-9
    for a, b in {stretch.start, stretch.end}:
        if stretch.square or slanted:
            pen.box(color, (a - half, b - half, 2 * half, 2 * half))
        else:
            pen.disc(color, a, b, half)
    if slanted:
        # The path that the street's square sweeps, which holds all the steps that rigs really drive.
        rise = math.copysign(half, across * down)
        pen.shape(
            color,
            ((x - half, y + rise), (x + half, y - rise), (end_x + half, end_y - rise), (end_x - half, end_y + rise)),
        )
    elif abs(across) > abs(down):
        pen.box(color, (min(x, end_x), y - half, abs(across), 2 * half))
    elif down:
        pen.box(color, (x - half, min(y, end_y), 2 * half, abs(down)))


def _round_off(pen: Pen, corner: Corner, color: Rgb, extra: float) -> None:
    (x, y), (across, down) = corner
    radius = CURB_RADIUS - extra
    turns = [step * math.pi / 12 for step in range(7)]
    arc = [(CURB_RADIUS - radius * math.cos(turn), CURB_RADIUS - radius * math.sin(turn)) for turn in turns]
    outline = ((-0.1, -0.1), (-0.1, CURB_RADIUS), *arc, (CURB_RADIUS, -0.1))
    pen.shape(color, ((x + a * across, y + b * down) for a, b in outline))


def _stalls(pen: Pen, plan: Plan, lot: Lot, box: Box) -> Iterator[None]:
    """Rows of stalls with aisles between, along the lot's longer side."""
    if pen.scale < DETAILED:
        return
    left, top, width, height = lot.rect
    paint_color = YELLOW_LINE if lot.station else mixed(LOT, WHITE, 0.42)
    columns = range(max(left, int(box[0]) - 1), min(left + width, int(box[0] + box[2]) + 2))
    for x, y in product(columns, range(max(top, int(box[1]) - 1), min(top + height, int(box[1] + box[3]) + 2))):
        wide = width >= height
        row, rows, along = (y - top, height, x - left) if wide else (x - left, width, y - top)
        beside = ((x, y - 1), (x, y + 1)) if wide else ((x - 1, y), (x + 1, y))
        if (row % 3 == 1 and row < rows - 1) or any(cell in plan.roads.at for cell in beside):
            continue
        start = 0.04 if row % 3 == 0 and (row < rows - 1 or row == 0) else 0.3
        for offset in (0,) if lot.station else (0, 0.5):
            if along + offset:
                stripe = (x + offset, y + start, 0.03, 0.66) if wide else (x + start, y + offset, 0.66, 0.03)
                pen.box(paint_color, stripe)
                yield


def _lane_lines(pen: Pen, block: Block, terrain: str) -> None:
    street = block.street
    start, end = Vector2(block.start), Vector2(block.end)
    length = start.distance_to(end)
    if street.width < 2 or pen.scale < (8 if street.main else DETAILED):
        return
    ahead = (end - start) / length
    aside = ahead.rotate(90)

    def stripe(color: Rgb, first: float, last: float, offset: float, width: float) -> None:
        a, b = start + ahead * first + aside * offset, start + ahead * last + aside * offset
        pen.line(color, (a.x, a.y), (b.x, b.y), width)

    walks = terrain != "country" and pen.scale >= DETAILED and length > 3 and not ahead.x * ahead.y
    walks = walks and (street.main or terrain == "city")
    first, last = (0.95 if walks else 0.3) * block.crossed[0], length - (0.95 if walks else 0.3) * block.crossed[1]
    for crossed, along in zip(block.crossed, (0.3, length - 0.72), strict=True):
        for bar in range(street.width * 4 - 1 if crossed and walks else 0):
            stripe((196, 201, 207), along, along + 0.42, (bar + 1) / 4 - street.width / 2, 0.11)
    if street.main and last > first:
        for offset in (-0.05, 0.05):
            stripe(YELLOW_LINE, first, last, offset, 0.04)
    dashes = round(last - first) if pen.scale >= DETAILED else 0
    for lane in range(1, street.width):
        offset = lane - street.width / 2
        for dash in range(0 if street.main and abs(offset) < 1 else dashes):
            middle = first + (dash + 0.5) * (last - first) / dashes
            stripe(LANE_LINE, middle - 0.22, middle + 0.22, offset, 0.04)


def _trees(pen: Pen, trees: list[Tree], land: Land) -> None:
    if pen.scale < DETAILED:
        for x, y, radius, shade in trees:
            pen.disc(mixed(LEAVES[shade], land.ground, 0.2), x, y, radius)
        return
    for x, y, radius, _ in trees:
        pen.disc(lit(land.ground, -0.15), x + radius * 0.28, y + radius * 0.32, radius * 0.96)
    for x, y, radius, shade in trees:
        leaf = LEAVES[shade]
        for color, size, shift, lobes in (
            (lit(leaf, -0.14), 1, 0, 7),
            (leaf, 0.8, 0.12, 6),
            (lit(leaf, 0.2), 0.44, 0.3, 4),
        ):
            middle_x, middle_y, reach = x - radius * shift, y - radius * shift, radius * size * 0.56
            pen.disc(color, middle_x, middle_y, reach)
            for lobe in range(lobes if pen.scale >= 2 * DETAILED else 0):
                turn = x * 9 + lobe * math.tau / lobes
                pen.disc(color, middle_x + reach * math.cos(turn), middle_y + reach * math.sin(turn), reach * 0.8)
            if pen.scale < 2 * DETAILED:
                pen.disc(color, middle_x, middle_y, radius * size)
