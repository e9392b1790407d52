"""`holdshort import-osm`: turn an OpenStreetMap export into a map."""

import argparse
from itertools import count
from pathlib import Path

from game.content.problems import BadInputError, Problem


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "import-osm",
        help="make a map of your own streets from OpenStreetMap",
        description="Make a map from the .osm file that the Export button on openstreetmap.org saves.",
    )
    parser.add_argument("file", metavar="FILE.osm", type=Path, help="the export")
    parser.add_argument("--out", metavar="MAP.yaml", type=Path, required=True, help="the map to write")
    parser.add_argument("--address", help="an address or street to center on, in quotes; otherwise the middle")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.authoring.osm.importer import import_osm, shortcomings
    from game.content.text_files import write_file
    from game.content.yaml_files import to_yaml

    town = import_osm(args.file, args.address)
    text = to_yaml(town.to_data())
    _set_aside(args.out, args.file, text)
    write_file(args.out, text)
    print(f"Wrote {args.out}: {town.size[0]} by {town.size[1]} cells, with blocks of {town.block_feet} feet.")
    print(
        f"Streets: {len({street.name for street in town.streets if street.width > 1})}. "
        f"Buildings: {len(town.buildings)}. Lots: {len(town.lots)}. "
        f"Hydrants: {len(town.hydrants)} mapped, {len(town.assumed_hydrants)} assumed."
    )
    print(*shortcomings(town), town.credit, sep="\n")
    return 0


def _set_aside(out: Path, export: Path, text: str) -> None:
    """Copy a map that is about to be replaced, since it may have been edited by hand."""
    from game.content.text_files import first_free, read_bytes, write_file

    try:
        exists = out.exists()
    except OSError:  # Writing it will say why.
        return
    if out.suffix.casefold() == ".osm" or (exists and out.samefile(export)):
        raise BadInputError(Problem("A map can't be written over an export.", "Give --out a .yaml name.", str(out)))
    if exists and out.is_dir():
        raise BadInputError(Problem("This is a folder.", "Give --out a file's name, such as first-due.yaml.", str(out)))
    if exists and (earlier := read_bytes(out)) and earlier != text.encode():
        copy = first_free(out.with_name(f"{out.name}.{number}.bak") for number in count(1))
        write_file(copy, earlier)
        print(f"The earlier {out.name} is kept as {copy.name}.")
