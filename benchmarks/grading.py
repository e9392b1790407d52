"""How long grading takes, and how it grows with the actions, the units and the map."""

import statistics
import time
import tracemalloc

from game.content.drills import Drill
from game.content.library import Library
from game.content.runs import Action, Run
from game.radio import hearing, matching
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.streets.fireground import fireground_of
from game.streets.grid import grid_of

KINDS = ("engine", "truck", "engine", "ambulance", "engine", "chief")


def big_drill(units: int = 30, blocks: int = 6) -> Drill:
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
    return Drill.model_validate(
        {"title": "Big", "map": town, "incident": incident, "ends": 1800, "units": roster, "events": events}
    )


def big_run(units: int = 30, blocks: int = 6, chatter: int = 0) -> Run:
    """The model answer for every unit, with `chatter` needless calls added."""
    run = model_answer(big_drill(units, blocks), Library().agency("lake-county")).run()
    names = [unit.name for unit in run.drill.units]
    extra = (
        Action(at=1300 + 400 * n / chatter, unit=(name := names[n % units]), say=f"{name} is still staged with {n}")
        for n in range(chatter)
    )
    return run.model_copy(update={"actions": (*run.actions, *extra)})


def forget() -> None:
    """Drop all that is remembered about a map or a call."""
    for remembered in (grid_of, fireground_of, matching.mentions, matching.describes, *vars(hearing).values()):
        getattr(remembered, "cache_clear", lambda: None)()


def measure(run: Run, cold: bool, repeats: int = 7) -> tuple[float, float]:
    """Median milliseconds of processor time, and peak megabytes."""
    times = []
    for _ in range(repeats + 1):
        if cold:
            forget()
        start = time.process_time()
        grade(run)
        times.append(1000 * (time.process_time() - start))
    if cold:
        forget()
    tracemalloc.start()
    grade(run)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return statistics.median(times[1:]), peak


def main() -> None:
    run = big_run()
    print(f"30 units, 30 minutes, {len(run.actions)} actions, score {grade(run).score}")
    print(
        f"  {measure(run, cold=False)[0]:.0f} ms with its map loaded, {measure(run, cold=True)[0]:.0f} ms from nothing"
    )
    for what, small, large in (
        ("actions", big_run(chatter=150), big_run(chatter=10 * (len(run.actions) + 150) - len(run.actions))),
        ("units", big_run(units=12), big_run(units=120)),
        ("map cells", run, big_run(blocks=19)),
    ):
        (took, held), (took_more, held_more) = (measure(each, cold=True, repeats=3) for each in (small, large))
        print(f"ten times the {what}: {took_more / took:.1f}× the time, {held_more / held:.1f}× the memory")


if __name__ == "__main__":
    main()
