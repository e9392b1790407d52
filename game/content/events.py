"""What a drill makes happen, and when."""

from typing import Annotated, Any, ClassVar

from pydantic import Discriminator, Field, Tag

from game.content.schema import Count, Model, Name, OneOrMore, Seconds, Text, UnitKind
from game.content.terms import Cell


class Event(Model):
    """Each sort is known by its first key."""

    unit_keys: ClassVar[tuple[str, ...]] = ()
    lot_keys: ClassVar[tuple[str, ...]] = ()

    at: Seconds
    added: bool = False  # By an instructor during play, so nobody could plan for it.


class Assign(Event):
    unit_keys = ("assign",)
    assign: Name
    to: Cell
    task: Text = "go to work"


class Sees(Event):
    unit_keys = ("sees",)
    sees: Name
    condition: Text
    critical: bool = False


class CallUp(Event):
    """Command wants the officer on foot, and the rig left where it is."""

    unit_keys = ("call_up",)
    call_up: Name


class Alarm(Event):
    alarm: int = Field(ge=2, le=9)


class LevelTwo(Event):
    unit_keys, lot_keys = ("manager",), ("level_two",)
    level_two: Name
    manager: Name | None = None


class LevelThree(Event):
    unit_keys, lot_keys = ("units",), ("level_three",)
    level_three: Name
    units: Annotated[tuple[Name, ...], OneOrMore] = Field(min_length=1)


class OtherCall(Event):
    """Dispatch offers a unit a different emergency."""

    unit_keys = ("other_call",)
    other_call: Name
    what: Text = "a medical call"


class Request(Event):
    request: UnitKind
    report_to: Name
    location: Name


class BaseLevel(Event):
    base_level: dict[UnitKind, Count] = Field(min_length=1)


class Operations(Event):
    unit_keys = ("operations",)
    operations: Name


class AsksWay(Event):
    """A responding company asks Staging for the way in."""

    unit_keys = ("asks_way",)
    asks_way: Name


class Returns(Event):
    """An assigned company comes back to the area, perhaps short of something."""

    unit_keys = ("returns",)
    returns: Name
    lacks: Text = ""


class EmsStaging(Event):
    """Command says that the ambulances need an area of their own."""

    ems_staging: bool


class ParkingSite(Event):
    """Command says that the area is too far out to carry equipment from."""

    parking_site: bool


EVENT_KEYS = (
    *("assign", "sees", "call_up", "alarm", "level_two", "level_three", "other_call", "request"),
    *("base_level", "operations", "asks_way", "returns", "ems_staging", "parking_site"),
)


def _first_key(event: Any) -> str | None:
    keys = type(event).model_fields if isinstance(event, Event) else event if isinstance(event, dict) else ()
    return next((f"<{key}>" for key in EVENT_KEYS if key in keys), None)


AnyEvent = Annotated[
    Annotated[Assign, Tag("<assign>")]
    | Annotated[Sees, Tag("<sees>")]
    | Annotated[CallUp, Tag("<call_up>")]
    | Annotated[Alarm, Tag("<alarm>")]
    | Annotated[LevelTwo, Tag("<level_two>")]
    | Annotated[LevelThree, Tag("<level_three>")]
    | Annotated[OtherCall, Tag("<other_call>")]
    | Annotated[Request, Tag("<request>")]
    | Annotated[BaseLevel, Tag("<base_level>")]
    | Annotated[Operations, Tag("<operations>")]
    | Annotated[AsksWay, Tag("<asks_way>")]
    | Annotated[Returns, Tag("<returns>")]
    | Annotated[EmsStaging, Tag("<ems_staging>")]
    | Annotated[ParkingSite, Tag("<parking_site>")],
    Discriminator(
        _first_key,
        custom_error_type="unknown_event",
        custom_error_message=f"An event needs one of these keys: {', '.join(EVENT_KEYS)}",
    ),
]
