"""What the learning screens share."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import TYPE_CHECKING

from pygame import Rect

from game.training.generator import SHORT_SEEDS
from game.training.notebook import Notebook
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.menu.agencies import AgencyPicker, available, remembered
from game.ui.screen import Screen

if TYPE_CHECKING:
    from game.ui.app import App

CODE_LENGTH = 30


class Page(Screen):
    """A screen for the current trainee and agency. `on_show` runs again when the agency is changed."""

    def on_show(self) -> None:
        self.agency = remembered(self.app) or next(iter(available(self.app).values()))

    def page(self, ui: Ui, area: Rect, title: str, width: float = 1100) -> Rect:
        """Draws the top bar, and returns the room under it."""
        with ui.top_bar(area, title, list(filter(None, [self.app.settings.trainee]))) as bar:
            if ui.button(bar, self.agency.name[:28], cut="right", icon="down", tooltip="Change agency"):
                self.app.push(AgencyPicker(lambda _: self.on_show()))
        return ui.centered(ui.inset(area, 20, 18), width)


@contextmanager
def section(ui: Ui, area: Rect, title: str, text: str) -> Iterator[Rect]:
    with ui.growing_card(area, theme.PANEL, pad=20, gap=12) as card:
        ui.paragraph(card, title, theme.TITLE, bold=True, gap=4)
        ui.paragraph(card, text, 14, theme.MUTED, gap=12)
        yield card


def big_button(ui: Ui, area: Rect, label: str, gap: float = 0) -> bool:
    """The one thing to do next, which Enter does."""
    return ui.button(ui.cut(area, "top", 46, gap), label, "primary", icon="play", hotkey="enter").clicked


def fresh_seed() -> int:
    return secrets.randbelow(SHORT_SEEDS)


def now() -> datetime:
    return datetime.now().astimezone()


def day(when: datetime) -> str:
    local = when.astimezone()
    return f"{local:%b} {local.day}"


def notebook(app: "App") -> Notebook:
    def called(name: str) -> str | None:
        # Records that can't be read must not make everyone seem deleted.
        trusted = app.store.database.readable and name != app.settings.trainee
        return app.store.roster.called(name) if trusted else name

    return Notebook(app.home, called, lambda words: app.toast(words, theme.AMBER))
