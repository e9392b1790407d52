"""Understanding a typed call, over every call that the radio's tests hold."""

from collections.abc import Iterator
from statistics import median

from benchmarks.runs import forget
from benchmarks.table import Row, milliseconds, percentile_99
from game.radio.hearing import hear
from tests.radio import corpus


def rows() -> Iterator[Row]:
    calls = [(text, names) for path in sorted(corpus.FOLDER.glob("*.txt")) for text, _, names in corpus.read(path)]
    yield Row("the first call, which loads the phrases", milliseconds(hear, *calls[0]), "ms")
    for call in calls:  # A phrase is compiled when it is first needed.
        hear(*call)
    forget()
    times = [milliseconds(hear, *call) for call in dict.fromkeys(calls)]
    yield Row("understanding a typed call, median", median(times), "ms", 2)
    yield Row("understanding a typed call, 99th percentile", percentile_99(times), "ms", 2)
