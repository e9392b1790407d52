"""Who the trainee can act as, and what each of those seats hears."""

from game.content.agencies import Agency
from game.content.rules import Posture
from game.content.runs import Step
from game.content.terms import ALL_UNITS, COMMAND, INCIDENT_CHANNEL, STAGING, STAGING_CHANNEL, Cell, capitalized
from game.simulation.postures import near
from game.simulation.record import Call, Fact, Prompt, Record, Rig, latest
from game.simulation.staging_area import has_assumed
from game.streets.routes import can_reach, closes_street


def open_seats(record: Record) -> list[str]:
    """Staging is offered to any unit at the area, so that being offered it tells nothing."""
    units = [rig for rig in record.rigs.values() if rig.played and rig.dispatched <= record.now]
    at_the_area = any((stop := rig.stop_at(record.now)) and stop.posture is Posture.AREA for rig in units)
    staging = at_the_area or record.plays(STAGING, record.now)
    return [*[COMMAND] * (COMMAND in record.seats), *[STAGING] * staging, *(rig.name for rig in units)]


def seat_for(record: Record, prompt: Prompt) -> str:
    """News for Staging goes to the unit that it has fallen to, until that unit knows."""
    tenure = record.tenure_at(prompt.at)
    if prompt.actor != STAGING or STAGING in record.seats or tenure is None:
        return prompt.actor
    return STAGING if tenure.handed_by or has_assumed(record, tenure) else tenure.rig.name


def has_somewhere_to_go(rig: Rig, at: float) -> bool:
    """Whether one of the trainee's units has yet to be placed, or has an order that it hasn't moved on."""
    order = latest(rig.orders, at)
    return (
        rig.played and rig.arrives <= at and (not rig.legs or (order is not None and order.at > rig.legs[-1].set_off))
    )


def ordered_to(record: Record, rig: Rig) -> Cell | None:
    """Where its order sends it or, if another rig has that place, the nearest free one that leaves the street open."""
    cell = rig.orders[-1].cell if rig.orders else None
    taken = {stop.cell for other, stop in record.parked(record.now) if other is not rig}
    if cell is None or cell not in taken:
        return cell
    grid, start = record.ground.grid, rig.cell_at(record.now)
    free = [each for each in grid.spread([cell], limit=4) if each not in taken and near(each, cell)]
    free = [each for each in free if can_reach(grid, each, grid.steps_from(start), taken - {start})]
    return min(free, key=lambda each: each in grid.intersections or closes_street(grid, each, taken), default=cell)


def channel_labels(agency: Agency) -> dict[str, str]:
    """Short names for buttons, as "Tactical" is for "the tactical channel"."""
    names = {each: agency.channel_name(each) for each in (INCIDENT_CHANNEL, STAGING_CHANNEL)}
    short = {each: name.removeprefix("the ").removesuffix(" channel") for each, name in names.items()}
    return {each: capitalized(name) for each, name in short.items()}


class Tuning:
    """The channel that each of the trainee's seats is on. Switching to one tunes it, and so does talking on it."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._changes: dict[str, list[Fact]] = {}
        switches = [(d.at, d.actor, d.channel) for d in record.deeds if d.step is Step.SWITCH_CHANNEL]
        calls = [(call.at, call.speaker, call.channel) for call in record.calls if call.by_trainee]
        for at, seat, channel in sorted(calls + switches, key=lambda change: change[0]):
            if channel:
                self._changes.setdefault(seat, []).append(Fact(at, channel))

    def channel(self, seat: str, at: float) -> str:
        change = latest(self._changes.get(seat, []), at)
        return change.unit if change else INCIDENT_CHANNEL

    def hears(self, call: Call) -> bool:
        """A call to a seat by name reaches it on any channel: nobody is faulted over an order they couldn't hear."""
        record, to = self._record, call.message.addressee
        if call.by_trainee or to == ALL_UNITS or (to is not None and record.plays(to, call.at)):
            return True
        listeners = (*record.seats, *(seat for seat in self._changes if record.plays(seat, call.at)))
        return any(self.channel(seat, call.at) == call.channel for seat in listeners)
