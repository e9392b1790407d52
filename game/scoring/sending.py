"""Staging filling Command's requests."""

from collections.abc import Iterator

from game.content.events import ParkingSite, Request
from game.content.rules import Check, Part, Posture, Rule
from game.content.runs import Step
from game.content.terms import COMMAND, INCIDENT_CHANNEL, OPERATIONS, STAGING, clock, listed
from game.radio.matching import mentions
from game.radio.message import Intent
from game.radio.phrasing import kind_name
from game.scoring.findings import Fault, Topic
from game.scoring.watch import Watch
from game.simulation import board, objectives
from game.simulation.area_choice import parking_site
from game.simulation.record import Call, latest


def check_requests(watch: Watch) -> None:
    sendings = board.sendings(watch.sheet.record)
    rule = watch.rule(Check.SEND_COMPANY)
    if rule:
        answered = {id(sent.request): sent for sent in sendings}
        for request in watch.sheet.record.requests:
            _check_filled(watch, rule, request, answered.get(id(request)))
    for sent in sendings:
        if not watch.since <= sent.order.at <= watch.until:
            continue
        if sent.request:
            if rule and rule.clause != objectives.CLAUSE:
                _check_order(watch, rule, sent, sent.request)
            _check_advised(watch, sent, sent.request)
            _check_parking_site(watch, sent)
        elif rule and COMMAND not in watch.sheet.record.seats:
            _sent_unasked(watch, rule, sent)


def _sent_unasked(watch: Watch, rule: Rule, sent: board.Sending) -> None:
    what = f"Staging sent {sent.rig.name} to the incident when Command hadn't asked for it."
    more = {"why": "Command can't account for a company that it doesn't know is coming.", "each": sent.order}
    instead = "Hold every company until Command asks for one."
    watch.sheet.fault(Fault.SENT_UNASKED, rule, STAGING, sent.order.at, what, instead, **more)


def _chances(watch: Watch, request: Request) -> list[float]:
    """The moments at which a company for this request may have become available."""
    start = max(request.at, watch.since)
    rigs = (rig for rig in watch.sheet.record.rigs.values() if rig.kind is request.request)
    return sorted({start, *(s.at for rig in rigs for s in rig.stops if s.posture is Posture.AREA and s.at > start)})


def _check_filled(watch: Watch, rule: Rule, request: Request, sent: board.Sending | None) -> None:
    sheet, record = watch.sheet, watch.sheet.record
    kind = kind_name(record.agency, request.request)
    for at in _chances(watch, request):
        deadline = at + sheet.allowed(rule)
        if sent and sent.order.at <= deadline:
            break
        ready = [rig for rig in board.available(record, at) if rig.kind is request.request]
        ready = [rig for rig in ready if rig in board.available(record, deadline)]
        if ready and watch.missed(deadline):
            right = watch.says.sending(
                ready[0].name, request.report_to, request.location, Part.CHANNEL in rule.parts, None
            )
            late = f"until {clock(sent.order.at)}" if sent else "at all"
            what = f"Command asked for one {kind} at {clock(request.at)}. {ready[0].name} wasn't sent {late}."
            more = {"right_call": right.text, "retry_at": at, "measure": sheet.limit(rule), "each": id(request)}
            more["why"] = "Command asks only when the need is already there, and crews are waiting on it."
            sheet.fault(Fault.REQUEST_UNFILLED, rule, STAGING, deadline, what, f"Say “{right.text}”", **more)
            return
    if sent is None or not watch.since <= sent.order.at <= watch.until:
        return
    at = sent.order.at
    better = [rig for rig in board.available(record, at) if rig.kind is request.request]
    if sent.rig.kind is request.request:
        sheet.met(rule, STAGING, at, Topic.AREA, f"Staging sent {sent.rig.name} when Command asked for one {kind}.")
    elif better:
        what, instead = f"Command asked for one {kind}, and Staging sent {sent.rig.name}.", f"Send {better[0].name}."
        more = {"cell": sent.rig.cell_at(at), "why": "Command asked for what that kind of company can do."}
        sheet.fault(Fault.WRONG_COMPANY, rule, STAGING, at, what, instead, each=id(request), **more)


def _told_to(watch: Watch, sent: board.Sending) -> list[Call]:
    """All that Staging said to this company about the time that it was sent, understood or not."""
    record, allowed = watch.sheet.record, watch.sheet.measures.promptly
    near = (call for call in record.calls if call.by_trainee and abs(call.at - sent.order.at) <= allowed)
    return [
        call
        for call in near
        if call.message.addressee == sent.rig.name
        or (call.message.addressee not in (COMMAND, OPERATIONS) and sent.rig.name in call.message.others)
        or (call.channel is None and call.message.addressee is None and call.at >= sent.order.at)
    ]


def _left_out(watch: Watch, rule: Rule, sent: board.Sending, request: Request) -> Iterator[tuple[str, str]]:
    calls, deadline = _told_to(watch, sent), sent.order.at + watch.sheet.measures.promptly

    def said(phrase: str) -> bool:
        return phrase == "the scene" or any(mentions(call.text, phrase) for call in calls)

    if {Part.WHERE, Part.TASK} & set(rule.parts) and not said(request.location):
        yield "where to go", request.location
    if Part.TO_WHOM in rule.parts and not said(request.report_to):
        yield "whom to report to", request.report_to
    if Part.CHANNEL in rule.parts and not any(call.message.channel for call in calls):
        yield "the frequency", watch.sheet.sog.agency.channel_name(INCIDENT_CHANNEL)
    if Part.PASSPORT in rule.parts and watch.did(Step.RETURN_PASSPORT, sent.rig) > deadline:
        yield "its passport", ""


def _check_order(watch: Watch, rule: Rule, sent: board.Sending, request: Request) -> None:
    sheet, name, at = watch.sheet, sent.rig.name, sent.order.at
    missing = dict(_left_out(watch, rule, sent, request))
    if not missing:
        sheet.met(rule, STAGING, at, Topic.AREA, f"Staging gave {name} a complete order.")
        return
    right = watch.says.sending(name, request.report_to, request.location, Part.CHANNEL in rule.parts, None).text
    kept_passport = "its passport" in missing
    instead = f"{'Return its passport, and say' if kept_passport else 'Say'} “{right}”"
    sheet.fault(
        Fault.ASSIGNMENT_INCOMPLETE,
        rule,
        STAGING,
        at,
        f"Staging sent {name} off without {listed([_as_lack(part) for part in missing])}.",
        "Hand its passport back as you send it." if kept_passport and len(missing) == 1 else instead,
        step=Step.RETURN_PASSPORT if kept_passport else None,
        each=sent.order,
        said=" ".join(call.text for call in _told_to(watch, sent)),
        right_call=right,
        missing=tuple(filter(None, missing.values())),
        open_until=at + sheet.measures.promptly,
        retry_at=max(request.at, watch.since),
        cell=sent.rig.cell_at(at),
    )


def _as_lack(part: str) -> str:
    return f"saying {part}" if part.startswith("wh") else part


def _since_sending(watch: Watch, sent: board.Sending) -> list[Call]:
    """While the clock stands, several calls share one moment, so their order decides."""
    calls = [call for call in watch.sheet.record.calls if call.at >= sent.order.at]
    orders = (calls.index(call) for call in _told_to(watch, sent) if call.at == sent.order.at)
    return calls[next(orders, 0) :]


def _check_advised(watch: Watch, sent: board.Sending, request: Request) -> None:
    sheet, name, at = watch.sheet, sent.rig.name, sent.order.at
    rule = watch.rule(Check.ADVISE_COMMAND)
    if rule is None:
        return
    deadline, later = at + sheet.allowed(rule), _since_sending(watch, sent)
    reports = [
        call
        for call in sheet.record.calls
        if request.at <= call.at <= deadline and call.by_trainee and call.speaker not in (name, COMMAND)
        if call.message.addressee != name
        if call.message.means(Intent.UNITS_SENT) or (call.message.addressee in (COMMAND, OPERATIONS) and call in later)
    ]
    naming = [call for call in reports if name in call.message.others]
    right = watch.says.sent(watch.superior(at), name, request.report_to, request.location).text
    more = {"right_call": right, "retry_at": at + 0.5, "each": sent.order}
    task = any(mentions(call.text, part) for call in naming for part in (request.report_to, request.location))
    if naming and (task or Part.TASK not in rule.parts):
        sheet.met(rule, STAGING, naming[0].at, Topic.AREA, f"Staging told Command that it had sent {name}.")
    elif naming:
        what = f"Staging told Command that it had sent {name}, but not to what job."
        more |= {"missing": (request.report_to, request.location), "open_until": deadline}
        sheet.bad_call(Fault.COMMAND_NOT_ADVISED, rule, STAGING, naming[0], what, f"Say “{right}”", **more)
    elif watch.missed(deadline):
        vague = [call.text for call in reports if call.message.means(Intent.UNITS_SENT) and not call.message.others]
        what = f"Staging sent {name}, and didn't tell Command which company that was."
        more |= {"measure": sheet.limit(rule), "said": " ".join(vague), "missing": (name,) if vague else ()}
        sheet.fault(Fault.COMMAND_NOT_ADVISED, rule, STAGING, deadline, what, f"Say “{right}”", **more)


def _check_parking_site(watch: Watch, sent: board.Sending) -> None:
    sheet, name, at = watch.sheet, sent.rig.name, sent.order.at
    rule, need = watch.rule(Check.PARKING_SITE), latest(sheet.record.events_of(ParkingSite), at)
    site = parking_site(sheet.record) if rule and need and need.parking_site else None
    if rule is None or site is None or sent.request is None:
        return
    deadline = at + sheet.measures.promptly
    to_all = [
        c for c in watch.said(Intent.SET_PARKING_SITE, until=deadline) if not sheet.record.rig(c.message.addressee)
    ]
    to_it = [c for c in _told_to(watch, sent) if c.message.places or c.message.means(Intent.SET_PARKING_SITE)]
    if to_it or any(call.message.addressee not in (COMMAND, OPERATIONS) for call in to_all):
        sheet.met(rule, STAGING, at, Topic.AREA, f"Staging told {name} where to leave its rig.")
        return
    right = watch.says.sending(name, sent.request.report_to, sent.request.location, False, site.name).text
    what = f"Staging sent {name} without saying where to leave its rig."
    more = {"right_call": right, "missing": (f"Leave your rig at {site.name}.",), "open_until": deadline}
    said = " ".join(call.text for call in _told_to(watch, sent))
    sheet.fault(Fault.NO_PARKING_SITE, rule, STAGING, at, what, f"Say “{right}”", said=said, **more)
