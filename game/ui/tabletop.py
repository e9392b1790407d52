"""The record at one moment, as the map shows it. Play and the debrief both draw this, and add their own overlays."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from game.content.maps import cells_of
from game.content.rules import Posture
from game.content.runs import Step
from game.content.terms import COMMAND, STAGING, Cell, Kind
from game.simulation.consequences import Consequence, aerial_reaches, at_work, consequences
from game.simulation.fire import engines_in, fire_at
from game.simulation.record import NEVER, Leg, Record, Rig, Stop, latest
from game.streets.fireground import Fireground
from game.streets.grid import STEPS, Grid
from game.streets.routes import route
from game.ui import mapview
from game.ui.mapview import Emergency, Person, Scene, Shade, Tone, heading_of, short_label
from game.ui.mapview.scene import Point

_SETTING_UP = 15  # Seconds from parking until the ladder is up or the supply line is down.
_SUPPLY_HOSE_FEET = 800
_WALKING_FEET_PER_SECOND = 7
_ROUNDING = 0.7  # Cells either side of a rig over which its corners are smoothed.


def scene_at(record: Record, at: float, *, captions: bool = True, harms: list[Consequence] | None = None) -> Scene:
    """Without `captions`, as in an exam, harm can still be seen but isn't named. `harms` picks which to show."""
    ground, harms = record.ground, consequences(record) if harms is None else harms
    fire = fire_at(record, harms, at)
    suffering = {harm.unit: harm for harm in harms if harm.lasts(at)}
    notes = _roles(record, at) | ({name: harm.harm.value for name, harm in suffering.items()} if captions else {})
    first_in = min(engines_in(record), default=NEVER)
    rigs = [
        _piece(record, rig, at, notes.get(rig.name, ""), suffering.get(rig.name), first_in)
        for rig in record.rigs.values()
        if rig.arrives <= at
    ]
    detours = [harm for harm in suffering.values() if harm.route]
    post = _command_post(record, at)
    return Scene(
        Emergency(ground.building, record.drill.incident.type, ground.facing, fire.size, fire.darkening),
        rigs=(*rigs, *(_ghost(harm, at, captions) for harm in detours)),
        shades=tuple(_areas(record, at)),
        route=detours[-1].route if detours else (),
        people=tuple(_walkers(record, at, post or ground.front[0])),
        command_post=post and _beside(ground, post),
    )


def place_of(record: Record, rig: Rig, at: float) -> tuple[Point, float]:
    """A rig's position and heading."""
    ground, leg = record.ground, latest(rig.legs, at)
    if leg is None:
        return rig.unit.start, facing_in(ground, rig.unit.start)
    if at < leg.times[0] and leg is not rig.legs[0]:  # Still rolling up to the cell where it was turned.
        leg = rig.legs[rig.legs.index(leg) - 1]
    last, gone = len(leg.cells) - 1, _progress(leg, at)
    if gone >= last:
        return leg.cells[-1], _at_rest(ground, rig, leg)
    position, heading = _along(leg.cells, gone)
    if last - gone < 1:
        heading += ((_at_rest(ground, rig, leg) - heading + 180) % 360 - 180) * (1 - last + gone)
    return position, heading % 360


def _piece(record: Record, rig: Rig, at: float, note: str, harm: Consequence | None, first_in: float) -> mapview.Rig:
    stop, lights = rig.stop_at(at), rig.lights_on(at)
    if stop is None:
        return mapview.Rig(rig.name, rig.kind, _label(rig.name), *place_of(record, rig, at), note, lights)
    is_set_up = at >= stop.at + _SETTING_UP and not (harm and harm.feeds_fire)
    return _parked_piece(record, rig, stop, latest(rig.legs, at), note, lights, is_set_up, first_in)


@lru_cache(maxsize=128)
def _parked_piece(
    record: Record, rig: Rig, stop: Stop, leg: Leg, note: str, lights: bool, is_set_up: bool, first_in: float
) -> mapview.Rig:
    ladder, hose, heading = None, None, _at_rest(record.ground, rig, leg)
    if is_set_up and record.drill.incident.working_fire:
        ladder, hose = _ladder(record, rig, stop), _supply(record, rig, stop, first_in)
    return mapview.Rig(rig.name, rig.kind, _label(rig.name), stop.cell, heading, note, lights, ladder, hose)


_label = lru_cache(maxsize=256)(short_label)


def _ladder(record: Record, rig: Rig, stop: Stop) -> Cell | None:
    if rig.kind is not Kind.TRUCK or stop.posture is not Posture.SCENE or not aerial_reaches(record, stop.cell):
        return None
    left, top, width, height = record.ground.building.rect
    return min(max(stop.cell[0], left), left + width - 1), min(max(stop.cell[1], top), top + height - 1)


def _supply(record: Record, rig: Rig, stop: Stop, first_in: float) -> Cell | None:
    """The first engine lays a line from wherever the hydrant is. A later one hooks up only if it is beside one."""
    if rig.kind is not Kind.ENGINE or stop.posture is not Posture.SCENE:
        return None
    first = stop.at <= first_in and at_work(record.ground, stop)
    return _hydrant(record.ground.grid, stop.cell, _SUPPLY_HOSE_FEET if first else record.agency.measures.hydrant_feet)


@lru_cache(maxsize=128)
def _hydrant(grid: Grid, cell: Cell, within_feet: int) -> Cell | None:
    """The nearest by road, since hose is laid along the street."""
    reach = within_feet / grid.town.cell_feet
    steps = grid.spread([cell], limit=2 * reach)

    def lay(hydrant: Cell) -> float:
        curbs = grid.cells.intersection(cells_of((hydrant[0] - 3, hydrant[1] - 3, 7, 7)))
        curb = min(curbs, key=lambda each: (math.dist(each, hydrant), math.dist(each, cell), each), default=hydrant)
        return steps.get(curb, math.inf)

    length, hydrant = min(((lay(h), h) for h in grid.hydrants if math.dist(h, cell) <= reach), default=(math.inf, None))
    return hydrant if length < math.inf else None


def _ghost(harm: Consequence, at: float, captions: bool) -> mapview.Rig:
    position, heading = _along(harm.route, (len(harm.route) - 1) * (at - harm.at) / (harm.until - harm.at))
    note = "going around" if captions else ""
    return mapview.Rig(f"{harm.unit} going around", Kind.ENGINE, _label(harm.unit), position, heading, note, ghost=True)


def _roles(record: Record, at: float) -> dict[str, str]:
    roles = {tenure.rig.name: STAGING} if (tenure := record.tenure_at(at)) else {}
    return roles | ({commander.unit: COMMAND} if (commander := latest(record.commanders, at)) else {})


def _areas(record: Record, at: float) -> Iterator[Shade]:
    for areas, caption in ((record.areas, "Staging area"), (record.ems_areas, "EMS staging")):
        if area := latest(areas, at):
            yield Shade(area.site.cells, Tone.INFO, caption)


def _command_post(record: Record, at: float) -> Cell | None:
    """With the rig of whoever has command, or else across the street from the building."""
    commander = latest(record.commanders, at)
    rig = record.rig(commander.unit) if commander else None
    stop = rig.stop_at(at) if rig else None
    return stop.cell if stop else record.ground.frontage[-1] if commander else None


def _beside(ground: Fireground, cell: Cell) -> Point:
    """The curb nearest a cell, and across the street from the building if it is in front of it."""
    x, y = cell
    ways = (ground.facing,) if cell in ground.block else STEPS
    curbs = ((x + dx * n, y + dy * n) for n in (1, 2, 3, 4) for dx, dy in ways)
    curb = next((each for each in curbs if each not in ground.grid.streets_at), cell)
    return curb[0] + 0.7, curb[1] + (0.9 if curb[1] > y else 0.2)  # The flag flies up and to the right of its foot.


def _walkers(record: Record, at: float, post: Cell) -> Iterator[Person]:
    ground = record.ground
    walks = (deed for deed in record.deeds if deed.step is Step.WALK_TO_COMMAND and deed.at <= at)
    for place, (name, deed) in enumerate({deed.actor: deed for deed in walks}.items()):
        rig = record.rig(name)
        if rig is None or ((leg := latest(rig.legs, at)) and leg.set_off > deed.at):
            continue  # Back aboard.
        way = _footpath(ground.grid, rig.cell_at(deed.at), post)
        gone = (at - deed.at) * _WALKING_FEET_PER_SECOND / ground.town.cell_feet
        if gone < len(way) - 1:
            (x, y), heading = _along(way, gone)
            right = math.radians(heading)
            yield Person((x + 0.55 * math.cos(right), y + 0.55 * math.sin(right)), f"{_label(name)} officer")
        else:
            x, y = _beside(ground, post)
            yield Person((x - 0.5 - 0.45 * (place % 4), y - 0.2 + 0.45 * (place // 4)))


@lru_cache(maxsize=64)
def _footpath(grid: Grid, start: Cell, goal: Cell) -> list[Cell]:
    return route(grid, start, goal)


def _progress(leg: Leg, at: float) -> float:
    """How far along its cells a leg is, with fractions."""
    index = bisect_right(leg.times, at) - 1
    if index < 0 or index >= len(leg.times) - 1:
        return max(index, 0)
    return index + (at - leg.times[index]) / (leg.times[index + 1] - leg.times[index])


def _along(cells: Sequence[Cell], gone: float) -> tuple[Point, float]:
    def point(place: float) -> Point:
        index = max(0, min(int(place), len(cells) - 2))
        (x, y), (next_x, next_y) = cells[index], cells[min(index + 1, len(cells) - 1)]
        return x + (next_x - x) * (place - index), y + (next_y - y) * (place - index)

    reach = max(0.01, min(_ROUNDING, gone, len(cells) - 1 - gone))
    (back_x, back_y), (front_x, front_y) = point(gone - reach), point(gone + reach)
    return ((back_x + front_x) / 2, (back_y + front_y) / 2), heading_of(front_x - back_x, front_y - back_y)


def _at_rest(ground: Fireground, rig: Rig, leg: Leg) -> float:
    """Along the street, the way that it was going, even if its last step was a change of lane."""
    line = _street_line(ground.grid, leg.cells[-1])
    for earlier in rig.legs[rig.legs.index(leg) :: -1]:
        for index in range(len(earlier.cells) - 1, 0, -1):
            (x, y), (next_x, next_y) = earlier.cells[index - 1 : index + 1]
            step = (next_x - x, next_y - y)
            ahead = step[0] * line[0] + step[1] * line[1] if line else 0
            if line is None and step != (0, 0):
                return heading_of(*step)
            if line and abs(ahead) > 0.5:
                return heading_of(line[0] * ahead, line[1] * ahead)
    return facing_in(ground, leg.cells[-1])


def facing_in(ground: Fireground, cell: Cell) -> float:
    x, y = _street_line(ground.grid, cell) or (1, 0)
    ahead, behind = (
        ground.steps.get((cell[0] + way * round(x), cell[1] + way * round(y)), math.inf) for way in (1, -1)
    )
    return heading_of(x, y) if ahead <= behind else heading_of(-x, -y)


@lru_cache(maxsize=512)
def _street_line(grid: Grid, cell: Cell) -> Point | None:
    """A step of length 1 along the street at a cell. Rigs in a lot all stand one way. None where streets cross."""
    if cell in grid.lot_at:
        return 0, 1
    street = grid.street_at(cell)
    if street is None or cell in grid.intersections:
        return None
    stretches = [(start, end) for start, end in pairwise(street.path) if start != end]
    if not stretches:
        return None
    start, end = min(stretches, key=lambda ends: sum(math.dist(cell, each) for each in ends) - math.dist(*ends))
    return (end[0] - start[0]) / math.dist(start, end), (end[1] - start[1]) / math.dist(start, end)
