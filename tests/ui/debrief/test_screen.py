import pytest

from game.content.library import Library
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.training.course import load_course
from game.ui.debrief.screen import DebriefScreen
from game.ui.mapview import Scene
from tests.simulation.oak_street import act, first_engine_at, second_engine, staging_parks
from tests.ui.debrief.runs import rough_run, thirty_units

TRAINEES = {"Engine 1": "Recruit A", "Engine 2": "Recruit B", "Engine 3": "Recruit A"}


@pytest.fixture
def debrief(driver):
    return driver.show(DebriefScreen(rough_run()))


def screen_name(driver):
    return type(driver.screen).__name__


def save_as(driver, button, path):
    driver.click(button)
    driver.press("ctrl+a")
    driver.type(str(path))
    driver.press("enter")
    driver.finish_job()


def test_it_opens_on_the_gravest_finding_with_what_it_led_to(driver, debrief):
    for words in (
        "Not passed",
        "2 critical, 1 major",
        "took the truck's place",
        "Salt Lake Valley §2.1",
        "ladder down",
    ):
        assert driver.sees(words)
    (right,) = debrief.overlaid(Scene()).shades
    assert (38, 29) in right.cells
    assert right.cells.isdisjoint([(35, 29), (36, 29)])
    assert debrief.timeline.at == debrief.record.rigs["Engine 1"].stops[0].at


def test_a_critical_finding_fails_whatever_the_pass_mark(driver):
    driver.show(DebriefScreen(rough_run(pass_mark=0)))
    assert driver.sees("Not passed")
    assert driver.sees("any critical finding fails")


@pytest.mark.parametrize(("mark", "verdict"), [(10, "Passed"), (100, "Not passed")])
def test_the_runs_pass_mark_decides(driver, mark, verdict):
    driver.show(DebriefScreen(second_engine("salt-lake-valley", report="Engine 2 holding short west", pass_mark=mark)))
    assert verdict in driver.texts()


def test_a_clean_run_opens_on_what_was_done_right(driver):
    driver.show(DebriefScreen(second_engine("salt-river")))
    assert {"100", "Passed"} <= set(driver.texts())
    assert driver.sees("stayed off the air")


def test_advice_is_labeled_as_outside_the_guideline(driver):
    driver.show(DebriefScreen(first_engine_at([36, 29], "salt-river")))
    assert driver.sees("Good practice, not in the guideline")
    assert "100" in driver.texts()
    assert "Read the rule" not in driver.labels()
    assert not driver.sees("ladder down")


def test_a_call_is_set_beside_a_right_one(driver, debrief):
    driver.press("n")
    assert {"“Engine 2 holding short west”", "with four.”"} <= set(driver.texts())


def test_a_finding_can_be_picked_on_the_map(driver, debrief):
    x, y = debrief.view.pixel_of((24, 30))
    near = ((x + dx, y + dy) for dx in range(-48, 49, 4) for dy in range(-48, 49, 4))
    driver.click(next(point for point in near if debrief.view.pin_at(point) == 2))
    assert (debrief.picked.number, debrief.timeline.at) == (2, 106)


def test_the_timeline_plays_and_scrubs(driver, debrief):
    driver.press("home", "space")
    driver.wait(1)
    assert debrief.timeline.at == pytest.approx(4)
    lanes = driver.widget("Lanes").rect
    driver.drag(lanes.midleft, (lanes.centerx, lanes.bottom - 4))
    assert (debrief.timeline.at, debrief.timeline.playing) == (pytest.approx(150, abs=1), False)
    driver.press("right")
    assert debrief.timeline.at == pytest.approx(155, abs=1)


def test_the_transcript_follows_the_replay_and_moves_it(driver):
    chatter = [act(110 + 5 * n, "Engine 2", say=f"Engine 2 radio check {n}") for n in range(20)]
    debrief = driver.show(DebriefScreen(second_engine("salt-river", *chatter)))
    driver.click("Radio")
    driver.press("end")
    assert driver.sees("radio check 19")
    driver.press("home")
    assert not driver.sees("radio check 19")
    driver.click("Engine 1")
    assert debrief.timeline.at == debrief.record.rigs["Engine 1"].calls[0].at


def test_the_users_own_guideline_is_among_the_others(driver):
    folder = driver.app.home / "agencies"
    folder.mkdir(parents=True)
    (folder / "ours.yaml").write_text("name: Our Department\nextends: salt-river\n")
    (folder / "broken.yaml").write_text("rules: [")
    driver.show(DebriefScreen(second_engine("salt-lake-valley", report="Engine 2 holding short west")))
    driver.click("Guidelines")
    driver.wait(2)
    driver.click("Our Department")
    assert driver.sees("NOT A FAULT UNDER OUR DEPARTMENT")
    driver.click("Compare the two guidelines")
    assert screen_name(driver) == "CompareScreen"


def test_the_rule_can_be_read(driver, debrief):
    driver.click("Read the rule")
    assert screen_name(driver) == "RulesScreen"
    assert driver.sees(debrief.picked.finding.says)


def test_trying_again_resumes_in_practice_before_the_mistake(driver, monkeypatch):
    from game.ui.play import screen

    opened, real = [], screen.PlayScreen
    monkeypatch.setattr(screen, "PlayScreen", lambda run, **more: opened.append((run, more)) or real(run, **more))
    driver.app.change_settings(trainee="Recruit B")
    driver.show(DebriefScreen(rough_run(mode="exam", trainee="Recruit A")))
    driver.press("p")
    driver.click("Try again from here")
    ((run, more),) = opened
    assert screen_name(driver) == "PlayScreen"
    assert (run.mode, run.trainee, len(run.actions), more["start_at"]) == ("practice", "Recruit B", 4, 132)
    driver.click("End")
    driver.press("enter")
    assert [(type(each), each.run.trainee) for each in driver.app.screens] == [(DebriefScreen, "Recruit B")]


def test_a_pass_leads_on_to_the_courses_next_drill(driver):
    library = driver.app.library
    agency = library.agency("salt-river")
    first, second, *_ = load_course(library).tracks[0].drills_for(agency, library).values()
    driver.show(DebriefScreen(model_answer(first, agency).run()))
    driver.click("Next drill")
    assert (screen_name(driver), driver.screen.drill) == ("BriefingScreen", second)


def test_the_model_answer_stops_at_each_step_with_its_reason(driver, debrief):
    driver.click("Watch a model answer")
    model = driver.screen
    assert driver.sees("Salt Lake Valley §2.1")
    driver.wait(6)
    assert model.timeline.at == model.steps.entries[1].at
    driver.click("Next step")
    assert (model.timeline.at, model.timeline.playing) == (model.steps.entries[2].at, False)
    assert driver.clipped() == []


def test_a_saved_run_grades_the_same(driver, debrief, tmp_path):
    save_as(driver, "Save run", tmp_path / "mine")
    assert grade(Library(tmp_path).run(tmp_path / "mine.yaml")) == debrief.review.grade


def test_the_report_is_saved(driver, debrief, tmp_path):
    save_as(driver, "Save PDF", tmp_path / "report")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_picking_a_finding_brings_its_lane_into_sight_among_thirty(driver):
    debrief = driver.show(DebriefScreen(thirty_units()))
    assert "T30" not in driver.texts()
    debrief.pick(next(item for item in debrief.review.items if item.finding.unit == "Truck 30"))
    driver.wait(0.25)
    assert "T30" in driver.texts()
    assert driver.clipped() == []


@pytest.mark.parametrize(("size", "text_size"), [((1280, 720), 1), ((1280, 720), 1.45), ((1920, 1080), 1)])
@pytest.mark.parametrize("build", [lambda: rough_run(trainees=TRAINEES), lambda: staging_parks([[14, 47], [13, 47]])])
def test_nothing_is_clipped(driver, build, size, text_size):
    driver.app.change_settings(text_size=text_size)
    driver.resize(*size)
    debrief = driver.show(DebriefScreen(build()))
    for tab in ("Findings", "Done right", "Radio", "Guidelines", *["Trainees"] * bool(debrief.run.trainees)):
        driver.click(tab)
        driver.wait(1.5 if tab == "Guidelines" else 0.25)
        assert driver.clipped() == []
