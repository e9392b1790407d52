"""`holdshort grade`: score runs with no window."""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from game.cli.console import hanging
from game.content.problems import BadInputError
from game.content.terms import clock

if TYPE_CHECKING:
    from game.content.agencies import Agency
    from game.content.library import Library
    from game.content.runs import Run
    from game.scoring.findings import Duty, Finding, Grade


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "grade",
        help="score runs, and explain each finding",
        description="Score runs. Exits 0 whatever the score, and 2 if a file can't be read; the rest are still graded.",
    )
    parser.add_argument("runs", metavar="RUN", nargs="+", type=Path, help="a run's file")
    parser.add_argument("--agency", metavar="ID", help="an agency's id or file, in place of each run's own")
    parser.add_argument("--json", action="store_true", help="print one JSON object a run")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.scoring.grading import grade

    library, status = Library(), 0
    agency = None if args.agency is None else library.agency(args.agency)
    for path in args.runs:
        try:
            attempt = _read(library, path, agency)
            result = grade(attempt)
        except BadInputError as error:
            for problem in error.problems:
                print(problem if problem.file == str(path) else f"{path}: {problem}", file=sys.stderr)
            status = 2
            continue
        if args.json:
            print(json.dumps(_as_json(path, attempt, result)))
        else:
            print(*_readable(path, attempt, result), "", sep="\n")
    return status


def _read(library: "Library", path: Path, agency: "Agency | None") -> "Run":
    from game.content.yaml_files import read_yaml

    if agency is None:
        return library.run(path)
    document = read_yaml(path)  # The run's own agency is never opened, so it may be gone or left out.
    return library.run_from(replace(document, data=document.data | {"agency": agency.to_data()}))


def _as_json(path: Path, attempt: "Run", result: "Grade") -> dict[str, Any]:
    return {
        "agency": attempt.agency.id,
        "score": result.score,
        "passed": result.passes(attempt.pass_mark),
        "findings": [finding.to_data() for finding in result.findings],
        "met": [
            {"at": round(duty.at), "unit": duty.unit, "clause": duty.clause, "what": duty.what} for duty in result.met
        ],
        "file": str(path),
        "trainee": attempt.trainee,
    }


def _readable(path: Path, attempt: "Run", result: "Grade") -> Iterator[str]:
    agency = attempt.agency
    yield f"{path}: {attempt.drill.title}"
    yield " · ".join(filter(None, (attempt.trainee, agency.full_name or agency.name, agency.document)))
    reason = "a critical finding fails the run" if result.critical else f"the pass mark is {attempt.pass_mark}"
    yield f"Score {result.score}: {'PASS' if result.passes(attempt.pass_mark) else 'FAIL'} ({reason})"
    if parts := [f"{topic} {part.score}" for topic, part in result.by_topic().items()]:
        yield f"By area: {', '.join(parts)}"
    for unit, trainee in attempt.trainees.items():
        yield f"{trainee} as {unit}: {result.of([attempt.drill.actor(unit)]).score}"
    yield f"\nFindings ({len(result.findings)})" if result.findings else "\nNo findings."
    for finding in result.findings:
        yield from _explained(finding)
    if result.met:
        yield f"\nDuties met ({len(result.met)})"
    for duty in result.met:
        what = duty.what if duty.unit in duty.what else f"{duty.unit}: {duty.what}"
        yield hanging(f"{clock(duty.at):>7}  ", f"{what} [{_cited(duty)}]")


def _explained(finding: "Finding") -> Iterator[str]:
    title = f"{finding.unit}: {finding.kind.heading} [{finding.severity}, {_cited(finding)}]"
    yield hanging(f"{clock(finding.at):>7}  ", title)
    for label, text in (
        ("What", finding.what),
        ("Instead", finding.instead),
        ("Why", finding.why),
        ("Readings", finding.reading),
        ("Measure", finding.measure),
    ):
        if text:
            yield hanging(f"{'':9}{label + ':':<10}", text)


def _cited(item: "Finding | Duty") -> str:
    from game.scoring.findings import Source

    return item.clause if item.source is Source.GUIDELINE else f"{item.clause.lower()}, not in the guideline"
