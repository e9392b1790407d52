"""YAML to plain data and back. Scalars stay text, for the schema to convert, and every value keeps its line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NoReturn

import yaml

from game.content import limits
from game.content.problems import BadInputError, Flaw, KeyPath, Problem
from game.content.text_files import read_text

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NOTHING = frozenset({"", "~", "null", "Null", "NULL"})
_ODD_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None})
_NUMBER_SIGN = re.compile(r" #\d")
_CURLY_START = re.compile(r"(?:^|[:\[,-])\s*[“”‘„]")


def plain_key(key: str) -> str:
    """A key as the schema spells it, whatever its letter case and separators."""
    return re.sub(r"[\s_-]+", "_", key.strip().casefold())


@dataclass(frozen=True)
class Document:
    data: Any
    file: str | None = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    root: KeyPath = ()

    def part(self, key: str) -> "Document":
        """A document written in place inside this one."""
        return Document(self.data[key], self.file, self.lines, (*self.root, key))

    def problem(self, flaw: Flaw) -> Problem:
        known = self.root
        for step in flaw.path:
            deeper = (*known, plain_key(step) if isinstance(step, str) else step)
            known = deeper if deeper in self.lines else known
        return Problem(flaw.cause, flaw.remedy, self.file, self.lines.get(known))


class _Builder:
    """Builds from the parser's events, so that nesting and aliases are refused before they cost anything."""

    def __init__(self, text: str, file: str | None) -> None:
        self.file = file
        self.rows = text.split("\n")
        self.events: Iterator[Any] = yaml.parse(text, Loader=_Parser)
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.problems: list[Problem] = []
        self.values = 0

    def document(self) -> Any:
        documents = [self._value(next(self.events), ()) for e in self.events if isinstance(e, yaml.DocumentStartEvent)]
        written = [document for document in documents if document is not None]
        if len(written) > 1:
            self._stop(1, "This file holds several documents, split by ---.", "Keep one to a file.")
        return written[0] if written else None

    def _stop(self, line: int, cause: str, remedy: str) -> NoReturn:
        raise BadInputError(*self.problems, Problem(cause, remedy, self.file, line))

    def _value(self, event: Any, path: KeyPath) -> Any:
        line, before = event.start_mark.line + 1, self.values
        self.lines.setdefault(path, line)
        if len(path) > limits.YAML_DEPTH:
            self._stop(line, f"This is nested over the limit of {limits.YAML_DEPTH} deep.", "Check its brackets.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self._stop(line, f"*{event.anchor} names no anchor above it.", "Put quotes round text with a *.")
            value, size = self.anchors[event.anchor]
            self._count(size, line)
            return value
        self._count(1, line)
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event)
        else:
            value = self._list(path) if isinstance(event, yaml.SequenceStartEvent) else self._mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before
        return value

    def _count(self, values: int, line: int) -> None:
        self.values += values
        if self.values > limits.YAML_VALUES:
            cause = f"This file is over the limit of {limits.YAML_VALUES:,} values, with its aliases written out."
            self._stop(line, cause, "Make it smaller.")

    def _scalar(self, event: Any) -> str | None:
        text: str = event.value.strip()
        if event.style:
            return text
        row, line = event.end_mark.line, event.start_mark.line + 1
        if text.startswith(("“", "”", "‘", "„")):
            self.problems.append(Problem(*_CURLY_QUOTES, self.file, line))
        elif text[-1:].isalpha() and row < len(self.rows) and _NUMBER_SIGN.match(self.rows[row], event.end_mark.column):
            self.problems.append(Problem(*_CUT_SHORT, self.file, line))
        return None if text in _NOTHING else text

    def _list(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._value(event, (*path, len(items))))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                self._stop(line, "A key here is a list or a table.", "Write it as key: value.")
            key = plain_key(event.value)
            if key in pairs:
                cause = f'The key "{event.value}" is repeated: it is on line {self.lines[*path, key]} too.'
                self.problems.append(Problem(cause, "Keep one of them.", self.file, line))
            self.lines[*path, key] = line
            value = self._value(next(self.events), (*path, key))
            if key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                pairs[key] = value
        return merged | pairs


_CURLY_QUOTES = ("This has curly quotes, as a word processor types them.", 'Retype them as straight quotes (").')
_CUT_SHORT = ("A # after a space starts a comment, which cuts this value short.", 'Put it in quotes: "Engine #1".')


def _syntax_problem(error: yaml.YAMLError, rows: list[str], file: str | None) -> Problem:
    marks = [getattr(error, name, None) for name in ("problem_mark", "context_mark")]
    numbers = [min(mark.line, len(rows) - 1) for mark in marks if mark]
    if not numbers:
        return Problem("This isn't a text file.", "Save it as plain text (UTF-8).", file, 1)
    for number in numbers:
        if "\t" in rows[number]:
            return Problem("This line has a tab, which YAML doesn't allow.", "Use spaces.", file, number + 1)
        if _CURLY_START.search(rows[number]):
            return Problem(*_CURLY_QUOTES, file, number + 1)
        if _NUMBER_SIGN.search(rows[number]):
            return Problem(*_CUT_SHORT, file, number + 1)
    cause = f"This isn't valid YAML ({getattr(error, 'problem', error)})."
    remedy = "Check the indentation and brackets here and just above, and put quotes round text that has a colon."
    return Problem(cause, remedy, file, numbers[0] + 1)


def parse_yaml(text: str, file: str | None = None) -> Document:
    builder = _Builder(re.sub(r"(?m)(?<![ \t])[ \t]+$", "", text.translate(_ODD_SPACES)), file)
    try:
        data = builder.document()
    except yaml.YAMLError as error:
        raise BadInputError(*builder.problems, _syntax_problem(error, builder.rows, file)) from None
    if builder.problems:
        raise BadInputError(*builder.problems)
    if not isinstance(data, dict):
        raise BadInputError(Problem("This file has no keys and values.", "Start it with format: 1.", file, 1))
    return Document(data, file, builder.lines)


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path), str(path))


class _Dumper(yaml.SafeDumper):
    """Writes short rows on one line, as the shipped files do."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> yaml.SequenceNode:
        node = super().represent_sequence(tag, sequence, flow_style)
        rows = [item for item in node.value if isinstance(item, yaml.MappingNode)]
        node.flow_style = not rows
        for row in rows:
            row.flow_style = True
        return node


def to_yaml(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10_000)
