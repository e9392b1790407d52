"""The one step function: a drill and an agency, moved on by the clock and by actions."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from game.content import limits
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.rules import Posture
from game.content.runs import Action, Run, Step
from game.content.terms import COMMAND, STAGING, Cell, clock
from game.radio.hearing import hear
from game.radio.matching import describes
from game.radio.message import Intent, Message
from game.radio.passports import hands_a_passport, without_the_passport
from game.simulation import answers, board, dispatch, script, staging_area
from game.simulation.agenda import Turn
from game.simulation.crews.advice import SOON, Advice
from game.simulation.crews.command import Command
from game.simulation.crews.company import Company
from game.simulation.crews.staging import Staging
from game.simulation.postures import bound_taken, posture_of
from game.simulation.record import Cue, Deed, Order, Prompt, Record, Rig, Stop
from game.simulation.traffic import Traffic
from game.simulation.world import World
from game.streets.bearings import Location

_MOST_STEPS = 400  # For one computer-played seat. Ends the loop if a rule asks for words that are never understood.


class Simulation:
    """The same drill, agency and actions always give the same record. With `model`, nobody needs to act: the
    trainee's seats are played by the guideline, and `advice` gives the reason for each of `actions`."""

    def __init__(self, drill: Drill, agency: Agency, model: bool = False) -> None:
        self.record = record = Record(drill, agency)
        self.actions: list[Action] = []
        self.advice: list[Advice] = []
        self._model = model
        self._world = world = World(record, self._wake)
        self.sog = world.sog
        self._traffic = Traffic(record, world.agenda, self._parked)
        self._officers: dict[str, Company | Staging | Command] = {
            **{name: Company(self.sog, rig) for name, rig in record.rigs.items()},
            STAGING: Staging(self.sog),
            COMMAND: Command(self.sog),
        }
        self._alarms: set[tuple[str, float]] = set()
        self._busy_until = dict.fromkeys(self._officers, 0.0)
        self._steps = dict.fromkeys(self._officers, 0)
        for event in sorted(drill.events, key=lambda event: event.at):
            world.agenda.add(event.at, partial(script.happen, world, event))
        dispatch.schedule(world)

    @classmethod
    def of(cls, run: Run, until: float = math.inf) -> "Simulation":
        """A run played through, or up to a time."""
        simulation = cls(run.drill, run.agency)
        simulation.replay(action for action in run.actions if action.at <= until)
        simulation.advance(until)
        return simulation

    @property
    def now(self) -> float:
        return self.record.now

    @property
    def over(self) -> bool:
        return self.now >= self.record.drill.ends

    @property
    def next_at(self) -> float:
        """When something next happens by itself. Until then only the clock and the rigs move."""
        return self._world.agenda.next_at

    def run(self, **details: object) -> Run:
        """The run so far. `details` are a run's other keys, such as `trainee`."""
        whole = {"drill": self.record.drill, "agency": self.record.agency, "actions": self.actions}
        return Run.model_validate({**whole, **details})

    def advance(self, to: float, stop_at_prompt: bool = False) -> list[Prompt]:
        """Move the clock on, and return the prompts that came up."""
        record, agenda = self.record, self._world.agenda
        to, before = min(to, record.drill.ends), len(record.prompts)
        while agenda.next_at <= to:
            record.now = max(agenda.next_at, record.now)
            agenda.pop()()
            if stop_at_prompt and len(record.prompts) > before:
                to = record.now
        record.now = max(to, record.now)
        return record.prompts[before:]

    def replay(self, actions: Iterable[Action]) -> None:
        for action in sorted(actions, key=lambda action: action.at):
            self.act(action)

    def act(self, action: Action) -> None:
        """Take the trainee's action at its time. One that comes after the drill has ended does nothing."""
        self.advance(action.at)
        if action.at <= self.record.drill.ends:
            self.actions.append(action)
            self._perform(action, None)
            self.advance(action.at)

    def route(self, unit: str, goal: Cell, via: tuple[Cell, ...] = ()) -> list[Cell]:
        """The cells that a move would drive now."""
        return self._traffic.preview(self.record.rigs[unit], goal, via)

    def hear(self, actor: str, text: str) -> Message:
        """A trainee's words, as they would be understood here and now."""
        message, rig = hear(text[: limits.TEXT_LENGTH], self.record.names, voice=actor), self.record.rigs.get(actor)
        if (
            rig
            and message.intents <= {Intent.CHATTER}
            and any(describes(text, seen.condition) for seen in rig.sightings)
        ):
            return replace(message, intents=frozenset({Intent.OBSERVATION}), question=None, unused=())
        return message

    def hint(self, actor: str) -> Advice | None:
        """What an officer who knows the guideline would do in this seat now or soon."""
        advice = (each for each in self._officers[actor].advise() if each.move or each.call or each.do)
        return next((each for each in advice if each.not_before <= self.now + SOON), None)

    def _perform(self, action: Action, meant: Message | None) -> None:
        """`meant` comes with a computer-played crew's call. The trainee's has to be understood."""
        record, world = self.record, self._world
        actor, to = record.drill.actor(action.unit), record.rig(action.to)
        rig, text = record.rigs.get(actor), action.say if action.tell is None else action.tell
        channel = record.agency.channel_called(action.channel)
        if action.move and rig:
            self._move(rig, action.move, action.via)
        elif action.move and to:
            self._point(actor, to, action.move)
        elif action.do:
            self._do(Deed(record.now, actor, action.do, to.name if to else None, channel), rig, to)
        elif text is not None:
            message = meant or self.hear(actor, text)
            if not meant and action.tell and hands_a_passport(text):
                message = self._hand_passport(actor, message)
            answers.answer(world, world.log(actor, message, None if action.tell is not None else channel, not meant))
        self._wake(actor)

    def _hand_passport(self, actor: str, message: Message) -> Message:
        """Saying it, face to face, does it. Returns the words with that part of them understood."""
        record, rig = self.record, self.record.rigs.get(actor)
        tenure = record.tenure_at(self.now)
        if actor == STAGING or (tenure and tenure.rig is rig):
            named = [record.rig(name) for name in (message.addressee, *message.others)]
            just_sent = [sent.rig for sent in board.sendings(record)[-1:]]
            if to := next(filter(None, (*named, *just_sent)), None):
                self._do(Deed(self.now, actor, Step.RETURN_PASSPORT, to.name), rig, to)
        elif rig:
            self._do(Deed(self.now, actor, Step.HAND_PASSPORT), rig, None)
        rest = self.hear(actor, without_the_passport(message.text))
        if rest.intents:
            return replace(rest, text=message.text)
        return replace(rest, text=message.text, intents=frozenset({Intent.ACKNOWLEDGE}), question=None, unused=())

    def _move(self, rig: Rig, goal: Cell, via: tuple[Cell, ...]) -> None:
        if self.now < rig.arrives:
            self._world.agenda.add(rig.arrives, partial(self._move, rig, goal, via), Turn.TRAINEE)
            return
        staging_area.driving_off(self._world, rig)
        self._traffic.drive(rig, goal, via)
        for other in self._traffic.parked.values():
            if other.stops[-1].cell != other.stops[-1].goal:
                self._wake(other.name)

    def _point(self, by: str, rig: Rig, cell: Cell) -> None:
        """Command or Staging shows a rig where to go."""
        record, order = self.record, rig.orders[-1] if rig.orders else None
        parking = record.in_area(cell, self.now)
        if rig.dispatched > self.now or (by == STAGING and not (parking and record.areas)):
            return
        kept = order.task if order and order.posture is Posture.SCENE and not parking else None
        task = kept or f"{'park' if parking else 'go to work'} {Location(record.ground.grid, cell)}"
        self._world.order(rig, Order(self.now, by, Posture.AREA if parking else Posture.SCENE, task, cell))

    def _do(self, deed: Deed, rig: Rig | None, to: Rig | None) -> None:
        record, world = self.record, self._world
        record.deeds.append(deed)
        if rig:
            rig.deeds.append(deed)
        tenure = record.tenure_at(self.now)
        in_charge = tenure and (tenure.rig is rig or (deed.actor == STAGING and record.plays(STAGING, self.now)))
        if deed.step is Step.HAND_OVER_STAGING and to and in_charge:
            staging_area.hand_over(world, to)
        elif deed.step is Step.WALK_TO_COMMAND and rig and not rig.played:
            world.prompt(COMMAND, Cue.CALLED, f"{rig.name}'s officer has walked up to the command post.")

    def _parked(self, rig: Rig, stop: Stop) -> None:
        sog, world = self.sog, self._world
        taken = bound_taken(sog, rig, stop)
        stop.posture = taken.posture if taken else posture_of(sog, stop.cell, stop.at)
        if not rig.assigned_at(stop.at):
            short = " It couldn't reach the place you picked." if stop.cell != stop.goal else ""
            where = Location(self.record.ground.grid, stop.cell) if rig.played else ""
            world.prompt(rig.name, Cue.PARKED, f"{rig.name} has parked {where}.{short}")
        if stop.posture is Posture.AREA:
            staging_area.arrived(world, rig)
        elif stop.posture is Posture.LEVEL_ONE and rig.played:
            world.after(sog.measures.forgotten_after, partial(self._still_waiting, rig, stop))
        self._wake(rig.name)
        world.wake_officers()

    def _still_waiting(self, rig: Rig, stop: Stop) -> None:
        if rig.stop_at(self.now) is stop and not rig.assigned_at(self.now):
            waited = clock(self.now - stop.at)
            self._world.prompt(rig.name, Cue.WAITING, f"{rig.name} has waited {waited} with no orders.")

    def _wake(self, actor: str, at: float = 0) -> None:
        played = self.record.plays(actor, self.now)
        if (played and not self._model) or (actor == COMMAND and not played):
            return
        at = math.ceil(max(at, self.now + (0 if at else 1), self._busy_until[actor]))
        if (actor, at) not in self._alarms:
            self._alarms.add((actor, at))
            self._world.agenda.add(at, partial(self._think, actor, at), Turn.TRAINEE if played else Turn.COMPUTER)

    def _think(self, actor: str, at: float) -> None:
        self._alarms.discard((actor, at))
        played = self.record.plays(actor, self.now)
        if (played and not self._model) or self._steps[actor] >= _MOST_STEPS:
            return
        later = []
        for advice in self._ready(actor):
            if advice.not_before <= self.now:
                self._follow(advice, played)
                return
            later.append(advice.not_before)
        if later:
            self._wake(actor, min(later))

    def _ready(self, actor: str) -> Iterator[Advice]:
        if self.now < self._busy_until[actor]:
            yield Advice(self._busy_until[actor], actor, "")
        else:
            yield from self._officers[actor].advise()

    def _follow(self, advice: Advice, played: bool) -> None:
        action = advice.action(self.now)
        self._steps[advice.actor] += 1
        self._busy_until[advice.actor] = self.now + (2 if advice.call else 1)
        if played:
            self.actions.append(action)
            self.advice.append(advice)
        self._perform(action, None if played else advice.call)


def model_answer(drill: Drill, agency: Agency) -> Simulation:
    simulation = Simulation(drill, agency, model=True)
    simulation.advance(drill.ends)
    return simulation
