"""Self-repairs: "staged east, correction, west" is heard as "staged west"."""

from collections.abc import Sequence

from game.radio.patterns import PAUSE
from game.radio.vocabulary import listed
from game.radio.words import Term, symbol_at

_PARTIES = ("UNIT", "COMMAND", "DISPATCH", "from", "to", PAUSE)
_RUNS_ON = (PAUSE, "with", "the", "to", "of", "is", "on", "at")
_ALIKE = {"LEVEL2": "LEVEL1", "LEVEL3": "LEVEL1", "NOWHERE": "PLACE"}


def repaired(terms: Sequence[Term]) -> list[Term]:
    """The call as the speaker meant it."""
    said: list[Term] = []
    index = 0
    while index < len(terms):
        if not _is_repair(terms, index):
            said.append(terms[index])
            index += 1
            continue
        was_paused = symbol_at(said, len(said) - 1) == PAUSE
        while said and said[-1].symbol in (PAUSE, "no", "wait"):
            said.pop()
        start = index + 1
        while start < len(terms) and terms[start].symbol in (PAUSE, "REPAIR"):
            start += 1
        end = start + _overwrite(said, terms[start:])
        if end == start and said:
            if _is_plain_correction(terms[index]) and start < len(terms):
                _take_back_clause(said)
            if (was_paused or _is_plain_correction(terms[index])) and symbol_at(said, len(said) - 1) not in _RUNS_ON:
                said.append(terms[index]._replace(symbol=PAUSE, value=""))
        index = end
    return said


def _is_repair(terms: Sequence[Term], index: int) -> bool:
    if terms[index].symbol in ("no", "wait"):
        before = index - 1 - (symbol_at(terms, index - 1) == PAUSE)
        after = index + 1 + (symbol_at(terms, index + 1) == PAUSE)
        slot = symbol_at(terms, before)
        return slot in ("DIR", "NUM", "UNIT", "STREET", "SIDE", "PLACE") and slot == symbol_at(terms, after)
    return terms[index].symbol == "REPAIR" or (terms[index].symbol, symbol_at(terms, index + 1)) == ("disregard", PAUSE)


def _is_plain_correction(marker: Term) -> bool:
    return marker.value == "correction"


def _overwrite(said: list[Term], repair: Sequence[Term]) -> int:
    """Put the repair's slots in place of those they mend. Returns how many of its terms that took."""
    counts = symbol_at(repair, 1) in listed("counted")
    if said and repair and repair[0].symbol == "NUM" and said[-1].symbol == "UNIT" and not counts:
        title = said[-1].value.rpartition(" ")[0]
        said[-1] = said[-1]._replace(value=f"{title} {repair[0].value}".strip())
        return 1
    earlier = {term.symbol for term in said}
    mended: set[int] = set()
    taken = 0
    for index, term in enumerate(repair):
        if term.symbol.isupper() and term.symbol != "STAGING":
            target = _counterpart(said, repair, index, mended)
            if target is None:
                break
            said[target] = said[target]._replace(symbol=term.symbol, value=term.value)
            mended.add(target)
            taken = index + 1
        elif term.symbol == PAUSE or (term.symbol not in earlier and term.symbol not in listed("glue")):
            break
    return taken


def _counterpart(said: Sequence[Term], repair: Sequence[Term], index: int, mended: set[int]) -> int | None:
    """Which earlier slot a slot replaces: one of its type, in the same company of words if there is one."""
    slot = _ALIKE.get(repair[index].symbol, repair[index].symbol)
    fits = [n for n, term in enumerate(said) if _ALIKE.get(term.symbol, term.symbol) == slot and n not in mended]

    def likeness(n: int) -> tuple[int, int]:
        beside = [(symbol_at(said, n + step), symbol_at(repair, index + step)) for step in (-1, 1)]
        return sum(old == new != PAUSE for old, new in beside), n

    return max(fits, key=likeness, default=None)


def _take_back_clause(said: list[Term]) -> None:
    """Drop the last clause, but never the address."""
    address = next((n for n, term in enumerate(said) if term.symbol not in _PARTIES), len(said))
    while len(said) > address and said[-1].symbol != PAUSE:
        said.pop()
