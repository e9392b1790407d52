"""Small pictures at the interface's size: labels, markers, pins and the legend."""

import math

import pygame
from pygame import Rect, Surface, Vector2

from game.content.rules import Weight
from game.ui.kit import theme
from game.ui.kit.fonts import rendered, shortened, wrapped
from game.ui.mapview.pen import WHITE, Pen, Rgb, clear
from game.ui.mapview.scenery import HYDRANT

FINE = 3  # Shapes are drawn this many times too large, then scaled down. Text never is.
BUBBLE_LINES = 3


def _plate(size: tuple[int, int], fill: Rgb, radius: int) -> Surface:
    """A rounded rectangle with smooth corners."""
    disc = _disc(2 * radius, fill)
    plate = clear(size, fill)
    for corner in ("topleft", "topright", "bottomleft", "bottomright"):
        plate.blit(disc, disc.get_rect(**{corner: getattr(plate.get_rect(), corner)}))
    plate.fill(fill, plate.get_rect().inflate(-2 * radius, 0))
    plate.fill(fill, plate.get_rect().inflate(0, -2 * radius))
    return plate


def _canvas(side: int, tint: Rgb) -> Pen:
    """A square that runs from -1 to 1 each way."""
    return Pen(clear((side * FINE, side * FINE), tint), side * FINE / 2, (side * FINE / 2, side * FINE / 2))


def _finished(pen: Pen, text: str = "", ink: Rgb = WHITE, share: float = 0.6) -> Surface:
    picture = pygame.transform.smoothscale(pen.surface, (pen.surface.width // FINE,) * 2)
    if text:
        glyphs = rendered(text, round(picture.height * share), ink, True)
        inked = glyphs.get_bounding_rect(64)
        picture.blit(
            glyphs, ((picture.width - inked.width) // 2 - inked.x, (picture.height - inked.height) // 2 - inked.y)
        )
    return picture


def _disc(side: int, fill: Rgb) -> Surface:
    pen = _canvas(side, fill)
    pen.disc(fill, 0, 0, 1)
    return _finished(pen)


def tag(text: str, pixels: int, ink: Rgb, fill: Rgb) -> Surface:
    words = rendered(shortened(text, pixels, True, pixels * 24), pixels, ink, True)
    plate = _plate((words.width + pixels * 4 // 5, round(pixels * 1.5)), fill, max(1, pixels // 3))
    plate.blit(words, words.get_rect(center=plate.get_rect().center))
    return plate


def _card(lines: list[Surface], pixels: int, fill: Rgb) -> Surface:
    across, y = round(pixels * 0.75), round(pixels * 0.4)
    size = max(line.width for line in lines) + 2 * across, sum(line.height for line in lines) + 2 * y
    plate = _plate(size, fill, max(1, pixels // 2))
    for line in lines:
        plate.blit(line, (across, y))
        y += line.height
    return plate


def tooltip(title: str, line: str, pixels: int) -> Surface:
    small = round(pixels * 0.92)
    lines = [rendered(part, pixels, theme.TEXT, True) for part in wrapped(title, pixels, True, pixels * 24)[:2]]
    lines += [rendered(part, small, theme.MUTED) for part in wrapped(line, small, False, pixels * 24)[:4] if part]
    return _card(lines, pixels, theme.BACKGROUND)


def bubble(text: str, pixels: int) -> Surface:
    room = pixels * 20
    parts = wrapped(f"“{text}”", pixels, False, room)
    last = shortened(" ".join(parts[BUBBLE_LINES - 1 :]), pixels, False, room)
    lines = [rendered(part, pixels, theme.BACKGROUND) for part in (*parts[: BUBBLE_LINES - 1], last) if part]
    return _card(lines, pixels, WHITE)


def lettering(text: str, pixels: int, ink: Rgb, halo: Rgb, angle: int = 0) -> Surface:
    """Words written on the ground, with a rim that keeps them legible over anything."""
    fine = 2 if angle % 90 else 1
    words, rim = (rendered(text, pixels * fine, color, True) for color in (ink, halo))
    reach = max(1, round(pixels * fine / 8))
    picture = clear((words.width + 2 * reach, words.height + 2 * reach), halo)
    for turn in range(0, 360, 45):
        offset = Vector2(reach, 0).rotate(turn)
        picture.blit(rim, (reach + round(offset.x), reach + round(offset.y)))
    picture.blit(words, (reach, reach))
    picture = pygame.transform.rotozoom(picture, angle, 0.5) if angle % 90 else pygame.transform.rotate(picture, angle)
    return picture.subsurface(picture.get_bounding_rect()).copy()


def badge(text: str, side: int, ink: Rgb, fill: Rgb, rim: Rgb) -> Surface:
    pen = _canvas(side, rim)
    pen.disc(rim, 0, 0, 1)
    pen.disc(fill, 0, 0, 0.83)
    return _finished(pen, text if side >= 12 else "", ink)


def hydrant(side: int, assumed: bool) -> Surface:
    return badge("?", side, HYDRANT, WHITE, HYDRANT) if assumed else badge("H", side, WHITE, HYDRANT, WHITE)


def pin(number: int, severity: Weight, side: int) -> Surface:
    pen = _canvas(side, WHITE)
    fill = {Weight.CRITICAL: theme.DEEP_RED, Weight.MAJOR: theme.AMBER, Weight.MINOR: theme.BLUE}.get(
        severity, theme.RAISED
    )
    for color, size in ((WHITE, 1.0), (fill, 0.85)):
        if severity is Weight.CRITICAL:
            pen.disc(color, 0, 0, size * 0.9)
        elif severity is Weight.MAJOR:
            pen.box(color, (-0.8 * size, -0.8 * size, 1.6 * size, 1.6 * size), 0.25 * size)
        else:
            turns = range(0, 360, 90 if severity is Weight.MINOR else 60)
            pen.shape(color, ((size * math.cos(math.radians(t)), size * math.sin(math.radians(t))) for t in turns))
    return _finished(pen, str(number), theme.ink_on(fill), 0.5 if number < 10 else 0.4)


def ring(side: int, color: Rgb, width: int, wash: int) -> Surface:
    """A circle's outline, with a see-through wash inside."""
    picture = clear((side, side), color)
    pygame.draw.circle(picture, (*color, wash), (side // 2, side // 2), side // 2 - 2)
    rim = clear((side, side), color)
    pygame.draw.aacircle(rim, color, (side // 2, side // 2), side // 2 - 1, width)
    picture.blit(rim, (0, 0))
    return picture


def brackets(side: int, width: int) -> Surface:
    """The keyboard's cursor: four corners, light on dark."""
    picture = clear((side, side))
    for color, edge in ((theme.BACKGROUND, 0), (WHITE, 1)):
        pygame.draw.rect(picture, color, Rect(0, 0, side, side).inflate(-2 * edge, -2 * edge), width + 2 - 2 * edge, 3)
    gap = Rect(0, 0, side, side // 3).move_to(centery=side // 2)
    picture.fill((0, 0, 0, 0), gap)
    picture.fill((0, 0, 0, 0), (gap.y, 0, gap.height, side))
    return picture


def person(side: int) -> Surface:
    """A firefighter from above: shoulders and a helmet."""
    pen = _canvas(side, theme.BACKGROUND)
    pen.box(theme.BACKGROUND, (-1, -0.5, 2, 1.1), 0.55)
    pen.box((196, 160, 104), (-0.86, -0.37, 1.72, 0.84), 0.42)
    pen.disc(theme.BACKGROUND, 0, 0, 0.68)
    pen.disc((255, 218, 50), 0, 0, 0.55)
    pen.box((206, 150, 20), (-0.08, -0.5, 0.16, 1))
    return _finished(pen)


def flag(side: int) -> Surface:
    """The command post's green flag, with the foot of its pole at the bottom left."""
    pen = _canvas(side, WHITE)
    pen.box(WHITE, (-0.98, -0.98, 1.96, 1.24), 0.1)
    pen.box((16, 122, 70), (-0.86, -0.89, 1.75, 1.06), 0.05)
    pen.box(theme.BACKGROUND, (-1, -1, 0.15, 2))
    picture = _finished(pen)
    words = rendered("CP", round(side * 0.42), WHITE, True)
    picture.blit(words, words.get_rect(center=(side * 0.52, side * 0.31)))
    return picture


def medical(side: int) -> Surface:
    """A six-armed star on a white disc."""
    pen = _canvas(side, WHITE)
    pen.disc(WHITE, 0, 0, 1)
    for turn in (0, 60, 120):
        arm = (Vector2(a * 0.2, b * 0.76).rotate(turn) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
        pen.shape(HYDRANT, ((x, y) for x, y in arm))
    pen.box(WHITE, (-0.05, -0.5, 0.1, 1), 0.05)
    return _finished(pen)


def placard(side: int) -> Surface:
    pen = _canvas(side, theme.BACKGROUND)
    for color, size in ((theme.BACKGROUND, 1.0), ((255, 208, 40), 0.86)):
        pen.shape(color, ((-size, 0), (0, -size), (size, 0), (0, size)))
    return _finished(pen, "!", theme.BACKGROUND, 0.56)


def legend(north: float, feet: int, bar: int, pixels: int, assumed: bool) -> Surface:
    """North, a scale bar `bar` pixels long, and a key to assumed hydrants where the map has any."""
    height, gap = pixels * 3, pixels * 3 // 4
    key = rendered("Assumed hydrant", pixels, theme.TEXT)
    mark = hydrant(round(pixels * 1.4), True)
    left = height + pixels + gap
    plate = _plate((left + bar + gap + assumed * (mark.width + key.width + 2 * gap), height), theme.PANEL, gap * 2 // 3)
    pen = _canvas(pixels * 2, theme.TEXT)
    for color, wing in ((theme.TEXT, -0.55), (theme.MUTED, 0.55)):
        points = (Vector2(point).rotate(north) for point in ((0, -1), (wing, 0.8), (0, 0.42)))
        pen.shape(color, ((x, y) for x, y in points))
    plate.blit(_finished(pen), (pixels // 2, pixels // 2))
    letter = rendered("N", pixels + 1, theme.TEXT, True)
    plate.blit(letter, letter.get_rect(center=(height, height // 2)))
    distance, thick = rendered(f"{feet:,} ft", pixels, theme.TEXT), max(2, pixels // 7)
    plate.blit(distance, distance.get_rect(center=(left + bar // 2, height * 0.37)))
    line = plate.fill(theme.TEXT, (left, height * 0.73, bar, thick))
    for x in (line.left, line.right - thick):
        plate.fill(theme.TEXT, (x, line.y - 2 * thick, thick, 2 * thick))
    if assumed:
        place = plate.blit(mark, mark.get_rect(midleft=(line.right + gap * 1.5, height // 2)))
        plate.blit(key, key.get_rect(midleft=(place.right + gap // 2, height // 2)))
    return plate


def credit(text: str, pixels: int, room: int) -> Surface:
    lines = [rendered(part, pixels, theme.TEXT) for part in wrapped(text, pixels, False, room)[:3]]
    return _card(lines, pixels, theme.PANEL)
