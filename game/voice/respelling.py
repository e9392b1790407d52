"""Respelling what the recognizer wrote by ear: "Seeder Street", "Link on School", "we are stage south"."""

import re
from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Indel

from game.radio.message import Names
from game.radio.spelling import sound

_LEAST_ALIKE = 0.7  # In spelling. The key to a sound has no vowels, so it can't be trusted alone.


def respelled(transcript: str, names: Names) -> str:
    # The end of "staged" is lost in the next word. It is put back only where "stage" can't be an order.
    transcript = re.sub(
        r"(\b(?:is|are|am|been)|['’](?:re|m))( still| now)? stage\b", r"\1\2 staged", transcript, flags=re.I
    )
    return _with_map_names(transcript, names)


def _with_map_names(transcript: str, names: Names) -> str:
    """Only a name that sounds the same is respelled. "Vine Street" stays, even where the map has a Pine Street."""
    known = (*names.streets, *names.places)
    fits = sorted(_fits(transcript, known), reverse=True)
    chosen: dict[tuple[int, int], str] = {}
    for likeness, start, end, name in fits:
        if any(start < taken_end and taken_start < end for taken_start, taken_end in chosen):
            continue
        rivals = [fit for fit in fits if fit[1:3] == (start, end)]
        chosen[start, end] = name if likeness == 1 or len(rivals) == 1 else transcript[start:end]
    for (start, end), name in sorted(chosen.items(), reverse=True):
        transcript = transcript[:start] + name + transcript[end:]
    return transcript


def _fits(transcript: str, known: Sequence[str]) -> Iterator[tuple[float, int, int, str]]:
    """Each run of words that sounds like a name, with how alike they are in spelling."""
    words = list(re.finditer(r"[\w'’]+", transcript))
    for name in known:
        meant, length = _letters(name), len(name.split())
        for index, first in enumerate(words):
            for last in words[index : index + length + 1]:
                said = _letters(transcript[first.start() : last.end()])
                likeness = Indel.normalized_similarity(said, meant)
                if likeness >= _LEAST_ALIKE and _key(said) == _key(meant):
                    yield likeness, first.start(), last.end(), name


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _key(letters: str) -> tuple[str, list[str]]:
    return sound(letters), re.findall(r"\d", letters)  # Station 11 is not Station 1.
