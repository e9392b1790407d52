"""Turning a topic's answers into the fewest changes to a file's `rules`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from game.authoring.guideline.questions import Answers, RuleData, Topic
from game.content.agencies import UNNUMBERED, WORDING, Agency, Words, swapped
from game.content.rules import Rule

OFF = "off"
Changes = dict[str, Any]  # A file's `rules`: by id, a whole rule, some keys of an inherited one, or OFF.


@dataclass(frozen=True, slots=True)
class Rewriter:
    topic: Topic
    changes: Changes
    agency: Agency  # As those changes leave it.
    inherited: Mapping[str, Rule]

    def as_inherited(self) -> Changes:
        """The topic as the parent has it. The department's clause numbers and wording for those rules stay."""
        kept = self._other_changes()
        for rule_id, change in self.changes.items():
            if rule_id in self.inherited and rule_id not in kept and _only_wording(change):
                kept[rule_id] = change
        return kept

    def unclaimed(self) -> Changes:
        """With nothing of the department's own on the topic."""
        return self._other_changes()

    def answering(self, answers: Answers) -> Changes:
        inherited = {key: found for key, found in self.inherited.items() if self.topic.decides(found)}
        result = self._other_changes() | dict.fromkeys(inherited, OFF)
        written: list[tuple[str, RuleData]] = []
        for rule_id, data in reversed(stock_rules(self.topic, answers, self.agency.words)):
            wanted = _rule(data)
            same = next((key for key, found in inherited.items() if _alike(found, wanted)), None)
            # New rules are tried before inherited ones, so one of them could hide the rule that is being kept.
            if same and not any(_rule(later).overrules(wanted) for _, later in written):
                del result[same]
                result |= {same: self.changes[same]} if _only_wording(self.changes.get(same)) else {}
            else:
                written.insert(0, (self._free(rule_id, result), data))
        for rule_id, data in written:
            result = self._inserted(result, rule_id, self._with_own_wording(rule_id, data, len(written) == 1))
        return result

    def _decided(self, rule_id: str) -> bool:
        found = self.agency.rules.get(rule_id) or self.inherited.get(rule_id)
        return found is not None and self.topic.decides(found)

    def _other_changes(self) -> Changes:
        return {rule_id: change for rule_id, change in self.changes.items() if not self._decided(rule_id)}

    def _free(self, rule_id: str, taken: Changes) -> str:
        while rule_id in self.inherited or rule_id in taken:
            rule_id = f"our-{rule_id}"
        return rule_id

    def _with_own_wording(self, rule_id: str, data: RuleData, alone: bool) -> RuleData:
        """What the department typed for the rule that this one replaces is carried over."""
        wanted, before = _rule(data), self.agency.rules
        replaced = [key for key in self.changes if key in before and self._decided(key)]
        fits = [key for key in replaced if key == rule_id] or [
            key
            for key in replaced
            if before[key].check is wanted.check and (alone or before[key].who.kinds == wanted.who.kinds != ())
        ]
        typed = self.changes[fits[0]] if fits and _is_table(self.changes[fits[0]]) else {}
        stock = [old for _, old in stock_rules(self.topic, self.topic.read(self.agency), self.agency.words)]
        own = {
            key: typed[key]
            for key in (*WORDING, "within")
            if key in typed and not any(old.get(key) == typed[key] for old in stock)
        }
        if data["weight"] == "advice" or own.get("weight") == "none":
            own.pop("weight", None)
        return {"check": data["check"], "clause": UNNUMBERED} | data | own

    def _inserted(self, changes: Changes, rule_id: str, data: RuleData) -> Changes:
        """After the file's finer rules, and before any that would hide it."""
        entries, wanted, known = list(changes.items()), _rule(data), self.agency.rules
        hides = (
            index
            for index, (key, _) in enumerate(entries)
            if key in known and not self._decided(key) and key not in self.inherited and known[key].overrules(wanted)
        )
        entries.insert(next(hides, len(entries)), (rule_id, data))
        return dict(entries)


def stock_rules(topic: Topic, answers: Answers, words: Words) -> list[tuple[str, RuleData]]:
    """The rules that these answers make, in the department's words."""
    swaps = Words().swaps_for(words)
    return [
        (rule_id, data | {key: swapped(data[key], swaps) for key in ("says", "why")})
        for rule_id, data in topic.write(answers)
    ]


def restated(changes: Changes, topics: Iterable[Topic], answers: Answers, before: Words, after: Words) -> Changes:
    """Wording that the answers made follows a change of words. What the department typed is left alone."""
    texts = {
        old[key]: new[key]
        for topic in topics
        for words in (before, Words())
        for (_, old), (_, new) in zip(
            stock_rules(topic, answers, words), stock_rules(topic, answers, after), strict=True
        )
        for key in ("says", "why")
    }
    return {
        rule_id: change | {key: texts[change[key]] for key in ("says", "why") if change.get(key) in texts}
        if _is_table(change)
        else change
        for rule_id, change in changes.items()
    }


def _rule(data: RuleData) -> Rule:
    return Rule.model_validate({"clause": UNNUMBERED} | data)


def _alike(one: Rule, other: Rule) -> bool:
    terms = set(Rule.model_fields) - {*WORDING, "within"}
    same_duty = one.weight.scored == other.weight.scored
    return same_duty and all(_unordered(getattr(one, key)) == _unordered(getattr(other, key)) for key in terms)


def _unordered(value: Any) -> Any:
    return set(value) if isinstance(value, tuple) else value


def _is_table(change: Any) -> bool:
    return isinstance(change, dict)


def _only_wording(change: Any) -> bool:
    return _is_table(change) and change.keys() <= {*WORDING, "within"}
