"""The harm that follows from a mistake. It is read from the record, and changes neither the record nor the score.

Harm is only ever laid to a rule that the trainee broke, so a run that follows its guideline has none.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from game.content.rules import Check, Posture
from game.content.terms import STAGING, Cell, Kind, clock
from game.radio.message import Intent
from game.simulation import board
from game.simulation.airtime import always_welcome, clear_at, holding_the_air
from game.simulation.postures import bound_taken, bounds, bounds_on_the_way, fits
from game.simulation.record import NEVER, Call, Record, Rig, Stop
from game.simulation.sog import Sog
from game.simulation.spots import Spot
from game.streets.bearings import nearest_hydrant
from game.streets.fireground import Fireground
from game.streets.grid import FEET_PER_SECOND
from game.streets.routes import closes_street, route

_OUTRIGGER_FEET = 60  # The room that a truck needs round it to set up.
_KEYING_UP = 3  # Seconds from a sighting to the crew's first try at the radio.
_MAY_BE_NEEDED = (Intent.CRITICAL, Intent.COORDINATE, Intent.ASSIGN)


class Harm(StrEnum):
    """Each value is short enough to follow a unit's label on the map."""

    BLOCKED = "blocked"
    GOES_AROUND = "late water"
    BOXED_IN = "boxed in"
    HELD_UP = "can't get on the air"
    LATE = "needed at the fire"


@dataclass(frozen=True, slots=True)
class Consequence:
    at: float
    until: float
    harm: Harm
    unit: str  # Who it befell.
    cause: str  # The unit or seat whose mistake it follows from.
    text: str
    feeds_fire: bool = False  # Water or a ladder is late for as long as it lasts.
    route: tuple[Cell, ...] = ()  # The way around that an engine has to drive.

    def lasts(self, at: float) -> bool:
        return self.at <= at < self.until


def consequences(record: Record) -> list[Consequence]:
    """All so far, in order of time. It is cheap to ask again until something new happens."""
    facts = sum(len(r.legs) + len(r.stops) + len(r.orders) for r in record.rigs.values())
    return [each for each in _foreseen(record, facts + len(record.events) + len(record.calls)) if each.at <= record.now]


@lru_cache(maxsize=2)
def _foreseen(record: Record, _facts: int) -> list[Consequence]:
    sog = Sog(record)
    sorts = (_blocked_trucks, _late_arrivals, _ways_around, _boxed_rigs, _held_calls)
    return sorted((each for sort in sorts for each in sort(sog)), key=lambda each: each.at)


def at_work(ground: Fireground, stop: Stop) -> bool:
    return stop.posture is Posture.SCENE and (stop.cell in ground.committed or stop.cell in ground.fringe)


def aerial_reaches(record: Record, cell: Cell) -> bool:
    return cell in record.ground.front or record.ground.feet_from(cell, gap=True) <= record.agency.measures.aerial_feet


def _out_of_place(sog: Sog, rig: Rig, stop: Stop) -> set[Posture]:
    """Where the trainee had to take this rig, if it parked somewhere else."""
    allowed = list(bounds_on_the_way(sog, rig, stop))
    if not rig.played or any(fits(sog, rig, b, stop.cell, stop.at) or not b.rule.weight.scored for b in allowed):
        return set()
    return {bound.posture for bound in allowed}


@lru_cache(maxsize=64)
def _breaks(rig: Rig, stop: Stop, check: Check, record: Record) -> bool:
    """Whether the trainee chose a place that fails a scored rule, when there was one that passed."""
    sog = Sog(record)
    bound = bound_taken(sog, rig, stop)
    if not rig.played or bound is None or bound.order or bound.exception:
        return False
    spot = Spot(sog, rig, bound, stop.cell, stop.at, stop.others, stop.set_off, taken=True)
    rule = next((rule for rule in spot.rules() if rule.check is check and rule.weight.scored), None)
    if rule is None or spot.passes(rule):
        return False
    return any(other.passes(rule) for other in spot.alternatives(stop.others))


def _blocked_trucks(sog: Sog) -> Iterator[Consequence]:
    record = sog.record
    for truck in (rig for rig in record.rigs.values() if rig.kind is Kind.TRUCK):
        for stop in truck.stops:
            if stop.posture is not Posture.SCENE and stop.goal not in record.ground.committed:
                continue
            for other, its in record.parked(stop.at):
                how = other.kind is not Kind.TRUCK and _in_the_way(record, stop, its)
                if how and _wrongly_parked(sog, other, its):
                    text = f"{truck.name} stood in the street with its ladder down, because {other.name} {how}."
                    until = min(stop.left, its.left)
                    yield Consequence(stop.at, until, Harm.BLOCKED, truck.name, other.name, text, feeds_fire=True)
                    break


def _in_the_way(record: Record, truck: Stop, other: Stop) -> str:
    ground = record.ground
    close = math.dist(truck.cell, other.cell) * ground.town.cell_feet <= max(_OUTRIGGER_FEET, ground.town.cell_feet)
    if other.cell in ground.front and (close or truck.cell not in ground.front):
        return "had the front of the building"
    shut_out = not aerial_reaches(record, truck.cell) and (close or other.cell in ground.committed)
    return "had closed the street" if shut_out and closes_street(ground.grid, other.cell, other.others) else ""


def _wrongly_parked(sog: Sog, rig: Rig, stop: Stop) -> bool:
    checks = (Check.TRUCK_PLACE, Check.ACCESS)
    return bool(_out_of_place(sog, rig, stop)) or any(_breaks(rig, stop, check, sog.record) for check in checks)


def _late_arrivals(sog: Sog) -> Iterator[Consequence]:
    """The engine or truck that had to go in and didn't, until one of its kind does."""
    record = sog.record
    if not record.drill.incident.working_fire:
        return
    for kind, lacking in ((Kind.ENGINE, "no water on it"), (Kind.TRUCK, "no ladder up")):
        rigs = [rig for rig in record.rigs.values() if rig.kind is kind]
        came = min((stop.at for rig in rigs for stop in rig.stops if at_work(record.ground, stop)), default=NEVER)
        due, name = min(((_missed_at(sog, rig), rig.name) for rig in rigs if rig.played), default=(NEVER, ""))
        if due < came:
            spell = f" for {clock(came - due)}" if came < NEVER else ""
            text = f"The fire grew{spell} with {lacking}, because {name} hadn't gone in."
            yield Consequence(due, came, Harm.LATE, name, name, text, feeds_fire=True)


def _missed_at(sog: Sog, rig: Rig) -> float:
    """When it was plain that the rig wasn't coming: it had never set off, or it had settled short of the scene."""
    due = rig.arrives + sog.measures.promptly
    if due < (rig.legs[0].at if rig.legs else NEVER):
        must = all(b.posture is Posture.SCENE and b.rule.weight.scored and not b.order for b in bounds(sog, rig, due))
        return due if must else NEVER
    for stop in rig.stops:
        if (settled := _settled_at(sog, rig, stop)) < stop.left:
            short = stop.cell == stop.goal and _out_of_place(sog, rig, stop) == {Posture.SCENE}
            return settled if short else NEVER
    return NEVER


def _settled_at(sog: Sog, rig: Rig, stop: Stop) -> float:
    """When a stop became more than a pause on the way."""
    report = rig.said(Intent.STAGED, since=stop.set_off)
    return max(stop.at, min(stop.at + sog.measures.promptly, report.at if report else NEVER))


def _ways_around(sog: Sog) -> Iterator[Consequence]:
    record, grid = sog.record, sog.record.ground.grid
    for rig in (rig for rig in record.rigs.values() if rig.kind is Kind.ENGINE and rig.played):
        for stop in rig.stops:
            sent = stop.posture is Posture.LEVEL_ONE and stop.left < NEVER and rig.assigned_at(stop.left)
            if sent and _settled_at(sog, rig, stop) < stop.left and _breaks(rig, stop, Check.LAST_HYDRANT, record):
                way = _way_around(record.ground, stop.cell, next(leg.goal for leg in rig.legs if leg.at >= stop.left))
                seconds = len(way) * grid.town.cell_feet / FEET_PER_SECOND
                extra = seconds - record.ground.feet_out(stop.cell) / FEET_PER_SECOND
                text = (
                    f"{rig.name} had no hydrant ahead, so it had to go around for one. "
                    f"Its water came {max(1, round(extra))} seconds late."
                )
                yield Consequence(stop.left, stop.left + seconds, Harm.GOES_AROUND, rig.name, rig.name, text, True, way)


@lru_cache(maxsize=16)
def _way_around(ground: Fireground, start: Cell, goal: Cell) -> tuple[Cell, ...]:
    """To the nearest hydrant and on to the job, with no U-turn where the streets allow that."""
    grid = ground.grid
    hydrant = nearest_hydrant(grid, start) or start
    curb = min(grid.steps_from(start), key=lambda cell: (math.dist(cell, hydrant), cell))
    nearby = grid.spread([start], limit=4)
    behind = {cell for cell in nearby if ground.steps.get(cell, 0) > ground.steps.get(start, 0)} - {curb}
    there = route(grid, start, curb, behind)
    if there[-1] != curb:
        there = route(grid, start, curb)
    return (*there, *route(grid, curb, goal)[1:])


def _boxed_rigs(sog: Sog) -> Iterator[Consequence]:
    record, rule = sog.record, sog.rule(Check.PARKING)
    if not (record.areas and rule and rule.weight.scored):
        return
    waits = [stop for rig in record.rigs.values() for stop in rig.stops if stop.posture is Posture.AREA]
    since: dict[Rig, float] = {}
    for at in sorted({at for stop in waits for at in (stop.at, stop.left)} | {NEVER}):
        boxed = board.boxed(record, at) if at < NEVER else []
        for rig in [rig for rig in since if rig not in boxed]:
            yield from _stuck(rig, since.pop(rig), at, rule.within or sog.measures.manager_duty)
        if boxed and record.plays(STAGING, at):
            since = dict.fromkeys(boxed, at) | since


def _stuck(rig: Rig, since: float, until: float, grace: float) -> Iterator[Consequence]:
    """Staging has a while to open a way out, unless the rig is needed first."""
    sent = next((order.at for order in rig.orders if order.posture is Posture.SCENE and order.at >= since), NEVER)
    if since + grace < min(sent, until):
        text = f"{rig.name} had no way out of staging."
        yield Consequence(since + grace, min(sent, until), Harm.BOXED_IN, rig.name, STAGING, text)
    if sent < until:
        text = f"{rig.name} was sent to the fire, and couldn't leave staging."
        yield Consequence(sent, until, Harm.BOXED_IN, rig.name, STAGING, text, rig.kind in (Kind.ENGINE, Kind.TRUCK))


def _held_calls(sog: Sog) -> Iterator[Consequence]:
    record = sog.record
    for rig in (rig for rig in record.rigs.values() if not rig.played):
        for seen in rig.sightings:
            tried = seen.at + _KEYING_UP
            if seen.critical and (call := holding_the_air(record, tried)) and _needless(sog, call):
                clear = clear_at(record, tried)
                text = (
                    f"{rig.name} saw {seen.condition.rstrip('.')}, and had to wait until {clock(clear)} "
                    f"to report it, because {call.speaker} had the air."
                )
                yield Consequence(tried, clear, Harm.HELD_UP, rig.name, call.speaker, text)


def _needless(sog: Sog, call: Call) -> bool:
    """Talk from a waiting company that has made its report, and has no cause yet to think itself forgotten."""
    record, message = sog.record, call.message
    rig, tenure = record.rig(call.speaker), record.tenure_at(call.at)
    stop = rig.stop_at(call.at) if rig and not rig.assigned_at(call.at) else None
    if rig is None or stop is None or (tenure and tenure.rig is rig) or _out_of_place(sog, rig, stop):
        return False
    if always_welcome(message) or message.means(*_MAY_BE_NEEDED) or call.at <= stop.at + sog.measures.report:
        return False
    visit = rig.visit(stop)
    report = rig.said(Intent.STAGED, since=visit.set_off)
    forgotten = min(visit.at + sog.measures.forgotten_after, board.passed_over(record, rig, visit.at))
    check = {Posture.LEVEL_ONE: Check.SILENCE, Posture.AREA: Check.AREA_SILENCE}.get(stop.posture)
    rule = sog.rule(check, rig, call.at, stop.posture) if check else None
    return bool(rule and rule.weight.scored and report and report.at < call.at < forgotten)
