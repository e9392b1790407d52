"""The course: tracks of shipped drills, in teaching order."""

from collections.abc import Iterator
from pathlib import Path

from pydantic import Field

from game.content import folders
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.library import Library
from game.content.problems import BadInputError, Flaw, suggest
from game.content.schema import FORMAT, Format, Model, Name, Text, validated
from game.content.yaml_files import read_yaml


class Track(Model):
    id: Name
    title: Name
    about: Text = ""
    drills: tuple[Name, ...] = Field(min_length=1)  # By id.

    def drills_for(self, agency: Agency, library: Library) -> dict[str, Drill]:
        """Those that suit an agency or one that it extends, by id and in order."""
        drills = {name: library.drill(name) for name in self.drills}
        return {name: drill for name, drill in drills.items() if agency.suits(drill.agencies)}


class Course(Model):
    format: Format = FORMAT
    tracks: tuple[Track, ...] = Field(min_length=1)

    def flaws(self) -> Iterator[Flaw]:
        ids: set[str] = set()
        taught: set[str] = set()
        for index, track in enumerate(self.tracks):
            if track.id in ids:
                yield Flaw(("tracks", index, "id"), f'The id "{track.id}" is taken.', "Give each track its own.")
            ids.add(track.id)
            for place, name in enumerate(track.drills):
                if name in taught:
                    yield Flaw(("tracks", index, "drills", place), f'"{name}" is in the course twice.', "Remove one.")
                taught.add(name)


def load_course(library: Library, path: Path | None = None) -> Course:
    """The shipped course, or the one in a file. No drill is read until a track is asked for it."""
    document = read_yaml(path or folders.shipped("scenarios") / "course.yaml")
    course, known = validated(Course, document), library.files("drills")
    unknown = [
        Flaw(("tracks", index, "drills", place), f'There is no drill called "{name}".', suggest(name, known))
        for index, track in enumerate(course.tracks)
        for place, name in enumerate(track.drills)
        if name not in known
    ]
    if unknown:
        raise BadInputError(*map(document.problem, unknown))
    return course
