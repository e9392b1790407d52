"""The window under a department's own guideline."""

import pygame
import pytest

from game.content.runs import Run
from game.content.yaml_files import parse_yaml
from game.records import coursework
from game.records.assignments import new_assignment
from game.simulation.simulation import Simulation
from game.ui.classroom.assignment import AssignmentScreen
from game.ui.menu.briefing import BriefingScreen
from game.ui.menu.drills import DrillsScreen
from game.ui.menu.home import MenuScreen
from game.ui.play.overlays import staging_distance
from game.ui.play.screen import PlayScreen
from tests.records import samples
from tests.scenarios.guideline_examples import EXAMPLES
from tests.training.test_fitting import TWO_IN


def write(driver, text):
    (path := driver.app.home / "agencies" / "riverton.yaml").parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    driver.app.change_settings(agency="riverton")


@pytest.fixture
def agency(driver):
    write(driver, f"{TWO_IN}words: {{dispatch: County}}\n")
    return driver.app.library.agency("riverton")


def test_the_briefing_is_fitted_and_the_log_uses_the_departments_word(driver, agency):
    run = driver.show(BriefingScreen(driver.app.library.drill("second-due"), agency)).run()
    assert [unit.name for unit in run.drill.units[:3]] == ["Engine 1", "Engine 3", "Engine 2"]
    driver.show(PlayScreen(run, start_at=1))
    assert "County" in driver.texts()
    assert "Dispatch" not in driver.texts()


def test_a_card_says_when_its_drill_cannot_teach_staging(driver):
    write(driver, EXAMPLES["whole-first-alarm"])
    driver.show(DrillsScreen())
    assert driver.sees("Under your guideline, no staging for Engine 2")


def test_the_shading_is_the_departments_distance(driver, agency):
    simulation = Simulation(driver.app.library.drill("second-due"), agency)
    [shade] = staging_distance(simulation.sog, simulation.record.rigs["Engine 2"], 0)
    feet = [simulation.record.ground.feet_out(cell) for cell in shade.cells]
    assert (shade.caption, min(feet)) == ("At least 300 feet", 300)
    assert max(feet) > 1000


def test_a_hand_edit_is_noticed_on_coming_back_to_the_window_or_the_menu(driver, agency):
    menu = driver.show(MenuScreen())
    driver.wait(3)
    write(driver, f"{TWO_IN}name: Edited\n")
    driver.send(pygame.event.Event(pygame.WINDOWFOCUSGAINED))
    driver.wait(3)
    assert menu.agency.name == "Edited"
    driver.show(DrillsScreen())
    write(driver, f"{TWO_IN}name: Edited again\n")
    driver.click("Back")
    driver.wait(3)
    assert menu.agency.name == "Edited again"


def test_a_guideline_that_came_in_an_assignment_can_be_kept(driver):
    app = driver.app
    own = app.library.agency_from(parse_yaml(TWO_IN, "riverton.yaml"))
    assignment = new_assignment("Week 1", own, [samples.drill()], "practice")
    app.change_settings(trainee="Recruit A")
    coursework.take_up(app.store, assignment, "Recruit A")
    samples.play(app.store, Run(drill=samples.drill(), agency=own, mode="practice", trainee="Recruit A"))
    driver.show(AssignmentScreen(assignment))
    driver.click("Keep this guideline")
    assert app.library.agency(app.settings.agency) == own
    assert "Keep this guideline" not in driver.labels()


def test_a_maps_credit_is_clear_of_the_buttons(driver, agency):
    drill = driver.app.library.drill("second-due")
    drill = drill.model_copy(update={"map": drill.map.model_copy(update={"credit": "Map data by its contributors"})})
    screen = driver.show(PlayScreen(Run(drill=drill, agency=agency, mode="practice")))
    credit = screen.map.view._layout.labels[1][1]
    buttons = [driver.widget(label).visible for label in ("Zoom in", "Fit", "Hint")]
    assert credit.right >= buttons[0].right - 10
    assert credit.collidelist(buttons) < 0
