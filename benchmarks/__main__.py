"""Measures the game against its speed targets, and exits 1 if any is missed."""

import argparse
import os
import subprocess
import sys
from importlib import import_module
from time import thread_time

from benchmarks import table
from game.content.problems import BadInputError

PARTS = ("frames", "launch", "idle", "memory", "grading", "replay", "calls", "scaling", "classroom", "limits")
ONE_THREAD = ("frames", "grading", "replay", "calls", "scaling")


def measure(part: str) -> bool:
    holds = True
    for row in import_module(f"benchmarks.{part}").rows():
        print(row, flush=True)
        holds &= row.holds
    return holds


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="NAME", help=f"any of {', '.join(PARTS)}; otherwise all")
    parser.add_argument("--cpu", action="store_true", help="count processor time only, for a busy machine")
    args = parser.parse_args()
    known = ONE_THREAD if args.cpu else PARTS
    parts = args.parts or known
    if unknown := [part for part in parts if part not in known]:
        parser.error(f"{unknown[0]} isn't one of {', '.join(known)}.")
    os.environ.update(PYGAME_HIDE_SUPPORT_PROMPT="1", SDL_AUDIODRIVER="dummy")
    if len(parts) > 1:  # Each in a process of its own, so that none finds another's caches or memory.
        command = [sys.executable, "-m", "benchmarks", *["--cpu"] * args.cpu]
        return max(subprocess.call([*command, part]) != 0 for part in parts)
    if args.cpu:
        table.clock = thread_time
    load = f" (load {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores)" if hasattr(os, "getloadavg") else ""
    print(f"{parts[0]}{load}", flush=True)
    try:
        return not measure(parts[0])
    except BadInputError as error:
        print(f"  {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(int(main()))
