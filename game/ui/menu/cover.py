"""The picture on the home screen: a house fire, with an engine holding short of it."""

from dataclasses import replace

from pygame import Rect, Surface

from game.content.library import Library
from game.content.terms import Kind
from game.ui.kit.frame import Ui
from game.ui.mapview import Bubble, Emergency, MapView, Rig, Scene

TOWN, ADDRESS = "oak-hill", "406 Chestnut Street"
RIGS = (
    Rig("Truck 1", Kind.TRUCK, "T1", (35.4, 29), lights=True, ladder=(35, 27)),
    Rig("Engine 1", Kind.ENGINE, "E1", (39, 29), lights=True),
    Rig("Engine 2", Kind.ENGINE, "E2", (27, 30), lights=True),
)
_IN_VIEW = ((26, 25), (39, 31))
_MOMENT = 4.0  # Of the flames' animation.


class Cover:
    """Painted once for each size, so that the menu costs nothing while it sits."""

    def __init__(self, library: Library) -> None:
        self._town = library.map(TOWN)
        building = self._town.building(ADDRESS)
        self._scene = Scene(Emergency(building, alpha=None, level=0.7) if building else None, RIGS, grid=False)
        self._picture = Surface((0, 0))
        self._painted: object = None

    def draw(self, ui: Ui, rect: Rect, staged: str) -> None:
        """`staged` is the agency's word for it."""
        if self._painted != (wanted := (rect.size, ui.scale, staged)):
            self._painted, self._picture = wanted, Surface(rect.size)
            bubble = Bubble(RIGS[-1].position, f"{RIGS[-1].id}, {staged}…")
            view = MapView(self._town)
            view.frame(_IN_VIEW)
            scene = replace(self._scene, bubbles=(bubble,))
            view.draw(self._picture, self._picture.get_rect(), scene, ui.scale, _MOMENT, still=True)
        ui.surface.blit(self._picture, rect)
