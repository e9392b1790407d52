"""Showing how a call was heard."""

from game.content.terms import listed
from game.radio.message import Intent, Message

_STATUS = {
    Intent.ON_SCENE: "on scene",
    Intent.ASSUME_COMMAND: "taking command",
    Intent.APPROACHING: "approaching",
    Intent.STAGED: "staged",
    Intent.REMINDER: "a reminder",
    Intent.ASK_ASSIGNMENT: "asking for an assignment",
    Intent.CRITICAL: "critical information",
    Intent.COORDINATE: "coordinating arrival",
    Intent.ACKNOWLEDGE: "acknowledging",
    Intent.ASSIGN: "an order",
    Intent.HOLD: "no assignment yet",
    Intent.REQUEST_RESOURCES: "requesting resources",
    Intent.DECLARE_LEVEL_TWO: "setting up Level II",
    Intent.DECLARE_LEVEL_THREE: "setting up Level III",
    Intent.ASSUME_STAGING: "taking Staging",
    Intent.TRANSFER_STAGING: "handing over Staging",
    Intent.STAGING_STATUS: "what Staging has",
    Intent.UNITS_SENT: "units sent",
    Intent.RESPONDING: "responding",
    Intent.ASK_STATUS: "asking what Staging has",
    Intent.NAME_MANAGER: "naming who runs Staging",
    Intent.SCOUT: "scouting a staging area",
    Intent.SET_BASE_LEVEL: "what to keep on hand",
    Intent.SET_UP_OPERATIONS: "setting up Operations",
    Intent.CALL_UP: "calling an officer up",
    Intent.REQUEST_POLICE: "requesting police",
    Intent.GIVE_ROUTE: "a route",
    Intent.SET_EMS_STAGING: "setting up EMS staging",
    Intent.SET_PARKING_SITE: "where to leave the rig",
    Intent.DECLINE_CALL: "declining the call",
    Intent.ACCEPT_CALL: "taking the call",
    Intent.CHATTER: "other traffic",
    Intent.OBSERVATION: "something seen",
}
_LEVELS = {1: "I", 2: "II", 3: "III"}


def heard_as(message: Message) -> list[tuple[str, str]]:
    """Labels and values for what a call said, in reading order. What it didn't say is left out."""
    status = ", ".join(words for intent, words in _STATUS.items() if intent in message.intents)
    direction = message.direction
    if direction and message.direction_from:
        direction += f" of {message.direction_from}"
    places = [*message.places, *([f"{message.unknown_place} (not on the map)"] if message.unknown_place else [])]
    pairs = (
        ("unit", message.unit),
        ("to", message.addressee),
        ("status", status or "not understood"),
        ("direction", direction),
        ("crew", None if message.crew is None else str(message.crew)),
        ("level", _LEVELS.get(message.level or 0)),
        ("hydrant", "yes" if message.hydrant else None),
        ("streets", listed(list(message.streets))),
        ("place", listed(places)),
        ("side", message.side and message.side.title()),
        ("apparatus", listed([f"{kind} ×{count}" for kind, count in message.resources])),
        ("alarm", _alarm(message)),
        ("other units", listed(list(message.others))),
        ("report to", message.report_to),
        ("channel", message.channel),
        ("runs Staging", message.manager),
        ("question", message.question),
        ("words not used", " ".join(message.unused)),
    )
    return [(label, value) for label, value in pairs if value]


def _alarm(message: Message) -> str:
    number = str(message.alarm) if message.alarm else "the next" if message.another_alarm else ""
    return ", ".join(filter(None, (number, "mutual aid box" if message.box else "")))
