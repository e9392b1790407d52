"""The ground round one incident: the building's front and sides, its block, and what counts as on scene."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

from game.content.maps import Building, TownMap, cells_of
from game.content.terms import Cell, Side
from game.streets.grid import STEPS, grid_of


class Fireground:
    def __init__(self, town: TownMap, building: Building, entries: frozenset[Cell], scene_feet: int) -> None:
        self.town, self.building, self.grid = town, building, grid_of(town)
        self.block_steps = town.block_feet / town.cell_feet
        self.ways_out = self.grid.edge | entries
        self._street = {
            cell
            for cell, streets in self.grid.streets_at.items()
            for street in streets
            if street.name.casefold() == building.fronts.casefold()
        }
        self.facing, self.front = self._front()  # `front` is the nearest lane: the truck's place.
        self._outward = dict(zip(Side, _clockwise(self.facing), strict=True))
        self.frontage = tuple(lane for cell in self.front for lane in self._lanes(cell))
        self.steps = self.grid.spread(self.frontage)
        self.block = frozenset(self._along_the_street(self.frontage))

        around = self.around(scene_feet)
        dead_ends, beyond = self._dead_ends()
        inner = {*self.block, *self._lots(), *dead_ends, *(c for c in around if self.feet_from(c) <= scene_feet)}
        borderline = {cell for cell in around if self.feet_from(cell, gap=True) <= scene_feet}
        # Cells that two fair readings put on different sides of the line count as whichever helps the trainee.
        self.fringe = frozenset(((borderline | beyond) - inner) | (self._far_reaches(inner) - around))
        self.scene = frozenset(inner - self.fringe)
        self.complex = next((each for each in town.complexes if building.rect[:2] in cells_of(each.rect)), None)
        grounds = self._grounds()
        self.committed = self.scene | grounds
        # However deep in a complex the fire is, the street outside is as close as an uncommitted unit can get.
        self.gates = frozenset(self.grid.spread(sorted(grounds), limit=self.block_steps)) - grounds

    @cached_property
    def steps_to_way_out(self) -> dict[Cell, int]:
        return self.grid.spread(self.ways_out & self.grid.cells)

    def around(self, feet: int) -> frozenset[Cell]:
        """The cells of a box that holds all within this far of the building, and a little more."""
        (left, top, width, height), reach = self.building.rect, feet // self.town.cell_feet + 2
        box = left - reach, top - reach, width + 2 * reach, height + 2 * reach
        return self.grid.cells.intersection(cells_of(box))

    def feet_from(self, cell: Cell, gap: bool = False) -> float:
        """In a straight line to the building: from middle to middle of the nearest cells, or the gap between them."""
        across, down = self._offset(cell)
        return math.hypot(max(abs(across) - gap, 0), max(abs(down) - gap, 0)) * self.town.cell_feet

    def feet_out(self, cell: Cell) -> float:
        """The drive to the building's front."""
        return self.steps.get(cell, math.inf) * self.town.cell_feet

    def detour(self, start: Cell, cell: Cell) -> float:
        """The steps that stopping at a cell adds to the drive from `start` to the front."""
        there = self.grid.steps_from(start).get(cell, math.inf)
        return there + self.steps.get(cell, math.inf) - self.steps.get(start, 0)

    def outward(self, side: Side) -> Cell:
        return self._outward[side]

    def side_of(self, cell: Cell) -> Side:
        across, down = self._offset(cell)
        outness = {side: across * x + down * y for side, (x, y) in self._outward.items()}
        return max(outness, key=outness.__getitem__)

    def feet_to_corner(self, cell: Cell) -> float:
        left, top, width, height = self.building.rect
        corners = [(x - 0.5, y - 0.5) for x in (left, left + width) for y in (top, top + height)]
        return min(math.dist(cell, corner) for corner in corners) * self.town.cell_feet

    def saw_three_sides(self, driven: Sequence[Cell]) -> bool:
        """Whether this drive went past the corner that was the far one on the way in."""
        along = 0 if self.facing[0] == 0 else 1
        past = [self._offset(cell)[along] for cell in driven if cell in self.scene or cell in self.fringe]
        return any(each != 0 and each * past[0] <= 0 for each in past)

    def _offset(self, cell: Cell) -> Cell:
        """From the building's nearest cell. It is 0 on an axis where the cell is abreast of a wall."""
        left, top, width, height = self.building.rect
        x, y = cell[0] - left, cell[1] - top
        across = x if x < 0 else 0 if x < width else x - width + 1
        down = y if y < 0 else 0 if y < height else y - height + 1
        return across, down

    def _front(self) -> tuple[Cell, tuple[Cell, ...]]:
        nearest = min(self._street or self.grid.cells, key=lambda cell: (self.feet_from(cell), cell))
        across, down = self._offset(nearest)
        facing = max(STEPS, key=lambda step: step[0] * across + step[1] * down)
        ahead, along = (1, 0) if facing[0] == 0 else (0, 1)
        lanes: dict[int, Cell] = {}
        for cell in sorted(self._street, key=self.feet_from):
            offset = self._offset(cell)
            if offset[along] == 0 and 0 <= offset[ahead] * facing[ahead] <= abs(across) + abs(down) + 3:
                lanes.setdefault(cell[along], cell)
        return facing, tuple(sorted(lanes.values())) or (nearest,)

    def _lanes(self, cell: Cell) -> Iterator[Cell]:
        street = self.grid.street_at(cell)
        for lane in range(street.width if street else 1):
            across = (cell[0] + lane * self.facing[0], cell[1] + lane * self.facing[1])
            if lane == 0 or across in self._street:
                yield across

    def _along_the_street(self, starts: Sequence[Cell]) -> set[Cell]:
        stretch = self._street - self.grid.intersections
        found, queue = set(starts), list(starts)
        for cell in queue:
            fresh = stretch.intersection(self.grid.beside[cell]) - found
            found |= fresh
            queue.extend(fresh)
        return found

    def _lots(self) -> set[Cell]:
        lot_at = self.grid.lot_at
        lots = {lot_at[near] for cell in self.block for near in self.grid.beside[cell] if near in lot_at}
        return {cell for lot in lots for cell in cells_of(lot.rect) if cell in lot_at}

    def _dead_ends(self) -> tuple[set[Cell], set[Cell]]:
        """Dead ends that open onto the block, and the street's next stretch where only a dead end parts the two."""
        grid = self.grid
        rim = {near for cell in self.block for near in grid.beside[cell]} - self.block
        dead_ends = {cell for mouth in rim - grid.intersections for cell in self._pocket(mouth, self.block)}
        beyond: set[Cell] = set()
        for corner in grid.patches(grid.intersections - self.block):
            if rim.isdisjoint(corner):
                continue
            exits = {near for cell in corner for near in grid.beside[cell] if near in grid.streets_at}
            exits -= corner | self.block
            onward, turns = exits & self._street, grid.patches(exits - self._street)
            if onward and len(turns) == 1 and (pocket := self._pocket(min(turns[0]), self.block | corner)):
                dead_ends |= pocket
                beyond |= corner | self._along_the_street(sorted(onward))
        return dead_ends, beyond

    def _pocket(self, mouth: Cell, closed: frozenset[Cell]) -> set[Cell]:
        """All that lies behind an opening, or nothing if it leads anywhere."""
        limit = math.ceil(3 * self.block_steps)
        steps = self.grid.spread([mouth], closed, limit)
        through = max(steps.values()) >= limit or not self.ways_out.isdisjoint(steps)
        return set() if through or not self._street.isdisjoint(steps) else set(steps)

    def _far_reaches(self, inner: set[Cell]) -> set[Cell]:
        """The far parts of a block so long that nothing beyond it is about a block out, as on a country road."""
        far = {cell for cell in inner if self.steps.get(cell, 0) >= self.block_steps}
        return {
            cell
            for patch in self.grid.patches(far)
            if max(self.steps[each] for each in patch) >= 2 * self.block_steps - 4 or patch & self.ways_out
            for cell in patch
        }

    def _grounds(self) -> set[Cell]:
        return set(self.grid.cells.intersection(cells_of(self.complex.rect))) if self.complex else set()


def _clockwise(step: Cell) -> tuple[Cell, ...]:
    across, down = step
    return (across, down), (-down, across), (-across, -down), (down, -across)


@lru_cache(maxsize=8)
def fireground_of(town: TownMap, building: Building, entries: frozenset[Cell], scene_feet: int) -> Fireground:
    return Fireground(town, building, entries, scene_feet)
