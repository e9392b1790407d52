"""Every shipped drill can be won, can't be won by waiting, and hangs together."""

import pytest

from game.content.terms import COMMAND, STAGING
from tests.scenarios.shipped import AGENCIES, DRILLS, LIBRARY, graded, model, model_grade, suited

# The model takes the stronger reading, and holds this ambulance short. The weaker one puts the rule at stake.
OTHER_READINGS = {
    "salt-lake-valley": [("medic-first", [{"at": 6, "unit": "Medic 12", "move": [29, 50]}])],
}


@pytest.mark.parametrize("drill", DRILLS)
def test_the_model_answer_has_no_finding_of_any_weight(drill):
    assert suited(drill)
    for agency in suited(drill):
        grade = model_grade(drill, agency)
        assert (grade.score, [finding.what for finding in grade.findings]) == (100, []), agency


@pytest.mark.parametrize("drill", DRILLS)
def test_doing_nothing_fails(drill):
    assert [agency for agency in suited(drill) if graded(drill, agency, []).passes()] == []


@pytest.mark.parametrize("agency", AGENCIES)
def test_the_drills_exercise_every_scored_rule(agency):
    grades = [model_grade(drill, agency) for drill in DRILLS if agency in suited(drill)]
    grades += [graded(drill, agency, actions) for drill, actions in OTHER_READINGS.get(agency, [])]
    met = {duty.rule for grade in grades for duty in grade.met}
    assert [key for key, rule in LIBRARY.agency(agency).rules.items() if rule.weight.scored and key not in met] == []


@pytest.mark.parametrize("drill", DRILLS)
def test_the_incident_makes_sense_under_each_agency(drill):
    for agency in suited(drill):
        record = model(drill, agency).record
        early = [event for event in record.drill.events if event.at <= record.on_scene_reports[0].at]
        assert early == [], f"{agency}: nobody is on scene yet"
        stuck = [rig.name for rig in record.rigs.values() if any(stop.cell != stop.goal for stop in rig.stops)]
        assert stuck == [], agency
        assert [call.text for call in record.calls if call.by_trainee and not call.message.intents] == [], agency


@pytest.mark.parametrize("name", DRILLS)
def test_a_drill_is_briefed_and_takes_two_to_eight_minutes(name):
    drill = LIBRARY.drill(name)
    assert drill.lesson and drill.incident.showing
    assert drill.incident.building in drill.briefing
    assert 120 <= drill.ends <= 480
    assert all(unit.arrives < drill.ends for unit in drill.units)
    assert all(event.at < drill.ends for event in drill.events)


def test_the_drills_cover_the_maps_and_seats():
    drills = [LIBRARY.drill(name) for name in DRILLS]
    assert len({drill.title for drill in drills}) == len({drill.lesson for drill in drills}) == len(drills) >= 28
    assert {drill.map.name for drill in drills} == {LIBRARY.map(name).name for name in LIBRARY.files("maps")}
    for seat in (COMMAND, STAGING):
        sizes = [len(drill.units) for drill in drills if drill.seats == (seat,)]
        assert len(sizes) >= 4 and max(sizes) >= 20
