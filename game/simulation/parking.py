"""Where a crew that knows its guideline parks."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain, filterfalse

from game.content.events import Assign, ParkingSite
from game.content.rules import Check, Posture, Rule
from game.content.terms import STAGING, Cell, Kind
from game.simulation.postures import Bound, fits
from game.simulation.record import Record, Rig
from game.simulation.sog import Sog
from game.simulation.spots import Spot, limits
from game.streets.bearings import feet_to_hydrant
from game.streets.fireground import Fireground
from game.streets.routes import can_reach
from game.streets.sites import site_called


def spoken_for(record: Record, rig: Rig, at: float) -> frozenset[Cell]:
    """Where other rigs stand, are heading, or are scripted to go."""
    cells: set[Cell] = set()
    for other in record.rigs.values():
        if other is rig:
            continue
        legs = [leg for leg in other.legs if leg.at <= at]
        if legs:
            stop = other.stop_at(at)
            cells.add(stop.cell if stop else legs[-1].goal)
        elif other.unit.parks and not other.played:
            cells.add(other.unit.parks)
    scripted = (
        event for event in record.drill.events if isinstance(event, Assign) and event.at >= at and not event.added
    )
    cells.update(event.to for event in scripted if record.rig(event.assign) is not rig)
    cells.update(each.to for each in record.drill.preplan.exceptions if record.rig(each.unit) is not rig)
    return frozenset(cells - {rig.cell_at(at)})


def best_cell(sog: Sog, rig: Rig, bound: Bound, at: float) -> Cell | None:
    """The free cell that breaks the fewest rules, and of those the one that a good officer would pick."""
    record = sog.record
    claimed = spoken_for(record, rig, at)
    start = rig.cell_at(at)
    here = Spot(sog, rig, bound, start, at, claimed, at)
    rules = [rule for rule in here.rules() if bound.order is None or _binds_under_orders(rule, bound)]
    standing = frozenset(stop.cell for other, stop in record.parked(at) if other is not rig)
    best: tuple[tuple[int, int], Cell] | None = None
    told = sorted(_left_at(record, bound), key=lambda cell: (-record.ground.steps.get(cell, 0), cell))
    for cell in chain(told, _in_order_of_preference(here)):
        if cell in claimed or not fits(sog, rig, bound, cell, at):
            continue
        spot = here.moved_to(cell)
        faults = _faults(spot, rules, best[0] if best else None)
        if (best is None or faults < best[0]) and _within_reach(spot, start, standing):
            best = faults, cell
            if faults == (0, 0):
                break
    return best[1] if best else None


def _faults(spot: Spot, rules: list[Rule], to_beat: tuple[int, int] | None) -> tuple[int, int]:
    """How many are scored, and how many in all. Some tests are slow, so it stops once the spot can't win."""
    scored = total = 0
    for rule in rules:
        if not spot.passes(rule):
            scored, total = scored + rule.weight.scored, total + 1
            if to_beat and (scored, total) >= to_beat:
                return scored, total
    return scored, total + _hems_in(spot)


def _left_at(record: Record, bound: Bound) -> frozenset[Cell]:
    """The lot in which Staging told a company to leave its rig."""
    order = bound.order
    if not (order and order.by == STAGING and order.posture is Posture.SCENE and record.events_of(ParkingSite)):
        return frozenset()
    places = [place for call in record.calls if call.at == order.at for place in call.message.places]
    site = site_called(record.ground, places, [])
    return site.cells if site and not any(site == area.site for area in record.areas) else frozenset()


def _binds_under_orders(rule: Rule, bound: Bound) -> bool:
    return bound.posture is not Posture.SCENE or rule.check in (Check.ACCESS, Check.TRUCK_PLACE)


def _within_reach(spot: Spot, start: Cell, standing: frozenset[Cell]) -> bool:
    grid = spot.ground.grid
    return can_reach(grid, spot.cell, grid.steps_from(start), standing - {start})


def _hems_in(spot: Spot) -> bool:
    """Whether parking here would shut a rig in a lot, this one included."""
    grid, parked = spot.ground.grid, spot.others | {spot.cell}
    if spot.cell not in grid.lot_at and not any(near in grid.lot_at for near in grid.beside[spot.cell]):
        return False
    close = [cell for cell in parked if cell in grid.lot_at and math.dist(cell, spot.cell) < 4]
    return not all(can_reach(grid, cell, grid.steps_to_street, parked) for cell in close)


def _in_order_of_preference(spot: Spot) -> Iterator[Cell]:
    """At the area or a station, the lot comes before the curb."""
    waits = spot.bound.posture in (Posture.AREA, Posture.STATION)
    berths = _berths(spot.ground, spot.site.around) if waits and spot.site else []
    yield from berths
    yield from sorted(filterfalse(set(berths).__contains__, spot.region()), key=_preference(spot))


@lru_cache(maxsize=4)
def _berths(ground: Fireground, cells: frozenset[Cell]) -> list[Cell]:
    """Those in a lot, in the order that they fill. Every other row is an aisle, so none stand nose to tail."""

    def turn(cell: Cell) -> tuple[int, Cell]:
        left, top, _, depth = ground.grid.lot_at[cell].rect
        aisle = depth > 2 and (cell[1] - top) % 2 == 1
        return 200 * aisle + 100 * ((cell[0] - left) % 2) + ground.steps.get(cell, 0), cell

    return sorted(cells & ground.grid.lot_at.keys(), key=turn)


@lru_cache(maxsize=4)
def _edge_of_the_scene(ground: Fireground) -> frozenset[Cell]:
    """A rig that waits here is in the way of those at work, and looks like one of them."""
    return frozenset(ground.grid.spread(ground.scene, limit=4))


def _preference(spot: Spot) -> Callable[[Cell], float]:
    """Lower is better."""
    ground, rig, order = spot.ground, spot.rig, spot.bound.order
    grid, start = ground.grid, rig.unit.start
    crowd = Counter((x + dx, y + dy) for x, y in spot.others for dx in (-1, 0, 1) for dy in (-1, 0, 1))
    first = not any(other.stops or other.legs for other in spot.sog.record.rigs.values() if other is not rig)

    def cramped(cell: Cell) -> float:
        return 12 * (cell in grid.alleys) + 3 * crowd.get(cell, 0) + 8 * (cell in ground.fringe)

    def on_scene(cell: Cell) -> float:
        feet = ground.feet_from(cell) / ground.town.cell_feet
        if order and order.side:
            return feet + 20 * (ground.side_of(cell) is not order.side) + cramped(cell)
        if order and "hydrant" in order.task.casefold():
            return min(feet_to_hydrant(grid, cell) / ground.town.cell_feet, 99) + cramped(cell)
        if rig.kind is Kind.TRUCK:
            return feet - 3 * (cell in ground.front) + cramped(cell) / 3
        wanted = 2 if rig.kind is Kind.ENGINE else 5
        past = ground.detour(start, cell) > 3  # More than a change of lane.
        pulls_past = first and rig.kind is not Kind.AMBULANCE
        # Measured by road, so that it works from the fire's own street and not from round the corner.
        along = abs(ground.steps.get(cell, 0) - wanted) + feet / 2 + 4 * (cell not in ground.block)
        return along + 8 * (cell in ground.frontage) + 3 * (past != pulls_past) + cramped(cell)

    distance = spot.sog.rule(Check.DISTANCE, rig, spot.at, Posture.LEVEL_ONE)
    least = limits(ground, distance)[0] / ground.town.cell_feet if distance else 0
    ideal, direct = max(0.9 * ground.block_steps, least + 1), ground.steps.get(start, 0)
    from_start, (x, y) = grid.steps_from(start), ground.front[0]
    # A rig that waits in a complex's own drive corks its entrance.
    drives = {street for cell in ground.committed - ground.scene for street in grid.streets_at.get(cell, ())}

    water = spot.sog.rule(Check.AT_HYDRANT, rig, spot.at, Posture.LEVEL_ONE)
    in_feet = distance and (distance.at_least or "").endswith("feet")

    def staged(cell: Cell) -> float:
        out, size = ground.steps[cell], ground.town.cell_feet
        rough = abs(out - ideal) + (from_start.get(cell, 999) + out - direct)
        if in_feet and ground.feet_from(cell) < least * size:
            rough += 10  # Better to keep to the figure in a straight line as well as by road.
        if water:
            rough += 6 * min(max(feet_to_hydrant(grid, cell) / size - 1.5, 0), 99)
        if rough >= 2 * ground.block_steps:
            return rough + 30 + ground.block_steps
        corks = bool(drives) and grid.street_at(cell) in drives
        past = (cell[0] - x) * (start[0] - x) + (cell[1] - y) * (start[1] - y) < 0
        at_the_edge = cell in _edge_of_the_scene(ground)
        return rough + cramped(cell) + ground.block_steps * (corks + past + at_the_edge / 2)

    if spot.bound.posture in (Posture.AREA, Posture.STATION):
        return cramped
    return on_scene if spot.bound.posture is Posture.SCENE else staged
