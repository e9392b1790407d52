"""Tells an assignment, a result, a roster and a run apart."""

import re
from pathlib import Path
from typing import Literal

from game.content.problems import BadInputError
from game.content.text_files import read_text
from game.content.yaml_files import Document, parse_yaml

Sort = Literal["assignment", "result", "roster", "run"]
ROSTER_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".numbers")  # The last three get advice.
YAML_SUFFIXES = (".yaml", ".yml", ".json")


def sort_of(path: Path) -> Sort | None:
    """None for any other file, and for one that can't be read. Never raises."""
    suffix = path.suffix.casefold()
    if suffix in ROSTER_SUFFIXES and suffix != ".txt":
        return "roster"
    try:
        text = read_text(path)
        # Notepad adds .txt to a name, so such a file may be either.
        if suffix == ".txt" and not re.search(r"(?m)^(format|actions|drills?|result_of|agency):", text):
            return "roster"
        return sort_of_document(parse_yaml(text))
    except BadInputError:
        return None


def sort_of_document(document: Document) -> Sort | None:
    if "result_of" in document.data:
        return "result"
    if "assignment" in document.data:
        return "assignment"
    return "run" if {"actions", "drill"} & document.data.keys() else None
