"""Widgets that take a value and return it, changed if the user changed it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

import pygame
from pygame import Rect

from game.ui.kit import fonts, theme
from game.ui.kit.editing import Editor
from game.ui.kit.input import chord
from game.ui.kit.memory import Scroll, Widget
from game.ui.kit.scrolling import Scrolling

T = TypeVar("T")
_OPTION_HEIGHT = 32
_OPTIONS = "dropdown options"


@dataclass(frozen=True, slots=True)
class _Menu:
    owner: Widget
    labels: Sequence[str]
    current: int | None


class Choices(Scrolling):
    _menu: _Menu | None = None

    def tabs(self, rect: Rect, options: Mapping[T, str], value: T) -> T:
        """A few choices side by side, filling the rect. `options` gives each value's label."""
        self.box(rect, theme.BACKGROUND, theme.LINE, radius=8)
        widths = [self.button_width(label) for label in options.values()]
        for (option, label), cell in zip(options.items(), self.columns(self.inset(rect, 3), widths, 2), strict=True):
            touch, chosen = self.region(cell, label), option == value
            if chosen or touch.hovered:
                self.box(cell, theme.LINE if chosen else theme.CARD)
            self.label(cell, label, 14, theme.TEXT if chosen else theme.MUTED, chosen, "center")
            if touch:
                value = option
        return value

    def stepper(self, rect: Rect, label: str, value: int, low: int, high: int, step: int = 1, unit: str = "") -> int:
        """A number between two buttons, which are named "Less <label>" and "More <label>"."""
        self.box(rect, theme.BACKGROUND)
        middle = rect.copy()
        if self.button(middle, f"Less {label}", cut="left", icon="minus", icon_only=True):
            value = max(low, value - step)
        if self.button(middle, f"More {label}", cut="right", icon="plus", icon_only=True):
            value = min(high, value + step)
        self.label(middle, f"{value}{unit}", bold=True, align="center")
        return value

    def slider(self, rect: Rect, label: str, value: float, low: float = 0, high: float = 1, step: float = 0) -> float:
        widget = self._add("slider", label, rect)
        touch, track, span = self._touch(widget), self.inset(rect, 9, 0), high - low
        if touch.held:
            value = low + span * (self.pointer[0] - track.x) / max(1, track.w)
            value = low + round((value - low) / step) * step if step else value
        elif event := self._event_for(widget):
            nudge = step or span / 20
            value = {"left": value - nudge, "right": value + nudge, "home": low, "end": high}.get(chord(event), value)
        value = max(low, min(high, value))
        fraction = (value - low) / span if span > 0 else 0
        self.progress(track, fraction, theme.AMBER)
        knob = Rect(0, 0, self.px(18), self.px(18))
        knob.center = (track.x + round(track.w * fraction), track.centery)
        self.box(knob, theme.TEXT, radius=9)
        return value

    def dropdown(self, rect: Rect, label: str, options: Mapping[T, str], value: T) -> T:
        """One of many. The label is its name, and shows only while the value isn't among the options."""
        widget, values = self._add("button", label, rect, enabled=bool(options)), list(options)
        touch, memory = self._touch(widget), self.memory
        if memory.picked and memory.picked[0] == widget.id:
            value = values[memory.picked[1]] if memory.picked[1] < len(values) else value
            memory.picked, self.unsettled = None, True
            self.input.activated = (_OPTIONS, "", 0)  # What the screen does next is the user's doing.
        current = values.index(value) if value in options else None
        if touch:
            memory.open_dropdown = widget.id
            memory.scrolls[_OPTIONS] = Scroll(offset=max(0, (current or 0) - 3) * self.px(_OPTION_HEIGHT))
        if memory.open_dropdown == widget.id and self._live:
            self._menu = _Menu(widget, list(options.values()), current)
        self.box(rect, theme.RAISED if touch.hovered else theme.CARD, theme.LINE)
        inside = self.inset(rect, 12, 0)
        self.icon(self.cut(inside, "right", 14, gap=6), "down", theme.MUTED, size=14)
        self.label(inside, options.get(value, label), color=theme.MUTED if current is None else theme.TEXT)
        return value

    def text_field(
        self,
        rect: Rect,
        label: str,
        text: str,
        *,
        placeholder: str = "",
        max_length: int = 200,
        autofocus: bool = False,
    ) -> tuple[str, bool]:
        """Returns the text, and whether Enter was pressed. The label is its name, and is not shown."""
        widget = self._add("field", label, rect)
        if autofocus and widget.id not in self.memory.editors:
            self.memory.focus = widget.id
        touch, inside = self._touch(widget), self.inset(rect, 12, 1)
        editor = self.memory.editors.setdefault(widget.id, Editor())
        editor.limit = max_length
        editor.show(text)
        event, submitted = self._event_for(widget), False
        if touch.held and self.input.double_click:
            if event:
                editor.select_word()
        elif touch.held:
            editor.move(self._index_at(editor, self.pointer[0] - inside.x + editor.shift), select=event is None)
        if event and event.type == pygame.TEXTINPUT:
            editor.insert(event.text)
        elif event and event.type == pygame.TEXTEDITING:
            editor.composing = event.text
        elif event and event.type == pygame.KEYDOWN and not editor.composing:
            submitted = chord(event) == "enter"
            if not submitted:
                editor.press(chord(event))
        self.box(rect, theme.BACKGROUND, theme.BLUE if touch.focused else theme.LINE)
        if not touch.focused:
            editor.composing, editor.shift = "", 0
        if not (editor.text or editor.composing):
            self.label(inside, placeholder, color=theme.MUTED)
        with self.clipped_to(inside):
            self._draw_entry(inside, editor, touch.focused)
        return editor.text, submitted

    def _offset(self, text: str) -> int:
        return fonts.font(self.px(theme.BODY)).size(fonts.printable(text))[0]

    def _index_at(self, editor: Editor, x: int) -> int:
        return fonts.fitting(editor.text, self.px(theme.BODY), False, x + self.px(4))

    def _draw_entry(self, inside: Rect, editor: Editor, focused: bool) -> None:
        before = editor.text[: editor.caret] + editor.composing
        line, caret, thin = before + editor.text[editor.caret :], self._offset(before), max(1, self.px(1.5))
        if focused:
            editor.shift = max(0, caret + thin - inside.w, min(editor.shift, caret, self._offset(line) - inside.w))
        left, band = inside.x - editor.shift, self.centered(inside, height=20)
        if focused:
            start, end = (self._offset(editor.text[:index]) for index in editor.selection)
            self.box(Rect(left + start, band.y, end - start, band.h), theme.SELECTION, radius=0)
            typed = self._offset(editor.text[: editor.caret])
            self.box(Rect(left + typed, band.bottom, caret - typed, thin), theme.TEXT, radius=0)
            self.box(Rect(left + caret, band.y, thin, band.h), theme.AMBER, radius=0)
            pygame.key.set_text_input_rect(Rect(left + caret, band.y, thin, band.h))
        pixels = self.px(theme.BODY)
        ink = Rect(left, inside.centery - pixels // 2, inside.right - left, pixels)
        first = max(0, len(before) - 300)  # A line that is drawn has a greatest length, so begin near the caret.
        self._write(line[first:], ink.move(self._offset(line[:first]), 0), theme.TEXT, False)
        self._note(line, ink.clip(inside), cut=False)

    def _draw_menu(self, menu: _Menu) -> None:
        """An open dropdown's list, which has the mouse and keyboard to itself."""
        window, owner = self.surface.get_rect(), menu.owner.rect
        self._widgets, self.texts = [], []
        closed = bool(self._touch(self._add("button", "Close list", window, focusable=False, hotkey="escape")))
        self._tooltip = None
        if self.input.activated == menu.owner.id:
            self.focus(menu.labels[menu.current or 0])
        wide = max(owner.w, max(map(self.text_width, menu.labels)) + self.px(72))
        high = min(len(menu.labels), 10) * self.px(_OPTION_HEIGHT) + 2 * self.px(4)
        plate = Rect(owner.x, owner.bottom + self.px(4), min(wide, window.w), high)
        if plate.bottom > window.bottom:
            plate.bottom = owner.top - self.px(4)
        inside = self.card(plate.clamp(window), theme.CARD, theme.LINE, pad=4)
        for index, row in self.rows(inside, _OPTIONS, len(menu.labels), _OPTION_HEIGHT, gap=0):
            if self.card_button(row, menu.labels[index]):
                self.memory.picked, closed = (menu.owner.id, index), True
            row = self.inset(row, 8, 0)
            mark = self.cut(row, "right", 16, gap=4)
            if index == menu.current:
                self.icon(mark, "check", theme.AMBER)
            self.label(row, menu.labels[index])
        if closed:
            self.memory.open_dropdown = None
            self.focus(menu.owner.label if self.input.by_keyboard else None)
