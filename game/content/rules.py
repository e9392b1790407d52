"""One rule of a guideline: the check it turns on, who it binds, its terms, and its clause and wording."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from game.content.drills import Hazard, IncidentType, Role
from game.content.problems import Flaw, KeyPath
from game.content.schema import Count, Model, Name, OneOrMore, Seconds, Text, UnitKind, Word, plain_word
from game.content.terms import Kind, Side

BORROWED = "from "  # How the clause of an inherited rule begins, until the department gives it a number.


class Weight(StrEnum):
    CRITICAL = "critical"
    MAJOR = "major"
    MINOR = "minor"
    ADVICE = "advice"
    NONE = "none"  # Nothing to act on: a purpose, a reference.

    @property
    def scored(self) -> bool:
        return self not in (Weight.ADVICE, Weight.NONE)


class Posture(StrEnum):
    SCENE = "scene"
    LEVEL_ONE = "level-one"
    COMMAND_POST = "command-post"
    AREA = "area"
    STATION = "station"


class Part(StrEnum):
    """Something that a call or an order has to hold."""

    UNIT = "unit"
    ON_SCENE = "on-scene"
    STATUS = "status"  # Any word for being staged.
    OWN_WORD = "own-word"  # The agency's word for it.
    DIRECTION = "direction"
    POSITION = "position"  # A direction or a location.
    CREW = "crew"
    ASK = "ask"  # A request for orders.
    ACTION = "action"  # What the company is doing about it.
    WHERE = "where"
    TO_WHOM = "to-whom"
    CHANNEL = "channel"
    PASSPORT = "passport"
    TASK = "task"


class Check(StrEnum):
    """The general checks that a rule can turn on, each with the terms that it takes."""

    terms: tuple[str, ...]

    def __new__(cls, name: str, *terms: str) -> "Check":
        check = str.__new__(cls, name)
        check._value_, check.terms = name, terms
        return check

    NOTE = "note"
    # Where a unit goes
    POSTURE = "posture", "go"
    LEVEL_TWO_POSTURE = "level-two-posture", "go"
    HOLD_LEVEL_ONE = "hold-level-one"
    BOX_CARD = "box-card"
    LEVEL_THREE = "level-three"
    PREPLAN_EXCEPTION = "preplan-exception"
    REPORT_TO_COMMAND = "report-to-command", "by"
    CALL_UP = "call-up"
    # Where it parks
    DIRECTION_OF_TRAVEL = "direction-of-travel"
    DISTANCE = "distance", "about", "at_least", "at_most"
    LAST_HYDRANT = "last-hydrant"
    AT_HYDRANT = "at-hydrant"
    LAST_TURN = "last-turn"
    OUTSIDE_COMPLEX = "outside-complex"
    MAIN_ROAD = "main-road"
    OFF_ROAD = "off-road"
    OUTSIDE_SCENE = "outside-scene"
    TRUCK_PLACE = "truck-place"
    ACCESS = "access"
    THREE_SIDES = "three-sides"
    TRUCK_REACH = "truck-reach", "sides"
    WAY_OUT = "way-out"
    SIDE = "side", "side"
    # What it says and does
    PREPLAN = "preplan"
    ARRIVAL_REPORT = "arrival-report", "parts"
    APPROACH_CALL = "approach-call", "parts", "at_least"
    COORDINATE = "coordinate"
    STAGED_REPORT = "staged-report", "parts", "to", "acknowledged"
    NO_ASKING = "no-asking"
    SILENCE = "silence"
    FORGOTTEN = "forgotten", "by", "to", "timed"
    CRITICAL = "critical", "parts"
    # A company at the staging area
    CHECK_IN = "check-in", "by", "both"
    PASSPORT = "passport"
    LIGHTS_OFF = "lights-off"
    OPTICOM_OFF = "opticom-off"
    AREA_SILENCE = "area-silence", "channel", "to"
    REMAIN = "remain"
    STAY_WITH_RIG = "stay-with-rig"
    READY = "ready"
    SWITCH_CHANNEL = "switch-channel"
    CALL_WHEN_SENT = "call-when-sent"
    # Staging
    MANAGER = "manager"
    MANAGER_REPORT = "manager-report", "channel", "when_named"
    HAND_OVER = "hand-over"
    HAND_OVER_WHEN_SENT = "hand-over-when-sent"
    MANAGER_LIGHTS = "manager-lights"
    STAGING_CHANNEL = "staging-channel", "to"
    SEND_COMPANY = "send-company", "parts"
    ADVISE_COMMAND = "advise-command", "parts"
    STATUS_REPORT = "status-report"
    LOG = "log"
    POLICE = "police"
    PARKING = "parking"
    WAY_IN = "way-in"
    REQUESTER = "requester", "to"
    MINIMUMS = "minimums"
    EMS_STAGING = "ems-staging"
    PARKING_SITE = "parking-site"
    RETURNING = "returning"
    # Command
    NAME_AREA = "name-area", "on", "level_one_for"
    DECLARE_AREA = "declare-area", "parts"
    AREA_SITE = "area-site", "at_most"
    NAME_MANAGER = "name-manager"


def _distance(value: Any) -> Any:
    found = re.fullmatch(r"(\d+(?:\.\d+)?) ?(blocks?|feet|foot|ft)\.?", str(value).casefold().replace(",", ""))
    if not found:
        raise ValueError('Write a distance in blocks or feet, such as "1 block" or "300 feet".')
    return f"{found[1]} {found[2] if found[2].startswith('b') else 'feet'}"


def feet_of(distance: str, block_feet: int) -> float:
    number, measure = distance.split()
    return float(number) * (1 if measure == "feet" else block_feet)


Distance = Annotated[str, BeforeValidator(_distance)]
Kinds = Annotated[tuple[UnitKind, ...], OneOrMore]
Party = Annotated[Literal["command", "dispatch", "companies"], Word]


class Who(Model):
    """The units that a rule binds. Every key that is given has to fit."""

    kinds: Kinds = ()
    company: bool | None = None
    role: Role | Annotated[Literal["none"], Word] | None = None
    als: bool | None = None
    alarm: Annotated[Literal["first", "later"], Word] | None = None
    order: Annotated[tuple[Count, ...], OneOrMore] = ()  # 1 is the first to arrive, of those that fit the keys above.
    among: Kinds | Annotated[Literal["all", "companies"], Word] = ()  # Count `order` among these instead.
    at: Annotated[tuple[Annotated[Posture, Word], ...], OneOrMore] = ()

    @property
    def possible_kinds(self) -> set[Kind]:
        return {kind for kind in self.kinds or Kind if self.company in (None, kind.is_company)}

    def covers(self, other: "Who") -> bool:
        """Whether every unit that `other` binds is sure to be bound by this too."""
        counted_alike = self.among == other.among and (
            self.among or self.model_copy(update={"order": other.order, "at": other.at}) == other
        )
        return (
            self.possible_kinds >= other.possible_kinds
            and all(_no_narrower(getattr(self, key), getattr(other, key)) for key in ("role", "als", "alarm", "at"))
            and (not self.order or bool(counted_alike and _no_narrower(self.order, other.order)))
        )


class When(Model):
    """The incidents and moments that a rule covers. Every key that is given has to fit."""

    incident: Annotated[tuple[IncidentType, ...], OneOrMore] = ()
    working_fire: bool | None = None
    companies_at_least: Count | None = None
    companies_at_most: Count | None = None
    reported: bool | None = None  # Some unit has reported on scene.
    en_route: bool | None = None  # The unit was dispatched before the staging area was set up.
    base_level: bool | None = None  # Command has set one.

    def covers(self, other: "When") -> bool:
        return all(_no_narrower(getattr(self, key), getattr(other, key)) for key in When.model_fields)


def _no_narrower(one: Any, other: Any) -> bool:
    if isinstance(one, tuple):
        return not one or (bool(other) and set(one) >= set(other))
    return one is None or bool(one == other)


class Rule(Model):
    check: Annotated[Check, Word] = Check.NOTE
    clause: Name
    weight: Annotated[Weight, Word]
    says: Text  # The clause, in our own words.
    why: Text = ""
    reading: Text = ""  # Where the text has two fair readings: what they are.
    who: Who = Who.model_construct()
    when: When = When.model_construct()
    within: Seconds | None = None  # The agency's own deadline, in place of the game's.

    go: Annotated[tuple[Annotated[Posture, Word], ...], OneOrMore] = ()  # The first is the stronger reading.
    parts: Annotated[tuple[Annotated[Part, Word], ...], OneOrMore] = ()
    by: Annotated[tuple[Annotated[Literal["radio", "in-person"], BeforeValidator(plain_word)], ...], OneOrMore] = ()
    to: Annotated[tuple[Party, ...], OneOrMore] = ()
    channel: Annotated[Literal["incident", "staging"], Word] | None = None
    acknowledged: bool = False
    both: bool = False  # Every way in `by` is needed, and not just one.
    timed: bool = False  # The wait alone makes a unit forgotten, whatever Command has done meanwhile.
    about: Distance | None = None
    at_least: Distance | None = None
    at_most: Distance | None = None
    sides: int = Field(1, ge=1, le=2)
    side: Annotated[Side, Word] | None = None
    when_named: bool = False
    on: Annotated[Literal["greater-alarm", "box", "more-units", "arrival"], Word] | None = None
    level_one_for: Annotated[tuple[Hazard, ...], OneOrMore] = ()

    @property
    def borrowed(self) -> bool:
        return self.clause.startswith(BORROWED)

    def overrules(self, other: "Rule") -> bool:
        """Whether `other`, coming after this rule, would never be used or would contradict it."""
        asks = self.check is Check.STAGED_REPORT and Part.ASK in self.parts and other.check is Check.NO_ASKING
        same = self.check is other.check and self.check not in _EVERY_RULE_COUNTS
        return (asks or same) and self.who.covers(other.who) and self.when.covers(other.when)

    def flaws_at(self, path: KeyPath) -> Iterator[Flaw]:
        given = set(self.model_dump(exclude_defaults=True)) - _COMMON_KEYS
        for term in sorted(given - set(self.check.terms)):
            remedy = f"It takes: {', '.join(self.check.terms)}." if self.check.terms else "Remove it."
            yield Flaw((*path, term), f'The check "{self.check}" doesn\'t take "{term}".', remedy)
        needed = _NEEDED.get(self.check, ())
        if needed and not given & set(needed):
            yield Flaw(path, f'The check "{self.check}" needs "{needed[0]}".', "Add it.")
        least, most = (distance.split() if distance else None for distance in (self.at_least, self.at_most))
        if least and most and least[1][0] == most[1][0] and float(least[0]) > float(most[0]):
            yield Flaw((*path, "at_least"), f"{self.at_least} is farther than {self.at_most}.", "Swap the two.")
        if self.check is Check.NOTE and self.weight.scored:
            yield Flaw((*path, "weight"), "A rule with no check can't be scored.", "Add a check, or make it advice.")
        if self.weight.scored and not self.why:
            yield Flaw(path, "A scored rule has to say why it matters.", "Add why: and a sentence.")


_COMMON_KEYS = {"check", "clause", "weight", "says", "why", "reading", "who", "when", "within"}
_EVERY_RULE_COUNTS = (Check.NOTE, Check.NAME_AREA, Check.STAGING_CHANNEL)
_NEEDED = {
    Check.POSTURE: ("go",),
    Check.LEVEL_TWO_POSTURE: ("go",),
    Check.DISTANCE: ("about", "at_least", "at_most"),
    Check.SIDE: ("side",),
    Check.STAGED_REPORT: ("parts",),
    Check.FORGOTTEN: ("by",),
    Check.CHECK_IN: ("by",),
    Check.STAGING_CHANNEL: ("to",),
    Check.REQUESTER: ("to",),
    Check.NAME_AREA: ("on",),
}
