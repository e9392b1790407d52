"""Staging on the radio: its reports, its requests for more, and its channel."""

from collections import Counter

from game.content.events import BaseLevel
from game.content.rules import Check, Rule
from game.content.terms import DISPATCH, STAGING, STAGING_CHANNEL, Kind
from game.radio.message import Intent
from game.radio.phrasing import counted
from game.scoring.at_the_area import party_of
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import spoken
from game.scoring.watch import Watch
from game.simulation import board
from game.simulation.record import Call, Record

_ON_ANY_CHANNEL = (Intent.ASSUME_STAGING, Intent.TRANSFER_STAGING, Intent.CRITICAL)
_OWN_UNIT_TALK = {Intent.ACKNOWLEDGE, Intent.ON_SCENE, Intent.STAGED, Intent.ASK_ASSIGNMENT}


def check_staging_traffic(watch: Watch) -> None:
    for check in (_check_status, _check_requester, _check_minimums, _check_channel):
        check(watch)


def _count(watch: Watch, at: float) -> str:
    return watch.says.status(watch.superior(at), [rig.kind for rig in board.available(watch.sheet.record, at)]).text


def _check_status(watch: Watch) -> None:
    sheet, measures, rule = watch.sheet, watch.sheet.measures, watch.rule(Check.STATUS_REPORT)
    if rule is None:
        return
    start, allowed = watch.since, sheet.allowed(rule, measures.manager_duty)
    for call in watch.said(Intent.STAGING_STATUS):
        if call.at > start + allowed:
            break
        _check_count(watch, rule, call)
        start, allowed = call.at, max(measures.status_every, watch.since + allowed - call.at)
    if watch.missed(start + allowed):
        right = _count(watch, start + allowed)
        what = f"Staging went {spoken(allowed)} without telling Command what it had."
        measure = sheet.limit(rule, "manager_duty")
        if not measures.is_own("status_every"):
            measure += f" The game expects another every {spoken(measures.status_every)}."
        more = {"right_call": right, "retry_at": start + allowed / 2, "measure": measure.strip()}
        sheet.fault(Fault.NO_STATUS_REPORT, rule, STAGING, start + allowed, what, f"Say “{right}”", **more)


def _check_count(watch: Watch, rule: Rule, call: Call) -> None:
    sheet = watch.sheet
    # A call that also asks for units, or says which were sent, counts those too.
    only_status = not call.message.means(Intent.REQUEST_RESOURCES, Intent.UNITS_SENT)
    mended = any(
        _is_fair(sheet.record, each) for each in watch.said(Intent.STAGING_STATUS, since=call.at, until=call.at + 30)
    )
    if only_status and not mended:
        right = _count(watch, call.at)
        said = counted(sheet.sog.agency, Counter(dict(call.message.resources)).elements()) or "nothing"
        what = f"Staging told Command that it had {said}, which wasn't so."
        more = {"right_call": right, "open_until": call.at + 30}
        sheet.bad_call(Fault.REPORT_WRONG, rule, STAGING, call, what, f"Count again, and say “{right}”", **more)
    else:
        sheet.met(rule, STAGING, call.at, Topic.AREA, "Staging told Command what was available.")


def _is_fair(record: Record, call: Call) -> bool:
    """A count may be a minute old, and may take in the manager's own company and those on their way."""
    moments = (call.at - 60, call.at)
    least = Counter(rig.kind for rig in set.intersection(*(set(board.available(record, at)) for at in moments)))
    present = {rig for at in moments for rig, _ in board.in_area(record, at)}
    most = Counter(rig.kind for rig in present.union(board.inbound(record, call.at)))
    return all(least[kind] <= count <= most[kind] for kind, count in call.message.resources)


def _check_requester(watch: Watch) -> None:
    for call in watch.said(Intent.REQUEST_RESOURCES):
        rule, party = watch.rule(Check.REQUESTER, call.at), party_of(call)
        if rule is None or party == "companies":
            continue
        if party in rule.to:
            watch.sheet.met(rule, STAGING, call.at, Topic.AREA, "Staging asked the right party for more units.")
            continue
        wanted = DISPATCH if party == "command" else watch.superior(call.at)
        kinds = list(Counter(dict(call.message.resources)).elements())
        right = watch.says.needing(wanted, kinds).text if kinds else ""
        what, instead = f"Staging asked {party.title()} for more units.", f"Take the request to {wanted}."
        watch.sheet.bad_call(Fault.WRONG_REQUESTER, rule, STAGING, call, what, instead, right_call=right)


def _check_minimums(watch: Watch) -> None:
    sheet, record, rule = watch.sheet, watch.sheet.record, watch.rule(Check.MINIMUMS)
    levels = record.events_of(BaseLevel)
    if rule is None or not levels:
        return
    allowed = sheet.allowed(rule, sheet.measures.manager_duty)
    changes = (*(level.at for level in levels), *(sent.order.at for sent in board.sendings(record)))
    for at in sorted({max(at, watch.since) for at in changes if levels[0].at <= at < watch.until}):
        short, still_short = _shortfall(record, at), _shortfall(record, at + allowed)
        if asked := watch.said(Intent.REQUEST_RESOURCES, since=at - sheet.measures.promptly, until=at + allowed):
            sheet.met(rule, STAGING, asked[0].at, Topic.AREA, "Staging asked for more before it ran out.")
        elif short and still_short and watch.missed(at + allowed):
            right = watch.says.needing(board.supplier(sheet.sog, at), short)
            what = f"Staging was {counted(record.agency, short)} below the level that Command set, and asked for none."
            more = {"right_call": right.text, "retry_at": at, "measure": sheet.limit(rule, "manager_duty")}
            sheet.fault(Fault.BELOW_MINIMUM, rule, STAGING, at + allowed, what, f"Say “{right.text}”", **more)


def _shortfall(record: Record, at: float) -> list[Kind]:
    """Every unit in the area or on its way counts toward the base level."""
    return board.shortfall(record, at, [*(rig for rig, _ in board.in_area(record, at)), *board.inbound(record, at)])


def _check_channel(watch: Watch) -> None:
    sheet = watch.sheet
    for call in watch.calls:
        message = call.message
        if (
            _reports_in(watch, call)
            or call.channel is None
            or message.means(*_ON_ANY_CHANNEL)
            or message.intents <= _OWN_UNIT_TALK
        ):
            continue
        rules = sheet.sog.rules(Check.STAGING_CHANNEL, at=call.at)
        rule = next((rule for rule in rules if party_of(call) in rule.to), None)
        if rule and check_radio(sheet, rule, STAGING, [call], STAGING_CHANNEL, "its traffic"):
            what = f"Staging worked on {sheet.sog.agency.channel_name(STAGING_CHANNEL)}."
            sheet.met(rule, STAGING, call.at, Topic.RADIO, what)


def _reports_in(watch: Watch, call: Call) -> bool:
    """A manager's first word to Command is its arrival report, whatever else it adds."""
    tenure = watch.sheet.record.tenure_at(call.at)
    first = next((each for each in watch.calls if party_of(each) == "command"), None)
    fresh = call.at <= watch.since + watch.sheet.measures.promptly
    return call is first and fresh and tenure is not None and tenure.rig.played
