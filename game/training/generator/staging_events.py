"""What Command and the incoming companies ask of Staging."""

from collections.abc import Callable

from game.content import events
from game.content.drills import Goal, Objective
from game.content.rules import Check, Posture
from game.content.terms import STAGING, Kind
from game.simulation.area_choice import ems_site, parking_site
from game.simulation.record import NEVER, Rig
from game.training.generator import wording
from game.training.generator.company_events import CompanyEvents
from game.training.generator.plan import Twist


class StagingEvents:
    """They come one at a time, and each request when there is a company to fill it."""

    def __init__(self, companies: CompanyEvents) -> None:
        self.draft, self.dice, self.record = companies.draft, companies.dice, companies.record
        self.rehearsal, self.free = companies.rehearsal, companies.free
        waiting = (rig for rig, at in self.free.items() if at < NEVER and rig.stops[0].posture is Posture.AREA)
        self.stock = sorted((rig for rig in waiting if rig.kind.is_company), key=lambda rig: rig.stops[0].at)
        self.sent: list[tuple[Rig, int]] = []
        self.now = int(self.record.tenures[-1].at) + 10 if self.record.tenures else 0

    def script(self) -> None:
        if not self.record.tenures:
            return
        scripts: dict[Twist, Callable[[], bool]] = {
            Twist.BASE_LEVEL: self._base_level,
            Twist.ASKS_WAY: self._asks_way,
            Twist.PARKING_SITE: self._parking_site,
            Twist.SENT: self._sent,
            Twist.REQUESTS: self._requests,
            Twist.OPERATIONS: self._operations,
            Twist.EMS: self._ems,
            Twist.SHORT: self._short,
            Twist.RETURNS: self._returns,
            Twist.MOVES_UP: self._moves_up,
        }
        self.draft.twists += [
            twist for twist, script in scripts.items() if twist in self.draft.plan.twists and script()
        ]
        if len(self.record.tenures) > 1 and Twist.STAND_IN in self.draft.plan.twists:
            self.draft.twists.append(Twist.STAND_IN)
        if self.record.plays(STAGING, self.now) and self.sent and not self.rehearsal.sog.rule(Check.SEND_COMPANY):
            self.draft.objectives.append(Objective(goal=Goal.FILL_REQUESTS))

    def _aimed_at(self, check: Check) -> bool:
        return any(rule.check is check for rule in self.draft.plan.aims)

    def _next(self, not_before: float = 0) -> int:
        self.now = max(self.now + self.dice.between(18, 28), int(not_before))
        return self.now

    def _request(self, kind: Kind, not_before: float = 0) -> int:
        report_to, location = wording.supervisor(self.dice, self.draft.incident, kind)
        at = self._next(not_before)
        self.draft.events.append(events.Request(at=at, request=kind, report_to=report_to, location=location))
        return at

    def _send_for(self, rig: Rig) -> None:
        """Staging sends the first in of a kind, so any that are ahead of this one are asked for too."""
        for each in [each for each in self.stock[: self.stock.index(rig) + 1] if each.kind is rig.kind]:
            # An order that came sooner would excuse what the trainee's unit owed on parking.
            settled = each.stops[0].at + self.draft.agency.measures.promptly * each.played
            self.sent.append((each, self._request(each.kind, max(settled + 2, self.free[each]))))
            self.stock.remove(each)

    def _base_level(self) -> bool:
        """As many engines as there are to send, so that sending them leaves Staging short."""
        engines = [rig for rig in self.stock if rig.kind is Kind.ENGINE]
        if engines:
            self.draft.events.append(events.BaseLevel(at=self._next(), base_level={Kind.ENGINE: len(engines)}))
        return bool(engines)

    def _asks_way(self) -> bool:
        coming = (rig for rig in self.record.rigs.values() if rig.unit.alarm > 1 and not rig.played)
        last = max(coming, key=lambda rig: rig.arrives, default=None)
        if last is None or not last.stops:
            return False
        first = self.record.tenures[0].at + 12
        at = int(max(first, last.arrives - 10))
        if at < last.stops[0].at - 5:
            self.draft.events.append(events.AsksWay(at=at, asks_way=last.name))
        return at < last.stops[0].at - 5

    def _parking_site(self) -> bool:
        if site := parking_site(self.record):
            self.draft.events.append(events.ParkingSite(at=self._next(), parking_site=True))
        return site is not None

    def _sent(self) -> bool:
        stars = self.draft.stars(Twist.SENT)
        rig = next((rig for rig in self.stock if rig.played and (rig.name in stars or not stars)), None)
        if rig:
            self._send_for(rig)
        return rig is not None

    def _requests(self) -> bool:
        wanted = self.dice.between(2, 3)
        if Twist.BASE_LEVEL in self.draft.plan.twists:
            for engine in [rig for rig in self.stock if rig.kind is Kind.ENGINE][:2]:
                self._send_for(engine)
            if self._aimed_at(Check.MINIMUMS):  # Only now is Staging short by any count.
                self.draft.lasts = max(self.draft.lasts, self.now + self.draft.agency.measures.manager_duty + 15)
        # An early company is left waiting, so that the log has to be kept and there is something to report.
        kept = next((rig.kind for rig in self.stock if rig.kind is not Kind.ENGINE), None)
        while len(self.sent) < wanted and (spare := [rig for rig in self.stock if rig.kind is not kept]):
            self._send_for(self.dice.pick(spare[:2]))
        return bool(self.sent)

    def _operations(self) -> bool:
        chiefs = [rig for rig in self.record.rigs.values() if rig.kind is Kind.CHIEF and rig.stops and not rig.played]
        commander = self.record.commanders[-1].unit if self.record.commanders else None
        chief = next(
            (rig for rig in chiefs if rig.name != commander and rig.stops[0].posture is not Posture.AREA), None
        )
        if chief:
            self.draft.events.append(events.Operations(at=self._next(chief.stops[0].at + 10), operations=chief.name))
        return chief is not None

    def _ems(self) -> bool:
        likely = self.draft.incident.type != "structure-fire" or self._aimed_at(Check.EMS_STAGING)
        if not likely or ems_site(self.rehearsal.sog) is None:
            return False
        self.draft.events.append(events.EmsStaging(at=self._next(), ems_staging=True))
        return True

    def _short(self) -> bool:
        """Command asks for a kind that Staging hasn't got, and that isn't on its way."""
        held = {rig.kind for rig in self.stock} | {r.kind for r in self.record.rigs.values() if r.arrives > self.now}
        kind = next((kind for kind in (Kind.TRUCK, Kind.AMBULANCE, Kind.SQUAD) if kind not in held), None)
        if kind:
            self._request(kind)
        return kind is not None

    def _returns(self) -> bool:
        rig, sent = next(((rig, at) for rig, at in self.sent if not rig.played), (None, 0))
        if rig:
            lacks = self.dice.pick(wording.SHORTAGES)
            self.draft.events.append(events.Returns(at=sent + 100, returns=rig.name, lacks=lacks))
        return rig is not None

    def _moves_up(self) -> bool:
        manager = self.record.tenures[-1].rig
        if not self.stock or not manager.played:
            return False
        at = self._next(max(self.stock[0].stops[0].at + 15, self.now + 30))
        task, to = wording.task(self.dice, self.draft.incident, manager.kind), self.draft.place_to_work(self.rehearsal)
        self.draft.events.append(events.Assign(at=at, assign=manager.name, to=to, task=task))
        return True
