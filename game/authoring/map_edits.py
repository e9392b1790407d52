"""Drawing on a draft's map, and moving what is there."""

from collections.abc import Sequence
from itertools import chain, count, pairwise

from game.authoring.draft import AREAS, HYDRANTS, Draft, Ref, added, changed, refuse, replaced, thing, things
from game.authoring.osm.frame import CELL_FEET
from game.authoring.osm.network import block_feet
from game.authoring.references import delete, nearest_pavement, nearest_street, settled, unused
from game.content.maps import Building, Complex, Lot, Rect, Street, TownMap, cells_of, drivable_cells
from game.content.terms import Cell
from game.streets.grid import grid_of

_ACROSS = ("Oak", "Maple", "Pine", "Cedar", "Birch", "Elm", "Walnut", "Spruce", "Aspen", "Willow")
_DOWN = ("First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth")
_SNAP = (0, -1, 1, -2, 2)  # Cells by which a street's end is moved to meet another street or the map's edge.
_WIDTH = 2
_TOPMOST_FIRST = (*HYDRANTS, "buildings", "streets", "lots", "complexes")


def cells_at(draft: Draft, ref: Ref) -> frozenset[Cell]:
    found = thing(draft, ref)
    if ref.key in AREAS:
        return frozenset(cells_of(found.rect))
    if ref.key == "streets":
        return frozenset(filter(draft.map.holds, found.cells()))
    if ref.key in HYDRANTS:
        return frozenset([found])
    cell = found.start if ref.key == "units" else getattr(found, "to", None)
    return frozenset([cell] if cell else [])


def thing_at(draft: Draft, cell: Cell, keys: Sequence[str] = _TOPMOST_FIRST) -> Ref | None:
    """The topmost thing at a cell, or failing that, beside it: a small house is easy to miss."""
    refs = [Ref(key, number) for key in keys for number in reversed(range(len(things(draft, key))))]
    for aim in ([cell], cells_of((cell[0] - 1, cell[1] - 1, 3, 3))):
        if found := next((ref for ref in refs if not cells_at(draft, ref).isdisjoint(aim)), None):
            return found
    return None


def rect_between(one: Cell, other: Cell) -> Rect:
    return min(one[0], other[0]), min(one[1], other[1]), abs(one[0] - other[0]) + 1, abs(one[1] - other[1]) + 1


def street_between(town: TownMap, start: Cell, end: Cell) -> Street:
    """As the hand meant it: squared up if it nearly is, and meeting what it nearly meets."""
    spans = [abs(end[axis] - start[axis]) for axis in (0, 1)]
    along = int(spans[1] > spans[0])
    ends = [_kept_on(town, start), _kept_on(town, end)]
    if spans[1 - along] * 5 <= spans[along]:
        others = {cell for street in town.streets for cell in street.course()}
        lane = ends[0][1 - along]
        beside = [_cell(along, ends[0][along] + step, lane - 1) in others for step in range(-2, 2)]
        if any(map(all, pairwise(beside))):  # Begun in the second lane of a street, it carries that street on.
            lane -= 1
        stops = {cell[along] for cell in others if cell[1 - along] == lane} | {0, town.size[along] - _WIDTH}
        met = [next((at[along] + by for by in _SNAP if at[along] + by in stops), at[along]) for at in ends]
        ends = [_cell(along, at, lane) for at in (met if met[0] != met[1] else [at[along] for at in ends])]
    names = [f"{word} Avenue" for word in _DOWN] if along else [f"{word} Street" for word in _ACROSS]
    taken = {street.name for street in town.streets}
    return Street(name=next((name for name in names if name not in taken), unused(names[0], taken)), path=tuple(ends))


def add_street(draft: Draft, start: Cell, end: Cell) -> Draft:
    """It clears any buildings in its way."""
    street = street_between(draft.map, start, end)
    if len(street.course()) < 3:
        refuse("That is too short for a street.", "Drag from one end of it to the other.")
    paved = street.cells()
    for number in reversed(range(len(draft.map.buildings))):
        if not paved.isdisjoint(cells_at(draft, Ref("buildings", number))):
            draft = delete(draft, Ref("buildings", number))
    drawn = settled(added(draft, "streets", street))
    return measured(drawn) if measured(draft) == draft else drawn  # A length that the user set is left alone.


def measured(draft: Draft) -> Draft:
    """With "a block" as long as the blocks on its map."""
    town = draft.map
    if town.cell_feet != CELL_FEET:
        return draft
    return draft.model_copy(update={"map": changed(town, block_feet=block_feet(grid_of(town)))})


def extend_street(draft: Draft, ref: Ref, cell: Cell) -> Draft:
    """Carry it on from its nearer end, round a bend if need be."""
    path, cell = thing(draft, ref).path, _kept_on(draft.map, cell)
    first, final = (abs(end[0] - cell[0]) + abs(end[1] - cell[1]) for end in (path[0], path[-1]))
    longer = (cell, *path) if first < final else (*path, cell)
    return draft if cell in path else replaced(draft, ref, changed(thing(draft, ref), path=longer))


def add_area(draft: Draft, key: str, corner: Cell, opposite: Cell) -> Draft:
    """A building, a lot or a complex. The first two are trimmed back to the curb."""
    town, rect = draft.map, rect_between(corner, opposite)
    taken = [each.name for each in things(draft, key)]
    if key == "complexes":
        return added(draft, key, Complex(name=unused("Apartment Complex", taken), rect=rect))
    if not town.streets:
        refuse("There is no street yet.", "Draw the streets first.")
    rect = _trimmed(rect, _street_cells(town))
    if key == "lots":
        return added(draft, key, Lot(name=unused("Parking Lot", taken), rect=rect))
    _need_room(draft, rect)
    return settled(added(draft, key, _building(town, nearest_street(town.streets, rect), rect)))


def add_hydrant(draft: Draft, cell: Cell) -> Draft:
    """One that is put in the road goes to the curb."""
    town = draft.map
    if cell in town.hydrants or cell in town.assumed_hydrants:
        refuse("There is a hydrant here already.")
    blocked = _street_cells(town) | _built_cells(town) | {*town.hydrants, *town.assumed_hydrants}
    free = [near for near in cells_of((cell[0] - 3, cell[1] - 3, 7, 7)) if town.holds(near) and near not in blocked]
    if not free:
        refuse("There is no curb near here.", "Put the hydrant beside a street.")
    return added(draft, "hydrants", min(free, key=lambda near: abs(near[0] - cell[0]) + abs(near[1] - cell[1])))


def line_with_houses(draft: Draft, ref: Ref) -> Draft:
    """Houses down both sides of a street, wherever there is room."""
    street, before = thing(draft, ref), draft
    blocked = {*drivable_cells(draft.map), *_built_cells(draft.map)}
    hydrants = {*draft.map.hydrants, *draft.map.assumed_hydrants}
    for (x, y), (next_x, _) in pairwise(street.course()):
        for setback in (-3, street.width + 1):
            rect = (x, y + setback, 2, 2) if next_x != x else (x + setback, y, 2, 2)
            cells, yard = cells_of(rect), cells_of((rect[0] - 1, rect[1] - 1, 4, 4))
            if all(map(draft.map.holds, cells)) and blocked.isdisjoint(yard) and hydrants.isdisjoint(cells):
                draft = added(draft, "buildings", _building(draft.map, street, rect))
                blocked.update(cells)
    if draft is before:
        refuse(f"There is no room for more houses along {street.name}.")
    return draft


def handles(draft: Draft, ref: Ref) -> list[Cell]:
    """The cells that reshape a thing when dragged: a street's ends and bends, or a large area's far corner."""
    if ref.key == "streets":
        return list(thing(draft, ref).path)
    if ref.key in AREAS:
        left, top, width, height = thing(draft, ref).rect
        return [(left + width - 1, top + height - 1)] if width * height > 4 else []
    return []


def drag(draft: Draft, ref: Ref, start: Cell, end: Cell, reshape: bool = False) -> Draft:
    """Move a thing by the step from `start` to `end`, or with `reshape`, only its handle at `start`."""
    found = thing(draft, ref)

    def moved(cell: Cell) -> Cell:
        return cell[0] + end[0] - start[0], cell[1] + end[1] - start[1]

    if ref.key in AREAS:
        corner, (width, height) = found.rect[:2], found.rect[2:]
        return place(draft, ref, rect_between(corner, end) if reshape else (*moved(corner), width, height))
    if ref.key == "streets":
        path = [_kept_on(draft.map, moved(cell)) if cell == start or not reshape else cell for cell in found.path]
        if len(set(path)) < 2:
            refuse("That would leave nothing of the street.")
        return settled(replaced(draft, ref, changed(found, path=path)))
    if ref.key == "units":
        return replaced(draft, ref, changed(found, start=nearest_pavement(draft, moved(found.start))))
    _need_on_map(draft.map, (*moved(found), 1, 1))
    return replaced(draft, ref, moved(found))


def place(draft: Draft, ref: Ref, rect: Rect) -> Draft:
    """Give a building, lot or complex a new place or size."""
    _need_on_map(draft.map, rect)
    found = changed(thing(draft, ref), rect=rect)
    if ref.key == "buildings" and draft.map.streets:
        _need_room(replaced(draft, ref), rect)
        was, now = (nearest_street(draft.map.streets, each.rect).name for each in (thing(draft, ref), found))
        found = found if was == now else changed(found, fronts=now)
    return settled(replaced(draft, ref, found))


def resize_map(draft: Draft, size: Cell) -> Draft:
    town = changed(draft.map, size=size)
    if flaw := next(town.flaws(), None):
        refuse(f"At that size, {flaw.cause}", "Move or delete it first.")
    return settled(draft.model_copy(update={"map": town}))


def street_grid(draft: Draft) -> Draft:
    """Square blocks across the whole map, to rename and trim."""
    (columns, rows), block = draft.map.size, round(draft.map.block_feet / draft.map.cell_feet)
    for row in range(block // 2 - 1, rows - 3, block):
        draft = add_street(draft, (0, row), (columns - 1, row))
    for column in range(block // 2 - 1, columns - 3, block):
        draft = add_street(draft, (column, 0), (column, rows - 1))
    return draft


def _cell(along: int, distance: int, lane: int) -> Cell:
    return (lane, distance) if along else (distance, lane)


def _kept_on(town: TownMap, cell: Cell) -> Cell:
    return max(0, min(cell[0], town.size[0] - _WIDTH)), max(0, min(cell[1], town.size[1] - _WIDTH))


def _street_cells(town: TownMap) -> set[Cell]:
    return set(chain.from_iterable(street.cells() for street in town.streets))


def _built_cells(town: TownMap) -> set[Cell]:
    return set(chain.from_iterable(cells_of(building.rect) for building in town.buildings))


def _trimmed(rect: Rect, paved: set[Cell]) -> Rect:
    free = set(cells_of(rect)) - paved
    if not free:
        refuse("That is all street.", "Draw it beside the street.")
    columns, rows = zip(*free, strict=True)
    return rect_between((min(columns), min(rows)), (max(columns), max(rows)))


def _need_on_map(town: TownMap, rect: Rect) -> None:
    left, top, width, height = rect
    if not (town.holds((left, top)) and town.holds((left + width - 1, top + height - 1))):
        refuse("That would be off the map.")


def _need_room(draft: Draft, rect: Rect) -> None:
    if not (_street_cells(draft.map) | _built_cells(draft.map)).isdisjoint(cells_of(rect)):
        refuse("A building can't stand on a street or on another building.")


def _building(town: TownMap, street: Street, rect: Rect) -> Building:
    """Numbered as addresses are: a hundred to a block, with the even numbers on one side."""
    left, top, width, height = rect
    x, y = min(street.course(), key=lambda cell: abs(cell[0] - left) + abs(cell[1] - top))
    along = int(abs(street.path[-1][1] - street.path[0][1]) > abs(street.path[-1][0] - street.path[0][0]))
    blocks, feet = divmod((x, y)[along] * town.cell_feet, town.block_feet)
    number = 100 * (blocks + 1) + 2 * (feet * 25 // town.block_feet) + (left > x if along else top > y)
    name = next(name for each in count(number, 2) if not town.building(name := f"{each} {street.name[:100]}"))
    return Building(name=name, rect=rect, fronts=street.name, use="house" if width * height <= 9 else "shop")
