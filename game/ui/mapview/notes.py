"""The words on the map that come from the scene. Those placed first get the best room."""

from itertools import islice

from pygame import Rect

from game.content.maps import TownMap
from game.ui.kit import theme
from game.ui.mapview import markings, signs
from game.ui.mapview.camera import Camera
from game.ui.mapview.layout import AROUND, BELOW_FIRST, Layout
from game.ui.mapview.pen import WHITE, Shelf
from game.ui.mapview.scene import Bubble, Emergency, Pin, Point, Rig, Shade, Tooltip

BAR_FEET = (10, 25, 50, 100, 150, 200, 300, 500, 1000, 1500, 2000, 5000, 10_000, 20_000)
SIDES_FROM = 6  # Pixels to a cell.
CORNERS_FIRST = ((-1, 1), (1, 1), (-1, -1), (1, -1), (0, 1), (0, -1), (-1, 0), (1, 0))
UPRIGHT = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))


class Notes:
    def __init__(self, layout: Layout, shelf: Shelf, camera: Camera) -> None:
        self._layout, self._shelf, self._camera = layout, shelf, camera
        self._tag_pixels = camera.units(12 if camera.goal_scale >= camera.units(26) else 11)

    def legend(self, town: TownMap) -> None:
        camera, layout = self._camera, self._layout
        per_foot = camera.goal_scale / town.cell_feet
        feet = next((feet for feet in BAR_FEET if feet * per_foot >= camera.units(64)), BAR_FEET[-1])
        terms = town.north, feet, round(feet * per_foot), camera.units(12), bool(town.assumed_hydrants)
        plate, corner = self._shelf.made(signs.legend, *terms), camera.rect.inflate(*[-camera.units(20)] * 2)
        fixed = [(plate, plate.get_rect(bottomleft=corner.bottomleft))]
        if town.credit:
            room = max(corner.width - camera.units(400), camera.units(120))
            line = self._shelf.made(signs.credit, town.credit, camera.units(11), room)
            place = line.get_rect(bottomright=corner.bottomright)
            for other in sorted([fixed[0][1], *layout.taken], key=lambda rect: -rect.bottom):
                if place.colliderect(other):  # The license asks that it can always be read.
                    place.bottom = other.top - camera.units(6)
            fixed.append((line, place))
        layout.labels += fixed
        layout.taken += [rect for _, rect in fixed]

    def sides(self, emergency: Emergency) -> None:
        if emergency.alpha is None or self._camera.scale < SIDES_FROM:
            return
        side = self._camera.units(18)
        walls, (across, down) = self._camera.pixels(emergency.building.rect), emergency.alpha
        for letter in "ABCD":
            mark = self._shelf.made(signs.badge, letter, side, theme.TEXT, theme.BACKGROUND, WHITE)
            x = walls.centerx + across * (max(walls.width, side) // 2 + side // 2 + 2)
            y = walls.centery + down * (max(walls.height, side) // 2 + side // 2 + 2)
            for slide, out in ((0, 0), (0, -1), (1, 0), (-1, 0), (0, 1), (0, 2)):
                middle = x + (slide * down + out * across) * side, y + (slide * across + out * down) * side
                if self._layout.put(mark, mark.get_rect(center=middle)):
                    break
            across, down = -down, across

    def pin(self, pin: Pin) -> Rect | None:
        anchor = self._round(pin.cell, 0.7)
        if not anchor.colliderect(self._camera.rect):
            return None
        mark = self._shelf.made(signs.pin, pin.number, pin.severity, self._camera.units(30 if pin.ringed else 26))
        if rect := self._layout.beside(("pin", pin.number), mark, anchor, 8, CORNERS_FIRST):
            self._layout.lead(
                WHITE, rect, anchor.inflate(-anchor.width // 2, -anchor.height // 2), self._camera.units(4)
            )
        return rect

    def rig(self, rig: Rig, body: Rect) -> Rect | None:
        """Its label, which drops the note if that is the only way to find room."""
        ink, fill = (theme.BACKGROUND, theme.AMBER) if rig.selected or rig.waiting else (theme.TEXT, theme.BACKGROUND)
        order = UPRIGHT if body.height > body.width else AROUND
        for text in (f"{rig.label} · {rig.note}", rig.label) if rig.note else (rig.label,):
            tag = self._shelf.made(signs.tag, text, self._tag_pixels, ink, fill)
            if rect := self._layout.beside((rig.id, text), tag, body, 7, order):
                if (rect.centerx != body.centerx and rect.centery != body.centery) or not rect.colliderect(
                    body.inflate(self._tag_pixels, self._tag_pixels)
                ):
                    self._layout.lead(fill, rect, body)
                return rect
        return None

    def person(self, label: str, body: Rect) -> None:
        tag = self._shelf.made(signs.tag, label, self._camera.units(11), theme.TEXT, theme.RAISED)
        if rect := self._layout.beside(("person", label), tag, body, 3):
            self._layout.lead(theme.RAISED, rect, body)

    def tooltip(self, tip: Tooltip) -> None:
        anchor = self._round(tip.cell, 1.7)
        if anchor.colliderect(self._camera.rect):
            card = self._shelf.made(signs.tooltip, tip.title, tip.line, self._camera.units(13))
            self._layout.beside(("tooltip", tip.cell), card, anchor, 14, BELOW_FIRST)

    def caption(self, shade: Shade) -> None:
        pixels = self._camera.units(12)
        tag = self._shelf.made(signs.tag, shade.caption, pixels, markings.INKS[shade.tone], theme.BACKGROUND)
        for patch in islice(markings.patches_in_view(self._camera, shade), 3):
            rect, inner = tag.get_rect(), patch.inflate(-pixels // 2, -pixels // 2)
            if rect.width < inner.width * 0.7 and rect.height * 2 < inner.height:
                for corner in ("bottomleft", "bottomright", "topleft", "topright"):
                    if self._layout.put(tag, rect.move_to(**{corner: getattr(inner, corner)})):
                        return
            if placed := self._layout.beside(("shade", shade.caption), tag, patch, 3, BELOW_FIRST):
                self._layout.lead(theme.BACKGROUND, placed, patch, self._camera.units(4))
                return

    def bubble(self, bubble: Bubble) -> None:
        anchor = self._round(bubble.position, 0.6)
        if anchor.colliderect(self._camera.rect):
            card, tail = self._shelf.made(signs.bubble, bubble.text, self._camera.units(13)), self._camera.units(6)
            if rect := self._layout.beside(bubble.text, card, anchor.inflate(2 * tail, 2 * tail), 5, BELOW_FIRST):
                self._layout.lead(WHITE, rect, anchor, tail)

    def _round(self, point: Point, cells: float) -> Rect:
        side = self._camera.model_scale * cells
        return Rect(0, 0, side, side).move_to(center=self._camera.pixel(point))
