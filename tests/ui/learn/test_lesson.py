import pytest

from game.scoring.grading import grade_so_far
from game.simulation.simulation import model_answer
from game.training.lesson import Chapter, lesson_run
from game.ui.learn.course import CourseScreen
from game.ui.learn.lesson import start_lesson

# Each guideline's own word, and a staged report made from its text.
REPORTS = {
    "salt-lake-valley": ("holding short", "Engine 2 holding short north with three"),
    "salt-river": ("staged", "Engine 2 staged north"),
    "lake-county": ("staging", "On scene, Engine 2, staging north"),
    "jackson-hole": ("Level 1 staging", "Engine 2 is Level 1 staging north"),
    "highland-park": ("staged", "Engine 2 staged north"),
}


def start(driver, agency):
    driver.app.change_settings(agency=agency)
    start_lesson(driver.app)
    driver.send()
    return driver.app.screens[0]


def park(driver, cell):
    driver.wait(2, step=1)  # For the map to glide there.
    driver.click(driver.screen.map.view.pixel_of(cell))
    driver.wait(0.25)


def say(driver, words):
    driver.click("Radio call")
    driver.type(words)
    driver.click("Send")
    driver.wait(0.25)


def follow_the_card(driver, until=Chapter.DONE, report=None):
    """Does what the card says, with the control that it names."""
    if "Begin" in driver.labels():
        driver.click("Begin")
    screen = driver.screen
    for _ in range(30):
        driver.wait(0.25)
        step = screen.coach.step
        assert step.mistake is None
        assert driver.clipped() == []
        if step.chapter >= until and (step.advice or until is Chapter.DONE):
            return
        if step.advice and step.advice.move:
            park(driver, step.advice.move)
        elif step.advice and step.advice.call:
            assert driver.sees(step.advice.call.text)
            say(driver, report if report and step.chapter is Chapter.LATER_REPORT else step.advice.call.text)
        else:
            driver.click(screen.coach.highlight(screen.play))
    pytest.fail(f"The lesson stuck at {step}")


@pytest.mark.parametrize("agency", REPORTS)
def test_the_lesson_is_played_to_its_end(driver, agency):
    screen, (word, report) = start(driver, agency), REPORTS[agency]
    assert driver.sees("What is staging?") and driver.sees(f"“{word}”")
    follow_the_card(driver, report=report)
    assert grade_so_far(screen.play.simulation).faults == ()
    assert report in [action.say for action in screen.play.run.actions]
    driver.click("Go to the course")
    driver.wait(0.25)
    assert isinstance(driver.screen, CourseScreen)
    assert driver.app.settings.lesson_done
    assert driver.app.store.attempts() == driver.app.store.unfinished() == []


def test_every_step_can_be_skipped_under_a_guideline_that_sends_two_engines_in(driver):
    own = driver.app.home / "agencies" / "ours.yaml"
    own.parent.mkdir(parents=True)
    own.write_text(
        "format: 1\nname: Ours\nextends: salt-river\nwords: {staged: standing by}\n"
        "rules:\n  first-engine: {who: {kinds: engine, order: [1, 2]}, says: The first two engines drive in.}\n"
    )
    driver.app.change_settings(text_size=1.45)
    screen = start(driver, "ours")
    assert screen.play.record.seats == ("Engine 1", "Engine 3")
    driver.press("enter")
    for _ in range(20):
        driver.wait(0.25)
        assert driver.clipped() == []
        if "Skip this step" in driver.labels():
            driver.click("Skip this step")
    assert screen.coach.step.chapter is Chapter.DONE
    assert any("Engine 3 standing by" in (action.say or "") for action in screen.play.run.actions)


def test_a_wrong_place_and_a_wrong_call_are_explained_and_tried_again(driver):
    driver.app.change_settings(text_size=1.45)
    screen = start(driver, "salt-lake-valley")
    follow_the_card(driver, Chapter.LATER_UNIT)
    park(driver, (44, 29))
    driver.click("Next")
    driver.wait(0.25)
    assert driver.sees("Went in without an assignment") and driver.clipped() == []
    driver.click("Try it again")
    assert screen.play.unplaced == ["Engine 2"]
    follow_the_card(driver, Chapter.LATER_REPORT)
    say(driver, "nice weather")
    assert screen.coach.step.mistake or driver.sees("That wasn't the call")
    say(driver, "Engine 2 holding short")
    assert driver.sees("Part of the call was missing") and driver.clipped() == []
    driver.click("Try it again")
    follow_the_card(driver)


def test_a_mistake_can_be_left_as_it_is(driver):
    screen = start(driver, "salt-river")
    follow_the_card(driver, Chapter.LATER_UNIT)
    park(driver, (44, 29))
    for _ in range(15):
        if "Skip this step" in driver.labels():
            driver.click("Skip this step")
            driver.wait(0.25)
    assert screen.coach.step.chapter is Chapter.DONE


def test_the_whole_lesson_can_be_skipped(driver):
    start(driver, "salt-river")
    driver.click("Skip the lesson")
    driver.wait(0.25)
    assert isinstance(driver.screen, CourseScreen) and driver.app.settings.lesson_done


def test_the_hint_agrees_with_the_card_once_an_order_is_copied(driver):
    screen = start(driver, "salt-river")
    driver.click("Begin")
    while screen.coach.step.title != "Now go to work":
        driver.click("Skip this step")
    assert screen.play.hint().move == screen.coach.step.advice.move


@pytest.mark.parametrize("agency", REPORTS)
def test_the_mark_for_the_later_unit_is_clear_of_the_scene(driver, agency):
    run = lesson_run(driver.app.library, driver.app.library.agency(agency))
    record = model_answer(run.drill, run.agency).record
    mark = record.rigs[run.drill.seats[1]].stops[0].cell
    assert record.ground.scene.isdisjoint(record.ground.grid.spread([mark], limit=4))


def test_the_lesson_explains_the_marks_on_the_map(driver):
    start(driver, "salt-river")
    driver.click("Begin")
    while "On to the next decision" not in driver.screen.coach.step.title:
        driver.click("Skip this step")
        driver.wait(0.25)
    assert driver.sees("CP is the command post")
    assert driver.sees("A (Alpha) faces the street")
    assert not driver.clipped()
