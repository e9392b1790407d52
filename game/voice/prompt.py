"""What the recognizer is told to expect, and how to tell when it has only repeated that."""

import re
from collections.abc import Iterable
from itertools import count

from game.radio.message import Names

_TRADE_WORDS = (
    "Dispatch, Staging, Level 2, holding short, en route, hydrant, side Alpha, southeast, southwest, northwest, "
    "Mayday, 10-4, Command to all units, stage at"
)
_LONGEST_LIST = 190  # In letters. The model reads only the last 223 tokens of a prompt.
_ECHO_WORDS = 6  # Fewer than this, in the prompt's own order, can be a real call: "Engine 1, Engine 2".


class Prompt:
    """The drill's names, and two example calls by units that aren't in it, so that neither can be its answer."""

    def __init__(self, names: Names) -> None:
        units = [name for name, _ in names.units]
        taken = set(_words(" ".join(units)))
        free = (number for number in count(37, 11) if str(number) not in taken)
        self.examples = (
            f"Command from Engine {next(free)}, on scene, staging at Level 1, crew of 4.",
            f"Truck {next(free)}, staged northeast with 3.",
        )
        lists = (
            _some((phrase for _, phrase in names.vocabulary), _LONGEST_LIST // 3),
            _TRADE_WORDS,
            _some(names.places),
            _some(names.streets),
            _some(units),
        )
        self.text = " ".join([*(f"{words}." for words in lists if words), *self.examples])

    def is_echoed_in(self, transcript: str) -> bool:
        """In noise the model gives back its prompt: an example call, or a stretch of the lists."""
        heard = _words(transcript)
        if any(_has_run(heard, _words(example)[:_ECHO_WORDS]) for example in self.examples):
            return True
        lists = self.text.removesuffix(" ".join(self.examples))
        return len(heard) >= _ECHO_WORDS and _has_run(_words(lists), heard)


def _some(names: Iterable[str], room: int = _LONGEST_LIST) -> str:
    """As many whole names as there is room for."""
    return f"{', '.join(names)},"[:room].rpartition(",")[0]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", text.casefold())


def _has_run(words: list[str], run: list[str]) -> bool:
    return f" {' '.join(run)} " in f" {' '.join(words)} "
