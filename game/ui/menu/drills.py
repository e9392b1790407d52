"""Every drill, shipped or the user's own, to pick one from."""

import math

from pygame import Rect

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.terms import COMMAND, STAGING, clock
from game.training.course import load_course
from game.training.fitting import Fit, fit
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.menu.agencies import AgencyPicker, agency_for, remembered
from game.ui.menu.briefing import BriefingScreen
from game.ui.menu.seats import own_seat, seat_name
from game.ui.screen import Screen

_SEATS = {"": "All seats", "units": "Companies", STAGING: STAGING, COMMAND: COMMAND}
_CARD_HEIGHT = 110


class DrillsScreen(Screen):
    def __init__(self) -> None:
        self.search, self.seat = "", ""
        self._drills: list[tuple[Drill, str]] = []  # Each with its track in the course.
        self._agency: Agency | None = None
        self._best: dict[str, tuple[bool, int]] = {}  # By title: passed, and the score.
        self._fits: dict[int, Fit] = {}  # By a drill's identity, each worked out when its card is first drawn.

    def on_files_changed(self) -> None:
        self.on_show()

    def on_show(self) -> None:
        self._fits = {}
        library, self._agency = self.app.library, remembered(self.app)
        drills = library.each("drills", library.drill)[0]
        tracks = {key: track.title for track in load_course(library).tracks for key in track.drills}
        order = [*(key for key in drills if key not in tracks), *tracks]  # The user's own, and then the course.
        listed = [(drills[key], tracks.get(key, "")) for key in order if key in drills]
        self._drills = sorted(listed, key=lambda each: not self._suits(each[0]))
        attempts = self.app.store.attempts(self.app.settings.trainee, self._agency.id) if self._agency else []
        self._best = {
            each.title: (each.passed, each.score) for each in sorted(attempts, key=lambda a: (a.passed, a.score))
        }

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "Drills", [f"{len(self._drills)} in all"]) as bar:
            name = self._agency.name[:28] if self._agency else "Choose agency"
            if ui.button(bar, name, cut="right", icon="down", tooltip="Change agency"):
                self.app.push(AgencyPicker(lambda _: self.on_show()))
        page = ui.centered(ui.inset(area, 20, 16), 1240)
        filters = ui.cut(page, "top", 38, gap=12)
        tabs = ui.cut(filters, "right", 420, gap=12)
        self.search, submitted = ui.text_field(
            filters, "Search", self.search, placeholder="Search titles, lessons and maps", autofocus=True
        )
        self.seat = ui.tabs(tabs, _SEATS, self.seat)
        found = [(drill, track) for drill, track in self._drills if self._wanted(drill, track)]
        if submitted and found:
            self._brief(found[0][0])
        if not found:
            ui.label(ui.cut(page, "top", 120), "No drill matches that.", color=theme.MUTED, align="center")
        for line, row in ui.rows(page, f"drills {self.seat} {self.search}", math.ceil(len(found) / 2), _CARD_HEIGHT, 8):
            for (drill, track), card in zip(found[2 * line : 2 * line + 2], ui.columns(row, 2), strict=False):
                self._draw_card(ui, card, drill, track)

    def _draw_card(self, ui: Ui, card: Rect, drill: Drill, track: str) -> None:
        if ui.card_button(card, drill.title):
            self._brief(drill)
        inside = ui.inset(card, 14, 10)
        head, foot = ui.cut(inside, "top", 26), ui.cut(inside, "bottom", 24)
        if best := self._best.get(drill.title):
            text, color = (f"Passed · {best[1]}", theme.GREEN) if best[0] else (f"Best so far · {best[1]}", theme.MUTED)
            mark = ui.cut_pixels(head, "right", ui.text_width(text, theme.SMALL, True), gap=8)
            ui.label(mark, text, theme.SMALL, color, bold=True)
        ui.label(head, drill.title, 16, bold=True)
        ui.paragraph(inside, drill.lesson or drill.building.name, 14, theme.MUTED, max_lines=2)
        ui.label(
            ui.cut_pixels(foot, "right", ui.text_width(track, theme.SMALL), gap=8), track, theme.SMALL, theme.MUTED
        )
        if id(drill) not in self._fits:
            self._fits[id(drill)] = fit(self.app.library, drill, self._agency) if self._agency else Fit(drill)
        fitted = self._fits[id(drill)]
        facts = [seat_name(own_seat(fitted.drill)), f"Up to {clock(drill.ends)}", drill.map.name]
        if fitted.note:
            ui.label(foot, fitted.note, theme.SMALL, theme.AMBER)
        elif self._suits(drill):
            ui.label(foot, " · ".join(facts), theme.SMALL, theme.BLUE)
        else:
            ui.label(foot, " · ".join(["Written for another agency", facts[1]]), theme.SMALL, theme.AMBER)

    def _suits(self, drill: Drill) -> bool:
        return self._agency is None or self._agency.suits(drill.agencies)

    def _wanted(self, drill: Drill, track: str) -> bool:
        text = f"{drill.title} {drill.lesson} {drill.map.name} {drill.incident.type} {track}".casefold()
        return self.seat in ("", _sort_of_seat(drill)) and all(word in text for word in self.search.casefold().split())

    def _brief(self, drill: Drill) -> None:
        agency = agency_for(self.app, drill)
        if agency != self._agency:
            self.app.toast(f"This drill is played under {agency.name}'s guideline.")
        self.app.push(BriefingScreen(drill, agency))


def _sort_of_seat(drill: Drill) -> str:
    return next((seat for seat in (COMMAND, STAGING) if seat in drill.seats), "units")
