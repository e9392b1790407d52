"""A staged unit's silence, and what it does when it has been forgotten."""

from game.content.rules import Check, Part, Posture, Rule
from game.content.runs import Step
from game.content.terms import COMMAND, DISPATCH, INCIDENT_CHANNEL, clock
from game.radio.matching import describes
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet, spoken
from game.scoring.stints import Stint
from game.simulation import board
from game.simulation.airtime import always_welcome
from game.simulation.crews.company import party
from game.simulation.record import NEVER, Call, Rig
from game.streets.bearings import direction_of

_NEAR_ENOUGH = 15  # Seconds. An officer times a set wait by a wristwatch.
_REMINDING = (Intent.REMINDER, Intent.STAGED, Intent.ASK_ASSIGNMENT)


def needs_no_excuse(sheet: Sheet, rig: Rig, call: Call) -> bool:
    """Calls that no rule of silence bars."""
    message, record = call.message, sheet.record
    if call.channel is None or always_welcome(message):
        return True
    seen = [each for each in rig.sightings if each.at <= call.at]
    if any(each.critical and describes(call.text, each.condition) for each in seen):
        return True
    if message.means(Intent.CRITICAL):
        return any(each.critical for each in seen) or not any(describes(call.text, each.condition) for each in seen)
    if message.means(Intent.COORDINATE) and board.partner(sheet.sog, rig):
        return True
    return any(fact.unit == rig.name for fact in record.commanders[-1:])  # Command may say what it likes.


def check_waiting(sheet: Sheet, stint: Stint) -> None:
    """Runs after the staged report has been judged."""
    rig, sog = stint.rig, sheet.sog
    forgotten = sog.rule(Check.FORGOTTEN, rig, stint.at, Posture.LEVEL_ONE)
    report = sog.rule(Check.STAGED_REPORT, rig, stint.at, Posture.LEVEL_ONE)
    calls = [c for c in stint.calls(stint.at) if c.at < stint.until and c not in stint.heard]
    calls = [call for call in calls if not _after_shifting(sheet, stint, call)]
    reminders = _check_forgotten(sheet, stint, forgotten, calls) if forgotten else []
    if report and Part.ASK in report.parts:
        calls = [call for call in calls if not call.message.means(Intent.ASK_ASSIGNMENT)]
    if report and report.acknowledged:
        calls = [call for call in calls if not _repeats_unanswered(sheet, stint, call)]
    rule = sog.rule(Check.SILENCE, rig, stint.at, Posture.LEVEL_ONE)
    if rule is None:
        return
    needless = [call for call in calls if call not in reminders and not needs_no_excuse(sheet, rig, call)]
    for call in needless:
        what, measure = f"{rig.name} {_needless(call)} while it was {sog.agency.words.staged}.", ""
        if call.message.means(Intent.REMINDER, Intent.STAGED) and forgotten:
            what = f"{rig.name} called Command again only {spoken(call.at - stint.at)} after parking."
            measure = _forgotten_measure(sheet, forgotten)
        instead = "Stay off the air until Command calls you, unless you see something critical."
        sheet.bad_call(Fault.NEEDLESS_TRAFFIC, rule, rig.name, call, what, instead, each=call, measure=measure)
    if not needless:
        sheet.met(rule, rig.name, stint.at, Topic.RADIO, f"{rig.name} stayed off the air.", counts=False)


def check_standing_by(sheet: Sheet, stint: Stint) -> None:
    """A unit that waits on scene may say where it is, or that it is still there, but it doesn't ask for work."""
    rig, rule = stint.rig, sheet.sog.rule(Check.SILENCE, stint.rig, stint.at, Posture.LEVEL_ONE)
    if rule is None or stint.waits_as is not Posture.LEVEL_ONE:
        return
    for call in stint.calls(stint.at + sheet.measures.report, stint.until):
        forgotten = call.at >= stint.at + sheet.measures.forgotten_after
        if call.channel and call.message.intents == {Intent.ASK_ASSIGNMENT} and not forgotten:
            what, instead = f"{rig.name} asked for an assignment while standing by.", "Wait for Command's word."
            sheet.bad_call(Fault.NEEDLESS_TRAFFIC, rule, rig.name, call, what, instead, each=call)


def _needless(call: Call) -> str:
    if call.message.means(Intent.ASK_ASSIGNMENT):
        return "asked for an assignment"
    return (
        "passed on something harmless" if call.message.means(Intent.CRITICAL, Intent.OBSERVATION) else "used the radio"
    )


def _after_shifting(sheet: Sheet, stint: Stint, call: Call) -> bool:
    """A unit that has changed its place has to be able to say so."""
    moves = ((stop.set_off, stop.at + sheet.measures.report) for stop in stint.stops[1:])
    return call.message.means(Intent.STAGED) and any(start <= call.at <= end for start, end in moves)


def _repeats_unanswered(sheet: Sheet, stint: Stint, call: Call) -> bool:
    """Where a report has to be acknowledged, it is sent until it is."""
    answers = (c for c in sheet.record.calls if stint.since <= c.at < call.at and c.speaker in (COMMAND, DISPATCH))
    return call.message.means(Intent.STAGED) and not any(c.message.addressee == stint.rig.name for c in answers)


def _forgotten_measure(sheet: Sheet, rule: Rule) -> str:
    wait, own = spoken(sheet.measures.forgotten_after), sheet.measures.is_own("forgotten_after")
    if rule.timed:
        return "" if own else f"The guideline gives no waiting time. The game takes it as {wait}."
    if own:
        return f"The guideline's wait is {wait}. The game also lets a unit speak up once a later company is assigned."
    return f"The game lets a unit speak up after {wait}, or once Command assigns a company that came later."


def _check_forgotten(sheet: Sheet, stint: Stint, rule: Rule, calls: list[Call]) -> list[Call]:
    """Returns the calls that were fair reminders."""
    rig, name, measures = stint.rig, stint.rig.name, sheet.measures
    waited = stint.at + measures.forgotten_after
    signs = (waited - _NEAR_ENOUGH, waited) if rule.timed else (waited, board.passed_over(sheet.record, rig, stint.at))
    reminders: list[Call] = []
    for call in calls:
        fair = reminders[-1].at + measures.promptly if reminders else min(signs)
        if call.at >= fair and call.message.means(*_REMINDING) and not call.message.means(Intent.CRITICAL):
            reminders.append(call)
    by_radio, walked = [call for call in reminders if call.channel], rig.did(Step.WALK_TO_COMMAND, since=stint.at)
    walked = min([walked, *(call.at for call in reminders if not call.channel)])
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
        measure = _forgotten_measure(sheet, rule)
        if rule.timed:
            what = f"{name} had waited {spoken(measures.forgotten_after)} with no orders, and said nothing."
            measure = f"{measure} {sheet.limit(rule, 'remind_within')}".strip()
        elif sheet.limit(rule, "remind_within"):
            measure += f" Once both are true, it has {spoken(deadline - max(signs))}."
        more = {"right_call": right if rule.by[0] == "radio" else "", "retry_at": max(signs), "measure": measure}
        sheet.fault(Fault.NO_REMINDER, rule, name, deadline, what, instead, **more)
    return reminders


def _in_touch(stint: Stint, since: float, until: float) -> bool:
    """A unit that Command has just heard from, or called up, can't think itself forgotten."""
    urgent = any(call.message.means(Intent.CRITICAL) for call in stint.calls(since, until))
    return urgent or stint.rig.called_up <= until
