"""One trainee's attempts, trend and assignments."""

from pygame import Rect

from game.records import coursework
from game.records.assignments import Assignment
from game.records.names import ALONE
from game.records.store import Attempt
from game.ui.classroom import transfer
from game.ui.classroom.assignment import AssignmentScreen
from game.ui.classroom.attempts import draw_attempts, draw_trend, open_debrief, trend_words
from game.ui.classroom.trainees import TraineePicker
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

_ASSIGNMENTS = 6


class HistoryScreen(Screen):
    """For whoever is at this PC, unless a trainee is named."""

    def __init__(self, trainee: str | None = None) -> None:
        self.own, self.trainee, self.agency = trainee is None, trainee or "", ""
        self.attempts: list[Attempt] = []
        self.assignments: list[tuple[Assignment, int]] = []  # Each with how many of its drills are done.

    def on_show(self) -> None:
        store = self.app.store
        if self.own:
            self.trainee = self.app.settings.trainee
            self.assignments = [
                (each, sum(bool(step.tries) for step in coursework.progress(store, each, self.trainee)))
                for each in coursework.taken_up(store, self.trainee, _ASSIGNMENTS)
            ]
        self.attempts = store.attempts(self.trainee)

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "My attempts" if self.own else "Attempts", [self.trainee or ALONE]) as bar:
            if self.own and ui.button(bar, "Change trainee", cut="right"):
                self.app.push(TraineePicker())
            if ui.button(bar, "Export CSV", "quiet", cut="right", enabled=bool(self.attempts)):
                transfer.export_csv(self.app, self.trainee)
        if not (self.attempts or self.assignments):
            page = ui.centered(area, 520, 120)
            ui.paragraph(page, "No attempts yet", theme.TITLE, bold=True, align="center")
            words = "Each finished drill is kept here, with its debrief a click away."
            ui.paragraph(page, words, color=theme.MUTED, align="center")
            return
        side = ui.panel(ui.cut(area, "right", 400))
        page = ui.inset(area, 16, 14)
        agencies = {"": "Every guideline"} | {attempt.agency: attempt.agency_name for attempt in self.attempts}
        self.agency = self.agency if self.agency in agencies else ""
        if len(agencies) > 2:
            self.agency = ui.dropdown(ui.cut(side, "top", theme.CONTROL, gap=12), "Guideline", agencies, self.agency)
        shown = [attempt for attempt in self.attempts if self.agency in ("", attempt.agency)]
        ui.heading(page, "The latest first. Pick one for its debrief" if shown else "No attempts yet")
        if attempt := draw_attempts(ui, page, f"attempts {self.agency}", shown):
            open_debrief(self.app, attempt)
        if shown:
            ui.heading(side, "Trend")
            ui.paragraph(side, trend_words(shown), 14, gap=8)
            draw_trend(ui, ui.cut(side, "top", 170, gap=16), shown)
        if self.assignments:
            ui.heading(side, "Assignments")
        for index, row in ui.rows(side, "assignments", len(self.assignments), height=40):
            assignment, done = self.assignments[index]
            if ui.list_row(row, assignment.title, f"{done} of {len(assignment.drills)} done"):
                self.app.push(AssignmentScreen(assignment))
