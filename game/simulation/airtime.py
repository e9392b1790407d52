"""Only one radio can talk at a time."""

from game.content.terms import INCIDENT_CHANNEL
from game.simulation.record import Call, Record

_SECONDS_A_WORD = 0.5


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
