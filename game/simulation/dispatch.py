"""Dispatch: sending units out, and more when asked."""

from collections.abc import Iterable
from functools import partial
from itertools import groupby

from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, Kind, listed
from game.radio.message import Message
from game.radio.phrasing import ordinal
from game.simulation import staging_area
from game.simulation.area_choice import box_site
from game.simulation.record import NEVER, Call, Cue, Rig, latest
from game.simulation.world import REPLY_SECONDS, World
from game.streets.bearings import direction_of

_NATURES = {"structure-fire": "structure fire", "medical": "medical emergency", "hazmat": "hazmat incident"}


def schedule(world: World) -> None:
    """Plan the units that come without being asked for."""
    record = world.record
    asked_for = COMMAND in record.seats
    due = [rig for rig in record.rigs.values() if not rig.unit.on_call and not (asked_for and rig.unit.alarm > 1)]
    for rig in due:
        _send(world, rig, min(rig.unit.dispatched, rig.unit.arrives), rig.unit.arrives)
    for at, group in groupby(sorted(due, key=lambda rig: rig.dispatched), key=lambda rig: rig.dispatched):
        world.agenda.add(at, partial(_tone_out, world, list(group)))


def _send(world: World, rig: Rig, dispatched: float, arrives: float) -> None:
    rig.dispatched, rig.arrives = dispatched, arrives
    world.agenda.add(arrives, partial(_appear, world, rig))


def _appear(world: World, rig: Rig) -> None:
    order = latest(rig.orders, world.record.now)
    orders = f" Its orders: {order.task.rstrip('.')}." if order else ""
    way = direction_of(world.record.ground, rig.unit.start)
    world.prompt(rig.name, Cue.ARRIVING, f"{rig.name} is arriving from the {way}.{orders}")
    world.wake(rig.name)


def _tone_out(world: World, rigs: list[Rig]) -> None:
    record, incident = world.record, world.record.drill.incident
    alarm = max(rig.unit.alarm for rig in rigs)
    box = None if record.areas else box_site(world.sog)
    if box and alarm > 1:
        staging_area.set_up(world, box)
    nature = f"{ordinal(alarm)} alarm" if alarm > 1 else _NATURES[incident.type]
    text = f"{', '.join(rig.name for rig in rigs)}: {nature}, {record.drill.building.name}."
    if area := latest(record.areas, record.now):
        text += f" The staging area is at {area.site.name}."
    elif box and (COMMAND in record.seats or any(unit.alarm > 1 for unit in record.drill.units)):
        text += f" The box card puts later alarms at {box.name}."
    world.announce(DISPATCH, text, ALL_UNITS)
    world.wake_officers()


def send_alarm(world: World, alarm: int) -> bool:
    waiting = [rig for rig in _in_quarters(world) if 1 < rig.unit.alarm <= alarm]
    _send_now(world, waiting)
    return bool(waiting)


def fill(world: World, call: Call, message: Message) -> None:
    """Answer a request for an alarm, a box, or units by kind."""
    next_alarm = min((rig.unit.alarm for rig in _in_quarters(world) if rig.unit.alarm > 1), default=2)
    if message.alarm or message.another_alarm or message.box:
        sent = send_alarm(world, max(message.alarm or 0, next_alarm if message.box or not message.alarm else 0))
    elif message.resources:
        found = [rig for kind, count in message.resources for rig in _of_kind(world, kind)[:count]]
        _send_now(world, found)
        sent = bool(found)
    else:
        world.reply(call, DISPATCH, f"{call.speaker}, what do you need, and how many?")
        return
    if not sent:
        world.reply(call, DISPATCH, f"Copy, {call.speaker}. They'll be coming from a long way out.")


def _in_quarters(world: World) -> list[Rig]:
    return [rig for rig in world.record.rigs.values() if rig.dispatched == NEVER]


def _of_kind(world: World, kind: Kind) -> list[Rig]:
    return sorted(
        (rig for rig in _in_quarters(world) if rig.kind is kind), key=lambda r: (not r.unit.on_call, r.unit.arrives)
    )


def _send_now(world: World, rigs: Iterable[Rig]) -> None:
    """A unit needs its whole travel time, and never beats the time that the drill gives it."""
    now, sent = world.record.now, list(dict.fromkeys(rigs))
    for rig in sent:
        travel = max(rig.unit.arrives - rig.unit.dispatched, 2 * REPLY_SECONDS)
        _send(world, rig, now, max(rig.unit.arrives, now + travel))
    if sent:
        world.after(REPLY_SECONDS, partial(_tone_out, world, sent))


def confirm_arrival(world: World, call: Call, first: bool, takes_command: bool) -> None:
    news = [words for words, is_news in (("on scene", first), ("has command", takes_command)) if is_news]
    if news:
        said = f"{call.speaker} {listed(news)}" if call.speaker != COMMAND else "you have command"
        world.reply(call, DISPATCH, f"Copy, {said}.")
