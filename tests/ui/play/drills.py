"""Drills on the test town, whose fire building fronts Oak Street at [35, 29]."""

from functools import cache
from pathlib import Path

from game.content.drills import Drill
from game.content.library import Library
from game.content.runs import Run

TOWN = Path(__file__).parents[2] / "cases" / "test-town.yaml"
AGENCIES = ("salt-lake-valley", "salt-river", "lake-county", "jackson-hole", "highland-park")
WEST, EAST = (0, 30), (71, 29)
PAST_THE_FIRE, A_BLOCK_WEST, IN_THE_SCHOOL_LOT = (38, 30), (24, 30), (9, 44)


def unit(name, arrives, start=WEST, **more):
    kind = {"Medic": "ambulance", "Battalion": "chief"}.get(name.split()[0], name.split()[0].lower())
    return {"name": name, "kind": kind, "crew": 4, "arrives": arrives, "from": start, **more}


FIRST_ALARM = [unit("Engine 1", 10), unit("Engine 2", 70), unit("Truck 1", 150, EAST)]
SECOND_ALARM = [
    unit("Engine 5", 260, alarm=2, dispatched=200),
    unit("Engine 6", 300, alarm=2, dispatched=200, equipment="foam"),
    unit("Truck 2", 340, alarm=2, dispatched=200),
]
LEVEL_TWO = {"at": 200, "level_two": "Lincoln School"}
REQUEST = {"at": 400, "request": "engine", "report_to": "Division 2", "location": "side Charlie"}


@cache
def agency(name):
    return Library(TOWN.parent / "no-home").agency(name)


@cache
def town():
    return Library(TOWN.parent / "no-home").map(str(TOWN))


def run_of(player=(), units=FIRST_ALARM, events=(), under="lake-county", objectives=(), **details):
    drill = {"title": "House fire on Oak Street", "map": town(), "incident": {"building": "314 Oak Street"}}
    drill |= {"ends": 600, "player": player, "units": units, "events": events, "objectives": objectives}
    return Run(drill=Drill.model_validate(drill), agency=agency(under), **details)


def level_two(player, **details):
    return run_of(player, FIRST_ALARM + SECOND_ALARM, [LEVEL_TWO, REQUEST], **details)
