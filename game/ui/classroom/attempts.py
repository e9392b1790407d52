"""A list of attempts, and a chart of their scores."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import pygame
from pygame import Rect

from game.content.terms import counted
from game.records.names import ALONE
from game.records.standings import trend_of
from game.records.store import Attempt
from game.ui.kit import theme
from game.ui.kit.frame import Ui

if TYPE_CHECKING:
    from game.ui.app import App

_CHARTED = 20


def open_debrief(app: "App", attempt: Attempt) -> None:
    from game.ui.debrief.screen import DebriefScreen

    app.push(DebriefScreen(app.store.run_of(attempt.id)))
    if attempt.flag:
        app.toast(f"This attempt is flagged. {attempt.flag}", theme.AMBER)


def day_of(attempt: Attempt) -> str:
    return f"{attempt.played:%b} {attempt.played.day}, {attempt.played.year}"


def draw_score(ui: Ui, row: Rect, attempt: Attempt) -> None:
    """Cut off the right of a row: the score, over its verdict."""
    color = theme.GREEN if attempt.passed else theme.RED
    plate = ui.centered(ui.cut(row, "right", 80, gap=4), height=40)
    ui.label(ui.cut(plate, "top", 22), str(attempt.score), theme.LARGE, bold=True, align="right")
    ui.label(plate, "Passed" if attempt.passed else "Not passed", theme.CAPTION, color, bold=True, align="right")


def draw_attempts(ui: Ui, rect: Rect, name: str, attempts: Sequence[Attempt], *, named: bool = False) -> Attempt | None:
    """The latest on top. Returns the one clicked."""
    clicked = None
    for index, row in ui.rows(rect, name, len(attempts), height=54):
        attempt = attempts[-1 - index]
        who = attempt.trainee or ALONE
        missed = f"Missed: {attempt.missed}." if attempt.missed else ""
        tooltip = " ".join(filter(None, ("Open the debrief.", missed, attempt.flag)))
        if ui.card_button(row, f"{who}: {attempt.title}" if named else attempt.title, tooltip=tooltip):
            clicked = attempt
        inside = ui.inset(row, 12, 7)
        draw_score(ui, inside, attempt)
        if attempt.flag:
            ui.icon(ui.cut(inside, "left", 18, gap=8), "warning", theme.AMBER)
        ui.label(ui.cut(inside, "top", 22), who if named else attempt.title)
        details = [day_of(attempt), attempt.title if named else attempt.mode.title()]
        for extra in () if named else (attempt.agency_name, attempt.assignment, missed.rstrip(".")):
            if extra and ui.text_width(" · ".join([*details, extra]), theme.SMALL) <= inside.w:
                details.append(extra)
        ui.label(inside, " · ".join(details), theme.SMALL, theme.MUTED)
    return clicked


def trend_words(attempts: Sequence[Attempt]) -> str:
    passed = sum(attempt.passed for attempt in attempts)
    words = f"{counted(len(attempts), 'attempt')}, {passed:,} passed."
    trend = trend_of([attempt.score for attempt in attempts])
    if trend is None:
        return words
    change = f"{'Up' if trend > 0 else 'Down'} {counted(abs(trend), 'point')} since the start."
    return f"{words} {change if trend else 'Holding steady.'}"


def draw_trend(ui: Ui, rect: Rect, attempts: Sequence[Attempt]) -> None:
    """The latest scores from left to right, against the pass mark. A check is a pass, and a cross is not."""
    shown = attempts[-_CHARTED:]
    plot = ui.inset(ui.card(rect, theme.BACKGROUND, pad=8), 4, 6)
    axis = ui.cut(plot, "left", 24, gap=6)
    mark = shown[-1].pass_mark

    def height_of(score: int) -> int:
        return plot.bottom - round(plot.h * score / 100)

    for score in {0, 100, mark}:
        y = height_of(score)
        if score == mark:
            for x in range(plot.left, plot.right - ui.px(4), ui.px(10)):
                ui.box(Rect(x, y, ui.px(5), max(1, ui.px(1))), theme.MUTED, radius=0)
        else:
            ui.box(Rect(plot.x, y, plot.w, 1), theme.LINE, radius=0)
        if score == mark or abs(y - height_of(mark)) > ui.px(14):
            label = Rect(axis.x, y - ui.px(8), axis.w, ui.px(16))
            ui.label(label, str(score), theme.CAPTION, theme.MUTED, align="right")
    points = [
        (plot.x + round(plot.w * (index + 0.5) / len(shown)), height_of(attempt.score))
        for index, attempt in enumerate(shown)
    ]
    for start, end in pairwise(points):
        pygame.draw.aaline(ui.surface, theme.BLUE, start, end, max(1, ui.px(1.5)))
    for attempt, point in zip(shown, points, strict=True):
        dot = Rect(0, 0, ui.px(14), ui.px(14))
        dot.center = point
        ui.box(dot, theme.GREEN if attempt.passed else theme.RED, radius=7)
        ui.icon(dot, "check" if attempt.passed else "cross", theme.BACKGROUND, size=10)
