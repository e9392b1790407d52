"""A map: streets, lots, buildings and hydrants on a grid."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from game.content import limits
from game.content.problems import Flaw, suggest
from game.content.schema import FORMAT, Format, Model, Name, Text, Word, spelled
from game.content.terms import Cell

Span = Annotated[int, Field(ge=1, le=limits.MAP_SIDE)]
Rect = tuple[int, int, Span, Span]
Use = Literal["house", "apartments", "shop", "office", "warehouse", "school", "church", "barn", "station"]


def cells_of(rect: Rect) -> list[Cell]:
    left, top, width, height = rect
    return [(column, row) for row in range(top, top + height) for column in range(left, left + width)]


class Street(Model):
    name: Name
    path: tuple[Cell, ...] = Field(min_length=2, max_length=limits.MAP_THINGS)
    width: int = Field(2, ge=1, le=8)
    main: bool = False

    def course(self) -> list[Cell]:
        """The path cell by cell. A slanted stretch goes in steps, so that it can be driven."""
        course = [self.path[0]]
        for (column, row), (end_column, end_row) in pairwise(self.path):
            across, down = abs(end_column - column), abs(end_row - row)
            gone_across = gone_down = 0
            for _ in range(across + down):
                if (2 * gone_across + 1) * down < (2 * gone_down + 1) * across:
                    column, gone_across = column + (1 if end_column > column else -1), gone_across + 1
                else:
                    row, gone_down = row + (1 if end_row > row else -1), gone_down + 1
                course.append((column, row))
        return course

    def cells(self) -> set[Cell]:
        square = cells_of((0, 0, self.width, self.width))
        return {(column + across, row + down) for column, row in self.course() for across, down in square}


class Lot(Model):
    name: Name
    rect: Rect
    station: bool = False


class Building(Model):
    name: Name
    rect: Rect
    fronts: Name
    stories: int = Field(1, ge=1, le=200)
    use: Annotated[Use, Word] = "house"


class Complex(Model):
    """Grounds that a unit is committed to once it is inside, such as an apartment complex."""

    name: Name
    rect: Rect


class TownMap(Model):
    format: Format = FORMAT
    name: Name
    size: tuple[Span, Span]
    cell_feet: int = Field(30, ge=5, le=200)
    block_feet: int = Field(360, ge=60, le=5280)
    north: float = Field(0, ge=-360, le=360)  # Degrees clockwise from the top of the grid.
    terrain: Annotated[Literal["town", "city", "country"], Word] = "town"
    credit: Text = ""
    streets: tuple[Street, ...] = Field(min_length=1, max_length=limits.MAP_THINGS)
    lots: tuple[Lot, ...] = Field((), max_length=limits.MAP_THINGS)
    buildings: tuple[Building, ...] = Field((), max_length=limits.MAP_THINGS)
    complexes: tuple[Complex, ...] = Field((), max_length=limits.MAP_THINGS)
    hydrants: tuple[Cell, ...] = Field((), max_length=limits.MAP_THINGS)
    assumed_hydrants: tuple[Cell, ...] = Field((), max_length=limits.MAP_THINGS)

    def __hash__(self) -> int:
        return hash((self.name, self.size, len(self.buildings)))

    def holds(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.size[0] and 0 <= cell[1] < self.size[1]

    def building(self, name: str) -> Building | None:
        return next((each for each in self.buildings if each.name.casefold() == name.casefold()), None)

    def lot(self, name: str) -> Lot | None:
        return next((each for each in self.lots if each.name.casefold() == name.casefold()), None)

    def flaws(self) -> Iterator[Flaw]:
        if misplaced := list(self._off_the_map()):
            yield from misplaced
            return
        paved = sum(lot.rect[2] * lot.rect[3] for lot in self.lots) + sum(
            street.width * (abs(a[0] - b[0]) + abs(a[1] - b[1]))
            for street in self.streets
            for a, b in pairwise(street.path)
        )
        built = sum(building.rect[2] * building.rect[3] for building in self.buildings)
        grounds = sum(each.rect[2] * each.rect[3] for each in self.complexes)
        if max(paved, built, grounds) > limits.STREET_CELLS:
            yield Flaw(("streets",), f"Over {limits.STREET_CELLS:,} cells are paved or built on.", "Crop the map.")
            return
        names = {street.name for street in self.streets}
        for index, building in enumerate(self.buildings):
            if building.fronts not in names and not spelled(building.fronts, names):
                cause = f'No street is called "{building.fronts}".'
                yield Flaw(("buildings", index, "fronts"), cause, suggest(building.fronts, names))

    def _off_the_map(self) -> Iterator[Flaw]:
        remedy = f"Columns run from 0 to {self.size[0] - 1}, and rows from 0 to {self.size[1] - 1}."
        for index, street in enumerate(self.streets):
            if not all(map(self.holds, street.path)):
                yield Flaw(("streets", index, "path"), f"{street.name} runs off the map.", remedy)
        for key in ("lots", "buildings", "complexes"):
            for index, thing in enumerate(getattr(self, key)):
                left, top, width, height = thing.rect
                if not (self.holds((left, top)) and self.holds((left + width - 1, top + height - 1))):
                    yield Flaw((key, index, "rect"), f"{thing.name} lies off the map.", remedy)
        for key in ("hydrants", "assumed_hydrants"):
            for index, cell in enumerate(getattr(self, key)):
                if not self.holds(cell):
                    yield Flaw((key, index), f"The hydrant at {list(cell)} is off the map.", remedy)


@lru_cache(maxsize=8)
def drivable_cells(town: TownMap) -> frozenset[Cell]:
    """Every street and lot cell. A building may stand in a lot, but a street runs under one."""
    built = {cell for building in town.buildings for cell in cells_of(building.rect)}
    lots = {cell for lot in town.lots for cell in cells_of(lot.rect)} - built
    return frozenset(filter(town.holds, lots.union(*(street.cells() for street in town.streets))))
