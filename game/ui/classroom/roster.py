"""The roster: add, import, rename, merge and delete trainees."""

from pathlib import Path

from pygame import Rect

from game.content import limits
from game.content.terms import counted
from game.records.names import ALONE, matching
from game.ui.classroom import transfer
from game.ui.classroom.history import HistoryScreen
from game.ui.dialogs import AskText, Choose, confirm
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen


class RosterScreen(Screen):
    def __init__(self) -> None:
        self.typed = ""
        self.names: list[str] = []
        self.counts: dict[str, int] = {}

    def on_show(self) -> None:
        self.counts = self.app.store.roster.attempt_counts()
        self.names = [*([""] if self.counts[""] else []), *self.app.store.trainees()]

    def on_drop(self, paths: list[Path]) -> bool:
        transfer.import_files(self.app, paths)
        return True

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "Roster", [counted(sum(map(bool, self.names)), "trainee")]) as bar:
            if ui.button(bar, "Import a roster", "primary", cut="right", hotkey="ctrl+o", tooltip="Excel or CSV"):
                transfer.ask_to_import(self.app, rosters_only=True)
        page = ui.centered(ui.inset(area, 20, 16), width=820)
        top = ui.cut(page, "top", 38, gap=12)
        add = ui.button(top, "Add", cut="right", icon="plus", enabled=bool(self.typed.strip()))
        self.typed, submitted = ui.text_field(
            top, "Name", self.typed, placeholder="Find a name, or type a new one", max_length=limits.NAME_LENGTH
        )
        if (add or submitted) and self.typed.strip():
            self._add()
        found = matching(self.names, self.typed)
        for index, row in ui.rows(page, "roster", len(found), height=44):
            self._draw_row(ui, row, found[index])
        if not found:
            empty = "Nobody is on the roster yet. Type a name above, or drop an Excel or CSV roster on this window."
            words = "Press Enter to add this name." if self.typed.strip() else empty
            ui.paragraph(ui.inset(page, 0, 24), words, color=theme.MUTED, align="center")

    def _draw_row(self, ui: Ui, row: Rect, name: str) -> None:
        buttons = ui.inset(ui.cut(row, "right", 262, gap=8), 0, 5)
        if ui.list_row(row, name or ALONE, counted(self.counts.get(name, 0), "attempt")):
            self.app.push(HistoryScreen(name))
        rename, merge, delete = ui.columns(buttons, 3, gap=6)
        if ui.button(rename, "Rename", "quiet", enabled=bool(name)):
            self._ask_rename(name)
        if ui.button(merge, "Merge", "quiet", enabled=len(self.names) > 1, tooltip="Give these attempts to another"):
            others = {other: other for other in self.names if other and other != name}
            self.app.push(Choose(f"Merge {name or ALONE} into…", others, lambda into: self._ask_merge(name, into)))
        if ui.button(delete, "Delete", "quiet", enabled=bool(name)):
            self._ask_delete(name)

    def _add(self) -> None:
        name = self.app.store.roster.add(self.typed)
        self.app.toast(f"{name} is on the roster already." if name in self.names else f"Added {name}.")
        self.typed = ""
        self.on_show()

    def _ask_rename(self, name: str) -> None:
        def rename(new_name: str) -> None:
            self.app.store.roster.rename(name, new_name)
            self._changed()

        self.app.push(AskText(f"Rename {name}", rename, value=name, ok="Rename", max_length=limits.NAME_LENGTH))

    def _ask_merge(self, name: str, into: str) -> None:
        def merge() -> None:
            self.app.store.roster.merge(name, into)
            self._changed()

        text = f"{into} gets {counted(self.counts.get(name, 0), 'attempt')} from {name or ALONE}. This can't be undone."
        self.app.push(confirm("Merge these two?", text, "Merge", merge, danger=True))

    def _ask_delete(self, name: str) -> None:
        def delete() -> None:
            self.app.store.roster.delete(name)
            self._changed()

        text = f"The name goes, with {counted(self.counts.get(name, 0), 'attempt')}. This can't be undone."
        self.app.push(confirm(f"Delete {name}?", text, "Delete", delete, danger=True))

    def _changed(self) -> None:
        self.app.change_settings(trainee=self.app.store.roster.called(self.app.settings.trainee) or "")
        self.on_show()
