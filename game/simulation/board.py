"""The state of staging: who waits where, what Command has asked for, and what was sent."""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from game.content.events import BaseLevel, Operations, Request, Returns
from game.content.rules import Check, Posture
from game.content.terms import COMMAND, DISPATCH, OPERATIONS, STAGING, Kind
from game.simulation.record import NEVER, Order, Record, Rig, Stop, latest
from game.simulation.sog import Sog
from game.streets.routes import boxed_in


@dataclass(frozen=True, slots=True)
class Sending:
    rig: Rig
    order: Order
    request: Request | None


def in_area(record: Record, at: float) -> list[tuple[Rig, Stop]]:
    """Those waiting in the staging area, first in first."""
    waiting = [
        (rig, rig.visit(stop))
        for rig, stop in record.parked(at)
        if stop.posture is Posture.AREA and not sent_away(rig, at)
    ]
    return sorted(waiting, key=lambda pair: pair[1].at)


def sent_away(rig: Rig, at: float) -> bool:
    order = latest(rig.orders, at)
    return order is not None and order.posture is not Posture.AREA


def lacks(record: Record, rig: Rig, at: float) -> str:
    """What a company that has come back from work is short of."""
    back = latest([event for event in record.events_of(Returns) if record.rig(event.returns) is rig], at)
    return back.lacks if back else ""


def available(record: Record, at: float) -> list[Rig]:
    """The companies that Staging could send, which leaves out the manager's own."""
    tenure = record.tenure_at(at)
    return [
        rig
        for rig, _ in in_area(record, at)
        if rig.kind.is_company and not (tenure and tenure.rig is rig) and not lacks(record, rig, at)
    ]


def inbound(record: Record, at: float) -> list[Rig]:
    """Units that have been dispatched, and have neither parked nor been given a job."""
    return [
        rig
        for rig in record.rigs.values()
        if rig.dispatched <= at and not latest(rig.stops, at) and not sent_away(rig, at)
    ]


def shortfall(record: Record, at: float, counting: list[Rig]) -> list[Kind]:
    level = latest(record.events_of(BaseLevel), at)
    return list((Counter(level.base_level) - Counter(rig.kind for rig in counting)).elements()) if level else []


def sendings(record: Record) -> list[Sending]:
    """Each company that Staging sent, with the request that it answered."""
    sent = sorted(
        (
            (order, rig)
            for rig in record.rigs.values()
            if rig.orders
            for order, before in zip(rig.orders, [None, *rig.orders], strict=False)
            if order.by == STAGING and order.posture is Posture.SCENE
            if before is None or before.posture is not Posture.SCENE
        ),
        key=lambda pair: pair[0].at,
    )
    waiting, answered = record.requests, dict[Order, Request]()
    for right_kind in (True, False):
        for order, rig in sent:
            for index, request in enumerate(waiting):
                if order not in answered and request.at <= order.at and (request.request is rig.kind or not right_kind):
                    answered[order] = waiting.pop(index)
                    break
    return [Sending(rig, order, answered.get(order)) for order, rig in sent]


def open_requests(record: Record, at: float) -> list[Request]:
    filled = [id(each.request) for each in sendings(record) if each.order.at <= at]
    return [request for request in record.requests if request.at <= at and id(request) not in filled]


def boxed(record: Record, at: float) -> list[Rig]:
    """Rigs in the area that can't leave until another moves."""
    standing = {stop.cell: rig for rig, stop in record.parked(at)}
    return [standing[cell] for cell in _boxed_in(record.ground.grid, tuple(standing)) if record.in_area(cell, at)]


_boxed_in = lru_cache(maxsize=256)(boxed_in)  # Asked again after each action, for each time that a rig moved.


def superior(record: Record, at: float) -> str:
    """Who Staging answers to."""
    return OPERATIONS if latest(record.events_of(Operations), at) else COMMAND


def supplier(sog: Sog, at: float) -> str:
    """Who Staging asks for more units."""
    rule = sog.rule(Check.REQUESTER, at=at)
    return DISPATCH if rule and rule.to[0] == "dispatch" else superior(sog.record, at)


def proper_manager(sog: Sog, rig: Rig) -> bool:
    """Whether Staging falls to this unit. Any other only holds it for the time being."""
    return sog.rule(Check.MANAGER, rig) is not None or sog.rule(Check.MANAGER) is None


def successor(sog: Sog, at: float) -> Rig | None:
    """The company that Staging would most naturally be handed to."""
    return min(available(sog.record, at), key=lambda rig: not proper_manager(sog, rig), default=None)


def passed_over(record: Record, rig: Rig, since: float) -> float:
    """When Command first assigned a company that came later than this one."""
    for fact in record.assignments:
        other = record.rigs[fact.unit]
        if fact.at >= since and other.kind.is_company and other.arrives > rig.arrives:
            return fact.at
    return NEVER


def partner(sog: Sog, rig: Rig) -> Rig | None:
    """The other of the first two companies, where this is one of them and they arrive together."""
    companies = sorted((each for each in sog.record.rigs.values() if each.kind.is_company), key=lambda r: r.arrives)
    pair = companies[:2]
    if len(pair) < 2 or rig not in pair or not pair[1].arrives - pair[0].arrives <= sog.measures.together:
        return None
    return pair[1] if pair[0] is rig else pair[0]
