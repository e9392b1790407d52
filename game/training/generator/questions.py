"""A quick call's question: who the trainee is, and what has just happened."""

from game.content.events import AsksWay, Sees
from game.content.rules import Check, Rule
from game.content.runs import Action
from game.content.terms import clock, listed
from game.radio.phrasing import kind_name, number, ordinal
from game.simulation import board
from game.simulation.record import Record, Rig, Stop, latest
from game.streets.bearings import Location, direction_of

_ROLES = {"ric": ", the rapid intervention company", "safety": ", the safety officer"}


def question_for(record: Record, answer: Action, rule: Rule) -> str:
    rig = record.rigs.get(answer.unit)
    if rig is None:
        situation = f"You are Staging, at {record.areas[-1].site.name}. {_asked_of_staging(record, rule)}"
    elif rule.check is Check.CALL_WHEN_SENT:
        situation = f"You are {rig.name}. Staging has just sent you to work, and you are pulling out."
    elif stop := rig.stop_at(record.now):
        place = Location(record.ground.grid, stop.cell)
        situation = f"You are {rig.name}, {place} with a crew of {number(rig.unit.crew)}. {_news(record, stop, rule)}"
    else:
        situation = _on_the_way(record, rig)
    return f"{situation} {'Where do you park?' if answer.move else 'Make the call.'}"


def _on_the_way(record: Record, rig: Rig) -> str:
    incident, unit = record.drill.incident, rig.unit
    fire = "a working fire" if incident.working else "a fire alarm"
    nature = {"medical": "a medical call", "hazmat": "a hazmat call"}.get(incident.type, fire)
    who = rig.name + _ROLES.get(unit.role or "", ", an ALS unit" if unit.als and incident.type == "medical" else "")
    sent = nature + (f", on the {ordinal(unit.alarm)} alarm" if record.areas else "")
    ahead = [other.name for other in record.rigs.values() if other.arrives <= record.now and other is not rig]
    others = f"{listed(ahead)} {'are' if len(ahead) > 1 else 'is'} ahead of you." if ahead else "You are the first."
    if record.areas:
        others = f"Command has set up a staging area at {record.areas[-1].site.name}."
    return f"You are {who}, coming from the {direction_of(record.ground, unit.start)} to {sent}. {others}"


def _news(record: Record, stop: Stop, rule: Rule) -> str:
    if rule.check is Check.CRITICAL and (seen := latest(record.events_of(Sees), record.now)):
        return f"Your crew sees {seen.condition}."
    return {
        Check.FORGOTTEN: f"You have waited {clock(record.now - stop.at)}, and a later company has been put to work.",
        Check.MANAGER_REPORT: "You are the first into the staging area.",
    }.get(rule.check, "You have just parked.")


def _asked_of_staging(record: Record, rule: Rule) -> str:
    asked, requests = latest(record.events_of(AsksWay), record.now), board.open_requests(record, record.now)
    if rule.check is Check.WAY_IN and asked:
        return f"{asked.asks_way} has asked for the best way in."
    if rule.check is Check.SEND_COMPANY and requests:
        kind = kind_name(record.agency, requests[0].request)
        return f"Command wants one {kind} for {requests[0].report_to} at {requests[0].location}."
    if rule.check is Check.ADVISE_COMMAND and (sent := board.sendings(record)[-1]).request:
        return f"You have just sent {sent.rig.name} to {sent.request.report_to} at {sent.request.location}."
    return "Command hasn't heard what you have on hand."
