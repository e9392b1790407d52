"""How many of the corpus's calls are heard as labelled. Run `python -m benchmarks.hearing [FILE...]`."""

import sys
from pathlib import Path

from tests.radio import corpus


def main() -> None:
    paths = [Path(name) for name in sys.argv[1:]] or sorted(corpus.FOLDER.glob("*.txt"))
    for path in paths:
        calls = list(corpus.read(path))
        missed = {call[0]: faults for call in calls if (faults := corpus.faults(*call))}
        print(f"{path.name}: {len(calls) - len(missed)} of {len(calls)}")
        for text, faults in missed.items():
            print(f"  {text}: {'; '.join(faults)}")


if __name__ == "__main__":
    main()
