"""`holdshort solve`: print a model answer, as a run."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from game.cli.console import hanging

if TYPE_CHECKING:
    from game.content.library import Library, Shelf
    from game.simulation.simulation import Simulation


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "solve",
        help="print a model answer",
        description="Print a model answer as a run, with the reason for each step. holdshort grade reads it.",
    )
    parser.add_argument("drill", metavar="DRILL", help="a drill's id or file")
    parser.add_argument("--agency", metavar="ID", required=True, help="an agency's id or file")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from game.content.library import Library
    from game.content.schema import FORMAT
    from game.content.yaml_files import to_yaml
    from game.simulation.simulation import model_answer
    from game.training.fitting import fit

    library = Library()
    drill, agency = library.drill(args.drill), library.agency(args.agency)
    if not agency.suits(drill.agencies):
        print(f"This drill was written for {', '.join(drill.agencies)}, and may not fit {agency.id}.", file=sys.stderr)
    fitted = fit(library, drill, agency).drill
    head = {
        "format": FORMAT,
        "agency": reference(library, "agencies", args.agency),
        "drill": reference(library, "drills", args.drill) if fitted is drill else fitted.to_data(),
    }
    print(_comment(f"{drill.title}: a model answer under {agency.name}. Other answers may be just as right."))
    print(to_yaml(head), end="")
    print(*_steps(model_answer(fitted, agency)), sep="\n")
    return 0


def reference(library: "Library", shelf: "Shelf", named: str) -> str:
    """A name for a file that has loaded, which holds in any folder: its id, or else its whole path."""
    from game.content.schema import plain_word

    if (key := str(plain_word(named))) in library.files(shelf):
        return key
    spellings = map(Path, (named, named.replace("\\", "/"), f"{named}.yaml"))
    return str(next(filter(Path.is_file, spellings), Path(named)).resolve())


def _steps(answer: "Simulation") -> Iterator[str]:
    from game.content.yaml_files import to_yaml

    yield "actions:" if answer.actions else "actions: []"
    last = ""
    for action, advice in zip(answer.actions, answer.advice, strict=True):
        reason = f"{advice.reason} [{advice.clause}]" if advice.clause else advice.reason
        if reason and reason != last:
            yield _comment(reason, "  ")
        last = reason
        row = to_yaml({"actions": [action.to_data()]}).split("\n", 1)[1]
        yield f"  {row.strip()}"


def _comment(text: str, indent: str = "") -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return "\n".join(f"{indent}# {line.strip()}" for line in hanging("    ", printable).splitlines())
