"""A company's talk: arriving, staging, and what it tells or asks Command."""

from game.content.terms import DISPATCH, STAGING
from game.radio.message import Intent, StatusWord
from game.radio.orders import DIRECTIVES
from game.radio.purpose import Purpose
from game.radio.vocabulary import listed

_STATUS_CUES = {"staged": StatusWord.STAGED, "holding": StatusWord.HOLDING_SHORT, "standing-by": StatusWord.STANDING_BY}
_STATUS_IN_ERROR = {"stage": StatusWord.STAGED, "hold": StatusWord.HOLDING_SHORT}
_NO_STAGED_REPORT = (
    Intent.ASSIGN,
    Intent.DECLARE_LEVEL_TWO,
    Intent.DECLARE_LEVEL_THREE,
    Intent.COORDINATE,
    Intent.TRANSFER_STAGING,
    Intent.NAME_MANAGER,
    Intent.STAGING_STATUS,
    Intent.ASSUME_STAGING,
    Intent.UNITS_SENT,
    Intent.REQUEST_RESOURCES,
    *DIRECTIVES.values(),
)


def hear_reports(purpose: Purpose) -> None:
    if purpose.has(Intent.HOLD):
        return
    _hear_answer(purpose)
    _hear_arrival(purpose)
    _hear_position(purpose)
    _hear_sighting(purpose)
    _hear_waiting(purpose)
    # Whatever else one company tells another is about which of them does what.
    if purpose.speaker is None or purpose.in_charge or purpose.intents:
        return
    if purpose.to_supervisor:
        purpose.add(Intent.ASK_ASSIGNMENT, purpose.call.says("reporting-for-work"))
    elif purpose.to_unit:
        purpose.add(Intent.COORDINATE, _speaks_of_us(purpose))
    elif purpose.address.opens_with_ok and purpose.call.says("will-do"):
        purpose.intents.add(Intent.ACKNOWLEDGE)
    elif purpose.call.undertakes("going-in"):
        purpose.intents.add(Intent.RESPONDING)
    else:
        # Only by a phrase, never for want of another meaning: a right call that was missed must cost nothing.
        is_placed = purpose.call.has("DIR", "hydrant") or purpose.call.find("at-a-place")
        purpose.add(Intent.CHATTER, not is_placed and purpose.call.use(purpose.call.find("chatter")))


def _speaks_of_us(purpose: Purpose) -> bool:
    return purpose.call.has("you", "your", "we", "i") and not purpose.call.find("small-talk")


def _hear_answer(purpose: Purpose) -> None:
    """Whether a company will take another call."""
    call = purpose.call
    if not purpose.in_charge and not purpose.has(Intent.ASSIGN, Intent.COORDINATE, Intent.ASSUME_STAGING):
        declined = call.use(call.find("decline-call"))
        purpose.add(Intent.DECLINE_CALL, declined and not call.has("DIR"))
        purpose.add(Intent.ACCEPT_CALL, not declined and not purpose.to_unit and call.says("accept-call"))


def _hear_arrival(purpose: Purpose) -> None:
    call = purpose.call
    if purpose.speaker == STAGING or purpose.has(Intent.ASSIGN):
        return
    call.use(call.find("pass-command"))
    # A size-up that closes with "Oak Command" takes it.
    signed = call.find("on-scene") and call.find("size-up") and not call.find("staged") and call.find("sign-as-command")
    purpose.add(Intent.ASSUME_COMMAND, call.undertakes("assume-command") or signed)
    at_area = purpose.address.addressee == STAGING or call.find("arrived-at-area") or purpose.has(Intent.ASSUME_STAGING)
    coming = call.says("approaching")
    ahead = {n for found in coming for n in range(*found.span())}
    arrived = [found for found in call.reports("on-scene") if found.start() not in ahead]
    if at_area:
        arrived = [found for found in arrived if "scene" in call.symbols[found.start() : found.end()]]
    if not purpose.reads_back and not call.has("route", "responding"):
        arrived += call.reports("at-the-post")
    purpose.add(Intent.ON_SCENE, arrived)
    if not purpose.in_charge and not purpose.has(Intent.ON_SCENE, Intent.GIVE_ROUTE, Intent.COORDINATE):
        purpose.add(Intent.APPROACHING, coming)
        declares = purpose.has(Intent.DECLARE_LEVEL_TWO, Intent.DECLARE_LEVEL_THREE)  # "We're going to Level II"
        obeys = purpose.reads_back and call.has("POST", "SIDE")  # "Copy, going to Division 2"
        purpose.add(Intent.RESPONDING, not coming and not declares and not obeys and call.reports("responding"))


def _hear_position(purpose: Purpose) -> None:
    call = purpose.call
    if purpose.in_charge or purpose.has(*_NO_STAGED_REPORT):
        return
    words = _status_words(purpose)
    levels = [n for n, symbol in enumerate(call.symbols) if symbol in ("LEVEL1", "LEVEL2")]
    is_there = purpose.has(Intent.ON_SCENE) and not call.find("later")
    is_there |= call.has("DIR") and not call.find("later") and not purpose.has(Intent.APPROACHING)
    own = (n for n in levels if call.is_own_fact(n) or (is_there and call.is_planned(n)))
    at_level = [n for n in own if call.symbols[max(0, n - 1)] not in ("to", "for")]
    if len(at_level) < len(levels) and not call.has("staged", "holding", "standing"):
        words.clear()  # "En route to Level 2 staging"
    if any(call.symbols[n] == "LEVEL1" for n in at_level):
        words.add(StatusWord.LEVEL_ONE)
    if Intent.STAGED in purpose.local and not words:
        words.add(StatusWord.LOCAL)
        purpose.add(Intent.REMINDER, call.has("still"))
    if purpose.has(Intent.RESPONDING) or (purpose.reads_back and call.has("LEVEL2", "LEVEL3") and not call.has("in")):
        return
    if words or at_level or _gives_position(purpose):
        purpose.intents.add(Intent.STAGED)
        purpose.status_words = words
        if (words or call.find("parked")) and not call.has("approaching"):
            purpose.intents.discard(Intent.APPROACHING)  # "Staged a block out"


def _status_words(purpose: Purpose) -> set[StatusWord]:
    call = purpose.call
    words = {word for cue, word in _STATUS_CUES.items() if call.reports(cue)}
    placed = call.has("DIR", "STREET", "PLACE", "NOWHERE")
    if not purpose.reads_back and (placed or call.find("crew") or purpose.has(Intent.ON_SCENE)):
        words |= {word for cue, word in _STATUS_IN_ERROR.items() if call.reports(cue)}
        if not purpose.has(Intent.APPROACHING, Intent.RESPONDING) and not call.find("later"):
            cues = (_STATUS_CUES | _STATUS_IN_ERROR).items()
            words |= {word for cue, word in cues if call.use([f for f in call.find(cue) if call.is_planned(f.start())])}
    return words


def _gives_position(purpose: Purpose) -> bool:
    """Whether a call is a staged report without a word for it: "Engine 7, east", or a check-in at the area."""
    call, address = purpose.call, purpose.address
    if purpose.has(Intent.ASSUME_COMMAND) or purpose.reads_back:
        return False
    placed = call.has("DIR", "STREET", "PLACE", "NOWHERE")
    if (placed or call.has("block", "blocks")) and not purpose.has(Intent.ON_SCENE) and call.undertakes("parked"):
        return True
    if purpose.has(Intent.APPROACHING):
        return False
    if call.reports("check-in") or call.reports("arrived-at-area"):
        return True
    if address.speaker is None:
        return False
    if address.addressee == STAGING and (call.find("on-scene") or call.find("crew") or call.has("here", "PLACE")):
        return True
    if purpose.has(Intent.ON_SCENE):
        placed = call.has("DIR") and not call.find("weak-direction")  # "On scene, north side" is at the building.
    known = call.covered("crew", "on-scene", "awaiting")
    rest = {symbol for n, symbol in enumerate(call.symbols) if n not in known and symbol.islower()}
    return placed and rest <= listed("position") and not call.has("UNIT", "SIDE", "POST", "CP", "KIND")


def _hear_sighting(purpose: Purpose) -> None:
    call = purpose.call
    purpose.add(Intent.CRITICAL, call.says("alert"))
    # "We're on it" after a sighting says what the company is doing, and answers no order.
    reads_back = purpose.reads_back and not (call.find("on-it") and len(call.find("acknowledge")) == 1)
    if reads_back or purpose.has(Intent.ASSIGN, Intent.COORDINATE):
        return
    sizes_up = purpose.has(Intent.ON_SCENE, Intent.ASSUME_COMMAND, Intent.REQUEST_RESOURCES)
    sizes_up &= not purpose.has(Intent.STAGED)
    if call.find("peril") or not call.find("onlookers"):
        purpose.add(Intent.CRITICAL, call.says("hazard"))
        # What the fire is doing is the stuff of any size-up. From anyone else it is news.
        spreads = call.says("fire-spread")
        # A danger and its state may be a sentence apart, in either order.
        endangers = not purpose.in_charge and call.says("danger") and call.says("in-a-bad-way")
        purpose.add(Intent.CRITICAL, not sizes_up and (spreads or endangers))
    if sizes_up:
        call.use(call.find("size-up"))
    elif not purpose.in_charge and not purpose.has(Intent.APPROACHING):
        # Everyone can see that there is smoke. Where it comes from is news.
        purpose.add(Intent.CRITICAL, call.find("fire-place") and call.says("sighting"))


def _hear_waiting(purpose: Purpose) -> None:
    call = purpose.call
    if purpose.in_charge or purpose.has(Intent.ASSIGN, Intent.COORDINATE):
        return
    purpose.add(Intent.REMINDER, not purpose.has(Intent.CRITICAL) and call.use(call.find("reminder")))
    # A waiting company turns to Dispatch when Command has not heard it.
    relayed = purpose.address.addressee == DISPATCH and call.use(call.find("relay")) and call.says("idle")
    purpose.add(Intent.REMINDER, relayed and not purpose.has(Intent.CRITICAL, Intent.APPROACHING, Intent.RESPONDING))
    # "Awaiting orders" after a report states a posture. Alone, or on the approach, it asks.
    waits = {n for found in call.use(call.find("awaiting")) for n in range(*found.span())}
    asks = [found for found in call.says("ask-assignment") if found.end() - 1 not in waits]
    states = purpose.has(Intent.STAGED, Intent.CRITICAL, Intent.REMINDER, Intent.ON_SCENE, Intent.ACKNOWLEDGE)
    purpose.add(Intent.ASK_ASSIGNMENT, not purpose.has(Intent.ASK_STATUS) and (asks or (waits and not states)))
    # "Three blocks south, where do you want us?" has no word for being staged, so it is said on the way in.
    purpose.add(Intent.APPROACHING, purpose.intents == {Intent.ASK_ASSIGNMENT} and call.says("some-way-off"))
    if purpose.has(Intent.CRITICAL) and not call.has("DIR", "STREET"):
        purpose.intents.discard(Intent.STAGED)  # "We're holding for your orders" is no staged report.
