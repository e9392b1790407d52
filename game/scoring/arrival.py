"""What a unit owes on its way in and on getting there, besides a staged report."""

from game.content.rules import Check, Part, Posture, feet_of
from game.content.runs import Step
from game.content.terms import COMMAND, INCIDENT_CHANNEL
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet
from game.scoring.staged_report import deadline_after_garble
from game.scoring.stints import Stint
from game.simulation import board
from game.simulation.record import NEVER, Call
from game.streets.bearings import direction_of, distance_out

_GOING_IN = (Intent.ON_SCENE, Intent.ASSUME_COMMAND)
_ON_THE_WAY = (Intent.APPROACHING, Intent.RESPONDING, Intent.ASK_ASSIGNMENT)


def check_arrival_report(sheet: Sheet, stint: Stint) -> None:
    rig, name = stint.rig, stint.rig.name
    rule = sheet.sog.rule(Check.ARRIVAL_REPORT, rig, stint.at, Posture.SCENE)
    if rule is None:
        return
    allowed = sheet.allowed(rule, sheet.measures.report)
    deadline = deadline_after_garble(stint, stint.at + allowed, allowed)
    meanings = _GOING_IN if Part.ON_SCENE in rule.parts else (*_GOING_IN, *_ON_THE_WAY, Intent.COORDINATE)
    # Where no words are prescribed, any call that gives the unit's name says that it is coming in.
    free = Part.ON_SCENE not in rule.parts
    calls = [c for c in rig.calls if c.at <= deadline and (c.message.means(*meanings) or (free and c.message.unit))]
    if calls:
        if check_radio(sheet, rule, name, calls, INCIDENT_CHANNEL, "its arrival report"):
            sheet.met(rule, name, calls[0].at, Topic.RADIO, f"{name} reported its arrival.")
    elif sheet.overdue(deadline) and sheet.sog.rule(Check.ARRIVAL_REPORT, rig, deadline, Posture.SCENE):
        right = Phrasing(sheet.sog.agency, name).on_scene().text
        late = " in time" if rig.said(*meanings) is not None else ""
        more = {"right_call": right, "retry_at": stint.at, "measure": sheet.limit(rule, "report")}
        what = f"{name} went in, and didn't report on scene{late}."
        sheet.fault(Fault.NO_REPORT, rule, name, deadline, what, f"As you arrive, say “{right}”", **more)


def check_approach(sheet: Sheet, stint: Stint) -> None:
    rig, name, ground = stint.rig, stint.rig.name, sheet.record.ground
    rule = sheet.sog.rule(Check.APPROACH_CALL, rig, stint.at, Posture.SCENE)
    if rule is None:
        return
    least = min(feet_of(rule.at_least, ground.town.block_feet) if rule.at_least else 0, ground.feet_out(rig.unit.start))
    calls = [call for call in stint.calls(0) if call.message.means(*_ON_THE_WAY)]

    def in_time(call: Call) -> bool:
        return call.at < stint.at and ground.feet_out(rig.cell_at(call.at)) >= least - 2 * ground.town.cell_feet

    timely = list(filter(in_time, calls))
    right = Phrasing(sheet.sog.agency, name).approaching(direction_of(ground, rig.unit.start), Part.ASK in rule.parts)
    more = {"right_call": right.text, "retry_at": rig.arrives}
    instead = f"{f'At least {rule.at_least} out' if rule.at_least else 'Before you drive in'}, say “{right.text}”"
    asked = any(call.message.means(Intent.ASK_ASSIGNMENT) for call in calls if call.at <= stint.at)
    if timely and (asked or Part.ASK not in rule.parts):
        if check_radio(sheet, rule, name, timely, INCIDENT_CHANNEL, "its approach"):
            sheet.met(rule, name, timely[0].at, Topic.RADIO, f"{name} announced its approach.")
    elif not sheet.record.reported_by(stint.stops[0].set_off, besides=name):
        return  # Nobody was there yet to give it orders.
    elif timely:
        what, missing = f"{name} announced its approach, and didn't ask for orders.", ("Where do you want us?",)
        sheet.bad_call(Fault.REPORT_INCOMPLETE, rule, name, timely[0], what, instead, missing=missing, **more)
    elif calls:
        what = f"{name} didn't call until it was {distance_out(ground, rig.cell_at(calls[0].at))}."
        sheet.bad_call(Fault.NO_APPROACH_CALL, rule, name, calls[0], what, instead, **more)
    else:
        sheet.fault(Fault.NO_APPROACH_CALL, rule, name, stint.at, f"{name} drove in unannounced.", instead, **more)


def check_coordination(sheet: Sheet, stint: Stint) -> None:
    rig, other = stint.rig, board.partner(sheet.sog, stint.rig)
    rule = sheet.sog.rule(Check.COORDINATE, rig, stint.at)
    if other is None or rule is None or stint.order or stint.left:
        return
    deadline = max(stint.at, max(rig.arrives, other.arrives) + sheet.allowed(rule))
    answers = (Intent.COORDINATE, Intent.ACKNOWLEDGE)
    own = [c for c in stint.calls(0, deadline) if c.message.means(*answers) or c.message.addressee == other.name]
    theirs = [c for c in other.calls if c.message.means(Intent.COORDINATE) or c.message.addressee == rig.name]
    if own and (theirs or any(call.message.intents != {Intent.ACKNOWLEDGE} for call in own)):
        stint.heard.update(own)
        sheet.met(rule, rig.name, own[0].at, Topic.RADIO, f"{rig.name} sorted out its arrival with {other.name}.")
    elif not theirs and sheet.overdue(deadline) and not sheet.has(other.name, Fault.NO_COORDINATION):
        right = Phrasing(sheet.sog.agency, rig.name).coordinating(other.name, stint.posture is Posture.SCENE).text
        what = f"{rig.name} and {other.name} arrived together, and neither called the other."
        measure = f"The game counts units that appear within {sheet.measures.together:g} seconds as arriving together."
        more = {"right_call": right, "retry_at": rig.arrives, "measure": measure}
        sheet.fault(Fault.NO_COORDINATION, rule, rig.name, deadline, what, f"On the way in, say “{right}”", **more)


def check_report_to_command(sheet: Sheet, stint: Stint) -> None:
    rig, name = stint.rig, stint.rig.name
    rule = sheet.sog.rule(Check.REPORT_TO_COMMAND, rig, stint.at, Posture.COMMAND_POST)
    if rule is None:
        return
    deadline = stint.stops[-1].at + sheet.allowed(rule)
    calls = [call for call in stint.calls(rig.arrives, deadline) if not call.message.means(Intent.STAGED)]
    told = [call.at for call in calls if call.channel is None or call.message.means(Intent.ASSUME_COMMAND)]
    called = [call.at for call in calls if call.message.addressee == COMMAND and "radio" in rule.by]
    if (at := min([rig.did(Step.WALK_TO_COMMAND), *told, *called])) <= deadline:
        sheet.met(rule, name, at, Topic.PLACEMENT, f"{name} reported to Command.")
    elif stint.lasts_to(deadline) and sheet.overdue(deadline):
        waited = "staged like a company" if rig.said(Intent.STAGED) else "parked"
        what = f"{name} {waited}, and didn't report to Command{' in time' if at < NEVER else ''}."
        more = {"retry_at": stint.at, "measure": sheet.limit(rule)}
        sheet.fault(Fault.NO_REPORT_TO_COMMAND, rule, name, deadline, what, "Walk to the command post.", **more)
