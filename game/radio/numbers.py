"""Spoken numbers to digits: "twenty-one", "two one", "one oh four", "fourteen thirteen"."""

from collections.abc import Container, Sequence

from game.radio.patterns import PAUSE
from game.radio.vocabulary import listed, vocabulary
from game.radio.words import Term, joined, symbol_at

_SMALL = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
seventeen eighteen nineteen"""
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"""
CARDINALS = (
    {word: n for n, word in enumerate(_SMALL.split())}
    | {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
    | {"niner": 9, "fourty": 40, "fife": 5}
)
ORDINALS = {word: n for n, word in enumerate(_ORDINALS.split(), 1)} | {"forth": 4, "thirtieth": 30, "fortieth": 40}
_ZEROS = ("oh", "o")
# After these a number stands alone: "level one, two blocks west" is often typed with no comma.
_SINGLE_AFTER = ("level", "side", "with", "times", "x")


def is_ordinal(word: str) -> bool:
    return word[:-2].isdecimal() and word[-2:] == "th"


def read_numbers(terms: Sequence[Term], unit_words: Container[str]) -> list[Term]:
    """The terms with each number as digits. Every ordinal is written with "th", so "3rd" and "third" are alike."""
    terms = _without_homophones(terms, unit_words)
    read: list[Term] = []
    index = 0
    while index < len(terms):
        word = terms[index].symbol
        if (word.isalpha() and word not in CARDINALS and word not in ORDINALS and word not in _ZEROS) or word == PAUSE:
            read.append(terms[index])
            index += 1
            continue
        if ordinal := _ordinal(terms, index):
            digits, end = f"{ordinal[0]}th", ordinal[1]
        elif groups := _groups(terms, index, unit_words):
            digits, end = "".join(group for group, _ in groups), groups[-1][1]
        else:
            digits, end = terms[index].symbol, index + 1
        read.append(joined(terms[index:end], digits))
        index = end
    return read


def _ordinal(terms: Sequence[Term], index: int) -> tuple[int, int] | None:
    word, following = terms[index].symbol, symbol_at(terms, index + 1)
    if word in ORDINALS:
        return ORDINALS[word], index + 1
    if word[:-2].isdecimal() and word[-2:] in ("st", "nd", "rd", "th"):
        return int(word[:-2]), index + 1
    if CARDINALS.get(word, 0) >= 20 and ORDINALS.get(following, 10) < 10 and symbol_at(terms, index + 2) != "out":
        return CARDINALS[word] + ORDINALS[following], index + 2
    return None


def _groups(terms: Sequence[Term], index: int, unit_words: Container[str]) -> list[tuple[str, int]]:
    """The groups of digits that make one number, each with the position after it."""
    first, before = terms[index].symbol, symbol_at(terms, index - 1)
    groups: list[tuple[str, int]] = []
    if first.isdecimal():
        groups.append((first, index + 1))
        # "Engine 2 1" and "14-13" are each one number, where a unit's name can stand.
        in_name = before in (PAUSE, "from") or (before in unit_words and len(first) == 1)
        while in_name and len(first) <= 2 and _is_like(symbol_at(terms, groups[-1][1]), first):
            groups.append((terms[groups[-1][1]].symbol, groups[-1][1] + 1))
    else:
        while group := _spoken_group(terms, groups[-1][1] if groups else index):
            groups.append(group)
    if len(groups) < 2:
        return groups
    digits, after = [group for group, _ in groups], symbol_at(terms, groups[-1][1])
    if digits[-2:] in (["10", "4"], ["10", "23"], ["10", "97"]):
        return groups[:-2] or groups[:1]
    if before in _SINGLE_AFTER:
        return groups[:1]
    counts = after in listed("counted") or (vocabulary().terms.get((after,), ("",))[0] == "KIND" and after[-1] == "s")
    return groups[:-1] if counts or (after, symbol_at(terms, groups[-1][1] + 1)) == ("on", "board") else groups


def _spoken_group(terms: Sequence[Term], index: int) -> tuple[str, int] | None:
    word, following = symbol_at(terms, index), symbol_at(terms, index + 1)
    if word in _ZEROS and (CARDINALS.get(following, 10) < 10 or following in _ZEROS):
        return "0", index + 1
    if word not in CARDINALS:
        return None
    value, end = CARDINALS[word], index + 1
    if value >= 20 and 0 < CARDINALS.get(following, 0) < 10:
        value, end = value + CARDINALS[following], end + 1
    if symbol_at(terms, end) == "hundred":
        rest = _spoken_group(terms, end + 1 + (symbol_at(terms, end + 1) == "and"))
        return (str(value * 100 + int(rest[0])), rest[1]) if rest else (str(value * 100), end + 1)
    return str(value), end


def _is_like(word: str, digits: str) -> bool:
    return len(word) == len(digits) and word.isdecimal()


def _without_homophones(terms: Sequence[Term], unit_words: Container[str]) -> list[Term]:
    """ "Engine to" and "with for" hold numbers, but "send an engine to staging" doesn't."""
    homophones = vocabulary().homophones
    mended = list(terms)
    for index, term in enumerate(terms):
        if term.symbol not in homophones:
            continue
        before, after = symbol_at(terms, index - 1), symbol_at(terms, index + 1)
        opens_address = symbol_at(terms, index - 2) in (PAUSE, "from", "is", "command", "dispatch", "to")
        names_unit = before in unit_words and len(before) > 3 and opens_address
        names_unit &= after not in ("the", "command", "dispatch", "division", "side") and not after.isdecimal()
        counts_crew = before in ("with", "times", "of", "x") and (after == PAUSE or after in listed("counted"))
        counts_crew |= after in ("man", "person", "personnel", "firefighters") and before in ("a", PAUSE)
        ends_number = CARDINALS.get(before, 0) >= 20 and after in listed("after-unit")
        is_level = before == "level" or (before, after) == ("ten", PAUSE)
        if (names_unit and after not in CARDINALS) or counts_crew or ends_number or is_level:
            mended[index] = term._replace(symbol=_SMALL.split()[int(homophones[term.symbol])])
    return mended
