"""An agency: its words, its measures, and the rules of its staging guideline."""

import re
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field, field_validator

from game.content import limits
from game.content.problems import Flaw
from game.content.rules import Check, Rule, When, Who
from game.content.schema import FORMAT, Format, Model, Name, OneOrMore, Seconds, Text, UnitKind, plain_word
from game.content.terms import INCIDENT_CHANNEL, STAGING_CHANNEL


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


def _squeezed(name: str) -> str:
    return re.sub(r"^the|channel$", "", re.sub(r"[\W_]+", "", name.casefold()))
