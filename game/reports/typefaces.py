"""The Noto fonts that come with pygame_gui, and what to print for a character that none of them has."""

import unicodedata
from importlib.util import find_spec
from pathlib import Path

from game.content.problems import BadInputError, Problem

# Each is opened only for its own scripts, as Unicode names them, since the last three are megabytes.
_SPARES = {
    "NotoSansHebrew-Regular.ttf": ("HEBREW",),
    "NotoSansArabic-Regular.ttf": ("ARABIC",),
    "NotoSansGeorgian-Regular.ttf": ("GEORGIAN",),
    "NotoSansJP-Regular.otf": ("CJK", "HIRAGANA", "KATAKANA", "IDEOGRAPHIC", "FULLWIDTH", "HALFWIDTH"),
    "NotoSansSC-Regular.otf": ("CJK",),
    "NotoSansKR-Regular.ttf": ("HANGUL",),
}
_DEVANAGARI = range(0x900, 0x980)


def font_file(name: str) -> Path:
    package = find_spec("pygame_gui")  # Found, not imported: a report needs no window.
    if package is None or package.origin is None:
        raise BadInputError(Problem("The game's font is missing.", "Run: pip install pygame_gui"))
    return Path(package.origin).parent / "data" / name


def spares_for(character: str) -> list[str]:
    """The files that may have it."""
    return [file for file, scripts in _SPARES.items() if unicodedata.name(character, "").startswith(scripts)]


def one_line(text: str) -> str:
    """Without line breaks, or the characters that show nothing."""
    spaced = " ".join(unicodedata.normalize("NFC", text).split())
    return spaced if spaced.isascii() and spaced.isprintable() else "".join(filter(_shows, spaced))


def _shows(character: str) -> bool:
    return unicodedata.category(character) not in ("Cc", "Cf", "Cs") and not "\ufe00" <= character <= "\ufe0f"


def stand_in(character: str) -> str:
    """An emoji's name, or a letter's number, so that two names never print alike."""
    name = unicodedata.name(character, "")
    return f"[{name.lower()}]" if name and unicodedata.category(character)[0] == "S" else f"[U+{ord(character):04X}]"


def needs_shaping(text: str) -> bool:
    """Whether it runs right to left, or has letters that join."""
    return any(unicodedata.bidirectional(each) in ("R", "AL") or ord(each) in _DEVANAGARI for each in text)
