"""What a call means, once understood."""

from dataclasses import dataclass
from enum import StrEnum

from game.content.terms import Kind, Side


class Intent(StrEnum):
    ON_SCENE = "on-scene"
    ASSUME_COMMAND = "assume-command"
    APPROACHING = "approaching"
    STAGED = "staged"  # At Level I, or checking in at the area: "Engine 6, arrived in staging with three".
    REMINDER = "reminder"
    ASK_ASSIGNMENT = "ask-assignment"
    CRITICAL = "critical"
    COORDINATE = "coordinate"
    ACKNOWLEDGE = "acknowledge"
    ASSIGN = "assign"  # An order to a unit. An order to stage sets `level`.
    HOLD = "hold"  # "Stand by", which gives no work. One that keeps a unit out ("do not come in") sets `level`.
    REQUEST_RESOURCES = "request-resources"  # Of Dispatch, of Staging, or by Staging of Command.
    DECLARE_LEVEL_TWO = "declare-level-two"  # Also naming the area without the words "Level II".
    DECLARE_LEVEL_THREE = "declare-level-three"
    ASSUME_STAGING = "assume-staging"
    TRANSFER_STAGING = "transfer-staging"
    STAGING_STATUS = "staging-status"
    UNITS_SENT = "units-sent"
    RESPONDING = "responding"  # "Engine 14 is en route to staging"
    ASK_STATUS = "ask-status"  # "Staging from Command, what do you have?"
    NAME_MANAGER = "name-manager"  # "Engine 5 will be the Staging Officer"
    SCOUT = "scout"  # "Engine 5, find a site for staging and report back"
    SET_BASE_LEVEL = "set-base-level"  # "Staging, keep two engines and a truck on hand"
    SET_UP_OPERATIONS = "set-up-operations"  # "Battalion 2 is Operations"
    CALL_UP = "call-up"  # "Engine 3, leave the crew with the rig and come to the command post"
    REQUEST_POLICE = "request-police"
    GIVE_ROUTE = "give-route"  # "Engine 8, come in by Pine Street"
    SET_EMS_STAGING = "set-ems-staging"  # "EMS staging will be at the Library"
    SET_PARKING_SITE = "set-parking-site"  # "Leave the rig at the Library"
    DECLINE_CALL = "decline-call"  # "Negative, Engine 7 is committed to the Oak Street fire"
    ACCEPT_CALL = "accept-call"  # "Engine 7 can take that call"
    CHATTER = "chatter"  # Understood, and of no use to anyone: "Command, Engine 2, radio check"
    OBSERVATION = "observation"  # Something that the crew has seen. Only a listener at the incident can tell.


class StatusWord(StrEnum):
    """The word that a call used for being staged."""

    STAGED = "staged"  # Also "staging".
    HOLDING_SHORT = "holding short"  # Also "holding".
    LEVEL_ONE = "level one"
    STANDING_BY = "standing by"
    LOCAL = "local"  # A word that the agency's file added.


@dataclass(frozen=True, slots=True)
class Names:
    """What a listener knows: who is on the air, the map's names, and the agency's own words."""

    units: tuple[tuple[str, Kind], ...] = ()
    streets: tuple[str, ...] = ()
    places: tuple[str, ...] = ()  # Lots and stations.
    # (meaning, phrase). A meaning is an intent, a unit kind, "dispatch", "staging" (the call sign), "manager",
    # "level-one", "level-two", "level-three", "incident-channel" or "staging-channel".
    vocabulary: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Message:
    """A call as it was heard. What the call doesn't say is None or empty; one not understood has no intents."""

    text: str
    intents: frozenset[Intent] = frozenset()
    unit: str | None = None  # The speaker. Units known to the listener are spelled as on the roster.
    addressee: str | None = None  # A unit, or one of the call signs in `terms`.
    others: tuple[str, ...] = ()  # Units spoken of, in order, besides the speaker and the addressee.
    status_words: frozenset[StatusWord] = frozenset()
    direction: str | None = None
    direction_from: str | None = None  # The street in "east of Second Avenue".
    crew: int | None = None
    level: int | None = None  # Only when a level is named.
    hydrant: bool = False
    streets: tuple[str, ...] = ()  # Spelled as on the map, when the listener knows them.
    places: tuple[str, ...] = ()  # Only lots and stations that the listener knows.
    unknown_place: str | None = None  # A place that was named, but isn't on the map.
    side: Side | None = None
    resources: tuple[tuple[Kind, int], ...] = ()  # "two engines and a truck"
    alarm: int | None = None  # "a second alarm"
    another_alarm: bool = False  # An alarm asked for without its number.
    box: bool = False  # A MABAS or mutual aid box.
    report_to: str | None = None  # "Division 2", "Roof Group"
    channel: str | None = None  # "incident", "staging", or another frequency's name.
    task: str | None = None  # An order's own words, after the address.
    manager: str | None = None  # The unit that is named to, or handed, Staging.
    own_action: bool = False  # Says what the speaker's company is doing, or will do.
    unused: tuple[str, ...] = ()  # Words that meant nothing to the listener.
    question: str | None = None  # What a person would ask back, when the call has two meanings.

    def means(self, *intents: Intent) -> bool:
        """Whether the call has any of these intents."""
        return not self.intents.isdisjoint(intents)
