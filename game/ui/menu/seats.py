"""Who the trainee may play in a drill, and handing those seats round a room."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import cycle

from pygame import Rect

from game.content import limits
from game.content.drills import Drill
from game.content.terms import listed
from game.ui.dialogs import Action, Choose, Dialog
from game.ui.kit.frame import Ui

Seat = tuple[str, ...]  # A drill's `player`.
EVERY_UNIT: Seat = ()
_LONGEST_NAME = 26


def own_seat(drill: Drill) -> Seat:
    return EVERY_UNIT if set(drill.seats) == {unit.name for unit in drill.units} else drill.seats


def seat_name(seat: Seat) -> str:
    whole = listed(list(seat)) or "Every unit"
    return f"{seat[0]} and {len(seat) - 1} more" if len(seat) > 1 and len(whole) > _LONGEST_NAME else whole


def seat_choices(drill: Drill) -> dict[Seat, str]:
    """The drill's own seat, every unit, and each unit that gets there in time."""
    own = own_seat(drill)
    choices = {seat: seat_name(seat) for seat in (own, EVERY_UNIT)}
    for unit in sorted(drill.units, key=lambda unit: unit.arrives):
        if unit.arrives < drill.ends and not unit.on_call:
            choices.setdefault((unit.name,), f"{unit.name} only")
    return choices


class HandRound(Dialog):
    """A name for each seat. Calls back with those that were given."""

    width = 600

    def __init__(self, seats: Sequence[str], names: dict[str, str], then: Callable[[dict[str, str]], object]) -> None:
        super().__init__("Hand units round the room", "Each trainee is scored on the units that they call.")
        self._names, self._then = {seat: names.get(seat, "") for seat in seats}, then
        self._roster: list[str] = []

    def on_show(self) -> None:
        self._roster = self.app.store.trainees()

    def body(self, ui: Ui, area: Rect) -> None:
        for seat, name in self._names.items():
            row = ui.cut(area, "top", 36, gap=6)
            ui.label(ui.cut(row, "left", 150, gap=8), seat, bold=True)
            pick = ui.cut(row, "right", 36, gap=6) if self._roster else None
            self._names[seat], _ = ui.text_field(
                row, f"Trainee for {seat}", name, placeholder="Name", max_length=limits.NAME_LENGTH
            )
            if pick and ui.button(pick, f"Pick for {seat}", icon="down", icon_only=True):
                roster = {each: each for each in self._roster}
                self.app.push(Choose(f"Who calls {seat}?", roster, partial(self._names.__setitem__, seat)))

    def actions(self) -> Sequence[Action]:
        deal = [Action("Deal out the roster", self._deal, closes=False)] if self._roster else []
        return [*deal, Action("Cancel"), Action("Done", self._done, "primary")]

    def _deal(self) -> None:
        """Each press starts where the last left off, so that a big class takes turns."""
        last = next(reversed(self._names.values()))
        start = self._roster.index(last) + 1 if last in self._roster else 0
        self._names = dict(zip(self._names, cycle(self._roster[start:] + self._roster[:start]), strict=False))

    def _done(self) -> None:
        self._then({seat: " ".join(name.split()) for seat, name in self._names.items() if name.strip()})
