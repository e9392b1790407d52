"""Undo and redo."""

from collections.abc import Callable, Hashable

from game.authoring.draft import Draft

Edit = Callable[[Draft], Draft]


class History:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._past: list[Draft] = []
        self._future: list[Draft] = []
        self._typing: Hashable = None

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def apply(self, edit: Edit, typing: Hashable = None) -> None:
        """Keystrokes with the same `typing` are one step. Each is applied to the draft as it was before the first,
        so a half-typed name that matches another thing's leaves no trace."""
        continues = typing is not None and typing == self._typing
        revised = edit(self._past[-1] if continues else self.draft)
        if continues and revised == self._past[-1]:
            self.draft, self._typing = self._past.pop(), None
        elif revised != self.draft:
            if not continues:
                self._past.append(self.draft)
            self.draft, self._future, self._typing = revised, [], typing

    def undo(self) -> None:
        self._step(self._past, self._future)

    def redo(self) -> None:
        self._step(self._future, self._past)

    def _step(self, source: list[Draft], sink: list[Draft]) -> None:
        if source:
            sink.append(self.draft)
            self.draft, self._typing = source.pop(), None
