"""A list of timed things that keeps in step with the replay, and the radio transcript as one."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import Generic

from pygame import Rect

from game.content.agencies import Agency
from game.content.terms import INCIDENT_CHANNEL, clock
from game.simulation.record import Call, T
from game.ui.debrief.cards import Line, text_card
from game.ui.debrief.marks import TEXT_SIZE
from game.ui.kit import theme
from game.ui.kit.frame import Ui


class Log(Generic[T]):
    def __init__(self, name: str, entries: Sequence[T]) -> None:
        self.name, self.entries = name, entries
        self._chosen: int | None = None
        self._shown: int | None = None

    def current(self, at: float) -> int:
        """The last entry by that time, or -1. Of several in one moment, it is the one that was chosen."""
        if self._chosen is not None and self.entries[self._chosen].at == at:
            return self._chosen
        return bisect_right(self.entries, at, key=lambda entry: entry.at) - 1

    def choose(self, index: int) -> T:
        self._chosen = min(max(index, 0), len(self.entries) - 1)
        return self.entries[self._chosen]

    def stay_at_top(self, at: float) -> None:
        """Don't scroll until the replay moves on from this time."""
        self._shown = self.current(at)

    def draw(self, ui: Ui, rect: Rect, at: float, card: Callable[[Rect, T, bool], bool]) -> T | None:
        """`card` draws an entry, told whether it is the current one. Returns the entry that was clicked."""
        current, clicked = self.current(at), None
        for index, area in ui.entries(rect, self.name, len(self.entries)):
            if card(area, self.entries[index], index == current):
                clicked = self.choose(index)
        if current != self._shown and self.entries and not ui.unsettled:
            scroll, index = ui.memory.scrolls[self.name], max(current, 0)
            top = rect.top - scroll.offset + sum(scroll.heights[:index])
            ui.scroll_to(self.name, Rect(rect.x, top, rect.w, min(rect.h, sum(scroll.heights[index : index + 2]))))
            self._shown = current
        return clicked


def call_card(ui: Ui, area: Rect, call: Call, agency: Agency, at: float, current: bool) -> bool:
    way = "face to face" if call.channel is None else agency.channel_name(call.channel)
    heading = f"{clock(call.at)} · {agency.words.call_sign(call.speaker)}{' (you)' if call.by_trainee else ''}"
    if call.channel != INCIDENT_CHANNEL:
        heading += f" · {way}"
    lines: list[Line] = [
        (heading, theme.CAPTION, theme.AMBER if call.by_trainee else theme.BLUE),
        (call.text, TEXT_SIZE, theme.TEXT if call.at <= at else theme.MUTED),
    ]
    return text_card(ui, area, heading, lines, selected=current)[1]
