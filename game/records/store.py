"""Trainees and their attempts, saved as they happen.

Wherever a `trainee` is asked for it is a name, and the empty name is the person drilling alone.
"""

import json
import sqlite3
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from game.content.problems import BadInputError
from game.content.runs import Run
from game.records import entries, roster
from game.records.database import Database
from game.records.entries import Entry
from game.records.packing import load_run
from game.scoring.findings import Grade


@dataclass(frozen=True, slots=True)
class Attempt:
    """One trainee's finished attempt. Where units were handed round, each trainee has one, with the same id."""

    id: int
    trainee: str
    played: datetime
    title: str
    agency: str  # Its id.
    agency_name: str
    mode: str
    seats: tuple[str, ...]
    score: int
    pass_mark: int
    passed: bool
    critical: bool
    seconds_spent: int | None
    missed: str  # The clauses, as the guideline numbers them.
    assignment: str  # Its title.
    flag: str  # What an instructor should know before trusting it.


class Unfinished(NamedTuple):
    attempt: int
    run: Run
    now: float


class ClauseResult(NamedTuple):
    """Whether a rule was kept throughout one attempt."""

    rule: str
    clause: str
    met: bool
    played: datetime
    attempt: int


class Store:
    """Saving during play never raises: a fault goes to `tell`, and what it held back is tried at the next save."""

    def __init__(self, home: Path, tell: Callable[[str], object] | None = None) -> None:
        self.notices: list[str] = []
        self.tell = tell
        self._unsaved: dict[int, Entry] = {}
        self._moved: dict[int, int] = {}  # Attempts that were saved under another id than `begin` gave.
        self._stand_in = 0
        self.database = Database(home, self._notify)
        self.roster = roster.Roster(self.database)

    @property
    def saving(self) -> bool:
        return self.database.refusal is None and not self._unsaved

    def require_file(self, *, to_write: bool = True) -> None:
        """For work that is pointless with records that last only until the game closes."""
        if self.database.refusal and (to_write or not self.database.readable):
            raise BadInputError(self.database.refusal)

    def begin(self, run: Run) -> int:
        self._stand_in -= 1  # Serves as the id if the disk has no room for the attempt yet.
        return self._put(self._stand_in, Entry(run))

    def save(self, attempt: int, run: Run, now: float) -> None:
        self._put(attempt, Entry(run, reached=now))

    def finish(self, attempt: int, run: Run, grade: Grade) -> None:
        self._put(attempt, Entry(run, grade))

    def discard(self, attempt: int) -> None:
        """Forget an unfinished attempt."""
        self._unsaved.pop(attempt, None)
        saved_as = (self._moved.get(attempt, attempt),)
        with suppress(BadInputError):  # It stays among the unfinished, which loses nothing.
            self.database.write(lambda db: db.execute("DELETE FROM attempts WHERE id = ? AND reached >= 0", saved_as))

    def catch_up(self) -> None:
        """Write whatever a full disk has held back."""
        try:
            for attempt, entry in list(self._unsaved.items()):
                self._moved[attempt] = self._write(self._moved.get(attempt, attempt), entry)
                del self._unsaved[attempt]
        except BadInputError as error:
            problem = error.problems[0]
            self._notify(f"This attempt isn't saved yet. {problem.cause} {problem.remedy}")

    def add(self, graded: Sequence[Entry]) -> list[bool]:
        """File attempts made elsewhere. Returns whether each was new."""

        def one(db: sqlite3.Connection, entry: Entry) -> bool:
            known = entries.twin(db, entry)
            if known is None:
                entries.write(db, None, entry)
            elif entry.assignment:
                marks = (entry.assignment, entry.flag, known)
                db.execute("UPDATE attempts SET assignment = ?, flag = ? WHERE id = ? AND flag = ''", marks)
            return known is None

        return self.database.write(lambda db: [one(db, entry) for entry in graded])

    def unfinished(self, trainee: str | None = None) -> list[Unfinished]:
        """The latest first."""

        def work(db: sqlite3.Connection) -> list[Unfinished]:
            who = None if trainee is None else roster.find(db, trainee)
            found = []
            for attempt, now, owner in db.execute(
                "SELECT id, reached, trainee FROM attempts INDEXED BY attempts_unfinished "
                "JOIN seats ON attempt = id AND seat = '' WHERE reached IS NOT NULL ORDER BY id DESC"
            ).fetchall():
                if trainee is None or owner == who:
                    with suppress(BadInputError):  # One that can't be replayed can't be resumed.
                        found.append(Unfinished(attempt, load_run(db, attempt), now))
            return found

        return self.database.read(work)

    def attempts(
        self, trainee: str | None = None, agency: str | None = None, *, latest: int | None = None
    ) -> list[Attempt]:
        """Finished attempts, the oldest first. None stands for every trainee, or every agency."""

        def work(db: sqlite3.Connection) -> list[Any]:
            wanted = {
                "trainee = ?": None if trainee is None else _id_of(db, trainee),
                "scores.agency = ?": agency,
            }
            given = {test: value for test, value in wanted.items() if value is not None}
            return db.execute(
                "SELECT attempts.id, name, played, title, scores.agency, agency_name, mode, seats, score, pass_mark, "
                "passed, critical, seconds_spent, missed, assignment, flag FROM scores "
                "JOIN attempts ON attempts.id = attempt JOIN trainees ON trainees.id = trainee "
                f"WHERE {' AND '.join(given) or 1} ORDER BY played DESC, attempts.id DESC LIMIT ?",
                (*given.values(), latest or -1),
            ).fetchall()

        return [_attempt(*row) for row in reversed(self.database.read(work))]

    def run_of(self, attempt: int) -> Run:
        """With its own copy of the drill and agency, and its trainees' present names."""
        return self.database.read(lambda db: load_run(db, self._moved.get(attempt, attempt)))

    def clause_history(self, trainee: str, agency: str) -> list[ClauseResult]:
        """Every scored rule that came up in each of the trainee's attempts, the oldest first."""
        # The test of `tallied` passes every row. It lets SQLite reach the trainee through the index.
        rows = self.database.read(
            lambda db: db.execute(
                "SELECT rule, clauses.clause, missed, played, attempt FROM clauses "
                "JOIN results ON results.clause = clauses.id JOIN attempts ON attempts.id = attempt "
                "WHERE clauses.agency = ? AND tallied IN (0, 1) AND trainee = ? ORDER BY played, attempt, rule",
                (agency, _id_of(db, trainee)),
            ).fetchall()
        )
        return [
            ClauseResult(rule, clause, not missed, _date(at), attempt) for rule, clause, missed, at, attempt in rows
        ]

    def trainees(self) -> list[str]:
        return self.roster.names()

    def _put(self, attempt: int, entry: Entry) -> int:
        if entry.run.played is None:
            played = _date(entry.written).isoformat(timespec="milliseconds")
            entry = replace(entry, run=entry.run.model_copy(update={"played": played}))
        self._unsaved[attempt] = entry
        self.catch_up()
        return self._moved.get(attempt, attempt)

    def _write(self, attempt: int, entry: Entry) -> int:
        def work(db: sqlite3.Connection) -> int:
            if db.execute("SELECT 1 FROM attempts WHERE id = ? AND reached IS NOT NULL", (attempt,)).fetchone():
                return entries.write(db, attempt, entry)
            # Another copy of the game may have finished or discarded it. A finished attempt is never overwritten.
            return entries.twin(db, entry) or entries.write(db, None, entry)

        return self.database.write(work)

    def _notify(self, notice: str) -> None:
        if notice not in self.notices or self._unsaved:
            self.notices = [*(each for each in self.notices if each != notice), notice]
            if self.tell:
                self.tell(notice)


def _id_of(db: sqlite3.Connection, trainee: str) -> int:
    found = roster.find(db, trainee)
    return -1 if found is None else found


def _date(timestamp: float) -> datetime:
    return datetime.fromtimestamp(timestamp).astimezone()


def _attempt(*row: Any) -> Attempt:
    attempt, name, played, title, agency, agency_name, mode, seats, score, mark, passed, critical, *rest = row
    verdict = (score, mark, bool(passed), bool(critical))
    return Attempt(
        attempt, name, _date(played), title, agency, agency_name, mode, tuple(json.loads(seats)), *verdict, *rest
    )
