"""Small things that the debrief's panels share: a finding's number, a captioned passage, a call with its gaps."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from pygame import Rect

from game.content.agencies import Agency
from game.content.rules import Weight
from game.scoring.findings import Source
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.mapview import signs

TEXT_SIZE = 14
PASSES_TO_MEASURE = 3  # A card that has just opened is scrolled to for up to this long, until its height is known.
_INKS = {Weight.CRITICAL: theme.RED, Weight.MAJOR: theme.AMBER, Weight.MINOR: theme.BLUE}
_pin_image = lru_cache(maxsize=256)(signs.pin)


def ink_of(severity: Weight) -> theme.Color:
    return _INKS.get(severity, theme.MUTED)


def pin(ui: Ui, center: tuple[int, int], number: int, severity: Weight, size: float = 26) -> Rect:
    """The same mark as on the map, whose shape tells the severity."""
    image = _pin_image(number, severity, ui.px(size))
    rect = image.get_rect(center=center)
    ui.surface.blit(image, rect)
    return rect


def cited(agency: Agency, clause: str, source: Source = Source.GUIDELINE) -> str:
    if source is Source.DRILL:
        return "This drill's objective"
    if source is Source.GOOD_PRACTICE:
        return "Good practice, not in the guideline"
    return f"{agency.name} §{clause}" if clause[:1].isdigit() else f"{agency.name}, {clause}"


def passage(ui: Ui, area: Rect, caption: str, text: str, color: theme.Color = theme.TEXT) -> None:
    if text:
        ui.heading(area, caption, gap=0)
        ui.paragraph(area, text, TEXT_SIZE, color)


def score_bar(ui: Ui, rect: Rect, score: int, passed: bool) -> None:
    ui.label(ui.cut(rect, "right", 32, gap=6), str(score), 16, bold=True, align="right")
    ui.icon(ui.cut(rect, "left", 14, gap=6), "check" if passed else "cross", theme.GREEN if passed else theme.RED, 14)
    ui.progress(rect, score / 100)


def marked_words(text: str, stretches: Sequence[str]) -> list[tuple[str, bool]]:
    """Each word of a call, and whether it lies in one of these stretches."""
    found = (re.search(rf"(?<!\w){re.escape(part.strip())}(?!\w)", text, re.IGNORECASE) for part in stretches)
    spans = [match.span() for match in found if match]
    return [
        (word[0], any(start < word.end() and word.start() < end for start, end in spans))
        for word in re.finditer(r"\S+", text)
    ]


def marked_call(ui: Ui, area: Rect, text: str, stretches: Sequence[str]) -> None:
    """A call with these stretches in bold and underlined, so that color isn't the only sign."""
    space, lines, room = ui.px(5), list[list[tuple[str, bool]]](), 0
    for word, marked in marked_words(text, stretches):
        wide = ui.text_width(word, TEXT_SIZE, marked) + space
        if wide > room:
            lines.append([])
            room = area.w
        lines[-1].append((word, marked))
        room -= wide
    for line in lines:
        row = ui.cut(area, "top", 21)
        for marked, words in groupby(line, key=lambda pair: pair[1]):
            phrase = " ".join(word for word, _ in words)
            place = ui.cut_pixels(row, "left", ui.text_width(phrase, TEXT_SIZE, marked), gap=5)
            if marked:
                plate = place.inflate(ui.px(4), 0)
                ui.box(plate, theme.AMBER_TINT, radius=3)
                ui.box(ui.cut(plate, "bottom", 2), theme.AMBER, radius=0)
            ui.label(place, phrase, TEXT_SIZE, theme.AMBER if marked else theme.TEXT, marked)
    ui.cut(area, "top", 6)
