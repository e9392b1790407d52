"""The officer in charge of the staging area."""

from collections.abc import Iterator
from dataclasses import replace

from game.content.events import AsksWay, BaseLevel, EmsStaging, ParkingSite, Request, Returns
from game.content.rules import Check, Part, Posture, Rule
from game.content.runs import Step
from game.content.terms import DISPATCH, STAGING, Kind, Side
from game.radio.message import Intent, Message
from game.radio.phrasing import Phrasing
from game.simulation import board
from game.simulation.area_choice import ems_site, parking_site
from game.simulation.crews.advice import SOON, Advice
from game.simulation.parking import best_cell
from game.simulation.postures import Bound
from game.simulation.record import Call, Rig, latest
from game.simulation.sog import Sog
from game.streets.bearings import Location

_SETTLING_IN = 8  # Seconds for a crew to check in before it is sent out.


class Staging:
    def __init__(self, sog: Sog) -> None:
        self.sog, self.record = sog, sog.record
        self.says = Phrasing(sog.agency, STAGING)

    def advise(self) -> Iterator[Advice]:
        record = self.record
        if (tenure := record.tenure_at(record.now)) is None:
            return
        if record.now < tenure.at + 4:
            yield Advice(tenure.at + 4, STAGING, "")
            return
        owed = list(self._telling_command())
        yield from owed
        yield from self._filling()
        yield from self._asked_of_it()
        yield from self._clipboard(tenure.at)
        if not owed:  # Command hears who was sent before it hears what is left.
            yield from self._status(tenure.at)
            yield from self._reordering()
        yield from self._unboxing()

    def _rule(self, check: Check) -> Rule | None:
        return self.sog.rule(check, at=self.record.now)

    def _say(self, at: float, because: Rule | str, call: Message) -> Advice:
        return Advice(at, STAGING, because, call=call, channel=self.sog.staging_channel)

    def _said(self, intent: Intent, since: float) -> list[Call]:
        own = []
        for call in reversed(self.record.calls):
            if call.at < since:
                break
            if call.speaker == STAGING and intent in call.message.intents:
                own.append(call)
        return own

    def _did(self, step: Step, rig: Rig | None, since: float) -> bool:
        to = rig.name if rig else None
        return any(deed.step is step and deed.to == to and deed.at >= since for deed in self.record.deeds)

    @property
    def _superior(self) -> str:
        return board.superior(self.record, self.record.now)

    def _telling_command(self) -> Iterator[Advice]:
        for sent in board.sendings(self.record):
            told = self._said(Intent.UNITS_SENT, sent.order.at)
            if sent.request and not any(sent.rig.name in call.text for call in told):
                call = self.says.sent(self._superior, sent.rig.name, sent.request.report_to, sent.request.location)
                yield self._say(sent.order.at + 3, self._rule(Check.ADVISE_COMMAND) or "Command is waiting.", call)

    def _filling(self) -> Iterator[Advice]:
        record, now = self.record, self.record.now
        for request in board.open_requests(record, now):
            ready = [rig for rig in board.available(record, now) if rig.kind is request.request]
            if ready:
                stuck = board.boxed(record, now)
                yield from self._sending(request, min(ready, key=lambda rig: rig in stuck))
            elif not self._said(Intent.STAGING_STATUS, request.at):
                yield self._say(request.at + 3, "Command has to know that it can't be filled yet.", self._count())
            elif not self._in_prospect(request.request) and not self._said(Intent.REQUEST_RESOURCES, request.at):
                yield self._order_more(request.at + 8, "None is in the area or on its way.", [request.request])

    def _in_prospect(self, kind: Kind) -> bool:
        return any(rig.kind is kind for rig in board.inbound(self.record, self.record.now))

    def _order_more(self, at: float, because: Rule | str, kinds: list[Kind]) -> Advice:
        return self._say(at, because, self.says.needing(board.supplier(self.sog, self.record.now), kinds))

    def _sending(self, request: Request, rig: Rig) -> Iterator[Advice]:
        rule = self._rule(Check.SEND_COMPANY)
        because, parts = rule or "Command asked for this kind of company.", rule.parts if rule else ()
        at = max(request.at + 3, rig.visit(rig.stops[-1]).at + _SETTLING_IN)
        if Part.PASSPORT in parts and not self._did(Step.RETURN_PASSPORT, rig, request.at):
            yield Advice(at, STAGING, because, do=Step.RETURN_PASSPORT, to=rig.name)
            return
        site = parking_site(self.record) if self.record.events_of(ParkingSite) else None
        where = request.report_to, request.location
        call = self.says.sending(rig.name, *where, Part.CHANNEL in parts, site.name if site else None)
        side = next((side for side in Side if side in request.location.casefold().split()), None)
        call = replace(call, side=side, places=(site.name,) if site else ())
        yield Advice(at, STAGING, because, call=call, channel=None)

    def _asked_of_it(self) -> Iterator[Advice]:
        record = self.record
        for asked in record.events_of(AsksWay):
            name = record.drill.actor(asked.asks_way)
            if not any(call.text.startswith(name) for call in self._said(Intent.GIVE_ROUTE, asked.at)):
                street = Location(record.ground.grid, min(record.areas[-1].site.cells)).streets[:1]
                because = self._rule(Check.WAY_IN) or "A company asked for the way in."
                if street:
                    yield self._say(asked.at + 3, because, self.says.way_in(name, street[0]))
        for need in record.events_of(EmsStaging):
            told = [call.message.addressee for call in self._said(Intent.SET_EMS_STAGING, need.at)]
            if need.ems_staging and len(told) < 2 and (site := ems_site(self.sog)):
                call = self.says.ems_staging(self._superior if told else DISPATCH, site.name)
                yield self._say(need.at + 3, self._rule(Check.EMS_STAGING) or "Command asked for it.", call)

    def _clipboard(self, since: float) -> Iterator[Advice]:
        record = self.record
        log, returning = self._rule(Check.LOG), self._rule(Check.RETURNING)
        returned = [record.rig(event.returns) for event in record.events_of(Returns)]
        for rig, stop in board.in_area(record, record.now):
            if log and not self._did(Step.LOG_UNIT, rig, stop.set_off):
                yield Advice(stop.at + 5, STAGING, log, do=Step.LOG_UNIT, to=rig.name)
            if returning and rig in returned and not self._did(Step.INSPECT_UNIT, rig, stop.set_off):
                yield Advice(stop.at + 5, STAGING, returning, do=Step.INSPECT_UNIT, to=rig.name)
        if (police := self._rule(Check.POLICE)) and not self._did(Step.CALL_POLICE, None, 0):
            yield Advice(since + 6, STAGING, police, do=Step.CALL_POLICE)

    def _count(self) -> Message:
        return self.says.status(self._superior, [rig.kind for rig in board.available(self.record, self.record.now)])

    def _status(self, since: float) -> Iterator[Advice]:
        record, every = self.record, self.sog.measures
        given = self._said(Intent.STAGING_STATUS, since)
        last = given[0].at if given else -1
        asked = next((c for c in record.calls if c.at > last and Intent.ASK_STATUS in c.message.intents), None)
        if asked and asked.speaker != STAGING:
            yield self._say(asked.at + 3, "Command asked.", self._count())
        elif rule := self._rule(Check.STATUS_REPORT):
            first = since + min(rule.within or every.manager_duty, every.manager_duty) / 2
            at = last + 0.8 * every.status_every if given else first
            yield self._say(at, rule, self._count()) if at <= record.now + SOON else Advice(at, STAGING, "")

    def _reordering(self) -> Iterator[Advice]:
        record, now = self.record, self.record.now
        level = latest(record.events_of(BaseLevel), now)
        short = level and board.shortfall(record, now, board.available(record, now) + board.inbound(record, now))
        if level and short:
            changed = max([level.at, *(sent.order.at for sent in board.sendings(record))])
            if not self._said(Intent.REQUEST_RESOURCES, changed):
                because = self._rule(Check.MINIMUMS) or "Staging is below the level that Command set."
                yield self._order_more(changed + 8, because, short)

    def _unboxing(self) -> Iterator[Advice]:
        record, now = self.record, self.record.now
        stuck = board.boxed(record, now)
        if not stuck:
            return
        waiting = [rig for rig, _ in board.in_area(record, now)]
        pointed = [order.at for rig in record.rigs.values() for order in rig.orders if order.by == STAGING]
        if now < (at := max(pointed, default=0) + 15):
            yield Advice(at, STAGING, "")
            return
        rule = self._rule(Check.PARKING) or "Any rig has to be able to leave."
        beside = record.ground.grid.beside
        for rig in waiting:
            if rig not in stuck and any(other.cell_at(now) in beside[rig.cell_at(now)] for other in stuck):
                cell = best_cell(self.sog, rig, Bound(Posture.AREA, next(iter(self.sog.agency.rules.values()))), now)
                if cell and cell != rig.cell_at(now):
                    yield Advice(now, STAGING, rule, move=cell, to=rig.name)
