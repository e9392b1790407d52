"""What a call is for. The phrases give the cues; who is speaking to whom settles what they mean."""

from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, OPERATIONS, STAGING
from game.radio import details
from game.radio.address import CALL_SIGNS, IN_CHARGE, Address
from game.radio.call import Call
from game.radio.message import Intent, StatusWord
from game.radio.patterns import PAUSE

_STATUS_CUES = {"staged": StatusWord.STAGED, "holding": StatusWord.HOLDING_SHORT, "standing-by": StatusWord.STANDING_BY}
_STATUS_IN_ERROR = {"stage": StatusWord.STAGED, "hold": StatusWord.HOLDING_SHORT}
_BARE_POSITION = {"DIR", "STREET", "NUM", "hydrant", "x", "times", "crew", "personnel", "block", "blocks", "side"}
_BARE_POSITION |= {
    PAUSE,
    "we",
    "i",
    "is",
    "to",
    "the",
    "of",
    "on",
    "at",
    "a",
    "and",
    "with",
    "scene",
    "fire",
    "incident",
}
_BARE_POSITION |= {"you", "corner", "over", "half", "about", "SELF", "building"}
_DIRECTIVES = {
    "scout": Intent.SCOUT,
    "set-base-level": Intent.SET_BASE_LEVEL,
    "set-up-operations": Intent.SET_UP_OPERATIONS,
    "call-up": Intent.CALL_UP,
    "set-ems-staging": Intent.SET_EMS_STAGING,
    "set-parking-site": Intent.SET_PARKING_SITE,
    "ask-status": Intent.ASK_STATUS,
}


class Purpose:
    """A call's intents, and the facts that are settled along with them."""

    def __init__(self, call: Call, address: Address, voice: str | None, local: set[Intent]) -> None:
        self._call, self._address = call, address
        self._speaker = address.speaker or voice
        self._in_charge = self._speaker in (*IN_CHARGE, DISPATCH)
        self._to_unit = address.addressee is not None and address.addressee not in CALL_SIGNS
        self.intents = set(local)
        self.status_words: set[StatusWord] = set()
        self.manager: str | None = None
        self.level = next(iter(details.levels(call)), None)
        self._hear_answers()
        # An acknowledgment reads the order back, and must not be taken for giving it.
        self._reads_back = Intent.ACKNOWLEDGE in self.intents and not self._in_charge
        if not self._reads_back:
            self._hear_directives()
            self._hear_requests()
        self._hear_manager()
        if not self._reads_back:
            self._hear_area()
            self._hear_orders()
        self._hear_staging()
        self._hear_arrival()
        self._hear_position(Intent.STAGED in local)
        self._hear_traffic()

    def _add(self, intent: Intent, heard: object) -> None:
        if heard:
            self.intents.add(intent)

    def _has(self, *intents: Intent) -> bool:
        return not self.intents.isdisjoint(intents)

    def _hear_answers(self) -> None:
        call = self._call
        self._add(Intent.ACKNOWLEDGE, not call.find("radio-check") and call.says("acknowledge"))
        if not self._in_charge:
            declined = call.use(call.find("decline-call"))
            self._add(Intent.DECLINE_CALL, declined and not call.has("DIR"))
            self._add(Intent.ACCEPT_CALL, not declined and not self._to_unit and call.says("accept-call"))

    def _hear_directives(self) -> None:
        call, address = self._call, self._address
        is_company = address.speaker is not None and address.speaker not in CALL_SIGNS
        for cue, intent in _DIRECTIVES.items():
            if not is_company or self._to_unit or address.addressee == STAGING or intent is Intent.SET_UP_OPERATIONS:
                self._add(intent, call.says(cue))
        if self._has(Intent.SET_EMS_STAGING) and not call.has("PLACE", "NOWHERE", "STREET"):
            self.intents.remove(Intent.SET_EMS_STAGING)
        self._add(Intent.GIVE_ROUTE, (self._to_unit or not is_company) and call.says("give-route"))
        self._add(Intent.REQUEST_POLICE, call.says("request-police"))

    def _hear_requests(self) -> None:
        call, address = self._call, self._address
        if self._to_unit or self._has(Intent.SET_BASE_LEVEL, Intent.ASK_STATUS):
            return
        # "We have two engines" counts them; "have two engines go to..." and "can I have two engines" ask for them.
        asked = [
            found
            for found in call.says("request")
            if call.symbols[found.start()] != "have"
            or call.symbols[max(0, found.start() - 2) : found.start()] in (("can", "i"), ("can", "we"), ("let", "me"))
            or (address.addressee == DISPATCH and not {"we", "i"} & set(call.symbols[: found.start()]))
        ]
        alarm = call.says("alarm") or call.says("another-alarm") or call.says("box")
        wants = call.says("request-verb") or address.addressee == DISPATCH or self._speaker == COMMAND
        denied = any(call.is_denied(found.start()) for found in call.find("request-verb"))
        is_subject = alarm and call.symbols[alarm[0].end() : alarm[0].end() + 1] in (("companies",), ("units",))
        bare = alarm and address.speaker is None and address.addressee is None
        listed = address.addressee in (DISPATCH, STAGING) and self._speaker in (COMMAND, OPERATIONS)
        listed = listed and call.symbols[:2] in (("NUM", "KIND"), ("an", "KIND"), ("a", "KIND"))
        self._add(
            Intent.REQUEST_RESOURCES, asked or listed or (alarm and (wants or bare) and not denied and not is_subject)
        )

    def _hear_manager(self) -> None:
        call, address = self._call, self._address
        gives_orders = self._speaker in (COMMAND, OPERATIONS, None)
        if handed := call.says("transfer-staging"):
            self.intents.add(Intent.TRANSFER_STAGING)
            heirs = [term.value for found in handed if (term := call.slot(found))]
            self.manager = heirs[0] if heirs else address.addressee if self._to_unit else None
        if named := call.says("new-manager"):
            self.manager = next(term.value for found in named if (term := call.slot(found)))
        elif self._to_unit and not handed and (named := call.says("you-manage")):
            self.manager = address.addressee
        if named and not handed:
            names = gives_orders and address.addressee != COMMAND
            self.intents.add(Intent.NAME_MANAGER if names else Intent.TRANSFER_STAGING)
        if named or handed or self._speaker in (COMMAND, OPERATIONS) or self._to_unit:
            return
        taken = [f for f in call.find("assume-staging") if call.is_own_fact(f.start()) or call.is_planned(f.start())]
        opens = (
            self._speaker is not None and address.addressee not in (DISPATCH, ALL_UNITS) and call.says("open-staging")
        )
        if call.use(taken) or opens:
            self.intents.add(Intent.ASSUME_STAGING)
            self.manager = address.speaker if address.speaker not in CALL_SIGNS else None
            # "Engine 5 will be the Staging Officer" is said by Engine 5 and by Command alike.
            is_news = call.symbols[:1] in (("will",), ("is",)) and call.has("MANAGER", "STAGING")
            self._add(Intent.NAME_MANAGER, not address.is_sure and address.addressee is None and is_news)

    def _hear_area(self) -> None:
        call, address = self._call, self._address
        if self._has(Intent.ASSUME_STAGING, Intent.TRANSFER_STAGING, Intent.SET_EMS_STAGING, Intent.SCOUT):
            return
        commands = (
            self._speaker in (COMMAND, OPERATIONS)
            or address.addressee == ALL_UNITS
            or self._has(Intent.REQUEST_RESOURCES, Intent.NAME_MANAGER)
            or bool(call.find("assume-command"))
        )
        levels = details.levels(call)
        arrives = self._speaker not in (COMMAND, OPERATIONS) and (call.find("crew") or call.find("responding"))
        declares = commands or (
            not arrives and (call.says("declare") or (self._speaker is None and not call.has("in")))
        )
        if self._speaker == STAGING or (self._to_unit and call.find("order") and not self._has(Intent.NAME_MANAGER)):
            self._add(Intent.DECLARE_LEVEL_THREE, 3 in levels)
            return
        if (3 in levels and declares) or (commands and call.says("in-quarters")):
            self.intents.add(Intent.DECLARE_LEVEL_THREE)
        named = call.says("declare-area") or (commands and call.says("gather"))
        if (2 in levels and declares) or (named and not levels):
            self._add(Intent.DECLARE_LEVEL_TWO, 2 in levels or not self._has(Intent.DECLARE_LEVEL_THREE))
        if self._has(Intent.DECLARE_LEVEL_TWO) and 2 in levels:
            self.level = 2

    def _hear_orders(self) -> None:
        call, address = self._call, self._address
        is_company = self._speaker is not None and not self._in_charge
        if self._to_unit and is_company and (call.says("coordinate") or call.says("order-to-stage")):
            self.intents.add(Intent.COORDINATE)
            return
        if address.addressee is None and is_company and call.has("UNIT") and call.says("coordinate"):
            self.intents.add(Intent.COORDINATE)
            return
        to_all = address.addressee == ALL_UNITS and not self._has(Intent.DECLARE_LEVEL_TWO, Intent.DECLARE_LEVEL_THREE)
        names_unit = not is_company and call.has("UNIT") and address.addressee != COMMAND
        unaddressed = address.addressee is None and address.speaker is None and call.has("POST", "SIDE", "CHANNEL")
        if not (self._to_unit or to_all or names_unit or unaddressed):
            return
        special = {*_DIRECTIVES.values(), Intent.NAME_MANAGER, Intent.TRANSFER_STAGING, Intent.GIVE_ROUTE}
        if self._has(*special, Intent.REQUEST_RESOURCES, Intent.DECLARE_LEVEL_TWO, Intent.REQUEST_POLICE):
            self._add(Intent.ASSIGN, self._to_unit and call.has("POST", "SIDE") and not self._has(Intent.CALL_UP))
            return
        staged = call.says("order-to-stage")
        # Whatever Command tells a unit is an order, unless it is a question or an acknowledgment.
        tells = self._to_unit and self._in_charge and not self._has(Intent.ACKNOWLEDGE) and call.says("task")
        if call.says("order") or staged or tells or ((self._to_unit or to_all) and self.level):
            self.intents.add(Intent.ASSIGN)
            if self.level is None and call.says("order-to-area"):
                self.level = 2
            elif self.level is None and staged:
                self.level = 1

    def _hear_staging(self) -> None:
        """Staging's two reports: what it has, and whom it sent."""
        call, address = self._call, self._address
        if (
            self._to_unit
            or self._speaker in (COMMAND, OPERATIONS)
            or self._has(Intent.SET_BASE_LEVEL, Intent.ASK_STATUS)
        ):
            return
        is_staging = self._speaker == STAGING or self._has(Intent.ASSUME_STAGING)
        if (is_staging or self._speaker is None) and not self._has(Intent.ASSIGN, Intent.SET_EMS_STAGING):
            self._add(
                Intent.UNITS_SENT, call.says("units-sent") and not (self.manager and len(call.values("UNIT")) == 1)
            )
        elif not address.is_sure and call.has("POST") and call.symbols[:1] == ("is",) and not self._reads_back:
            self._add(Intent.UNITS_SENT, call.says("responding") or call.says("report-to"))
        counted, on_hand = call.find("inventory"), call.find("on-hand")
        if self._has(Intent.REQUEST_RESOURCES, Intent.UNITS_SENT):
            heard = is_staging and counted and on_hand
        elif is_staging:
            heard = counted or (on_hand and call.has("UNIT") and self.manager is None)
        else:
            heard = counted and on_hand and address.addressee != DISPATCH and call.find("in-staging")
        self._add(Intent.STAGING_STATUS, heard and call.use([*counted, *on_hand]))

    def _hear_arrival(self) -> None:
        call = self._call
        if self._speaker == STAGING or self._has(Intent.ASSIGN):
            return
        call.use(call.find("pass-command"))
        taken = [f for f in call.find("assume-command") if call.is_own_fact(f.start()) or call.is_planned(f.start())]
        self._add(Intent.ASSUME_COMMAND, call.use(taken))
        at_area = self._address.addressee == STAGING or call.find("arrived-at-area") or self._has(Intent.ASSUME_STAGING)
        coming = call.says("approaching")
        ahead = {n for found in coming for n in range(*found.span())}
        arrived = [found for found in call.reports("on-scene") if found.start() not in ahead]
        if at_area:
            arrived = [found for found in arrived if "scene" in call.symbols[found.start() : found.end()]]
        self._add(Intent.ON_SCENE, arrived)
        if not self._in_charge and not self._has(Intent.ON_SCENE, Intent.GIVE_ROUTE):
            self._add(Intent.APPROACHING, coming)
            self._add(Intent.RESPONDING, not coming and call.reports("responding"))

    def _hear_position(self, local_word: bool) -> None:
        call, address = self._call, self._address
        elsewhere = (Intent.ASSIGN, Intent.DECLARE_LEVEL_TWO, Intent.DECLARE_LEVEL_THREE, Intent.REQUEST_RESOURCES)
        elsewhere += (Intent.COORDINATE, Intent.TRANSFER_STAGING, Intent.NAME_MANAGER, Intent.STAGING_STATUS)  # type: ignore[assignment]
        if self._in_charge or self._has(*elsewhere, Intent.ASSUME_STAGING, Intent.UNITS_SENT, *_DIRECTIVES.values()):
            return
        words = {word for cue, word in _STATUS_CUES.items() if call.reports(cue)}
        placed = call.has("DIR", "STREET", "PLACE", "NOWHERE")
        if not self._reads_back and (placed or call.find("crew") or self._has(Intent.ON_SCENE)):
            words |= {word for cue, word in _STATUS_IN_ERROR.items() if call.reports(cue)}
            if not self._has(Intent.APPROACHING, Intent.RESPONDING):
                cues = (_STATUS_CUES | _STATUS_IN_ERROR).items()
                words |= {
                    word for cue, word in cues if call.use([f for f in call.find(cue) if call.is_planned(f.start())])
                }
        levels = [n for n, symbol in enumerate(call.symbols) if symbol in ("LEVEL1", "LEVEL2")]
        at_level = [n for n in levels if call.is_own_fact(n) and call.symbols[max(0, n - 1)] not in ("to", "for")]
        if len(at_level) < len(levels) and not call.has("staged", "holding", "standing"):
            words.clear()  # "En route to Level 2 staging"
        if any(call.symbols[n] == "LEVEL1" for n in at_level):
            words.add(StatusWord.LEVEL_ONE)
        if local_word and not words:
            words.add(StatusWord.LOCAL)
        if self._has(Intent.RESPONDING) or (self._reads_back and call.has("LEVEL2", "LEVEL3") and not call.has("in")):
            return
        moving = self._has(Intent.APPROACHING, Intent.ASSUME_COMMAND) or self._reads_back
        named = address.speaker is not None
        bare = named and placed and _BARE_POSITION.issuperset(call.symbols)
        parked = placed and not self._has(Intent.ON_SCENE) and call.reports("parked")
        checks_in = call.reports("check-in") or call.reports("arrived-at-area")
        to_staging = (
            named
            and address.addressee == STAGING
            and (call.find("on-scene") or call.find("crew") or call.has("here", "PLACE"))
        )
        if (
            words
            or at_level
            or (not moving and (bare and not self._has(Intent.ON_SCENE) or parked or checks_in or to_staging))
        ):
            self.intents.add(Intent.STAGED)
            self.status_words = words
            if words and not call.has("approaching"):
                self.intents.discard(Intent.APPROACHING)  # "Staged a block out"

    def _hear_traffic(self) -> None:
        call = self._call
        if self._has(Intent.ASSIGN, Intent.COORDINATE):
            self._add(Intent.CRITICAL, call.says("alert"))
            return
        sizes_up = self._has(Intent.ON_SCENE, Intent.ASSUME_COMMAND, Intent.REQUEST_RESOURCES) and not self._has(
            Intent.STAGED
        )
        if sizes_up:
            call.use(call.find("size-up"))
        alert, hazard = call.says("alert"), not self._reads_back and call.says("hazard")
        self._add(
            Intent.CRITICAL,
            alert
            or hazard
            or (not sizes_up and not self._reads_back and not self._has(Intent.APPROACHING) and call.says("sighting")),
        )
        if self._in_charge:
            return
        self._add(Intent.REMINDER, not self._has(Intent.CRITICAL) and call.use(call.find("reminder")))
        # "Awaiting orders" after a report states a posture. Alone, or on the approach, it asks.
        waits = {n for found in call.use(call.find("awaiting")) for n in range(*found.span())}
        asks = [found for found in call.says("ask-assignment") if found.end() - 1 not in waits]
        states = self._has(Intent.STAGED, Intent.CRITICAL, Intent.REMINDER, Intent.ON_SCENE, Intent.ACKNOWLEDGE)
        self._add(Intent.ASK_ASSIGNMENT, not self._has(Intent.ASK_STATUS) and (asks or (waits and not states)))
        if self._has(Intent.CRITICAL) and not call.has("DIR", "STREET"):
            self.intents.discard(Intent.STAGED)  # "We're holding for your orders" is no staged report.
