"""The map as a screen uses it."""

import math
from collections.abc import Iterable, Sequence

import pygame
from pygame import Rect, Surface

from game.content.maps import TownMap
from game.content.terms import Cell
from game.ui.kit import theme
from game.ui.mapview import fire, markings, signs
from game.ui.mapview.camera import Camera
from game.ui.mapview.ground import Ground
from game.ui.mapview.layout import Layout
from game.ui.mapview.names import Names
from game.ui.mapview.notes import Notes
from game.ui.mapview.pen import Shelf
from game.ui.mapview.pieces import Pieces
from game.ui.mapview.plan import Plan
from game.ui.mapview.scene import Point, Rig, Scene
from game.ui.mapview.sprites import Sprites

SPRITE_BYTES = 22_000_000
TIDY_SECONDS = 0.4  # Between looks for better room for labels that were crowded out.
WHEEL_ZOOM = 1.25
PAN_BUTTONS = (pygame.BUTTON_MIDDLE, pygame.BUTTON_RIGHT)


class MapView:
    """Pixels are those of the surface last drawn on, and questions about them are answered from that frame."""

    def __init__(self, town: TownMap) -> None:
        self._camera, self._shelf = Camera(town.size), Shelf(SPRITE_BYTES)
        self._ground = Ground(self._survey(Plan(town)))
        self._layout: Layout | None = None
        self._tidied = -math.inf
        self._sprites = Sprites()
        self._backdrop: Surface | None = None
        self._backdrop_shows: object = None
        self._bodies: list[tuple[Rig, Rect]] = []
        self._tags: list[tuple[str, Rect]] = []
        self._pins: list[tuple[int, Rect]] = []
        self._pointer: Point | None = None
        self._dragging = False

    def _survey(self, plan: Plan) -> Plan:
        self.town, self._plan = plan.town, plan
        self._names, self._pieces = Names(plan), Pieces(plan, self._shelf, self._camera)
        return plan

    def set_town(self, town: TownMap) -> None:
        """Shows a changed map from the same viewpoint."""
        if town is not self.town:
            self._camera.size = town.size
            self._ground.replace(self._survey(Plan(town, self._plan)))

    def put_away(self) -> None:
        """Frees its pictures now. A closed screen may wait a long time for the garbage collector."""
        self._shelf.empty()
        self._ground.tiles.empty()
        self._backdrop = None

    @property
    def moving(self) -> bool:
        """The camera is gliding or the ground is still sharpening, so the screen should keep drawing."""
        return self._camera.moving or self._ground.unfinished

    def cell_at(self, pixel: Point) -> Cell | None:
        """None outside the view or off the map."""
        camera = self._camera
        column, row = (math.floor((pixel[axis] - camera.origin[axis]) / camera.scale) for axis in (0, 1))
        return (column, row) if camera.rect.collidepoint(pixel) and self.town.holds((column, row)) else None

    def pixel_of(self, cell: Point) -> tuple[int, int]:
        """The middle of a cell, which may be out of view."""
        return self._camera.pixel(cell)

    def rig_at(self, pixel: Point, labels: bool = True) -> str | None:
        """The id of the rig at a pixel, or of the one whose label is there."""
        if not self._camera.rect.collidepoint(pixel):
            return None
        hits = [
            (math.dist(body.center, pixel), rig.id)
            for rig, body in self._bodies
            if not rig.ghost and body.inflate(4, 4).collidepoint(pixel)
        ]
        tagged = (name for name, tag in self._tags if labels and tag.collidepoint(pixel))
        return min(hits)[1] if hits else next(tagged, None)

    def pin_at(self, pixel: Point) -> int | None:
        return next((number for number, rect in self._pins if rect.collidepoint(pixel)), None)

    def zoom(self, factor: float, about: Point | None = None) -> None:
        """Above 1 is closer. The pixel `about`, or else the middle of the view, stays still."""
        self._camera.zoom(factor, about or self._camera.rect.center)

    def pan(self, dx: float, dy: float) -> None:
        """Slides the map by pixels, as a drag does: a positive `dx` shows more of the left."""
        self._camera.pan(dx, dy)

    def frame(self, cells: Iterable[Point]) -> None:
        """Glides to fit these cells. Before the first draw it goes there at once."""
        self._camera.frame(tuple(cells))

    def keep_in_view(self, cells: Iterable[Point]) -> None:
        """Glides, and zooms out, no more than it takes to show these cells."""
        self._camera.keep_in_view(tuple(cells))

    def handle(self, event: pygame.Event) -> bool:
        """Zooms by the wheel, and pans by dragging with the right or middle button. True if the event was used."""
        if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            before, self._pointer = self._pointer, event.pos
            if event.type == pygame.MOUSEMOTION:
                self._dragging = self._dragging and any(event.buttons[1:])
                if self._dragging and before:
                    self.pan(event.pos[0] - before[0], event.pos[1] - before[1])
                return self._dragging
            if event.button in PAN_BUTTONS:
                was_dragging = self._dragging
                self._dragging = event.type == pygame.MOUSEBUTTONDOWN and self._camera.rect.collidepoint(event.pos)
                return self._dragging or was_dragging
        elif event.type == pygame.MOUSEWHEEL:
            pointer = self._pointer or pygame.mouse.get_pos()
            if self._camera.rect.collidepoint(pointer):
                self.zoom(WHEEL_ZOOM ** min(max(getattr(event, "precise_y", event.y), -5), 5), pointer)
                return True
        return False

    def draw(
        self,
        surface: Surface,
        rect: Rect,
        scene: Scene,
        ui_scale: float,
        seconds: float,
        *,
        still: bool = False,
        scuffs: Sequence[Rect] | None = None,
    ) -> None:
        """`seconds` is wall time, for animation. `still` ends any glide and paints in full, for a picture.

        Give `scuffs` if the surface still holds the last frame everywhere else. Then only what differs is painted.
        """
        if rect.width < 1 or rect.height < 1:
            return
        camera, clip = self._camera, surface.get_clip()
        camera.advance(rect, ui_scale, seconds)
        if still:
            camera.arrive()
        if not rect.colliderect(clip):
            return
        surface.set_clip(rect.clip(clip))
        before, self._sprites = self._sprites, Sprites()
        self._list_sprites(scene, seconds, still)
        if backdrop := self._draw_backdrop(surface, scene, still):
            self._sprites.repaint(surface, backdrop, before, [rect] if scuffs is None else scuffs)
        else:
            self._sprites.paint(surface)
        surface.set_clip(clip)

    def _draw_backdrop(self, surface: Surface, scene: Scene, still: bool) -> Surface | None:
        """Paints the ground and what lies flat on it, or, while none of that changes, returns a picture of it."""
        camera, emergency, clip = self._camera, scene.emergency, surface.get_clip()
        roof = emergency and fire.roof_look(emergency)
        hoses = [(rig.position, rig.hose) for rig in scene.rigs if rig.hose]
        shows = (camera.state, clip, scene.grid, scene.shades, roof, hoses)
        steady = shows == self._backdrop_shows and not self._ground.unfinished
        if steady and self._backdrop:
            return self._backdrop
        self._ground.draw(surface, camera, scene.grid, still)
        for shade in scene.shades:
            markings.draw_shade(surface, camera, shade)
        if roof:
            fire.draw_roof(surface, self._shelf, camera, roof)
        for engine, hydrant in hoses:
            markings.draw_hose(surface, camera, engine, hydrant, self.town)
        self._backdrop_shows, self._backdrop = shows, surface.subsurface(clip).copy() if steady else None
        return None

    def _list_sprites(self, scene: Scene, seconds: float, still: bool) -> None:
        camera = self._camera
        if tidying := still or abs(seconds - self._tidied) > TIDY_SECONDS:
            self._tidied = seconds
        self._layout = layout = Layout(self._shelf, camera.rect.inflate(-4, -4), camera.units(3), self._layout, tidying)
        layout.taken += map(Rect, scene.covered)
        self._draw_underfoot(scene, seconds)
        self._place_labels(scene, layout, self._draw_pieces(scene, seconds, layout))
        layout.draw(self._sprites)

    def _draw_underfoot(self, scene: Scene, seconds: float) -> None:
        camera, shelf = self._camera, self._shelf
        if scene.route:
            markings.draw_route(self._sprites, shelf, camera, scene.route, seconds)
        for pin in scene.pins:
            if pin.ringed:
                ring = shelf.made(signs.ring, round(camera.model_scale * 1.9), theme.RED, camera.units(3), 40)
                self._sprites.center(ring, camera.pixel(pin.cell))

    def _draw_pieces(self, scene: Scene, seconds: float, layout: Layout) -> list[tuple[str, Rect]]:
        """Smoke goes under the pieces, so that it never hides what the trainee must see."""
        camera, pieces, sprites = self._camera, self._pieces, self._sprites
        if scene.emergency:
            layout.taken.append(fire.draw_plume(sprites, self._shelf, camera, scene.emergency, seconds))
        self._bodies = pieces.draw_rigs(sprites, scene.rigs, seconds)
        layout.taken += [body for _, body in self._bodies] + pieces.draw_hydrants(sprites)
        pieces.draw_ladders(sprites, scene.rigs)
        people = [(person.label, pieces.draw_person(sprites, person)) for person in scene.people]
        layout.taken += [body for _, body in people]
        if scene.command_post is not None:
            layout.taken.append(pieces.draw_flag(sprites, scene.command_post, [body for _, body in self._bodies]))
        if scene.cursor is not None:
            side = max(round(camera.scale), camera.units(12)) + camera.units(6)
            corners = self._shelf.made(signs.brackets, side, camera.units(2))
            layout.taken.append(sprites.center(corners, camera.pixel(scene.cursor)))
        return people

    def _place_labels(self, scene: Scene, layout: Layout, people: list[tuple[str, Rect]]) -> None:
        notes = Notes(layout, self._shelf, self._camera)
        notes.legend(self.town)
        if scene.emergency:
            notes.sides(scene.emergency)
        self._pins = [(pin.number, rect) for pin in scene.pins if (rect := notes.pin(pin))]
        self._tags = []
        for rig, body in sorted(self._bodies, key=lambda item: not (item[0].waiting or item[0].selected)):
            if rig.label and (tag := notes.rig(rig, body)) and not rig.ghost:
                self._tags.append((rig.id, tag))
        for label, body in people:
            if label and body:
                notes.person(label, body)
        for shade in scene.shades:
            if shade.caption:
                notes.caption(shade)
        if scene.tooltip:
            notes.tooltip(scene.tooltip)
        for bubble in scene.bubbles:
            notes.bubble(bubble)
        self._names.place(layout, self._shelf, self._camera)
