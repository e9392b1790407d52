"""Whether a unit went where the guideline sends it, and stayed there."""

from collections.abc import Callable

from game.content.rules import Check, Posture, Rule, Weight
from game.content.terms import Cell, clock
from game.radio.message import Intent
from game.scoring.findings import Fault, Topic
from game.scoring.places import how_to_take, open_to, place_of, right_cells, spot_of
from game.scoring.sheet import Sheet, grave, spoken, usual_weight
from game.scoring.stints import Stint
from game.simulation.postures import bounds, fits, posture_of
from game.simulation.record import NEVER, Rig, Stop, latest
from game.simulation.spots import Spot

_Cells = Callable[[], frozenset[Cell]]  # Worked out only when they are shown.
_TOOK = {
    Posture.SCENE: "went in, and parked",
    Posture.LEVEL_ONE: "stopped short, and parked",
    Posture.AREA: "went to the staging area",
    Posture.STATION: "waited",
    Posture.COMMAND_POST: "parked",
}


def check_placed(sheet: Sheet, rig: Rig) -> None:
    """A unit can't stay where it appeared. An order that comes in time starts the clock again."""
    allowed, start = sheet.measures.promptly, rig.arrives
    for order in rig.orders:
        start = max(start, order.at) if order.at <= start + allowed else start
    moved = rig.legs[0].at if rig.legs else NEVER
    if moved <= start + allowed or not sheet.overdue(start + allowed):
        return
    choices = bounds(sheet.sog, rig, start)
    under_level_two = latest(sheet.record.areas, start) and not choices[0].order
    rule = (sheet.sog.rule(Check.LEVEL_TWO_POSTURE, rig, start) if under_level_two else None) or choices[0].rule
    what = f"{rig.name} was still where it appeared {spoken(allowed)} later."
    ordered = choices[0].order and f"Get moving, and {choices[0].order.task.rstrip('.')}."
    here = Stop(start, rig.unit.start, rig.unit.start, start, frozenset())
    sheet.fault(
        Fault.NOT_PLACED,
        rule,
        rig.name,
        start + allowed,
        what,
        ordered or how_to_take(sheet.sog, rig, choices[0], start),
        severity=Weight.MAJOR,
        retry_at=start,
        measure=sheet.limit(rule),
        right_cells=right_cells([spot_of(sheet.sog, rig, bound, here) for bound in choices]),
    )


def credit_posture(sheet: Sheet, stint: Stint) -> None:
    rig, cell, rule = stint.rig, stint.stops[0].cell, stint.bound.rule
    where = "" if stint.posture is Posture.AREA else f" {place_of(sheet.record, cell)}"
    what = f"{rig.name} {_TOOK[stint.posture]}{where}."
    if stint.posture is not Posture.AREA and (level_two := _level_two_rule(sheet, stint)):
        sheet.met(level_two, rig.name, stint.at, Topic.AREA, f"{rig.name} didn't turn off for the area.", False)
    at_level_two = stint.posture in (Posture.AREA, Posture.STATION)
    sheet.met(rule, rig.name, stint.at, Topic.AREA if at_level_two else Topic.PLACEMENT, what)
    stayed = stint.stops[-1].left >= stint.until and (stint.until == NEVER or latest(rig.orders, stint.until))
    area = next((area for area in sheet.record.areas if stint.at < area.at < stint.until), None)
    if stayed and stint.posture is Posture.LEVEL_ONE and area and (hold := sheet.sog.rule(Check.HOLD_LEVEL_ONE, rig)):
        sheet.met(hold, rig.name, area.at, Topic.AREA, f"{rig.name} stayed put when the area was set up.", False)
    if stayed and stint.posture is Posture.AREA and (remain := sheet.sog.rule(Check.REMAIN, rig)):
        sheet.met(remain, rig.name, stint.at, Topic.AREA, f"{rig.name} waited in the area for orders.", False)


def fault_posture(sheet: Sheet, stint: Stint) -> None:
    """The one finding for a unit in the wrong posture."""
    stop = stint.stops[0]
    if stint.left:
        _left_its_place(sheet, stint, stint.left)
        return
    spots = [spot_of(sheet.sog, stint.rig, bound, stop) for bound in stint.allowed]
    if _had_a_choice(sheet, stint, spots):
        kind, rule = _mix_up(sheet, stint, posture_of(sheet.sog, stop.cell, stop.at))
        instead = how_to_take(sheet.sog, stint.rig, stint.allowed[0], stop.at)
        _write(sheet, stint, kind, rule, _what_happened(sheet, stint, kind), instead, right_cells(spots))


def _had_a_choice(sheet: Sheet, stint: Stint, spots: list[Spot]) -> bool:
    """Nobody is faulted for a place that other rigs forced on them."""
    rig, stop = stint.rig, stint.stops[0]
    if stop.cell != stop.goal and any(fits(sheet.sog, rig, bound, stop.goal, stop.at) for bound in stint.allowed):
        return False
    return any(next(open_to(spot), None) for spot in spots)


def _level_two_rule(sheet: Sheet, stint: Stint) -> Rule | None:
    under_it = latest(sheet.record.areas, stint.stops[0].set_off) and not stint.order
    return sheet.sog.rule(Check.LEVEL_TWO_POSTURE, stint.rig, stint.at) if under_it else None


def _mix_up(sheet: Sheet, stint: Stint, took: Posture) -> tuple[Fault, Rule]:
    wanted = stint.allowed[0]
    if wanted.posture is Posture.SCENE:
        return Fault.SHOULD_RESPOND, wanted.rule
    if wanted.posture is Posture.AREA:
        level_one = sheet.sog.rule(Check.POSTURE, stint.rig, stint.at)
        # Going where Level I would have sent it is a mix-up of the levels, and not freelancing.
        freelanced = took is Posture.SCENE and not (level_one and Posture.SCENE in level_one.go)
        return Fault.SHOULD_STAGE if freelanced else Fault.SHOULD_GO_TO_AREA, wanted.rule
    if took is Posture.SCENE:
        return Fault.SHOULD_STAGE, wanted.rule
    if wanted.posture is Posture.STATION:
        return Fault.SHOULD_GO_TO_STATION, wanted.rule
    return Fault.SHOULD_HOLD_LEVEL_ONE, _level_two_rule(sheet, stint) or wanted.rule


def _what_happened(sheet: Sheet, stint: Stint, kind: Fault) -> str:
    record, name, stop = sheet.record, stint.rig.name, stint.stops[0]
    where, area = place_of(record, stop.cell), record.area_for(stint.rig, stop.at)
    match kind:
        case Fault.SHOULD_STAGE:
            grounds = record.ground.complex
            inside = f" into {grounds.name}" if grounds and stop.cell not in record.ground.scene else " in"
            return f"{name} drove{inside} with no assignment, and parked {where}."
        case Fault.SHOULD_RESPOND:
            return f"{name} was needed at the scene, and parked {where}."
        case Fault.SHOULD_GO_TO_AREA if area:
            return f"Command set up staging at {area.site.name} at {clock(area.at)}, and {name} parked {where}."
        case Fault.SHOULD_HOLD_LEVEL_ONE:
            return f"{name} went to the staging area, when Command expected it close to the scene."
    return f"{name} had been sent elsewhere, and parked {where}."


def _left_its_place(sheet: Sheet, stint: Stint, held: Stint) -> None:
    sog, rig, stop = sheet.sog, stint.rig, stint.stops[0]
    if any(call.message.means(Intent.CRITICAL) for call in stint.calls(held.since, stop.at)) and any(
        seen.critical for seen in rig.sightings
    ):
        return  # The guidelines leave an officer free to act on a critical need, once Command has been told.
    kind, instead = Fault.LEFT_STAGING, "Stay where you are until you are given an assignment."
    what = f"{rig.name} left its place with no assignment, and parked {place_of(sheet.record, stop.cell)}."
    rule: Rule | None = held.bound.rule
    if held.posture is Posture.AREA:
        rule = sog.rule(Check.REMAIN, rig) or rule
    elif held.posture is Posture.LEVEL_ONE and sheet.record.in_area(stop.cell, stop.at):
        kind, rule = Fault.SHOULD_HOLD_LEVEL_ONE, sog.rule(Check.HOLD_LEVEL_ONE, rig)
        what = f"{rig.name} was already {sog.agency.words.staged}, and moved to the staging area."
    if rule:
        _write(sheet, stint, kind, rule, what, instead, lambda: frozenset({held.stops[-1].cell}))


def _write(sheet: Sheet, stint: Stint, kind: Fault, rule: Rule, what: str, instead: str, cells: _Cells) -> None:
    stop = stint.stops[0]
    went_in = posture_of(sheet.sog, stop.cell, stop.at) is Posture.SCENE
    freelanced = went_in and kind in (Fault.SHOULD_STAGE, Fault.LEFT_STAGING)
    feet = sheet.measures.scene_feet
    measure = f"The game counts the incident block, and all within {feet} feet of the building, as on scene."
    sheet.fault(
        kind,
        rule,
        stint.rig.name,
        stop.at,
        what,
        instead,
        severity=grave(rule) if freelanced else usual_weight(rule),
        retry_at=stop.set_off,
        measure=measure if kind in (Fault.SHOULD_STAGE, Fault.SHOULD_RESPOND) else "",
        right_cells=cells,
    )
