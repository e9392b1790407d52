from datetime import UTC, datetime

import pytest

from game.content.problems import BadInputError
from game.content.runs import Action
from game.records.standings import Tally, agencies_played, standings, trend_of
from game.records.store import Store
from game.scoring.grading import grade
from tests.records.samples import GOES_IN, STAGES, agency, drill, play, run


def count(store, table):
    return store.database.read(lambda db: db.execute(f"SELECT count(*) FROM {table}").fetchone()[0])


def test_a_finished_attempt_is_there_the_next_day(store, home):
    played = run("Recruit A", mode="exam", pass_mark=80, seconds_spent=95)
    play(store, played)
    [attempt] = Store(home).attempts("recruit a", "lake-county")
    assert (attempt.trainee, attempt.title, attempt.seats) == ("Recruit A", "Second due", ("Engine 2",))
    assert (attempt.score, attempt.passed, attempt.mode, attempt.pass_mark) == (100, True, "exam", 80)
    assert (attempt.played, attempt.seconds_spent) == (datetime(2026, 3, 1, 9, tzinfo=UTC), 95)
    assert Store(home).run_of(attempt.id).to_data() == played.to_data()
    assert store.attempts("Recruit B") == store.attempts(agency="salt-river") == []


def test_a_drill_left_midway_resumes_where_it_was(store, home):
    attempt = store.begin(run("Recruit A", ()))
    store.save(attempt, run("Recruit A", STAGES[:1]), 70.5)
    later = Store(home)
    [left] = later.unfinished("Recruit A")
    assert (left.attempt, left.run.actions, left.now) == (attempt, STAGES[:1], 70.5)
    assert later.unfinished("") == later.attempts() == []
    later.finish(attempt, run("Recruit A"), grade(run()))
    assert later.unfinished() == []
    assert [each.id for each in later.attempts()] == [attempt]


def test_discarding_forgets_only_what_is_unfinished(store):
    finished, left = play(store, run()), store.begin(run(day=2))
    store.discard(finished)
    store.discard(left)
    assert ([each.id for each in store.attempts()], store.unfinished()) == ([finished], [])


def test_with_no_name_attempts_belong_to_the_person_drilling_alone(store):
    play(store, run())
    assert store.trainees() == []
    assert [store.run_of(each.id).trainee for each in store.attempts("")] == [None]


def test_each_distinct_drill_map_and_agency_is_stored_once(store):
    for day in (1, 2, 3):
        play(store, run(day=day))
    play(store, run(drill=drill().model_copy(update={"title": "Another"})))
    assert count(store, "documents") == 4


def test_clause_history_has_each_attempt_in_order(store):
    play(store, run("Recruit A", day=2))
    play(store, run("Recruit A", GOES_IN, day=1))
    play(store, run("Recruit B", GOES_IN))
    history = store.clause_history("Recruit A", "lake-county")
    [missed] = [result.rule for result in history if not result.met]
    assert agency().rules[missed].go == ("level-one",)
    assert [(result.played.day, result.met) for result in history if result.rule == missed] == [(1, False), (2, True)]


def test_units_handed_round_give_each_trainee_a_score(store):
    first = (
        Action(at=2, unit="Engine 1", move=(38, 29)),
        Action(at=4, unit="Engine 1", do="pull-preplan"),
        Action(at=46, unit="Engine 1", say="Engine 1 on scene, working fire, assuming command"),
    )
    both = drill().model_copy(update={"player": ()})
    play(store, run(None, first + GOES_IN, drill=both, trainees={"engine 1": "Recruit A", "Engine 2": "Recruit B"}))
    verdicts = {each.trainee: (each.seats, each.passed) for each in store.attempts()}
    assert verdicts == {"Recruit A": (("Engine 1",), True), "Recruit B": (("Engine 2",), False)}
    store.roster.delete("Recruit B")
    [kept] = store.attempts()
    assert store.run_of(kept.id).trainees == {"Engine 1": "Recruit A"}


@pytest.mark.parametrize("typed", ["ana  o’neil", "O'Neil, Ana", " ANA O'NEIL "])
def test_one_name_typed_another_way_is_the_same_trainee(store, typed):
    store.roster.add("Ana O'Neil")
    assert store.roster.add(typed) == "Ana O'Neil"
    assert store.trainees() == ["Ana O'Neil"]


def test_a_rename_reaches_past_runs_and_refuses_a_taken_name(store):
    attempt = play(store, run("Recruit A"))
    store.roster.add("Recruit B")
    with pytest.raises(BadInputError, match="Merge"):
        store.roster.rename("Recruit A", "recruit b")
    store.roster.rename("Recruit A", "Recruit C")
    assert store.run_of(attempt).trainee == store.roster.called("Recruit A") == "Recruit C"
    assert store.roster.add("Recruit A") == "Recruit A"
    assert store.attempts("Recruit A") == []


def test_merging_pools_attempts_and_clauses(store):
    for day, name in enumerate(("Recruit A", "Recruit B", None), 1):
        play(store, run(name, GOES_IN, day))
    store.roster.merge("Recruit B", "Recruit A")
    store.roster.merge("", "Recruit A")
    assert store.roster.attempt_counts() == {"": 0, "Recruit A": 3}
    assert sum(not result.met for result in store.clause_history("Recruit A", "lake-county")) == 3


def test_deleting_a_trainee_leaves_nothing_of_theirs(store):
    play(store, run("Recruit A"))
    store.begin(run("Recruit A", day=2))
    store.roster.delete("Recruit A")
    assert [count(store, table) for table in ("attempts", "runs", "results", "documents")] == [0, 0, 0, 0]
    assert store.database.path.read_bytes().lower().count(b"recruit a") == 0


def test_standings_hold_trainees_against_clauses(store):
    store.roster.add("Recruit 10")
    play(store, run("Recruit 2", GOES_IN, day=1))
    play(store, run("Recruit 2", day=2))
    play(store, run("Recruit 1", GOES_IN, day=3))
    play(store, run("Recruit 1", day=4, agency=agency("salt-river")))
    view = standings(store, "lake-county")
    [worst] = view.most_missed()
    assert [(each.name, len(each.scores), each.passes) for each in view.trainees] == [
        ("Recruit 1", 1, 0),
        ("Recruit 2", 2, 1),
        ("Recruit 10", 0, 0),
    ]
    assert (worst.tally, worst.trainees_missing) == ((2, 3), 2)
    assert view.trainees[1].trend > 0
    lately = standings(store, "lake-county", datetime(2026, 3, 2, tzinfo=UTC))
    assert (lately.attempts, lately.most_missed()[0].tally.missed) == (2, 1)
    assert list(agencies_played(store)) == ["salt-river", "lake-county"]


def test_a_percent_never_rounds_a_miss_or_a_success_away():
    assert [Tally(missed, 1000).percent_met for missed in (0, 1, 500, 999, 1000)] == [100, 99, 50, 1, 0]


def test_a_trend_compares_the_latest_attempts_with_the_first():
    assert [trend_of(scores) for scores in ([], [50], [50, 0, 80], [90] * 5 + [0] * 9 + [70] * 5)] == [
        None,
        None,
        30,
        -20,
    ]
