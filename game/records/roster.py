"""The trainees. A former name still leads to its trainee, so files made before a rename or merge go to them."""

import sqlite3
from collections.abc import Iterable

from game.content.problems import BadInputError, Problem
from game.records.database import Database
from game.records.names import checked, in_order, spelling, tidy
from game.records.packing import drop_unused
from game.records.tables import NOBODY


def find(db: sqlite3.Connection, name: str) -> int | None:
    row = db.execute("SELECT trainee FROM spellings WHERE spelling = ?", (spelling(name),)).fetchone()
    return row[0] if row else None


def enroll(db: sqlite3.Connection, name: str) -> int:
    """The id of the trainee with this name, who is added if new."""
    trainee = find(db, name)
    if trainee is None:
        trainee = db.execute("INSERT INTO trainees (name) VALUES (?)", (tidy(name),)).lastrowid
        assert trainee is not None
        db.execute("INSERT INTO spellings VALUES (?, ?)", (spelling(name), trainee))
    return trainee


class Roster:
    def __init__(self, database: Database) -> None:
        self._database = database

    def names(self) -> list[str]:
        rows = self._database.read(lambda db: db.execute("SELECT name FROM trainees WHERE name != ''").fetchall())
        return sorted((name for (name,) in rows), key=in_order)

    def attempt_counts(self) -> dict[str, int]:
        query = "SELECT name, (SELECT count(*) FROM scores WHERE trainee = id) FROM trainees"
        return self._database.read(lambda db: dict(db.execute(query)))

    def called(self, name: str) -> str | None:
        """The present name of the trainee who has, or once had, this one."""
        return self._database.read(lambda db: _name_of(db, find(db, name)))

    def add(self, name: str) -> str:
        """Returns the name as the roster spells it. A name that its owner has given up goes to a new trainee."""

        def work(db: sqlite3.Connection) -> str:
            _free_former(db, name)
            return _name_of(db, enroll(db, checked(name))) or name

        return self._database.write(work)

    def add_all(self, names: Iterable[str]) -> int:
        """Returns how many were new."""
        listed = [checked(name) for name in names]

        def work(db: sqlite3.Connection) -> int:
            new = {spelling(name) for name in listed if find(db, name) is None}
            for name in listed:
                enroll(db, name)
            return len(new)

        return self._database.write(work)

    def rename(self, name: str, new_name: str) -> None:
        def work(db: sqlite3.Connection) -> None:
            trainee = _known(db, name)
            _free_former(db, new_name)
            if find(db, checked(new_name)) not in (None, trainee):
                raise BadInputError(Problem(f"{new_name} is on the roster already.", "Merge the two instead."))
            db.execute("UPDATE trainees SET name = ? WHERE id = ?", (tidy(new_name), trainee))
            db.execute("INSERT OR IGNORE INTO spellings VALUES (?, ?)", (spelling(new_name), trainee))

        self._database.write(work)

    def merge(self, name: str, into: str) -> None:
        """Give one trainee's attempts to another. An empty `name` hands over those of the person drilling alone."""

        def work(db: sqlite3.Connection) -> None:
            old, new = _known(db, name) if name else NOBODY, _known(db, into)
            if old != new:
                for table in ("seats", "scores", "results", "takers", *(["spellings"] if name else [])):
                    db.execute(f"UPDATE OR IGNORE {table} SET trainee = ? WHERE trainee = ?", (new, old))
                db.execute("DELETE FROM trainees WHERE id = ? AND name != ''", (old,))

        self._database.write(work)

    def delete(self, name: str) -> None:
        """With their attempts, except those in which others have a score."""

        def work(db: sqlite3.Connection) -> None:
            trainee = _known(db, name)
            db.execute(
                "DELETE FROM attempts WHERE id IN (SELECT attempt FROM seats WHERE trainee = :id) AND NOT EXISTS "
                "(SELECT 1 FROM scores WHERE attempt = attempts.id AND trainee != :id)",
                {"id": trainee},
            )
            db.execute("DELETE FROM trainees WHERE id = ?", (trainee,))
            drop_unused(db)

        self._database.write(work)


def _name_of(db: sqlite3.Connection, trainee: int | None) -> str | None:
    row = db.execute("SELECT name FROM trainees WHERE id = ?", (trainee,)).fetchone()
    return row[0] if row else None


def _known(db: sqlite3.Connection, name: str) -> int:
    if not (trainee := find(db, name)):
        raise BadInputError(Problem(f'Nobody on the roster is called "{name}".', "Pick a name from the roster."))
    return trainee


def _free_former(db: sqlite3.Connection, name: str) -> None:
    owner = _name_of(db, find(db, name))
    if owner and spelling(owner) != spelling(name):
        db.execute("DELETE FROM spellings WHERE spelling = ?", (spelling(name),))
