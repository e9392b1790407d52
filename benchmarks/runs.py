"""The drills and runs that are measured."""

import random
import sys

from game.content.drills import Drill
from game.content.library import Library
from game.content.runs import Action, Run
from game.simulation.simulation import model_answer

AGENCY = "lake-county"
KINDS = ("engine", "truck", "engine", "ambulance", "engine", "chief")


def big_drill(units: int = 30, blocks: int = 6, player: tuple[str, ...] = ()) -> Drill:
    """Half an hour on a square grid of streets. The first third of the units are the first alarm."""
    side, middle = 12 * blocks, 12 * (blocks // 2) + 5
    lines = range(5, side, 12)
    town = {
        "name": "Grid",
        "size": [side, side],
        "streets": [
            *({"name": f"Street {n + 1}", "path": [[0, at], [side - 2, at]]} for n, at in enumerate(lines)),
            *({"name": f"Avenue {n + 1}", "path": [[at, 0], [at, side - 2]]} for n, at in enumerate(lines)),
        ],
        "lots": [{"name": "Fairground", "rect": [middle - 34, middle - 34, 22, 22]}],
        "buildings": [
            {"name": "The Mill", "rect": [middle + 6, middle - 3, 2, 2], "fronts": f"Street {blocks // 2 + 1}"}
        ],
        "hydrants": [[across - 1, down - 1] for across in lines for down in lines],
    }
    ways_in = ([middle - 30, middle + 1], [middle + 28, middle], [middle, middle - 30], [middle + 1, middle + 28])
    roster = [
        {
            "name": f"{KINDS[n % 6].title()} {n + 1}",
            "kind": KINDS[n % 6],
            "crew": 4,
            "arrives": round(1200 * n / units),
            "from": ways_in[n % 4],
            **({"alarm": 2, "dispatched": 380} if n >= units / 3 else {}),
        }
        for n in range(units)
    ]
    request = {"request": "engine", "report_to": "Division 2", "location": "side Charlie"}
    events = [{"at": 380, "level_two": "Fairground"}, *({"at": at, **request} for at in range(900, 1500, 150))]
    incident = {"building": "The Mill"}
    drill = {"title": "Big", "map": town, "incident": incident, "ends": 1800, "units": roster, "events": events}
    return Drill.model_validate(drill | {"player": player})


def big_run(units: int = 30, blocks: int = 6, chatter: int = 0, player: tuple[str, ...] = ()) -> Run:
    """The model answer, for every unit unless `player` says otherwise, with `chatter` needless calls added."""
    run = model_answer(big_drill(units, blocks, player), Library().agency(AGENCY)).run()
    names = [unit.name for unit in run.drill.units if unit.alarm == 1]
    extra = (
        Action(at=500 + 600 * n / chatter, unit=(name := names[n % len(names)]), say=f"{name} is staged with {n}")
        for n in range(chatter)
    )
    return run.model_copy(update={"actions": (*run.actions, *extra)})


def with_lapses(run: Run, share: float, dice: random.Random) -> Run:
    return run.model_copy(update={"actions": tuple(each for each in run.actions if dice.random() > share)})


def flawed_runs(count: int, dice: random.Random) -> list[Run]:
    """The shipped drills' model answers in turn, each with some actions left out."""
    library = Library()
    agency = library.agency(AGENCY)
    drills = [drill for drill in map(library.drill, library.files("drills")) if agency.suits(drill.agencies)]
    answers = [model_answer(drill, agency).run() for drill in drills]
    return [with_lapses(answers[index % len(answers)], dice.uniform(0, 0.4), dice) for index in range(count)]


def forget() -> None:
    """Drop all that the engine remembers of any map, route or call. Its compiled phrases stay."""
    for name, module in list(sys.modules.items()):
        if name.startswith("game."):
            for value in vars(module).values():
                if hasattr(value, "cache_parameters") and value.cache_parameters()["maxsize"]:
                    value.cache_clear()
