"""The call builder's pieces. They are the same under every agency, so they hint at no guideline.

A `{slot}` is filled from `choices.py`.
"""

from dataclasses import dataclass

from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, STAGING


@dataclass(frozen=True, slots=True)
class Phrase:
    label: str
    words: str
    to: str = ""  # Who it is for, unless the call already says.
    joins: bool = False  # Runs on from the words before it, with no comma.


_TO = Phrase("To", "", "{party}")
_COPY = Phrase("Copy", "copy")
_WAY_IN = Phrase("Way in", "come in by {street}", "{unit}")
_CHANNEL = Phrase("Channel", "switch to {channel}")
_HAND_OVER = Phrase("Transfer Staging", "transferring Staging to {unit}", "{superior}")
_ASSIGN = Phrase("Assign", "{task}", "{unit}")
_POLICE = Phrase("Police", "requesting police for traffic control", "{superior}")

_COMPANY = (
    _TO,
    Phrase("On scene", "on scene"),
    Phrase("Staged", "{status}"),
    Phrase("Direction", "{direction}", joins=True),
    Phrase("Location", "{location}", joins=True),
    Phrase("Crew", "with {crew}", joins=True),
    Phrase("Approaching", "approaching from the {direction}", COMMAND),
    Phrase("Ask for orders", "do you have an assignment?", COMMAND),
    _COPY,
    Phrase("Hydrant", "on a hydrant", joins=True),
    Phrase("Size-up", "{size_up}"),
    Phrase("Take command", "assuming command"),
    Phrase("Arriving together", "we're arriving together, {plan}", "{unit}"),
    Phrase("Reminder", "still {status}", "{superior}"),
    Phrase("Sighting", "{urgency}", COMMAND),
    Phrase("Arrived in staging", "arrived in staging", STAGING),
    Phrase("Assume Staging", "at {site}, assuming Staging", "{superior}"),
    _HAND_OVER,
    Phrase("Leaving staging", "leaving staging, what's our assignment?", "{superior}"),
    Phrase("Take another call", "we can take that call", DISPATCH),
    Phrase("Decline another call", "negative, we're committed to this incident", DISPATCH),
    _ASSIGN,
)
_COMMAND = (
    _TO,
    Phrase("Take command", "on scene, assuming command", DISPATCH),
    _ASSIGN,
    Phrase("Alarm", "give me a {alarm} alarm", DISPATCH),
    Phrase("Staging area", "{area_words} will be at {site}", ALL_UNITS),
    Phrase("Name manager", "{unit} will be the {manager}", ALL_UNITS),
    Phrase("Ask Staging for", "send {units} to {report_to} at {work_place}", STAGING),
    Phrase("Copy", "copy", "{unit}"),
    Phrase("Box alarm", "upgrade to a MABAS box alarm", DISPATCH),
    Phrase("More units", "requesting {units}", DISPATCH),
    Phrase("Level I", "Level I staging", DISPATCH),
    Phrase("Level III", "Level III staging at {station} for {unit}{more_names}", DISPATCH),
    Phrase("Send to the area", "go to Level II staging", "{unit}"),
    Phrase("Hold", "hold where you are", "{unit}"),
    Phrase("Scout a site", "find a site for staging and report back", "{unit}"),
    Phrase("Base level", "keep {units} on hand", STAGING),
    Phrase("What do you have", "what do you have available?", STAGING),
    Phrase("Operations", "{unit} is Operations", ALL_UNITS),
    Phrase("Call an officer up", "leave your crew with the rig and come to the command post", "{unit}"),
    _CHANNEL,
)
_STAGING = (
    _TO,
    Phrase("Send a company", "report to {report_to}", "{unit}"),
    Phrase("Where", "at {work_place}", joins=True),
    _CHANNEL,
    Phrase("Unit sent", "{unit} is on its way to {report_to} at {work_place}", "{superior}"),
    Phrase("Available", "we have {stock} available in staging", "{superior}"),
    Phrase("More units", "requesting {units} to staging", "{superior}"),
    _COPY,
    _WAY_IN,
    Phrase("Parking site", "leave your rig at {site}", "{unit}"),
    Phrase("EMS staging", "EMS staging will be at {site}", "{superior}"),
    Phrase("Assume Staging", "at {site}, assuming Staging", "{superior}"),
    _HAND_OVER,
    _POLICE,
)


def phrases_for(seat: str) -> tuple[Phrase, ...]:
    """Those most often needed come first."""
    return {COMMAND: _COMMAND, STAGING: _STAGING}.get(seat, _COMPANY)
