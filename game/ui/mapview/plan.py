"""Everything that stands still on a map, sorted by neighborhood so that a tile can find its share."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import product
from random import Random
from typing import Generic, NamedTuple, TypeVar

from game.content.maps import Building, TownMap, cells_of
from game.content.terms import Cell
from game.ui.mapview.pen import Box, inset
from game.ui.mapview.roads import Roads
from game.ui.mapview.scene import Point

CHUNK = 8  # Cells to a neighborhood's side.
PLOT = 4  # Cells to a field's side.
LONGEST_DRIVEWAY = 4
GROVES = {"town": 5, "city": 4, "country": 2}  # To a neighborhood.
Thing = TypeVar("Thing")


class Tree(NamedTuple):
    x: float
    y: float
    radius: float
    shade: int


class Site(NamedTuple):
    """A building, the way it faces, and the walk or driveway that leads to the pavement."""

    building: Building
    facing: Cell
    driveway: Box | None


def chunks(box: Box) -> Iterable[Cell]:
    left, top, width, height = box
    columns = range(int(left // CHUNK), int((left + width) // CHUNK) + 1)
    return product(columns, range(int(top // CHUNK), int((top + height) // CHUNK) + 1))


def _spanning(start: Point, end: Point, margin: float) -> Box:
    box = min(start[0], end[0]), min(start[1], end[1]), abs(start[0] - end[0]), abs(start[1] - end[1])
    return inset(box, -margin)


def _paving(town: TownMap) -> object:
    return town.size, town.streets, town.lots


class Index(Generic[Thing]):
    def __init__(self, things: Iterable[Thing], reach: Callable[[Thing], Box]) -> None:
        self._things = list(things)
        self._by_chunk: dict[Cell, list[int]] = defaultdict(list)
        for number, thing in enumerate(self._things):
            for chunk in chunks(reach(thing)):
                self._by_chunk[chunk].append(number)

    def near(self, box: Box) -> list[Thing]:
        """Always in the same order, so that neighboring tiles overlap things alike."""
        numbers = {number for chunk in chunks(box) for number in self._by_chunk.get(chunk, ())}
        return [self._things[number] for number in sorted(numbers)]


class Plan:
    def __init__(self, town: TownMap, before: "Plan | None" = None) -> None:
        """`before` is the same map ahead of an edit. Its roads are kept if they haven't changed."""
        self.town = town
        self.lot_cells = {cell for lot in town.lots for cell in cells_of(lot.rect)}
        self.built = {cell for building in town.buildings for cell in cells_of(building.rect)}
        self.roads: Roads = (
            before.roads if before and _paving(before.town) == _paving(town) else Roads(town, self.lot_cells)
        )
        self._kept_clear = {*town.hydrants, *town.assumed_hydrants}
        self.stretches = Index(self.roads.stretches, lambda s: _spanning(s.start, s.end, s.half + 1))
        self.blocks = Index(self.roads.blocks, lambda block: _spanning(block.start, block.end, block.street.width))
        self.corners = Index(sorted(self.roads.corners), lambda corner: _spanning(corner.point, corner.point, 1))
        self.lots = Index(town.lots, lambda lot: inset(lot.rect, -1))
        self.complexes = Index(town.complexes, lambda grounds: inset(grounds.rect, -1))
        self.sites = Index(
            map(self._site, town.buildings),
            lambda site: inset(site.building.rect, -2 - (max(site.driveway[2:]) if site.driveway else 0)),
        )
        self.hydrants = Index((*town.hydrants, *town.assumed_hydrants), lambda cell: inset((*cell, 1, 1), -2))
        self._trees: dict[Cell, list[Tree]] = {}

    def trees(self, chunk: Cell) -> list[Tree]:
        if chunk not in self._trees:
            self._trees[chunk] = self._planted(chunk)
        return self._trees[chunk]

    def fields(self, chunk: Cell) -> list[Cell]:
        """The top left cell of each plot that is farmed: in the country, and clear of everything else."""
        if self.town.terrain != "country" or self._is_wooded(chunk):
            return []
        plots = product(*(range(start * CHUNK, (start + 1) * CHUNK, PLOT) for start in chunk))
        return [(x, y) for x, y in plots if all(map(self._is_open, cells_of((x - 1, y - 1, PLOT + 2, PLOT + 2))))]

    def _is_wooded(self, chunk: Cell) -> bool:
        return self.town.terrain == "country" and math.sin(chunk[0] * 0.9) + math.cos(chunk[1] * 0.7 + 1) > 0.4

    def _planted(self, chunk: Cell) -> list[Tree]:
        chance, fields, trees = Random(chunk[0] * 7919 + chunk[1]), self.fields(chunk), []
        groves = GROVES[self.town.terrain] * (3 if self._is_wooded(chunk) else 1)
        for _ in range(groves):
            grove_x, grove_y = ((start + chance.uniform(0.1, 0.9)) * CHUNK for start in chunk)
            for _ in range(chance.choice((1, 2, 2, 3, 4))):
                x, y = grove_x + chance.uniform(-1.1, 1.1), grove_y + chance.uniform(-1.1, 1.1)
                tree = Tree(x, y, chance.uniform(0.34, 0.62), chance.randrange(4))
                if (x // PLOT * PLOT, y // PLOT * PLOT) in fields:
                    continue
                reach = (-tree.radius - 0.1, tree.radius + 0.1)
                if all(self._is_open((int(x + across), int(y + down))) for across, down in product(reach, reach)):
                    trees.append(tree)
        return trees

    def _is_open(self, cell: Cell) -> bool:
        return not (cell in self.roads.at or cell in self.lot_cells or cell in self.built or cell in self._kept_clear)

    def _site(self, building: Building) -> Site:
        left, top, width, height = building.rect
        house = building.use == "house"
        column, row = (left + width - 1, top + height - 1) if house else (left + width // 2, top + height // 2)
        doors = {(0, 1): (column, top + height), (0, -1): (column, top - 1)}
        doors |= {(1, 0): (left + width, row), (-1, 0): (left - 1, row)}
        ways = [(way, facing) for facing, door in doors.items() if (way := self._way(door, facing))]
        if not ways:
            return Site(building, (0, 1), None)

        def rank(option: tuple[list[Cell], Cell]) -> tuple[bool, int]:
            return all(street.name != building.fronts for street in self.roads.at.get(option[0][-1], ())), len(
                option[0]
            )

        way, facing = min(ways, key=rank)
        self._kept_clear.update(way)
        start = (way[0][0] + 0.5 - facing[0], way[0][1] + 0.5 - facing[1])
        end = (way[-1][0] + 0.5, way[-1][1] + 0.5)
        return Site(building, facing, _spanning(start, end, {"house": 0.17, "station": 0.48}.get(building.use, 0.2)))

    def _way(self, door: Cell, step: Cell) -> list[Cell]:
        """The cells from a door straight out to pavement, if there is any within reach."""
        way = []
        for distance in range(LONGEST_DRIVEWAY + 1):
            way.append(cell := (door[0] + step[0] * distance, door[1] + step[1] * distance))
            if cell in self.built:
                break
            if cell in self.roads.at or cell in self.lot_cells:
                return way
        return []
