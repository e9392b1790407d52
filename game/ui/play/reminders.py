"""Warnings that an objective is about to fall due. The briefing states these, so a jump must not sail past them."""

from game.content.drills import Drill, Goal, Objective
from game.content.terms import COMMAND, clock
from game.scoring.objectives import is_open
from game.simulation.objectives import due, stated
from game.simulation.record import Cue, Prompt
from game.simulation.simulation import Simulation

_WARNING_SECONDS = 30
_SECONDS_TO_DRAW_ON_STAGING = 60  # Staging has to be asked, and then has to send them.


class Reminders:
    """Only of objectives that are still open."""

    def __init__(self, simulation: Simulation) -> None:
        self._sog, self._drill = simulation.sog, simulation.record.drill
        owed = [each for each in self._drill.objectives if each.goal.seat == COMMAND and COMMAND in self._drill.seats]
        times = ((_warned_at(self._drill, each), each) for each in owed)
        self._ahead = sorted((pair for pair in times if pair[0] > simulation.now), key=lambda pair: pair[0])

    @property
    def times(self) -> list[float]:
        return [at for at, _ in self._ahead]

    @property
    def any_open(self) -> bool:
        return any(is_open(self._sog, objective) for _, objective in self._ahead)

    def take(self, now: float) -> list[Prompt]:
        """Those whose time has come."""
        come = [objective for at, objective in self._ahead if at <= now]
        del self._ahead[: len(come)]
        return [Prompt(now, COMMAND, Cue.WAITING, self._text(each)) for each in come if is_open(self._sog, each)]

    def still_holds(self, prompt: Prompt) -> bool:
        """False for a reminder whose objective has since been met."""
        reminded = (each for each in self._drill.objectives if self._text(each) == prompt.text)
        return all(is_open(self._sog, each) for each in reminded)

    def _text(self, objective: Objective) -> str:
        ends = "" if objective.by else f" The drill ends at {clock(self._drill.ends)}."
        return f"Still to do: {stated(objective)}{ends}"


def _warned_at(drill: Drill, objective: Objective) -> float:
    return due(drill, objective) - (_SECONDS_TO_DRAW_ON_STAGING if objective.goal is Goal.ASSIGN else _WARNING_SECONDS)
