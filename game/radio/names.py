"""What a listener at one incident knows."""

import re
from collections.abc import Iterable

from game.content.agencies import Agency, Words
from game.content.drills import Unit
from game.content.maps import TownMap
from game.radio.message import Names

# The listener already knows when these report a status, and when they don't ("two engines in staging").
_EVERYDAY = re.compile(r"\b(staged|staging|holding short)\b", re.IGNORECASE)


def names_for(town: TownMap | None = None, agency: Agency | None = None, units: Iterable[Unit] = ()) -> Names:
    return Names(
        units=tuple((unit.name, unit.kind) for unit in units),
        streets=tuple(dict.fromkeys(street.name for street in town.streets)) if town else (),
        places=tuple(dict.fromkeys(lot.name for lot in town.lots)) if town else (),
        vocabulary=_own_words(agency) if agency else (),
    )


def _own_words(agency: Agency) -> tuple[tuple[str, str], ...]:
    words, usual = agency.words, Words()
    own = [
        (key.replace("_", "-"), phrase)
        for key in Words.model_fields
        if isinstance(phrase := getattr(words, key), str) and phrase != getattr(usual, key)
        if not (key == "staged" and _EVERYDAY.search(phrase))
    ]
    kinds = [(kind.value, phrase) for kind, phrase in words.kinds.items()]
    added = [(meaning, phrase) for meaning, phrases in agency.vocabulary.items() for phrase in phrases]
    return (*own, *kinds, *added)
