"""What grading returns: each mistake explained, each duty met, and the score."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from game.content.rules import Weight
from game.content.runs import Step
from game.content.terms import Cell

PASS_MARK = 70
_POINTS = {Weight.CRITICAL: 4, Weight.MAJOR: 2, Weight.MINOR: 1}
_COST_OF_A_MISS = 2  # A duty missed weighs this many times one met, so that routine steps can't hide it.
_MOST_PER_POINT = 8


class Topic(StrEnum):
    PLACEMENT = "placement"
    RADIO = "radio"
    AREA = "staging area"
    COMMAND = "command"


class Source(StrEnum):
    GUIDELINE = "guideline"
    DRILL = "drill"  # One of the drill's own objectives.
    GOOD_PRACTICE = "good practice"  # The guideline is silent, so it is only ever advice.


class Fault(StrEnum):
    """The kinds of finding, each with its heading and topic."""

    heading: str
    topic: Topic

    def __new__(cls, name: str, heading: str, topic: Topic) -> "Fault":
        fault = str.__new__(cls, name)
        fault._value_, fault.heading, fault.topic = name, heading, topic
        return fault

    NOT_PLACED = "not-placed", "Never placed", Topic.PLACEMENT
    SHOULD_STAGE = "should-stage", "Went in without an assignment", Topic.PLACEMENT
    SHOULD_RESPOND = "should-respond", "Stopped short when it had to go in", Topic.PLACEMENT
    LEFT_STAGING = "left-staging", "Moved up without an assignment", Topic.PLACEMENT
    WRONG_SIDE = "wrong-side", "On the wrong side of the incident", Topic.PLACEMENT
    TOO_FAR = "too-far", "Staged too far out", Topic.PLACEMENT
    TOO_CLOSE = "too-close", "Staged too close", Topic.PLACEMENT
    MAIN_ROAD = "main-road", "Staged on a main road", Topic.PLACEMENT
    PASSED_HYDRANT = "passed-hydrant", "Gave up its water supply", Topic.PLACEMENT
    PASSED_TURN = "passed-turn", "Passed its last turn", Topic.PLACEMENT
    BLOCKS_TRUCK = "blocks-truck", "Took the truck's place", Topic.PLACEMENT
    BLOCKS_ACCESS = "blocks-access", "Blocked the way", Topic.PLACEMENT
    THREE_SIDES = "three-sides", "Didn't see three sides", Topic.PLACEMENT
    TRUCK_POSITION = "truck-position", "The aerial can't work from here", Topic.PLACEMENT
    NO_WAY_OUT = "no-way-out", "No way out with a patient", Topic.PLACEMENT
    STAFF_PARKING = "staff-parking", "Command vehicle in the way", Topic.PLACEMENT
    NO_REPORT_TO_COMMAND = "no-report-to-command", "Didn't report to Command", Topic.PLACEMENT
    NO_PREPLAN = "no-preplan", "Preplan not pulled", Topic.PLACEMENT
    NOT_READY = "not-ready", "Slow to move when assigned", Topic.PLACEMENT
    NO_REPORT = "no-report", "No report", Topic.RADIO
    REPORT_INCOMPLETE = "report-incomplete", "Part of the call was missing", Topic.RADIO
    REPORT_WRONG = "report-wrong", "The call wasn't accurate", Topic.RADIO
    WORDING = "wording", "Another agency's word", Topic.RADIO
    NO_APPROACH_CALL = "no-approach-call", "Approach not announced", Topic.RADIO
    NO_COORDINATION = "no-coordination", "Arrived together without a word", Topic.RADIO
    NEEDLESS_TRAFFIC = "needless-traffic", "Needless radio traffic", Topic.RADIO
    NO_REMINDER = "no-reminder", "Stayed forgotten", Topic.RADIO
    WRONG_METHOD = "wrong-method", "Wrong way to make contact", Topic.RADIO
    CRITICAL_UNREPORTED = "critical-unreported", "Kept a hazard to itself", Topic.RADIO
    WRONG_CHANNEL = "wrong-channel", "Wrong channel", Topic.RADIO
    SHOULD_GO_TO_AREA = "should-go-to-area", "Didn't go to the staging area", Topic.AREA
    SHOULD_HOLD_LEVEL_ONE = "should-hold-level-one", "Went to the staging area too soon", Topic.AREA
    SHOULD_GO_TO_STATION = "should-go-to-station", "Didn't wait at the station", Topic.AREA
    TOOK_OTHER_CALL = "took-other-call", "Took another call", Topic.AREA
    NO_CHECK_IN = "no-check-in", "Didn't check in", Topic.AREA
    NO_PASSPORT = "no-passport", "Passport not handed in", Topic.AREA
    LIGHTS_ON = "lights-on", "Warning lights left on", Topic.AREA
    OPTICOM_ON = "opticom-on", "Left the Opticom on", Topic.AREA
    LEFT_RIG = "left-rig", "Left the rig", Topic.AREA
    MANAGER_NOT_ASSUMED = "manager-not-assumed", "Didn't take Staging", Topic.AREA
    MANAGER_NOT_TRANSFERRED = "manager-not-transferred", "Didn't hand Staging on", Topic.AREA
    MANAGER_NOT_VISIBLE = "manager-not-visible", "Was hard to find", Topic.AREA
    REQUEST_UNFILLED = "request-unfilled", "A request went unfilled", Topic.AREA
    WRONG_COMPANY = "wrong-company", "Sent the wrong company", Topic.AREA
    SENT_UNASKED = "sent-unasked", "Sent a company unasked", Topic.AREA
    ASSIGNMENT_INCOMPLETE = "assignment-incomplete", "Incomplete assignment", Topic.AREA
    COMMAND_NOT_ADVISED = "command-not-advised", "Didn't tell Command", Topic.AREA
    NO_STATUS_REPORT = "no-status-report", "No report of what is available", Topic.AREA
    NO_LOG = "no-log", "Log not kept", Topic.AREA
    NO_POLICE = "no-police", "Police not called", Topic.AREA
    BOXED_IN = "boxed-in", "A rig was boxed in", Topic.AREA
    NO_WAY_IN = "no-way-in", "No route given", Topic.AREA
    WRONG_REQUESTER = "wrong-requester", "Asked the wrong party for more", Topic.AREA
    BELOW_MINIMUM = "below-minimum", "Ran low on companies", Topic.AREA
    NO_EMS_STAGING = "no-ems-staging", "No area for the ambulances", Topic.AREA
    NO_PARKING_SITE = "no-parking-site", "No site for emptied rigs", Topic.AREA
    RETURN_UNCHECKED = "return-unchecked", "Returning company not checked", Topic.AREA
    NO_STAGING_AREA = "no-staging-area", "No staging area named", Topic.COMMAND
    AREA_UNSUITABLE = "area-unsuitable", "Unsuitable staging area", Topic.COMMAND
    NO_MANAGER_NAMED = "no-manager-named", "Nobody named to run staging", Topic.COMMAND
    NO_ACKNOWLEDGMENT = "no-acknowledgment", "A report went unanswered", Topic.COMMAND
    OBJECTIVE_MISSED = "objective-missed", "Objective not met", Topic.COMMAND


@dataclass(frozen=True, slots=True)
class Finding:
    at: float
    unit: str  # A unit's name, Command or Staging.
    kind: Fault
    severity: Weight
    clause: str
    what: str
    instead: str
    why: str
    seat: str = ""  # Whose player answers for it: `unit`, or the unit that Staging had fallen to.
    rule: str = ""  # Its id in the agency's file.
    says: str = ""  # The clause, paraphrased.
    source: Source = Source.GUIDELINE
    reading: str = ""  # Where the clause has two fair readings: what they are.
    measure: str = ""  # The game's own figure that the finding rests on, as a sentence.
    cell: Cell | None = None
    said: str = ""  # The trainee's call, where the finding is about one.
    right_call: str = ""
    missing: tuple[str, ...] = ()  # The stretches of `right_call` that were left out or wrong.
    retry_at: float = 0  # A run resumed at this time, without its actions from then on, can still avoid it.
    open_until: float = 0  # Until then, a further call can still put it right.
    step: Step | None = None  # One that would put it right, where a call alone wouldn't.
    right_cells: Callable[[], frozenset[Cell]] = field(default=frozenset, compare=False, repr=False)

    @property
    def topic(self) -> Topic:
        return self.kind.topic

    def to_data(self) -> dict[str, Any]:
        core = {"at": round(self.at), "unit": self.unit, "kind": self.kind.value, "severity": self.severity.value}
        texts = ("clause", "what", "instead", "why", "rule", "source", "reading", "measure", "said", "right_call")
        return core | {key: str(text) for key in texts if (text := getattr(self, key))}


@dataclass(frozen=True, slots=True)
class Duty:
    """Something that the trainee did right."""

    at: float
    unit: str
    topic: Topic
    weight: Weight
    clause: str
    what: str
    seat: str = ""
    rule: str = ""
    source: Source = Source.GUIDELINE
    reading: str = ""
    counts: bool = True  # False for a duty met by doing nothing, which earns no points.


@dataclass(frozen=True, slots=True)
class Grade:
    findings: tuple[Finding, ...]  # In order of time, advice included.
    met: tuple[Duty, ...]
    whole: bool = True  # False for one topic's part of a grade.

    @property
    def faults(self) -> tuple[Finding, ...]:
        """The findings that cost points."""
        return tuple(finding for finding in self.findings if finding.severity.scored)

    @property
    def cost(self) -> int:
        return _COST_OF_A_MISS * sum(_POINTS[finding.severity] for finding in self.faults)

    @property
    def score(self) -> int:
        lost = self.cost
        earned = sum(_POINTS.get(duty.weight, 0) for duty in self.met if duty.counts)
        if not lost:
            return 100
        # In a drill with few duties, one small slip would otherwise be most of the score.
        tried = earned or all(finding.severity is Weight.MINOR for finding in self.faults)
        least = 100 - _MOST_PER_POINT * lost if self.whole and tried else 0
        return min(max(round(100 * earned / (earned + lost)), least), 99)

    @property
    def critical(self) -> bool:
        return any(finding.severity is Weight.CRITICAL for finding in self.findings)

    def passes(self, pass_mark: int = PASS_MARK) -> bool:
        return self.score >= pass_mark and not self.critical

    def by_topic(self) -> dict[Topic, "Grade"]:
        """A grade for each topic that the run touched."""
        parts = {
            topic: Grade(
                tuple(finding for finding in self.findings if finding.topic is topic),
                tuple(duty for duty in self.met if duty.topic is topic),
                whole=False,
            )
            for topic in Topic
        }
        return {topic: part for topic, part in parts.items() if part.faults or part.met}

    def of(self, actors: Collection[str]) -> "Grade":
        """The share of these units or seats."""
        return Grade(
            tuple(finding for finding in self.findings if finding.seat in actors),
            tuple(duty for duty in self.met if duty.seat in actors),
        )
