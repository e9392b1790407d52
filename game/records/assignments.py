"""An assignment, which an instructor hands out, and the result that a trainee hands back. Each is one file."""

import uuid
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import Field

from game.content import limits
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.library import Library, Shelf
from game.content.problems import BadInputError, Flaw, Problem
from game.content.runs import Mode, Run
from game.content.schema import FORMAT, Format, Model, Name, Text, Word, plain_word, validated
from game.content.text_files import write_file
from game.content.yaml_files import Document, parse_yaml, to_yaml
from game.records.packing import digest, setup_of
from game.scoring.findings import PASS_MARK
from game.training.fitting import fit

DRILLS = 30
TRIES = 10  # At each drill, in one result.
T = TypeVar("T")


class Assignment(Model):
    format: Format = FORMAT
    title: Name = Field(alias="assignment")
    id: Name
    note: Text = ""
    mode: Annotated[Mode, Word] = "practice"
    pass_mark: int = Field(PASS_MARK, ge=0, le=100)
    agency: Agency
    drills: tuple[Drill, ...] = Field(min_length=1, max_length=DRILLS)

    def to_data(self) -> dict[str, Any]:
        """With its drills, maps and agency written in place, for a laptop that has none of them."""
        data = {key: value for key, value in super().to_data().items() if key not in ("agency", "drills")}
        terms = {"mode": self.mode, "pass_mark": self.pass_mark, "agency": self.agency.to_data()}
        return data | terms | {"drills": [drill.to_data() for drill in self.drills]}


class _Versioned(Model):
    format: Format = FORMAT


class _Seeded(Model):
    seed: int = Field(ge=0, lt=2**63)


class _Try(Model):
    drill: int = Field(ge=1, le=DRILLS)
    played: Name | None = None
    seconds_spent: int | None = Field(None, ge=0)
    actions: Any = None  # Checked as part of a run.
    score: Any = Field(None, exclude=True)  # The game writes neither of these, and believes neither.
    passed: Any = Field(None, exclude=True)


class _ResultFile(Model):
    format: Format = FORMAT
    trainee: Name
    attempts: tuple[_Try, ...] = Field(min_length=1, max_length=DRILLS * TRIES)
    result_of: dict[str, Any]


@dataclass(frozen=True)
class Result:
    assignment: Assignment
    trainee: str
    runs: tuple[Run, ...]


def seeded_drill(seed: int, agency: Agency) -> Drill:
    from game.training.generator import generate

    return generate(seed, agency)


def new_assignment(
    title: str, agency: Agency, drills: Iterable[Drill], mode: str, pass_mark: int = PASS_MARK, note: str = ""
) -> Assignment:
    terms = {"assignment": title, "id": uuid.uuid4().hex, "note": note, "mode": mode, "pass_mark": pass_mark}
    return _checked(Document(terms), agency, list(drills))


def assignment_from(document: Document, library: Library) -> Assignment:
    """Drills and the agency may be ids, paths or written in place, and a drill may be `{seed: N}`."""
    _check_version(document)
    listed = document.data.get("drills")
    if not isinstance(listed, list) or not 0 < len(listed) <= DRILLS:
        flaw = Flaw(("drills",), f"An assignment has 1 to {DRILLS} drills.", "List them under drills.")
        raise BadInputError(document.problem(flaw))
    agency = _part(_within(document, "agency"), library, "agencies", library.agency, library.agency_from)

    def drill_from(part: Document) -> Drill:
        if "seed" in part.data and "units" not in part.data:
            return seeded_drill(validated(_Seeded, part).seed, agency)
        return library.drill_from(part)

    def named(ref: str) -> Drill:
        return fit(library, library.drill(ref), agency).drill

    parts = [_within(document, "drills", index) for index in range(len(listed))]
    return _checked(document, agency, [_part(part, library, "drills", named, drill_from) for part in parts])


def result_from(document: Document, library: Library, assignment: Assignment | None = None) -> Result:
    """Give the assignment that it holds, if that has been read already."""
    _check_version(document)
    file = validated(_ResultFile, document)
    assignment = assignment or assignment_from(document.part("result_of"), library)
    terms = {key: getattr(assignment, key) for key in ("agency", "mode", "pass_mark")} | {"trainee": file.trainee}
    runs = []
    for index, attempt in enumerate(file.attempts):
        part = _within(document, "attempts", index)
        if attempt.drill > len(assignment.drills):
            cause = f"The assignment has no drill {attempt.drill}."
            raise BadInputError(part.problem(Flaw(("drill",), cause, "Ask the trainee to save the result again.")))
        played = replace(part, data=attempt.model_dump())
        runs.append(validated(Run, played, drill=assignment.drills[attempt.drill - 1], **terms))
    return Result(assignment, file.trainee, tuple(runs))


def assignment_text(assignment: Assignment) -> str:
    return _readable(assignment.to_data(), "Open this in Hold Short, or drop it on the window.")


def write_result(result: Result, path: Path) -> None:
    """It holds no scores: whoever imports it grades the actions."""
    assignment = result.assignment
    setups = [setup_of(drill, assignment.agency) for drill in assignment.drills]
    attempts = [
        {"drill": setups.index(setup_of(run.drill, run.agency)) + 1}
        | {key: value for key, value in run.to_data().items() if key in ("played", "seconds_spent", "actions")}
        for run in result.runs
    ]
    data = {"format": FORMAT, "trainee": result.trainee, "attempts": attempts, "result_of": assignment.to_data()}
    write_file(path, _readable(data, "Hand this to your instructor, who imports it in Hold Short."))


def _readable(data: dict[str, Any], advice: str) -> str:
    """Found too large now, and not on the laptop that has to open it."""
    text = f"# {advice}\n{to_yaml(data)}"
    remedy = "Use fewer drills in one assignment, or smaller maps."
    if len(text.encode()) > limits.FILE_BYTES:
        raise BadInputError(Problem(f"The file would be over the limit of {limits.FILE_BYTES:,} bytes.", remedy))
    parse_yaml(text)
    return text


def _check_version(document: Document) -> None:
    """First, since a newer file would otherwise be refused for keys that this version doesn't know."""
    validated(_Versioned, replace(document, data={"format": document.data.get("format")}))


def _checked(document: Document, agency: Agency, drills: list[Drill]) -> Assignment:
    distinct = {setup_of(drill, agency): drill for drill in drills}
    for drill in drills:
        if not agency.suits(drill.agencies):
            flaw = Flaw(("drills",), f'"{drill.title}" isn\'t written for {agency.name}.', "Choose another drill.")
            raise BadInputError(document.problem(flaw))
    known_as = document.data.get("id") or digest(str(document.data.get("assignment")), list(distinct))
    return validated(Assignment, document, id=known_as, agency=agency, drills=list(distinct.values()))


def _within(document: Document, key: str, index: int | None = None) -> Document:
    if index is None:
        return replace(document, data=document.data.get(key), root=(*document.root, key))
    return replace(document, data=document.data[key][index], root=(*document.root, key, index))


def _part(
    part: Document, library: Library, shelf: Shelf, load: Callable[[str], T], build: Callable[[Document], T]
) -> T:
    if isinstance(part.data, dict):
        return build(part)
    if not isinstance(part.data, str):
        raise BadInputError(
            part.problem(Flaw((), f"One of the {shelf} has to be named here.", "Give an id or a path."))
        )
    shelved = plain_word(part.data) in library.files(shelf)
    try:
        return load(part.data if shelved else str(Path(part.file or "").parent / part.data))
    except BadInputError as error:
        placed = (each if each.file else part.problem(Flaw((), each.cause, each.remedy)) for each in error.problems)
        raise BadInputError(*placed) from None
