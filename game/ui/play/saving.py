"""Keeping an attempt in the records as it is played."""

from datetime import datetime

from game.content.runs import Run
from game.records.store import Store
from game.scoring.grading import grade
from game.ui.play.playthrough import Playthrough

_EVERY_SECONDS = 20


class Saving:
    """With no store, nothing is kept. The store deals with a failing disk, so nothing here can stop the drill."""

    def __init__(self, play: Playthrough, store: Store | None, attempt: int | None) -> None:
        self._play, self._store, self._attempt = play, store, attempt
        self._played = play.run.played or datetime.now().astimezone().isoformat(timespec="milliseconds")
        self._spent = self._saved_at = float(play.run.seconds_spent or 0)
        self._saved = self._state()

    @property
    def run(self) -> Run:
        return self._play.run.model_copy(update={"played": self._played, "seconds_spent": round(self._spent)})

    def spend(self, seconds: float) -> None:
        self._spent += seconds

    def keep_up(self) -> None:
        """Save after each change, and now and then while only the clock moves."""
        if self._saved != self._state() or self._spent - self._saved_at >= _EVERY_SECONDS:
            self.save()

    def save(self) -> bool:
        """Whether there is an attempt to resume. A drill that was only looked at leaves none."""
        self._saved, self._saved_at = self._state(), self._spent
        if self._store is None or (self._attempt is None and not self._play.simulation.actions):
            return False
        self._store.save(self._begun(self._store), self.run, self._play.now)
        return True

    def finish(self) -> Run:
        run, store, self._store = self.run, self._store, None
        if store:
            store.finish(self._begun(store), run, grade(run))
        return run

    def _begun(self, store: Store) -> int:
        if self._attempt is None:
            self._attempt = store.begin(self.run)
        return self._attempt

    def _state(self) -> object:
        """Undoing or amending makes a new simulation."""
        return self._play.simulation, len(self._play.simulation.actions)
