"""The pieces that stand on the map: hydrants, rigs, people and the command post."""

import math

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

FLASHES = 2.5  # A second, both sides together: under the three that can bring on a seizure.
TURN = 5  # Degrees between a rig's sprites.


class Pieces:
    def __init__(self, plan: Plan, shelf: Shelf, camera: Camera) -> None:
        self._plan, self._shelf, self._camera = plan, shelf, camera
        town = plan.town
        self._hydrants = [(cell, False) for cell in town.hydrants] + [(cell, True) for cell in town.assumed_hydrants]
        self._hydrant_cells = [FRect(cell, (1, 1)) for cell, _ in self._hydrants]

    def draw_hydrants(self, surface: Surface) -> list[Rect]:
        camera = self._camera
        if 2 * camera.goal_scale < HYDRANT_MARKERS or 4 * camera.scale < HYDRANT_MARKERS:
            return []
        side = min(max(round(camera.goal_scale * 0.6), camera.units(14)), camera.units(24))
        marks, drawn = [self._shelf.made(signs.hydrant, side, assumed) for assumed in (False, True)], []
        for index in camera.seen().collidelistall(self._hydrant_cells):
            cell, assumed = self._hydrants[index]
            drawn.append(self._stand(surface, marks[assumed], cell))
        return drawn

    def draw_rigs(self, surface: Surface, rigs: tuple[Rig, ...], seconds: float) -> list[tuple[Rig, Rect]]:
        """Gives each rig in view, with the pixels that its body covers."""
        camera, scale = self._camera, self._camera.model_scale
        shown, sprites = [], []
        for number, rig in enumerate(rigs):
            if rig.hose is not None:
                markings.draw_hose(surface, camera, rig, rig.hose, self._plan.roads.at)
            (x, y), heading = camera.pixel(rig.position), round(rig.heading / TURN) * TURN % 360
            length, width = SIZES[rig.kind]
            across, down = abs(math.sin(math.radians(heading))), abs(math.cos(math.radians(heading)))
            wide, tall = (length * across + width * down) * scale + 2, (length * down + width * across) * scale + 2
            body = Rect(x - wide / 2, y - tall / 2, wide, tall)
            if body.colliderect(camera.rect):
                if rig.waiting or rig.selected:
                    self._highlight(surface, rig, seconds)
                flash = int(seconds * FLASHES + number * 0.37) % 2 if rig.lights else None
                sprite = self._shelf.made(rig_sprite, rig.kind, scale, heading, flash, rig.ladder is None, rig.ghost)
                sprites.append((sprite, (x - sprite.width // 2, y - sprite.height // 2)))
                shown.append((rig, body))
        surface.fblits(sprites)
        return shown

    def draw_ladders(self, surface: Surface, rigs: tuple[Rig, ...]) -> None:
        for rig in rigs:
            if rig.ladder is not None and rig.kind is Kind.TRUCK:
                markings.draw_ladder(surface, self._camera, rig, rig.ladder, self._plan.town.cell_feet)

    def draw_person(self, surface: Surface, person: Person) -> Rect:
        side = max(self._camera.units(13), round(self._camera.model_scale * 0.36))
        return self._stand(surface, self._shelf.made(signs.person, side), person.position)

    def draw_flag(self, surface: Surface, point: Point) -> Rect:
        flag = self._shelf.made(signs.flag, self._camera.units(28))
        return surface.blit(flag, flag.get_rect(bottomleft=self._camera.pixel(point)))

    def _highlight(self, surface: Surface, rig: Rig, seconds: float) -> None:
        camera = self._camera
        side = round(camera.model_scale * (SIZES[rig.kind][0] + 0.5))
        if rig.waiting:
            phase = int(seconds * 16) % 20 / 20
            ripple = self._shelf.made(
                signs.ring, round(side + phase * camera.units(34)), theme.AMBER, camera.units(2), 90
            )
            ripple.set_alpha(int(255 * (1 - phase)))
            self._stand(surface, ripple, rig.position)
        circle = self._shelf.made(signs.ring, side, theme.AMBER, camera.units(2), 91 if rig.waiting else 36)
        self._stand(surface, circle, rig.position)

    def _stand(self, surface: Surface, picture: Surface, point: Point) -> Rect:
        return surface.blit(picture, picture.get_rect(center=self._camera.pixel(point)))
