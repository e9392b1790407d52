"""An unbroken spell in which the trainee had the Staging seat."""

from dataclasses import dataclass
from typing import TypeVar

from game.content.events import Event
from game.content.rules import Check, Rule
from game.content.runs import Step
from game.content.terms import STAGING
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.at_the_area import in_charge
from game.scoring.findings import Fault
from game.scoring.sheet import Sheet
from game.simulation import board
from game.simulation.record import NEVER, Call, Rig

E = TypeVar("E", bound=Event)


@dataclass(slots=True)
class Watch:
    sheet: Sheet
    since: float
    until: float
    calls: list[Call]  # Those that were understood, whether made as Staging or as the manager's unit.

    @property
    def says(self) -> Phrasing:
        return Phrasing(self.sheet.sog.agency, STAGING)

    def superior(self, at: float) -> str:
        return board.superior(self.sheet.record, at)

    def rule(self, check: Check, at: float | None = None) -> Rule | None:
        return self.sheet.sog.rule(check, at=self.since if at is None else at)

    def missed(self, deadline: float) -> bool:
        """Whether a deadline ran out on this watch."""
        return deadline < self.until and self.sheet.overdue(deadline)

    def said(self, *intents: Intent, since: float = 0, until: float = NEVER) -> list[Call]:
        return [call for call in self.calls if since <= call.at <= until and call.message.means(*intents)]

    def did(self, step: Step, rig: Rig | None = None, since: float = 0) -> float:
        """When this step was first taken. What an earlier manager did needn't be done again."""
        deeds = (deed for deed in self.sheet.record.deeds if deed.step is step and deed.at >= since)
        return next((deed.at for deed in deeds if rig is None or deed.to == rig.name), NEVER)

    def events(self, sort: type[E]) -> list[E]:
        return [event for event in self.sheet.record.events_of(sort) if self.since <= event.at < self.until]


def watches(sheet: Sheet) -> list[Watch]:
    record, found = sheet.record, list[Watch]()
    for tenure in record.tenures:
        rig = tenure.rig
        own = rig.played and in_charge(sheet, tenure) and not sheet.has(rig.name, Fault.MANAGER_NOT_ASSUMED)
        if not own and STAGING not in record.seats:
            continue
        called_up = next((o.at for o in rig.orders if o.at >= tenure.at and board.sent_away(rig, o.at)), NEVER)
        until = tenure.until if STAGING in record.seats else min(tenure.until, called_up)
        if not found or found[-1].until < tenure.at:
            found.append(Watch(sheet, tenure.at, until, []))
        found[-1].until = until
        found[-1].calls += [
            call
            for call in record.calls
            if call.by_trainee and call.message.intents and call.speaker in (STAGING, rig.name)
            if tenure.at <= call.at <= tenure.until and call not in found[-1].calls[-3:]
        ]
    return found
