"""What an instructor can add during play. Each gives a new drill that is the same up to now."""

import math
from collections.abc import Iterable, Sequence
from itertools import count

from game.content import events, limits
from game.content.drills import Drill, Unit
from game.content.terms import COMMAND, Cell, Kind
from game.simulation.record import Record
from game.ui.play.playthrough import RefusedError

_TRAVEL_SECONDS = 30
_NEXT_ALARM = (Kind.ENGINE, Kind.TRUCK, Kind.ENGINE)
_TITLES = {Kind.AMBULANCE: "Medic", Kind.CHIEF: "Battalion", Kind.STAFF: "Car", Kind.SPECIALTY: "Hazmat"}
_CREWS = {Kind.AMBULANCE: 2, Kind.CHIEF: 1, Kind.STAFF: 1, Kind.TENDER: 2}


def with_sighting(record: Record, unit: str, condition: str, critical: bool) -> Drill:
    return _with(record, [events.Sees(at=_soon(record), added=True, sees=unit, condition=condition, critical=critical)])


def with_assignment(record: Record, unit: str, task: str, cell: Cell) -> Drill:
    if cell not in record.ground.steps:
        raise RefusedError("A rig can't drive there. Pick a street or a lot.")
    return _with(record, [events.Assign(at=_soon(record), added=True, assign=unit, to=cell, task=task)])


def with_late_unit(record: Record, kind: Kind, start: Cell) -> Drill:
    return _with(record, units=_new_units(record, [(kind, start)], alarm=1))


def with_next_alarm(record: Record) -> Drill:
    """Command calls it, so this is for drills in which the computer plays Command."""
    alarm = min(9, 1 + max(rig.unit.alarm for rig in record.rigs.values() if rig.dispatched <= _soon(record) + 2))
    starts = list(dict.fromkeys(unit.start for unit in record.drill.units))
    coming = [(kind, starts[index % len(starts)]) for index, kind in enumerate(_NEXT_ALARM)]
    call = events.Alarm(at=_soon(record), added=True, alarm=alarm)
    return _with(record, [call], _new_units(record, coming, alarm))


def _soon(record: Record) -> float:
    if (at := math.floor(record.now) + 1) >= record.drill.ends:
        raise RefusedError("The drill is about to end, so nothing more can happen in it.")
    return at


def _new_units(record: Record, wanted: Iterable[tuple[Kind, Cell]], alarm: int) -> list[Unit]:
    taken, units, at = {name.casefold() for name in record.rigs}, list[Unit](), _soon(record) + 1
    for kind, start in wanted:
        names = (f"{_TITLES.get(kind, kind.title())} {number}" for number in count(21))
        name = next(name for name in names if name.casefold() not in taken)
        taken.add(name.casefold())
        arrives = min(at + _TRAVEL_SECONDS * (len(units) + 1), limits.SECONDS)
        unit = {"name": name, "kind": kind, "crew": _CREWS.get(kind, 4), "from": start, "alarm": alarm}
        units.append(Unit.model_validate({**unit, "dispatched": at, "arrives": arrives, "added": True}))
    return units


def _with(record: Record, happenings: Sequence[events.Event] = (), units: Sequence[Unit] = ()) -> Drill:
    drill = record.drill
    if len(drill.units) + len(units) > limits.UNITS or len(drill.events) + len(happenings) > limits.EVENTS:
        raise RefusedError("This drill has no room for more.")
    plays_all = drill.player and all(rig.played for rig in record.rigs.values()) and COMMAND not in record.seats
    player = (*drill.player, *(unit.name for unit in units if plays_all))
    more = {"events": (*drill.events, *happenings), "units": (*drill.units, *units), "player": player}
    return drill.model_copy(update=more)
