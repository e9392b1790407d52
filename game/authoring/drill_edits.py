"""Setting a draft's fire, and adding units and events that are right as they stand."""

import math
from dataclasses import dataclass
from itertools import count
from typing import Any

from game.authoring.draft import Draft, added, changed, draft_on, refuse
from game.authoring.references import nearest_pavement
from game.content import events, limits
from game.content.agencies import Measures
from game.content.drills import PreplanException, Unit
from game.content.schema import spelled
from game.content.terms import Cell, Kind, listed
from game.streets.fireground import Fireground, fireground_of

_USUAL = {
    Kind.ENGINE: ("Engine", 4),
    Kind.TRUCK: ("Truck", 4),
    Kind.SQUAD: ("Squad", 3),
    Kind.AMBULANCE: ("Medic", 2),
    Kind.CHIEF: ("Battalion", 1),
    Kind.STAFF: ("Car", 1),
    Kind.SPECIALTY: ("Hazmat", 4),
    Kind.TENDER: ("Tender", 2),
}
_FIRST_ALARM = (Kind.ENGINE, Kind.TRUCK, Kind.ENGINE, Kind.CHIEF, Kind.ENGINE)
_LATER_ALARM = (Kind.ENGINE, Kind.ENGINE, Kind.TRUCK)
_BETWEEN_ARRIVALS = 45
_TIME_TO_FINISH = 180  # After the last arrival or event: to park, report, and be missed if it doesn't.


@dataclass(frozen=True, slots=True)
class EventSort:
    model: type[events.Event]
    title: str
    summary: str  # With the event's keys in braces.


EVENT_SORTS = {
    "assign": EventSort(events.Assign, "Command assigns a unit", "{assign}: {task}"),
    "sees": EventSort(events.Sees, "A crew sees something", "{sees} sees {condition}"),
    "call_up": EventSort(events.CallUp, "Command calls an officer up on foot", "{call_up} is called up"),
    "other_call": EventSort(events.OtherCall, "Dispatch offers a unit another call", "Another call for {other_call}"),
    "alarm": EventSort(events.Alarm, "Command calls another alarm", "Alarm {alarm} is called"),
    "level_two": EventSort(events.LevelTwo, "Command sets up a staging area", "Staging at {level_two}"),
    "level_three": EventSort(events.LevelThree, "Command holds units at a station", "Hold at {level_three}"),
    "request": EventSort(events.Request, "Command asks Staging for a company", "One {request} to {location}"),
    "base_level": EventSort(events.BaseLevel, "Command sets what Staging keeps on hand", "Base level is set"),
    "operations": EventSort(events.Operations, "Command sets up Operations", "{operations} has Operations"),
    "asks_way": EventSort(events.AsksWay, "A company asks Staging for the way in", "{asks_way} asks the way in"),
    "returns": EventSort(events.Returns, "A company returns to the staging area", "{returns} returns"),
    "ems_staging": EventSort(events.EmsStaging, "The ambulances need their own area", "Ambulances need an area"),
    "parking_site": EventSort(events.ParkingSite, "Emptied rigs need a place to park", "Emptied rigs need a site"),
}


def sort_of(event: events.Event) -> EventSort:
    return next(sort for sort in EVENT_SORTS.values() if type(event) is sort.model)


def summary(event: events.Event) -> str:
    words = {key: listed(list(value)) if key == "units" else value for key, value in event}
    return sort_of(event).summary.format_map(words)


def ground_of(draft: Draft) -> Fireground | None:
    """None until there is a fire and a street."""
    building = draft.map.building(draft.incident.building)
    if not (building and draft.map.streets):
        return None
    return fireground_of(draft.map, building, frozenset(unit.start for unit in draft.units), Measures().scene_feet)


def set_fire(draft: Draft, building: str) -> Draft:
    """The first fire brings a usual first alarm with it, so that the drill can be played at once."""
    fresh, old = not draft.units, draft.incident.building
    title = draft.title.removesuffix(old) + building if draft.title.endswith(old) else draft.title
    if title == draft_on(draft.map).title:
        title = f"Fire at {building}"
    draft = changed(draft, incident=changed(draft.incident, building=building), title=title[: limits.NAME_LENGTH])
    return add_alarm(draft) if fresh and draft.map.streets else draft


def add_alarm(draft: Draft) -> Draft:
    alarm = max((unit.alarm for unit in draft.units), default=0) + 1
    if alarm > 9:
        refuse("A drill has at most nine alarms.")
    dispatched = _after(draft) if draft.units else 0
    for kind in _LATER_ALARM if draft.units else _FIRST_ALARM:
        draft = add_unit(draft, kind, alarm, dispatched)
    return draft


def add_unit(draft: Draft, kind: Kind, alarm: int = 1, dispatched: float = 0) -> Draft:
    ground = _need_fire(draft)
    word, crew = _USUAL[kind]
    names = [unit.name for unit in draft.units]
    name = next(name for number in count(1) if not spelled(name := f"{word} {number}", names))
    arrives, ways = max(_after(draft), min(dispatched + 90, limits.SECONDS) if dispatched else 0), _ways_in(ground)
    start = ways[len(draft.units) % len(ways)]
    unit = Unit.model_validate({"name": name, "kind": kind, "crew": crew, "arrives": arrives, "from": start})
    return _long_enough(added(draft, "units", changed(unit, alarm=alarm, dispatched=dispatched)), arrives)


def add_event(draft: Draft, key: str) -> Draft:
    ground, model = _need_fire(draft), EVENT_SORTS[key].model
    if model.unit_keys and not draft.units:
        refuse("This event needs a unit.", "Add one under Units.")
    if model.lot_keys and not draft.map.lots:
        refuse("This event needs a lot.", "Draw one under Streets, touching a street.")
    companies = [unit for unit in draft.units if unit.kind.is_company] or draft.units
    unit = max(companies, key=lambda unit: unit.arrives, default=None)
    lots = sorted(
        draft.map.lots, key=lambda lot: (lot.station == (key == "level_three"), ground.feet_from(lot.rect[:2]))
    )
    values: dict[str, Any] = dict.fromkeys(model.unit_keys, unit and unit.name)
    values |= dict.fromkeys(model.lot_keys, lots[-1].name)
    values |= {
        "at": (at := min((unit.arrives if unit else 0) + 90, limits.SECONDS)),
        "to": nearest_pavement(draft, min(ground.block - set(ground.frontage), default=ground.front[0])),
        "task": "lay a supply line",
        "condition": "a person at an upstairs window",
        "critical": True,
        "manager": None,
        "alarm": 2,
        "request": Kind.ENGINE,
        "report_to": "Division 1",
        "location": "side Alpha",
        "base_level": {Kind.ENGINE: 2},
        "ems_staging": True,
        "parking_site": True,
    }
    event = model.model_validate({name: values[name] for name in model.model_fields if name in values})
    return _long_enough(added(draft, "events", event), at)


def preplan_job(draft: Draft, unit: str) -> PreplanException | None:
    return next((job for job in draft.preplan.exceptions if spelled(unit, [job.unit])), None)


def set_preplan_job(draft: Draft, unit: str, to: Cell | None, task: str = "") -> Draft:
    """A job that the unit does in place of staging. With no cell, it has none."""
    jobs = [job for job in draft.preplan.exceptions if not spelled(unit, [job.unit])]
    jobs += [PreplanException(unit=unit, to=to, task=task or "supply the sprinklers")] if to else []
    return changed(draft, preplan=changed(draft.preplan, exceptions=jobs))


def _need_fire(draft: Draft) -> Fireground:
    return ground_of(draft) or refuse("There is no incident yet.", "Pick its building first, under Fire.")


def _after(draft: Draft) -> float:
    return min(max((unit.arrives + _BETWEEN_ARRIVALS for unit in draft.units), default=0), limits.SECONDS)


def _long_enough(draft: Draft, at: float) -> Draft:
    return changed(draft, ends=min(max(draft.ends, at + _TIME_TO_FINISH), limits.SECONDS))


def _ways_in(ground: Fireground) -> list[Cell]:
    """Four street ends, as far apart as they can be, from which the fire can be reached."""
    reached = [cell for cell in ground.steps if cell in ground.grid.streets_at]
    tips = {end for street in ground.town.streets for end in (street.path[0], street.path[-1])}
    for choice in (ground.grid.edge, tips, set(reached[len(reached) * 4 // 5 :])):
        if ends := [cell for cell in reached if cell in choice and cell not in ground.scene]:
            break
    ends = ends or reached[-1:]
    ways = [next((cell for cell in ends if ground.steps[cell] >= 2 * ground.block_steps), ends[-1])]
    while len(ways) < min(4, len(ends)):
        ways.append(max(ends, key=lambda cell: min(math.dist(cell, way) for way in ways)))
    return ways
