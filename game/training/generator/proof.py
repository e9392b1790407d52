"""Playing a finished drill to see that it can be won, can't be slept through, and exercises what it should."""

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.rules import Check, Posture
from game.content.runs import Run
from game.content.terms import COMMAND
from game.scoring.findings import Grade
from game.scoring.grading import grade, grade_so_far
from game.simulation.postures import bounds, near
from game.simulation.record import Rig
from game.simulation.simulation import Simulation, model_answer
from game.simulation.spots import truck_still_to_come
from game.training.generator.pacing import lulls
from game.training.generator.setting import RedrawError

_TO_ANSWER = 20  # Seconds from the last event to the end.


def prove(drill: Drill, agency: Agency) -> frozenset[str]:
    """Returns the ids of the rules that the drill exercises."""
    if any(event.at > drill.ends - _TO_ANSWER for event in drill.events):
        raise RedrawError("its events don't fit in eight minutes")
    answer = model_answer(drill, agency)
    result = grade_so_far(answer)
    if faults := result.faults:
        raise RedrawError(f"the model answer is faulted: {faults[0].kind}")
    # The quiet at the end of a Command drill is time kept for an alarm that was called at the last moment.
    if any(end < drill.ends or COMMAND not in drill.seats for _, end in lulls(answer.record, drill.ends)):
        raise RedrawError("it has dead time")
    if any(rig.stops and _stopped_short(rig) for rig in answer.record.rigs.values()):
        raise RedrawError("a rig is shut out of its place")
    if grade(Run(drill=drill, agency=agency)).passes():
        raise RedrawError("doing nothing passes")
    return exercised(answer, result)


def _stopped_short(rig: Rig) -> bool:
    stop = rig.stops[-1]
    return stop.cell != stop.goal and not near(stop.cell, stop.goal)


def exercised(answer: Simulation, result: Grade) -> frozenset[str]:
    """The rules that a run met, and those few that were at stake in it and earn no credit of their own."""
    sog, record = answer.sog, answer.record
    at_stake = [sog.rule(Check.MANAGER, each.rig) for each in record.tenures if each.rig.played and not each.named]
    if record.drill.incident.box_area and record.areas:
        at_stake.append(sog.rule(Check.BOX_CARD))
    for rig in record.rigs.values():
        # A unit that was free to go in has left the truck its place, wherever it stopped.
        if rig.played and rig.stops and truck_still_to_come(sog, at := rig.stops[0].at):
            postures = [bound.posture for bound in bounds(sog, rig, at) if not bound.order and not bound.exception]
            going_in = [posture for posture in postures if posture in (Posture.SCENE, Posture.COMMAND_POST)]
            at_stake += [sog.rule(Check.TRUCK_PLACE, rig, at, posture) for posture in going_in]
    return frozenset({duty.rule for duty in result.met} | {sog.id_of(rule) for rule in at_stake if rule}) - {""}
