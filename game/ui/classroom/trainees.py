"""Who is at this PC."""

from collections.abc import Callable, Sequence

from pygame import Rect

from game.content import limits
from game.records.names import ALONE, matching, spelling, tidy
from game.ui.dialogs import Action, Dialog
from game.ui.kit import theme
from game.ui.kit.frame import Ui

_IN_SIGHT = 6


class TraineePicker(Dialog):
    """Pick or add a name, which becomes `settings.trainee`. With `then`, a name is needed, and is passed on."""

    def __init__(self, then: Callable[[str], object] | None = None) -> None:
        text = "Your name goes on the result." if then else "Attempts are saved under this name. No account is needed."
        super().__init__("Who is training?", text)
        self.then, self.typed = then, ""
        self.names: list[str] = []

    def on_show(self) -> None:
        self.names = self.app.store.trainees()

    def body(self, ui: Ui, area: Rect) -> None:
        self.typed, submitted = ui.text_field(
            ui.cut(area, "top", 38, gap=8),
            "Name",
            self.typed,
            placeholder="Find your name, or type a new one" if self.names else "Type your name",
            max_length=limits.NAME_LENGTH,
            autofocus=True,
        )
        typed = tidy(self.typed)
        same = [name for name in self.names if spelling(name) == spelling(typed)] if typed else []
        choices = {name: name for name in (*same, *matching(self.names, typed))}
        if typed and not same:
            choices[typed] = f"Add “{typed}”"
        names, picked = list(choices), ""
        if submitted and typed and (same or len(names) == 1):
            picked = names[0]
        elif submitted and names:  # A new Recruit 1 mustn't become Recruit 10 unseen.
            ui.focus(choices[names[0]])
        rect = ui.cut_pixels(area, "top", min(len(self.names) + 1, _IN_SIGHT) * (ui.px(36) + ui.px(4)))
        for index, row in ui.rows(rect, "trainees", len(names)):
            name, new = names[index], names[index] not in self.names
            if ui.list_row(
                row, choices[name], selected=name == self.app.settings.trainee, icon="plus" if new else None
            ):
                picked = name
        if not names:
            ui.label(rect, "Nobody is on the roster yet.", color=theme.MUTED, align="center")
        if picked:
            self._choose(picked if picked in self.names else self.app.store.roster.add(picked))

    def actions(self) -> Sequence[Action]:
        alone = [] if self.then else [Action(f"{ALONE}, no name", lambda: self._choose(""), "quiet")]
        return [*alone, Action("Cancel")]

    def _choose(self, name: str) -> None:
        self.close()
        self.app.change_settings(trainee=name)
        if self.then:
            self.then(name)
        else:  # A dialog doesn't count as covering a screen, yet what that one shows depends on who is here.
            for screen in [screen for screen in self.app.screens if not screen.overlay][-1:]:
                screen.on_show()
