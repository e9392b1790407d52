"""Mending typos and mishearings, but only where one word alone fits."""

import re
from collections.abc import Collection
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

_SHORTEST = 4
_LONG = 9  # A word this long can take two slips.
_SOUNDS = (
    ("^kn|^gn", "n"),
    ("^wr", "r"),
    ("ph", "f"),
    ("ght", "t"),
    ("sch", "sk"),
    ("tch|ch|sh", "C"),
    ("c(?=[eiy])|z", "s"),
    ("ck|c|q", "k"),
    ("x", "ks"),
    ("dg|g(?=[ey])", "j"),
    ("(?<=.)d", "t"),
    ("(?<=o)l(?=n)", ""),
    ("^[aeiou]+", "A"),
    ("(?<=.)[aeiouyhw]", ""),
    (r"(.)\1+", r"\1"),
)


def nearest(word: str, candidates: Collection[str]) -> list[str]:
    """The candidates that a word is the fewest slips from, if it is near any."""
    if len(word) < _SHORTEST - 1 or not word.isalpha():
        return []
    slips = 2 if len(word) >= _LONG else 1
    near = process.extract(word, candidates, scorer=OSA.distance, score_cutoff=slips, limit=None)
    fits = [(distance, meant) for meant, distance, _ in near if _could_be_slip(word, meant)]
    return sorted(meant for distance, meant in fits if distance == fits[0][0])


def is_fumble(word: str, meant: str) -> bool:
    """Whether letters were only swapped, doubled or left single, which seldom makes another real word."""
    return sorted(word) == sorted(meant) or _undoubled(word) == _undoubled(meant)


@lru_cache(maxsize=4096)
def sound(word: str) -> str:
    """A key that words which sound alike share: "Ceder", "Seeder" and "Cedar"."""
    for letters, heard in _SOUNDS:
        word = re.sub(letters, heard, word)
    return word


def sounds_like(word: str, name: str) -> bool:
    """Whether a word could be a name misheard. Short names have too few consonants to go by alone."""
    return sound(word) == sound(name) and OSA.normalized_similarity(word, name) >= 0.33


def _could_be_slip(word: str, meant: str) -> bool:
    # A short word with another first letter is another word: "Vine" is not "Pine".
    return len(meant) >= _SHORTEST and (word[0] == meant[0] or len(meant) > 5 or sorted(word) == sorted(meant))


def _undoubled(word: str) -> str:
    return re.sub(r"(.)\1+", r"\1", word)
