"""Who is calling whom."""

from collections.abc import Sequence
from dataclasses import dataclass

from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, OPERATIONS, STAGING
from game.radio.call import Call
from game.radio.listener import Listener
from game.radio.patterns import PAUSE
from game.radio.vocabulary import listed, vocabulary
from game.radio.words import Term, symbol_at, symbols

CALL_SIGNS = (COMMAND, DISPATCH, STAGING, OPERATIONS, ALL_UNITS)
IN_CHARGE = (COMMAND, OPERATIONS, STAGING)

_PARTY_SLOTS = ("UNIT", "COMMAND", "DISPATCH", "OPERATIONS", "ALL")
_GREETINGS = ("hey", "hi", "hello", "ok", "yeah", "and", "so", "attention", "break", "to", "calling", PAUSE)
_LINKS = {("from",): True, ("form",): True, ("this", "is"): True, ("it", "is"): True, ("its",): True}
_LINKS |= {("to",): False, ("calling",): False, ("for",): False, ("is", "calling"): False}
_ORDERS = ("order", "you-manage", "scout", "call-up", "give-route", "set-parking-site", "ask-status")
_SELF_REPORTS = ("on-scene", "staged", "holding", "standing-by", "acknowledge", "approaching", "crew")
_OWN_VERBS = ("is", "have", "copies", "received", "understands", "acknowledges", "needs", "requesting", "requests")
# What follows "staging" when it is something a company does, or a place, and not the call sign.
_NOT_CALL_SIGN = ("DIR", "at", "on", "in", "will", "area", "with", "a", "near", "location", "by", "behind", "NUM")


@dataclass(frozen=True, slots=True)
class Address:
    speaker: str | None
    addressee: str | None
    body: Sequence[Term]
    also_called: tuple[str, ...] = ()  # The rest of the units that an order is given to, or a report is made for.
    is_sure: bool = True  # False when the one unit named could be the speaker, or a unit spoken of.
    opens_with_ok: bool = False


def read_address(terms: Sequence[Term], listener: Listener, voice: str | None) -> Address:
    """Part a call's address from its body. In the body, the speaker's own name becomes SELF."""
    address = _Reader(terms, listener, voice).read()
    body = [
        term._replace(symbol="SELF") if term.symbol == "UNIT" and term.value == address.speaker else term
        for term in address.body
    ]
    also_called = address.also_called
    while address.speaker and symbols(body[:2]) == ("and", "UNIT"):  # "Command, Engine 2 and Medic 2 are staged"
        also_called, body = (*also_called, body[1].value), body[2:]
    return Address(address.speaker, address.addressee, body, also_called, address.is_sure, symbol_at(terms, 0) == "ok")


def is_order(body: Sequence[Term]) -> bool:
    """Whether a body opens by telling someone else what to do."""
    call = Call(body)
    orders = [found.start() for cue in _ORDERS for found in call.find(cue)]
    asks = call.find("ask-assignment") and not (call.has("POST") and call.symbols[0] == "you")
    if not orders or asks or any(found.start() == 0 for found in call.find("check-in")):
        return False
    reports = [found.start() for cue in _SELF_REPORTS for found in call.reports(cue)]
    if call.symbols[0] in ("is", "responded", "came") and call.has("LEVEL1", "staged", "staging", "holding"):
        return False  # What follows "is staged" or "came in by Pine" only says where.
    if call.symbols[0] in ("stage", "hold", "stand") and call.find("crew"):
        return False  # Nobody orders a crew count: this is "staged" with its last letter lost.
    lead_in = () if call.symbols[:4] == ("i", "have", "you", PAUSE) else call.symbols[: min(orders)]
    return min(orders) <= min(reports, default=len(body)) and not {"we", "i"} & set(lead_in)


class _Reader:
    def __init__(self, terms: Sequence[Term], listener: Listener, voice: str | None) -> None:
        self._terms, self._listener, self._voice = terms, listener, voice
        self._words = symbols(terms)

    def read(self) -> Address:
        start = 0
        while start < len(self._words) and self._words[start] in _GREETINGS:
            start += 1
        introduced = next((len(link) for link, is_from in _LINKS.items() if is_from and self._at(start, link)), 0)
        first = self._party(start + introduced)
        if not first:
            return self._signed_off(None, self._terms)
        name, end = first
        if (again := self._party(self._past_pause(end))) and again[0] == name:
            end = again[1]
        if introduced:
            second = self._party(end + 1) if self._at(end, ("to",)) else None
            return Address(name, second[0] if second else None, self._rest(second[1] if second else end))
        return (
            self._to_several(name, end) or self._linked(name, end) or self._paired(name, end) or self._alone(name, end)
        )

    def _linked(self, name: str, end: int) -> Address | None:
        """ "Command from Engine 4" and "Engine 4 to Command"."""
        start = self._past_pause(end)
        for link, is_from in _LINKS.items():
            if self._at(start, link) and (second := self._party(start + len(link), linked=True)):
                other, body = second[0], self._rest(second[1])
                if is_from:
                    return Address(other, name, body)
                if other != STAGING or (body and body[0].symbol not in ("at", "area")):
                    return Address(name, other, body)
        return None

    def _to_several(self, name: str, end: int) -> Address | None:
        """ "Engine 6 and Truck 4, report to Division 2", perhaps with "from Staging"."""
        names = [name]
        while symbol_at(self._terms, end) in (PAUSE, "and") and end < len(self._terms):
            step = end + 1 + self._at(end, (PAUSE, "and"))
            if symbol_at(self._terms, step) != "UNIT":
                break
            names.append(self._terms[step].value)
            has_and, end = "and" in self._words[:step], step + 1
        if len(names) < 2 or name in CALL_SIGNS:
            return None
        if has_and and self._voice in (None, *names) and self._is_report(self._rest(end)):
            speaker = self._voice or name
            return Address(speaker, None, self._rest(end), tuple(other for other in names if other != speaker))
        if self._voice in names:
            return None
        signed = self._linked(name, end) or self._paired(name, end)
        if signed and signed.addressee == name:
            return Address(signed.speaker, name, signed.body, tuple(names[1:]))
        body = self._rest(end)
        if is_order(body) and (has_and or not Call(body).find("coordinate")):
            return Address(None, name, body, tuple(names[1:]))
        return Address(None, None, self._terms) if has_and else None

    def _paired(self, name: str, end: int) -> Address | None:
        """ "Command, Engine 4": the one called comes first, unless what follows shows otherwise."""
        second = self._party(self._past_pause(end))
        if not second:
            return None
        other, body = second[0], self._rest(second[1])
        runs_on = self._past_pause(second[1]) == second[1] and bool(body)
        if runs_on and name not in CALL_SIGNS and symbols(body[:2]) in (("wants", "you"), ("needs", "you")):
            return None
        if runs_on and name == ALL_UNITS and self._speaks_of(other, self._rest(end)):
            return None
        is_told = is_order(body) or (not runs_on and Call(body).find("you-manage"))
        if other == STAGING and name not in CALL_SIGNS and not is_told:
            if runs_on or not Call(body).has("arrived", "checking", "staging", "STAGING", "in"):
                return None
            return Address(name, other, body)
        if other == STAGING and runs_on and Call(self._rest(end)).find("declare-area"):
            return None
        if name in IN_CHARGE and other not in CALL_SIGNS:
            if is_order(body) and self._voice != other and not self._is_news(name, body):
                return Address(name, other, body)
            if runs_on and self._speaks_of(other, self._rest(end)):
                return (
                    Address(None, name, self._rest(end))
                    if name != self._voice
                    else Address(name, None, self._rest(end))
                )
            return Address(other, name, body, is_sure=not runs_on)
        reports = other in CALL_SIGNS and name not in CALL_SIGNS and self._is_report(body)
        if (
            reports
            or (other in (DISPATCH, ALL_UNITS) and name in IN_CHARGE and not is_order(body))
            or self._voice == name
        ):
            return Address(name, other, body)
        return Address(other, name, body)

    def _alone(self, name: str, end: int) -> Address:
        body, paused = self._rest(end), self._past_pause(end) > end
        if name == ALL_UNITS and symbol_at(body, 0) == "UNIT":
            return Address(None, name, body)
        if name in (DISPATCH, ALL_UNITS):
            is_speaking = name == DISPATCH and not paused and body and body[0].symbol == "copies"
            return Address(name, None, body) if is_speaking else self._signed_off(name, body)
        if name in CALL_SIGNS:
            call = Call(body)
            owns = symbol_at(body, 0) in _OWN_VERBS
            if self._voice == name or (owns and not paused):
                is_place = name == STAGING and Call(self._terms).find("declare-area")
                return Address(None, None, self._terms) if is_place else Address(name, None, body)
            if not paused and name == COMMAND and call.symbols[:1] == ("established",):
                return Address(None, None, self._terms)
            return self._signed_off(name, body)
        is_told = self._voice in IN_CHARGE and (paused or not Call(body).find("news-of-unit"))
        if self._voice != name and (is_order(body) or is_told):
            return Address(None, name, body)
        if self._speaks_of(name, self._terms):
            return Address(None, None, self._terms)
        return Address(name, None, body, is_sure=self._voice == name)

    def _speaks_of(self, unit: str, terms: Sequence[Term]) -> bool:
        """Whether a call that opens with a unit's name is someone else's news of it."""
        call = Call(terms)
        if self._voice in IN_CHARGE:
            return any(call.find(cue) for cue in ("units-sent", "new-manager", "set-up-operations"))
        if self._voice != unit and self._voice in call.values("UNIT") and call.find("new-manager"):
            return True  # "Engine 5 is taking over Staging from Truck 4", said by Truck 4.
        return self._voice != unit and any(found.start() == 0 for found in call.find("set-up-operations"))

    def _is_news(self, called: str, body: Sequence[Term]) -> bool:
        """Whether words that sound like an order are a company's request or warning: "wires down, keep clear"."""
        call = Call(body)
        warns = self._voice != called and any(map(call.says, ("hazard", "fire-spread", "sighting")))
        warns = warns and all(found.start() > 0 or call.symbols[0] == "you" for found in call.find("order"))
        return bool(warns or call.find("request") or call.find("alert"))

    def _is_report(self, body: Sequence[Term]) -> bool:
        call = Call(body)
        reported = any(call.reports(cue) for cue in ("on-scene", "staged", "holding", "approaching", "reminder"))
        reported |= call.has("LEVEL1") and call.has("DIR")
        return (
            reported
            and not is_order(body)
            and not any(call.find(cue) for cue in ("acknowledge", "declare-area", "declare", "you-manage"))
        )

    def _signed_off(self, addressee: str | None, body: Sequence[Term]) -> Address:
        """A speaker who is named late: "staged west, Engine 2", "copy, Engine 2 moving up"."""
        for index, term in enumerate(body):
            if term.symbol not in ("COMMAND", "DISPATCH", "UNIT"):
                continue
            before = symbol_at(body, index - 1)
            introduced = (symbol_at(body, index - 2), before) == ("this", "is")
            opens = index > 0 and (before in listed("before-speaker") or self._listener.is_strange(before))
            if term.symbol != "UNIT" and (opens or introduced) and not addressee:
                later = _Reader(body[index:], self._listener, self._voice).read() if before != "show" else None
                if later and (later.speaker or introduced):
                    speaker = term.value if introduced else later.speaker
                    called = None if later.addressee == speaker else later.addressee
                    gap = [term._replace(symbol=PAUSE)] if before == "it" else []  # "Got it Command"
                    return Address(speaker, called, [*body[: index - 2 * introduced], *gap, *later.body])
            elif term.symbol == "UNIT" and self._signs(body, index, opens, introduced):
                later = _Reader(body[index:], self._listener, self._voice).read()
                rest = [*body[: index - 2 * introduced], term._replace(symbol=PAUSE), *later.body]
                return Address(later.speaker, later.addressee or addressee, rest)
        return Address(None, addressee, body)

    def _signs(self, body: Sequence[Term], index: int, opens: bool, introduced: bool) -> bool:
        """Whether the unit named here is the speaker, and not one spoken of."""
        led = (symbol_at(body, index - 2), symbol_at(body, index - 1))
        opens |= led == ("we", "is") or (led == ("you", "have") and self._is_report(body[index + 1 :]))
        closes = index == len(body) - 1 and symbol_at(body, index - 1) in ("DIR", "NUM", "hydrant", "scene")
        is_one_of_several = (symbol_at(body, index + 1), symbol_at(body, index + 2)) == ("and", "UNIT")
        if self._voice in IN_CHARGE or is_one_of_several or not (opens or introduced or closes):
            return False
        return (introduced or not Call(body).find("new-manager")) and not is_order(body[index + 1 :])

    def _party(self, index: int, linked: bool = False) -> tuple[str, int] | None:
        """The unit or call sign named here, and the position after it."""
        index += linked and symbol_at(self._terms, index) == "the"
        word, after = symbol_at(self._terms, index), symbol_at(self._terms, index + 1)
        if word in _PARTY_SLOTS:
            return self._terms[index].value, index + 1
        if word in ("staging", "STAGING", "MANAGER"):
            if word == "MANAGER" and after in ("is", "will"):
                return None
            is_sign = linked or after not in _NOT_CALL_SIGN or self._words[index + 1 : index + 3] == ("NUM", "KIND")
            is_sign |= after == "with" and not {"update", "status", "report"}.isdisjoint(self._words[index : index + 5])
            is_sign &= linked or self._words[index + 1 : index + 3] != ("to", "the")
            return (STAGING, index + 1 + (linked and after == "area")) if is_sign else None
        opens = index == 0 and after in ("from", PAUSE, "to", "this", "UNIT")
        if word == "POST" and (opens or self._words[index - 1] == "from" or (linked and self._is_called(index))):
            return self._terms[index].value, index + 1
        return self._dispatch(index, linked)

    def _is_called(self, index: int) -> bool:
        """ "Engine 6 to Division 2, where do you want us?" is a call. Said by Staging, it would be an order."""
        return self._voice not in IN_CHARGE and not {"we", "us", "i"}.isdisjoint(self._words[index:])

    def _dispatch(self, index: int, linked: bool) -> tuple[str, int] | None:
        """Dispatch by a local name: "County", "Alarm", "Metro Dispatch", or any name before "from Engine 4"."""
        known = vocabulary().known
        end = index
        while end < index + 2 and (word := symbol_at(self._terms, end)).islower() and word not in known:
            end += 1
        if symbol_at(self._terms, end) == "DISPATCH":
            return DISPATCH, end + 1
        size = next((n for n in (3, 2, 1) if self._words[end : end + n] in self._listener.dispatch_names), 0)
        end = min(end + size, len(self._words))
        after = symbol_at(self._terms, end)
        if size and (linked or after in (PAUSE, "from", "this", "to", "copies", *_PARTY_SLOTS)):
            return DISPATCH, end
        calls = symbol_at(self._terms, end + 1) in _PARTY_SLOTS and after == "from" and index == 0
        return (
            (DISPATCH, end)
            if end > index and (calls or (linked and after == PAUSE and end < len(self._words)))
            else None
        )

    def _at(self, index: int, words: tuple[str, ...]) -> bool:
        return self._words[index : index + len(words)] == words

    def _past_pause(self, index: int) -> int:
        return index + self._at(index, (PAUSE,))

    def _rest(self, index: int) -> Sequence[Term]:
        return self._terms[self._past_pause(index) :]
