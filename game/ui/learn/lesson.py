"""The first lesson: a card over the real play screen that says what to do, why, and with which control."""

from dataclasses import replace
from typing import TYPE_CHECKING

from pygame import Rect

from game.scoring.findings import Finding
from game.simulation.crews.advice import Advice
from game.training.lesson import Chapter, lesson_run, step_at, welcome
from game.ui.debrief.marks import cited
from game.ui.dialogs import Action, Dialog
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.course import CourseScreen
from game.ui.mapview import Scene, Shade, Tone
from game.ui.menu.agencies import remembered
from game.ui.play import console
from game.ui.play.coach import Coach
from game.ui.play.desk import Desk
from game.ui.play.playthrough import Playthrough
from game.ui.play.screen import PlayScreen

if TYPE_CHECKING:
    from game.ui.app import App

_FIRST_BUTTONS = {Chapter.FIRST_REPORT: "On scene", Chapter.LATER_REPORT: "Staged", Chapter.ORDERS: "Copy"}


def start_lesson(app: "App") -> None:
    def to_the_course(_: object) -> None:
        app.change_settings(lesson_done=True)
        app.push(CourseScreen())

    agency = remembered(app)
    assert agency, "The menu asks for an agency first."
    tutor = Tutor(app)
    screen = PlayScreen(lesson_run(app.library, agency), coach=tutor, on_finish=to_the_course)
    tutor.sit_at(screen.desk)
    app.push(screen)
    actions = [Action("Skip the lesson", screen.finish), Action("Begin", style="primary")]
    app.push(Dialog("What is staging?", welcome(screen.play.run), actions))


class Tutor(Coach):
    saves = False

    def __init__(self, app: "App") -> None:
        self._app = app
        self._excused: list[Finding] = []
        self._finished = False
        self._shade: Shade | None = None
        self._misheard = False

    def sit_at(self, desk: Desk) -> None:
        self._desk = desk
        self.step = step_at(desk.play.simulation)
        self.follow(desk.play)

    def follow(self, play: Playthrough) -> None:
        actions, before = play.simulation.actions, self.step
        self.step = step = step_at(play.simulation, self._excused)
        unchanged = (step.title, step.text) == (before.title, before.text)
        spoke = bool(actions) and actions[-1].at >= play.now and bool(actions[-1].say or actions[-1].tell)
        self._misheard = unchanged and spoke
        self._shade = None
        if step.mistake and (cells := step.mistake.right_cells()):
            self._shade = Shade(cells, Tone.GOOD, "Anywhere here is right")
        elif step.advice and step.advice.move and not _is_ordered(play):
            self._shade = Shade(frozenset({step.advice.move}), Tone.GOOD, "Park here")
        if step.advice and step.advice.move and play.record.rigs[play.seat].legs:
            self._desk.moving = not play.needs_placing(play.seat)  # So that a click moves it again.
        if step.chapter is Chapter.DONE:
            self._app.change_settings(lesson_done=True)

    @property
    def _only_waits(self) -> bool:
        step = self.step
        return not (step.advice or step.mistake or step.chapter is Chapter.DONE)

    def holds_clock(self, play: Playthrough) -> bool:
        return not (play.is_anyone_driving if self.step.chapter is Chapter.DONE else self._only_waits)

    def is_done(self, play: Playthrough) -> bool:
        return self._finished

    def decorate(self, scene: Scene, play: Playthrough) -> Scene:
        return replace(scene, shades=(*scene.shades, self._shade)) if self._shade else scene

    def highlight(self, play: Playthrough) -> str:
        advice = self.step.advice
        if advice and advice.call:
            return "Send" if self._desk.text.strip() else console.TEXT_LINE
        if advice and advice.do:
            return Desk.label_of(advice.do)
        return "Next" if self._only_waits else ""

    def draw(self, ui: Ui, area: Rect, play: Playthrough) -> None:
        step = self.step
        ink = theme.AMBER if step.mistake else theme.BLUE
        with ui.growing_card(area, theme.AMBER_TINT if step.mistake else theme.BLUE_TINT, ink) as card:
            ui.paragraph(card, step.title, 16, ink, bold=True, gap=4)
            ui.paragraph(card, step.text, 14, gap=2)
            if (source := step.mistake or step.advice) and source.clause:
                ui.paragraph(card, cited(play.record.agency, source.clause), theme.CAPTION, theme.MUTED, gap=2)
            ui.cut(card, "top", 4)
            if how := self._how(play):
                ui.paragraph(card, how, 14, bold=True, gap=8)
            self._draw_buttons(ui, ui.cut(card, "top", 32), play)

    def _how(self, play: Playthrough) -> str:
        step, advice = self.step, self.step.advice
        if step.mistake:
            return step.mistake.instead
        if advice is None:
            return "Press Next, at the top, to jump to the next decision." if self._only_waits else ""
        if advice.move:
            return "Click the green mark on the map to park there. The arrow keys and Enter work too."
        if advice.call:
            if self._misheard:
                return f"That wasn't the call: the log shows how it was heard. Try “{advice.call.text}”"
            first = f", starting with {button}" if (button := _FIRST_BUTTONS.get(step.chapter)) else ""
            way = f"Type it in your own words, or build it with the Say buttons{first}. Then press Send."
            return f"Say: “{advice.call.text}”\n{way}" + (" Choose In person first." if advice.channel is None else "")
        return f"Press {Desk.label_of(advice.do)}, in the Do row under the map." if advice.do else ""

    def _draw_buttons(self, ui: Ui, row: Rect, play: Playthrough) -> None:
        step = self.step
        if step.chapter is Chapter.DONE:
            self._finished |= ui.button(row, "Go to the course", "primary", cut="left", hotkey="enter").clicked
        else:
            if step.mistake and ui.button(row, "Try it again", "primary", cut="left", icon="undo", hotkey="enter"):
                self._desk.rewind(step.mistake.retry_at)
                self.follow(play)
            elif ui.button(row, "Skip this step", "quiet", cut="right"):
                self._skip(play)
                self.follow(play)
        if not step.mistake:
            ui.label(row, f"{step.chapter} of {len(Chapter)}", theme.CAPTION, theme.MUTED)

    def _skip(self, play: Playthrough) -> None:
        step, desk = self.step, self._desk
        desk.text = ""
        desk.put_down()
        with desk.trying():
            if step.mistake:
                self._excused.append(step.mistake)
            elif step.advice:
                _carry_out(play, step.advice)
            else:
                play.jump()


def _is_ordered(play: Playthrough) -> bool:
    """Whether the map already marks where the acting unit was sent."""
    return play.needs_placing(play.seat) and bool(play.record.rigs[play.seat].orders)


def _carry_out(play: Playthrough, advice: Advice) -> None:
    play.seat = advice.actor
    if advice.move:
        play.move(advice.move)
    elif advice.call:
        play.say(advice.call.text, advice.channel)
    elif advice.do:
        play.do(advice.do, advice.to)
