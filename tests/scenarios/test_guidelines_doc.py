import re

import pytest

from game.content.agencies import Agency, Measures, Words
from game.content.rules import Check, Part, Posture, Rule, Weight, When, Who
from game.content.terms import clock
from game.scoring.findings import Fault
from tests.scenarios.guideline_examples import BLOCKS, DOC, EXAMPLES, example


def quoted(text):
    return set(re.findall(r"`([^`\n]+)`", text))


def rows(text):
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in text.splitlines() if line.startswith("| `")]


CHECKS = {row[0].strip("`"): row for row in rows(DOC.partition("## Checks")[2])}


def test_every_example_is_a_whole_file_that_loads():
    assert len(EXAMPLES) == len(BLOCKS) > 10
    assert all(example(name).based_on for name in EXAMPLES)


@pytest.mark.parametrize("model", [Agency, Words, Measures, Rule, Who, When])
def test_every_key_has_a_row(model):
    assert set(model.model_fields) <= {key for row in rows(DOC) for key in quoted(row[0])}


def test_every_check_is_listed_with_its_terms():
    assert {name: quoted(row[1]) for name, row in CHECKS.items()} == {check: set(check.terms) for check in Check}


def test_every_finding_is_listed_and_no_other():
    assert {kind for row in CHECKS.values() for kind in quoted(row[3])} == set(Fault) - {Fault.OBJECTIVE_MISSED}


def test_every_value_is_listed():
    assert {*Part, *Posture, *Weight} <= quoted(DOC)


def test_the_default_measures_are_the_games():
    given = {row[0].strip("`"): row[1] for row in rows(DOC.partition("### Measures")[2].partition("## A rule")[0])}
    assert given == {key: str(value) if key.endswith("_feet") else clock(value) for key, value in Measures()}
