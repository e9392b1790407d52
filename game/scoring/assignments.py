"""What a unit owes once it has been given an order."""

from game.content.events import OtherCall
from game.content.rules import Check, Posture
from game.content.runs import Step
from game.content.terms import INCIDENT_CHANNEL, STAGING, STAGING_CHANNEL
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet, spoken
from game.simulation import board
from game.simulation.record import NEVER, Order, Rig, latest

_STAGING_BUSINESS = (Intent.TRANSFER_STAGING, Intent.UNITS_SENT, Intent.STAGING_STATUS, Intent.ASSIGN)


def check_assignments(sheet: Sheet, rig: Rig) -> None:
    for order, before in zip(rig.orders, [None, *rig.orders], strict=False):
        stop = rig.stop_at(order.at) or next((each for each in rig.stops if each.left == order.at), None)
        if order.posture is not Posture.SCENE or stop is None or (before and before.posture is Posture.SCENE):
            continue
        if stop.posture is not Posture.SCENE:
            _check_ready(sheet, rig, order, stop.posture)
        if stop.posture is Posture.AREA:
            _check_switched(sheet, rig, order)
        if order.by == STAGING:
            _check_called(sheet, rig, order)
    _check_called_up(sheet, rig)
    _check_other_calls(sheet, rig)


def _check_ready(sheet: Sheet, rig: Rig, order: Order, posture: Posture) -> None:
    rule = sheet.sog.rule(Check.READY, rig, order.at, posture)
    if rule is None:
        return
    allowed = sheet.allowed(rule)
    moved = next((leg.at for leg in rig.legs if leg.at >= order.at), NEVER)
    if moved <= order.at + allowed:
        sheet.met(rule, rig.name, moved, Topic.PLACEMENT, f"{rig.name} moved up when it was assigned.")
    elif sheet.overdue(order.at + allowed) and rig not in board.boxed(sheet.record, order.at + allowed):
        what = f"{rig.name} still hadn't moved {spoken(allowed)} after it was assigned."
        more = {"retry_at": order.at, "measure": sheet.limit(rule)}
        sheet.fault(
            Fault.NOT_READY, rule, rig.name, order.at + allowed, what, "Drive up as soon as you are sent.", **more
        )


def _check_switched(sheet: Sheet, rig: Rig, order: Order) -> None:
    """A crew's radio can't be seen, so only talking on the old channel shows that it didn't change."""
    rule = sheet.sog.rule(Check.SWITCH_CHANNEL, rig, order.at)
    if rule is None:
        return
    calls = [
        call
        for call in rig.calls
        if call.at > order.at and call.channel and call.message.intents - {Intent.ACKNOWLEDGE}
        if call.message.addressee != STAGING and not call.message.means(*_STAGING_BUSINESS) and rig.assigned_at(call.at)
    ]
    stale = [call for call in calls if call.channel == STAGING_CHANNEL]
    switched = min([rig.did(Step.SWITCH_CHANNEL, since=order.at), *(call.at for call in calls)])
    if (not stale or check_radio(sheet, rule, rig.name, stale, INCIDENT_CHANNEL, "a call")) and switched < NEVER:
        sheet.met(rule, rig.name, switched, Topic.RADIO, f"{rig.name} changed to the incident channel.")


def _check_called(sheet: Sheet, rig: Rig, order: Order) -> None:
    rule = sheet.sog.rule(Check.CALL_WHEN_SENT, rig, order.at)
    if rule is None:
        return
    deadline = order.at + sheet.allowed(rule)
    calls = (call for call in rig.calls if order.at <= call.at <= deadline and call.channel)
    # A supervisor may have any title, so any radio call that isn't just an answer to Staging will do.
    idle = ({Intent.ACKNOWLEDGE}, {Intent.CHATTER})
    called = next((c for c in calls if c.message.addressee != STAGING and c.message.intents not in idle), None)
    if called and called.message.intents:
        sheet.met(rule, rig.name, called.at, Topic.RADIO, f"{rig.name} called for instructions.")
    elif not called and sheet.overdue(deadline):
        right = Phrasing(sheet.sog.agency, rig.name).leaving_staging().text
        what = f"{rig.name} was sent from staging, and called nobody for instructions."
        more = {"right_call": right, "retry_at": order.at, "measure": sheet.limit(rule), "each": order}
        sheet.fault(Fault.NO_REPORT, rule, rig.name, deadline, what, f"As you leave, say “{right}”", **more)


def _check_called_up(sheet: Sheet, rig: Rig) -> None:
    rule = sheet.sog.rule(Check.CALL_UP, rig)
    if rule is None or rig.called_up == NEVER:
        return
    deadline, walked = rig.called_up + sheet.allowed(rule), rig.did(Step.WALK_TO_COMMAND)
    if walked <= deadline:
        sheet.met(rule, rig.name, walked, Topic.PLACEMENT, f"{rig.name}'s officer came up on foot.")
    elif sheet.overdue(deadline):
        what = f"Command called for {rig.name}'s officer, who didn't come."
        instead = "Leave the crew with the rig, and walk to the command post."
        sheet.fault(Fault.NO_REPORT_TO_COMMAND, rule, rig.name, deadline, what, instead, retry_at=rig.called_up)


def _check_other_calls(sheet: Sheet, rig: Rig) -> None:
    rule = sheet.sog.rule(Check.LEVEL_THREE, rig)
    for offer in sheet.record.events_of(OtherCall):
        order = latest(rig.orders, offer.at)
        if rule is None or sheet.record.rig(offer.other_call) is not rig or not order or not order.site:
            continue
        answers = [
            c for c in rig.calls if c.at >= offer.at and c.message.means(Intent.ACCEPT_CALL, Intent.DECLINE_CALL)
        ]
        right = Phrasing(sheet.sog.agency, rig.name).declining().text
        if answers and answers[-1].message.means(Intent.DECLINE_CALL):
            sheet.met(rule, rig.name, answers[-1].at, Topic.AREA, f"{rig.name} turned down another call.")
        elif answers:
            what = f"{rig.name} was held for this incident, and took {offer.what.rstrip('.')}."
            sheet.bad_call(Fault.TOOK_OTHER_CALL, rule, rig.name, answers[-1], what, f"Say “{right}”", right_call=right)
