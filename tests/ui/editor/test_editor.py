import pygame
import pytest
from pygame.event import Event

from game.authoring.draft import blank_map, draft_on
from game.authoring.drill_edits import EVENT_SORTS, set_fire
from game.authoring.map_edits import add_area, street_grid
from game.authoring.project import Project, recovery_files
from game.content.drills import Goal
from game.content.library import Library
from game.ui.editor.home import AuthoringScreen
from game.ui.editor.screen import EditorScreen

HOUSE = ((35, 14), (36, 15))
EXPORT = """<osm version="0.6"><bounds minlat="39.998" minlon="-100.003" maxlat="40.002" maxlon="-99.997"/>
<node id="1" lat="40" lon="-100.003"/><node id="2" lat="40" lon="-99.997"/>
<way id="3"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Elm Street"/></way></osm>"""


def start(driver, *clicks):
    driver.show(AuthoringScreen())
    for label in clicks:
        driver.click(label)
    return driver.screen


def at(driver, cell):
    return driver.screen.board.view.pixel_of(cell)


def draw(driver, tool, one, other):
    driver.click(tool)
    driver.drag(at(driver, one), at(driver, other))


def fill(driver, label, text):
    driver.click(label)
    driver.press("ctrl+a")
    driver.type(text)


def verdict(driver):
    driver.wait(1)
    driver.screen.checker.thread.join(60)
    driver.wait(0.25)
    return driver.texts()


@pytest.fixture
def editor(driver):
    """With a grid, a lot, a fire and its first alarm."""
    draft = add_area(add_area(street_grid(draft_on(blank_map())), "lots", (8, 42), (14, 46)), "buildings", *HOUSE)
    driver.show(AuthoringScreen())
    return driver.show(EditorScreen(Project.new(driver.app.home, set_fire(draft, draft.map.buildings[0].name))))


def test_a_grid_a_building_and_a_lot_are_drawn(driver):
    editor = start(driver, "Draw a new map", "Fill the map with a street grid")
    draw(driver, "Building", *HOUSE)
    draw(driver, "Lot", (8, 42), (14, 46))
    town = editor.project.draft.map
    assert (len(town.streets), town.buildings[0].rect, town.lots[0].rect) == (10, (35, 14, 2, 2), (8, 43, 7, 4))


def test_from_a_blank_map_to_a_briefing_by_mouse(driver):
    editor = start(driver, "Draw a new map")
    assert driver.sees("Draw a street first.")
    draw(driver, "Street", (0, 20), (71, 21))
    driver.type("Grand Boulevard")
    driver.click("Line it with houses")
    for column in (24, 38):
        driver.click(at(driver, (column, 0)))  # Two clicks do as well as a drag.
        driver.click(at(driver, (column, 47)))
    driver.click("Hydrant")
    driver.click(at(driver, (26, 20)))
    driver.click("Fire")
    driver.click(at(driver, (30, 17)))
    assert "Ready to play" in verdict(driver)
    driver.click("Save")
    drill = Library(driver.app.home).drill("fire-at-324-grand-boulevard")
    assert (drill, len(drill.units), drill.map.hydrants) == (editor.project.draft, 5, ((26, 19),))
    driver.click("Play")
    assert type(driver.screen).__name__ == "BriefingScreen"


def test_drawing_naming_moving_and_deleting_by_keyboard(driver):
    editor = start(driver, "Draw a new map")
    driver.press("s", "enter", "ctrl+right", "ctrl+right", "enter")
    driver.type("Elm Street")
    driver.press("enter", "v", "left", "enter", "shift+down")
    (street,) = editor.project.draft.map.streets
    assert (street.name, street.path) == ("Elm Street", ((36, 25), (46, 25)))
    driver.press("delete")
    assert editor.project.draft.map.streets == ()
    driver.press("ctrl+z", "ctrl+z", "ctrl+z")
    assert editor.project.draft.map.streets[0].name == "Oak Street"
    driver.press("ctrl+y")
    assert editor.project.draft.map.streets[0].name == "Elm Street"


def test_a_thing_is_dragged_to_a_new_place(driver, editor):
    draw(driver, "Select", (10, 45), (22, 45))
    assert editor.project.draft.map.lots[0].rect == (20, 43, 7, 4)


def test_a_unit_is_changed(driver, editor):
    driver.click("Units")
    driver.click("Truck 1")
    fill(driver, "Name", "0701")
    fill(driver, "Arrives at", "1:10")
    driver.click("Less Crew")
    driver.click("Comes in on")
    driver.click(at(driver, (3, 28)))
    unit = editor.project.draft.units[1]
    assert (unit.name, unit.arrives, unit.crew, unit.start) == ("0701", 70, 3, (3, 29))


def test_a_unit_is_given_a_job_in_the_preplan(driver, editor):
    for target in ("Units", "Engine 2", "Preplan job", at(driver, (33, 18))):
        driver.click(target)
    fill(driver, "Its task", "feed the standpipe")
    (job,) = editor.project.draft.preplan.exceptions
    assert (job.unit, job.to, job.task) == ("Engine 2", (33, 18), "feed the standpipe")
    driver.click("Clear Preplan job")
    assert editor.project.draft.preplan.exceptions == ()


@pytest.mark.parametrize(("label", "text", "words"), [("Name", "Engine 2", "is taken"), ("Arrives at", "1:75", "1:30")])
def test_a_bad_value_is_explained_and_changes_nothing(driver, editor, label, text, words):
    before = editor.project.draft
    driver.click("Units")
    driver.click("Truck 1")
    fill(driver, label, text)
    assert driver.sees(words)
    assert editor.project.draft == before


def test_every_page_event_and_objective_has_a_form_that_fits_a_projector(driver, editor):
    driver.app.change_settings(text_size=1.45)
    for page in ("Streets", "Fire", "Units", "Engine 1", "Drill"):
        driver.click(page)
        assert driver.clipped() == []
    for page, button, choices in (("Events", "Add an event", EVENT_SORTS), ("Drill", "Add an objective", Goal)):
        driver.click(page)
        for choice in choices:
            driver.click(button)
            driver.type(driver.screen.options[choice])
            driver.press("enter")
            assert driver.clipped() == []
            assert editor.desk.selected.number == 0
            driver.click("Delete")


def test_a_drill_that_needs_a_look_says_why(driver, editor):
    driver.click("Drill")
    fill(driver, "Ends at", "5")
    assert "A trainee who does nothing passes." in verdict(driver)
    driver.click("Needs a look")
    assert driver.sees("arrives well before the end")


@pytest.mark.parametrize("ending", ["window", "crash", "power cut"])
def test_unsaved_work_is_offered_the_next_time(driver, editor, ending):
    if ending == "window":
        driver.send(Event(pygame.QUIT))
    elif ending == "crash":
        assert editor.on_crash().exists()
    else:
        driver.wait(1)
    assert start(driver, "Continue").project.draft == editor.project.draft


@pytest.mark.parametrize(("answer", "drills", "kept"), [("Save", 1, 0), ("Finish later", 0, 1), ("Discard", 0, 0)])
def test_going_back_asks_about_unsaved_work(driver, editor, answer, drills, kept):
    driver.wait(1)
    driver.click("Back")
    driver.click(answer)
    assert (len(driver.screen.files["drills"]), len(recovery_files(driver.app.home))) == (drills, kept)


def test_a_broken_file_is_listed_with_its_problems_and_can_be_set_aside(driver):
    (driver.app.home / "maps").mkdir(parents=True)
    (driver.app.home / "maps/bad.yaml").write_text("name: A\nsize: [9, 9]\nstrets: []\n")
    start(driver, "bad.yaml")
    assert driver.sees('Line 3: "strets" isn\'t a key here. Did you mean "streets"?')
    for label in ("Close", "Delete bad.yaml", "Delete"):
        driver.click(label)
    assert driver.screen.files["maps"] == []
    assert (driver.app.home / "backups/bad.yaml").exists()


def test_a_dropped_export_becomes_a_map_after_a_mistyped_address(driver, tmp_path):
    (tmp_path / "map.osm").write_text(EXPORT)
    start(driver)
    driver.drop(tmp_path / "map.osm")
    driver.type("Zzyzx Way")
    driver.press("enter")
    driver.finish_job()
    driver.click("OK")
    fill(driver, "Address", "Elm St")
    driver.press("enter")
    driver.finish_job()
    assert driver.sees("no buildings here")
    assert driver.sees("ODbL")
    driver.click("OK")
    assert isinstance(driver.screen, EditorScreen)
    assert driver.screen.project.unsaved
    assert driver.screen.project.draft.map.streets[0].name == "Elm Street"


def test_a_dropped_guideline_is_copied_in_and_opened_in_the_wizard(driver, tmp_path):
    (tmp_path / "ours.yaml").write_text("extends: salt-river\nname: Our Department\n")
    start(driver)
    driver.drop(tmp_path / "ours.yaml")
    assert type(driver.screen).__name__ == "GuidelineWizard"
    assert Library(driver.app.home).agency("ours").name == "Our Department"
