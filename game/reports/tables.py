"""Tables whose cells wrap, and whose headings come again on each page."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from game.reports.paper import BOTTOM, CAPTION, LEFT, RIGHT, TINT, WIDTH, Align, Box, Paper, Style

_PAD = 3
_TEXT, _STRONG = Style(8.5), Style(8.5, True)


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    width: float = 0  # The one with no width takes what is left.
    align: Align = "left"


class Table:
    def __init__(self, paper: Paper, *columns: Column) -> None:
        self.paper, self.columns = paper, columns
        spare = WIDTH - sum(column.width for column in columns)
        self._widths = [column.width or spare for column in columns]
        self._lefts = [LEFT + sum(self._widths[:index]) for index in range(len(columns))]
        self._head()

    def rows(self, rows: Iterable[Sequence[str]]) -> None:
        for row in rows:
            self.row(row)

    def row(self, cells: Sequence[str], *, marked: bool = False) -> list[Box]:
        """Returns where each cell is."""
        paper, style = self.paper, _STRONG if marked else _TEXT
        wrapped = [paper.wrap(cell, wide - 2 * _PAD, style) for cell, wide in zip(cells, self._widths, strict=True)]
        lines = max(1, *map(len, wrapped))
        if paper.need(lines * style.leading + 4):
            self._head()
        top = paper.y
        if marked:
            paper.box((LEFT, top + 0.2, WIDTH, min(lines * style.leading + 4, BOTTOM - top)), None, TINT)
        paper.y += 2
        for line in range(lines):
            if paper.need(style.leading):  # Only a row that is taller than a page.
                self._head()
            self._line([cell[line] if line < len(cell) else "" for cell in wrapped], style)
        paper.y += 2
        paper.rule(LEFT, RIGHT, paper.y)
        return [(left, top, wide, paper.y - top) for left, wide in zip(self._lefts, self._widths, strict=True)]

    def _head(self) -> None:
        self._line([column.heading.upper() for column in self.columns], CAPTION)
        self.paper.y += 2
        self.paper.rule(LEFT, RIGHT, self.paper.y)

    def _line(self, texts: list[str], style: Style) -> None:
        for text, column, left, wide in zip(texts, self.columns, self._lefts, self._widths, strict=True):
            offset = {"left": _PAD, "center": wide / 2, "right": wide - _PAD}[column.align]
            self.paper.put(left + offset, self.paper.y, text, style, column.align)
        self.paper.y += style.leading
