"""One thing that an officer would do next, and why."""

from dataclasses import dataclass

from game.content.rules import Rule
from game.content.runs import Action, Step
from game.content.terms import INCIDENT_CHANNEL, Cell
from game.radio.message import Message

SOON = 10  # Seconds ahead within which advice is worth a hint.


@dataclass(frozen=True, slots=True)
class Advice:
    not_before: float
    actor: str
    because: Rule | str
    move: Cell | None = None
    call: Message | None = None
    channel: str | None = INCIDENT_CHANNEL  # None is face to face.
    do: Step | None = None
    to: str | None = None

    @property
    def reason(self) -> str:
        return self.because if isinstance(self.because, str) else self.because.says

    @property
    def clause(self) -> str:
        return "" if isinstance(self.because, str) else self.because.clause

    def action(self, at: float) -> Action:
        text = self.call.text if self.call else None
        return Action(
            at=at,
            unit=self.actor,
            move=self.move,
            say=text if self.channel else None,
            tell=None if self.channel else text,
            do=self.do,
            to=self.to,
            channel=self.channel or INCIDENT_CHANNEL,
        )
