"""Decides which widget an event is for, going by where the widgets were last drawn."""

import pygame
from pygame.event import Event

from game.ui.kit.editing import is_editing_key
from game.ui.kit.memory import Memory, Widget, WidgetId

_ARROWS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_PAGES = {"up": -0.15, "down": 0.15, "page up": -0.9, "page down": 0.9, "home": -1e6, "end": 1e6}
_DOUBLE_CLICK_SECONDS = 0.4
_WHEEL_UNITS = 60
NOWHERE = (-1, -1)


def chord(event: Event) -> str:
    """A key press as a hotkey is written: "space", "f1", "enter", "ctrl+shift+z". Empty for any other event."""
    if event.type != pygame.KEYDOWN:
        return ""
    alt = event.mod & (pygame.KMOD_ALT | pygame.KMOD_MODE)
    ctrl = event.mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI) and not alt  # Windows reports AltGr as Ctrl and Alt.
    name = "enter" if event.key in (pygame.K_RETURN, pygame.K_KP_ENTER) else pygame.key.name(event.key)
    modifiers = {"ctrl+": ctrl, "alt+": alt, "shift+": event.mod & pygame.KMOD_SHIFT}
    return "".join(prefix for prefix, held in modifiers.items() if held) + name


class Input:
    def __init__(self) -> None:
        self.now = 0.0
        self.turn = 0  # Counts the events that may have changed a widget, other than the mouse's moving.
        self.pointer = NOWHERE
        self.moved_at = 0.0
        self.keys: set[int] = set()
        self.by_keyboard = False
        self.wanted_focus: str | None = None
        self.pressed: WidgetId | None = None
        self.pressed_key: int | None = None
        self.double_click = False
        self.delivery: tuple[WidgetId, Event] | None = None  # An event for one widget, in the next pass.
        self.activated: WidgetId | None = None
        self.skip_text = False  # The key was a command, so its letter must not also be typed.
        self._last_click = (NOWHERE, 0.0)

    def release(self) -> None:
        self.pressed = self.pressed_key = None

    def route(self, event: Event, memory: Memory, scale: float) -> bool:
        """Whether a widget takes this event."""
        taken = self._route(event, memory, scale)
        self.turn += taken if event.type == pygame.MOUSEWHEEL else event.type != pygame.MOUSEMOTION
        return taken

    def _route(self, event: Event, memory: Memory, scale: float) -> bool:
        if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            self.pointer, self.moved_at = event.pos, self.now
            return self._mouse(event, memory)
        if event.type == pygame.MOUSEWHEEL:
            return self._wheel(event.y * _WHEEL_UNITS * scale, memory)
        if event.type == pygame.KEYDOWN:
            repeated = event.key in self.keys
            self.keys.add(event.key)
            self.skip_text = False
            return self._key(event, memory, repeated)
        if event.type == pygame.KEYUP:
            self.keys.discard(event.key)
            if event.key == self.pressed_key:
                self.release()
                return True
        if event.type in (pygame.TEXTINPUT, pygame.TEXTEDITING):
            if self.skip_text:
                self.skip_text = False
                return True
            if (focused := memory.focused()) and focused.kind == "field":
                self.delivery = focused.id, event
                return True
        return False

    def navigate(self, key: str, memory: Memory) -> bool:
        """Move the focus or scroll, for a key that nothing else wanted."""
        if key in _ARROWS and (neighbor := memory.neighbor(*_ARROWS[key])):
            self.focus(neighbor, memory)
            return True
        focused = memory.focused()
        overflowing = [w.scrolls[-1] for w in memory.widgets if w.kind == "scrollbar"]
        scrolls = focused.scrolls[::-1] if focused and focused.scrolls else overflowing
        if key in _PAGES and scrolls:
            scrolls[0].move(_PAGES[key] * scrolls[0].view.h)
            return True
        return False

    def focus(self, widget: Widget, memory: Memory) -> None:
        memory.focus, self.by_keyboard = widget.id, True
        rect = widget.rect.inflate(0, 8)
        for scroll in reversed(widget.scrolls):
            before = scroll.offset
            if widget.kind != "scroll" or scroll is not widget.scrolls[-1]:
                scroll.reveal(rect)
            rect.y -= scroll.offset - before

    def _mouse(self, event: Event, memory: Memory) -> bool:
        if event.type == pygame.MOUSEMOTION:
            return self.pressed is not None and self.pressed_key is None
        widget = memory.under(event.pos)
        if event.type == pygame.MOUSEBUTTONUP:
            if event.button != pygame.BUTTON_LEFT or self.pressed is None or self.pressed_key is not None:
                return False
            if widget and widget.id == self.pressed and widget.enabled:
                self.activated = widget.id
            self.release()
            return True
        if event.button != pygame.BUTTON_LEFT:  # SDL also reports the wheel as buttons 4 and 5.
            return event.button > pygame.BUTTON_RIGHT or (widget is not None and widget.kind != "raw")
        self.by_keyboard = False
        where, when = self._last_click
        self.double_click = where == event.pos and self.now - when < _DOUBLE_CLICK_SECONDS
        self._last_click = (event.pos, self.now)
        if widget is None or widget.kind == "raw":
            memory.focus = widget.id if widget else None
            return False
        if widget.enabled and widget.kind in ("field", "slider"):
            memory.focus = widget.id
        elif not (focused := memory.focused()) or focused.kind != "field":
            memory.focus = None  # A clicked button doesn't keep Space and Enter, and a field keeps its caret.
        self.pressed, self.pressed_key, self.delivery = widget.id, None, (widget.id, event)
        return True

    def _wheel(self, pixels: float, memory: Memory) -> bool:
        widget = memory.under(self.pointer)
        if widget is None or widget.kind == "raw":
            return False
        for scroll in reversed(widget.scrolls):
            before = scroll.offset
            scroll.move(-pixels)
            if scroll.offset != before:
                break
        return True

    def _key(self, event: Event, memory: Memory, repeated: bool) -> bool:
        key, focused = chord(event), memory.focused()
        kind = focused.kind if focused else None
        if key in ("tab", "shift+tab"):
            if stop := memory.next_stop(1 if key == "tab" else -1):
                self.focus(stop, memory)
            return True
        if focused and kind == "field":
            if is_editing_key(key) or (key == "enter" and not repeated):
                self.delivery = focused.id, event
                return True
            if "ctrl+" not in key and _types_a_letter(event):
                return True
        if focused and kind == "slider" and key in ("left", "right", "home", "end"):
            self.delivery = focused.id, event
            return True
        if kind == "scroll" and key in ("up", "down"):
            return self._scroll_focused(key, memory)
        if kind == "button" and key in _ARROWS:
            self.navigate(key, memory)
            return True
        if focused and kind == "button" and key in ("enter", "space"):
            target: Widget | None = focused
        else:
            names = {key} if "ctrl+" in key else {key, getattr(event, "unicode", "")}
            target = next((w for w in reversed(memory.widgets) if w.enabled and w.hotkey and w.hotkey in names), None)
        if target:
            self.skip_text = True
            if not repeated:
                self.activated = self.pressed = target.id
                self.pressed_key = event.key
        return target is not None or (repeated and key in ("escape", "enter"))

    def _scroll_focused(self, key: str, memory: Memory) -> bool:
        if focused := memory.focused():
            focused.scrolls[-1].move(_PAGES[key] * focused.rect.h)
        return True


def _types_a_letter(event: Event) -> bool:
    letter = getattr(event, "unicode", "")
    return bool(letter and letter.isprintable()) or (32 <= event.key <= 0x10FFFF and event.key != pygame.K_DELETE)
