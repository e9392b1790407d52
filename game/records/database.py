"""The SQLite file: its version, its transactions, and what happens when it can't be used."""

import re
import sqlite3
import threading
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

from game.content.problems import BadInputError, Problem
from game.content.terms import counted
from game.content.text_files import set_damaged_aside
from game.records import tables
from game.records.salvage import salvage

T = TypeVar("T")
Work = Callable[[sqlite3.Connection], T]
FILE_NAME = "records.sqlite"
_WAIT_SECONDS = 10  # For another copy of the game to finish its write.
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
_GARBLED = re.compile(r"Could not decode|no such column|unsupported file format|table \w+ has")


class _DamagedError(Exception):
    pass


class _NewerError(BadInputError):
    pass


class Database:
    """Each piece of work has a connection and a transaction to itself, so threads and other copies can share it."""

    def __init__(self, home: Path, tell: Callable[[str], object]) -> None:
        self.path = home / FILE_NAME
        self.refusal: Problem | None = None  # Why nothing is being saved.
        self.readable = True  # Whether reads show what the file holds.
        self._tell = tell
        self._memory: sqlite3.Connection | None = None
        self._lock = threading.RLock()
        try:
            self.write(_prove_writable)
        except BadInputError as error:
            self._work_in_memory(error)

    def read(self, work: Work[T]) -> T:
        return self._run(work, "BEGIN")

    def write(self, work: Work[T]) -> T:
        """All of the work is saved, or none of it."""
        return self._run(work, "BEGIN IMMEDIATE")

    def _run(self, work: Work[T], begin: str) -> T:
        try:
            if self._memory:
                with self._lock, self._memory:
                    self._memory.execute(begin)
                    return work(self._memory)
            try:
                return self._on_file(work, begin)
            except _DamagedError:
                self._set_aside()
                return self._on_file(work, begin)
        except (sqlite3.OperationalError, OSError, _DamagedError) as error:
            cause = f"The records can't be used ({getattr(error, 'strerror', None) or error})."
            remedy = "Free some disk space, close other copies of the game, and check that the folder isn't read-only."
            raise BadInputError(Problem(cause, remedy, str(self.path))) from None

    def _on_file(self, work: Work[T], begin: str) -> T:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with closing(_connect(self.path)) as db, db:
                db.execute(begin)
                self._prepare(db)
                return work(db)
        except sqlite3.DatabaseError as error:
            garbled = _GARBLED.match(str(error))
            if garbled or getattr(error, "sqlite_errorcode", 0) & 0xFF in _DAMAGE:
                raise _DamagedError(error) from None
            raise

    def _prepare(self, db: sqlite3.Connection) -> None:
        version = db.execute("PRAGMA user_version").fetchone()[0]
        if version > tables.VERSION:
            cause = f"These records are from a newer Hold Short (version {version}), so they are left untouched."
            raise _NewerError(Problem(cause, "Update the game to use them.", str(self.path)))
        present = {name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
        if not present and not version:
            tables.create(db)
        elif not present >= set(tables.TABLES):
            raise _DamagedError("tables are missing")

    def _set_aside(self) -> None:
        aside = set_damaged_aside(self.path)
        with suppress(FileNotFoundError):
            Path(f"{self.path}-journal").rename(f"{aside}-journal")
        recovered = 0
        try:
            recovered = self._on_file(lambda db: salvage(aside, db), "BEGIN IMMEDIATE")
        finally:
            self._tell(
                f"The records were damaged. The file is kept as {aside}, and a new one was started with what "
                f"could be read from it: {counted(recovered, 'attempt')}."
            )

    def _work_in_memory(self, error: BadInputError) -> None:
        """Carry on with a copy of what can be read, which lasts until the game closes."""
        self.refusal = error.problems[0]
        self._memory = _connect(":memory:")
        try:
            with closing(sqlite3.connect(f"{self.path.resolve().as_uri()}?mode=ro", uri=True, timeout=1)) as old:
                old.execute("BEGIN")
                self._prepare(old)  # This takes the read lock, which a backup would wait for without end.
                old.backup(self._memory)
        except (sqlite3.Error, _DamagedError, _NewerError):
            self.readable = False
            tables.create(self._memory)
        self._tell(f"Attempts aren't being saved. {self.refusal.cause} {self.refusal.remedy}")


def _connect(path: Path | str) -> sqlite3.Connection:
    db = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False)
    db.execute("PRAGMA foreign_keys = ON")
    db.execute("PRAGMA secure_delete = FAST")  # A deleted trainee's name doesn't linger in the file.
    return db


def _prove_writable(db: sqlite3.Connection) -> None:
    """A read-only folder shows only when SQLite makes its journal, which takes a change. It is never kept."""
    db.commit()
    db.execute("BEGIN IMMEDIATE")
    db.execute(f"PRAGMA user_version = {tables.VERSION}")
    db.rollback()
