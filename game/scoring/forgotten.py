"""What a staged unit does when it has been forgotten."""

from game.content.rules import Rule
from game.content.runs import Step
from game.content.terms import COMMAND, INCIDENT_CHANNEL, clock
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet, spoken
from game.scoring.stints import Stint
from game.simulation import board
from game.simulation.crews.company import party
from game.simulation.record import NEVER, Call
from game.streets.bearings import direction_of

_NEAR_ENOUGH = 15  # Seconds. An officer times a set wait by a wristwatch.
_REMINDING = (Intent.REMINDER, Intent.STAGED, Intent.ASK_ASSIGNMENT)


def forgotten_measure(sheet: Sheet, rule: Rule) -> str:
    wait, own = spoken(sheet.measures.forgotten_after), sheet.measures.is_own("forgotten_after")
    if rule.timed:
        return "" if own else f"The guideline gives no waiting time. The game takes it as {wait}."
    if own:
        return f"The guideline's wait is {wait}. The game also lets a unit speak up once a later company is assigned."
    return f"The game lets a unit speak up after {wait}, or once Command assigns a company that came later."


def check_forgotten(sheet: Sheet, stint: Stint, rule: Rule, calls: list[Call]) -> list[Call]:
    """Returns the calls that were fair reminders."""
    rig, name, measures = stint.rig, stint.rig.name, sheet.measures
    waited = stint.at + measures.forgotten_after
    signs = (waited - _NEAR_ENOUGH, waited) if rule.timed else (waited, board.passed_over(sheet.record, rig, stint.at))
    reminders = _fair_reminders(calls, min(signs), measures.promptly)
    by_radio = [call for call in reminders if call.channel]
    walked = min([rig.did(Step.WALK_TO_COMMAND, since=stint.at), *(call.at for call in reminders if not call.channel)])
    way = direction_of(sheet.record.ground, stint.stops[-1].cell)
    right = Phrasing(sheet.sog.agency, name).reminder(way, rig.unit.crew, party(rule) or COMMAND).text
    instead = f"Say “{right}”" if rule.by[0] == "radio" else "Take a portable radio, and walk up to Command."
    deadline = max(signs) + sheet.allowed(rule, measures.remind_within)
    wrong_party = rule.to == ("dispatch",) and all(call.message.addressee == COMMAND for call in by_radio)
    if by_radio and ("radio" not in rule.by or wrong_party):
        what = f"{name} reminded Command by radio."
        if "radio" in rule.by:
            what = f"{name} called Command itself, and not through {sheet.sog.agency.words.dispatch}."
        sheet.bad_call(Fault.WRONG_METHOD, rule, name, by_radio[0], what, instead)
    elif by_radio and by_radio[0].at <= deadline:
        if check_radio(sheet, rule, name, by_radio, INCIDENT_CHANNEL, "its reminder"):
            sheet.met(rule, name, by_radio[0].at, Topic.RADIO, f"{name} spoke up after a fair wait.")
    elif walked < stint.until and "in-person" not in rule.by and rig.called_up == NEVER:
        sheet.fault(Fault.WRONG_METHOD, rule, name, walked, f"{name}'s officer walked up to Command.", instead)
    elif walked <= deadline and walked < stint.until:
        if walked >= min(signs):
            sheet.met(rule, name, walked, Topic.RADIO, f"{name}'s officer walked up to Command.")
    elif stint.lasts_to(deadline) and sheet.overdue(deadline) and not _in_touch(stint, min(signs), deadline):
        what = f"Command assigned a later company at {clock(signs[1])}, and {name} went on waiting without a word."
        measure = forgotten_measure(sheet, rule)
        if rule.timed:
            what = f"{name} had waited {spoken(measures.forgotten_after)} with no orders, and said nothing."
            measure = f"{measure} {sheet.limit(rule, 'remind_within')}".strip()
        elif sheet.limit(rule, "remind_within"):
            measure += f" Once both are true, it has {spoken(deadline - max(signs))}."
        more = {"right_call": right if rule.by[0] == "radio" else "", "retry_at": max(signs), "measure": measure}
        sheet.fault(Fault.NO_REMINDER, rule, name, deadline, what, instead, **more)
    return reminders


def _fair_reminders(calls: list[Call], not_before: float, apart: float) -> list[Call]:
    reminders = []
    for call in calls:
        if call.at >= not_before and call.message.means(*_REMINDING) and not call.message.means(Intent.CRITICAL):
            reminders.append(call)
            not_before = call.at + apart
    return reminders


def _in_touch(stint: Stint, since: float, until: float) -> bool:
    """A unit that Command has just heard from, or called up, can't think itself forgotten."""
    urgent = any(call.message.means(Intent.CRITICAL) for call in stint.calls(since, until))
    return urgent or stint.rig.called_up <= until
