"""How big the fire looks. It grows until water is on it, faster while water or a ladder is late, then darkens down."""

from dataclasses import dataclass
from itertools import pairwise

from game.content.terms import Kind
from game.simulation.consequences import Consequence, at_work
from game.simulation.record import NEVER, Record

STRETCH_SECONDS = 75  # From an engine's parking to its water on the fire.
# A size runs from 0 to 1, and a rate is the change in a second.
# The size at dispatch, the least that water brings it to, and the engines that it takes.
_ONE_ALARM, _GREATER_ALARM = (0.42, 0.16, 1), (0.62, 0.4, 3)
_UNCHECKED, _FED, _DARKENING = 0.0008, 0.004, -0.002


@dataclass(frozen=True, slots=True)
class Fire:
    size: float
    darkening: bool


def engines_in(record: Record) -> list[float]:
    """When each engine first parked on scene, earliest first."""
    engines = (rig for rig in record.rigs.values() if rig.kind is Kind.ENGINE)
    return sorted(next((stop.at for stop in rig.stops if at_work(record.ground, stop)), NEVER) for rig in engines)


def fire_at(record: Record, harms: list[Consequence], at: float) -> Fire:
    if not record.drill.incident.working_fire:
        return Fire(0, darkening=False)
    greater = any(unit.alarm > 1 and not unit.added for unit in record.drill.units)
    size, least, engines = _GREATER_ALARM if greater else _ONE_ALARM
    water = min(engines_in(record)[engines - 1 :], default=NEVER) + STRETCH_SECONDS
    late = [harm for harm in harms if harm.feeds_fire]

    def rate(when: float) -> float:
        return _FED if any(harm.lasts(when) for harm in late) else _DARKENING if when >= water else _UNCHECKED

    changes = {0, at, water, *(edge for harm in late for edge in (harm.at, harm.until))}
    for start, end in pairwise(sorted(change for change in changes if change <= at)):
        size = min(1, max(least, size + rate(start) * (end - start)))
    return Fire(size, darkening=rate(at) < 0)
