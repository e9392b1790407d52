"""Apparatus from above. Each is drawn nose to the right, in cells, about its own middle."""

import math

import pygame
from pygame import Surface

from game.content.terms import Kind
from game.ui.mapview.pen import Pen, Rgb, Shelf, clear, glow, inset, lit
from game.ui.mapview.scene import Rig

RED = (226, 40, 36)
PAINT_WHITE = (247, 247, 244)
GLASS = (28, 44, 62)
STEEL = (200, 206, 212)
OUTLINE = (26, 20, 24)
HOSE = (246, 208, 74)
BEACONS = ((255, 56, 44), (70, 150, 255))
SIZES = {  # Length and width. A little stout, as a model is, so that they read when small.
    Kind.ENGINE: (1.0, 0.48),
    Kind.TRUCK: (1.36, 0.48),
    Kind.SQUAD: (0.94, 0.48),
    Kind.AMBULANCE: (0.9, 0.47),
    Kind.CHIEF: (0.74, 0.39),
    Kind.STAFF: (0.68, 0.37),
    Kind.SPECIALTY: (1.08, 0.48),
    Kind.TENDER: (1.02, 0.48),
}
FINE = 144  # Pixels to a cell in the drawings that sprites are scaled from.
TURN = 5  # Degrees between a rig's sprites.
TURNTABLE = -0.46  # From a truck's middle.


def _body(pen: Pen, kind: Kind, color: Rgb) -> tuple[float, float]:
    """Wheels, mirrors and the painted shell. Gives the tail and the nose."""
    length, width = SIZES[kind]
    shell, radius = (-length / 2, -width / 2, length, width), 0.06 if kind.is_company else 0.11
    for axle in (-0.32, 0.26):
        pen.box(OUTLINE, (axle * length - 0.07, -width / 2 - 0.035, 0.15, width + 0.07), 0.02)
    # A pale rim sets red apart from asphalt for those who see little red.
    pen.box(OUTLINE if color == PAINT_WHITE else lit(color, 0.72), inset(shell, -0.022), radius + 0.022)
    pen.box(lit(color, -0.1), shell, radius)
    pen.box(color, inset(shell, 0.025), radius)
    return -length / 2, length / 2


def _cab(pen: Pen, nose: float, roof: Rgb = PAINT_WHITE) -> None:
    pen.box(STEEL, (nose - 0.035, -0.21, 0.045, 0.42), 0.015)
    pen.box(GLASS, (nose - 0.16, -0.205, 0.11, 0.41), 0.04)
    pen.box(OUTLINE, (nose - 0.35, -0.24, 0.02, 0.48))
    pen.box(roof, (nose - 0.33, -0.205, 0.21, 0.41), 0.03)


def _engine(pen: Pen) -> None:
    tail, nose = _body(pen, Kind.ENGINE, RED)
    _cab(pen, nose)
    pen.box(lit(RED, -0.55), (tail + 0.03, -0.115, 0.41, 0.23))
    for fold in range(3):
        pen.box(HOSE, (tail + 0.05, -0.096 + fold * 0.07, 0.37, 0.052), 0.025)
    pen.box(STEEL, (0.01, -0.13, 0.1, 0.26), 0.02)
    pen.disc((86, 92, 102), 0.06, 0, 0.04)


def _truck(pen: Pen, bedded: bool) -> None:
    tail, nose = _body(pen, Kind.TRUCK, RED)
    _cab(pen, nose)
    for x in () if bedded else (tail + 0.06, 0.16):
        pen.box(OUTLINE, (x, -0.4, 0.1, 0.8), 0.02)
        pen.box(HOSE, (x + 0.015, -0.385, 0.07, 0.77), 0.02)
    pen.box(RED, (tail + 0.03, -0.24, 0.96, 0.48))
    pen.box(lit(RED, -0.35), (tail + 0.03, -0.13, 0.96, 0.26))
    pen.disc(OUTLINE, TURNTABLE, 0, 0.19)
    pen.disc((150, 158, 168), TURNTABLE, 0, 0.17)
    if bedded:
        for rail in (-0.115, 0.07):
            pen.box(PAINT_WHITE, (TURNTABLE - 0.08, rail, 0.94, 0.045))
        for rung in range(9):
            pen.box(PAINT_WHITE, (TURNTABLE - 0.08 + rung * 0.113, -0.1, 0.036, 0.2))


def _squad(pen: Pen) -> None:
    tail, nose = _body(pen, Kind.SQUAD, RED)
    _cab(pen, nose, lit(RED, 0.12))
    for y in (-0.2, 0.07):
        for locker in range(3):
            pen.box(STEEL, (tail + 0.05 + locker * 0.175, y, 0.15, 0.13), 0.015)
    pen.box(OUTLINE, (tail + 0.05, -0.035, 0.5, 0.07))


def _ambulance(pen: Pen) -> None:
    tail, nose = _body(pen, Kind.AMBULANCE, PAINT_WHITE)
    pen.box(RED, (nose - 0.12, -0.2, 0.11, 0.4), 0.05)
    pen.box(GLASS, (nose - 0.21, -0.185, 0.09, 0.37), 0.035)
    pen.box((130, 136, 146), (nose - 0.33, -0.235, 0.02, 0.47))
    for y in (-0.235, 0.185):
        pen.box(RED, (tail + 0.02, y, 0.55, 0.05))
    for turn in (math.pi / 2, math.pi / 6, -math.pi / 6):
        across, down = 0.145 * math.cos(turn), 0.145 * math.sin(turn)
        sides = ((1, 0.28), (1, -0.28), (-1, -0.28), (-1, 0.28))
        pen.shape((24, 98, 204), ((tail + 0.29 + a * across - b * down, a * down + b * across) for a, b in sides))


def _car(pen: Pen, kind: Kind, color: Rgb, roof: Rgb, trunk: float) -> None:
    tail, nose = _body(pen, kind, color)
    cabin = nose - 0.17 - tail - trunk
    pen.box(GLASS, (tail + trunk, -0.155, cabin, 0.31), 0.06)
    pen.box(roof, (tail + trunk + 0.06, -0.125, cabin - 0.16, 0.25), 0.03)
    pen.box(RED, (nose - 0.15, -0.04, 0.14, 0.08))


def _specialty(pen: Pen) -> None:
    lime = (204, 216, 62)
    tail, nose = _body(pen, Kind.SPECIALTY, lime)
    _cab(pen, nose)
    middle = tail + 0.38
    for color, reach in ((OUTLINE, 0.2), (PAINT_WHITE, 0.165), (RED, 0.09)):
        pen.shape(color, ((middle - reach, 0), (middle, -reach), (middle + reach, 0), (middle, reach)))
    for x in (tail + 0.05, tail + 0.62):
        pen.box(lit(lime, -0.4), (x, -0.16, 0.07, 0.32))


def _tender(pen: Pen) -> None:
    tail, nose = _body(pen, Kind.TENDER, RED)
    _cab(pen, nose, lit(RED, 0.12))
    for color, half in ((OUTLINE, 0.22), ((156, 168, 182), 0.2), (STEEL, 0.14), ((242, 246, 250), 0.06)):
        pen.box(color, (tail + 0.23 - half, -half, 0.22 + 2 * half, 2 * half), half * 0.7)
    pen.disc(OUTLINE, tail + 0.34, 0, 0.085)
    pen.disc((50, 134, 220), tail + 0.34, 0, 0.065)


def _model(pen: Pen, kind: Kind, bedded: bool) -> None:
    match kind:
        case Kind.ENGINE:
            _engine(pen)
        case Kind.TRUCK:
            _truck(pen, bedded)
        case Kind.SQUAD:
            _squad(pen)
        case Kind.AMBULANCE:
            _ambulance(pen)
        case Kind.CHIEF:
            _car(pen, kind, RED, PAINT_WHITE, trunk=0.04)
        case Kind.STAFF:
            _car(pen, kind, PAINT_WHITE, STEEL, trunk=0.12)
        case Kind.SPECIALTY:
            _specialty(pen)
        case Kind.TENDER:
            _tender(pen)


def _master(kind: Kind, flash: int | None, bedded: bool) -> Surface:
    """The large drawing that sprites are scaled from.

    `flash` is which side's lights are lit, 0 or 1, or None with the lights off.
    """
    length, width = SIZES[kind]
    canvas = clear((round((length + 0.3) * FINE), round(1.1 * FINE)), OUTLINE)
    pen = Pen(canvas, FINE, (canvas.width / 2, canvas.height / 2))
    for alpha, spread in ((40, 0.075), (90, 0.045)):
        pen.box((*OUTLINE, alpha), inset((-length / 2, -width / 2, length, width), -spread), 0.13)
    _model(pen, kind, bedded)
    bar, half = length / 2 - (0.18 if kind.is_company and kind is not Kind.AMBULANCE else 0.3), width / 2 - 0.05
    for side, color in enumerate(BEACONS):
        pen.box(color if flash is not None else lit(RED, -0.2), (bar - 0.025, half * (side - 1), 0.05, half))
    if flash is not None:
        y = (width / 2 + 0.01) * (2 * flash - 1)
        halo = glow(round(FINE * 0.6), BEACONS[flash], 255)
        canvas.blit(halo, halo.get_rect(center=pen.at(bar, y)))
        pen.disc(lit(BEACONS[flash], 0.75), bar, y * 0.85, 0.05)
    return canvas


def _turned(picture: Surface, share: float, heading: int, ghost: bool) -> Surface:
    size = round(picture.width * share / 2) * 2, round(picture.height * share / 2) * 2
    if heading % 90:
        double = pygame.transform.smoothscale(picture, (2 * size[0], 2 * size[1]))
        sprite = pygame.transform.rotozoom(double, 90 - heading, 0.5)
    else:
        sprite = pygame.transform.rotate(pygame.transform.smoothscale(picture, size), 90 - heading)
    if ghost:
        sprite.set_alpha(160)
    return sprite


def rig_sprite(shelf: Shelf, rig: Rig, scale: int, flash: int | None) -> Surface:
    picture = shelf.made(_master, rig.kind, flash, rig.ladder is None)
    return shelf.made(_turned, picture, scale / FINE, round(rig.heading / TURN) * TURN % 360, rig.ghost)
