import pytest

from game.records import coursework
from game.records.assignments import new_assignment
from game.records.store import Store
from game.ui.classroom.assigning import AssignScreen
from game.ui.classroom.assignment import AssignmentScreen, open_assignment
from game.ui.classroom.heat_map import shade
from game.ui.classroom.history import HistoryScreen
from game.ui.classroom.roster import RosterScreen
from game.ui.classroom.screen import ClassScreen
from game.ui.classroom.trainees import TraineePicker
from game.ui.debrief.screen import DebriefScreen
from game.ui.kit import theme
from game.ui.menu.briefing import BriefingScreen
from tests.records.samples import GOES_IN, STAGES, agency, drill, play, run, saved

MARKUP = "<b>=Recruit É"


@pytest.fixture
def store(driver, tmp_path):
    driver.app.last_folder = tmp_path
    store = driver.app.store
    play(store, run("Recruit A"))
    play(store, run(MARKUP, GOES_IN, day=2))
    play(store, run(MARKUP, day=3))
    return store


def names_in_order(driver):
    return [label for label in driver.labels() if label in ("Recruit A", MARKUP, "Recruit B")]


def test_an_empty_class_says_how_to_start_and_takes_dropped_files(driver, tmp_path):
    driver.show(ClassScreen())
    assert driver.sees("Add your trainees")
    (tmp_path / "bad.yaml").write_text("actions: [")
    driver.drop(saved(run("Recruit A", GOES_IN), tmp_path / "run.yaml"), tmp_path / "bad.yaml")
    driver.finish_job()
    assert driver.sees("Added 1 attempt and 1 trainee.")
    assert driver.sees("bad.yaml, line 1")
    driver.press("enter")
    assert driver.sees("Missed in 1 of 1 attempt, by 1 trainee")


def test_a_trainees_row_leads_to_their_trend_and_debriefs(driver, store):
    driver.show(ClassScreen())
    driver.click(MARKUP)
    assert driver.sees("2 attempts, 1 passed. Up")
    driver.click("Second due", nth=1)
    assert isinstance(driver.screen, DebriefScreen)
    assert (driver.screen.run.trainee, driver.screen.run.actions) == (MARKUP, GOES_IN)


def test_a_clause_sorts_the_weakest_to_the_top(driver, store):
    play(store, run("Recruit B", GOES_IN))
    screen = driver.show(ClassScreen())
    assert names_in_order(driver) == [MARKUP, "Recruit A", "Recruit B"]
    driver.click(screen.standings.most_missed()[0].clause)
    assert names_in_order(driver) == ["Recruit B", MARKUP, "Recruit A"]


def test_a_missed_clause_starts_a_drill(driver, store):
    driver.show(ClassScreen())
    driver.click("Drill this")
    driver.finish_job()
    assert isinstance(driver.screen, BriefingScreen)
    assert driver.screen.agency.id == "lake-county"


@pytest.mark.parametrize(("button", "pattern"), [("Export CSV", "*.csv"), ("Summary PDF", "*.pdf")])
def test_exports(driver, store, tmp_path, button, pattern):
    driver.show(ClassScreen())
    driver.click(button)
    driver.click("Save")
    driver.finish_job()
    [path] = tmp_path.glob(pattern)
    assert path.stat().st_size > 300


def test_the_heat_map_reads_without_color():
    shades = [shade(share) for share in (0, 0.1, 0.3, 0.6, 1)]
    brightness = [theme.contrast(each, (0, 0, 0)) for each in shades]
    assert brightness == sorted(set(brightness))
    assert min(theme.contrast(theme.ink_on(each), each) for each in shades) >= 4.5


@pytest.mark.parametrize("text_size", [1.0, 1.45])
def test_nothing_is_clipped(driver, store, text_size):
    driver.app.change_settings(text_size=text_size, trainee=MARKUP)
    week = new_assignment("Week 1", agency(), [drill()], "practice", note="Read the guideline first.")
    coursework.take_up(store, week, MARKUP)
    play(store, run(MARKUP, GOES_IN, day=4))
    for screen in (
        RosterScreen(),
        HistoryScreen(),
        AssignScreen(),
        AssignmentScreen(week),
        TraineePicker(),
        ClassScreen(),
    ):
        driver.show(screen)
        assert driver.clipped() == [], screen
    driver.click(MARKUP)
    assert driver.clipped() == []


def test_the_picker_adds_picks_and_lets_one_drill_alone(driver, store):
    driver.show(HistoryScreen())
    for typed, enters, name in (("Recruit Z", 1, "Recruit Z"), ("a, recruit", 1, "Recruit A"), ("b>=rec", 2, MARKUP)):
        driver.click("Change trainee")
        driver.type(typed)
        driver.press(*["enter"] * enters)
        assert driver.app.settings.trainee == name
    assert driver.sees("2 attempts, 1 passed.")
    driver.click("Change trainee")
    driver.click("Drilling alone")
    assert driver.sees("No attempts yet")


def test_the_roster_renames_merges_and_deletes(driver, store):
    driver.app.change_settings(trainee=MARKUP)
    driver.show(RosterScreen())
    driver.click("Rename")
    driver.press("ctrl+a")
    driver.type("Recruit B")
    driver.press("enter")
    assert (store.trainees(), driver.app.settings.trainee) == (["Recruit A", "Recruit B"], "Recruit B")
    for label in ("Merge", "Recruit B", "Merge"):
        driver.click(label)
    assert store.roster.attempt_counts() == {"": 0, "Recruit B": 3}
    driver.click("Delete")
    driver.click("Delete")
    assert (store.trainees(), driver.app.settings.trainee) == ([], "")


def test_an_assignment_is_made_played_in_two_sittings_and_handed_back(driver, tmp_path):
    app = driver.app
    app.last_folder = tmp_path
    app.change_settings(agency="lake-county")
    driver.show(ClassScreen())
    driver.click("New assignment")
    driver.screen.drills["first-due"] = drill()
    for label in ("Exam", "Recruit", "Second due", "Save", "Save"):
        driver.click(label)
    driver.finish_job()
    driver.press("enter")

    open_assignment(app, tmp_path / "Staging exam.yaml")
    driver.send()
    driver.type("Recruit A")
    driver.press("enter")
    driver.click("Play")
    driver.click("Start drill")
    driver.screen.play.simulation.act(STAGES[0])
    app.pop_to_first()
    assert len(Store(app.home).unfinished("Recruit A")) == 1

    open_assignment(app, tmp_path / "Staging exam.yaml")
    driver.send()
    driver.click("Go on")
    driver.screen.play.simulation.act(STAGES[1])
    driver.screen.finish()
    driver.send()
    assert driver.sees("1 of 1 done")
    assert "Play again" not in driver.labels()
    driver.click("Save my result")
    driver.click("Save")
    app.store.roster.delete("Recruit A")
    app.pop_to_first()
    driver.drop(tmp_path / "Recruit A - Staging exam result.yaml")
    driver.finish_job()
    [attempt] = app.store.attempts("Recruit A")
    assert (attempt.score, attempt.mode, attempt.assignment, attempt.flag) == (100, "exam", "Staging exam", "")
