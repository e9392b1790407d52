"""Two agencies side by side, for mutual aid or a change of department."""

from pygame import Rect

from game.content.agencies import Agency
from game.reports.comparison import SILENT, Answer, Row, Verdict, by_topic, compare, summary
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

_SHARES = (1, 1.15, 1.15)
_VIEWS = {Verdict.DIFFERENT: "Differences", Verdict.DETAIL: "With details", Verdict.SAME: "Everything"}


class CompareScreen(Screen):
    def __init__(self, a: Agency, b: Agency) -> None:
        self._agencies = {a.id: a, b.id: b}
        self.pair = (a.id, b.id)
        self.view = Verdict.DIFFERENT  # The least difference that is shown.
        self._rows = compare(a, b)

    def on_show(self) -> None:
        loaded, _ = self.app.library.each("agencies", self.app.library.agency)
        self._agencies = {agency.id: agency for agency in loaded.values()} | self._agencies

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "Compare two guidelines") as bar:
            self.view = ui.tabs(ui.cut(bar, "right", 360, gap=8), _VIEWS, self.view)
        page = ui.centered(ui.inset(area, 20, 14), 1200)
        self._draw_head(ui, ui.cut(page, "top", 42, gap=8))
        wanted = list(Verdict)[: list(Verdict).index(self.view) + 1]
        groups = by_topic(row for row in self._rows if row.verdict in wanted)
        lines: list[str | Row] = []
        for topic, rows in groups.items():
            lines += [topic, *rows]
        if not lines:
            note = "Pick two different agencies." if len(set(self.pair)) == 1 else "They ask the same of a crew."
            ui.label(ui.cut(page, "top", 120), note, color=theme.MUTED, align="center")
        for index, rest in ui.entries(page, f"{self.pair} {self.view}", len(lines)):
            if isinstance(line := lines[index], Row):
                _draw_row(ui, rest, line)
            else:
                ui.label(ui.cut(rest, "top", 38), line, theme.LARGE, theme.AMBER, bold=True)

    def _draw_head(self, ui: Ui, head: Rect) -> None:
        ui.cut(head, "right", 14)  # The width of the scroll bar below.
        note, left, right = ui.columns(head, _SHARES, gap=8)
        ui.paragraph(note, summary(self._rows), theme.SMALL, theme.MUTED)
        names = {key: agency.name for key, agency in self._agencies.items()}
        a, b = self.pair
        pair = ui.dropdown(left, "First agency", names, a), ui.dropdown(right, "Second agency", names, b)
        if pair != self.pair:
            self.pair, self._rows = pair, compare(self._agencies[pair[0]], self._agencies[pair[1]])


def _draw_row(ui: Ui, area: Rect, row: Row) -> None:
    with ui.growing_card(area, theme.CARD if row.verdict is Verdict.DIFFERENT else theme.PANEL, pad=0, gap=4) as card:
        columns = [ui.inset(column, 12, 9) for column in ui.columns(card, _SHARES, gap=8)]
        ui.paragraph(columns[0], row.question, bold=True, gap=0)
        if row.verdict is not Verdict.DIFFERENT:
            ui.paragraph(columns[0], row.verdict.capitalize(), theme.CAPTION, theme.MUTED, gap=0)
        _draw_answer(ui, columns[1], row.a)
        _draw_answer(ui, columns[2], row.b)
        card.top = max(column.top for column in columns) + ui.px(9)


def _draw_answer(ui: Ui, column: Rect, answer: Answer) -> None:
    ui.paragraph(column, answer.text, color=theme.MUTED if answer.text == SILENT else theme.TEXT, gap=0)
    if answer.source:
        ui.paragraph(column, answer.source, theme.CAPTION, theme.BLUE, gap=0)
