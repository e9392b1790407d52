"""`holdshort new`: write a commented file to start from."""

import argparse
from pathlib import Path
from typing import Literal

_SHELVES: dict[str, Literal["agencies", "maps", "drills"]] = {"agency": "agencies", "map": "maps", "drill": "drills"}


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "new",
        help="write a starter agency, map or drill",
        description="Write a commented file that works as it is, for you to change. Nothing is ever overwritten.",
    )
    parser.add_argument("sort", choices=list(_SHELVES), type=str.casefold)
    parser.add_argument(
        "file", metavar="FILE", type=Path, nargs="?", help="where to write it; otherwise your own folder in the game"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.authoring.own_files import free_path
    from game.authoring.starters import write_starter
    from game.content.library import Library

    library, shelf = Library(), _SHELVES[args.sort]
    path = args.file or free_path(library, shelf, f"my-{args.sort}")
    write_starter(args.sort, path)
    print(f'Wrote {path}\nEdit it in any text editor, then run: holdshort check "{path}"')
    if path.resolve().parent != (library.home / shelf).resolve():
        print(f"To see it in the game's lists, keep it in {library.home / shelf}")
    return 0
