"""`holdshort check`: say everything that is wrong with some files."""

import argparse
import sys
from pathlib import Path

from game.cli.main import BAD_INPUT
from game.content.problems import BadInputError


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "check",
        help="find what is wrong in maps, drills, agencies and runs",
        description="List every problem in these files. A drill is also played, to warn if it can't be won.",
    )
    parser.add_argument("files", metavar="FILE", type=Path, nargs="+", help="a file, or a folder of them")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.content.drills import Drill
    from game.content.library import Library

    library, status = Library(), 0
    for path in (file for given in args.files for file in _files(given)):
        try:
            content = library.any_file(path)
        except BadInputError as error:
            print(error, file=sys.stderr)
            status = BAD_INPUT
            continue
        print(f"{path}: OK ({type(content).__name__.removeprefix('Town').lower()})")
        if isinstance(content, Drill):
            from game.authoring.winnable import concerns  # The whole engine, which a refusal shouldn't wait for.

            for concern in concerns(content, library.each("agencies", library.agency)[0].values()):
                print(f"{path}: warning: {concern}")
    return status


def _files(given: Path) -> list[Path]:
    """A folder's files, or a pattern's, since Windows leaves `*.yaml` to the program."""
    from glob import glob
    from os.path import isdir, isfile

    from game.content.library import files_in

    if isfile(given):  # noqa: PTH113  Path's own tests raise on a name that is too long.
        return [given]
    if isdir(given):  # noqa: PTH112
        return [file for folder in (given, *sorted(given.glob("*/"))) for file in files_in(folder)] or [given]
    return sorted(map(Path, glob(str(given)))) or [given]  # noqa: PTH207
