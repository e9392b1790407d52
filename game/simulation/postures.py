"""Where the guideline sends a unit, and what a parking place amounts to."""

from collections.abc import Iterator
from dataclasses import dataclass

from game.content.drills import PreplanException
from game.content.rules import Check, Posture, Rule, feet_of
from game.content.terms import Cell
from game.simulation.record import Order, Rig, Stop, latest
from game.simulation.sog import Sog
from game.streets.bearings import feet_to_hydrant

SIDE_FEET = 360  # How far behind or beside a building a unit sent to that side may have to park.
ON_THE_PLUG = 75  # Feet from a hydrant.


@dataclass(frozen=True, slots=True)
class Bound:
    """One posture that a unit may take, and the rule or order that allows it."""

    posture: Posture
    rule: Rule
    order: Order | None = None
    exception: PreplanException | None = None


def bounds(sog: Sog, rig: Rig, at: float) -> list[Bound]:
    """Every posture that is right for a unit that has yet to take one. The first is the stronger reading."""
    if order := latest(rig.orders, at):
        return [Bound(order.posture, _rule_for(sog, rig, order), order)]
    tied = sum(other.arrives == rig.arrives for other in sog.record.rigs.values()) > 1
    found: dict[Posture, Bound] = {}
    for wins_ties in (None, True, False) if tied else (None,):
        for bound in _unordered(sog, rig, at, wins_ties):
            found.setdefault(bound.posture, bound)
    return list(found.values())


def bounds_on_the_way(sog: Sog, rig: Rig, stop: Stop) -> Iterator[Bound]:
    """Those that were right as it set off, then those that were right as it parked."""
    return (bound for at in (stop.set_off, stop.at) for bound in bounds(sog, rig, at))


def bound_taken(sog: Sog, rig: Rig, stop: Stop) -> Bound | None:
    """The right posture that a stop amounts to, if any."""
    return next((each for each in bounds_on_the_way(sog, rig, stop) if fits(sog, rig, each, stop.cell, stop.at)), None)


def _unordered(sog: Sog, rig: Rig, at: float, wins_ties: bool | None) -> list[Bound]:
    rule = next(sog.rules(Check.POSTURE, rig, at, wins_ties=wins_ties))
    level_one = _with_preplan(sog, rig, [Bound(posture, rule) for posture in rule.go])
    level_two = sog.rule(Check.LEVEL_TWO_POSTURE, rig, at) if latest(sog.record.areas, at) else None
    if level_two is None:
        return level_one
    # Under Level II, "level-one" means carrying on as Level I would have it, which may be to the scene.
    return [
        bound
        for posture in level_two.go
        for bound in (level_one if posture is Posture.LEVEL_ONE else [Bound(posture, level_two)])
    ]


def _with_preplan(sog: Sog, rig: Rig, usual: list[Bound]) -> list[Bound]:
    record = sog.record
    exception = next((each for each in record.drill.preplan.exceptions if record.rig(each.unit) is rig), None)
    if exception is None:
        return usual
    if rule := sog.rule(Check.PREPLAN_EXCEPTION, rig):
        return [Bound(Posture.SCENE, rule, exception=exception)]
    return [*usual, Bound(Posture.SCENE, usual[0].rule, exception=exception)]  # Silence faults neither choice.


def holding_rule(sog: Sog, rig: Rig) -> Rule:
    """The rule that keeps this unit at Level I until it is assigned."""
    return next(
        (rule for rule in sog.rules(Check.POSTURE, rig) if rule.go == (Posture.LEVEL_ONE,)),
        list(sog.rules(Check.POSTURE, rig))[-1],
    )


def _rule_for(sog: Sog, rig: Rig, order: Order) -> Rule:
    if order.posture is Posture.STATION and (rule := sog.rule(Check.LEVEL_THREE, rig)):
        return rule
    to_area = [rule for rule in sog.rules(Check.LEVEL_TWO_POSTURE, rig) if Posture.AREA in rule.go]
    return to_area[-1] if order.posture is Posture.AREA and to_area else holding_rule(sog, rig)


def fits(sog: Sog, rig: Rig, bound: Bound, cell: Cell, at: float) -> bool:
    """Whether parking here is a way of taking that posture."""
    record, ground = sog.record, sog.record.ground
    match bound.posture:
        case Posture.SCENE:
            if bound.order or (bound.exception and near(cell, bound.exception.to)):
                return True
            return cell in ground.committed or cell in ground.fringe or on_its_side(sog, rig, cell)
        case Posture.LEVEL_ONE:
            too_far_to_be_both = ground.steps.get(cell, 0) > 2 * ground.block_steps
            at_area = any(area.at <= at and cell in area.site.cells for area in record.areas)
            wrong_way = at_area and (too_far_to_be_both or ground.detour(rig.unit.start, cell) > ground.block_steps)
            return (cell not in ground.scene or waits_inside(sog, rig, cell, at)) and not wrong_way
        case Posture.AREA:
            return record.in_area(cell, at)
        case Posture.STATION:
            return bound.order is not None and bound.order.site is not None and cell in bound.order.site.around
        case Posture.COMMAND_POST:
            return True


def waits_inside(sog: Sog, rig: Rig, cell: Cell, at: float) -> bool:
    """Whether a guideline's own terms put a staged unit here, though the game would call it on scene."""
    ground = sog.record.ground

    def rule(check: Check) -> Rule | None:
        return sog.rule(check, rig, at, Posture.LEVEL_ONE)

    distance = rule(Check.DISTANCE)
    figure = distance and (distance.at_least or distance.about)
    if figure and figure.endswith("feet") and ground.feet_from(cell) >= feet_of(figure, 0) - ground.town.cell_feet:
        return True
    by_water = rule(Check.AT_HYDRANT) or (rule(Check.LAST_HYDRANT) and not distance and not rule(Check.LAST_TURN))
    return bool(by_water) and cell not in ground.frontage and feet_to_hydrant(ground.grid, cell) <= ON_THE_PLUG


def near(cell: Cell, other: Cell) -> bool:
    return abs(cell[0] - other[0]) + abs(cell[1] - other[1]) <= 4


def on_its_side(sog: Sog, rig: Rig, cell: Cell) -> bool:
    ground = sog.record.ground
    rules = (next(sog.rules(Check.SIDE, rig, posture=Posture.SCENE, wins_ties=wins), None) for wins in (True, False))
    return any(rule and ground.side_of(cell) is rule.side and ground.feet_from(cell) <= SIDE_FEET for rule in rules)


def posture_of(sog: Sog, cell: Cell, at: float) -> Posture:
    """What an onlooker would call it."""
    record = sog.record
    if any(area.at <= at and cell in area.site.cells for area in (*record.areas, *record.ems_areas)):
        return Posture.AREA
    return Posture.SCENE if cell in record.ground.committed else Posture.LEVEL_ONE
