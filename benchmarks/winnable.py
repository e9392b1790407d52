"""Whether generated drills can be won, and how often a first draft is redrawn. Run `python -m benchmarks.winnable`."""

import argparse
from collections import Counter
from statistics import median
from time import process_time

from game.content.agencies import Agency
from game.content.library import Library
from game.content.maps import TownMap
from game.content.runs import Run
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.training.generator import aimed_at
from game.training.generator.proof import prove
from game.training.generator.writing import drafts


def sweep(agency: Agency, town: TownMap | None, seeds: range) -> bool:
    won = idle = redrawn = 0
    reasons: dict[str, list[int]] = {}
    took, lengths = [], []
    for seed in seeds:
        start, drill = process_time(), None
        for attempt, outcome in enumerate(drafts(seed, agency, town)):
            if not isinstance(outcome, str):
                drill = outcome
                break
            redrawn += attempt == 0
            reasons.setdefault(outcome, []).append(seed)
        took.append(process_time() - start)
        if drill:
            lengths.append(drill.ends / 60)
            won += grade(model_answer(drill, agency).run()).score == 100  # Replayed, as a trainee's run is.
            idle += grade(Run(drill=drill, agency=agency)).passes()
    print(
        f"{agency.id}: model answer at 100 on {won} of {len(seeds)}; doing nothing passes {idle}; "
        f"first draft redrawn {redrawn}; {min(lengths, default=0):.1f} to {max(lengths, default=0):.1f} minutes; "
        f"{_speed(took)}"
    )
    for reason, where in sorted(reasons.items(), key=lambda each: -len(each[1])):
        print(f"  {len(where)} × {reason} (seeds {', '.join(map(str, where[:6]))})")
    return won == len(seeds) and not idle


def aim(agency: Agency, seeds: range) -> bool:
    scored = [key for key, rule in agency.rules.items() if rule.weight.scored]
    missed, took, longest = Counter[str](), [], 0.0
    for key in scored:
        for seed in seeds:
            start = process_time()
            drill = aimed_at(agency, [key], seed)
            took.append(process_time() - start)
            longest = max(longest, drill.ends / 60)
            missed[key] += key not in prove(drill, agency)
    print(
        f"{agency.id}: {len(took) - missed.total()} of {len(took)} aimed drills exercise their rule; "
        f"up to {longest:.1f} minutes; {_speed(took)}"
    )
    for key in +missed:
        print(f"  {missed[key]} × missed {key}")
    return not missed.total()


def _speed(took: list[float]) -> str:
    return f"made in {median(took) * 1000:.0f} ms, at worst {max(took) * 1000:.0f}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("agencies", nargs="*", help="ids or files; otherwise all")
    parser.add_argument("--seeds", type=int, default=200)
    parser.add_argument("--map", help="a map's id or file; otherwise the shipped ones")
    parser.add_argument("--aimed", action="store_true", help="aim that many drills at each scored rule instead")
    args, library = parser.parse_args(), Library()
    town, seeds = library.map(args.map) if args.map else None, range(args.seeds)
    agencies = map(library.agency, args.agencies or library.files("agencies"))
    sound = [aim(each, seeds) if args.aimed else sweep(each, town, seeds) for each in agencies]
    return 0 if all(sound) else 1


if __name__ == "__main__":
    raise SystemExit(main())
