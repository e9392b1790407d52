"""Picking files to open and a place to save, with no help from the desktop."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

import platformdirs
from pygame import Rect

from game.ui.dialogs import Action, Choose, Dialog, confirm
from game.ui.kit import theme
from game.ui.kit.frame import Ui


class _Browser(Dialog):
    width = 720

    def __init__(self, title: str, suffixes: Sequence[str], folder: Path | None, name: str = "") -> None:
        super().__init__(title)
        self.suffixes = tuple(suffix.casefold() for suffix in suffixes)
        self.start, self.name, self.folder, self.note = folder, name, Path(), ""
        self.entries: list[tuple[Path, bool]] = []
        self.chosen: list[Path] = []

    def on_show(self) -> None:
        starts = (self.start, self.app.last_folder, platformdirs.user_documents_path(), Path.home(), Path.cwd())
        self.enter(next(folder for folder in starts if folder and _is_folder(folder)))

    def enter(self, folder: Path) -> None:
        try:
            with os.scandir(folder) as found:
                entries = [(Path(e.path), _is_folder(Path(e.path))) for e in found if not e.name.startswith(".")]
        except OSError as error:
            self.note = f"That folder can't be opened ({error.strerror})."
            return
        wanted = [(path, inner) for path, inner in entries if inner or self.suits(path)]
        self.entries = sorted(wanted, key=lambda entry: (not entry[1], entry[0].name.casefold()))
        self.folder = self.app.last_folder = folder.resolve()
        self.chosen, self.note = [], ""

    def suits(self, path: Path) -> bool:
        return not self.suffixes or path.name.casefold().endswith(self.suffixes)

    def pick(self, path: Path) -> None:
        raise NotImplementedError

    def finish(self, typed: Path) -> None:
        raise NotImplementedError

    def submit(self) -> None:
        """Act on the typed name, which may be a whole path or a folder."""
        typed = self.folder / os.path.expanduser(self.name.strip().strip('"'))  # noqa: PTH111  Path's may raise.
        if self.name.strip() and _is_folder(typed):
            self.name = ""
            self.enter(typed)
        else:
            self.finish(typed)

    def body(self, ui: Ui, area: Rect) -> None:
        row = ui.cut(area, "top", theme.CONTROL, gap=8)
        if ui.button(row, "Up", cut="left", icon="up", enabled=self.folder != self.folder.parent):
            self.enter(self.folder.parent)
        if ui.button(row, "Places", cut="right", icon="folder"):
            self.app.push(Choose("Go to", _places(self.app.home), self.enter))
        where = self.folder.parts
        ui.label(row, str(self.folder if len(where) < 5 else Path("…", *where[-3:])), color=theme.MUTED)
        listing, entries = ui.cut(area, "top", 250, gap=10), self.entries
        if not entries:
            empty = f"No {' or '.join(self.suffixes)} files here." if self.suffixes else "No files here."
            ui.label(listing, empty, color=theme.MUTED, align="center")
        for index, rect in ui.rows(listing, str(self.folder), len(entries), height=32):
            path, inner = entries[index]
            selected = path in self.chosen
            if ui.list_row(
                rect, path.name, selected=selected, icon="folder" if inner else "check" if selected else "file"
            ):
                (self.enter if inner else self.pick)(path)
        field, hint = ui.cut(area, "top", 38, gap=6), "File name, or a whole path"
        self.name, submitted = ui.text_field(
            field, "File name", self.name, placeholder=hint, max_length=500, autofocus=True
        )
        ui.label(ui.cut(area, "top", 18), self.note, theme.SMALL, theme.RED)
        if submitted:
            self.submit()


class OpenFiles(_Browser):
    """Calls back with one file, or with `several` as many as were picked. Suffixes are written ".csv"."""

    def __init__(
        self,
        title: str,
        then: Callable[[list[Path]], object],
        *,
        suffixes: Sequence[str] = (),
        several: bool = False,
        folder: Path | None = None,
    ) -> None:
        super().__init__(title, suffixes, folder)
        self.then, self.several = then, several

    def actions(self) -> Sequence[Action]:
        ready = bool(self.chosen or self.name.strip())
        every = [Action("Select all", self._select_all, "quiet", closes=False)] if self.several else []
        return [*every, Action("Cancel"), Action("Open", self.submit, "primary", ready, closes=False)]

    def on_drop(self, paths: list[Path]) -> bool:
        self._answer(paths if self.several else paths[:1])
        return True

    def pick(self, path: Path) -> None:
        self.name = ""
        if not self.several:
            self.chosen = [path]
        elif path in self.chosen:
            self.chosen.remove(path)
        else:
            self.chosen.append(path)

    def finish(self, typed: Path) -> None:
        if self.name.strip() and not _exists(typed):
            self.note = "There is no file of that name. Check it, or pick one from the list."
        elif paths := [typed] if self.name.strip() else self.chosen:
            self._answer(paths)

    def _select_all(self) -> None:
        self.name, self.chosen = "", [path for path, inner in self.entries if not inner]

    def _answer(self, paths: list[Path]) -> None:
        self.close()
        self.then(paths)


class SaveFile(_Browser):
    """Calls back with where to save. The suggested name's suffix is kept, and replacing a file is confirmed."""

    def __init__(self, title: str, name: str, then: Callable[[Path], object], *, folder: Path | None = None) -> None:
        name = "".join("-" if letter in '<>:"/\\|?*' or not letter.isprintable() else letter for letter in name)
        super().__init__(title, [Path(name).suffix] if Path(name).suffix else [], folder, name)
        self.then = then

    def actions(self) -> Sequence[Action]:
        return [Action("Cancel"), Action("Save", self.submit, "primary", bool(self.name.strip()), closes=False)]

    def pick(self, path: Path) -> None:
        self.name = path.name

    def finish(self, typed: Path) -> None:
        if not self.name.strip():
            return
        path = typed if self.suits(typed) else typed.with_name(typed.name + self.suffixes[0])
        if not _is_folder(path.parent):
            self.note = "There is no such folder. Check the name, or pick one from the list."
        elif _exists(path):
            text = f"{path.name} is already in this folder."
            self.app.push(confirm("Replace the file?", text, "Replace", lambda: self._answer(path), danger=True))
        else:
            self._answer(path)

    def _answer(self, path: Path) -> None:
        self.close()
        self.then(path)


def _places(home: Path) -> dict[Path, str]:
    places = {
        Path.home(): "Home",
        platformdirs.user_desktop_path(): "Desktop",
        platformdirs.user_documents_path(): "Documents",
        platformdirs.user_downloads_path(): "Downloads",
        home: "The game's own folder",
    }
    if os.name == "nt":
        places |= {Path(f"{letter}:\\"): f"Drive {letter}:" for letter in "CDEFGHIJKLMNOPQRSTUVWXYZ"}
    else:
        places |= {Path(mounts): f"Drives in {mounts}" for mounts in ("/Volumes", "/media", "/run/media")}
    return {path: label for path, label in places.items() if _is_folder(path)}


# Path's own tests raise on a name that is too long, or in a folder that may not be read.
_is_folder = os.path.isdir
_exists = os.path.exists
