import pytest

from game.content.runs import Run
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.training.generator import code_for, from_code, quick_call
from game.training.mastery import Standing
from game.ui.debrief.screen import DebriefScreen
from game.ui.learn import quick_calls, weak_spots
from game.ui.learn.course import CourseScreen
from game.ui.learn.endless import EndlessScreen
from game.ui.learn.page import notebook


@pytest.fixture
def app(driver):
    driver.app.change_settings(agency="salt-lake-valley", trainee="Recruit A")
    return driver.app


def record(app, drill_id, *, well, trainee="Recruit A", agency="salt-lake-valley"):
    drill, agency = app.library.drill(drill_id), app.library.agency(agency)
    run = model_answer(drill, agency).run(trainee=trainee) if well else Run(drill=drill, agency=agency, trainee=trainee)
    app.store.finish(app.store.begin(run), run, grade(run))


def test_the_course_shows_only_this_trainees_progress_under_this_agency(driver, app):
    record(app, "first-due", well=True)
    record(app, "second-due", well=False)
    record(app, "second-due", well=True, trainee="Recruit B")
    record(app, "second-due", well=True, agency="salt-river")
    course = driver.show(CourseScreen())
    assert [each.track.title for each in course.tracks] == ["Recruit", "Company Officer", "Staging Manager", "Command"]
    assert [each.passed for each in course.tracks] == [1, 0, 0, 0]
    assert driver.sees("Passed · 100") and driver.sees("Best so far")
    assert driver.clipped() == []
    driver.click("Next: Second due")
    assert driver.screen.drill.title == "Second due"
    driver.press("escape")
    driver.click("Command")
    driver.press("enter")
    assert "Command" in driver.screen.drill.seats


def test_an_endless_drills_code_gives_a_classmate_the_same_drill(driver, app):
    endless = driver.show(EndlessScreen())
    driver.click("Company")
    driver.click("New drill")
    driver.finish_job()
    first, code = driver.screen.drill, endless.last.code
    assert driver.sees(code) and len(first.seats) <= 2 and "Command" not in first.seats
    driver.show(EndlessScreen())
    driver.click("Code")
    driver.type(code.lower().replace("-", " "))
    driver.press("enter")
    driver.finish_job()
    assert driver.screen.drill == first


def test_an_endless_drill_on_a_chosen_map_and_a_mistyped_code(driver, app):
    endless = driver.show(EndlessScreen())
    endless.code, endless.code_town = code_for(3, "company"), "oak-hill"
    driver.wait(0.25)
    driver.click("Code")
    driver.click("Open code")
    driver.finish_job()
    wanted = from_code(endless.code, endless.agency, app.library.map("oak-hill"))
    assert (driver.screen.drill.map, driver.screen.drill.units) == (wanted.map, wanted.units)
    driver.press("escape")
    assert driver.clipped() == []
    endless.code = "OOO-000"
    driver.click("Open code")
    assert driver.sees('No code has "O"')


def test_a_missed_rule_is_shown_in_its_own_words_and_drilled(driver, app, monkeypatch):
    monkeypatch.setattr(weak_spots, "fresh_seed", lambda: 1)
    record(app, "second-due", well=False)
    screen = driver.show(weak_spots.WeakSpotsScreen())
    assert [each.id for each in screen.masteries if each.standing is Standing.WEAK] == ["everyone-else"]
    assert driver.sees(screen.agency.rules["everyone-else"].says)
    assert driver.clipped() == []
    driver.click("Start a drill")
    driver.finish_job()
    answer = model_answer(driver.screen.drill, screen.agency).run()
    assert "everyone-else" in {duty.rule for duty in grade(answer).met}
    driver.click("Start drill")
    driver.screen.finish()
    assert isinstance(driver.screen, DebriefScreen)


def test_quick_calls_right_wrong_and_out_of_time(driver, app, monkeypatch):
    monkeypatch.setattr(quick_calls, "quick_calls", lambda _, agency: (quick_call(n, agency) for n in range(4)))
    screen = driver.show(quick_calls.QuickCallsScreen())
    driver.click("Start")
    driver.finish_job()
    place, call, *_ = screen.calls

    driver.screen.update(5)
    assert driver.screen.play.now == pytest.approx(place.start_at, abs=1.1)
    assert not {"Next", "Hint", "End"} & set(driver.labels())
    driver.screen.desk.pick_cell(place.answer.move)
    driver.wait(0.25)
    assert driver.sees("Right")
    driver.press("enter")

    driver.type(call.answer.say or call.answer.tell)
    driver.screen.desk.way = call.answer.channel if call.answer.say else "in person"
    driver.screen.update(16)  # Words in the line stop the time.
    driver.click("Send")
    driver.wait(0.25)
    driver.press("enter")

    driver.screen.update(14)
    driver.wait(0.5)
    assert driver.sees("0:01")
    driver.wait(0.75)
    assert driver.sees("Out of time")
    driver.press("enter")

    driver.type("nice weather")
    driver.press("enter")
    driver.wait(0.25)
    assert driver.sees(screen.calls[3].answer.say.split()[-1]) and driver.clipped() == []
    driver.click("See the summary")

    assert [answer.is_right for answer in screen.answers] == [True, True, False, False]
    assert driver.sees("2 of 4 right") and driver.clipped() == []
    assert app.store.attempts() == app.store.unfinished() == []
    results = {(each.rule, each.met) for each in notebook(app).results("Recruit A", "salt-lake-valley")}
    assert {(place.rule, True), (call.rule, True), (screen.calls[3].rule, False)} <= results
    driver.click("Practice what I miss")
    assert screen.calls[3].rule in [each.id for each in driver.screen.masteries if each.standing is Standing.WEAK]
