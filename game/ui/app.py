"""The running game: a window, a stack of screens, and the loop that feeds them."""

import json
import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pygame
from pygame.event import Event

from game.content import folders
from game.content.problems import BadInputError
from game.content.text_files import write_file
from game.records.settings import SettingsFile
from game.ui.crash import rescue
from game.ui.dialogs import Dialog
from game.ui.kit import theme
from game.ui.kit.frame import TOOLTIP_SECONDS, Ui
from game.ui.kit.input import NOWHERE, chord
from game.ui.kit.memory import Memory
from game.ui.screen import Screen
from game.ui.window import Window

if TYPE_CHECKING:
    from game.content.library import Library
    from game.records.store import Store
    from game.ui.sound import Sounds

_FRAME_SECONDS = 1 / 60
_LONGEST_STEP = 0.25  # A stall or a sleeping laptop must not cost drill time.
_SETTLING_PASSES = 5
_INPUT = (
    *(pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP, pygame.MOUSEWHEEL),
    *(pygame.KEYDOWN, pygame.KEYUP, pygame.TEXTINPUT, pygame.TEXTEDITING),
)


class App:
    def __init__(self, home: Path | None = None, size: tuple[int, int] | None = None) -> None:
        self.home = home or folders.home()
        self.window = Window(size)
        self._settings_file = SettingsFile(self.home)
        self.settings = self._settings_file.load()
        self.window.set_full_screen(self.settings.full_screen)
        self.ui = Ui()
        self.screens: list[Screen] = []
        self.on_drop: Callable[[list[Path]], object] = lambda paths: self.toast("Nothing here opens that file.")
        self.last_folder: Path | None = None
        self._memories: dict[int, Memory] = {}
        self._toasts: list[tuple[str, theme.Color, float]] = []
        self._dropped: list[Path] = []
        self._minimized = False
        self._unpainted = True
        self._spoiled = True  # The window may no longer hold the top screen's last frame.
        self._stale = True  # State may have changed since the widgets were last laid out.
        self._layout_file, self._layout = os.environ.get("HOLDSHORT_LAYOUT"), ""
        if self._settings_file.notice:
            self.toast(self._settings_file.notice, theme.AMBER)

    @cached_property
    def library(self) -> "Library":
        from game.content.library import Library  # pydantic is slow to import.

        return Library(self.home)

    @cached_property
    def sounds(self) -> "Sounds":
        from game.ui.sound import Sounds

        return Sounds(muted=lambda: self.settings.muted)

    @cached_property
    def store(self) -> "Store":
        from game.records.store import Store

        return Store(self.home, tell=lambda notice: self.toast(notice, theme.AMBER))

    def reload_library(self) -> None:
        vars(self).pop("library", None)

    def notice_edits(self) -> bool:
        """Read the files afresh if any was changed outside the game. Returns whether one was."""
        if stale := "library" in vars(self) and self.library.stale:
            self.reload_library()
        return stale

    def change_settings(self, **changes: Any) -> None:
        """Apply and save. It does nothing when nothing differs, so `draw` may call it with a widget's value."""
        changed = replace(self.settings, **changes)
        if changed != self.settings:
            self.settings, self._unpainted = changed, True
            self.window.set_full_screen(changed.full_screen)
            if not self._settings_file.save(changed):
                self.toast("Settings can't be saved here, so they last until the game closes.", theme.AMBER)

    def toast(self, text: str, color: theme.Color = theme.BLUE) -> None:
        others = [toast for toast in self._toasts if toast[0] != text]
        self._toasts = [*others[-2:], (text, color, self.ui.input.now + 3 + min(9, len(text) / 20))]
        self._unpainted = True

    def push(self, screen: Screen) -> None:
        screen.app = self
        self.screens.append(screen)
        self._memories[id(screen)] = Memory()
        self._restacked()
        try:
            screen.on_show()
        except BadInputError:
            self._forget(screen)
            raise

    def pop(self) -> None:
        self.close(self.screens[-1])

    def close(self, screen: Screen) -> None:
        """Take a screen off the stack, wherever it is."""
        if screen in self.screens:
            uncovers = not screen.overlay and all(s.overlay for s in self.screens[self.screens.index(screen) + 1 :])
            self._forget(screen)
            screen.on_close()
            if uncovers and (below := [each for each in self.screens if not each.overlay]):
                below[-1].on_show()

    def replace(self, screen: Screen) -> None:
        old = self.screens[-1]
        self.push(screen)  # First, so that the old screen stays if the new one can't open.
        self._forget(old)
        old.on_close()

    def pop_to_first(self) -> None:
        for screen in self.screens[1:]:
            self.close(screen)

    def quit(self) -> None:
        while self.screens:
            screen = self.screens[-1]
            try:
                screen.on_close()
            except BadInputError as error:
                print(error, file=sys.stderr)
            self._forget(screen)
        if "store" in vars(self):
            self.store.catch_up()

    def run(self, *screens: Screen) -> int:
        """Show these screens, the last on top, until the window closes. Returns the exit status."""
        try:
            for screen in screens:
                self.push(screen)
            self._loop()
        except KeyboardInterrupt:
            self.quit()
            raise
        except BadInputError:
            raise
        except Exception as error:
            words = rescue(error, self.screens, self.home)
            print(words, file=sys.stderr)
            self.screens.clear()
            self.push(Dialog("Hold Short has to close", words))
            self._loop()
            return 1
        finally:
            self.window.close()
        return 0

    def step(self, events: Sequence[Event], seconds: float) -> None:
        """One turn of the loop: handle events, let time pass, and paint if anything changed."""
        before, was_animating = self.ui.input.now, self._animating()
        self.ui.input.now = now = before + seconds
        for event in events:
            if self.screens:
                with self._showing_bad_input():
                    self._handle(event)
        if was_animating and self._animating():
            self._unpainted = self._stale = True
            with self._showing_bad_input():
                self.screens[-1].update(min(seconds, _LONGEST_STEP))
        alarms = [self.ui.input.moved_at + TOOLTIP_SECONDS, *(toast[2] for toast in self._toasts)]
        self._toasts = [toast for toast in self._toasts if toast[2] > now]
        self._unpainted |= bool(events) or any(before < alarm <= now for alarm in alarms)
        if self._unpainted and self.screens and not self._minimized:
            self._unpainted = False
            self._settle(paint=True)
            self.window.flip()
            self._write_layout()

    def _loop(self) -> None:
        last = time.monotonic()
        while self.screens:
            now = time.monotonic()
            self.step(self.window.events(), now - last)
            last = now
            # pygame's own wait polls each millisecond, which costs more than this.
            time.sleep(0.1 if self._minimized else max(0.001, _FRAME_SECONDS - (time.monotonic() - now)))

    def _animating(self) -> bool:
        return bool(self.screens) and not self._minimized and self.screens[-1].animating()

    def _handle(self, event: Event) -> None:
        self._spoiled |= event.type not in _INPUT
        if event.type in _INPUT:
            self._handle_input(event)
        elif event.type == pygame.QUIT:
            if all(screen.may_quit() for screen in self.screens[::-1]):
                self.quit()
        elif event.type == pygame.DROPFILE:
            self._dropped.append(Path(event.file))
        elif event.type == pygame.DROPCOMPLETE and self._dropped:
            paths, self._dropped, self._stale = self._dropped, [], True
            if not self.screens[-1].on_drop(paths):
                self.on_drop(paths)
        elif event.type == pygame.WINDOWFOCUSLOST:
            self.ui.input.keys.clear()
            self.ui.input.release()
            self.screens[-1].on_focus_lost()
        elif event.type == pygame.WINDOWLEAVE and self.ui.input.pressed is None:
            self.ui.input.pointer = NOWHERE
        elif event.type == pygame.WINDOWMINIMIZED:
            self._minimized = True
        elif event.type in (pygame.WINDOWRESTORED, pygame.WINDOWMAXIMIZED, pygame.WINDOWFOCUSGAINED):
            self._minimized = False
            if self.notice_edits():
                for screen in self.screens[:]:
                    screen.on_files_changed()
        elif event.type == pygame.WINDOWSIZECHANGED:
            self._stale = True

    def _handle_input(self, event: Event) -> None:
        passing = event.type in (pygame.MOUSEMOTION, pygame.KEYUP)  # These come in floods, and need no layout.
        if self._stale and not passing:
            self._settle(paint=False)
        if not self.screens:
            return
        screen, user, key = self.screens[-1], self.ui.input, chord(event)
        memory = self._memories[id(screen)]
        if key == "f11" and event.key not in user.keys:
            self.change_settings(full_screen=not self.settings.full_screen)
        used = user.route(event, memory, self.ui.scale)
        if user.activated or user.delivery:
            self._pass(paint=False)
        self._stale = True
        if used:
            return
        if screen.on_event(event):
            user.skip_text = bool(key)
        elif key == "escape" and self.ui.typing and not screen.overlay:
            memory.focus = None
        elif key == "escape":
            screen.back()
        elif key:
            user.navigate(key, memory)

    def _settle(self, paint: bool) -> None:
        for left in reversed(range(_SETTLING_PASSES)):
            self.ui.unsettled, self.ui.passes_left = False, left
            self._pass(paint)
            if not self.ui.unsettled:
                break
        self._stale = False

    def _pass(self, paint: bool) -> None:
        """Draw the top screen, and those that show through it."""
        ui, surface, screens = self.ui, self.window.surface, self.screens[:]
        base = max((index for index, screen in enumerate(screens) if not screen.overlay), default=0)
        if paint:
            ui.begin_frame()
        for screen in screens[base:] if paint else screens[-1:]:
            live, memory = screen is screens[-1], self._memories.get(id(screen), Memory())
            try:
                with ui.layer(surface, memory, self.settings.text_size, live, paint) as area:
                    if paint:
                        self._paint_under(screen, area, dims=screen is not screens[base])
                    screen.draw(ui, area)
            except BadInputError as error:
                if not (ui.input.activated or ui.input.delivery):
                    self.close(screen)  # It fails with no help from the user, so it would fail forever.
                self._show(error)
        ui.input.activated = ui.input.delivery = None
        if paint:
            ui.draw_toasts([(text, color) for text, color, _ in self._toasts])
        surface.set_clip(None)
        if ui.back_pressed:
            ui.back_pressed = False
            screens[-1].back()

    def _paint_under(self, screen: Screen, area: pygame.Rect, dims: bool) -> None:
        if dims:
            shade = pygame.Surface(area.size)
            shade.set_alpha(150)
            self.ui.mark(self.ui.surface.blit(shade))
        elif self._spoiled or not screen.opaque:
            self.ui.mark(self.ui.surface.fill(theme.BACKGROUND))
        self._spoiled = False

    @contextmanager
    def _showing_bad_input(self) -> Iterator[None]:
        try:
            yield
        except BadInputError as error:
            self._show(error)

    def _show(self, error: BadInputError) -> None:
        self.push(Dialog("That didn't work", "\n\n".join(map(str, error.problems))))

    def _forget(self, screen: Screen) -> None:
        if screen in self.screens:
            self.screens.remove(screen)
            del self._memories[id(screen)]
            self._restacked()

    def _restacked(self) -> None:
        self.ui.input.release()
        self.ui.input.wanted_focus = None
        self.ui.unsettled = self._unpainted = self._stale = self._spoiled = True

    def _write_layout(self) -> None:
        """Tell a test that drives the real window what is on it, and where."""
        if self._layout_file and self.screens:
            corner = self.window.position
            widgets = [(w, w.visible.move(corner)) for w in self.ui.memory.widgets if w.label and w.visible]
            layout = {
                "screen": type(self.screens[-1]).__name__,
                "widgets": [{"label": w.label, "rect": list(rect), "enabled": w.enabled} for w, rect in widgets],
                "window": [*corner, *self.window.surface.get_size()],
                "texts": [shown.text for shown in self.ui.texts],
            }
            if (text := json.dumps(layout)) != self._layout:
                self._layout = text
                write_file(Path(self._layout_file), text)
