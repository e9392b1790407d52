"""Trainees against clauses. Each cell holds its figure, and is brighter the more often the clause was missed."""

from collections.abc import Sequence

from pygame import Rect

from game.content.terms import counted
from game.records.names import matching
from game.records.standings import ClauseStanding, Standings, Tally, TraineeStanding
from game.ui.kit import theme
from game.ui.kit.frame import Ui

_ROW, _GAP = 28, 2
_NAME, _AVERAGE, _SCROLLBAR = 168, 64, 14
_NARROWEST, _WIDEST = 44, 104
_LEGEND = {"Always": 0, "Mostly": 0.2, "Half the time": 0.5, "Never": 1}


def shade(share_missed: float) -> theme.Color:
    """In steps, since neither light nor dark text reads well on the shades between the third and the fourth."""
    if not share_missed:
        return theme.GREEN_TINT
    strength = 0.16 if share_missed <= 0.2 else 0.32 if share_missed < 0.5 else 0.74 if share_missed < 0.75 else 1
    return theme.mix(theme.CARD, theme.AMBER, strength)


class HeatMap:
    def __init__(self) -> None:
        self.trainee: str | None = None  # The row that is picked.
        self.clause: str | None = None  # The column that is picked, which sorts the rows.
        self.by_average = False
        self._first = 0

    def draw(self, ui: Ui, area: Rect, standings: Standings, search: str) -> None:
        footer = ui.cut(area, "bottom", 30, gap=6)
        room = area.w - ui.px(_NAME + _AVERAGE + _SCROLLBAR + 2 * _GAP)
        pages = _pages(ui, standings.clauses, room)
        page = next((index for index, each in enumerate(pages) if self._first in each), 0)
        columns = [standings.clauses[index] for index in pages[page]]
        natural = [_width(ui, clause) for clause in columns]
        spare = min(ui.px(40), (room - sum(natural)) // max(1, len(columns)))
        widths = [wide + spare - ui.px(_GAP) for wide in natural]

        self._draw_headings(ui, ui.cut(area, "top", 40, _GAP), columns, widths)
        whole = ui.cut(area, "top", _ROW, gap=8)
        scores = [score for trainee in standings.members for score in trainee.scores]
        ui.label(ui.inset(ui.cut(whole, "left", _NAME, _GAP), 10, 0), "Whole class", 14, bold=True)
        _draw_average(ui, ui.cut(whole, "left", _AVERAGE, _GAP), round(sum(scores) / len(scores)) if scores else None)
        for clause, wide in zip(columns, widths, strict=True):
            _draw_cell(ui, ui.cut_pixels(whole, "left", wide, _GAP), clause.tally)

        trainees = self._sorted([each for each in standings.trainees if matching([each.label], search)])
        for index, row in ui.rows(area, f"heat map {self.clause} {self.by_average}", len(trainees), _ROW, _GAP):
            self._draw_row(ui, row, trainees[index], columns, widths)
        if not trainees:
            ui.label(ui.cut(area, "top", 40), "Nobody has that name.", color=theme.MUTED, align="center")
        self._draw_footer(ui, footer, pages, page)

    def _sorted(self, trainees: list[TraineeStanding]) -> list[TraineeStanding]:
        if clause := self.clause:
            return sorted(trainees, key=lambda t: -t.tallies[clause].share_missed if clause in t.tallies else 1)
        if self.by_average:
            return sorted(trainees, key=lambda t: 101 if t.average is None else t.average)
        return trainees

    def _draw_headings(self, ui: Ui, row: Rect, columns: list[ClauseStanding], widths: list[int]) -> None:
        plain = self.clause is None
        if _heading(ui, ui.cut(row, "left", _NAME, _GAP), "Trainee", plain and not self.by_average, "Sort by name"):
            self.clause, self.by_average = None, False
        if _heading(
            ui, ui.cut(row, "left", _AVERAGE, _GAP), "Average", plain and self.by_average, "Lowest score first"
        ):
            self.clause, self.by_average = None, True
        for clause, wide in zip(columns, widths, strict=True):
            picked = clause.clause == self.clause
            if _heading(ui, ui.cut_pixels(row, "left", wide, _GAP), clause.clause, picked, clause.says):
                self.clause = None if picked else clause.clause

    def _draw_row(
        self, ui: Ui, row: Rect, trainee: TraineeStanding, columns: list[ClauseStanding], widths: list[int]
    ) -> None:
        picked, tooltip = trainee.name == self.trainee, ""
        name, average = ui.cut(rest := row.copy(), "left", _NAME, _GAP), ui.cut(rest, "left", _AVERAGE, _GAP)
        for clause, wide in zip(columns, widths, strict=True):
            cell, tally = ui.cut_pixels(rest, "left", wide, _GAP), trainee.tallies.get(clause.clause)
            _draw_cell(ui, cell, tally)
            if tally and cell.collidepoint(ui.pointer):
                met, chances = tally.chances - tally.missed, counted(tally.chances, "attempt")
                tooltip = f"{trainee.label} met {clause.clause} in {met:,} of {chances}."
        row.w = rest.left - row.left - ui.px(_GAP)
        touch = ui.region(row, trainee.label, tooltip=tooltip)
        if touch:
            self.trainee = None if picked else trainee.name
        ui.box(name.union(average), theme.RAISED if touch.hovered or picked else theme.CARD, radius=4)
        ui.label(ui.inset(name, 10, 0), trainee.label, 14, theme.TEXT if trainee.scores else theme.MUTED, picked)
        _draw_average(ui, average, trainee.average)
        if picked:
            ui.box(row, None, theme.TEXT, radius=4)

    def _draw_footer(self, ui: Ui, row: Rect, pages: list[range], page: int) -> None:
        if len(pages) > 1:
            if ui.button(row, "More clauses", cut="right", icon="right", enabled=page + 1 < len(pages)):
                self._first = pages[page + 1].start
            if ui.button(row, "Earlier clauses", cut="right", icon="left", icon_only=True, enabled=page > 0):
                self._first = pages[page - 1].start
        for text, share in {"Percent of attempts met:": None, **_LEGEND}.items():
            wide = ui.text_width(text, theme.CAPTION)
            if wide + ui.px(20) > row.w:
                break
            if share is not None:
                ui.box(ui.centered(ui.cut(row, "left", 14, gap=5), height=14), shade(share), theme.LINE, radius=3)
            ui.label(ui.cut_pixels(row, "left", wide, gap=12), text, theme.CAPTION, theme.MUTED)


def _width(ui: Ui, clause: ClauseStanding) -> int:
    """Room for its number on one line, or on two if it is long."""
    whole = ui.text_width(clause.clause, theme.CAPTION, bold=True) + ui.px(10)
    return max(ui.px(_NARROWEST), min(whole, ui.px(_WIDEST)))


def _pages(ui: Ui, clauses: Sequence[ClauseStanding], room: int) -> list[range]:
    pages, start, used = [], 0, 0
    for index, clause in enumerate(clauses):
        used += (wide := _width(ui, clause))
        if used > room and index > start:
            pages.append(range(start, index))
            start, used = index, wide
    return [*pages, range(start, len(clauses))]


def _heading(ui: Ui, rect: Rect, text: str, sorting: bool, tooltip: str) -> bool:
    touch = ui.region(rect, text, tooltip=tooltip)
    ui.box(rect, theme.RAISED if touch.hovered or sorting else theme.PANEL, radius=4)
    if sorting:
        ui.box(ui.cut(rect.copy(), "bottom", 3), theme.AMBER, radius=1)
    inside = ui.inset(rect, 2)
    high = min(inside.h, ui.text_height(text, inside.w, theme.CAPTION, bold=True))
    inside.y, inside.h = inside.centery - high // 2, high
    ui.paragraph(inside, text, theme.CAPTION, theme.TEXT if sorting else theme.MUTED, True, "center", max_lines=2)
    return touch.clicked


def _draw_average(ui: Ui, rect: Rect, average: int | None) -> None:
    if average is None:
        ui.label(rect, "–", 14, theme.MUTED, align="center")
    else:
        ui.label(rect, str(average), 14, bold=True, align="center")


def _draw_cell(ui: Ui, rect: Rect, tally: Tally | None) -> None:
    if tally is None:
        ui.box(rect, theme.PANEL, radius=4)
        ui.label(rect, "–", theme.SMALL, theme.DISABLED, align="center")
    else:
        ui.box(rect, fill := shade(tally.share_missed), radius=4)
        ink = theme.ink_on(fill) if tally.missed else theme.MUTED
        ui.label(rect, str(tally.percent_met), theme.SMALL, ink, tally.share_missed >= 0.5, "center")
