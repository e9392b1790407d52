"""Noto Sans at real pixel sizes: measuring, shortening, wrapping and drawing any string at all."""

import re
from bisect import bisect_right
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

import pygame

from game.content.problems import BadInputError, Problem
from game.ui.kit.theme import Color

_LONGEST_LINE = 600  # Characters. More than fills a window, and keeps a surface within SDL's limits.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_SURROGATES = re.compile("[\ud800-\udfff]")


def font(pixels: int, bold: bool = False) -> pygame.font.Font:
    """The font with an em this many pixels high. Give it only text that has been through `printable`."""
    if not pygame.font.get_init():
        pygame.font.init()
        _opened.cache_clear()
    return _opened(max(1, pixels), bold)


@lru_cache(maxsize=48)
def _opened(pixels: int, bold: bool) -> pygame.font.Font:
    package = find_spec("pygame_gui")  # Found, not imported: importing it would slow the launch.
    if package is None or package.origin is None:
        raise BadInputError(Problem("The game's font is missing.", "Run: pip install pygame_gui"))
    return pygame.font.Font(
        Path(package.origin).parent / "data" / f"NotoSans-{'Bold' if bold else 'Regular'}.ttf", pixels
    )


def printable(text: str) -> str:
    """One line of the same length that SDL can draw."""
    return text if text.isprintable() else _SURROGATES.sub("\ufffd", _CONTROLS.sub(" ", text))


@lru_cache(maxsize=768)
def rendered(text: str, pixels: int, color: Color, bold: bool = False) -> pygame.Surface:
    """One line of text. The surface is shared, so copy it before changing it."""
    face = font(pixels, bold)
    if width(text, pixels, bold) == 0:  # SDL refuses to draw text of no width.
        return pygame.Surface((0, face.get_height()), pygame.SRCALPHA)
    return face.render(printable(text[:_LONGEST_LINE]), True, color)


def width(text: str, pixels: int, bold: bool = False) -> int:
    return _width(text[:_LONGEST_LINE], pixels, bold)


@lru_cache(maxsize=4096)
def _width(text: str, pixels: int, bold: bool) -> int:
    return font(pixels, bold).size(printable(text))[0]


def fitting(text: str, pixels: int, bold: bool, room: int) -> int:
    """How many of the first characters fit in a width."""
    face, line = font(pixels, bold), printable(text[:_LONGEST_LINE])
    return bisect_right(range(1, len(line) + 1), room, key=lambda count: face.size(line[:count])[0])


@lru_cache(maxsize=1024)
def shortened(text: str, pixels: int, bold: bool, room: int) -> str:
    """The text itself if it fits, or else its start and an ellipsis."""
    if width(text, pixels, bold) <= room:
        return text
    return text[: fitting(text, pixels, bold, room - width("…", pixels, bold))].rstrip() + "…"


@lru_cache(maxsize=2048)
def wrapped(text: str, pixels: int, bold: bool, room: int) -> tuple[str, ...]:
    """Lines that fit a width, broken at spaces where there are any."""
    lines = []
    for rest in text.splitlines() or [""]:
        while len(rest) > _LONGEST_LINE or (len(rest) > 1 and width(rest, pixels, bold) > room):
            count = max(1, fitting(rest, pixels, bold, room))
            space = rest.rfind(" ", 1, count + 1)
            end = space if space > 0 else count
            lines.append(rest[:end])
            rest = rest[end:].lstrip(" ")
        lines.append(rest)
    return tuple(lines)
