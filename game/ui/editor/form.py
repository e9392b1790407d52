"""Labeled rows of controls, each bound to a key of one part of the draft."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pygame import Rect

from game.authoring.draft import Draft, Ref
from game.authoring.references import nearest_pavement, rename
from game.content import limits
from game.content.problems import BadInputError
from game.content.schema import spelled
from game.content.terms import Cell, clock
from game.streets.bearings import Location
from game.streets.grid import grid_of
from game.ui.editor.desk import Desk, Subject
from game.ui.kit import theme
from game.ui.kit.frame import Ui

Setter = Callable[[Draft, Any], Draft]
_LABEL_WIDTH, _ROW = 104, 32


@dataclass(slots=True)
class Typing:
    """The field that has the keyboard. Its text may not be a value yet, as "1:" is not."""

    field: object = None
    text: str = ""
    error: str = ""
    draft: Draft | None = None  # As the last keystroke left it. After any other change, the field starts afresh.


@dataclass(frozen=True, slots=True)
class Form:
    ui: Ui
    area: Rect
    desk: Desk
    typing: Typing
    subject: Subject

    def about(self, place: Ref | str) -> "Form":
        return replace(self, subject=Subject(place))

    def value(self, key: str) -> Any:
        return getattr(self.subject.of(self.desk.draft), key)

    def heading(self, text: str) -> None:
        self.ui.cut(self.area, "top", 6)
        self.ui.heading(self.area, text)

    def note(self, text: str, color: theme.Color = theme.MUTED) -> None:
        self.ui.paragraph(self.area, text, theme.SMALL, color, gap=8)

    def row(self, label: str = "") -> Rect:
        row = self.ui.cut(self.area, "top", _ROW, gap=6)
        if label:
            self.ui.label(self.ui.cut(row, "left", _LABEL_WIDTH), label, theme.SMALL, theme.MUTED)
        return row

    def name(self, label: str = "Name") -> None:
        ref = self.subject.place
        assert isinstance(ref, Ref)
        if self.desk.naming:
            self.desk.naming = False
            self.ui.focus(label)
        self.text(label, "name", limits.NAME_LENGTH, setter=lambda draft, name: rename(draft, ref, name))

    def text(
        self, label: str, key: str, length: int = limits.TEXT_LENGTH, hint: str = "", setter: Setter | None = None
    ) -> None:
        self.field(label, self.value(key), length, hint, setter or self._setter(key))

    def time(self, label: str, key: str, blank: str = "") -> None:
        """`blank` says what it means to leave it empty, where that is allowed."""
        seconds, store = self.value(key), self._setter(key)
        shown = "" if seconds is None else clock(seconds)
        self.field(label, shown, 9, blank or "1:30", lambda d, text: store(d, text.strip() or (None if blank else "")))

    def number(
        self, label: str, key: str, low: int, high: int, step: int = 1, unit: str = "", setter: Setter | None = None
    ) -> None:
        self.stepper(label, round(self.value(key)), range(low, high + 1, step), setter or self._setter(key), unit)

    def stepper(self, label: str, value: int, span: range, setter: Setter, unit: str = "") -> None:
        self._offer(
            value, self.ui.stepper(self.row(label), label, value, span.start, span[-1], span.step, unit), setter
        )

    def choice(self, label: str, key: str, options: Mapping[Any, str]) -> None:
        value = self.value(key)
        self._offer(value, self.ui.dropdown(self.row(label), label, options, value), self._setter(key))

    def one_of(self, label: str, key: str, names: Iterable[str], none: str = "", setter: Setter | None = None) -> None:
        """`none` names the choice of nothing, where there is one."""
        names = list(names)
        options: dict[str | None, str] = {None: none} if none else {}
        options |= {name: name for name in names}
        value = spelled(self.value(key) or "", names)
        self._offer(value, self.ui.dropdown(self.row(label), label, options, value), setter or self._setter(key))

    def several(self, key: str, options: Mapping[str, str], all_if_empty: Iterable[str] = ()) -> None:
        """A checkbox for each option. At least one stays checked."""
        default = list(all_if_empty)
        chosen = [spelled(name, options) or name for name in self.value(key)] or default
        for name, label in options.items():
            checked, row = name in chosen, self.ui.cut(self.area, "top", 28, gap=2)
            if self.ui.checkbox(row, label, checked, enabled=chosen != [name]) != checked:
                now = [each for each in chosen if each != name] if checked else [*chosen, name]
                self._offer(chosen, [] if set(now) == set(default) else now, self._setter(key))

    def flag(self, label: str, key: str, tooltip: str = "") -> None:
        value, row = self.value(key), self.ui.cut(self.area, "top", 28, gap=4)
        self._offer(value, self.ui.checkbox(row, label, value, tooltip=tooltip), self._setter(key))

    def cell(self, label: str, key: str, prompt: str, none: str = "") -> None:
        self.place(label, self.value(key), self._setter(key), prompt, none)

    def place(self, label: str, cell: Cell | None, store: Setter, prompt: str, none: str = "") -> None:
        """A place for a rig, picked on the map."""
        row = self.row(label)
        if none and cell and self.ui.button(row, f"Clear {label}", cut="right", icon="cross", icon_only=True):
            self._offer(cell, None, store)
        asking = bool(self.desk.pick and self.desk.pick.prompt == prompt)
        if self.ui.card_button(row, label, selected=asking, tooltip="Pick it on the map"):
            self.desk.ask(prompt, lambda draft, picked: store(draft, nearest_pavement(draft, picked)))
        words = "Click the map…" if asking else place_name(self.desk.draft, cell) if cell else none
        self.ui.label(self.ui.inset(row, 12, 0), words, color=theme.BLUE)

    def listing(self, key: str, rows: Iterable[tuple[int, str, str]]) -> None:
        """Things to select: each one's number, label and detail."""
        for number, label, detail in rows:
            row = self.row()
            if self.ui.list_row(row, label, detail):
                self.desk.select(Ref(key, number))

    def _setter(self, key: str) -> Setter:
        return lambda draft, value: self.subject.set(draft, key, value)

    def _offer(self, old: object, new: object, setter: Setter) -> None:
        if new != old:
            self.desk.edit(lambda draft: setter(draft, new))
            self.ui.unsettled = True

    def field(self, label: str, shown: str, length: int, hint: str, setter: Setter) -> None:
        ui, typing, field = self.ui, self.typing, (self.subject, label)
        mine = typing.field == field and typing.draft is self.desk.draft
        before = typing.text if mine else shown
        text, submitted = ui.text_field(self.row(label), label, before, placeholder=hint, max_length=length)
        widget = ui.memory.focus if ui.memory.focus in ui.memory.editors else None
        if not (widget and widget[1] == label):
            if typing.field == field:
                typing.field, ui.unsettled = None, True
            return
        if not mine:
            typing.field, typing.error = field, ""
            if text == before and ui.input.pressed != widget:  # By keyboard, typing replaces it all.
                ui.memory.editors[widget].press("ctrl+a")
                ui.unsettled = True
        if text != before:
            typing.error, ui.unsettled = "", True
            try:
                self.desk.edit(lambda draft: setter(draft, text), typing=field)
            except BadInputError as error:
                self.desk.edit(lambda draft: draft, typing=field)  # Or the last keystroke that passed would stay.
                typing.error = "" if re.fullmatch(r"\d*(:\d?)?", text) else str(error)  # A time, half typed.
        typing.text, typing.draft = text, self.desk.draft
        if typing.error:
            self.note(typing.error, theme.RED)
        elif submitted:
            ui.focus("Map")


def place_name(draft: Draft, cell: Cell) -> str:
    grid = grid_of(draft.map)
    if cell not in grid.cells:
        return "Off the road"
    where = Location(grid, cell)
    return where.lot or where.streets[0]
