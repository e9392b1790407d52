"""What is wrong with a file or a request, in words its author can act on."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Problem:
    cause: str
    remedy: str
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        where = "".join(f"{part}:" for part in (self.file, self.line) if part is not None)
        return f"{where} {self.cause} {self.remedy}".strip()


class BadInputError(Exception):
    """One or more problems for the user to mend. Never shown with a traceback."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


@dataclass(frozen=True, slots=True)
class Flaw:
    """A problem that is known by its place in a document, before that is turned into a line."""

    path: KeyPath
    cause: str
    remedy: str


def suggest(word: str, choices: Iterable[str]) -> str:
    """A remedy for a word that isn't one of the choices."""
    by_fold = {choice.casefold(): choice for choice in choices}
    if near := get_close_matches(word.casefold()[:80], by_fold, n=1):
        return f'Did you mean "{by_fold[near[0]]}"?'
    names = list(by_fold.values())
    if not names:
        return "There are none to choose from: add one first."
    return f"Use one of: {', '.join(names[:12])}{', …' if len(names) > 12 else ''}."
