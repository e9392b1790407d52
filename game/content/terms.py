"""The trade's words that every layer shares."""

from enum import StrEnum

Cell = tuple[int, int]

COMMAND = "Command"
STAGING = "Staging"
DISPATCH = "Dispatch"
OPERATIONS = "Operations"
ALL_UNITS = "All units"

INCIDENT_CHANNEL = "incident"
STAGING_CHANNEL = "staging"

COMPASS = ("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest")


class Kind(StrEnum):
    ENGINE = "engine"
    TRUCK = "truck"
    SQUAD = "squad"
    AMBULANCE = "ambulance"
    CHIEF = "chief"
    STAFF = "staff"
    SPECIALTY = "specialty"
    TENDER = "tender"

    @property
    def is_company(self) -> bool:
        return self not in (Kind.CHIEF, Kind.STAFF)


class Side(StrEnum):
    """A building's sides, clockwise from the one that faces the street."""

    ALPHA = "alpha"
    BRAVO = "bravo"
    CHARLIE = "charlie"
    DELTA = "delta"


def clock(seconds: float) -> str:
    """Drill time as a radio log shows it."""
    minutes, rest = divmod(int(seconds), 60)
    return f"{minutes}:{rest:02}"


def listed(parts: list[str], joiner: str = "and") -> str:
    """Words joined as in a sentence: "a, b and c"."""
    return f"{', '.join(parts[:-1])} {joiner} {parts[-1]}" if len(parts) > 1 else "".join(parts)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def capitalized(words: str) -> str:
    """Unlike `str.capitalize`, it leaves the capitals of a name alone."""
    return words[:1].upper() + words[1:]
