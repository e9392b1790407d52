"""`holdshort list`: the agencies, drills and maps that can be named by id."""

import argparse
import json
import sys
from typing import Any


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "list",
        help="list the agencies, drills and maps",
        description="List the shipped agencies, drills and maps, and your own.",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    shelves = _shelves()
    if args.json:
        print(json.dumps(shelves))
    else:
        _print_readably(shelves)
    return 0


def _shelves() -> dict[str, list[dict[str, Any]]]:
    from game.content.library import Library

    library = Library()
    agencies, bad_agencies = library.each("agencies", library.agency)
    drills, bad_drills = library.each("drills", library.drill)
    maps, bad_maps = library.each("maps", library.map)
    for problem in dict.fromkeys((*bad_agencies, *bad_drills, *bad_maps)):
        print(f"Left out: {problem}", file=sys.stderr)
    return {
        "agencies": [
            {"id": key, "name": agency.full_name or agency.name, "document": agency.document}
            for key, agency in agencies.items()
        ],
        "drills": [
            {
                "id": key,
                "title": drill.title,
                "lesson": drill.lesson,
                "player": list(drill.player),
                "ends": round(drill.ends),
                "agencies": [name for name, agency in agencies.items() if agency.suits(drill.agencies)],
            }
            for key, drill in drills.items()
        ],
        "maps": [{"id": key, "name": town.name} for key, town in maps.items()],
    }


def _print_readably(shelves: dict[str, list[dict[str, Any]]]) -> None:
    from game.content.terms import clock

    width = max(len(entry["id"]) for shelf in shelves.values() for entry in shelf)
    print("Agencies")
    for agency in shelves["agencies"]:
        print(f"  {agency['id']:<{width}}  {', '.join(filter(None, (agency['name'], agency['document'])))}")
    print("\nDrills")
    for drill in shelves["drills"]:
        facts = [", ".join(drill["player"]) or "every unit", clock(drill["ends"])]
        if len(drill["agencies"]) < len(shelves["agencies"]):
            facts.append(f"for {', '.join(drill['agencies']) or 'no agency here'}")
        print(f"  {drill['id']:<{width}}  {drill['title']} ({'; '.join(facts)})")
    print("\nMaps")
    for town in shelves["maps"]:
        print(f"  {town['id']:<{width}}  {town['name']}")
