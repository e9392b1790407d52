"""Things to press. Each returns what the user did to it in this pass."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from pygame import Rect
from pygame.event import Event

from game.ui.kit import theme
from game.ui.kit.canvas import Canvas
from game.ui.kit.input import Input
from game.ui.kit.layout import Side
from game.ui.kit.memory import Widget, WidgetId
from game.ui.kit.shapes import Icon
from game.ui.kit.theme import Color

Style = Literal["primary", "normal", "quiet", "danger"]
_FILLS: dict[Style, Color | None] = {
    "primary": theme.AMBER,
    "normal": theme.RAISED,
    "quiet": None,
    "danger": theme.DEEP_RED,
}
_LABEL_SIZE = 14


@dataclass(frozen=True, slots=True)
class Touch:
    """How the user stands to a widget. True when it was clicked."""

    clicked: bool
    hovered: bool
    held: bool
    focused: bool

    def __bool__(self) -> bool:
        return self.clicked


class Buttons(Canvas):
    def __init__(self) -> None:
        super().__init__()
        self.input = Input()
        self._live = True  # False while drawing a screen that lies under a dialog.
        self._hovered: WidgetId | None = None
        self._tooltip: tuple[Rect, str] | None = None

    @property
    def pointer(self) -> tuple[int, int]:
        return self.input.pointer

    def key_held(self, key: int) -> bool:
        return self._live and key in self.input.keys

    def focus(self, label: str | None) -> None:
        """Give the keyboard to the widget with this label, or take it from all."""
        self.input.wanted_focus, self.unsettled = label, True
        if label is None:
            self.memory.focus = None

    def region(
        self, rect: Rect, label: str, *, enabled: bool = True, hotkey: str = "", tooltip: str = "", raw: bool = False
    ) -> Touch:
        """A place to click or Tab to, which you draw yourself. A raw one leaves its events to `Screen.on_event`."""
        return self._touch(self._add("raw" if raw else "button", label, rect, enabled=enabled, hotkey=hotkey), tooltip)

    def card_button(
        self,
        rect: Rect,
        label: str,
        *,
        selected: bool = False,
        enabled: bool = True,
        hotkey: str = "",
        tooltip: str = "",
    ) -> Touch:
        """An empty card to click. Draw what it holds afterward; the label is only its name."""
        touch = self.region(rect, label, enabled=enabled, hotkey=hotkey, tooltip=tooltip)
        self.box(rect, theme.RAISED if touch.hovered else theme.CARD, theme.AMBER if selected else None, radius=8)
        return touch

    def list_row(
        self, rect: Rect, label: str, detail: str = "", *, selected: bool = False, icon: Icon | None = None
    ) -> Touch:
        touch = self.card_button(rect, label, selected=selected)
        inside = self.inset(rect, 12, 0)
        if icon:
            self.icon(self.cut(inside, "left", 16, gap=10), icon, theme.MUTED)
        if detail:
            wide = min(
                self.text_width(detail, theme.SMALL), max(inside.w // 3, inside.w - self.text_width(label + "  "))
            )
            self.label(self.cut_pixels(inside, "right", wide, gap=4), detail, theme.SMALL, theme.MUTED, align="right")
        self.label(inside, label)
        return touch

    def button_width(self, label: str, icon: Icon | None = None) -> int:
        """In pixels. Measured in bold, so that selecting a button moves nothing."""
        return max(self.px(theme.CONTROL), self.text_width(label, _LABEL_SIZE, True) + self.px(46 if icon else 24))

    def button(
        self,
        rect: Rect,
        label: str,
        style: Style = "normal",
        *,
        cut: Side | None = None,
        icon: Icon | None = None,
        icon_only: bool = False,
        enabled: bool = True,
        selected: bool = False,
        hotkey: str = "",
        tooltip: str = "",
    ) -> Touch:
        """Fills the rect, or with `cut` takes its own size off that side. `.held` serves push to talk."""
        if cut in ("left", "right"):
            wide = self.px(theme.CONTROL) if icon_only else self.button_width(label, icon)
            rect = self.cut_pixels(rect, cut, wide, gap=8)
        elif cut:
            rect = self.cut(rect, cut, theme.CONTROL, gap=8)
        tooltip = tooltip or (label if icon_only else "")
        touch = self.region(rect, label, enabled=enabled, hotkey=hotkey, tooltip=tooltip)
        fill = _FILLS["primary" if selected else style]
        ink = theme.ink_on(fill or theme.PANEL) if enabled else theme.DISABLED
        if not enabled:
            fill = fill and theme.CARD
        elif touch.held:
            fill = theme.mix(fill or theme.CARD, theme.BACKGROUND, 0.2)
        elif touch.hovered:
            fill = theme.mix(fill or theme.CARD, theme.TEXT, 0.2 if fill == theme.AMBER else 0.07)
        self.box(rect, fill, theme.LINE if style == "quiet" and not selected else None)
        if icon and icon_only:
            self.icon(rect, icon, ink)
            return touch
        bold, inside = selected or style in ("primary", "danger"), self.inset(rect, 4, 0)
        if icon:
            inside = self.centered(inside, self.text_width(label, _LABEL_SIZE, bold) / self.scale + 24)
            self.icon(self.cut(inside, "left", 16, gap=6), icon, ink, size=14)
        self.label(inside, label, _LABEL_SIZE, ink, bold, "center")
        return touch

    def button_row(
        self,
        area: Rect,
        labels: Sequence[str],
        *,
        selected: Collection[str] = (),
        style: Style = "normal",
        gap: float = 6,
    ) -> str | None:
        """Buttons that wrap onto as many lines as they need. Returns the label clicked."""
        clicked, line = None, Rect(0, 0, 0, 0)
        for label in labels:
            wide = self.button_width(label)
            if wide > line.w:
                line = self.cut(area, "top", theme.CONTROL, gap)
            if self.button(self.cut_pixels(line, "left", wide, gap), label, style, selected=label in selected):
                clicked = label
        return clicked

    def checkbox(self, rect: Rect, label: str, value: bool, *, enabled: bool = True, tooltip: str = "") -> bool:
        used = Rect(rect.topleft, (min(rect.w, self.text_width(label) + self.px(36)), rect.h))
        touch = self.region(used, label, enabled=enabled, tooltip=tooltip)
        value ^= touch.clicked
        square = self.centered(self.cut(used, "left", 20, gap=10), 20, 20)
        if value:
            self.box(square, theme.AMBER if enabled else theme.DISABLED, radius=5)
            self.icon(square, "check", theme.BACKGROUND)
        else:
            self.box(square, theme.BACKGROUND, theme.TEXT if touch.hovered else theme.DISABLED, radius=5)
        self.label(used, label, color=theme.TEXT if enabled else theme.DISABLED)
        return value

    def _touch(self, widget: Widget, tooltip: str = "") -> Touch:
        if not self._live:
            return Touch(False, False, False, False)
        if widget.focusable and widget.label == self.input.wanted_focus:
            self.input.wanted_focus, self.memory.focus, self.unsettled = None, widget.id, True
            for scroll in widget.scrolls[-1:]:
                scroll.reveal(widget.rect)
        hovered, focused = widget.id == self._hovered, widget.id == self.memory.focus
        if (focused if self.input.by_keyboard else hovered) and (tooltip or widget.hotkey):
            key = widget.hotkey.replace("escape", "esc").title()
            self._tooltip = widget.visible, f"{tooltip or widget.label} ({key})" if key else tooltip
        if not widget.enabled:
            return Touch(False, False, False, False)
        return Touch(widget.id == self.input.activated, hovered, widget.id == self.input.pressed, focused)

    def _event_for(self, widget: Widget) -> Event | None:
        delivery = self.input.delivery
        return delivery[1] if self._live and widget.enabled and delivery and delivery[0] == widget.id else None
