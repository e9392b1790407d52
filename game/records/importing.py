"""Takes in a batch of runs, results and rosters. Every run is graded here, from its actions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path

from game.content.library import Library
from game.content.problems import BadInputError, Problem
from game.content.yaml_files import read_yaml
from game.records.assignments import result_from
from game.records.coursework import handed_out, held_against
from game.records.entries import Entry, played_at
from game.records.files import ROSTER_SUFFIXES, YAML_SUFFIXES, sort_of, sort_of_document
from game.records.roster_files import read_roster
from game.records.store import Store
from game.scoring.grading import grade

_BATCH = 50  # Attempts to a transaction: few enough that another copy of the game never waits long.


@dataclass
class Imported:
    attempts: int = 0
    repeats: int = 0
    trainees: int = 0
    notes: list[str] = field(default_factory=list)  # Each begins with its file's name.
    flags: list[str] = field(default_factory=list)
    refused: dict[Path, tuple[Problem, ...]] = field(default_factory=dict)

    def summary(self) -> str:
        parts = [f"Added {counted(self.attempts, 'attempt')} and {counted(self.trainees, 'trainee')}."]
        if self.repeats:
            parts.append(f"Already on record: {counted(self.repeats, 'attempt')}.")
        if self.refused:
            parts.append(f"{counted(len(self.refused), 'file')} couldn't be imported.")
        return " ".join(parts)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def import_files(
    store: Store, library: Library, paths: Sequence[Path], report: Callable[[float, str], object] | None = None
) -> Imported:
    """A bad file is set down in `refused`, and the rest go in. A folder stands for the files in it."""
    store.require_file()
    batch, before = _Import(store, library), len(store.trainees())
    # Rosters go first, so that trainees are spelled as the roster has them.
    files = sorted(_files(paths), key=lambda path: path.suffix.casefold() not in ROSTER_SUFFIXES)
    try:
        for index, path in enumerate(files):
            if report:
                report(index / len(files), f"{index + 1:,} of {len(files):,}: {path.name}")
            batch.take(path)
    finally:
        batch.flush()
    batch.outcome.trainees = max(0, len(store.trainees()) - before)
    return batch.outcome


def _files(paths: Sequence[Path]) -> list[Path]:
    files = []
    for path in paths:
        try:
            inside = sorted(path.iterdir())
        except (OSError, ValueError):
            inside = []
        wanted = [each for each in inside if each.suffix.casefold() in (*ROSTER_SUFFIXES, *YAML_SUFFIXES)]
        files += [each for each in wanted if not each.name.startswith((".", "~$"))] or [path]
    return files


class _Import:
    def __init__(self, store: Store, library: Library) -> None:
        self.store, self.library = store, library
        self.outcome = Imported()
        self._original = cache(partial(handed_out, store))
        self._waiting: list[Entry] = []

    def take(self, path: Path) -> None:
        names: list[str] = []
        try:
            if path.suffix.casefold() in ROSTER_SUFFIXES and sort_of(path) == "roster":
                roster = read_roster(path)
                names = roster.names
                self.outcome.notes += [f"{path.name}: {note}" for note in roster.notes]
            else:
                self._waiting += self._graded(path)
        except BadInputError as error:
            self.outcome.refused[path] = tuple(
                each if each.file == str(path) else Problem(str(each), "", str(path)) for each in error.problems
            )
        if names:
            self.store.roster.add_all(names)
        if len(self._waiting) >= _BATCH:
            self.flush()

    def flush(self) -> None:
        if waiting := self._waiting:
            self._waiting = []
            new = self.store.add(waiting)
            self.outcome.attempts += sum(new)
            self.outcome.repeats += new.count(False)

    def _graded(self, path: Path) -> list[Entry]:
        document = read_yaml(path)
        sort = sort_of_document(document)
        if sort == "result":
            result = result_from(document, self.library)
            original = self._original(result.assignment.id)
            checked = [held_against(original, run) for run in result.runs]
            self.outcome.flags += dict.fromkeys(f"{path.name}: {flag}" for _, flag in checked if flag)
            title = (original or result.assignment).title
            return [Entry(run, grade(run), assignment=title, flag=flag) for run, flag in checked]
        if sort == "run":
            run = self.library.run_from(document)
            if run.played and played_at(run) is None:
                note = f'"{run.played}" isn\'t a date like 2026-03-14, so the attempt is dated today.'
                self.outcome.notes.append(f"{path.name}: {note}")
            return [Entry(run, grade(run))]
        if sort == "assignment":
            remedy = "Import the result that a trainee saves after playing it."
            raise BadInputError(Problem("This is an assignment, not a result.", remedy, str(path), 1))
        remedy = "A run has a drill and actions, and a roster is a .csv or .xlsx file."
        raise BadInputError(Problem("This isn't a run, a result or a roster.", remedy, str(path), 1))
