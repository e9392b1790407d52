"""One sitting of the exam: its parts as they are played, and the report once all of them are."""

from pathlib import Path
from typing import TYPE_CHECKING

from pygame import Rect

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.terms import clock
from game.training.exam import Paper, Sitting, parts_of, sittings_in, verdict_of
from game.ui.debrief.cards import title_of
from game.ui.debrief.marks import cited, ink_of
from game.ui.debrief.review import Review
from game.ui.debrief.screen import DebriefScreen
from game.ui.file_dialogs import SaveFile
from game.ui.jobs import Job
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import big_button, now, section
from game.ui.menu.briefing import BriefingScreen
from game.ui.play.screen import PlayScreen
from game.ui.screen import Screen

if TYPE_CHECKING:
    from game.ui.app import App


def sittings_of(app: "App") -> list[Sitting]:
    """The current trainee's, the latest first."""
    store, trainee = app.store, app.settings.trainee
    papers = [Paper(a.id, a.title, a.agency, a.pass_mark, a.played, True) for a in store.attempts(trainee)]
    for attempt, run, _ in store.unfinished(trainee):
        papers.append(Paper(attempt, run.drill.title, run.agency.id, run.pass_mark, now(), False))
    return sittings_in(papers)


def exam_holding(app: "App", attempt: int | None) -> "SittingScreen | None":
    """A part that was resumed from the menu leads back to its exam, and not to a debrief."""
    for sitting in sittings_of(app) if attempt is not None else ():
        if any(paper.attempt == attempt for paper in sitting.papers):
            return SittingScreen(sitting, app.store.run_of(sitting.papers[0].attempt).agency)
    return None


class SittingScreen(Screen):
    def __init__(self, sitting: Sitting, agency: Agency) -> None:
        self.sitting, self.agency = sitting, agency
        self.parts: list[Drill] = []
        self.reviews: list[Review] = []

    def on_show(self) -> None:
        self.sitting = next((each for each in sittings_of(self.app) if each.key == self.sitting.key), self.sitting)
        if self.sitting.is_over and not self.reviews:
            self.reviews = [Review(self.app.store.run_of(paper.attempt)) for paper in self.sitting.papers]

    def animating(self) -> bool:
        return not (self.parts or self.reviews)

    def update(self, seconds: float) -> None:
        sitting, agency = self.sitting, self.agency

        def show(parts: list[Drill]) -> None:
            self.parts = parts
            self.app.push(self)

        self.app.close(self)  # It comes back with its parts, so that Cancel leads to the screen below.
        self.app.push(Job("Writing the exam", lambda report: parts_of(sitting, agency, report), show))

    def draw(self, ui: Ui, area: Rect) -> None:
        chips = [self.agency.name, self.app.settings.trainee, f"Pass mark {self.sitting.pass_mark}"]
        with ui.top_bar(area, self.sitting.name, list(filter(None, chips))) as bar:
            if self.reviews and ui.button(bar, "Save PDF", "primary", cut="right", hotkey="ctrl+p"):
                name = " - ".join(filter(None, (self.app.settings.trainee, self.sitting.name)))
                self.app.push(SaveFile("Save the exam report", f"{name}.pdf", self._save))
        if self.reviews:
            self._draw_report(ui, ui.centered(ui.inset(area, 20, 18), 1200))
        elif self.parts:
            self._draw_parts(ui, ui.centered(ui.inset(area, 20, 18), 640))

    def _draw_parts(self, ui: Ui, page: Rect) -> None:
        done, begun = self.sitting.done, len(self.sitting.papers)
        text = "Scores are held back until the end. If you have to stop, the exam is saved as it stands."
        with section(ui, page, f"Part {done + 1} of {len(self.parts)}", text) as card:
            for index, drill in enumerate(self.parts):
                row = ui.card(ui.cut(card, "top", 52, gap=6), border=theme.AMBER if index == done else None)
                ui.badge(ui.cut(row, "left", 22, gap=12), str(index + 1), circle=True)
                state = "Handed in" if index < done else "Begun" if index < begun else f"{clock(drill.ends)} allowed"
                ink = theme.GREEN if index < done else theme.MUTED
                ui.label(ui.cut(row, "right", 130), state, 14, ink, align="right")
                ui.label(row, _seat_of(drill), 16, bold=True)
            ui.cut(card, "top", 10)
            if big_button(ui, card, f"{'Resume' if begun > done else 'Start'} part {done + 1}"):
                self._play()

    def _play(self) -> None:
        sitting, waiting = self.sitting, {each.attempt: each for each in self.app.store.unfinished()}
        screen: Screen
        if sitting.papers and (left := waiting.get(sitting.papers[-1].attempt)):
            screen = PlayScreen(left.run, start_at=left.now, attempt=left.attempt, on_finish=lambda _: None)
        else:
            drill, mark = self.parts[sitting.done], sitting.pass_mark
            screen = BriefingScreen(
                drill, self.agency, mode="exam", pass_mark=mark, fixed=True, on_finish=lambda _: None
            )
        self.app.push(screen)

    def _draw_report(self, ui: Ui, page: Rect) -> None:
        verdict = verdict_of([review.grade for review in self.reviews], self.sitting.pass_mark)
        head = ui.card(ui.cut(page, "top", 92, gap=12), theme.GREEN_TINT if verdict.passed else theme.RED_TINT, pad=16)
        score = f"{verdict.score:g}"
        ui.label(
            ui.cut_pixels(head, "left", ui.text_width(score, theme.HUGE, True), gap=20), score, theme.HUGE, bold=True
        )
        words, ink = ("Passed", theme.GREEN) if verdict.passed else ("Not passed", theme.RED)
        ui.label(ui.cut(head, "top", 34), words, theme.TITLE, ink, bold=True)
        spent = clock(sum(review.run.seconds_spent or 0 for review in self.reviews))
        ui.label(head, f"{verdict.reason} Time taken: {spent}.", 14)
        for review, column in zip(self.reviews, ui.columns(page, len(self.reviews), gap=12), strict=True):
            self._draw_part(ui, ui.card(column, theme.PANEL, pad=16), review)

    def _draw_part(self, ui: Ui, card: Rect, review: Review) -> None:
        seat, grade = _seat_of(review.run.drill), review.grade
        if ui.button(ui.cut(card, "bottom", 38, gap=10), f"Debrief: {seat}"):
            self.app.push(DebriefScreen(review.run))
        head = ui.cut(card, "top", 32)
        ui.label(ui.cut(head, "right", 56), str(grade.score), theme.TITLE, bold=True, align="right")
        ui.label(head, seat, theme.LARGE, bold=True)
        ui.progress(ui.cut(card, "top", 16, gap=2), grade.score / 100, theme.GREEN if review.passed else theme.RED)
        ui.paragraph(card, review.tally, theme.SMALL, theme.MUTED, gap=10)
        with ui.scroll(card, seat) as area:
            for fault in grade.faults:
                ui.paragraph(area, title_of(fault), 14, gap=0)
                byline = f"{fault.severity.upper()} · {cited(self.agency, fault.clause, fault.source)}"
                ui.paragraph(area, byline, theme.CAPTION, ink_of(fault.severity), bold=True, gap=8)

    def _save(self, path: Path) -> None:
        from game.reports.after_action import write_exam_report  # The PDF library is slow to import.

        def saved(_: object) -> None:
            self.app.toast(f"Saved {path.name} in {path.parent}", theme.GREEN)

        runs = [review.run for review in self.reviews]
        self.app.push(Job("Writing the report", lambda _: write_exam_report(runs, path), saved))


def _seat_of(part: Drill) -> str:
    return part.title.rpartition(": ")[2]
