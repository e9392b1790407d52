"""The tabletop map. It draws a `Scene` on a town, and knows nothing of the simulation.

    view = MapView(town)
    view.frame([(30, 26), (42, 31)])
    engine = Rig("Engine 2", Kind.ENGINE, short_label("Engine 2"), (33, 29), heading_of(1, 0), lights=True)
    scene = Scene(Emergency(building, level=0.6), rigs=(engine,))

    view.handle(event)  # For each event: wheel zoom, and right- or middle-drag pan.
    view.draw(surface, rect, scene, ui_scale, seconds)  # For each frame; a scene is cheap to make anew.
    view.cell_at(pixel), view.rig_at(pixel), view.pin_at(pixel)  # For a click.

`scene` lists what can be shown and `view` what can be asked. `ui_scale` is the kit's: 1 in a 1280×720 window.

What stands still is surveyed once (`plan`, `roads`), painted (`scenery`, `buildings`) and kept as tiles (`ground`).
Over it, each frame, go `markings`, `fire` and `pieces`, then labels (`notes`, `names`) where `layout` finds room.
Those are listed as `sprites`, so that a frame need repaint only the ones that moved.
"""

from game.reports.unit_labels import short_label
from game.ui.mapview.scene import (
    Bubble,
    Emergency,
    Person,
    Pin,
    Rig,
    Scene,
    Shade,
    Tone,
    Tooltip,
    heading_of,
)
from game.ui.mapview.view import MapView

__all__ = [
    "Bubble",
    "Emergency",
    "MapView",
    "Person",
    "Pin",
    "Rig",
    "Scene",
    "Shade",
    "Tone",
    "Tooltip",
    "heading_of",
    "short_label",
]
