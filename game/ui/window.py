"""The desktop window: opening it, its true pixel size, and its events."""

import os

import pygame
from pygame.event import Event

from game.content import folders
from game.content.problems import BadInputError, Problem
from game.ui.kit.layout import DESIGN_SIZE

TITLE = "Hold Short"
_SMALLEST = (960, 540)
_DESKTOP_SHARE = 0.84
_DESKTOP_TRIM = 110  # A title bar and a task bar. With less to spare, the lowest buttons would be hidden.


class Window:
    def __init__(self, size: tuple[int, int] | None = None) -> None:
        _start_video()
        first = size or _first_size()
        cramped = size is None and pygame.display.get_desktop_sizes()[0][1] - first[1] < _DESKTOP_TRIM
        self._window = pygame.Window(TITLE, first, resizable=True, allow_high_dpi=True, maximized=cramped)
        self._window.minimum_size = _SMALLEST
        self._window.set_icon(pygame.image.load(folders.shipped("assets") / "icon.svg"))
        self._window.get_surface()
        self._full_screen = False
        pygame.key.set_repeat(400, 35)
        pygame.key.start_text_input()

    @property
    def surface(self) -> pygame.Surface:
        return self._window.get_surface()

    @property
    def position(self) -> tuple[int, int]:
        return self._window.position

    def events(self) -> list[Event]:
        """Waiting events, with the mouse in surface pixels: a Retina window counts in points."""
        events = pygame.event.get()
        density = self.surface.get_width() / max(1, self._window.size[0]) if events else 1
        if density != 1:
            for event in events:
                for name in {"pos", "rel"} & event.dict.keys():
                    event.dict[name] = tuple(round(part * density) for part in event.dict[name])
        return events

    def resize(self, size: tuple[int, int]) -> None:
        self._window.size = size

    def set_full_screen(self, full: bool) -> None:
        if full != self._full_screen:
            self._full_screen = full
            if full:
                self._window.set_fullscreen(desktop=True)
            else:
                self._window.set_windowed()

    def flip(self) -> None:
        self._window.flip()

    def close(self) -> None:
        self._window.destroy()


def _start_video() -> None:
    if not getattr(pygame, "IS_CE", False):
        remedy = "Run: pip uninstall -y pygame pygame-ce, and then: pip install pygame-ce"
        raise BadInputError(Problem("The package pygame is installed over pygame-ce, which the game needs.", remedy))
    os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")  # Or Windows stretches and blurs the window.
    os.environ.setdefault("SDL_MOUSE_FOCUS_CLICKTHROUGH", "1")
    os.environ.setdefault("SDL_VIDEO_ALLOW_SCREENSAVER", "1")
    os.environ.setdefault("SDL_IME_SHOW_UI", "1")
    os.environ.setdefault("SDL_VIDEO_X11_WMCLASS", "holdshort")  # Or a Linux task bar calls it __main__.py.
    try:
        pygame.display.init()
        # With no display SDL quietly falls back on a driver that shows nothing.
        found = pygame.display.get_driver() not in ("offscreen", "dummy") or bool(os.environ.get("SDL_VIDEODRIVER"))
    except pygame.error:
        found = False
    if not found:
        remedy = "Start the game from a desktop. Other commands, such as holdshort grade, need no display."
        raise BadInputError(Problem("There is no display to open a window on.", remedy))
    if pygame.display.get_driver() == "x11":  # With no GPU, showing a frame through OpenGL takes most of its time.
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")


def _first_size() -> tuple[int, int]:
    wide, high = pygame.display.get_desktop_sizes()[0]
    fit = min(wide / DESIGN_SIZE[0], high / DESIGN_SIZE[1])
    scale = max(fit * _DESKTOP_SHARE, min(1, fit))
    return round(DESIGN_SIZE[0] * scale), round(DESIGN_SIZE[1] * scale)
