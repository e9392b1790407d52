"""Command's and Staging's talk. The phrases give the cues; who is speaking to whom settles what they mean."""

from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, OPERATIONS, STAGING, Kind
from game.radio import details
from game.radio.address import CALL_SIGNS
from game.radio.call import Call
from game.radio.message import Intent
from game.radio.purpose import Purpose
from game.radio.vocabulary import listed
from game.radio.words import symbol_at

DIRECTIVES = {
    "scout": Intent.SCOUT,
    "set-base-level": Intent.SET_BASE_LEVEL,
    "set-up-operations": Intent.SET_UP_OPERATIONS,
    "call-up": Intent.CALL_UP,
    "set-ems-staging": Intent.SET_EMS_STAGING,
    "set-parking-site": Intent.SET_PARKING_SITE,
    "ask-status": Intent.ASK_STATUS,
}


def hear_orders(purpose: Purpose) -> None:
    if not purpose.reads_back:
        _hear_directives(purpose)
    if not purpose.reads_back or purpose.speaker is None:
        _hear_requests(purpose)
    _hear_manager(purpose)
    if not purpose.reads_back:
        _hear_area(purpose)
        _hear_assignment(purpose)
    _hear_staging(purpose)


def _hear_directives(purpose: Purpose) -> None:
    call, address = purpose.call, purpose.address
    is_company = address.speaker is not None and address.speaker not in CALL_SIGNS
    for cue, intent in DIRECTIVES.items():
        if not is_company or purpose.to_unit or address.addressee == STAGING or intent is Intent.SET_UP_OPERATIONS:
            purpose.add(intent, call.says(cue))
    # Command has little else to ask Staging about.
    if address.addressee == STAGING and purpose.speaker in (COMMAND, OPERATIONS) and not purpose.intents:
        is_other = call.find("request") or call.find("radio-check") or call.has("UNIT")
        purpose.add(Intent.ASK_STATUS, not is_other and call.find("question"))
    if address.addressee == DISPATCH or purpose.speaker == STAGING:
        purpose.intents.discard(Intent.ASK_STATUS)
    is_medical = call.has("ems", "medical") or call.values("KIND") == [Kind.AMBULANCE]
    if purpose.has(Intent.SET_EMS_STAGING) and not (is_medical and call.has("PLACE", "NOWHERE", "STREET")):
        purpose.intents.remove(Intent.SET_EMS_STAGING)
    routes = (purpose.to_unit or not is_company) and address.addressee != DISPATCH
    purpose.add(Intent.GIVE_ROUTE, routes and call.says("give-route"))
    purpose.add(Intent.REQUEST_POLICE, call.says("request-police"))


def _hear_requests(purpose: Purpose) -> None:
    call, address = purpose.call, purpose.address
    if purpose.to_unit or purpose.has(Intent.SET_BASE_LEVEL, Intent.ASK_STATUS):
        return
    # "We have two engines" counts them; "have two engines go to..." and "can I have two engines" ask for them.
    asked = [
        found
        for found in call.says("request")
        if not _is_offer(call, found.start()) and found.end() - 1 not in call.covered("cry-for-help")
        if call.symbols[found.start()] != "have"
        or call.symbols[max(0, found.start() - 2) : found.start()] in (("can", "i"), ("can", "we"), ("let", "me"))
        or (address.addressee == DISPATCH and not {"we", "i"} & set(call.symbols[: found.start()]))
    ]
    if address.addressee == STAGING and purpose.speaker in (COMMAND, OPERATIONS):
        asked += call.says("request-unit")
    alarm = call.says("alarm") or call.says("another-alarm") or call.says("box")
    wants = call.says("request-verb") or address.addressee == DISPATCH or purpose.speaker == COMMAND
    denied = call.find("call-off") or any(call.is_denied(found.start()) for found in call.find("request-verb"))
    is_subject = alarm and call.symbols[alarm[0].end() : alarm[0].end() + 1] in (("companies",), ("units",))
    is_subject = is_subject and not any(found.start() < alarm[0].start() for found in call.find("request-verb"))
    is_subject = is_subject or (alarm and alarm[0].end() - 1 in call.covered("alarm-told-to-wait"))
    is_subject = is_subject or bool(purpose.speaker and not purpose.in_charge and call.find("responding"))
    is_subject = is_subject or bool(call.find("asks-whether"))
    bare = alarm and address.speaker is None and address.addressee is None
    bare_list = address.addressee in (DISPATCH, STAGING) and purpose.speaker in (COMMAND, OPERATIONS)
    # Command has few other reasons to count apparatus to Dispatch or Staging, whatever verb it uses.
    bare_list = bare_list and bool(call.says("counted-rigs")) and not denied and not call.find("not-a-request")
    purpose.add(
        Intent.REQUEST_RESOURCES, asked or bare_list or (alarm and (wants or bare) and not denied and not is_subject)
    )


def _is_offer(call: Call, verb: int) -> bool:
    """ "Do you need manpower?" asks for none."""
    return symbol_at(call.terms, verb - 1) == "you" and call.symbols[verb] in ("need", "want")


def _hear_manager(purpose: Purpose) -> None:
    call, address = purpose.call, purpose.address
    gives_orders = purpose.speaker in (COMMAND, OPERATIONS, None)
    handed = call.says("transfer-staging")
    if handed := handed or (call.says("hand-over") if purpose.speaker == STAGING else []):
        purpose.intents.add(Intent.TRANSFER_STAGING)
        heirs = [term.value for found in handed if (term := call.slot(found))]
        purpose.manager = heirs[0] if heirs else address.addressee if purpose.to_unit else None
    if named := call.says("new-manager"):
        purpose.manager = next(term.value for found in named if (term := call.slot(found)))
    elif purpose.to_unit and not handed and (named := call.says("you-manage")):
        purpose.manager = address.addressee
    if named and not handed:
        names = gives_orders and address.addressee != COMMAND
        purpose.intents.add(Intent.NAME_MANAGER if names else Intent.TRANSFER_STAGING)
    if named or handed or purpose.speaker in (COMMAND, OPERATIONS) or purpose.to_unit:
        return
    opens = purpose.speaker is not None and address.addressee not in (DISPATCH, ALL_UNITS) and call.says("open-staging")
    opens = opens or (address.speaker == STAGING and not call.has("UNIT", "KIND") and call.reports("in-place"))
    if call.undertakes("assume-staging") or opens:
        purpose.intents.add(Intent.ASSUME_STAGING)
        purpose.manager = address.speaker if address.speaker not in CALL_SIGNS else None
        # "Engine 5 will be the Staging Officer" is said by Engine 5 and by Command alike.
        is_news = call.symbols[:1] in (("will",), ("is",)) and call.has("MANAGER", "STAGING")
        is_news &= not call.has("assuming", "taking")
        purpose.add(Intent.NAME_MANAGER, not address.is_sure and address.addressee is None and is_news)


def _hear_area(purpose: Purpose) -> None:
    call, address = purpose.call, purpose.address
    if purpose.has(Intent.ASSUME_STAGING, Intent.TRANSFER_STAGING, Intent.SET_EMS_STAGING, Intent.SCOUT):
        return
    commands = (
        purpose.speaker in (COMMAND, OPERATIONS)
        or address.addressee == ALL_UNITS
        or purpose.has(Intent.REQUEST_RESOURCES, Intent.NAME_MANAGER)
        or bool(call.find("assume-command"))
    )
    levels = details.levels(call)
    arrives = purpose.speaker not in (COMMAND, OPERATIONS) and (call.find("crew") or call.find("responding"))
    declares = commands or (not arrives and (call.says("declare") or (purpose.speaker is None and not call.has("in"))))
    if purpose.speaker == STAGING or (purpose.to_unit and call.find("order") and not purpose.has(Intent.NAME_MANAGER)):
        purpose.add(Intent.DECLARE_LEVEL_THREE, 3 in levels)
        return
    if (3 in levels and declares) or (commands and call.says("in-quarters")):
        purpose.intents.add(Intent.DECLARE_LEVEL_THREE)
    named = call.says("declare-area") or (commands and call.says("gather"))
    # "Send a tender to Level 2" speaks of an area that is already set up.
    declares = declares and not (call.find("sent-to-area") and purpose.has(Intent.REQUEST_RESOURCES))
    if (2 in levels and declares) or (named and not levels):
        purpose.add(Intent.DECLARE_LEVEL_TWO, 2 in levels or not purpose.has(Intent.DECLARE_LEVEL_THREE))
    if purpose.has(Intent.DECLARE_LEVEL_TWO) and 2 in levels:
        purpose.level = 2


def _hear_assignment(purpose: Purpose) -> None:
    call, address = purpose.call, purpose.address
    is_company = purpose.speaker is not None and not purpose.in_charge
    if is_company and (call.find("assume-command") or purpose.to_supervisor):
        return
    if (
        purpose.to_unit
        and is_company
        and (call.says("coordinate") or call.says("order-to-stage") or call.find("approaching"))
    ):
        purpose.intents.add(Intent.COORDINATE)
        return
    if (
        address.addressee is None
        and is_company
        and call.has("UNIT")
        and not call.has("COMMAND")
        and (call.has("you") or not any(map(call.reports, ("staged", "holding", "standing-by", "on-scene"))))
        and call.says("coordinate")
    ):
        purpose.intents.add(Intent.COORDINATE)
        return
    to_all = address.addressee == ALL_UNITS and not purpose.has(Intent.DECLARE_LEVEL_TWO, Intent.DECLARE_LEVEL_THREE)
    names_unit = not is_company and call.has("UNIT") and address.addressee != COMMAND
    unaddressed = address.addressee is None and address.speaker is None and call.has("POST", "SIDE", "CHANNEL")
    if not (purpose.to_unit or to_all or names_unit or unaddressed):
        return
    special = {*DIRECTIVES.values(), Intent.NAME_MANAGER, Intent.TRANSFER_STAGING, Intent.GIVE_ROUTE}
    if purpose.has(*special, Intent.REQUEST_RESOURCES, Intent.DECLARE_LEVEL_TWO, Intent.REQUEST_POLICE):
        purpose.add(Intent.ASSIGN, purpose.to_unit and call.has("POST", "SIDE") and not purpose.has(Intent.CALL_UP))
        purpose.add(Intent.ASSIGN, purpose.to_unit and purpose.intents == {Intent.DECLARE_LEVEL_TWO})
        return
    if (purpose.to_unit or to_all) and _only_holds(call):
        purpose.intents.add(Intent.HOLD)
        purpose.level = purpose.level or (1 if call.find("keep-out") else None)
        return
    staged = call.says("order-to-stage")
    # Whatever Command tells a unit is an order, unless it is a question or an acknowledgment.
    tells = purpose.to_unit and purpose.in_charge and not purpose.has(Intent.ACKNOWLEDGE) and not call.find("no-order")
    tells = tells and not listed("glue").issuperset(call.symbols)
    if call.says("order") or staged or tells or ((purpose.to_unit or to_all) and purpose.level):
        purpose.intents.add(Intent.ASSIGN)
        if purpose.level is None and call.says("order-to-area"):
            purpose.level = 2
        elif purpose.level is None and staged:
            purpose.level = 1


def _only_holds(call: Call) -> bool:
    """Whether a unit is told to wait, or what not to do, and is given no work and no new place."""
    held = call.covered("keep-out", "wait")
    if not held:
        return False
    held |= call.covered("work-to-come")
    orders = [found.end() - 1 for cue in ("order", "order-to-stage", "work") for found in call.find(cue)]
    return held.issuperset(orders)


def _hear_staging(purpose: Purpose) -> None:
    """Staging's two reports: what it has, and whom it sent."""
    call, address = purpose.call, purpose.address
    if (
        purpose.to_unit
        or purpose.speaker in (COMMAND, OPERATIONS)
        or purpose.has(Intent.SET_BASE_LEVEL, Intent.ASK_STATUS)
    ):
        return
    is_staging = purpose.speaker == STAGING or purpose.has(Intent.ASSUME_STAGING)
    if (is_staging or purpose.speaker is None) and not purpose.has(Intent.ASSIGN, Intent.SET_EMS_STAGING):
        purpose.add(
            Intent.UNITS_SENT, call.says("units-sent") and not (purpose.manager and len(call.values("UNIT")) == 1)
        )
    elif not address.is_sure and call.has("POST") and call.symbols[:1] == ("is",) and not purpose.reads_back:
        purpose.add(Intent.UNITS_SENT, call.says("responding") or call.says("report-to"))
    # "One engine to Division 2" counts no stock: it reads a request back, or says that it was filled.
    spoken_for = call.covered("rigs-for-a-task", "kept-on-hand") if purpose.has(Intent.ACKNOWLEDGE) else set()
    if is_staging and not purpose.intents and not call.find("on-hand") and call.says("rigs-for-a-task"):
        purpose.intents.add(Intent.UNITS_SENT)
    counted = [found for found in call.find("inventory") if found.end() - 1 not in spoken_for]
    on_hand = call.find("on-hand")
    if purpose.has(Intent.REQUEST_RESOURCES, Intent.UNITS_SENT):
        asked = call.covered("request")
        counted = [found for found in counted if found.end() - 1 not in asked]
        heard: object = is_staging and counted and on_hand and not call.find("shortfall")
    elif is_staging:
        heard = counted or (on_hand and call.has("UNIT") and purpose.manager is None)
    else:
        heard = counted and on_hand and address.addressee != DISPATCH and call.find("in-staging")
    purpose.add(Intent.STAGING_STATUS, heard and call.use([*counted, *on_hand]))
    # Whatever the verb, Staging has one reason to name a company and a place on the fireground together.
    pairs = is_staging and call.has("UNIT") and call.has("POST", "SIDE", "you") and not call.has(*listed("negations"))
    pairs = pairs and not call.find("question")
    purpose.add(Intent.UNITS_SENT, pairs and purpose.intents <= {Intent.ACKNOWLEDGE})
