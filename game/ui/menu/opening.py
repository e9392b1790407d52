"""Sends a file that was dropped on the window, or picked from the menu, to the screen that it belongs to."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from game.records.files import ROSTER_SUFFIXES, YAML_SUFFIXES, sort_of
from game.ui.file_dialogs import OpenFiles

if TYPE_CHECKING:
    from game.ui.app import App

_SUFFIXES = (*YAML_SUFFIXES, *ROSTER_SUFFIXES, ".osm", ".xml")


def ask_for_files(app: "App") -> None:
    app.push(OpenFiles("Open a file", partial(open_files, app), suffixes=_SUFFIXES, several=True))


def open_files(app: "App", paths: list[Path]) -> None:
    """One run is to be reviewed. Several are a class's work, as are results, rosters and folders."""
    first = paths[0]
    sort = None if first.suffix.casefold() in (".osm", ".xml") else sort_of(first)
    is_batch = len(paths) > 1 and any(sort_of(path) in ("run", "result", "roster") for path in paths)
    if is_batch or first.is_dir() or sort in ("result", "roster"):
        from game.ui.classroom.screen import ClassScreen
        from game.ui.classroom.transfer import import_files

        app.push(ClassScreen())
        import_files(app, paths)
        return
    if len(paths) > 1:
        app.toast(f"These open one at a time. This is {first.name}.")
    if sort == "assignment":
        from game.ui.classroom.assignment import open_assignment

        open_assignment(app, first)
    elif sort == "run":
        from game.ui.debrief.screen import DebriefScreen

        app.push(DebriefScreen(app.library.run(first)))
    else:
        from game.ui.editor.home import open_file

        open_file(app, first)
