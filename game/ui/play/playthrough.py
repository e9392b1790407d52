"""A drill being played: its clock, the decisions that are waiting, and taking things back."""

import math
from collections.abc import Sequence
from dataclasses import replace

from game.content import limits
from game.content.drills import Drill
from game.content.runs import Action, Run, Step
from game.content.terms import COMMAND, INCIDENT_CHANNEL, STAGING, Cell, clock
from game.scoring.grading import grade_so_far
from game.simulation.crews.advice import Advice
from game.simulation.record import Cue, Prompt, Record
from game.simulation.simulation import Simulation
from game.ui.play.reminders import Reminders
from game.ui.play.seats import has_somewhere_to_go, open_seats, seat_for
from game.ui.play.verdicts import Verdicts

FAST = 4
_TICK = 0.1  # Actions are timed to this, so that a saved run reads well.
_BREATH_SECONDS = 4
_CLOSE_SECONDS = 1.1
_EXAM_PROMPT_SECONDS = 45


class RefusedError(Exception):
    """Something that can't be done. Its text is for the trainee, and the drill goes on."""


class Playthrough:
    def __init__(self, run: Run, start_at: float = 0) -> None:
        self._run = run
        self.practice, self.trainees = run.mode != "exam", run.trainees
        self.speed = 1
        self.seat = run.drill.seats[0]  # Who the trainee is acting as.
        self.waiting: list[Prompt] = []
        self.verdicts = Verdicts()
        self.revision = 0  # Counts the changes that a screen may have to follow.
        self._prompts_taken = 0
        self._deadlines: set[float] = set()  # When a duty may have run out, so that Practice looks again.
        self._restore([action for action in run.actions if action.at <= start_at], start_at)
        if start_at > 0:
            self._reach_a_close_prompt()
        self.paused = start_at > 0 and not self.is_waiting

    @property
    def record(self) -> Record:
        return self.simulation.record

    @property
    def now(self) -> float:
        return self.simulation.now

    @property
    def run(self) -> Run:
        return self._run.model_copy(update={"actions": tuple(self.simulation.actions)})

    @property
    def is_waiting(self) -> bool:
        """Whether the clock has stopped for a decision."""
        return self.practice and bool(self.waiting)

    @property
    def prompt(self) -> Prompt | None:
        """The decision to show: the acting seat's, or else the oldest."""
        return next((each for each in self.waiting if each.actor == self.seat), next(iter(self.waiting), None))

    @property
    def unplaced(self) -> list[str]:
        rigs = self.record.rigs.values()
        return [rig.name for rig in rigs if rig.played and rig.arrives <= self.now and not rig.legs]

    @property
    def is_anyone_driving(self) -> bool:
        return any(rig.legs and not rig.stop_at(self.now) for rig in self.record.rigs.values() if rig.played)

    def needs_placing(self, seat: str) -> bool:
        rig = self.record.rigs.get(seat)
        return rig is not None and has_somewhere_to_go(rig, self.now)

    def awaits_a_place(self, prompt: Prompt | None) -> bool:
        """Whether this decision is a rig's arrival, and the rig has yet to be placed."""
        return prompt is not None and prompt.cue is Cue.ARRIVING and self.needs_placing(prompt.actor)

    def tick(self, seconds: float) -> None:
        if not (self.paused or self.is_waiting):
            self._advance(self.now + seconds * self.speed)

    def toggle_pause(self) -> None:
        self.paused = not self.paused

    def carry_on(self) -> None:
        """The trainee is done with the decision that is showing."""
        if prompt := self.prompt:
            self.waiting.remove(prompt)
        self.paused = False
        self._turn_to_next()

    def anything_ahead(self) -> bool:
        """Whether another decision will come up if the trainee does nothing more."""
        return self._reminders.any_open or bool(Simulation.of(self.run, self.now).advance(math.inf, True))

    def hint(self) -> Advice | None:
        if not self.record.plays(self.seat, self.now):
            return None
        advice = self.simulation.hint(self.seat)
        if advice is None and (self.seat in (COMMAND, STAGING) or self.needs_placing(self.seat)):
            # The model officer draws breath between calls, which it can't do while the clock stands.
            soon = Simulation.of(self.run, self.now)
            has_news = soon.advance(self.now + _BREATH_SECONDS)
            return None if has_news else soon.hint(self.seat)
        return advice

    def jump(self) -> None:
        """Go on to the next decision."""
        self.waiting, self.paused = [], False
        self._advance(self.record.drill.ends)
        self.revision += 1

    def move(self, cell: Cell, via: Sequence[Cell] = (), unit: str | None = None) -> None:
        """Drive the acting unit to a cell or, as Command or Staging, point `unit` to it."""
        record, rig = self.record, self.record.rigs[unit or self.seat]
        if cell not in record.ground.grid.cells:
            raise RefusedError("A rig can't drive there. Pick a street or a lot.")
        if cell not in record.ground.grid.steps_from(rig.unit.start):
            raise RefusedError(f"No street leads there from where {rig.name} is.")
        if self.seat == STAGING and not record.in_area(cell, self.now):
            raise RefusedError("Staging parks rigs in the staging area. To send a company to work, give it an order.")
        self._act(move=cell, via=() if unit else tuple(via), to=unit)
        if not unit:
            settled = (Cue.ARRIVING, Cue.ORDERED, Cue.PARKED)
            self.waiting = [p for p in self.waiting if p.actor != rig.name or p.cue not in settled or self._fresh(p)]
            self.paused = False
            self._turn_to_next()

    def say(self, text: str, channel: str | None) -> None:
        """With no channel, it is said face to face."""
        if not (text := " ".join(text.split())):
            raise RefusedError("There is nothing to send. Type a call, or build one with the Say buttons.")
        if len(text) > limits.CALL_LENGTH:
            raise RefusedError(f"That call is too long for the radio. Keep it under {limits.CALL_LENGTH} letters.")
        self._act(**{"say" if channel else "tell": text, "channel": channel or INCIDENT_CHANNEL})

    def do(self, step: Step, to: str | None = None, channel: str = INCIDENT_CHANNEL) -> None:
        self._act(do=step, to=to, channel=channel)

    def undo(self) -> None:
        *kept, last = self.simulation.actions
        self._restore(kept, last.at)
        self.seat, self.paused = self.record.drill.actor(last.unit), not self.is_waiting

    def rewind(self, to: float) -> None:
        """Go back to a time, without what was done from then on."""
        self._restore([action for action in self.simulation.actions if action.at < to], min(to, self.now))
        self._reach_a_close_prompt()
        self.paused = not self.is_waiting

    def amend(self, drill: Drill) -> None:
        """Play on in a drill that differs only in what is still to come."""
        self._run = self.run.model_copy(update={"drill": drill})
        waiting, seat = self.waiting, self.seat
        self._restore(self._run.actions, self.now)
        self.waiting, self.seat = waiting, seat

    def _reach_a_close_prompt(self) -> None:
        """Going back to just before a mistake should land on the decision itself."""
        ahead = Simulation.of(self.run, self.now).advance(self.now + _CLOSE_SECONDS, stop_at_prompt=True)
        if ahead and not self.waiting:
            self._advance(ahead[0].at)

    def _act(self, **what: object) -> None:
        record, rig = self.record, self.record.rigs.get(self.seat)
        if len(self.simulation.actions) >= limits.ACTIONS:
            raise RefusedError("This drill can hold no more actions. End it to see the debrief.")
        if rig and self.now < rig.arrives and ("move" in what or rig.dispatched > self.now):
            raise RefusedError(f"{rig.name} is still on its way. You can place it when it arrives.")
        if not record.plays(self.seat, self.now):
            tenure = record.tenure_at(self.now)
            raise RefusedError(f"{tenure.rig.name} has Staging." if tenure else "You don't have Staging.")
        at = round(self.now, 1)
        at = min(at if at >= self.now else round(at + _TICK, 1), record.drill.ends)
        self.simulation.act(Action.model_validate({"at": at, "unit": self.seat, **what}))
        self._take_prompts()
        self.waiting = list(filter(self._reminders.still_holds, self.waiting))
        self._review()

    def _fresh(self, prompt: Prompt) -> bool:
        """Whether a prompt tells of the place where its unit stands now, as after a move of no length."""
        stop = self.record.rigs[prompt.actor].stop_at(self.now)
        return prompt.cue is Cue.PARKED and stop is not None and stop.at == prompt.at

    def _advance(self, to: float) -> None:
        to = min(to, self.record.drill.ends)
        while True:
            stops = [to, *self._deadlines, *self._reminders.times]
            prompts = self.simulation.advance(min(stops), stop_at_prompt=True)
            reminders = self._reminders.take(self.now)
            prompts += reminders
            self.waiting += reminders
            if not self.practice:
                self._drop_stale_prompts()
            self._take_prompts()
            if prompts or any(deadline <= self.now for deadline in self._deadlines):
                self._review()
            if prompts or self.is_waiting or self.now >= to:
                return

    def _drop_stale_prompts(self) -> None:
        def is_live(prompt: Prompt) -> bool:
            return self.now - prompt.at < _EXAM_PROMPT_SECONDS

        if not all(map(is_live, self.waiting)):
            self.waiting = list(filter(is_live, self.waiting))
            self.revision += 1

    def _take_prompts(self) -> None:
        record, measures = self.record, self.record.agency.measures
        new, self._prompts_taken = record.prompts[self._prompts_taken :], len(record.prompts)
        if not new:
            return
        is_busy = any(each.actor == self.seat and not self._answered(each) for each in self.waiting)
        self.waiting += [replace(prompt, actor=seat_for(record, prompt)) for prompt in new]
        if not is_busy:
            self.seat = next((each for each in self.waiting if not self._answered(each)), self.waiting[-1]).actor
        if self.practice:
            spells = (measures.report, measures.promptly, measures.remind_within, measures.manager_duty)
            self._deadlines |= {self.now + spell + 1 for spell in spells}
        else:
            self.speed = 1  # Fast forward must not eat the time allowed.

    def _answered(self, prompt: Prompt) -> bool:
        actions = self.simulation.actions
        acted = bool(actions) and actions[-1].unit == prompt.actor and actions[-1].at > prompt.at
        return acted and not self.needs_placing(prompt.actor)

    def _review(self, catching_up: bool = False) -> None:
        self.revision += 1
        self._deadlines = {deadline for deadline in self._deadlines if deadline > self.now}
        if not self.practice:
            return
        moment = self.now, len(self.simulation.actions)
        faults = self.verdicts.update(grade_so_far(self.simulation), moment, catching_up)
        if faults and not (self.waiting or catching_up):
            fault = faults[0]
            self.seat = fault.unit if fault.unit in open_seats(self.record) else self.seat
            text = f"{fault.unit}, {clock(fault.at)}: {fault.kind.heading}. The log explains."
            self.waiting.append(Prompt(self.now, self.seat, Cue.NEWS, text))

    def _turn_to_next(self) -> None:
        if prompt := self.prompt:
            self.seat = prompt.actor
        elif (unplaced := self.unplaced) and self.seat not in unplaced:
            self.seat = unplaced[0]
        self.revision += 1

    def _restore(self, actions: Sequence[Action], at: float) -> None:
        self.simulation = Simulation.of(self._run.model_copy(update={"actions": tuple(actions)}), at)
        record = self.record
        self._prompts_taken = sum(prompt.at < self.now - _TICK for prompt in record.prompts)
        self._deadlines = set()
        self._reminders = Reminders(self.simulation)
        self.waiting = []
        self._take_prompts()
        self.waiting = [each for each in self.waiting if each.cue is not Cue.ARRIVING or each.actor in self.unplaced]
        if self.seat not in (seats := open_seats(record)) and seats:
            self.seat = seats[0]
        self._turn_to_next()
        self._review(catching_up=True)
