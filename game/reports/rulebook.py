"""An agency's rules as a reader wants them: by topic or by clause, with the terms of each in plain words."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from game.content.agencies import Agency
from game.content.rules import Rule, Weight
from game.reports.rule_topics import Topic, subject_of, topic_of
from game.reports.rule_words import duration, terms_of, when_of, who_of

SCORED, ADVICE, NOTHING = "scored", "advice", "nothing to act on"
WEIGHTS = {
    Weight.CRITICAL: "Breaking it fails the run.",
    Weight.MAJOR: "The guideline says shall, will or must.",
    Weight.MINOR: "The guideline says should, or lists it as a duty.",
    Weight.ADVICE: "Shown in the debrief, and costs nothing.",
    Weight.NONE: "A purpose or a reference, with nothing to act on.",
}
_MEASURES = {
    "scene_feet": "On scene: the incident block, and this near the building",
    "aerial_feet": "An aerial's reach",
    "hydrant_feet": "At a hydrant: this near it",
    "report": "Time for a report or a check-in",
    "promptly": "Time for any other duty",
    "manager_duty": "Time for Staging's log entry, police call and first status report",
    "status_every": "Time between Staging's status reports",
    "forgotten_after": "A staged unit may think itself forgotten after",
    "remind_within": "Time to act, once it is plainly forgotten",
    "together": "Two units arrive together if they are within",
}


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    rule: Rule
    topic: Topic
    subject: str
    who: str  # These three are empty where the rule has none.
    when: str
    terms: str

    @property
    def applies(self) -> str:
        return ", ".join(filter(None, (self.who, self.when)))

    def matches(self, search: str) -> bool:
        """Whether every word is somewhere in it."""
        rule = self.rule
        parts = (self.topic, self.subject, self.applies, self.terms, rule.clause, rule.weight, rule.says, rule.why)
        text = " ".join((*parts, rule.reading)).casefold()
        return all(word in text for word in search.casefold().replace("§", "").split())

    def to_data(self) -> dict[str, Any]:
        own = {key: str(getattr(self.rule, key)) for key in ("clause", "weight", "check", "says", "why", "reading")}
        return {"id": self.id, "topic": self.topic.value, **own, "applies": self.applies, "terms": self.terms}


@dataclass(frozen=True, slots=True)
class Measure:
    name: str
    value: str
    own: bool  # The agency's file sets it, in place of the game's figure.


def entries(agency: Agency) -> list[Entry]:
    return [
        Entry(
            rule_id,
            rule,
            topic_of(rule.check),
            subject_of(rule.check),
            who_of(rule.who, agency),
            when_of(rule.when),
            terms_of(rule, agency),
        )
        for rule_id, rule in agency.rules.items()
    ]


def by_topic(found: Iterable[Entry]) -> dict[str, list[Entry]]:
    ordered = sorted(found, key=lambda entry: _clause_order(entry.rule.clause))
    groups = {topic.value: [entry for entry in ordered if entry.topic is topic] for topic in Topic}
    return {topic: group for topic, group in groups.items() if group}


def by_clause(found: Iterable[Entry]) -> dict[str, list[Entry]]:
    groups: dict[str, list[Entry]] = {}
    for entry in sorted(found, key=lambda entry: _clause_order(entry.rule.clause)):
        groups.setdefault(entry.rule.clause, []).append(entry)
    return groups


def clause_standing(agency: Agency) -> dict[str, str]:
    """Each clause as SCORED, ADVICE or NOTHING, by the weightiest of its rules."""
    weights = {clause: {entry.rule.weight for entry in group} for clause, group in by_clause(entries(agency)).items()}
    return {
        clause: SCORED if any(weight.scored for weight in own) else ADVICE if Weight.ADVICE in own else NOTHING
        for clause, own in weights.items()
    }


def clause_counts(agency: Agency) -> dict[str, int]:
    counts = Counter(clause_standing(agency).values())
    return {standing: counts[standing] for standing in (SCORED, ADVICE, NOTHING)}


def tally(agency: Agency) -> str:
    counts = clause_counts(agency)
    parts = f"{counts[SCORED]} scored, {counts[ADVICE]} advice, {counts[NOTHING]} with nothing to act on"
    return f"{len(agency.rules)} rules in {sum(counts.values())} clauses: {parts}"


def measures(agency: Agency) -> list[Measure]:
    return [
        Measure(name, f"{value} feet" if key.endswith("_feet") else duration(value), agency.measures.is_own(key))
        for key, name in _MEASURES.items()
        for value in [getattr(agency.measures, key)]
    ]


def title(agency: Agency) -> str:
    return ", ".join(filter(None, (agency.full_name or agency.name, agency.document)))


def cited(clause: str) -> str:
    return f"§{clause}" if clause[:1].isdigit() else clause


def _clause_order(clause: str) -> list[tuple[int, int, str]]:
    """4.9 comes before 4.10, and numbered clauses before named ones."""
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.findall(r"\d+|[^\W\d]+", clause)]
