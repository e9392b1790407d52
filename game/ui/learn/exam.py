"""The promotional exam's front page: set one up, or go back to one."""

from pygame import Rect

from game.training.exam import Sitting, new_sitting
from game.training.generator import code_for
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import CODE_LENGTH, Page, big_button, day, fresh_seed, section
from game.ui.learn.sitting import SittingScreen, sittings_of

_TERMS = (
    "Three seats in a row: company officer, Staging and Command. Each runs against the clock, with no hints and no "
    "undo. A critical finding fails the exam. You see no score until the report at the end."
)


class ExamScreen(Page):
    def __init__(self) -> None:
        self.code = code_for(fresh_seed())

    def on_show(self) -> None:
        super().on_show()
        self.sittings = sittings_of(self.app)

    def draw(self, ui: Ui, area: Rect) -> None:
        page = self.page(ui, area, "Promotional exam", 1100 if self.sittings else 640)
        if self.sittings:
            self._draw_sittings(ui, ui.cut_pixels(page, "right", page.w * 38 // 100, gap=16))
        with section(ui, page, "Sit an exam", _TERMS) as card:
            ui.heading(card, "Exam code")
            row = ui.cut(card, "top", 38, gap=4)
            button = ui.cut(row, "right", 120, gap=8)
            self.code, entered = ui.text_field(row, "Exam code", self.code, max_length=CODE_LENGTH)
            if ui.button(button, "New code"):
                self.code = code_for(fresh_seed())
            note = f"Everyone who enters this code under {self.agency.name} gets the same exam."
            ui.paragraph(card, note, theme.SMALL, theme.MUTED, gap=12)
            ui.heading(card, "Pass mark")
            row = ui.cut(ui.cut(card, "top", 38, gap=20), "left", 170)
            self.app.change_settings(pass_mark=ui.stepper(row, "pass mark", self.app.settings.pass_mark, 0, 100, 5))
            if big_button(ui, card, "Start the exam") or entered:
                sitting = new_sitting(self.code, self.agency, self.app.settings.pass_mark, self.sittings)
                self.app.push(SittingScreen(sitting, self.agency))

    def _draw_sittings(self, ui: Ui, area: Rect) -> None:
        ui.heading(area, "Your exams")
        for index, card in ui.rows(area, "sittings", len(self.sittings), 62, 6):
            self._draw_sitting(ui, card, self.sittings[index])

    def _draw_sitting(self, ui: Ui, card: Rect, sitting: Sitting) -> None:
        verb, ink = ("Report", theme.BLUE) if sitting.is_over else ("Resume", theme.AMBER)
        if ui.card_button(card, f"{verb} {sitting.name}"):
            self.app.push(SittingScreen(sitting, self.app.store.run_of(sitting.papers[0].attempt).agency))
        inside = ui.inset(card, 14, 9)
        ui.label(ui.cut(inside, "right", 64, gap=8), verb, 14, ink, bold=True, align="right")
        ui.label(ui.cut(inside, "top", 24), sitting.name, 16, bold=True)
        facts = f"{day(sitting.papers[0].played)} · {sitting.done} of {sitting.count} parts done"
        ui.label(inside, facts, theme.SMALL, theme.MUTED)
