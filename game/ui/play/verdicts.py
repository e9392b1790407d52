"""What Practice has told the trainee so far, and when."""

from game.scoring.findings import Duty, Finding, Grade

Moment = tuple[float, int]  # A time, and how many actions had been taken: a stopped clock sees many.


class Verdicts:
    """Each finding and duty is dated by when it first showed, which for a missed deadline is after its own time."""

    def __init__(self) -> None:
        self.shown: list[tuple[Moment, Finding | Duty]] = []
        self._since: dict[object, Moment] = {}

    def update(self, grade: Grade, now: Moment, catching_up: bool = False) -> list[Finding]:
        """Returns the faults that are new. One that has been put right or undone is dropped."""
        known, self._since, self.shown, new = self._since, {}, [], []
        verdicts: list[Finding | Duty] = [*(duty for duty in grade.met if duty.counts), *grade.findings]
        for verdict in verdicts:
            key = verdict.at, verdict.unit, verdict.rule, verdict.kind if isinstance(verdict, Finding) else verdict.what
            self._since[key] = since = min(known.get(key, (verdict.at, now[1]) if catching_up else now), now)
            self.shown.append((since, verdict))
            if key not in known and isinstance(verdict, Finding) and verdict.severity.scored:
                new.append(verdict)
        return new
