"""Rigs on the move: setting off, steering round those that park, and stopping."""

from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate, pairwise

from game.content.terms import Cell
from game.simulation.agenda import Agenda
from game.simulation.record import NEVER, Leg, Record, Rig, Stop
from game.streets.grid import FEET_PER_SECOND
from game.streets.routes import route


class Traffic:
    def __init__(self, record: Record, agenda: Agenda, on_parked: Callable[[Rig, Stop], None]) -> None:
        self.record, self.agenda, self.on_parked = record, agenda, on_parked
        self.parked: dict[Cell, Rig] = {}
        self.moving: dict[str, Rig] = {}

    def preview(self, rig: Rig, goal: Cell, via: tuple[Cell, ...] = ()) -> list[Cell]:
        """The route that a move would take now."""
        others = {cell for cell, other in self.parked.items() if other is not rig}
        return route(self.record.ground.grid, rig.cell_at(self.record.now), goal, others, via)

    def drive(self, rig: Rig, goal: Cell, via: tuple[Cell, ...] = (), set_off: float | None = None) -> None:
        now, grid = self.record.now, self.record.ground.grid
        start, starts_at = rig.cell_at(now), now
        if rig.name in self.moving:
            start, starts_at = self._cut_short(rig.legs[-1])
        elif rig.stops and rig.stops[-1].left == NEVER:
            rig.stops[-1].left = now
            self.parked.pop(rig.stops[-1].cell, None)
        cells = route(grid, start, goal, self.parked, via)
        if not (rig.played or rig.assigned_at(now)):
            cells = self._clear_of_the_scene(rig, cells)
        pace = grid.town.cell_feet / FEET_PER_SECOND
        steps = (abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in pairwise(cells))
        times = [starts_at + pace * gone for gone in accumulate(steps, initial=0)]
        leg = Leg(now, cells, times, goal, via, now if set_off is None else set_off)
        rig.legs.append(leg)
        self.moving[rig.name] = rig
        self.agenda.add(times[-1], lambda: self._arrive(rig, leg))

    def _clear_of_the_scene(self, rig: Rig, direct: list[Cell]) -> list[Cell]:
        """A crew that is going somewhere to wait drives round the scene, if that adds no more than a block."""
        ground, start, goal = self.record.ground, direct[0], direct[-1]
        if ground.scene.isdisjoint(direct) or start in ground.scene or goal in ground.scene:
            return direct
        around = route(ground.grid, start, goal, ground.scene.union(self.parked))
        extra = 0 if rig.unit.parks else ground.block_steps  # A drill that scripts a rig counts on its timing.
        return around if around[-1] == goal and len(around) <= len(direct) + extra else direct

    def _cut_short(self, leg: Leg) -> tuple[Cell, float]:
        """End a leg at the next cell that the rig reaches."""
        last = min(bisect_left(leg.times, self.record.now), len(leg.cells) - 1)
        if last and leg.cells[last] in self.parked:
            last -= 1
        del leg.cells[last + 1 :], leg.times[last + 1 :]
        return leg.cells[-1], max(leg.times[-1], self.record.now)

    def _arrive(self, rig: Rig, leg: Leg) -> None:
        if rig.legs[-1] is not leg:
            return
        now, cell = self.record.now, leg.cells[-1]
        if cell in self.parked:  # Two reached it together, or it appeared on top of another.
            free = [each for each in reversed(rig.driven(now)) if each not in self.parked]
            cell = next(iter(free or (c for c in self.record.ground.grid.spread([cell]) if c not in self.parked)), cell)
            leg.cells.append(cell)
            leg.times.append(now)
        stop = Stop(now, cell, leg.goal, leg.set_off, frozenset(self.parked))
        rig.stops.append(stop)
        self.parked[cell] = rig
        del self.moving[rig.name]
        for other in list(self.moving.values()):
            ahead = other.legs[-1]
            rest = ahead.cells[bisect_left(ahead.times, now) :]
            if cell in rest:
                self.drive(other, ahead.goal, tuple(each for each in ahead.via if each in rest), ahead.set_off)
        self.on_parked(rig, stop)
