"""Small runs for the records' tests. Under Lake County's guideline the second engine stages, and doesn't go in."""

from functools import cache
from pathlib import Path

from game.content.library import Library
from game.content.runs import Action, Run
from game.content.yaml_files import parse_yaml, to_yaml
from game.scoring.grading import grade

TOWN = Path(__file__).parents[1] / "cases" / "test-town.yaml"
FIXTURES = Path(__file__).parent.parent / "released"
_DRILL = """
title: Second due
incident: {building: 314 Oak Street}
ends: 120
player: [Engine 2]
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: 0, from: [0, 30], parks: [38, 29]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: 60, from: [0, 30]}
"""
STAGES = (
    Action(at=62, unit="Engine 2", move=(24, 30)),
    Action(at=90, unit="Engine 2", say="Engine 2 on scene, staging west"),
)
GOES_IN = (Action(at=62, unit="Engine 2", move=(33, 30)),)


@cache
def library():
    return Library(FIXTURES)


def agency(name="lake-county"):
    return library().agency(name)


@cache
def drill():
    document = parse_yaml(_DRILL)
    document.data["map"] = str(TOWN)
    return library().drill_from(document)


def run(trainee=None, actions=STAGES, day=1, **more):
    parts = {"drill": drill(), "agency": agency(), "played": f"2026-03-{day:02}T09:00:00+00:00", **more}
    return Run(trainee=trainee, actions=actions, **parts)


def play(store, run):
    attempt = store.begin(run)
    store.finish(attempt, run, grade(run))
    return attempt


def saved(run, path):
    path.write_text(to_yaml(run.to_data()), encoding="utf-8")
    return path
