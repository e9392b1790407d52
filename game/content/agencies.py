"""An agency: its words, its measures, and the rules of its staging guideline."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated, Any

from pydantic import Field, ValidationError, field_validator

from game.content import limits
from game.content.problems import Flaw
from game.content.rules import BORROWED, Check, Rule, Weight, When, Who
from game.content.schema import FORMAT, Format, Model, Name, OneOrMore, Seconds, Text, UnitKind, plain_word
from game.content.terms import DISPATCH, INCIDENT_CHANNEL, STAGING_CHANNEL

UNNUMBERED = "Department rule"  # The clause of a department's own rule, until it is given a number.
WORDING = ("clause", "weight", "says", "why", "reading")  # A rule's keys that don't change what it checks.
_DISTANCES = {"about", "at_least", "at_most"}
_TITLES = ("level_one", "level_two", "level_three", "dispatch", "manager", "incident_channel", "staging_channel")


class Words(Model):
    staged: Name = "staged"  # As in "Engine 2 staged west".
    level_one: Name = "Level I"
    level_two: Name = "Level II"
    level_three: Name = "Level III"
    dispatch: Name = "Dispatch"
    manager: Name = "Staging Officer"
    incident_channel: Name | None = None
    staging_channel: Name | None = None  # None where the guideline has no such channel: using it is then never wrong.
    kinds: dict[UnitKind, Name] = Field(default_factory=dict)

    @field_validator("incident_channel", "staging_channel", mode="before")
    @classmethod
    def _none_is_no_name(cls, name: object) -> object:
        return None if plain_word(name) in ("none", "off", "no") else name

    @property
    def area(self) -> str:
        """The staging area, as in "available in staging" or "available in base"."""
        return "staging" if re.search("level|stag", self.level_two, re.IGNORECASE) else self.level_two

    def call_sign(self, party: str) -> str:
        """A speaker or a listener, as this agency calls them."""
        return self.dispatch if party == DISPATCH else party

    def swaps_for(self, other: "Words") -> dict[str, str]:
        """The phrases that differ in the other's words, and what takes their place."""
        titles = ((getattr(self, key), getattr(other, key)) for key in _TITLES)
        swaps = {old: new for old, new in titles if old and new and old[0].isupper()}
        swaps[f'"{self.staged}"'] = f'"{other.staged}"'
        if other.area != self.area:  # "Level II staging" is plain "Base".
            swaps |= {f"{self.level_two} {noun}": other.level_two for noun in ("staging", "staging area")}
        for kind, old in self.kinds.items():
            new = other.kinds.get(kind, kind.value)
            if old != new:
                swaps |= {f"{lead} {old}": f"{lead} {new}" for lead in ("first", "second", "later", "staged")}
        return {old: new for old, new in swaps.items() if old != new}


def swapped(text: str, swaps: dict[str, str]) -> str:
    phrases = "|".join(map(re.escape, sorted(swaps, key=len, reverse=True)))
    return re.sub(rf"({phrases})(?!\w)", lambda found: swaps[found[0]], text) if swaps else text


class Measures(Model):
    """Figures that no guideline gives. They are the game's own, unless an agency's file sets them."""

    scene_feet: int = Field(120, ge=0, le=2000)
    aerial_feet: int = Field(100, ge=10, le=300)
    hydrant_feet: int = Field(150, ge=10, le=1000)
    report: Seconds = 30
    promptly: Seconds = 60
    manager_duty: Seconds = 180
    status_every: Seconds = 600
    forgotten_after: Seconds = 180
    remind_within: Seconds = 120
    together: Seconds = 5

    def is_own(self, name: str) -> bool:
        """Whether the agency's file gives this figure, even if it is the same as the game's."""
        return name in self.model_fields_set


class Agency(Model):
    format: Format = FORMAT
    id: Name
    name: Name
    full_name: Text = ""
    document: Text = ""
    based_on: tuple[Name, ...] = ()  # The ids that it extends, nearest first.
    words: Words = Field(default_factory=Words)
    vocabulary: dict[str, Annotated[tuple[Name, ...], OneOrMore]] = Field(default_factory=dict)
    measures: Measures = Field(default_factory=Measures)
    rules: dict[str, Rule] = Field(max_length=limits.RULES)  # For each check, the first rule that fits is used.

    @field_validator("rules", "vocabulary", mode="before")
    @classmethod
    def _plain_keys(cls, table: object) -> object:
        return {plain_word(key): value for key, value in table.items()} if isinstance(table, dict) else table

    def to_data(self) -> dict[str, Any]:
        own = self.measures.model_dump(mode="json", exclude_unset=True)
        return super().to_data() | ({"measures": own} if own else {})

    def handed_down(self, heir: dict[str, Any]) -> dict[str, Any]:
        """This file as the file `heir` inherits it: with nothing that would pass for the heir's own, or gainsay it."""
        data, words = self.to_data(), self.words
        changes = {plain_word(rule_id): change for rule_id, change in _table(heir.get("rules")).items()}
        with suppress(ValidationError):  # The heir's slips are reported once its file is whole.
            words = Words.model_validate(data.get("words", {}) | _table(heir.get("words")))
        if words.dispatch != self.words.dispatch:
            data.get("vocabulary", {}).pop("dispatch", None)
        swaps = self._swaps(words, changes)
        rules = {key: self._borrowed(rule, _table(changes.get(key)), swaps) for key, rule in data["rules"].items()}
        stated = {
            key: _parsed(rules.get(key, {}) | _table(change)) for key, change in changes.items() if _table(change)
        }

        def stands(rule: Rule) -> bool:
            # A changed rule keeps its place in the order, so only a new one can hide a rule of its own check.
            rivals = (own for key, own in stated.items() if own and (key not in rules or own.check is not rule.check))
            no_channel = rule.check is Check.STAGING_CHANNEL and words.staging_channel is None
            return not (rule.weight is Weight.NONE or no_channel or any(own.overrules(rule) for own in rivals))

        return data | {"rules": {key: rule for key, rule in rules.items() if key in changes or stands(self.rules[key])}}

    def _swaps(self, words: Words, changes: dict[str, Any]) -> dict[str, str]:
        """The phrases of this file's wording that are wrong for an heir, and what takes their place."""
        swaps = self.words.swaps_for(words)
        distances = (key for key, rule in self.rules.items() if rule.check is Check.DISTANCE)
        removed = any(isinstance(changes.get(key), str) for key in distances)
        if removed or any(_table(change).keys() & _DISTANCES for change in changes.values()):
            swaps[" about a block out"] = ""
        return swaps

    def _borrowed(self, rule: dict[str, Any], change: dict[str, Any], swaps: dict[str, str]) -> dict[str, Any]:
        """A rule that says whose it is, in the heir's words, and without what the heir's change makes untrue."""
        terms = change.keys() - {*WORDING, "within"}
        stale = {"reading"} if terms or change.keys() & {"clause", "says"} else set()
        stale |= _DISTANCES if terms & _DISTANCES else set()
        rule = {key: value for key, value in rule.items() if key not in stale}
        if not rule["clause"].startswith(BORROWED):
            rule["clause"] = f"{BORROWED}{self.name} {rule['clause']}"[: limits.NAME_LENGTH]
        for key in {"says", "why", "reading"} & rule.keys():
            rule[key] = swapped(rule[key], swaps)
        if terms and (changed := _parsed(rule | change)):
            given = changed.model_dump(mode="json", include=terms, exclude_defaults=True)
            rule |= {"clause": UNNUMBERED, "says": f"The department's own terms: {_spelled_out(given) or 'none'}."}
        return rule

    def channel_called(self, name: str) -> str:
        """`incident` or `staging` for any name of those channels. Any other name is a channel of its own."""
        squeezed = _squeezed(name)
        for channel, own in (
            (INCIDENT_CHANNEL, self.words.incident_channel),
            (STAGING_CHANNEL, self.words.staging_channel),
        ):
            if squeezed in (channel, _squeezed(own or channel)):
                return channel
        return name

    def channel_name(self, channel: str) -> str:
        """A channel's name in a sentence."""
        own = {INCIDENT_CHANNEL: self.words.incident_channel, STAGING_CHANNEL: self.words.staging_channel}
        return (own[channel] or f"the {channel} channel") if channel in own else channel

    @property
    def counts_feet(self) -> bool:
        """Whether it gives its staging distance in feet, and not in blocks."""
        rules = (rule for rule in self.rules.values() if rule.check is Check.DISTANCE)
        figures = [figure for rule in rules for figure in (rule.about, rule.at_least, rule.at_most) if figure]
        return bool(figures) and all(figure.endswith("feet") for figure in figures)

    def suits(self, agencies: tuple[str, ...]) -> bool:
        """Whether a drill with this `agencies` list can be played under this one."""
        return not agencies or any(plain_word(each) in (self.id, *self.based_on) for each in agencies)

    def flaws(self) -> Iterator[Flaw]:
        for rule_id, rule in self.rules.items():
            yield from rule.flaws_at(("rules", rule_id))
        postures = [rule for rule in self.rules.values() if rule.check is Check.POSTURE]
        if not any(rule.who == Who() and rule.when == When() for rule in postures):
            cause = "No rule says where every other unit goes."
            yield Flaw(("rules",), cause, "Add a last posture rule with go: level-one, and no who or when.")


def _table(value: Any) -> dict[str, Any]:
    return {key: each for key, each in value.items() if each is not None} if isinstance(value, dict) else {}


def _parsed(rule: dict[str, Any]) -> Rule | None:
    with suppress(ValidationError):
        return Rule.model_validate(rule)
    return None


def _spelled_out(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key.replace('_', ' ')} {_spelled_out(each)}" for key, each in value.items())
    return ", ".join(map(_spelled_out, value)) if isinstance(value, list) else str(value)


def _squeezed(name: str) -> str:
    return re.sub(r"^the|channel$", "", re.sub(r"[\W_]+", "", name.casefold()))
