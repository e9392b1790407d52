"""When the game fails: save the screens' work, write a log, and find words for the player."""

import platform
import tempfile
import time
import traceback
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import pygame

from game import __version__
from game.content.problems import BadInputError
from game.content.text_files import write_file
from game.ui.screen import Screen


def rescue(error: Exception, screens: Sequence[Screen], home: Path) -> str:
    """Returns what to tell the player."""
    versions = f"Python {platform.python_version()}, pygame-ce {pygame.version.ver}, {platform.platform()}\n"
    names = ", ".join(type(screen).__name__ for screen in screens)
    log = [f"Hold Short {__version__}, {versions}", f"Screens: {names}\n"]
    log += traceback.format_exception(error)
    told = ["The game ran into a fault of its own. It was nothing you did."]
    for screen in reversed(screens):
        try:
            if saved := screen.on_crash():
                told.append(f"Your work is saved in {saved}")
        except Exception as another:  # One screen's failure must not cost another its work.
            log += traceback.format_exception(another)
    name = time.strftime("crash-%Y%m%d-%H%M%S.log")
    for folder in (home / "logs", Path(tempfile.gettempdir())):
        with suppress(BadInputError):
            write_file(folder / name, "".join(log).encode(errors="replace"))
            return "\n\n".join([*told, f"The details are in {folder / name}"])
    return "\n\n".join([*told, f"No log could be written. The fault was: {error!r}"])
