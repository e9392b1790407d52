import pytest

from tests.scoring.cases import AGENCIES, LIBRARY, all_cases, graded


def matches(expected, finding):
    actual = (finding.unit, finding.kind, finding.clause)
    return all(value in part.split("|") for value, part in zip(actual, expected.split(" / "), strict=False))


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.name)
def test_the_findings_are_those_that_the_guideline_gives(case):
    result = graded(case)
    unexpected, missed = case.compared(result.faults), []
    for expected in case.expected:
        found = next((finding for finding in unexpected if matches(expected, finding)), None)
        unexpected.remove(found) if found else missed.append(expected)
    assert (missed, [f"{f.unit} / {f.kind} / {f.clause}: {f.what}" for f in unexpected]) == ([], [])
    assert (result.score == 100) == (not result.faults)
    for finding in result.findings:
        assert all((finding.what, finding.instead, finding.why, finding.clause))
        assert all(part in finding.right_call for part in finding.missing)
        assert finding.retry_at <= finding.at


@pytest.mark.parametrize("agency", AGENCIES)
def test_every_scored_rule_has_a_passing_and_a_failing_run(agency):
    cases = [case for case in all_cases() if case.data["agency"] == agency]
    passed = {duty.rule for case in cases for duty in graded(case).met}
    failed = {finding.rule for case in cases for finding in case.compared(graded(case).faults)}
    scored = {key for key, rule in LIBRARY.agency(agency).rules.items() if rule.weight.scored}
    assert (sorted(scored - passed), sorted(scored - failed)) == ([], [])
