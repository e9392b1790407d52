"""Plays the draft in the background after each change, to say whether it can be won."""

import traceback
from collections.abc import Iterable
from threading import Thread

from game.authoring.draft import Draft, unfinished
from game.authoring.winnable import concerns
from game.content.agencies import Agency


class Checker:
    def __init__(self) -> None:
        self.thread: Thread | None = None
        self.checked: Draft | None = None
        self.concerns: list[str] = []  # Of `checked`.

    def follow(self, draft: Draft, agencies: Iterable[Agency]) -> None:
        """Start on this draft, unless it is done or an earlier one is still being played."""
        if draft is not self.checked and not (self.thread and self.thread.is_alive()):
            self.thread = Thread(target=self._run, args=(draft, list(agencies)), daemon=True)
            self.thread.start()

    def _run(self, draft: Draft, agencies: list[Agency]) -> None:
        try:
            self.concerns = [] if unfinished(draft) else concerns(draft, agencies)
        except Exception as error:  # Closing would shut the user out of this draft each time it was opened.
            traceback.print_exc()
            self.concerns = [f"The computer couldn't play this drill through. The fault is the game's own: {error!r}"]
        self.checked = draft
