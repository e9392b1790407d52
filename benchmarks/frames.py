"""A frame at 1920×1080 with 30 units, one of them driving, fire and smoke, and over 300 radio lines."""

import math
from collections.abc import Callable, Iterator
from statistics import median

import pygame
from pygame.event import Event

from benchmarks.runs import big_run
from benchmarks.table import Row, each_timed, percentile_99
from benchmarks.window import frame, opened
from game.content.runs import Run
from game.ui.app import App
from game.ui.debrief.screen import DebriefScreen
from game.ui.play.screen import PlayScreen

FRAMES = range(600)
CHATTER = 280  # With the answers and the drill's own traffic, over 300 lines.
GRIP = (500, 200)  # A pixel of the map with nothing on it.
Hand = Callable[[int], list[Event]]  # What the player does in each frame.


def rows() -> Iterator[Row]:
    run = big_run(chatter=CHATTER)
    with opened() as app:
        bare = _bare(app)
        playing = _play(app, run, lambda _: [])
        bare = min(bare, _bare(app))
        yield Row(f"a bare blit and flip ({pygame.display.get_driver()}), median", bare, "ms")
        yield Row("playing, median", median(playing), "ms")
        yield Row("playing, median against bare", median(playing) / bare, "×", 4)
        yield Row("playing, 99th percentile", percentile_99(playing), "ms", 16)
        for name, times in (
            ("panning", _play(app, run, _panning)),
            ("zooming", _play(app, run, _zooming)),
            ("scrubbing", _scrub(app, run)),
        ):
            yield Row(f"{name}, median", median(times), "ms")
            yield Row(f"{name}, 99th percentile", percentile_99(times), "ms", 16)


def _bare(app: App) -> float:
    picture = app.window.surface.copy()
    return median(each_timed(lambda _: (app.window.surface.blit(picture), app.window.flip()), FRAMES))


def _play(app: App, run: Run, hand: Hand) -> list[float]:
    screen = PlayScreen(run, start_at=run.drill.units[-1].arrives + 3)
    app.push(screen)

    def play(events: list[Event]) -> None:
        if screen.play.paused or screen.play.waiting:
            screen.play.carry_on()
        frame(app, *events)

    for _ in range(120):  # Until the map has sharpened.
        play([])
    assert len(screen.desk.journal.heard) >= 300 and screen.play.is_anyone_driving
    times = each_timed(play, map(hand, FRAMES))
    app.pop()
    return times


def _scrub(app: App, run: Run) -> list[float]:
    """The debrief's knob, dragged from end to end and back."""
    app.push(screen := DebriefScreen(run))
    screen.show_all()
    for _ in range(120):
        frame(app)
    track = next(widget.rect for widget in app.ui.memory.widgets if widget.label == "Time")
    frame(app, Event(pygame.MOUSEBUTTONDOWN, pos=track.center, button=pygame.BUTTON_LEFT))
    places = [(track.centerx + round(track.w / 2 * math.sin(number / 48)), track.centery) for number in FRAMES]
    return each_timed(lambda place: frame(app, _motion(place, (1, 0, 0))), places)


def _panning(number: int) -> list[Event]:
    """Closer in, and then round and round with the right button down."""
    if number == 0:
        press = Event(pygame.MOUSEBUTTONDOWN, pos=GRIP, button=pygame.BUTTON_RIGHT)
        return [_motion(GRIP), _wheel(3), press]
    place = GRIP[0] + round(300 * math.sin(number / 30)), GRIP[1] + round(200 - 200 * math.cos(number / 30))
    return [_motion(place, (0, 0, 1))]


def _zooming(number: int) -> list[Event]:
    """Six notches in and six out, at ten a second."""
    return [_motion((900, 700)), _wheel(-1 if number // 36 % 2 else 1)] if number % 6 == 0 else []


def _motion(place: tuple[int, int], buttons: tuple[int, int, int] = (0, 0, 0)) -> Event:
    return Event(pygame.MOUSEMOTION, pos=place, rel=(0, 0), buttons=buttons)


def _wheel(notches: int) -> Event:
    return Event(pygame.MOUSEWHEEL, x=0, y=notches)
