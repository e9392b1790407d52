"""A drill: an incident on a map, the units that come to it, and what happens."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Any, Literal

from pydantic import Field

from game.content import limits
from game.content.events import AnyEvent, Assign
from game.content.maps import Building, TownMap, cells_of, drivable_cells
from game.content.problems import Flaw, KeyPath, suggest
from game.content.schema import FORMAT, Format, Model, Name, OneOrMore, Seconds, Text, UnitKind, Word, spelled
from game.content.terms import COMMAND, DISPATCH, STAGING, Cell

IncidentType = Annotated[Literal["structure-fire", "medical", "hazmat"], Word]
Hazard = Annotated[Literal["low", "medium", "high"], Word]
Role = Annotated[Literal["ric", "safety"], Word]


class Incident(Model):
    type: IncidentType = "structure-fire"
    building: Name
    working: bool = True
    hazard: Hazard = "high"
    showing: Text = ""  # What the first unit finds.
    box_area: Name | None = None  # The staging lot on the box card.

    @property
    def working_fire(self) -> bool:
        return self.working and self.type == "structure-fire"


class Unit(Model):
    name: Name
    kind: UnitKind
    crew: int = Field(ge=1, le=99)
    arrives: Seconds
    start: Cell = Field(alias="from")
    alarm: int = Field(1, ge=1, le=9)
    dispatched: Seconds = 0
    als: bool = False
    role: Role | None = None
    parks: Cell | None = None
    on_call: bool = False  # Comes only when someone asks Dispatch for it.
    added: bool = False  # By an instructor during play, so it changes nothing before it is dispatched.
    has_preplan: bool = True
    equipment: Text = ""


class PreplanException(Model):
    """A job that the building's preplan gives to a unit that would otherwise stage."""

    unit: Name
    to: Cell
    task: Text


class Preplan(Model):
    note: Text = ""
    exceptions: tuple[PreplanException, ...] = ()


class Goal(StrEnum):
    TAKE_COMMAND = "take-command"
    CALL_ALARM = "call-alarm"
    CALL_BOX = "call-box"
    SET_AREA = "set-area"
    NAME_MANAGER = "name-manager"
    SCOUT = "scout"
    SET_BASE_LEVEL = "set-base-level"
    SET_UP_OPERATIONS = "set-up-operations"
    ORDER_LEVEL_THREE = "order-level-three"
    ASSIGN = "assign"
    KEEP_RESERVE = "keep-reserve"
    FILL_REQUESTS = "fill-requests"
    KEEP_CLEAR = "keep-clear"
    REPORT_STATUS = "report-status"
    REORDER = "reorder"

    @property
    def seat(self) -> str:
        return STAGING if self in (Goal.FILL_REQUESTS, Goal.KEEP_CLEAR, Goal.REPORT_STATUS, Goal.REORDER) else COMMAND


class Objective(Model):
    """Something that the drill asks for, where a guideline leaves it to judgment."""

    goal: Annotated[Goal, Word]
    by: Seconds | None = None  # The end of the drill, if not given.
    kind: UnitKind | None = None
    count: int = Field(1, ge=1, le=99)
    why: Text = ""


class Drill(Model):
    format: Format = FORMAT
    title: Name
    lesson: Text = ""  # What it teaches, without giving the answer away.
    briefing: Text = ""
    agencies: Annotated[tuple[Name, ...], OneOrMore] = ()  # Those it suits, and any that extend them. Default: all.
    incident: Incident
    ends: Seconds
    player: Annotated[tuple[Name, ...], OneOrMore] = ()
    units: tuple[Unit, ...] = Field(min_length=1, max_length=limits.UNITS)
    events: tuple[AnyEvent, ...] = Field((), max_length=limits.EVENTS)
    preplan: Preplan = Preplan.model_construct()
    objectives: tuple[Objective, ...] = Field((), max_length=50)
    map: TownMap

    @property
    def building(self) -> Building:
        building = self.map.building(self.incident.building)
        assert building is not None  # `flaws` refuses a drill without it.
        return building

    @property
    def seats(self) -> tuple[str, ...]:
        """Who the trainee plays."""
        return tuple(map(self.actor, self.player)) or tuple(unit.name for unit in self.units)

    def actor(self, name: str) -> str:
        """A unit's or a seat's name as this drill spells it."""
        return spelled(name, (COMMAND, STAGING, *(unit.name for unit in self.units))) or name

    def to_data(self) -> dict[str, Any]:
        return super().to_data() | {"map": self.map.to_data()}

    def flaws(self) -> Iterator[Flaw]:
        if not self.map.building(self.incident.building):
            remedy = suggest(self.incident.building, (building.name for building in self.map.buildings))
            yield Flaw(("incident", "building"), f'The map has no building "{self.incident.building}".', remedy)
        yield from self._lot_flaws(("incident", "box_area"), self.incident.box_area)
        taken = {name.casefold() for name in (COMMAND, STAGING, DISPATCH)}
        for index, unit in enumerate(self.units):
            if unit.name.casefold() in taken:
                yield Flaw(("units", index, "name"), f'The name "{unit.name}" is taken.', "Give each unit its own.")
            taken.add(unit.name.casefold())
            yield from self.cell_flaws(("units", index, "from"), unit.start)
            yield from self.cell_flaws(("units", index, "parks"), unit.parks)
        for index, name in enumerate(self.player):
            yield from self.unit_flaws(("player", index), name, COMMAND, STAGING)
        for index, exception in enumerate(self.preplan.exceptions):
            yield from self.unit_flaws(("preplan", "exceptions", index, "unit"), exception.unit)
            yield from self.cell_flaws(("preplan", "exceptions", index, "to"), exception.to)
        yield from self._event_flaws()

    def _event_flaws(self) -> Iterator[Flaw]:
        for index, event in enumerate(self.events):
            for key in event.unit_keys:
                named = getattr(event, key)
                for name in named if isinstance(named, tuple) else [named]:
                    yield from self.unit_flaws(("events", index, key), name)
            for key in event.lot_keys:
                yield from self._lot_flaws(("events", index, key), getattr(event, key))
            if isinstance(event, Assign):
                yield from self.cell_flaws(("events", index, "to"), event.to)

    def unit_flaws(self, path: KeyPath, name: str | None, *seats: str) -> Iterator[Flaw]:
        names = (*(unit.name for unit in self.units), *seats)
        if name is not None and not spelled(name, names):
            yield Flaw(path, f'The drill has no unit called "{name}".', suggest(name, names))

    def cell_flaws(self, path: KeyPath, cell: Cell | None) -> Iterator[Flaw]:
        if cell is not None and cell not in (paved := drivable_cells(self.map)):
            (x, y), close = cell, paved.intersection(cells_of((cell[0] - 15, cell[1] - 15, 31, 31)))
            nearest = min(close, key=lambda other: (abs(other[0] - x) + abs(other[1] - y), other), default=())
            cause = f"A rig can't drive on {list(cell)}: it isn't a street or a lot."
            remedy = f"The nearest cell that it can drive on is {list(nearest)}."
            yield Flaw(path, cause, remedy if nearest else "A cell is [column, row], counted from [0, 0] at top left.")

    def _lot_flaws(self, path: KeyPath, name: str | None) -> Iterator[Flaw]:
        if name is not None and not self.map.lot(name):
            yield Flaw(path, f'The map has no lot called "{name}".', suggest(name, (lot.name for lot in self.map.lots)))
