"""What Command's calls set in motion."""

from functools import partial

from game.content import events
from game.content.rules import Posture
from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, OPERATIONS, STAGING, Kind
from game.radio.message import Intent, Message
from game.simulation import board, dispatch, script, staging_area
from game.simulation.area_choice import best_site
from game.simulation.postures import bounds
from game.simulation.record import NEVER, Call, Cue, Fact, Order, Rig
from game.simulation.world import World
from game.streets.sites import Site, site_called

_CALL_SIGNS = (COMMAND, STAGING, DISPATCH, OPERATIONS, ALL_UNITS, None)
_SCOUTING_SECONDS = 20


def from_command(world: World, call: Call) -> None:
    record, message = world.record, call.message
    if message.means(Intent.DECLARE_LEVEL_TWO) and (site := _site(world, call, "staging area")):
        staging_area.set_up(world, site, call)
        world.reply(call, DISPATCH, f"Copy, staging area at {site.name}.")
    if message.means(Intent.REQUEST_RESOURCES):
        _request(world, call)
    if message.means(Intent.DECLARE_LEVEL_THREE):
        _level_three(world, call)
    elif message.means(Intent.NAME_MANAGER, Intent.TRANSFER_STAGING, Intent.SCOUT):
        _manager(world, call)
    elif message.means(Intent.CALL_UP):
        for rig in addressed(world, call):
            script.call_up(world, rig)
    elif message.means(Intent.SET_UP_OPERATIONS):
        for rig in addressed(world, call)[:1]:
            record.events.append(events.Operations(at=record.now, operations=rig.name))
            world.reply(call, rig.name, f"{rig.name} has Operations.")
    elif message.means(Intent.ASSIGN) and not (message.addressee == STAGING and message.resources):
        assign(world, call, COMMAND)
    elif message.means(Intent.HOLD):
        hold(world, call, COMMAND)
    if message.means(Intent.SET_BASE_LEVEL) and message.resources:
        record.events.append(events.BaseLevel(at=record.now, base_level=dict(message.resources)))
        _to_staging(world, call, "Staging copies the base level.")
    if message.means(Intent.ASK_STATUS):
        _to_staging(world, call, None)


def addressed(world: World, call: Call) -> list[Rig]:
    """The units that a call is for. One that isn't at this incident is answered as a person would."""
    record, message = world.record, call.message
    names = [message.addressee] if message.addressee not in _CALL_SIGNS else list(message.others)
    if message.manager:
        names = [message.manager]
    if not names:
        world.reply(call, DISPATCH, f"{call.speaker}, which unit was that for?")
    found = []
    for name in names:
        rig = record.rig(name)
        if rig is None or rig.dispatched > record.now:
            world.reply(call, DISPATCH, f"{call.speaker}, {name} isn't on this incident.")
        else:
            found.append(rig)
    return found


def assign(world: World, call: Call, by: str) -> None:
    record, message = world.record, call.message
    posture = {1: Posture.LEVEL_ONE, 2: Posture.AREA}.get(message.level or 0, Posture.SCENE)
    if message.level and message.places and record.areas and message.places[0] == record.areas[-1].site.name:
        posture = Posture.AREA
    if message.unknown_place and posture is not Posture.SCENE:
        world.reply(call, message.addressee or DISPATCH, f"{by}, I don't know {message.unknown_place}. Say again?")
        return
    for rig in addressed(world, call):
        stop = rig.stop_at(record.now)
        if by == STAGING and not (stop and stop.posture is Posture.AREA) and not _just_sent(rig, record.now):
            world.reply(call, rig.name, f"Staging from {rig.name}, we're not in the staging area.")
        elif posture is Posture.AREA and not record.areas:
            world.reply(call, rig.name, f"{by} from {rig.name}, where is the staging area?")
        elif by == STAGING and posture is not Posture.SCENE:
            world.reply(call, rig.name, f"{rig.name} copies.")
        else:
            world.order(rig, Order(record.now, by, posture, message.task or call.text, side=message.side))
            if record.now < rig.arrives:
                world.reply(call, rig.name, f"{rig.name} copies. We're still on the way.")


def hold(world: World, call: Call, by: str) -> None:
    """A unit that is waiting goes on waiting. One that was due in, and is now kept out, waits as well."""
    record, to_all = world.record, call.message.addressee == ALL_UNITS
    rigs = [rig for rig in record.rigs.values() if rig.dispatched <= record.now] if to_all else addressed(world, call)
    for rig in rigs:
        stop = rig.stop_at(record.now)
        is_in = stop is not None and stop.posture is Posture.SCENE
        may_go_in = stop is None and any(bound.posture is Posture.SCENE for bound in bounds(world.sog, rig, record.now))
        if by == COMMAND and call.message.level == 1 and not is_in and (may_go_in or rig.assigned_at(record.now)):
            world.order(rig, Order(record.now, by, stop.posture if stop else Posture.LEVEL_ONE, "stage and wait"))
            if record.now < rig.arrives:
                world.reply(call, rig.name, f"{rig.name} copies. We'll stage when we get there.")
        elif not to_all:
            world.prompt(rig.name, Cue.CALLED, f"“{call.text}”")
            world.reply(call, rig.name, f"{rig.name} copies{'' if is_in else ', standing by'}.")


def _just_sent(rig: Rig, now: float) -> bool:
    return bool(rig.orders) and rig.orders[-1].by == STAGING and now - rig.orders[-1].at <= 60


def _site(world: World, call: Call, what: str) -> Site | None:
    message = call.message
    site = site_called(world.record.ground, message.places, message.streets)
    if site is None and message.unknown_place:
        world.reply(call, DISPATCH, f"{call.speaker}, I don't show {message.unknown_place}. Say again the {what}?")
    elif site is None and not (world.record.areas and message.level != 3):
        world.reply(call, DISPATCH, f"{call.speaker}, where do you want the {what}?")
    return site


def _request(world: World, call: Call) -> None:
    record, message = world.record, call.message
    if message.addressee != STAGING or not message.resources:
        dispatch.fill(world, call, message)
        return
    for kind, count in message.resources if record.areas else ():
        request = {"request": kind, "report_to": message.report_to or COMMAND, "location": _location(message)}
        record.events.extend(events.Request.model_validate({"at": record.now, **request}) for _ in range(count))
    _to_staging(world, call, None)


def _location(message: Message) -> str:
    return (
        f"side {message.side.title()}" if message.side else next(iter(message.places or message.streets), "the scene")
    )


def _to_staging(world: World, call: Call, answer: str | None) -> None:
    record = world.record
    if not record.tenure_at(record.now):
        trouble = "nobody has reached the staging area yet" if record.areas else "you have no staging area"
        world.reply(call, DISPATCH, f"Command, {trouble}.")
    elif answer:
        world.reply(call, STAGING, answer)
    world.prompt(STAGING, Cue.CALLED, f"“{call.text}”")
    world.wake(STAGING)


def _manager(world: World, call: Call) -> None:
    record = world.record
    for rig in addressed(world, call)[:1]:
        staging_area.name_manager(world, rig)
        if call.message.means(Intent.SCOUT):
            record.scouts.append(Fact(record.now, rig.name))
            world.after(_SCOUTING_SECONDS, partial(_scouted, world, rig))
        if not (rig.orders and rig.orders[-1].at == record.now and rig.arrives <= record.now):
            world.reply(call, rig.name, f"{rig.name} copies.")


def _scouted(world: World, rig: Rig) -> None:
    if not rig.played:
        site = best_site(world.sog)
        news = f"{site.name} has the room, and it's out of your way" if site else "there's no good site near here"
        world.announce(rig.name, f"Command from {rig.name}, {news}.", COMMAND)
        world.prompt(COMMAND, Cue.CALLED, f"{rig.name} has scouted for a staging site: {news}.")
        world.wake(COMMAND)


def _level_three(world: World, call: Call) -> None:
    record, message = world.record, call.message
    stations = [lot.name for lot in record.drill.map.lots if lot.station]
    unsaid = not (message.places or message.streets or message.unknown_place) and len(stations) == 1
    site = site_called(record.ground, stations, []) if unsaid else _site(world, call, "station")
    if site is None:
        return
    named = [record.rig(name) for name in (message.addressee, *message.others) if name not in _CALL_SIGNS]
    rigs = [rig for rig in named if rig] or [
        rig
        for rig in board.inbound(record, record.now)
        if rig.unit.alarm > 1 and rig.kind is not Kind.CHIEF and not rig.legs and not rig.orders
    ]
    for rig in rigs:
        if rig.dispatched == NEVER:
            world.reply(call, DISPATCH, f"Command, {rig.name} isn't on this incident.")
        else:
            world.order(rig, Order(record.now, COMMAND, Posture.STATION, f"wait at {site.name}", site=site))
    world.reply(call, DISPATCH, f"Copy, holding them at {site.name}." if rigs else "Command, which units?")
