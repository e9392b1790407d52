"""The tests that a parking place has to pass. Crews choose by them, and the trainee is judged by them."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from game.content.rules import Check, Posture, Rule, feet_of
from game.content.terms import Cell, Kind
from game.simulation.postures import SIDE_FEET, Bound, fits, on_its_side, waits_inside
from game.simulation.record import Rig
from game.simulation.sog import Sog
from game.streets.bearings import feet_to_hydrant, hydrant_ahead
from game.streets.fireground import Fireground
from game.streets.routes import can_reach, closes_street, route
from game.streets.sites import Site


@dataclass(frozen=True, slots=True)
class Spot:
    sog: Sog
    rig: Rig
    bound: Bound
    cell: Cell
    at: float
    others: frozenset[Cell]  # Where other rigs stand.
    set_off: float
    taken: bool = False  # It really parked here, so its real route counts.

    @property
    def ground(self) -> Fireground:
        return self.sog.record.ground

    def moved_to(self, cell: Cell) -> "Spot":
        return Spot(self.sog, self.rig, self.bound, cell, self.at, self.others, self.set_off)

    @property
    def site(self) -> Site | None:
        """Where it has to wait, if its posture is the area or a station."""
        order, area = self.bound.order, self.sog.record.area_for(self.rig, self.at)
        return order.site if order and order.site else area.site if area else None

    def rules(self) -> list[Rule]:
        rules = (self.sog.rule(check, self.rig, self.at, self.bound.posture) for check in TESTS)
        return [rule for rule in rules if rule and self.bound.posture in _POSTURES.get(rule.check, Posture)]

    def passes(self, rule: Rule) -> bool:
        return TESTS[rule.check](self, rule)

    def alternatives(self, closed: frozenset[Cell]) -> Iterator["Spot"]:
        """The same posture at every free cell that the rig could have driven to, nearest the fire first."""
        open_to_it = self.ground.grid.spread([self.rig.cell_at(self.set_off)], closed)
        for cell in self.region():
            if cell in open_to_it and cell not in closed and fits(self.sog, self.rig, self.bound, cell, self.at):
                yield self.moved_to(cell)

    def region(self) -> list[Cell]:
        ground = self.ground
        if self.bound.posture in (Posture.AREA, Posture.STATION):
            return sorted(self.site.around) if self.site else []
        if self.bound.posture is Posture.SCENE:
            close = ground.committed | ground.fringe
            if self.sog.rule(Check.SIDE, self.rig, posture=Posture.SCENE):
                close |= {cell for cell in ground.around(SIDE_FEET) if ground.feet_from(cell) <= SIDE_FEET}
            return list(filter(close.__contains__, ground.steps))
        distance = self.sog.rule(Check.DISTANCE, self.rig, self.at, Posture.LEVEL_ONE)
        least, most = limits(ground, distance) if distance else (0, 0)
        furthest = max(3 * ground.town.block_feet, 2 * least, most if most < float("inf") else 0)
        furthest += max(map(ground.feet_out, ground.committed & ground.steps.keys()), default=0)
        cells = list(ground.steps)  # Nearest first.
        return cells[: bisect_right(cells, furthest, key=ground.feet_out)]


def limits(ground: Fireground, rule: Rule) -> tuple[float, float]:
    """The least and most feet out that a distance rule allows. "About" runs to twice the figure."""
    block = ground.town.block_feet
    about = feet_of(rule.about, block) if rule.about else None
    least = about / 2 if about and about > 1.5 * block else 0
    most = 2 * about if about else float("inf")
    if rule.at_least:
        least = feet_of(rule.at_least, block)
    if rule.at_most:
        most = feet_of(rule.at_most, block)
    return least, most


def _direction_of_travel(spot: Spot, _: Rule) -> bool:
    return spot.ground.detour(spot.rig.unit.start, spot.cell) <= spot.ground.block_steps


def _distance(spot: Spot, rule: Rule) -> bool:
    least, most = limits(spot.ground, rule)
    driven = spot.ground.feet_out(spot.cell)
    # Feet may be meant by road or as the crow flies, so either will do.
    nearest = spot.ground.feet_from(spot.cell) if (rule.at_most or rule.about or "").endswith("feet") else driven
    grace = spot.ground.town.cell_feet if spot.taken else 0  # Crews and hints keep to the figure.
    return least - grace <= driven and (nearest <= most or spot.cell in spot.ground.gates)


def _last_hydrant(spot: Spot, _: Rule) -> bool:
    """An engine with no hydrant on its way in has none to pass."""
    reach = spot.sog.measures.hydrant_feet
    return hydrant_ahead(spot.ground, spot.cell, reach) or not hydrant_ahead(spot.ground, spot.rig.unit.start, 0)


def _settled_by_a_tie(spot: Spot, rule: Rule) -> bool:
    """Of two units that arrive in the same second, either may take the second one's job."""
    return bool(rule.who.order) and len({spot.sog.place(spot.rig, rule.who, wins) for wins in (True, False)}) > 1


def _at_hydrant(spot: Spot, rule: Rule) -> bool:
    if spot.taken and _settled_by_a_tie(spot, rule):
        return True
    return feet_to_hydrant(spot.ground.grid, spot.cell) <= spot.sog.measures.hydrant_feet


def _last_turn(spot: Spot, _: Rule) -> bool:
    return spot.cell not in spot.ground.block or waits_inside(spot.sog, spot.rig, spot.cell, spot.at)


def _outside_complex(spot: Spot, _: Rule) -> bool:
    return spot.cell in spot.ground.scene or spot.cell not in spot.ground.committed


def _off_main_road(spot: Spot, _: Rule) -> bool:
    return not any(street.main for street in spot.ground.grid.streets_at.get(spot.cell, ()))


def _off_road(spot: Spot, _: Rule) -> bool:
    return spot.cell in spot.ground.grid.lot_at or spot.sog.record.in_area(spot.cell, spot.at)


def _outside_scene(spot: Spot, _: Rule) -> bool:
    return spot.cell not in spot.ground.scene


def truck_still_to_come(sog: Sog, at: float) -> bool:
    known = (rig for rig in sog.record.rigs.values() if not rig.unit.added or rig.dispatched <= at)
    stops = [rig.stop_at(at) for rig in known if rig.kind is Kind.TRUCK]
    return not all(stops) and not any(stop and stop.cell in sog.record.ground.scene for stop in stops)


def _leaves_truck_place(spot: Spot, _: Rule) -> bool:
    return spot.cell not in spot.ground.front or not truck_still_to_come(spot.sog, spot.at)


def _leaves_access(spot: Spot, _: Rule) -> bool:
    grid = spot.ground.grid
    return spot.cell not in grid.intersections and not closes_street(grid, spot.cell, spot.others)


def _three_sides(spot: Spot, _: Rule) -> bool:
    if spot.rig.kind is Kind.TRUCK and spot.cell in spot.ground.front:
        return True  # A truck in the truck's place always has a good position.
    if spot.taken:
        return spot.ground.saw_three_sides(spot.rig.driven(spot.at))
    onward = route(spot.ground.grid, spot.rig.cell_at(spot.set_off), spot.cell, spot.others)
    return spot.ground.saw_three_sides([*spot.rig.driven(spot.set_off), *onward])


def _truck_reach(spot: Spot, rule: Rule) -> bool:
    ground = spot.ground
    feet = ground.feet_to_corner(spot.cell) if rule.sides == 2 else ground.feet_from(spot.cell, gap=True)
    return spot.cell in ground.front or feet <= spot.sog.measures.aerial_feet


def _way_out(spot: Spot, _: Rule) -> bool:
    """A way out that doesn't lead back past the front, where hose and trucks will soon be."""
    ground = spot.ground
    front = frozenset(ground.frontage) - {spot.cell}
    return can_reach(ground.grid, spot.cell, ground.steps_to_way_out, front) or spot.cell in ground.frontage


def _side(spot: Spot, rule: Rule) -> bool:
    return on_its_side(spot.sog, spot.rig, spot.cell) or (spot.taken and _settled_by_a_tie(spot, rule))


TESTS: dict[Check, Callable[[Spot, Rule], bool]] = {
    Check.OUTSIDE_SCENE: _outside_scene,
    Check.TRUCK_PLACE: _leaves_truck_place,
    Check.ACCESS: _leaves_access,
    Check.OUTSIDE_COMPLEX: _outside_complex,
    Check.OFF_ROAD: _off_road,
    Check.DIRECTION_OF_TRAVEL: _direction_of_travel,
    Check.DISTANCE: _distance,
    Check.MAIN_ROAD: _off_main_road,
    Check.LAST_TURN: _last_turn,
    Check.AT_HYDRANT: _at_hydrant,
    Check.LAST_HYDRANT: _last_hydrant,
    Check.SIDE: _side,
    Check.TRUCK_REACH: _truck_reach,
    Check.THREE_SIDES: _three_sides,
    Check.WAY_OUT: _way_out,
}
_STAGED = (Check.DIRECTION_OF_TRAVEL, Check.DISTANCE, Check.MAIN_ROAD, Check.LAST_TURN, Check.LAST_HYDRANT)
_POSTURES = {
    **dict.fromkeys((*_STAGED, Check.OUTSIDE_COMPLEX), (Posture.LEVEL_ONE,)),
    **dict.fromkeys((Check.SIDE, Check.TRUCK_REACH, Check.THREE_SIDES, Check.WAY_OUT), (Posture.SCENE,)),
    Check.AT_HYDRANT: (Posture.LEVEL_ONE, Posture.SCENE),
}
