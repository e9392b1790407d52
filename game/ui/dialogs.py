"""Dialogs are screens laid over another: `app.push(confirm(...))`. Each closes before it calls back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from pygame import Rect

from game.ui.kit import theme
from game.ui.kit.buttons import Style
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

T = TypeVar("T")
_PAD, _TITLE_GAP, _FOOTER_GAP = 22, 10, 14
_FEW_CHOICES = 8


@dataclass(frozen=True, slots=True)
class Action:
    """A button along a dialog's foot. Enter presses the primary one."""

    label: str
    run: Callable[[], object] | None = None
    style: Style = "normal"
    enabled: bool = True
    closes: bool = True


class Dialog(Screen):
    """Give it text and actions, or subclass it and override `body` and `actions`. It is as tall as its body."""

    overlay = True
    width = 520

    def __init__(self, title: str, text: str = "", actions: Sequence[Action] = ()) -> None:
        self.title, self.text = title, text
        self._actions = actions or [Action("OK", style="primary")]
        self._body_height = 0

    def body(self, ui: Ui, area: Rect) -> None:
        """Cut the content off the top of `area`. It scrolls if the window is too small."""

    def actions(self) -> Sequence[Action]:
        return self._actions

    def close(self) -> None:
        self.app.close(self)

    def draw(self, ui: Ui, area: Rect) -> None:
        plate = ui.centered(ui.inset(area, 16), self.width)
        title_height = ui.text_height(self.title, plate.w - 2 * ui.px(_PAD), theme.LARGE, bold=True)
        trim = title_height + sum(map(ui.px, (_PAD, _PAD, _TITLE_GAP, _FOOTER_GAP, theme.CONTROL)))
        plate.h = min(plate.h, trim + self._body_height)
        plate.centery = area.centery
        inside = ui.card(plate, theme.PANEL, theme.LINE, _PAD)
        footer = ui.cut(inside, "bottom", theme.CONTROL, _FOOTER_GAP)
        ui.paragraph(inside, self.title, theme.LARGE, bold=True, gap=_TITLE_GAP, max_lines=3)
        with ui.scroll(inside, "dialog") as content:
            top = content.top
            if self.text:
                ui.paragraph(content, self.text, gap=8)
            self.body(ui, content)
            ui.unsettled |= self._body_height != content.top - top
            self._body_height = content.top - top
        self._draw_actions(ui, footer)

    def _draw_actions(self, ui: Ui, footer: Rect) -> None:
        actions = self.actions()
        widths = [max(ui.px(84), ui.button_width(action.label)) for action in actions]
        row = ui.cut_pixels(footer, "right", sum(widths) + ui.px(8) * (len(actions) - 1))
        for action, wide in zip(actions, widths, strict=True):
            rect, hotkey = ui.cut_pixels(row, "left", wide, gap=8), "enter" if action.style == "primary" else ""
            if ui.button(rect, action.label, action.style, enabled=action.enabled, hotkey=hotkey):
                if action.closes:
                    self.close()
                if action.run:
                    action.run()


def confirm(title: str, text: str, yes: str, then: Callable[[], object], *, danger: bool = False) -> Dialog:
    """A question. Name the `yes` button for what it does: "Delete", not "Yes"."""
    return Dialog(title, text, [Action("Cancel"), Action(yes, then, "danger" if danger else "primary")])


class AskText(Dialog):
    def __init__(
        self,
        title: str,
        then: Callable[[str], object],
        *,
        text: str = "",
        value: str = "",
        placeholder: str = "",
        ok: str = "OK",
        max_length: int = 200,
    ) -> None:
        super().__init__(title, text)
        self.then, self.value, self.placeholder, self.ok, self.max_length = then, value, placeholder, ok, max_length

    def body(self, ui: Ui, area: Rect) -> None:
        self.value, submitted = ui.text_field(
            ui.cut(area, "top", 40, gap=4),
            self.title,
            self.value,
            placeholder=self.placeholder,
            max_length=self.max_length,
            autofocus=True,
        )
        if submitted and self.value.strip():
            self._answer()

    def actions(self) -> Sequence[Action]:
        return [Action("Cancel"), Action(self.ok, self._answer, "primary", enabled=bool(self.value.strip()))]

    def _answer(self) -> None:
        self.close()
        self.then(self.value.strip())


class Choose(Dialog, Generic[T]):
    """One from a list. `options` gives each value's label; a long list can be searched."""

    def __init__(
        self,
        title: str,
        options: Mapping[T, str],
        then: Callable[[T], object],
        *,
        text: str = "",
        current: T | None = None,
    ) -> None:
        super().__init__(title, text, [Action("Cancel")])
        self.options, self.then, self.current, self.search = options, then, current, ""

    def body(self, ui: Ui, area: Rect) -> None:
        submitted = False
        if len(self.options) > _FEW_CHOICES:
            field = ui.cut(area, "top", 36, gap=8)
            self.search, submitted = ui.text_field(field, "Search", self.search, placeholder="Search", autofocus=True)
        found = [value for value, label in self.options.items() if self.search.strip().casefold() in label.casefold()]
        picked = found if submitted and len(found) == 1 else []
        rect = ui.cut_pixels(area, "top", max(1, min(len(self.options), _FEW_CHOICES)) * (ui.px(36) + ui.px(4)))
        for index, row in ui.rows(rect, "choices", len(found)):
            if ui.list_row(row, self.options[found[index]], selected=found[index] == self.current):
                picked = [found[index]]
        if not found:
            ui.label(rect, "Nothing to choose from.", color=theme.MUTED, align="center")
        if picked:
            self.close()
            self.then(picked[0])
