"""All that lies over the ground in one frame, listed so that the next frame can repaint only what differs."""

from collections.abc import Iterable

from pygame import Rect, Surface

from game.ui.mapview.scene import Point

_Sprite = tuple[Surface, tuple[int, int], int | None]  # A picture, its top left corner, and any alpha to give it.


class Sprites:
    """A picture must not be drawn on once it is here: it is known from frame to frame by its identity."""

    def __init__(self) -> None:
        self._sprites: list[_Sprite] = []
        self._rects: list[Rect] = []

    def put(self, picture: Surface, rect: Rect, alpha: int | None = None) -> Rect:
        self._sprites.append((picture, rect.topleft, alpha))
        self._rects.append(rect)
        return rect

    def put_all(self, placed: list[tuple[Surface, Rect]]) -> None:
        self._sprites += [(picture, rect.topleft, None) for picture, rect in placed]
        self._rects += [rect for _, rect in placed]

    def center(self, picture: Surface, middle: Point, alpha: int | None = None) -> Rect:
        return self.put(picture, picture.get_rect(center=middle), alpha)

    def paint(self, surface: Surface) -> None:
        """Those that reach into the surface's clip."""
        for index in surface.get_clip().collidelistall(self._rects):
            picture, corner, alpha = self._sprites[index]
            if alpha is not None:
                picture.set_alpha(alpha)
            surface.blit(picture, corner)

    def repaint(self, surface: Surface, backdrop: Surface, before: "Sprites", scuffs: Iterable[Rect]) -> None:
        """Turn a clip that shows `before` on the backdrop, but for the scuffs, into one that shows these."""
        clip, differing = surface.get_clip(), set(self._sprites).symmetric_difference(before._sprites)
        changed = [Rect(corner, picture.size) for picture, corner, _ in differing]
        for patch in _merged(rect.clip(clip) for rect in (*changed, *scuffs)):
            surface.set_clip(patch)
            surface.blit(backdrop, clip)
            self.paint(surface)
        surface.set_clip(clip)


def _merged(rects: Iterable[Rect]) -> list[Rect]:
    """Rects that cover these, and don't overlap."""
    merged: list[Rect] = []
    for rect in filter(None, rects):
        while (index := rect.collidelist(merged)) >= 0:
            rect = rect.union(merged.pop(index))
        merged.append(rect)
    return merged
