"""The guideline that the wizard's pages share, and typing into it."""

from collections.abc import Callable

from pygame import Rect

from game.authoring.guideline.draft import Guideline
from game.content import limits
from game.content.problems import BadInputError
from game.ui.kit.frame import Ui


class Work:
    def __init__(self, guideline: Guideline) -> None:
        self.guideline = self.on_disk = guideline
        self.error = ""  # Why the last thing typed was refused.
        self._earlier: list[Guideline] = []
        self._typing: tuple[str, str] | None = None  # A field and its text, which the guideline holds only tidied.

    @property
    def unsaved(self) -> bool:
        return self.guideline.data != self.on_disk.data

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def change(self, guideline: Guideline) -> None:
        self._earlier.append(self.guideline)
        self.guideline, self.error, self._typing = guideline, "", None

    def undo(self) -> None:
        now = self.guideline
        self.guideline, self.error, self._typing = Guideline(now.library, self._earlier.pop().data, now.path), "", None

    def save(self) -> None:
        self.guideline = self.on_disk = self.guideline.saved()

    def field(
        self,
        ui: Ui,
        rect: Rect,
        label: str,
        value: str,
        then: Callable[[str], Guideline],
        hint: str = "",
        length: int = limits.NAME_LENGTH,
    ) -> bool:
        """A text field whose every keystroke is applied. Returns whether Enter was pressed in it."""
        focused = ui.memory.focused()
        if self._typing and self._typing[0] == label and not (focused and focused.label == label):
            self._typing, self.error = None, ""
        typed = self._typing[1] if self._typing and self._typing[0] == label else None
        shown = value if typed is None else typed
        text, submitted = ui.text_field(rect, label, shown, placeholder=hint, max_length=length)
        if text != shown:
            if typed is None:  # One step of undo for each visit to a field.
                self._earlier.append(self.guideline)
            try:
                self.guideline, self.error = then(text), ""
            except BadInputError as error:
                self.error = " ".join(f"{problem.cause} {problem.remedy}" for problem in error.problems[:1])
            self._typing, ui.unsettled = (label, text), True
        return submitted
