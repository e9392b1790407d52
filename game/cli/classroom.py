"""`holdshort class`: an instructor's records, with no window."""

import argparse
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from game.content.problems import BadInputError, Problem, suggest
from game.content.terms import capitalized

if TYPE_CHECKING:
    from game.records.store import Store

_PROGRESS_SECONDS = 2


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    about = "keep a class's roster, assignments and records"
    parser = commands.add_parser("class", help=about, description=f"{capitalized(about)}.")
    tasks = parser.add_subparsers(title="tasks", metavar="TASK", required=True)

    task = tasks.add_parser("import", help="take in runs, result files and rosters; runs are graded again")
    task.add_argument("files", metavar="FILE", nargs="+", type=Path, help="a file, or a folder of them")
    task.set_defaults(run=_import)

    task = tasks.add_parser("export", help="write every attempt as CSV, or a class summary as PDF")
    task.add_argument("--csv", metavar="FILE", type=Path, help="one row for each attempt")
    task.add_argument("--pdf", metavar="FILE", type=Path, help="the class against one guideline")
    task.add_argument("--agency", metavar="ID", help="only this agency (default for the PDF: the latest played)")
    task.set_defaults(run=_export)

    task = tasks.add_parser("list", help="list the trainees, with their attempts and scores")
    task.add_argument("--json", action="store_true", help="print one JSON object a trainee")
    task.set_defaults(run=_list)

    task = tasks.add_parser("assign", help="save an assignment as one file to hand out")
    task.add_argument("file", metavar="FILE", type=Path, help="where to save it")
    task.add_argument("--agency", metavar="ID", required=True, help="an agency's id or file")
    task.add_argument("--drill", action="extend", nargs="+", default=[], help="drills' ids or files")
    task.add_argument("--seed", metavar="N", type=int, action="extend", nargs="+", default=[], help="generated drills")
    task.add_argument("--mode", choices=("practice", "exam"), default="practice")
    task.add_argument("--pass-mark", metavar="N", type=int, default=70, help="0 to 100 (default: 70)")
    task.add_argument("--title", help="default: the file's name")
    task.add_argument("--note", default="", help="a few words for the trainees")
    task.set_defaults(run=_assign)


def _store(*, to_write: bool) -> "Store":
    from game.content import folders
    from game.records.store import Store

    store = Store(folders.home())
    store.require_file(to_write=to_write)
    store.tell = lambda notice: print(notice, file=sys.stderr)
    for notice in store.notices if store.saving else []:
        store.tell(notice)
    return store


def _import(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.records.importing import import_files

    outcome = import_files(_store(to_write=True), Library(), args.files, _progress())
    print(*outcome.notes, *(f"Flagged: {flag}" for flag in outcome.flags), outcome.summary(), sep="\n")
    if outcome.refused:
        raise BadInputError(*(problem for problems in outcome.refused.values() for problem in problems))
    return 0


def _progress() -> Callable[[float, str], None]:
    """A line every few seconds, so that a short import prints none."""
    last = time.monotonic()

    def report(fraction: float, note: str) -> None:
        nonlocal last
        if time.monotonic() - last >= _PROGRESS_SECONDS:
            last = time.monotonic()
            print(f"{fraction:4.0%}  {note}", file=sys.stderr, flush=True)

    return report


def _export(args: argparse.Namespace) -> int:
    from game.content.schema import plain_word
    from game.records.standings import agencies_played, agency_of

    if not (args.csv or args.pdf):
        raise BadInputError(Problem("There is nothing to write to.", "Add --csv FILE or --pdf FILE."))
    store = _store(to_write=False)
    played, agency = agencies_played(store), plain_word(args.agency)
    if agency and agency not in played:
        raise BadInputError(Problem(f'No attempt is on record under "{args.agency}".', suggest(agency, played)))
    if args.csv:
        from game.reports.attempts_csv import write_attempts_csv

        write_attempts_csv(store.attempts(agency=agency), args.csv)
        print(f"Saved {args.csv}")
    if args.pdf:
        from game.reports.class_summary import write_class_summary

        if not played:
            raise BadInputError(Problem("No attempt is on record yet.", "Import runs or results first."))
        write_class_summary(store, args.pdf, agency_of(store, agency or next(iter(played))))
        print(f"Saved {args.pdf}")
    return 0


def _list(args: argparse.Namespace) -> int:
    from game.records.names import ALONE

    store = _store(to_write=False)
    records: dict[str, list[tuple[int, bool]]] = {name: [] for name in store.trainees()}
    for attempt in store.attempts():
        records.setdefault(attempt.trainee, []).append((attempt.score, attempt.passed))
    width = max(map(len, [ALONE, *records]))
    if not args.json:
        print(f"{'Trainee':<{width}}  Attempts  Passed  Average  Latest" if records else "There are no trainees yet.")
    for name, record in records.items():
        scores, passed = [score for score, _ in record], sum(passed for _, passed in record)
        average, latest = (round(sum(scores) / len(scores)), scores[-1]) if scores else (None, None)
        if args.json:
            figures = {"attempts": len(scores), "passed": passed, "average": average, "latest": latest}
            print(json.dumps({"trainee": name or None, **figures}))
        else:
            recent = f"{average:>9}{latest:>8}" if scores else ""
            print(f"{name or ALONE:<{width}}{len(scores):>10}{passed:>8}{recent}")
    return 0


def _assign(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.records.assignments import DRILLS, new_assignment, seeded_drill
    from game.records.coursework import hand_out
    from game.training.fitting import fit

    if not 0 < len(args.drill) + len(args.seed) <= DRILLS:
        raise BadInputError(Problem(f"An assignment has 1 to {DRILLS} drills.", "Name them with --drill or --seed."))
    library = Library()
    agency = library.agency(args.agency)
    drills = [fit(library, library.drill(name), agency).drill for name in args.drill]
    drills += [seeded_drill(seed, agency) for seed in args.seed]
    assignment = new_assignment(args.title or args.file.stem, agency, drills, args.mode, args.pass_mark, args.note)
    hand_out(_store(to_write=True), assignment, args.file)
    print(f"Saved {args.file}")
    return 0
