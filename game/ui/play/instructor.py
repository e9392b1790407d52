"""The instructor's questions for adding an event, asked in the tray."""

from collections.abc import Callable
from functools import partial

from game.content.drills import Drill
from game.content.terms import COMMAND, Cell, Kind
from game.streets.bearings import direction_of
from game.ui.dialogs import AskText
from game.ui.play import additions
from game.ui.play.desk import Desk
from game.ui.screen import Screen

_SIGHTINGS = {
    "A victim at a window": True,
    "Wires down across the street": True,
    "Fire spreading to the exposure": True,
    "A crowd gathering on the sidewalk": False,
    "Smoke drifting down the street": False,
}
_TASKS = ("Lay a supply line", "Pull a backup line", "Do a primary search", "Ventilate the roof", "Set up rehab")
_OWN_WORDS = "In my own words"


class Instructor:
    def __init__(self, desk: Desk, push: Callable[[Screen], object]) -> None:
        self._desk, self._play, self._push = desk, desk.play, push

    def open(self) -> None:
        offers: dict[str, Callable[[], object]] = {
            "A sighting": partial(self._ask_unit, "Whose crew sees it?", self._ask_sighting),
            "A late unit": self._ask_kind,
        }
        if COMMAND not in self._play.record.seats:  # The computer never speaks for the trainee.
            offers["An assignment"] = partial(self._ask_unit, "Who does Command assign?", self._ask_task)
            offers["Another alarm"] = lambda: self._add(additions.with_next_alarm)
        self._desk.ask("Instructor: what happens next?", offers)

    def _add(self, amended: Callable[..., Drill], *details: object) -> None:
        with self._desk.trying():
            self._amend(amended(self._play.record, *details))

    def _amend(self, drill: Drill) -> None:
        self._play.amend(drill)
        self._desk.tell("Added. It happens as soon as the clock runs.")

    def _ask_unit(self, question: str, then: Callable[[str], None]) -> None:
        here = [rig.name for rig in self._play.record.rigs.values() if rig.arrives <= self._play.now]
        self._desk.ask(question, {name: partial(then, name) for name in here})

    def _ask_sighting(self, unit: str) -> None:
        def add(condition: str, critical: bool) -> None:
            self._add(additions.with_sighting, unit, condition, critical)

        def ask_if_critical(condition: str) -> None:
            answers = {"Critical": True, "Not critical": False}
            self._desk.ask("Is it critical?", {label: partial(add, condition, yes) for label, yes in answers.items()})

        ask = AskText(f"{unit}'s crew sees…", ask_if_critical, placeholder="a propane tank beside the garage")
        usual = {label: partial(add, label.lower(), critical) for label, critical in _SIGHTINGS.items()}
        self._desk.ask("What do they see?", {**usual, _OWN_WORDS: partial(self._push, ask)})

    def _ask_task(self, unit: str) -> None:
        def ask_where(task: str) -> None:
            def add(cell: Cell) -> None:
                self._amend(additions.with_assignment(self._play.record, unit, task, cell))

            self._desk.picking = (f"Instructor: click where Command sends {unit}.", add)

        ask = AskText(f"Command tells {unit} to…", ask_where, placeholder="protect the exposure on side Bravo")
        usual = {task: partial(ask_where, task.lower()) for task in _TASKS}
        self._desk.ask("To do what?", {**usual, _OWN_WORDS: partial(self._push, ask)})

    def _ask_kind(self) -> None:
        self._desk.ask("What kind of unit?", {kind.title(): partial(self._ask_way, kind) for kind in Kind})

    def _ask_way(self, kind: Kind) -> None:
        record = self._play.record
        ways = {direction_of(record.ground, unit.start).title(): unit.start for unit in record.drill.units}
        add = partial(self._add, additions.with_late_unit, kind)
        self._desk.ask("Coming from where?", {way: partial(add, start) for way, start in ways.items()})
