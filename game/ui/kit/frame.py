"""`Ui`, the one object that a screen draws with: every widget, and what is drawn over them all."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from pygame import Rect, Surface

from game.ui.kit import shapes, theme
from game.ui.kit.keeping import Keeping
from game.ui.kit.layout import scale_for
from game.ui.kit.memory import Memory
from game.ui.kit.theme import Color

TOOLTIP_SECONDS = 0.5
TOP_BAR = 50


class Ui(Keeping):
    back_pressed = False

    @property
    def typing(self) -> bool:
        """Whether a text field has the keyboard."""
        focused = self.memory.focused()
        return focused is not None and focused.kind == "field"

    @contextmanager
    def top_bar(self, area: Rect, title: str, chips: Sequence[str] = (), *, back: str = "Back") -> Iterator[Rect]:
        """The bar across a screen's top. Cut buttons off the right of the row that it yields.

        The back button calls `Screen.back`, as Esc does. Name it "" to have none.
        """
        bar = self.cut(area, "top", TOP_BAR)
        self.panel(bar)
        self.box(Rect(bar.x, bar.bottom - 1, bar.w, 1), theme.BACKGROUND, radius=0)
        row, first = self.centered(self.inset(bar, 14, 0), height=32), len(self._widgets)
        if back and self.button(row, back, "quiet", cut="left", icon="left", tooltip=f"{back} (Esc)"):
            self.back_pressed = True
        self.cut(row, "left", 4)
        brand = self.cut_pixels(row, "left", self.text_width("HOLD SHORT", bold=True), gap=20)
        self.label(brand, "HOLD SHORT", color=theme.AMBER, bold=True)
        yield row
        self._widgets[first:] = sorted(self._widgets[first:], key=lambda widget: widget.rect.x)
        self.label(self.cut_pixels(row, "left", self.text_width(title, 16, True), gap=16), title, 16, bold=True)
        for chip in chips:
            if self.text_width(chip, theme.SMALL) + 2 * self.px(10) <= row.w:
                self.chip(row, chip)

    @contextmanager
    def layer(self, surface: Surface, memory: Memory, text_size: float, live: bool, paint: bool) -> Iterator[Rect]:
        """One pass over one screen, for the app to call. Without `paint` it only lays out and reacts."""
        self.surface, self.memory, self._live, self._painting = surface, memory, live, paint
        self.scale = scale_for(surface.get_size(), text_size)
        self._widgets, self.texts, self._scope, self._scrolls = [], [], "", ()
        self._names.clear()
        self._menu = self._tooltip = None
        hovered = memory.under(self.pointer)
        self._hovered = hovered.id if hovered else None
        self._set_clip(surface.get_rect())
        focused = memory.focused()
        yield surface.get_rect()
        self._scope, self._scrolls = "", ()
        self._set_clip(surface.get_rect())
        if live and self._menu:
            self._draw_menu(self._menu)
        memory.widgets = self._widgets
        if not live:
            return
        if focused and focused.id == memory.focus and not memory.focused():  # Its label changed: Play to Pause.
            memory.focus = next((w.id for w in self._widgets if w.focusable and w.rect.colliderect(focused.rect)), None)
        hovered = memory.under(self.pointer)
        self.unsettled |= self._hovered != (hovered.id if hovered else None)
        self._draw_focus_ring()
        if self._tooltip and (self.input.by_keyboard or self.input.now - self.input.moved_at >= TOOLTIP_SECONDS):
            self._draw_tooltip(*self._tooltip)

    def draw_toasts(self, toasts: Sequence[tuple[str, Color]]) -> None:
        """Brief notes, low in the middle of the window. They take no clicks."""
        area = self.centered(self.surface.get_rect(), 560)
        self.cut(area, "bottom", 130)
        for text, color in reversed(toasts):
            room = min(self.text_width(text), area.w - 2 * self.px(16))
            high = min(self.text_height(text, room), 4 * self._line_height(theme.BODY))
            strip = self.cut_pixels(area, "bottom", high + 2 * self.px(10), gap=8)
            plate = strip.inflate(room + 2 * self.px(16) - strip.w, 0)
            self.box(plate, theme.BACKGROUND, color, radius=10)
            self._float_text(self.inset(plate, 16, 10), text, theme.BODY)

    def _draw_focus_ring(self) -> None:
        focused = self.memory.focused()
        if focused and self.input.by_keyboard and focused.kind != "field" and focused.visible:
            grow = 0 if focused.kind == "raw" else 2 * self.px(3)
            ring = focused.visible.inflate(grow, grow).clip(self._clip)
            self.mark(ring)
            shapes.rounded(self.surface, ring, theme.TEXT, self.px(9), max(2, self.px(2)))

    def _draw_tooltip(self, owner: Rect, text: str) -> None:
        room = min(self.text_width(text, theme.SMALL), self.px(320))
        plate = Rect(0, 0, room + 2 * self.px(10), self.text_height(text, room, theme.SMALL) + 2 * self.px(6))
        plate.midtop = (owner.centerx, owner.bottom + self.px(8))
        if plate.bottom > self._clip.bottom:
            plate.bottom = owner.top - self.px(8)
        plate.clamp_ip(self.inset(self._clip, 4))
        self.box(plate, theme.BACKGROUND, theme.LINE)
        self._float_text(self.inset(plate, 10, 6), text, theme.SMALL)

    def _float_text(self, area: Rect, text: str, size: float) -> None:
        count = len(self.texts)
        self.paragraph(area, text, size)
        for shown in self.texts[count:]:
            shown.rect = Rect(0, 0, 0, 0)  # It lies on a plate of its own, so it overlaps nothing.
