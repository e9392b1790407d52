"""People's names: tidied, put in speaking order, and matched however they are typed."""

import re
import unicodedata
from collections.abc import Iterable

from game.content import limits
from game.content.problems import BadInputError, Problem

ALONE = "Drilling alone"  # What the person with no name is called in a list.
_SUFFIX = re.compile(r"(jr|sr|ii|iii|iv|emt(-\w)?|nrp|rn|md|phd)\.?", re.IGNORECASE)
_UNSEEN = re.compile("[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff\ud800-\udfff]")


def tidy(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _UNSEEN.sub("", name)).split())


def checked(name: str) -> str:
    if not 0 < len(name := tidy(name)) <= limits.NAME_LENGTH:
        raise BadInputError(Problem(f"A name has 1 to {limits.NAME_LENGTH} characters.", "Type it again."))
    return name


def first_name_first(name: str) -> str:
    """ "Last, First" and "Last, Jr., First" as they are spoken. A formula's commas are left alone."""
    parts = [part.strip() for part in tidy(name).split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    words = [*parts[:1], *(part for part in parts[1:] if part not in suffixes)]
    if not parts or len(words) > 2 or parts[0][0] in "=+-@":
        return tidy(name)
    given, family = " ".join(words[1:]).split(), words[0]
    if len(given) > 1 and _SUFFIX.fullmatch(given[-1]):
        suffixes.insert(0, given.pop())
    return " ".join([*given, family, *suffixes])


def spelling(name: str) -> str:
    """The same for two ways of typing one name: letter case, order, periods and the shape of an apostrophe."""
    spoken = first_name_first(name).casefold().replace("’", "'")
    return " ".join(spoken.replace(".", " ").split()) or spoken


def in_order(name: str) -> str:
    """A sort key that puts É with E, and Recruit 2 before Recruit 10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(9), _plain(name))


def matching(names: Iterable[str], typed: str) -> list[str]:
    """The names that hold every word typed, in any order, with or without accents."""
    words = _plain(typed.replace(",", " ")).split()
    return [name for name in names if all(word in _plain(name) for word in words)]


def _plain(name: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", name.casefold()) if not unicodedata.combining(c))
