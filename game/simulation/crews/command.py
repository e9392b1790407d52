"""An incident commander who meets the guideline and the drill's objectives. It plays only in the model answer."""

from collections.abc import Iterator

from game.content.drills import Goal, Objective
from game.content.events import BaseLevel, Operations
from game.content.rules import Check, Posture, Rule
from game.content.terms import COMMAND, INCIDENT_CHANNEL, STAGING, Kind
from game.radio.message import Intent, Message
from game.radio.phrasing import Phrasing
from game.simulation import board
from game.simulation.area_choice import best_site
from game.simulation.crews.advice import Advice
from game.simulation.objectives import alarm_wanted, due, objective_rule, put_to_work
from game.simulation.record import NEVER, Rig
from game.simulation.sog import Sog

_TIME_TO_SPARE = 20  # Seconds before an objective is due at which Command stops waiting for a better moment.
_TASKS = {
    Kind.ENGINE: "lay a supply line and go to work on side Alpha",
    Kind.TRUCK: "go to the roof and ventilate",
    Kind.AMBULANCE: "set up rehab on side Alpha",
}


class Command:
    def __init__(self, sog: Sog) -> None:
        self.sog, self.record = sog, sog.record
        self.says = Phrasing(sog.agency, COMMAND)

    def advise(self) -> Iterator[Advice]:
        record = self.record
        if not record.on_scene_reports:
            return
        last = max((call.at for call in record.calls if call.speaker == COMMAND), default=0)
        if record.now < (at := max(record.on_scene_reports[0].at, last) + 4):
            yield Advice(at, COMMAND, "")
            return
        for because, call in self._calls():
            channel = self.sog.staging_channel if call.addressee == STAGING else INCIDENT_CHANNEL
            yield Advice(at, COMMAND, because, call=call, channel=channel)
        for objective in record.drill.objectives:
            if record.now < (last_chance := self._last_chance(objective)):
                yield Advice(last_chance, COMMAND, "")

    def _calls(self) -> Iterator[tuple[Rule | str, Message]]:
        record = self.record
        if not self._said(Intent.ASSUME_COMMAND):
            yield "Someone has to be in command before anyone can be assigned.", self.says.taking_command()
        yield from self._acknowledgments()
        for objective in sorted(record.drill.objectives, key=lambda each: each.goal is not Goal.SCOUT):
            if call := self._toward(objective):
                yield objective_rule(objective), call
        for rule in self.sog.rules(Check.NAME_AREA):
            if rule.on == "arrival" and not record.areas and (site := self._site()):
                yield rule, self.says.level_two(site)
        if (naming := self.sog.rule(Check.NAME_MANAGER)) and (call := self._toward(Objective(goal=Goal.NAME_MANAGER))):
            yield naming, call
        yield from self._placing_the_truck()

    def _last_chance(self, objective: Objective) -> float:
        return due(self.record.drill, objective) - _TIME_TO_SPARE

    def _placing_the_truck(self) -> Iterator[tuple[str, Message]]:
        """The first truck is answered if it asks for orders, and isn't left staged at a working fire."""
        record, drill = self.record, self.record.drill
        held_back = any(each.goal is Goal.KEEP_RESERVE and each.kind in (None, Kind.TRUCK) for each in drill.objectives)
        trucks = [rig for rig in record.rigs.values() if rig.kind is Kind.TRUCK]
        truck = min(trucks, key=lambda rig: rig.arrives, default=None)
        if truck is None or truck.orders or held_back or not drill.incident.working_fire:
            return
        stop = truck.stop_at(record.now)
        staged = stop and stop.posture is Posture.LEVEL_ONE and truck.said(Intent.STAGED)
        if staged or (not stop and truck.said(Intent.APPROACHING)):
            call = self.says.assigning(truck.name, "take the front and ladder the building")
            yield "A working fire needs its first truck.", call

    def _said(self, intent: Intent) -> list[Message]:
        return [call.message for call in self.record.calls if call.speaker == COMMAND and call.message.means(intent)]

    def _site(self) -> str | None:
        site = self.record.areas[-1].site if self.record.areas else best_site(self.sog)
        return site.name if site else None

    def _acknowledgments(self) -> Iterator[tuple[Rule | str, Message]]:
        answered = [message.addressee for message in self._said(Intent.ACKNOWLEDGE)]
        for rig in self.record.rigs.values():
            rule = self.sog.rule(Check.STAGED_REPORT, rig, posture=Posture.LEVEL_ONE)
            owed = rule and rule.acknowledged and "dispatch" not in rule.to and rig.name not in answered
            if rule and owed and rig.said(Intent.STAGED):
                yield rule, self.says.acknowledging(rig.name)
            elif rig.said(Intent.REMINDER) and not rig.orders and rig.name not in answered:
                yield "A company that reminds you should know that it was heard.", self.says.acknowledging(rig.name)

    def _toward(self, objective: Objective) -> Message | None:
        """The next call toward an objective, if one is needed and can be made yet."""
        record, says, now = self.record, self.says, self.record.now
        coming = sorted(board.inbound(record, now), key=lambda rig: rig.arrives)
        scouting = bool(record.scouts) and now < record.scouts[0].at + 20
        pressed = now >= self._last_chance(objective)
        match objective.goal:
            case Goal.CALL_ALARM | Goal.CALL_BOX if not scouting:
                alarm, box = alarm_wanted(objective), objective.goal is Goal.CALL_BOX
                asked = self._said(Intent.REQUEST_RESOURCES)
                if not any((each.alarm or 0) >= alarm and (each.box or not box) for each in asked):
                    return says.alarm(alarm, box, self._site())
            case Goal.SET_AREA if not record.areas and not scouting and (site := self._site()):
                return says.level_two(site)
            case Goal.SCOUT if not record.scouts and (scout := self._manager(coming)):
                return says.scouting(scout.name)
            case Goal.NAME_MANAGER if record.areas and not record.named_managers and (rig := self._manager(coming)):
                return says.naming_manager(rig.name)
            case Goal.SET_BASE_LEVEL if record.areas and not record.events_of(BaseLevel):
                if record.tenure_at(now) or pressed:  # Until then, there is nobody to tell.
                    return says.base_level([objective.kind or Kind.ENGINE] * objective.count)
            case Goal.SET_UP_OPERATIONS if not record.events_of(Operations):
                if chief := self._operations_chief(pressed):
                    return says.operations(chief.name)
            case Goal.ORDER_LEVEL_THREE if not self._said(Intent.DECLARE_LEVEL_THREE):
                station = next((lot.name for lot in record.drill.map.lots if lot.station), None)
                spare = [r.name for r in coming if r.unit.alarm > 1 and not r.orders and _is(r, objective.kind)]
                if station and len(spare) >= objective.count:
                    return says.level_three(station, spare[-objective.count :])
            case Goal.ASSIGN:
                return self._assignment(objective)
        return None

    def _operations_chief(self, pressed: bool) -> Rig | None:
        """A chief before a staff officer, and one who is still on the way only when time is short."""
        record = self.record
        sent = [rig for rig in record.rigs.values() if not rig.kind.is_company and rig.dispatched <= record.now]
        officers = [rig for rig in sent if rig.stops] or (sent if pressed else [])
        return max(reversed(officers), key=lambda rig: rig.kind is Kind.CHIEF, default=None)

    def _manager(self, coming: list[Rig]) -> Rig | None:
        fit = [rig for rig in coming if rig.kind is Kind.ENGINE and not rig.orders]
        first_engine = min((r.arrives for r in self.record.rigs.values() if r.kind is Kind.ENGINE), default=NEVER)
        return min((r for r in fit if r.arrives > first_engine), key=lambda r: r.unit.alarm == 1, default=None)

    def _assignment(self, objective: Objective) -> Message | None:
        record, now = self.record, self.record.now
        asked = [each for each in board.open_requests(record, now) if objective.kind in (None, each.request)]
        if len(put_to_work(record, objective, now)) + len(asked) >= objective.count:
            return None
        for rig, stop in record.parked(now):
            staged = stop.posture is Posture.LEVEL_ONE and not rig.orders and rig.said(Intent.STAGED)
            if staged and _is(rig, objective.kind):
                return self.says.assigning(rig.name, _TASKS.get(rig.kind, "report to side Alpha"))
        ready = [rig for rig in board.available(record, now) if _is(rig, objective.kind)]
        if ready and not asked and record.tenure_at(now):
            return self.says.requesting(ready[0].kind, "Division 1", "side Alpha")
        return None


def _is(rig: Rig, kind: Kind | None) -> bool:
    return rig.kind is kind if kind else rig.kind.is_company
