"""The hydrants that the data has, and assumed ones for the streets where it has none."""

import math

from game.authoring.osm.frame import CELL_FEET, Frame
from game.authoring.osm.ground import Ground, around, beside
from game.content.maps import cells_of
from game.content.terms import Cell
from game.streets.grid import Grid

_COVERED = 400 / CELL_FEET  # Cells. None is assumed this near a mapped hydrant.
_APART = 330 / CELL_FEET


def mapped_hydrants(frame: Frame, ground: Ground) -> list[Cell]:
    """Each goes to the nearest free cell, since the grid's streets cover the real curb."""
    points = [each.shape.centroid for each in frame.features if each.tag("emergency") == "fire_hydrant"]
    spots = (
        next((cell for cell in around(point, 4) if cell in ground.free), None)
        for point in points
        if frame.outline.contains(point)
    )
    return sorted(set(filter(None, spots)))


def assumed_hydrants(grid: Grid, ground: Ground, mapped: list[Cell]) -> list[Cell]:
    """At the curb, and at corners before mid-block."""
    streets = (cell for cell, here in grid.streets_at.items() if any(street.width > 1 for street in here))
    corners = beside(beside(grid.intersections))
    assumed: list[Cell] = []
    inland = cells_of((2, 2, grid.town.size[0] - 4, grid.town.size[1] - 4))
    for cell in sorted(ground.free.intersection(beside(streets), inland), key=lambda cell: (cell not in corners, cell)):
        if all(math.dist(cell, other) >= _APART for other in assumed) and all(
            math.dist(cell, other) >= _COVERED for other in mapped
        ):
            assumed.append(cell)
    return sorted(assumed)
