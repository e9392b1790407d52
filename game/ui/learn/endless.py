"""Endless drills: a new one at a click, or a classmate's from its code."""

from typing import NamedTuple

from pygame import Rect

from game.content import limits
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.maps import TownMap
from game.training.generator import Seat, code_for, from_code, read_code
from game.ui.jobs import Job
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import CODE_LENGTH, Page, big_button, fresh_seed, section
from game.ui.menu.briefing import BriefingScreen

_SEATS: dict[Seat | None, str] = {
    None: "Any seat",
    Seat.COMPANY: "Company",
    Seat.ALL: "Every unit",
    Seat.STAGING: "Staging",
    Seat.COMMAND: "Command",
}
_ANY_MAP = "Any map"


class Made(NamedTuple):
    code: str
    drill: Drill
    agency: Agency
    town: TownMap | None


class EndlessScreen(Page):
    def __init__(self) -> None:
        self.seat: Seat | None = None
        self.town = self.code = self.code_town = ""
        self.last: Made | None = None

    def on_show(self) -> None:
        super().on_show()
        self._towns = self.app.library.each("maps", self.app.library.map)[0]

    def draw(self, ui: Ui, area: Rect) -> None:
        left, right = ui.columns(self.page(ui, area, "Endless drills"), (1.3, 1), gap=16)
        towns = {"": _ANY_MAP} | {key: town.name for key, town in self._towns.items()}
        text = "The building, the approach, the order of arrival and what goes wrong all change. Each one can be won."
        with section(ui, left, "A new incident", text) as card:
            ui.heading(card, "You play")
            self.seat = ui.tabs(ui.cut(card, "top", 38, gap=12), _SEATS, self.seat)
            ui.heading(card, "Where")
            self.town = ui.dropdown(ui.cut(card, "top", 38, gap=18), "Map", towns, self.town)
            if big_button(ui, card, "New drill"):
                self._make(code_for(fresh_seed(), self.seat), self.town)
        text = "A code gives the same drill on any PC, under the same guideline and choice of map."
        with section(ui, right, "A classmate’s code", text) as card:
            row = ui.cut(card, "top", 38, gap=8)
            button = ui.cut(row, "right", 110, gap=8)
            self.code, entered = ui.text_field(row, "Code", self.code, placeholder="Code", max_length=CODE_LENGTH)
            self.code_town = ui.dropdown(ui.cut(card, "top", 38), "The code's map", towns, self.code_town)
            if (ui.button(button, "Open code", enabled=bool(self.code.strip())) or entered) and self.code.strip():
                self._make(code_for(*read_code(self.code)), self.code_town)
        if self.last:
            self._draw_last(ui, right, self.last)

    def _draw_last(self, ui: Ui, area: Rect, last: Made) -> None:
        with ui.growing_card(area, theme.AMBER_TINT, pad=20) as card:
            ui.heading(card, "Your last drill’s code", theme.AMBER, gap=0)
            ui.paragraph(card, last.code, theme.HUGE if len(last.code) < 10 else theme.TITLE, bold=True, gap=0)
            ui.paragraph(card, f"{last.agency.name} · {last.town.name if last.town else _ANY_MAP}", 14, gap=10)
            if ui.button(ui.cut(card, "top", theme.CONTROL), "Play it again", cut="left"):
                self._brief(last)

    def _make(self, code: str, town_id: str) -> None:
        agency, town = self.agency, self._towns.get(town_id)

        def work(_: object) -> Made:
            drill = from_code(code, agency, town)
            title = f"{code} · {drill.title}"[: limits.NAME_LENGTH]  # So that the code is in sight, and in the records.
            return Made(code, drill.model_copy(update={"title": title}), agency, town)

        self.app.push(Job("Writing the drill", work, self._brief))

    def _brief(self, made: Made) -> None:
        self.last = made
        self.app.push(BriefingScreen(made.drill, made.agency))
