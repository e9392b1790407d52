"""What the trainee is in the middle of: a call, a choice, or picking a place."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

from game.content import limits
from game.content.runs import Step
from game.content.terms import COMMAND, STAGING, Cell
from game.simulation import board
from game.simulation.crews.advice import Advice
from game.simulation.record import Rig
from game.ui.play.building import Building
from game.ui.play.choices import MAP_SLOTS, Words, named_at
from game.ui.play.journal import Journal
from game.ui.play.phrases import Phrase
from game.ui.play.playthrough import Playthrough, RefusedError
from game.ui.play.seats import channel_labels, open_seats

IN_PERSON = "in person"

_AT_THE_AREA = {
    "Log a unit": Step.LOG_UNIT,
    "Return passport": Step.RETURN_PASSPORT,
    "Call police": Step.CALL_POLICE,
    "Inspect a unit": Step.INSPECT_UNIT,
    "Switch channel": Step.SWITCH_CHANNEL,
    "Hand over Staging": Step.HAND_OVER_STAGING,
}
_OF_A_COMPANY = {
    "Pull preplan": Step.PULL_PREPLAN,
    "Walk to Command": Step.WALK_TO_COMMAND,
    "Check in": Step.CHECK_IN,
    "Hand in passport": Step.HAND_PASSPORT,
    "Lights off": Step.LIGHTS_OFF,
    "Opticom off": Step.OPTICOM_OFF,
    "Lights on": Step.LIGHTS_ON,
    "Switch channel": Step.SWITCH_CHANNEL,
    "Hand over Staging": Step.HAND_OVER_STAGING,
}
_OF_COMMAND = {"Call police": Step.CALL_POLICE, "Switch channel": Step.SWITCH_CHANNEL}


@dataclass(frozen=True, slots=True)
class Tray:
    """A question over the foot of the map, and what each answer does."""

    question: str
    answers: dict[str, Callable[[], object]]


@dataclass(frozen=True, slots=True)
class Hint:
    seat: str
    advice: Advice | None


class Desk:
    def __init__(self, play: Playthrough, tell: Callable[[str], object]) -> None:
        self.play, self.journal, self.tell = play, Journal(play), tell
        self.text = ""
        self.is_speaking = False
        self.building: Building | None = None
        self.tray: Tray | None = None
        self.hint: Hint | None = None
        self.target: str | None = None  # The unit that Command or Staging is pointing to a place.
        self.moving = False  # Move was pressed for a unit that has no call to go anywhere.
        self.via: list[Cell] = []
        self.adding_via = False
        self.picking: tuple[str, Callable[[Cell], object]] | None = None  # The instructor's question for the map.
        self._way: str | None = None
        self._seat = play.seat

    @property
    def is_busy(self) -> bool:
        """The clock waits meanwhile."""
        return bool(self.text.strip() or self.tray or self.picking or self.is_speaking)

    @property
    def way(self) -> str:
        """How the next call goes: a channel, or IN_PERSON."""
        return self._way or self.journal.tuning.channel(self.play.seat, self.play.now)

    @way.setter
    def way(self, way: str) -> None:
        if way != self.way:
            self._way = way

    @property
    def mover(self) -> Rig | None:
        """The rig that a click on the map would move. A stray click never moves one that is settled."""
        play, rigs = self.play, self.play.record.rigs
        if self.picking or self.wants_a_place:
            return None
        if self.target:
            return rigs.get(self.target)
        return rigs.get(play.seat) if self.moving or play.needs_placing(play.seat) else None

    @property
    def wants_a_place(self) -> bool:
        return self.building is not None and self.building.slot in MAP_SLOTS

    def refresh(self) -> None:
        """Follow the drill, which may have turned to another seat."""
        self.journal.refresh()
        if self._seat != self.play.seat:
            self._seat, self._way = self.play.seat, None
            self.put_down()

    @contextmanager
    def trying(self) -> Iterator[None]:
        speaker = self.play.seat
        try:
            yield
            self.hint = None
        except RefusedError as refusal:
            self.tell(str(refusal))
        if self.text.strip():  # The speaker never changes under a call.
            self.play.seat = speaker
        self.refresh()

    def put_down(self) -> bool:
        """Drop all but the words in the text line. Returns whether there was anything to drop."""
        was_holding = bool(self.tray or self.hint or self.target or self.moving or self.via or self.picking)
        self.building = self.tray = self.hint = self.target = self.picking = None
        self.moving = self.adding_via = False
        self.via = []
        return was_holding

    def take_seat(self, seat: str) -> None:
        self.play.seat = seat
        self.refresh()

    def pick_unit(self, name: str) -> None:
        """Act as a unit or, as Command or Staging, get ready to point it somewhere."""
        if self.building and self.building.slot in ("unit", "party") and name != self.play.seat:
            self._fill((name,))
        elif self.play.record.rigs[name].played:
            self.take_seat(name)
        elif self.play.seat in (COMMAND, STAGING):
            self.target = None if name == self.target else name
        else:
            self.tell(f"The computer plays {name}.")

    def pick_cell(self, cell: Cell, as_via: bool = False) -> None:
        play = self.play
        with self.trying():
            if self.picking:
                self.picking[1](cell)
                self.picking = None
            elif self.building and self.wants_a_place:
                if not (name := named_at(play.record, self.building.slot or "", cell)):
                    raise RefusedError("That place has no name to give on the radio. Pick a street or a lot.")
                self._fill((name,))
            elif self.mover is None:
                raise RefusedError(self._why_nothing_moves())
            elif (as_via or self.adding_via) and not self.target:
                self._add_via(cell)
            else:
                self.require_sent()
                play.move(cell, self.via, self.target)
                self.put_down()

    def require_sent(self) -> None:
        """Words left in the text line would hold the clock, and then go out in the next unit's name."""
        if self.text.strip():
            raise RefusedError("Your call hasn't gone out yet. Send it first, or clear it.")

    def carry_on(self) -> None:
        with self.trying():
            self.require_sent()
            self.put_down()
            self.play.carry_on()

    def jump(self) -> bool:
        """Go to the next decision. Returns False if there is none, however long the clock runs."""
        play = self.play
        with self.trying():
            self.require_sent()
            self.put_down()
            if play.practice and play.awaits_a_place(play.prompt) and play.prompt:
                play.seat = play.prompt.actor
                raise RefusedError(f"{play.seat} is the next decision: it has yet to be placed.")
            if len(play.waiting) > 1:
                play.carry_on()
            elif play.unplaced and not play.is_anyone_driving:
                play.seat = play.unplaced[0]
                raise RefusedError(f"{play.seat} is the next decision: it has yet to be placed.")
            elif play.anything_ahead():
                play.jump()
            else:
                return False
        return True

    def ask(self, question: str, answers: dict[str, Callable[[], object]]) -> None:
        self.building, self.tray = None, Tray(question, answers)

    def answer(self, label: str) -> None:
        if tray := self.tray:
            self.tray = None
            tray.answers[label]()

    def build(self, phrase: Phrase) -> None:
        self.building = Building(phrase, self.text, self.play.record, self.play.seat)
        self._go_on_building(self.building)

    def send(self) -> None:
        play, acting, way = self.play, self.play.seat, self.way
        with self.trying():
            play.seat = speaker = self._speaker()
            if STAGING not in (acting, speaker):  # Staging and its unit share one radio.
                way = self.way
            play.say(self.text, None if way == IN_PERSON else way)
            self.text, self._way, self.building, self.tray = "", None, None, None
            if speaker != acting and (play.needs_placing(acting) or any(p.actor == acting for p in play.waiting)):
                play.seat = acting

    def _speaker(self) -> str:
        """A call goes out as whichever of the trainee's seats it says that it is from."""
        play = self.play
        named = play.simulation.hear(play.seat, self.text).unit
        return named if named and named in open_seats(play.record) and play.record.plays(named, play.now) else play.seat

    def steps(self) -> dict[str, Callable[[], object]]:
        """The Do buttons of the acting seat."""
        steps = {STAGING: _AT_THE_AREA, COMMAND: _OF_COMMAND}.get(self.play.seat, _OF_A_COMPANY)
        return {label: partial(self.do, step) for label, step in steps.items()}

    @staticmethod
    def label_of(step: Step) -> str:
        return next(label for label, each in (_OF_A_COMPANY | _AT_THE_AREA).items() if each is step)

    def do(self, step: Step, to: str | None = None) -> None:
        play = self.play
        if step is Step.SWITCH_CHANNEL:
            channels = channel_labels(play.record.agency)
            self.ask("To which channel?", {label: partial(self.tune, each) for each, label in channels.items()})
        elif step.needs_unit and to is None:
            here = [rig.name for rig, _ in board.in_area(play.record, play.now)]
            leaving = [sent.rig.name for sent in board.sendings(play.record) if play.now - sent.order.at <= 60]
            names = [name for name in (*here, *leaving) if name != play.seat]
            self.ask("Which unit?", {name: partial(self.do, step, name) for name in names})
        else:
            with self.trying():
                play.do(step, to)

    def tune(self, channel: str) -> None:
        self._way = None
        with self.trying():
            self.play.do(Step.SWITCH_CHANNEL, channel=channel)

    def undo(self) -> None:
        """A call that is taken back returns to the text line."""
        last = self.play.simulation.actions[-1]
        self.play.undo()
        self.put_down()
        self.refresh()
        self.text = last.say or last.tell or ""
        self._way = (
            IN_PERSON if last.tell else self.play.record.agency.channel_called(last.channel) if last.say else None
        )

    def rewind(self, to: float) -> None:
        self.play.rewind(to)
        self.text = ""
        self.put_down()
        self.refresh()

    def ask_for_hint(self) -> None:
        self.hint = None if self.hint else Hint(self.play.seat, self.play.hint())

    def _fill(self, answer: Words) -> None:
        if building := self.building:
            building.fill(answer)
            self._go_on_building(building)

    def _go_on_building(self, building: Building) -> None:
        if building.slot is None:
            self.text, self.building, self.tray = building.call, None, None
        else:
            question, options = building.choices
            self.tray = Tray(question, {label: partial(self._fill, words) for label, words in options.items()})

    def _add_via(self, cell: Cell) -> None:
        if cell not in self.play.record.ground.grid.cells:
            raise RefusedError("A rig can't drive through there. Pick a street or a lot.")
        if len(self.via) >= limits.VIA_CELLS:
            raise RefusedError(f"A route can go through {limits.VIA_CELLS} places at most.")
        self.via.append(cell)
        self.adding_via = False

    def _why_nothing_moves(self) -> str:
        play = self.play
        if (rig := play.record.rigs.get(play.seat)) is None:
            return "Pick a unit first, on the map or on the board. Then click where it should go."
        if play.now < rig.arrives:
            return f"{rig.name} is still on its way. You can place it when it arrives."
        return f"{rig.name} has been placed. To move it again, drag it or press Move."
