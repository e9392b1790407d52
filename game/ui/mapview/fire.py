"""Flame, smoke, steam and vapor. Each puff's place is a function of the time, so nothing is kept between frames."""

import math
from functools import lru_cache
from typing import NamedTuple

import pygame
from pygame import Rect, Surface

from game.ui.kit import theme
from game.ui.mapview import signs
from game.ui.mapview.camera import Camera
from game.ui.mapview.pen import Pen, Rgb, Shelf, clear, glow, mixed
from game.ui.mapview.scene import Emergency
from game.ui.mapview.sprites import Sprites

SMOKE_ONLY = 0.2  # The level up to which no flame shows.
PUFFS = 16
PUFF_SECONDS = 7
LARGEST_PUFF = 240  # Pixels.
LARGEST_FLAME = 160
FLAME_FRAMES = 16
WIND = (0.76, -0.65)
SOOT, HAZE, STEAM, VAPOR = (38, 36, 40), (128, 128, 134), (250, 251, 253), (176, 200, 40)
SEATS = ((0.5, 0.55), (0.26, 0.42), (0.74, 0.5), (0.42, 0.8), (0.64, 0.26))  # On the roof, in the order they catch.


def _billow(color: Rgb) -> Surface:
    """A soft, lumpy cloud, lighter toward the sun."""
    cloud = clear((96, 96), color)
    pen = Pen(cloud, 48, (48, 48))
    for tone, reach, shift in ((color, 1, 0), (mixed(color, STEAM, 0.13), 0.62, 0.14)):
        for lobe in range(7):
            x, y = 0.48 * reach * math.cos(lobe * 0.9), 0.48 * reach * math.sin(lobe * 0.9)
            pen.disc(tone, x - shift, y - shift, reach * (0.33 + 0.07 * math.sin(lobe * 2.4)))
        pen.disc(tone, -shift, -shift, 0.4 * reach)
    return _sized(pygame.transform.box_blur(pygame.transform.box_blur(cloud, 3), 3), LARGEST_PUFF)


def _puff(billow: Surface, side: int) -> Surface:
    return pygame.transform.scale(billow, (side, side))  # Already soft, so the quick way loses nothing.


def _sized(picture: Surface, side: int) -> Surface:
    return pygame.transform.smoothscale(picture, (side, side))


def _flame(frame: int) -> Surface:
    side = LARGEST_FLAME
    canvas = clear((2 * side, 2 * side), (226, 60, 20))
    pen = Pen(canvas, 2 * side, (side, 1.96 * side))
    beat = math.tau * frame / FLAME_FRAMES
    for color, size in (((214, 48, 22), 1), ((255, 128, 24), 0.8), ((255, 200, 54), 0.56), ((255, 246, 196), 0.3)):
        for number, (root, tall, wide) in enumerate(((-0.17, 0.6, 0.15), (0.17, 0.68, 0.15), (0, 0.86, 0.23))):
            height = size * tall * (1 + 0.12 * math.sin(beat * (1 + number % 2) + number * 2.1))
            left, right = [], []
            for step in range(13):
                up = (step / 12) ** 1.5
                half = size * wide * math.sin(math.pi * up**0.55) * (1 - 0.35 * up) * 1.15
                x = size * (root * (0.5 + up**0.5 * 0.8) + 0.08 * up * math.sin(up * 5 - beat + number * 1.7))
                left.append((x - half, -up * height - 0.06 * (1 - size)))
                right.append((x + half, left[-1][1]))
            pen.shape(color, left + right[::-1])
    return pygame.transform.smoothscale(canvas, (side, side))


@lru_cache(maxsize=1024)
def _stepped(pixels: int) -> int:
    """One of a few sizes, each a little larger than the last, so that sprites can be reused."""
    return 2 * round(1.07 ** round(math.log(max(pixels, 4) / 2, 1.07)))


class Roof(NamedTuple):
    """How the incident building looks from above. It changes in steps, so that it can be kept."""

    rect: tuple[int, int, int, int]
    outline: Rgb
    char: float
    glowing: bool


def roof_look(emergency: Emergency) -> Roof:
    outline = {"medical": theme.SELECTION, "hazmat": (150, 120, 0)}.get(emergency.type, theme.DEEP_RED)
    burning = emergency.type == "structure-fire" and emergency.level > SMOKE_ONLY
    char = min(1, round(emergency.level, 1) + 0.2) if burning else 0
    return Roof(emergency.building.rect, outline, char, burning and not emergency.water)


def draw_roof(surface: Surface, shelf: Shelf, camera: Camera, look: Roof) -> None:
    roof, color = camera.pixels(look.rect), look.outline
    walls = roof.inflate(-camera.scale * 0.2, -camera.scale * 0.2).clip(camera.rect)
    surface.fill(mixed((255, 255, 255), (150, 104, 84), look.char), walls, pygame.BLEND_RGB_MULT)
    if look.glowing:
        side = min(math.sqrt(roof.width * roof.height) * (1.3 + look.char), 420)
        light = shelf.made(glow, _stepped(int(side)), (255, 140, 30), 190)
        surface.blit(light, light.get_rect(center=roof.center))
    pygame.draw.rect(surface, color, roof.inflate(2, 2), camera.units(1.6), camera.units(4))


def draw_plume(sprites: Sprites, shelf: Shelf, camera: Camera, emergency: Emergency, seconds: float) -> Rect:
    """Draws what rises from the building, and gives the part that labels should keep off."""
    roof = camera.pixels(emergency.building.rect)
    level = min(max(emergency.level, 0), 1)
    unit = max(camera.scale, camera.units(14)) * min(1.7, max(1, min(emergency.building.rect[2:]) / 2) ** 0.5)
    if emergency.type != "structure-fire":
        side = _stepped(int(min(max(unit * 1.1, camera.units(24)), camera.units(56))))
        if emergency.type == "hazmat" and level:
            _smoke(sprites, shelf, roof, unit, STEAM if emergency.water else VAPOR, 0.3 + level * 0.7, seconds * 0.6)
        marker = shelf.made(signs.placard if emergency.type == "hazmat" else signs.medical, side)
        return sprites.center(marker, roof.center)
    if level:
        color = STEAM if emergency.water else mixed(HAZE, SOOT, min(1, round(level * 5) / 3))
        _smoke(sprites, shelf, roof, unit, color, level, seconds)
    if level > SMOKE_ONLY:
        heat = (level - SMOKE_ONLY) / (1 - SMOKE_ONLY) * (0.35 if emergency.water else 1)
        seats = sorted(enumerate(SEATS[: 1 + int(heat * 4.5)]), key=lambda seat: seat[1][1])
        for number, (across, down) in seats:
            side = _stepped(int(min(unit * (0.85 + 1.1 * heat) * (0.62 if number else 1), LARGEST_FLAME)))
            flame = shelf.made(_sized, shelf.made(_flame, int(seconds * 15 + number * 5) % FLAME_FRAMES), side)
            x, y = roof.x + roof.width * across, roof.y + roof.height * down
            sprites.put(flame, Rect(x - side / 2, y - side * 0.7, side, side))
    return roof


def _smoke(sprites: Sprites, shelf: Shelf, roof: Rect, unit: float, color: Rgb, level: float, seconds: float) -> None:
    billow, reach = shelf.made(_billow, color), unit * (4.5 + 5.5 * level)
    cycle = seconds / PUFF_SECONDS * PUFFS
    for order in range(PUFFS - 1, -1, -1):
        age, number = (order + cycle % 1) / PUFFS, int(cycle) - order
        side = _stepped(int(min(unit * (0.8 + 0.7 * level + age * (1.5 + 1.6 * level)), LARGEST_PUFF)))
        along, aside = reach * age**1.2, unit * (0.12 + 0.6 * age) * math.sin(number * 2.4 + age * 2)
        x, y = roof.centerx + WIND[0] * along - WIND[1] * aside, roof.centery + WIND[1] * along + WIND[0] * aside
        alpha = int((140 + 70 * level) * min(1, age * 12) * (1 - age) ** 0.85)
        sprites.put(shelf.made(_puff, billow, side), Rect(x - side / 2, y - side / 2, side, side), alpha)
