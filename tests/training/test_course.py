import re
from pathlib import Path

import pytest

from game.content.library import Library
from game.content.problems import BadInputError
from game.content.terms import COMMAND, STAGING
from game.training.course import load_course
from tests.scenarios.shipped import AGENCIES, DRILLS, LIBRARY


@pytest.fixture(scope="module")
def course():
    return load_course(LIBRARY)


def test_the_tracks_are_in_teaching_order(course):
    assert [track.title for track in course.tracks] == ["Recruit", "Company Officer", "Staging Manager", "Command"]
    assert course.tracks[0].drills[0] == "first-due"


def test_every_drill_is_in_the_course_once(course):
    assert sorted(name for track in course.tracks for name in track.drills) == sorted(DRILLS)


def test_the_command_and_staging_seats_are_in_their_own_tracks(course):
    seats = [{seat for name in track.drills for seat in LIBRARY.drill(name).seats} for track in course.tracks]
    assert [each & {COMMAND, STAGING} for each in seats] == [set(), set(), {STAGING}, {COMMAND}]


@pytest.mark.parametrize("agency", AGENCIES)
def test_every_agency_has_the_whole_recruit_track_and_most_of_the_rest(course, agency):
    recruit, *others = course.tracks
    assert tuple(recruit.drills_for(LIBRARY.agency(agency), LIBRARY)) == recruit.drills
    assert len(recruit.drills) >= 12
    assert all(len(track.drills_for(LIBRARY.agency(agency), LIBRARY)) >= 5 for track in others)


def test_an_agency_gets_the_drills_of_the_one_that_it_extends(course, tmp_path):
    (tmp_path / "agencies").mkdir()
    (tmp_path / "agencies" / "ours.yaml").write_text("format: 1\nname: Ours\nextends: salt-river\n")
    drills = course.tracks[-1].drills_for(Library(tmp_path).agency("ours"), LIBRARY)
    assert "hold-some-back" in drills and "pull-the-box" not in drills


@pytest.mark.parametrize(
    ("version", "second_id", "drill", "line", "message"),
    [
        (1, "b", "forgoten", 4, 'Did you mean "forgotten"?'),
        (1, "b", "first-due", 4, "in the course twice"),
        (1, "a", "forgotten", 4, 'The id "a" is taken.'),
        (2, "b", "forgotten", 1, "reads format 1"),
    ],
)
def test_a_broken_course_is_refused_with_its_line(tmp_path, version, second_id, drill, line, message):
    path = tmp_path / "course.yaml"
    tracks = f"  - {{id: a, title: A, drills: [first-due]}}\n  - {{id: {second_id}, title: B, drills: [{drill}]}}\n"
    path.write_text(f"format: {version}\ntracks:\n{tracks}")
    with pytest.raises(BadInputError, match=re.escape(message)) as refused:
        load_course(LIBRARY, path)
    assert [problem.line for problem in refused.value.problems] == [line]


def test_the_manual_lists_the_course_as_it_is(course):
    manual = (Path(__file__).parents[2] / "docs" / "course.md").read_text(encoding="utf-8")
    listed = re.findall(r"(?m)^\| ([\w ]+) \| (.+?) \(`([\w-]+)`\) \| ([\w ]+) \|", manual)
    drills = [(track, name, LIBRARY.drill(name)) for track in course.tracks for name in track.drills]
    assert listed == [(track.title, drill.title, name, drill.map.name) for track, name, drill in drills]
