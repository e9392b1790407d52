"""The course: its tracks, how far the trainee has come in each, and what is next. Nothing is locked."""

import math

from pygame import Rect

from game.training.progress import Progress, current_track, progress_in
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import Page, big_button
from game.ui.menu.drills import DrillsScreen

_CARD_HEIGHT = 110


class CourseScreen(Page, DrillsScreen):
    """The list of drills, with its cards and best scores, shown a track at a time."""

    def on_show(self) -> None:
        Page.on_show(self)
        DrillsScreen.on_show(self)
        attempts = self.app.store.attempts(self.app.settings.trainee, self.agency.id)
        self.tracks = progress_in(self.app.library, self.agency, {each.title for each in attempts if each.passed})
        taught = {drill.title for track in self.tracks for drill in track.drills}
        last = next((each.title for each in reversed(attempts) if each.title in taught), "")
        self.shown = current_track(self.tracks, last)

    def draw(self, ui: Ui, area: Rect) -> None:
        page = self.page(ui, area, "Course", 1240)
        side = ui.cut_pixels(page, "left", min(ui.px(290), page.w * 26 // 100), gap=20)
        self._draw_next(ui, page, self.shown)
        drills, across = self.shown.drills, 2 if page.w >= ui.px(860) else 1
        for line, row in ui.rows(page, self.shown.track.id, math.ceil(len(drills) / across), _CARD_HEIGHT, 8):
            for index, card in zip(range(across * line, len(drills)), ui.columns(row, across), strict=False):
                is_next = self.shown.left[:1] == (drills[index],)
                self._draw_card(ui, card, drills[index], "Next" if is_next else f"{index + 1} of {len(drills)}")
                if is_next:
                    ui.box(card, None, theme.AMBER)
        self._draw_tracks(ui, side)

    def _draw_tracks(self, ui: Ui, side: Rect) -> None:
        for each in self.tracks:
            card = ui.cut(side, "top", 88, gap=8)
            if ui.card_button(card, each.track.title, selected=each is self.shown):
                self.shown = each
            inside = ui.inset(card, 14, 10)
            head = ui.cut(inside, "top", 26)
            if not each.left:
                ui.icon(ui.cut(head, "right", 18), "check", theme.GREEN, 18)
            ui.label(head, each.track.title, 16, bold=True)
            ui.label(ui.cut(inside, "top", 22), f"{each.passed} of {len(each.drills)} passed", theme.SMALL, theme.MUTED)
            ui.progress(inside, each.passed / len(each.drills), theme.GREEN)
        ui.cut(side, "top", 4)
        ui.paragraph(side, "Nothing is locked. Start wherever suits your rank.", theme.SMALL, theme.MUTED)
        if ui.button(ui.cut(side, "top", theme.CONTROL), "Replay the first lesson", "quiet"):
            from game.ui.learn.lesson import start_lesson  # It opens this screen in turn.

            self.app.close(self)
            start_lesson(self.app)

    def _draw_next(self, ui: Ui, page: Rect, shown: Progress) -> None:
        head = ui.cut(page, "top", 72, gap=6)
        label = f"Next: {shown.left[0].title}" if shown.left else "Take the exam"
        button = ui.cut_pixels(head, "right", ui.button_width(label, "play") + ui.px(24), gap=16)
        ui.label(ui.cut(head, "top", 32), shown.track.title, theme.TITLE, bold=True)
        ui.paragraph(head, shown.track.about, 14, theme.MUTED)
        if not big_button(ui, button, label):
            return
        if shown.left:
            self._brief(shown.left[0])
        else:
            from game.ui.learn.exam import ExamScreen

            self.app.push(ExamScreen())
