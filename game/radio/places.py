"""Reading streets and lots in a call, and matching them to the map by short form, typo and sound."""

from collections.abc import Sequence

from game.content.terms import COMPASS
from game.radio.listener import Listener
from game.radio.numbers import is_ordinal
from game.radio.patterns import PAUSE
from game.radio.spelling import nearest, sounds_like
from game.radio.units import Reading, word_at
from game.radio.vocabulary import listed, vocabulary
from game.radio.words import Term

EITHER = "\n"  # Parts the names in a slot that fits more than one.
_POINTS = (*COMPASS, "n", "s", "e", "w")
_LONGEST_NAME = 3


class PlaceReader:
    """Finds the names in one call."""

    def __init__(self, text: str, terms: Sequence[Term], listener: Listener) -> None:
        self._text, self._terms, self._listener = text, terms, listener
        self._said = tuple(term.symbol for term in terms)
        known = vocabulary().known
        self._words = tuple(word if word in known else self._as_on_map(n) for n, word in enumerate(self._said))

    def read(self, index: int) -> Reading | None:
        """The street or lot whose name starts here."""
        word, after = self._words[index], word_at(self._words, index + 1)
        if word in self._listener.not_names and after not in listed("street-types"):
            return None
        known = [found for found in (self._street(index), self._lot(index)) if found]
        best = max(known, key=lambda found: found[2], default=None)
        other = self._unknown_street(index) or self._unknown_lot(index)
        return other if other and (not best or other[2] > best[2]) else best

    def _as_on_map(self, index: int) -> str:
        word, names = self._said[index], self._listener.map_words
        if not names or word in names or not word.isalpha():
            return word
        before, after = word_at(self._said, index - 1), word_at(self._said, index + 1)
        in_name = after in listed("street-types") or after in listed("place-types") or after == "and"
        if not (in_name or before in listed("street-leads") or before in names or before in ("the", "to")):
            return word
        fits = nearest(word, names) or [name for name in names if sounds_like(word, name)]
        return fits[0] if len(fits) == 1 else word

    def _street(self, index: int) -> Reading | None:
        found = self._listener.streets.at(self._words, index)
        if not found:
            return None
        fits, end = found
        if end - index > 1 and self._words[end - 1] in _POINTS and word_at(self._words, end) == "of":
            end -= 1  # "On 22nd Avenue east of the fire" gives a direction, even on 22nd Avenue East.
        said = self._words[index:end]
        if len(said) == 1 or said[-1] not in listed("street-types"):
            if word_at(self._words, end) in listed("street-types"):
                end += 1
            elif not self._is_plainly_street(said) and not self._stands_as_street(index, end):
                return None
        return "STREET", EITHER.join(fits), end

    def _is_plainly_street(self, said: Sequence[str]) -> bool:
        return any(map(self._is_name, said)) or not listed("street-types").isdisjoint(said[1:])

    def _stands_as_street(self, index: int, end: int) -> bool:
        """Whether an everyday word, such as "Second" or "North", is a street's name here."""
        before, after = word_at(self._words, index - 1), word_at(self._words, end)
        if after in listed("not-after-street") or after in listed("counted"):
            return False
        crossed = (before == "and" and self._may_cross(index - 2)) or (after == "and" and self._may_cross(end + 1))
        if self._words[index] in _POINTS and end == index + 1:
            return after != "of" and (
                before in ("on", "of") or (crossed and (after == "and" or self._at_corner(index)))
            )
        return crossed or (before in listed("street-leads") and before != "and") or (before, after) == ("to", PAUSE)

    def _at_corner(self, index: int) -> bool:
        return not {"at", "of", "on"}.isdisjoint(self._words[max(0, index - 4) : index])

    def _may_cross(self, index: int) -> bool:
        word = word_at(self._words, index)
        return (word,) in self._listener.streets or self._is_name(word) or word in listed("street-types")

    def _lot(self, index: int) -> Reading | None:
        found = self._listener.places.at(self._words, index)
        if not found:
            return None
        fits, end = found
        before = word_at(self._words, index - 1)
        is_everyday = end == index + 1 and self._words[index] in vocabulary().alphabet.codes
        if (is_everyday and before not in ("the", "at")) or self._is_numbered(end - 1):
            return None
        while word_at(self._words, end) in listed("place-types"):
            end += 1
        return "PLACE", EITHER.join(fits), end + (self._words[end : end + 2] == ("parking", "lot")) * 2

    def _is_numbered(self, index: int) -> bool:
        return self._words[index] == "station" and word_at(self._words, index + 1).isdecimal()

    def _unknown_street(self, index: int) -> Reading | None:
        words, types = self._words, listed("street-types")
        word, before, after = words[index], word_at(words, index - 1), word_at(words, index + 1)
        led = before in listed("street-leads") or before.isdecimal()
        if word in ("highway", "route", "interstate") and after.isdecimal():
            return self._as_said("STREET", index, index + 2)
        start = index + (word in _POINTS and led and after not in types and not self._listener.streets)
        start += word_at(words, start) == "street" and led  # "St. Clair"
        end = self._end_of_name(start)
        if end == start and word_at(words, start + 1) in types and self._may_name_street(start, led):
            end += 1
        if end == start and word in COMPASS and self._is_corner_point(index):
            return self._as_said("STREET", index, index + 1)
        if end == start:
            return None
        if word_at(words, end) in types and (led or word_at(words, end) in ("street", "avenue", "road", "boulevard")):
            return self._as_said("STREET", index, end + 1)
        following = word_at(words, end)
        first = before in ("at", "of", "on", "near") and following == "and" and self._may_cross_unknown(end + 1)
        second = before == "and" and self._may_cross_unknown(index - 2) and self._at_corner(index)
        alone = before == "on" and self._text[self._terms[index].start].isupper() and not self._text.isupper()
        # "200 North Main"
        alone |= (
            start > index and word in COMPASS and (before in ("at", "on") or (before.isdecimal() and len(before) > 2))
        )
        if following in listed("not-after-street") or following in listed("place-types"):
            return None
        return self._as_said("STREET", index, end) if first or second or alone else None

    def _is_corner_point(self, index: int) -> bool:
        """Whether a compass point is one street of a corner, as in "at North and Elm"."""
        before, after = word_at(self._words, index - 1), word_at(self._words, index + 1)
        if before in ("at", "of") and after == "and":
            return self._may_cross_unknown(index + 2)
        return before == "and" and after == PAUSE and self._may_cross_unknown(index - 2) and self._at_corner(index)

    def _may_name_street(self, index: int, led: bool) -> bool:
        word = word_at(self._words, index)
        if word in ("command", "dispatch", "staging"):
            return False  # "From Command place three engines"
        if word in listed("glue") or word in listed("street-leads") or word_at(self._words, index - 1) == "the":
            return False
        plainly = word_at(self._words, index + 1) in ("street", "avenue", "road", "boulevard")
        if word_at(self._words, index - 1).isdecimal() and not plainly:
            return False  # "Engine 2 en route"
        return word.isalpha() and (led or (plainly and word in _POINTS))

    def _may_cross_unknown(self, index: int) -> bool:
        word = word_at(self._words, index)
        in_corner = word in COMPASS and "at" in self._words[max(0, index - 3) : index]
        return self._may_cross(index) or is_ordinal(word) or word == "main" or in_corner

    def _end_of_name(self, start: int) -> int:
        word = word_at(self._words, start)
        if is_ordinal(word) or word == "main":
            return start + 1
        end = start
        while end < start + _LONGEST_NAME and self._is_name(word_at(self._words, end)):
            end += 1
        return end

    def _unknown_lot(self, index: int) -> Reading | None:
        words, types = self._words, listed("place-types")
        if self._is_numbered(index):
            return self._as_said("NOWHERE", index, index + 2)
        before = word_at(words, index - 1 - (word_at(words, index - 1) == "the"))
        corrects = before in (PAUSE, "correction") and "correction" in words[max(0, index - 3) : index]
        if before not in ("at", "in", "be", "is", "to", "use", "using", "behind", "designating") and not corrects:
            return None
        named = self._end_of_name(index + (words[index] in _POINTS)) if not is_ordinal(words[index]) else index
        end = named
        while word_at(words, end) in types or word_at(words, end) == "parking":
            end += 1
        if end == named:
            staging = not {"staging", "stage"}.isdisjoint(words[max(0, index - 6) : index])
            if not (staging and before in ("at", "be") and self._is_name(word_at(words, end - 1)) and end > index):
                return None
        elif words[index:end] in (("parking",), ("park",), ("high",), ("middle",)) and words[index - 1] != "the":
            return None
        # "The high school" is the one school on the map; "Washington School" is not.
        if named == index and (lot := next(filter(None, map(self._lot, range(index, end))), None)):
            return lot
        return self._as_said("NOWHERE", index, end)

    def _is_name(self, word: str) -> bool:
        return word.isalpha() and len(word) > 1 and word not in vocabulary().known

    def _as_said(self, slot: str, start: int, end: int) -> Reading:
        said = self._text[self._terms[start].start : self._terms[end - 1].end]
        name = " ".join(word.capitalize() if word.islower() or word.isupper() else word for word in said.split())
        return slot, name, end
