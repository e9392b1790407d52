"""What each unit was doing through the drill, as stretches of time."""

from dataclasses import dataclass, replace
from itertools import pairwise

from game.content.rules import Posture
from game.content.terms import COMMAND, STAGING, capitalized
from game.simulation.consequences import Consequence, at_work
from game.simulation.record import NEVER, Record, Rig
from game.ui.kit import theme
from game.ui.mapview import short_label

_RESPONDING, _DRIVING = theme.RAISED, theme.DISABLED
_VIOLET = (190, 165, 245)


@dataclass(frozen=True, slots=True)
class Stretch:
    start: float
    end: float
    color: theme.Color
    words: str = ""


@dataclass(frozen=True, slots=True)
class Lane:
    actor: str
    label: str
    played: bool
    stretches: tuple[Stretch, ...]
    calls: tuple[float, ...]


def lanes_of(record: Record, harms: list[Consequence]) -> list[Lane]:
    """The trainee's come first."""
    ends = record.drill.ends

    def lane(actor: str, label: str, played: bool, stretches: list[Stretch]) -> Lane:
        for harm in (each for each in harms if each.unit == actor):
            before = [replace(each, end=min(each.end, harm.at)) for each in stretches]
            after = [replace(each, start=max(each.start, harm.until)) for each in stretches]
            stretches = [*before, Stretch(harm.at, harm.until, theme.RED, harm.harm.capitalize()), *after]
        inside = (replace(each, end=min(each.end, ends)) for each in stretches if each.start < min(each.end, ends))
        return Lane(actor, label, played, tuple(inside), tuple(c.at for c in record.calls if c.speaker == actor))

    lanes = []
    if COMMAND in record.seats:
        since = record.commanders[0].at if record.commanders else ends
        lanes.append(lane(COMMAND, COMMAND, True, [Stretch(since, ends, theme.MUTED, "In command")]))
    if record.tenures or STAGING in record.seats:
        played = STAGING in record.seats or any(tenure.rig.played for tenure in record.tenures)
        watches = [Stretch(tenure.at, tenure.until, theme.MUTED, tenure.rig.name) for tenure in record.tenures]
        lanes.append(lane(STAGING, STAGING, played, watches))
    for rig in sorted(record.rigs.values(), key=lambda rig: rig.arrives):
        if rig.dispatched < NEVER:
            lanes.append(lane(rig.name, short_label(rig.name), rig.played, _stretches(record, rig)))
    return sorted(lanes, key=lambda each: not each.played)


def _stretches(record: Record, rig: Rig) -> list[Stretch]:
    staged = record.agency.words.staged
    looks = {
        Posture.SCENE: (theme.GREEN, "On scene"),
        Posture.LEVEL_ONE: (theme.BLUE, capitalized(staged)),
        Posture.COMMAND_POST: (theme.GREEN, "Command post"),
        Posture.AREA: (_VIOLET, "Staging area"),
        Posture.STATION: (_VIOLET, "In a station"),
    }
    set_off = rig.legs[0].at if rig.legs else NEVER
    stretches = [
        Stretch(rig.dispatched, rig.arrives, _RESPONDING, "Responding"),
        Stretch(rig.arrives, set_off, theme.LINE, "Not placed"),
    ]
    edges = [set_off, *(edge for stop in rig.stops for edge in (stop.at, stop.left)), NEVER]
    stretches += [Stretch(start, end, _DRIVING, "Driving") for start, end in list(pairwise(edges))[::2]]
    for stop in rig.stops:
        short = stop.posture is Posture.SCENE and stop.cell != stop.goal and not at_work(record.ground, stop)
        stretches.append(
            Stretch(stop.at, stop.left, *((theme.LINE, "Can't get there") if short else looks[stop.posture]))
        )
    return stretches
