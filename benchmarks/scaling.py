"""How grading grows with the actions, the units and the map, starting each time with nothing remembered."""

import tracemalloc
from collections.abc import Iterator

from benchmarks.grading import from_nothing
from benchmarks.runs import big_run, forget
from benchmarks.table import Row
from game.content.runs import Run
from game.scoring.grading import grade


def rows() -> Iterator[Row]:
    usual, talkative = big_run(), big_run(chatter=150)
    for what, small, large in (
        ("actions", talkative, big_run(chatter=10 * len(talkative.actions) - len(usual.actions))),
        ("units", big_run(units=12), big_run(units=120)),
        ("map cells", usual, big_run(blocks=19)),
    ):
        yield Row(f"ten times the {what}: time", from_nothing(large) / from_nothing(small), "×", 12)
        yield Row(f"ten times the {what}: memory", _peak_bytes(large) / _peak_bytes(small), "×", 12)


def _peak_bytes(run: Run) -> int:
    forget()
    tracemalloc.start()
    grade(run)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
