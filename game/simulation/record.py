"""All that has happened in a drill, each fact with its time. Scoring, replay and the crews read only this."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Protocol, TypeVar

from game.content.agencies import Agency
from game.content.drills import Drill, Unit
from game.content.events import Event, Request, Sees
from game.content.rules import Posture
from game.content.runs import Step
from game.content.terms import STAGING, Cell, Kind, Side
from game.radio.message import Intent, Message
from game.radio.names import names_for
from game.streets.fireground import fireground_of
from game.streets.sites import Site

NEVER = math.inf
_SWITCHES = (Step.LIGHTS_ON, Step.LIGHTS_OFF)


class Timed(Protocol):
    @property
    def at(self) -> float: ...


T = TypeVar("T", bound=Timed)
E = TypeVar("E", bound=Event)


def latest(facts: list[T], at: float) -> T | None:
    """The last of these facts by that time."""
    if not facts or facts[-1].at <= at:  # Nearly always, so it is worth sparing the search.
        return facts[-1] if facts else None
    index = bisect_right(facts, at, key=lambda fact: fact.at)
    return facts[index - 1] if index else None


@dataclass(frozen=True, slots=True, eq=False)
class Call:
    at: float
    speaker: str
    message: Message
    channel: str | None  # None is face to face.
    by_trainee: bool = False

    @property
    def text(self) -> str:
        return self.message.text


@dataclass(frozen=True, slots=True)
class Deed:
    at: float
    actor: str
    step: Step
    to: str | None = None
    channel: str | None = None


@dataclass(slots=True, eq=False)
class Leg:
    """One stretch of driving. It is cut short if the rig is sent elsewhere or has to steer round another."""

    at: float
    cells: list[Cell]
    times: list[float]
    goal: Cell
    via: tuple[Cell, ...]
    set_off: float  # When the move that it is part of began.


@dataclass(slots=True, eq=False)
class Stop:
    at: float
    cell: Cell
    goal: Cell
    set_off: float
    others: frozenset[Cell]  # Where other rigs stood when it parked.
    left: float = NEVER
    posture: Posture = Posture.LEVEL_ONE  # What the crew takes itself to be doing here.


@dataclass(frozen=True, slots=True, eq=False)
class Order:
    at: float
    by: str
    posture: Posture  # SCENE is an assignment.
    task: str = ""
    cell: Cell | None = None
    side: Side | None = None
    site: Site | None = None


@dataclass(slots=True, eq=False)
class Rig:
    unit: Unit
    played: bool  # By the trainee.
    dispatched: float = NEVER
    arrives: float = NEVER
    legs: list[Leg] = field(default_factory=list)
    stops: list[Stop] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    deeds: list[Deed] = field(default_factory=list)
    orders: list[Order] = field(default_factory=list)
    sightings: list[Sees] = field(default_factory=list)
    called_up: float = NEVER

    @property
    def name(self) -> str:
        return self.unit.name

    @property
    def kind(self) -> Kind:
        return self.unit.kind

    def stop_at(self, at: float) -> Stop | None:
        stop = latest(self.stops, at)
        return stop if stop and at < stop.left else None

    def visit(self, stop: Stop) -> Stop:
        """The stop that began this spell in one posture, since a rig may shift its place within it."""
        index = self.stops.index(stop)
        while index and self.stops[index - 1].posture is stop.posture:
            index -= 1
        return self.stops[index]

    def cell_at(self, at: float) -> Cell:
        leg = latest(self.legs, at)
        return leg.cells[max(bisect_right(leg.times, at) - 1, 0)] if leg else self.unit.start

    def driven(self, until: float) -> list[Cell]:
        return [cell for leg in self.legs for cell, at in zip(leg.cells, leg.times, strict=True) if at <= until]

    def assigned_at(self, at: float) -> bool:
        order = latest(self.orders, at)
        return order is not None and order.posture is Posture.SCENE

    def did(self, *steps: Step, since: float = 0) -> float:
        """When it first took one of these steps."""
        return next((deed.at for deed in self.deeds if deed.step in steps and deed.at >= since), NEVER)

    def said(self, *intents: Intent, since: float = 0) -> Call | None:
        return next((call for call in self.calls if call.at >= since and call.message.means(*intents)), None)

    def lights_on(self, at: float) -> bool:
        switched = [deed for deed in self.deeds if deed.step in _SWITCHES and deed.at <= at]
        return not switched or switched[-1].step is Step.LIGHTS_ON


@dataclass(frozen=True, slots=True)
class Area:
    at: float
    site: Site
    call: Call | None = None  # The trainee's, where the trainee chose it.


@dataclass(slots=True, eq=False)
class Tenure:
    """One officer's time in charge of the staging area."""

    at: float
    rig: Rig
    named: bool  # By Command.
    handed_by: Rig | None = None
    until: float = NEVER


@dataclass(frozen=True, slots=True)
class Fact:
    """A unit's name, and when it was given some job."""

    at: float
    unit: str


class Cue(StrEnum):
    ARRIVING = "arriving"
    PARKED = "parked"
    ORDERED = "ordered"
    SIGHTING = "sighting"
    WAITING = "waiting"
    CALLED = "called"
    NEWS = "news"


@dataclass(frozen=True, slots=True)
class Prompt:
    """A moment for the trainee to decide something. It is the same under every guideline, so it gives nothing away."""

    at: float
    actor: str
    cue: Cue
    text: str


class Record:
    def __init__(self, drill: Drill, agency: Agency) -> None:
        self.drill, self.agency, self.seats = drill, agency, drill.seats
        entries = frozenset(unit.start for unit in drill.units)
        self.ground = fireground_of(drill.map, drill.building, entries, agency.measures.scene_feet)
        self.names = names_for(drill.map, agency, drill.units)
        self.rigs = {unit.name: Rig(unit, unit.name in self.seats) for unit in drill.units}
        self._by_fold = {name.casefold(): rig for name, rig in self.rigs.items()}
        self.now = 0.0
        self.calls: list[Call] = []
        self.deeds: list[Deed] = []
        self.on_scene_reports: list[Call] = []
        self.assignments: list[Fact] = []  # Command's own, as against those that Staging passes on.
        self.events: list[Event] = []  # The drill's, and those that the trainee's orders amount to.
        self.areas: list[Area] = []
        self.ems_areas: list[Area] = []
        self.tenures: list[Tenure] = []
        self.named_managers: list[Fact] = []
        self.scouts: list[Fact] = []
        self.commanders: list[Fact] = []
        self.prompts: list[Prompt] = []

    def rig(self, name: str | None) -> Rig | None:
        return self._by_fold.get(name.casefold()) if name else None

    def events_of(self, sort: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, sort)]

    @property
    def requests(self) -> list[Request]:
        return self.events_of(Request)

    def area_for(self, rig: Rig, at: float) -> Area | None:
        return (latest(self.ems_areas, at) if rig.kind is Kind.AMBULANCE else None) or latest(self.areas, at)

    def in_area(self, cell: Cell, at: float) -> bool:
        """An area that has been moved still holds the rigs that were sent to it."""
        return any(area.at <= at and cell in area.site.around for area in (*self.areas, *self.ems_areas))

    def tenure_at(self, at: float) -> Tenure | None:
        tenure = latest(self.tenures, at)
        return tenure if tenure and at < tenure.until else None

    def plays(self, actor: str, at: float) -> bool:
        tenure = self.tenure_at(at) if actor == STAGING else None
        return actor in self.seats or (tenure is not None and tenure.rig.played)

    def parked(self, at: float) -> Iterator[tuple[Rig, Stop]]:
        return ((rig, stop) for rig in self.rigs.values() if (stop := rig.stop_at(at)))

    def reported_by(self, at: float, besides: str = "") -> bool:
        return any(call.at <= at and call.speaker != besides for call in self.on_scene_reports)
