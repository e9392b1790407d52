"""A Command who does all that the briefing asks, each thing at the last second that it allows."""

from game.content.drills import Goal
from game.content.terms import COMMAND, INCIDENT_CHANNEL, STAGING
from game.radio.message import Intent
from game.scoring.objectives import met_at
from game.simulation.area_choice import box_site, drawback, lots
from game.simulation.crews.advice import Advice
from game.simulation.crews.command import Command
from game.simulation.objectives import alarm_wanted, due, stated
from game.simulation.record import NEVER
from game.simulation.simulation import Simulation, model_answer

TO_SPARE = 30  # Seconds that a person needs to see that a company is there, and to call for it.


class LateCommand(Command):
    """With `far`, it names the farthest suitable lot along with the alarm, so that every unit has a long drive."""

    def __init__(self, sog, far):
        super().__init__(sog)
        self._far = far

    def next_call(self):
        for objective in self.record.drill.objectives:
            waits = objective.by and objective.goal is not Goal.ASSIGN and self.record.now < objective.by
            if not waits and met_at(self.sog, objective) == NEVER and (call := self._for(objective)):
                return call
        return None

    def _for(self, objective):
        if objective.goal is Goal.TAKE_COMMAND:
            return self.says.taking_command()
        if objective.goal in (Goal.CALL_ALARM, Goal.CALL_BOX):
            named_later = any(each.goal is Goal.SET_AREA for each in self.record.drill.objectives)
            site = None if named_later and not self._far else self._site()
            return self.says.alarm(alarm_wanted(objective), objective.goal is Goal.CALL_BOX, site)
        return self._toward(objective) if self._said(Intent.ASSUME_COMMAND) else None

    def _site(self):
        if self.record.areas or not self._far or box_site(self.sog):
            return super()._site()
        suitable = [site for site in lots(self.record) if not drawback(self.sog, site, len(self.record.rigs))]
        return suitable[-1].name if suitable else super()._site()

    def _manager(self, coming):
        here = [rig for rig, _ in self.record.parked(self.record.now)]
        return super()._manager(coming) or next(reversed(here), None)

    def _last_chance(self, objective):
        return objective.by or super()._last_chance(objective) - TO_SPARE


def played_late(drill, agency, far):
    simulation = Simulation(drill, agency)
    command = LateCommand(simulation.sog, far)
    for now in range(0, int(drill.ends) + 1, 5):
        simulation.advance(now)
        for _ in drill.objectives:
            if (call := command.next_call()) is None:
                break
            channel = simulation.sog.staging_channel if call.addressee == STAGING else INCIDENT_CHANNEL
            simulation.act(Advice(now, COMMAND, "", call=call, channel=channel).action(now))
    return simulation


def out_of_reach(drill, agency):
    """The objectives that a prompt Command meets and a late one can't, each with when it was met."""
    prompt = model_answer(drill, agency).sog
    return [
        (stated(each), met_at(late, each))
        for late in (played_late(drill, agency, far).sog for far in (False, True))
        for each in drill.objectives
        if met_at(prompt, each) <= due(drill, each)
        if met_at(late, each) > due(drill, each) - TO_SPARE * (each.goal is Goal.ASSIGN)
    ]
