"""What a crew does about a critical need that it sees."""

from game.content.events import Sees
from game.content.rules import Check, Part
from game.radio.matching import describes
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet
from game.scoring.stints import Stint
from game.simulation.record import Call, Rig


def check_sightings(sheet: Sheet, rig: Rig, stints: list[Stint]) -> None:
    for seen in rig.sightings:
        if seen.critical and seen.at >= rig.dispatched:
            _check_sighting(sheet, rig, seen, next((stint for stint in stints if stint.until > seen.at), None))


def _check_sighting(sheet: Sheet, rig: Rig, seen: Sees, stint: Stint | None) -> None:
    name, start = rig.name, max(seen.at, stint.at if stint else rig.arrives)
    # The clause binds a unit that is staged. For any other, or one put to work first, this is good practice.
    bound = stint and stint.readings and stint.since <= seen.at and stint.lasts_to(start + sheet.measures.promptly)
    rule = sheet.sog.rule(Check.CRITICAL, rig, seen.at, stint.waits_as if stint and bound else None)
    if rule is None:
        return
    later = [call for call in rig.calls if call.at >= seen.at]
    garbled = [call.at for call in later if not call.message.intents and call.at <= start + sheet.allowed(rule)]
    deadline = max([start + sheet.allowed(rule), *(at + sheet.measures.report for at in garbled)])
    calls = [call for call in later if _passes_on(call, seen)]
    right = Phrasing(sheet.sog.agency, name).sighting(seen.condition).text
    more = {"right_call": right, "retry_at": seen.at, "each": seen.at}
    if not calls or calls[0].at > deadline:
        if sheet.overdue(deadline):
            late = " in time" if calls else ""
            what = f"{name}'s crew saw {seen.condition.rstrip('.')}, and didn't tell Command{late}."
            more |= {"severity": rule.weight, "measure": sheet.limit(rule)}
            sheet.fault(Fault.CRITICAL_UNREPORTED, rule, name, deadline, what, f"At once, say “{right}”", **more)
        return
    follow_up = [call.message for call in later if calls[0].at <= call.at <= deadline]
    acting = any(message.own_action or message.status_words for message in follow_up)
    if Part.ACTION in rule.parts and not acting:
        what = f"{name} told Command what it saw, but not what it is doing about it."
        more |= {"missing": ("We're holding for your orders.",), "open_until": deadline}
        sheet.bad_call(Fault.REPORT_INCOMPLETE, rule, name, calls[0], what, f"Say “{right}”", **more)
    else:  # A warning counts by any means, and on any channel.
        sheet.met(rule, name, calls[0].at, Topic.RADIO, f"{name} warned Command in time of what it saw.")


def _passes_on(call: Call, seen: Sees) -> bool:
    return call.message.means(Intent.CRITICAL) or describes(call.text, seen.condition)
