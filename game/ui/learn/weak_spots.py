"""Practice what I miss: where the trainee stands on each rule, and a drill aimed at the worst."""

from pygame import Rect

from game.content.drills import Drill
from game.content.runs import Run
from game.radio.phrasing import number
from game.reports.rulebook import cited
from game.training.generator import aimed_at
from game.training.mastery import KEPT_TO_RECOVER, Mastery, Result, Standing, aims, kept_without_credit, mastery_of
from game.ui.debrief.screen import DebriefScreen
from game.ui.jobs import Job
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import Page, big_button, day, fresh_seed, notebook, now
from game.ui.menu.briefing import BriefingScreen

_INKS = {Standing.WEAK: theme.RED, Standing.DUE: theme.AMBER, Standing.NEW: theme.BLUE, Standing.SOLID: theme.GREEN}
_MEANINGS = {
    Standing.WEAK: f"Missed lately. Get a rule right {number(KEPT_TO_RECOVER)} times running, and it leaves this list.",
    Standing.DUE: "Kept, but long enough ago that it may be slipping.",
    Standing.NEW: "These haven't come up in your drills or quick calls.",
    Standing.SOLID: "Kept lately. Each time you keep one, it stays away for longer.",
}
_PLANS = {
    Standing.WEAK: "Your next drill is built around the rules that you have missed.",
    Standing.DUE: "Nothing is weak. Your next drill brings back the rules that are due.",
    Standing.NEW: "Nothing is weak or due. Your next drill brings in rules that you haven't met.",
    Standing.SOLID: "Every rule is solid. Your next drill takes those that fall due first.",
}
_RESULTS_SHOWN = 6


class WeakSpotsScreen(Page):
    def on_show(self) -> None:
        super().on_show()
        who = self.app.settings.trainee, self.agency.id
        history = [Result(each.rule, each.met, each.played) for each in self.app.store.clause_history(*who)]
        self.masteries = mastery_of(self.agency, [*history, *notebook(self.app).results(*who)], now())
        self.shown = self._worst = self.masteries[0].standing if self.masteries else Standing.NEW

    def draw(self, ui: Ui, area: Rect) -> None:
        page = self.page(ui, area, "Practice what I miss")
        head = ui.cut(page, "top", 46, gap=12)
        if big_button(ui, ui.cut(head, "right", 220, gap=16), "Start a drill"):
            self._practice(aims(self.masteries, fresh_seed()))
        ui.label(head, _PLANS[self._worst], 16, bold=True)
        for standing, tile in zip(Standing, ui.columns(ui.cut(page, "top", 58, gap=8), len(Standing)), strict=True):
            if ui.card_button(tile, standing, selected=standing is self.shown):
                self.shown = standing
            inside, count = ui.inset(tile, 14, 0), sum(each.standing is standing for each in self.masteries)
            ui.label(ui.cut(inside, "left", 48, gap=4), str(count), theme.TITLE, _INKS[standing], bold=True)
            ui.label(inside, standing, 16, bold=True)
        listed = [each for each in self.masteries if each.standing is self.shown]
        note = _MEANINGS[self.shown] + (" Pick a rule to drill it by itself." if listed else "")
        ui.label(ui.cut(page, "top", 26, gap=4), note, theme.SMALL, theme.MUTED)
        if not listed:
            ui.label(ui.cut(page, "top", 120), "No rule stands here.", color=theme.MUTED, align="center")
        with ui.scroll(page, f"{self.agency.id} {self.shown}") as content:
            for mastery in listed:
                self._draw_rule(ui, content, mastery)

    def _draw_rule(self, ui: Ui, area: Rect, mastery: Mastery) -> None:
        rule, margin = mastery.rule, 170
        high = ui.text_height(rule.says, area.w - 2 * ui.px(14) - ui.px(margin) - ui.px(16), 14)
        card = ui.cut_pixels(area, "top", high + ui.px(42), gap=6)
        if ui.card_button(card, f"Drill {mastery.id}"):
            self._practice([mastery.id])
        inside = ui.inset(card, 14, 10)
        record = ui.cut(inside, "right", margin, gap=16)
        byline = f"{cited(rule.clause)} · {rule.weight.upper()}"
        ui.label(ui.cut(inside, "top", 20), byline, theme.CAPTION, _INKS[mastery.standing], bold=True)
        ui.paragraph(inside, rule.says, 14, gap=0)
        marks = ui.cut(record, "top", 20)
        for met in reversed(mastery.results[-_RESULTS_SHOWN:]):
            ui.icon(ui.cut(marks, "right", 16, gap=4), "check" if met else "cross", theme.GREEN if met else theme.RED)
        if mastery.due:
            due = f" · due {day(mastery.due)}" if mastery.standing is Standing.SOLID else ""
            tally = f"Kept {sum(mastery.results)} of {len(mastery.results)}{due}"
            ui.label(ui.cut(record, "top", 20), tally, theme.CAPTION, theme.MUTED, align="right")

    def _practice(self, rule_ids: list[str]) -> None:
        agency = self.agency

        def brief(drill: Drill) -> None:
            self.app.push(BriefingScreen(drill, agency, on_finish=self._debrief))

        self.app.push(Job("Writing your drill", lambda _: aimed_at(agency, rule_ids, fresh_seed()), brief))

    def _debrief(self, run: Run) -> None:
        if not run.trainees and (kept := kept_without_credit(run, now())):
            notebook(self.app).add(run.trainee or "", run.agency.id, kept)
        self.app.push(DebriefScreen(run))
