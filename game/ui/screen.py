"""What every screen is: some state, and a `draw` that shows it and changes it."""

from pathlib import Path
from typing import TYPE_CHECKING

from pygame import Rect
from pygame.event import Event

from game.ui.kit.frame import Ui

if TYPE_CHECKING:
    from game.ui.app import App


class Screen:
    app: "App"  # Set when the screen is pushed, before `on_show`.
    overlay = False  # Whether the screen below shows through, dimmed.
    opaque = False  # Whether `draw` covers every pixel, so that it can start from its own last frame.

    def draw(self, ui: Ui, area: Rect) -> None:
        """Lay out and react. This may run several times a frame, so let time pass only in `update`."""
        raise NotImplementedError

    def animating(self) -> bool:
        """Whether to keep updating and drawing with no input. Otherwise the app sleeps."""
        return False

    def update(self, seconds: float) -> None:
        """Time has passed while this screen was on top and animating."""

    def on_event(self, event: Event) -> bool:
        """A mouse, key or text event that no widget took. Return whether it was used."""
        return False

    def on_drop(self, paths: list[Path]) -> bool:
        """Files were dropped on the window. Return False to leave them to `App.on_drop`."""
        return False

    def back(self) -> None:
        """Esc, or the top bar's back button."""
        if len(self.app.screens) > 1:
            self.app.pop()

    def may_quit(self) -> bool:
        """The window's close button was pressed. With unsaved work, push a question and return False."""
        return True

    def on_show(self) -> None:
        """The screen was pushed, or a full screen above it was closed. Dialogs don't count."""

    def on_close(self) -> None:
        """The screen left the stack, or the window is closing."""

    def on_focus_lost(self) -> None:
        """The user went to another window."""

    def on_files_changed(self) -> None:
        """The user came back from editing a map, a drill or a guideline in another program."""

    def on_crash(self) -> Path | None:
        """The game has failed. Save what can be saved, and return where it went."""
        return None
