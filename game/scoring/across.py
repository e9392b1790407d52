"""The same run held against other guidelines, and why the scores differ."""

from collections.abc import Iterable
from dataclasses import dataclass

from game.content.agencies import Agency
from game.content.runs import Run
from game.scoring.findings import Finding, Grade
from game.scoring.grading import grade


@dataclass(frozen=True, slots=True)
class Verdict:
    agency: Agency
    grade: Grade | None  # None where the drill doesn't suit the agency.
    own: bool = False  # The run was played under it.
    added: tuple[Finding, ...] = ()  # Faults under this guideline only.
    dropped: tuple[Finding, ...] = ()  # The run's own faults that aren't faults here.
    reweighed: tuple[Finding, ...] = ()  # Faults under both, with the other weight that they have here.
    same_score: bool = True

    @property
    def summary(self) -> str:
        if self.own:
            return "This debrief"
        if self.grade is None:
            return "This drill wasn't written for this guideline"
        parts = [
            f"{opening}: {_headings(findings)}"
            for opening, findings in (
                ("A fault here", self.added),
                ("No fault here", self.dropped),
                ("Weighed differently", self.reweighed),
            )
            if findings
        ]
        if parts:
            return ". ".join(parts)
        if not self.grade.faults:
            return "Right here too"
        return "The same findings" if self.same_score else "The same findings, set against other duties"


def in_order(run: Run, agencies: Iterable[Agency]) -> list[Agency]:
    """The run's own first, as it was when played. If its file has since been edited, that is listed as well."""
    return [run.agency, *(each for each in agencies if (each.id, each.rules) != (run.agency.id, run.agency.rules))]


def under(run: Run, own: Grade, agency: Agency) -> Verdict:
    """`own` is the run's grade under the guideline that it was played by."""
    if agency is run.agency:
        return Verdict(agency, own, own=True)
    if not agency.suits(run.drill.agencies):
        return Verdict(agency, None)
    # One agency's name for its staging channel would be a stray frequency to another.
    actions = tuple(
        each.model_copy(update={"channel": run.agency.channel_called(each.channel)}) for each in run.actions
    )
    other = grade(run.model_copy(update={"agency": agency, "actions": actions}))
    unmatched, added, reweighed = list(own.faults), [], []
    for finding in other.faults:
        alike = (each for each in unmatched if (each.unit, each.kind) == (finding.unit, finding.kind))
        if twin := min(alike, key=lambda each: abs(each.at - finding.at), default=None):
            unmatched.remove(twin)
            if twin.severity is not finding.severity:
                reweighed.append(finding)
        else:
            added.append(finding)
    return Verdict(agency, other, False, tuple(added), tuple(unmatched), tuple(reweighed), other.score == own.score)


def _headings(findings: Iterable[Finding]) -> str:
    headings = [text[0].lower() + text[1:] for text in dict.fromkeys(finding.kind.heading for finding in findings)]
    return "; ".join(headings[:2]) + (f"; and {len(headings) - 2} more" if len(headings) > 2 else "")
