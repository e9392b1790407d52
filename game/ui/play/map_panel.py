"""The map in play: placing rigs by click, drag or keyboard, and keeping what matters in view."""

import math

import pygame
from pygame import Rect
from pygame.event import Event

from game.content.maps import cells_of
from game.content.terms import STAGING, Cell
from game.simulation.record import latest
from game.streets.sites import lot_site
from game.ui.kit.frame import Ui
from game.ui.kit.input import chord
from game.ui.mapview import MapView, Scene
from game.ui.play.desk import Desk
from game.ui.play.overlays import Overlays
from game.ui.play.seats import ordered_to

MAP = "Map"
_ARROWS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_STRIDE = 5  # Cells to an arrow key with Shift.
_DRAG_PIXELS = 8
_ZOOM = 1.4


class MapPanel:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._play = desk, desk.play
        self.view, self.overlays = MapView(desk.play.record.drill.map), Overlays(desk)
        self._cursor: Cell | None = None  # The keyboard's, until the mouse moves.
        self._pressed_at: tuple[int, int] | None = None
        self._grabbed: str | None = None
        self._is_dragging = False
        self._followed: object = None
        self._framed: object = None
        self._hinted: object = None
        self._frame_all()

    def scene(self, ui: Ui, rect: Rect) -> Scene:
        """Lays the map's region, so call it before anything that lies over the map."""
        hovered = ui.region(rect, MAP, raw=True).hovered
        self._follow()
        return self.overlays.scene(self._cursor or (self.view.cell_at(ui.pointer) if hovered else self._offered(ui)))

    def _offered(self, ui: Ui) -> Cell | None:
        """Where the lot is whose button the trainee is on."""
        button = ui.memory.focused() if ui.input.by_keyboard else ui.memory.under(ui.pointer)
        record = self._play.record
        lot = record.drill.map.lot(button.label) if button and self._desk.wants_a_place else None
        return min(lot_site(record.ground.grid, lot).cells, default=None) if lot else None

    def draw_tools(self, ui: Ui, rect: Rect) -> Rect:
        """Returns the strip that they cover."""
        desk, play = self._desk, self._play
        row = ui.cut(rect, "bottom", 32)
        right = row.right
        if ui.button(row, "Zoom in", cut="right", icon="plus", icon_only=True, hotkey="ctrl+="):
            self.view.zoom(_ZOOM)
        if ui.button(row, "Zoom out", cut="right", icon="minus", icon_only=True, hotkey="ctrl+-"):
            self.view.zoom(1 / _ZOOM)
        if ui.button(row, "Fit", cut="right", hotkey="ctrl+0", tooltip="Show the incident and every unit"):
            self._frame_all()
        if play.practice:
            shown, tip = self.overlays.shows_measures, "Shade on scene, about a block, and the truck's place"
            if ui.button(row, "Measures", cut="right", icon="check" if shown else "cross", tooltip=tip):
                self.overlays.shows_measures = not shown
            if ui.button(row, "Hint", cut="right", selected=bool(desk.hint), hotkey="f2"):
                desk.ask_for_hint()
            if ui.button(row, "Undo", cut="right", icon="undo", enabled=bool(play.simulation.actions), hotkey="ctrl+z"):
                desk.undo()
        return Rect(row.right, row.y, right - row.right, row.h)

    def on_event(self, event: Event, ui: Ui) -> bool:
        if self.view.handle(event):
            return True
        if event.type == pygame.MOUSEMOTION:
            self._cursor = None
            return self._drag(event)
        if event.type == pygame.MOUSEBUTTONDOWN and event.button == pygame.BUTTON_LEFT:
            self._is_dragging, self._grabbed = False, self.view.rig_at(event.pos, labels=self._desk.mover is None)
            self._pressed_at = event.pos if self.view.cell_at(event.pos) else None
            return self._pressed_at is not None
        if event.type == pygame.MOUSEBUTTONUP and event.button == pygame.BUTTON_LEFT and self._pressed_at:
            self._let_go(event.pos, ui)
            return True
        focused = ui.memory.focused()
        return (focused is None or focused.label == MAP) and self._key(chord(event))

    def _drag(self, event: Event) -> bool:
        if self._pressed_at is None or not event.buttons[0]:
            self._pressed_at = None
            return False
        if not self._is_dragging and math.dist(event.pos, self._pressed_at) > _DRAG_PIXELS:
            self._is_dragging = True
            if self._grabbed:
                self._pick_up(self._grabbed)
        if self._is_dragging and not self._grabbed:
            self.view.pan(*event.rel)
        return True

    def _pick_up(self, unit: str) -> None:
        desk = self._desk
        if unit != desk.target:
            desk.pick_unit(unit)
        desk.moving = self._play.seat == unit
        self._followed = self._concern()  # The map must not slide from under the hand.
        if unit not in (self._play.seat, desk.target):
            self._grabbed = None

    def _let_go(self, pixel: tuple[int, int], ui: Ui) -> None:
        desk, under = self._desk, ui.memory.under(pixel)
        cell = self.view.cell_at(pixel) if under and under.label == MAP else None
        self._pressed_at = None
        on_the_mark = desk.mover and not desk.target and cell and cell == ordered_to(self._play.record, desk.mover)
        if self._grabbed and not (self._is_dragging or desk.picking or on_the_mark):
            desk.pick_unit(self._grabbed)
        elif cell and (self._grabbed or not self._is_dragging):
            desk.pick_cell(cell, as_via=ui.key_held(pygame.K_LSHIFT) or ui.key_held(pygame.K_RSHIFT))
        if self._is_dragging:
            desk.moving = desk.moving and not self._grabbed

    def _key(self, key: str) -> bool:
        name, record = key.removeprefix("shift+"), self._play.record
        if name in _ARROWS:
            rig = self._desk.mover or record.rigs.get(self._play.seat)
            start = self._cursor or (rig.cell_at(record.now) if rig else record.ground.front[0])
            (dx, dy), stride, (wide, high) = _ARROWS[name], 1 if name == key else _STRIDE, record.drill.map.size
            self._cursor = min(max(start[0] + dx * stride, 0), wide - 1), min(max(start[1] + dy * stride, 0), high - 1)
            self.view.keep_in_view([self._cursor])
            return True
        if name == "enter" and self._cursor:
            self._desk.pick_cell(self._cursor, as_via=name != key)
            return True
        return False

    def _concern(self) -> object:
        play, desk = self._play, self._desk
        return play.seat, desk.target, play.prompt, len(play.record.areas), desk.wants_a_place

    def _follow(self) -> None:
        hint = self._desk.hint
        if hint is not self._hinted and hint and hint.advice and hint.advice.move:
            self.view.keep_in_view([*self._landmarks(), hint.advice.move])
        self._hinted = hint
        if self._followed == (concern := self._concern()):
            return
        self._followed, self._cursor = concern, None
        play, record = self._play, self._play.record
        if self._desk.wants_a_place and play.seat not in record.rigs:
            lots = [cell for lot in record.drill.map.lots for cell in cells_of(lot.rect)]
            self._show("every lot", lots)
        elif play.seat == STAGING and self._desk.target and record.areas:
            self.view.frame([*record.areas[-1].site.around, record.rigs[self._desk.target].cell_at(play.now)])
            self._framed = None
        elif rig := record.rigs.get(self._desk.target or play.seat):
            order = latest(rig.orders, play.now) if play.needs_placing(rig.name) else None
            goals = [
                *([order.cell] if order and order.cell else ()),
                *(order.site.cells if order and order.site else ()),
            ]
            self._show(rig.name, [rig.cell_at(play.now), *goals] if rig.arrives <= play.now else [])
        else:
            self._show(play.seat, [stop.cell for _, stop in record.parked(play.now)])

    def _show(self, whose: str, cells: list[Cell]) -> None:
        """A new subject is framed afresh, so the map doesn't stay zoomed out for one that has gone."""
        subject = whose, len(self._play.record.areas)
        (self.view.keep_in_view if subject == self._framed else self.view.frame)([*self._landmarks(), *cells])
        self._framed = subject

    def _frame_all(self) -> None:
        now, rigs = self._play.now, self._play.record.rigs.values()
        self.view.frame([*self._landmarks(), *(rig.cell_at(now) for rig in rigs if rig.arrives <= now)])

    def _landmarks(self) -> list[Cell]:
        """The fire with a block around it, and the staging area."""
        record = self._play.record
        (x, y), reach = record.ground.front[0], round(record.ground.block_steps * 0.6)
        sites = [area.site.cells for areas in (record.areas, record.ems_areas) for area in areas[-1:]]
        return [(x - min(reach, 12), y - 5), (x + min(reach, 12), y + 5), *(cell for cells in sites for cell in cells)]
