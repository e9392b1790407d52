"""YAML to plain data and back. Scalars stay text, for the schema to convert, and every value keeps its line."""

import re
from collections import ChainMap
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
_ODD_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2028\u2029", " ") | dict.fromkeys("\u200b\ufeff", ""))
_NUMBER_SIGN = re.compile(r" #(\d| \d+ *($|[,}\]]))")
_NOT_TEXT = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PLAIN_TAGS = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|seq|map)")
_SENTENCES = frozenset(
    {"say", "tell", "says", "why", "reading", "condition", "task", "what", "lacks", "showing", "note", "equipment"}
)
_OPENING_QUOTES = ("“", "”", "‘", "’", "„")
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


class MisreadError(BadInputError):
    """The file is ambiguous in places. It can still be read, to find what else is wrong with it."""

    def __init__(self, document: Document, *problems: Problem) -> None:
        super().__init__(*problems)
        self.document = document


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
            self._stop(line, *_TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self._stop(line, f"*{event.anchor} names no anchor above it.", "Put quotes round text with a *.")
            value, size = self.anchors[event.anchor]
            self._count(size, line)
            return value
        self._count(1, line)
        if event.tag and not _PLAIN_TAGS.fullmatch(event.tag):
            self._stop(line, "A file holds only plain values, and this has a ! tag.", "Remove it, or add quotes.")
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event)
        else:
            value = self._list(path) if isinstance(event, yaml.SequenceStartEvent) else self._mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before
        return value

    def _count(self, values: int, line: int) -> None:
        self.values += values
        if len(self.problems) >= limits.PROBLEMS:
            raise BadInputError(*self.problems)
        if self.values > limits.YAML_VALUES:
            cause = f"This file is over the limit of {limits.YAML_VALUES:,} values, with its aliases written out."
            self._stop(line, cause, "Make it smaller.")

    def _scalar(self, event: Any) -> str | None:
        text: str = event.value.strip()
        if event.style:
            return text
        row, line = event.end_mark.line, event.start_mark.line + 1
        if text.startswith(_OPENING_QUOTES):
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
            if not event.style and not self._followed_by_colon(event):
                self._rejoin(pairs, event.value, line)
                next(self.events)  # Its empty value.
                continue
            if key in pairs:
                cause = f'The key "{event.value[:60]}" is repeated: it is on line {self.lines[*path, key]} too.'
                self.problems.append(Problem(cause, "Keep one of them.", self.file, line))
            self.lines[*path, key] = line
            value = self._value(next(self.events), (*path, key))
            tables = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(table, dict) for table in tables):
                merged = dict(ChainMap(merged, *tables))
            else:
                pairs[key] = value
        return merged | pairs

    def _rejoin(self, pairs: dict[str, Any], words: str, line: int) -> None:
        """The rest of a sentence, as in {say: Engine 2 on scene, staging west}. Anywhere else it is a slip."""
        key = next(reversed(pairs), "")
        if (
            key in _SENTENCES
            and isinstance(pairs[key], str)
            and not re.fullmatch(r"(?i)critical|\w+:\D.*|at:.*", words)
        ):
            self._count(1 + len(pairs[key]) // 100, line)
            pairs[key] += f", {words}"
        else:
            self.problems.append(Problem(*_stray(words), self.file, line))

    def _followed_by_colon(self, key: Any) -> bool:
        """Inside braces, YAML takes whatever follows a comma for a key with no value, which would be dropped."""
        row, column = int(key.end_mark.line), int(key.end_mark.column)
        return row >= len(self.rows) or self.rows[row][column : column + 80].lstrip().startswith(":")


def _stray(words: str) -> tuple[str, str]:
    if ":" in words:
        return f'"{words[:60]}" has no space after its colon.', "Add one."
    return f'"{words[:60]}" has no value.', "Add a colon and a value, or put quotes round text that has a comma."


_CURLY_QUOTES = ("This has curly quotes, as a word processor types them.", 'Retype them as straight quotes (").')
_TOO_DEEP = (f"This is nested over the limit of {limits.YAML_DEPTH} deep.", "Check its brackets.")
_CUT_SHORT = ("A # after a space starts a comment, which cuts this value short.", 'Put it in quotes: "Engine #1".')


def _syntax_problems(error: yaml.YAMLError, rows: list[str], file: str | None) -> list[Problem]:
    marks = [getattr(error, name, None) for name in ("problem_mark", "context_mark")]
    numbers = [min(mark.line, len(rows) - 1) for mark in marks if mark] or [0]
    if "nesting depth" in str(error):  # The parser looks ahead, and may get there first.
        return [Problem(*_TOO_DEEP, file, numbers[0] + 1)]
    for number in numbers:
        if "\t" in rows[number]:  # Whoever typed one has typed more, so all are listed.
            tabbed = [n for n, row in enumerate(rows) if n == number or re.match(r" *\t", row)][: limits.PROBLEMS]
            return [
                Problem("This line has a tab, which YAML doesn't allow.", "Use spaces.", file, n + 1) for n in tabbed
            ]
    for number in (*numbers, max(numbers[0] - 1, 0)):
        if _CURLY_START.search(rows[number]):
            return [Problem(*_CURLY_QUOTES, file, number + 1)]
        if _NUMBER_SIGN.search(rows[number]):
            return [Problem(*_CUT_SHORT, file, number + 1)]
        if glued := re.match(r" *(\w+:[^\s:/\\].*)", rows[number]):
            return [Problem(*_stray(glued[1]), file, number + 1)]
    cause = f"This isn't valid YAML ({getattr(error, 'problem', error)})."
    remedy = "Check the indentation and brackets here and just above, and put quotes round text that has a colon."
    return [Problem(cause, remedy, file, numbers[0] + 1)]


def parse_yaml(text: str, file: str | None = None) -> Document:
    text = re.sub(r"(?m)(?<![ \t])[ \t]+$", "", text.translate(_ODD_SPACES))
    if text.lstrip().startswith("```"):  # Pasted from a page or a message, with the fence round it.
        text = re.sub(r"(?m)^```\w*$", "", text)
    if text.startswith(("{\\rtf", "PK\x03\x04", "%PDF")):
        cause = "This is a word processor's file or a PDF, not plain text."
        raise BadInputError(Problem(cause, "Save it as plain text (UTF-8).", file, 1))
    if odd := _NOT_TEXT.search(text):
        cause = f"This isn't plain text: it has the control character U+{ord(odd[0]):04X}."
        line = text.count("\n", 0, odd.start()) + 1
        raise BadInputError(Problem(cause, "Retype the line, or save the file as plain text (UTF-8).", file, line))
    builder = _Builder(text, file)
    try:
        data = builder.document()
    except yaml.YAMLError as error:
        problems = dict.fromkeys([*builder.problems, *_syntax_problems(error, builder.rows, file)])
        raise BadInputError(*problems) from None
    if not isinstance(data, dict):
        empty = Problem("This file has no keys and values.", "Start it with format: 1.", file, 1)
        raise BadInputError(*builder.problems or [empty])
    document = Document(data, file, builder.lines)
    if builder.problems:
        raise MisreadError(document, *builder.problems)
    return document


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path), str(path))


class _Dumper(yaml.SafeDumper):
    """Writes short rows on one line, as the shipped files do."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        """Quotes and escapes whatever the reader would take for a slip of a word processor."""
        risky = value.startswith(_OPENING_QUOTES) or not value.isprintable()
        return super().represent_scalar(tag, value, '"' if risky else style)

    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> yaml.SequenceNode:
        node = super().represent_sequence(tag, sequence, flow_style)
        rows = [item for item in node.value if isinstance(item, yaml.MappingNode)]
        node.flow_style = not rows
        for row in rows:
            row.flow_style = True
        return node


def to_yaml(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10_000)
