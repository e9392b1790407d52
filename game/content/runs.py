"""A run: a drill, an agency, and what the trainee did. Everything else is worked out from these."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any, Literal

from pydantic import Field

from game.content import limits
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import Flaw, KeyPath
from game.content.schema import FORMAT, Format, Model, Name, Seconds, Word
from game.content.terms import COMMAND, INCIDENT_CHANNEL, STAGING, Cell

Mode = Literal["practice", "exam"]
Call = Annotated[str, Field(max_length=limits.TEXT_LENGTH)]


class Step(StrEnum):
    """What can be done without driving or talking."""

    PULL_PREPLAN = "pull-preplan"
    WALK_TO_COMMAND = "walk-to-command"
    CHECK_IN = "check-in"
    HAND_PASSPORT = "hand-passport"
    LIGHTS_OFF = "lights-off"
    LIGHTS_ON = "lights-on"
    OPTICOM_OFF = "opticom-off"
    SWITCH_CHANNEL = "switch-channel"
    CALL_POLICE = "call-police"
    LOG_UNIT = "log-unit"
    INSPECT_UNIT = "inspect-unit"
    RETURN_PASSPORT = "return-passport"
    HAND_OVER_STAGING = "hand-over-staging"

    @property
    def needs_unit(self) -> bool:
        return self in (Step.LOG_UNIT, Step.INSPECT_UNIT, Step.RETURN_PASSPORT, Step.HAND_OVER_STAGING)


class Action(Model):
    at: Seconds
    unit: Name
    move: Cell | None = None  # With `to`, Command or Staging points that unit to the cell.
    via: tuple[Cell, ...] = Field((), max_length=limits.VIA_CELLS)
    say: Call | None = None
    tell: Call | None = None
    do: Annotated[Step, Word] | None = None
    to: Name | None = None
    channel: Name = INCIDENT_CHANNEL


class Run(Model):
    format: Format = FORMAT
    trainee: Name | None = None
    trainees: dict[Name, Name] = Field(default_factory=dict)  # Where units were handed round: who played each.
    mode: Annotated[Mode, Word] | None = None
    pass_mark: int = Field(70, ge=0, le=100)
    played: Name | None = None  # An ISO 8601 date and time.
    seconds_spent: int | None = Field(None, ge=0)  # By the wall clock.
    actions: tuple[Action, ...] = Field((), max_length=limits.ACTIONS)
    drill: Drill
    agency: Agency

    def to_data(self) -> dict[str, Any]:
        """With the drill, map and agency written in place, so that it replays after their files change."""
        return super().to_data() | {"drill": self.drill.to_data(), "agency": self.agency.to_data()}

    def flaws(self) -> Iterator[Flaw]:
        seats = {*self.drill.seats, STAGING}
        for index, action in enumerate(self.actions):
            yield from self._action_flaws(("actions", index), action, seats)

    def _action_flaws(self, path: KeyPath, action: Action, seats: set[str]) -> Iterator[Flaw]:
        drill = self.drill
        if sum(part is not None for part in (action.move, action.say, action.tell, action.do)) != 1:
            yield Flaw(path, "An action is one thing.", "Give it exactly one of move, say, tell and do.")
        actor = drill.actor(action.unit)
        if unknown := list(drill.unit_flaws((*path, "unit"), actor, COMMAND, STAGING)):
            yield from unknown
        elif actor not in seats:
            yield Flaw((*path, "unit"), f"The computer plays {actor} in this drill.", "Add it to the drill's player.")
        yield from drill.unit_flaws((*path, "to"), action.to, COMMAND, STAGING)
        for cell in (action.move, *action.via):
            yield from drill.cell_flaws((*path, "move"), cell)
        if action.to is None and (action.do and action.do.needs_unit):
            yield Flaw(path, f"{action.do} doesn't say which unit.", "Add to: and the unit's name.")
        if action.to is None and action.move and actor in (COMMAND, STAGING):
            yield Flaw(path, f"{actor} has no rig to move.", "Add to: and the name of the unit that it directs.")
