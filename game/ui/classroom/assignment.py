"""An assignment as a trainee sees it: play each drill, stop and go on later, and hand back one file."""

from pathlib import Path
from typing import TYPE_CHECKING

from pygame import Rect

from game.authoring.own_files import keep_agency, known_as
from game.content.runs import Run
from game.content.terms import clock
from game.content.yaml_files import read_yaml
from game.records import coursework
from game.records.assignments import Assignment, assignment_from, write_result
from game.records.coursework import Step
from game.ui.classroom.attempts import draw_score, open_debrief
from game.ui.classroom.trainees import TraineePicker
from game.ui.dialogs import Dialog, confirm
from game.ui.file_dialogs import SaveFile
from game.ui.kit import theme
from game.ui.kit.buttons import Style
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

if TYPE_CHECKING:
    from game.ui.app import App

_TERMS = {
    "practice": "Play each drill as often as you like. Your instructor sees your tries.",
    "exam": "There are no hints, and your first try at each drill is the one that counts.",
}


def open_assignment(app: "App", path: Path) -> None:
    app.push(screen := AssignmentScreen(assignment_from(read_yaml(path), app.library)))
    if not app.settings.trainee:
        screen.ask_name()


class AssignmentScreen(Screen):
    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.steps = [Step((), None)] * len(assignment.drills)
        self._new_guideline = False

    @property
    def done(self) -> int:
        return sum(bool(step.tries) for step in self.steps)

    @property
    def complete(self) -> bool:
        return self.done == len(self.steps)

    def on_show(self) -> None:
        self._new_guideline = known_as(self.app.library, self.assignment.agency) is None
        if trainee := self.app.settings.trainee:
            self.steps = coursework.progress(self.app.store, self.assignment, trainee)

    def ask_name(self) -> None:
        self.app.push(TraineePicker(lambda _: self.on_show()))

    def draw(self, ui: Ui, area: Rect) -> None:
        assignment, trainee = self.assignment, self.app.settings.trainee
        chips = [assignment.agency.name, assignment.mode.title(), f"Pass mark {assignment.pass_mark}"]
        with ui.top_bar(area, "Assignment", chips):
            pass
        page = ui.centered(ui.inset(area, 20, 16), width=820)
        self._draw_foot(ui, ui.cut(page, "bottom", 40, gap=12))
        if self._new_guideline and self.done:
            self._draw_offer(ui, ui.card(ui.cut(page, "bottom", 64, gap=12), theme.BLUE_TINT, pad=12))
        ui.paragraph(page, assignment.title, theme.TITLE, bold=True, gap=4, max_lines=2)
        row = ui.cut(page, "top", theme.CONTROL, gap=10)
        if ui.button(row, "Not you?" if trainee else "Pick your name", "quiet", cut="right"):
            self.ask_name()
        ui.label(row, f"Playing as {trainee}" if trainee else "Your name goes on the result.", 16)
        following = next((index for index, step in enumerate(self.steps) if not step.tries), None)
        with ui.scroll(page, "drills") as column:
            if assignment.note:
                with ui.growing_card(column, theme.BLUE_TINT) as card:
                    ui.paragraph(card, assignment.note, gap=0)
            ui.paragraph(column, f"{_TERMS[assignment.mode]} You can stop and go on later.", 14, theme.MUTED, gap=10)
            for index in range(len(self.steps)):
                self._draw_step(ui, ui.cut(column, "top", 60, gap=6), index, index == following)

    def _draw_step(self, ui: Ui, rect: Rect, index: int, following: bool) -> None:
        drill, step, exam = self.assignment.drills[index], self.steps[index], self.assignment.mode == "exam"
        row = ui.inset(ui.card(rect, border=theme.AMBER if following else None, pad=0), 14, 9)
        ui.badge(ui.cut(row, "left", 24, gap=12), str(index + 1), theme.RAISED, circle=True)
        buttons = ui.centered(ui.cut(row, "right", 116 if exam or not step.best else 214, gap=12), height=theme.CONTROL)
        debrief = ui.cut(buttons, "left", 116 if exam else 90, gap=8) if step.best else buttons
        if step.best:
            draw_score(ui, row, step.best)
            ready = self.complete or not exam  # One drill's debrief would give away the next one's answers.
            if ui.button(debrief, "Debrief", "quiet", enabled=ready, tooltip="" if ready else "After the last drill"):
                open_debrief(self.app, step.tries[-1])
        if not (exam and step.best):
            label = "Go on" if step.unfinished else "Play again" if step.best else "Play"
            if ui.button(buttons, label, "primary" if following else "normal", hotkey="enter" if following else ""):
                self._play(index)
        ui.label(ui.cut(row, "top", 23), drill.title, 16, bold=True)
        seats = ", ".join(drill.seats) if len(drill.seats) <= 3 else f"{len(drill.seats)} seats"
        tries = f" · Best of {len(step.tries)} tries" if len(step.tries) > 1 else ""
        ui.label(row, f"{seats} · Up to {clock(drill.ends)}{tries}", theme.SMALL, theme.MUTED)

    def _draw_offer(self, ui: Ui, row: Rect) -> None:
        agency, label = self.assignment.agency, "Keep this guideline"
        if ui.button(
            ui.centered(ui.cut_pixels(row, "right", ui.button_width(label), gap=12), height=theme.CONTROL), label
        ):
            agency_id = keep_agency(self.app.library, agency)
            self.app.reload_library()
            self.app.change_settings(agency=agency_id)
            self.app.toast(f"Kept. You now train under {agency.name}.", theme.GREEN)
            self.on_show()
        ui.label(ui.cut(row, "top", 21), f"This came with {agency.name}’s guideline", 14, bold=True)
        ui.label(row, "Keep it, to take the course and every other drill under it.", theme.SMALL, theme.MUTED)

    def _draw_foot(self, ui: Ui, row: Rect) -> None:
        style: Style = "primary" if self.complete else "normal"
        hotkey = "enter" if self.complete else ""
        if ui.button(row, "Save my result", style, cut="right", enabled=self.done > 0, hotkey=hotkey):
            if self.complete:
                self._ask_where()
            else:
                text = "The result will hold only the drills that you have finished. You can save it again later."
                self.app.push(confirm("Some drills are left", text, "Save anyway", self._ask_where))
        ui.cut(row, "right", 12)
        ui.label(ui.cut(row, "left", 130), f"{self.done} of {len(self.steps)} done", bold=True)
        ui.box(ui.centered(row, height=10), theme.RAISED, radius=5)
        if self.done:
            ui.box(
                ui.centered(ui.cut_pixels(row, "left", row.w * self.done // len(self.steps)), height=10), theme.GREEN
            )

    def _play(self, index: int) -> None:
        from game.ui.menu.briefing import BriefingScreen
        from game.ui.play.screen import PlayScreen

        assignment, trainee = self.assignment, self.app.settings.trainee
        if not trainee:
            self.ask_name()
            return
        coursework.take_up(self.app.store, assignment, trainee)
        if begun := self.steps[index].unfinished:
            self.app.push(PlayScreen(begun.run, start_at=begun.now, attempt=begun.attempt, on_finish=self._finished))
        else:
            drill, agency, mode, mark = (
                assignment.drills[index],
                assignment.agency,
                assignment.mode,
                assignment.pass_mark,
            )
            self.app.push(
                BriefingScreen(drill, agency, mode=mode, pass_mark=mark, fixed=True, on_finish=self._finished)
            )

    def _finished(self, run: Run) -> None:
        from game.ui.debrief.screen import DebriefScreen

        if self.assignment.mode == "practice":
            self.app.push(DebriefScreen(run))

    def _ask_where(self) -> None:
        trainee = self.app.settings.trainee

        def save(path: Path) -> None:
            write_result(coursework.result_of(self.app.store, self.assignment, trainee), path)
            self.app.push(Dialog("Your result is saved", f"Hand this file to your instructor:\n{path}"))

        self.app.push(SaveFile("Save your result", f"{trainee[:60]} - {self.assignment.title[:60]} result.yaml", save))
