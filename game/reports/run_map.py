"""A run's map on paper: the streets round the incident, where each rig ended up, and the numbered findings."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

import shapely

from game.content.maps import Rect, cells_of
from game.content.terms import STAGING, Cell
from game.reports import map_symbols as symbols
from game.reports.lettering import Lettering, Point, outline
from game.reports.paper import BLACK, LEFT, MUTED, WHITE, WIDTH, Box, Paper, Style
from game.reports.unit_labels import short_label
from game.scoring.findings import Finding
from game.simulation.record import Record, Rig, latest

_GROUND, _LOT, _BUILDING, _EDGE, _PLAYED = 240, 250, 212, 130, 60
_MARGIN_FEET, _LEAST_FEET = 170, 640
_MOST_ROUTES = 2  # More would be a tangle.
_NUMBERS_TO_A_PIN = 6


def draw_map(paper: Paper, record: Record, findings: Sequence[Finding], height: float) -> None:
    plan = _Plan(paper, record, findings, (LEFT, paper.y, WIDTH, height))
    plan.draw()
    paper.y += height + 3
    symbols.draw_key(paper, plan.key)
    paper.paragraph(f"{plan.town.name}, at the end of the drill. {plan.town.credit}", Style(7, gray=MUTED), gap=0)


def _place_of(record: Record, finding: Finding) -> Cell:
    tenure = latest(record.tenures, finding.at) if finding.unit == STAGING else None
    rig = tenure.rig if tenure else record.rig(finding.unit)
    return finding.cell or (rig.cell_at(finding.at) if rig else record.ground.frontage[-1])


class _Plan:
    def __init__(self, paper: Paper, record: Record, findings: Sequence[Finding], frame: Box) -> None:
        self.paper, self.record, self.town, self.frame = paper, record, record.ground.town, frame
        self.findings = [(finding, _place_of(record, finding)) for finding in findings]
        self.rigs = [(rig, rig.cell_at(record.now)) for rig in record.rigs.values() if rig.arrives <= record.now]
        played = [rig for rig, _ in self.rigs if rig.played]
        self.followed = played if len(played) <= _MOST_ROUTES else []
        faulted = {(finding.unit, cell) for finding, cell in self.findings}
        self.earlier = [
            (rig, cell)
            for rig, last in self.rigs
            for cell in dict.fromkeys(stop.cell for stop in rig.stops)
            if cell != last and (rig in self.followed or (rig.name, cell) in faulted)
        ]
        named = (("Staging area", record.areas), ("EMS staging", record.ems_areas))
        self.areas = {name: areas[-1].site for name, areas in named if areas}
        self.letters, self.key = Lettering(paper, frame), symbols.Key()
        self.scale, self.origin = self._crop()

    def draw(self) -> None:
        with self.paper.pdf.rect_clip(*self.frame), self.paper.pdf.local_context():
            self._ground()
            self._right_place()
            self._hydrants()
            self._incident()
            self._areas()
            self._rigs()
            self._compass_and_scale()
            self._labels()
        self.paper.box(self.frame, weight=0.8)

    def _crop(self) -> tuple[float, Point]:
        """Points to a cell, and where on the page the grid's corner falls."""
        cells = [
            *cells_of(self.record.ground.building.rect),
            *(cell for _, cell in (*self.findings, *self.earlier)),
            *(cell for rig, cell in self.rigs if rig.played or rig.stop_at(self.record.now)),
            *(cell for site in self.areas.values() for cell in site.cells),
        ]
        spans = [(min(axis), max(axis) + 1) for axis in zip(*cells, strict=True)]
        margins, least = 2 * _MARGIN_FEET / self.town.cell_feet, _LEAST_FEET / self.town.cell_feet
        rooms = self.frame[2:]
        scale = min(room / max(end - start + margins, least) for room, (start, end) in zip(rooms, spans, strict=True))

        def corner(axis: int) -> float:
            half, size = rooms[axis] / scale / 2, self.town.size[axis]
            middle = min(max(sum(spans[axis]) / 2, half), size - half) if size > 2 * half else size / 2
            return self.frame[axis] + (half - middle) * scale

        return scale, (corner(0), corner(1))

    def _point(self, cell: Point, inset: float = 0.5) -> Point:
        return self.origin[0] + (cell[0] + inset) * self.scale, self.origin[1] + (cell[1] + inset) * self.scale

    def _box(self, rect: Rect) -> Box:
        return *self._point(rect[:2], 0), rect[2] * self.scale, rect[3] * self.scale

    def _shows(self, rect: Rect) -> bool:
        return outline(self._box(rect)).intersects(outline(self.frame))

    def _ground(self) -> None:
        paper = self.paper
        paper.box(self._box((0, 0, *self.town.size)), None, _GROUND)
        for lot in self.town.lots:
            paper.box(self._box(lot.rect), _EDGE, _LOT)
        for building in self.town.buildings:
            if self._shows(building.rect):
                paper.box(self._box(building.rect), 175, _BUILDING, 0.3)
        with paper.pdf.local_context(stroke_cap_style="square", stroke_join_style="round"):
            for is_curb in (True, False):
                for street in self.town.streets:
                    curbs = (2.8 if street.main else 1) * is_curb
                    paper.ink(_EDGE if is_curb else WHITE, weight=street.width * self.scale + curbs)
                    paper.pdf.polyline([self._point(cell, street.width / 2) for cell in street.path])
        if grounds := self.record.ground.complex:
            self._fence(outline(self._box(grounds.rect)), 6, 0.5)

    def _fence(self, shape: shapely.Geometry, dash: float, weight: float) -> None:
        for part in shapely.get_parts(shape):
            symbols.dashed(self.paper, list(part.exterior.coords), dash, weight)

    def _right_place(self) -> None:
        """For the first fault that has one: those of several would lie on each other."""
        for number, (finding, _) in enumerate(self.findings, 1):
            cells = finding.right_cells() if finding.severity.scored else ()
            if shown := [cell for cell in sorted(cells) if self._shows((*cell, 1, 1))]:
                for cell in shown:
                    symbols.hatch(self.paper, self._box((*cell, 1, 1)))
                words = f"A right place, for finding {number}"
                self.key[words] = lambda at: symbols.hatch(self.paper, (at[0] - 4, at[1] - 4, 8, 8))
                return

    def _hydrants(self) -> None:
        for cell in (*self.town.hydrants, *self.town.assumed_hydrants):
            if self._shows((*cell, 1, 1)):
                assumed = cell in self.town.assumed_hydrants
                symbols.hydrant(self.paper, self._point(cell), assumed)
                self.letters.reserve(shapely.Point(self._point(cell)).buffer(2.6))
                if assumed:
                    self.key["Assumed hydrant"] = lambda at: symbols.hydrant(self.paper, at, assumed=True)
                else:
                    self.key["Hydrant"] = lambda at: symbols.hydrant(self.paper, at)

    def _incident(self) -> None:
        left, top, wide, high = box = self._box(self.record.ground.building.rect)
        burning = self.record.drill.incident.working_fire
        self.paper.box(box, BLACK, BLACK)
        symbols.incident(self.paper, (left + wide / 2, top + high / 2), min(wide, high, 30) * 0.42, burning)
        self.letters.reserve(outline(box))
        words = f"{'Fire' if burning else 'Incident'}: {self.record.ground.building.name}"
        words = self.paper.clipped(words, 200, symbols.NOTE)
        self.key = {words: lambda at: symbols.incident(self.paper, at, 5, burning, BLACK), **self.key}

    def _areas(self) -> None:
        for site in self.areas.values():
            self._fence(shapely.union_all([outline(self._box((*cell, 1, 1))).buffer(1) for cell in site.cells]), 4, 1.1)

    def _rigs(self) -> None:
        paper, now = self.paper, self.record.now
        for rig in self.followed:
            if len(way := rig.driven(now)) > 1:
                symbols.dashed(paper, [self._point(cell) for cell in way], 1, 1)
                self.key["Route"] = lambda at: symbols.dashed(paper, [(at[0] - 7, at[1]), (at[0] + 7, at[1])], 1, 1)
        for rig, cell in self.earlier:
            self._rig(rig, cell, None)
            self.key["Earlier stop"] = lambda at: symbols.rig(paper, at, 0, 12, None)
        for rig, cell in self.rigs:
            self._rig(rig, cell, _PLAYED if rig.played else WHITE)
            if rig.played:
                self.key["Trainee's unit"] = lambda at: symbols.rig(paper, at, 0, 12, _PLAYED)
            else:
                self.key["Other unit"] = lambda at: symbols.rig(paper, at, 0, 12, WHITE)

    def _rig(self, rig: Rig, cell: Cell, fill: int | None) -> None:
        way = rig.driven(self.record.now)
        steps = [(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(way[: way.index(cell) + 1 if cell in way else 0])]
        last = steps[-3:]  # The very last step may be a change of lane.
        across, down = max(last, key=last.count, default=(1, 0))
        angle = 90 if cell in self.record.ground.grid.lot_at else math.degrees(math.atan2(down, across))
        length = min(max(self.scale, 5), 18)
        self.letters.reserve(symbols.rig(self.paper, self._point(cell), angle, length, fill).buffer(0.5))

    def _compass_and_scale(self) -> None:
        left, top, wide, high = self.frame
        rigs = shapely.MultiPoint([self._point(cell) for _, cell in (*self.rigs, *self.findings)])
        busy = rigs | outline(self._box(self.record.ground.building.rect))
        corners = [(left + wide - 21, top + 21), (left + 21, top + 21)]
        rose = max(corners, key=lambda corner: min(busy.distance(shapely.Point(corner)), 40))
        symbols.north_arrow(self.paper, rose, self.town.north)
        self.letters.reserve(shapely.Point(rose).buffer(16))
        lefts = (left + 5, left + wide - 140)
        start = max(lefts, key=lambda x: min(busy.distance(outline((x, top + high - 19, 135, 14))), 10))
        bar = symbols.scale_bar(self.paper, start, top + high - 5, self.scale / self.town.cell_feet)
        self.letters.reserve(outline(bar))

    def _labels(self) -> None:
        for rig, cell in sorted(self.rigs, key=lambda pair: not pair[0].played):
            if self._shows((*cell, 1, 1)):
                self.letters.tag(self._point(cell), short_label(rig.name), Style(6.5, rig.played))
        self._pins()
        for rig, cell in self.earlier:
            self.letters.tag(self._point(cell), f"{short_label(rig.name)} earlier", Style(6.5, gray=MUTED))
        for name, site in self.areas.items():
            words = self.paper.clipped(f"{name}: {site.name}", 170, Style(7, True))
            self.letters.tag(self._point(min(site.cells, key=lambda cell: cell[::-1]), 0), words, Style(7, True))
        streets: dict[str, list[list[Point]]] = defaultdict(list)
        for street in self.town.streets:
            streets[street.name].append([self._point(cell, street.width / 2) for cell in street.path])
        for name in sorted(streets, key=lambda name: name != self.record.ground.building.fronts):
            self.letters.street(name, streets[name])
        for lot in self.town.lots:
            self.letters.inside(self._box(lot.rect), lot.name, Style(6, gray=MUTED))
        self.letters.finish()

    def _pins(self) -> None:
        numbers: dict[Cell, list[int]] = defaultdict(list)
        for number, (_, cell) in enumerate(self.findings, 1):
            numbers[cell].append(number)
            self.key["Finding"] = lambda at: symbols.pin(self.paper, at, "1")
        for cell, here in numbers.items():
            stretches = _stretches(here)
            for start in range(0, len(stretches), _NUMBERS_TO_A_PIN):
                text = ", ".join(stretches[start : start + _NUMBERS_TO_A_PIN])
                self.letters.tag(self._point(cell), text, symbols.PIN, BLACK, pin=True)


def _stretches(numbers: Iterable[int]) -> list[str]:
    """1, 2, 3 and 7 as "1–3" and "7"."""
    runs: dict[int, list[int]] = defaultdict(list)
    for index, number in enumerate(numbers):
        runs[number - index].append(number)
    return [f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs.values()]
