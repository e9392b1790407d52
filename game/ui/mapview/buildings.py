"""Buildings from above, lit from the top left."""

from zlib import crc32

from game.content.maps import Building
from game.ui.mapview.pen import WHITE, Box, Pen, Rgb, inset, lit
from game.ui.mapview.plan import Site

SHINGLES = ((176, 141, 122), (141, 151, 168), (190, 165, 130), (164, 122, 112), (134, 149, 146), (158, 148, 140))
ROOFS: dict[str, tuple[Rgb, ...]] = {
    "house": SHINGLES,
    "apartments": ((172, 132, 112), (150, 139, 134)),
    "shop": ((212, 206, 192), (196, 199, 200), (205, 190, 172)),
    "office": ((171, 183, 196), (188, 190, 194), (184, 174, 166)),
    "warehouse": ((181, 191, 198), (196, 196, 186)),
    "school": ((205, 176, 140),),
    "church": ((126, 132, 156),),
    "barn": ((172, 88, 72),),
    "station": ((190, 92, 80),),
}
AWNINGS = ((62, 132, 128), (196, 124, 66), (78, 112, 164), (150, 84, 104))
DETAILED = 20  # Pen pixels to a cell, below which small things are left out.


def _seed(building: Building) -> int:
    return crc32(building.name.encode())


def roof_color(building: Building) -> Rgb:
    colors = ROOFS[building.use]
    return colors[_seed(building) % len(colors)]


def _walls(building: Building) -> Box:
    return inset(building.rect, 0.14 if building.use == "house" and min(building.rect[2:]) > 1 else 0.08)


def paint_shadow(pen: Pen, site: Site) -> None:
    left, top, width, height = _walls(site.building)
    reach = min(0.07 + 0.09 * site.building.stories, 0.95)
    steps = min(max(1, int(reach * pen.scale / 5)), 8)
    gray = round(255 * 0.68 ** (1 / steps))
    tone = (gray, gray, gray + (255 - gray) // 5)
    for step in range(1, steps + 1):
        shift = reach * step / steps
        pen.darken(tone, (left + shift, top + shift, width, height))


def paint_building(pen: Pen, site: Site) -> None:
    building = site.building
    box, color, seed = _walls(building), roof_color(building), _seed(building) >> 8
    if pen.scale < 10:
        pen.box(lit(color, -0.08), box)
    elif building.use == "house":
        _house(pen, site, color, seed)
    elif building.use == "apartments" and building.stories <= 3:
        _pitched(pen, box, color, hip=1)
        _vents(pen, box, color)
    elif building.use in ("barn", "church"):
        _pitched(pen, box, color, hip=0)
        _tower(pen, site, color)
    else:
        _flat(pen, site, color, seed)


def _pitched(pen: Pen, box: Box, color: Rgb, hip: float, upright: bool | None = None) -> None:
    """Four slopes meeting at a ridge. With no hip, the two end slopes vanish into gables."""
    left, top, width, height = box
    right, bottom = left + width, top + height
    if height > width if upright is None else upright:
        run = hip * width * 0.45
        a, b = (left + width / 2, top + run), (left + width / 2, bottom - run)
        ridges = ([a], [b], [b, a], [b, a])
    else:
        run = hip * height * 0.45
        a, b = (left + run, top + height / 2), (right - run, top + height / 2)
        ridges = ([b, a], [b, a], [a], [b])
    eaves = ((left, top), (right, top)), ((left, bottom), (right, bottom))
    eaves_beside = ((left, top), (left, bottom)), ((right, top), (right, bottom))
    pen.box(lit(color, -0.35), inset(box, -0.025))
    for eave, ridge, light in zip((*eaves, *eaves_beside), ridges, (0.24, -0.2, 0.09, -0.1), strict=True):
        pen.shape(lit(color, light), (*eave, *ridge))
    pen.line(lit(color, 0.36), a, b, 0.03)


def _house(pen: Pen, site: Site, color: Rgb, seed: int) -> None:
    left, top, width, height = box = _walls(site.building)
    across, down = site.facing
    if pen.scale < DETAILED or min(width, height) < 1.2:
        _pitched(pen, box, color, hip=seed % 2)
        return
    # A wing reaches toward the street, on the driveway's side.
    back, wing = 0.2 + seed % 3 * 0.09, 0.86
    if down:
        main = (left, top + back * (down < 0), width, height - back)
        garage = (left + width - wing - 0.03, top + (height / 2 if down > 0 else 0), wing, height / 2)
    else:
        main = (left + back * (across < 0), top, width - back, height)
        garage = (left + (width / 2 if across > 0 else 0), top + height - wing - 0.03, width / 2, wing)
    hip = float(seed % 5 < 3)
    _pitched(pen, garage, color, hip, upright=bool(down))
    pen.darken((222, 224, 230), (main[0] + 0.05, main[1] + 0.07, main[2], main[3]))
    _pitched(pen, main, color, hip)
    _fixture(pen, (main[0] + main[2] * (0.2 + seed % 7 * 0.07), main[1] + main[3] * 0.22, 0.15, 0.15), (140, 98, 86))


def _fixture(pen: Pen, box: Box, color: Rgb) -> None:
    pen.darken((200, 202, 210), (box[0] + 0.05, box[1] + 0.05, box[2], box[3]))
    pen.box(color, box)


def _vents(pen: Pen, box: Box, color: Rgb) -> None:
    left, top, width, height = box
    for step in range(1, int(max(width, height))):
        x, y = (step, height * 0.36) if width >= height else (width * 0.36, step)
        _fixture(pen, (left + x, top + y, 0.13, 0.13), lit(color, 0.5))


def _tower(pen: Pen, site: Site, color: Rgb) -> None:
    """A church's steeple by its door, or a barn's cupola."""
    left, top, width, height = _walls(site.building)
    side, forward = (min(0.8, width / 2, height / 2), 0.5) if site.building.use == "church" else (0.34, 0)
    x = left + (width - side) * (0.5 + site.facing[0] * forward)
    y = top + (height - side) * (0.5 + site.facing[1] * forward)
    pen.darken((195, 198, 208), (x + side / 4, y + side / 4, side, side))
    _pitched(pen, (x, y, side, side), lit(color, 0.6), hip=1.1)


def _flat(pen: Pen, site: Site, color: Rgb, seed: int) -> None:
    building = site.building
    box = _walls(building)
    pen.box(lit(color, -0.35), inset(box, -0.025))
    pen.box(lit(color, 0.4), box)
    left, top, width, height = inset(box, 0.09)
    pen.box(lit(color, -0.2), (left, top, width, height))
    pen.box(color, (left + 0.05, top + 0.05, width - 0.05, height - 0.05))
    if pen.scale < DETAILED:
        return
    if building.use == "warehouse":
        for rib in range(1, int(width * 3)):
            pen.box(lit(color, -0.08), (left + rib / 3, top + 0.05, 0.03, height - 0.05))
    if building.stories > 3 and min(width, height) > 1.5:
        core = inset(box, min(width, height) * 0.34)
        pen.darken((200, 203, 212), (core[0] + 0.16, core[1] + 0.16, core[2], core[3]))
        pen.box(lit(color, 0.4), core)
        pen.box(lit(color, 0.12), inset(core, 0.07))
    _rooftop(pen, (left, top, width, height), building.use in ("warehouse", "school"), seed)
    if building.use in ("shop", "station"):
        _frontage(pen, site, AWNINGS[seed % len(AWNINGS)] if building.use == "shop" else (150, 40, 36))


def _rooftop(pen: Pen, box: Box, skylights: bool, seed: int) -> None:
    left, top, width, height = box
    columns, rows = (min(max(1, int(side / 1.5)), 12) for side in (width, height))
    for number in range(columns * rows if min(width, height) > 1 else 0):
        x = left + (number % columns + 0.5) * width / columns
        y = top + (number // columns + 0.5) * height / rows
        if skylights:
            pen.box((232, 238, 240), (x - 0.25, y - 0.14, 0.5, 0.28))
            pen.box((150, 186, 208), (x - 0.21, y - 0.1, 0.42, 0.2))
        elif number == 0 or seed >> number % 20 & 1:
            _fixture(pen, (x - 0.4, y - 0.4, 0.38, 0.28), (226, 229, 231))
            pen.disc((128, 135, 144), x - 0.27, y - 0.26, 0.08)


def _frontage(pen: Pen, site: Site, color: Rgb) -> None:
    """A striped awning, or bay doors, along the street side."""
    left, top, width, height = _walls(site.building)
    across, down = site.facing
    length = (width if down else height) - 0.3
    count = max(1, round(length / 0.4)) * 2 + 1
    for stripe in range(count):
        along, tone = 0.15 + length * stripe / count, WHITE if stripe % 2 else color
        if down:
            pen.box(tone, (left + along, top + height * (down > 0) - 0.1, length / count, 0.2))
        else:
            pen.box(tone, (left + width * (across > 0) - 0.1, top + along, 0.2, length / count))
