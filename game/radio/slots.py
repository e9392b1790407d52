"""Words to typed slots: units, names, directions, levels, sides, channels and numbers."""

from game.content.terms import COMMAND, COMPASS, INCIDENT_CHANNEL, STAGING
from game.radio.listener import Listener
from game.radio.numbers import is_ordinal
from game.radio.patterns import PAUSE
from game.radio.places import PlaceReader
from game.radio.units import Reading, read_unit, word_at
from game.radio.vocabulary import Words, listed, vocabulary
from game.radio.words import Term, joined, symbol_at, symbols

_POINTS = (*COMPASS, "n", "s", "e", "w")
_SIDE_LETTERS = {"a": "alpha", "b": "bravo", "c": "charlie", "d": "delta"}
_BEFORE_CALL_SIGN = ("from", "assuming", "assume", "taking", "transferring", "have")
_CHANNEL_WORDS = {"tac": "TAC", "tack": "TAC", "tactical": "TAC", "channel": "Channel", "fireground": "Fireground"}


def read_slots(text: str, listener: Listener) -> list[Term]:
    """The call's terms. Where readings overlap the longest wins, so "North Street" holds no direction."""
    plain = listener.read(text)
    words, places = symbols(plain), PlaceReader(text, plain, listener)
    street_types = listed("street-types")
    terms: list[Term] = []
    index = 0
    while index < len(words):
        if words[index] in listener.plain_words and word_at(words, index + 1) not in street_types:
            terms.append(plain[index])
            index += 1
            continue
        readings = (
            read_unit(words, index, listener),
            places.read(index),
            _term(words, index, listener),
            _post(words, index),
            _channel(words, index),
            _number(words, index),
        )
        slot, value, end = max(
            filter(None, readings), key=lambda found: found[2], default=(words[index], "", index + 1)
        )
        term = joined(plain[index:end], slot, value)
        if slot == "COMMAND":
            term = _with_incident_name(text, terms, term, listener, _calls_on(words, end, listener))
        is_named = slot == "staging" and _is_capitalized(text, term) and symbol_at(terms, len(terms) - 1) != PAUSE
        if is_named or (slot == "LEVEL2" and _is_call_sign(words, index, end)):
            term = term._replace(symbol="STAGING", value=STAGING)
        terms.append(term)
        index = end
    return terms


def _is_call_sign(words: Words, index: int, end: int) -> bool:
    """An agency that calls its area "Base" calls the manager by that too: "Base from Engine 5", "assuming Base"."""
    opens = index == 0 and word_at(words, end) in ("from", "to", "this", "have", "copies", PAUSE)
    return words[index] != "level" and (opens or word_at(words, index - 1) in _BEFORE_CALL_SIGN)


def _term(words: Words, index: int, listener: Listener) -> Reading | None:
    word, before, after = words[index], word_at(words, index - 1), word_at(words, index + 1)
    if word == "w" and (after.isdecimal() or after in ("a", "crew")):
        return "with", "", index + 1
    if (index, word, after) == (0, "staging", "command"):
        return None  # An address typed without its comma.
    if word == "so" and before in ("staged", "short") and after in (PAUSE, "x", "with", "of"):
        return "DIR", "south", index + 1
    if word == "side" and before in _POINTS and after.isdecimal():
        return None  # "West side 4 personnel" is not side 4.
    if (word, after) == ("no", "1"):
        return "nobody", "", index + 2
    if (word, after) == ("a", "side") and before in ("the", "on", "to"):
        return "SIDE", "alpha", index + 2
    if word in ("front", "back") and before in ("the", "out") and after in (PAUSE, "of", "and"):
        return "SIDE", "alpha" if word == "front" else "charlie", index + 1
    found = listener.terms.at(words, index)
    if not found:
        return None
    (slot, value), end = found
    # "Ladder the Bravo side" and "going in for a rescue" name no apparatus.
    is_verb = word in ("ladder", "rescue") and (
        after in ("the", "side", "that", "him", "her", "them") or before in ("ground", "for")
    )
    is_verb |= (before, word) == ("a", "rescue") and after in ("on", "from", "in", "situation")
    return None if is_verb and end == index + 1 else (slot, value, end)


def _post(words: Words, index: int) -> Reading | None:
    """Someone to report to: "Division 2", "Charlie Division", "Roof Group"."""
    word, after, types = words[index], word_at(words, index + 1), listed("post-types")
    if word in types:
        label = vocabulary().homophones.get(after, after) if word_at(words, index + 2) in (PAUSE, "on") else after
        if label.isdecimal() or label in _SIDE_LETTERS or label in _SIDE_LETTERS.values():
            return "POST", f"{word} {label}".title(), index + 2
    if is_ordinal(word) and after == "division":
        return "POST", f"Division {word[:-2]}", index + 2
    end = index
    while word_at(words, end) in listed("post-names") and end < index + 2:
        end += 1
    end += end == index and (word in _SIDE_LETTERS.values() or word in ("b", "c", "d"))
    if end > index and word_at(words, end) in types:
        return "POST", " ".join(words[index : end + 1]).title().replace("Ems", "EMS").replace("Ric", "RIC"), end + 1
    return None


def _channel(words: Words, index: int) -> Reading | None:
    word = words[index]
    if word not in _CHANNEL_WORDS and word != "incident":
        return None
    end = index + 1 + (word_at(words, index + 1) == "channel")
    number = word_at(words, end)
    if number.isdecimal() and word != "incident":
        return "CHANNEL", f"{_CHANNEL_WORDS[word]} {number}", end + 1
    switches = not {"switch", "switching", "change", "flip"}.isdisjoint(words[max(0, index - 4) : index])
    switches |= word == "tac" and word_at(words, index - 1) in ("on", "to")
    return ("CHANNEL", INCIDENT_CHANNEL, index + 1) if switches and word != "channel" else None


def _number(words: Words, index: int) -> Reading | None:
    word = words[index]
    if word == "2th" and word_at(words, index - 1).isdecimal() and word_at(words, index + 1) == "out":
        return "second", "", index + 1
    if is_ordinal(word):
        return "ORD", word[:-2], index + 1
    return ("NUM", word, index + 1) if word.isdecimal() else None


def _calls_on(words: Words, index: int, listener: Listener) -> bool:
    """Whether the other party to a call is named from here on."""
    index += word_at(words, index) == PAUSE
    return index < len(words) and (words[index] in ("from", "to") or read_unit(words, index, listener) is not None)


def _with_incident_name(text: str, terms: list[Term], command: Term, listener: Listener, calls_on: bool) -> Term:
    """ "Oak Street Command" is Command, and says nothing of Oak Street. Takes the name off the terms read so far."""
    start = len(terms)
    while start > max(0, len(terms) - 2) and _may_name_incident(text, terms, start - 1, listener, calls_on):
        start -= 1
    if start < len(terms) and symbol_at(terms, start - 1) not in listed("before-position"):
        command = joined([terms[start], command], "COMMAND", COMMAND)
        del terms[start:]
    return command


def _may_name_incident(text: str, terms: list[Term], index: int, listener: Listener, calls_on: bool) -> bool:
    term = terms[index]
    if term.symbol in ("STREET", "PLACE", "NOWHERE", "ORD", "DIR", "main"):
        return True
    word = text[term.start : term.end].lower()
    if (word,) in listener.dispatch_names:
        # "Alarm Command" is an address with no comma, but "from Valley Command" and "County Command, Engine 2" name it.
        return calls_on or symbol_at(terms, index - 1) in (*_BEFORE_CALL_SIGN, "is", "be", "to", "establishing")
    if word in listed("also-names") or ((word,) in listener.streets and word not in listed("glue")):
        return True
    is_plain = term.symbol.islower() and term.symbol not in vocabulary().known
    return is_plain or term.symbol in listed("street-types") or term.symbol in listed("place-types")


def _is_capitalized(text: str, term: Term) -> bool:
    """Whether a word has a capital that its neighbors lack, as "Staging" the call sign has."""
    words = [word for word in text.split() if word[0].isalpha()]
    return text[term.start].isupper() and any(word[0].islower() for word in words)
