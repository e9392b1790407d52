"""How a class stands against one guideline: trainees against clauses, the most missed, and each trainee's trend."""

import sqlite3
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from statistics import fmean
from typing import NamedTuple

from game.content.agencies import Agency
from game.content.terms import counted
from game.records.names import ALONE, in_order
from game.records.store import Store

_MOST_QUOTED = 3  # Of one clause's rules.
RECENT = 5  # How many attempts stand for "lately".


class Tally(NamedTuple):
    """Each attempt in which a clause comes up is one chance."""

    missed: int = 0
    chances: int = 0

    @property
    def share_missed(self) -> float:
        return self.missed / self.chances if self.chances else 0

    @property
    def percent_met(self) -> int:
        """100 only with no miss, and 0 only with nothing else."""
        percent = round(100 * (1 - self.share_missed))
        return min(max(percent, 1), 99) if 0 < self.missed < self.chances else percent

    def plus(self, missed: int, chances: int) -> "Tally":
        return Tally(self.missed + missed, self.chances + chances)


@dataclass(frozen=True, slots=True)
class ClauseStanding:
    clause: str
    says: str  # The words of its rules that have come up, the most missed first.
    rules: tuple[str, ...]  # The most missed first.
    tally: Tally
    trainees_missing: int


@dataclass(frozen=True, slots=True)
class TraineeStanding:
    name: str  # Empty for the person drilling alone.
    scores: tuple[int, ...]  # The oldest first.
    passes: int
    tallies: dict[str, Tally]  # By clause. One that never came up is absent.

    @property
    def label(self) -> str:
        return self.name or ALONE

    @property
    def average(self) -> int | None:
        return round(fmean(self.scores)) if self.scores else None

    @property
    def trend(self) -> int | None:
        return trend_of(self.scores)


@dataclass(frozen=True, slots=True)
class Standings:
    agency: str
    clauses: tuple[ClauseStanding, ...]  # Those that have come up, in the order of their numbers.
    trainees: tuple[TraineeStanding, ...]  # The whole roster, by name.

    @property
    def members(self) -> list[TraineeStanding]:
        """Those who count toward the class's figures."""
        return _members(self.trainees)

    @property
    def attempts(self) -> int:
        return sum(len(trainee.scores) for trainee in self.members)

    def most_missed(self, count: int = 5) -> list[ClauseStanding]:
        missed = [clause for clause in self.clauses if clause.tally.missed]
        return sorted(missed, key=lambda clause: (-clause.tally.missed, clause.tally.chances))[:count]


def trend_of(scores: Sequence[int]) -> int | None:
    """The points gained from the first few attempts to the latest few."""
    few = min(RECENT, len(scores) // 2)
    return round(fmean(scores[-few:]) - fmean(scores[:few])) if few else None


def agencies_played(store: Store) -> dict[str, str]:
    """The name of each agency that has attempts, by its id, the latest played first."""
    query = "SELECT agency, agency_name, max(played) FROM attempts WHERE reached IS NULL GROUP BY 1 ORDER BY 3 DESC"
    return {agency: name for agency, name, _ in store.database.read(lambda db: db.execute(query).fetchall())}


def agency_of(store: Store, agency: str) -> Agency:
    """An agency that has attempts, as the latest of them kept it. Its file may be on another PC."""
    return store.run_of(store.attempts(agency=agency, latest=1)[0].id).agency


def standings(store: Store, agency: str, since: datetime | None = None) -> Standings:
    """`agency` is an id."""
    return store.database.read(lambda db: _standings(db, agency, since.timestamp() if since else 0))


def _standings(db: sqlite3.Connection, agency: str, since: float) -> Standings:
    scores: dict[int, list[int]] = defaultdict(list)
    passes: dict[int, int] = defaultdict(int)
    for trainee, score, passed in db.execute(
        "SELECT trainee, score, passed FROM scores JOIN attempts ON id = attempt "
        "WHERE scores.agency = ? AND played >= ? ORDER BY played, id",
        (agency, since),
    ):
        scores[trainee].append(score)
        passes[trainee] += passed

    lately = "AND +attempt IN (SELECT id FROM attempts WHERE played >= :since)" if since else ""
    tallies: dict[int, dict[str, Tally]] = defaultdict(dict)
    rules: dict[str, list[tuple[int, bool, str, str]]] = defaultdict(list)
    known = db.execute("SELECT id, rule, clause, says FROM clauses WHERE agency = ?", (agency,)).fetchall()
    for key, rule, clause, says in known:
        rows = db.execute(
            "SELECT trainee, sum(missed), count(*) FROM results "
            f"WHERE clause = :key AND tallied = 1 {lately} GROUP BY trainee",
            {"key": key, "since": since},
        ).fetchall()
        for trainee, missed, chances in rows:
            tallies[trainee][clause] = tallies[trainee].get(clause, Tally()).plus(missed, chances)
        rules[clause].append((-sum(row[1] for row in rows), not rows, rule, says))

    trainees = [
        TraineeStanding(name, tuple(scores[trainee]), passes[trainee], tallies[trainee])
        for trainee, name in db.execute("SELECT id, name FROM trainees")
        if name or scores[trainee]
    ]
    clauses = (_clause(clause, sorted(rules[clause]), _members(trainees)) for clause in sorted(rules, key=in_order))
    return Standings(
        agency,
        tuple(each for each in clauses if each.tally.chances),
        tuple(sorted(trainees, key=lambda each: in_order(each.name))),
    )


def _members(trainees: Sequence[TraineeStanding]) -> list[TraineeStanding]:
    """Once there is a roster, whoever drills with no name is the instructor."""
    return [each for each in trainees if each.name] or list(trainees)


def _clause(clause: str, rules: list[tuple[int, bool, str, str]], members: list[TraineeStanding]) -> ClauseStanding:
    column = [each.tallies[clause] for each in members if clause in each.tallies]
    total = Tally(sum(each.missed for each in column), sum(each.chances for each in column))
    missing = sum(each.missed > 0 for each in column)
    says = [each[-1] for each in rules[:_MOST_QUOTED]]
    if len(rules) > len(says):
        says.append(f"And {counted(len(rules) - len(says), 'more rule')}.")
    return ClauseStanding(
        clause, " ".join(says), tuple(rule for _, unused, rule, _ in rules if not unused), total, missing
    )
