"""The small language that the vocabulary's phrases are written in.

Each symbol (a word, or a slot's type) stands for one character, so a phrase becomes a short regular expression and a
match's offsets are positions in the call.
"""

import re
from collections.abc import Iterable, Mapping
from itertools import product

PAUSE = ","
OTHER = "OTHER"

_PARTS = re.compile(r"\.\.\.|[!~]\(|[()\[\]<>|^$*,]|\w+")
_PIECE = re.compile(r"\{([\w-]+)\}")
_CHOICE = re.compile(r"(?:\([^)]*\)|\[[^]]*\]|[^|])+")
_STEP = re.compile(r"\(([^)]*)\)|\[([^]]*)\]|(\w+)")
_FIRST_CODE = 0x100
_CLAUSE_JOINERS = (PAUSE, "and", "but", "so", "then")


class Alphabet:
    """The symbols that phrases use, and the character that stands for each."""

    def __init__(self, pieces: Mapping[str, str]) -> None:
        self._pieces = pieces
        self.codes: dict[str, str] = {}
        self._other = self._code(OTHER)
        pause = self._code(PAUSE)
        joiners = "".join(map(self._code, _CLAUSE_JOINERS))
        denials = "".join(map(self._code, ("not", "no", "never")))
        self._operators = {
            "(": "(?:",
            ")": ")",
            "[": "(?:",
            "]": ")?",
            "<": "(",
            ">": ")",
            "|": "|",
            "!(": "(?!",
            "~(": "(?<!",
            "^": f"(?<![^{joiners}])",
            "$": f"(?![^{joiners}])",
            "*": f"[^{pause}]",
            "...": f"[^{pause}{denials}]{{0,6}}?",
        }

    def translate(self, phrases: Iterable[str]) -> str:
        """A regular expression for any of these phrases."""
        source = "|".join(phrases)
        while _PIECE.search(source):
            source = _PIECE.sub(lambda found: self._pieces[found[1]], source)
        return "".join(self._operators.get(part) or self._code(part) for part in _PARTS.findall(source))

    def encode(self, symbols: Iterable[str]) -> str:
        return "".join([self.codes.get(symbol, self._other) for symbol in symbols])

    def _code(self, symbol: str) -> str:
        return self.codes.setdefault(symbol, chr(_FIRST_CODE + len(self.codes)))


def wordings(phrase: str) -> list[tuple[str, ...]]:
    """Every run of words that a phrase of choices and optional parts stands for. Brackets don't nest here."""
    found: list[tuple[str, ...]] = []
    for choice in _CHOICE.findall(phrase):
        steps = [
            either.split("|") if either else [*maybe.split("|"), ""] if maybe else [word]
            for either, maybe, word in _STEP.findall(choice)
        ]
        found += [tuple(" ".join(parts).split()) for parts in product(*steps)]
    return found
