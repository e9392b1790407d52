"""Copies whatever can still be read from a damaged database into a new one."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from game.records.names import spelling
from game.records.tables import TABLES

_LONGEST_LEAP = 2**24


def salvage(damaged: Path, db: sqlite3.Connection) -> int:
    """Returns how many attempts were recovered. The damaged file is only read."""
    with (
        suppress(sqlite3.Error, UnicodeDecodeError, IndexError),
        closing(sqlite3.connect(f"{damaged.resolve().as_uri()}?immutable=1", uri=True)) as old,
    ):
        old.execute("PRAGMA writable_schema = ON")  # Without it, SQLite won't read a file that was cut short.
        for table in TABLES:
            for row in _readable_rows(old, table):
                if table == "spellings":
                    _keep_trainee(db, row[1], str(row[0]).title())
                elif table in ("seats", "scores"):
                    _keep_trainee(db, row[2 if table == "seats" else 1])
                with suppress(sqlite3.IntegrityError, sqlite3.OperationalError):  # An orphan, or a garbled row.
                    db.execute(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)
    for trainee, name in db.execute("SELECT id, name FROM trainees").fetchall():
        db.execute("INSERT OR IGNORE INTO spellings VALUES (?, ?)", (spelling(str(name)), trainee))
    recovered: int = db.execute("SELECT count(DISTINCT attempt) FROM scores").fetchone()[0]
    return recovered


def _keep_trainee(db: sqlite3.Connection, trainee: object, name: str = "") -> None:
    """A lost name must not take its attempts with it."""
    if isinstance(trainee, int):
        db.execute("INSERT OR IGNORE INTO trainees VALUES (?, ?)", (trainee, name or f"Recovered trainee {trainee}"))


def _readable_rows(old: sqlite3.Connection, table: str) -> Iterator[list[Any]]:
    """Rows in order, leaping ever further past each stretch that can't be read."""
    last, leap = -1, 1
    while leap < _LONGEST_LEAP:
        try:
            # One row a query, since a cursor reads ahead and would drop the last good row before the damage.
            found = old.execute(f"SELECT rowid, * FROM {table} WHERE rowid > ? LIMIT 1", (last,)).fetchone()
        except (sqlite3.Error, UnicodeDecodeError):
            found = ()
        if found is None:
            return
        if found and found[0] > last:
            last, leap = found[0], 1
            yield list(found[1:])
        else:
            last, leap = last + 1 + leap // 256, leap + 1 + leap // 64
