"""Reads a class's files quickly. Most of each is the same drill and agency written in place, which are read once."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from game.content.library import Library
from game.content.problems import BadInputError, Problem
from game.content.runs import Run
from game.content.schema import validated
from game.content.text_files import read_text
from game.content.yaml_files import Document, parse_yaml
from game.records.assignments import Result, assignment_from, result_from
from game.records.files import sort_of_document

# A top-level key with all of its indented lines, as the game writes them.
_BLOCK = re.compile(r"^(drill|agency|result_of):\n(?:  .*\n)+(?=[a-z]|\Z)", re.MULTILINE)


class BatchReader:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._blocks: dict[tuple[Path, str], Any] = {}

    def read(self, path: Path) -> Run | Result:
        text = read_text(path)
        with suppress(BadInputError):  # Reading the whole of it gives each problem its right line.
            if quick := self._from_blocks(text, path):
                return quick
        document = parse_yaml(text, str(path))
        sort = sort_of_document(document)
        if sort == "result":
            return result_from(document, self._library)
        if sort == "run":
            return self._library.run_from(document)
        if sort == "assignment":
            remedy = "Import the result that a trainee saves after playing it."
            raise BadInputError(Problem("This is an assignment, not a result.", remedy, str(path), 1))
        remedy = "A run has a drill and actions, and a roster is a .csv or .xlsx file."
        raise BadInputError(Problem("This isn't a run, a result or a roster.", remedy, str(path), 1))

    def _from_blocks(self, text: str, path: Path) -> Run | Result | None:
        blocks = list(_BLOCK.finditer(text))
        keys = sorted(block[1] for block in blocks)
        if keys not in (["agency", "drill"], ["result_of"]):
            return None
        rest = parse_yaml(_BLOCK.sub(r"\1:\n", text), str(path))
        if any(rest.data.get(key, "inside a string") is not None for key in keys) or "trainees" in rest.data:
            return None
        parts = {block[1]: self._built(block[1], block[0], path) for block in blocks}
        if "result_of" in parts:
            return result_from(replace(rest, data=rest.data | {"result_of": {}}), self._library, parts["result_of"])
        return validated(Run, rest, **parts)

    def _built(self, key: str, block: str, path: Path) -> Any:
        if (path.parent, block) not in self._blocks:  # The folder counts, since a block may name a file beside it.
            self._blocks[path.parent, block] = self._build(key, parse_yaml(block, str(path)).part(key))
        return self._blocks[path.parent, block]

    def _build(self, key: str, part: Document) -> Any:
        if not isinstance(part.data, dict):
            raise BadInputError
        if key == "result_of":
            return assignment_from(part, self._library)
        return self._library.drill_from(part) if key == "drill" else self._library.agency_from(part)
