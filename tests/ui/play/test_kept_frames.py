"""Play and the debrief repaint only what changed. A twin that repaints everything must show the same pixels."""

import math
import random

import pygame
import pytest
from pygame.event import Event

from game.simulation.simulation import model_answer
from game.ui.app import App
from game.ui.debrief.screen import DebriefScreen
from game.ui.mapview import ground
from game.ui.play.boards import Boards
from game.ui.play.screen import PlayScreen
from tests.ui.debrief.runs import rough_run
from tests.ui.driver import Driver
from tests.ui.play.drills import level_two

KEYS = ("tab", "tab", "space", "enter", "escape", "down", "right", "f2", "f4", "f5", "f5", "ctrl+z", "ctrl+2")
WAYS_OUT = {"Leave", "End", "End the drill", "SOG", "Read the rule"}
SIZES = ((960, 540), (1024, 576))


class Twins(Driver):
    """Does everything to both apps, and compares them after each frame."""

    def __init__(self, app, plain):
        super().__init__(app)
        self.plain = plain
        plain.ui.keep = lambda rect, name, state, draw: app.ui.__class__.keep(plain.ui, rect, name, object(), draw)

    def send(self, *events, seconds=0):
        for app in (self.app, self.plain):
            app.step(events, seconds)
        kept, whole = (app.window.surface.get_buffer().raw for app in (self.app, self.plain))
        is_same = kept == whole  # Spares pytest a diff of two megabytes.
        assert is_same, events
        assert self.texts() == Driver(self.plain).texts()

    def wait(self, frames, seconds):
        for _ in range(frames):
            self.send(seconds=seconds)

    def resize(self, width, height):
        self.plain.window.resize((width, height))
        super().resize(width, height)


@pytest.fixture
def twins(driver, tmp_path, monkeypatch):
    for budget in ("PAINTING_SECONDS", "PAINTING_IN_A_GLIDE"):
        monkeypatch.setattr(ground, budget, math.inf)
    driver.resize(*SIZES[0])
    plain = App(tmp_path / "twin", SIZES[0])
    yield Twins(driver.app, plain)
    plain.quit()
    plain.window.close()


def do_something(twins, dice):
    anywhere = [dice.randrange(side) for side in twins.app.window.surface.get_size()]
    buttons = [w for w in twins.widgets() if w.visible and w.label not in WAYS_OUT]
    on_the_map = dice.randrange(600), dice.randrange(100, 380)
    actions = (
        lambda: twins.move(anywhere),
        lambda: twins.move(dice.choice(buttons).visible.center),
        lambda: twins.click(dice.choice(buttons).visible.center),
        lambda: twins.click(on_the_map),
        lambda: twins.drag(on_the_map, anywhere),
        lambda: twins.wheel(anywhere, dice.choice((-1, 1))),
        lambda: twins.press(dice.choice(KEYS)),
        lambda: twins.press(dice.choice(KEYS)),
        lambda: (twins.type("staged west"), twins.press("enter")),
        lambda: twins.send(Event(dice.choice((pygame.WINDOWLEAVE, pygame.WINDOWFOCUSLOST)))),
        lambda: twins.resize(*dice.choice(SIZES)),
    )
    dice.choice(actions)()


@pytest.mark.parametrize(
    ("seats", "mode", "start_at"),
    [([], "practice", 60), (["Staging"], "exam", 255), (["Command"], "exam", 5)],
)
def test_no_input_and_no_wait_leaves_a_stale_pixel(twins, seats, mode, start_at):
    run, dice = level_two(seats, mode=mode), random.Random(start_at)
    run = run.model_copy(update={"actions": model_answer(run.drill, run.agency).actions})
    twins.app.push(PlayScreen(run, start_at=start_at))
    twins.plain.push(whole := PlayScreen(run, start_at=start_at))
    whole.opaque = False
    twins.press("space")
    twins.wait(40, 0.25)
    for _ in range(15):
        if not twins.screen.overlay and not isinstance(twins.screen, PlayScreen):
            break
        do_something(twins, dice)
        twins.wait(5, dice.choice((0.02, 0.2)))


def test_the_debrief_keeps_its_findings_true_through_scrubbing_and_playing(twins):
    for app in (twins.app, twins.plain):
        app.push(DebriefScreen(rough_run()))
    twins.wait(3, 0.02)
    for widget in ("Time", "scrollbar"):
        x, y = next(each for each in twins.app.ui.memory.widgets if each.label == widget).rect.midtop
        twins.mouse_down((x, y + 5))
        for step in range(1, 6):
            twins.move((x - 9 * step, y + 9 * step), held=True)
        twins.mouse_up()
    twins.press("n", "space")
    twins.wait(5, 0.2)


def test_the_boards_are_not_drawn_again_until_the_clock_ticks(driver, monkeypatch):
    drawn_at, draw = [], Boards.draw
    screen = driver.show(PlayScreen(level_two(["Engine 2"])))
    driver.wait(1.5)
    monkeypatch.setattr(Boards, "draw", lambda *args: (drawn_at.append(int(screen.play.now)), draw(*args)))
    driver.wait(1, step=0.02)
    assert drawn_at == [2, 2]
