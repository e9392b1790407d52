"""Runs as the database keeps them: compressed, with each distinct drill, map and agency stored once."""

import hashlib
import json
import sqlite3
import zlib
from typing import Any

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import BadInputError, Problem
from game.content.runs import Run


def digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]


def pack(data: dict[str, Any]) -> bytes:
    return zlib.compress(json.dumps(data, separators=(",", ":")).encode())


def unpack(body: bytes) -> dict[str, Any]:
    data: dict[str, Any] = json.loads(zlib.decompress(body))
    return data


def setup_of(drill: Drill, agency: Agency) -> str:
    """The same for two runs exactly when they put the same seats in the same drill, under the same guideline."""
    return digest(drill.to_data() | {"player": sorted(drill.seats)}, agency.to_data())


def keep_run(db: sqlite3.Connection, attempt: int, run: Run) -> None:
    """Names stay out of it, so that renaming or deleting a trainee leaves none behind."""
    data = run.to_data()
    drill, agency = data.pop("drill"), data.pop("agency")
    town = drill.pop("map")
    body = pack({key: value for key, value in data.items() if key not in ("trainee", "trainees")})
    hashes = [_keep(db, document) for document in (drill, town, agency)]
    db.execute("INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?, ?)", (attempt, *hashes, body))


def load_run(db: sqlite3.Connection, attempt: int) -> Run:
    names = dict(db.execute("SELECT seat, name FROM seats JOIN trainees ON id = trainee WHERE attempt = ?", (attempt,)))
    try:
        *hashes, body = db.execute("SELECT drill, map, agency, body FROM runs WHERE attempt = ?", (attempt,)).fetchone()
        drill, town, agency = (_document(db, each) for each in hashes)
        people = {"trainee": names.pop("", "") or None, "trainees": names}
        return Run.model_validate(unpack(body) | people | {"drill": drill | {"map": town}, "agency": agency})
    except (TypeError, ValueError, zlib.error):
        cause = "This attempt can't be replayed: it has been deleted, or its record is damaged."
        raise BadInputError(Problem(cause, "Import its run or result file again, if you have one.")) from None


def drop_unused(db: sqlite3.Connection) -> None:
    db.execute(
        "DELETE FROM documents WHERE hash NOT IN "
        "(SELECT drill FROM runs UNION SELECT map FROM runs UNION SELECT agency FROM runs)"
    )


def _keep(db: sqlite3.Connection, document: dict[str, Any]) -> str:
    key = digest(document)
    if not db.execute("SELECT 1 FROM documents WHERE hash = ?", (key,)).fetchone():
        db.execute("INSERT INTO documents VALUES (?, ?)", (key, pack(document)))
    return key


def _document(db: sqlite3.Connection, key: str) -> dict[str, Any]:
    return unpack(db.execute("SELECT body FROM documents WHERE hash = ?", (key,)).fetchone()[0])
