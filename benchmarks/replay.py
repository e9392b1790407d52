"""Seeking in the debrief of a 30-unit, 30-minute run with many mistakes, up to the frame that shows it."""

import random
from collections.abc import Iterator

import pygame
from pygame.event import Event

from benchmarks.runs import big_run, with_lapses
from benchmarks.table import Row, each_timed, milliseconds
from benchmarks.window import frame, opened
from game.ui.debrief.review import Item
from game.ui.debrief.screen import DebriefScreen

SEEKS = 300


def rows() -> Iterator[Row]:
    dice = random.Random(0)
    run = with_lapses(big_run(), 0.2, dice)
    moments = [dice.uniform(0, run.drill.ends) for _ in range(SEEKS)]
    with opened() as app:
        yield Row("opening the debrief", milliseconds(lambda: (app.push(DebriefScreen(run)), frame(app))), "ms")
        screen = app.screens[-1]

        def seek(at: float) -> None:
            screen.timeline.seek(at)
            frame(app, Event(pygame.WINDOWEXPOSED))

        def pick(item: Item) -> None:
            screen.pick(item)
            frame(app, Event(pygame.WINDOWEXPOSED))

        yield Row("going to a finding, slowest", max(each_timed(pick, screen.review.items)), "ms", 50)
        screen.show_all()
        yield Row("seeking anywhere, slowest", max(each_timed(seek, moments)), "ms", 50)
        screen.tab = "Radio"
        yield Row("seeking with the transcript open, slowest", max(each_timed(seek, moments)), "ms", 50)
