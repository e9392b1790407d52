"""Duties that are one step, to be taken soon after parking."""

from dataclasses import dataclass

from game.content.rules import Check
from game.content.runs import Step
from game.scoring.findings import Fault
from game.scoring.sheet import Sheet
from game.scoring.stints import Stint


@dataclass(frozen=True, slots=True)
class Chore:
    check: Check
    step: Step
    kind: Fault
    done: str
    undone: str
    instead: str


PREPLAN = Chore(
    Check.PREPLAN,
    Step.PULL_PREPLAN,
    Fault.NO_PREPLAN,
    "pulled the preplan",
    "didn't pull the preplan",
    "Pull the preplan on the way, or as soon as you have parked.",
)
LIGHTS = Chore(
    Check.LIGHTS_OFF,
    Step.LIGHTS_OFF,
    Fault.LIGHTS_ON,
    "turned its warning lights off",
    "didn't turn its warning lights off",
    "Turn the warning lights off once you have parked in the area.",
)
OPTICOM = Chore(
    Check.OPTICOM_OFF,
    Step.OPTICOM_OFF,
    Fault.OPTICOM_ON,
    "turned its Opticom off",
    "didn't turn its Opticom off",
    "Turn the Opticom emitter off once you have parked in the area.",
)
PASSPORT = Chore(
    Check.PASSPORT,
    Step.HAND_PASSPORT,
    Fault.NO_PASSPORT,
    "handed in its passport",
    "checked in, and didn't hand in its passport",
    "Give the passport to Staging as you check in.",
)


def check_chore(sheet: Sheet, stint: Stint, chore: Chore, start: float | None = None) -> None:
    """`start` is when the time for it began to run, if that wasn't on parking."""
    rig, start = stint.rig, stint.at if start is None else start
    rule = sheet.sog.rule(chore.check, rig, stint.at, stint.posture)
    if rule is None:
        return
    deadline, at = start + sheet.allowed(rule), rig.did(chore.step)
    undone_again = chore is LIGHTS and rig.lights_on(min(deadline, stint.until - 1))
    if at <= deadline and not undone_again:
        sheet.met(rule, rig.name, at, chore.kind.topic, f"{rig.name} {chore.done}.")
    elif stint.lasts_to(deadline) and sheet.overdue(deadline):
        what = f"{rig.name} {chore.undone}{' in time' if deadline < at <= sheet.record.now else ''}."
        if at <= deadline:
            what = f"{rig.name} turned its warning lights back on."
        more = {"retry_at": start, "measure": sheet.limit(rule)}
        sheet.fault(chore.kind, rule, rig.name, deadline, what, chore.instead, **more)
