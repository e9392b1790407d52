"""Plays an App as a user would, with no display and no waiting."""

from itertools import combinations

import pygame
from pygame.event import Event

from game.ui.jobs import Job

MODIFIERS = {"ctrl": pygame.KMOD_LCTRL, "shift": pygame.KMOD_LSHIFT, "alt": pygame.KMOD_LALT}


class Driver:
    def __init__(self, app):
        self.app = app

    @property
    def screen(self):
        return self.app.screens[-1]

    def show(self, screen):
        self.app.push(screen)
        self.send()
        return screen

    def send(self, *events):
        self.app.step(events, 0)

    def wait(self, seconds, step=0.25):
        """Let the app's time pass."""
        for _ in range(max(1, round(seconds / step))):
            self.app.step([], min(seconds, step))

    def finish_job(self):
        """Wait for the job on top to end, if it hasn't yet."""
        if isinstance(self.screen, Job):
            self.screen.thread.join(60)
        self.send()

    def widgets(self):
        return [widget for widget in self.app.ui.memory.widgets if widget.kind not in ("cover", "scroll", "scrollbar")]

    def labels(self):
        return [widget.label for widget in self.widgets()]

    def focused(self):
        widget = self.app.ui.memory.focused()
        return widget and widget.label

    def widget(self, label, nth=0):
        """By its whole label, or failing that by a part of it."""
        found = [w for w in self.widgets() if w.label == label] or [w for w in self.widgets() if label in w.label]
        assert len(found) > nth, f"No {label!r} among {self.labels()}"
        return found[nth]

    def point(self, target, nth=0):
        """A point as it is, or the middle of a widget once it is scrolled into view."""
        if not isinstance(target, str):
            return (round(target[0]), round(target[1]))
        widget = self.widget(target, nth)
        if widget.visible != widget.rect and widget.scrolls:
            widget.scrolls[-1].reveal(widget.rect)
            self.send(Event(pygame.WINDOWEXPOSED))
            widget = next(each for each in self.widgets() if each.id == widget.id)
        assert widget.visible, f"{target!r} is out of sight"
        return widget.visible.center

    def move(self, target, held=False):
        (x, y), (old_x, old_y) = self.point(target), self.app.ui.pointer
        self.send(Event(pygame.MOUSEMOTION, pos=(x, y), rel=(x - old_x, y - old_y), buttons=(held, 0, 0)))

    def mouse_down(self, target, button=1):
        self.move(target)
        self.send(Event(pygame.MOUSEBUTTONDOWN, pos=self.app.ui.pointer, button=button))

    def mouse_up(self, button=1):
        self.send(Event(pygame.MOUSEBUTTONUP, pos=self.app.ui.pointer, button=button))

    def click(self, target, nth=0, button=1):
        """Click a widget by label, or a point."""
        assert not isinstance(target, str) or self.widget(target, nth).enabled, f"{target!r} is disabled"
        self.mouse_down(self.point(target, nth), button)
        self.mouse_up(button)

    def drag(self, start, end, button=1):
        self.mouse_down(start, button)
        self.move(end, held=button == 1)
        self.mouse_up(button)

    def wheel(self, target, notches):
        """Negative notches scroll down."""
        self.move(target)
        self.send(Event(pygame.MOUSEWHEEL, x=0, y=notches, precise_x=0.0, precise_y=float(notches), flipped=False))

    def press(self, *chords):
        """Keys such as "tab", "enter", "ctrl+a"."""
        for chord in chords:
            self.key_down(chord)
            self.key_up(chord)

    def key_down(self, chord):
        self.send(*_key_down(*_parse(chord)))

    def key_up(self, chord):
        key, mod, letter = _parse(chord)
        self.send(Event(pygame.KEYUP, key=key, mod=mod, unicode=letter))

    def type(self, text):
        events = []
        for letter in text:
            key = ord(letter.lower()) if letter.isascii() else 0
            mod = pygame.KMOD_LSHIFT if letter.isupper() else 0
            events += [*_key_down(key, mod, letter), Event(pygame.KEYUP, key=key, mod=mod, unicode=letter)]
        self.send(*events)

    def resize(self, width, height):
        self.app.window.resize((width, height))
        self.send(*self.app.window.events(), Event(pygame.WINDOWSIZECHANGED, x=width, y=height))

    def drop(self, *paths):
        self.send(*(Event(pygame.DROPFILE, file=str(path)) for path in paths), Event(pygame.DROPCOMPLETE))

    def texts(self):
        """All text in sight on the top screen, and toasts."""
        return [shown.text for shown in self.app.ui.texts]

    def sees(self, words):
        return any(words in text for text in self.texts())

    def clipped(self):
        """Text that was cut short, ran off the window, or lies on other text."""
        texts, widgets = self.app.ui.texts, self.app.ui.memory.widgets
        faults = [f"cut: {shown.text}" for shown in texts if shown.cut]
        for lower, upper in combinations(texts, 2):
            shared = lower.rect.clip(upper.rect)
            covers = (w for w in widgets[lower.after : upper.after] if w.kind == "cover")
            if shared and not any(cover.visible.contains(shared) for cover in covers):
                faults.append(f"overlap: {lower.text} / {upper.text}")
        return faults

    def screenshot(self, path):
        pygame.image.save(self.app.window.surface, path)


def keystroke(chord):
    """The events of one key going down and up."""
    key, mod, letter = _parse(chord)
    return [*_key_down(key, mod, letter), Event(pygame.KEYUP, key=key, mod=mod, unicode=letter)]


def _parse(chord):
    *held, name = [chord] if len(chord) == 1 else chord.split("+")
    letter = " " if name == "space" else name if len(name) == 1 else ""
    key = pygame.key.key_code("return" if name == "enter" else name)
    return key, sum(MODIFIERS[each] for each in held), "" if {"ctrl", "alt"} & set(held) else letter


def _key_down(key, mod, letter):
    typed = [Event(pygame.TEXTINPUT, text=letter)] if letter else []
    return [Event(pygame.KEYDOWN, key=key, mod=mod, unicode=letter), *typed]
