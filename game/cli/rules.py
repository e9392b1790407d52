"""`holdshort rules`: print an agency's rules."""

import argparse
import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from game.cli.console import hanging
from game.content import folders
from game.content.problems import BadInputError, Problem, suggest

if TYPE_CHECKING:
    from game.content.agencies import Agency
    from game.reports.rulebook import Entry


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "rules",
        help="print an agency's rules",
        description="Print an agency's rules, each with its clause, weight and reason.",
    )
    parser.add_argument("agency", metavar="AGENCY", nargs="?", help="an agency's id or file")
    parser.add_argument("--by-clause", action="store_true", help="in the document's order, and not by topic")
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print one JSON object")
    form.add_argument("--markdown", action="store_true", help="print Markdown; with no AGENCY, for all shipped ones")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.content.library import Library

    library = Library()
    files = library.files("agencies")
    if args.markdown:
        from game.reports.rule_reference import rule_reference

        shipped = [key for key, path in files.items() if path.is_relative_to(folders.shipped("scenarios"))]
        print(rule_reference([library.agency(key) for key in ([args.agency] if args.agency else shipped)]), end="")
    elif args.agency is None:
        raise BadInputError(Problem("No agency is named.", suggest("", files)))
    elif args.json:
        print(json.dumps(_as_json(library.agency(args.agency))))
    else:
        print(*_readable(library.agency(args.agency), args.by_clause), sep="\n")
    return 0


def _as_json(agency: "Agency") -> dict[str, Any]:
    from game.reports import rulebook

    return {
        "agency": agency.id,
        "name": agency.full_name or agency.name,
        "document": agency.document,
        "counts": rulebook.clause_counts(agency),
        "clauses": rulebook.clause_standing(agency),
        "rules": [entry.to_data() for entry in rulebook.entries(agency)],
        "measures": agency.measures.model_dump(mode="json"),
    }


def _readable(agency: "Agency", by_clause: bool) -> Iterator[str]:
    from game.reports import rulebook

    yield rulebook.title(agency)
    yield rulebook.tally(agency)
    grouped = rulebook.by_clause if by_clause else rulebook.by_topic
    for heading, entries in grouped(rulebook.entries(agency)).items():
        yield f"\n{heading.upper()}"
        for entry in entries:
            yield from _explained(entry)
    yield "\nMEASURES (the game's own, unless marked)"
    for measure in rulebook.measures(agency):
        yield hanging("  ", f"{measure.name}: {measure.value}" + (" (the agency's)" if measure.own else ""))


def _explained(entry: "Entry") -> Iterator[str]:
    from game.content.rules import Weight
    from game.reports.rulebook import NOTHING

    rule = entry.rule
    yield f"\n  {rule.clause} · {NOTHING if rule.weight is Weight.NONE else rule.weight} · {entry.id}"
    yield hanging("    ", rule.says)
    for label, text in (
        ("For", entry.applies),
        ("Checked", entry.terms),
        ("Why", rule.why),
        ("Readings", rule.reading),
    ):
        if text:
            yield hanging(f"    {label + ':':<10}", text)
