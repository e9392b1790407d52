"""A quick call's question: who the trainee is, and what has just happened."""

from game.content.events import AsksWay, Request, Sees
from game.content.rules import Check, Rule
from game.content.runs import Action
from game.content.terms import STAGING, clock, listed
from game.radio.phrasing import kind_name, number
from game.simulation import board
from game.simulation.record import Record, latest
from game.streets.bearings import direction_of, location_of


def question_for(record: Record, answer: Action, rule: Rule) -> str:
    situation = _at_the_desk(record, rule) if answer.unit == STAGING else _in_the_cab(record, answer.unit, rule)
    return f"{situation} {'Where do you park?' if answer.move else 'Make the call.'}"


def _in_the_cab(record: Record, name: str, rule: Rule) -> str:
    rig, now = record.rigs[name], record.now
    if not (stop := rig.stop_at(now)):
        ahead = [other.name for other in record.rigs.values() if other.arrives <= now and other is not rig]
        company = (
            f"{number(len(ahead)).capitalize()} units are"
            if len(ahead) > 2
            else f"{listed(ahead)} {'are' if len(ahead) > 1 else 'is'}"
        )
        others = (
            f"{company} {'right with' if rule.check is Check.COORDINATE else 'ahead of'} you."
            if ahead
            else "Nobody is there yet."
        )
        area = f" Command has a staging area at {record.areas[-1].site.name}." if record.areas else ""
        role = {"ric": ", the rapid intervention company", "safety": ", the safety officer"}.get(
            rig.unit.role or "", ""
        )
        alarm = " on the second alarm" * (rig.unit.alarm > 1)
        way = direction_of(record.ground, rig.unit.start)
        return f"You are {name}{role}, coming from the {way}{alarm}. {others}{area}"
    seen = latest(record.events_of(Sees), now)
    news = {
        Check.CRITICAL: f"Your crew sees {seen.condition}." if seen else "",
        Check.FORGOTTEN: f"You have waited {clock(now - stop.at)}, and a later company has been put to work.",
        Check.CALL_WHEN_SENT: "Staging has just sent you to work.",
        Check.MANAGER_REPORT: "Nobody else is here yet.",
    }.get(rule.check, "You have just set the brake.")
    return (
        f"You are {name}, with a crew of {number(rig.unit.crew)}, {location_of(record.ground.grid, stop.cell)}. {news}"
    )


def _at_the_desk(record: Record, rule: Rule) -> str:
    request, asked = latest(record.events_of(Request), record.now), latest(record.events_of(AsksWay), record.now)
    news = "Command hasn't heard what you have on hand."
    if rule.check is Check.WAY_IN and asked:
        news = f"{asked.asks_way} has asked for the best way in."
    elif rule.check is Check.SEND_COMPANY and request:
        news = f"Command wants one {kind_name(record.agency, request.request)} for {request.report_to} at {request.location}."
    elif rule.check is Check.ADVISE_COMMAND and request:
        news = f"You have just sent {board.sendings(record)[-1].rig.name} to {request.report_to} at {request.location}."
    return f"You are Staging, at {record.areas[-1].site.name}. {news}"
