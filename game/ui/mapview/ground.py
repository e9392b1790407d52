"""The ground as cached tiles. Tiles that are not painted yet have stand-ins, so that a zoom never stalls a frame."""

import math
from collections.abc import Iterator
from itertools import product
from time import perf_counter
from typing import NamedTuple

import pygame
from pygame import Rect, Surface

from game.content.terms import Cell
from game.ui.mapview import scenery
from game.ui.mapview.buildings import roof_color
from game.ui.mapview.camera import Camera
from game.ui.mapview.pen import Pen, Shelf
from game.ui.mapview.plan import Plan

TILE = 256
TILE_BYTES = 40_000_000
PAINTING_SECONDS = 0.005  # Of each frame.
PAINTING_IN_A_GLIDE = 0.0015  # Less, since stretching the stand-ins takes time too.
GRID_FROM = 12  # Pixels to a cell.
GRID_LINE = (243, 244, 245)
TABLE = (38, 45, 55)
BOARD_EDGE = (22, 27, 34)


class Layer(NamedTuple):
    """One whole set of tiles."""

    edition: int  # Goes up with each change to the map.
    scale: int
    grid: bool


class Ground:
    def __init__(self, plan: Plan) -> None:
        self.tiles = Shelf(TILE_BYTES)
        self.unfinished = False
        self._plan, self._edition = plan, 0
        self._sketch = _sketch(plan)
        self._shown: Layer | None = None  # The last layer that filled the view.
        self._aimed_at = 0
        self._job: tuple[tuple[Layer, Cell], Iterator[None]] | None = None
        self._canvas = Surface((2 * TILE, 2 * TILE), depth=32)

    def replace(self, plan: Plan) -> None:
        self._plan, self._edition, self._sketch = plan, self._edition + 1, _sketch(plan)
        self.unfinished = True

    def draw(self, surface: Surface, camera: Camera, grid: bool, at_once: bool) -> None:
        board = camera.pixels((0, 0, *self._plan.town.size))
        if not board.contains(camera.rect):
            _table(surface, camera.rect, board)
        clip = surface.get_clip()
        view = board.clip(clip)
        if not view:
            return
        surface.set_clip(view)
        layer = Layer(self._edition, camera.goal_scale, grid)
        wanted = self._covering(camera, view, layer)
        self.tiles.limit = max(TILE_BYTES, (view.width + 2 * TILE) * (view.height + 2 * TILE) * 4)
        missing = [tile for tile in wanted if self.tiles.find((layer, tile)) is None]
        if missing and camera.moving:
            # Only what will be in view when the glide ends is worth painting.
            goal = camera.goal * layer.scale
            ending = Rect(0, 0, *camera.rect.size).move_to(center=goal)
            due = [(x, y) for x, y in missing if ending.colliderect(x * TILE, y * TILE, TILE, TILE)]
        else:
            due = missing
        middle = camera.goal * layer.scale / TILE - (0.5, 0.5)
        due.sort(key=middle.distance_to)
        if at_once or self._shown is None:
            self._paint(layer, due, math.inf)
        elif layer.scale == self._aimed_at:  # The first frame of a zoom has new sprites to make.
            self._paint(layer, due, PAINTING_IN_A_GLIDE if camera.moving else PAINTING_SECONDS)
        self._aimed_at = layer.scale
        self.unfinished = not wanted or any(self.tiles.find((layer, tile)) is None for tile in missing)
        if self.unfinished:
            self._stand_in(surface, camera, view, layer)
        else:
            self._shown = layer
        if not self.unfinished or camera.scale == layer.scale:
            self._lay(surface, camera, view, layer, wanted)
        surface.set_clip(clip)

    def _covering(self, camera: Camera, view: Rect, layer: Layer) -> list[Cell]:
        side, (x, y) = TILE * camera.scale / layer.scale, camera.origin
        columns = range(int((view.left - x) / side), int((view.right - 1 - x) / side) + 1)
        rows = range(int((view.top - y) / side), int((view.bottom - 1 - y) / side) + 1)
        # Early in a long zoom inward, the goal's tiles are too many and too small to be of use.
        return list(product(columns, rows)) if side > TILE / 3 else []

    def _lay(self, surface: Surface, camera: Camera, view: Rect, layer: Layer, tiles: list[Cell]) -> None:
        for tile in tiles:
            if (picture := self.tiles.find((layer, tile))) is not None:
                if camera.scale == layer.scale:
                    surface.blit(picture, _place_of(camera, layer, tile))
                else:
                    _stretch(surface, picture, _place_of(camera, layer, tile), view)

    def _stand_in(self, surface: Surface, camera: Camera, view: Rect, layer: Layer) -> None:
        """The last whole layer, stretched, and the sketch wherever that has no tile."""
        shown, board = self._shown or layer, camera.pixels((0, 0, *self._plan.town.size))
        tiles = self._covering(camera, view, shown)
        gaps = [_place_of(camera, shown, tile) for tile in tiles if self.tiles.find((shown, tile)) is None]
        for gap in gaps if tiles else [view]:
            _stretch(surface, self._sketch, board, gap.clip(view))
        if shown != layer or camera.scale != layer.scale:
            self._lay(surface, camera, view, shown, tiles)

    def _paint(self, layer: Layer, tiles: list[Cell], seconds: float) -> None:
        stop = perf_counter() + seconds
        if self._job and self._job[0][0] == layer and self._job[0][1] in tiles:
            begun = self._job[0][1]
            tiles = sorted(tiles, key=lambda tile: tile != begun)
        for tile in tiles:
            if self._job is None or self._job[0] != (layer, tile):
                self._job = (layer, tile), self._painting(layer, tile)
            for _ in self._job[1]:
                if perf_counter() > stop:
                    return
            self._job = None

    def _painting(self, layer: Layer, tile: Cell) -> Iterator[None]:
        left, top, scale = tile[0] * TILE, tile[1] * TILE, layer.scale
        pen = Pen(self._canvas, 2 * scale, (-2 * left, -2 * top))
        yield from scenery.paint(pen, self._plan, (left / scale, top / scale, TILE / scale, TILE / scale))
        picture = pygame.transform.smoothscale(self._canvas, (TILE, TILE))
        if layer.grid and scale >= GRID_FROM:
            for x in range(-left % scale, TILE, scale):
                picture.fill(GRID_LINE, (x, 0, 1, TILE), pygame.BLEND_RGB_MULT)
            for y in range(-top % scale, TILE, scale):
                picture.fill(GRID_LINE, (0, y, TILE, 1), pygame.BLEND_RGB_MULT)
        self.tiles.keep((layer, tile), picture)


def _place_of(camera: Camera, layer: Layer, tile: Cell) -> Rect:
    side = TILE * camera.scale / layer.scale
    left, top, right, bottom = (round(edge * side) for edge in (*tile, tile[0] + 1, tile[1] + 1))
    return Rect(left, top, right - left, bottom - top).move(camera.origin)


def _stretch(surface: Surface, picture: Surface, onto: Rect, view: Rect) -> None:
    """Scales only the part of a picture that shows."""
    across, down = onto.width / picture.width, onto.height / picture.height
    if shown := onto.clip(view).move(-onto.x, -onto.y):
        left, top = int(shown.left / across), int(shown.top / down)
        part = Rect(left, top, math.ceil(shown.right / across) - left, math.ceil(shown.bottom / down) - top)
        part = part.clip(picture.get_rect())
        x, y = round(left * across), round(top * down)
        size = round(part.right * across) - x, round(part.bottom * down) - y
        surface.blit(pygame.transform.scale(picture.subsurface(part), size), (onto.x + x, onto.y + y))


def _sketch(plan: Plan) -> Surface:
    """The whole map in flat colors."""
    town = plan.town
    scale = min(8, 1000 // max(town.size))
    pen = Pen(Surface((town.size[0] * scale, town.size[1] * scale), depth=32), scale)
    pen.surface.fill(scenery.LANDS[town.terrain].ground)
    for lot in town.lots:
        pen.box(scenery.LOT, lot.rect)
    for stretch in plan.roads.stretches:
        scenery.pave(pen, stretch, scenery.ASPHALT, 0)
    for building in town.buildings:
        pen.box(roof_color(building), building.rect)
    return pen.surface


def _table(surface: Surface, view: Rect, board: Rect) -> None:
    """What shows round the map's edge."""
    for color, outer in ((TABLE, view), (BOARD_EDGE, board.inflate(8, 8).move(1, 2).clip(view))):
        inner = board.clip(outer) or Rect(outer.topleft, (0, 0))
        surface.fill(color, (outer.x, outer.y, outer.width, inner.top - outer.top))
        surface.fill(color, (outer.x, inner.bottom, outer.width, outer.bottom - inner.bottom))
        surface.fill(color, (outer.x, inner.y, inner.left - outer.left, inner.height))
        surface.fill(color, (inner.right, inner.y, outer.right - inner.right, inner.height))
