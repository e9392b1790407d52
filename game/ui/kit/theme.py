"""The command board's colors and type sizes. Every one of INKS reads at 4.5:1 or better on every one of GROUNDS."""

from functools import lru_cache

Color = tuple[int, int, int]

BACKGROUND: Color = (18, 23, 29)
PANEL: Color = (26, 33, 42)
CARD: Color = (35, 44, 55)
RAISED: Color = (44, 56, 70)
GREEN_TINT: Color = (29, 52, 41)
AMBER_TINT: Color = (59, 48, 28)
RED_TINT: Color = (62, 35, 37)
BLUE_TINT: Color = (30, 50, 74)
GROUNDS = (BACKGROUND, PANEL, CARD, RAISED, GREEN_TINT, AMBER_TINT, RED_TINT, BLUE_TINT)

TEXT: Color = (238, 242, 246)
MUTED: Color = (163, 175, 189)
AMBER: Color = (255, 176, 32)
GREEN: Color = (76, 201, 138)
BLUE: Color = (108, 182, 255)
RED: Color = (255, 128, 114)
INKS = (TEXT, MUTED, AMBER, GREEN, BLUE, RED)

LINE: Color = (62, 76, 93)
DISABLED: Color = (118, 131, 146)
DEEP_RED: Color = (190, 38, 30)
SELECTION: Color = (44, 88, 140)

# Type sizes and the height of a control, in design units: pixels in a 1280×720 window.
CAPTION = 12
SMALL = 13
BODY = 15
LARGE = 18
TITLE = 24
HUGE = 46
CONTROL = 34


def mix(base: Color, other: Color, share: float) -> Color:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(base, other, strict=True))
    return red, green, blue


def contrast(one: Color, other: Color) -> float:
    """The WCAG contrast ratio, from 1 to 21."""
    dark, light = sorted((_luminance(one), _luminance(other)))
    return (light + 0.05) / (dark + 0.05)


@lru_cache(maxsize=64)
def ink_on(fill: Color) -> Color:
    """Light or dark text, whichever reads better on a fill."""
    return TEXT if contrast(TEXT, fill) >= contrast(BACKGROUND, fill) else BACKGROUND


def _luminance(color: Color) -> float:
    red, green, blue = (c / 3294.6 if c <= 10 else ((c / 255 + 0.055) / 1.055) ** 2.4 for c in color)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)
