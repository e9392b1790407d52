"""From starting Python to a usable menu, against importing pygame and pygame_gui and opening an empty window."""

import os
import subprocess
import sys
from collections.abc import Iterator
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.table import Row, milliseconds
from benchmarks.window import opened

ROUNDS = 9
EMPTY_WINDOW = """
import os, pygame, pygame_gui
pygame.display.init()
window = pygame.Window(size=(1280, 720))
window.get_surface()
window.flip()
os._exit(0)
"""
MENU = """
import os
from game.cli.main import main
from game.ui.app import App

step = App.step

def watched(app, events, seconds):
    step(app, events, seconds)
    if {done}:
        os._exit(0)

App.step = watched
main(["play"])
"""
LAUNCHES = (EMPTY_WINDOW, MENU.format(done="True"), MENU.format(done="not app.screens[-1].animating()"))


def rows() -> Iterator[Row]:
    with opened():  # It leaves its choices for SDL in the environment, so the empty window has them too.
        pass
    with TemporaryDirectory() as home:
        rounds = [[milliseconds(_launch, code, home) for code in LAUNCHES] for _ in range(ROUNDS)]
    empty, usable, loaded = map(median, zip(*rounds, strict=True))
    yield Row("an empty window", empty, "ms")
    yield Row("a usable menu", usable, "ms")
    yield Row("a usable menu, against the empty window", usable / empty, "×", 2)
    yield Row("the menu with its picture and records", loaded, "ms")


def _launch(code: str, home: str) -> None:
    subprocess.run([sys.executable, "-c", code], env=os.environ | {"HOLDSHORT_HOME": home}, check=True)
