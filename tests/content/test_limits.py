"""How fast each is refused is measured by benchmarks/limits.py."""

import pytest

from game.content import limits
from tests.content.oversized import oversized
from tests.content.samples import RUN

CASES = oversized()


@pytest.mark.parametrize("limit", CASES)
def test_a_file_past_a_limit_is_told_the_limit(folder, limit):
    text, words = CASES[limit]
    folder.write("big.yaml", text)
    (problem,) = folder.problems("big.yaml")
    assert words in str(problem)


def test_a_flood_of_problems_is_cut_short(folder):
    folder.write("run.yaml", RUN + "  - {at: 1, unit: Engine 1, move: [39, 29]}\n" * 500)
    assert len(folder.problems("run.yaml")) == limits.PROBLEMS


def test_an_agency_that_extends_itself_is_refused(folder):
    (problem,) = folder.problems("ours.yaml", ("salt-river", "ours.yaml"))
    assert problem.line == 2
    assert "leads back" in problem.cause


def test_a_longer_loop_is_refused(folder):
    folder.write("theirs.yaml", "extends: ours.yaml\n")
    assert "leads back" in folder.problems("ours.yaml", ("salt-river", "theirs.yaml"))[0].cause


def test_a_chain_is_followed_as_far_as_the_limit(folder):
    for number in range(limits.EXTENDS_DEPTH + 3):
        folder.write(f"a{number}.yaml", f"extends: {f'a{number - 1}.yaml' if number else 'salt-river'}\n")
    agency = folder.load(f"a{limits.EXTENDS_DEPTH - 1}.yaml")
    assert (len(agency.based_on), agency.based_on[-1]) == (limits.EXTENDS_DEPTH, "salt-river")
    assert "over 10 others" in folder.problems(f"a{limits.EXTENDS_DEPTH + 2}.yaml")[0].cause
