"""The panel for the map: its own settings, or those of the thing selected."""

from functools import partial
from typing import get_args

from game.authoring import map_edits
from game.authoring.draft import AREAS, Draft, Ref, added, changed, replaced, thing
from game.authoring.references import settled
from game.content import limits
from game.content.maps import Use
from game.streets.grid import grid_of
from game.ui.editor.form import Form
from game.ui.kit import theme


def map_settings(form: Form) -> None:
    desk, form = form.desk, form.about("map")
    town = desk.draft.map
    form.note("Pick a tool under the map and draw: streets first, then buildings, lots and hydrants.")
    if not town.streets and form.ui.button(form.row(), "Fill the map with a street grid"):
        desk.edit(map_edits.street_grid)
    form.heading("This map")
    form.text("Map name", "name", limits.NAME_LENGTH)
    form.choice("Setting", "terrain", {"town": "Town", "city": "City", "country": "Country"})
    for axis, label in enumerate(("Width", "Height")):
        form.stepper(label, town.size[axis], range(12, limits.MAP_SIDE + 1, 4), partial(_resized, axis), " cells")
    form.number("Block length", "block_feet", 60, 5280, 30, " feet")
    form.number("North", "north", -360, 360, 15, "°")
    form.note(f"A cell is {town.cell_feet} feet. Staging distances are judged by the length of a block.")
    if town.credit:
        form.note(town.credit)


def street(form: Form, ref: Ref) -> None:
    desk = form.desk
    form.name()
    form.number("Width", "width", 1, 8, unit=" cells", setter=partial(_widened, ref))
    form.flag("Main road", "main", "Some guidelines keep staged units off main roads.")
    if form.ui.button(form.row(), "Line it with houses"):
        desk.edit(lambda draft: map_edits.line_with_houses(draft, ref))
    if form.ui.button(form.row(), "Extend it, or add a bend"):
        desk.ask("Click where the street goes next.", lambda draft, cell: map_edits.extend_street(draft, ref, cell))
    form.note("A width of 1 is an alley or driveway. With Select, drag the street to move it, or drag a round handle.")


def area(form: Form, ref: Ref) -> None:
    town = form.desk.draft.map
    form.name("Address" if ref.key == "buildings" else "Name")
    if ref.key == "buildings":
        form.one_of("Fronts on", "fronts", sorted({each.name for each in town.streets}))
        form.choice("Use", "use", {use: use.title() for use in get_args(Use)})
        form.number("Stories", "stories", 1, 200)
    for axis, label in ((2, "Width"), (3, "Depth")):
        span = range(1, limits.MAP_SIDE + 1)
        form.stepper(label, form.value("rect")[axis], span, partial(_stretched, ref, axis), " cells")
    if ref.key == "lots":
        form.flag("It is a fire station", "station")
        grid, cells = grid_of(town), map_edits.cells_at(form.desk.draft, ref)
        if not any(near in grid.streets_at for cell in cells for near in grid.beside.get(cell, ())):
            form.note("This lot touches no street. Move it to one, or draw a driveway.", theme.AMBER)
    if ref.key == "complexes":
        form.note("A unit that drives into these grounds is committed, if the incident is in them.")


def hydrant(form: Form, ref: Ref) -> None:
    if ref.key == "assumed_hydrants":
        form.note("The map data had no hydrant here, so this one is assumed. Check it against your water map.")
        if form.ui.button(form.row(), "It is really here"):
            form.desk.add("hydrants", lambda draft: added(replaced(draft, ref), "hydrants", thing(draft, ref)))
    else:
        form.note("With Select, drag it to move it.")


def details(form: Form, ref: Ref) -> None:
    (street if ref.key == "streets" else area if ref.key in AREAS else hydrant)(form, ref)


def _resized(axis: int, draft: Draft, length: int) -> Draft:
    columns, rows = draft.map.size
    return map_edits.resize_map(draft, (columns, length) if axis else (length, rows))


def _stretched(ref: Ref, axis: int, draft: Draft, length: int) -> Draft:
    left, top, width, height = thing(draft, ref).rect
    return map_edits.place(draft, ref, (left, top, length, height) if axis == 2 else (left, top, width, length))


def _widened(ref: Ref, draft: Draft, width: int) -> Draft:
    return settled(replaced(draft, ref, changed(thing(draft, ref), width=width)))
