"""Where a cell is, as a crew would say it: a direction from the fire, a street and cross street, a distance."""

import math
from collections.abc import Iterator
from functools import cached_property

from game.content.maps import cells_of
from game.content.terms import COMPASS, Cell
from game.streets.fireground import Fireground
from game.streets.grid import Grid

TOLERANCE = 67.5  # Degrees either side of the true bearing.
Point = tuple[float, float]


def bearing(origin: Point, cell: Cell, north: float) -> float:
    return (math.degrees(math.atan2(cell[0] - origin[0], origin[1] - cell[1])) - north) % 360


def _points_within(degrees: float) -> set[str]:
    return {point for n, point in enumerate(COMPASS) if abs((n * 45 - degrees + 180) % 360 - 180) <= TOLERANCE + 1e-6}


def _front(ground: Fireground) -> Point:
    columns, rows = zip(*ground.front, strict=True)
    return sum(columns) / len(columns), sum(rows) / len(rows)


def direction_of(ground: Fireground, cell: Cell) -> str:
    return COMPASS[round(bearing(_front(ground), cell, ground.town.north) / 45) % 8]


def right_directions(ground: Fireground, cell: Cell) -> set[str]:
    """The front may be taken as the curb or as the wall, so both count."""
    curb = _front(ground)
    setback = ground.feet_from(ground.front[0]) / ground.town.cell_feet
    wall = (curb[0] - ground.facing[0] * setback, curb[1] - ground.facing[1] * setback)
    return {point for origin in (curb, wall) for point in _points_within(bearing(origin, cell, ground.town.north))}


def directions_from_street(grid: Grid, street: str, cell: Cell) -> set[str]:
    """The right ways to finish "… of Third Avenue"."""
    cells = [each for named in grid.town.streets if named.name == street for each in named.cells()]
    nearest = min(cells, key=lambda each: (math.dist(each, cell), each), default=cell)
    return set(COMPASS) if nearest == cell else _points_within(bearing(nearest, cell, grid.town.north))


class Location:
    """Its streets are searched for only when they are wanted."""

    def __init__(self, grid: Grid, cell: Cell) -> None:
        self._grid, self._cell, self._lot = grid, cell, grid.lot_at.get(cell)
        self.lot = self._lot.name if self._lot else None

    def __str__(self) -> str:
        if self.lot or not self.streets:
            return f"at {self.lot}"
        if len(self.streets) > 1:
            return f"at {self.streets[0]} and {self.streets[1]}"
        return f"on {self.streets[0]}" + (f" near {cross}" if (cross := next(self._crossings(), None)) else "")

    @cached_property
    def streets(self) -> tuple[str, ...]:
        """The one that it is on, or those that its lot opens onto."""
        return tuple(dict.fromkeys(name for start in self._curb for name in self._grid.street_names(start)))

    @cached_property
    def cross_streets(self) -> tuple[str, ...]:
        """At the ends of that block, nearest first."""
        return tuple(dict.fromkeys(self._crossings()))

    @cached_property
    def _curb(self) -> list[Cell]:
        if self._lot is None:
            return [self._cell]
        rim = {near for each in cells_of(self._lot.rect) for near in self._grid.beside.get(each, ())}
        return sorted(rim & self._grid.streets_at.keys(), key=lambda near: (math.dist(near, self._cell), near))

    def _crossings(self) -> Iterator[str]:
        grid, own = self._grid, set(self.streets)
        seen, queue = set(self._curb), list(self._curb)
        for here in queue:
            for near in [each for each in grid.beside[here] if each not in seen]:
                seen.add(near)
                names = grid.street_names(near)
                if near in grid.intersections:
                    names += (name for other in grid.beside[near] for name in grid.street_names(other))
                elif not own.isdisjoint(names):
                    queue.append(near)
                yield from (name for name in names if name not in own)


def nearest_hydrant(grid: Grid, cell: Cell) -> Cell | None:
    return min(grid.hydrants, key=lambda hydrant: math.dist(hydrant, cell), default=None)


def feet_to_hydrant(grid: Grid, cell: Cell) -> float:
    hydrant = nearest_hydrant(grid, cell)
    return math.inf if hydrant is None else math.dist(hydrant, cell) * grid.town.cell_feet


def hydrant_ahead(ground: Fireground, cell: Cell, within_feet: int) -> bool:
    """Whether an engine here is at a hydrant, or will drive close by one on its way in."""
    grid = ground.grid
    if feet_to_hydrant(grid, cell) <= within_feet:
        return True
    beside_the_way = 100 / grid.town.cell_feet
    way_in, queue = {cell}, [cell]
    for here in queue:
        closer = {near for near in grid.beside[here] if ground.steps.get(near, 0) < ground.steps.get(here, 0)} - way_in
        way_in |= closer
        queue.extend(closer)
    near = [each for each in grid.hydrants if math.dist(each, cell) <= ground.steps.get(cell, 0) + beside_the_way]
    return any(math.dist(hydrant, here) <= beside_the_way for hydrant in near for here in way_in)


def distance_out(ground: Fireground, cell: Cell, in_feet: bool = False) -> str:
    """ "90 feet from the building", or further off, "about 2 blocks out"."""
    feet = ground.feet_out(cell)
    if in_feet and math.isfinite(feet):
        return f"{feet:,.0f} feet out by road"
    if feet < 0.7 * ground.town.block_feet or math.isinf(feet) or cell in ground.scene:
        return f"{round(ground.feet_from(cell), -1):.0f} feet from the building"
    blocks = round(2 * feet / ground.town.block_feet) / 2
    return "about a block out" if blocks <= 1 else f"about {blocks:g} blocks out"
