"""Real calls, cut up and garbled. These get deeper into the parser than random words do."""

import os
from random import Random

from game.radio.hearing import hear
from game.radio.readback import heard_as
from tests.radio import corpus

ROUNDS = int(os.environ.get("HOLDSHORT_FUZZ", "2000"))
ODD = (
    ",",
    ".",
    "-",
    "?",
    "/",
    "'",
    "0",
    "1e9",
    "9" * 30,
    "²",
    "٣",
    "İ",
    "ß",
    "\0",
    "\ud83d",
    "🚒",
    "to",
    "from",
    "and",
)


def garbled(dice, calls):
    words = dice.choice(calls).split()
    for _ in range(dice.randint(1, 4)):
        at, other = dice.randint(0, len(words)), dice.choice(calls).split()
        before, here, after = words[:at], "".join(words[at : at + 1]), words[at + 1 :]
        letter = dice.randint(0, len(here))
        words = dice.choice(
            [
                before,
                after,
                before + after,
                after + before,
                before + other[dice.randint(0, len(other)) :],
                [*before, here, here, *after],
                [*before, dice.choice(ODD), here, *after],
                [*before, here[:letter] + dice.choice(["", *ODD]) + here[letter + 1 :], *after],
            ]
        )
    return " ".join(words)


def test_a_garbled_call_is_always_heard_as_something():
    dice = Random(1)
    calls = [text for path in sorted(corpus.FOLDER.iterdir()) for text, _, _ in corpus.read(path)]
    for _ in range(ROUNDS):
        text, names = garbled(dice, calls), dice.choice(list(corpus.LISTENERS.values()))
        message = hear(text, names, dice.choice([None, "Command", "Staging", "Engine 2"]))
        assert message.text == text
        assert all(value for _, value in heard_as(message)), text
        assert all(word in text for word in message.unused), text
