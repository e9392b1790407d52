"""Scroll areas, and long lists that draw only the rows in sight."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import accumulate

from pygame import Rect

from game.ui.kit import theme
from game.ui.kit.buttons import Buttons
from game.ui.kit.canvas import ENDLESS
from game.ui.kit.memory import Scroll

_GUTTER = 14


class Scrolling(Buttons):
    @contextmanager
    def scroll(self, rect: Rect, name: str, *, follow: bool = False) -> Iterator[Rect]:
        """Yields an endless area: its content is what you cut off the top. `follow` keeps to the end of a log.

        The position is remembered by name, so a new name starts at the top.
        """
        scroll = self.memory.scrolls.setdefault(name, Scroll())
        at_end = scroll.offset >= scroll.end
        scroll.view = rect.copy()
        before = (scroll.offset, scroll.end > 0)
        outer = self._scope, self._scrolls
        self._scope, self._scrolls = name, (*self._scrolls, scroll)
        frame = self._add("scroll", name, rect, focusable=False)
        first = len(self._widgets)
        area = Rect(rect.x, rect.y - scroll.offset, max(0, rect.w - self.px(_GUTTER if scroll.end else 0)), ENDLESS)
        top = area.top
        try:
            with self.clipped_to(rect):
                yield area
            if not self.input.activated:  # A screen may return early on a click, with its content half drawn.
                scroll.content = area.top - top
            scroll.move(scroll.end if follow and at_end else 0)
            self._scope = name
            if scroll.end:
                frame.focusable = not any(widget.focusable for widget in self._widgets[first:])
                self._scrollbar(scroll)
            self.unsettled |= before != (scroll.offset, scroll.end > 0)
        finally:
            self._scope, self._scrolls = outer

    def rows(
        self, rect: Rect, name: str, count: int, height: float = 36, gap: float = 4, *, follow: bool = False
    ) -> Iterator[tuple[int, Rect]]:
        """The index and rect of each row in sight, of a list of any length. Run the loop to its end."""
        step = max(1, self.px(height) + self.px(gap))
        with self.scroll(rect, name, follow=follow) as area:
            self._scrolls[-1].virtual = True
            first = (rect.top - area.top) // step
            # A spare row at each end gives the arrow keys somewhere to go.
            for index in range(max(0, first - 1), min(count, first + rect.h // step + 3)):
                self._scope = f"{name} {index}"
                yield index, Rect(area.x, area.top + index * step, area.w, self.px(height))
            area.top += max(0, count * step - self.px(gap))

    def entries(self, rect: Rect, name: str, count: int, *, follow: bool = False) -> Iterator[tuple[int, Rect]]:
        """As `rows`, for a log whose entries differ in height: cut each one's content off the top of its area.

        An entry is measured when it is new or in sight, so give a different log a different name.
        """
        with self.scroll(rect, name, follow=follow) as area:
            scroll, start = self._scrolls[-1], area.top
            heights = scroll.heights
            del heights[count if scroll.measured_at == (area.w, self.scale) else 0 :]
            scroll.measured_at = (area.w, self.scale)
            tops = list(accumulate(heights, initial=start))
            first, last = max(0, bisect_right(tops, rect.top) - 2), bisect_left(tops, rect.bottom) + 1
            wanted = [*range(first, min(last, len(heights))), *range(len(heights), count)]
            heights += [0] * (count - len(heights))
            following = -1
            for index in wanted:
                if index != following:
                    area.top = start + sum(heights[:index])
                self._scope, top, following = f"{name} {index}", area.top, index + 1
                yield index, area
                self.unsettled |= heights[index] != area.top - top
                heights[index] = area.top - top
            area.top = start + sum(heights)

    def scroll_to(self, name: str, rect: Rect) -> None:
        """Bring a rect of a scroll area's content into sight. Call it once, not in every frame."""
        if scroll := self.memory.scrolls.get(name):
            before = scroll.content, scroll.offset
            scroll.content = max(scroll.content, rect.bottom - scroll.view.top + scroll.offset)
            scroll.reveal(rect)
            self.unsettled |= before != (scroll.content, scroll.offset)

    def _scrollbar(self, scroll: Scroll) -> None:
        track = self.cut(scroll.view.copy(), "right", _GUTTER - 2)
        touch = self._touch(self._add("scrollbar", "scrollbar", track, focusable=False))
        length = min(track.h, max(self.px(28), track.h * track.h // scroll.content))
        travel = max(1, track.h - length)
        if touch.held:
            if scroll.grip is None:
                along = self.pointer[1] - track.top - travel * scroll.offset // scroll.end
                scroll.grip = along if 0 <= along < length else length // 2
            scroll.move((self.pointer[1] - scroll.grip - track.top) * scroll.end / travel - scroll.offset)
        else:
            scroll.grip = None
        thumb = Rect(track.x, track.top + travel * scroll.offset // scroll.end, track.w, length)
        self.box(self.centered(thumb, 6), theme.MUTED if touch.hovered or touch.held else theme.DISABLED, radius=3)
