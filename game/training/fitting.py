"""Fitting a shipped drill to a department that sends more companies in than any shipped agency does.

A lesson in staging needs the trainee's unit to stage, so computer-played companies are put ahead of it.
"""

from dataclasses import dataclass
from itertools import count

from game.content.agencies import Agency
from game.content.drills import Drill, Unit
from game.content.library import Library
from game.content.rules import Check, Posture
from game.content.terms import listed
from game.radio.message import Message
from game.radio.phrasing import ordinal
from game.simulation.record import Call, Record
from game.simulation.sog import Sog

_MOST_ADDED = 4


@dataclass(frozen=True, slots=True)
class Fit:
    drill: Drill
    goes_in: tuple[str, ...] = ()  # The units that were meant to stage, and can't be made to.

    @property
    def note(self) -> str:
        return f"Under your guideline, no staging for {listed(list(self.goes_in))}" if self.goes_in else ""


def fit(library: Library, drill: Drill, agency: Agency) -> Fit:
    """Any other drill, and any drill under a shipped agency, comes back as it is."""
    shipped = [library.agency(key) for key in library.shipped("agencies")] if agency.suits(drill.agencies) else []
    original = None if agency in shipped or not shipped else _as_shipped(library, drill)
    if original is None:
        return Fit(drill)
    going_in = _going_in(drill, agency)
    meant = [unit for unit in drill.units if unit.name in going_in and _is_taught(original, unit, agency)]
    for other in (each for each in shipped if each.suits(drill.agencies)):
        usual = _going_in(drill, other) if meant else set()
        meant = [unit for unit in meant if unit.name not in usual]
    stuck = []
    for unit in sorted(meant, key=lambda unit: unit.arrives):
        if fitted := _held_back(drill, unit, agency):
            drill = fitted
        else:
            stuck.append(unit.name)
    return Fit(drill, tuple(stuck))


def _as_shipped(library: Library, drill: Drill) -> Drill | None:
    """The shipped drill that this is, whichever of its seats is played."""
    same = next((each for each in map(library.drill, library.shipped("drills")) if each.title == drill.title), None)
    return same if same and same.model_copy(update={"player": drill.player}) == drill else None


def _is_taught(drill: Drill, unit: Unit, agency: Agency) -> bool:
    """One of two that arrive together is there for the lesson in sorting that out, wherever it then goes."""
    together = any(
        other.name != unit.name and other.kind is unit.kind
        for other in drill.units
        if abs(other.arrives - unit.arrives) <= agency.measures.together
    )
    return unit.name in drill.seats and unit.kind.is_company and unit.alarm == 1 and not together


def _going_in(drill: Drill, agency: Agency) -> set[str]:
    """With no orders, and the first unit on scene."""
    record = Record(drill, agency)
    for rig in record.rigs.values():
        rig.dispatched, rig.arrives = rig.unit.dispatched, rig.unit.arrives
    first = min(drill.units, key=lambda unit: unit.arrives)
    record.on_scene_reports.append(Call(0, first.name, Message(""), None))
    sog = Sog(record)
    rules = {name: sog.rule(Check.POSTURE, rig) for name, rig in record.rigs.items()}
    return {name for name, rule in rules.items() if rule and rule.go[0] is Posture.SCENE}


def _held_back(drill: Drill, unit: Unit, agency: Agency) -> Drill | None:
    tries = (_with_more_ahead(drill, unit, number) if number else drill for number in range(_MOST_ADDED + 1))
    return next((each for each in tries if unit.name not in _going_in(each, agency)), None)


def _with_more_ahead(drill: Drill, unit: Unit, number: int) -> Drill:
    """They follow the last unit of its kind in, so the unit's own road stays clear."""
    earlier = [other for other in drill.units if other.arrives < unit.arrives]
    alike = [other for other in earlier if other.kind is unit.kind]
    if not earlier:
        return drill
    leader = max(alike, key=lambda other: other.arrives) if alike else min(earlier, key=lambda other: other.arrives)
    gap, taken = (unit.arrives - leader.arrives) / (number + 1), {other.name.split()[-1] for other in drill.units}
    word, _, own = unit.name.rpartition(" ")
    names = (f"{word} {each}" for each in count(int(own) + 1) if str(each) not in taken)
    added = [
        Unit.model_validate(
            {"name": name, "kind": unit.kind, "crew": unit.crew, "from": leader.start}
            | {"arrives": round(leader.arrives + place * gap)}
        )
        for place, name in zip(range(1, number + 1), names, strict=False)
    ]
    at = drill.units.index(unit)
    story = drill.briefing.replace("is second due", f"is {ordinal(len(alike) + number + 1)} due")
    more = (
        f"{listed([each.name for each in added])} {'is' if number == 1 else 'are'} also coming, ahead of {unit.name}."
    )
    units = (*drill.units[:at], *added, *drill.units[at:])
    return drill.model_copy(update={"units": units, "player": drill.seats, "briefing": f"{story} {more}"})
