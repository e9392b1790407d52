"""The staging area's life: being set up, and who has charge of it."""

from game.content.rules import Posture
from game.content.terms import COMMAND, STAGING
from game.radio.message import Intent
from game.simulation import board
from game.simulation.record import Area, Call, Cue, Fact, Order, Record, Rig, Tenure
from game.simulation.world import World
from game.streets.sites import Site

_QUIET_SPELL = 120  # Practice stops this long into a watch, so that slow duties don't run out unseen.


def set_up(world: World, site: Site, call: Call | None = None) -> None:
    record = world.record
    if record.areas and record.areas[-1].site == site:
        return
    record.areas.append(Area(record.now, site, call))
    if record.named_managers and not record.tenure_at(record.now):
        _send_to_area(world, record.rigs[record.named_managers[-1].unit])
    for rig, stop in record.parked(record.now):
        if stop.posture is Posture.LEVEL_ONE and not rig.orders:
            world.prompt(rig.name, Cue.NEWS, f"Command has set up a staging area at {site.name}.")
    world.wake_officers()


def name_manager(world: World, rig: Rig) -> None:
    record = world.record
    record.named_managers.append(Fact(record.now, rig.name))
    if record.areas:
        _send_to_area(world, rig)


def _send_to_area(world: World, rig: Rig) -> None:
    record = world.record
    stop, site = rig.stop_at(record.now), record.areas[-1].site
    if stop and stop.cell in site.around:
        stop.posture = Posture.AREA
        _take(world, rig, named=True)
    else:
        world.order(rig, Order(record.now, COMMAND, Posture.AREA, f"take charge of staging at {site.name}"))


def arrived(world: World, rig: Rig) -> None:
    """A rig has parked in the area."""
    record = world.record
    tenure = record.tenure_at(record.now)
    named = record.rigs[record.named_managers[-1].unit] if record.named_managers else None
    awaited = named is not None and not any(each.rig is named for each in record.tenures)
    if rig is world.heir:
        hand_over(world, rig)
    elif awaited and rig is named:
        _take(world, rig, named=True)
    elif tenure is None:
        if not awaited or (named and board.sent_away(named, record.now)):
            _take(world, rig)
    elif board.proper_manager(world.sog, rig) and _stands_in(world, tenure):
        if tenure.rig.played and not has_assumed(record, tenure):
            _take(world, rig)
        world.wake(tenure.rig.name)
    if (tenure := record.tenure_at(record.now)) and tenure.rig is not rig:
        world.prompt(STAGING, Cue.NEWS, f"{rig.name} has pulled into the staging area.")


def _stands_in(world: World, tenure: Tenure) -> bool:
    return not tenure.named and not board.proper_manager(world.sog, tenure.rig)


def has_assumed(record: Record, tenure: Tenure) -> bool:
    """Whether the officer has given any sign of being in charge."""
    since = tenure.at
    acted = any(call.speaker == STAGING and since <= call.at <= tenure.until for call in record.calls) or any(
        deed.actor == STAGING and since <= deed.at <= tenure.until for deed in record.deeds
    )
    return tenure.named or acted or tenure.rig.said(Intent.ASSUME_STAGING) is not None


def claim(world: World, rig: Rig, call: Call) -> None:
    """An officer says that it is assuming Staging."""
    record = world.record
    tenure, stop = record.tenure_at(record.now), rig.stop_at(record.now)
    if stop is None or stop.posture is not Posture.AREA or (tenure and tenure.rig is rig):
        return
    if tenure is None or (rig.played and tenure.rig.played) or (_stands_in(world, tenure) and not tenure.rig.played):
        _take(world, rig)
    else:
        world.reply(call, STAGING, f"Negative, {rig.name}. {tenure.rig.name} has Staging.")


def hand_over(world: World, rig: Rig) -> None:
    record = world.record
    tenure, stop = record.tenure_at(record.now), rig.stop_at(record.now)
    if tenure is None or tenure.rig is rig:
        return
    if stop and stop.posture is Posture.AREA:
        _take(world, rig, handed_by=tenure.rig)
    elif not rig.stops and rig.arrives <= record.now:
        world.heir = rig


def driving_off(world: World, rig: Rig) -> None:
    """A manager that leaves an empty area has nobody to hand over to, so the next to arrive takes it."""
    record = world.record
    tenure = record.tenure_at(record.now)
    if tenure and tenure.rig is rig and board.sent_away(rig, record.now) and not board.available(record, record.now):
        tenure.until = record.now


def _take(world: World, rig: Rig, named: bool = False, handed_by: Rig | None = None) -> None:
    record = world.record
    if before := record.tenure_at(record.now):
        if before.rig is rig:
            return
        before.until = record.now
        world.wake(before.rig.name)
    tenure = Tenure(record.now, rig, named, handed_by)
    record.tenures.append(tenure)
    world.heir = None
    if handed_by or named:
        world.prompt(STAGING, Cue.NEWS, f"{rig.name} has charge of the staging area.")
    world.after(_QUIET_SPELL, lambda: _still_in_charge(world, tenure))
    for waiting, _ in board.in_area(record, record.now):
        world.wake(waiting.name)
        if before is None and waiting is not rig:
            world.prompt(waiting.name, Cue.NEWS, f"{rig.name} has arrived to run the staging area.")
    world.wake_officers()


def _still_in_charge(world: World, tenure: Tenure) -> None:
    if world.record.tenure_at(world.record.now) is tenure and has_assumed(world.record, tenure):
        world.prompt(STAGING, Cue.WAITING, "You have had the staging area for two minutes.")
