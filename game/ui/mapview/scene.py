"""What to show on the map at one moment. Everything here is frozen, and none of it knows the simulation.

A `Point` is a cell with fractions: (3, 4) is the middle of that cell, and (3.5, 4) is halfway to the next.
A heading is in degrees clockwise from the top of the grid; `heading_of` makes one from a step.
"""

import math
from dataclasses import dataclass
from enum import Enum, auto

from game.content.drills import IncidentType
from game.content.maps import Building
from game.content.rules import Weight
from game.content.terms import Cell, Kind

Point = tuple[float, float]


class Tone(Enum):
    DANGER = auto()  # The incident block.
    CAUTION = auto()  # The truck's place; a selection.
    GOOD = auto()  # "Anywhere here was right".
    INFO = auto()  # The staging area.


@dataclass(frozen=True, slots=True)
class Emergency:
    building: Building
    type: IncidentType = "structure-fire"
    alpha: Cell | None = (0, 1)  # The step from the building toward its street. None hides the side letters.
    level: float = 0.5  # 0 is nothing showing; up to 0.2 is smoke only; 1 is fully involved.
    water: bool = False  # Water is on the fire: the flames darken down and the smoke turns to steam.


@dataclass(frozen=True, slots=True)
class Rig:
    id: str  # What `rig_at` answers.
    kind: Kind
    label: str  # "E2". An empty label is not drawn.
    position: Point
    heading: float = 90
    note: str = ""  # Follows the label: "E1 · Command".
    lights: bool = False
    ladder: Cell | None = None  # Where a truck's raised ladder points. None is bedded.
    hose: Cell | None = None  # The hydrant that supplies it.
    selected: bool = False
    waiting: bool = False  # Pulses, to ask for a decision.
    ghost: bool = False  # A see-through preview, which `rig_at` ignores.


@dataclass(frozen=True, slots=True)
class Shade:
    """Tinted cells. Reuse the same frozenset from frame to frame: its outline is worked out once."""

    cells: frozenset[Cell]
    tone: Tone
    caption: str = ""


@dataclass(frozen=True, slots=True)
class Tooltip:
    cell: Cell
    title: str
    line: str = ""


@dataclass(frozen=True, slots=True)
class Bubble:
    """Words spoken at a place. Long ones are wrapped and cut short; one with no free room is left out."""

    position: Point
    text: str


@dataclass(frozen=True, slots=True)
class Pin:
    """A finding: a red disc if critical, an amber square if major, a blue diamond if minor."""

    number: int
    cell: Cell
    severity: Weight
    ringed: bool = False


@dataclass(frozen=True, slots=True)
class Person:
    position: Point
    label: str = ""


@dataclass(frozen=True, slots=True)
class Scene:
    emergency: Emergency | None = None
    rigs: tuple[Rig, ...] = ()
    shades: tuple[Shade, ...] = ()
    route: tuple[Cell, ...] = ()  # Dotted, from first cell to last.
    cursor: Cell | None = None
    tooltip: Tooltip | None = None
    bubbles: tuple[Bubble, ...] = ()
    pins: tuple[Pin, ...] = ()
    people: tuple[Person, ...] = ()
    command_post: Point | None = None
    grid: bool = True
    covered: tuple[tuple[int, int, int, int], ...] = ()  # Pixel rects under the screen's banners: labels keep out.


def heading_of(across: float, down: float) -> float:
    """The heading of a step: (0, -1) is 0 and (1, 0) is 90."""
    return math.degrees(math.atan2(across, -down)) % 360
