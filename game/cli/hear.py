"""`holdshort hear`: show how a call is understood."""

import argparse
import json
import sys
from collections.abc import Iterator
from typing import Any

from game.radio.message import Intent, Message, Names


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "hear", help="show how a radio call is understood", description="Show how a radio call is understood."
    )
    parser.add_argument("text", metavar="TEXT", help="the call, in quotes; - reads one call a line")
    parser.add_argument("--map", help="a map's id or file, whose streets and lots the listener knows")
    parser.add_argument("--agency", metavar="ID", help="an agency's id or file, whose own words the listener knows")
    parser.add_argument("--json", action="store_true", help="print one JSON object a call")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.radio.hearing import hear
    from game.radio.readback import heard_as

    names = _names(args.map, args.agency)
    for text in _typed_calls() if args.text == "-" else [args.text]:
        message = hear(text, names)
        if args.json:
            print(json.dumps(_as_json(message)), flush=True)
        else:
            print(*(f"{label:<16}{value}" for label, value in heard_as(message)), sep="\n")
            print(end="\n" if args.text == "-" else "", flush=True)
    return 0


def _names(town: str | None, agency: str | None) -> Names:
    if town is None and agency is None:
        return Names()
    from game.content.library import Library
    from game.radio.names import names_for

    library = Library()
    return names_for(None if town is None else library.map(town), None if agency is None else library.agency(agency))


def _typed_calls() -> Iterator[str]:
    # Read as bytes, since a console's own encoding is seldom UTF-8 on Windows.
    for line in sys.stdin.buffer:
        yield line.decode("utf-8-sig", errors="replace").rstrip("\r\n")


def _as_json(message: Message) -> dict[str, Any]:
    return {
        "intents": [intent for intent in Intent if intent in message.intents],
        "unit": message.unit,
        "direction": message.direction,
        "crew": message.crew,
        "level": message.level,
        "hydrant": message.hydrant,
        "streets": message.streets,
        "addressee": message.addressee,
        "places": message.places,
        "unused": message.unused,
        "question": message.question,
    }
