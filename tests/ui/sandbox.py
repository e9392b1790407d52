"""Shuts this process in one folder, with no network, microphone or other programs. There is no way back out."""

import mimetypes
import os
import site
import sys
import tempfile
from pathlib import Path

import pygame.scrap

from game.ui import file_dialogs
from game.voice import readiness

_PATHS = {"os.mkdir": 1, "os.remove": 1, "os.rmdir": 1, "os.rename": 2, "os.chmod": 1, "sqlite3.connect": 1}
_LISTINGS = ("os.scandir", "os.listdir")
_REACHING_OUT = ("socket.connect", "socket.send", "socket.get", "subprocess.", "os.system", "os.exec", "webbrowser.")
_WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT


class TrespassError(Exception):
    """Not an OSError, so that the game can't take it for a file's fault and carry on."""


def shut_in(folder):
    folder = folder.resolve()
    code = [Path(__file__).parents[2], sys.prefix, sys.base_prefix, *site.getsitepackages(), *sys.path]
    readable = [folder, *(Path(each).resolve() for each in code)]

    def within(path, roots):
        if isinstance(path, int) or path == ":memory:":  # Already open, or no file at all.
            return True
        try:
            real = Path(os.path.realpath(os.fsdecode(path or ".")))
        except ValueError:  # No file can have this name.
            return False
        return any(real.is_relative_to(root) for root in roots)

    def guard(event, details):
        if event == "open":
            is_code = not details[2] & _WRITING and within(details[0], readable)
            if not (is_code or within(details[0], [folder])):
                raise PermissionError(13, "Outside the sandbox")  # Libraries look for system files, and do without.
        elif event in _LISTINGS and not within(details[0], readable):
            raise PermissionError(13, "Outside the sandbox")
        elif event.startswith(_REACHING_OUT) or not all(within(p, [folder]) for p in details[: _PATHS.get(event, 0)]):
            raise TrespassError(event, details)

    os.chdir(folder)
    sys.dont_write_bytecode, tempfile.tempdir = True, str(folder)
    mimetypes.knownfiles.clear()  # openpyxl would have it read the system's.
    os.environ.pop("HOLDSHORT_LAYOUT", None)
    os.environ.update(dict.fromkeys(("HOME", "USERPROFILE", "XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(folder)))
    os.environ.update(HOLDSHORT_HOME=str(folder / "home"), SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy")
    readiness._LIBRARIES = ("no_such_library",)  # As if speech weren't installed: no download and no microphone.
    clipboard = [""]
    pygame.scrap.put_text, pygame.scrap.get_text = clipboard.append, lambda: clipboard[-1]

    # To a file dialog, nothing outside exists.
    enter = file_dialogs._Browser.enter
    file_dialogs._Browser.enter = lambda dialog, path: enter(dialog, path if within(path, [folder]) else folder)
    file_dialogs._is_folder = lambda path: within(path, [folder]) and os.path.isdir(path)  # noqa: PTH112
    file_dialogs._exists = lambda path: within(path, [folder]) and os.path.exists(path)  # noqa: PTH110
    sys.addaudithook(guard)
