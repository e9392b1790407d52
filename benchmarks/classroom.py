"""Opening a large class's view, and importing its runs. All are under one guideline, which is the view's worst case."""

import random
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.runs import flawed_runs
from benchmarks.table import Row, milliseconds
from benchmarks.window import frame, opened
from game.content.library import Library
from game.content.runs import Run
from game.content.yaml_files import to_yaml
from game.records.entries import Entry
from game.records.importing import import_files
from game.records.store import Store
from game.scoring.grading import grade

TRAINEES, ATTEMPTS, RUNS = 300, 30_000, 1_000
_DISTINCT = 120


def rows() -> Iterator[Row]:
    dice = random.Random(1)
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        files, store = _saved(flawed_runs(RUNS, dice), folder), Store(folder / "imports")
        took = milliseconds(import_files, store, Library(folder), files)
        assert len(store.attempts()) == RUNS
        yield Row(f"importing {RUNS:,} runs", took / 1000, "s", 30)
        _fill(Store(folder / "class"), dice)
        yield Row(
            f"the class view, {TRAINEES} trainees and {ATTEMPTS:,} attempts", _opening(folder / "class"), "ms", 500
        )


def _signed(run: Run, index: int) -> Run:
    played = (datetime.now() - timedelta(minutes=5 * index)).isoformat()
    return run.model_copy(update={"trainee": f"Recruit {index % TRAINEES + 1}", "played": played, "seconds_spent": 200})


def _fill(store: Store, dice: random.Random) -> None:
    picks = dice.choices([(run, grade(run)) for run in flawed_runs(_DISTINCT, dice)], k=ATTEMPTS)
    store.add([Entry(_signed(run, index), verdict) for index, (run, verdict) in enumerate(picks)])


def _saved(runs: list[Run], folder: Path) -> list[Path]:
    """As the window saves them, with the drill, map and agency written in place."""
    settings: dict[str, str] = {}
    files = [folder / f"run-{index}.yaml" for index in range(len(runs))]
    for index, run in enumerate(runs):
        data = _signed(run, index).to_data()
        setting = {key: data.pop(key) for key in ("drill", "agency")}
        if run.drill.title not in settings:
            settings[run.drill.title] = to_yaml(setting)
        files[index].write_text(to_yaml(data) + settings[run.drill.title], encoding="utf-8")
    return files


def _opening(home: Path) -> float:
    """From the click to the first painted frame, with the records not yet opened."""

    def click() -> None:
        from game.ui.classroom.screen import ClassScreen

        app.push(ClassScreen())
        frame(app)

    with opened(home) as app:
        return milliseconds(click)
