import pytest

from game.content.rules import Check
from game.ui.rules.compare import CompareScreen
from game.ui.rules.screen import RulesScreen

AGENCIES = ("salt-lake-valley", "salt-river", "lake-county", "jackson-hole", "highland-park")


@pytest.fixture
def agency(driver):
    return driver.app.library.agency("lake-county")


def rule_for(agency, check):
    return next((key, rule) for key, rule in agency.rules.items() if rule.check is check)


def test_a_search_finds_a_rule_with_its_clause_weight_and_reason(driver, agency):
    _, rule = rule_for(agency, Check.OPTICOM_OFF)
    driver.show(RulesScreen(agency))
    assert not driver.sees(rule.says)
    driver.type("opticom")
    assert {rule.says, rule.why, "Checklist", "MINOR"} <= set(driver.texts())
    driver.type(" zebra")
    assert driver.sees("No rule has those words")


def test_it_opens_at_the_rule_asked_for_with_both_readings(driver, agency):
    key, rule = [(key, rule) for key, rule in agency.rules.items() if rule.reading][-1]
    driver.show(RulesScreen(agency, key))
    assert driver.sees(rule.says) and driver.sees(rule.reading)


def test_an_unknown_rule_opens_at_the_top(driver, agency):
    assert driver.show(RulesScreen(agency, "no-such-rule")).section == "All rules"


def test_a_topic_or_a_clause_shows_only_its_own(driver, agency):
    (_, first), (_, report) = rule_for(agency, Check.POSTURE), rule_for(agency, Check.STAGED_REPORT)
    driver.show(RulesScreen(agency))
    assert driver.sees(first.says)
    driver.click("At the staging area")
    assert driver.sees(rule_for(agency, Check.CHECK_IN)[1].says) and not driver.sees(first.says)
    driver.click("By clause")
    driver.click("Search")
    driver.type(report.clause)
    driver.click(report.clause)
    assert driver.sees(report.says) and not driver.sees(first.says)


def test_the_measures_say_whose_they_are(driver, agency):
    measures = agency.measures.model_copy(update={"report": 45})
    driver.show(RulesScreen(agency.model_copy(update={"measures": measures})))
    driver.click("Measures and weights")
    assert {"45 seconds (the agency's)", "120 feet"} <= set(driver.texts())


def test_the_pocket_card_is_saved(driver, agency, tmp_path):
    driver.app.last_folder = tmp_path
    driver.show(RulesScreen(agency))
    driver.click("Print the pocket card")
    driver.click("Save")
    assert (tmp_path / "Lake County pocket card.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("agency_id", AGENCIES)
def test_nothing_is_clipped_on_a_projector(driver, agency, agency_id):
    driver.app.change_settings(text_size=1.45)
    other = driver.app.library.agency(agency_id)
    for screen in (RulesScreen(other), CompareScreen(other, agency)):
        driver.show(screen)
        for _ in range(4):
            assert driver.clipped() == []
            driver.wheel((800, 400), -20)


def test_compare_follows_the_pickers(driver, agency):
    driver.show(CompareScreen(agency, agency))
    assert driver.sees("Pick two different agencies")
    driver.click("Second agency")
    driver.click("Jackson Hole")
    assert driver.sees("First truck, at a working fire")
    assert not driver.sees("Same")
    driver.click("Everything")
    driver.wheel((800, 400), -12)
    assert driver.sees("Same")
