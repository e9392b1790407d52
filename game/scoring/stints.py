"""A unit's drill as a row of stints: one posture each, from setting off for it until the next order or move."""

from dataclasses import dataclass, field, replace

from game.content.rules import Posture
from game.content.runs import Step
from game.radio.message import Intent
from game.simulation.postures import Bound, bounds, fits
from game.simulation.record import NEVER, Call, Order, Rig, Stop, latest
from game.simulation.sog import Sog


@dataclass(slots=True)
class Stint:
    rig: Rig
    since: float  # When the unit came under the rule or order that it answers.
    stops: list[Stop]  # More than one where it shifted its place.
    allowed: list[Bound]
    readings: list[Bound]  # Those of `allowed` that its place fits. With none, the posture is wrong.
    order: Order | None
    left: "Stint | None" = None  # The stint that it drove away from, with no new order.
    until: float = NEVER
    heard: set[Call] = field(default_factory=set)  # Calls that a check has already judged.

    @property
    def at(self) -> float:
        return self.stops[0].at

    @property
    def bound(self) -> Bound:
        return self.readings[0]

    @property
    def posture(self) -> Posture:
        return self.bound.posture

    @property
    def waits_as(self) -> Posture:
        """A RIC that is sent to the scene is still staged there, and keeps a staged company's radio discipline."""
        return Posture.LEVEL_ONE if self.bound.rule.who.role == "ric" else self.posture

    def read_as(self, bound: Bound) -> "Stint":
        return replace(self, readings=[bound], heard=set())

    def calls(self, since: float, until: float = NEVER) -> list[Call]:
        """The unit's calls that were understood. The others cost nothing."""
        return [call for call in self.rig.calls if since <= call.at <= until and call.message.intents]

    def lasts_to(self, deadline: float) -> bool:
        """A duty lapses if the unit is given something else to do first."""
        return self.until > deadline


def stints_of(sog: Sog, rig: Rig) -> list[Stint]:
    stints: list[Stint] = []
    for stop in rig.stops:
        order = _standing_order(rig, stop.at)
        held = stints[-1] if stints and stints[-1].order is order else None
        if order and order.posture is Posture.SCENE:
            continue
        if held and not held.readings:
            continue  # One mistake, one finding: nothing more is judged until it has new orders.
        allowed = _allowed(sog, rig, stop)
        if _only_paused(sog, rig, stop, allowed):
            continue
        if held and (still := [each for each in held.readings if fits(sog, rig, each, stop.cell, stop.at)]):
            held.stops.append(stop)
            held.readings = still
            continue
        if held and held.posture is Posture.SCENE:
            continue  # A unit that is rightly at work goes where the work takes it.
        allowed = held.allowed if held else allowed
        readings = [each for each in allowed if fits(sog, rig, each, stop.cell, stop.at) and _meant(rig, each, allowed)]
        since = stop.set_off if held else max(order.at if order else 0, rig.dispatched)
        if stints:
            stints[-1].until = min(stints[-1].until, stop.set_off)
        until = next((each.at for each in rig.orders if each.at > stop.at and not _is_parking(rig, each)), NEVER)
        stints.append(Stint(rig, since, [stop], allowed, readings, order, held, until))
    return stints


def _is_parking(rig: Rig, order: Order) -> bool:
    """Whether an order only points out another place within the area where the rig already is."""
    stop = latest(rig.stops, order.at)
    return order.posture is Posture.AREA and stop is not None and stop.posture is Posture.AREA and stop.left >= order.at


def _standing_order(rig: Rig, at: float) -> Order | None:
    return next((order for order in reversed(rig.orders) if order.at <= at and not _is_parking(rig, order)), None)


def _allowed(sog: Sog, rig: Rig, stop: Stop) -> list[Bound]:
    """What changes while a rig is rolling can't make its choice wrong."""
    found: dict[Posture, Bound] = {}
    for at in (stop.at, stop.set_off):
        for bound in bounds(sog, rig, at):
            if not (bound.order and bound.posture is Posture.SCENE):
                found.setdefault(bound.posture, bound)
    return list(found.values())


def _meant(rig: Rig, bound: Bound, allowed: list[Bound]) -> bool:
    """Any parking place will do for the command post, so where there was a choice, the officer has to walk there."""
    return bound.posture is not Posture.COMMAND_POST or bound is allowed[0] or rig.did(Step.WALK_TO_COMMAND) < NEVER


def _only_paused(sog: Sog, rig: Rig, stop: Stop, allowed: list[Bound]) -> bool:
    """A brief stop on the way, which the crew never called its position."""
    if stop.left > stop.at + sog.measures.promptly:
        return False
    called = rig.said(Intent.STAGED, since=stop.set_off)
    if (called and called.at < stop.left) or rig.did(Step.CHECK_IN, since=stop.set_off) < stop.left:
        return False
    may_be_there = any(bound.posture in (Posture.SCENE, Posture.COMMAND_POST) for bound in allowed)
    return may_be_there or stop.cell not in sog.record.ground.committed
