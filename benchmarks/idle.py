"""What the game's own loop costs while nobody touches it."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from time import process_time, sleep

import pygame
from pygame.event import Event

from benchmarks.runs import big_run
from benchmarks.table import Row
from benchmarks.window import opened
from game.ui.menu.home import MenuScreen
from game.ui.play.screen import PlayScreen
from game.ui.screen import Screen

SETTLING_SECONDS, RESTING_SECONDS = 3, 5


def rows() -> Iterator[Row]:
    yield Row("sitting in the menu, share of a core", _resting(MenuScreen(), minimized=False), "%", 3)
    drill = PlayScreen(big_run(), start_at=1200)
    yield Row("minimized in a 30-unit drill, share of a core", _resting(drill, minimized=True), "%", 3)


def _resting(screen: Screen, minimized: bool) -> float:
    with opened() as app, ThreadPoolExecutor() as pool:
        share = pool.submit(_watch, minimized)
        app.run(screen)
        return share.result()


def _watch(minimized: bool) -> float:
    sleep(SETTLING_SECONDS)
    if minimized:  # As a window manager would, since Xvfb has none.
        pygame.event.post(Event(pygame.WINDOWMINIMIZED))
    start = process_time()
    sleep(RESTING_SECONDS)
    spent = process_time() - start
    pygame.event.post(Event(pygame.QUIT))
    return 100 * spent / RESTING_SECONDS
