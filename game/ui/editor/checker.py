"""Plays the draft in the background after each change, to say whether it can be won."""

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
        self._failure: Exception | None = None

    def follow(self, draft: Draft, agencies: Iterable[Agency]) -> None:
        """Start on this draft, unless it is done or an earlier one is still being played."""
        if self._failure:
            raise self._failure
        if draft is not self.checked and not (self.thread and self.thread.is_alive()):
            self.thread = Thread(target=self._run, args=(draft, list(agencies)), daemon=True)
            self.thread.start()

    def _run(self, draft: Draft, agencies: list[Agency]) -> None:
        try:
            self.concerns = [] if unfinished(draft) else concerns(draft, agencies)
            self.checked = draft
        except Exception as error:  # The window's thread reports it, and saves the work.
            self._failure = error
