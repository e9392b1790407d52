"""Text to plain words: case, punctuation, contractions and abbreviations."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from game.radio.patterns import PAUSE
from game.radio.vocabulary import Words, listed, vocabulary


class Term(NamedTuple):
    """A word or a filled slot, and where it stands in the text."""

    symbol: str  # A word in lower case, or a slot's type in capitals.
    start: int
    end: int
    value: str = ""


_TOKEN = re.compile(
    r"(?P<shorthand>\bno\.(?= ?\d)|\bw/o\b|\bo/s\b|\bw/|[&@+×/])"
    r"|(?P<ordinal>\d+(?:st|nd|rd|th)\b)"
    r"|(?P<word>(?:\d+|[^\W\d_]+)(?:['’‘`´][^\W\d_]+)?)"
    r"|(?P<pause>[,.;:!?…—–()\n]|\s-+\s|--)",
    re.IGNORECASE,
)
_SHORTHAND = {"w/o": "without", "o/s": "os", "w/": "with", "&": "and", "@": "at", "+": "and", "×": "x", "/": "and"}
_SHORTHAND |= {"no.": "number"}
_VERB = re.compile(r" (\w+(ed|ing)|on scene|on location|still|level)\b", re.IGNORECASE)
_DOING = re.compile(r" (?!building|parking|siding|ceiling|awning|dwelling|crossing|landing)\w{3,}ing\b", re.IGNORECASE)
_APOSTROPHE = re.compile("['’‘`´]")
_CONTRACTIONS = {"re": "is", "m": "is", "ll": "will", "ve": "have", "d": "would"}
_TAKES_IS = {"it", "that", "there", "what", "who", "he", "she", "where", "here", "command", "staging", "fire"}
_TAKES_IS |= {"someone", "somebody", "how", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"}


def split(text: str) -> list[Term]:
    """The text's words, with one pause for each run of punctuation, and no fillers."""
    spellings, fillers = vocabulary().spellings, listed("fillers")
    terms: list[Term] = []
    shortened = hesitating = False
    for found in _TOKEN.finditer(text):
        start, end = found.span()
        if found["pause"]:
            if terms and terms[-1].symbol != PAUSE and not (shortened and found[0] == ".") and not hesitating:
                terms.append(Term(PAUSE, start, end))
            continue
        said = _plain(found[0])
        if hesitating := said in fillers:
            continue
        if symbol_at(terms, len(terms) - 1) == "well" and said in listed("after-well"):
            terms[-1:] = [terms[-1]._replace(symbol=word) for word in ("we", "will")]
        if said == "s" and terms and terms[-1].end == start and _VERB.match(text, end):
            said = "is"  # "Engine 14s staged"
        if said == "were" and symbol_at(terms, len(terms) - 1) == "we":
            said = "was"  # Alone, it is "we're" without its apostrophe.
        if said == "got" and symbol_at(terms, len(terms) - 1) == "is":
            terms.pop()  # In "Engine 5's got it", the ending is "has".
        shortened = _is_abbreviation(said)
        for word in _uncontracted(_SHORTHAND.get(said, said), bool(_DOING.match(text, end))):
            # "R" is "are" in a hurry, but "R 4" is a rescue.
            meant = (word,) if word == "r" else spellings.get(word, (word,))
            for part in meant:
                # "We we are" is a stutter, and "we've got" says "have" twice.
                if not (terms and terms[-1].symbol == part and part in listed("stutters")):
                    terms.append(Term(part, start, end))
    return terms[:-1] if terms and terms[-1].symbol == PAUSE else terms


def symbols(terms: Sequence[Term]) -> Words:
    return tuple([term.symbol for term in terms])


def symbol_at(terms: Sequence[Term], index: int) -> str:
    """The symbol at a position. Beyond either end there is a pause."""
    return terms[index].symbol if 0 <= index < len(terms) else PAUSE


def joined(terms: Sequence[Term], symbol: str, value: str = "") -> Term:
    """One term in place of several."""
    return Term(symbol, terms[0].start, terms[-1].end, value)


def _is_abbreviation(word: str) -> bool:
    """Whether a period after this word only marks it as cut short."""
    meant = "".join(vocabulary().spellings.get(word, ()))
    return (len(word) <= 4 and len(word) < len(meant)) or (len(word) == 1 and word.isalpha())


def _plain(word: str) -> str:
    if word.isascii():
        return word.lower()
    letters = unicodedata.normalize("NFKD", _APOSTROPHE.sub("'", word)).casefold()
    return "".join(str(unicodedata.decimal(c, c)) for c in letters if not unicodedata.combining(c))


def _uncontracted(word: str, before_verb: bool) -> Words:
    if word.isalnum():
        return (word,)
    stem, *endings = _APOSTROPHE.split(word)
    if not endings:
        return (word,)
    if endings[0] in _CONTRACTIONS:
        return stem, _CONTRACTIONS[endings[0]]
    if endings[0] == "s" and (before_verb or stem in _TAKES_IS or stem.isdecimal()):
        return stem, "is"
    return (stem + endings[0],)
