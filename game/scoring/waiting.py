"""A staged unit's silence."""

from game.content.rules import Check, Part, Posture
from game.content.terms import COMMAND, DISPATCH
from game.radio.matching import describes
from game.radio.message import Intent
from game.scoring.findings import Fault, Topic
from game.scoring.forgotten import check_forgotten, forgotten_measure
from game.scoring.sheet import Sheet, spoken
from game.scoring.stints import Stint
from game.simulation import board
from game.simulation.airtime import always_welcome
from game.simulation.record import Call, Rig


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
    reminders = check_forgotten(sheet, stint, forgotten, calls) if forgotten else []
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
            measure = forgotten_measure(sheet, forgotten)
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
