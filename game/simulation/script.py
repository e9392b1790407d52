"""The drill's own events, as they come due."""

from collections import Counter

from game.content import events
from game.content.rules import Posture
from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, INCIDENT_CHANNEL, STAGING
from game.radio.phrasing import Phrasing
from game.simulation import board, dispatch, staging_area
from game.simulation.record import Cue, Order, Rig
from game.simulation.world import World
from game.streets.sites import site_called


def happen(world: World, event: events.Event) -> None:
    record = world.record
    now, command = record.now, Phrasing(record.agency, COMMAND)
    record.events.append(event)

    def rig(name: str) -> Rig:
        return record.rigs[record.drill.actor(name)]

    match event:
        case events.Assign(assign=name):
            world.log(COMMAND, command.assigning(rig(name).name, event.task), INCIDENT_CHANNEL)
            world.order(rig(name), Order(now, COMMAND, Posture.SCENE, event.task, event.to))
        case events.Sees(sees=name):
            rig(name).sightings.append(event)
            _concerns(world, rig(name), Cue.SIGHTING, f"{rig(name).name}'s crew sees {event.condition.rstrip('.')}.")
        case events.CallUp(call_up=name):
            world.log(COMMAND, command.calling_up(rig(name).name), INCIDENT_CHANNEL)
            call_up(world, rig(name))
        case events.Alarm():
            world.log(COMMAND, command.alarm(event.alarm, box=False, site=None), INCIDENT_CHANNEL)
            dispatch.send_alarm(world, event.alarm)
        case events.LevelTwo() if site := site_called(record.ground, [event.level_two], []):
            world.log(COMMAND, command.level_two(site.name), INCIDENT_CHANNEL)
            staging_area.set_up(world, site)
            if event.manager:
                world.log(COMMAND, command.naming_manager(rig(event.manager).name), INCIDENT_CHANNEL)
                staging_area.name_manager(world, rig(event.manager))
        case events.LevelThree() if site := site_called(record.ground, [event.level_three], []):
            world.log(COMMAND, command.level_three(site.name, event.units), INCIDENT_CHANNEL)
            for name in event.units:
                world.order(rig(name), Order(now, COMMAND, Posture.STATION, f"wait at {site.name}", site=site))
        case events.OtherCall(other_call=name):
            world.announce(DISPATCH, f"{rig(name).name}, can you take {event.what.rstrip('.')}?", rig(name).name)
            _concerns(
                world,
                rig(name),
                Cue.CALLED,
                f"{world.record.agency.words.dispatch} is asking {rig(name).name} to take another call.",
            )
        case events.Operations(operations=name):
            world.log(COMMAND, command.operations(rig(name).name), INCIDENT_CHANNEL)
        case events.Returns(returns=name):
            world.announce(COMMAND, f"{rig(name).name}, you're relieved. Return to staging.", rig(name).name)
            world.order(rig(name), Order(now, COMMAND, Posture.AREA, "return to staging"))
        case _:
            _for_staging(world, event)


def call_up(world: World, rig: Rig) -> None:
    rig.called_up = world.record.now
    _concerns(world, rig, Cue.ORDERED, f"Command wants {rig.name}'s officer at the command post.")


def _concerns(world: World, rig: Rig, cue: Cue, text: str) -> None:
    world.prompt(rig.name, cue, text)
    world.wake(rig.name)


def _for_staging(world: World, event: events.Event) -> None:
    record = world.record
    speaker = board.superior(record, record.now)
    says = Phrasing(record.agency, speaker)
    match event:
        case events.Request():
            text = says.requesting(event.request, event.report_to, event.location).text
        case events.BaseLevel():
            text = says.base_level(list(Counter(event.base_level).elements())).text
        case events.AsksWay():
            speaker = record.drill.actor(event.asks_way)
            text = f"Staging from {speaker}, what's the best way in?"
        case events.EmsStaging(ems_staging=True):
            text = f"Staging from {speaker}, we have many patients. The ambulances need an area of their own."
        case events.ParkingSite(parking_site=True):
            text = f"Staging from {speaker}, you're too far out to carry gear. Find somewhere close for empty rigs."
        case _:
            return
    world.announce(speaker, text, STAGING if record.areas else ALL_UNITS, world.sog.staging_channel)
    world.prompt(STAGING, Cue.CALLED, f"“{text}”")
    world.wake(STAGING)
