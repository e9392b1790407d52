"""The vocabulary and phrase files, read once on first use."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from game.content.terms import Kind
from game.radio.patterns import Alphabet, wordings

Words = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Apparatus:
    """A word that units are named with."""

    title: str
    kinds: tuple[Kind, ...]
    needs_number: bool  # "Car" and "E" name a unit only before a number.


class Vocabulary:
    def __init__(self, words: dict[str, Any], phrases: dict[str, Any]) -> None:
        self.lists = {name: frozenset(text.split()) for name, text in words["lists"].items()}
        self.spellings = {said: tuple(meant.split()) for said, meant in _by_choice(words["spellings"]).items()}
        self.homophones = _by_choice(words["homophones"])
        self.synonyms = _by_choice(words["synonyms"])
        self.dispatch_names = frozenset(wordings(words["callsigns"]["dispatch"]))
        self.apparatus: dict[Words, Apparatus] = {}
        self.terms: dict[Words, tuple[str, str]] = {}
        for title, entry in words["apparatus"].items():
            self._add_apparatus(title, entry)
        for slot, values in words["terms"].items():
            self.terms |= {said: (slot, value) for value, phrase in values.items() for said in wordings(phrase)}
        self.alphabet = Alphabet(phrases["pieces"])
        self.cues = {name: self.alphabet.translate(cue) for name, cue in phrases["cues"].items()}
        # Words with a meaning on the radio, which therefore can't be taken for a name without good reason.
        self.known = frozenset(self.alphabet.codes).union(
            *(listed for name, listed in self.lists.items() if name != "ordinary"),
            *self.terms,
            *self.apparatus,
            *self.dispatch_names,
            *self.spellings.values(),
            self.synonyms,
        )
        name_words = self.lists["place-types"].union(self.lists["street-types"], self.lists["starts-name"])
        self.not_names = self.known - name_words
        slot_words = self.lists["starts-slot"].union(self.lists["post-types"], self.lists["post-names"])
        self.plain_words = frozenset(word for word in self.not_names - slot_words if not word.isdecimal())

    def _add_apparatus(self, title: str, entry: dict[str, Any]) -> None:
        kinds = tuple(map(Kind, entry["kinds"]))
        for said in wordings(entry.get("letters", "")):
            self.apparatus[said] = Apparatus(title, kinds, needs_number=True)
        for said in wordings(entry["said"]):
            self.apparatus[said] = Apparatus(title, kinds, entry.get("numbered", False))
            if not self.apparatus[said].needs_number:
                for form in (said, (*said[:-1], said[-1] + "s"), (*said, "company"), (*said, "companies")):
                    self.terms[form] = ("KIND", kinds[0])


@cache
def vocabulary() -> Vocabulary:
    folder = Path(__file__).parent
    files = [_read(path) for path in sorted((folder / "phrases").glob("*.toml"))]
    phrases = {table: {k: v for file in files for k, v in file.get(table, {}).items()} for table in ("pieces", "cues")}
    return Vocabulary(_read(folder / "vocabulary.toml"), phrases)


@cache
def listed(name: str) -> frozenset[str]:
    """One of the vocabulary's word lists."""
    return vocabulary().lists[name]


@cache
def pattern(cue: str) -> re.Pattern[str]:
    """A cue's phrases, compiled when they are first needed."""
    return re.compile(vocabulary().cues[cue])


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


def _by_choice(table: dict[str, str]) -> dict[str, str]:
    return {choice: key for key, choices in table.items() for choice in choices.split("|")}
