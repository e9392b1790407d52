"""The editor: a map to draw on, and a panel that leads from streets to a drill that can be played."""

from collections.abc import Callable
from pathlib import Path

from pygame import Rect
from pygame.event import Event

from game.authoring.draft import Draft, Ref, is_drill, refuse, unfinished
from game.authoring.project import Project
from game.content.problems import BadInputError
from game.ui.dialogs import Action, Dialog
from game.ui.editor import drill_pages, events_page, streets_page
from game.ui.editor.board import Board
from game.ui.editor.checker import Checker
from game.ui.editor.desk import Desk, Page, Subject, Tool
from game.ui.editor.form import Form, Typing
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.kit.input import chord
from game.ui.kit.shapes import Icon
from game.ui.screen import Screen

_QUIET_SECONDS = 0.6  # After an edit, before the recovery copy is written and the drill is checked.
_HOTKEYS = dict(zip(Tool, "vsblhc", strict=True))
_PAGES: dict[Page, Callable[[Form], None]] = {
    Page.STREETS: streets_page.map_settings,
    Page.FIRE: drill_pages.fire,
    Page.UNITS: drill_pages.units,
    Page.EVENTS: events_page.events,
    Page.DRILL: drill_pages.drill,
}
_DETAILS = {"units": drill_pages.unit, "events": events_page.event, "objectives": drill_pages.objective}
_NOUNS = {"complexes": "complex", "assumed_hydrants": "hydrant"}


class EditorScreen(Screen):
    def __init__(self, project: Project, page: Page = Page.STREETS) -> None:
        self.project, self.desk = project, Desk(project, page)
        self.board, self.checker = Board(self.desk), Checker()
        self._typing = Typing()
        self._seen: Draft | None = None
        self._kept: Draft | None = None
        self._judged: Draft | None = None  # The one whose verdict is on screen.
        self._missing: list[str] = []
        self._quiet = 0.0

    def on_show(self) -> None:
        self.desk.app = self.app
        self.desk.agencies = self.app.library.each("agencies", self.app.library.agency)[0]

    def animating(self) -> bool:
        draft = self.project.draft
        return self.board.view.moving or draft is not self._kept or draft is not self._judged

    def update(self, seconds: float) -> None:
        self._quiet += seconds
        if self._quiet >= _QUIET_SECONDS:
            self._keep()
            self.checker.follow(self.project.draft, self.desk.agencies.values())

    def draw(self, ui: Ui, area: Rect) -> None:
        draft = self.project.draft
        if draft is not self._seen:
            self._seen, self._quiet, self._missing = draft, 0, unfinished(draft)
        self._top_bar(ui, area)
        panel = ui.cut(area, "right", 372)
        tools = ui.cut(area, "bottom", 50)
        self.board.draw(ui, area)
        self._tools(ui, ui.centered(ui.panel(tools, 8), height=theme.CONTROL))
        self._panel(ui, ui.panel(panel, 12))
        ui.unsettled |= self.project.draft is not draft

    def on_event(self, event: Event) -> bool:
        key, focused = chord(event), self.app.ui.memory.focused()
        if key == "ctrl+shift+z":
            self.desk.undo(redo=True)
        elif key == "backspace" and self.desk.selected:
            self.desk.delete_selected()
        elif key == "escape" and not self.app.ui.typing and (self.desk.pick or self.desk.anchor):
            self.desk.pick = self.desk.anchor = None
        elif key == "escape" and not self.app.ui.typing and self.desk.selected:
            self.desk.select(None)
        else:
            return self.board.handle(event, focused is None or focused.label == "Map")
        return True

    def back(self) -> None:
        if not self.project.unsaved:
            self.app.close(self)
            return
        actions = [Action("Discard", self._discard, "danger"), Action("Cancel")]
        if missing := unfinished(self.project.draft, is_drill(self.project.draft)):
            text = f"It isn't ready to save. {missing[0]} You can keep it to finish later."
            actions.append(Action("Finish later", self._leave, "primary"))
        else:
            text = f"“{self.project.title}” has changes that aren't saved."
            actions += [Action("Finish later", self._leave), Action("Save", self._save_and_leave, "primary")]
        self.app.push(Dialog("Keep your work?", text, actions))

    def may_quit(self) -> bool:
        """Unsaved work is kept without asking, and is offered the next time."""
        try:
            self.project.keep()
        except BadInputError as error:
            actions = [Action("Close and lose it", self.app.quit, "danger"), Action("Go back", style="primary")]
            self.app.push(Dialog("Your work can't be kept", str(error), actions))
            return False
        return True

    def on_close(self) -> None:
        self._keep()

    def on_focus_lost(self) -> None:
        self._keep()

    def on_crash(self) -> Path | None:
        return self.project.keep()

    def _top_bar(self, ui: Ui, area: Rect) -> None:
        project = self.project
        chips = ["Not saved"] if project.unsaved else []
        with ui.top_bar(area, project.title, chips) as bar:
            if ui.button(bar, "Play", "primary", cut="right", icon="play", hotkey="f5", tooltip="Try the drill now"):
                self._play()
            if ui.button(bar, "Save", cut="right", hotkey="ctrl+s"):
                self._save()
            if ui.button(bar, "Redo", "quiet", cut="right", enabled=project.can_redo, hotkey="ctrl+y"):
                self.desk.undo(redo=True)
            if ui.button(bar, "Undo", "quiet", cut="right", icon="undo", enabled=project.can_undo, hotkey="ctrl+z"):
                self.desk.undo()

    def _tools(self, ui: Ui, row: Rect) -> None:
        desk, view = self.desk, self.board.view
        zooms: tuple[tuple[str, Icon, str, float], ...] = (
            ("Zoom in", "plus", "=", 1.4),
            ("Zoom out", "minus", "-", 0.7),
        )
        for label, icon, hotkey, factor in zooms:
            if ui.button(row, label, "quiet", cut="right", icon=icon, icon_only=True, hotkey=hotkey):
                view.zoom(factor, self.board.cursor and view.pixel_of(self.board.cursor))
        for tool in Tool:
            chosen = desk.page is Page.STREETS and desk.tool is tool
            if ui.button(row, tool.name.title(), cut="left", selected=chosen, hotkey=_HOTKEYS[tool]):
                desk.turn_to(Page.STREETS)
                desk.take(tool)
                ui.focus("Map")
        if ui.text_width(hint := "Wheel zooms. Right-drag pans.", theme.SMALL) < row.w:
            ui.label(row, hint, theme.SMALL, theme.MUTED, align="center")

    def _panel(self, ui: Ui, panel: Rect) -> None:
        desk = self.desk
        shown = (desk.page, desk.selected)
        desk.turn_to(ui.tabs(ui.cut(panel, "top", 38, gap=10), {page: page.value for page in Page}, desk.page))
        self._verdict(ui, ui.cut(panel, "bottom", 78, gap=8))
        if ref := desk.selected:
            self._selection_bar(ui, ui.cut(panel, "top", theme.CONTROL, gap=10), ref)
        ref = desk.selected
        with ui.scroll(panel, f"{desk.page.value} {ref}") as area:
            form = Form(ui, area, desk, self._typing, Subject(ref or ""))
            if ref:
                _DETAILS.get(ref.key, streets_page.details)(form, ref)
            else:
                _PAGES[desk.page](form)
        ui.unsettled |= shown != (desk.page, desk.selected)

    def _selection_bar(self, ui: Ui, row: Rect, ref: Ref) -> None:
        if ui.button(row, "Done", "quiet", cut="left", icon="left"):
            self.desk.select(None)
        if ui.button(row, "Delete", "quiet", cut="right", icon="cross", hotkey="delete"):
            self.desk.delete_selected()
        ui.label(row, _NOUNS.get(ref.key, ref.key[:-1]).title(), theme.LARGE, bold=True, align="center")

    def _verdict(self, ui: Ui, rect: Rect) -> None:
        icon: Icon
        self._judged, found = self.checker.checked, self.checker.concerns
        if self._missing:
            icon, color, title, text = "right", theme.BLUE, "Next", self._missing[0]
        elif self._judged is not self.project.draft:
            icon, color, title, text = "dot", theme.MUTED, "Checking…", "The computer is playing your drill."
        elif found:
            icon, color, title = "warning", theme.AMBER, "Needs a look: click to read"
            text = found[0].split(". ")[0].rstrip(".") + "."
            if ui.card_button(rect, "Needs a look"):
                self.app.push(Dialog("This drill needs a look", "\n\n".join(found)))
        else:
            icon, color, title = "check", theme.GREEN, "Ready to play"
            text = "Following the guideline scores 100, and doing nothing fails."
        inside = ui.inset(rect, 10) if icon == "warning" else ui.card(rect, pad=10)
        head = ui.cut(inside, "top", 20, gap=2)
        ui.icon(ui.cut(head, "left", 16, gap=8), icon, color)
        ui.label(head, title, color=color, bold=True)
        ui.paragraph(inside, text, theme.SMALL)

    def _keep(self) -> None:
        if self._kept is not self.project.draft:
            self._kept = self.project.draft
            try:
                self.project.keep()
            except BadInputError as error:
                self.app.toast(f"No recovery copy could be kept. {error}", theme.RED)

    def _save(self) -> None:
        notes = self.project.save()
        self.app.reload_library()
        names = " and ".join(f"{path.parent.name}/{path.name}" for path in self.project.files())
        self.app.toast(f"Saved as {names}." if names else "Nothing has changed.", theme.GREEN)
        if notes:
            self.app.push(Dialog("Saved", "\n\n".join(notes)))

    def _save_and_leave(self) -> None:
        self._save()
        self.app.close(self)

    def _leave(self) -> None:
        self.project.keep()
        self.app.close(self)

    def _discard(self) -> None:
        self.project.saved = self.project.draft
        self.project.discard()
        self.app.close(self)

    def _play(self) -> None:
        from game.ui.menu.briefing import BriefingScreen

        draft = self.project.draft
        if missing := unfinished(draft):
            self.app.toast(missing[0], theme.AMBER)
            return
        suited = {name: agency for name, agency in self.desk.agencies.items() if agency.suits(draft.agencies)}
        if not suited:
            refuse("This drill suits none of the guidelines here.", "Check one under Drill.")
        self._keep()
        agency = suited.get(self.app.settings.agency) or next(iter(suited.values()))
        self.app.push(BriefingScreen(draft, agency))
