import pytest

from game.content.events import Request, Sees
from game.content.problems import BadInputError
from game.content.rules import Check
from game.content.runs import Run
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.training.generator import aimed_at
from game.training.generator.proof import prove


def met(drill, agency):
    return {duty.rule for duty in grade(model_answer(drill, agency).run()).met}


def test_a_sample_of_each_agencys_rules_can_be_aimed_at(agency):
    """benchmarks/winnable.py --aimed tries them all."""
    scored = [key for key, rule in agency.rules.items() if rule.weight.scored]
    for key in scored[3::17]:
        assert key in prove(aimed_at(agency, [key], 1), agency), key


@pytest.mark.parametrize("key", ["fourth-engine", "tanker", "rear", "plug", "stay-back", "card", "roll", "any-more"])
def test_a_departments_own_rule_can_be_aimed_at(own, key):
    assert key in prove(aimed_at(own, [key], 0), own)


@pytest.mark.parametrize(
    ("agency_id", "key"),
    [
        ("lake-county", "forgotten"),
        ("highland-park", "passport"),
        ("jackson-hole", "log"),
        ("salt-lake-valley", "way-in"),
        ("salt-river", "arriving-together"),
        ("lake-county", "truck-approach"),
        ("lake-county", "returning"),
        ("highland-park", "running-low"),
    ],
)
def test_leaving_out_the_aimed_duty_is_faulted(library, agency_id, key):
    agency = library.agency(agency_id)
    drill = aimed_at(agency, [key], 2)
    answer = model_answer(drill, agency)
    rest = [
        act
        for act, advice in zip(answer.actions, answer.advice, strict=True)
        if advice.because is not agency.rules[key]
    ]
    assert key in {finding.rule for finding in grade(Run(drill=drill, agency=agency, actions=rest)).faults}


def test_a_rule_about_complexes_gets_a_fire_in_one(library):
    agency = library.agency("salt-lake-valley")
    assert model_answer(aimed_at(agency, ["stay-out-of-the-complex"], 0), agency).record.ground.complex


def test_rules_that_fit_share_one_drill(library):
    agency, keys = library.agency("lake-county"), ["critical-needs", "keep-the-hydrant", "truck-approach", "check-in"]
    drill = aimed_at(agency, keys, 0)
    assert met(drill, agency) >= set(keys)
    assert any(isinstance(event, Sees) and event.critical for event in drill.events)


def test_the_first_rule_wins_where_they_dont_fit(library):
    agency = library.agency("highland-park")
    drill = aimed_at(agency, ["box-needs-an-area", "send-a-company"], 0)
    assert drill.seats == ("Command",)
    assert "box-needs-an-area" in met(drill, agency)
    drill = aimed_at(agency, ["send-a-company", "box-needs-an-area"], 0)
    assert "Staging" in drill.seats and any(isinstance(event, Request) for event in drill.events)


def test_a_rule_that_cant_be_exercised_is_passed_over(library):
    agency = library.agency("salt-river")
    note = next(key for key, rule in agency.rules.items() if rule.check is Check.NOTE)
    shadowed = agency.model_copy(update={"rules": agency.rules | {"never": agency.rules["ric"].model_copy()}})
    assert "staged-report" in met(aimed_at(shadowed, [note, "never", "staged-report"], 0), shadowed)


def test_an_unknown_rule_is_refused(library):
    with pytest.raises(BadInputError, match='Did you mean "forgotten"'):
        aimed_at(library.agency("salt-river"), ["forgoten"], 0)


@pytest.mark.parametrize("seed", [0, 4])
def test_time_kept_for_a_late_alarm_does_not_rule_out_a_command_drill(library, seed):
    agency = library.agency("jackson-hole")
    assert "area-site" in prove(aimed_at(agency, ["area-site"], seed), agency)
