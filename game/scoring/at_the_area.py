"""A company's duties at the staging area."""

from dataclasses import replace

from game.content.rules import Check, Posture, Rule
from game.content.runs import Step
from game.content.terms import COMMAND, DISPATCH, INCIDENT_CHANNEL, OPERATIONS, STAGING, STAGING_CHANNEL
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring import steps
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet
from game.scoring.staged_report import deadline_after_garble
from game.scoring.stints import Stint
from game.scoring.waiting import needs_no_excuse
from game.simulation import board
from game.simulation.record import NEVER, Call, Tenure
from game.simulation.staging_area import has_assumed

_PARTIES = {COMMAND: "command", OPERATIONS: "command", DISPATCH: "dispatch"}


def in_charge(sheet: Sheet, tenure: Tenure) -> bool:
    """An officer who only holds Staging for want of a better may as well check in like any other."""
    return bool(tenure.handed_by) or board.proper_manager(sheet.sog, tenure.rig) or has_assumed(sheet.record, tenure)


def party_of(call: Call) -> str:
    """Who a radio call is for, in a rule's terms."""
    if to := call.message.addressee:
        return _PARTIES.get(to, "companies")
    return "companies" if call.channel == STAGING_CHANNEL else "command"


def check_at_the_area(sheet: Sheet, stint: Stint) -> None:
    rig, tenures = stint.rig, sheet.record.tenures
    own = [each.at for each in tenures if each.rig is rig and each.until > stint.since and in_charge(sheet, each)]
    if own and own[0] <= stint.at:
        return
    stint = replace(stint, until=min([stint.until, *own]))
    manned = (max(each.at, stint.at) for each in tenures if each.rig is not rig and each.until > stint.at)
    manager_there = next(manned, NEVER)
    rule = sheet.sog.rule(Check.CHECK_IN, rig, stint.at, Posture.AREA)
    if (rule is None or _check_in(sheet, stint, rule, manager_there)) and manager_there < NEVER:
        steps.check_chore(sheet, stint, steps.PASSPORT, manager_there)
    steps.check_chore(sheet, stint, steps.LIGHTS)
    steps.check_chore(sheet, stint, steps.OPTICOM)
    _check_silence(sheet, stint)
    _check_stayed(sheet, stint)


def _is_check_in(call: Call) -> bool:
    message = call.message
    for_staging = message.addressee == STAGING or call.channel == STAGING_CHANNEL
    return message.means(Intent.STAGED, Intent.ASSUME_STAGING) or (message.means(Intent.ON_SCENE) and for_staging)


def _check_in(sheet: Sheet, stint: Stint, rule: Rule, manager_there: float) -> bool:
    """Returns whether the officer came to the manager in person."""
    rig, name, since = stint.rig, stint.rig.name, stint.stops[0].set_off
    allowed = sheet.allowed(rule, sheet.measures.report)
    start = manager_there if "in-person" in rule.by else stint.at
    deadline = deadline_after_garble(stint, start + allowed, allowed)
    ways = [Step.CHECK_IN, Step.HAND_PASSPORT] if sheet.sog.rule(Check.PASSPORT, rig) else [Step.CHECK_IN]
    walked = min([rig.did(*ways, since=since), *(c.at for c in rig.calls if c.at >= since and c.channel is None)])
    calls = [call for call in stint.calls(since, stint.until) if call.channel and _is_check_in(call)]
    timely = [call for call in calls if call.at <= deadline]
    done = {"in-person": walked <= deadline and walked < NEVER, "radio": bool(timely)}
    right = Phrasing(sheet.sog.agency, name).checking_in(rig.unit.crew).text
    channel = sheet.sog.staging_channel
    how = {
        "in-person": f"walk over to the {sheet.sog.agency.words.manager} and check in",
        "radio": f"say “{right.rstrip('.')}” on {sheet.sog.agency.channel_name(channel)}",
    }
    instead = f"Once you have parked, {(' and ' if rule.both else ' or ').join(how[way] for way in rule.by)}."
    more = {"right_call": right if "radio" in rule.by else "", "retry_at": stint.at}
    if "radio" in rule.by or not done["in-person"]:
        stint.heard.update(timely or calls[:1])
    if (all if rule.both else any)(done[way] for way in rule.by):
        by_radio = done["radio"] and (rule.both or not ("in-person" in rule.by and done["in-person"]))
        if not by_radio or check_radio(sheet, rule, name, timely, channel, "its check-in"):
            sheet.met(rule, name, min([walked, *(call.at for call in timely)]), Topic.AREA, f"{name} checked in.")
    elif done["radio"] and not rule.both:
        if not timely[0].message.means(Intent.ASSUME_STAGING) and start < NEVER:
            sheet.bad_call(Fault.WRONG_METHOD, rule, name, timely[0], f"{name} checked in by radio.", instead, **more)
    elif done["in-person"] and not rule.both:
        sheet.fault(
            Fault.WRONG_METHOD, rule, name, walked, f"{name} checked in on foot.", instead, open_until=deadline, **more
        )
    elif stint.lasts_to(deadline) and sheet.overdue(deadline):
        if any(done.values()):
            what = f"{name} used only one of the two ways to check in."
        elif calls or walked < NEVER:
            what = f"{name} checked in late."
        else:
            what = f"{name} parked in the area, and never checked in."
        measure = sheet.limit(rule, "report")
        sheet.fault(Fault.NO_CHECK_IN, rule, name, deadline, what, instead, measure=measure, **more)
    return walked < NEVER


def _check_silence(sheet: Sheet, stint: Stint) -> None:
    rig, agency = stint.rig, sheet.sog.agency
    rule = sheet.sog.rule(Check.AREA_SILENCE, rig, stint.at, Posture.AREA)
    if rule is None:
        return
    # On the way, it is bound only once the area was its one place to go.
    area = sheet.record.area_for(rig, stint.at)
    since = max(stint.since, area.at if area else 0) if len(stint.allowed) == 1 else stint.at
    needless = [
        call
        for call in stint.calls(since)
        if call.at < stint.until and call not in stint.heard and not needs_no_excuse(sheet, rig, call)
        if rule.channel in (None, call.channel) and (not rule.to or party_of(call) in rule.to)
    ]
    for call in needless:
        channel = agency.channel_name(call.channel or INCIDENT_CHANNEL)
        what = f"{rig.name} talked on {channel} while it was {'in' if call.at >= stint.at else 'bound for'} the area."
        instead = "Take it up with Staging, and leave the radio to Staging and Command."
        sheet.bad_call(Fault.NEEDLESS_TRAFFIC, rule, rig.name, call, what, instead, each=call)
    if not needless:
        sheet.met(rule, rig.name, stint.at, Topic.RADIO, f"{rig.name} left the radio to Staging.", counts=False)


def _check_stayed(sheet: Sheet, stint: Stint) -> None:
    rig = stint.rig
    rule = sheet.sog.rule(Check.STAY_WITH_RIG, rig, stint.at, Posture.AREA)
    walked = rig.did(Step.WALK_TO_COMMAND, since=stint.at)
    if rule and walked < min(stint.until, rig.called_up):
        what = f"{rig.name}'s officer left the area on foot to find Command."
        sheet.fault(Fault.LEFT_RIG, rule, rig.name, walked, what, "Wait by the rig until Staging sends you.")
    elif rule:
        sheet.met(rule, rig.name, stint.at, Topic.AREA, f"{rig.name}'s crew stayed with its rig.", counts=False)
