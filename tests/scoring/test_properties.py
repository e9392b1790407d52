"""What has to hold for any run at all."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from game.content.maps import drivable_cells
from game.content.runs import Action, Run, Step
from game.content.terms import COMPASS
from game.scoring.grading import grade, grade_so_far
from game.simulation.simulation import Simulation
from tests.scoring.cases import AGENCIES, LIBRARY, all_cases, case_called

QUICK = settings(max_examples=120, derandomize=True, deadline=None, database=None)
CALLS = sorted({text for case in all_cases() for each in case.data["actions"] if (text := each.get("say"))})
DRILLS = [
    case_called(name, "lake-county").run.drill
    for name in (
        "Staging sends a truck when an engine was wanted",
        "a chief and a staff officer go to the area",
        "a company comes back and is checked",
        "a company is told where to leave its rig",
        "the ambulances get no area of their own",
        "a company tells Command about a victim and goes for the rescue",
    )
]


@st.composite
def runs(draw):
    drill = draw(st.sampled_from(DRILLS))
    names = [unit.name for unit in drill.units]
    seats = draw(st.lists(st.sampled_from([*names, "Command", "Staging"]), min_size=1, max_size=4, unique=True))
    paved = sorted(drivable_cells(drill.map))
    cells = st.sampled_from(paved) | st.sampled_from([(8, 46), (12, 44), (24, 30), (35, 29), (32, 30), (38, 30)])
    things = st.one_of(
        st.fixed_dictionaries({"move": cells, "via": st.lists(st.sampled_from(paved), max_size=1)}),
        st.fixed_dictionaries(
            {"say": st.sampled_from(CALLS), "channel": st.sampled_from(["incident", "staging", "9"])}
        ),
        st.fixed_dictionaries({"tell": st.sampled_from(CALLS) | st.text(max_size=12)}),
        st.fixed_dictionaries({"do": st.sampled_from(list(Step))}),
    )
    who = st.tuples(st.integers(0, 500), st.sampled_from([*seats, "Staging"]), st.sampled_from(names), things)
    drawn = sorted(draw(st.lists(who, min_size=5, max_size=30)), key=lambda each: each[0])
    actions = [Action(at=at, unit=unit, to=to, **thing) for at, unit, to, thing in drawn]
    agency = LIBRARY.agency(draw(st.sampled_from(AGENCIES)))
    return Run(drill=drill.model_copy(update={"player": tuple(seats)}), agency=agency, actions=actions)


@QUICK
@given(runs())
def test_any_legal_actions_can_be_graded(run):
    result = grade(run)
    assert 0 <= result.score <= 100
    assert (result.score == 100) == (not result.faults)
    assert {finding.unit for finding in result.findings} <= {*run.drill.seats, "Staging"}
    assert all(finding.what and finding.instead and finding.why for finding in result.findings)
    for finding in result.findings[:1]:
        assert finding.right_cells() <= drivable_cells(run.drill.map)


@settings(QUICK, max_examples=50)
@given(runs(), st.floats(0.7, 40))
def test_a_replay_equals_the_live_run(run, tick):
    live = Simulation(run.drill, run.agency)
    for action in run.actions:
        while live.now < min(action.at, run.drill.ends):
            live.advance(min(live.now + tick, action.at), stop_at_prompt=True)
        live.act(action)
        grade_so_far(live)
    live.advance(run.drill.ends)
    replayed = Simulation.of(live.run())

    def story(record):
        stops = [(rig.name, stop.at, stop.cell) for rig in record.rigs.values() for stop in rig.stops]
        return stops, [(call.at, call.text) for call in record.calls]

    assert story(replayed.record) == story(live.record)
    assert grade_so_far(replayed) == grade_so_far(live)


def turned(run, mirror):
    """The run on its map turned a quarter clockwise, or flipped from east to west."""
    columns, rows = run.drill.map.size

    def rect(left, top, width, height):
        return [columns - left - width, top, width, height] if mirror else [rows - top - height, left, height, width]

    def cell(place, width=1):
        return rect(*place, width, width)[:2]

    def point(found):
        index = COMPASS.index(found[0].casefold())
        return COMPASS[(-index if mirror else index + 2) % 8]

    def moved(data, key=""):
        if isinstance(data, dict):
            streets = {"path": [cell(each, data.get("width", 2)) for each in data["path"]]} if "path" in data else {}
            return {name: moved(value, name) for name, value in data.items()} | streets
        if key in ("from", "parks", "move", "to") and isinstance(data, list):
            return cell(data)
        if key in ("hydrants", "via"):
            return [cell(each) for each in data]
        if key in ("rect", "size"):
            return rect(*data) if key == "rect" else data if mirror else data[::-1]
        if key == "say":
            return re.sub(rf"\b({'|'.join(COMPASS)})\b", point, data)
        return [moved(each) for each in data] if isinstance(data, list) else data

    data = run.to_data()
    return Run.model_validate(
        {"drill": moved(data["drill"]), "actions": moved(data.get("actions", [])), "agency": run.agency}
    )


@settings(QUICK, max_examples=150)
@given(st.sampled_from(all_cases()), st.booleans())
def test_turning_or_mirroring_the_map_changes_no_verdict(case, mirror):
    def verdicts(run):
        return sorted((finding.unit, finding.kind, finding.clause) for finding in grade(run).faults)

    assert verdicts(turned(case.run, mirror)) == verdicts(case.run)
