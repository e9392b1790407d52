"""The editor's map: what a click, a drag or a key does there, and what is shown of it."""

import math
from functools import partial

import pygame
from pygame import Rect
from pygame.event import Event

from game.authoring import map_edits
from game.authoring.draft import NO_FIRE, ON_THE_MAP, Draft, Ref, thing
from game.authoring.drill_edits import ground_of, set_fire
from game.content.maps import cells_of
from game.content.problems import BadInputError
from game.content.terms import Cell, clock
from game.streets.grid import STEPS
from game.ui.editor.desk import Desk, Page, Tool
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.kit.input import chord
from game.ui.mapview import Emergency, MapView, Rig, Scene, Shade, Tone, Tooltip, heading_of, short_label

_ARROWS = dict(zip(("right", "down", "left", "up"), STEPS, strict=True))
_STRIDE = 5  # Cells that Ctrl and an arrow go.
_PROMPTS = {
    Tool.SELECT: "Click something to rename it. Drag it to move it.",
    Tool.STREET: "Drag from one end of a street to the other.",
    Tool.BUILDING: "Drag across a building, from corner to corner.",
    Tool.LOT: "Drag across a lot, from corner to corner, so that it touches a street.",
    Tool.HYDRANT: "Click where a hydrant stands.",
    Tool.COMPLEX: "Drag across the grounds of an apartment complex.",
}


class Board:
    def __init__(self, desk: Desk) -> None:
        self.desk, self.view = desk, MapView(desk.draft.map)
        self.cursor: Cell | None = None
        self._rect = Rect(0, 0, 0, 0)
        self._by_keys = False
        self._reshaping = False
        self._scene_of: object = None
        self._scene = Scene()

    @property
    def _tool(self) -> Tool:
        return self.desk.tool if self.desk.page is Page.STREETS else Tool.SELECT

    def draw(self, ui: Ui, rect: Rect) -> None:
        desk, town, self._rect = self.desk, self.desk.draft.map, rect
        if ui.region(rect, "Map", raw=True).focused and ui.input.by_keyboard and not self.cursor:
            self.cursor = self.view.cell_at(rect.center)
        if town.size != self.view.town.size:
            self.view = MapView(town)
        self.view.set_town(town)
        shows = (id(desk.draft), desk.selected, desk.anchor, self.cursor, self._tool, self._rect.size, ui.scale)
        if shows != self._scene_of:
            self._scene_of, self._scene = shows, self._composed(ui)
        self.view.draw(ui.surface, rect, self._scene, ui.scale, ui.input.now)
        with ui.clipped_to(rect):
            if desk.selected and self._tool is Tool.SELECT:
                for cell in map_edits.handles(desk.draft, desk.selected):
                    knob = Rect(0, 0, ui.px(14), ui.px(14)).move_to(center=self.view.pixel_of(cell))
                    ui.box(knob, theme.AMBER, theme.BACKGROUND, radius=7)
            if prompt := self._prompt():
                ui.pill(rect, prompt)

    def handle(self, event: Event, focused: bool) -> bool:
        if self.view.handle(event):
            return True
        if event.type == pygame.KEYDOWN:
            return focused and self._key(chord(event))
        if event.type not in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            return False
        self._by_keys = False
        drawing = self._tool is Tool.STREET and self._rect.collidepoint(event.pos)
        self.cursor = self._nearest_cell(event.pos) if self.desk.anchor or drawing else self.view.cell_at(event.pos)
        if event.type == pygame.MOUSEMOTION or event.button != pygame.BUTTON_LEFT or not self.cursor:
            return False
        if event.type == pygame.MOUSEBUTTONUP:
            self._release(self.cursor)
        elif self._rect.collidepoint(event.pos):
            self._press(self.cursor, self.view.rig_at(event.pos))
        return True

    def _nearest_cell(self, pixel: tuple[int, int]) -> Cell:
        """A drag may begin or end off the map's edge, and means the edge."""
        size = self.view.town.size
        first, beyond = self.view.pixel_of((-0.5, -0.5)), self.view.pixel_of((size[0] - 0.5, size[1] - 0.5))
        column, row = (
            max(0, min(size[axis] - 1, (pixel[axis] - first[axis]) * size[axis] // (beyond[axis] - first[axis])))
            for axis in (0, 1)
        )
        return column, row

    def _key(self, key: str) -> bool:
        desk, size = self.desk, self.view.town.size
        *held, name = key.split("+")
        column, row = cell = self.cursor or (size[0] // 2, size[1] // 2)
        if name in _ARROWS:
            across, down = (step * (_STRIDE if "ctrl" in held else 1) for step in _ARROWS[name])
            self.cursor = max(0, min(size[0] - 1, column + across)), max(0, min(size[1] - 1, row + down))
            if "shift" in held and (ref := self._movable()):
                desk.edit(partial(map_edits.drag, ref=ref, start=cell, end=(column + across, row + down)))
            self.view.keep_in_view([self.cursor])
        elif key in ("enter", "space"):
            self._press(cell, next((unit.name for unit in desk.draft.units if unit.start == cell), None))
            if self._tool is Tool.SELECT:
                desk.anchor = None
            self.cursor = cell
        else:
            return False
        self._by_keys = True
        return True

    def _movable(self) -> Ref | None:
        ref = self.desk.selected
        return ref if ref and ref.key in (*ON_THE_MAP, "units") else None

    def _press(self, cell: Cell, rig: str | None) -> None:
        desk, draft = self.desk, self.desk.draft
        if pick := desk.pick:
            desk.pick = None
            desk.edit(lambda draft: pick.answer(draft, cell))
        elif self._tool is Tool.HYDRANT:
            desk.add("hydrants", partial(map_edits.add_hydrant, cell=cell))
        elif self._tool is not Tool.SELECT:
            if desk.anchor:
                self._finish(desk.anchor, cell)
            else:
                desk.anchor = cell
        elif rig is not None and desk.page is not Page.STREETS:
            desk.select(Ref("units", [unit.name for unit in draft.units].index(rig)))
            desk.anchor, self._reshaping = cell, False
        elif desk.page is Page.STREETS:
            self._reshaping = bool(desk.selected and cell in map_edits.handles(draft, desk.selected))
            if not self._reshaping:
                desk.select(map_edits.thing_at(draft, cell))
            desk.anchor = cell if desk.selected else None
        elif desk.page is Page.FIRE and (ref := map_edits.thing_at(draft, cell, ["buildings"])):
            desk.edit(partial(set_fire, building=thing(draft, ref).name))

    def _release(self, cell: Cell) -> None:
        desk, start = self.desk, self.desk.anchor
        if start and self._tool is Tool.SELECT:
            desk.anchor = None
            if cell != start and (ref := self._movable()):
                desk.edit(partial(map_edits.drag, ref=ref, start=start, end=cell, reshape=self._reshaping))
        elif start and cell != start:  # Otherwise it was a click, and a second one gives the other end.
            self._finish(start, cell)

    def _finish(self, start: Cell, end: Cell) -> None:
        desk, key = self.desk, self._tool.value
        desk.anchor = desk.selected = None
        if self._tool is Tool.STREET:
            desk.naming = desk.add(key, partial(map_edits.add_street, start=start, end=end))
        else:
            desk.naming = desk.add(key, partial(map_edits.add_area, key=key, corner=start, opposite=end))

    def _prompt(self) -> str:
        desk = self.desk
        if desk.pick:
            return f"{desk.pick.prompt} Esc cancels."
        if desk.page is Page.FIRE and desk.draft.map.buildings:
            return f"Click {'a' if desk.draft.incident.building == NO_FIRE else 'another'} building for the incident."
        if desk.page is not Page.STREETS:
            return ""
        if desk.anchor and self._tool is not Tool.SELECT:
            return f"Now the {'other end' if self._tool is Tool.STREET else 'opposite corner'}. Esc cancels."
        if self._by_keys:
            return "Arrows move, faster with Ctrl. Enter clicks. Shift and an arrow moves the selection."
        return _PROMPTS[self._tool]

    def _composed(self, ui: Ui) -> Scene:
        draft, ref = self.desk.draft, self.desk.selected
        ground, emergency, shades = ground_of(draft), None, []
        if ground:
            emergency = Emergency(ground.building, draft.incident.type, ground.facing, 0.3 * draft.incident.working)
            shades.append(Shade(ground.block, Tone.DANGER, "Incident block"))
        if ref and (cells := map_edits.cells_at(draft, ref)):
            shades.append(Shade(cells, Tone.CAUTION))
        preview, tooltip = self._preview(draft)
        if preview:
            shades.append(Shade(preview, Tone.INFO))
        rigs = []
        for number, unit in enumerate(draft.units):
            (x, y), steps, chosen = unit.start, ground.steps if ground else {}, ref == Ref("units", number)
            way = min(STEPS, key=lambda step: steps.get((x + step[0], y + step[1]), math.inf))
            label = short_label(unit.name)
            rigs.append(
                Rig(unit.name, unit.kind, label, unit.start, heading_of(*way), clock(unit.arrives), selected=chosen)
            )
        banner = self._rect.inflate(-self._rect.w // 4, 0)
        covered = ((banner.x, banner.y, banner.w, ui.px(52)),)
        return Scene(emergency, tuple(rigs), tuple(shades), cursor=self.cursor, tooltip=tooltip, covered=covered)

    def _preview(self, draft: Draft) -> tuple[frozenset[Cell], Tooltip | None]:
        """What letting go here would make, and its size."""
        start, end, feet = self.desk.anchor, self.cursor, draft.map.cell_feet
        if start and end and self._tool is Tool.STREET:
            street = map_edits.street_between(draft.map, start, end)
            length = math.dist(*street.path) * feet
            blocks = f"{length / draft.map.block_feet:.1f} blocks"
            return frozenset(street.cells()), Tooltip(end, f"{length:,.0f} feet", blocks)
        if start and end and self._tool is not Tool.SELECT:
            rect = map_edits.rect_between(start, end)
            return frozenset(cells_of(rect)), Tooltip(end, f"{rect[2] * feet:,} by {rect[3] * feet:,} feet")
        if start and end and start != end and (ref := self._movable()):
            try:
                moved = map_edits.drag(draft, ref, start, end, self._reshaping)
            except BadInputError as error:
                return frozenset(), Tooltip(end, error.problems[0].cause)
            return map_edits.cells_at(moved, ref), None
        if end and self.desk.page is Page.FIRE and (ref := map_edits.thing_at(draft, end, ["buildings"])):
            return map_edits.cells_at(draft, ref), Tooltip(end, thing(draft, ref).name)
        return frozenset(), None
