"""What a question is. Answers are never stored: they are read from an agency's rules, and written back as rules."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from game.content.agencies import Agency
from game.content.rules import Check, Rule

Answers = Mapping[str, Any]  # By question id.
RuleData = dict[str, Any]  # A rule as a file holds it.
Written = Iterable[tuple[str, RuleData]]


class Sort(Enum):
    ONE = auto()  # One of the options' keys.
    SEVERAL = auto()  # A frozenset of them.
    YES_NO = auto()
    DISTANCE = auto()  # A Span.
    WAIT = auto()  # Seconds.


@dataclass(frozen=True, slots=True)
class Question:
    id: str
    prompt: str
    sort: Sort
    options: Mapping[str, str] = field(default_factory=dict)
    help: str = ""
    asked_if: Callable[[Answers], bool] = lambda _: True

    def in_words(self, answer: Any) -> str:
        match self.sort:
            case Sort.ONE:
                return self.options[answer]
            case Sort.SEVERAL:
                return ", ".join(label for key, label in self.options.items() if key in answer) or "Nothing"
            case Sort.YES_NO:
                return "Yes" if answer else "No"
            case Sort.WAIT:
                return f"{answer / 60:g} minute{'s' if answer != 60 else ''}"
            case Sort.DISTANCE:
                return str(answer).capitalize() or self.options[answer.how]


@dataclass(frozen=True, slots=True)
class Topic:
    """Questions whose answers, taken together, decide some of a guideline's rules."""

    questions: tuple[Question, ...]
    checks: tuple[Check, ...]  # Those of the rules that it decides.
    read: Callable[[Agency], Answers]
    decides: Callable[[Rule], bool]  # Any other rule is left as it is, so what was written by hand is kept.
    write: Callable[[Answers], Written]  # In the order in which they are to be tried.
    measure: str = ""  # The key under `measures` that its WAIT question sets.
    is_duty: bool = False  # One box to check, which the department has to check for itself.


@dataclass(frozen=True, slots=True)
class Page:
    title: str
    lead: str
    drill: str  # The id of one that puts these answers to the test.
    topics: tuple[Topic, ...]

    @property
    def checks(self) -> set[Check]:
        return {check for topic in self.topics for check in topic.checks}

    @property
    def questions(self) -> list[Question]:
        return [question for topic in self.topics for question in topic.questions]


def rule(check: str, says: str, why: str, weight: str = "major", **terms: Any) -> RuleData:
    return {"check": check, "weight": weight, **terms, "says": says, "why": why}
