"""A draft: a drill and its map, which may be unfinished. It is never changed: each edit returns a new one."""

from functools import cache
from typing import Any, NamedTuple, NoReturn, TypeAlias, TypeVar

from pydantic import TypeAdapter, ValidationError

from game.content.drills import Drill, Incident
from game.content.maps import TownMap
from game.content.problems import BadInputError, Problem
from game.content.schema import Model

Draft: TypeAlias = Drill  # But not yet checked as a whole: it may lack streets, a fire or units.
M = TypeVar("M", bound=Model)

NO_FIRE = "(not set)"
HYDRANTS = ("hydrants", "assumed_hydrants")
AREAS = ("buildings", "lots", "complexes")
ON_THE_MAP = ("streets", *AREAS, *HYDRANTS)


class Ref(NamedTuple):
    """One thing in a draft: the key of its list, and its place in that."""

    key: str
    number: int


def blank_map() -> TownMap:
    return TownMap.model_construct(name="My first-due area", size=(72, 48), streets=())


def draft_on(town: TownMap) -> Draft:
    return Drill.model_construct(title="New drill", incident=Incident(building=NO_FIRE), ends=420.0, units=(), map=town)


def is_drill(draft: Draft) -> bool:
    """Whether there is more to it than a map."""
    return draft != draft_on(draft.map)


def unfinished(draft: Draft, as_drill: bool = True) -> list[str]:
    """What has to be done before it can be played, or as a map, saved."""
    if not draft.map.streets:
        return ["Draw a street first."]
    flaws = list(draft.map.flaws())
    if as_drill and not flaws:
        if not draft.map.buildings:
            return ["Draw a building for the incident."]
        if draft.incident.building == NO_FIRE:
            return ["Pick the building where the incident is, under Fire."]
        if not draft.units:
            return ["Add a unit, under Units."]
        flaws = list(draft.flaws())
    return [f"{flaw.cause} {flaw.remedy}" for flaw in flaws]


def refuse(cause: str, remedy: str = "") -> NoReturn:
    raise BadInputError(Problem(cause, remedy))


def things(draft: Draft, key: str) -> tuple[Any, ...]:
    found: tuple[Any, ...] = getattr(draft.map if key in ON_THE_MAP else draft, key)
    return found


def thing(draft: Draft, ref: Ref) -> Any:
    return things(draft, ref.key)[ref.number]


def last(draft: Draft, key: str) -> Ref:
    return Ref(key, len(things(draft, key)) - 1)


def with_things(draft: Draft, key: str, items: tuple[Any, ...]) -> Draft:
    owner: Model = draft.map if key in ON_THE_MAP else draft
    most = min(rule.max_length for rule in type(owner).model_fields[key].metadata if hasattr(rule, "max_length"))
    if len(items) > most:
        refuse(f"There can be at most {most:,} {key}.", "Delete one first.")
    revised = owner.model_copy(update={key: items})
    return revised if isinstance(revised, Drill) else draft.model_copy(update={"map": revised})


def added(draft: Draft, key: str, *items: Any) -> Draft:
    return with_things(draft, key, (*things(draft, key), *items))


def replaced(draft: Draft, ref: Ref, *items: Any) -> Draft:
    """With these in the place of one thing. With none, it is gone."""
    before = things(draft, ref.key)
    return with_things(draft, ref.key, (*before[: ref.number], *items, *before[ref.number + 1 :]))


@cache
def _reader(model: type[Model], key: str, strictly: bool) -> TypeAdapter[Any]:
    field = model.model_fields[key]
    annotation: Any = field.rebuild_annotation() if strictly else field.annotation
    return TypeAdapter(annotation)


def changed(model: M, **values: Any) -> M:
    """With new values, each read as it would be from a file: "1:30" is 90 seconds."""
    try:
        return model.model_copy(
            update={key: _reader(type(model), key, True).validate_python(value) for key, value in values.items()}
        )
    except ValidationError as error:
        first = error.errors()[0]
        if first["type"] == "value_error":
            refuse(str(first["ctx"]["error"]))
        refuse("This can't be empty." if "too_short" in first["type"] else "That is more than a file can hold.")


def draft_from(data: dict[str, Any]) -> Draft:
    """The reverse of `to_data`, for a draft that may be unfinished."""
    own = {key: _read_loosely(Drill, key, value) for key, value in data.items() if key != "map"}
    town = {key: _read_loosely(TownMap, key, value) for key, value in data["map"].items()}
    return draft_on(blank_map().model_copy(update=town)).model_copy(update=own)


def _read_loosely(model: type[Model], key: str, value: object) -> Any:
    return _reader(model, key, False).validate_python(value)
