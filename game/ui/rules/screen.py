"""An agency's rules, to read by topic or to search."""

from pathlib import Path

from pygame import Rect

from game.content.agencies import Agency
from game.content.rules import Weight
from game.content.terms import capitalized
from game.reports import rulebook
from game.reports.rulebook import Entry
from game.ui.file_dialogs import SaveFile
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

ALL, MEASURES = "All rules", "Measures and weights"
_COLORS = {
    Weight.CRITICAL: theme.RED,
    Weight.MAJOR: theme.AMBER,
    Weight.MINOR: theme.BLUE,
    Weight.ADVICE: theme.GREEN,
    Weight.NONE: theme.MUTED,
}
_ORDERS = {False: "By topic", True: "By clause"}
_MEASURES_NOTE = "A guideline says “promptly” or “about a block”, and a score needs a figure. These are the game's own."


class RulesScreen(Screen):
    """With `rule_id`, it opens at that rule."""

    def __init__(self, agency: Agency, rule_id: str = "") -> None:
        self.agency, self.search, self.by_clause = agency, "", False
        self._entries = rulebook.entries(agency)
        self._tally = rulebook.tally(agency)
        self._marked = next((entry for entry in self._entries if entry.id == rule_id), None)
        self.section = self._marked.topic.value if self._marked else ALL

    def draw(self, ui: Ui, area: Rect) -> None:
        chips = [self.agency.document] if self.agency.document else []
        with ui.top_bar(area, f"Rules: {self.agency.name}", chips) as bar:
            if ui.button(bar, "Print the pocket card", cut="right", icon="file"):
                self.app.push(SaveFile("Save the pocket card", f"{self.agency.name} pocket card.pdf", self._print))
        found = [entry for entry in self._entries if entry.matches(self.search)]
        groups = (rulebook.by_clause if self.by_clause else rulebook.by_topic)(found)
        self._draw_contents(ui, ui.panel(ui.cut(area, "left", 310)), groups)
        page = ui.centered(ui.inset(area, 18, 14), 920)
        if self.section == MEASURES:
            with ui.scroll(page, MEASURES) as content:
                self._draw_measures(ui, content)
            return
        shown = {self.section: groups[self.section]} if self.section in groups else groups
        lines: list[str | Entry] = []
        for heading, group in shown.items():
            lines += [heading, *group]
        if self._marked in lines and not self.search:
            lines.remove(self._marked)
            lines.insert(0, self._marked)
        if not lines:
            ui.label(ui.cut(page, "top", 120), "No rule has those words.", color=theme.MUTED, align="center")
        for index, rest in ui.entries(page, f"{self.section} {self.by_clause} {self.search}", len(lines)):
            if isinstance(line := lines[index], Entry):
                self._draw_rule(ui, rest, line)
            else:
                ui.label(ui.cut(rest, "top", 36, gap=2), rulebook.cited(line), theme.LARGE, bold=True)

    def _draw_contents(self, ui: Ui, side: Rect, groups: dict[str, list[Entry]]) -> None:
        search, _ = ui.text_field(
            ui.cut(side, "top", 38, gap=8), "Search", self.search, placeholder="Search words or clauses", autofocus=True
        )
        by_clause = ui.tabs(ui.cut(side, "top", 34, gap=8), _ORDERS, self.by_clause)
        if (search, by_clause) != (self.search, self.by_clause):
            self.search, self.by_clause, self.section, self._marked = search, by_clause, ALL, None
            ui.unsettled = True
        note = f"{self._tally}. Each rule is a paraphrase; the agency's document is the authority."
        foot = ui.cut_pixels(side, "bottom", ui.text_height(note, side.w, theme.CAPTION), gap=8)
        ui.paragraph(foot, note, theme.CAPTION, theme.MUTED)
        counts = {ALL: sum(map(len, groups.values())), **{name: len(group) for name, group in groups.items()}}
        names = [ALL, MEASURES, *groups]
        for index, row in ui.rows(side, f"contents {self.by_clause}", len(names), height=34):
            name = names[index]
            if ui.list_row(row, name, str(counts.get(name, "")), selected=name == self.section):
                self.section = name

    def _draw_rule(self, ui: Ui, area: Rect, entry: Entry) -> None:
        rule = entry.rule
        with ui.growing_card(area, border=theme.AMBER if entry is self._marked else None, pad=14) as card:
            head = ui.cut(card, "top", 22, gap=4)
            _weight_tag(ui, head, rule.weight)
            clause = rulebook.cited(rule.clause)
            ui.label(ui.cut_pixels(head, "left", ui.text_width(clause, 14, True), gap=12), clause, 14, bold=True)
            ui.label(head, entry.subject, theme.SMALL, theme.MUTED)
            ui.paragraph(card, rule.says, 16, gap=2)
            checked = capitalized(": ".join(filter(None, (entry.applies, entry.terms))))
            for label, text in (("Why", rule.why), ("Two readings", rule.reading), ("Checked", checked)):
                if text:
                    _labeled(ui, card, label, text)

    def _draw_measures(self, ui: Ui, page: Rect) -> None:
        ui.label(ui.cut(page, "top", 36), "Measures", theme.LARGE, bold=True)
        ui.paragraph(page, _MEASURES_NOTE, 14, theme.MUTED, gap=8)
        for measure in rulebook.measures(self.agency):
            row = ui.inset(ui.card(ui.cut(page, "top", 32, gap=4), pad=0), 14, 0)
            value = measure.value + (" (the agency's)" if measure.own else "")
            ui.label(ui.cut_pixels(row, "right", ui.text_width(value, 14, True), gap=8), value, 14, bold=True)
            ui.label(row, measure.name, 14)
        ui.label(ui.cut(page, "top", 44), "Weights", theme.LARGE, bold=True)
        for weight, meaning in rulebook.WEIGHTS.items():
            row = ui.inset(ui.card(ui.cut(page, "top", 36, gap=4), pad=0), 14, 7)
            _weight_tag(ui, row, weight)
            ui.label(row, meaning, 14)

    def _print(self, path: Path) -> None:
        from game.reports.pocket_card import write_pocket_card

        write_pocket_card(self.agency, path)
        self.app.toast(f"Saved {path.name} in {path.parent}. Open it to print.", theme.GREEN)


def _weight_tag(ui: Ui, row: Rect, weight: Weight) -> None:
    text = "BACKGROUND" if weight is Weight.NONE else weight.upper()
    tag = ui.cut_pixels(row, "right", ui.text_width(text, theme.CAPTION, True) + ui.px(16), gap=8)
    ui.box(tag, theme.BACKGROUND)
    ui.label(tag, text, theme.CAPTION, _COLORS[weight], bold=True, align="center")


def _labeled(ui: Ui, card: Rect, label: str, text: str) -> None:
    ui.cut(card, "top", 3)
    body = card.copy()
    ui.paragraph(ui.cut(body, "left", 104), label, theme.SMALL, theme.MUTED, bold=True)
    ui.cut_pixels(card, "top", ui.paragraph(body, text, theme.SMALL, theme.MUTED))
