"""Every attempt as a row of CSV, for a department's training records."""

import csv
import io
from collections.abc import Callable, Iterable
from pathlib import Path

from game.content.text_files import write_file
from game.records.names import ALONE
from game.records.store import Attempt
from game.reports.rulebook import cited

_COLUMNS: dict[str, Callable[[Attempt], str | float | None]] = {
    "trainee": lambda attempt: attempt.trainee or ALONE,
    "date": lambda attempt: f"{attempt.played:%Y-%m-%d}",
    "time": lambda attempt: f"{attempt.played:%H:%M}",
    "drill": lambda attempt: attempt.title,
    "agency": lambda attempt: attempt.agency,
    "guideline": lambda attempt: attempt.agency_name,
    "mode": lambda attempt: attempt.mode,
    "seats": lambda attempt: "; ".join(attempt.seats),
    "score": lambda attempt: attempt.score,
    "pass_mark": lambda attempt: attempt.pass_mark,
    "passed": lambda attempt: "yes" if attempt.passed else "no",
    "critical": lambda attempt: "yes" if attempt.critical else "no",
    "minutes": lambda attempt: attempt.seconds_spent and round(attempt.seconds_spent / 60, 1),
    # The sign keeps Excel from reading clause 4.10 as the number 4.1, or 3-2 as a date.
    "clauses_missed": lambda attempt: "; ".join(map(cited, attempt.missed.split("; "))),
    "assignment": lambda attempt: attempt.assignment,
    "flag": lambda attempt: attempt.flag,
}


def write_attempts_csv(attempts: Iterable[Attempt], path: Path) -> None:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_COLUMNS)
    writer.writerows([_inert(value(attempt)) for value in _COLUMNS.values()] for attempt in attempts)
    write_file(path, text.getvalue().encode("utf-8-sig"))  # Without the mark, Excel garbles accents.


def _inert(value: str | float | None) -> str | float | None:
    """A leading apostrophe keeps a spreadsheet from running text as a formula."""
    return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")) else value
