"""Writes one attempt: its run, who sat where, and each trainee's score and clauses."""

import json
import sqlite3
import time
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime

from game.content.runs import Run
from game.records import roster
from game.records.names import spelling
from game.records.packing import digest, keep_run, setup_of
from game.scoring.findings import Grade, Source


@dataclass(frozen=True)
class Entry:
    run: Run
    grade: Grade | None = None  # None while it is being played.
    reached: float = 0
    assignment: str = ""
    flag: str = ""  # What an instructor should know before trusting it.
    written: float = field(default_factory=time.time)

    @property
    def seated(self) -> dict[str, str]:
        """Who played each seat that was handed to someone. The empty seat stands for all the others."""
        handed = {self.run.drill.actor(seat): name for seat, name in self.run.trainees.items()}
        return {"": self.run.trainee or "", **handed}


def played_at(run: Run) -> float | None:
    """The run's date as a timestamp, if it has one that can be read."""
    try:
        played = datetime.fromisoformat(run.played or "")
        return played.timestamp() if 1971 <= played.year < 3000 else None
    except ValueError:
        return None


def fingerprint(run: Run, setup: str) -> str:
    return digest(setup, run.played, [action.to_data() for action in run.actions])


def twin(db: sqlite3.Connection, entry: Entry) -> int | None:
    """The finished attempt that is this one, under the names in its file or the names that its trainees have now."""
    mark = fingerprint(entry.run, setup_of(entry.run.drill, entry.run.agency))
    seated = {seat: roster.find(db, name) for seat, name in entry.seated.items()}
    alike = db.execute("SELECT id, signed FROM attempts WHERE fingerprint = ? AND reached IS NULL", (mark,))
    signature = _signature(entry)
    for attempt, signed in alike.fetchall():
        if signed == signature or seated == dict(
            db.execute("SELECT seat, trainee FROM seats WHERE attempt = ?", (attempt,))
        ):
            return int(attempt)
    return None


def write(db: sqlite3.Connection, attempt: int | None, entry: Entry) -> int:
    """Put the entry in place of that attempt, or add it as a new one."""
    run = entry.run
    setup = setup_of(run.drill, run.agency)
    db.execute("DELETE FROM attempts WHERE id = ?", (attempt,))
    row = (
        *(attempt, played_at(run) or entry.written, run.drill.title, run.agency.id, run.agency.name),
        *(run.mode or "practice", run.pass_mark, min(run.seconds_spent, 10**9) if run.seconds_spent else None),
        *(None if entry.grade else entry.reached, entry.assignment, entry.flag),
        *(setup, fingerprint(run, setup), _signature(entry)),
    )
    attempt = db.execute(f"INSERT INTO attempts VALUES ({', '.join('?' * len(row))})", row).lastrowid
    assert attempt is not None
    keep_run(db, attempt, run)
    seated = {seat: roster.enroll(db, name) for seat, name in entry.seated.items()}
    db.executemany("INSERT INTO seats VALUES (?, ?, ?)", [(attempt, *pair) for pair in seated.items()])
    if entry.grade:
        for trainee, seats in _shares(run, seated).items():
            _write_score(db, attempt, trainee, seats, run, entry.grade.of(seats))
    return attempt


def _signature(entry: Entry) -> str:
    return digest(sorted((seat, spelling(name)) for seat, name in entry.seated.items()))


def _shares(run: Run, seated: dict[str, int]) -> dict[int, list[str]]:
    """Each trainee's seats."""
    shares = defaultdict(list)
    for seat in run.drill.seats:
        shares[seated.get(seat, seated[""])].append(seat)
    return shares


def _write_score(db: sqlite3.Connection, attempt: int, trainee: int, seats: list[str], run: Run, grade: Grade) -> None:
    agency = run.agency
    faults = [finding for finding in grade.faults if finding.source is Source.GUIDELINE]
    clauses = "; ".join(dict.fromkeys(finding.clause for finding in faults))
    verdict = (grade.score, grade.passes(run.pass_mark), grade.critical, clauses)
    db.execute(
        "INSERT INTO scores VALUES (?, ?, ?, ?, ?, ?, ?, ?)", (attempt, trainee, agency.id, json.dumps(seats), *verdict)
    )
    missed = {duty.rule: False for duty in grade.met if duty.weight.scored} | {fault.rule: True for fault in faults}
    tallied: set[str] = set()
    for rule_id, rule in sorted(agency.rules.items(), key=lambda pair: not missed.get(pair[0])):
        if rule_id in missed:
            db.execute(
                "INSERT INTO clauses (agency, rule, clause, says) VALUES (?, ?, ?, ?) "
                "ON CONFLICT (agency, rule) DO UPDATE SET clause = excluded.clause, says = excluded.says",
                (agency.id, rule_id, rule.clause, rule.says),
            )
            db.execute(
                "INSERT INTO results SELECT ?, ?, id, ?, ? FROM clauses WHERE agency = ? AND rule = ?",
                (attempt, trainee, missed[rule_id], rule.clause not in tallied, agency.id, rule_id),
            )
            tallied.add(rule.clause)
