"""The names of streets and places, kept in view as the map moves."""

import math
from collections import defaultdict
from typing import Literal, NamedTuple

from pygame import FRect, Rect, Surface

from game.ui.kit import theme
from game.ui.kit.fonts import shortened, width
from game.ui.mapview import signs
from game.ui.mapview.camera import Camera
from game.ui.mapview.layout import Layout
from game.ui.mapview.pen import WHITE, Shelf
from game.ui.mapview.plan import Plan
from game.ui.mapview.roads import Block
from game.ui.mapview.scene import Point
from game.ui.mapview.scenery import ASPHALT

MOST_STREETS = 28
MOST_PLACES = 24
TRIES = 14  # Spots tried for one street in one frame.
SEARCHES_IN_A_GLIDE = 5  # Streets that may look for a new spot in one frame.
SPOT_EVERY = 3  # Cells.
PLACE_INK, PLACE_HALO = (40, 48, 58), (240, 242, 232)
ENDINGS = {"STREET": "ST", "AVENUE": "AVE", "ROAD": "RD", "DRIVE": "DR", "BOULEVARD": "BLVD", "LANE": "LN"}
ENDINGS |= {"COURT": "CT", "PLACE": "PL", "CIRCLE": "CIR", "HIGHWAY": "HWY", "PARKWAY": "PKWY", "TERRACE": "TER"}


class Spot(NamedTuple):
    """Somewhere on a street's center line that its name could go."""

    middle: Point
    angle: int
    room: float  # Cells of straight street, with no crossing, centered here.
    street_width: int


class Place(NamedTuple):
    name: str
    rect: tuple[int, int, int, int]
    kind: Literal["lot", "grounds", "building"]


def street_sign(name: str) -> str:
    *first, last = name.upper().split() or [""]
    return " ".join((*first, ENDINGS.get(last, last) if first else last))


def _spots(block: Block) -> list[Spot]:
    (x, y), (end_x, end_y) = block.start, block.end
    length = math.dist(block.start, block.end)
    angle = 90 - round(90 - math.degrees(math.atan2(y - end_y, end_x - x))) % 180  # Never upside down.
    each_way = int(length / 2 / SPOT_EVERY)
    shares = [0.5 + step * SPOT_EVERY / length for step in range(-each_way, each_way + 1)]
    return [
        Spot((x + (end_x - x) * s, y + (end_y - y) * s), angle, 2 * length * min(s, 1 - s), block.street.width)
        for s in shares
    ]


class Names:
    def __init__(self, plan: Plan) -> None:
        town = plan.town
        self._whole = (0, 0, *town.size)
        self._spots: dict[str, list[Spot]] = defaultdict(list)
        for block in sorted(plan.roads.blocks, key=lambda block: (not block.street.main, -block.street.width)):
            self._spots[street_sign(block.street.name)] += _spots(block)
        self._dots = {name: [FRect(s.middle, (0.1, 0.1)) for s in spots] for name, spots in self._spots.items()}
        self._streets = list(self._dots)
        self._extents = [dots[0].unionall(dots) for dots in self._dots.values()]
        self._places = [Place(lot.name, lot.rect, "grounds" if lot.station else "lot") for lot in town.lots]
        self._places += [Place(grounds.name, grounds.rect, "grounds") for grounds in town.complexes]
        named = {place.name for place in self._places}
        for building in sorted(town.buildings, key=lambda building: -building.rect[2] * building.rect[3]):
            if not building.name[:1].isdigit() and building.name not in named:
                self._places.append(Place(building.name, building.rect, "building"))
        self._place_rects = [FRect(place.rect) for place in self._places]
        self._held: dict[str, Spot] = {}  # Where each name stood in the last frame.
        self._held_at = 0.0
        self._choices: dict[str, list[Spot]] = {}
        self._view: tuple[float, ...] = ()
        self._camera_state: object = None
        self._placed: list[tuple[Surface, Rect]] = []

    def place(self, layout: Layout, shelf: Shelf, camera: Camera) -> None:
        """Names take what room the other labels leave. While the camera rests, they only give way."""
        if layout.tidying or camera.state != self._camera_state:
            first = len(layout.labels)
            self._place_streets(layout, shelf, camera)
            self._place_places(layout, shelf, camera)
            self._camera_state, self._placed = camera.state, layout.labels[first:]
        else:
            layout.labels += [label for label in self._placed if label[1].collidelist(layout.taken) < 0]

    def _place_streets(self, layout: Layout, shelf: Shelf, camera: Camera) -> None:
        seen, pixels = camera.seen(), camera.units(11)
        if (view := tuple(seen)) != self._view:
            self._view, self._choices = view, {}
        if not camera.moving and camera.scale != self._held_at:
            self._held_at, self._held = camera.scale, {}  # A spot that suited one zoom may not suit the next.
        held, self._held = self._held, {}
        searches = SEARCHES_IN_A_GLIDE if camera.moving else len(self._streets)
        for index in seen.collidelistall(self._extents)[: 2 * MOST_STREETS]:
            name = self._streets[index]
            if name in held and self._write(layout, shelf, camera, name, held[name], pixels):
                self._held[name] = held[name]
            elif searches:
                searches -= 1
                for spot in self._ranked(name, camera, seen, pixels):
                    if self._write(layout, shelf, camera, name, spot, pixels):
                        self._held[name] = spot
                        break
            if len(self._held) == MOST_STREETS:
                break

    def _ranked(self, name: str, camera: Camera, seen: FRect, pixels: int) -> list[Spot]:
        if name not in self._choices:
            needed, spots = width(name, pixels, True) / camera.scale, self._spots[name]
            shown = seen.collidelistall(self._dots[name])
            middle, away = seen.center, min(seen.size) * 0.36

            def fault(spot: Spot) -> float:
                # The middle of the view is where the rigs are, so names stand a little way out from it.
                return max(0, 1.15 - spot.room / needed) * away * 4 + abs(math.dist(spot.middle, middle) - away)

            usable = [spots[index] for index in shown[:: 1 + len(shown) // 48]]
            usable = [spot for spot in usable if spot.room > needed * (0.2 if spot.street_width > 1 else 0.9)]
            self._choices[name] = sorted(usable, key=fault)[:TRIES]
        return self._choices[name]

    def _write(self, layout: Layout, shelf: Shelf, camera: Camera, name: str, spot: Spot, pixels: int) -> bool:
        if spot.street_width * camera.scale < pixels * (1.2 if spot.street_width == 1 else 0.25):
            return False
        picture = shelf.made(_street_name, name, pixels, spot.angle)
        # In a lane if there is room, and clear of the center line.
        lane = (spot.street_width - 1) / 2 if camera.scale > pixels * 1.15 else 0
        turn = math.radians(spot.angle)
        point = spot.middle[0] - 0.5 - lane * math.sin(turn), spot.middle[1] - 0.5 - lane * math.cos(turn)
        rect = picture.get_rect(center=camera.pixel(point))
        return camera.pixels(self._whole).inflate(pixels, pixels).contains(rect) and layout.put(picture, rect)

    def _place_places(self, layout: Layout, shelf: Shelf, camera: Camera) -> None:
        pixels = camera.units(11)
        for index in camera.seen().collidelistall(self._place_rects)[:MOST_PLACES]:
            name, cells, kind = self._places[index]
            if max(cells[2:]) * camera.scale < pixels * 4:
                continue
            picture = shelf.made(_place_name, name, pixels, False)
            area = camera.pixels(cells).clip(camera.rect)
            if min(area.size) < pixels:
                continue
            middle = picture.get_rect(center=area.center)
            above, below = middle.move_to(bottom=area.top - 3), middle.move_to(top=area.bottom + 3)
            inside = middle.move_to(bottom=area.bottom - 4), middle.move_to(top=area.top + 4)
            for rect in (middle, below, above) if kind == "building" else (*inside, below, above):
                paved = kind == "lot" and area.contains(rect)
                if layout.put(shelf.made(_place_name, name, pixels, True) if paved else picture, rect):
                    break


def _street_name(name: str, pixels: int, angle: int) -> Surface:
    return signs.lettering(shortened(name, pixels, True, pixels * 18), pixels, theme.TEXT, ASPHALT, angle)


def _place_name(name: str, pixels: int, paved: bool) -> Surface:
    ink, halo = (WHITE, ASPHALT) if paved else (PLACE_INK, PLACE_HALO)
    return signs.lettering(shortened(name, pixels, True, pixels * 16), pixels, ink, halo)
