"""Reading units' names in a call, and matching them to the roster."""

from game.radio.listener import Listener
from game.radio.patterns import PAUSE
from game.radio.vocabulary import Apparatus, Words, listed, vocabulary

Reading = tuple[str, str, int]  # A slot's type, its value, and the position after it.

_BEFORE_ADDRESS = ("from", "command", "dispatch", "staging", "is")
_BEFORE_DIRECTION = ("staged", "staging", "short", "holding", "the", "block", "blocks")


def read_unit(words: Words, index: int, listener: Listener) -> Reading | None:
    """The unit whose name starts here."""
    found = [
        reading
        for reading in (_on_roster(words, index, listener), _by_apparatus(words, index, listener))
        if reading is not None
    ]
    if found:
        return max(found, key=lambda reading: reading[2])
    return _by_number(words, index, listener) or _by_strange_title(words, index, listener)


def word_at(words: Words, index: int) -> str:
    return words[index] if 0 <= index < len(words) else PAUSE


def _on_roster(words: Words, index: int, listener: Listener) -> Reading | None:
    found = listener.roster.at(words, index)
    if not found or (words[index].isdecimal() and found[1] == index + 1):
        return None
    return "UNIT", found[0], found[1]


def _by_apparatus(words: Words, index: int, listener: Listener) -> Reading | None:
    found = listener.apparatus.at(words, index)
    if not found:
        return None
    apparatus, end = found
    end += word_at(words, end) in ("number", "company", "no") and word_at(words, end + 1).isdecimal()
    number, before, after = word_at(words, end), word_at(words, index - 1), word_at(words, end + 1)
    if not number.isdecimal():
        return None
    opens = before == PAUSE or before in _BEFORE_ADDRESS
    if len(words[index]) == 1 and (before in _BEFORE_DIRECTION or before == "side"):
        return None
    if words[index] == "l" and number == "1" and before.isdecimal() and after != PAUSE:
        return "LEVEL1", "1", end + 1  # "E9 L1 north"
    if words[index] == "me" and not opens:
        return None
    if words[index] == "a" and (not opens or _counts(after) or after in ("alarm", "th") or before == "is"):
        return None
    # "An engine 2 trucks and a medic", typed with no commas, counts the trucks.
    if (before.isdecimal() or before in ("a", "an")) and _is_kind(after) and not word_at(words, end + 2).isdecimal():
        return None
    return "UNIT", _resolve(apparatus, number, listener), end + 1


def _by_number(words: Words, index: int, listener: Listener) -> Reading | None:
    """A unit known by its number alone: "1413", or "21" for Engine 21."""
    number, before, after = words[index], word_at(words, index - 1), word_at(words, index + 1)
    if not number.isdecimal() or _counts(after) or (number, after) == ("10", "4") or after in listed("street-types"):
        return None
    exact = [name for said, name in listener.roster.items() if len(said) == 1 and _same(said[0], number)]
    if len(number) > 2:
        is_address = before in ("at", "of", "box") or (index > 0 and listener.is_strange(after))
        is_address |= index > 0 and after == PAUSE and listener.is_strange(before)  # "Testing one two three"
        if not exact and (is_address or (index + 1 < len(words) and listener.streets.at(words, index + 1))):
            return None
    else:
        opens = index == 0 or (index <= 3 and (before in _BEFORE_ADDRESS or words[0] in _BEFORE_ADDRESS[1:]))
        follows = (
            after in listed("after-unit") or after in ("to", "staging") or (after == PAUSE and index + 1 < len(words))
        )
        if not (opens and follows and before in (PAUSE, *_BEFORE_ADDRESS)):
            return None
    fits = exact or [name for said, name in listener.roster.items() if _same(said[-1], number)]
    return "UNIT", fits[0] if len(fits) == 1 else number, index + 1


def _by_strange_title(words: Words, index: int, listener: Listener) -> Reading | None:
    """A kind of unit that the vocabulary lacks, named where only a unit could be: "Snorkel 4 staged north"."""
    title, number, after = words[index], word_at(words, index + 1), word_at(words, index + 2)
    if not (number.isdecimal() and len(number) < 3 and listener.is_strange(title)):
        return None
    opens = word_at(words, index - 1) in (PAUSE, "from", "command") and index <= 2
    reports = after in listed("after-unit") or after == "staging" or (after == PAUSE and index + 2 < len(words))
    return ("UNIT", f"{title.title()} {number}", index + 2) if opens and reports else None


def _resolve(apparatus: Apparatus, number: str, listener: Listener) -> str:
    """The roster's name for a unit if just one fits, and otherwise the name as it was said."""
    kinds = dict(listener.names.units)
    numbered = {name: said[:-1] for said, name in listener.roster.items() if _same(said[-1], number)}
    titled = [name for name, said in numbered.items() if said in listener.apparatus]
    fits = [name for name in titled if listener.apparatus[numbered[name]].title == apparatus.title] or [
        name for name in numbered if kinds[name] in apparatus.kinds or not apparatus.kinds
    ]
    if len(fits) == 1:
        return fits[0]
    number = number[1] if len(number) == 2 and number[0] == "0" else number
    return f"{apparatus.title} {number}" if apparatus.kinds else number


def _same(one: str, other: str) -> bool:
    return one.lstrip("0") == other.lstrip("0")


def _is_kind(word: str) -> bool:
    return vocabulary().terms.get((word,), ("",))[0] == "KIND"


def _counts(word: str) -> bool:
    return word in listed("counted") or _is_kind(word)
