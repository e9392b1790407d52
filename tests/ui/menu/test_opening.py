import pytest

from game.content import folders
from game.content.yaml_files import to_yaml
from game.records.assignments import new_assignment

RUN = "format: 1\nagency: lake-county\ndrill: first-due\ntrainee: {}\nactions: []\n"
pytestmark = pytest.mark.usefixtures("menu")


def stack(driver):
    return [type(screen).__name__ for screen in driver.app.screens[1:]]


def test_a_run_opens_its_debrief(driver, own_file):
    driver.drop(own_file("run.yaml", RUN.format("Recruit A")))
    assert stack(driver) == ["DebriefScreen"]


def test_several_runs_go_into_the_class(driver, own_file):
    driver.drop(*(own_file(f"{name}.yaml", RUN.format(name)) for name in ("Recruit A", "Recruit B")))
    driver.finish_job()
    assert stack(driver)[0] == "ClassScreen"
    assert sorted(attempt.trainee for attempt in driver.app.store.attempts()) == ["Recruit A", "Recruit B"]


def test_a_roster_goes_into_the_class(driver, own_file):
    driver.drop(own_file("roster.csv", "Name\nRecruit A\nRecruit B\n"))
    driver.finish_job()
    assert driver.app.store.trainees() == ["Recruit A", "Recruit B"]


def test_an_assignment_opens(driver, own_file, drill, agency):
    driver.app.change_settings(trainee="Recruit A")
    driver.drop(own_file("week.yaml", to_yaml(new_assignment("Week three", agency, [drill], "exam").to_data())))
    assert driver.sees("Week three")


def test_a_map_opens_in_the_editor(driver):
    driver.drop(folders.shipped("scenarios") / "maps" / "county-road.yaml")
    assert stack(driver) == ["EditorScreen"]


def test_an_export_is_offered_for_import(driver, own_file):
    driver.drop(own_file("town.osm", "<osm/>"))
    assert stack(driver) == ["ImportDialog"]


@pytest.mark.parametrize("text", ["actions: [", "a shopping list", RUN.replace("first-due", "nowhere").format("A")])
def test_a_bad_file_gets_a_message_that_names_it(driver, own_file, text):
    driver.drop(own_file("odd.yaml", text))
    assert stack(driver) == ["Dialog"]
    assert driver.sees("odd.yaml")
