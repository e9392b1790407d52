from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

from game.content.library import Library
from game.training.exam import Paper, new_sitting, parts_of, sittings_in, verdict_of
from game.training.generator import code_for, generate

CODE = code_for(7)


def papers(*parts, agency="salt-river", name=f"Exam {CODE}", start=1):
    """A negative part is unfinished."""
    played = datetime(2026, 1, 5, tzinfo=UTC)
    return [
        Paper(attempt, f"{name}, part {abs(part)} of 3: Seat", agency, 70, played, part > 0)
        for attempt, part in enumerate(parts, start)
    ]


def grade(score, critical=False):
    return SimpleNamespace(score=score, critical=critical)


def test_only_the_first_try_at_a_part_counts():
    [sitting] = sittings_in(papers(1, 1, 2, 3, 2, -1, 3))
    assert sitting.is_over and [paper.attempt for paper in sitting.papers] == [1, 3, 4]


def test_an_unfinished_part_holds_its_place():
    [sitting] = sittings_in(papers(1, -2, 3))
    assert (sitting.done, len(sitting.papers), sitting.is_over) == (1, 2, False)


def test_a_retake_is_a_sitting_of_its_own(tmp_path):
    agency, earlier = Library(tmp_path).agency("salt-river"), papers(1, 2, 3) + papers(1, agency="other", start=4)
    retake = new_sitting(CODE.lower(), agency, 80, sittings_in(earlier))
    assert retake.name == f"Exam {CODE} (sitting 2)"
    assert [each.done for each in sittings_in(earlier + papers(1, 2, name=retake.name, start=5))] == [2, 1, 3]


def test_an_exams_code_doesnt_open_its_parts_as_endless_drills(tmp_path):
    agency = Library(tmp_path).agency("lake-county")
    assert parts_of(new_sitting(CODE, agency, 70, []), agency)[0].units != generate(7, agency, seat="company").units


@pytest.mark.parametrize(
    ("grades", "mark", "score", "passed"),
    [
        ([grade(100), grade(50)], 75, 75, True),
        ([grade(100), grade(50), grade(50)], 67, 66.6, False),
        ([grade(100), grade(90, critical=True)], 70, 95, False),
    ],
)
def test_the_mean_meets_the_mark_unless_a_finding_is_critical(grades, mark, score, passed):
    assert verdict_of(grades, mark)[:2] == (score, passed)
