from game.content.drills import Drill
from game.content.runs import Run
from game.content.yaml_files import to_yaml
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.ui.menu.briefing import BriefingScreen
from game.ui.menu.drills import DrillsScreen


def changed(drill, **changes):
    return Drill.model_validate(drill.to_data() | changes)


def test_it_gives_the_dispatch_the_preplan_and_the_objectives(driver, drill, agency):
    drill = changed(
        drill,
        player=["Command"],
        preplan={"note": "Oxygen is stored here."},
        objectives=[{"goal": "call-alarm", "by": 90}],
    )
    driver.show(BriefingScreen(drill, agency))
    for words in (f"structure fire, {drill.building.name}", "Oxygen is stored", "Call a second alarm by 1:30"):
        assert driver.sees(words)
    driver.click("You play")
    driver.click("Engine 2 only")
    assert not driver.sees("Call a second alarm")


def test_the_run_has_the_chosen_seat_mode_and_agency_and_the_settings(driver, drill, agency):
    driver.app.change_settings(trainee="Recruit A", pass_mark=85)
    briefing = driver.show(BriefingScreen(drill, agency))
    for label in ("You play", "Engine 2 only", "Exam", "Lake County", "Salt River"):
        driver.click(label)
    run = briefing.run()
    assert (run.drill.seats, run.mode, run.agency.id) == (("Engine 2",), "exam", "salt-river")
    assert (run.trainee, run.pass_mark) == ("Recruit A", 85)
    assert driver.app.settings.mode == "exam"


def test_the_drills_own_seat_leaves_the_drill_as_it_is(driver, drill, agency):
    drill = changed(drill, player=["truck 1"])
    briefing = driver.show(BriefingScreen(drill, agency))
    assert briefing.run().drill == drill
    driver.click("You play")
    driver.click("Every unit")
    assert len(briefing.run().drill.seats) == len(drill.units)


def test_a_fixed_briefing_offers_no_choices(driver, drill, agency):
    briefing = driver.show(BriefingScreen(drill, agency, mode="exam", pass_mark=0, fixed=True))
    assert sorted(driver.labels()) == ["Back", "Rules", "Start drill"]
    assert (briefing.run().mode, briefing.run().pass_mark) == ("exam", 0)


def test_starting_replaces_the_briefing(driver, drill, agency):
    driver.show(BriefingScreen(drill, agency))
    driver.press("enter")
    assert [type(screen).__name__ for screen in driver.app.screens] == ["PlayScreen"]


def test_units_are_handed_round_by_name(driver, drill, agency):
    briefing = driver.show(BriefingScreen(drill, agency))
    driver.click("Hand units round the room")
    driver.click("Trainee for Truck 1")
    driver.type(" Recruit  A ")
    driver.click("Done")
    assert briefing.run().trainees == {"Truck 1": "Recruit A"}
    driver.click("You play")
    driver.click("Engine 2 only")
    assert briefing.run().trainees == {}


def test_the_roster_is_dealt_out_in_turns(driver, drill, agency):
    names = [f"Recruit {letter}" for letter in "ABCDEF"]
    driver.app.store.roster.add_all(names)
    briefing = driver.show(BriefingScreen(drill, agency))
    for label in ("Hand units round the room", "Deal out the roster", "Deal out the roster", "Done"):
        driver.click(label)
    assert list(briefing.run().trainees.values()) == (names * 2)[len(drill.units) : 2 * len(drill.units)]


def test_the_fullest_briefings_and_the_list_are_not_clipped_on_a_projector(driver, menu, agency):
    driver.app.change_settings(text_size=1.45)
    library = driver.app.library
    drills = library.each("drills", library.drill)[0].values()
    for size in (lambda drill: len(drill.title), lambda drill: len(drill.units), lambda drill: len(str(drill.player))):
        driver.show(BriefingScreen(max(drills, key=size), agency))
        assert driver.clipped() == []
    driver.show(DrillsScreen())
    for _ in range(len(drills) // 6):
        assert driver.clipped() == []
        driver.wheel((600, 400), -7)


def test_the_list_begins_where_the_course_does(driver, menu, drill):
    driver.show(DrillsScreen())
    driver.press("enter")
    assert driver.screen.drill == drill


def test_the_list_searches_and_filters_by_seat(driver, menu, drill, own_file):
    own_file("drills/ours.yaml", to_yaml(changed(drill, title="Our quarry", player=["Command"]).to_data()))
    driver.show(DrillsScreen())
    driver.type("OUR quarry")
    assert "Our quarry" in driver.labels() and drill.title not in driver.labels()
    driver.click("Staging")
    assert driver.sees("No drill matches")
    driver.click("Command")
    driver.click("Our quarry")
    assert driver.screen.drill.seats == ("Command",)


def test_a_drill_for_another_agency_says_so_and_is_played_under_it(driver, menu, drill, own_file):
    own_file("drills/ours.yaml", to_yaml(changed(drill, title="Our quarry", agencies=["salt-river"]).to_data()))
    driver.show(DrillsScreen())
    driver.type("our quarry")
    assert driver.sees("Written for another agency")
    driver.press("enter")
    assert (driver.screen.agency.id, driver.app.settings.agency) == ("salt-river", "lake-county")


def test_the_list_shows_the_best_score(driver, menu, drill, agency):
    store = driver.app.store
    for run in (model_answer(drill, agency).run(), Run(drill=drill, agency=agency)):
        store.finish(store.begin(run), run, grade(run))
    driver.show(DrillsScreen())
    driver.type(drill.title)
    assert driver.sees("Passed · 100")
