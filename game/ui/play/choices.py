"""What can fill each slot of a phrase. A choice may hold further slots."""

from collections.abc import Iterable
from dataclasses import dataclass

from game.content.terms import (
    ALL_UNITS,
    COMMAND,
    COMPASS,
    DISPATCH,
    INCIDENT_CHANNEL,
    OPERATIONS,
    STAGING,
    STAGING_CHANNEL,
    Cell,
    Kind,
    Side,
    capitalized,
)
from game.radio.phrasing import kind_name, number, ordinal
from game.simulation.record import Record
from game.streets.bearings import Location


@dataclass(frozen=True, slots=True)
class Slot:
    """Braces in a unit's or a street's name are only letters, so slots travel apart from the words."""

    name: str


Words = tuple[str | Slot, ...]
Choices = tuple[str, dict[str, Words]]  # A question, and each answer's label and words.

_STATUS_WORDS = ("staged", "staging", "holding short", "Level 1 staging")
_SUPERVISORS = (COMMAND, OPERATIONS, "Division 1", "Division 2", "Fire Attack", "Medical Group", "Roof Group")
_SIGHTINGS = ("a victim at a window", "fire spreading to the exposure", "wires down", "signs of collapse")
_FIXED = {
    "direction": ("Which direction?", COMPASS),
    "size_up": ("What do you have?", ("nothing showing", "smoke showing", "working fire", "investigating")),
    "plan": ("Who goes in?", ("we'll take the scene", "you take the scene")),
    "area_words": ("In which words?", ("the staging area", "Level I staging", "Level II staging", "Level III staging")),
    "alarm": ("Which alarm?", tuple(map(ordinal, range(2, 6)))),
    "own_action": (
        "What is your company doing about it?",
        ("we're holding for your orders", "we'll keep people back", "we're going to make the rescue"),
    ),
}
_NESTED = {
    "urgency": (
        "How urgent is it?",
        {"Priority traffic": "priority traffic: {sighting}, {own_action}", "For your information": "we see {sighting}"},
    ),
    "units": (
        "How many?",
        {number(n).title(): f"{number(n)} {{kind{'s' if n > 1 else ''}}}{{more}}" for n in range(1, 9)},
    ),
    "more": ("Any others?", {"That's all": "", "And others": " and {units}"}),
    "more_names": ("Any others?", {"That's all": "", "And another": " and {unit}{more_names}"}),
    "location": (
        "Where are you?",
        {"On a street": "on {street}", "At cross streets": "at {street} and {cross}", "In a lot": "at {site}"},
    ),
    "task": (
        "To do what?",
        {
            "Attack the fire": "pull a line and attack the fire on {side}",
            "Water supply": "lay a supply line from the hydrant",
            "Search": "do a primary search from {side}",
            "Ventilate": "go to the roof and ventilate",
            "Protect the exposure": "protect the exposure on {side}",
            "Patient care": "take patient care on {side}",
            "Rehab": "set up rehab on {side}",
            "Report to": "report to {report_to} at {work_place}",
        },
    ),
}
MAP_SLOTS = ("site", "station", "street", "cross")  # These can be answered by clicking the map.


def parsed(template: str) -> Words:
    pieces = template.replace("}", "{").split("{")
    return tuple(Slot(piece) if index % 2 else piece for index, piece in enumerate(pieces) if piece)


def choices_for(slot: str, record: Record, seat: str) -> Choices:
    if slot in _NESTED:
        question, templates = _NESTED[slot]
        return question, {label: parsed(template) for label, template in templates.items()}
    if slot == "stock":
        return "How many?", {"None": ("no companies",), **choices_for("units", record, seat)[1]}
    question, answers = _FIXED.get(slot) or _of_the_drill(slot, record, seat)
    options: dict[str, Words] = {capitalized(answer): (answer,) for answer in answers}
    if slot == "site":
        options["At a corner"] = parsed("{street} and {cross}")
    return question, options


def named_at(record: Record, slot: str, cell: Cell) -> str | None:
    """What a click on the map answers."""
    grid = record.ground.grid
    if cell not in grid.cells:
        return None
    place = Location(grid, cell)
    if slot in ("street", "cross"):
        return next(iter(place.streets), None)
    return place.lot or " and ".join((*place.streets, *place.cross_streets)[:2]) or None


def _of_the_drill(slot: str, record: Record, seat: str) -> tuple[str, Iterable[str]]:
    agency, town, rig = record.agency, record.drill.map, record.rigs.get(seat)
    units = [other.name for other in record.rigs.values() if other.dispatched <= record.now and other is not rig]
    sides = [f"side {side.title()}" for side in Side]
    superiors = [name for name in (COMMAND, DISPATCH, OPERATIONS) if name != seat]
    match slot:
        case "party":
            return "Who are you calling?", [*superiors, *[STAGING] * (seat != STAGING), ALL_UNITS, *units]
        case "superior":
            return "Who are you calling?", superiors
        case "unit":
            return "Which unit?", units
        case "status":
            return "In which words?", (*_STATUS_WORDS, agency.words.staged)
        case "crew":
            return "How many in the crew?", map(number, (*range(1, 9), *([rig.unit.crew] if rig else [])))
        case "kind" | "kinds":
            return "Of what?", (kind_name(agency, kind) + ("s" if slot == "kinds" else "") for kind in Kind)
        case "manager":
            return "With what title?", [agency.words.manager]
        case "channel":
            return "Which channel?", map(agency.channel_name, (INCIDENT_CHANNEL, STAGING_CHANNEL))
        case "sighting":
            seen = [each.condition.rstrip(".") for each in reversed(rig.sightings)] if rig else []
            return "What do you see?", (*seen, *_SIGHTINGS)
        case "side":
            return "Which side?", sides
        case "report_to":
            return "Report to whom?", sorted({*_SUPERVISORS, *(request.report_to for request in record.requests)})
        case "work_place":
            return "Where?", sorted({*sides, *(request.location for request in record.requests)})
        case "street" | "cross":
            question = "Which street?" if slot == "street" else "And which cross street?"
            return question, sorted({street.name for street in town.streets})
        case "station":
            return "Which station?", sorted(lot.name for lot in town.lots if lot.station)
        case "site":
            return "Which place?", sorted(lot.name for lot in town.lots)
    raise KeyError(slot)
