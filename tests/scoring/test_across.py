from game.content.yaml_files import Document
from game.scoring import across
from game.scoring.findings import Fault
from game.scoring.grading import grade
from tests.simulation.oak_street import (
    AGENCIES,
    EAST,
    FIRST_ENGINE,
    SOUTH,
    act,
    library,
    run_of,
    second_engine,
    unit,
)

NO_CREW_COUNT = "Engine 2 on scene, staging west"


def under(run, agency):
    return across.under(run, grade(run), library().agency(agency) if isinstance(agency, str) else agency)


def kinds(findings):
    return [finding.kind for finding in findings]


def test_the_runs_own_guideline_comes_first_and_once():
    run = second_engine("lake-county")
    listed = across.in_order(run, map(library().agency, AGENCIES))
    assert [each.id for each in listed] == ["lake-county", *(each for each in AGENCIES if each != "lake-county")]
    assert under(run, listed[0]).own


def test_only_salt_lake_valley_asks_for_the_crew_count():
    stricter = under(second_engine("salt-river", report=NO_CREW_COUNT), "salt-lake-valley")
    assert (kinds(stricter.added), stricter.dropped) == ([Fault.REPORT_INCOMPLETE], ())
    assert stricter.summary == "A fault here: part of the call was missing"
    assert stricter.grade.score < 100

    looser = under(second_engine("salt-lake-valley", report=NO_CREW_COUNT), "salt-river")
    assert (looser.added, kinds(looser.dropped), looser.grade.score) == ((), [Fault.REPORT_INCOMPLETE], 100)


def test_a_truck_that_rightly_stages_in_jackson_hole_is_needed_at_the_fire_elsewhere():
    actions = [act(62, "Truck 1", move=[47, 29]), act(90, "Truck 1", say="Truck 1 on scene, staged east with four")]
    run = run_of("jackson-hole", [FIRST_ENGINE, unit("Truck 1", 60, EAST)], ["Truck 1"], actions, ends=200)
    assert grade(run).score == 100
    assert kinds(under(run, "salt-lake-valley").added) == [Fault.SHOULD_RESPOND]


def test_a_fault_under_both_is_no_difference():
    run = second_engine("salt-river", act(150, "Engine 2", say="Command from Engine 2, do you have an assignment?"))
    verdict = under(run, "jackson-hole")
    assert kinds(verdict.grade.faults) == [Fault.NEEDLESS_TRAFFIC]
    assert verdict.summary.startswith("The same findings")


def test_a_departments_own_file_is_graded_by_its_own_weights():
    run = second_engine("salt-lake-valley", report=NO_CREW_COUNT)
    rule = grade(run).faults[0].rule
    written = {"id": "ours", "name": "Ours", "extends": "salt-lake-valley", "rules": {rule: {"weight": "minor"}}}
    verdict = under(run, library().agency_from(Document(written)))
    assert (verdict.added, verdict.dropped, kinds(verdict.reweighed)) == ((), (), [Fault.REPORT_INCOMPLETE])


def test_a_guideline_edited_since_the_run_is_listed_beside_the_one_that_was_played():
    run = second_engine("salt-river")
    edited = run.agency.model_copy(update={"rules": dict(list(run.agency.rules.items())[1:])})
    assert across.in_order(run, [edited]) == [run.agency, edited]


def test_a_drill_is_not_graded_under_an_agency_that_it_does_not_suit():
    verdict = under(second_engine("salt-river", drill={"agencies": ["salt-river"]}), "lake-county")
    assert verdict.grade is None
    assert "wasn't written for" in verdict.summary


def test_one_agencys_staging_channel_counts_as_the_others():
    actions = [
        act(182, "Engine 6", move=[12, 44]),
        act(210, "Engine 6", do="lights-off"),
        act(212, "Engine 6", say="Staging, Engine 6 arrived in staging with four", channel="TAC 5"),
    ]
    later = {"alarm": 2, "dispatched": 120}
    units = [FIRST_ENGINE, unit("Engine 5", 140, SOUTH, **later), unit("Engine 6", 180, SOUTH, **later)]
    run = run_of("lake-county", units, ["Engine 6"], actions, [{"at": 120, "level_two": "Lincoln School"}])
    assert under(run, "salt-lake-valley").grade.faults == ()
