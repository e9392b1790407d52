"""Whether a unit in the right posture picked a good place for it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from game.content.rules import Check, Rule, Weight
from game.content.terms import Cell, Side
from game.scoring.findings import Fault, Topic
from game.scoring.places import distance_of, failed, open_to, place_of, right_cells, spot_of
from game.scoring.sheet import Sheet
from game.scoring.stints import Stint
from game.simulation.postures import ON_THE_PLUG
from game.simulation.spots import Spot, limits, truck_still_to_come
from game.streets.bearings import Location, direction_of, feet_to_hydrant, hydrant_ahead


@dataclass(frozen=True, slots=True)
class Wording:
    kind: Fault
    wrong: str
    instead: str
    right: str
    measure: str = ""


_WORDING = {
    Check.OUTSIDE_SCENE: Wording(
        Fault.STAFF_PARKING,
        "{unit} parked {place}, inside the operational area.",
        "Park outside the incident block, and walk in.",
        "{unit} parked outside the operational area.",
        "The game counts the incident block, and all within {scene} feet of the building, as the operational area.",
    ),
    Check.TRUCK_PLACE: Wording(
        Fault.BLOCKS_TRUCK,
        "{unit} parked right in front of the building, with a truck still to come.",
        "Pull past the building or stop short of it, and leave the front open.",
        "{unit} left the front open for the truck.",
        "The game takes the truck's place to be the nearest lane directly in front of the building.",
    ),
    Check.ACCESS: Wording(
        Fault.BLOCKS_ACCESS,
        "{unit} parked {blocking}.",
        "Keep out of intersections, and park in line with other rigs, never abreast of them.",
        "{unit} left the street open.",
    ),
    Check.OUTSIDE_COMPLEX: Wording(
        Fault.SHOULD_STAGE,
        "{unit} drove into {complex} with no assignment, and parked {place}.",
        "Stop on the street outside the entrance.",
        "{unit} stayed out of {complex}.",
    ),
    Check.OFF_ROAD: Wording(
        Fault.STAFF_PARKING,
        "{unit} parked in the road {place}.",
        "Leave the car in a parking lot, or in the staging area.",
        "{unit} parked off the road.",
    ),
    Check.DIRECTION_OF_TRAVEL: Wording(
        Fault.WRONG_SIDE,
        "{unit} came from the {came}, and went {detour} feet out of its way to stop {place}.",
        "Stop on your own way in, {came} of the incident.",
        "{unit} stopped in its direction of travel.",
        "The game allows a spot to add one block to the drive in.",
    ),
    Check.DISTANCE: Wording(
        Fault.TOO_FAR,
        "{unit} stopped {place}: a drive of {out} feet.",
        "Stop {distance} from the building.",
        "{unit} stopped {out} feet out by road.",
        "The game takes that as {range}.",
    ),
    Check.MAIN_ROAD: Wording(
        Fault.MAIN_ROAD,
        "{unit} stopped on {street}, a main road.",
        "Pull into a side street or a parking lot.",
        "{unit} kept off the main roads.",
    ),
    Check.LAST_TURN: Wording(
        Fault.PASSED_TURN,
        "{unit} stopped {place}, with no turn left before the incident.",
        "Stop before the last intersection, so that you can still go another way.",
        "{unit} kept a turn ahead of it.",
    ),
    Check.AT_HYDRANT: Wording(
        Fault.PASSED_HYDRANT,
        "{unit} stopped {place}, {hydrant}.",
        "Stop at a hydrant, ready to lay a line.",
        "{unit} stopped {at_water}.",
        "The game counts an engine within {reach} feet of a hydrant as at it.",
    ),
    Check.LAST_HYDRANT: Wording(
        Fault.PASSED_HYDRANT,
        "{unit} stopped {place}, with no hydrant left between it and the incident.",
        "Stop at or before the last hydrant on your way in.",
        "{unit} kept a hydrant within reach.",
        "The game counts an engine within {reach} feet of a hydrant as at it.",
    ),
    Check.SIDE: Wording(
        Fault.WRONG_SIDE,
        "{unit} parked {place}, on side {side}.",
        "Go to side {wanted}.",
        "{unit} went to side {wanted}.",
    ),
    Check.TRUCK_REACH: Wording(
        Fault.TRUCK_POSITION,
        "{unit} parked {place}, where its aerial can't reach {target}.",
        "Park in front of the building, or off a corner.",
        "{unit} parked within its aerial's reach of {target}.",
        "The game gives an aerial {aerial} feet of reach.",
    ),
    Check.THREE_SIDES: Wording(
        Fault.THREE_SIDES,
        "{unit} stopped before the building's far corner, so it never saw the far side.",
        "Drive past the building, then park.",
        "{unit} pulled past, and saw three sides.",
        "The game counts three sides as seen once a rig has passed the far corner.",
    ),
    Check.WAY_OUT: Wording(
        Fault.NO_WAY_OUT,
        "{unit} parked {place}. Its only way out leads back past the front of the building.",
        "Park on the side of the incident that you will leave by.",
        "{unit} kept its way out.",
    ),
}
# A spot on the wrong side is one mistake, whatever else is wrong with it.
_FOLLOW_FROM_THE_SIDE = (Check.DISTANCE, Check.LAST_TURN, Check.LAST_HYDRANT, Check.AT_HYDRANT)


def check_placement(sheet: Sheet, stint: Stint) -> None:
    if stint.bound.exception or (stint.order and stint.order.cell):
        return  # The place was chosen for it.
    for stop in stint.stops:
        spot = spot_of(sheet.sog, stint.rig, stint.bound, stop)
        rules = spot.rules()
        broken = failed(spot, rules)
        if stop is stint.stops[0]:
            for rule in rules:
                if rule not in broken and rule.weight.scored and _was_at_stake(spot, rule):
                    what = _WORDING[rule.check].right.format_map(_Facts(spot, rule))
                    sheet.met(rule, spot.rig.name, stop.at, Topic.PLACEMENT, what)
        if broken and stop.cell != stop.goal and not _chose_a_taken_cell(spot, stop.goal):
            meant = replace(spot, cell=stop.goal, taken=False, others=spot.others - {stop.goal})
            broken = failed(meant, broken)
        if any(rule.check is Check.DIRECTION_OF_TRAVEL for rule in broken):
            broken = [rule for rule in broken if rule.check not in _FOLLOW_FROM_THE_SIDE]
        for rule in _avoidable(spot, rules, broken):
            _write(sheet, spot, rule)


def _was_at_stake(spot: Spot, rule: Rule) -> bool:
    if rule.check is Check.TRUCK_PLACE:
        return spot.cell in spot.ground.scene and truck_still_to_come(spot.sog, spot.at)
    if rule.check is Check.LAST_HYDRANT:
        return hydrant_ahead(spot.ground, spot.cell, spot.sog.measures.hydrant_feet)
    if rule.check is Check.THREE_SIDES:
        return spot.ground.saw_three_sides(spot.rig.driven(spot.at))
    return rule.check is not Check.OUTSIDE_COMPLEX or spot.ground.complex is not None


def _chose_a_taken_cell(spot: Spot, goal: Cell) -> bool:
    return any(stop.cell == goal for rig, stop in spot.sog.record.parked(spot.set_off) if rig is not spot.rig)


def _avoidable(spot: Spot, rules: list[Rule], broken: list[Rule]) -> list[Rule]:
    """A fault counts only if some free place would have mended it without making another."""
    if not broken:
        return []
    excused = failed(spot, rules)
    kept = [rule for rule in rules if rule.weight.scored and rule not in excused]
    left = list(broken)
    for other in open_to(spot):
        mended = [rule for rule in left if other.passes(rule)]
        if mended and all(other.passes(rule) for rule in kept):
            left = [rule for rule in left if rule not in mended]
            if not left:
                break
    return [rule for rule in broken if rule not in left]


def _write(sheet: Sheet, spot: Spot, rule: Rule) -> None:
    wording, facts = _WORDING[rule.check], _Facts(spot, rule)
    kind, severity = wording.kind, rule.weight
    if rule.check is Check.DISTANCE and spot.ground.feet_out(spot.cell) < limits(spot.ground, rule)[0]:
        kind = Fault.TOO_CLOSE
    if rule.check is Check.ACCESS and severity is Weight.CRITICAL and spot.cell in spot.ground.grid.intersections:
        severity = Weight.MAJOR  # Rigs can still get round it.
    own_figure = rule.check is not Check.DISTANCE or rule.about or "block" in distance_of(rule)
    sheet.fault(
        kind,
        rule,
        spot.rig.name,
        spot.at,
        wording.wrong.format_map(facts),
        wording.instead.format_map(facts),
        severity=severity,
        retry_at=spot.set_off,
        measure=wording.measure.format_map(facts) if own_figure else "",
        right_cells=right_cells([spot]),
    )


class _Facts:
    """The figures that a wording may quote, each worked out only when it is."""

    def __init__(self, spot: Spot, rule: Rule) -> None:
        self.spot, self.rule = spot, rule

    def __getitem__(self, key: str) -> object:
        spot, rule, ground, measures = self.spot, self.rule, self.spot.ground, self.spot.sog.measures
        cell, start = spot.cell, spot.rig.unit.start
        facts: dict[str, Callable[[], object]] = {
            "unit": lambda: spot.rig.name,
            "place": lambda: place_of(spot.sog.record, cell),
            "street": lambda: next(each.name for each in ground.grid.streets_at[cell] if each.main),
            "complex": lambda: ground.complex.name if ground.complex else "the complex",
            "came": lambda: direction_of(ground, start),
            "detour": lambda: f"{ground.detour(start, cell) * ground.town.cell_feet:,.0f}",
            "out": lambda: f"{ground.feet_out(cell):,.0f}",
            "distance": lambda: distance_of(rule),
            "range": lambda: _range(*limits(ground, rule)),
            "blocking": self._blocking,
            "hydrant": lambda: f"{round(feet_to_hydrant(ground.grid, cell), -1):,.0f} feet from a hydrant",
            "at_water": self._at_water,
            "side": lambda: ground.side_of(cell).title(),
            "wanted": lambda: (rule.side or Side.ALPHA).title(),
            "target": lambda: "two sides" if rule.sides == 2 else "the building",
            "scene": lambda: measures.scene_feet,
            "reach": lambda: measures.hydrant_feet,
            "aerial": lambda: measures.aerial_feet,
        }
        return facts[key]()

    def _at_water(self) -> str:
        feet = feet_to_hydrant(self.spot.ground.grid, self.spot.cell)
        return "at a hydrant" if feet <= ON_THE_PLUG else f"{round(feet, -1):,.0f} feet from a hydrant, which passes"

    def _blocking(self) -> str:
        grid, cell = self.spot.ground.grid, self.spot.cell
        where = Location(grid, cell)
        if cell in grid.intersections:
            return f"in the intersection of {' and '.join((*where.streets, *where.cross_streets)[:2])}"
        return f"abreast of another rig, and closed {where.streets[0]}"


def _range(least: float, most: float) -> str:
    if math.isinf(most):
        return f"a drive of {least:,.0f} feet or more"
    return f"a drive of {f'{least:,.0f}' if least else 'up'} to {most:,.0f} feet"
