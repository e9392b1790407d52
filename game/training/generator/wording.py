"""What crews see, and what Command says to them."""

from game.content.drills import Incident
from game.content.maps import Building
from game.content.terms import Kind, Side
from game.radio.phrasing import number
from game.training.generator.dice import Dice

SHORTAGES = ("full air bottles", "a hose line", "one firefighter", "tank water")
_USES = {"apartments": "apartment building", "shop": "store", "office": "office building"}
_SHOWING = {
    "structure-fire": (
        "smoke showing",
        "heavy smoke from the eaves",
        "fire showing on side Alpha",
        "fire showing from two windows",
        "heavy smoke from the rear",
    ),
    "medical": ("several patients out front", "a car into the building", "patients on the lawn"),
    "hazmat": ("occupants evacuating", "a placarded van at the door", "drums stacked outside"),
}
HARMLESS_SIGHTS = (
    "a neighbor filming from the sidewalk",
    "a dog barking behind a fence",
    "a news van parking down the street",
    "a few onlookers on the corner",
    "a lawn sprinkler running",
    "a mail carrier making the rounds",
    "a school bus going by two streets over",
    "a jogger stopping to watch",
    "a delivery driver taking pictures",
)
_CRITICAL = {
    "structure-fire": (
        "a person trapped at a rear window",
        "fire spreading to the building next door",
        "a live power line down behind the building",
        "the rear wall starting to collapse",
        "flames reaching a propane tank",
    ),
    "medical": ("another victim lying unconscious behind the building", "a man with a gun walking toward the crews"),
    "hazmat": ("a person collapsed downwind of the leak", "the vapor cloud drifting toward a crowd"),
}
_AT_THE_AREA = ("a live power line down across the way in", "a person collapsed and not breathing on the sidewalk")
_TASKS = {
    ("structure-fire", Kind.ENGINE): ("lay a supply line", "stretch a backup line", "protect the exposure"),
    ("structure-fire", Kind.TRUCK): ("ventilate the roof", "ladder the building", "do the primary search"),
    ("structure-fire", Kind.SQUAD): ("do the primary search", "secure the utilities"),
    ("structure-fire", Kind.AMBULANCE): ("set up rehab",),
    ("structure-fire", Kind.TENDER): ("supply the attack engine",),
    ("medical", Kind.AMBULANCE): ("load the next patient", "take over treatment"),
    ("medical", None): ("help with triage", "help move patients"),
    ("hazmat", Kind.AMBULANCE): ("set up medical monitoring",),
    ("hazmat", Kind.SPECIALTY): ("meter the building",),
    ("hazmat", None): ("set up decon", "evacuate the building next door"),
}
_NOT_WORKING = ("check the floor above", "check the rear of the building")
_PREPLAN_JOBS = {Kind.ENGINE: ("supply the sprinkler connection", "supply the standpipe")}
_SUPERVISORS = {
    "structure-fire": ("Division 1", "Division 2", "Fire Attack"),
    "medical": ("Triage", "Treatment", "Medical Group"),
    "hazmat": ("Hazmat Group", "Decon", "Evacuation Group"),
}


def building_words(building: Building) -> str:
    return f"{number(building.stories)}-story {_USES.get(building.use, building.use)}"


def size_up(dice: Dice, incident: Incident, building: Building) -> str:
    return (
        f"{building_words(building)}, {dice.pick(_SHOWING[incident.type]) if incident.working else 'nothing showing'}"
    )


def critical_sights(incident: Incident, building: Building, at_the_area: bool) -> tuple[str, ...]:
    if at_the_area or not incident.working:
        return _AT_THE_AREA
    upstairs = ("a child trapped at an upstairs window",) if building.stories > 1 and incident.working_fire else ()
    return (*_CRITICAL[incident.type], *upstairs)


def task(dice: Dice, incident: Incident, kind: Kind) -> str:
    usual = _TASKS.get((incident.type, kind)) or (_TASKS.get((incident.type, None)) if kind.is_company else None)
    return dice.pick((usual if incident.working else _NOT_WORKING) or ("come up to the scene",))


def preplan_job(dice: Dice, kind: Kind) -> str:
    return dice.pick(_PREPLAN_JOBS.get(kind, ("meet the keyholder at the door",)))


def other_call(dice: Dice) -> str:
    return dice.pick(("a medical call", "an alarm sounding across town", "a car fire", "a lift assist"))


def supervisor(dice: Dice, incident: Incident, kind: Kind) -> tuple[str, str]:
    """Whom a company from staging is to report to, and where."""
    own = {Kind.AMBULANCE: ("Rehab",), Kind.TRUCK: ("Vent Group", "Division 2")} if incident.working_fire else {}
    return dice.pick(own.get(kind, _SUPERVISORS[incident.type])), f"side {dice.pick(tuple(Side)).title()}"
