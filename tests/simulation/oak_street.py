"""Small runs at 314 Oak Street in the test town, whose truck's place is [35, 29] and [36, 29]."""

from functools import cache
from pathlib import Path

from game.content.library import Library
from game.content.yaml_files import Document

TOWN = Path(__file__).parents[1] / "cases" / "test-town.yaml"
AGENCIES = ("salt-lake-valley", "salt-river", "lake-county", "jackson-hole", "highland-park")
WEST, EAST, NORTH, SOUTH = [0, 30], [71, 29], [30, 0], [6, 59]


@cache
def library():
    return Library(TOWN.parent / "no-home")


def unit(name, arrives, start=WEST, **more):
    kind = {"Medic": "ambulance", "Battalion": "chief"}.get(name.split()[0], name.split()[0].lower())
    return {"name": name, "kind": kind, "crew": 4, "arrives": arrives, "from": start, **more}


def act(at, name, **what):
    return {"at": at, "unit": name, **what}


def run_of(agency, units, player, actions, events=(), ends=400, drill=None, **more):
    written = {"title": "House fire on Oak Street", "map": str(TOWN), "incident": {"building": "314 Oak Street"}}
    written |= {"units": units, "player": player, "events": list(events), "ends": ends, **(drill or {})}
    return library().run_from(Document({"drill": written, "agency": agency, "actions": actions, **more}))


FIRST_ENGINE = unit("Engine 1", 0, parks=[38, 29])


def first_engine_at(cell, agency="salt-lake-valley"):
    """The trainee has the first engine, and a truck follows it in."""
    actions = [
        act(2, "Engine 1", move=cell),
        act(4, "Engine 1", do="pull-preplan"),
        act(46, "Engine 1", say="Engine 1 on scene, working fire, assuming command"),
    ]
    return run_of(agency, [unit("Engine 1", 0), unit("Truck 1", 60, EAST)], ["Engine 1"], actions)


def second_engine(agency, *actions, cell=(24, 30), report="Engine 2 on scene, staging west with four", **more):
    """The trainee has the second engine, which stages and reports."""
    staging = [
        act(72, "Engine 2", move=list(cell)),
        act(74, "Engine 2", do="pull-preplan"),
        act(106, "Engine 2", say=report),
    ]
    units = [FIRST_ENGINE, unit("Engine 2", 70), unit("Truck 1", 80, EAST)]
    return run_of(agency, units, ["Engine 2"], [*staging, *actions], **{"ends": 240, **more})


def past_its_hydrant(agency="salt-lake-valley", cell=(30, 34)):
    """An engine comes up Third Avenue, whose only hydrant is at Pine Street, and is later sent in."""
    town = library().map(str(TOWN)).to_data() | {"hydrants": [[28, 43], [43, 28]]}
    actions = [
        act(72, "Engine 2", move=list(cell)),
        act(74, "Engine 2", do="pull-preplan"),
        act(104, "Engine 2", say="Engine 2 on scene, staging south with four"),
        act(203, "Engine 2", move=[32, 30]),
    ]
    units = [FIRST_ENGINE, unit("Engine 2", 70, [30, 59]), unit("Truck 1", 80, EAST)]
    events = [{"at": 200, "assign": "Engine 2", "to": [32, 30], "task": "lay a supply line"}]
    return run_of(agency, units, ["Engine 2"], actions, events, drill={"map": town})


def staging_parks(cells, agency="salt-lake-valley"):
    """The trainee is Staging at Lincoln School, and points each company to a cell."""
    later = [unit(f"Engine {6 + n}", 150 + 30 * n, SOUTH, alarm=2, dispatched=120) for n in range(len(cells))]
    manager = unit("Engine 5", 125, SOUTH, alarm=2, dispatched=120, parks=[7, 47])
    actions = [act(151 + 30 * n, "Staging", to=f"Engine {6 + n}", move=cell) for n, cell in enumerate(cells)]
    events = [{"at": 120, "level_two": "Lincoln School"}]
    return run_of(agency, [FIRST_ENGINE, manager, *later], ["Staging"], actions, events, ends=500)
