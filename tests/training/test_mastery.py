import json
from datetime import UTC, datetime, timedelta

import pytest

from game.content.library import Library
from game.simulation.simulation import model_answer
from game.training.mastery import Result, Standing, aims, kept_without_credit, mastery_of
from game.training.notebook import Notebook

START = datetime(2026, 1, 5, 9, tzinfo=UTC)
RULE = "everyone-else"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"))


@pytest.fixture
def agency(library):
    return library.agency("salt-lake-valley")


def on(day, met, rule=RULE):
    return Result(rule, met, START + timedelta(days=day))


def mastery(agency, history, day):
    return next(each for each in mastery_of(agency, history, START + timedelta(days=day)) if each.id == RULE)


@pytest.mark.parametrize(
    ("history", "day", "standing"),
    [
        ([], 0, Standing.NEW),
        ([on(0, True)], 0, Standing.SOLID),
        ([on(0, True)], 30, Standing.DUE),
        ([on(0, False)], 30, Standing.WEAK),
        ([on(1, False), on(0, True)], 1, Standing.WEAK),
        ([on(0, False), on(0, True)], 0, Standing.WEAK),
        ([on(0, False), on(0, True), on(0, True)], 0, Standing.SOLID),
    ],
)
def test_standing(agency, history, day, standing):
    assert mastery(agency, history, day).standing is standing


def test_a_rule_kept_over_weeks_stays_away_longer_and_always_as_long(agency):
    spaced = [on(day, True) for day in (0, 3, 15)]
    [due] = {mastery(agency, spaced, 15).due for _ in range(5)}
    assert due - spaced[-1].played > 5 * (mastery(agency, spaced[:1], 0).due - START)


def test_aims_take_the_gravest_miss_first_then_what_is_due(agency):
    history = [
        on(0, True, "first-engine"),
        on(40, False),
        on(40, False, "engine-leaves-the-front"),
        on(40, False, "gone"),
    ]
    masteries = mastery_of(agency, history, START + timedelta(days=40))
    assert aims(masteries, 1) == ["engine-leaves-the-front", RULE, "first-engine"]
    assert len({aims(mastery_of(agency, [], START), seed)[0] for seed in range(20)}) > 3


def test_taking_staging_counts_as_kept_only_if_it_was_taken(library):
    answer = model_answer(library.drill("first-at-the-area"), library.agency("salt-river"))
    assert kept_without_credit(answer.run(), START) == [on(0, True, "manager")]
    assert kept_without_credit(answer.run(actions=[]), START) == []


def test_the_notebook_follows_a_rename_and_forgets_the_deleted(tmp_path):
    before = Notebook(tmp_path, lambda name: name, pytest.fail)
    for name in ("Recruit A", "Recruit B"):
        before.add(name, "ours", [on(0, name == "Recruit A")])
    after = Notebook(tmp_path, {"Recruit A": "Captain A", "Captain A": "Captain A"}.get, pytest.fail)
    after.add("Captain A", "ours", [on(1, False)])
    assert after.results("Captain A", "ours") == [on(0, True), on(1, False)]
    assert after.results("Captain A", "theirs") == []
    assert "Recruit" not in after.path.read_text()


@pytest.mark.parametrize(
    "damage", ["{", "[]", '{"version": 1, "pages": [{"trainee": "", "agency": "a", "results": [1]}]}']
)
def test_a_damaged_notebook_is_set_aside(tmp_path, damage):
    told = []
    notebook = Notebook(tmp_path, str, told.append)
    notebook.path.write_text(damage)
    notebook.add("", "ours", [on(0, True)])
    assert (tmp_path / "practice-damaged-1.json").read_text() == damage
    assert notebook.results("", "ours") == [on(0, True)] and "practice-damaged-1.json" in told[0]


def test_a_newer_notebook_is_left_alone(tmp_path):
    told = []
    notebook = Notebook(tmp_path, str, told.append)
    notebook.path.write_text(newer := json.dumps({"version": 2}))
    notebook.add("", "ours", [on(0, True)])
    assert notebook.path.read_text() == newer and "newer" in told[0]
