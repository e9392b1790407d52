"""Renaming and deleting, and keeping everything that refers to a thing in step with it."""

import math
from collections.abc import Iterable
from itertools import count

from game.authoring.draft import HYDRANTS, NO_FIRE, Draft, Ref, changed, refuse, replaced, thing, things, with_things
from game.content import limits
from game.content.events import Assign, Event
from game.content.maps import Rect, Street, drivable_cells
from game.content.schema import spelled
from game.content.terms import COMMAND, DISPATCH, STAGING, Cell


def unused(name: str, taken: Iterable[str]) -> str:
    """This name, or failing that, this name with a number."""
    names = list(taken)
    numbered = (f"{name[: limits.NAME_LENGTH - 5]} {number}" for number in count(2))
    return next(each for each in numbered if not spelled(each, names)) if spelled(name, names) else name


def nearest_street(streets: Iterable[Street], rect: Rect) -> Street:
    """The street that a building here would front: a full street before an alley that is as near."""
    left, top, width, height = rect

    def gap(street: Street) -> float:
        reach = street.width - 1
        return (street.width == 1) * 2 + min(
            math.hypot(max(left - x - reach, x - left - width + 1, 0), max(top - y - reach, y - top - height + 1, 0))
            for x, y in street.course()
        )

    return min(streets, key=gap)


def nearest_pavement(draft: Draft, cell: Cell) -> Cell:
    paved = drivable_cells(draft.map)
    return cell if cell in paved else min(paved, key=lambda other: (math.dist(other, cell), other), default=cell)


def rename(draft: Draft, ref: Ref, name: str) -> Draft:
    old, name = thing(draft, ref).name, changed(thing(draft, ref), name=name).name
    if ref.key == "streets":
        return _rename_street(draft, old, name)
    others = [each.name for number, each in enumerate(things(draft, ref.key)) if number != ref.number]
    if spelled(name, [*others, COMMAND, STAGING, DISPATCH]):
        refuse(f"The name “{name}” is taken.", "Give each its own.")
    return _follow(replaced(draft, ref, changed(thing(draft, ref), name=name)), ref.key, old, name)


def delete(draft: Draft, ref: Ref) -> Draft:
    """Events that can't happen without the thing go with it."""
    without = replaced(draft, ref)
    if ref.key in (*HYDRANTS, "events", "objectives"):
        return without
    return settled(_follow(without, ref.key, thing(draft, ref).name, None))


def settled(draft: Draft) -> Draft:
    """After the pavement has changed: every building fronts a street, and every rig has somewhere to be."""
    streets = draft.map.streets
    if not streets:
        return draft
    names = {street.name.casefold() for street in streets}
    buildings = tuple(
        each if each.fronts.casefold() in names else changed(each, fronts=nearest_street(streets, each.rect).name)
        for each in draft.map.buildings
    )
    draft = with_things(draft, "buildings", buildings)
    units = tuple(
        changed(
            unit, start=nearest_pavement(draft, unit.start), parks=unit.parks and nearest_pavement(draft, unit.parks)
        )
        for unit in draft.units
    )
    events = tuple(changed(e, to=nearest_pavement(draft, e.to)) if isinstance(e, Assign) else e for e in draft.events)
    jobs = [changed(job, to=nearest_pavement(draft, job.to)) for job in draft.preplan.exceptions]
    preplan = changed(draft.preplan, exceptions=jobs)
    return draft.model_copy(update={"units": units, "events": events, "preplan": preplan})


def _rename_street(draft: Draft, old: str, name: str) -> Draft:
    """Every stretch of it, and the addresses along it."""
    streets = tuple(changed(each, name=name) if each.name == old else each for each in draft.map.streets)
    draft = with_things(draft, "streets", streets)
    for number, building in enumerate(draft.map.buildings):
        if spelled(old, [building.fronts]):
            ref = Ref("buildings", number)
            draft = replaced(draft, ref, changed(building, fronts=name))
            if old != name and building.name.endswith(f" {old}"):
                address = (building.name.removesuffix(old) + name)[: limits.NAME_LENGTH].strip()
                others = (each.name for each in draft.map.buildings if each.name != building.name)
                draft = rename(draft, ref, unused(address, others))
    return draft


def _follow(draft: Draft, key: str, old: str, new: str | None) -> Draft:
    """Whatever named `old` now names `new`, or with None, lets go of it."""
    incident = draft.incident
    if key == "buildings" and spelled(old, [incident.building]):
        title = (
            draft.title.replace(old, new)[: limits.NAME_LENGTH] if new and draft.title.endswith(old) else draft.title
        )
        return changed(draft, incident=changed(incident, building=new or NO_FIRE), title=title)
    if key == "lots" and spelled(old, [incident.box_area or ""]):
        draft = changed(draft, incident=changed(incident, box_area=new))
    if key == "units":
        jobs = [changed(job, unit=name) for job in draft.preplan.exceptions for name in _swapped([job.unit], old, new)]
        draft = changed(draft, player=_swapped(draft.player, old, new), preplan=changed(draft.preplan, exceptions=jobs))
    if key in ("lots", "units"):
        events = (_event_following(event, key, old, new) for event in draft.events)
        draft = with_things(draft, "events", tuple(filter(None, events)))
    return draft


def _swapped(names: Iterable[str], old: str, new: str | None) -> list[str]:
    return [kept for name in names if (kept := new if spelled(name, [old]) else name)]


def _event_following(event: Event, sort: str, old: str, new: str | None) -> Event | None:
    for key in event.unit_keys if sort == "units" else event.lot_keys:
        if (value := getattr(event, key)) is not None:
            several = isinstance(value, tuple)
            names = _swapped(value if several else [value], old, new)
            if not names and type(event).model_fields[key].is_required():
                return None
            event = changed(event, **{key: names if several else next(iter(names), None)})
    return event
