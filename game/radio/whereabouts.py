"""Which of the streets and lots in a call are the place that it is about."""

from game.radio.call import Call
from game.radio.message import Intent
from game.radio.patterns import PAUSE
from game.radio.words import Term

_NAMES = ("STREET", "PLACE", "NOWHERE")
_STAGING_WORDS = ("LEVEL2", "LEVEL3", "staging", "STAGING", "stage", "staged")
_JOINING = frozenset({"and", "at", "on", "of", "the", "near", "by", "corner", "lot", "parking", "DIR", "between"})
_DECLARATIONS = {Intent.DECLARE_LEVEL_TWO, Intent.DECLARE_LEVEL_THREE, Intent.SET_EMS_STAGING}
_POSITIONS = {Intent.STAGED, Intent.REMINDER}


def names_meant(call: Call, intents: set[Intent]) -> list[Term]:
    """A staged report or a staging area leaves out names that were only traveled, or that place something else."""
    named = [n for n, symbol in enumerate(call.symbols) if symbol in _NAMES]
    if named and intents & (_DECLARATIONS | _POSITIONS):
        aside = call.covered("passed-through", "not-the-place")
        call.used |= aside
        named = [n for n in named if n not in aside]
    if len(named) > 1 and intents & _DECLARATIONS:
        named = min(_phrases(call, named), key=lambda phrase: _distance_from_staging(call, phrase))
    return [call.terms[n] for n in named]


def _phrases(call: Call, named: list[int]) -> list[list[int]]:
    """Names that give one place together, as in "the Library at Oak and Third"."""
    phrases = [named[:1]]
    for index in named[1:]:
        between = call.symbols[phrases[-1][-1] + 1 : index]
        if _JOINING.issuperset(between) or between == (PAUSE,):
            phrases[-1].append(index)
        else:
            phrases.append([index])
    return phrases


def _distance_from_staging(call: Call, phrase: list[int]) -> tuple[int, bool, int]:
    """Nearest is in the same clause as a word for staging, and then after that word rather than before it."""

    def distance(word: int) -> tuple[int, bool, int]:
        between = call.symbols[word : phrase[0]] or call.symbols[phrase[-1] : word]
        return between.count(PAUSE), phrase[0] < word, len(between)

    words = (n for n, symbol in enumerate(call.symbols) if symbol in _STAGING_WORDS)
    return min(map(distance, words), default=(0, False, 0))
