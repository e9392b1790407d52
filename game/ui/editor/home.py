"""The user's own maps, drills and guidelines, and the ways to start another."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from pygame import Rect

from game.authoring.draft import blank_map, draft_on, refuse
from game.authoring.own_files import OwnFile, adopt_agency, own_files, remove
from game.authoring.project import Project, recovery_files
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.library import Shelf
from game.content.maps import TownMap
from game.content.problems import BadInputError, Problem
from game.content.schema import plain_word
from game.content.terms import capitalized, clock, counted
from game.ui.app import App
from game.ui.dialogs import Action, Choose, Dialog, confirm
from game.ui.editor.desk import Page
from game.ui.editor.importing import ImportDialog
from game.ui.editor.screen import EditorScreen
from game.ui.file_dialogs import OpenFiles
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

_EXPORTS = (".osm", ".xml", ".pbf", ".bz2", ".gz")  # The importer says what to do about those that it can't read.
_HOW_TO_EXPORT = (
    "1. On openstreetmap.org, zoom to your first-due area, about half a mile each way.\n"
    "2. Press Export, and save the file.\n"
    "3. Choose that file here, or drop it on this window."
)
_SHELVES: dict[Shelf, tuple[str, str]] = {
    "maps": ("Maps", "Draw your first-due area, or bring it in from OpenStreetMap."),
    "drills": ("Drills", "Set a fire on any map, and choose who comes and when."),
    "agencies": ("Guidelines", "Enter your department's staging guideline by answering questions."),
}


class AuthoringScreen(Screen):
    def on_show(self) -> None:
        self.app.reload_library()
        self.files = {shelf: own_files(self.app.library, shelf) for shelf in _SHELVES}
        self.unsaved = {path: _recovery_title(self.app.home, path) for path in recovery_files(self.app.home)}

    def on_drop(self, paths: list[Path]) -> bool:
        open_file(self.app, paths[0])
        return True

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "Your maps, drills and guidelines") as bar:
            if ui.button(bar, "Open a file", "quiet", cut="right", icon="folder", hotkey="ctrl+o"):
                self._browse("Open a map, drill, guideline or export", (".yaml", ".yml", ".osm"))
        page = ui.centered(ui.inset(area, 20, 16), width=1320)
        ui.label(ui.cut(page, "bottom", 20, gap=8), f"Your files are in {self.app.home}", theme.SMALL, theme.MUTED)
        if self.unsaved:
            self._unsaved_row(ui, ui.card(ui.cut(page, "top", 50, gap=10), theme.AMBER_TINT, pad=8))
        for shelf, column in zip(_SHELVES, ui.columns(page, 3, gap=14), strict=True):
            self._column(ui, ui.card(column, theme.PANEL, pad=16), shelf)

    def _unsaved_row(self, ui: Ui, row: Rect) -> None:
        path, title = next(iter(self.unsaved.items()))
        if len(self.unsaved) > 1 and ui.button(row, f"{len(self.unsaved) - 1} more", "quiet", cut="right"):
            self.app.push(Choose("Continue which?", self.unsaved, self._continue))
        if ui.button(row, "Discard", "quiet", cut="right"):
            self._ask_to_delete(path, title)
        if ui.button(row, "Continue", "primary", cut="right"):
            self._continue(path)
        ui.label(ui.inset(row, 8, 0), f"Unsaved work: {title}", bold=True)

    def _continue(self, path: Path) -> None:
        self.app.push(EditorScreen(Project.recovered(self.app.home, path)))

    def _column(self, ui: Ui, area: Rect, shelf: Shelf) -> None:
        title, blurb = _SHELVES[shelf]
        ui.label(ui.cut(area, "top", 30, gap=2), title, theme.TITLE, bold=True)
        ui.paragraph(ui.cut(area, "top", 38, gap=8), blurb, theme.SMALL, theme.MUTED)
        for number, (label, start) in enumerate(self._starts(shelf).items()):
            if ui.button(area, label, "normal" if number else "primary", cut="top"):
                start()
        ui.cut(area, "top", 8)
        ui.heading(area, f"Your {title}")
        files = self.files[shelf]
        if not files:
            ui.paragraph(area, "None yet.", color=theme.MUTED)
        for index, row in ui.rows(area, shelf, len(files), height=54):
            self._file_row(ui, row, files[index])

    def _file_row(self, ui: Ui, row: Rect, file: OwnFile) -> None:
        corner = ui.centered(ui.cut(row, "right", theme.CONTROL, gap=4), height=theme.CONTROL)
        if ui.card_button(row, file.title, tooltip=file.path.name):
            self._open(file)
        if ui.button(corner, f"Delete {file.title}", "quiet", icon="cross", icon_only=True):
            self._ask_to_delete(file.path, file.title)
        inside = ui.inset(row, 12, 7)
        if file.problems:
            ui.icon(ui.cut(inside, "left", 16, gap=10), "warning", theme.RED)
        ui.label(ui.cut(inside, "top", 22), file.title, bold=True)
        ui.label(inside, _detail(file), theme.SMALL, theme.RED if file.problems else theme.MUTED)

    def _starts(self, shelf: Shelf) -> dict[str, Callable[[], object]]:
        if shelf == "maps":
            return {
                "Draw a new map": lambda: self.app.push(EditorScreen(Project(self.app.home, draft_on(blank_map())))),
                "Import from OpenStreetMap": self._explain_export,
                "Copy a map": partial(self._choose, "maps", "Copy which map?", self._copy_map),
            }
        if shelf == "drills":
            return {
                "Make a new drill": partial(self._choose, "maps", "On which map?", self._new_drill),
                "Copy a drill": partial(self._choose, "drills", "Copy which drill?", self._copy_drill),
            }
        return {"Enter your guideline": partial(_open_wizard, self.app, None)}

    def _choose(self, shelf: Shelf, question: str, then: Callable[[str], object]) -> None:
        library = self.app.library
        if shelf == "maps":
            titles = {name: town.name for name, town in library.each(shelf, library.map)[0].items()}
        else:
            titles = {name: drill.title for name, drill in library.each(shelf, library.drill)[0].items()}
        own = {plain_word(file.path.stem) for file in self.files[shelf] if file.content}
        options = {name: f"{titles[name]} (yours)" for name in titles if name in own}
        self.app.push(Choose(question, options | {name: titles[name] for name in titles if name not in own}, then))

    def _copy_map(self, map_id: str) -> None:
        self.app.push(EditorScreen(Project.copy_of_map(self.app.library, map_id)))

    def _new_drill(self, map_id: str) -> None:
        self.app.push(EditorScreen(Project.of_map(self.app.library, map_id), Page.FIRE))

    def _copy_drill(self, drill_id: str) -> None:
        self.app.push(EditorScreen(Project.copy_of_drill(self.app.library, drill_id), Page.UNITS))

    def _explain_export(self) -> None:
        choose = Action("Choose the file", partial(self._browse, "Choose the export", (".osm",)), "primary")
        self.app.push(Dialog("Import from OpenStreetMap", _HOW_TO_EXPORT, [Action("Cancel"), choose]))

    def _browse(self, title: str, suffixes: tuple[str, ...]) -> None:
        self.app.push(OpenFiles(title, lambda paths: open_file(self.app, paths[0]), suffixes=suffixes))

    def _open(self, file: OwnFile) -> None:
        if file.problems:
            actions = [Action("Close"), Action("Check again", self.on_show, "primary")]
            text = "\n\n".join([f"Mend {file.path} in a text editor.", *map(partial(_in_words, file), file.problems)])
            self.app.push(Dialog(f"{file.title} can't be opened", text, actions))
        else:
            open_file(self.app, file.path)

    def _ask_to_delete(self, path: Path, title: str) -> None:
        def delete() -> None:
            remove(self.app.home, path)
            self.on_show()

        text = "It is moved to the backups folder, beside your other files."
        if path.parent.name in ("maps", "agencies"):
            text += " Anything that is built on it stops working."
        self.app.push(confirm(f"Delete “{title}”?", text, "Delete", delete, danger=True))


def open_file(app: App, path: Path) -> None:
    """Open an export, a map, a drill or a guideline. One from outside the home folder is left as it is."""
    if path.suffix.casefold() in _EXPORTS:
        app.push(ImportDialog(path))
        return
    app.reload_library()
    library, file_id = app.library, plain_word(path.stem)
    content = library.any_file(path)

    def is_own(shelf: Shelf) -> bool:
        return path.resolve().parent == (app.home / shelf).resolve() and library.files(shelf).get(file_id) is not None

    if isinstance(content, Agency):
        if not is_own("agencies"):
            file_id = adopt_agency(library, path)
            app.toast(f"{content.name} is now among the game's guidelines.", theme.GREEN)
        _open_wizard(app, file_id)
    elif isinstance(content, TownMap):
        project = Project.of_map(library, file_id) if is_own("maps") else Project.new(app.home, draft_on(content))
        app.push(EditorScreen(project))
    elif isinstance(content, Drill):
        project = Project.of_drill(library, file_id) if is_own("drills") else Project.new(app.home, content)
        app.push(EditorScreen(project, Page.UNITS))
    else:
        refuse(f"{path.name} is a record of a run, which can't be edited.", "Drop it on the main menu to review it.")


def _open_wizard(app: App, agency_id: str | None) -> None:
    from game.ui.wizard.screen import GuidelineWizard

    app.reload_library()
    app.push(GuidelineWizard(agency_id))


def _recovery_title(home: Path, path: Path) -> str:
    try:
        return Project.recovered(home, path).title
    except BadInputError:
        return "a damaged file"


def _detail(file: OwnFile) -> str:
    match file.content:
        case TownMap(streets=streets, buildings=buildings):
            return (
                f"{counted(len({street.name for street in streets}), 'street')} · {counted(len(buildings), 'building')}"
            )
        case Drill(units=units, ends=ends):
            return f"{counted(len(units), 'unit')} · {clock(ends)}"
        case Agency(rules=rules):
            return counted(len(rules), "rule")
    return f"{counted(len(file.problems), 'problem')}: click to read"


def _in_words(file: OwnFile, problem: Problem) -> str:
    other = Path(problem.file).name if problem.file and Path(problem.file).name != file.path.name else ""
    where = ", ".join(filter(None, [other, f"line {problem.line}" if problem.line else ""]))
    words = f"{problem.cause} {problem.remedy}"
    return f"{capitalized(where)}: {words}" if where else words
