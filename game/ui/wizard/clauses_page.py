"""Every rule, for the department to give its own clause number, wording and weight, or to turn off."""

from collections.abc import Sequence
from functools import partial

from pygame import Rect

from game.authoring.guideline.draft import Guideline
from game.content import limits
from game.content.rules import Check, Rule, Weight
from game.reports.rule_topics import Topic, topic_of
from game.ui.app import App
from game.ui.dialogs import Action, AskText, Dialog
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.wizard.work import Work

_WEIGHTS = {
    Weight.CRITICAL: "Fails the run",
    Weight.MAJOR: "Shall (major)",
    Weight.MINOR: "Should (minor)",
    Weight.ADVICE: "Shown only",
}
_CLAUSE_WIDTH, _WEIGHT_WIDTH = 96, 156


def rules_to_number(guideline: Guideline) -> dict[str, Rule]:
    """By topic, and within it in an order that typing a clause number doesn't change."""
    rules = [(key, rule) for key, rule in guideline.agency.rules.items() if rule.weight is not Weight.NONE]
    return dict(sorted(rules, key=lambda pair: list(Topic).index(topic_of(pair[1].check))))


def draw_clauses(ui: Ui, area: Rect, work: Work, app: App) -> None:
    if ui.button(ui.cut(area, "top", theme.CONTROL, gap=10), "Add a rule that is only shown", cut="left", icon="plus"):
        text = "It appears in the rule book, and is never scored."
        app.push(AskText("What does the rule say?", partial(_add_note, work, app), text=text, ok="Add", max_length=500))
    guideline, topic = work.guideline, None
    rules = rules_to_number(guideline)
    following = dict(zip(rules, list(rules)[1:], strict=False))
    for rule_id, rule in rules.items():
        if topic is not (topic := topic_of(rule.check)):
            ui.cut(area, "top", 6)
            ui.heading(area, topic)
        if _row(ui, area, work, app, guideline, rule_id):
            ui.focus(f"Clause of {following[rule_id]}" if rule_id in following else "Next")
    if off := guideline.rules_off:
        ui.cut(area, "top", 6)
        ui.heading(area, "Turned off")
    for rule_id, rule in off.items():
        row, words = _card(ui, area, rule.says, ui.px(130))
        if ui.button(row, "Turn on", cut="right"):
            work.change(guideline.turned_on(rule_id))
        ui.paragraph(words, rule.says, 14, theme.MUTED)


def _card(ui: Ui, area: Rect, says: str, controls: int, left: float = 0) -> tuple[Rect, Rect]:
    """A card as tall as its wording. Returns its row of controls, and the place for the wording."""
    wide = area.w - ui.px(20 + left) - controls
    high = ui.text_height(says, wide, 14)
    inside = ui.card(
        ui.cut_pixels(area, "top", max(high, ui.px(theme.CONTROL)) + ui.px(20), gap=4), theme.PANEL, pad=10
    )
    words = Rect(inside.x + ui.px(left), inside.centery - high // 2, wide, high)
    return ui.centered(inside, height=theme.CONTROL), words


def _row(ui: Ui, area: Rect, work: Work, app: App, guideline: Guideline, rule_id: str) -> bool:
    """Returns whether Enter was pressed in its clause field."""
    rule = guideline.agency.rules[rule_id]
    buttons = ui.button_width("Reword") + ui.px(theme.CONTROL + 8)
    row, words = _card(ui, area, rule.says, buttons + ui.px(_WEIGHT_WIDTH + 20), _CLAUSE_WIDTH + 12)
    clause, then = guideline.own_wording(rule_id, "clause"), partial(guideline.reworded, rule_id, "clause")
    entered = work.field(ui, ui.cut(row, "left", _CLAUSE_WIDTH), f"Clause of {rule_id}", clause, then, "Clause")
    ui.paragraph(words, rule.says, 14)
    right = ui.cut_pixels(row, "right", buttons)
    ui.cut(row, "right", 8)
    weights = _WEIGHTS if rule.check is not Check.NOTE else {Weight.ADVICE: _WEIGHTS[Weight.ADVICE]}
    weight = ui.dropdown(ui.cut(row, "right", _WEIGHT_WIDTH), f"Weight of {rule_id}", weights, rule.weight)
    if weight is not rule.weight:
        work.change(guideline.reworded(rule_id, "weight", weight.value))
    if ui.button(right, "Reword", cut="left"):
        app.push(Reword(work, rule_id))
    may = guideline.can_turn_off(rule_id)
    tooltip = "Turn this rule off" if may else "Every unit needs somewhere to go, so this rule stays"
    if ui.button(right, f"Turn off {rule_id}", "quiet", icon="cross", icon_only=True, enabled=may, tooltip=tooltip):
        work.change(guideline.turned_off(rule_id))
        app.toast("Turned off. Undo brings it back.")
    return entered


def _add_note(work: Work, app: App, says: str) -> None:
    guideline, rule_id = work.guideline.with_note(says)
    work.change(guideline)
    app.ui.focus(f"Clause of {rule_id}")


class Reword(Dialog):
    width = 760

    def __init__(self, work: Work, rule_id: str) -> None:
        super().__init__("In your own words", "This is what a trainee reads. It doesn't change what is checked.")
        rule = work.guideline.agency.rules[rule_id]
        self._work, self._rule_id = work, rule_id
        self._texts = {"says": rule.says, "why": rule.why}

    def body(self, ui: Ui, area: Rect) -> None:
        for key, label in (("says", "What the rule says"), ("why", "Why it matters")):
            ui.heading(area, label)
            rect, first = ui.cut(area, "top", 38, gap=4), key == "says"
            text, entered = ui.text_field(rect, label, self._texts[key], max_length=limits.TEXT_LENGTH, autofocus=first)
            self._texts[key] = text
            if ui.text_width(text) > rect.w - ui.px(24):
                ui.paragraph(area, text, theme.SMALL, theme.MUTED)
            ui.cut(area, "top", 8)
            if entered:
                self.close()
                self._keep()

    def actions(self) -> Sequence[Action]:
        return [Action("Cancel"), Action("Keep", self._keep, "primary")]

    def _keep(self) -> None:
        guideline = self._work.guideline
        for key, text in self._texts.items():
            if text != getattr(guideline.agency.rules[self._rule_id], key):
                guideline = guideline.reworded(self._rule_id, key, text)
        self._work.change(guideline)
