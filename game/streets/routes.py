"""Routes round parked rigs, and the ways that rigs can close."""

from collections.abc import Collection, Container, Sequence
from heapq import heappop, heappush
from itertools import takewhile

from game.content.terms import Cell
from game.streets.grid import STEPS, Grid

_STEP = 1000  # Dwarfs the small costs that choose between routes of equal length.


def route(grid: Grid, start: Cell, goal: Cell, parked: Container[Cell] = (), via: Sequence[Cell] = ()) -> list[Cell]:
    """The cells driven, from `start` on. It ends short if the goal is taken or the way is closed."""
    cells = [start]
    for stop in (*via, goal):
        leg = _shortest(grid, cells[-1], stop, parked)
        if leg is None:
            unhindered = _shortest(grid, cells[-1], stop, ()) or [cells[-1]]
            return cells + list(takewhile(lambda cell: cell not in parked, unhindered[1:]))
        cells += leg[1:]
        while len(cells) > 1 and cells[-1] in parked:
            cells.pop()
    return cells


def _shortest(grid: Grid, start: Cell, goal: Cell, parked: Container[Cell]) -> list[Cell] | None:
    """A* that keeps to the right, and out of lots, where that costs no distance."""
    ahead = grid.steps_from(start)
    if goal not in ahead:
        return None
    # Searching back from the goal lets every route from one start share its table of distances.
    cost, onward = {goal: 0}, {goal: goal}
    frontier = [(0, 0, goal)]
    while frontier:
        cell = heappop(frontier)[2]
        if cell == start:
            cells = [start]
            while cells[-1] != goal:
                cells.append(onward[cells[-1]])
            return cells
        nears = [near for near in grid.beside[cell] if near == start or near not in parked]
        if len(nears) < len(grid.beside[cell]) - 1:
            nears += grid.lane_changes(cell, parked)
        for near in nears:
            dx, dy = cell[0] - near[0], cell[1] - near[1]
            untidy = ((cell[0] - dy, cell[1] + dx) in grid.streets_at) + 2 * (cell in grid.lot_at)
            total = cost[cell] + _STEP * (abs(dx) + abs(dy)) + untidy
            if total < cost.get(near, total + 1):
                cost[near], onward[near] = total, cell
                heappush(frontier, (total + _STEP * ahead[near], ahead[near], near))
    return None


def can_reach(grid: Grid, start: Cell, goals: Container[Cell], parked: Container[Cell]) -> bool:
    seen, queue = {start}, [start]
    for cell in queue:
        if cell in goals:
            return True
        for near in (*grid.beside[cell], *grid.lane_changes(cell, parked)):
            if near not in seen and near not in parked:
                seen.add(near)
                queue.append(near)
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
    return [cell for cell in parked if cell in grid.lot_at and not can_reach(grid, cell, grid.streets_at, parked)]
