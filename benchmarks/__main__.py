"""Measures the game against its speed targets, and exits 1 if any is missed."""

import argparse
import os
import subprocess
import sys
from importlib import import_module

PARTS = ("frames", "launch", "idle", "memory", "grading", "replay", "calls", "scaling", "classroom", "limits")


def measure(part: str) -> bool:
    holds = True
    for row in import_module(f"benchmarks.{part}").rows():
        print(row, flush=True)
        holds &= row.holds
    return holds


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="NAME", help=f"any of {', '.join(PARTS)}; otherwise all")
    parts = parser.parse_args().parts or PARTS
    if unknown := [part for part in parts if part not in PARTS]:
        parser.error(f"There is no benchmark called {unknown[0]}. Choose from {', '.join(PARTS)}.")
    os.environ.update(PYGAME_HIDE_SUPPORT_PROMPT="1", SDL_AUDIODRIVER="dummy")
    if len(parts) > 1:  # Each in a process of its own, so that none finds another's caches or memory.
        return max([subprocess.call([sys.executable, "-m", "benchmarks", part]) != 0 for part in parts])
    load = f" (load {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores)" if hasattr(os, "getloadavg") else ""
    print(f"{parts[0]}{load}", flush=True)
    from game.content.problems import BadInputError

    try:
        return not measure(parts[0])
    except BadInputError as error:
        print(f"  {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(int(main()))
