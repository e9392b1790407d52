"""Takes in a batch of runs, results and rosters. Every run is graded here, from its actions."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path

from game.content.library import Library
from game.content.problems import BadInputError, Problem
from game.content.terms import counted
from game.records.assignments import Result
from game.records.batch_reading import BatchReader
from game.records.bulk_grading import grade_all
from game.records.coursework import handed_out, held_against
from game.records.entries import Entry, played_at
from game.records.files import ROSTER_SUFFIXES, YAML_SUFFIXES, sort_of
from game.records.roster_files import read_roster
from game.records.store import Store
from game.scoring.findings import Grade

Report = Callable[[float, str], object]
_READING = 0.2  # Its share of the progress bar.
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
        added = [
            counted(number, noun) for number, noun in ((self.attempts, "attempt"), (self.trainees, "trainee")) if number
        ]
        parts = [f"Added {' and '.join(added)}." if added else "Nothing was added."]
        if self.repeats:
            parts.append(f"Already on record: {counted(self.repeats, 'attempt')}.")
        if self.refused:
            parts.append(f"{counted(len(self.refused), 'file')} couldn't be imported.")
        return " ".join(parts)


def import_files(store: Store, library: Library, paths: Sequence[Path], report: Report = lambda *_: None) -> Imported:
    """A bad file is set down in `refused`, and the rest go in. A folder stands for the files in it."""
    store.require_file()
    batch, before = _Import(store, library), len(store.trainees())
    # Rosters go first, so that trainees are spelled as the roster has them.
    files = sorted(_files(paths), key=lambda path: path.suffix.casefold() not in ROSTER_SUFFIXES)
    for index, path in enumerate(files):
        report(_READING * index / len(files), f"Reading file {index + 1:,} of {len(files):,}")
        batch.read(path)
    batch.grade(report)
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
        self.store = store
        self.outcome = Imported()
        self._reader = BatchReader(library)
        self._original = cache(partial(handed_out, store))
        self._ungraded: list[tuple[Path, Entry]] = []

    def read(self, path: Path) -> None:
        names: list[str] = []
        try:
            if path.suffix.casefold() in ROSTER_SUFFIXES and sort_of(path) == "roster":
                roster = read_roster(path)
                names = roster.names
                self.outcome.notes += [f"{path.name}: {note}" for note in roster.notes]
            else:
                self._ungraded += [(path, entry) for entry in self._entries(path)]
        except BadInputError as error:
            self._refuse(path, error.problems)
        if names:
            self.store.roster.add_all(names)

    def grade(self, report: Report) -> None:
        """What has been graded is kept, even if the import is canceled."""
        self._ungraded.sort(key=lambda pair: (pair[1].run.drill.map.name, pair[1].run.drill.title))
        total, graded = len(self._ungraded), list[Entry]()
        try:
            with closing(grade_all([entry.run for _, entry in self._ungraded])) as verdicts:
                for index, ((path, entry), verdict) in enumerate(zip(self._ungraded, verdicts, strict=True)):
                    if isinstance(verdict, Grade):
                        graded.append(replace(entry, grade=verdict))
                    else:
                        self._refuse(path, verdict)
                    if len(graded) >= _BATCH:
                        self._file(graded)
                    report(_READING + (1 - _READING) * index / total, f"Grading run {index + 1:,} of {total:,}")
        finally:
            self._file(graded)

    def _file(self, graded: list[Entry]) -> None:
        entries, graded[:] = graded[:], []
        if entries:
            new = self.store.add(entries)
            self.outcome.attempts += sum(new)
            self.outcome.repeats += new.count(False)

    def _refuse(self, path: Path, problems: tuple[Problem, ...]) -> None:
        named = (each if each.file == str(path) else Problem(str(each), "", str(path)) for each in problems)
        self.outcome.refused[path] = tuple(named)

    def _entries(self, path: Path) -> list[Entry]:
        read = self._reader.read(path)
        if isinstance(read, Result):
            original = self._original(read.assignment.id)
            checked = [held_against(original, run) for run in read.runs]
            self.outcome.flags += dict.fromkeys(f"{path.name}: {flag}" for _, flag in checked if flag)
            return [Entry(run, assignment=(original or read.assignment).title, flag=flag) for run, flag in checked]
        if read.played and played_at(read) is None:
            note = f'"{read.played}" isn\'t a date like 2026-03-14, so the attempt is dated today.'
            self.outcome.notes.append(f"{path.name}: {note}")
        return [Entry(read)]
