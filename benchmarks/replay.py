"""How fast the debrief of a 30-unit, 30-minute run opens and seeks at 1920×1080. Run `python -m benchmarks.replay`."""

import os
import random
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import process_time

import pygame

from game.ui.app import App
from game.ui.debrief.screen import DebriefScreen
from game.ui.tabletop import scene_at
from tests.ui.debrief.runs import thirty_units

SEEKS = 300


def report(name: str, work: Callable[[float], object], times: list[float]) -> None:
    spent = []
    for at in times:
        start = process_time()
        work(at)
        spent.append((process_time() - start) * 1000)
    print(f"{name}: median {median(spent):.1f} ms, slowest {max(spent):.1f} ms")


def main() -> None:
    os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
    run, dice = thirty_units(), random.Random(0)
    times = [dice.uniform(0, run.drill.ends) for _ in range(SEEKS)]
    report("simulating and grading", lambda _: DebriefScreen(run), times[:5])
    with tempfile.TemporaryDirectory() as home:
        app, screen = App(Path(home), (1920, 1080)), DebriefScreen(run)
        screen.show_all()
        app.push(screen)

        def seek(at: float) -> None:
            screen.timeline.seek(at)
            app.step([pygame.Event(pygame.WINDOWEXPOSED)], 1 / 60)

        seek(0)
        while screen.view.moving:
            seek(0)
        report("a scene", lambda at: scene_at(screen.record, at), times)
        report("a seek, drawn", seek, times)
        screen.tab = "Radio"
        report("a seek, drawn with the transcript", seek, times)
        app.quit()


if __name__ == "__main__":
    main()
