"""Panels that are kept from frame to frame, for a screen that animates beside them."""

from collections.abc import Callable
from typing import Self

from pygame import Rect

from game.ui.kit.choices import Choices
from game.ui.kit.memory import Kept


class Keeping(Choices):
    @property
    def scuffs(self) -> list[Rect]:
        """Where the last frame and this one have been painted, outside the kept panels."""
        return self._last_marks + self._marks

    def begin_frame(self) -> None:
        self._last_marks, self._marks = self._marks, []

    def keep(self, rect: Rect, name: str, state: object, draw: Callable[[Self, Rect], None]) -> None:
        """Call `draw`, or leave what it drew before if neither `state` nor the user has changed anything.

        `draw` must paint the whole rect. `state` is compared with ==, and must hold all that the panel shows which
        can change with no click or key, as by time or by a drag elsewhere.
        """
        before, look = self.memory.kept.get(name), (state, rect.copy(), self.scale, *self._handling(rect))
        steady = before is not None and before.look == look and not self.memory.open_dropdown
        if before and steady and before.picture:
            for scuff in rect.collideobjectsall(self.scuffs):
                self.surface.blit(before.picture, scuff.clip(rect), scuff.clip(rect).move(-rect.x, -rect.y))
            self._widgets += before.widgets
            self.texts += before.texts
            self._tooltip = before.tooltip or self._tooltip
            return
        widgets, texts, marks, tooltip = len(self._widgets), len(self.texts), len(self._marks), self._tooltip
        outer, self._scope = self._scope, name  # So that other widgets have the same ids, drawn or not.
        with self.clipped_to(rect):
            draw(self, rect.copy())
        self._scope = outer
        del self._marks[marks:]
        self.memory.kept[name] = kept = Kept(look)
        # The first drawing of a look may still be measuring itself, so it is the second that is kept.
        if steady and self._painting and not self.unsettled and self._clip.contains(rect):
            kept.picture = self.surface.subsurface(rect).copy()
            kept.widgets, kept.texts = self._widgets[widgets:], self.texts[texts:]
            kept.tooltip = self._tooltip if self._tooltip is not tooltip else None

    def _handling(self, rect: Rect) -> tuple[object, ...]:
        """All that the kit itself goes by in drawing a widget."""
        user, memory = self.input, self.memory
        held_here = user.pressed and any(w.id == user.pressed and w.rect.colliderect(rect) for w in memory.widgets)
        hand = user.turn, user.pressed, held_here and user.pointer, self._hovered
        return *hand, user.wanted_focus, memory.focus, self._live, len(self._widgets)
