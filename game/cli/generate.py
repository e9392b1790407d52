"""`holdshort generate`: print a new drill."""

import argparse


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "generate",
        help="print a new drill",
        description="Print a drill that check, solve and play can read. The same seed or code, agency and map give "
        "the same drill on any machine.",
    )
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--seed", metavar="N", type=int, help="any whole number from 0; otherwise one is drawn")
    source.add_argument("--code", nargs="+", help="a code that someone has shared; it holds the seed and the seat")
    parser.add_argument("--agency", metavar="ID", help="an agency's id or file (default: the one last chosen)")
    parser.add_argument("--map", help="a map's id or file; otherwise the seed picks a shipped one")
    parser.add_argument("--seat", help="who the trainee plays: company, all, staging or command; otherwise any")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    import secrets

    from game.content.library import Library
    from game.content.problems import BadInputError, Problem
    from game.content.yaml_files import to_yaml
    from game.records.settings import SettingsFile
    from game.training.generator import SHORT_SEEDS, code_for, generate, read_code
    from game.training.generator.plan import seat_called
    from game.training.generator.setting import shipped_id

    seed, seat = secrets.randbelow(SHORT_SEEDS) if args.seed is None else args.seed, seat_called(args.seat)
    if args.code:
        seed, seat = read_code(" ".join(args.code))
        if seat_called(args.seat) not in (None, seat):
            raise BadInputError(Problem("This code is for another seat.", "Leave out --seat: a code holds its own."))
    code, library = code_for(seed, seat), Library()
    named = args.agency or SettingsFile(library.home).load().agency or next(iter(library.files("agencies")))
    agency, town = library.agency(named), library.map(args.map) if args.map else None
    drill = generate(seed, agency, town, seat)
    data = drill.to_data()
    # Any other map is written in place, so that the drill reads the same from any folder and on any machine.
    data["map"] = shipped_id(drill.map) or data["map"]
    made_for = "".join(filter(str.isprintable, agency.name + (f", on {town.name}" if town else "")))
    print(f"# Code {code} (seed {seed}), made for {made_for}.")
    print(to_yaml(data), end="")
    return 0
