"""Making a map from an OpenStreetMap export."""

from collections.abc import Sequence
from pathlib import Path

from pygame import Rect

from game.authoring.draft import draft_on
from game.authoring.osm.importer import import_osm, shortcomings
from game.authoring.project import Project
from game.content.maps import TownMap
from game.ui.dialogs import Action, Dialog
from game.ui.editor.screen import EditorScreen
from game.ui.jobs import Job
from game.ui.kit.frame import Ui


class ImportDialog(Dialog):
    """It stays open under the work, so that a mistyped address can be put right."""

    def __init__(self, path: Path) -> None:
        text = "Give an address or a street to center the map on, or leave this empty for the middle of the export."
        super().__init__(f"Make a map from {path.name}", text)
        self.path, self.address = path, ""

    def body(self, ui: Ui, area: Rect) -> None:
        field = ui.cut(area, "top", 40, gap=4)
        self.address, submitted = ui.text_field(
            field, "Address", self.address, placeholder="314 Oak St", autofocus=True
        )
        if submitted:
            self._start()

    def actions(self) -> Sequence[Action]:
        return [Action("Cancel"), Action("Make the map", self._start, "primary", closes=False)]

    def _start(self) -> None:
        self.app.push(Job("Making the map", lambda report: import_osm(self.path, self.address, report), self._open))

    def _open(self, town: TownMap) -> None:
        self.close()
        self.app.push(EditorScreen(Project.new(self.app.home, draft_on(town))))
        notes = [*shortcomings(town), "Check it against what you know, then pick a building under Fire.", town.credit]
        self.app.push(Dialog("Your map is ready", "\n\n".join(notes)))
