"""What play adds to the map: the route ahead, the game's measures, and words on the air."""

import math
from dataclasses import replace
from itertools import pairwise

from game.content.rules import Check, Posture
from game.content.terms import STAGING, Cell, Kind, capitalized
from game.scoring.places import distance_of
from game.simulation.postures import Bound, waits_inside
from game.simulation.record import Record, Rig
from game.simulation.sog import Sog
from game.simulation.spots import Spot
from game.streets.bearings import Location, direction_of, distance_out, feet_to_hydrant, hydrant_ahead
from game.streets.grid import FEET_PER_SECOND
from game.streets.sites import lot_site
from game.ui import mapview
from game.ui.mapview import Bubble, Scene, Shade, Tone, Tooltip, heading_of
from game.ui.play.choices import named_at
from game.ui.play.desk import Desk
from game.ui.play.seats import ordered_to
from game.ui.play.statuses import known_manager
from game.ui.tabletop import place_of, scene_at

_BUBBLE_SECONDS = 6


class Overlays:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._play = desk, desk.play
        self.shows_measures = desk.play.practice
        ground = desk.play.record.ground
        self._on_scene = Shade(ground.committed, Tone.DANGER, "On scene")
        self._far_enough: dict[str, list[Shade]] = {}  # By unit.
        self._trucks_place = Shade(frozenset(ground.front), Tone.CAUTION, "Truck's place")
        self._lots = [Shade(lot_site(ground.grid, lot).cells, Tone.CAUTION, lot.name) for lot in ground.town.lots]
        self._previewed: tuple[object, Scene] = (None, Scene())

    def scene(self, cell: Cell | None) -> Scene:
        """`cell` is under the pointer or the keyboard's cursor."""
        play = self._play
        scene, preview = scene_at(play.record, play.now, captions=play.practice), self._preview(cell)
        return replace(
            scene,
            rigs=(*map(self._marked, scene.rigs), *preview.rigs),
            shades=(*self._measures(), *scene.shades, *preview.shades, *self._marks()),
            route=preview.route or scene.route,
            cursor=cell if preview.tooltip else None,
            tooltip=preview.tooltip,
            bubbles=self._bubbles(),
        )

    def _marked(self, rig: mapview.Rig) -> mapview.Rig:
        play = self._play
        if rig.note == STAGING and known_manager(play.record) is None:
            rig = replace(rig, note="")
        selected, waiting = rig.id in (play.seat, self._desk.target), play.needs_placing(rig.id)
        return replace(rig, selected=selected, waiting=waiting) if selected or waiting else rig

    def _measures(self) -> list[Shade]:
        if not self.shows_measures:
            return []
        rigs = self._play.record.rigs.values()
        truck_to_come = any(rig.kind is Kind.TRUCK and not rig.stops for rig in rigs)
        mover = None if self._desk.target else self._desk.mover
        if mover and mover.name not in self._far_enough:
            self._far_enough[mover.name] = staging_distance(self._play.simulation.sog, mover, self._play.now)
        distance = self._far_enough[mover.name] if mover else []
        return [self._on_scene, *distance, *[self._trucks_place] * truck_to_come]

    def _marks(self) -> list[Shade]:
        desk, rig = self._desk, self._play.record.rigs.get(self._play.seat)
        marks = [Shade(frozenset({cell}), Tone.CAUTION, f"Via {n}") for n, cell in enumerate(desk.via, 1)]
        if rig and self._play.needs_placing(rig.name) and (cell := ordered_to(self._play.record, rig)):
            marks.append(Shade(frozenset({cell}), Tone.GOOD, "Ordered here"))
        if desk.building and desk.building.slot in ("site", "station") and desk.tray:
            marks += [shade for shade in self._lots if capitalized(shade.caption) in desk.tray.answers]
        if desk.hint and desk.hint.advice and desk.hint.advice.move:
            marks.append(Shade(frozenset({desk.hint.advice.move}), Tone.GOOD, "Hint: park here"))
        return marks

    def _bubbles(self) -> tuple[Bubble, ...]:
        record = self._play.record
        return tuple(
            Bubble(place_of(record, rig, record.now)[0], call.text)
            for call in self._desk.journal.heard[-2:]
            if record.now - call.at < _BUBBLE_SECONDS
            and (rig := record.rigs.get(call.speaker))
            and rig.arrives <= record.now
        )

    def _preview(self, cell: Cell | None) -> Scene:
        desk, play = self._desk, self._play
        mover, record = desk.mover, play.record
        if cell is None or not (mover or desk.picking or desk.wants_a_place):
            return Scene()
        start, slot = mover and mover.cell_at(play.now), desk.building and desk.building.slot
        key = (cell, mover, start, tuple(desk.via), slot, play.revision, int(play.now))
        if key != self._previewed[0]:
            if cell not in record.ground.grid.cells:
                scene = Scene(tooltip=Tooltip(cell, "Not a street or a lot"))
            elif mover:
                scene = self._drive(mover, cell)
            else:
                scene = _place(record, slot or "site", cell)
            self._previewed = key, scene
        return self._previewed[1]

    def _drive(self, rig: Rig, cell: Cell) -> Scene:
        record = self._play.record
        cells = self._play.simulation.route(rig.name, cell, tuple(self._desk.via))
        feet = sum(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in pairwise(cells)) * record.drill.map.cell_feet
        (x, y), (end_x, end_y) = cells[max(0, len(cells) - 2)], cells[-1]
        ghost = mapview.Rig(rig.name, rig.kind, "", cells[-1], heading_of(end_x - x, end_y - y), ghost=True)
        title, notes = _described(self._play.simulation.sog, rig, cell, self._play.practice)
        if cells[-1] != cell:
            notes.append("It would stop short")
        line = " · ".join((*notes, f"{feet:,} ft drive", f"{feet / FEET_PER_SECOND:.0f} s"))
        return Scene(rigs=(ghost,), route=tuple(cells), tooltip=Tooltip(cell, title, line))


def staging_distance(sog: Sog, rig: Rig, at: float) -> list[Shade]:
    """Where the guideline's distance lets this unit stage, if it gives one."""
    rule, ground = sog.rule(Check.DISTANCE, rig, at, Posture.LEVEL_ONE), sog.record.ground
    if rule is None:
        return []
    spot = Spot(sog, rig, Bound(Posture.LEVEL_ONE, rule), rig.unit.start, at, frozenset(), at)
    outside = (cell for cell in ground.steps if cell not in ground.committed or waits_inside(sog, rig, cell, at))
    cells = frozenset(cell for cell in outside if spot.moved_to(cell).passes(rule))
    return [Shade(cells, Tone.INFO, capitalized(distance_of(rule).replace("about 1 block", "about a block")))]


def _place(record: Record, slot: str, cell: Cell) -> Scene:
    """A place that is about to be named."""
    ground, title = record.ground, named_at(record, slot, cell) or ""
    lot = record.drill.map.lot(title)
    shades = (Shade(lot_site(ground.grid, lot).cells, Tone.CAUTION),) if lot else ()
    feet = ground.feet_out(cell)
    line = f"{feet:,.0f} ft drive from the building" if math.isfinite(feet) else "No street leads there"
    return Scene(shades=shades, tooltip=Tooltip(cell, title, line))


def _described(sog: Sog, rig: Rig, cell: Cell, practice: bool) -> tuple[str, list[str]]:
    """An exam gives only what street signs would."""
    record, ground = sog.record, sog.record.ground
    if not practice:
        return capitalized(str(Location(ground.grid, cell))), []
    rule = sog.rule(Check.DISTANCE, rig, record.now, Posture.LEVEL_ONE)
    in_feet = rule is not None and "feet" in distance_of(rule)
    title = f"{direction_of(ground, cell).title()} · {distance_out(ground, cell, in_feet)}"
    if rig.kind is not Kind.ENGINE or cell in ground.committed or record.in_area(cell, record.now):
        return title, []
    if sog.rule(Check.AT_HYDRANT, rig, record.now, Posture.LEVEL_ONE) and math.isfinite(
        feet := feet_to_hydrant(ground.grid, cell)
    ):
        return title, [f"Hydrant {round(feet, -1):,.0f} ft away"]
    ahead = hydrant_ahead(ground, cell, record.agency.measures.hydrant_feet)
    return title, ["Hydrant still ahead" if ahead else "No hydrant ahead"]
