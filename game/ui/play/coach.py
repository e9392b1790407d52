"""How a lesson or a quick call takes a hand in a drill."""

from pygame import Rect

from game.ui.kit.frame import Ui
from game.ui.mapview import Scene
from game.ui.play.playthrough import Playthrough


class Coach:
    """Subclass it and override what you need. As it stands, it changes nothing."""

    saves = True  # Whether the attempt goes in the records.
    time_limit: float | None = None  # Wall seconds, counted down in place of the clock. It waits during a call.
    one_moment = False  # The drill's own clock stands still, and the controls that would move it are gone.

    def follow(self, play: Playthrough) -> None:
        """Called at the start, and after each action, prompt, Continue and undo."""

    def draw(self, ui: Ui, area: Rect, play: Playthrough) -> None:
        """Cut a card off the top of `area`, the panel beside the map."""

    def highlight(self, play: Playthrough) -> str:
        """The label of a control to ring, such as "Map", "Radio call", "Send", "Continue", "Staged" or "Next"."""
        return ""

    def decorate(self, scene: Scene, play: Playthrough) -> Scene:
        """Add to what the map shows."""
        return scene

    def holds_clock(self, play: Playthrough) -> bool:
        return False

    def is_done(self, play: Playthrough) -> bool:
        """Whether to finish now. `play.simulation` stays at this moment, for `grade_so_far`."""
        return False
