"""The promotional exam: its parts, and who has sat how much of it.

Each part is saved as any attempt is, and its title says where it belongs. So there is no other state to lose.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import BadInputError
from game.scoring.findings import Grade
from game.training.generator import Seat, code_for, generate, read_code

SEATS = {Seat.COMPANY: "Company officer", Seat.STAGING: "Staging", Seat.COMMAND: "Command"}
_APART = 2**70  # Beyond any code's seed, so that an exam's parts can't be rehearsed as endless drills.
_TITLE = re.compile(r"Exam ([\w-]+)(?: \(sitting (\d+)\))?, part ([1-3]) of ([1-3]): .+")


class Paper(NamedTuple):
    """An attempt, as far as an exam has to know it."""

    attempt: int
    title: str
    agency: str
    pass_mark: int
    played: datetime
    finished: bool


@dataclass(slots=True)
class Sitting:
    code: str
    agency: str
    pass_mark: int
    number: int = 1  # A retake says so, since the candidate has seen the drills before.
    count: int = len(SEATS)
    papers: list[Paper] = field(default_factory=list)  # One for each part so far.

    @property
    def key(self) -> tuple[str, str, int]:
        return self.code, self.agency, self.number

    @property
    def name(self) -> str:
        return f"Exam {self.code} (sitting {self.number})" if self.number > 1 else f"Exam {self.code}"

    @property
    def done(self) -> int:
        return sum(paper.finished for paper in self.papers)

    @property
    def is_over(self) -> bool:
        return self.done == self.count


def new_sitting(code: str, agency: Agency, pass_mark: int, earlier: Iterable[Sitting]) -> Sitting:
    code = code_for(read_code(code)[0])
    sat = [each.number for each in earlier if (each.code, each.agency) == (code, agency.id)]
    return Sitting(code, agency.id, pass_mark, max(sat, default=0) + 1)


def parts_of(sitting: Sitting, agency: Agency, report: Callable[[float, str], object] = lambda *_: None) -> list[Drill]:
    """The same for everyone with this code and guideline. A seat that the guideline has no work for is left out."""
    made: dict[str, Drill] = {}
    for index, (seat, name) in enumerate(SEATS.items()):
        report(index / len(SEATS), name)
        try:
            made[name] = generate(_APART + read_code(sitting.code)[0], agency, seat=seat)
        except BadInputError:
            if seat is Seat.COMPANY:
                raise
    return [
        drill.model_copy(update={"title": f"{sitting.name}, part {number} of {len(made)}: {name}"})
        for number, (name, drill) in enumerate(made.items(), 1)
    ]


def sittings_in(papers: Iterable[Paper]) -> list[Sitting]:
    """One trainee's, the latest first. Only the first try at a part counts, so playing it again changes nothing."""
    found: dict[tuple[str, str, int], Sitting] = {}
    for paper in sorted(papers, key=lambda paper: paper.attempt):
        if match := _TITLE.fullmatch(paper.title):
            named = Sitting(match[1], paper.agency, paper.pass_mark, int(match[2] or 1), int(match[4]))
            sitting = found.setdefault(named.key, named)
            if int(match[3]) - 1 == len(sitting.papers) == sitting.done < sitting.count:
                sitting.papers.append(paper)
    return [sitting for sitting in reversed(found.values()) if sitting.papers]


class Verdict(NamedTuple):
    score: float
    passed: bool
    reason: str


def verdict_of(grades: Sequence[Grade], pass_mark: int) -> Verdict:
    """Each seat weighs the same, however many duties it has."""
    score = 10 * sum(grade.score for grade in grades) // len(grades) / 10  # Cut, so a near miss never shows the mark.
    if any(grade.critical for grade in grades):
        return Verdict(score, False, "A critical finding fails the exam, whatever the score.")
    return Verdict(score, score >= pass_mark, f"The average of the parts, against a pass mark of {pass_mark}.")
