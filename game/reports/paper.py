"""A US Letter document in black and white, measured in points. Text is only ever text: nothing is read as markup."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from fpdf import FPDF
from fpdf.fonts import TTFFont

import game
from game.content.problems import BadInputError
from game.content.text_files import write_file
from game.reports.typefaces import font_file, needs_shaping, one_line, spares_for, stand_in

LEFT, RIGHT, TOP, BOTTOM = 40.0, 572.0, 40.0, 738.0
WIDTH = RIGHT - LEFT
BLACK, MUTED, RULE, TINT, WHITE = 0, 75, 170, 236, 255
PRACTICE_ONLY = "A practice record from Hold Short. It is not a certification, and no agency endorses it."

Align = Literal["left", "center", "right"]
Box = tuple[float, float, float, float]  # Left, top, width and height.


@dataclass(frozen=True, slots=True)
class Style:
    size: float = 9
    bold: bool = False
    gray: int = BLACK

    @property
    def leading(self) -> float:
        return self.size * 1.32


BODY, STRONG = Style(), Style(bold=True)
SMALL, CAPTION = Style(8, gray=MUTED), Style(7, True, MUTED)


class Paper:
    def __init__(self, title: str) -> None:
        self.pdf, self.title, self.y = FPDF(unit="pt", format="letter"), title, TOP
        self.pdf.set_auto_page_break(False)
        self.pdf.alias_nb_pages("")  # Or a "{nb}" in someone's call would turn into the page count.
        self.pdf.c_margin = 0
        self.pdf.set_title(one_line(title))
        self.pdf.set_creator(f"Hold Short {game.__version__}")
        self.pdf.set_lang("en-US")
        self._usual = self._open("noto", "NotoSans-Regular.ttf") & self._open("noto", "NotoSans-Bold.ttf", "B")
        self._known = set(self._usual)
        self._spares: list[str] = []
        self._widths: dict[tuple[str, bool], float] = {}
        self.new_page()

    def new_page(self) -> None:
        self.pdf.add_page()
        self.y = TOP

    def need(self, height: float) -> bool:
        """Turn the page unless this much room is left. Returns whether it did."""
        turning = self.y + height > BOTTOM and self.y > TOP
        if turning:
            self.new_page()
        return turning

    def width(self, text: str, style: Style) -> float:
        if (text, style.bold) not in self._widths:
            ready = self._ready(text, Style(10, style.bold))
            self._widths[text, style.bold] = self.pdf.get_string_width(ready) / 10
        return self._widths[text, style.bold] * style.size

    def wrap(self, text: str, room: float, style: Style) -> list[str]:
        lines: list[str] = []
        space, used = style.size * 0.26, room
        for word in self._printable(text).split():
            for piece in self._broken(word, room, style):
                wide = self.width(piece, style)
                if lines and used + space + wide <= room:
                    lines[-1] += f" {piece}"
                    used += space + wide
                else:
                    lines.append(piece)
                    used = wide
        return lines

    def clipped(self, text: str, room: float, style: Style) -> str:
        if self.width(text, style) <= room:
            return text
        return self._broken(self._printable(text), room - style.size, style)[0].rstrip() + "…"

    def put(self, x: float, top: float, text: str, style: Style = BODY, align: Align = "left") -> None:
        """One line."""
        if align != "left":
            x -= self.width(text, style) / (2 if align == "center" else 1)
        ready = self._ready(text, style)
        self.pdf.set_text_color(style.gray)
        if self.pdf.text_shaping or not self._usual.issuperset(ready):
            self.pdf.set_xy(x, top + style.size * 0.04)
            self.pdf.cell(h=style.leading, text=ready)
        elif ready:  # Many times faster, but it knows only one font.
            self.pdf.text(x, top + style.size, ready)

    def block(self, x: float, top: float, room: float, text: str, style: Style = BODY) -> float:
        """Wrapped text that stays on this page. Returns its bottom."""
        for line in self.wrap(text, room, style):
            self.put(x, top, line, style)
            top += style.leading
        return top

    def paragraph(self, text: str, style: Style = BODY, gap: float = 4, left: float = LEFT) -> None:
        for line in self.wrap(text, RIGHT - left, style):
            self.need(style.leading)
            self.put(left, self.y, line, style)
            self.y += style.leading
        self.y += gap

    def masthead(self, kind: str, title: str) -> None:
        self.put(LEFT, self.y, kind.upper(), Style(9, True))
        self.put(RIGHT, self.y, "HOLD SHORT", Style(9, True, MUTED), "right")
        self.rule(LEFT, RIGHT, self.y + 15, BLACK, 2)
        self.y += 21
        self.paragraph(title, Style(19, True), gap=6)

    def heading(self, text: str, keep: float = 48) -> None:
        """`keep` is how much of what follows has to fit under it."""
        self.y += 12
        self.need(22 + keep)
        self.put(LEFT, self.y, text, Style(12, True))
        self.rule(LEFT, RIGHT, self.y + 18, BLACK, 0.8)
        self.y += 22

    def ink(self, line: int | None, fill: int | None = None, weight: float = 0.5) -> Literal["D", "F", "DF"]:
        """Sets the pen, and returns the style that fpdf2's shapes take."""
        self.pdf.set_line_width(weight)
        self.pdf.set_draw_color(line or BLACK)
        self.pdf.set_fill_color(fill or BLACK)
        return "F" if line is None else "D" if fill is None else "DF"

    def rule(self, left: float, right: float, y: float, gray: int = RULE, weight: float = 0.4) -> None:
        self.ink(gray, weight=weight)
        self.pdf.line(left, y, right, y)

    def box(self, box: Box, line: int | None = BLACK, fill: int | None = None, weight: float = 0.5) -> None:
        self.pdf.rect(*box, style=self.ink(line, fill, weight))

    def number_pages(self) -> None:
        small, pages = Style(7, gray=MUTED), self.pdf.pages_count
        for page in range(1, pages + 1):
            self.pdf.page = page
            self.pdf.current_font_is_set_on_page = False
            # fpdf2 skips a setting that it thinks is in force, and a page that was left has its own.
            self.ink(1, 1, 0.1)
            self.rule(LEFT, RIGHT, BOTTOM + 8)
            self.put(LEFT, BOTTOM + 11, self.clipped(self.title, WIDTH - 70, small), small)
            self.put(RIGHT, BOTTOM + 11, f"Page {page} of {pages}", small, "right")
            self.put(LEFT, BOTTOM + 20, PRACTICE_ONLY, small)

    def save(self, path: Path) -> None:
        try:
            write_file(path, bytes(self.pdf.output()))
        except BadInputError as error:
            # A PDF viewer on Windows locks the file that it shows.
            remedy = "If it is open in another program, close it there. Or choose another name or folder."
            raise BadInputError(replace(error.problems[0], remedy=remedy)) from None

    def _open(self, family: str, file: str, style: Literal["", "B"] = "") -> set[str]:
        self.pdf.add_font(family, style, font_file(file))
        font = self.pdf.fonts[family + style]
        assert isinstance(font, TTFFont)
        return set(map(chr, font.cmap))

    def _printable(self, text: str) -> str:
        text = one_line(text)
        for character in sorted(set(text) - self._known):
            for file in spares_for(character):
                if character not in self._known and file not in self._spares:
                    self._spares.append(file)
                    self._known |= self._open(file.lower(), file)
                    self.pdf.set_fallback_fonts([each.lower() for each in self._spares], exact_match=False)
        return "".join(each if each in self._known else stand_in(each) for each in text)

    def _ready(self, text: str, style: Style) -> str:
        text = self._printable(text)
        self.pdf.set_font("noto", "B" if style.bold else "", style.size)
        self.pdf.set_text_shaping(not text.isascii() and needs_shaping(text))
        return text

    def _broken(self, word: str, room: float, style: Style) -> list[str]:
        if self.width(word, style) <= room:
            return [word]
        pieces, used = [""], 0.0
        for letter in word:
            wide = style.size * 0.26 if letter == " " else self.width(letter, style)
            if pieces[-1] and used + wide > room:
                pieces.append("")
                used = 0
            pieces[-1] += letter
            used += wide
        return pieces
