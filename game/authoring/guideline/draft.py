"""A guideline being entered: the data of its file, and the agency that this makes."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from game.authoring.guideline.file_text import file_text
from game.authoring.guideline.pages import answers_of, shown_as_answers, topics
from game.authoring.guideline.questions import Answers, Sort, Topic
from game.authoring.guideline.rewriting import OFF, Changes, Rewriter, restated
from game.authoring.own_files import free_path, set_aside
from game.content.agencies import UNNUMBERED, Agency
from game.content.extending import ALL, NONE, SCORE_INHERITED, affirmed_in
from game.content.library import Library
from game.content.problems import BadInputError
from game.content.rules import Check, Rule, When, Who
from game.content.schema import FORMAT, plain_word
from game.content.terms import Kind, clock
from game.content.text_files import read_text, write_file
from game.content.yaml_files import Document, read_yaml

UNNAMED = "My Department"
_STAGING_CHANNEL = "the staging channel"


@dataclass(frozen=True)
class Guideline:
    """Each change returns a new one, or raises BadInputError. Keys and rules that no question touches are kept."""

    library: Library
    data: dict[str, Any]
    path: Path | None = None  # None until it is first saved.

    @classmethod
    def new(cls, library: Library, parent: str) -> "Guideline":
        return cls(library, {"format": FORMAT, "name": UNNAMED, "extends": parent}).scoring_all(False)

    @classmethod
    def opened(cls, library: Library, path: Path) -> "Guideline":
        data = {key: value for key, value in read_yaml(path).data.items() if value is not None}
        return cls(library, {}, path)._with(**data)

    @cached_property
    def agency(self) -> Agency:
        return self._loaded(self.data)

    @cached_property
    def parent(self) -> Agency | None:
        if "extends" not in self.data:
            return None
        ref = self.data["extends"]
        if isinstance(ref, dict):
            return self._loaded(ref)
        beside = self.path and plain_word(ref) not in self.library.files("agencies")
        return self.library.agency(str(self.path.parent / ref) if self.path and beside else ref)

    @cached_property
    def answers(self) -> Answers:
        return answers_of(self.agency)

    @cached_property
    def parent_answers(self) -> Answers:
        return answers_of(self.parent) if self.parent else {}

    @property
    def changes(self) -> Changes:
        rules = self.data.get("rules", {})
        return {plain_word(rule_id): change for rule_id, change in rules.items() if change is not None}

    @property
    def inherited(self) -> dict[str, Rule]:
        return self.parent.rules if self.parent else {}

    @property
    def scores_all(self) -> bool:
        """Whether every inherited rule keeps its weight, and not just those that the department has affirmed."""
        return self._affirmed >= self.inherited.keys()

    def scoring_all(self, every: bool) -> "Guideline":
        if every or not self.parent:
            return self._with(**{SCORE_INHERITED: ALL if self.parent else None})
        return self._with(**self._affirming(set(shown_as_answers(self.parent))))

    @property
    def _affirmed(self) -> set[str]:
        return set(affirmed_in(self.data, self.parent)[0]) if self.parent else set()

    def _affirming(self, rule_ids: set[str]) -> dict[str, Any]:
        return {SCORE_INHERITED: [key for key in self.inherited if key in rule_ids] or NONE}

    def titled(self, key: str, text: str) -> "Guideline":
        """Set `name`, `full_name` or `document`."""
        return self._with(**{key: text.strip() or (UNNAMED if key == "name" else "")})

    def starting_from(self, parent: str) -> "Guideline":
        """The answers become the new parent's. Names, words, and rules that no question decides are kept."""
        rules = self.agency.rules
        own = (key for key in self.changes if key in rules and key not in self.inherited)
        kept = {key: self.changes[key] for key in own if not any(topic.decides(rules[key]) for topic in topics())}
        keys = {"extends": parent, "rules": kept, "measures": self._measures_but("forgotten_after")}
        return self._with(**keys, **{SCORE_INHERITED: ALL}).scoring_all(self.scores_all)

    def answered(self, question_id: str, answer: Any) -> "Guideline":
        topic = next(topic for topic in topics() if any(each.id == question_id for each in topic.questions))
        answers = self._settled(topic, question_id, answer)
        rewriter = Rewriter(topic, self.changes, self.agency, self.inherited)
        asked = [each for each in topic.questions if each.asked_if(answers)]
        as_parent = all(answers[each.id] == self.parent_answers.get(each.id) for each in asked)
        measures = self.data.get("measures", {})
        if waits := [answers[each.id] for each in asked if each.sort is Sort.WAIT]:
            measures = measures | {topic.measure: clock(waits[0])}
        elif any(each.sort is Sort.WAIT and each.asked_if(self.answers) for each in topic.questions):
            measures = self._measures_but(topic.measure)
        changed = self
        if question_id == Check.STAGING_CHANNEL and answer and not self.agency.words.staging_channel:
            changed = self.worded("staging_channel", _STAGING_CHANNEL)
        rules = rewriter.as_inherited() if as_parent else rewriter.answering(answers)
        if self.scores_all:
            return changed._with(rules=rules, measures=measures)
        decided = {key for key, found in self.inherited.items() if topic.decides(found) and found.weight.scored}
        if topic.is_duty and not answer:
            return changed._with(rules=rewriter.unclaimed(), **self._affirming(self._affirmed - decided))
        return changed._with(rules=rules, measures=measures, **self._affirming(self._affirmed | decided))

    def worded(self, key: str, text: str) -> "Guideline":
        """Set one of `words`. Blank goes back to the parent's word, or for a channel to no name."""
        words = {own: word for own, word in self.data.get("words", {}).items() if own != key}
        usual = getattr(self.parent.words, key) if self.parent else None
        text = text.strip() or ("none" if key.endswith("_channel") and usual else "")
        changed = self._with(words=words | ({key: text} if text and text != usual else {}))
        return changed._with(
            rules=restated(self.changes, topics(), self.answers, self.agency.words, changed.agency.words)
        )

    def kind_called(self, kind: Kind, text: str) -> "Guideline":
        kinds = {own.value: word for own, word in self.agency.words.kinds.items() if own is not kind}
        kinds |= {kind.value: text.strip()} if text.strip() else {}
        words = {key: word for key, word in self.data.get("words", {}).items() if key != "kinds"}
        usual = self.parent.words.kinds if self.parent else {}
        return self._with(words=words | ({"kinds": kinds} if kinds != usual else {}))

    def own_wording(self, rule_id: str, key: str) -> str:
        """The `clause`, `says` or `why` that this file gives a rule, if any."""
        change = self.changes.get(rule_id)
        text = str(change.get(key) or "") if isinstance(change, dict) else ""
        return "" if text == UNNUMBERED else text

    def reworded(self, rule_id: str, key: str, text: str) -> "Guideline":
        """Set a rule's `clause`, `weight`, `says` or `why`. Blank goes back to what it inherits."""
        change, text = dict(self.changes.get(rule_id, {})), text.strip()
        usual = self.inherited.get(rule_id)
        unclaimed = key == "weight" and rule_id not in self._affirmed  # So even its usual weight has to be written.
        if usual and (not text or (key != "clause" and text == getattr(usual, key) and not unclaimed)):
            change.pop(key, None)
        elif text or key == "clause":
            change[key] = text or UNNUMBERED
        found = self.agency.rules[rule_id]
        if key == "weight" and not found.why and found.check is not Check.NOTE:
            change["why"] = found.says  # A scored rule has to give a reason.
        return self._with(rules={own: each for own, each in (self.changes | {rule_id: change}).items() if each})

    def can_turn_off(self, rule_id: str) -> bool:
        """Every unit has to have somewhere to go."""
        found = self.agency.rules[rule_id]
        return not (found.check is Check.POSTURE and found.who == Who() and found.when == When())

    def turned_off(self, rule_id: str) -> "Guideline":
        others = {key: change for key, change in self.changes.items() if key != rule_id}
        return self._with(rules=others | ({rule_id: OFF} if rule_id in self.inherited else {}))

    @property
    def rules_off(self) -> dict[str, Rule]:
        """The inherited rules that could be turned on again: those that no rule in force takes the place of."""
        off = {
            key: found for key, found in self.inherited.items() if key in self.changes and key not in self.agency.rules
        }
        return {key: found for key, found in off.items() if not self._replaced(found)}

    def _replaced(self, found: Rule) -> bool:
        own = [rule for key, rule in self.agency.rules.items() if key not in self.inherited]
        return any(topic.decides(found) and any(map(topic.decides, own)) for topic in topics())

    def turned_on(self, rule_id: str) -> "Guideline":
        return self._with(rules={key: change for key, change in self.changes.items() if key != rule_id})

    def with_note(self, says: str) -> tuple["Guideline", str]:
        """Add a rule that is shown and not scored. Returns its id too."""
        taken = {*self.changes, *self.inherited}
        rule_id = next(key for number in range(1, len(taken) + 2) if (key := f"note-{number}") not in taken)
        note = {"clause": UNNUMBERED, "weight": "advice", "says": says}
        return self._with(rules=self.changes | {rule_id: note}), rule_id

    def text(self) -> str:
        return file_text(self.data, self.agency, self.inherited)

    def saved(self) -> "Guideline":
        """Written to the home folder. A file that was edited by hand is backed up, as its comments will be lost."""
        path = self.path or free_path(self.library, "agencies", self.agency.name)
        if path.exists() and not _as_written_here(self.library, path):
            set_aside(self.library.home, path)
        write_file(path, self.text())
        return Guideline(self.library, self.data, path)

    @property
    def _file(self) -> str | None:
        return str(self.path) if self.path else None

    def _loaded(self, data: dict[str, Any]) -> Agency:
        return self.library.agency_from(Document(data, self._file))

    def _with(self, **keys: Any) -> "Guideline":
        data = {key: value for key, value in (self.data | keys).items() if value or key == "format"}
        changed = Guideline(self.library, data, self.path)
        _ = changed.agency  # Refused now, while the last good one is still at hand.
        return changed

    def _measures_but(self, key: str) -> dict[str, Any]:
        return {own: figure for own, figure in self.data.get("measures", {}).items() if own != key}

    def _settled(self, topic: Topic, question_id: str, answer: Any) -> Answers:
        """A question that this answer brings up starts from the parent's answer, if it wasn't being asked."""
        hidden = [each.id for each in topic.questions if not each.asked_if(self.answers)]
        usual = {key: self.parent_answers[key] for key in hidden if key in self.parent_answers}
        return {**self.answers, **usual, question_id: answer}


def _as_written_here(library: Library, path: Path) -> bool:
    with suppress(BadInputError):
        return read_text(path) == Guideline.opened(library, path).text()
    return False
