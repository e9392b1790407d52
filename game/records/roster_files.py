"""Finds the names in a roster, however its sheet is laid out."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path

from game.content import limits
from game.content.problems import BadInputError, Problem
from game.records.code_pages import oddness
from game.records.names import first_name_first, spelling, tidy
from game.records.roster_words import could_be_name, heading, is_caption, is_given_name
from game.records.sheets import Row, Sheet, read_sheets

TRAINEES = 5_000
_HEADER_WITHIN = 30
_NOT_THE_CLASS = re.compile("instruct|cadre|contact|note|read ?me|dropped|withdr", re.IGNORECASE)
Columns = dict[str, int]  # By what they hold.


@dataclass
class RosterFile:
    names: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # What was judged or left out, for the instructor to check.


def read_roster(path: Path) -> RosterFile:
    sheets = [sheet for sheet in read_sheets(path, lambda cells: bool(_columns(cells))) if sheet.rows]
    ours = [sheet for sheet in sheets if not _NOT_THE_CLASS.search(sheet.name)] or sheets
    headed = [sheet for sheet in ours if _header(sheet)]
    roster, people, used = RosterFile(), [], []
    for sheet in headed or ours:
        if found := _people(sheet, roster.notes, str(path)):
            people += found
            used.append(sheet.name)
    if not people:
        remedy = "Put the names in a column headed Name, or in two headed First and Last."
        raise BadInputError(Problem("No names were found in this file.", remedy, str(path), 1))
    if len(people) > TRAINEES:
        raise BadInputError(Problem(f"This is over the limit of {TRAINEES:,} names.", "Split it up.", str(path)))
    if unused := [sheet.name for sheet in sheets if sheet.name not in used]:
        roster.notes.append(f"Sheets left out: {_some(unused)}.")
    roster.names = _told_apart(people, roster.notes)
    return roster


def _columns(cells: list[str]) -> Columns:
    """The columns that hold names, if this row is a header."""
    columns: Columns = {}
    for index, cell in enumerate(cells):
        if len(cell) < 60 and (part := heading(cell)):
            columns.setdefault(part, index)
    if "first" in columns and "last" not in columns and "name" in columns:
        columns["last"] = columns.pop("name")
    elif "last" in columns and "first" not in columns and "name" in columns:
        columns["first"] = columns.pop("name")
    return columns if columns.keys() & {"first", "last", "name", "person"} else {}


def _header(sheet: Sheet) -> Row | None:
    """The surest header. A title such as "Recruits", or the rank "Recruit" beside a name, could pass for one."""

    def sureness(row: Row) -> tuple[bool, int]:
        return bool(_columns(row.cells).keys() - {"person", "other"}), _filled(row)

    def heads_names(row: Row) -> bool:
        column = _columns(row.cells)["person"]
        below = [text for later in rows if later.line > row.line and (text := _cell(later, column))]
        return 2 * sum(map(could_be_name, below)) > len(below)

    rows = sheet.rows[:_HEADER_WITHIN]
    found = [row for row in rows if _columns(row.cells) and (sureness(row)[0] or heads_names(row))]
    return max(found, key=sureness, default=None)


def _cell(row: Row, column: int | None) -> str:
    text = tidy(row.cells[column]) if column is not None and column < len(row.cells) else ""
    return re.sub(r'^="(.*)"$', r"\1", text)  # How some programs keep Excel from converting a value.


def _people(sheet: Sheet, notes: list[str], file: str) -> list[tuple[str, str]]:
    """Each person's name, and their name with its middle part."""
    people, skipped = [], list[str]()
    if header := _header(sheet):
        columns, rows = _columns(header.cells), sheet.rows[sheet.rows.index(header) + 1 :]
        if sheet.commas and not columns.keys() & {"first", "last"}:
            column = columns.get("name", columns.get("person", 0))
            rows = [_rejoined(row, column) if _overflows(row, header) else row for row in rows]
        headings = [heading(cell) for cell in header.cells]
        rows = [row for row in rows if not _columns(row.cells) or [heading(cell) for cell in row.cells] != headings]
    else:
        rows = [_rejoined(row, 0) if sheet.commas and _last_comma_first(row) else row for row in sheet.rows]
        rows = rows[next((index + 1 for index, row in enumerate(rows[:5]) if _has_other_heading(row)), 0) :]
        titles = len(list(takewhile(lambda row: _stands_out(row, rows[-10:]), rows[:3])))
        skipped += [f'"{_cell(row, 0)[:40]}"' for row in rows[:titles]]
        rows = rows[titles:]
        columns = _likely_columns(rows, notes)
    for row in rows if columns else []:
        name, fuller = _name_in(row, columns)
        lone = _filled(row) == 1
        caption = is_caption(name) and (lone or not header or name.casefold().startswith("total"))
        if name and (caption or name.isdigit()):
            skipped.append(f'"{name[:40]}"')
        elif name:
            _check(name, sheet, file, row.line)
            people.append((name, fuller))
    if people and skipped:
        notes.append(f"Left out, as not a name: {_some(skipped)}.")
    if sheet.code_page and (accented := [name for name, _ in people if not name.isascii()]):
        notes.append(f"Read as {sheet.code_page} text. If {accented[0]} is misspelled, save the file as CSV UTF-8.")
    return people


def _has_other_heading(row: Row) -> bool:
    """A header that calls the names something unknown still shows itself by its Rank or Email."""
    return any(heading(cell) == "other" and not re.search(r"\d", cell) for cell in row.cells)


def _stands_out(row: Row, others: list[Row]) -> bool:
    """Whether a row at the top is a title: a lone cell above full rows, or one with a year above names with none."""
    below = [other for other in others if other.line > row.line]
    if len(below) < 2 or _filled(row) > 1:
        return False
    dated = re.search(r"\b(19|20)\d\d\b", "".join(row.cells)) and not re.search(r"\d", "".join(below[-1].cells))
    return bool(dated) or (not is_given_name(_cell(row, 0)) and all(_filled(other) > 1 for other in below))


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)


def _overflows(row: Row, header: Row) -> bool:
    return len(row.cells) > len(header.cells) and (len(header.cells) == 1 or any(c[:1] == " " for c in row.cells))


def _last_comma_first(row: Row) -> bool:
    """Whether a row starts with a name that was typed with a comma and a space, and no quotes."""
    if len(row.cells) < 2 or row.cells[1][:1] != " ":
        return False
    last, first = _cell(row, 0), _cell(row, 1)
    whole_name = " " in last and is_given_name(last)
    return could_be_name(last) and (could_be_name(first) or len(first) == 1) and not whole_name


def _rejoined(row: Row, column: int) -> Row:
    cells, end = row.cells, column + 2
    if end < len(cells) and first_name_first(",".join(cells[column : end + 1])).count(",") == 0 and cells[end].strip():
        end += 1  # "Last, Jr., First"
    return Row(row.line, [*cells[:column], ",".join(cells[column:end]), *cells[end:]])


def _likely_columns(rows: list[Row], notes: list[str]) -> Columns:
    """With no header: the first column of differing names, and its neighbor if each holds only half of one."""
    sample = [row for row in rows[:200] if not is_caption(next(tidy(c) for c in row.cells if c.strip()))]
    texts = [[_cell(row, index) for row in sample] for index in range(max((len(r.cells) for r in sample), default=0))]
    named = [index for index, column in enumerate(texts) if 3 * sum(map(could_be_name, column)) >= 2 * len(column)]
    whole = [index for index in named if 2 * sum(" " in text or "," in text for text in texts[index]) > len(sample)]
    varied = [index for index in whole if 2 * len(set(texts[index])) > len(sample)]
    if not named:
        return {}
    left = named[0]
    if left in whole or left + 1 not in named or left + 1 in varied:
        return {"name": (varied or named)[0]}
    given = [sum(map(is_given_name, texts[index])) for index in (left, left + 1)]
    first, last = (left + 1, left) if given[1] > given[0] else (left, left + 1)
    example = f"{texts[first][0]} {texts[last][0]}"
    notes.append(f'With no header, names were read like "{example}". If that is backward, add First and Last headings.')
    return {"first": first, "last": last}


def _name_in(row: Row, columns: Columns) -> tuple[str, str]:
    first, middle, last, suffix = (_cell(row, columns.get(part)) for part in ("first", "middle", "last", "suffix"))
    whole = _cell(row, columns.get("name", None if columns.keys() >= {"first", "last"} else columns.get("person")))
    if (first and last) or not whole:
        return tidy(f"{first} {last} {suffix}"), tidy(f"{first} {middle} {last} {suffix}")
    name = first_name_first(re.sub(r"^(\d{1,3}[.)]|[•*-]) ", "", whole))
    return name, name


def _check(name: str, sheet: Sheet, file: str, line: int) -> None:
    if len(name) > limits.NAME_LENGTH:
        cause = f"A name here is over the limit of {limits.NAME_LENGTH} characters."
        raise BadInputError(Problem(cause, "Shorten it, or check that this is a roster.", file, line))
    if "\ufffd" in name or (sheet.code_page and oddness(name) >= 10):
        cause = f'The letters of "{name}" can\'t be made out.'
        raise BadInputError(Problem(cause, "Save the roster as CSV UTF-8, or as .xlsx.", file, line))


def _told_apart(people: list[tuple[str, str]], notes: list[str]) -> list[str]:
    """A middle name is used only where two people would otherwise be one."""
    sharing = Counter(spelling(name) for name, _ in set(people))
    names = [fuller if sharing[spelling(name)] > 1 else name for name, fuller in people]
    listed = Counter(map(spelling, names))
    once: dict[str, str] = {}
    for name in names:
        once.setdefault(spelling(name), name)
    if twice := [name for key, name in once.items() if listed[key] > 1]:
        notes.append(f"Listed more than once, and taken as one trainee: {_some(twice)}.")
    return list(once.values())


def _some(items: list[str]) -> str:
    return ", ".join(items[:5]) + (f" and {len(items) - 5} more" if len(items) > 5 else "")
