"""What makes a staging area suitable, and the best one on a map."""

from collections.abc import Iterator
from enum import Enum, auto

from game.content.events import LevelTwo
from game.content.rules import Check, Posture, feet_of
from game.simulation.postures import bounds
from game.simulation.record import NEVER, Record
from game.simulation.sog import Sog
from game.streets.sites import Site, feet_to_site, lot_site, site_called


class Drawback(Enum):
    ON_SCENE = auto()
    TOO_CLOSE = auto()
    TOO_FAR = auto()
    TOO_SMALL = auto()


def drawback(sog: Sog, site: Site, units: int) -> Drawback | None:
    ground, rule = sog.record.ground, sog.rule(Check.AREA_SITE)
    feet = feet_to_site(ground, site)
    if site.heart & ground.scene:
        return Drawback.ON_SCENE
    if feet < ground.town.block_feet:
        return Drawback.TOO_CLOSE
    if feet == NEVER or (rule and rule.at_most and feet > feet_of(rule.at_most, ground.town.block_feet)):
        return Drawback.TOO_FAR
    return Drawback.TOO_SMALL if len(site.cells) < units else None


def units_sent(sog: Sog, at: float) -> int:
    """How many units an area named at this time has to hold."""
    return sum(
        [bound.posture for bound in bounds(sog, rig, max(at, rig.arrives))] == [Posture.AREA]
        for rig in sog.record.rigs.values()
        if rig.dispatched < NEVER and not (rig.legs and rig.legs[0].at < at)
    )


def lots(record: Record) -> list[Site]:
    """Every lot that can be driven to, nearest the fire first."""
    sites = [lot_site(record.ground.grid, lot) for lot in record.drill.map.lots if not lot.station]
    reachable = [site for site in sites if site.cells and feet_to_site(record.ground, site) < NEVER]
    return sorted(reachable, key=lambda site: feet_to_site(record.ground, site))


def box_site(sog: Sog) -> Site | None:
    """The area on the box card. A drill that has no card is given the lot that it uses, or else a good one."""
    record, drill = sog.record, sog.record.drill
    if sog.rule(Check.BOX_CARD) is None:
        return None
    scripted = (event.level_two for event in drill.events if isinstance(event, LevelTwo) and not event.added)
    if name := drill.incident.box_area or next(scripted, None):
        return site_called(record.ground, [name], [])
    return _roomy_site(sog, sum(not unit.added for unit in drill.units))


def best_site(sog: Sog) -> Site | None:
    return box_site(sog) or _roomy_site(sog, sum(not rig.legs for rig in sog.record.rigs.values()))


def _roomy_site(sog: Sog, to_come: int) -> Site | None:
    record = sog.record
    for room in (3 * to_come, to_come):
        if site := next((site for site in lots(record) if not drawback(sog, site, room)), None):
            return site
    return next((site for site in _corners(record) if not drawback(sog, site, to_come)), None)


def _corners(record: Record) -> Iterator[Site]:
    ground = record.ground
    names = (tuple(ground.grid.street_names(cell)) for cell in ground.steps if cell in ground.grid.intersections)
    return filter(None, (site_called(ground, [], pair) for pair in dict.fromkeys(names) if len(pair) > 1))


def parking_site(record: Record) -> Site | None:
    """The lot nearest the fire in which emptied rigs would be out of the way."""
    return next((site for site in lots(record) if not any(site == area.site for area in record.areas)), None)


def ems_site(sog: Sog) -> Site | None:
    record = sog.record
    others = (site for site in lots(record) if not any(site == area.site for area in record.areas))
    return next((site for site in others if not drawback(sog, site, 4)), None) or parking_site(record)
