"""Only one radio can talk at a time, and some calls are always worth the air."""

from game.content.terms import INCIDENT_CHANNEL
from game.radio.message import Intent, Message
from game.simulation.record import Call, Record

_SECONDS_A_WORD = 0.5
_COURTESIES = {Intent.ACKNOWLEDGE, Intent.ON_SCENE}
_DUTIES = (Intent.ASSUME_COMMAND, Intent.DECLINE_CALL, Intent.ACCEPT_CALL, Intent.ASSUME_STAGING)


def always_welcome(message: Message) -> bool:
    """Whether no rule of silence bars it, whatever else is going on."""
    return message.intents <= _COURTESIES or message.means(*_DUTIES)


def holding_the_air(record: Record, at: float) -> Call | None:
    """The trainee's call that is still going out on the incident channel at this time."""
    for call in reversed(record.calls):
        if call.at < at - 60:
            break
        if call.by_trainee and call.channel == INCIDENT_CHANNEL and call.at <= at < _ends(call):
            return call
    return None


def clear_at(record: Record, at: float) -> float:
    """The first moment from `at` on when another unit can get a word in."""
    while call := holding_the_air(record, at):
        at = _ends(call)
    return at


def _ends(call: Call) -> float:
    return call.at + min(2 + _SECONDS_A_WORD * len(call.text.split()), 30)
