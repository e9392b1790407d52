"""Parking places in words, and the places that would have been right."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from game.content.rules import Check, Posture, Rule
from game.content.terms import Cell
from game.simulation.parking import spoken_for
from game.simulation.postures import Bound
from game.simulation.record import Record, Rig, Stop
from game.simulation.sog import Sog
from game.simulation.spots import Spot
from game.streets.bearings import Location, direction_of, distance_out


def place_of(record: Record, cell: Cell) -> str:
    """Such as "on Oak Street near Third Avenue, about a block out"."""
    return f"{Location(record.ground.grid, cell)}, {distance_out(record.ground, cell, record.agency.counts_feet)}"


def spot_of(sog: Sog, rig: Rig, bound: Bound, stop: Stop) -> Spot:
    return Spot(sog, rig, bound, stop.cell, stop.at, stop.others, stop.set_off, taken=True)


def open_to(spot: Spot) -> Iterator[Spot]:
    """The other places in this posture that were free, both when the rig set off and when it parked."""
    taken = spot.others | spoken_for(spot.sog.record, spot.rig, spot.set_off)
    return replace(spot, others=taken).alternatives(taken)


def failed(spot: Spot, rules: Iterable[Rule]) -> list[Rule]:
    return [rule for rule in rules if not spot.passes(rule)]


def right_cells(spots: list[Spot]) -> Callable[[], frozenset[Cell]]:
    """Every cell that would have been right. It is worked out only if someone asks."""

    def cells() -> frozenset[Cell]:
        found: set[Cell] = set()
        for spot in spots:
            rules = spot.rules()
            faults = {other.cell: _drawbacks(other, rules) for other in open_to(spot)}
            fewest = min(faults.values(), default=None)
            found.update(cell for cell, count in faults.items() if count == fewest)
            if spot.bound.exception:
                found = {spot.bound.exception.to}
        return frozenset(found)

    return cells


def _drawbacks(spot: Spot, rules: list[Rule]) -> tuple[int, int, bool]:
    """A place that would draw advice, or that passes only by the benefit of the doubt, is no example to follow."""
    broken, ground = failed(spot, rules), spot.ground
    doubtful = spot.cell in ground.fringe and ground.feet_from(spot.cell, gap=True) <= spot.sog.measures.scene_feet
    return sum(rule.weight.scored for rule in broken), len(broken), doubtful


def distance_of(rule: Rule) -> str:
    ends = {"about": rule.about, "at least": rule.at_least, "at most": rule.at_most}
    return " and ".join(f"{word} {distance}" for word, distance in ends.items() if distance)


def how_to_take(sog: Sog, rig: Rig, bound: Bound, at: float) -> str:
    """A posture as an instruction."""
    record = sog.record
    words, area = record.agency.words, record.area_for(rig, at)
    if bound.exception:
        return f"Go where the preplan sends {rig.name}, and {bound.exception.task.rstrip('.')}."
    match bound.posture:
        case Posture.SCENE:
            rule = sog.rule(Check.SIDE, rig, at, Posture.SCENE)
            side = f"side {rule.side.title()} of " if rule and rule.side else ""
            return f"Drive straight to {side}{record.drill.building.name} and take a working position."
        case Posture.COMMAND_POST:
            return "Park out of the way, and report to Command."
        case Posture.AREA if area:
            return f"Drive straight to the staging area at {area.site.name}."
        case Posture.STATION if bound.order and bound.order.site:
            return f"Go to {bound.order.site.name} and wait there."
    way = direction_of(record.ground, rig.unit.start)
    rule = sog.rule(Check.DISTANCE, rig, at, Posture.LEVEL_ONE)
    out = distance_of(rule).replace("1 block", "a block") if rule else "short, to the"
    hydrant = sog.rule(Check.AT_HYDRANT, rig, at, Posture.LEVEL_ONE)
    where = "at a hydrant" if hydrant else "outside the incident block"
    return f"Stop {out} {way}, {where}, report {words.staged}, and wait for orders."
