"""A page of questions, each drawn as its sort of answer needs."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any

from pygame import Rect

from game.authoring.draft import refuse
from game.authoring.guideline.draft import Guideline
from game.authoring.guideline.questions import Page, Question, Sort
from game.authoring.guideline.waiting import Span
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.wizard.samples import draw_calls, level_one_calls
from game.ui.wizard.work import Work

_UNITS = {"blocks": "blocks", "feet": "feet"}
_STEPS = {"blocks": 1, "feet": 50, "minutes": 1}
_MOST = {"blocks": 30, "feet": 10_000, "minutes": 60}
_FEET_TO_A_BLOCK = 300  # Only for a first figure, on changing from one to the other.


def draw_questions(ui: Ui, area: Rect, work: Work, page: Page) -> None:
    asked = [question for question in page.questions if question.asked_if(work.guideline.answers)]
    for is_duty, group in groupby(asked, key=lambda question: question.sort is Sort.YES_NO):
        if is_duty:
            draw_calls(ui, area, level_one_calls(work.guideline.agency, [each.id for each in asked]))
            with ui.growing_card(area, theme.PANEL, pad=14) as card:
                ui.paragraph(card, "Check each that your guideline says", bold=True, gap=2)
                ui.paragraph(card, "What you leave empty is never scored.", theme.SMALL, theme.MUTED)
                for question in group:
                    _duty(ui, card, work, question)
            continue
        for question in group:
            with ui.growing_card(area, theme.PANEL, pad=14) as card:
                _question(ui, card, work, question)
    if asked[-1].sort is not Sort.YES_NO:
        draw_calls(ui, area, level_one_calls(work.guideline.agency, [each.id for each in asked]))


def _answer(ui: Ui, work: Work, question: Question, answer: Any) -> None:
    if answer != work.guideline.answers[question.id]:
        work.change(work.guideline.answered(question.id, answer))
        ui.unsettled = True
        if work.guideline.answers[question.id] != answer and question.sort in (Sort.ONE, Sort.YES_NO):
            work.error = "Another rule decides this first. Look for it under Your clauses, and turn it off."


def _duty(ui: Ui, area: Rect, work: Work, question: Question) -> None:
    row = ui.cut(area, "top", 30)
    _answer(ui, work, question, ui.checkbox(row, question.prompt, work.guideline.answers[question.id]))


def _question(ui: Ui, area: Rect, work: Work, question: Question) -> None:
    answer = work.guideline.answers[question.id]
    ui.paragraph(area, question.prompt, bold=True, gap=2 if question.help else 8)
    if question.help:
        ui.paragraph(area, question.help, theme.SMALL, theme.MUTED, gap=8)
    match question.sort:
        case Sort.ONE:
            _answer(ui, work, question, _options(ui, area, question.options, [answer]) or answer)
        case Sort.SEVERAL:
            clicked = _options(ui, area, question.options, answer, several=True)
            _answer(ui, work, question, answer ^ {clicked} if clicked else answer)
        case Sort.DISTANCE:
            _distance(ui, ui.cut(area, "top", theme.CONTROL), work, question, answer)
        case Sort.WAIT:
            row = ui.cut(area, "top", theme.CONTROL)
            _number(ui, row, work, question, "Minutes", answer / 60, "minutes", lambda minutes: round(60 * minutes))
            ui.label(row, "minutes from parking")


def _options(ui: Ui, area: Rect, options: Mapping[str, str], chosen: Collection[str], several: bool = False) -> str:
    """Choices that wrap onto as many lines as they need. Returns the key of the one clicked."""
    clicked, line = "", Rect(0, 0, 0, 0)
    for key, label in options.items():
        wide, on = ui.text_width(label, 14) + ui.px(52), key in chosen
        if wide > line.w:
            ui.cut(area, "top", 6 * bool(line.h))
            line = ui.cut(area, "top", theme.CONTROL)
        rect = ui.cut_pixels(line, "left", wide, gap=6)
        if ui.card_button(rect, label, selected=on):
            clicked = key
        inside = ui.inset(rect, 10, 0)
        mark = ui.centered(ui.cut(inside, "left", 18, gap=8), 18, 18)
        ui.box(mark, theme.AMBER if on else theme.BACKGROUND, None if on else theme.DISABLED, 4 if several else 9)
        if on:
            ui.icon(mark, "check", theme.BACKGROUND, size=13)
        ui.label(inside, label, 14)
    return clicked


def _distance(ui: Ui, row: Rect, work: Work, question: Question, span: Span) -> None:
    how = ui.dropdown(ui.cut(row, "left", 210, gap=10), question.prompt, question.options, span.how)
    if how != span.how:
        # A figure that is the same as a fire's would read back as "the same", so start from another.
        fire = work.guideline.answers["distance"]
        start = span if span.has_figure else Span(how, 2 * fire.low, 2 * fire.high, fire.unit)
        _answer(
            ui,
            work,
            question,
            Span(how) if question.id == "distance" and not span.has_figure else replace(start, how=how),
        )
    if not span.has_figure:
        return
    name = question.id.replace("-", " ").capitalize()
    _number(ui, row, work, question, name, span.low, span.unit, lambda low: replace(span, low=low))
    if span.how == "between":
        ui.label(ui.cut(row, "left", 30, gap=4), "and")
        _number(
            ui, row, work, question, f"{name}, far end", span.high, span.unit, lambda high: replace(span, high=high)
        )
    unit = ui.dropdown(ui.cut(row, "left", 104), f"{name} in", _UNITS, span.unit)
    if unit != span.unit:
        scale = _FEET_TO_A_BLOCK if unit == "feet" else 1 / _FEET_TO_A_BLOCK
        low, high = (max(1, round(end * scale)) for end in (span.low, span.high))
        _answer(ui, work, question, Span(span.how, low, high, unit))


def _number(
    ui: Ui,
    row: Rect,
    work: Work,
    question: Question,
    label: str,
    value: float,
    unit: str,
    answer: Callable[[float], Any],
) -> None:
    """A figure that can be typed, or stepped with the mouse."""

    def typed(text: str) -> Guideline:
        figure = text.replace(",", "").strip()
        if not re.fullmatch(r"\d+(\.\d{0,2})?", figure) or not 0 < float(figure) <= _MOST[unit]:
            refuse(f"“{text}” isn't a number of {unit}.", f"Type one that is above 0 and up to {_MOST[unit]:,}.")
        return work.guideline.answered(question.id, answer(float(figure)))

    step = _STEPS[unit]
    if ui.button(row, f"Less: {label}", cut="left", icon="minus", icon_only=True, enabled=value > step):
        _answer(ui, work, question, answer(value - step))
    work.field(ui, ui.cut(row, "left", 70, gap=8), label, f"{value:g}", typed, length=6)
    if ui.button(row, f"More: {label}", cut="left", icon="plus", icon_only=True, enabled=value + step <= _MOST[unit]):
        _answer(ui, work, question, answer(value + step))
