"""Routes round parked rigs, and the ways that rigs can close."""

import math
from collections.abc import Collection, Container, Mapping, Sequence, Set
from heapq import heappop, heappush
from itertools import takewhile

from game.content.terms import Cell
from game.streets.grid import STEPS, Grid

_STEP = 1000  # Dwarfs the small costs that choose between routes of equal length.


def route(grid: Grid, start: Cell, goal: Cell, parked: Collection[Cell] = (), via: Sequence[Cell] = ()) -> list[Cell]:
    """The cells driven, from `start` on. It ends short if the goal is taken or the way is closed."""
    cells, parked = [start], frozenset(parked)
    for stop in (*via, goal):
        leg = _shortest(grid, cells[-1], stop, parked)
        if leg is None:
            unhindered = _shortest(grid, cells[-1], stop, frozenset()) or [cells[-1]]
            return cells + list(takewhile(lambda cell: cell not in parked, unhindered[1:]))
        cells += leg[1:]
        while len(cells) > 1 and cells[-1] in parked:
            cells.pop()
    return cells


def _shortest(grid: Grid, start: Cell, goal: Cell, parked: Set[Cell]) -> list[Cell] | None:
    """A* that keeps to the right, and out of lots, where that costs no distance."""
    ahead = grid.steps_from(start)
    if goal not in ahead:
        return None
    # Searching back from the goal lets every route from one start share its table of distances.
    cost, onward = {goal: 0}, {goal: goal}
    frontier, streets, lots = [(0, 0, goal)], grid.streets_at, grid.lot_at
    while frontier:
        x, y = cell = heappop(frontier)[2]
        if cell == start:
            cells = [start]
            while cells[-1] != goal:
                cells.append(onward[cells[-1]])
            return cells
        least = cost[cell] + _STEP + 2 * (cell in lots)
        for near in _ways_on(grid, cell, parked, start):
            if least < (known := cost.get(near, math.inf)):
                dx, dy = x - near[0], y - near[1]
                total = least + _STEP * bool(dx and dy) + ((x - dy, y + dx) in streets)
                if total < known:
                    cost[near], onward[near] = total, cell
                    heappush(frontier, (total + _STEP * ahead[near], ahead[near], near))
    return None


def _ways_on(grid: Grid, cell: Cell, parked: Set[Cell], own: Cell | None = None) -> Sequence[Cell]:
    """The free cells that are one move away. A rig's `own` cell is free to it."""
    beside = grid.beside[cell]
    if parked.isdisjoint(beside):
        return beside
    free = [near for near in beside if near == own or near not in parked]
    return [*free, *grid.lane_changes(cell, parked)] if len(free) < len(beside) - 1 else free


def can_reach(grid: Grid, start: Cell, steps_to_goal: Mapping[Cell, int], parked: Set[Cell]) -> bool:
    """The goal is given by its distances with no rig in the way, such as `steps_from`, which steer the search."""
    seen, frontier = {start}, [(steps_to_goal[start], start)] if start in steps_to_goal else []
    while frontier:
        left, cell = heappop(frontier)
        if left == 0:
            return True
        for near in _ways_on(grid, cell, parked):
            if near not in seen:
                seen.add(near)
                heappush(frontier, (steps_to_goal[near], near))
    return False


def closes_street(grid: Grid, cell: Cell, parked: Container[Cell]) -> bool:
    """Whether a rig here, with those abreast of it, fills a street from curb to curb. One may fill an alley."""
    street = grid.street_at(cell)
    if street is None or street.width == 1:
        return False
    for dx, dy in STEPS[:2]:
        across = [cell]
        for way in (1, -1):
            near = (cell[0] + way * dx, cell[1] + way * dy)
            while street in grid.streets_at.get(near, ()) and len(across) <= street.width:
                across.append(near)
                near = (near[0] + way * dx, near[1] + way * dy)
        if len(across) <= street.width and all(near in parked for near in across[1:]):
            return True
    return False


def boxed_in(grid: Grid, parked: Collection[Cell]) -> list[Cell]:
    """Those of these rigs that stand in a lot and can't reach a street until another moves."""
    taken = frozenset(parked)
    return [cell for cell in parked if cell in grid.lot_at and not can_reach(grid, cell, grid.steps_to_street, taken)]
