"""Grades many runs, on every core once there are enough to pay for starting the workers."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import suppress
from dataclasses import replace

from game.content.problems import BadInputError, Problem
from game.content.runs import Run
from game.scoring.findings import Grade
from game.scoring.grading import grade

Verdict = Grade | tuple[Problem, ...]
RUNS_A_WORKER = 100
_MOST_WORKERS = 8
_CHUNK = 20


def grade_all(runs: Sequence[Run]) -> Generator[Verdict, None, None]:
    """Each run's grade, or what is wrong with it, in order. Runs of one drill go fastest side by side."""
    done, workers = 0, min(len(runs) // RUNS_A_WORKER, os.cpu_count() or 1, _MOST_WORKERS)
    if workers > 1:
        with suppress(BrokenExecutor, OSError, NotImplementedError):  # Whatever is left is graded below.
            # Forking a process that has a window and threads isn't safe.
            pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _end_with_parent)
            try:
                for verdict in pool.map(_verdict, runs, chunksize=_CHUNK):
                    done += 1
                    yield verdict
            finally:
                pool.shutdown(cancel_futures=True)
    yield from map(_verdict, runs[done:])


def _verdict(run: Run) -> Verdict:
    try:
        graded = grade(run)
    except BadInputError as error:
        return error.problems
    except Exception as error:  # One run that trips the engine must not cost the class its import.
        return (
            Problem(f"A fault in the game kept this from being graded ({error!r}).", "Keep the file, and report it."),
        )
    # `right_cells` holds the whole simulation, which can't cross to another process and isn't stored.
    return Grade(tuple(replace(finding, right_cells=frozenset) for finding in graded.findings), graded.met)


def _end_with_parent() -> None:
    """A worker would otherwise wait forever for a game that was killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
