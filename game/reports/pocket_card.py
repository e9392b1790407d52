"""An agency's pocket card: two sides on one page, to cut out, fold and laminate."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from game.content.agencies import Agency
from game.content.rules import Weight
from game.reports.card_lines import Line, card_lines
from game.reports.map_symbols import dashed
from game.reports.paper import BLACK, MUTED, SMALL, TINT, WHITE, Paper, Style
from game.reports.rulebook import cited

_LEFT, _TOP, _SIDE, _HEIGHT = 36.0, 110.0, 270.0, 504.0  # Folded, it is 3.75 by 7 inches.
_PAD, _BANNER, _FOOT, _SECTION = 11, 38, 24, 19
_ROOM, _DEPTH = _SIDE - 2 * _PAD, _HEIGHT - 2 * _PAD - _BANNER - _FOOT
_ANSWER = 66
_SIZES = (10, 9.5, 9, 8.5, 8, 7.5)
_MOST_LINES = 60  # More could never fit, so they aren't measured.
_FINE = Style(6.5, gray=MUTED)

Section = list[Line]


def write_pocket_card(agency: Agency, path: Path) -> None:
    paper, lines = Paper(f"{agency.name} pocket card"), card_lines(agency)
    layout, sides = _fitted(paper, lines)
    middle = _LEFT + _SIDE
    paper.put(middle, _TOP - 30, "Cut on the dashed line, fold down the middle, and laminate.", SMALL, "center")
    right, bottom = middle + _SIDE, _TOP + _HEIGHT
    dashed(paper, [(_LEFT, _TOP), (right, _TOP), (right, bottom), (_LEFT, bottom), (_LEFT, _TOP)], 4, 0.5)
    dashed(paper, [(middle, _TOP - 12), (middle, bottom + 12)], 0.6, 0.4)
    kept = [line for side in sides for section in side for line in section]
    notes = (
        "The main points for a company officer, paraphrased. The guideline itself governs. Made with Hold Short.",
        "Bold rules are critical. " * any(line.rule.weight is Weight.CRITICAL for line in kept)
        + ("Some rules didn't fit. " if len(kept) < len(lines) else "")
        + "The guideline has more, for chiefs and Command.",
    )
    for left, side, note in zip((_LEFT + _PAD, middle + _PAD), sides, notes, strict=True):
        _banner(paper, left, agency)
        y = _TOP + _PAD + _BANNER
        for section in side:
            y = layout.draw(section, left, y)
        paper.block(left, bottom - _PAD - 2 * _FINE.leading + 2, _ROOM, note, _FINE)
    paper.save(path)


def _banner(paper: Paper, left: float, agency: Agency) -> None:
    name, document = Style(13, True, WHITE), Style(7, gray=WHITE)
    paper.box((left, _TOP + _PAD, _ROOM, _BANNER - 3), None, BLACK)
    paper.put(left + 7, _TOP + _PAD + 3, paper.clipped(agency.name, _ROOM - 14, name), name)
    paper.put(left + 7, _TOP + _PAD + 21, paper.clipped(agency.document or "Staging", _ROOM - 14, document), document)


@dataclass(frozen=True)
class _Layout:
    paper: Paper
    size: float
    clause_width: float

    def height(self, section: Section) -> float:
        return _SECTION + sum(self._text_height(line) + self._call_height(line) for line in section)

    def draw(self, section: Section, left: float, y: float) -> float:
        paper, heading = self.paper, Style(8.5, True)
        paper.put(left, y + 4.5, paper.clipped(section[0].section.upper(), _ROOM, heading), heading)
        paper.rule(left, left + _ROOM, y + _SECTION - 2, BLACK, 1.1)
        y += _SECTION
        for line in section:
            if line is not section[0]:
                paper.rule(left, left + _ROOM, y - 0.5, 200, 0.3)
            x = left
            for text, room, style in self._cells(line):
                paper.block(x, y + 1 + self.size - style.size, room - 4, text, style)
                x += room
            y += self._text_height(line)
            if high := self._call_height(line):
                paper.box((left, y, _ROOM, high - 4), BLACK, TINT, 0.8)
                paper.block(left + 6, y + 4, _ROOM - 12, f"“{line.call}”", self._call_style)
                y += high
        return y

    @property
    def _call_style(self) -> Style:
        return Style(self.size + 1, True)

    def _cells(self, line: Line) -> list[tuple[str, float, Style]]:
        text, room = Style(self.size, line.rule.weight is Weight.CRITICAL), _ROOM - self.clause_width
        answer = [(line.answer, _ANSWER, Style(self.size, True))] if line.answer else []
        clause = (cited(line.rule.clause), self.clause_width + 4, _FINE)
        return [(line.text, room - _ANSWER * len(answer), text), *answer, clause]

    def _text_height(self, line: Line) -> float:
        cells = self._cells(line)
        return 3 + max(len(self.paper.wrap(text, room - 4, style)) * style.leading for text, room, style in cells)

    def _call_height(self, line: Line) -> float:
        lines = self.paper.wrap(f"“{line.call}”", _ROOM - 12, self._call_style) if line.call else []
        return 12 + len(lines) * self._call_style.leading if lines else 0


def _fitted(paper: Paper, lines: Sequence[Line]) -> tuple[_Layout, tuple[list[Section], list[Section]]]:
    """The largest type that holds every line, or else the smallest, with the most needed lines."""
    widest = max((paper.width(cited(line.rule.clause), _FINE) for line in lines), default=0)
    kept, sizes = sorted(lines, key=lambda line: line.need, reverse=True)[:_MOST_LINES], list(_SIZES)
    while True:
        layout = _Layout(paper, sizes[0], min(widest + 1, 48))
        shown = (line for line in lines if line in kept)
        sections = [list(own) for _, own in groupby(shown, key=lambda line: line.section)]
        heights = [layout.height(section) for section in sections]
        depth, fold = min((max(sum(heights[:at]), sum(heights[at:])), at) for at in range(1, len(sections) + 2))
        if depth <= _DEPTH:
            return layout, (sections[:fold], sections[fold:])
        if len(sizes) > 1:
            sizes.pop(0)
        else:
            fuller = max(sections[:fold], sections[fold:], key=lambda side: sum(map(layout.height, side)))
            kept.remove(next(line for line in reversed(kept) if any(line in section for section in fuller)))
