"""The game's own window, with a home folder that is thrown away."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from pygame.event import Event

from game.ui.app import App

FULL_HD = (1920, 1080)


@contextmanager
def opened(home: Path | None = None) -> Iterator[App]:
    with TemporaryDirectory() as scratch:
        app = App(home or Path(scratch), FULL_HD)
        try:
            yield app
        finally:
            app.quit()
            app.window.close()


def frame(app: App, *events: Event) -> None:
    """One turn of the game's loop, less its sleep."""
    app.window.events()
    app.step(events, 1 / 60)
