"""Whether a call says something that a drill gives only as free text."""

from functools import lru_cache

from game.radio.call import Call
from game.radio.hearing import LONGEST_CALL, hear
from game.radio.listener import listener_for
from game.radio.message import Intent, Names
from game.radio.repairs import repaired
from game.radio.slots import read_slots
from game.radio.spelling import nearest
from game.radio.vocabulary import listed, vocabulary
from game.radio.words import Term, symbol_at

_SIDES = {"a": "alpha", "b": "bravo", "c": "charlie", "d": "delta"}
_ENDINGS = ("ing", "ed", "es", "s", "e")


@lru_cache(maxsize=1024)
def mentions(text: str, phrase: str) -> bool:
    """Whether a call says a phrase in any usual wording: "div two" for "Division 2", "the rear" for "side Charlie"."""
    if len(text) > LONGEST_CALL:
        return False
    call, wanted = _read(text), _read(phrase[:LONGEST_CALL])
    said = {key for n, term in enumerate(call.terms) if not call.is_denied(n) for key in _keys(call, n, term)}
    needed = [_keys(wanted, n, term) for n, term in enumerate(wanted.terms) if term.symbol not in listed("glue")]
    needed = [keys for keys in needed if keys[0] not in listed("titles")] or needed
    return bool(needed) and all(_is_said(keys[0], said) for keys in needed)


@lru_cache(maxsize=1024)
def describes(text: str, condition: str) -> bool:
    """Whether a call passes on a sighting, in the caller's own words."""
    if len(text) > LONGEST_CALL:
        return False
    call, seen = _read(text), _read(condition[:LONGEST_CALL])
    said, wanted = _ideas(call), _ideas(seen)
    if "onlooker" in wanted and "person" in said:
        said.add("onlooker")
    shared = {idea for idea in wanted if _is_said(idea, said)}
    things = shared - listed("setting")
    if not things or not hear(text).means(Intent.CRITICAL):
        return len(shared) >= min(2, len(wanted)) and bool(things)
    return things != {"fire"} or "person" not in wanted


def _read(text: str) -> Call:
    return Call(repaired(read_slots(text, listener_for(Names()))))


def _keys(call: Call, index: int, term: Term) -> list[str]:
    """What a term says, and then what else it may stand for."""
    symbol, words = term.symbol, term.value.lower().split()
    if symbol == "POST":
        label = [_SIDES.get(word, word) for word in words if word not in listed("post-types")]
        if label[0].isdecimal():
            return [f"{'division' if words[0] == 'sector' else words[0]} {label[0]}"]
        name = " ".join(label).removeprefix("fire ").removesuffix(" supply")
        return [f"post {name}", *map(_stem, label)]
    if symbol in ("STREET", "NOWHERE"):
        parts = [part.symbol for part in listener_for(Names()).read(term.value)]
        parts = [part for part in parts if part not in listed("street-types") | listed("place-padding")] or parts
        return [" ".join(parts) if parts[-1].isdecimal() else _stem(parts[0]), *map(_stem, parts)]
    if symbol == "ORD":
        return [f"{term.value}th"]
    if symbol == "NUM":
        return [f"{term.value}th" if symbol_at(call.terms, index - 1) == "floor" else f"number {term.value}"]
    if symbol == "UNIT" and term.value.isdecimal():
        return [f"number {term.value}"]
    if symbol == "CP":
        return ["command post", "command"]
    plain = _stem(" ".join(words) if symbol.isupper() else symbol)
    lead = index - 1 - (symbol_at(call.terms, index - 1) == "the")
    if symbol_at(call.terms, lead) in ("to", "for", "with", "see") or symbol_at(call.terms, index + 1) in listed(
        "titles"
    ):
        return [plain, f"post {symbol if symbol.islower() else plain}"]
    return [plain, f"post {symbol}"] if symbol_at(call.terms, index - 1) in ("fire", "water") else [plain]


def _ideas(call: Call) -> set[str]:
    """What a call speaks of, leaving out what any staged report would say."""
    routine = call.covered("padding", "crew")
    ideas = set()
    for index, term in enumerate(call.terms):
        word = term.symbol
        if (
            word.isupper()
            or word in listed("glue")
            or word in listed("routine")
            or word in listed("titles")
            or index in routine
        ):
            continue
        if not call.is_denied(index) and word not in listed("negations"):
            ideas.add(vocabulary().synonyms.get(word) or (word if word in listed("setting") else _stem(word)))
    return ideas


def _is_said(key: str, said: set[str]) -> bool:
    if key in said:
        return True
    strange = [word for word in said if word.isalpha() and word not in vocabulary().known]
    return len(key) > 3 and bool(nearest(key, strange) or any(nearest(word, [key]) for word in strange))


def _stem(word: str) -> str:
    if word in listed("titles"):
        return word
    return next(
        (word[: -len(end)] for end in _ENDINGS if word.endswith(end) and len(word) > len(end) + 2 + (end != "ing")),
        word,
    )
