"""Building a call a phrase at a time, each added to the words so far."""

import re

from game.content.terms import DISPATCH
from game.simulation.record import Record
from game.ui.play.choices import Choices, Slot, Words, choices_for, parsed
from game.ui.play.phrases import Phrase


class Building:
    """One phrase on its way into a call. Fill its slots until `slot` is None, then take `call`."""

    def __init__(self, phrase: Phrase, so_far: str, record: Record, seat: str) -> None:
        self._record, self._seat, self._joins = record, seat, phrase.joins
        address = re.match(rf"\s*(?:([^,]+?) from )?{re.escape(seat)}\b[,:]?\s*", so_far, re.IGNORECASE)
        self._body = so_far[address.end() if address else 0 :].strip()
        self._is_own_wording = bool(self._body) and not address
        called = address and address[1]
        self._to = (called,) if called and phrase.words else parsed(phrase.to)
        self._words = parsed(phrase.words)
        self._is_address = not phrase.words
        self._fill_foregone()

    @property
    def slot(self) -> str | None:
        return next((piece.name for piece in (*self._to, *self._words) if isinstance(piece, Slot)), None)

    @property
    def choices(self) -> Choices:
        return choices_for(self.slot or "", self._record, self._seat)

    @property
    def call(self) -> str:
        """With "…" for each slot that is still to be filled."""
        to, words = _spelled(self._to), _spelled(self._words)
        comma = " " if self._joins or self._body.endswith((".", "?", ",", "!")) else ", "
        body = comma.join(filter(None, (self._body, words)))
        if self._is_own_wording and not self._is_address:
            return body
        to = self._record.agency.words.dispatch if to == DISPATCH else to
        return f"{to} from {self._seat}, {body}" if to else f"{self._seat} {body}"

    def fill(self, answer: Words) -> None:
        if any(isinstance(piece, Slot) for piece in self._to):
            self._to = _filled(self._to, answer)
        else:
            self._words = _filled(self._words, answer)
        self._fill_foregone()

    def _fill_foregone(self) -> None:
        if self.slot == "manager":  # A title is the agency's own, and there is nothing to choose.
            self.fill(*self.choices[1].values())


def _filled(words: Words, answer: Words) -> Words:
    index = next(index for index, piece in enumerate(words) if isinstance(piece, Slot))
    return (*words[:index], *answer, *words[index + 1 :])


def _spelled(words: Words) -> str:
    return re.sub("…+", "…", "".join("…" if isinstance(piece, Slot) else piece for piece in words))
