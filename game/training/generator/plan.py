"""What a drill is to hold, before any street or unit is chosen."""

from dataclasses import dataclass
from enum import StrEnum, auto

from game.content.agencies import Agency
from game.content.problems import BadInputError, Problem, suggest
from game.content.rules import Check, Posture, Rule
from game.content.schema import plain_word
from game.training.generator.dice import Dice


class Seat(StrEnum):
    COMPANY = auto()
    ALL = auto()
    STAGING = auto()
    COMMAND = auto()


class Twist(StrEnum):
    """Something that sets a drill apart. Those that are events are scripted in this order."""

    # Where it is, who comes, and when
    COMPLEX = auto()
    TOGETHER = auto()
    CLOSE_BEHIND = auto()
    OUT_OF_ORDER = auto()
    LATE_TRUCK = auto()
    RIC = auto()
    PREPLAN_JOB = auto()
    EN_ROUTE = auto()
    EARLY_ALARM = auto()
    BOX_CARD = auto()
    NAMED = auto()
    STAND_IN = auto()
    # What happens to a company
    STATION = auto()
    DISTRACTION = auto()
    HAZARD = auto()
    CALL_UP = auto()
    FORGOTTEN = auto()
    ASSIGNMENT = auto()
    # What is asked of Staging
    BASE_LEVEL = auto()
    OPERATIONS = auto()
    ASKS_WAY = auto()
    PARKING_SITE = auto()
    SENT = auto()
    REQUESTS = auto()
    EMS = auto()
    RETURNS = auto()
    SHORT = auto()
    MOVES_UP = auto()
    # What is asked of Command
    BOX_ALARM = auto()
    SCOUT = auto()
    RESERVE = auto()


@dataclass(frozen=True, slots=True)
class Part:
    """A part for one of the trainee's units, as in a play. The lineup is drawn until some unit fits it."""

    postures: tuple[Posture, ...]
    rule: Rule | None = None  # It has to bind the unit.
    twists: tuple[Twist, ...] = ()  # Those that are meant for this unit.
    manager: bool = False


@dataclass(frozen=True, slots=True)
class Plan:
    seat: Seat
    level_two: bool
    twists: tuple[Twist, ...]
    parts: tuple[Part, ...] = ()  # The first has to be cast.
    aims: tuple[Rule, ...] = ()  # The rules to exercise, the first above all.


MANAGER = Part((Posture.AREA,), manager=True)
# A twist is drawn only where the guideline has something to say about it.
_RESTS_ON = {
    Twist.TOGETHER: Check.COORDINATE,
    Twist.PREPLAN_JOB: Check.PREPLAN_EXCEPTION,
    Twist.BOX_CARD: Check.BOX_CARD,
    Twist.STAND_IN: Check.HAND_OVER,
    Twist.STATION: Check.LEVEL_THREE,
    Twist.CALL_UP: Check.CALL_UP,
    Twist.FORGOTTEN: Check.FORGOTTEN,
    Twist.BASE_LEVEL: Check.MINIMUMS,
    Twist.ASKS_WAY: Check.WAY_IN,
    Twist.PARKING_SITE: Check.PARKING_SITE,
    Twist.EMS: Check.EMS_STAGING,
    Twist.RETURNS: Check.RETURNING,
    Twist.MOVES_UP: Check.HAND_OVER_WHEN_SENT,
    Twist.BOX_ALARM: Check.NAME_AREA,
}
# The percentage of drills that get each twist.
_ARRIVALS = {
    Twist.COMPLEX: 8,
    Twist.TOGETHER: 15,
    Twist.OUT_OF_ORDER: 25,
    Twist.LATE_TRUCK: 25,
    Twist.RIC: 20,
    Twist.PREPLAN_JOB: 15,
}
_WAITING = {Twist.DISTRACTION: 45, Twist.HAZARD: 45, Twist.CALL_UP: 20, Twist.FORGOTTEN: 25, Twist.ASSIGNMENT: 80}
_LEVEL_TWO = {Twist.EN_ROUTE: 45, Twist.EARLY_ALARM: 15, Twist.BOX_CARD: 60, Twist.STATION: 25, Twist.SENT: 90}
_STAGING = {
    **{Twist.NAMED: 35, Twist.STAND_IN: 30, Twist.BOX_CARD: 40, Twist.BASE_LEVEL: 40, Twist.OPERATIONS: 25},
    **{Twist.ASKS_WAY: 40, Twist.PARKING_SITE: 25, Twist.REQUESTS: 100, Twist.EMS: 60, Twist.RETURNS: 30},
    **{Twist.SHORT: 30, Twist.MOVES_UP: 20},
}
_COMMAND = {
    **{Twist.BOX_ALARM: 75, Twist.SCOUT: 20, Twist.NAMED: 60, Twist.BASE_LEVEL: 40, Twist.OPERATIONS: 25},
    **{Twist.STATION: 25, Twist.RESERVE: 60},
}


def seat_called(name: str | None) -> Seat | None:
    if name is None:
        return None
    if plain_word(name) not in tuple(Seat):
        raise BadInputError(Problem(f'There is no seat called "{name[:60]}".', suggest(name, Seat)))
    return Seat(plain_word(name))


def draw_plan(dice: Dice, agency: Agency, seat: Seat | None) -> Plan:
    seat = seat or dice.weighted({Seat.COMPANY: 3, Seat.ALL: 4, Seat.STAGING: 2, Seat.COMMAND: 1})
    level_two = dice.chance({Seat.COMPANY: 35, Seat.ALL: 30, Seat.STAGING: 100, Seat.COMMAND: 80}[seat])
    odds = {Seat.STAGING: _STAGING, Seat.COMMAND: _COMMAND if level_two else {Twist.RESERVE: 100}}.get(seat)
    odds = odds or _WAITING | (_LEVEL_TWO if level_two else _ARRIVALS)
    checks = {rule.check for rule in agency.rules.values()}
    drawn = [twist for twist, percent in odds.items() if dice.chance(percent)]
    twists = [twist for twist in drawn if twist not in _RESTS_ON or _RESTS_ON[twist] in checks]
    if seat is Seat.COMPANY and level_two:  # It has nobody to pass it over in the area.
        twists = [twist for twist in twists if twist is not Twist.FORGOTTEN]
    return Plan(seat, level_two, tuple(twists), _parts(dice, seat, level_two))


def _parts(dice: Dice, seat: Seat, level_two: bool) -> tuple[Part, ...]:
    if seat is not Seat.COMPANY:
        return (MANAGER,) if seat is Seat.STAGING else ()
    # A company that always staged would learn nothing about when to.
    usual, other = (Posture.AREA, Posture.LEVEL_ONE) if level_two else (Posture.LEVEL_ONE, Posture.SCENE)
    return (Part((usual if dice.chance(75) else other,)),)
