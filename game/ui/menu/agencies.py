"""Choosing the agency whose guideline is trained, and remembering it."""

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from pygame import Rect

from game.content.problems import BadInputError
from game.ui.dialogs import Action, Dialog
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.kit.shapes import Icon

if TYPE_CHECKING:
    from game.content.agencies import Agency
    from game.content.drills import Drill
    from game.ui.app import App


def remembered(app: "App") -> "Agency | None":
    """None until one is chosen, or if its file is gone or broken."""
    with suppress(BadInputError):
        return app.library.agency(app.settings.agency) if app.settings.agency else None
    return None


def available(app: "App") -> "dict[str, Agency]":
    return app.library.each("agencies", app.library.agency)[0]


def agency_for(app: "App", drill: "Drill") -> "Agency":
    """The remembered agency if the drill suits it, or else the first that it does."""
    choices = [*filter(None, [remembered(app)]), *available(app).values()]
    return next((each for each in choices if each.suits(drill.agencies)), choices[0])


def draw_agency(ui: Ui, rect: Rect, name: str, detail: str, icon: Icon | None) -> None:
    """A name over its document, in the middle of a card."""
    lines = ui.centered(rect, height=42)
    head = ui.cut(lines, "top", 22)
    if icon:
        ui.icon(ui.cut(head, "right", 16, gap=8), icon, theme.AMBER)
    ui.label(head, name, 16, bold=True)
    fits = ui.text_width(detail, theme.SMALL) <= lines.w
    ui.label(lines, detail, theme.SMALL if fits else theme.CAPTION, theme.MUTED)


class AgencyPicker(Dialog):
    """Remembers the choice, and then calls back with it."""

    width = 620

    def __init__(self, then: "Callable[[Agency], object]") -> None:
        text = "Drills are scored by that agency's staging guideline. Change it at any time."
        actions = [Action("Enter my own guideline", self._enter_own), Action("Cancel")]
        super().__init__("Whose guideline do you train under?", text, actions)
        self._then = then
        self._agencies: dict[str, Agency] = {}

    def on_show(self) -> None:
        self._agencies = available(self.app)

    def body(self, ui: Ui, area: Rect) -> None:
        for key, agency in self._agencies.items():
            card, name = ui.cut(area, "top", 56, gap=6), agency.full_name or agency.name
            chosen = key == self.app.settings.agency
            if ui.card_button(card, name, selected=chosen):
                self.close()
                self.app.change_settings(agency=key)
                self._then(agency)
            detail = agency.document or "Your own guideline"
            draw_agency(ui, ui.inset(card, 14, 0), name, detail, "check" if chosen else None)

    def _enter_own(self) -> None:
        from game.ui.wizard.screen import GuidelineWizard

        self.app.push(GuidelineWizard())
