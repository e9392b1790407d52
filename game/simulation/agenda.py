"""What is due to happen, in order."""

from collections.abc import Callable
from enum import IntEnum
from heapq import heappop, heappush
from itertools import count


class Turn(IntEnum):
    """Who goes first within one instant. The trainee is last, having seen the rest."""

    WORLD = 0
    COMPUTER = 1
    TRAINEE = 2


class Agenda:
    def __init__(self) -> None:
        self._due: list[tuple[float, Turn, int, Callable[[], None]]] = []
        self._order = count()

    def add(self, at: float, happen: Callable[[], None], turn: Turn = Turn.WORLD) -> None:
        heappush(self._due, (at, turn, next(self._order), happen))

    @property
    def next_at(self) -> float:
        return self._due[0][0] if self._due else float("inf")

    def pop(self) -> Callable[[], None]:
        return heappop(self._due)[3]
