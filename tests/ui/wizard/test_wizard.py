import pytest

from game.content.rules import Check, Weight
from game.ui.menu.briefing import BriefingScreen
from game.ui.menu.home import MenuScreen
from game.ui.rules.compare import CompareScreen
from game.ui.rules.screen import RulesScreen
from game.ui.wizard.screen import GuidelineWizard


@pytest.fixture
def wizard(driver):
    driver.app.change_settings(agency="lake-county")
    driver.show(MenuScreen())
    return driver.show(GuidelineWizard())


def fill(driver, label, text):
    driver.click(label)
    driver.press("ctrl+a")
    driver.type(text)


def pick(driver, label, option):
    driver.click(label)
    driver.click(option)


def saved(driver, check):
    return [rule for rule in driver.app.library.agency("riverton-fire").rules.values() if rule.check is check]


def test_a_guideline_is_entered_saved_and_tried(driver, wizard):
    fill(driver, "Department", "Riverton Fire")
    driver.click("Salt River")
    driver.click("Next")
    driver.click("The first two")
    driver.click("Side Charlie")
    driver.click("Next")
    pick(driver, "And from a hazmat incident?", "At least")
    pick(driver, "Distance hazmat in", "feet")
    fill(driver, "Distance hazmat", "330")
    driver.click("Your words")
    fill(driver, "Dispatch", "County Control")
    driver.click("The report")
    driver.click("Dispatch")
    driver.click("Its crew count")
    assert driver.sees("County Control from Engine 2, staged west with four.")
    driver.click("Try it")
    assert isinstance(driver.screen, BriefingScreen)
    assert (driver.screen.agency.name, driver.screen.agency.based_on) == ("Riverton Fire", ("salt-river",))
    assert driver.app.settings.agency == "riverton-fire"
    assert [rule.side for rule in saved(driver, Check.SIDE)] == ["charlie"]
    assert saved(driver, Check.DISTANCE)[0].at_least == "330 feet"


def test_clauses_are_numbered_reworded_weighed_turned_off_and_added(driver, wizard):
    fill(driver, "Department", "Riverton Fire")
    driver.click("Your clauses")
    driver.click("Reword", nth=1)
    fill(driver, "What the rule says", "The first engine takes the fire.")
    driver.click("Keep")
    fill(driver, "Clause of first-engine", "3.1")
    driver.press("enter")
    driver.type("3.2")
    pick(driver, "Weight of lights-off", "Shown only")
    driver.click("Turn off opticom-off")
    driver.click("Turn off police")
    driver.click("Turn on")
    driver.click("Add a rule that is only shown")
    driver.type("Chock the wheels.")
    driver.press("enter")
    driver.type("9.9")
    driver.press("ctrl+s")
    engine, truck = saved(driver, Check.POSTURE)[:2]
    assert (engine.clause, engine.says, truck.clause) == ("3.1", "The first engine takes the fire.", "3.2")
    assert saved(driver, Check.LIGHTS_OFF)[0].weight is Weight.ADVICE
    assert (len(saved(driver, Check.POLICE)), saved(driver, Check.OPTICOM_OFF)) == (1, [])
    assert (saved(driver, Check.NOTE)[0].says, saved(driver, Check.NOTE)[0].clause) == ("Chock the wheels.", "9.9")


def test_a_saved_guideline_is_on_the_menu_and_is_edited_in_place(driver, wizard):
    driver.click("If forgotten")
    driver.click("Relays through Dispatch")
    driver.click("Summary")
    driver.click("Save and finish")
    driver.type("Riverton Fire")
    driver.press("enter")
    assert isinstance(driver.screen, MenuScreen)
    assert driver.sees("Riverton Fire")
    again = driver.show(GuidelineWizard("riverton-fire"))
    assert again.work.guideline.answers["forgotten"] == "dispatch"
    driver.click("If forgotten")
    driver.click("After a set time")
    driver.click("More: Minutes")
    driver.click("Save")
    assert [path.name for path in (driver.app.home / "agencies").iterdir()] == ["riverton-fire.yaml"]
    assert driver.app.library.agency("riverton-fire").measures.forgotten_after == 240


def test_a_figure_that_is_no_number_is_explained_and_changes_nothing(driver, wizard):
    driver.click("Where to stop")
    fill(driver, "Distance", "far")
    assert driver.sees("isn't a number of blocks")
    assert not wizard.work.unsaved


def test_unsaved_answers_are_not_lost_by_leaving_and_can_be_undone(driver, wizard):
    driver.click("Who goes in")
    driver.click("The whole first alarm")
    driver.press("escape")
    assert driver.sees("Save your guideline?")
    driver.click("Cancel")
    driver.click("Undo")
    driver.click("Close")
    assert isinstance(driver.screen, MenuScreen)
    assert not (driver.app.home / "agencies").exists()


@pytest.mark.parametrize(("button", "screen"), [("Read the rules", RulesScreen), ("Compare with", CompareScreen)])
def test_the_summary_leads_to_the_rules_and_the_comparison(driver, wizard, button, screen):
    driver.click("The staging area")
    driver.click("Twice: by radio and in person")
    driver.click("Summary")
    driver.click(button)
    assert isinstance(driver.screen, screen)


@pytest.mark.parametrize("text_size", [1, 1.25])
def test_no_page_clips_its_text(driver, wizard, text_size):
    driver.app.change_settings(text_size=text_size)
    driver.send()
    driver.click("Where to stop")
    pick(driver, "How far from a fire", "Between")
    for step in wizard.steps:
        driver.click(step.title)
        for _ in range(3):
            assert driver.clipped() == []
            driver.wheel((700, 400), -8)


def test_the_summary_lists_what_is_scored_and_can_score_the_rest(driver, wizard):
    lights = next(rule.says for rule in wizard.work.guideline.agency.rules.values() if rule.check is Check.LIGHTS_OFF)
    driver.click("Summary")
    assert driver.sees("What will be scored")
    assert not driver.sees(lights)
    driver.click("Score all of Lake County")
    assert wizard.work.guideline.agency.rules["lights-off"].weight.scored
