"""Where an instructor makes an assignment."""

import secrets
from pathlib import Path

from pygame import Rect

from game.content import limits
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.terms import clock, counted
from game.records.assignments import DRILLS, new_assignment, seeded_drill
from game.records.coursework import hand_out
from game.training.course import load_course
from game.training.fitting import fit
from game.ui.dialogs import Dialog
from game.ui.file_dialogs import SaveFile
from game.ui.jobs import Job, Report
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

_MODES = {"practice": "Practice", "exam": "Exam"}
_MODE_WORDS = {"practice": "Hints, and as many tries as they like.", "exam": "No hints, and the first try counts."}


class AssignScreen(Screen):
    def __init__(self, agency: str = "") -> None:
        self.title, self.note, self.agency = "", "", agency
        self.mode, self.pass_mark, self.generated = "practice", 70, 0
        self.picked: list[str] = []  # In the order that they will be played.
        self.agencies: dict[str, Agency] = {}
        self.drills: dict[str, Drill] = {}
        self.tracks: dict[str, str] = {}  # The title of each drill's track.
        self.track = ""

    def on_show(self) -> None:
        library, settings = self.app.library, self.app.settings
        self.agencies, _ = library.each("agencies", library.agency)
        drills, _ = library.each("drills", library.drill)
        taught = {name: track.title for track in load_course(library).tracks for name in track.drills}
        self.tracks = {name: taught.get(name, "Other") for name in (*taught, *drills) if name in drills}
        self.drills = {name: drills[name] for name in self.tracks}
        self.agency = next(name for name in (self.agency, settings.agency, *self.agencies) if name in self.agencies)
        self.pass_mark = settings.pass_mark

    def draw(self, ui: Ui, area: Rect) -> None:
        agency = self.agencies[self.agency]
        suited = [name for name, drill in self.drills.items() if agency.suits(drill.agencies)]
        self.picked = [name for name in self.picked if name in suited]
        count = len(self.picked) + self.generated
        with ui.top_bar(area, "New assignment", [counted(count, "drill")]) as bar:
            hint = "One file to hand out" if count else "Pick a drill first"
            if ui.button(bar, "Save", "primary", cut="right", enabled=count > 0, hotkey="ctrl+s", tooltip=hint):
                self.app.push(SaveFile("Save the assignment", f"{self._title()}.yaml", self._save))
        with ui.scroll(ui.panel(ui.cut(area, "left", 350), pad=16), "terms") as form:
            self._draw_terms(ui, form)
        page = ui.inset(area, 16)
        ui.heading(page, "Pick the drills, in the order to play them")
        tracks = {"": "All"} | {self.tracks[name]: self.tracks[name] for name in suited}
        self.track = ui.tabs(ui.cut(page, "top", theme.CONTROL, gap=8), tracks, self.track * (self.track in tracks))
        shown = [name for name in suited if self.track in ("", self.tracks[name])]
        for index, row in ui.rows(page, f"drills {self.track}", len(shown), height=54):
            self._draw_drill(ui, row, shown[index], room=count < DRILLS)

    def _draw_terms(self, ui: Ui, form: Rect) -> None:
        def field(heading: str, gap: float = 10) -> Rect:
            ui.heading(form, heading, gap=2)
            return ui.cut(form, "top", theme.CONTROL, gap)

        self.title, _ = ui.text_field(
            field("Title"), "Title", self.title, placeholder=self._title(), max_length=limits.NAME_LENGTH
        )
        self.note, _ = ui.text_field(field("A note for trainees"), "Note", self.note, placeholder="Optional")
        names = {name: agency.name for name, agency in self.agencies.items()}
        self.agency = ui.dropdown(field("Guideline"), "Guideline", names, self.agency)
        self.mode = ui.tabs(field("Mode", gap=4), _MODES, self.mode)
        ui.paragraph(form, _MODE_WORDS[self.mode], theme.SMALL, theme.MUTED, gap=8)
        self.pass_mark = ui.stepper(field("Pass mark"), "pass mark", self.pass_mark, 0, 100, 5)
        room = DRILLS - len(self.picked)
        self.generated = ui.stepper(field("Add generated drills", gap=4), "generated drills", self.generated, 0, room)
        ui.paragraph(form, "New ones that nobody has seen, the same for the whole class.", theme.SMALL, theme.MUTED)

    def _draw_drill(self, ui: Ui, row: Rect, name: str, room: bool) -> None:
        drill, picked = self.drills[name], name in self.picked
        if ui.card_button(row, drill.title, selected=picked, enabled=picked or room, tooltip=drill.lesson):
            self.picked = [each for each in self.picked if each != name] if picked else [*self.picked, name]
        inside = ui.inset(row, 12, 7)
        mark = ui.cut(inside, "left", 24, gap=12)
        if name in self.picked:
            ui.badge(mark, str(self.picked.index(name) + 1), theme.AMBER)
        else:
            ui.box(ui.centered(mark, 20, 20), theme.BACKGROUND, theme.DISABLED, radius=5)
        ui.label(ui.cut(inside, "right", 56, gap=8), clock(drill.ends), theme.SMALL, theme.MUTED, align="right")
        ui.label(ui.cut(inside, "top", 22), drill.title, bold=True)
        seats = ", ".join(drill.seats) if len(drill.seats) <= 3 else f"{len(drill.seats)} seats"
        fits = drill.lesson and ui.text_width(drill.lesson, theme.SMALL) <= inside.w
        ui.label(inside, drill.lesson if fits else f"{seats} · {drill.map.name}", theme.SMALL, theme.MUTED)

    def _title(self) -> str:
        return self.title.strip() or ("Staging exam" if self.mode == "exam" else "Staging practice")

    def _save(self, path: Path) -> None:
        store, agency = self.app.store, self.agencies[self.agency]

        def work(report: Report) -> None:
            drills = [fit(self.app.library, self.drills[name], agency).drill for name in self.picked]
            for index in range(self.generated):
                report(index / self.generated, f"Making drill {index + 1} of {self.generated}")
                drills.append(seeded_drill(secrets.randbelow(10**6), agency))
            hand_out(store, new_assignment(self._title(), agency, drills, self.mode, self.pass_mark, self.note), path)

        def saved(_: None) -> None:
            self.app.close(self)
            steps = "Each trainee drops it on their Hold Short window, plays it, and hands you back a result to import."
            self.app.push(Dialog("The assignment is saved", f"Hand out this file:\n{path}\n\n{steps}"))

        self.app.push(Job("Saving the assignment", work, saved))
