"""`holdshort voice`: get the speech models, and see whether speech is ready."""

import argparse
import sys

from game.content.folders import home
from game.content.problems import BadInputError, Problem

_BAR_WIDTH = 30


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "voice", help="set up speech, or see whether it is ready", description="Speak calls, and hear the radio."
    )
    parser.add_argument(
        "step",
        nargs="?",
        choices=("status", "setup"),
        default="status",
        help="status (the default) exits 1 unless a call can be spoken; setup downloads the models, once",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    return _setup() if args.step == "setup" else _status()


def _status() -> int:
    from game.voice.devices import microphones
    from game.voice.models import Models
    from game.voice.readiness import why_no_talking, why_no_voices

    problem = why_no_talking(home())
    print(f"Speaking calls:    {problem or 'Ready'}")
    print(f"Hearing the radio: {why_no_voices(home()) or 'Ready'}")
    print(f"Microphones:       {', '.join(microphones()) or 'None'}")
    print(f"Models folder:     {Models(home()).folder}")
    return 1 if problem else 0


def _setup() -> int:
    from game.voice.download import setup
    from game.voice.models import Models
    from game.voice.notices import VoiceError

    try:
        with _Bar() as bar:
            setup(home(), bar.show)
    except VoiceError as error:
        raise BadInputError(Problem(str(error), "Typing calls works without speech.")) from error
    print(f"The speech models are in {Models(home()).folder}. They need no network from now on.")
    return 0


class _Bar:
    """Redrawn in place on a terminal. In a log, a line for every tenth."""

    def __init__(self) -> None:
        self._tenths = -1

    def __enter__(self) -> "_Bar":
        return self

    def __exit__(self, *_: object) -> None:
        if sys.stderr.isatty():
            print(file=sys.stderr)

    def show(self, fraction: float, step: str) -> None:
        line = f"[{'#' * round(fraction * _BAR_WIDTH):<{_BAR_WIDTH}}] {fraction:4.0%} {step}"
        if sys.stderr.isatty():
            print(f"\r{line:<72}", end="", file=sys.stderr, flush=True)
        elif int(fraction * 10) > self._tenths:
            print(line, file=sys.stderr)
        self._tenths = int(fraction * 10)
