"""Quick calls: ten situations, each with one placement or one call to make, and a summary at the end."""

from functools import partial

from pygame import Rect

from game.content.runs import Run
from game.training.generator import QuickCall, quick_calls
from game.training.generator.quick import SECONDS, SET
from game.training.mastery import results_in
from game.ui.jobs import Job, Report
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import Page, big_button, fresh_seed, notebook, now, section
from game.ui.learn.quick_answer import Answer, AnswerScreen
from game.ui.play.coach import Coach
from game.ui.play.playthrough import Playthrough
from game.ui.play.screen import PlayScreen

_HOW = (
    f"You have {SECONDS} seconds for each. Click the map to park, or make the call.",
    "The time stops as soon as you start to type, build or speak a call.",
    "Each answer is explained at once, and counts toward Practice what I miss.",
    "Quick calls stay out of My attempts and the class's averages.",
)


class Quizmaster(Coach):
    saves, time_limit, one_moment = False, SECONDS, True

    def __init__(self, call: QuickCall) -> None:
        self.call = call

    def draw(self, ui: Ui, area: Rect, play: Playthrough) -> None:
        situation, _, ask = self.call.question.rpartition(". ")
        with ui.growing_card(area, theme.AMBER_TINT, theme.AMBER) as card:
            ui.paragraph(card, ask, theme.LARGE, theme.AMBER, bold=True, gap=2)
            ui.paragraph(card, f"{situation}.", gap=0)

    def is_done(self, play: Playthrough) -> bool:
        return self.call.is_answered(play.simulation.actions)


class QuickCallsScreen(Page):
    def __init__(self) -> None:
        self.calls: list[QuickCall] = []
        self.answers: list[Answer] = []

    def draw(self, ui: Ui, area: Rect) -> None:
        page = self.page(ui, area, "Quick calls", 1100 if self.answers else 640)
        if self.answers:
            self._draw_summary(ui, page)
            return
        with section(ui, page, "Ten decisions in three minutes", "One placement or one call apiece.") as card:
            for line in _HOW:
                row = ui.cut(card, "top", 30)
                ui.icon(ui.cut(row, "left", 16, gap=10), "dot", theme.AMBER)
                ui.label(row, line)
            ui.cut(card, "top", 14)
            if big_button(ui, card, "Start"):
                self._deal()

    def _draw_summary(self, ui: Ui, page: Rect) -> None:
        head, is_over = ui.cut(page, "top", 46, gap=12), len(self.answers) == len(self.calls)
        if big_button(ui, ui.cut(head, "right", 200, gap=8), "Ten more" if is_over else "Carry on"):
            (self._deal if is_over else self._ask)()
        right = sum(answer.is_right for answer in self.answers)
        if right < len(self.answers) and ui.button(ui.cut(head, "right", 200, gap=16), "Practice what I miss"):
            from game.ui.learn.weak_spots import WeakSpotsScreen

            self.app.push(WeakSpotsScreen())
        tally = f"{right} of {len(self.answers)} right"
        ui.label(head, tally if is_over else f"{tally} so far", theme.TITLE, bold=True)
        for index, row in ui.rows(page, "answers", len(self.answers), 52, 5):
            answer = self.answers[index]
            if ui.card_button(row, f"Situation {index + 1}"):
                self.app.push(AnswerScreen(answer, "Back to the summary", lambda: None))
            inside, ink = ui.inset(row, 14, 0), theme.GREEN if answer.is_right else theme.RED
            ui.icon(ui.cut(inside, "left", 18, gap=12), "check" if answer.is_right else "cross", ink, 18)
            ui.label(ui.cut(inside, "left", 270, gap=12), answer.verdict, 14, ink, bold=True)
            spare = max(0, inside.h - ui.text_height(answer.says, inside.w, theme.SMALL))
            ui.paragraph(inside.inflate(0, -spare), answer.says, theme.SMALL)

    def _deal(self) -> None:
        agency = self.agency

        def work(report: Report) -> list[QuickCall]:
            calls = []
            for call in quick_calls(fresh_seed(), agency):
                calls.append(call)
                report(len(calls) / SET, f"{len(calls)} of {SET}")
            return calls

        def begin(calls: list[QuickCall]) -> None:
            self.calls, self.answers = calls, []
            self._ask()

        self.app.push(Job("Setting up the situations", work, begin))

    def _ask(self) -> None:
        if len(self.answers) == len(self.calls):
            return
        call = self.calls[len(self.answers)]
        drill = call.run.drill.model_copy(update={"title": f"Quick call {len(self.answers) + 1} of {len(self.calls)}"})
        run = call.run.model_copy(update={"drill": drill, "mode": "exam"})
        screen = PlayScreen(run, start_at=call.start_at, coach=Quizmaster(call), on_finish=partial(self._judge, call))
        screen.play.paused = False
        screen.desk.take_seat(call.actor)
        self.app.push(screen)

    def _judge(self, call: QuickCall, run: Run) -> None:
        self.answers.append(answer := Answer(call, run, call.judge(run)))
        notebook(self.app).add(self.app.settings.trainee, run.agency.id, results_in(answer.grade, now()))
        label = "Next situation" if len(self.answers) < len(self.calls) else "See the summary"
        self.app.push(AnswerScreen(answer, label, self._ask))
