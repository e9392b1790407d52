"""All that was entered, with what differs from the guideline that it started from."""

from collections.abc import Callable

from pygame import Rect

from game.authoring.guideline.pages import WORDS, pages
from game.authoring.guideline.questions import Question, Sort
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.wizard.clauses_page import rules_to_number
from game.ui.wizard.work import Work


def draw_summary(ui: Ui, area: Rect, work: Work, go_to: Callable[[str], None]) -> None:
    guideline = work.guideline
    answers, usual = guideline.answers, guideline.parent_answers
    _draw_scored(ui, area, work)

    def changed(question: Question) -> bool:
        return bool(usual) and answers[question.id] != usual[question.id]

    for page in pages():
        asked = [question for question in page.questions if question.asked_if(answers)]
        shown = [each for each in asked if each.sort is not Sort.YES_NO or answers[each.id]]
        rows = [(each.prompt, each.in_words(answers[each.id]), changed(each)) for each in shown]
        _section(ui, area, page.title, rows, go_to)
    words, parent = guideline.agency.words, guideline.parent
    rows = [
        (label, word, parent is not None and word != getattr(parent.words, key))
        for key, (label, _) in WORDS.items()
        if (word := getattr(words, key))
    ]
    rows += [
        (kind.title(), word, parent is not None and word != parent.words.kinds.get(kind))
        for kind, word in words.kinds.items()
    ]
    _section(ui, area, "Your words", rows, go_to)
    rules = rules_to_number(guideline)
    numbered = sum(bool(guideline.own_wording(rule_id, "clause")) for rule_id in rules)
    rows = [
        ("Rules with your own clause number", f"{numbered} of {len(rules)}", False),
    ]
    _section(ui, area, "Your clauses", rows, go_to)


def _draw_scored(ui: Ui, area: Rect, work: Work) -> None:
    guideline, rules = work.guideline, rules_to_number(work.guideline)
    scored = {key: rule for key, rule in rules.items() if rule.weight.scored}
    with ui.growing_card(area, theme.PANEL, theme.AMBER, pad=14) as card:
        ui.label(ui.cut(card, "top", 30), f"What will be scored: {len(scored)} rules", theme.LARGE, bold=True)
        note = f"Check these against your guideline. {len(rules) - len(scored)} more are advice, and cost nothing."
        ui.paragraph(card, note, 14, theme.MUTED, gap=4)
        if guideline.parent:
            label = f"Score all of {guideline.parent.name}’s other rules too"
            if ui.checkbox(ui.cut(card, "top", 30, gap=6), label, guideline.scores_all) != guideline.scores_all:
                work.change(guideline.scoring_all(not guideline.scores_all))
                ui.unsettled = True
        for key, rule in scored.items():
            clause = guideline.own_wording(key, "clause")
            ui.paragraph(card, f"• {rule.says} ({clause})" if clause else f"• {rule.says}", 14, gap=2)


def _section(ui: Ui, area: Rect, title: str, rows: list[tuple[str, str, bool]], go_to: Callable[[str], None]) -> None:
    with ui.growing_card(area, theme.PANEL, pad=14) as card:
        head = ui.cut(card, "top", 30, gap=6)
        if ui.button(head, "Change", "quiet", cut="right", tooltip=title):
            go_to(title)
        ui.label(head, title, theme.LARGE, bold=True)
        for prompt, answer, changed in rows:
            left, right, mark = ui.columns(card, (6, 4, 1.1), gap=12)
            color = theme.AMBER if changed else theme.TEXT
            high = max(ui.paragraph(left, prompt, 14, theme.MUTED), ui.paragraph(right, answer, 14, color, changed))
            if changed:
                ui.paragraph(mark, "changed", theme.SMALL, theme.AMBER, align="right")
            ui.cut_pixels(card, "top", high, gap=4)
