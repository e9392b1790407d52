"""Reads a CSV, text or xlsx file as rows of text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from game.content.problems import BadInputError, Problem
from game.content.text_files import read_bytes
from game.records.code_pages import decode_names

WORKBOOK_BYTES = 20_000_000  # Once unzipped.
SHEETS = 50
ROWS = 20_000
COLUMNS = 100
_SEPARATORS = "\t;|,"  # The comma is last, since "Last, First" holds one.
_SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Sheet:
    rows: list[Row]  # Without the empty ones.
    name: str = ""
    code_page: str = ""  # Where the file didn't say, and it had to be judged.
    commas: bool = False  # Whether a comma typed in a name may have split it.


def read_sheets(path: Path, is_header: Callable[[list[str]], bool]) -> list[Sheet]:
    raw = read_bytes(path)
    if raw.startswith(b"PK\x03\x04"):
        return _workbook(raw, str(path))
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise BadInputError(Problem("This is an older Office file, or has a password.", _SAVE_AS, str(path)))
    text, code_page = decode_names(raw)
    if re.search(r"[\x00-\x08\x0e-\x1f]", text) or text.lstrip().startswith(("%PDF", "{\\rtf", "<?xml", "<html", "<!")):
        raise BadInputError(Problem("This isn't a roster: it is not plain text or a workbook.", _SAVE_AS, str(path)))
    if text.count("\n") > ROWS:
        text = text.rstrip(f"\n {_SEPARATORS}")  # A spreadsheet may write out every row that was ever formatted.
    if text.count("\n") > ROWS:
        raise BadInputError(Problem(f"This is over the limit of {ROWS:,} rows.", "Split it up.", str(path)))
    separators = _SEPARATORS
    if declared := re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text, re.IGNORECASE):
        separators, text = declared[1].replace('"', ","), text[declared.end() :]
    readings = {separator: _rows(text, separator, str(path)) for separator in separators}
    separator = max(readings, key=lambda each: _fit(readings[each], is_header, each == ","))
    for row in readings[separator]:
        if any(cell.count("\n") for cell in row.cells[-1:]) and row is readings[separator][-1] and text.count('"') % 2:
            raise BadInputError(Problem("A quotation mark here is never closed.", "Remove it.", str(path), row.line))
    return [Sheet(readings[separator], code_page=code_page, commas=separator == ",")]


def _rows(text: str, separator: str, file: str) -> list[Row]:
    # A space after a separator is kept, as the sign of "Last, First", unless it hides an opening quote.
    spaced = re.sub(rf'(^|{re.escape(separator)}) +"', r'\1"', text, flags=re.MULTILINE)
    reader, rows, line = csv.reader(io.StringIO(spaced), delimiter=separator), [], 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append(Row(line, cells[:COLUMNS]))
            line = reader.line_num + 1
    except csv.Error:
        raise BadInputError(Problem("A cell here never ends.", "Check its quotation marks.", file, line)) from None
    return rows


def _fit(rows: list[Row], is_header: Callable[[list[str]], bool], usual: bool) -> tuple[bool, bool, bool]:
    """Best is a separator that splits a header, then one that splits most rows."""
    split = [row.cells for row in rows[:200] if len(row.cells) > 1]
    most = 2 * len(split) > len(rows[:200])
    return any(map(is_header, split[:30])), most, usual and not most


def _workbook(raw: bytes, file: str) -> list[Sheet]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if sum(member.file_size for member in archive.infolist()) > WORKBOOK_BYTES:
                cause = f"Unzipped, this workbook is over the limit of {WORKBOOK_BYTES:,} bytes."
                raise BadInputError(Problem(cause, "Copy the names to a new workbook.", file))
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions, which aren't read.
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=each) for each in (True, False)
            )
            shown = [sheet.title for sheet in values.worksheets if sheet.sheet_state == "visible"]
            if len(shown) > SHEETS:
                raise BadInputError(Problem(f"This is over the limit of {SHEETS} sheets.", "Remove some.", file))
            return [Sheet(_sheet_rows(values[name], formulas[name]), name) for name in shown]
    except BadInputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise.
        raise BadInputError(Problem("This isn't an Excel workbook, or it is damaged.", _SAVE_AS, file)) from None


def _sheet_rows(values: Any, formulas: Any) -> list[Row]:
    both = (sheet.iter_rows(1, ROWS, 1, COLUMNS) for sheet in (values, formulas))
    rows = (Row(line, list(map(_text, *pair))) for line, pair in enumerate(zip(*both, strict=True), 1))
    return [row for row in rows if any(cell.strip() for cell in row.cells)]


def _text(worked: Any, written: Any) -> str:
    """A formula stands as its last value, or as its own text if no spreadsheet ever worked it out."""
    if worked.value is not None:
        return str(worked.value)
    came_out_empty = worked.data_type == "str"
    return written.value if isinstance(written.value, str) and not came_out_empty else ""
