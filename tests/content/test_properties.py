"""Whatever is saved loads as the same thing, and whatever is loaded fails only with a message."""

import re
from functools import cache
from random import Random

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from game.content import events, folders
from game.content.agencies import Words
from game.content.drills import Drill, Goal, Incident, Objective, Unit
from game.content.library import Library
from game.content.maps import Building, Lot, Street, TownMap
from game.content.problems import BadInputError
from game.content.runs import Action, Run, Step
from game.content.terms import Kind
from game.content.text_files import decode
from game.content.yaml_files import parse_yaml, to_yaml
from tests.content.samples import FILES

ROUNDS = 120
seeded = settings(
    max_examples=15,
    derandomize=True,
    phases=[Phase.generate],
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
AWKWARD = [
    "0701",
    "no",
    "null",
    "~",
    "1:30",
    "Engine #1",
    "“Oak”",
    "a, b",
    "a: b",
    "*a",
    "!x",
    "[",
    "<<",
    "\ufeffa",
    "'",
]
names = st.sampled_from(AWKWARD) | st.text(st.characters(codec="utf-8"), min_size=1, max_size=12).filter(str.split)
seconds = st.integers(0, 21600) | st.floats(0, 21600)
kinds = st.sampled_from(Kind)
cells = st.tuples(st.integers(0, 19), st.integers(0, 19))
rects = st.tuples(st.integers(0, 9), st.integers(0, 9), st.integers(1, 9), st.integers(1, 9))


def some(strategy, least=0, **options):
    return st.lists(strategy, min_size=least, max_size=3, **options)


@st.composite
def maps(draw):
    streets = draw(some(st.builds(Street, name=names, path=some(cells, 2), main=st.booleans()), 1))
    return TownMap(
        name=draw(names),
        size=(20, 20),
        north=draw(st.floats(-360, 360)),
        streets=streets,
        lots=draw(some(st.builds(Lot, name=names, rect=rects), 1)),
        buildings=draw(some(st.builds(Building, name=names, rect=rects, fronts=st.just(streets[0].name)), 1)),
        hydrants=draw(some(cells)),
    )


@st.composite
def drills(draw):
    town = draw(maps())
    paved = st.sampled_from(town.streets[0].path)
    unit = st.fixed_dictionaries({"name": names, "kind": kinds, "crew": st.just(4), "arrives": seconds, "from": paved})
    units = draw(some(unit.map(Unit.model_validate), 1, unique_by=lambda unit: unit.name.casefold()))
    who, lot = st.sampled_from([unit.name for unit in units]), st.just(town.lots[0].name)
    event = st.one_of(
        st.builds(events.Assign, at=seconds, assign=who, to=paved, task=names),
        st.builds(events.Sees, at=seconds, sees=who, condition=names, critical=st.booleans()),
        st.builds(events.LevelTwo, at=seconds, level_two=lot, manager=st.none() | who),
        st.builds(events.LevelThree, at=seconds, level_three=lot, units=some(who, 1)),
        st.builds(events.Request, at=seconds, request=kinds, report_to=names, location=names),
        st.builds(events.BaseLevel, at=seconds, base_level=st.dictionaries(kinds, st.integers(0, 9), min_size=1)),
        st.builds(events.EmsStaging, at=seconds, ems_staging=st.booleans()),
    )
    return Drill(
        title=draw(names),
        map=town,
        incident=Incident(building=town.buildings[0].name, working=draw(st.booleans()), showing=draw(names)),
        ends=draw(seconds),
        units=units,
        events=draw(some(event)),
        objectives=draw(some(st.builds(Objective, goal=st.sampled_from(Goal), by=st.none() | seconds))),
    )


@cache
def shipped_agencies():
    return [Library().agency(path.stem) for path in sorted((folders.shipped("scenarios") / "agencies").glob("*.yaml"))]


@st.composite
def agencies(draw):
    agency = draw(st.sampled_from(shipped_agencies()))
    words = Words(staged=draw(names), staging_channel=draw(st.none() | names), kinds={draw(kinds): draw(names)})
    return agency.model_copy(update={"words": words})


@st.composite
def runs(draw):
    drill = draw(drills())
    who = st.sampled_from(drill.seats)
    action = st.one_of(
        st.builds(Action, at=seconds, unit=who, move=st.just(drill.units[0].start)),
        st.builds(Action, at=seconds, unit=who, say=names.map(str.strip), channel=names),
        st.builds(Action, at=seconds, unit=who, do=st.sampled_from(Step), to=who),
    )
    trainees = {drill.seats[0]: draw(names)}
    return Run(drill=drill, agency=draw(agencies()), actions=draw(some(action)), trainees=trainees)


@pytest.mark.parametrize(
    ("models", "load"),
    [(maps, Library.map_from), (drills, Library.drill_from), (agencies, Library.agency_from), (runs, Library.run_from)],
    ids=["map", "drill", "agency", "run"],
)
@seeded
@given(data=st.data())
def test_saving_and_loading_changes_nothing(tmp_path, models, load, data):
    model = data.draw(models())
    assert load(Library(tmp_path), parse_yaml(decode(to_yaml(model.to_data()).encode()))) == model


JUNK = [
    *(
        "",
        "[]",
        "{}",
        "[[]]",
        "[~]",
        "{a: b}",
        "[{a: b}]",
        "~",
        "-1",
        "0",
        "1e999",
        "nan",
        "9" * 5000,
        "١٢",
        "²",
        "off",
    ),
    *(
        "*a",
        "&a",
        "&a [*a]",
        "<<",
        "? ",
        ": ",
        "- ",
        "|",
        ">",
        '"',
        "'",
        '"\\0"',
        '"\\ud800"',
        "%YAML",
        "\t",
        "\n",
        "#",
        ",",
    ),
    *("..", "/", "run.yaml", "drill.yaml", "ours.yaml", "id", "rules", "extends", "units", "format", "trainees", "map"),
]


@pytest.mark.parametrize("name", FILES)
def test_a_mangled_file_fails_only_with_a_message(folder, name):
    chance, refused = Random(name), 0
    for _ in range(ROUNDS):
        pieces = re.findall(
            r"\[[^\[\]]*\]|\{.*\}|[\w.-]+|.|\n" if chance.random() < 0.5 else r"[\w.-]+|.|\n", FILES[name]
        )
        for _ in range(chance.randint(1, 3)):
            where = chance.choice([n for n, piece in enumerate(pieces) if len(piece) > 1 or chance.random() < 0.1])
            pieces[where] = chance.choice(JUNK if chance.random() < 0.8 else pieces)
        raw = "".join(pieces).encode(chance.choice(["utf-8", "utf-8", "utf-16"]))
        folder.write(name, raw[: chance.randrange(len(raw))] if chance.random() < 0.1 else raw)
        try:
            folder.load(name)
        except BadInputError as error:
            refused += 1
            assert all(problem.file and problem.cause and problem.remedy for problem in error.problems), raw
    assert ROUNDS // 2 < refused < ROUNDS
