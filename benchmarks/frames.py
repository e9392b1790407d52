"""What a frame of play costs at 1920×1080, with 30 units and 300 radio lines. Run `python -m benchmarks.frames`."""

import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median, quantiles
from time import process_time

import pygame

from benchmarks.grading import big_run
from game.ui.app import App
from game.ui.play.screen import PlayScreen

FRAMES = 600
CHATTER = 140  # With the answers and the drill's own traffic, over 300 lines.


def measure(frame: Callable[[int], object]) -> list[float]:
    spent = []
    for number in range(FRAMES):
        start = process_time()
        frame(number)
        spent.append((process_time() - start) * 1000)
    return spent


def main() -> None:
    os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
    os.environ.setdefault("SDL_AUDIODRIVER", "dummy")
    run = big_run(chatter=CHATTER)
    with tempfile.TemporaryDirectory() as home:
        app, screen = App(Path(home), (1920, 1080)), PlayScreen(run, start_at=run.drill.ends - 100)
        app.push(screen)
        picture, view = app.window.surface.copy(), screen.map.view
        bare = median(measure(lambda _: (app.window.surface.blit(picture), app.window.flip())))

        def play(number: int) -> None:
            if screen.play.paused or screen.play.waiting:
                screen.play.carry_on()
            app.step([], 1 / 60)

        def pan(number: int) -> None:
            view.pan(6 if number // 60 % 2 else -6, 0)
            play(number)

        def zoom(number: int) -> None:
            view.zoom(1.02 if number // 40 % 2 else 1 / 1.02)
            play(number)

        measure(play)  # Until the map has sharpened.
        print(f"{len(run.drill.units)} units, {len(screen.desk.journal.heard)} radio lines")
        print(f"a bare blit and flip: median {bare:.1f} ms")
        for name, frame in (("playing", play), ("panning", pan), ("zooming", zoom)):
            spent = measure(frame)
            middle, worst = median(spent), quantiles(spent, n=100)[-1]
            print(f"{name}: median {middle:.1f} ms ({middle / bare:.1f}× bare), 99th percentile {worst:.1f} ms")
        app.quit()
    pygame.quit()


if __name__ == "__main__":
    main()
