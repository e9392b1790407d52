"""What a listener knows, indexed for looking up: the roster, the map's names and the agency's words."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TypeVar

from game.content.terms import COMPASS, DISPATCH, INCIDENT_CHANNEL, STAGING, STAGING_CHANNEL, Kind
from game.radio.message import Intent, Names
from game.radio.numbers import CARDINALS, ORDINALS, read_numbers
from game.radio.patterns import PAUSE
from game.radio.spelling import is_fumble, nearest
from game.radio.vocabulary import Apparatus, Words, listed, vocabulary
from game.radio.words import Term, split, symbols

T = TypeVar("T")

_LONG_WORD = 6  # Any radio word this long is mended when fumbled. A shorter one has too many real neighbors.
_STATUS_WORDS = frozenset({"staging", "staged", "holding", "stand", "standing"})
_LOCAL_SLOTS = {
    "dispatch": ("DISPATCH", DISPATCH),
    "staging": ("STAGING", STAGING),
    "manager": ("MANAGER", "manager"),
    "level-one": ("LEVEL1", "1"),
    "level-two": ("LEVEL2", "2"),
    "level-three": ("LEVEL3", "3"),
    "incident-channel": ("CHANNEL", INCIDENT_CHANNEL),
    "staging-channel": ("CHANNEL", STAGING_CHANNEL),
}


class Lookup(dict[Words, T]):
    """Runs of words, and what each stands for."""

    def __init__(self, entries: Mapping[Words, T]) -> None:
        super().__init__({said: meant for said, meant in entries.items() if said})
        self._longest: dict[str, int] = {}
        for said in self:
            self._longest[said[0]] = max(len(said), self._longest.get(said[0], 0))

    def at(self, words: Words, index: int) -> tuple[T, int] | None:
        """What the longest run that starts here stands for, and the position after it."""
        for end in range(min(len(words), index + self._longest.get(words[index], 0)), index, -1):
            if words[index:end] in self:
                return self[words[index:end]], end
        return None


class Listener:
    def __init__(self, names: Names) -> None:
        self.names = names
        common = vocabulary()
        self.unit_words = {said[-1] for said in common.apparatus}
        self.unit_words |= {word for name, _ in names.units for word in symbols(split(name)) if word.isalpha()}
        self.unit_words |= {t.symbol for meaning, said in names.vocabulary if meaning in set(Kind) for t in split(said)}
        apparatus, terms = dict(common.apparatus), dict(common.terms)
        self.dispatch_names = set(common.dispatch_names)
        self.local_intents: dict[Words, Intent] = {}
        for meaning, phrase in names.vocabulary:
            self._add_local(meaning, phrase, apparatus, terms)
        self.apparatus, self.terms = Lookup(apparatus), Lookup(terms)
        self.roster = Lookup({self.key(name): name for name, _ in names.units})
        self.streets = Lookup(self._short_forms(names.streets, is_street=True))
        self.places = Lookup(self._short_forms(names.places, is_street=False))
        self.map_words = sorted({word for said in (*self.streets, *self.places) for word in said if word.isalpha()})
        local = {word for said in (*self.roster, *terms, *self.local_intents, *self.dispatch_names) for word in said}
        self._real = common.known.union(listed("ordinary"), local, self.map_words, CARDINALS, ORDINALS)
        # Most of a call is words that start no slot, and these are passed over quickly.
        lookups = (self.apparatus, self.terms, self.roster, self.streets, self.places)
        self.plain_words = common.plain_words - {said[0] for lookup in lookups for said in lookup}
        self.not_names = common.not_names - {said[0] for lookup in (self.streets, self.places) for said in lookup}
        self._mendable = sorted(listed("mendable") | {word for word in local - common.known if word.isalpha()})
        self._long = sorted(word for word in common.known if word.islower() and len(word) >= _LONG_WORD)

    def key(self, name: str) -> Words:
        """A name's words, as they would be read in a call."""
        return tuple(word for word in symbols(read_numbers(split(name), self.unit_words)) if word != PAUSE)

    def read(self, text: str) -> list[Term]:
        """A call's words, with typos mended and numbers as digits."""
        return read_numbers([mended for term in split(text) for mended in self._mended(term)], self.unit_words)

    def is_strange(self, word: str) -> bool:
        return word.isalpha() and word not in self._real

    def _mended(self, term: Term) -> list[Term]:
        word = term.symbol
        if not self.is_strange(word) or nearest(word, self.map_words):
            return [term]
        fits = nearest(word, self._mendable) or [meant for meant in nearest(word, self._long) if is_fumble(word, meant)]
        if len(fits) == 1:
            # The value keeps what was typed, since "Wast Street" may be a name after all.
            return [term._replace(symbol=fits[0], value=word)]
        for cut in range(2, len(word) - 1):
            halves = word[:cut], word[cut:]
            if halves[0] in COMPASS and halves[1] == "on":
                break  # Weston and Easton are names.
            if all(half in listed("mendable") or half in ("on", "to", "the", "one", "two") for half in halves):
                return [term._replace(symbol=half) for half in halves]
        return [term]

    def _add_local(
        self, meaning: str, phrase: str, apparatus: dict[Words, Apparatus], terms: dict[Words, tuple[str, str]]
    ) -> None:
        said = self.key(phrase)
        if not said:
            return
        if meaning in set(Kind):
            title = apparatus[said].title if said in apparatus else phrase.title() if phrase.islower() else phrase
            apparatus[said] = Apparatus(title, (Kind(meaning),), needs_number=False)
            terms[said] = terms[(*said[:-1], said[-1] + "s")] = ("KIND", meaning)
        elif meaning in set(Intent):
            self.local_intents[said] = Intent(meaning)
        elif meaning == "dispatch" and vocabulary().known.issuperset(said):
            self.dispatch_names.add(said)
        elif meaning in _LOCAL_SLOTS and said != ("staging",) and not _is_level(said, terms):
            terms[said] = _LOCAL_SLOTS[meaning]
            if meaning.startswith("level") and not _STATUS_WORDS.isdisjoint(said):
                # "Holding short" and "staging area" already mean something, which naming a level would hide.
                del terms[said]

    def _short_forms(self, names: Sequence[str], is_street: bool) -> dict[Words, tuple[str, ...]]:
        """Each way to say each name, and the names that it fits."""
        forms: dict[Words, list[str]] = defaultdict(list)
        for name in dict.fromkeys(names):
            for form in (_street_forms if is_street else _place_forms)(self.key(name)):
                forms[form].append(name)
        return {form: tuple(fits) for form, fits in forms.items()} | {self.key(name): (name,) for name in names}


@lru_cache(maxsize=16)
def listener_for(names: Names) -> Listener:
    return Listener(names)


def _is_level(said: Words, terms: Mapping[Words, tuple[str, str]]) -> bool:
    return terms.get(said[:2], ("",))[0].startswith("LEVEL")


def _street_forms(full: Words) -> set[Words]:
    """A street's name with and without its type and its compass word, as in "East Pine" and "22nd Avenue E"."""
    types = listed("street-types")
    before: set[Words] = {()}
    after: set[Words] = {()}
    if len(full) > 2 and full[-2] in types and (point := _spellings(full[-1])):
        full, after = full[:-1], after | point
    if len(full) > 1 and full[1] not in types and (point := _spellings(full[0])):
        full, before = full[1:], before | point
    names = {full, full[:-1]} if len(full) > 1 and full[-1] in types else {full}
    forms = {(*first, *name, *last) for first in before for name in names for last in after}
    return forms | {("".join(form),) for form in forms if len(form) == 2 and form[-1] not in types}


def _spellings(point: str) -> set[Words]:
    """The ways to write a compass point. Any other word has none."""
    terms = vocabulary().terms
    meant = terms.get((point,))
    return {said for said in terms if terms[said] == meant} if meant and meant[0] == "DIR" else set()


def _place_forms(full: Words) -> set[Words]:
    types, known = listed("place-types"), vocabulary().known
    runs = {full[start:end] for start in range(len(full)) for end in range(start + 1, len(full) + 1)}
    runs |= {(full[0], last) for last in full[2:]}
    numbers = {word for word in full if not word.isalpha()}
    return {
        run
        for run in runs
        if run[0] not in listed("glue")
        and run[-1] not in listed("glue")
        and run not in (("high",), ("middle",))
        and not listed("place-padding").issuperset(run)
        and (numbers.issubset(run) or len(full) > 2)
        and any(word.isalpha() and (word in types or word not in known) for word in run)
    }
