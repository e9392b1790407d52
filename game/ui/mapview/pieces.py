"""The pieces that stand on the map: hydrants, rigs, people and the command post."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pygame import FRect, Rect, Surface

from game.content.terms import Kind
from game.ui.kit import theme
from game.ui.mapview import markings, signs
from game.ui.mapview.apparatus import SIZES, rig_sprite
from game.ui.mapview.camera import Camera
from game.ui.mapview.pen import Shelf
from game.ui.mapview.plan import Plan
from game.ui.mapview.scene import Person, Point, Rig
from game.ui.mapview.scenery import HYDRANT_MARKERS
from game.ui.mapview.sprites import Sprites

FLASHES = 2.5  # A second, both sides together: under the three that can bring on a seizure.


class Standing(NamedTuple):
    """A rig as the camera sees it."""

    rig: Rig
    body: Rect
    looks: dict[int | None, tuple[Surface, Rect]]  # By which light is lit.


_ASIDE = ((-1, 0), (0, 1), (1, 0), (0, -1))


class Pieces:
    def __init__(self, plan: Plan, shelf: Shelf, camera: Camera) -> None:
        self._plan, self._shelf, self._camera = plan, shelf, camera
        town = plan.town
        self._hydrants = [(cell, False) for cell in town.hydrants] + [(cell, True) for cell in town.assumed_hydrants]
        self._hydrant_cells = [FRect(cell, (1, 1)) for cell, _ in self._hydrants]
        self._camera_state: object = None
        self._standing: dict[str, Standing] = {}
        self._marks: list[tuple[Surface, Rect]] = []

    def _follow_camera(self) -> None:
        if self._camera.state != self._camera_state:
            self._camera_state, self._standing, self._marks = self._camera.state, {}, self._hydrant_marks()

    def draw_hydrants(self, sprites: Sprites) -> list[Rect]:
        self._follow_camera()
        sprites.put_all(self._marks)
        return [rect for _, rect in self._marks]

    def _hydrant_marks(self) -> list[tuple[Surface, Rect]]:
        camera = self._camera
        if 2 * camera.goal_scale < HYDRANT_MARKERS or 4 * camera.scale < HYDRANT_MARKERS:
            return []
        side = min(max(round(camera.goal_scale * 0.6), camera.units(14)), camera.units(24))
        marks, drawn = [self._shelf.made(signs.hydrant, side, assumed) for assumed in (False, True)], []
        for index in camera.seen().collidelistall(self._hydrant_cells):
            cell, assumed = self._hydrants[index]
            drawn.append((marks[assumed], marks[assumed].get_rect(center=camera.pixel(cell))))
        return drawn

    def draw_rigs(self, sprites: Sprites, rigs: tuple[Rig, ...], seconds: float) -> list[tuple[Rig, Rect]]:
        """Gives each rig in view, with the pixels that its body covers."""
        self._follow_camera()
        camera, before, self._standing = self._camera, self._standing, {}
        shown, pictures = [], []
        for number, rig in enumerate(rigs):
            standing = before.get(rig.id)
            if standing is None or (standing.rig is not rig and standing.rig != rig):
                standing = Standing(rig, self._body(rig), {})
            _, body, looks = self._standing[rig.id] = standing
            if body.colliderect(camera.rect):
                if rig.waiting or rig.selected:
                    self._highlight(sprites, rig, seconds)
                flash = int(seconds * FLASHES + number * 0.37) % 2 if rig.lights else None
                if flash not in looks:
                    sprite = rig_sprite(self._shelf, rig, camera.model_scale, flash)
                    looks[flash] = sprite, sprite.get_rect(center=body.center)
                pictures.append(looks[flash])
                shown.append((rig, body))
        sprites.put_all(pictures)
        return shown

    def _body(self, rig: Rig) -> Rect:
        (x, y), (length, width), scale = self._camera.pixel(rig.position), SIZES[rig.kind], self._camera.model_scale
        across, down = abs(math.sin(math.radians(rig.heading))), abs(math.cos(math.radians(rig.heading)))
        wide, tall = (
            int((length * across + width * down) * scale / 2),
            int((length * down + width * across) * scale / 2),
        )
        return Rect(x - wide - 1, y - tall - 1, 2 * wide + 2, 2 * tall + 2)

    def draw_ladders(self, sprites: Sprites, rigs: tuple[Rig, ...]) -> None:
        for rig in rigs:
            if rig.ladder is not None and rig.kind is Kind.TRUCK:
                markings.draw_ladder(sprites, self._shelf, self._camera, rig, rig.ladder, self._plan.town.cell_feet)

    def draw_person(self, sprites: Sprites, person: Person) -> Rect:
        side = max(self._camera.units(13), round(self._camera.model_scale * 0.36))
        return sprites.center(self._shelf.made(signs.person, side), self._camera.pixel(person.position))

    def draw_flag(self, sprites: Sprites, point: Point, rigs: Sequence[Rect]) -> Rect:
        """It steps aside rather than hide a rig."""
        flag = self._shelf.made(signs.flag, self._camera.units(28))
        home = flag.get_rect(bottomleft=self._camera.pixel(point))
        places = (home.move(dx * n * home.w // 4, dy * n * home.h // 4) for n in range(7) for dx, dy in _ASIDE)
        return sprites.put(flag, next((place for place in places if place.collidelist(rigs) < 0), home))

    def _highlight(self, sprites: Sprites, rig: Rig, seconds: float) -> None:
        camera, middle = self._camera, self._camera.pixel(rig.position)
        side = round(camera.model_scale * (SIZES[rig.kind][0] + 0.5))
        if rig.waiting:
            phase = int(seconds * 16) % 20 / 20
            ripple = self._shelf.made(
                signs.ring, round(side + phase * camera.units(34)), theme.AMBER, camera.units(2), 90
            )
            sprites.center(ripple, middle, int(255 * (1 - phase)))
        circle = self._shelf.made(signs.ring, side, theme.AMBER, camera.units(2), 91 if rig.waiting else 36)
        sprites.center(circle, middle)
