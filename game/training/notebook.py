"""Results that count toward mastery and belong to no attempt, such as quick calls. They are kept in one small file."""

import json
from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path

from game.content.problems import BadInputError
from game.content.text_files import read_text, set_damaged_aside, write_file
from game.training.mastery import Result

VERSION = 1
FILE_NAME = "practice.json"
_KEPT = 600  # For each trainee and agency.
_LARGEST_BYTES = 50_000_000

Pages = dict[tuple[str, str], list[Result]]  # By trainee and agency.


class Notebook:
    """Never raises: a fault goes to `tell`. `called` gives a trainee's present name, or None once they are deleted."""

    def __init__(self, home: Path, called: Callable[[str], str | None], tell: Callable[[str], object]) -> None:
        self.path, self._called, self._tell = home / FILE_NAME, called, tell

    def results(self, trainee: str, agency: str) -> list[Result]:
        return (self._read() or {}).get((trainee, agency), [])

    def add(self, trainee: str, agency: str, results: Iterable[Result]) -> None:
        if (pages := self._read()) is None:
            return
        pages.setdefault((trainee, agency), []).extend(results)
        written = [
            {
                "trainee": name,
                "agency": key,
                "results": [(rule, met, at.isoformat()) for rule, met, at in page[-_KEPT:]],
            }
            for (name, key), page in pages.items()
        ]
        try:
            write_file(self.path, json.dumps({"version": VERSION, "pages": written}))
        except BadInputError as error:
            self._tell(f"This result isn't saved. {error.problems[0].cause}")

    def _read(self) -> Pages | None:
        """None if the file has to be left alone."""
        try:
            if not self.path.exists():
                return {}
            data = json.loads(read_text(self.path, _LARGEST_BYTES))
            if data["version"] > VERSION:
                self._tell(f"{FILE_NAME} is from a newer Hold Short. It is left alone, so quick calls aren't counted.")
                return None
            stored = [
                (str(p["trainee"]), str(p["agency"]), [_result(*row) for row in p["results"]]) for p in data["pages"]
            ]
        except (BadInputError, OSError, ValueError, KeyError, TypeError, OverflowError, RecursionError):
            return self._set_aside()
        pages: Pages = {}
        for name, agency, results in stored:
            if (present := self._called(name)) is not None:
                pages.setdefault((present, agency), []).extend(results)
        return pages

    def _set_aside(self) -> Pages | None:
        try:
            aside = set_damaged_aside(self.path)
        except OSError:
            self._tell(f"{FILE_NAME} can't be read, so quick calls aren't counted.")
            return None
        self._tell(f"The quick calls' results were damaged, so they start afresh. The file is kept as {aside.name}.")
        return {}


def _result(rule: str, met: bool, played: str) -> Result:
    return Result(str(rule), bool(met), datetime.fromisoformat(played).astimezone())
