"""Whether a drill is worth playing: a perfect score can be had, and doing nothing fails."""

from collections.abc import Iterable, Iterator

from game.authoring.drill_edits import ground_of, summary
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.maps import cells_of
from game.content.runs import Run
from game.content.terms import COMMAND, clock, listed
from game.scoring.grading import grade
from game.scoring.objectives import met_at
from game.simulation.objectives import due, stated
from game.simulation.simulation import model_answer


def concerns(drill: Drill, agencies: Iterable[Agency]) -> list[str]:
    """What is amiss, in plain words, under those of these agencies that the drill suits."""
    if cut_off := list(_cut_off(drill)):
        return cut_off  # Every score would only repeat it.
    suited = [agency for agency in agencies if agency.suits(drill.agencies)]
    if not suited:
        return [f"No guideline here is called {listed(list(drill.agencies), 'or')}, so this drill can't be played."]
    lost: dict[str, list[str]] = {}
    for agency in suited:
        if why := _why_lost(drill, agency):
            lost.setdefault(why, []).append(agency.name)
    found = [
        f"It can't be won under {'any guideline' if len(names) == len(suited) > 1 else listed(names)}. {why}"
        for why, names in lost.items()
    ]
    if idle := [agency.name for agency in suited if grade(Run(drill=drill, agency=agency)).passes()]:
        found.append(
            f"A trainee who does nothing passes{'' if len(idle) == len(suited) else f' under {listed(idle)}'}. "
            "Let them play a unit that arrives well before the end, or add an objective."
        )
    if COMMAND not in drill.seats and any(objective.goal.seat == COMMAND for objective in drill.objectives):
        found.append("Command's objectives are never scored, because the trainee doesn't play Command.")
    return found + [
        f"“{summary(event)}” never happens: it is set for {clock(event.at)}, and the drill ends at {clock(drill.ends)}."
        for event in drill.events
        if event.at > drill.ends
    ]


def _why_lost(drill: Drill, agency: Agency) -> str:
    answer = model_answer(drill, agency)
    # A trainee is excused an objective that nobody could meet, but its author should still hear of it.
    for objective in drill.objectives if COMMAND in drill.seats else ():
        if objective.goal.seat == COMMAND and met_at(answer.sog, objective) > due(drill, objective):
            return f"An objective can't be met: “{stated(objective)}” Add units, allow more time, or ask for less."
    if faults := grade(answer.run()).faults:
        return f"Even a perfect crew is faulted. {faults[0].what} Try more time, more room, or other entry points."
    return ""


def _cut_off(drill: Drill) -> Iterator[str]:
    ground = ground_of(drill)
    assert ground is not None  # A whole drill has a fire and a street.
    if stranded := [unit.name for unit in drill.units if unit.start not in ground.steps]:
        yield (
            f"It can't be won: {listed(stranded)} can't reach {drill.building.name}. "
            "Join up the streets, or pick another entry point."
        )
    named = [drill.incident.box_area, *(getattr(event, key) for event in drill.events for key in event.lot_keys)]
    for lot in dict.fromkeys(drill.map.lot(name) for name in named if name):
        if lot and ground.steps.keys().isdisjoint(cells_of(lot.rect)):
            yield f"It can't be won: no rig can drive from {lot.name} to the incident. Make the lot touch a street."
