"""Two guidelines side by side: the same questions put to each, and where the answers differ."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from game.content.agencies import Agency, Words
from game.content.rules import Check, Rule, Weight
from game.content.terms import capitalized
from game.reports.rule_topics import Topic, subject_of, topic_of
from game.reports.rule_words import choice_of, terms_of, when_of, who_of
from game.reports.rulebook import cited, measures
from game.reports.situations import SITUATIONS, Situation

SILENT = "No such rule"
_FORCE = {Weight.CRITICAL: "Required", Weight.MAJOR: "Required", Weight.MINOR: "Expected", Weight.ADVICE: "Optional"}
_ASKED_AS_SITUATIONS = (Check.POSTURE, Check.LEVEL_TWO_POSTURE, Check.NOTE)
_NUMERALS = {"i": "1", "ii": "2", "one": "1", "two": "2"}
_WORDS = {
    "staged": "A waiting unit says it is",
    "level_one": "Waiting nearby is called",
    "level_two": "Using a staging area is called",
    "manager": "The officer who runs the area",
    "dispatch": "Dispatch is called",
    "staging_channel": "The staging channel",
}


class Verdict(StrEnum):
    DIFFERENT = "different"
    DETAIL = "differs in detail"  # The same duty, but on other units, with another weight or with more leeway.
    SAME = "same"


@dataclass(frozen=True, slots=True)
class Answer:
    text: str
    meaning: object  # Equal where two answers ask the same of a crew, whatever their wording.
    detail: object = None  # Where there is more to it than that: the whole of it.
    rules: tuple[Rule, ...] = ()
    weight: Weight | None = None

    @property
    def source(self) -> str:
        """Such as "§4.8, major"."""
        clauses = dict.fromkeys(cited(rule.clause) for rule in self.rules)
        return ", ".join([*clauses, *([self.weight] if self.weight else [])])

    def to_data(self) -> dict[str, Any]:
        clauses = list(dict.fromkeys(rule.clause for rule in self.rules))
        return {"text": self.text, "clauses": clauses, "weight": self.weight}


@dataclass(frozen=True, slots=True)
class Row:
    topic: Topic
    question: str
    a: Answer
    b: Answer

    @property
    def verdict(self) -> Verdict:
        if (self.a.detail or self.a.meaning) == (self.b.detail or self.b.meaning):
            return Verdict.SAME
        return Verdict.DETAIL if self.a.meaning == self.b.meaning else Verdict.DIFFERENT

    def to_data(self) -> dict[str, Any]:
        answers = {"a": self.a.to_data(), "b": self.b.to_data()}
        return {"topic": self.topic, "question": self.question, "verdict": self.verdict, **answers}


def compare(a: Agency, b: Agency) -> list[Row]:
    """Every question that either guideline answers, by topic, with the differences first."""
    rows = [Row(each.topic, each.question, _goes(each, a), _goes(each, b)) for each in SITUATIONS]
    for check in Check:
        one, other = _duty(check, a), _duty(check, b)
        if check not in _ASKED_AS_SITUATIONS and (one.rules or other.rules):
            rows.append(Row(topic_of(check), subject_of(check), one, other))
    rows.extend(_words_and_measures(a, b))
    return sorted(rows, key=lambda row: (list(Topic).index(row.topic), list(Verdict).index(row.verdict)))


def by_topic(rows: Iterable[Row]) -> dict[Topic, list[Row]]:
    groups: dict[Topic, list[Row]] = {}
    for row in rows:
        groups.setdefault(row.topic, []).append(row)
    return groups


def summary(rows: list[Row]) -> str:
    counts = Counter(row.verdict for row in rows)
    if counts[Verdict.SAME] == len(rows):
        return f"They agree on all {len(rows)} points."
    different, detail, same = (counts[verdict] for verdict in Verdict)
    return f"Of {len(rows)} points, they differ on {different}, differ in detail on {detail}, and agree on {same}."


def _goes(situation: Situation, agency: Agency) -> Answer:
    bounds = situation.bounds(agency)
    postures = [bound.posture for bound in bounds]
    text = capitalized(choice_of(postures, level_two=situation.level_two))
    return Answer(text, postures[0], frozenset(postures), tuple(bound.rule for bound in bounds))


def _duty(check: Check, agency: Agency) -> Answer:
    rules = [rule for rule in agency.rules.values() if rule.check is check and rule.weight is not Weight.NONE]
    if not rules:
        return Answer(SILENT, None)
    rules.sort(key=lambda rule: bool(_scope(rule, agency)))  # The general rule reads best before its exceptions.
    scopes: dict[str, list[str]] = {}
    for rule in rules:
        scopes.setdefault(_demand(rule, agency), []).append("" if check is Check.MANAGER else _scope(rule, agency))
    parts = (f"{what} ({'; '.join(dict.fromkeys(each))})" if all(each) else what for what, each in scopes.items())
    plain = agency.model_copy(update={"words": Words()})  # Their own words are compared apart.
    meaning = frozenset(_demand(rule, plain).replace("Expected", "Required", 1) for rule in rules)
    detail = frozenset((_scope(rule, plain), _demand(rule, plain), rule.weight) for rule in rules)
    weight = min((rule.weight for rule in rules), key=list(Weight).index)
    return Answer(". ".join(parts), meaning, detail, tuple(rules), weight)


def _demand(rule: Rule, agency: Agency) -> str:
    terms = terms_of(rule, agency)
    if rule.check is Check.MANAGER:  # Its weight is only for the debrief: the area falls to someone regardless.
        return f"The officer of the first {who_of(rule.who, agency).removeprefix('any ') or 'unit'} there"
    if rule.check is Check.REQUESTER:
        return terms
    return f"{_FORCE[rule.weight]}: {terms}" if terms else _FORCE[rule.weight]


def _scope(rule: Rule, agency: Agency) -> str:
    return ", ".join(filter(None, (who_of(rule.who, agency), when_of(rule.when))))


def _words_and_measures(a: Agency, b: Agency) -> Iterator[Row]:
    for key, question in _WORDS.items():
        one, other = getattr(a.words, key), getattr(b.words, key)
        if one or other:
            yield Row(Topic.WORDS, question, _word(one), _word(other))
    for kind in sorted({*a.words.kinds, *b.words.kinds}):
        yield Row(Topic.WORDS, f"Its word for {kind}", *(_word(each.words.kinds.get(kind, kind)) for each in (a, b)))
    for ours, theirs in zip(measures(a), measures(b), strict=True):
        if ours.own or theirs.own:
            yield Row(Topic.WORDS, ours.name, Answer(ours.value, ours.value), Answer(theirs.value, theirs.value))


def _word(word: str | None) -> Answer:
    if word is None:
        return Answer("None is named", None)
    spoken = [_NUMERALS.get(each, each) for each in word.casefold().split()]
    return Answer(f"“{word}”", spoken)
