"""Staging's housekeeping: the log, the police, the parking, and whatever it is asked."""

from game.content.events import AsksWay, EmsStaging, Returns
from game.content.rules import Check, Posture
from game.content.runs import Step
from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, OPERATIONS, STAGING, listed
from game.radio.message import Intent
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import spoken
from game.scoring.watch import Watch
from game.simulation import board
from game.simulation.area_choice import ems_site
from game.simulation.record import NEVER, Rig
from game.streets.bearings import Location


def check_clipboard(watch: Watch) -> None:
    for check in (_check_log, _check_police, _check_parking, _check_way_in, _check_ems, _check_returning):
        check(watch)


def _arrivals(watch: Watch) -> list[tuple[float, Rig]]:
    """When each rig first stood in the area on this watch."""
    found: dict[Rig, float] = {}
    for rig in watch.sheet.record.rigs.values():
        for stop in rig.stops:
            if stop.posture is Posture.AREA and stop.left > watch.since and stop.at < watch.until:
                found.setdefault(rig, max(stop.at, watch.since))
    return sorted(((at, rig) for rig, at in found.items()), key=lambda arrival: arrival[0])


def _check_log(watch: Watch) -> None:
    sheet, rule = watch.sheet, watch.rule(Check.LOG)
    if rule is None:
        return
    allowed, managers = sheet.allowed(rule, sheet.measures.manager_duty), [each.rig for each in sheet.record.tenures]
    owed = [(at, rig, watch.did(Step.LOG_UNIT, rig)) for at, rig in _arrivals(watch) if rig.kind.is_company]
    missed = [
        (at, rig)
        for at, rig, logged in owed
        if logged > at + allowed and watch.missed(at + allowed)
        if rig not in managers and not board.sent_away(rig, at + allowed)
    ]
    if missed:
        what = f"Staging's log didn't have {listed([rig.name for _, rig in missed])} in time."
        instead = "Log each company, with its crew and equipment, as it comes in."
        more = {"retry_at": missed[0][0], "measure": sheet.limit(rule, "manager_duty")}
        sheet.fault(Fault.NO_LOG, rule, STAGING, missed[0][0] + allowed, what, instead, **more)
    elif logged := [at for _, _, at in owed if watch.since <= at < NEVER]:
        sheet.met(rule, STAGING, min(logged), Topic.AREA, "Staging kept a log of its companies.")


def _check_police(watch: Watch) -> None:
    sheet, rule = watch.sheet, watch.rule(Check.POLICE)
    if rule is None:
        return
    deadline = watch.since + sheet.allowed(rule, sheet.measures.manager_duty)
    asked = (call.at for call in sheet.record.calls if Intent.REQUEST_POLICE in call.message.intents)
    at = min([watch.did(Step.CALL_POLICE), *asked])
    if at <= deadline:
        sheet.met(rule, STAGING, at, Topic.AREA, "The police were called for the area.", counts=at >= watch.since)
    elif watch.missed(deadline):
        what = f"Staging didn't call the police{' in time' if at < NEVER else ''}."
        instead = "Once you have the area, call the police to keep its streets open."
        more = {"retry_at": watch.since, "measure": sheet.limit(rule, "manager_duty")}
        sheet.fault(Fault.NO_POLICE, rule, STAGING, deadline, what, instead, **more)


def _check_parking(watch: Watch) -> None:
    sheet, record, rule = watch.sheet, watch.sheet.record, watch.rule(Check.PARKING)
    if rule is None:
        return
    allowed = sheet.allowed(rule, sheet.measures.manager_duty)
    stops = (stop for rig in record.rigs.values() for stop in rig.stops if stop.posture is Posture.AREA)
    moments = sorted({max(stop.at, watch.since) for stop in stops if stop.at < watch.until})
    freed = NEVER
    for at in moments:
        stuck = board.boxed(record, at)
        stuck_later = board.boxed(record, at + allowed) if stuck and watch.missed(at + allowed) else []
        if still := [rig for rig in stuck if rig in stuck_later]:
            what = f"{listed([rig.name for rig in still])} couldn't leave the area for {spoken(allowed)}."
            instead = "Point the rig that is in the way to another spot, and keep an aisle open."
            more = {"retry_at": at, "measure": sheet.limit(rule, "manager_duty"), "cell": still[0].cell_at(at)}
            sheet.fault(Fault.BOXED_IN, rule, STAGING, at + allowed, what, instead, **more)
            return
        freed = min(freed, at) if stuck else freed
    if len(moments) > 1 and not board.boxed(record, min(record.now, watch.until)):
        sheet.met(rule, STAGING, moments[-1], Topic.AREA, "Every rig was free to leave the area.", counts=freed < NEVER)


def _check_way_in(watch: Watch) -> None:
    sheet, record, rule = watch.sheet, watch.sheet.record, watch.rule(Check.WAY_IN)
    if rule is None:
        return
    for asked in watch.events(AsksWay):
        name, deadline = record.drill.actor(asked.asks_way), asked.at + sheet.allowed(rule)
        calls = (c for c in record.calls if c.by_trainee and asked.at <= c.at <= deadline and c.speaker != name)
        routes = [
            call
            for call in calls
            if call.message.means(Intent.GIVE_ROUTE)
            or (call.message.addressee == name and (call.message.streets or call.message.direction))
        ]
        street = Location(record.ground.grid, min(record.areas[-1].site.cells)).streets[:1]
        if routes:
            sheet.met(rule, STAGING, routes[0].at, Topic.AREA, f"Staging gave {name} the way in.")
        elif street and watch.missed(deadline):
            right = watch.says.way_in(name, street[0]).text
            what = f"{name} asked for the way in, and got no route."
            more = {"right_call": right, "retry_at": asked.at, "measure": sheet.limit(rule), "each": asked.at}
            sheet.fault(Fault.NO_WAY_IN, rule, STAGING, deadline, what, f"Say “{right}”", **more)


def _check_ems(watch: Watch) -> None:
    sheet, rule = watch.sheet, watch.rule(Check.EMS_STAGING)
    need = next((each for each in watch.events(EmsStaging) if each.ems_staging), None)
    site = ems_site(sheet.sog) if rule and need else None
    if rule is None or need is None or site is None:
        return
    deadline = need.at + sheet.allowed(rule, sheet.measures.manager_duty)
    calls = watch.said(Intent.SET_EMS_STAGING, until=deadline)
    told = {call.message.addressee or COMMAND for call in calls if call.channel}
    # One call may be for both, as in "Dispatch and Command from Staging".
    told |= {party for party in (DISPATCH, COMMAND) for call in calls if party.casefold() in call.text.casefold()}
    names = {DISPATCH: {DISPATCH, ALL_UNITS}, COMMAND: {COMMAND, OPERATIONS, ALL_UNITS}}
    untold = [party for party, called in names.items() if told.isdisjoint(called)]
    named = any(area.at <= deadline for area in sheet.record.ems_areas)
    if named and not untold:
        sheet.met(rule, STAGING, calls[-1].at, Topic.AREA, "Staging gave the ambulances an area of their own.")
    elif watch.missed(deadline):
        right = watch.says.ems_staging(next(iter(untold), DISPATCH), site.name).text
        what = (
            f"Staging named an EMS area, and didn't tell {listed(untold)}."
            if named
            else "Staging named no area for the ambulances."
        )
        more = {"right_call": right, "retry_at": need.at, "measure": sheet.limit(rule, "manager_duty")}
        sheet.fault(
            Fault.NO_EMS_STAGING, rule, STAGING, deadline, what, "Name a place, to both Dispatch and Command.", **more
        )


def _check_returning(watch: Watch) -> None:
    sheet, rule = watch.sheet, watch.rule(Check.RETURNING)
    for event in watch.events(Returns):
        rig = sheet.record.rig(event.returns)
        if rule is None or rig is None:
            continue
        back = next((stop.at for stop in rig.stops if stop.at > event.at and stop.posture is Posture.AREA), NEVER)
        orders = (order for order in rig.orders if order.by == STAGING and order.posture is Posture.SCENE)
        sent_again = next((order.at for order in orders if order.at > back), NEVER)
        deadline = min(back + sheet.allowed(rule, sheet.measures.manager_duty), sent_again)
        if (at := watch.did(Step.INSPECT_UNIT, rig, event.at)) <= deadline < NEVER:
            sheet.met(rule, STAGING, at, Topic.AREA, f"Staging checked {rig.name} when it came back.")
        elif watch.missed(deadline):
            found = f" It was short of {event.lacks.rstrip('.')}." if event.lacks else ""
            what = f"{rig.name} came back from work, and Staging didn't check it.{found}"
            instead = f"Check {rig.name}'s crew, fuel, equipment and water before you count it as available."
            more = {"retry_at": back, "cell": rig.cell_at(back), "each": event.at}
            sheet.fault(Fault.RETURN_UNCHECKED, rule, STAGING, deadline, what, instead, **more)
