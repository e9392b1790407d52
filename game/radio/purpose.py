"""What a call is for, as far as it has been worked out."""

from game.content.terms import DISPATCH
from game.radio import details
from game.radio.address import CALL_SIGNS, IN_CHARGE, Address
from game.radio.call import Call
from game.radio.message import Intent, StatusWord
from game.radio.vocabulary import listed


class Purpose:
    """A call's intents, and the facts that are settled along with them."""

    def __init__(self, call: Call, address: Address, voice: str | None, local: set[Intent]) -> None:
        self.call, self.address, self.local = call, address, local
        self.speaker = address.speaker or voice
        self.in_charge = self.speaker in (*IN_CHARGE, DISPATCH)
        self.to_unit = address.addressee is not None and address.addressee not in CALL_SIGNS
        self.to_supervisor = not listed("post-types").isdisjoint((address.addressee or "").lower().split())
        self.to_supervisor &= "Chief" not in (address.addressee or "")
        self.intents = set(local)
        self.status_words: set[StatusWord] = set()
        self.manager: str | None = None
        self.level = next(iter(details.levels(call)), None)
        is_answer = not call.find("radio-check") and not call.find("sign-off")
        is_answer &= not (self.to_unit and not self.in_charge and call.find("yields"))
        self.add(Intent.ACKNOWLEDGE, is_answer and call.says("acknowledge"))
        # An acknowledgment reads the order back, and must not be taken for giving it.
        self.reads_back = Intent.ACKNOWLEDGE in self.intents and not self.in_charge

    def add(self, intent: Intent, heard: object) -> None:
        if heard:
            self.intents.add(intent)

    def has(self, *intents: Intent) -> bool:
        return not self.intents.isdisjoint(intents)
