"""`holdshort report` and `holdshort card`: a run's after-action report and an agency's pocket card, as PDF."""

import argparse
from pathlib import Path

from game.content.problems import BadInputError, Problem


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    report = commands.add_parser(
        "report",
        help="save a run's after-action report as a PDF",
        description="Save a run's after-action report. Several runs make one exam report, with an overall result.",
    )
    report.add_argument("runs", metavar="RUN", nargs="+", type=Path, help="a run's file")
    report.set_defaults(run=_report)
    card = commands.add_parser(
        "card",
        help="save an agency's pocket card as a PDF",
        description="Save a one-page card of what a company officer has to remember, to fold and laminate.",
    )
    card.add_argument("agency", metavar="AGENCY", help="an agency's id or file")
    card.set_defaults(run=_card)
    for parser in (report, card):
        parser.add_argument("--pdf", metavar="FILE", type=Path, required=True, help="the file to write")


def _report(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.reports.after_action import write_after_action, write_exam_report

    library = Library()
    runs = [library.run(path) for path in args.runs]
    _refuse_to_overwrite(args.pdf)
    if len(runs) == 1:
        write_after_action(runs[0], args.pdf)
    else:
        write_exam_report(runs, args.pdf)
    print(f"Saved {args.pdf}")
    return 0


def _card(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.reports.pocket_card import write_pocket_card

    agency = Library().agency(args.agency)
    _refuse_to_overwrite(args.pdf)
    write_pocket_card(agency, args.pdf)
    print(f"Saved {args.pdf}")
    return 0


def _refuse_to_overwrite(path: Path) -> None:
    """A slip such as `--pdf *.yaml` would otherwise destroy a run."""
    if path.suffix.casefold() in (".yaml", ".yml"):
        raise BadInputError(Problem("A PDF can't be saved as a YAML file.", "End its name with .pdf.", str(path)))
