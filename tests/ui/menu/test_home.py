import pytest

from game.content.maps import drivable_cells
from game.content.runs import Action, Run
from game.records.settings import SettingsFile
from game.ui.menu import cover
from game.ui.menu.destinations import GROUPS
from game.ui.menu.home import MenuScreen

SCREENS = {
    "Course": "CourseScreen",
    "Drills": "DrillsScreen",
    "Endless drills": "EndlessScreen",
    "Practice what I miss": "WeakSpotsScreen",
    "Quick calls": "QuickCallsScreen",
    "Promotional exam": "ExamScreen",
    "Rules": "RulesScreen",
    "Compare": "CompareScreen",
    "My attempts": "HistoryScreen",
    "Open a file": "OpenFiles",
    "Class": "ClassScreen",
    "Make your own": "AuthoringScreen",
}


def showing(driver):
    return type(driver.screen).__name__


@pytest.mark.parametrize("title", [place.title for group in GROUPS.values() for place in group])
def test_each_entry_opens_its_screen(driver, menu, title):
    driver.click(title)
    assert showing(driver) == SCREENS[title]


def test_a_newcomer_is_asked_for_an_agency_once_and_then_goes_on(driver):
    driver.show(MenuScreen())
    driver.click("Rules")
    assert driver.sees("SOG 005")
    driver.click("Salt River Fire Department")
    assert (showing(driver), driver.screen.agency.id) == ("RulesScreen", "salt-river")
    assert SettingsFile(driver.app.home).load().agency == "salt-river"
    driver.press("escape", "escape")
    driver.wait(1)
    assert driver.sees("Salt River Fire Department")


def test_changing_the_agency_shows_at_once(driver, menu):
    driver.click("Change agency")
    driver.click("Jackson Hole")
    driver.wait(1)
    assert driver.sees("Jackson Hole Fire/EMS")


def test_an_agency_whose_file_is_gone_is_asked_for_again(driver):
    driver.app.change_settings(agency="station-4")
    driver.show(MenuScreen())
    driver.wait(1)
    assert driver.sees("Choose your agency")


def test_the_first_lesson_is_offered_until_it_is_done(driver, menu):
    assert "Start the first lesson" in driver.labels()
    driver.app.change_settings(lesson_done=True)
    driver.send()
    assert "Continue the course" in driver.labels() and "Start the first lesson" not in driver.labels()


def test_quit_closes_the_game(driver, menu):
    driver.click("Quit")
    assert driver.app.screens == []


def test_it_sleeps_once_loaded(driver, menu):
    assert not menu.animating()


def leave_unfinished(driver, menu, drill, agency, trainee=None):
    run = Run(drill=drill, agency=agency, trainee=trainee, actions=[Action(at=6, unit="Engine 1", do="pull-preplan")])
    driver.app.store.save(driver.app.store.begin(run), run, 42)
    menu.on_show()
    driver.wait(1)


def test_an_unfinished_drill_resumes_where_it_was_left(driver, menu, drill, agency):
    leave_unfinished(driver, menu, drill, agency)
    assert driver.sees("At 0:42 in First due")
    driver.click("Resume your drill")
    assert showing(driver) == "PlayScreen"
    assert driver.sees("0:42")
    assert len(driver.app.store.unfinished()) == 1


def test_an_unfinished_drill_can_be_discarded(driver, menu, drill, agency):
    leave_unfinished(driver, menu, drill, agency)
    driver.click("Discard")
    driver.click("Discard")
    driver.wait(1)
    assert driver.app.store.unfinished() == []
    assert not driver.sees("Resume")


def test_only_the_present_trainees_drill_is_offered(driver, menu, drill, agency):
    leave_unfinished(driver, menu, drill, agency, "Recruit A")
    assert not driver.sees("Resume")
    driver.app.change_settings(trainee="Recruit A")
    driver.wait(1)
    assert driver.sees("Resume") and driver.sees("Training: Recruit A")


def test_broken_files_are_mentioned_and_stop_nothing(driver, own_file):
    own_file("agencies/ours.yaml", "name: [")
    own_file("drills/tonight.yaml", "title: Tonight\nmap: nowhere\n")
    driver.show(MenuScreen())
    driver.wait(3)
    driver.click("2 of your files")
    assert driver.sees("tonight.yaml:2")
    driver.press("escape")
    driver.click("Drills")
    driver.click("Lake County")
    assert showing(driver) == "DrillsScreen"


@pytest.mark.parametrize(("size", "text_size"), [((1280, 720), 1.0), ((960, 540), 1.45), ((1920, 1080), 1.45)])
def test_nothing_is_clipped(driver, menu, drill, agency, own_file, size, text_size):
    own_file("maps/broken.yaml", "name: [")
    driver.app.change_settings(text_size=text_size, agency="salt-lake-valley")
    driver.resize(*size)
    driver.wait(2)
    assert driver.clipped() == []
    leave_unfinished(driver, menu, drill, agency)
    assert driver.clipped() == []


def test_the_keyboard_alone_gets_from_the_menu_into_a_drill(driver, menu):
    for _ in driver.labels():
        if driver.focused() != "Drills":
            driver.press("tab")
    driver.press("enter")
    driver.type("first due")
    driver.press("enter", "enter")
    assert showing(driver) == "PlayScreen"


def test_the_cover_pictures_rigs_stand_on_its_streets(driver):
    town = driver.app.library.map(cover.TOWN)
    assert town.building(cover.ADDRESS)
    assert {tuple(map(round, rig.position)) for rig in cover.RIGS} <= drivable_cells(town)
