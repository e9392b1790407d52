"""Whether a call went out the right way."""

from collections.abc import Sequence

from game.content.rules import Rule
from game.scoring.findings import Fault
from game.scoring.sheet import Sheet
from game.simulation.record import Call


def check_radio(sheet: Sheet, rule: Rule, unit: str, calls: Sequence[Call], wanted: str, thing: str) -> bool:
    """Whether any of these calls was by radio on the wanted channel. If none was, it still counts as made."""
    by_radio = [call for call in calls if call.channel is not None]
    if any(not sheet.sog.wrong_channel(call.channel, wanted) for call in by_radio):
        return True
    name = sheet.sog.agency.channel_name
    instead = f"Send it by radio on {name(wanted)}."
    if by_radio:
        what = f"{unit} sent {thing} on {name(by_radio[0].channel or wanted)}."
        sheet.bad_call(Fault.WRONG_CHANNEL, rule, unit, by_radio[0], what, instead)
    else:
        sheet.bad_call(Fault.WRONG_METHOD, rule, unit, calls[0], f"{unit} gave {thing} face to face.", instead)
    return False
