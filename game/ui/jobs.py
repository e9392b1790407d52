"""Slow work on another thread, behind a dialog that shows its progress and can cancel it."""

from collections.abc import Callable, Sequence
from pathlib import Path
from threading import Event, Thread
from typing import Generic, TypeVar

from pygame import Rect

from game.ui.dialogs import Action, Dialog
from game.ui.kit import theme
from game.ui.kit.frame import Ui

T = TypeVar("T")
Report = Callable[[float, str], None]


class _CancelledError(BaseException):
    """Not an Exception, so that work which catches those still stops."""


class Job(Dialog, Generic[T]):
    """Runs `work(report)` and gives its result to `then`, back on the window's thread.

    `work` calls `report(fraction, note)` as it goes; after Cancel, that call ends the work. It must not touch pygame.
    """

    def __init__(self, title: str, work: Callable[[Report], T], then: Callable[[T], object]) -> None:
        super().__init__(title)
        self.thread = Thread(target=self._run, args=(work,), daemon=True)
        self._then = then
        self._cancelled = Event()
        self._fraction, self._note = 0.0, ""
        self._results: list[T] = []
        self._error: Exception | None = None

    def on_show(self) -> None:
        if self.thread.ident is None:
            self.thread.start()

    def on_close(self) -> None:
        self._cancelled.set()

    def back(self) -> None:
        self._cancelled.set()

    def on_drop(self, paths: list[Path]) -> bool:
        self.app.toast("Wait for this to finish, then drop the file again.")
        return True

    def animating(self) -> bool:
        return True

    def update(self, seconds: float) -> None:
        if self.thread.is_alive():
            return
        self.close()
        if self._error:
            raise self._error
        if self._results:
            self._then(self._results[0])

    def body(self, ui: Ui, area: Rect) -> None:
        note = "Stopping…" if self._cancelled.is_set() else self._note or "Working…"
        ui.label(ui.cut(area, "top", 24), note, color=theme.MUTED)
        ui.progress(ui.cut(area, "top", 24), self._fraction, theme.AMBER)

    def actions(self) -> Sequence[Action]:
        return [Action("Cancel", self.back, enabled=not self._cancelled.is_set(), closes=False)]

    def _run(self, work: Callable[[Report], T]) -> None:
        try:
            self._results.append(work(self._report))
        except _CancelledError:
            pass
        except Exception as error:
            self._error = error

    def _report(self, fraction: float, note: str) -> None:
        if self._cancelled.is_set():
            raise _CancelledError
        self._fraction, self._note = fraction, note
