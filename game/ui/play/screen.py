"""The screen on which a drill is played."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import pygame
from pygame import Rect
from pygame.event import Event

from game.content.runs import Run
from game.content.terms import clock
from game.ui.dialogs import Action, Dialog, confirm
from game.ui.kit import theme
from game.ui.kit.frame import TOP_BAR, Ui
from game.ui.kit.input import chord
from game.ui.play import console
from game.ui.play.banner import draw_banner, draw_hint
from game.ui.play.boards import Boards
from game.ui.play.coach import Coach
from game.ui.play.desk import Desk
from game.ui.play.help import Help
from game.ui.play.instructor import Instructor
from game.ui.play.map_panel import MapPanel
from game.ui.play.playthrough import FAST, Playthrough
from game.ui.play.radio_log import RadioLog
from game.ui.play.saving import Saving
from game.ui.play.seats import open_seats
from game.ui.play.speech import Speech
from game.ui.screen import Screen

_NEXT_KEY = "f5"


class PlayScreen(Screen):
    """Replays the run's actions up to `start_at`, and plays on. `attempt` is an unfinished one to carry on saving.

    At the end it gives way to the debrief, or closes and calls `on_finish`.
    """

    opaque = True

    def __init__(
        self,
        run: Run,
        *,
        start_at: float = 0,
        on_finish: Callable[[Run], None] | None = None,
        coach: Coach | None = None,
        attempt: int | None = None,
    ) -> None:
        self.play = Playthrough(run, start_at)
        self.desk = Desk(self.play, lambda words: self.app.toast(words, theme.AMBER))
        self.map, self.coach = MapPanel(self.desk), coach or Coach()
        self._boards, self._log = Boards(self.desk), RadioLog(self.desk, self._open_rules)
        self._on_finish, self._attempt = on_finish, attempt
        # A drill that was set by someone else, or is being examined alone, has to stay as it is.
        self._has_instructor = bool(run.trainees) or (self.play.practice and not (on_finish or coach))
        self._time_left = self.coach.time_limit
        self._coached = -1
        self._covered: list[Rect] = []
        self._tray: object = None
        self._is_open = self._is_away = self._has_jumped = False

    def on_show(self) -> None:
        if not self._is_open:
            self._saving = Saving(self.play, self.app.store if self.coach.saves else None, self._attempt)
            self._speech, self._is_open = Speech(self.app, self.desk), True

    def animating(self) -> bool:
        return not self._is_away

    def update(self, seconds: float) -> None:
        play, coach = self.play, self.coach
        self._saving.spend(seconds)
        if not (self.desk.is_busy or self._speech.is_busy or coach.holds_clock(play)):
            play.tick(0 if coach.one_moment else seconds)
            if self._time_left is not None and not play.paused:
                self._time_left = max(0, self._time_left - seconds)
        self.desk.refresh()
        self._speech.update()
        self._saving.keep_up()
        if self._coached != play.revision:
            self._coached = play.revision
            coach.follow(play)
        if play.simulation.over or self._time_left == 0 or coach.is_done(play):
            self.finish()

    def finish(self) -> None:
        """Whatever time is left runs out with no more from the trainee."""
        run = self._saving.finish()
        if self._on_finish:
            self.app.close(self)
            self._on_finish(run)
        else:
            from game.ui.debrief.screen import DebriefScreen  # These open this screen in turn.
            from game.ui.learn.sitting import exam_holding

            self.app.replace(exam_holding(self.app, self._attempt) or DebriefScreen(run))

    def draw(self, ui: Ui, area: Rect) -> None:
        self._is_away &= not ui.input.activated
        self.desk.refresh()
        ui.keep(ui.cut(area, "top", TOP_BAR), "top bar", self._shown(), self._draw_top_bar)
        side = ui.cut_pixels(area, "right", min(ui.px(400), max(ui.px(320), round(area.w * 0.29))))
        below = ui.cut(area, "bottom", console.HEIGHT)
        self._draw_map(ui, area)
        ui.keep(below, "console", self._shown(), self._draw_console)
        ui.keep(side, "side", self._shown(), self._draw_side)
        self._follow_tray(ui)
        self._ring(ui, self.coach.highlight(self.play))

    def on_event(self, event: Event) -> bool:
        self._is_away, ui, key = False, self.app.ui, chord(event)
        if key == "escape" and self.desk.put_down():
            return True
        if key == _NEXT_KEY and self._has_jumped:
            self._jump()
            return True
        if key.removeprefix("ctrl+").isdecimal() and key.startswith("ctrl+"):
            for seat in open_seats(self.play.record)[int(key[-1]) - 1 :][:1]:
                self.desk.take_seat(seat)
            return True
        if event.type == pygame.TEXTINPUT and event.text.strip():  # Typing needs no click first.
            self.desk.text = f"{self.desk.text} {event.text}".lstrip()
            ui.focus(console.TEXT_LINE)
            return True
        return self.map.on_event(event, ui)

    def on_focus_lost(self) -> None:
        self.play.paused = self._is_away = True
        self._speech.hold(False)

    def back(self) -> None:
        if not (self.coach.saves and self.play.simulation.actions):
            super().back()
            return
        actions = [Action("Keep playing"), Action("Leave", super().back, "primary")]
        self.app.push(Dialog("Leave the drill?", "It is saved as it stands. Resume it from the menu.", actions))

    def on_close(self) -> None:
        self._saving.save()
        self._speech.close()
        self.map.view.put_away()

    def on_crash(self) -> Path | None:
        return self.app.home if self._saving.save() else None

    def _shown(self) -> object:
        """What the panels round the map show. While it stays the same, they aren't drawn again."""
        play, desk, speech = self.play, self.desk, self._speech
        drill = play.simulation, play.simulation.next_at, play.revision, self._coached, play.seat, self._has_jumped
        clocks = int(play.now), play.paused, play.speed, math.ceil(self._time_left or 0)
        return drill, clocks, desk.text, desk.tray, desk.hint, desk.target, desk.moving, desk.picking, speech.doing

    def _draw_console(self, ui: Ui, rect: Rect) -> None:
        console.draw_console(ui, rect, self.desk, self._speech)

    def _draw_side(self, ui: Ui, rect: Rect) -> None:
        inside = ui.panel(rect, pad=12)
        ui.box(Rect(rect.topleft, (1, rect.h)), theme.BACKGROUND, radius=0)
        self.coach.draw(ui, inside, self.play)  # Here a card can't cover the place that it marks.
        if self.desk.hint:
            draw_hint(ui, inside, self.desk, self.desk.hint)
        self._boards.draw(ui, inside)
        self._log.draw(ui, inside)

    def _draw_top_bar(self, ui: Ui, area: Rect) -> None:
        play, record = self.play, self.play.record
        seats = (
            "every unit" if len(record.seats) > 2 and set(record.seats) >= set(record.rigs) else ", ".join(record.seats)
        )
        chips = [record.agency.name, f"{'Practice' if play.practice else 'Exam'} · {seats}"]
        with ui.top_bar(area, record.drill.title, chips[:1] if self.coach.one_moment else chips, back="Leave") as bar:
            if ui.button(bar, "?", cut="right", hotkey="f1", tooltip="How to play"):
                self.app.push(Help())
            if not self.coach.one_moment and ui.button(
                bar, "End", cut="right", hotkey="f10", tooltip="End the drill now"
            ):
                self._ask_to_end("End the drill now?", "")
            if self._has_instructor and ui.button(bar, "Add event", cut="right", hotkey="f6"):
                Instructor(self.desk, self.app.push).open()
            if play.practice and ui.button(bar, "SOG", cut="right", hotkey="f3", tooltip="Look up the guideline"):
                self._open_rules("")
            self._draw_clock(ui, bar)

    def _draw_clock(self, ui: Ui, bar: Rect) -> None:
        play, runs = self.play, not self.coach.one_moment
        # The pointer rests on Next between decisions, where its tooltip would cover the boards. So it shows only once.
        hotkey, tip = ("", "") if self._has_jumped else (_NEXT_KEY, "Jump to the next decision")
        if runs and ui.button(bar, "Next", cut="right", hotkey=hotkey, tooltip=tip):
            self._jump()
        if runs and ui.button(
            bar, f"{FAST}×", cut="right", selected=play.speed == FAST, hotkey="f4", tooltip="Fast forward"
        ):
            play.speed = 1 if play.speed == FAST else FAST
        stopped = play.paused or play.is_waiting or self.desk.is_busy
        label = "Play" if play.paused else "Pause"  # The banner's button has first call on Space.
        if ui.button(bar, label, cut="right", icon="play" if play.paused else "pause", icon_only=True, hotkey="space"):
            play.toggle_pause()
        left = self._time_left
        time = clock(play.now if left is None else math.ceil(left))
        note = "stopped" if stopped else "left" if left is not None else f"of {clock(play.record.drill.ends)}"
        ui.label(ui.cut(bar, "right", 52, gap=6), note, theme.CAPTION, theme.AMBER if stopped else theme.MUTED)
        wide = ui.text_width("0" * len(time), theme.TITLE, True)
        ui.label(ui.cut_pixels(bar, "right", wide, gap=4), time, theme.TITLE, bold=True, align="right")

    def _draw_map(self, ui: Ui, rect: Rect) -> None:
        desk, play = self.desk, self.play
        foot = rect.copy()
        if desk.wants_a_place and desk.tray:  # The tray must not hide a place that could be picked.
            high = console.tray_height(ui, ui.inset(rect, 10), desk, desk.tray) + ui.px(16)
            ui.box(ui.cut_pixels(rect, "bottom", high), theme.BACKGROUND, radius=0)
        scene = self.coach.decorate(self.map.scene(ui, rect), play)
        covered = tuple((each.x, each.y, each.w, each.h) for each in self._covered)
        self.map.view.draw(ui.surface, rect, replace(scene, covered=covered), ui.scale, ui.input.now, scuffs=ui.scuffs)
        area = ui.inset(rect, 10)
        has_banner = play.paused or not self.coach.one_moment
        banner = draw_banner(ui, area, desk, self._jump) if has_banner else Rect(area.topleft, (0, 0))
        foot = ui.inset(foot, 10)
        foot = console.draw_tray(ui, foot, desk, desk.tray) if desk.tray else self.map.draw_tools(ui, foot)
        self._covered = [banner, foot]

    def _follow_tray(self, ui: Ui) -> None:
        """The keyboard goes into a tray that opens, and to the text line when a phrase is done."""
        tray, before = self.desk.tray, self._tray
        self._tray = tray
        if tray is not before and ui.input.by_keyboard:
            ui.focus(next(iter(tray.answers), None) if tray else console.TEXT_LINE if self.desk.text else None)

    def _ring(self, ui: Ui, label: str) -> None:
        if label and (widget := next((each for each in ui.memory.widgets if each.label == label), None)):
            glow = theme.mix(theme.BLUE, theme.TEXT, 0.5 + 0.5 * math.sin(4 * ui.input.now))
            grow = 0 if widget.kind == "raw" else ui.px(8)
            ui.box(widget.visible.inflate(grow, grow), None, glow, radius=9)

    def _jump(self) -> None:
        self._has_jumped = True
        if not self.desk.jump():
            self._ask_to_end("Finish the drill?", "Nothing more will come up unless you act. ")

    def _ask_to_end(self, title: str, reason: str) -> None:
        ends = clock(self.play.record.drill.ends)
        text = f"{reason}The clock runs out to {ends}, and anything that falls due and isn't done counts as missed."
        self.app.push(confirm(title, text, "End the drill", self.finish))

    def _open_rules(self, rule_id: str) -> None:
        from game.ui.rules.screen import RulesScreen

        self.app.push(RulesScreen(self.play.record.agency, rule_id))
