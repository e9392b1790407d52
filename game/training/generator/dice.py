"""Chance that falls the same way on every machine. The methods of `random` may change between Python versions."""

from collections.abc import Iterable, Mapping, Sequence
from hashlib import blake2b
from typing import TypeVar

T = TypeVar("T")


class Dice:
    def __init__(self, *labels: int | str) -> None:
        self._key, self._rolls = "/".join(map(str, labels)), 0

    def fork(self, label: int | str) -> "Dice":
        """Dice of their own for one job, so that rolling them changes no other."""
        return Dice(self._key, label)

    def between(self, least: int, most: int) -> int:
        """Both ends included."""
        self._rolls += 1
        digest = blake2b(f"{self._key}#{self._rolls}".encode(), digest_size=8).digest()
        return least + int.from_bytes(digest, "big") % (most - least + 1)

    def chance(self, percent: int) -> bool:
        return self.between(1, 100) <= percent

    def pick(self, choices: Sequence[T]) -> T:
        return choices[self.between(0, len(choices) - 1)]

    def weighted(self, weights: Mapping[T, int]) -> T:
        return self.pick([choice for choice, weight in weights.items() for _ in range(weight)])

    def shuffled(self, items: Iterable[T]) -> list[T]:
        deck = list(items)
        for last in range(len(deck) - 1, 0, -1):
            other = self.between(0, last)
            deck[last], deck[other] = deck[other], deck[last]
        return deck
