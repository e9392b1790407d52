"""What the kit remembers of a screen from one frame to the next, so that the screen need not."""

from dataclasses import dataclass, field
from typing import Literal

from pygame import Rect, Surface

from game.ui.kit.editing import Editor

WidgetId = tuple[str, str, int]  # The list row or scroll area it is in, its name, and which of that name it is.
Kind = Literal["button", "field", "slider", "scroll", "scrollbar", "raw", "cover"]


@dataclass(slots=True)
class Scroll:
    view: Rect = field(default_factory=lambda: Rect(0, 0, 0, 0))
    offset: int = 0
    content: int = 0
    grip: int | None = None  # How far down the thumb the mouse took hold.
    virtual: bool = False
    heights: list[int] = field(default_factory=list)  # Of entries, as they were last drawn.
    measured_at: tuple[int, float] = (0, 0)  # The width and scale that those heights hold for.

    @property
    def end(self) -> int:
        return max(0, self.content - self.view.h)

    def move(self, pixels: float) -> None:
        self.offset = max(0, min(self.end, self.offset + round(pixels)))

    def reveal(self, rect: Rect) -> None:
        """Scroll just far enough to show a rect, or its top if it is too tall."""
        self.move(min(rect.top - self.view.top, max(0, rect.bottom - self.view.bottom)))


@dataclass(slots=True)
class Widget:
    id: WidgetId
    kind: Kind
    label: str
    rect: Rect
    visible: Rect
    scrolls: tuple[Scroll, ...]
    enabled: bool = True
    focusable: bool = True
    hotkey: str = ""


@dataclass(slots=True)
class ShownText:
    text: str
    rect: Rect
    cut: bool
    after: int  # How many widgets were drawn before it: later cards may cover it.


@dataclass(slots=True)
class Kept:
    """A panel as it was last drawn."""

    look: object
    picture: Surface | None = None
    widgets: list[Widget] = field(default_factory=list)
    texts: list[ShownText] = field(default_factory=list)
    tooltip: tuple[Rect, str] | None = None


@dataclass(slots=True)
class Memory:
    widgets: list[Widget] = field(default_factory=list)
    focus: WidgetId | None = None
    scrolls: dict[str, Scroll] = field(default_factory=dict)
    editors: dict[WidgetId, Editor] = field(default_factory=dict)
    heights: dict[WidgetId, int] = field(default_factory=dict)
    kept: dict[str, Kept] = field(default_factory=dict)
    open_dropdown: WidgetId | None = None
    picked: tuple[WidgetId, int] | None = None

    def focused(self) -> Widget | None:
        return next((widget for widget in self.widgets if widget.id == self.focus), None)

    def under(self, point: tuple[int, int]) -> Widget | None:
        """The topmost widget at a point. A card hides a raw region below it, but not a button."""
        cover = None
        for widget in reversed(self.widgets):
            if widget.visible.collidepoint(point):
                if widget.kind != "cover":
                    return cover if cover and widget.kind == "raw" else widget
                cover = widget
        return None

    def next_stop(self, step: int) -> Widget | None:
        """Where Tab leads. A long list is one stop, and arrows move within it."""
        stops = [widget for widget in self.widgets if widget.focusable][::step]
        here = self.focused()
        if here in stops:
            after = stops.index(here) + 1
            stops = stops[after:] + stops[:after]
        for stop in stops:
            in_list = stop.scrolls and stop.scrolls[-1].virtual
            if not in_list or (stop.visible and not _share_scroll(stop, here)):
                return stop
        return None

    def neighbor(self, dx: int, dy: int) -> Widget | None:
        """Where an arrow key leads: the nearest widget that way, in the same scroll area if there is one."""
        here = self.focused()
        if here is None:
            return self.next_stop(1)
        start = here.rect

        def distance(widget: Widget) -> tuple[bool, int]:
            end = widget.rect
            across = max(0, end.left - start.right + 1, start.left - end.right + 1)
            down = max(0, end.top - start.bottom + 1, start.top - end.bottom + 1)
            return bool(dy) and not _share_scroll(widget, here), across + 4 * down if dx else down + 4 * across

        def lies_ahead(end: Rect) -> bool:
            if dx:
                return end.left >= start.centerx if dx > 0 else end.right <= start.centerx
            return end.top >= start.centery if dy > 0 else end.bottom <= start.centery

        reachable = (w for w in self.widgets if w.focusable and w is not here and (w.visible or _share_scroll(w, here)))
        return min((widget for widget in reachable if lies_ahead(widget.rect)), key=distance, default=None)


def _share_scroll(one: Widget, other: Widget | None) -> bool:
    return other is not None and bool(one.scrolls and other.scrolls) and one.scrolls[-1] is other.scrolls[-1]
