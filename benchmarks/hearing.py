"""How many of the corpus's calls are heard as labelled, and how fast. Run `python -m benchmarks.hearing [FILE...]`."""

import sys
from pathlib import Path
from statistics import median
from time import process_time

from game.radio.hearing import hear
from game.radio.listener import Listener
from tests.radio import corpus

ROUNDS = 9


def main() -> None:
    paths = [Path(name) for name in sys.argv[1:]] or sorted(corpus.FOLDER.glob("*.txt"))
    start = process_time()
    hear("Engine 2 staged west")
    print(f"first call, with loading: {(process_time() - start) * 1000:.0f} ms")
    for path in paths:
        calls = list(corpus.read(path))
        missed = {call[0]: faults for call in calls if (faults := corpus.faults(*call))}
        print(f"{path.name}: {len(calls) - len(missed)} of {len(calls)}")
        for text, faults in missed.items():
            print(f"  {text}: {'; '.join(faults)}")
    calls = [call for path in paths for call in corpus.read(path)]
    rounds = []
    for spaces in range(1, ROUNDS + 1):
        start = process_time()
        for text, _, names in calls:
            hear(text + " " * spaces, names)  # A new text each round, so that none is remembered.
        rounds.append((process_time() - start) / len(calls))
    print(f"a new call: {median(rounds) * 1000:.2f} ms")
    start = process_time()
    for _ in range(ROUNDS):
        Listener(corpus.LISTENERS["town"])
    print(f"learning a town's names: {(process_time() - start) / ROUNDS * 1000:.1f} ms")


if __name__ == "__main__":
    main()
