import pygame
import pytest

from game import __version__
from game.ui.crash import rescue
from game.ui.window import Window


@pytest.mark.parametrize(
    ("desktop", "maximized"),
    [((1280, 720), True), ((1366, 768), True), ((1600, 900), False), ((1920, 1080), False), ((3840, 2160), False)],
)
def test_where_a_task_bar_would_cover_the_window_the_desktop_sizes_it(desktop, maximized, monkeypatch):
    asked, real = {}, pygame.Window
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setattr(pygame.display, "get_desktop_sizes", lambda: [desktop])
    monkeypatch.setattr(pygame, "Window", lambda *given, **flags: asked.update(flags) or real(*given, **flags))
    window = Window()
    assert pygame.Rect((0, 0), desktop).contains(window.surface.get_rect())
    window.close()
    assert asked["maximized"] is maximized


def test_a_crash_log_names_the_games_version(tmp_path):
    rescue(ValueError(), [], tmp_path)
    [log] = (tmp_path / "logs").iterdir()
    assert log.read_text(encoding="utf-8").startswith(f"Hold Short {__version__}, Python 3.")
