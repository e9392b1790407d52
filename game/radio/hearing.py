"""Hearing a call: words to a message."""

from collections.abc import Sequence
from functools import lru_cache

from game.content.terms import Side
from game.content.terms import listed as in_a_sentence
from game.radio import details
from game.radio.address import Address, read_address
from game.radio.call import Call
from game.radio.listener import Listener, listener_for
from game.radio.message import Intent, Message, Names
from game.radio.orders import hear_orders
from game.radio.places import EITHER
from game.radio.purpose import Purpose
from game.radio.repairs import repaired
from game.radio.reports import hear_reports
from game.radio.slots import read_slots
from game.radio.vocabulary import listed
from game.radio.whereabouts import names_meant
from game.radio.words import Term

LONGEST_CALL = 500

_NO_NAMES = Names()
_ORDERS = {Intent.ASSIGN, Intent.SCOUT, Intent.CALL_UP, Intent.GIVE_ROUTE, Intent.SET_PARKING_SITE}
_COUNTS_APPARATUS = {Intent.REQUEST_RESOURCES, Intent.STAGING_STATUS, Intent.SET_BASE_LEVEL, Intent.UNITS_SENT}
_COUNTS_APPARATUS |= {Intent.DECLARE_LEVEL_THREE}
_OWN_REPORTS = {Intent.STAGED, Intent.REMINDER, Intent.RESPONDING}
_FREE_WORDED = _ORDERS | {Intent.HOLD, Intent.CRITICAL, Intent.ACKNOWLEDGE, Intent.COORDINATE}


def hear(text: str, names: Names = _NO_NAMES, voice: str | None = None) -> Message:
    """What a call means to a listener who knows these names.

    `voice` is who is really speaking, when the listener can tell. It never fills in `unit`: it only settles calls like
    "Engine 6 is on its way to Division 2", which Engine 6 and Staging would both say.
    """
    return Message(text) if len(text) > LONGEST_CALL else _hear(text, names, voice)


@lru_cache(maxsize=2048)
def _hear(text: str, names: Names, voice: str | None) -> Message:
    listener = listener_for(names)
    address = read_address(repaired(read_slots(text, listener)), listener, voice)
    call = Call(address.body)
    purpose = Purpose(call, address, voice, _local_intents(text, call, listener))
    hear_orders(purpose)
    hear_reports(purpose)
    intents = purpose.intents
    directions = details.directions(call)
    crews = details.crews(call, is_own_report=bool(intents & _OWN_REPORTS) and Intent.CRITICAL not in intents)
    direction = directions[0] if len(directions) == 1 else None
    is_request = Intent.REQUEST_RESOURCES in intents or not intents
    called_off = bool(call.find("call-off")) and Intent.REQUEST_RESOURCES not in intents
    is_request &= not called_off
    alarm = None if called_off else details.alarm(call)
    others = [name for name in (*address.also_called, *call.values("UNIT")) if name != address.addressee]
    addressee = address.addressee
    if addressee is None and others and Intent.ASSIGN in intents and call.symbols[0] != "supply":
        addressee = others.pop(0) if _is_told(call) else None
    named = names_meant(call, intents)
    return Message(
        text=text,
        intents=frozenset(intents),
        unit=address.speaker,
        addressee=addressee,
        others=tuple(dict.fromkeys(others)),
        status_words=frozenset(purpose.status_words),
        direction=direction,
        direction_from=_sure(details.direction_from(call, direction)),
        crew=crews[0] if len(crews) == 1 else None,
        level=purpose.level,
        hydrant=details.has_hydrant(call),
        streets=_names(named, "STREET"),
        places=_names(named, "PLACE"),
        unknown_place=next(iter(_names(named, "NOWHERE")), None),
        side=next(map(Side, call.values("SIDE")), None),
        resources=details.resources(call) if intents & _COUNTS_APPARATUS or not intents else (),
        alarm=alarm,
        another_alarm=is_request and alarm is None and bool(call.says("another-alarm")),
        box=is_request and bool(call.says("box")),
        report_to=details.report_to(call),
        channel=next(reversed(call.values("CHANNEL")), None),
        task=_own_words(text, address) if intents & _ORDERS else None,
        manager=purpose.manager,
        own_action=not intents & _ORDERS and details.tells_own_action(call),
        unused=() if intents & _FREE_WORDED else _unused(text, call),
        question=_question([directions, [f"a crew of {count}" for count in crews]], call),
    )


def _local_intents(text: str, call: Call, listener: Listener) -> set[Intent]:
    """The intents that the call gives in the agency's own words."""
    heard: set[Intent] = set()
    if not listener.local_intents:
        return heard
    plain = listener.read(text)
    words = tuple(term.symbol for term in plain)
    for said, intent in listener.local_intents.items():
        for index in (n for n in range(len(words)) if words[n : n + len(said)] == said):
            start, end = plain[index].start, plain[index + len(said) - 1].end
            covered = [n for n, term in enumerate(call.terms) if term.start < end and term.end > start]
            in_name = covered and call.symbols[covered[0]] in ("STREET", "PLACE", "UNIT")
            if covered and not in_name and call.is_own_fact(covered[0]):
                heard.add(intent)
                call.used.update(covered)
    return heard


def _is_told(call: Call) -> bool:
    """Whether the first unit in the body is the one given the order, as in "have Engine 3 take the hydrant"."""
    first = call.symbols.index("UNIT")
    return first == 0 or call.symbols[first - 1] in (",", "have", "need", "want", "send", "tell", "copies", "copy")


def _names(named: Sequence[Term], slot: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(term.value for term in named if term.symbol == slot and _sure(term.value)))


def _sure(name: str | None) -> str | None:
    return None if name is None or EITHER in name else name


def _own_words(text: str, address: Address) -> str | None:
    return text[address.body[0].start : max(term.end for term in address.body)] if address.body else None


def _unused(text: str, call: Call) -> tuple[str, ...]:
    call.use(call.find("padding"))

    def meant_nothing(index: int, term: Term) -> bool:
        is_slot = term.symbol.isupper() and term.symbol not in ("NUM", "ORD", "KIND")
        return not is_slot and index not in call.used and term.symbol not in listed("glue")

    spans = {(term.start, term.end): None for index, term in enumerate(call.terms) if meant_nothing(index, term)}
    return tuple(text[start:end] for start, end in spans)


def _question(choices: Sequence[Sequence[str]], call: Call) -> str | None:
    """What to ask back when a call gives two answers to one thing."""
    names = [name.split(EITHER) for name in call.values("STREET", "PLACE")]
    doubt = next((choice for choice in (*choices, *names) if len(choice) > 1), None)
    return f"Is that {in_a_sentence(list(doubt), 'or')}?" if doubt else None
