"""A seeded monkey that clicks, drags, types, scrolls, drops files and resizes its way through every screen.

    python -m tests.ui.monkey --seed 1 --events 200000

It follows a route to a screen, runs wild from there, and takes the next route. An event is one that SDL would send, so
a click is three. It is shut in a temporary folder. The exit status is 1 if anything is raised or a screen is missed.
"""

import argparse
import os
import secrets
import shutil
import sys
import tempfile
import threading
import traceback
from collections import Counter, deque
from pathlib import Path
from random import Random

import pygame
from pygame.event import Event

from game.content.runs import Run
from game.content.terms import COMMAND, STAGING
from game.records.settings import TEXT_SIZES
from game.ui.app import App
from game.ui.play.screen import PlayScreen
from tests.radio import corpus
from tests.ui import sandbox, tour
from tests.ui.driver import Driver, keystroke

KEYS = (
    *["tab", "enter", "space", "left", "right", "up", "down"] * 4,
    *("escape", "shift+tab", "shift+enter", "backspace", "delete", "home", "end", "page up", "page down"),
    *("shift+left", "shift+right", "shift+up", "shift+down", "ctrl+left", "ctrl+backspace", "ctrl+shift+z", "-", "="),
    *(f"ctrl+{letter}" for letter in "acvxzzysnop0129"),
    *(f"f{number}" for number in range(1, 12)),
    *"abcdefghlmprsvw0129[],.",
)
TEXTS = (
    *("0", "1", "3", "-1", "1.5", "99999", "1e999", "nan", "0701", "1:30", "99:99", "²", "٣", "no", "null", " "),
    *("Engine 2", "Engine 9", "Command", "Staging", "Oak Street", "314 Oak Street", "Recruit A", "330 feet", "4.2(a)"),
    *("Récrue Ñ", "e\u0301", "消防", "מפקד", "🚒", "\u200b", "İß", "W" * 250, "a b " * 40),
    *("<img src=x>", "{unit}", "{", "%s", "'\"", "a: [b", "# x", "=1+1", "\\", "(", "*", "con", "a/b", "..", "~", "."),
)
SIZES = ((960, 540), (1280, 720), (1280, 720), (1366, 768), (1024, 768), (960, 1200), (1920, 1080), (2560, 540))
WINDOW_NEWS = (pygame.WINDOWFOCUSLOST, pygame.WINDOWLEAVE, pygame.WINDOWEXPOSED, pygame.QUIT)
LONGEST_ROMP = 900  # Events.
DRILLS_A_LAP = 8  # Besides the routes, since play is where the time is spent.


class Monkey(Driver):
    def __init__(self, app, seed, files):
        super().__init__(app)
        self.dice, self.folder, self.files = Random(seed), files, tour.write_files(files)
        self.calls = [call for path in sorted(corpus.FOLDER.iterdir()) for call, _, _ in corpus.read(path)]
        self.events, self.gestures, self.reached, self.tried = 0, 0, Counter(), Counter()
        self.faults, self.trail = {}, deque(maxlen=12)

    def send(self, *events):
        self.events += len(events)
        if self.app.screens:
            self.reached.update(dict.fromkeys(tour.screens_in(self.screen), len(events)))
        self.app.step(events, 0.02)

    def click(self, target, nth=0, button=1):
        """Mostly within one frame, as a quick hand does on a slow PC."""
        if isinstance(target, str) or self.dice.random() < 0.1:
            return super().click(target, nth, button)
        down, up = (Event(each, pos=target, button=button) for each in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP))
        return self.send(self.motion(target), down, up)

    def motion(self, spot, held=0):
        x, y = self.app.ui.pointer
        buttons = tuple(held == each for each in (1, 2, 3))
        return Event(pygame.MOUSEMOTION, pos=spot, rel=(spot[0] - x, spot[1] - y), buttons=buttons)

    def press(self, *chords):
        self.send(*(event for chord in chords for event in keystroke(chord)))

    def run(self, count):
        """Each route is taken at least once, however few events are asked for."""
        routes, taken = [*tour.ROUTES.items(), *[("drills", [])] * DRILLS_A_LAP], 0
        while self.events < count or taken < len(routes):
            name, route = routes[taken % len(routes)]
            taken += 1
            if taken > 1 and taken % len(routes) == 1:
                print(f"{self.events:,} events so far", flush=True)
            try:
                self.set_out(name, route, is_first_lap=taken <= len(routes))
                until = self.events + min(LONGEST_ROMP, count // len(routes))
                while self.events < until and self.app.screens:
                    self.act()
            except Exception as error:
                self.note(error)
                self.app.screens.clear()

    def set_out(self, name, route, is_first_lap):
        self.trail.append(f"route {name}")
        self.app.quit()
        self.app.change_settings(text_size=1.0, full_screen=False)
        self.resize(1280, 720)
        agencies = ["lake-county"] if is_first_lap else list(self.app.library.files("agencies"))
        self.app.change_settings(agency=self.dice.choice(agencies))
        try:
            for _ in tour.follow(self, route, self.folder):
                self.reached.update(dict.fromkeys(tour.screens_in(self.screen), 0))
            if name == "drills":
                self.start_any_drill()
        except AssertionError as error:  # The monkey's own doings can close a route. If all do, the screen is missed.
            if traceback.extract_tb(error.__traceback__)[-1].filename != sys.modules[Driver.__module__].__file__:
                raise
        if not is_first_lap:
            self.app.change_settings(text_size=self.dice.choice([1.0, *TEXT_SIZES]))
            self.send()

    def start_any_drill(self):
        """In any seat and mode, whether or not it suits the agency."""
        library = self.app.library
        drill = self.pick(list(library.each("drills", library.drill)[0].values()))
        units = tuple(unit.name for unit in drill.units)
        seats = self.pick([drill.player, drill.player, units, (COMMAND,), (STAGING,)])
        agency = self.pick(list(library.each("agencies", library.agency)[0].values()))
        mode = self.pick(["practice", "practice", "exam"])
        self.show(
            PlayScreen(Run(drill=drill.model_copy(update={"player": seats}), agency=agency, mode=mode, actions=()))
        )

    def act(self):
        odds = {self.use_a_widget: 40, self.click_about: 12, self.drag_about: 6, self.press_a_key: 18, self.scroll: 5}
        odds |= {self.write: 2, self.idle: 5, self.drop_files: 0.4, self.reshape: 0.8, self.interrupt: 1.5}
        odds |= {self.call: 3, self.skip_ahead: 10} if isinstance(self.screen, PlayScreen) else {}
        [gesture] = self.dice.choices(list(odds), list(odds.values()))
        self.gestures += 1
        self.trail.append(f"{type(self.screen).__name__}: {gesture.__name__}")
        gesture()
        if self.dice.random() < 0.9:  # Now and then it meddles with a job that is still running.
            tour.settle(self)

    def pick(self, options):
        picked = self.dice.choice(options)
        self.trail[-1] += f" {picked!r:.60}"
        return picked

    def spot(self):
        """Mostly on a map, where there is one."""
        maps = [widget.visible for widget in self.widgets() if widget.kind == "raw" and widget.visible]
        rect = self.dice.choice(maps) if maps and self.dice.random() < 0.8 else self.app.window.surface.get_rect()
        return self.pick([(self.dice.randint(rect.left, rect.right), self.dice.randint(rect.top, rect.bottom))])

    def use_a_widget(self):
        """What has been tried least is likeliest, so it digs in and seldom backs out."""
        here = type(self.screen).__name__
        if widgets := [widget for widget in self.widgets() if widget.visible and widget.enabled]:
            odds = [(0.1 if _backs_out(w) else 1) / (1 + self.tried[here, w.label]) ** 0.7 for w in widgets]
            [widget] = self.dice.choices(widgets, odds)
            self.tried[here, self.pick([widget.label])] += 1
            self.click(widget.visible.center)
            if widget.kind == "field":
                self.press(*["ctrl+a"] * (self.dice.random() < 0.7))
                self.write()

    def click_about(self):
        spot, button = self.spot(), self.pick([1, 1, 1, 1, 2, 3])
        for _ in range(self.pick([1, 1, 2])):
            self.click(spot, button=button)

    def drag_about(self):
        """Sometimes off the window, and sometimes with a key pressed on the way."""
        button = self.pick([1, 1, 1, 2, 3])
        self.mouse_down(self.spot(), button)
        way = [self.spot() if self.dice.random() < 0.95 else (-300, 5000) for _ in range(3)]
        self.send(*(self.motion(spot, button) for spot in way))
        if self.dice.random() < 0.15:
            self.press_a_key()
        self.mouse_up(button)

    def press_a_key(self):
        self.press(*(self.pick(KEYS) for _ in range(self.dice.choice([1, 1, 2, 5]))))

    def scroll(self):
        self.wheel(self.spot(), self.pick([-30, -3, -1, 1, 3, 30]))

    def write(self):
        self.enter(self.pick(TEXTS))

    def call(self):
        record = self.screen.play.record
        unit, other = self.screen.play.seat, self.dice.choice([COMMAND, STAGING, *record.rigs])
        call = self.dice.choice(self.calls).replace("Engine 2", self.dice.choice([unit, other]))
        self.enter(self.pick([call, call, f"{other} from {unit}, {call}"]))
        self.press("enter")

    def enter(self, text):
        """Short text goes key by key. The rest comes at once, as from an input method, to spend few events on it."""
        if len(text) < 4:
            self.type(text)
        else:
            self.send(Event(pygame.TEXTINPUT, text=text))
        self.press(*self.dice.choice([["enter"], ["tab"], []]))

    def skip_ahead(self):
        self.press("f5")
        self.idle()

    def idle(self):
        self.wait(self.pick([0.25, 0.25, 0.5, 1]))

    def drop_files(self):
        self.drop(*(self.pick(self.files) for _ in range(self.dice.choice([1, 1, 3]))))

    def reshape(self):
        self.resize(*self.pick(SIZES))

    def interrupt(self):
        self.send(Event(self.pick(WINDOW_NEWS)))
        if self.dice.random() < 0.2:
            self.send(Event(pygame.WINDOWMINIMIZED), Event(pygame.TEXTEDITING, text="しょ", start=0, length=2))
            self.send(Event(pygame.WINDOWRESTORED))

    def note(self, error):
        """Each place that raises is told once."""
        last = traceback.extract_tb(error.__traceback__)[-1]
        if (place := (last.filename, last.lineno)) not in self.faults:
            self.faults[place] = error
            print(f"Event {self.events:,}, after:", *self.trail, sep="\n  ")
            print(*traceback.format_exception(error), sep="", flush=True)


def _backs_out(widget):
    return widget.label in ("Back", "Leave", "Quit", "Cancel", "Menu", "End", "End the drill")


def romp(seed, count, folder):
    screens = tour.every_screen()
    sandbox.shut_in(folder)
    secrets.randbelow = Random(seed).randrange  # The game's own seeds.
    monkey = Monkey(App(size=(1280, 720)), seed, folder / "files")
    threading.excepthook = lambda news: monkey.note(news.exc_value)
    monkey.run(count)
    monkey.app.quit()
    for name in sorted(screens):
        print(f"{monkey.reached[name]:>8,}  {name}" if name in monkey.reached else f"  missed  {name}")
    missed, faults = screens - monkey.reached.keys(), len(monkey.faults)
    print(f"Seed {seed}: {monkey.events:,} events in {monkey.gestures:,} gestures", end=", ")
    print(f"{faults} faults, {len(missed)} screens missed")
    return int(bool(missed or faults))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--events", type=int, default=200_000)
    args = parser.parse_args()
    sys.stdout.reconfigure(errors="backslashreplace")
    with tempfile.TemporaryDirectory(prefix="monkey-") as folder:
        try:
            return romp(args.seed, args.events, Path(folder).resolve())
        finally:
            for path in Path(folder).iterdir():
                shutil.rmtree(path) if path.is_dir() else path.unlink()
            os.chdir(Path(folder).parent)  # Windows won't remove the folder that a program is in.


if __name__ == "__main__":
    sys.exit(main())
