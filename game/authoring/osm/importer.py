"""An OpenStreetMap export in, a playable map out."""

from collections.abc import Callable
from pathlib import Path

from game.authoring.osm.addresses import locate
from game.authoring.osm.buildings import place_buildings
from game.authoring.osm.export import EXPORT_AGAIN, read_export
from game.authoring.osm.frame import CELL_FEET, frame_for
from game.authoring.osm.ground import Ground
from game.authoring.osm.hydrants import assumed_hydrants, mapped_hydrants
from game.authoring.osm.lots import place_lots
from game.authoring.osm.network import block_feet, grid_for, street_network
from game.authoring.osm.roads import is_street, roads_in
from game.content import limits
from game.content.maps import TownMap
from game.content.problems import BadInputError, Problem

CREDIT = "Map data © OpenStreetMap contributors, ODbL 1.0 (openstreetmap.org/copyright)"
_STAGING_CELLS = 8  # Room for a second alarm.


def import_osm(path: Path, address: str | None = None, progress: Callable[[float, str], None] | None = None) -> TownMap:
    """A map cropped round an address, or round the export's middle. `progress` gets the share done and the step."""
    tell = progress or (lambda share, step: None)
    address = " ".join((address or "").split())
    tell(0, "Reading the export")
    export = read_export(path)
    ways = list(filter(is_street, export.features))
    if not ways:
        raise BadInputError(Problem("This export has no streets in it.", EXPORT_AGAIN, str(path)))

    tell(0.6, "Laying out the streets")
    frame = frame_for(export, ways, locate(address, export.features, str(path)) if address else None)
    streets = street_network(roads_in(frame), frame)
    if not streets:
        cause = f"This export has no street to drive on near {'that address' if address else 'its middle'}."
        raise BadInputError(Problem(cause, "Give another address, or export a wider area.", str(path)))

    tell(0.8, "Placing lots, buildings and hydrants")
    grid = grid_for(streets, frame)
    ground = Ground(grid)
    lots, driveways = place_lots(frame, ground)
    buildings = place_buildings(frame, ground)
    hydrants = mapped_hydrants(frame, ground)
    name = address.split(",")[0] or " ".join(path.stem.replace("-", " ").replace("_", " ").split()).title()
    return TownMap(
        name=name[: limits.NAME_LENGTH] or "Imported map",
        size=frame.size,
        cell_feet=CELL_FEET,
        block_feet=block_feet(grid),
        north=frame.north,
        credit=CREDIT,
        streets=(*streets, *driveways),
        lots=tuple(lots),
        buildings=tuple(buildings),
        hydrants=tuple(hydrants),
        assumed_hydrants=tuple(assumed_hydrants(grid, ground, hydrants)),
    )


def shortcomings(town: TownMap) -> list[str]:
    """What the data lacked, and what its user can do about it."""
    notes = []
    if not town.buildings:
        notes.append("The data has no buildings here. Add one in the editor before you set a fire.")
    if not any(lot.rect[2] * lot.rect[3] >= _STAGING_CELLS for lot in town.lots):
        notes.append("The data has no parking lot here large enough for a staging area. Draw one in the editor.")
    if town.assumed_hydrants:
        notes.append("Hydrants are assumed where the data has none. Check them against your water map.")
    if any(street.name.startswith("Unnamed Road") for street in town.streets):
        notes.append('Streets with no name in the data are called "Unnamed Road". Rename them in the editor.')
    return notes
