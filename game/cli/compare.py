"""`holdshort compare`: where two agencies' guidelines differ."""

import argparse
import json

from game.cli.console import hanging

_LONGEST_NAME = 24


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "compare", help="show where two agencies differ", description="Show where two agencies' guidelines differ."
    )
    parser.add_argument("a", metavar="A", help="an agency's id or file")
    parser.add_argument("b", metavar="B", help="another")
    parser.add_argument("--all", action="store_true", help="also show where they agree")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.reports.comparison import Verdict, by_topic, compare, summary
    from game.reports.rulebook import title

    library = Library()
    a, b = library.agency(args.a), library.agency(args.b)
    rows = compare(a, b)
    shown = [row for row in rows if args.all or row.verdict is not Verdict.SAME]
    if args.json:
        print(json.dumps({"a": a.id, "b": b.id, "points": [row.to_data() for row in shown]}))
        return 0
    names = [name[:_LONGEST_NAME] for name in ((a.name, b.name) if a.name != b.name else (a.id, b.id))]
    print(title(a), title(b), summary(rows), sep="\n")
    for topic, group in by_topic(shown).items():
        print(f"\n{topic.upper()}")
        for row in group:
            verdict = "" if row.verdict is Verdict.DIFFERENT else f" ({row.verdict})"
            print(f"\n  {row.question}{verdict}")
            for name, answer in zip(names, (row.a, row.b), strict=True):
                label = f"    {name:<{max(map(len, names))}}  "
                print(hanging(label, f"{answer.text} [{answer.source}]" if answer.source else answer.text))
    return 0
