"""How fast a large class's view opens, and how fast runs are imported.

    python benchmarks/classroom.py [--trainees 300] [--attempts 30000] [--runs 1000] [--keep FOLDER]

The runs are the shipped drills' model answers with some actions left out. Exits 1 if a target is missed.
"""

import argparse
import os
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from pathlib import Path

from game.content.library import Library
from game.content.runs import Run
from game.content.yaml_files import to_yaml
from game.records.entries import Entry
from game.records.importing import import_files
from game.records.store import Store
from game.scoring.grading import grade
from game.simulation.simulation import model_answer

AGENCY = "lake-county"  # All under one guideline, which is the class view's worst case.
VIEW_SECONDS, IMPORT_SECONDS = 0.5, 30
_DISTINCT = 120


def flawed_runs(library: Library, count: int, chance: random.Random) -> list[Run]:
    agency = library.agency(AGENCY)
    drills = [drill for drill in map(library.drill, library.files("drills")) if agency.suits(drill.agencies)]
    answers = [(drill, model_answer(drill, agency).actions) for drill in drills]
    runs = []
    for index in range(count):
        (drill, actions), lapses = answers[index % len(answers)], chance.uniform(0, 0.4)
        runs.append(Run(drill=drill, agency=agency, actions=[each for each in actions if chance.random() > lapses]))
    return runs


def signed(run: Run, index: int, trainees: int) -> Run:
    played = (datetime.now() - timedelta(minutes=5 * index)).isoformat()
    return run.model_copy(update={"trainee": f"Recruit {index % trainees + 1}", "played": played, "seconds_spent": 200})


def fill(store: Store, runs: list[Run], attempts: int, trainees: int, chance: random.Random) -> None:
    graded = [(run, grade(run)) for run in runs]
    picks = chance.choices(graded, k=attempts)
    store.add([Entry(signed(run, index, trainees), verdict) for index, (run, verdict) in enumerate(picks)])


@contextmanager
def timed(what: str, target: float, missed: list[str]) -> Iterator[None]:
    wall, cpu = time.perf_counter(), sum(os.times()[:4])
    yield
    wall, cpu = time.perf_counter() - wall, sum(os.times()[:4]) - cpu
    print(f"{what}: {wall:.2f} s ({cpu:.2f} s of CPU, workers included), target {target} s", flush=True)
    if wall > target:
        missed.append(what)


def open_class_view(home: Path, what: str, missed: list[str]) -> None:
    """From the click to the first painted frame, with the records not yet opened."""
    os.environ["SDL_VIDEODRIVER"] = "dummy"
    from game.ui.app import App

    app = App(home, size=(1280, 720))
    with timed(what, VIEW_SECONDS, missed):
        from game.ui.classroom.screen import ClassScreen

        app.push(ClassScreen())
        app.step([], 0)
    app.window.close()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--trainees", type=int, default=300)
    parser.add_argument("--attempts", type=int, default=30_000)
    parser.add_argument("--runs", type=int, default=1_000)
    parser.add_argument("--keep", type=Path, help="a home folder to keep the class in; filled only if it is empty")
    args, chance = parser.parse_args(), random.Random(1)
    missed: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        home, library = args.keep or folder / "class", Library(folder)
        if not Store(home).attempts(latest=1):
            fill(Store(home), flawed_runs(library, _DISTINCT, chance), args.attempts, args.trainees, chance)
        open_class_view(home, f"Class view, {args.trainees} trainees and {args.attempts:,} attempts", missed)

        settings: dict[str, str] = {}
        files = [folder / f"run-{index}.yaml" for index in range(args.runs)]
        for index, run in enumerate(flawed_runs(library, args.runs, chance)):
            # As the window saves them, with the drill, map and agency written in place.
            data = signed(run, index, args.trainees).to_data()
            setting = {key: data.pop(key) for key in ("drill", "agency")}
            if run.drill.title not in settings:
                settings[run.drill.title] = to_yaml(setting)
            files[index].write_text(to_yaml(data) + settings[run.drill.title], encoding="utf-8")
        with timed(f"Import of {args.runs:,} runs", IMPORT_SECONDS, missed):
            outcome = import_files(Store(folder / "imports"), Library(folder), files)
        assert outcome.attempts == args.runs, outcome
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
