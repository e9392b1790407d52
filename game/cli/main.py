"""The `holdshort` command. Every module beside this one that has an `add_to` is one of its commands."""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import game.cli
from game.content.problems import BadInputError

BAD_INPUT = 2


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv) or ["play"]
    if sys.platform == "win32":
        arguments = expand_wildcards(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # Windows pipes default to a code page.
    args = _parser(arguments[0]).parse_args(arguments)
    try:
        status: int = args.run(args)
    except BadInputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # The reader, such as `head`, has enough.
        return 0
    except KeyboardInterrupt:
        return 130
    return status


def expand_wildcards(arguments: Sequence[str]) -> list[str]:
    """Windows shells leave `runs/*.yaml` to the program. What matches no file stays as it was typed."""
    from glob import glob

    found = (sorted(glob(each.replace("[", "[[]"))) if "*" in each else [] for each in arguments)  # noqa: PTH207
    return [name for each, names in zip(arguments, found, strict=True) for name in names or [each]]


def _parser(first: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="holdshort", description="Staging drills for firefighters. With no command, opens the game."
    )
    parser.add_argument("--version", action="version", version=f"Hold Short {game.__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    modules = [module.name for module in pkgutil.iter_modules(game.cli.__path__)]
    for name in [first] if first in modules and first == "play" else modules:  # The window loads nothing else.
        if add_to := getattr(import_module(f"game.cli.{name}"), "add_to", None):
            add_to(commands)
    return parser
