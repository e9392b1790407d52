import pygame
import pytest

from game.ui.app import App
from tests.ui.driver import Driver


@pytest.fixture
def driver(tmp_path, monkeypatch):
    """An empty app at 1280×720 with a home folder of its own. Start with `driver.show(screen)`."""
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
    monkeypatch.setenv("HOLDSHORT_HOME", str(tmp_path / "home"))
    app = App(size=(1280, 720))
    yield Driver(app)
    app.quit()
    app.window.close()
    pygame.event.clear()
