"""Things to look at: text, cards, chips and bars.

A method that takes a `rect` draws within it. One that takes an `area` cuts what it needs off the top.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from pygame import Rect, Surface

from game.ui.kit import fonts, shapes, theme
from game.ui.kit.layout import Layout, Side
from game.ui.kit.memory import Kind, Memory, Scroll, ShownText, Widget, WidgetId
from game.ui.kit.shapes import Icon
from game.ui.kit.theme import Color

Align = Literal["left", "center", "right"]
ENDLESS = 1 << 28


class Canvas(Layout):
    def __init__(self) -> None:
        self.surface = Surface((0, 0))
        self.memory = Memory()
        self.texts: list[ShownText] = []
        self.unsettled = False  # Something was measured too late for this pass, so another is needed.
        self.passes_left = 0
        self._widgets: list[Widget] = []
        self._names: Counter[tuple[str, str]] = Counter()
        self._scope = ""
        self._scrolls: tuple[Scroll, ...] = ()
        self._clip = Rect(0, 0, 0, 0)
        self._painting = True
        self._marks: list[Rect] = []
        self._last_marks: list[Rect] = []

    @property
    def is_draft(self) -> bool:
        """Whether another pass is sure to paint over this one, so that a costly picture can wait."""
        return self.unsettled and self.passes_left > 0

    def shows(self, rect: Rect) -> bool:
        """Whether any of a rect is in sight, to skip costly drawing in a scroll area."""
        return self._clip.colliderect(rect)

    @contextmanager
    def clipped_to(self, rect: Rect) -> Iterator[None]:
        outer = self._clip
        self._set_clip(outer.clip(rect))
        try:
            yield
        finally:
            self._set_clip(outer)

    def mark(self, rect: Rect) -> None:
        """Note where something was painted, so that whatever is kept beneath it can be mended."""
        if self._painting:
            self._marks.append(rect.clip(self._clip))

    def box(self, rect: Rect, fill: Color | None, border: Color | None = None, radius: float = 6) -> None:
        self.mark(rect)
        if fill:
            shapes.rounded(self.surface, rect, fill, self.px(radius))
        if border:
            thickness = max(1, self.px(1 if border == theme.LINE else 2))
            shapes.rounded(self.surface, rect, border, self.px(radius), thickness)

    def card(self, rect: Rect, fill: Color = theme.CARD, border: Color | None = None, pad: float = 12) -> Rect:
        """A rounded card. Returns its inside."""
        self._add("cover", "", rect, focusable=False)
        self.box(rect, fill, border, radius=8)
        return self.inset(rect, pad)

    def panel(self, rect: Rect, pad: float = 14, fill: Color = theme.PANEL) -> Rect:
        """A square-cornered side or bottom panel. Returns its inside."""
        self._add("cover", "", rect, focusable=False)
        self.box(rect, fill, radius=0)
        return self.inset(rect, pad)

    @contextmanager
    def growing_card(
        self, area: Rect, fill: Color = theme.CARD, border: Color | None = None, pad: float = 12, gap: float = 8
    ) -> Iterator[Rect]:
        """A card as tall as what is cut off the top of the area that it yields."""
        name = self._identify("growing card")
        height = self.memory.heights.get(name, 0)
        inside = self.card(Rect(area.topleft, (area.w, height)), fill, border, pad)
        inside.h, top = ENDLESS, inside.top
        yield inside
        self.memory.heights[name] = measured = inside.top - top + 2 * self.px(pad)
        self.unsettled |= measured != height
        self.cut_pixels(area, "top", measured, gap)

    def divider(self, area: Rect, gap: float = 8) -> None:
        self.box(self.cut_pixels(area, "top", max(1, self.px(1)), gap), theme.LINE, radius=0)

    def text_width(self, text: str, size: float = theme.BODY, bold: bool = False) -> int:
        """In pixels, for `cut_pixels`."""
        return fonts.width(text, self.px(size), bold)

    def text_height(self, text: str, width: int, size: float = theme.BODY, bold: bool = False) -> int:
        """The pixels that a paragraph would take at a width in pixels."""
        return len(fonts.wrapped(text, self.px(size), bold, width)) * self._line_height(size)

    def label(
        self,
        rect: Rect,
        text: str,
        size: float = theme.BODY,
        color: Color = theme.TEXT,
        bold: bool = False,
        align: Align = "left",
    ) -> Rect:
        """One line, centered top to bottom, with an ellipsis if it must be. Returns where the text went."""
        pixels = self.px(size)
        line = fonts.shortened(text, pixels, bold, rect.w)
        wide = fonts.width(line, pixels, bold)
        left = {"left": rect.x, "center": rect.x + (rect.w - wide) // 2, "right": rect.right - wide}[align]
        ink = Rect(left, rect.centery - pixels // 2, wide, pixels)
        self._write(line, ink, color, bold)
        self._note(text, ink, cut=line != text or pixels > rect.h)
        return ink

    def paragraph(
        self,
        area: Rect,
        text: str,
        size: float = theme.BODY,
        color: Color = theme.TEXT,
        bold: bool = False,
        align: Align = "left",
        gap: float = 6,
        max_lines: int = ENDLESS,
    ) -> int:
        """Wrapped text. Returns its height in pixels."""
        pixels, step = self.px(size), self._line_height(size)
        lines = fonts.wrapped(text, pixels, bold, area.w)
        count = max(1, min(len(lines), max_lines, (area.h + step - pixels) // step))
        block = Rect(area.topleft, (area.w, count * step))
        cramped = area.h < pixels
        self.cut_pixels(area, "top", block.h, gap)
        if not self.shows(block):
            return block.h
        inks = []
        for index in range(max(0, (self._clip.top - block.top) // step), count):
            line, top = lines[index], block.top + index * step
            if top >= self._clip.bottom:
                break
            if index == count - 1 and count < len(lines):
                line = fonts.shortened(f"{line}…", pixels, bold, block.w)
            wide = fonts.width(line, pixels, bold)
            left = block.x + {"left": 0, "center": (block.w - wide) // 2, "right": block.w - wide}[align]
            inks.append(Rect(left, top + (step - pixels) // 2, wide, pixels))
            self._write(line, inks[-1], color, bold)
        self._note(text, inks[0].unionall(inks), cut=cramped or count < len(lines))
        return block.h

    def heading(self, area: Rect, text: str, color: Color = theme.MUTED, gap: float = 4) -> None:
        """A section's name in small capitals."""
        self.label(self.cut(area, "top", 20, gap), text.upper(), theme.CAPTION, color, bold=True)

    def chip(
        self, rect: Rect, text: str, color: Color = theme.TEXT, fill: Color = theme.CARD, cut: Side = "left"
    ) -> None:
        """A tag as wide as its text, cut off the left or right of a row."""
        strip = self.cut_pixels(rect, cut, self.text_width(text, theme.SMALL) + 2 * self.px(10), gap=6)
        tag = self.centered(strip, height=28)
        self.box(tag, fill)
        self.label(self.inset(tag, 10, 0), text, theme.SMALL, color)

    def pill(self, rect: Rect, text: str, dot: Color = theme.AMBER) -> Rect:
        """A prompt that floats at the top center of a rect, such as a map. Returns where it went."""
        room = min(self.text_width(text, bold=True), max(1, rect.w - self.px(84)))
        size = (room + self.px(60), self.text_height(text, room, bold=True) + self.px(18))
        plate = Rect((rect.centerx - size[0] // 2, rect.top + self.px(12)), size)
        self._add("cover", "", plate, focusable=False)
        self.box(plate, theme.BACKGROUND, radius=19)
        self.icon(Rect(plate.x + self.px(14), plate.y, self.px(16), plate.h), "dot", dot)
        self.paragraph(Rect(plate.x + self.px(38), plate.y + self.px(9), room, plate.h), text, bold=True)
        return plate

    def badge(self, rect: Rect, text: str, fill: Color = theme.BACKGROUND, circle: bool = False) -> None:
        """A number or letter on a small plate in the middle of a rect."""
        plate = self.centered(rect, max(22, self.text_width(text, theme.CAPTION, True) / self.scale + 8), 22)
        self.box(plate, fill, radius=11 if circle else 5)
        self.label(plate, text, theme.CAPTION, theme.ink_on(fill), bold=True, align="center")

    def icon(self, rect: Rect, name: Icon, color: Color = theme.TEXT, size: float = 16) -> None:
        image = shapes.icon_image(name, max(1, self.px(size)), color)
        self.mark(self.surface.blit(image, image.get_rect(center=rect.center)))

    def progress(self, rect: Rect, fraction: float, color: Color = theme.BLUE) -> None:
        track = self.centered(rect, height=8)
        self.box(track, theme.BACKGROUND, radius=4)
        if fraction > 0:
            track.w = max(track.h, round(track.w * min(1, fraction)))
            self.box(track, color, radius=4)

    def _line_height(self, size: float) -> int:
        return max(1, self.px(size * 1.36))

    def _write(self, line: str, ink: Rect, color: Color, bold: bool) -> None:
        if self._painting and self.shows(ink.inflate(0, ink.h)):
            image = fonts.rendered(line, ink.h, color, bold)
            baseline = ink.top + round(ink.h * 0.86)  # Centers the capitals, which are 0.71 em high.
            self.mark(self.surface.blit(image, (ink.x, baseline - fonts.font(ink.h, bold).get_ascent())))

    def _note(self, text: str, ink: Rect, cut: bool) -> None:
        if text and ink.bottom > self._clip.top and ink.top < self._clip.bottom:
            cut = cut or ink.left < self._clip.left or ink.right > self._clip.right
            self.texts.append(ShownText(text, ink.clip(self._clip), cut, len(self._widgets)))
        elif text and not self._scrolls:
            self.texts.append(ShownText(text, ink, True, len(self._widgets)))

    def _set_clip(self, clip: Rect) -> None:
        self._clip = clip
        self.surface.set_clip(clip if self._painting else Rect(0, 0, 0, 0))

    def _identify(self, name: str) -> WidgetId:
        self._names[self._scope, name] += 1
        return self._scope, name, self._names[self._scope, name]

    def _add(
        self, kind: Kind, label: str, rect: Rect, *, enabled: bool = True, focusable: bool = True, hotkey: str = ""
    ) -> Widget:
        name, visible = self._identify(label), rect.clip(self._clip)
        widget = Widget(name, kind, label, rect.copy(), visible, self._scrolls, enabled, focusable and enabled, hotkey)
        self._widgets.append(widget)
        return widget
