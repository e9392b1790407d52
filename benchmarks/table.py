"""A figure beside its target, and the timing that most figures come from."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from statistics import quantiles
from time import perf_counter
from typing import TypeVar

T = TypeVar("T")
clock = perf_counter  # The wall clock is what a player waits on. --cpu swaps it.


@dataclass(frozen=True)
class Row:
    what: str
    figure: float
    unit: str
    most: float | None = None  # A row with no target is there to explain the others.

    @property
    def holds(self) -> bool:
        return self.most is None or self.figure <= self.most

    def __str__(self) -> str:
        line = f"  {self.what:<58}{self.figure:8.{2 if self.figure < 10 else 1}f} {self.unit:<3}"
        if self.most is None:
            return line.rstrip()
        return f"{line} {f'at most {self.most:g} {self.unit}':<16}{'holds' if self.holds else 'MISSED'}"


def milliseconds(work: Callable[..., object], *terms: object) -> float:
    start = clock()
    work(*terms)
    return 1000 * (clock() - start)


def each_timed(work: Callable[[T], object], cases: Iterable[T]) -> list[float]:
    return [milliseconds(work, case) for case in cases]


def percentile_99(times: list[float]) -> float:
    return quantiles(times, n=100)[-1]
