"""What this PC knows of assignments: those made here, those opened here, and how far each trainee has got."""

import sqlite3
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from game.content.problems import BadInputError
from game.content.runs import Run
from game.content.text_files import write_file
from game.records import roster
from game.records.assignments import TRIES, Assignment, Result, assignment_text
from game.records.packing import pack, setup_of, unpack
from game.records.store import Attempt, Store, Unfinished


@dataclass(frozen=True)
class Step:
    """One drill of an assignment, for one trainee."""

    tries: tuple[Attempt, ...]  # Those that count: in an exam the first, and in practice the latest few.
    unfinished: Unfinished | None

    @property
    def best(self) -> Attempt | None:
        return max(self.tries, key=lambda attempt: (attempt.passed, attempt.score), default=None)


def hand_out(store: Store, assignment: Assignment, path: Path) -> None:
    """Write the file, and keep a copy to hold its results against."""
    store.require_file()
    text = assignment_text(assignment)
    row = (assignment.id, assignment.title, pack(assignment.to_data()))
    store.database.write(lambda db: db.execute("INSERT OR REPLACE INTO assignments VALUES (?, ?, 1, ?)", row))
    write_file(path, text)


def handed_out(store: Store, assignment_id: str) -> Assignment | None:
    query = "SELECT body FROM assignments WHERE id = ? AND made_here"
    row = store.database.read(lambda db: db.execute(query, (assignment_id,)).fetchone())
    return _unpacked(row[0]) if row else None


def take_up(store: Store, assignment: Assignment, trainee: str) -> None:
    """From now on, the trainee's attempts at these drills count toward it. Taking it up again changes nothing."""

    def work(db: sqlite3.Connection) -> None:
        row = (assignment.id, assignment.title, pack(assignment.to_data()))
        db.execute("DELETE FROM assignments WHERE id = ? AND NOT made_here", row[:1])
        db.execute("INSERT OR IGNORE INTO assignments VALUES (?, ?, 0, ?)", row)
        db.execute(
            "INSERT OR IGNORE INTO takers SELECT ?, ?, coalesce(max(id), 0) FROM attempts",
            (assignment.id, roster.enroll(db, trainee)),
        )

    store.database.write(work)


def taken_up(store: Store, trainee: str, count: int) -> list[Assignment]:
    """The latest few, the latest first."""
    query = "SELECT body FROM assignments JOIN takers ON assignment = id WHERE trainee = ? ORDER BY takers.rowid DESC"
    rows = store.database.read(lambda db: db.execute(query, (roster.find(db, trainee),)).fetchmany(count))
    return [assignment for (body,) in rows if (assignment := _unpacked(body))]


def progress(store: Store, assignment: Assignment, trainee: str) -> list[Step]:
    """Worked out from the attempts themselves, so it holds however a drill was started, resumed or stopped."""
    rows = store.database.read(
        lambda db: db.execute(
            "SELECT id, setup FROM takers JOIN attempts ON id > after_attempt "
            "JOIN seats ON attempt = id AND seat = '' AND seats.trainee = takers.trainee "
            "WHERE takers.assignment = ? AND takers.trainee = ? AND mode = ? "
            "AND NOT EXISTS (SELECT 1 FROM seats WHERE attempt = id AND seats.trainee != takers.trainee)",
            (assignment.id, roster.find(db, trainee), assignment.mode),
        ).fetchall()
    )
    setups, finished, unfinished = dict(rows), store.attempts(trainee, assignment.agency.id), store.unfinished(trainee)
    steps = []
    for drill in assignment.drills:
        setup = setup_of(drill, assignment.agency)
        tries = [attempt for attempt in finished if setups.get(attempt.id) == setup]
        begun = next((each for each in unfinished if setups.get(each.attempt) == setup), None)
        steps.append(Step(tuple(tries[:1] if assignment.mode == "exam" else tries[-TRIES:]), begun))
    _label(store, assignment, [attempt for step in steps for attempt in step.tries if not attempt.assignment])
    return steps


def result_of(store: Store, assignment: Assignment, trainee: str) -> Result:
    tries = [attempt for step in progress(store, assignment, trainee) for attempt in step.tries]
    return Result(assignment, store.roster.called(trainee) or trainee, tuple(store.run_of(each.id) for each in tries))


def held_against(original: Assignment | None, run: Run) -> tuple[Run, str]:
    """A run from a result, under the pass mark that the instructor set, and what to flag about it."""
    if original is None:
        return run, "Its assignment wasn't made on this PC, so the drill and guideline couldn't be checked."
    flag = ""
    if run.agency.to_data() != original.agency.to_data():
        flag = "Its guideline differs from the one that was assigned."
    elif setup_of(run.drill, run.agency) not in (setup_of(drill, run.agency) for drill in original.drills):
        flag = "Its drill differs from those that were assigned."
    elif run.mode != original.mode:
        flag = f"It was played in {run.mode} mode, but assigned in {original.mode} mode."
    return run.model_copy(update={"pass_mark": original.pass_mark}), flag


def _label(store: Store, assignment: Assignment, attempts: list[Attempt]) -> None:
    if rows := [(assignment.title, attempt.id) for attempt in attempts]:
        with suppress(BadInputError):  # Only a label, which is tried again the next time.
            store.database.write(lambda db: db.executemany("UPDATE attempts SET assignment = ? WHERE id = ?", rows))


def _unpacked(body: bytes) -> Assignment | None:
    try:
        return Assignment.model_validate(unpack(body))
    except (TypeError, ValueError, zlib.error):
        return None
