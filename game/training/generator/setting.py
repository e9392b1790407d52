"""Where a drill happens: the map, the building, the ways in, and the lot for a staging area."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import takewhile

from game.content import folders
from game.content.agencies import Agency
from game.content.library import Library
from game.content.maps import Building, Lot, TownMap, cells_of
from game.content.rules import Check, feet_of
from game.content.schema import plain_word
from game.content.terms import Cell
from game.simulation.spots import limits
from game.streets.fireground import Fireground, fireground_of
from game.streets.grid import FEET_PER_SECOND
from game.streets.routes import route
from game.streets.sites import feet_to_site, lot_site
from game.training.generator.dice import Dice
from game.training.generator.plan import Plan, Seat, Twist

# Named here, and not read from a folder, since a code has to mean the same map on every machine.
MAPS = ("civic-center", "county-road", "main-street", "oak-hill", "parkside", "railyard", "willow-bend")
_BUILDINGS_TRIED = 25
_MOST_EDGES = 16
_ROOM_TO_STAGE = 8  # Cells between where a unit appears and where it would be committed.
_LEAST_LOT, _CURB = 14, 9  # Cells, for a staging area.


class RedrawError(Exception):
    """This draft won't do. The message says why."""


@dataclass(frozen=True, slots=True)
class Setting:
    ground: Fireground
    entries: tuple[Cell, ...]
    area: Lot | None

    @property
    def town(self) -> TownMap:
        town = self.ground.town
        if self.area is None or self.area in town.lots:
            return town
        return town.model_copy(update={"lots": (*town.lots, self.area)})

    def seconds_in(self, entry: Cell) -> int:
        """About how long it takes to drive in and park."""
        return self._seconds(self.ground.steps[entry] + 6)

    def close_in(self, entry: Cell) -> Cell:
        """The last open stretch of street on the way in from an entry."""
        ground, grid = self.ground, self.ground.grid
        way = takewhile(lambda cell: cell not in ground.committed, route(grid, entry, ground.front[0]))
        return [entry, *(cell for cell in way if cell in grid.streets_at and cell not in grid.intersections)][-1]

    def seconds_to_area(self, entry: Cell) -> int:
        assert self.area is not None
        return self._seconds(self.ground.grid.steps_from(entry).get(self.area.rect[:2], 0) + 3)

    def _seconds(self, steps: int) -> int:
        return steps * self.ground.town.cell_feet // FEET_PER_SECOND


@cache
def shipped_map(name: str) -> TownMap:
    return Library(folders.shipped("scenarios")).map(name)


def shipped_id(town: TownMap) -> str | None:
    """The id of the shipped map that this is, unchanged."""
    name = plain_word(town.name)
    return next((each for each in sorted(MAPS, key=lambda each: each != name) if shipped_map(each) == town), None)


def draw_setting(dice: Dice, agency: Agency, plan: Plan, town: TownMap | None) -> Setting:
    needs_area, gated = plan.level_two or plan.seat is Seat.COMMAND, Twist.COMPLEX in plan.twists
    town = town or next(each for each in map(shipped_map, dice.shuffled(MAPS)) if each.complexes or not gated)
    grounds = {cell for each in town.complexes if gated for cell in cells_of(each.rect)}
    found = []
    for building in sorted(_buildings(dice, town), key=lambda each: each.rect[:2] not in grounds)[:_BUILDINGS_TRIED]:
        ground = fireground_of(town, building, frozenset(), agency.measures.scene_feet)
        if not _workable(ground, agency):
            continue
        entries = _entries(dice, ground, agency)
        area = _area(dice, ground, agency, entries) if needs_area and entries else None
        if entries and (area or not needs_area):
            found.append(Setting(ground, entries, area))
            if len(entries) > 1:
                return found[-1]
    if not found:
        room = " and room for a staging area" if needs_area else ""
        raise RedrawError(f"no building has a street to come in by{room}")
    return found[0]


def _buildings(dice: Dice, town: TownMap) -> list[Building]:
    """In a drawn order that gives each use a fair turn, and leaves those at the map's rim to the last."""
    buildings = [each for each in town.buildings if each.use != "station"]
    if not buildings:
        return []
    use = dice.pick(buildings).use if dice.chance(60) else dice.pick(sorted({each.use for each in buildings}))

    def at_the_rim(building: Building) -> bool:
        return any(not 0.12 * span < at < 0.88 * span for at, span in zip(building.rect, town.size, strict=False))

    return sorted(dice.shuffled(buildings), key=lambda each: (at_the_rim(each), each.use != use))


def _workable(ground: Fireground, agency: Agency) -> bool:
    street = ground.grid.street_at(ground.front[0])
    return (
        ground.town.building(ground.building.name) == ground.building  # Two may share a name.
        and street is not None
        and street.width > 1
        and ground.feet_from(ground.front[0], gap=True) <= agency.measures.aerial_feet
        and ground.grid.intersections.isdisjoint(ground.front)
    )


def _entries(dice: Dice, ground: Fireground, agency: Agency) -> tuple[Cell, ...]:
    """Cells about two blocks out on the ways in from the map's edge, so that nobody appears in a dead end."""
    grid, feet = ground.grid, ground.town.cell_feet
    furthest = max((limits(ground, r)[0] for r in agency.rules.values() if r.check is Check.DISTANCE), default=0)
    wanted = max(min(2 * ground.block_steps, ground.block_steps + 400 / feet), furthest / feet + _ROOM_TO_STAGE)
    edges = [min(patch) for patch in grid.patches(grid.edge) if min(patch) in ground.steps] or _far_ends(ground)
    entries: list[Cell] = []
    for edge in dice.shuffled(edges)[:_MOST_EDGES]:
        way = route(grid, edge, ground.front[0])
        committed = next((index for index, cell in enumerate(way) if cell in ground.committed), len(way))
        open_road = [
            cell
            for cell in way[: max(committed - _ROOM_TO_STAGE, 0)]
            if cell in grid.streets_at and cell not in grid.intersections and ground.steps[cell] > ground.block_steps
        ]
        entry = min(open_road, key=lambda cell: abs(ground.steps[cell] - wanted), default=None)
        if entry and all(abs(entry[0] - column) + abs(entry[1] - row) > 4 for column, row in entries):
            entries.append(entry)
    return tuple(entries)


def _far_ends(ground: Fireground) -> list[Cell]:
    """For a map whose streets all stop short of its edge."""
    ends = dict.fromkeys(street.path[end] for street in ground.town.streets for end in (0, -1))
    return [cell for cell in ends if cell in ground.steps]


def _area(dice: Dice, ground: Fireground, agency: Agency, entries: tuple[Cell, ...]) -> Lot | None:
    block = ground.town.block_feet
    caps = [feet_of(r.at_most, block) for r in agency.rules.values() if r.check is Check.AREA_SITE and r.at_most]

    def feet(lot: Lot) -> float:
        return feet_to_site(ground, lot_site(ground.grid, lot))

    def suitable(lot: Lot, room: int) -> bool:
        site = lot_site(ground.grid, lot)
        clear = site.around.isdisjoint((*ground.committed, *entries))
        return len(site.cells) >= room and clear and block <= feet(lot) <= min([*caps, 8 * block])

    lots = [lot for lot in ground.town.lots if not lot.station and suitable(lot, _LEAST_LOT)]
    if lots:
        return dice.pick(sorted(lots, key=feet)[:2])
    curbs = (curb for curb in _curbs(ground) if suitable(curb, _CURB))
    return min(curbs, key=lambda curb: abs(feet(curb) - 2 * block), default=None)  # Clear of those at Level I.


def _curbs(ground: Fireground) -> Iterator[Lot]:
    """Straight stretches of one lane. Where a town has no lot to spare, Command stages along a street."""
    grid = ground.grid
    lanes = grid.streets_at.keys() - grid.intersections
    for column, row in sorted(lanes):
        street = grid.street_at((column, row))
        if street is None or street.width == 1 or ground.town.lot(name := f"{street.name[:100]} curb"):
            continue
        for across, down in ((1, 0), (0, 1)):
            run = [(column + across * step, row + down * step) for step in range(_CURB)]
            if lanes.issuperset(run) and all((x - down, y - across) not in grid.streets_at for x, y in run):
                yield Lot(name=name, rect=(column, row, _CURB if across else 1, _CURB if down else 1))
