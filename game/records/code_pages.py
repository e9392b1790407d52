"""Tells which legacy code page a list of names is in. Excel alone saves CSV in three: Windows, Macintosh and MS-DOS."""

import codecs
import re

from game.content.text_files import decode

CODE_PAGES = {"cp1252": "Windows", "mac_roman": "Macintosh", "cp850": "MS-DOS", "cp1250": "Central European"}
_COMMON = "áéíóúñüöäçèëãø"
_PUNCTUATION = "–—“”‘\u00a0"


def decode_names(raw: bytes) -> tuple[str, str]:
    """The text, and the name of the code page if it had to be judged."""
    if b"\0" in raw or raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return decode(raw), ""
    try:
        raw.decode()
    except UnicodeDecodeError:
        readings = {name: _mixed(raw, page) for page, name in CODE_PAGES.items()}
        best = min(readings, key=lambda name: oddness(readings[name][:50_000]))
        return decode(readings[best].encode()), best
    return decode(raw), ""


def _mixed(raw: bytes, page: str) -> str:
    """Line by line, since rows pasted in from another file may be UTF-8."""
    lines = []
    for line in raw.removeprefix(codecs.BOM_UTF8).splitlines():
        try:
            lines.append(line.decode())
        except UnicodeDecodeError:
            lines.append(line.decode(page, errors="replace"))
    return "\n".join(lines)


def oddness(text: str) -> int:
    """How unlike names the characters outside ASCII are. Each one that no name would hold adds 10."""
    padded, total = f" {text} ", 0
    for match in re.finditer(r"[^\x00-\x7f]", padded):
        before, letter, after = padded[match.start() - 1], match[0], padded[match.end()]
        if letter.isalpha():
            miscased = (letter.isupper() and before.islower()) or (letter.islower() and after.isupper())
            crowded = not (before.isascii() or after.isascii())
            lowercase_start = letter.islower() and not before.isalpha()
            total += 10 if miscased or crowded else 3 if lowercase_start else letter.casefold() not in _COMMON
        elif letter == "’":
            total += 0 if after.isupper() else 2
        else:
            total += 10 if letter not in _PUNCTUATION or (before.isalpha() and after.isalpha()) else 4
    return total
