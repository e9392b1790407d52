"""The officer of one unit."""

from collections.abc import Iterator

from game.content.drills import Incident
from game.content.events import OtherCall
from game.content.rules import Check, Part, Posture, Rule
from game.content.runs import Step
from game.content.terms import COMMAND, DISPATCH, INCIDENT_CHANNEL, STAGING, Kind
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.simulation import board
from game.simulation.airtime import clear_at
from game.simulation.crews.advice import Advice
from game.simulation.parking import best_cell
from game.simulation.postures import bounds, fits
from game.simulation.record import NEVER, Rig, Stop, Tenure, latest
from game.simulation.sog import Sog
from game.streets.bearings import direction_of
from game.streets.routes import route

_A_BREATH = 3  # Seconds between something happening and the call about it.


def party(rule: Rule) -> str | None:
    return {"dispatch": DISPATCH, "command": COMMAND}.get(rule.to[0]) if rule.to else None


class Company:
    def __init__(self, sog: Sog, rig: Rig) -> None:
        self.sog, self.record, self.rig, self.name = sog, sog.record, rig, rig.name
        self.says = Phrasing(sog.agency, rig.name)

    def advise(self) -> Iterator[Advice]:
        """All that is still to be done, most pressing first."""
        rig, now = self.rig, self.record.now
        if now < rig.arrives:
            return
        yield from self._answers()
        yield from self._handing_over()
        yield from self._driving()
        if stop := rig.stop_at(now):
            yield from self._parked(stop, rig.visit(stop))

    def _rule(self, check: Check, posture: Posture | None = None) -> Rule | None:
        return self.sog.rule(check, self.rig, self.record.now, posture)

    def _answers(self) -> Iterator[Advice]:
        rig, record, says = self.rig, self.record, self.says
        for seen in rig.sightings:
            urgent = [call for call in rig.calls if call.at >= seen.at and call.message.means(Intent.CRITICAL)]
            if seen.critical and not any(seen.condition.rstrip(".") in call.text for call in urgent):
                rule = self._rule(Check.CRITICAL, Posture.LEVEL_ONE) or "A life hazard goes to Command at once."
                at = seen.at + _A_BREATH if rig.played else clear_at(record, seen.at + _A_BREATH)
                yield Advice(at, self.name, rule, call=says.sighting(seen.condition))
        for offer in record.events_of(OtherCall):
            if record.rig(offer.other_call) is rig and not rig.said(Intent.DECLINE_CALL, since=offer.at):
                rule = self._rule(Check.LEVEL_THREE) or "This unit is committed to the incident."
                yield Advice(offer.at + _A_BREATH, self.name, rule, call=says.declining())
        order = rig.orders[-1] if rig.orders else None
        if (
            order
            and order.at >= rig.arrives
            and order.by != STAGING
            and not rig.said(Intent.ACKNOWLEDGE, since=order.at)
        ):
            yield Advice(order.at + 2, self.name, "An order is acknowledged.", call=says.copies())
        elif order and order.by == STAGING and order.posture is Posture.SCENE:
            yield from self._sent_from_staging(order.at)

    def _sent_from_staging(self, at: float) -> Iterator[Advice]:
        yield from self._step(Check.SWITCH_CHANNEL, Step.SWITCH_CHANNEL, at + 2, at, Posture.AREA)
        rule = self._rule(Check.CALL_WHEN_SENT)
        if rule and not self.rig.said(Intent.ASK_ASSIGNMENT, since=at):
            yield Advice(at + 6, self.name, rule, call=self.says.leaving_staging())

    def _handing_over(self) -> Iterator[Advice]:
        record, rig, now = self.record, self.rig, self.record.now
        tenure = record.tenure_at(now)
        if tenure and tenure.rig is rig and (heir := board.successor(self.sog, now)):
            stands_in = (
                None if tenure.named or not board.proper_manager(self.sog, heir) else self._rule(Check.HAND_OVER)
            )
            leaving = self._rule(Check.HAND_OVER_WHEN_SENT) or "Staging is never left without a manager."
            if because := leaving if board.sent_away(rig, now) else stands_in:
                yield Advice(now, self.name, because, do=Step.HAND_OVER_STAGING, to=heir.name)
        elif tenure and tenure.handed_by is rig and not rig.said(Intent.TRANSFER_STAGING, since=tenure.at):
            because = self._rule(Check.HAND_OVER_WHEN_SENT) or "Command has to know who has Staging."
            call = self.says.handed_over(tenure.rig.name)
            yield Advice(now, self.name, because, call=call, channel=self._staging_channel())

    def _staging_channel(self) -> str:
        return self.sog.staging_channel if self._rule(Check.STAGING_CHANNEL) else INCIDENT_CHANNEL

    def _driving(self) -> Iterator[Advice]:
        rig, now = self.rig, self.record.now
        order, stop = latest(rig.orders, now), rig.stop_at(now)
        if rig.legs and not (order and order.at >= rig.legs[-1].set_off):
            if stop and stop.cell != stop.goal:
                others = {each.cell for other, each in self.record.parked(now) if other is not rig}
                if route(self.record.ground.grid, stop.cell, stop.goal, others)[-1] == stop.goal:
                    yield Advice(now, self.name, "The way is open now.", move=stop.goal)
            return
        bound = bounds(self.sog, rig, now)[0]
        if not rig.legs and not order:
            yield from self._on_the_way(bound.posture)
        parks = None if rig.played or rig.legs else rig.unit.parks
        if order and parks and (order.posture is Posture.SCENE or not fits(self.sog, rig, bound, parks, now)):
            parks = None
        given = parks or (order.cell if order else bound.exception.to if bound.exception else None)
        at = order.at + _A_BREATH if order else now
        if at > now:
            yield Advice(at, self.name, "")  # Too soon to choose a place.
        elif cell := given or best_cell(self.sog, rig, bound, now) or (None if rig.legs else rig.unit.start):
            yield Advice(at, self.name, f"{order.by} said so: {order.task}" if order else bound.rule, move=cell)

    def _on_the_way(self, posture: Posture) -> Iterator[Advice]:
        rig, now = self.rig, self.record.now
        other = board.partner(self.sog, rig)
        rule = self._rule(Check.COORDINATE)
        if other and rule and not rig.said(Intent.COORDINATE) and (rig.played or not other.said(Intent.COORDINATE)):
            yield Advice(now, self.name, rule, call=self.says.coordinating(other.name, posture is Posture.SCENE))
        rule = self._rule(Check.APPROACH_CALL, posture)
        if rule and posture is Posture.SCENE and not rig.said(Intent.APPROACHING):
            way = direction_of(self.record.ground, rig.unit.start)
            yield Advice(now, self.name, rule, call=self.says.approaching(way, Part.ASK in rule.parts))

    def _parked(self, stop: Stop, visit: Stop) -> Iterator[Advice]:
        rig, posture = self.rig, stop.posture
        if not rig.assigned_at(self.record.now):
            if posture is Posture.SCENE:
                yield from self._on_scene(visit)
            elif posture is Posture.LEVEL_ONE:
                yield from self._staged(stop, visit)
            elif posture is Posture.AREA:
                yield from self._at_the_area(visit)
        if posture is Posture.COMMAND_POST and rig.did(Step.WALK_TO_COMMAND) == NEVER:
            because = self._rule(Check.REPORT_TO_COMMAND, posture) or "This officer reports to Command."
            yield Advice(stop.at + 2, self.name, because, do=Step.WALK_TO_COMMAND)
        if rig.called_up < NEVER and rig.did(Step.WALK_TO_COMMAND, since=rig.called_up) == NEVER:
            yield Advice(rig.called_up + 2, self.name, self._rule(Check.CALL_UP) or "", do=Step.WALK_TO_COMMAND)
        if rig.unit.has_preplan:
            yield from self._step(Check.PREPLAN, Step.PULL_PREPLAN, stop.at + 4, 0, posture)

    def _step(self, check: Check, step: Step, at: float, since: float, posture: Posture) -> Iterator[Advice]:
        if self.rig.did(step, since=since) == NEVER and (rule := self._rule(check, posture)):
            yield Advice(at, self.name, rule, do=step)

    def _on_scene(self, stop: Stop) -> Iterator[Advice]:
        record, rig = self.record, self.rig
        if rig.said(Intent.ON_SCENE):
            return
        first = not record.on_scene_reports
        chief = rig.kind is Kind.CHIEF and not any(
            (other := record.rig(fact.unit)) and other.kind is Kind.CHIEF for fact in record.commanders
        )
        rule = self._rule(Check.ARRIVAL_REPORT, Posture.SCENE)
        size_up = _size_up(record.drill.incident) if first else ""
        call = self.says.on_scene(size_up, (first or chief) and COMMAND not in record.seats)
        yield Advice(stop.at + 2, self.name, rule or "Command needs to know who is on scene.", call=call)

    def _staged(self, stop: Stop, visit: Stop) -> Iterator[Advice]:
        rig, record, measures = self.rig, self.record, self.sog.measures
        way = direction_of(record.ground, stop.cell)
        rule = self._rule(Check.STAGED_REPORT, Posture.LEVEL_ONE)
        if rule and not rig.said(Intent.STAGED, since=visit.set_off):
            call = self.says.staged(rule.parts, way, rig.unit.crew, party(rule))
            yield Advice(stop.at + _A_BREATH, self.name, rule, call=call)
        rule = self._rule(Check.FORGOTTEN, Posture.LEVEL_ONE)
        if rule is None or rig.said(Intent.REMINDER, since=visit.at) or rig.did(Step.WALK_TO_COMMAND) < NEVER:
            return
        waited = visit.at + measures.forgotten_after
        # A computer-played Command gives no orders, so only being passed over shows that it has forgotten.
        by_the_clock = rule.timed or (COMMAND in record.seats and not rig.played)
        sure = waited if by_the_clock else board.passed_over(record, rig, visit.at)
        if (at := max(waited, sure) + 5) < NEVER:
            if rule.by[0] == "radio":
                yield Advice(at, self.name, rule, call=self.says.reminder(way, rig.unit.crew, party(rule) or COMMAND))
            else:
                yield Advice(at, self.name, rule, do=Step.WALK_TO_COMMAND)

    def _at_the_area(self, stop: Stop) -> Iterator[Advice]:
        record, rig, since = self.record, self.rig, stop.set_off
        tenure = record.tenure_at(record.now)
        if tenure and tenure.rig is rig:
            yield from self._taking_charge(tenure)
            return
        if held := [each for each in record.tenures if each.rig is rig and each.until > since]:
            # Only the manager's lights stay on, or arriving companies report to the wrong rig.
            yield from self._step(Check.LIGHTS_OFF, Step.LIGHTS_OFF, held[-1].until + 4, held[-1].until, Posture.AREA)
            return
        if rule := self._rule(Check.CHECK_IN, Posture.AREA):
            ways = rule.by if rule.both else rule.by[:1]
            if "radio" in ways and not rig.said(Intent.STAGED, since=since):
                call = self.says.checking_in(rig.unit.crew)
                yield Advice(stop.at + _A_BREATH, self.name, rule, call=call, channel=self.sog.staging_channel)
            if tenure and "in-person" in ways:
                yield from self._step(Check.CHECK_IN, Step.CHECK_IN, stop.at + _A_BREATH, since, Posture.AREA)
        if tenure:
            yield from self._step(Check.PASSPORT, Step.HAND_PASSPORT, stop.at + _A_BREATH, since, Posture.AREA)
        yield from self._step(Check.LIGHTS_OFF, Step.LIGHTS_OFF, stop.at + 1, since, Posture.AREA)
        yield from self._step(Check.OPTICOM_OFF, Step.OPTICOM_OFF, stop.at + 1, since, Posture.AREA)

    def _taking_charge(self, tenure: Tenure) -> Iterator[Advice]:
        record = self.record
        if not self.rig.lights_on(record.now) and (lights := self._rule(Check.MANAGER_LIGHTS)):
            yield Advice(tenure.at + 1, self.name, lights, do=Step.LIGHTS_ON)
        if not self.rig.said(Intent.ASSUME_STAGING, since=tenure.at):
            rule = self._rule(Check.MANAGER_REPORT)
            channel = rule.channel if rule and rule.channel else self._staging_channel()
            because = rule or self.sog.rule(Check.MANAGER) or "Command has to know who has Staging."
            call = self.says.assuming_staging(record.areas[-1].site.name)
            yield Advice(tenure.at + 1, self.name, because, call=call, channel=channel)


def _size_up(incident: Incident) -> str:
    if showing := incident.showing.rstrip("."):
        return showing
    if incident.working_fire:
        return "working fire"
    return "nothing showing" if incident.type == "structure-fire" else ""
