"""Places that can be named on the radio for rigs to gather at: a lot, a corner, or a stretch of street."""

from collections.abc import Sequence
from dataclasses import dataclass

from game.content.maps import Lot, cells_of
from game.content.terms import Cell
from game.streets.fireground import Fireground
from game.streets.grid import Grid

_AT_THE_GATE = 3  # Steps from a lot within which a rig has still come to it.


@dataclass(frozen=True, slots=True)
class Site:
    name: str
    cells: frozenset[Cell]
    heart: frozenset[Cell]  # What its distance is measured from.
    around: frozenset[Cell]  # Its cells, and the curb outside.


def lot_site(grid: Grid, lot: Lot) -> Site:
    cells = grid.cells.intersection(cells_of(lot.rect))
    return Site(lot.name, cells, cells, frozenset(grid.spread(sorted(cells), limit=_AT_THE_GATE)))


def site_called(ground: Fireground, places: Sequence[str], streets: Sequence[str]) -> Site | None:
    grid = ground.grid
    if lot := next(filter(None, map(ground.town.lot, places)), None):
        site = lot_site(grid, lot)
        return site if site.cells else None
    for index, first in enumerate(streets):
        for second in streets[index + 1 :]:
            if corner := grid.crossing(first, second):
                return _curbs(ground, f"{first} and {second}", corner)
    if len(streets) == 1:
        cells = [cell for cell in ground.steps if streets[0] in grid.street_names(cell)]
        if cells:
            middle = min(cells, key=lambda cell: abs(ground.steps[cell] - 2 * ground.block_steps))
            return _curbs(ground, streets[0], [middle])
    return None


def _curbs(ground: Fireground, name: str, heart: list[Cell]) -> Site:
    """The streets for half a block round, and the whole of each lot that opens onto them."""
    grid = ground.grid
    reach = frozenset(grid.spread(heart, limit=ground.block_steps / 2))
    lots = {grid.lot_at[cell] for cell in reach if cell in grid.lot_at}
    around = reach.union(*(lot_site(grid, lot).cells for lot in lots))
    cells = around - grid.intersections - ground.scene
    return Site(name, cells or around, frozenset(heart), cells or around)


def feet_to_site(ground: Fireground, site: Site) -> float:
    """The drive from the nearest lane at the building's front."""
    return min(map(ground.feet_out, site.heart)) + ground.town.cell_feet
