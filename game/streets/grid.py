"""The drivable grid of a map: which street a cell is on, where streets meet, and how to get there."""

from collections.abc import Collection, Container, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import combinations

from game.content.maps import Lot, Street, TownMap, cells_of, drivable_cells
from game.content.terms import Cell

FEET_PER_SECOND = 30
STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_REMEMBERED_STEPS = 60_000  # In all of one grid's tables of distances: about 3 MB.


class Grid:
    def __init__(self, town: TownMap) -> None:
        self.town = town
        self.cells = drivable_cells(town)
        self.hydrants = (*town.hydrants, *town.assumed_hydrants)
        self.streets_at: dict[Cell, tuple[Street, ...]] = {}
        for street in town.streets:
            for cell in street.cells() & self.cells:
                self.streets_at[cell] = (*self.streets_at.get(cell, ()), street)
        self.lot_at: dict[Cell, Lot] = {
            cell: lot
            for lot in town.lots
            for cell in cells_of(lot.rect)
            if cell in self.cells and cell not in self.streets_at
        }
        self.beside: dict[Cell, tuple[Cell, ...]] = {
            (x, y): tuple(filter(self.cells.__contains__, ((x + 1, y), (x, y + 1), (x - 1, y), (x, y - 1))))
            for x, y in self.cells
        }
        self.intersections = frozenset(self._intersections())
        self.edge = frozenset(
            (x, y) for x, y in self.streets_at if x in (0, town.size[0] - 1) or y in (0, town.size[1] - 1)
        )
        self.steps_from = lru_cache(maxsize=max(8, _REMEMBERED_STEPS // (len(self.cells) + 1)))(self._steps_from)

    @cached_property
    def alleys(self) -> frozenset[Cell]:
        """With their mouths."""
        return frozenset(cell for street in self.town.streets if street.width == 1 for cell in street.cells())

    @cached_property
    def steps_to_street(self) -> dict[Cell, int]:
        """From each cell of a lot that has a way out."""
        curbs = {near for cell in self.lot_at for near in self.beside[cell] if near in self.streets_at}
        return self.spread(curbs, closed=self.streets_at)

    def _intersections(self) -> Iterator[Cell]:
        """Where full streets overlap, or one ends against another's side. A driveway or an alley makes none."""
        for cell, streets in self.streets_at.items():
            if len(streets) > 1 and len({street.name for street in streets if street.width > 1}) > 1:
                yield cell
        for street in self.town.streets:
            course = street.course()
            if street.width > 1 and len(course) > 1:
                for end, before in ((course[0], course[1]), (course[-1], course[-2])):
                    yield from self._met_head_on(street, end, (end[0] - before[0], end[1] - before[1]))

    def _met_head_on(self, street: Street, end: Cell, heading: Cell) -> Iterator[Cell]:
        for x, y in cells_of((*end, street.width, street.width)):
            ahead = self.streets_at.get((x + heading[0], y + heading[1]), ())
            for other in ahead:
                if other.name != street.name and other.width > 1:
                    across = ((x + heading[0] * n, y + heading[1] * n) for n in range(1, other.width + 1))
                    beyond = (x + heading[0] * (other.width + 1), y + heading[1] * (other.width + 1))
                    if other not in self.streets_at.get(beyond, ()):
                        yield from (cell for cell in across if other in self.streets_at.get(cell, ()))

    def street_at(self, cell: Cell) -> Street | None:
        """The widest street at a cell."""
        return max(self.streets_at.get(cell, ()), key=lambda street: street.width, default=None)

    def street_names(self, cell: Cell) -> list[str]:
        return list(dict.fromkeys(street.name for street in self.streets_at.get(cell, ())))

    def _steps_from(self, *starts: Cell) -> dict[Cell, int]:
        return self.spread(starts)

    def spread(self, starts: Iterable[Cell], closed: Container[Cell] = (), limit: float = 1e9) -> dict[Cell, int]:
        """Steps from the nearest start to every cell that can be reached, nearest first."""
        steps = dict.fromkeys(starts, 0)
        beside, ring, out = self.beside, list(steps), 0
        while ring and out < limit:
            inner, ring, out = ring, [], out + 1
            for cell in inner:
                for near in beside[cell]:
                    if near not in steps and near not in closed:
                        steps[near] = out
                        ring.append(near)
        return steps

    def patches(self, cells: Collection[Cell]) -> list[set[Cell]]:
        """These cells, in groups that touch."""
        left, patches = set(cells), []
        for seed in sorted(cells):
            if seed in left:
                left.remove(seed)
                patch, queue = {seed}, [seed]
                while queue:
                    found = left.intersection(self.beside[queue.pop()])
                    left -= found
                    patch |= found
                    queue.extend(found)
                patches.append(patch)
        return patches

    def crossing(self, first: str, second: str) -> list[Cell]:
        """The intersection of two streets, or nothing if they don't meet."""
        return sorted(
            cell
            for cell in self.intersections
            if {first, second} <= {name for near in (cell, *self.beside[cell]) for name in self.street_names(near)}
        )

    def lane_changes(self, cell: Cell, parked: Container[Cell]) -> Iterator[Cell]:
        """Cells reached by slipping between two rigs that are staggered across a street, and not abreast."""
        x, y = cell
        for one, other in combinations([near for near in self.beside[cell] if near in parked], 2):
            corner = (one[0] + other[0] - x, one[1] + other[1] - y)
            if corner != cell and corner not in parked and all(c in self.streets_at for c in (cell, corner)):
                yield corner


@lru_cache(maxsize=8)
def grid_of(town: TownMap) -> Grid:
    return Grid(town)
