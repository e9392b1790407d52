"""Endless drills, made from a seed for any agency's guideline and any map.

A drill is planned (plan), set on a map (setting), given units (lineup, casting) and timed (draft). Its events are
scripted from a rehearsal by the model answer, and it is played once more as a proof before it is handed out.
"""

from game.training.generator.aiming import aimed_at
from game.training.generator.codes import SHORT_SEEDS, code_for, read_code
from game.training.generator.plan import Seat
from game.training.generator.quick import QuickCall, quick_call, quick_calls
from game.training.generator.writing import from_code, generate

__all__ = [
    "SHORT_SEEDS",
    "QuickCall",
    "Seat",
    "aimed_at",
    "code_for",
    "from_code",
    "generate",
    "quick_call",
    "quick_calls",
    "read_code",
]
