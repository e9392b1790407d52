"""Taking charge of the staging area, and handing it on."""

from game.content.rules import Check, Posture
from game.content.terms import COMMAND, INCIDENT_CHANNEL, OPERATIONS, STAGING, clock
from game.radio.message import Intent
from game.radio.phrasing import Phrasing
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet
from game.simulation import board
from game.simulation.record import NEVER, Call, Tenure
from game.simulation.staging_area import has_assumed


def check_manager(sheet: Sheet, tenure: Tenure) -> None:
    """The duties of the officer, as against those of the Staging seat."""
    if _check_assumed(sheet, tenure) and has_assumed(sheet.record, tenure):
        _check_lights(sheet, tenure)
        _check_hand_over(sheet, tenure)
        _check_moving_up(sheet, tenure)


def _calls(sheet: Sheet, tenure: Tenure, since: float, until: float) -> list[Call]:
    speakers = (tenure.rig.name, STAGING)
    return [c for c in sheet.record.calls if c.speaker in speakers and c.by_trainee and since <= c.at <= until]


def _check_assumed(sheet: Sheet, tenure: Tenure) -> bool:
    sog, rig, name = sheet.sog, tenure.rig, tenure.rig.name
    rule = sog.rule(Check.MANAGER_REPORT, rig, tenure.at)
    if tenure.named:
        owed = rule and rule.when_named
    else:
        owed = board.proper_manager(sog, rig) and not (tenure.handed_by and board.proper_manager(sog, tenure.handed_by))
    if rule is None or not owed:
        return True
    stop = rig.stop_at(tenure.at)
    since, deadline = min(stop.set_off if stop else tenure.at, tenure.at), tenure.at + sheet.allowed(rule)
    calls = [call for call in _calls(sheet, tenure, since, deadline) if _notifies(call)]
    if calls:
        by_radio = next((call.channel for call in calls if call.channel), INCIDENT_CHANNEL)
        if check_radio(sheet, rule, name, calls, rule.channel or by_radio, "its report to Command"):
            sheet.met(rule, name, calls[0].at, Topic.AREA, f"{name} told Command that it has Staging.")
        return True
    if tenure.until <= deadline or board.sent_away(rig, deadline) or not sheet.overdue(deadline):
        return True
    site = sheet.record.area_for(rig, tenure.at)
    right = Phrasing(sog.agency, name).assuming_staging(site.site.name if site else "the area").text
    how = (
        "had been named to run the area"
        if tenure.named
        else f"became the {sog.agency.words.manager} by getting there first"
    )
    what = f"{name} {how}, and didn't tell Command."
    more = {"right_call": right, "retry_at": tenure.at, "measure": sheet.limit(rule)}
    sheet.fault(Fault.MANAGER_NOT_ASSUMED, rule, name, deadline, what, f"On arriving, say “{right}”", **more)
    return False


def _notifies(call: Call) -> bool:
    """The guidelines ask only that Command hears of the arrival, so no set words are needed."""
    message = call.message
    if message.means(Intent.ASSUME_STAGING):
        return True
    arriving = message.means(Intent.STAGED, Intent.ON_SCENE)
    if message.addressee is None:
        return arriving and call.channel == INCIDENT_CHANNEL
    as_staging = STAGING in (call.speaker, message.unit) or message.means(Intent.STAGING_STATUS)
    return message.addressee in (COMMAND, OPERATIONS) and (arriving or as_staging or bool(message.places))


def _check_lights(sheet: Sheet, tenure: Tenure) -> None:
    rig, rule = tenure.rig, sheet.sog.rule(Check.MANAGER_LIGHTS, tenure.rig, tenure.at)
    if rule is None:
        return
    for start in (tenure.at, *(deed.at for deed in rig.deeds if deed.at > tenure.at)):
        deadline = start + sheet.allowed(rule)
        dark = not rig.lights_on(start) and not rig.lights_on(deadline)
        if dark and deadline < tenure.until and sheet.overdue(deadline):
            what, instead = f"{rig.name} ran the area with its warning lights off.", "Keep your own lights running."
            sheet.fault(Fault.MANAGER_NOT_VISIBLE, rule, rig.name, deadline, what, instead, retry_at=start)
            return
    sheet.met(rule, rig.name, tenure.at, Topic.AREA, f"{rig.name} kept its lights on as manager.", counts=False)


def _check_hand_over(sheet: Sheet, tenure: Tenure) -> None:
    sog, rig = sheet.sog, tenure.rig
    rule = sog.rule(Check.HAND_OVER, rig, tenure.at)
    if rule is None or tenure.named:
        return
    arrivals = [
        (max(stop.at, tenure.at), other)
        for other in sheet.record.rigs.values()
        for stop in other.stops
        if other is not rig
        and stop.posture is Posture.AREA
        and stop.left > tenure.at
        and board.proper_manager(sog, other)
    ]
    for at, heir in sorted(arrivals, key=lambda arrival: arrival[0]):
        deadline = at + sheet.allowed(rule)
        if tenure.until <= deadline:
            sheet.met(rule, rig.name, tenure.until, Topic.AREA, f"{rig.name} handed Staging on.")
            return
        if sheet.overdue(deadline) and heir in board.available(sheet.record, deadline):
            right = Phrasing(sog.agency, rig.name).handed_over(heir.name).text
            what = f"{heir.name} reached the area at {clock(at)}, and {rig.name} kept Staging."
            more = {"right_call": right, "retry_at": at, "measure": sheet.limit(rule)}
            instead = f"Hand Staging over to {heir.name}."
            sheet.fault(Fault.MANAGER_NOT_TRANSFERRED, rule, rig.name, deadline, what, instead, **more)
            return


def _check_moving_up(sheet: Sheet, tenure: Tenure) -> None:
    sog, rig, name = sheet.sog, tenure.rig, tenure.rig.name
    rule = sog.rule(Check.HAND_OVER_WHEN_SENT, rig, tenure.at)
    sent = next((o.at for o in rig.orders if o.posture is Posture.SCENE and tenure.at <= o.at <= tenure.until), NEVER)
    after = next((each for each in sheet.record.tenures if each.handed_by is rig and each.at == tenure.until), None)
    heir = after.rig if after else board.successor(sog, sent) if sent < NEVER else None
    if rule is None or heir is None or sent == NEVER:
        return
    right = Phrasing(sog.agency, name).handed_over(heir.name).text
    more = {"right_call": right, "retry_at": sent, "measure": sheet.limit(rule)}
    deadline = sent + sheet.allowed(rule)
    if tenure.until > deadline:
        if sheet.overdue(deadline):
            what = f"{name} was called up, and didn't hand Staging on."
            instead = f"Hand it to {heir.name}, and say “{right}”"
            sheet.fault(Fault.MANAGER_NOT_TRANSFERRED, rule, name, deadline, what, instead, **more)
        return
    deadline = tenure.until + sheet.allowed(rule)
    news = (Intent.TRANSFER_STAGING, Intent.NAME_MANAGER, Intent.ASSUME_STAGING)
    told = [
        c
        for c in sheet.record.calls
        if c.by_trainee and c.channel and sent <= c.at <= deadline and c.message.means(*news)
    ]
    if told:
        sheet.met(rule, name, told[0].at, Topic.AREA, f"{name} handed Staging to {heir.name}, and told Command.")
    elif sheet.overdue(deadline):
        what = f"{name} handed Staging to {heir.name}, and didn't tell Command."
        sheet.fault(Fault.COMMAND_NOT_ADVISED, rule, name, deadline, what, f"Say “{right}”", **more)
