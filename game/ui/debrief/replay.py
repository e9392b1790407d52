"""A screen that plays a record back: the map, with the timeline under it. Its subclasses add the side panel."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace

import pygame
from pygame import Rect
from pygame.event import Event

from game.content.terms import Cell
from game.simulation.record import Record
from game.ui.debrief.review import Item, harms_of
from game.ui.debrief.timeline import Timeline
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.kit.input import chord
from game.ui.mapview import Bubble, MapView, Scene
from game.ui.screen import Screen
from game.ui.tabletop import place_of, scene_at

_PANS = {"left": (1, 0), "right": (-1, 0), "up": (0, 1), "down": (0, -1)}
_ZOOMS = {"=": 1.25, "shift+=": 1.25, "+": 1.25, "[+]": 1.25, "-": 0.8, "[-]": 0.8}
_SKIPS = {"left": -5, "right": 5, "shift+left": -30, "shift+right": 30, "home": -1e9, "end": 1e9}
_HEARD_FOR, _TOLD_FOR = 8, 24  # Seconds of drill time that a call, and news of harm, stay on the map.


class ReplayScreen(Screen):
    def __init__(self, record: Record, items: Sequence[Item] = ()) -> None:
        self.record, self.timeline, self.view = record, Timeline(record, items), MapView(record.drill.map)
        self._seconds = 0.0  # Stands still while paused, so that the flames do too and the app can sleep.
        self._harms, self._map_focused = harms_of(items), False
        self.show_all()

    def overlaid(self, scene: Scene) -> Scene:
        """The scene with this screen's own marks on it."""
        return scene

    def step(self, way: int) -> None:
        """Move to the next thing in the side panel's list, or the one before."""

    def show(self, cells: Iterable[Cell]) -> None:
        """Frame these cells along with the building and its surroundings."""
        left, top, width, height = self.record.ground.building.rect
        around = [(left - 5, top - 3), (left + width + 4, top + height + 2), *self.record.ground.front]
        # A margin keeps each clear of the buttons along the map's edge.
        self.view.frame([*around, *((x + way * 3, y + way * 4) for x, y in cells for way in (-1, 1))])

    def show_all(self) -> None:
        self.show(stop.cell for rig in self.record.rigs.values() for stop in rig.stops)

    def animating(self) -> bool:
        return self.timeline.playing or self.view.moving

    def update(self, seconds: float) -> None:
        self._seconds += seconds
        self.timeline.update(seconds)

    def cut_side(self, ui: Ui, area: Rect) -> Rect:
        return ui.cut_pixels(area, "right", max(ui.px(380), area.w * 31 // 100), gap=1)

    def draw_replay(self, ui: Ui, area: Rect, picked: Item | None = None) -> Item | None:
        """Returns the finding that was clicked on the timeline."""
        clicked = self.timeline.draw(ui, ui.cut_pixels(area, "bottom", self.timeline.height(ui, area.h)), picked)
        self._map_focused = ui.region(area, "Map", raw=True).focused and ui.input.by_keyboard
        buttons = ui.inset(area, 10)
        buttons = ui.cut(ui.cut(buttons, "bottom", theme.CONTROL), "right", 176)
        harm = next((each for each in self._harms[::-1] if 0 <= self.timeline.at - each.at < _TOLD_FOR), None)
        banner = ui.cut(area.copy(), "top", 72 if harm else 0)
        scene = self.overlaid(scene_at(self.record, self.timeline.at, harms=self._harms))
        covered = tuple((rect.x, rect.y, rect.w, rect.h) for rect in (buttons, banner) if rect)
        scene = replace(scene, bubbles=self._bubbles(), covered=covered)
        if not ui.is_draft:
            self.view.draw(ui.surface, area, scene, ui.scale, self._seconds)
        if harm:
            ui.pill(area, harm.text, theme.RED)
        if ui.button(buttons, "Zoom in", cut="left", icon="plus", icon_only=True):
            self.view.zoom(1.4)
        if ui.button(buttons, "Zoom out", cut="left", icon="minus", icon_only=True):
            self.view.zoom(1 / 1.4)
        if ui.button(buttons, "Show all", hotkey="0", tooltip="Fit every rig on the map"):
            self.show_all()
        return clicked

    def _bubbles(self) -> tuple[Bubble, ...]:
        record, at = self.record, self.timeline.at
        heard = bisect_right(record.calls, at, key=lambda call: call.at)
        latest = {call.speaker: call for call in record.calls[max(0, heard - 3) : heard] if at < call.at + _HEARD_FOR}
        speakers = ((record.rig(name), call) for name, call in latest.items())
        return tuple(Bubble(place_of(record, rig, at)[0], call.text) for rig, call in speakers if rig)

    def on_event(self, event: Event) -> bool:
        key = chord(event)
        if self._map_focused and key in _PANS:
            self.view.pan(*(self.app.ui.px(80) * way for way in _PANS[key]))
        elif key in _ZOOMS:
            self.view.zoom(_ZOOMS[key])
        elif key in _SKIPS:
            self.timeline.seek(self.timeline.at + _SKIPS[key])
        elif key in ("n", "p"):
            self.step(1 if key == "n" else -1)
        else:
            return event.type != pygame.KEYDOWN and self.view.handle(event)
        return True
