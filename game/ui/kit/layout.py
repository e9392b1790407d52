"""Cutting rectangles. A rect is always in real pixels, and a bare number always in design units."""

from collections.abc import Sequence
from typing import Literal

from pygame import Rect

Side = Literal["left", "right", "top", "bottom"]
DESIGN_SIZE = (1280, 720)


def scale_for(size: tuple[int, int], text_size: float) -> float:
    """Pixels to a design unit. A big window gains a little room, and none has under 1024×576 units."""
    fit = min(size[0] / DESIGN_SIZE[0], size[1] / DESIGN_SIZE[1])
    return max(0.25, min(max(min(fit, 1), fit * 0.87) * text_size, fit * 1.25))


class Layout:
    scale = 1.0

    def px(self, units: float) -> int:
        return round(units * self.scale)

    def cut(self, area: Rect, side: Side, size: float, gap: float = 0) -> Rect:
        """Take a strip off one side of `area`, which shrinks by the strip and the gap."""
        return self.cut_pixels(area, side, self.px(size), gap)

    def cut_pixels(self, area: Rect, side: Side, pixels: int, gap: float = 0) -> Rect:
        """As `cut`, for a size that was measured."""
        strip = area.copy()
        if side in ("left", "right"):
            strip.w = max(0, min(pixels, area.w))
            taken = min(strip.w + self.px(gap), area.w)
            if side == "left":
                area.x += taken
            else:
                strip.right = area.right
            area.w -= taken
        else:
            strip.h = max(0, min(pixels, area.h))
            taken = min(strip.h + self.px(gap), area.h)
            if side == "top":
                area.y += taken
            else:
                strip.bottom = area.bottom
            area.h -= taken
        return strip

    def inset(self, rect: Rect, x: float, y: float | None = None) -> Rect:
        across, down = self.px(x), self.px(x if y is None else y)
        return Rect(rect.x + across, rect.y + down, max(0, rect.w - 2 * across), max(0, rect.h - 2 * down))

    def centered(self, rect: Rect, width: float | None = None, height: float | None = None) -> Rect:
        """The middle of a rect, no larger than it. A size left out stays as it is."""
        wide = rect.w if width is None else min(rect.w, self.px(width))
        high = rect.h if height is None else min(rect.h, self.px(height))
        return Rect(rect.x + (rect.w - wide) // 2, rect.y + (rect.h - high) // 2, wide, high)

    def columns(self, rect: Rect, shares: int | Sequence[float], gap: float = 8) -> list[Rect]:
        """So many equal columns, or columns in the given proportions."""
        weights = [1.0] * shares if isinstance(shares, int) else shares
        room = max(0, rect.w - self.px(gap) * (len(weights) - 1))
        columns, left = [], float(rect.x)
        for weight in weights:
            right = left + room * weight / sum(weights)
            columns.append(Rect(round(left), rect.y, round(right) - round(left), rect.h))
            left = right + self.px(gap)
        return columns
