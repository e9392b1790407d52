"""What the boards say of each unit."""

from dataclasses import dataclass

from game.content.rules import Posture
from game.content.runs import Step
from game.content.terms import COMMAND, STAGING, clock
from game.simulation import board
from game.simulation.record import NEVER, Record, Rig, latest
from game.simulation.staging_area import has_assumed
from game.streets.bearings import direction_of
from game.ui.kit import theme
from game.ui.play.playthrough import Playthrough


def known_manager(record: Record) -> Rig | None:
    """Whose Staging is, unless it has fallen to the trainee's unit and the trainee has yet to take it."""
    tenure = record.tenure_at(record.now)
    if tenure is None or (tenure.rig.played and not (tenure.handed_by or has_assumed(record, tenure))):
        return None
    return tenure.rig


def status_of(play: Playthrough, seat: str) -> tuple[str, theme.Color]:
    record, now, second = play.record, play.now, int(play.now)  # Every timer ticks with the clock.
    if any(prompt.actor == seat for prompt in play.waiting):
        return "Waiting for you", theme.AMBER
    if play.needs_placing(seat):  # The clock isn't waiting for this one.
        return "To be placed", theme.AMBER
    if (rig := record.rigs.get(seat)) is None:
        return "", theme.MUTED
    if now < rig.arrives:
        return f"En route · {clock(rig.arrives - second)}", theme.MUTED
    if (stop := rig.stop_at(now)) is None:
        return "Driving", theme.TEXT
    commander, waited = latest(record.commanders, now), clock(max(0, second - rig.visit(stop).at))
    if commander and commander.unit == seat:
        return f"On scene · {COMMAND}", theme.GREEN
    if known_manager(record) is rig:
        return f"Has {STAGING}", theme.BLUE
    if rig.assigned_at(now):
        return "Assigned", theme.GREEN
    if rig.played and not play.practice:  # What the place amounts to, and its direction, are the trainee's to know.
        return f"Parked · {waited}", theme.BLUE
    if stop.posture in (Posture.SCENE, Posture.COMMAND_POST):
        return "On scene" if stop.posture is Posture.SCENE else "Parked", theme.GREEN
    places = {Posture.AREA: "At the area", Posture.STATION: "In station"}
    return f"{places.get(stop.posture) or f'Staged {direction_of(record.ground, stop.cell)}'} · {waited}", theme.BLUE


@dataclass(frozen=True, slots=True)
class CheckIn:
    """A line of Staging's check-in list. All but the name is blank until the unit is logged."""

    unit: str
    is_logged: bool
    crew: str = ""
    equipment: str = ""
    time_in: str = ""
    passport: str = ""
    out: str = ""


def check_in_list(record: Record) -> list[CheckIn]:
    """The rigs that can be seen in the area, then those that were logged and have gone."""
    logged = {deed.to: deed.at for deed in record.deeds if deed.step is Step.LOG_UNIT}
    returned = {deed.to: deed.at for deed in record.deeds if deed.step is Step.RETURN_PASSPORT}

    def line(rig: Rig, since: float, out: str = "") -> CheckIn:
        handed = rig.did(Step.HAND_PASSPORT, since=since)
        passport = "" if handed == NEVER else "Returned" if returned.get(rig.name, -1) >= handed else "Held"
        if (at := logged.get(rig.name, -1)) < since:
            return CheckIn(rig.name, False, passport=passport)
        equipment = rig.unit.equipment or (f"ALS {rig.kind}" if rig.unit.als else rig.kind.value)
        return CheckIn(rig.name, True, str(rig.unit.crew), equipment, clock(at), passport, out)

    here = {rig.name: line(rig, stop.set_off) for rig, stop in board.in_area(record, record.now)}
    gone = (rig for rig in record.rigs.values() if rig.name in logged and rig.name not in here and rig.orders)
    return [*here.values(), *(line(rig, 0, clock(rig.orders[-1].at)) for rig in gone)]
