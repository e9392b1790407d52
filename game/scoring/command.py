"""What the guideline asks of Command."""

from game.content.rules import Check, Part, Posture, Rule
from game.content.terms import COMMAND, STAGING, Cell
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet
from game.simulation.area_choice import Drawback, best_site, box_site, drawback, lots, units_sent
from game.simulation.record import Area, Call, latest
from game.streets.sites import feet_to_site

_OCCASIONS = {
    "greater-alarm": "called a greater alarm",
    "box": "called a MABAS box alarm",
    "more-units": "called for more units",
    "arrival": "had an incident that calls for Level II",
}


def check_command(sheet: Sheet) -> None:
    calls = [call for call in sheet.record.calls if call.speaker == COMMAND and call.message.intents]
    for rule in sheet.sog.rules(Check.NAME_AREA):
        _check_area_named(sheet, rule, calls)
    _check_declared(sheet, [call for call in calls if call.message.means(Intent.DECLARE_LEVEL_TWO)])
    _check_sites(sheet)
    _check_manager_named(sheet)
    _check_acknowledged(sheet, calls)


def _naming(sheet: Sheet) -> str:
    site = best_site(sheet.sog)
    return Phrasing(sheet.sog.agency, COMMAND).level_two(site.name).text if site else ""


def _calls_for_an_area(sheet: Sheet, rule: Rule, call: Call) -> bool:
    message = call.message
    if not message.means(Intent.REQUEST_RESOURCES) or message.addressee == STAGING:
        return False
    greater = (message.alarm or 0) > 1 or message.another_alarm
    if message.box and message.level == 1 and not greater and sheet.record.drill.incident.hazard in rule.level_one_for:
        sheet.met(rule, COMMAND, call.at, Topic.COMMAND, "Command gave Level I staging for a first-alarm box.")
        return False
    return {"box": message.box, "greater-alarm": greater or message.box, "more-units": True}.get(rule.on or "", False)


def _check_area_named(sheet: Sheet, rule: Rule, calls: list[Call]) -> None:
    record = sheet.record
    occasions = [call for call in calls if _calls_for_an_area(sheet, rule, call)]
    if rule.on == "arrival" and record.on_scene_reports:
        occasions = [max([record.on_scene_reports[0], *calls[:1]], key=lambda call: call.at)]
    if not occasions:
        return
    start = occasions[0].at
    scouting = (fact.at + 20 for fact in record.scouts if fact.at <= start + sheet.allowed(rule))
    deadline = max([start, *scouting]) + sheet.allowed(rule)
    if area := latest(record.areas, deadline):
        what = f"Command {_OCCASIONS[rule.on or '']}, and had a staging area for it."
        sheet.met(rule, COMMAND, max(area.at, start), Topic.COMMAND, what)
    elif sheet.overdue(deadline):
        right = _naming(sheet)
        late = " in time" if record.areas else ""
        what = f"Command {_OCCASIONS[rule.on or '']}, and named no staging area{late}."
        more = {"right_call": right, "retry_at": start - 0.5, "measure": sheet.limit(rule)}
        instead = f"Name the place straight away{f', as in “{right}”' if right else '.'}"
        sheet.fault(Fault.NO_STAGING_AREA, rule, COMMAND, deadline, what, instead, **more)


def _check_declared(sheet: Sheet, calls: list[Call]) -> None:
    rule = sheet.sog.rule(Check.DECLARE_AREA)
    if rule is None or not calls:
        return
    deadline = calls[0].at + sheet.allowed(rule)
    area, level = latest(sheet.record.areas, deadline), sheet.sog.agency.words.level_two
    named = (c.message.level == 2 or level.casefold() in c.text.casefold() for c in calls if c.at <= deadline)
    formal = Part.OWN_WORD not in rule.parts or any(named)
    if area and formal:
        sheet.met(rule, COMMAND, area.at, Topic.COMMAND, f"Command announced the area at {area.site.name}.")
    elif area:
        right = Phrasing(sheet.sog.agency, COMMAND).level_two(area.site.name).text
        what = f"Command named an area without saying “{level}”."
        more = {"right_call": right, "missing": (level,), "open_until": deadline}
        sheet.bad_call(Fault.REPORT_INCOMPLETE, rule, COMMAND, calls[0], what, f"Say “{right}”", **more)
    elif sheet.overdue(deadline) and not sheet.record.scouts:
        what = "Command called for a staging area, and gave no place that anyone could find."
        instead = "Name a lot, or two cross streets."
        sheet.bad_call(Fault.NO_STAGING_AREA, rule, COMMAND, calls[0], what, instead, right_call=_naming(sheet))


def _check_sites(sheet: Sheet) -> None:
    rule, areas = sheet.sog.rule(Check.AREA_SITE), sheet.record.areas
    card = sheet.sog.rule(Check.BOX_CARD)
    for area, moved in zip(areas, [*areas[1:], None], strict=False):
        if not area.call or (moved and moved.at <= area.at + sheet.measures.promptly):
            continue
        if card:
            _check_box_card(sheet, card, area, area.call)
        elif rule:
            _check_site(sheet, rule, area, area.call)


def _check_box_card(sheet: Sheet, rule: Rule, area: Area, call: Call) -> None:
    box = box_site(sheet.sog)
    if box is None or box.cells & area.site.around:
        sheet.met(rule, COMMAND, area.at, Topic.COMMAND, "Command kept to the box card's area.")
        return
    what = f"Command put the staging area at {area.site.name}, but the box card has it at {box.name}."
    more = {"right_call": _naming(sheet), "missing": (box.name,), "open_until": area.at + sheet.measures.promptly}
    sheet.bad_call(Fault.AREA_UNSUITABLE, rule, COMMAND, call, what, f"Use {box.name}.", **more)


def _check_site(sheet: Sheet, rule: Rule, area: Area, call: Call) -> None:
    sog, site, units = sheet.sog, area.site, units_sent(sheet.sog, area.at)
    wrong = drawback(sog, site, units)
    if wrong is None:
        sheet.met(rule, COMMAND, area.at, Topic.COMMAND, f"{site.name} was clear of the scene, and had room.")
        return
    # The best site is judged by who is still to come now, and may have been too small then.
    choices = filter(None, (best_site(sog), *lots(sheet.record)))
    better = next((each for each in choices if not drawback(sog, each, units)), None)
    if better is None:
        return  # This map has nowhere better.
    feet = feet_to_site(sheet.record.ground, site)
    trouble = {
        Drawback.ON_SCENE: "is on the scene",
        Drawback.TOO_CLOSE: f"is only {feet:,.0f} feet from the building's front",
        Drawback.TOO_FAR: "is too far out for a quick response",
        Drawback.TOO_SMALL: f"holds {len(site.cells)} rigs, with {units} on their way",
    }[wrong]

    def suitable() -> frozenset[Cell]:
        sites = [better, *(lot for lot in lots(sheet.record) if not drawback(sog, lot, units))]
        return frozenset().union(*(each.cells for each in sites))

    sheet.bad_call(
        Fault.AREA_UNSUITABLE,
        rule,
        COMMAND,
        call,
        f"Command put the staging area at {site.name}, which {trouble}.",
        f"Pick a place with room, at least a block out, such as {better.name}.",
        right_call=_naming(sheet),
        missing=(better.name,),
        cell=min(site.heart),
        right_cells=suitable,
        open_until=area.at + sheet.measures.promptly,
        measure="The game wants an area off the scene, at least a block out, with a space for each unit sent there.",
    )


def _check_manager_named(sheet: Sheet) -> None:
    record, rule = sheet.record, sheet.sog.rule(Check.NAME_MANAGER)
    if rule is None or not record.areas or record.areas[0].call is None:
        return
    deadline = record.areas[0].at + sheet.allowed(rule, sheet.measures.manager_duty)
    if named := latest(record.named_managers, deadline):
        sheet.met(rule, COMMAND, named.at, Topic.COMMAND, f"Command named {named.unit} to run the area.")
    elif sheet.overdue(deadline):
        what = "Command named nobody to run the area, so it fell to the first officer there."
        instead = f"Tell an officer “You will be the {sheet.sog.agency.words.manager}.”"
        sheet.fault(Fault.NO_MANAGER_NAMED, rule, COMMAND, deadline, what, instead, retry_at=record.areas[0].at + 0.5)


def _check_acknowledged(sheet: Sheet, calls: list[Call]) -> None:
    for rig in sheet.record.rigs.values():
        rule, report = sheet.sog.rule(Check.STAGED_REPORT, rig, posture=Posture.LEVEL_ONE), rig.said(Intent.STAGED)
        if not (rule and report and rule.acknowledged) or "dispatch" in rule.to or report.message.addressee == STAGING:
            continue
        deadline = report.at + sheet.allowed(rule)
        answers = (c for c in calls if report.at <= c.at <= deadline)
        if answer := next((c for c in answers if rig.name in (c.message.addressee, *c.message.others)), None):
            sheet.met(rule, COMMAND, answer.at, Topic.COMMAND, f"Command answered {rig.name}'s report.")
        elif sheet.overdue(deadline):
            right = Phrasing(sheet.sog.agency, COMMAND).acknowledging(rig.name).text
            what = f"Command didn't answer {rig.name}'s report."
            more = {"right_call": right, "retry_at": report.at, "each": rig.name, "measure": sheet.limit(rule)}
            sheet.fault(Fault.NO_ACKNOWLEDGMENT, rule, COMMAND, deadline, what, f"Say “{right}”", **more)
