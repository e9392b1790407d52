"""Short codes that a class can read aloud. Each holds a seed, a seat and the generator's version."""

import re

from game.content.problems import BadInputError, Problem
from game.training.generator.plan import Seat, seat_called

VERSION = 1  # Raise it when a seed comes to give another drill, so that an old code is refused and not misread.
LARGEST_SEED = 2**64
# No two look alike. Their number is prime, so the check catches any one wrong character and any swap of two.
ALPHABET = "2346789ACDEFHJKMNPRTWXY"
_BASE, _VERSIONS, _SHORTEST, _LONGEST = len(ALPHABET), 8, 5, 16
_SEATS = (None, *Seat)
SHORT_SEEDS = _BASE**_SHORTEST // (_VERSIONS * len(_SEATS))  # Seeds below this have codes of six characters.
_SCRAMBLE = 0x9E3779B97F4A7C15F39D  # So that neighboring seeds' codes don't look alike.


def code_for(seed: int, seat: str | None = None) -> str:
    if not 0 <= seed <= LARGEST_SEED:
        raise BadInputError(Problem("That seed is out of range.", f"Use a whole number from 0 to {LARGEST_SEED}."))
    number = (seed * len(_SEATS) + _SEATS.index(seat_called(seat))) * _VERSIONS + VERSION
    length = next(length for length in range(_SHORTEST, _LONGEST + 1) if number < _BASE**length)
    digits = [number * _SCRAMBLE // _BASE**place % _BASE for place in range(length)]
    letters = "".join(ALPHABET[digit] for digit in (*digits, _check(digits)))
    return "-".join(letters[start : start + 3] for start in range(0, len(letters), 3))


def read_code(code: str) -> tuple[int, Seat | None]:
    """The seed and the seat in a code, whatever its case, spaces and dashes."""
    letters = re.sub(r"[\W_]", "", code).upper()
    if not _SHORTEST < len(letters) <= _LONGEST + 1:
        raise _bad(f"This code has {len(letters)} characters.", f"Most have six, such as {code_for(0)}.")
    if strange := next((letter for letter in letters if letter not in ALPHABET), None):
        raise _bad(f'No code has "{strange}" in it.', f"Codes use only {' '.join(ALPHABET)}.")
    *digits, check = map(ALPHABET.index, letters)
    if check != _check(digits):
        raise _bad("One of this code's characters is wrong or out of place.", "Have it read out again.")
    modulus = _BASE ** len(digits)
    scrambled = sum(digit * _BASE**place for place, digit in enumerate(digits))
    rest, version = divmod(scrambled * pow(_SCRAMBLE, -1, modulus) % modulus, _VERSIONS)
    seed, seat = divmod(rest, len(_SEATS))
    if version != VERSION or seed > LARGEST_SEED:
        cause = "This code is mistyped, or was made by another version of Hold Short."
        raise _bad(cause, "Have it read out again, and see that everyone has the same version.")
    return seed, _SEATS[seat]


def _check(digits: list[int]) -> int:
    return sum(weight * digit for weight, digit in enumerate(digits, start=1)) % _BASE


def _bad(cause: str, remedy: str) -> BadInputError:
    return BadInputError(Problem(cause, remedy))
