"""What follows from a call: its effects, and the answers that the computer gives or withholds."""

from game.content.rules import Check
from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, OPERATIONS, STAGING
from game.radio.message import Intent
from game.simulation import board, dispatch, orders, staging_area
from game.simulation.record import Area, Call, Cue, Fact, Rig
from game.simulation.world import World
from game.streets.sites import site_called

# Command's answers, most pressing first. A staged report gets none: most guidelines keep that silence.
_COMMAND_SAYS = {
    Intent.CRITICAL: "Command copies your priority traffic, {unit}.",
    Intent.OBSERVATION: "Command copies, {unit}.",
    Intent.APPROACHING: "Command copies, {unit}. No special orders.",
    Intent.REMINDER: "Command copies, {unit}. I have you.",
    Intent.ASK_ASSIGNMENT: "{unit}, nothing more for you yet.",
    Intent.ASSUME_STAGING: "Command copies, {unit}.",
    Intent.TRANSFER_STAGING: "Command copies the transfer.",
    Intent.REQUEST_RESOURCES: "Command copies, {unit}.",
    Intent.UNITS_SENT: "Copy, Staging.",
    Intent.STAGING_STATUS: "Copy, Staging.",
    Intent.SET_EMS_STAGING: "Copy, Staging.",
    Intent.CHATTER: "{unit}, stand by.",
}
_STAGING_BUSINESS = (
    *(Intent.ASSIGN, Intent.UNITS_SENT, Intent.STAGING_STATUS, Intent.REQUEST_RESOURCES),
    *(Intent.TRANSFER_STAGING, Intent.NAME_MANAGER, Intent.SET_EMS_STAGING),
)


def answer(world: World, call: Call) -> None:
    record, message = world.record, call.message
    rig, tenure = record.rigs.get(call.speaker), record.tenure_at(record.now)
    if not message.intents:
        _say_again(world, call)
        return
    if call.channel is not None:
        _arrival(world, call)
    in_charge = call.speaker == STAGING or (tenure is not None and tenure.rig is rig)
    if call.speaker == COMMAND:
        orders.from_command(world, call)
        return
    if in_charge and message.means(*_STAGING_BUSINESS) and (rig or not call.by_trainee or _holds_staging(world)):
        _from_staging(world, call)
    elif rig and message.means(Intent.ASSIGN) and record.commanders and record.commanders[-1].unit == rig.name:
        orders.assign(world, call, COMMAND)  # The officer who took command may give its orders.
    elif message.means(Intent.HOLD):
        commands = any(fact.unit == call.speaker for fact in record.commanders[-1:])
        orders.hold(world, call, COMMAND if commands else call.speaker)
    if rig and message.means(Intent.ASSUME_STAGING):
        staging_area.claim(world, rig, call)
    _respond(world, call, rig)


def _holds_staging(world: World) -> bool:
    return world.record.plays(STAGING, world.record.now)


def _say_again(world: World, call: Call) -> None:
    record = world.record
    listeners = (call.message.addressee, *((COMMAND,) if record.on_scene_reports else ()), DISPATCH)
    listener = next(
        name
        for name in listeners
        if name in (COMMAND, STAGING, DISPATCH, *record.rigs) and not record.plays(name, record.now)
    )
    world.reply(call, listener, f"{call.speaker}, {call.message.question or 'say again?'}")


def _arrival(world: World, call: Call) -> None:
    record, message = world.record, call.message
    takes_command = message.means(Intent.ASSUME_COMMAND)
    if takes_command or (message.means(Intent.ON_SCENE) and not message.means(Intent.STAGED)):
        first = not record.on_scene_reports
        record.on_scene_reports.append(call)
        if takes_command:
            record.commanders.append(Fact(record.now, call.speaker))
        dispatch.confirm_arrival(world, call, first, takes_command)
        if first and call.speaker != COMMAND:
            world.prompt(COMMAND, Cue.NEWS, f"“{call.text}”")
        world.wake(COMMAND)


def _from_staging(world: World, call: Call) -> None:
    record, message = world.record, call.message
    if message.means(Intent.TRANSFER_STAGING, Intent.NAME_MANAGER):
        tenure = record.tenure_at(record.now)
        named = (record.rig(name) for name in (message.manager, message.addressee, *message.others))
        told = [rig for rig in named if rig]
        heir = told[0] if told else board.successor(world.sog, record.now) if tenure and not tenure.handed_by else None
        if heir:
            staging_area.hand_over(world, heir)
    elif message.means(Intent.ASSIGN) and message.addressee not in (COMMAND, OPERATIONS, DISPATCH):
        orders.assign(world, call, STAGING)
    if message.means(Intent.SET_EMS_STAGING):
        if site := site_called(record.ground, message.places, message.streets):
            record.ems_areas.append(Area(record.now, site, call))
        else:
            world.reply(call, DISPATCH, "Staging, where do you want the ambulances?")
    elif message.means(Intent.REQUEST_RESOURCES) and (message.addressee == DISPATCH or COMMAND not in record.seats):
        dispatch.fill(world, call, message)  # A computer-played Command passes the request on.


def _respond(world: World, call: Call, rig: Rig | None) -> None:
    record, message = world.record, call.message
    to = message.addressee or (COMMAND if call.channel is not None else None)
    report = world.sog.rule(Check.STAGED_REPORT, rig) if rig and message.means(Intent.STAGED) else None
    if report and report.acknowledged and to in (COMMAND, DISPATCH) and not message.means(Intent.REMINDER):
        world.reply(call, DISPATCH if "dispatch" in report.to else COMMAND, f"Copy, {call.speaker}.")
    if to in (COMMAND, OPERATIONS, ALL_UNITS):
        said = next((text for intent, text in _COMMAND_SAYS.items() if intent in message.intents), None)
        if said and not (message.means(Intent.STAGED) and said is _COMMAND_SAYS[Intent.ASK_ASSIGNMENT]):
            _as_command(world, call, said, rig)
        if not call.by_trainee and (said or message.means(Intent.STAGED)):
            world.prompt(COMMAND, Cue.CALLED, f"“{call.text}”")
        world.wake(COMMAND)
    elif to == DISPATCH and report and not call.by_trainee and not message.means(Intent.REMINDER):
        world.prompt(COMMAND, Cue.NEWS, f"“{call.text}”")
        world.wake(COMMAND)
    elif to == DISPATCH and message.means(Intent.REMINDER):
        relay = f"Command from {record.agency.words.dispatch}, {call.speaker} is still waiting for orders."
        world.reply(call, DISPATCH, relay)
        world.prompt(COMMAND, Cue.CALLED, f"{call.speaker} is still waiting for orders.")
    elif to == DISPATCH and message.means(Intent.DECLINE_CALL, Intent.ACCEPT_CALL, Intent.SET_EMS_STAGING):
        world.reply(call, DISPATCH, f"Copy, {call.speaker}.")
    elif (other := record.rig(to)) and message.means(Intent.COORDINATE, Intent.GIVE_ROUTE):
        world.reply(call, other.name, f"{other.name} copies.")
        if not call.by_trainee:
            world.prompt(other.name, Cue.CALLED, f"“{call.text}”")


def _as_command(world: World, call: Call, said: str, rig: Rig | None) -> None:
    record, unit = world.record, call.speaker
    if rig and rig.assigned_at(record.now) and call.message.means(Intent.ASK_ASSIGNMENT):
        said = f"{unit}, {rig.orders[-1].task.rstrip('.')}."
    elif not any(other.stops for other in record.rigs.values() if other is not rig) and unit != STAGING:
        world.reply(call, DISPATCH, f"Copy, {unit}. Nobody else is on scene yet.")
        return
    if call.message.addressee == OPERATIONS:
        said = said.replace(COMMAND, OPERATIONS)
    if not record.plays(COMMAND, record.now):
        world.reply(call, OPERATIONS if call.message.addressee == OPERATIONS else COMMAND, said.replace("{unit}", unit))
