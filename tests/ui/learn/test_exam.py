import pytest
from pypdf import PdfReader

from game.simulation.simulation import model_answer
from game.training.generator import code_for
from game.ui.debrief.screen import DebriefScreen
from game.ui.learn.exam import ExamScreen
from game.ui.learn.sitting import SittingScreen
from game.ui.play.screen import PlayScreen

CODE = code_for(7)


def wait_for_the_parts(driver):
    driver.wait(0.25)
    driver.finish_job()
    assert isinstance(driver.screen, SittingScreen) and driver.clipped() == []


@pytest.fixture
def sitting(driver):
    driver.app.change_settings(agency="salt-river", trainee="Recruit A")
    driver.show(ExamScreen()).code = CODE
    driver.click("More pass mark")
    assert driver.clipped() == []
    driver.click("Start the exam")
    wait_for_the_parts(driver)
    return driver.screen


def begin(driver, part):
    driver.click(f"Start part {part}")
    driver.click("Start drill")
    assert not {"Hint", "Undo", "SOG", "Add event"} & set(driver.labels())


def play_well(driver, upto=None):
    simulation = driver.screen.play.simulation
    actions = model_answer(simulation.record.drill, simulation.record.agency).actions
    simulation.replay(actions[len(simulation.actions) : upto])
    if upto is None:
        driver.screen.finish()
        driver.send()


def test_three_seats_then_one_report(driver, sitting, tmp_path):
    assert [drill.seats[-1] for drill in sitting.parts[1:]] == ["Staging", "Command"]
    for part in (1, 2, 3):
        assert not driver.sees("100")
        begin(driver, part)
        play_well(driver)
        assert driver.screen is sitting
    assert driver.sees("Passed") and driver.sees("100") and driver.sees("Pass mark 75")
    assert driver.clipped() == []
    driver.click("Debrief: Staging")
    assert isinstance(driver.screen, DebriefScreen) and "Staging" in driver.screen.run.drill.seats
    driver.press("escape")
    driver.click("Save PDF")
    driver.screen.close()
    sitting._save(tmp_path / "exam.pdf")
    driver.finish_job()
    assert "Recruit A" in PdfReader(tmp_path / "exam.pdf").pages[0].extract_text()


def test_an_exam_is_resumed_from_its_own_page_or_the_menu(driver, sitting):
    app = driver.app
    begin(driver, 1)
    play_well(driver)
    begin(driver, 2)
    play_well(driver, upto=2)
    app.quit()
    del app.store

    driver.show(ExamScreen())
    driver.click(f"Resume Exam {CODE}")
    wait_for_the_parts(driver)
    assert driver.screen.parts == sitting.parts
    driver.click("Resume part 2")
    assert len(driver.screen.play.run.actions) == 2
    app.quit()

    [left] = app.store.unfinished("Recruit A")
    driver.show(PlayScreen(left.run, start_at=left.now, attempt=left.attempt))
    driver.screen.finish()
    wait_for_the_parts(driver)
    begin(driver, 3)
    driver.screen.finish()
    driver.send()
    assert driver.sees("Not passed") and driver.clipped() == []
