"""Runs as the database keeps them: compressed, with each distinct drill, map and agency stored once."""

import hashlib
import json
import sqlite3
import zlib
from functools import lru_cache
from typing import Any, NamedTuple

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import BadInputError, Problem
from game.content.runs import Run
from game.content.schema import Model


def digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]


def pack(data: dict[str, Any]) -> bytes:
    return zlib.compress(json.dumps(data, separators=(",", ":")).encode())


def unpack(body: bytes) -> dict[str, Any]:
    data: dict[str, Any] = json.loads(zlib.decompress(body))
    return data


class _Document(NamedTuple):
    hash: str
    data: dict[str, Any]


class _Same:
    """Lets a drill or agency, which has no hash, be a cache's key by its identity."""

    def __init__(self, model: Model) -> None:
        self.model = model

    def __hash__(self) -> int:
        return id(self.model)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.model is self.model


@lru_cache(maxsize=64)
def _as_document(same: _Same) -> _Document:
    """Cached, since a batch of runs or a drill being saved goes over the same few again and again."""
    data = {key: value for key, value in same.model.to_data().items() if key != "map"}
    return _Document(digest(data), data)


def setup_of(drill: Drill, agency: Agency) -> str:
    """The same for two runs exactly when they put the same seats in the same drill, under the same guideline."""
    own, town, guideline = (_as_document(_Same(model)) for model in (drill, drill.map, agency))
    unseated = {key: value for key, value in own.data.items() if key != "player"}
    return digest(unseated, sorted(drill.seats), town.hash, guideline.hash)


def keep_run(db: sqlite3.Connection, attempt: int, run: Run) -> None:
    """Names stay out of it, so that renaming or deleting a trainee leaves none behind."""
    apart = {"drill", "agency", "trainee", "trainees"}
    body = pack({"format": run.format, **run.model_dump(mode="json", exclude=apart, exclude_defaults=True)})
    hashes = [_keep(db, _as_document(_Same(model))) for model in (run.drill, run.drill.map, run.agency)]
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


def _keep(db: sqlite3.Connection, document: _Document) -> str:
    if not db.execute("SELECT 1 FROM documents WHERE hash = ?", (document.hash,)).fetchone():
        db.execute("INSERT INTO documents VALUES (?, ?)", (document.hash, pack(document.data)))
    return document.hash


def _document(db: sqlite3.Connection, key: str) -> dict[str, Any]:
    return unpack(db.execute("SELECT body FROM documents WHERE hash = ?", (key,)).fetchone()[0])
