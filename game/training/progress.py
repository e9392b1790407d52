"""How far a trainee has come through the course."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.library import Library
from game.training.course import Track, load_course


@dataclass(frozen=True, slots=True)
class Progress:
    track: Track
    drills: tuple[Drill, ...]  # Those that suit the agency.
    left: tuple[Drill, ...]  # Not yet passed.

    @property
    def passed(self) -> int:
        return len(self.drills) - len(self.left)


def progress_in(library: Library, agency: Agency, passed: Collection[str]) -> list[Progress]:
    """`passed` holds drills' titles. A track with no drill for this agency is left out."""
    suited = ((track, tuple(track.drills_for(agency, library).values())) for track in load_course(library).tracks)
    return [
        Progress(track, drills, tuple(drill for drill in drills if drill.title not in passed))
        for track, drills in suited
        if drills
    ]


def current_track(tracks: Sequence[Progress], last_played: str = "") -> Progress:
    """The track last worked on or, once that is done, the next with anything left. A veteran may start anywhere."""
    start = next((n for n, each in enumerate(tracks) if any(drill.title == last_played for drill in each.drills)), 0)
    return next((each for each in (*tracks[start:], *tracks[:start]) if each.left), tracks[start])
