"""Time to a usable menu, against an empty window, and the menu's cost at rest. Run `python -m benchmarks.launch`."""

import os
import subprocess
import sys
import tempfile
from statistics import median
from time import perf_counter

ROUNDS = 9
REST_SECONDS = 5

EMPTY_WINDOW = """
import os, pygame, pygame_gui
os.environ["SDL_FRAMEBUFFER_ACCELERATION"] = "0"
pygame.display.init()
window = pygame.Window(size=(1280, 720))
window.get_surface()
window.flip()
os._exit(0)
"""
MENU = """
import os, time
from game.cli.main import main
from game.ui.app import App

step, rested = App.step, []

def watched(app, events, seconds):
    step(app, events, seconds)
    {watch}

App.step = watched
main(["play"])
"""
FIRST_FRAME = MENU.format(watch="os._exit(0)")
LOADED = MENU.format(watch="app.screens[-1].animating() or os._exit(0)")
AT_REST = MENU.format(
    watch=f"""
    if not rested and not app.screens[-1].animating():
        rested.extend((time.monotonic(), time.process_time()))
    if rested and time.monotonic() - rested[0] > {REST_SECONDS}:
        print((time.process_time() - rested[1]) / {REST_SECONDS}, flush=True)
        os._exit(0)
"""
)


def run(code: str, home: str) -> tuple[float, str]:
    environment = os.environ | {"HOLDSHORT_HOME": home, "PYGAME_HIDE_SUPPORT_PROMPT": "1"}
    start = perf_counter()
    done = subprocess.run([sys.executable, "-c", code], env=environment, stdout=subprocess.PIPE, text=True, check=True)
    return perf_counter() - start, done.stdout


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        rounds = [[run(code, home)[0] for code in (EMPTY_WINDOW, FIRST_FRAME, LOADED)] for _ in range(ROUNDS)]
        empty, usable, loaded = map(median, zip(*rounds, strict=True))
        print(f"empty window: {empty * 1000:.0f} ms")
        print(f"usable menu: {usable * 1000:.0f} ms, {usable / empty:.2f} times that")
        print(f"with its picture and records: {loaded * 1000:.0f} ms, {loaded / empty:.2f} times")
        print(f"at rest: {float(run(AT_REST, home)[1]):.1%} of a core")


if __name__ == "__main__":
    main()
