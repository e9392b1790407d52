"""The grader's worksheet. Every check writes its findings, and the duties that were met, on it."""

from collections.abc import Hashable
from typing import Any

from game.content.rules import Rule, Weight
from game.content.terms import STAGING, clock
from game.scoring.findings import Duty, Fault, Finding, Grade, Source, Topic
from game.simulation import good_practice, objectives
from game.simulation.record import Call, latest
from game.simulation.sog import Sog

_SOURCES = {good_practice.CLAUSE: Source.GOOD_PRACTICE, objectives.CLAUSE: Source.DRILL}
_GRAVITY = list(reversed(Weight))


class Sheet:
    def __init__(self, sog: Sog) -> None:
        self.sog, self.record, self.measures = sog, sog.record, sog.measures
        self._findings: dict[Hashable, Finding] = {}
        self._met: dict[Hashable, Duty] = {}

    def overdue(self, deadline: float) -> bool:
        """A duty whose time hasn't run out isn't missed."""
        return deadline < self.record.now

    def allowed(self, rule: Rule, usual: float | None = None) -> float:
        """The seconds that there are for a duty."""
        return rule.within or (self.measures.promptly if usual is None else usual)

    def limit(self, rule: Rule, measure: str = "promptly") -> str:
        """The note that goes with a finding that rests on a deadline of the game's own."""
        if rule.within or self.measures.is_own(measure):
            return ""
        return f"The guideline sets no time limit. The game allows {spoken(getattr(self.measures, measure))}."

    def fault(
        self, kind: Fault, rule: Rule, unit: str, at: float, what: str, instead: str, each: Hashable = None, **more: Any
    ) -> None:
        """One finding of a kind for a unit, or one for `each` separate occasion. `more` is Finding's other fields."""
        if rule.weight is Weight.NONE:
            return
        severity = more.pop("severity", usual_weight(rule)) if rule.weight.scored else Weight.ADVICE
        rig = self.record.rigs.get(unit)
        known = {"retry_at": at - 1, "cell": rig.cell_at(at) if rig else None, **more, "severity": severity}
        known["retry_at"] = max(known["retry_at"], 0)
        texts = {"what": what, "instead": instead, "why": known.pop("why", rule.why or rule.says), "says": rule.says}
        self._keep((unit, kind, each), Finding(at, unit, kind, **texts, **self._citing(rule, unit, at), **known))

    def bad_call(self, kind: Fault, rule: Rule, unit: str, call: Call, what: str, instead: str, **more: Any) -> None:
        self.fault(kind, rule, unit, call.at, what, instead, said=call.text, **{"retry_at": call.at - 0.5, **more})

    def met(self, rule: Rule, unit: str, at: float, topic: Topic, what: str, counts: bool = True) -> None:
        if rule.weight is not Weight.NONE:
            duty = Duty(at, unit, topic, rule.weight, what=what, counts=counts, **self._citing(rule, unit, at))
            self._met.setdefault((unit, rule.says, what), duty)

    def add(self, other: "Sheet") -> None:
        for key, finding in other._findings.items():
            self._keep(key, finding)
        self._met = other._met | self._met

    def has(self, unit: str, kind: Fault) -> bool:
        return (unit, kind, None) in self._findings

    def grade(self) -> Grade:
        findings = sorted(self._findings.values(), key=lambda finding: finding.at)
        return Grade(tuple(findings), tuple(sorted(self._met.values(), key=lambda duty: duty.at)))

    def _citing(self, rule: Rule, unit: str, at: float) -> dict[str, Any]:
        tenure = latest(self.record.tenures, at) if unit == STAGING and unit not in self.record.seats else None
        return {
            "seat": tenure.rig.name if tenure else unit,
            "clause": rule.clause,
            "rule": self.sog.id_of(rule),
            "source": _SOURCES.get(rule.clause, Source.GUIDELINE),
            "reading": rule.reading,
        }

    def _keep(self, key: Hashable, finding: Finding) -> None:
        kept = self._findings.get(key)
        if kept is None or _GRAVITY.index(finding.severity) > _GRAVITY.index(kept.severity):
            self._findings[key] = finding


def spoken(seconds: float) -> str:
    """A length of time in a sentence."""
    if seconds < 120:
        return f"{seconds:.0f} seconds"
    return f"{seconds / 60:.0f} minutes" if seconds % 60 == 0 else clock(seconds)


def usual_weight(rule: Rule) -> Weight:
    """Only a few mistakes fail a run outright. A lesser slip under the same clause doesn't."""
    return Weight.MAJOR if rule.weight is Weight.CRITICAL else rule.weight


def grave(rule: Rule) -> Weight:
    """Driving in or moving up unassigned is critical, where the clause that forbids it is a firm one."""
    return Weight.CRITICAL if rule.weight is Weight.MAJOR else rule.weight
