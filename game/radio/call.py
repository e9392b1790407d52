"""The body of a call, searched for the vocabulary's phrases."""

import re
from collections.abc import Sequence

from game.radio.patterns import PAUSE
from game.radio.vocabulary import listed, pattern, vocabulary
from game.radio.words import Term, symbol_at, symbols

Found = re.Match[str]


class Call:
    """Remembers which terms its phrases have used, so that the rest can be shown."""

    def __init__(self, terms: Sequence[Term]) -> None:
        self.terms = terms
        self.symbols = symbols(terms)
        self._present = frozenset(self.symbols)
        self.used: set[int] = set()
        self._code = vocabulary().alphabet.encode(self.symbols)
        self._found: dict[str, list[Found]] = {}

    def find(self, cue: str) -> list[Found]:
        """Every place where a cue's phrases occur, whatever stands before them."""
        found = self._found.get(cue)
        if found is None:
            found = self._found[cue] = [*pattern(cue).finditer(self._code)]
        return found

    def says(self, cue: str) -> list[Found]:
        """The places where a cue occurs and is not denied."""
        matches = self.find(cue)
        return matches and self.use([found for found in matches if not self.is_denied(found.start())])

    def reports(self, cue: str) -> list[Found]:
        """The places where the speaker says it of itself, as a present fact."""
        matches = self.find(cue)
        return matches and self.use([found for found in matches if self.is_own_fact(found.start())])

    def undertakes(self, cue: str) -> list[Found]:
        """The places where the speaker says that it does this, or will."""
        return self.use([f for f in self.find(cue) if self.is_own_fact(f.start()) or self.is_planned(f.start())])

    def use(self, matches: list[Found]) -> list[Found]:
        for found in matches:
            self.used.update(range(*found.span()))
        return matches

    def slot(self, found: Found) -> Term | None:
        """The term that a phrase marks to be read."""
        return self.terms[found.start(found.lastindex)] if found.lastindex else None

    def marked(self, cue: str) -> set[int]:
        return {found.start(found.lastindex) for found in self.find(cue) if found.lastindex}

    def covered(self, *cues: str) -> set[int]:
        """The positions of the terms in these cues' phrases."""
        return {index for cue in cues for found in self.find(cue) for index in range(*found.span())}

    def values(self, *slots: str) -> list[str]:
        """The distinct values of these types of slot, in order."""
        if not self.has(*slots):
            return []
        return list(dict.fromkeys(term.value for term in self.terms if term.symbol in slots))

    def has(self, *wanted: str) -> bool:
        return not self._present.isdisjoint(wanted)

    def is_denied(self, index: int) -> bool:
        lead = self._lead(index)
        return lead >= 0 and self.symbols[lead] in listed("negations")

    def is_own_fact(self, index: int) -> bool:
        lead = self._lead(index)
        word, before = symbol_at(self.terms, lead), symbol_at(self.terms, lead - 1)
        if word in listed("negations") or word in listed("pending") or "going" in self.symbols[lead + 1 : index]:
            return False
        if word in ("we", "i", "SELF"):
            asks = before in ("is", "do") and symbol_at(self.terms, lead - 2) == PAUSE
            return before not in listed("pending") and not asks
        return word not in listed("other-subjects") or (word == "UNIT" and before in listed("prepositions"))

    def is_planned(self, index: int) -> bool:
        """Whether the speaker says that it will do this."""
        lead = self._lead(index)
        future = symbol_at(self.terms, lead) == "will" or "going" in self.symbols[lead + 1 : index]
        return future and symbol_at(self.terms, lead - (self.symbols[lead] == "will")) in (
            PAUSE,
            "and",
            "we",
            "i",
            "SELF",
        )

    def _lead(self, index: int) -> int:
        """The position of the word that governs this one, past any "is", "yet" or "the"; -1 at the call's start."""
        carriers = listed("carriers")
        index -= 1
        while index >= 0 and self.symbols[index] in carriers:
            index -= 1
        return index
