"""The home screen."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from pygame import Rect

from game.content.problems import BadInputError, Problem
from game.content.terms import clock
from game.ui.dialogs import Dialog, confirm
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.menu.agencies import AgencyPicker, draw_agency, remembered
from game.ui.menu.destinations import COURSE, GROUPS, LESSON, Destination
from game.ui.screen import Screen

if TYPE_CHECKING:
    from game.content.agencies import Agency
    from game.content.library import Shelf
    from game.records.store import Unfinished
    from game.ui.menu.cover import Cover

_PITCH = (
    "Apparatus are arriving at a fire. Place each unit, make its radio calls, "
    "and be scored by your agency's staging guideline."
)
_TILE_GAP, _GROUP_GAP, _HEADING = 8, 6, 24
_MOST_PROBLEMS = 20


class MenuScreen(Screen):
    """It can be used from its first frame. What needs files is loaded after that, a step to a frame."""

    def __init__(self) -> None:
        self.agency: Agency | None = None
        self.unfinished: Unfinished | None = None
        self.problems: list[Problem] = []
        self._cover: Cover | None = None
        self._loading: Iterator[bool] | None = None
        self._drawn = False
        self._loaded_for: tuple[str, str] | None = None

    def on_show(self) -> None:
        self.app.on_drop = self._open_files
        self.app.notice_edits()
        self.unfinished, self._loaded_for = None, None

    def on_files_changed(self) -> None:
        self._loaded_for = None

    def animating(self) -> bool:
        return self._drawn and (self._loading is not None or self._loaded_for != self._chosen)

    def update(self, seconds: float) -> None:
        if self._loaded_for != self._chosen:
            self._loaded_for, self._loading = self._chosen, self._load()
        if self._loading and not next(self._loading, False):
            self._loading = None

    @property
    def _chosen(self) -> tuple[str, str]:
        return self.app.settings.agency, self.app.settings.trainee

    def _load(self) -> Iterator[bool]:
        self.agency = remembered(self.app)
        yield True
        with suppress(BadInputError):  # The store has its own way of telling the player.
            self.unfinished = next(iter(self.app.store.unfinished(self.app.settings.trainee)), None)
        yield True
        from game.ui.menu.cover import Cover

        yield True
        self._cover = self._cover or Cover(self.app.library)
        library, problems = self.app.library, list[Problem]()
        loaders: dict[Shelf, Callable[[str], object]]
        loaders = {"agencies": library.agency, "maps": library.map, "drills": library.drill}
        for shelf, load in loaders.items():
            for key, path in library.files(shelf).items():
                if path.is_relative_to(self.app.home):
                    yield True
                    try:
                        load(key)
                    except BadInputError as error:
                        problems.extend(error.problems)
        self.problems = list(dict.fromkeys(problems))

    def draw(self, ui: Ui, area: Rect) -> None:
        self._drawn = True
        bar = area.copy()
        ui.cut(area, "top", 50)
        self._draw_welcome(ui, ui.cut_pixels(area, "left", min(ui.px(620), area.w * 43 // 100)))
        self._draw_groups(ui, ui.centered(ui.inset(area, 20, 14), 900, 720))
        self._draw_bar(ui, bar)  # Last, so that Tab starts on what a newcomer wants.

    def _draw_bar(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "Staging drills for firefighters", back="") as bar:
            if ui.button(bar, "Quit", "quiet", cut="right"):
                self.app.quit()
            if ui.button(bar, "Settings", "quiet", cut="right"):
                from game.ui.menu.settings import SettingsScreen

                self.app.push(SettingsScreen())
            name = self.app.settings.trainee
            label = f"Training: {name if len(name) <= 24 else name[:23] + '…'}" if name else "Who is training?"
            if ui.button(bar, label, "quiet", cut="right", tooltip="Keep each person's records apart on a shared PC"):
                from game.ui.classroom.trainees import TraineePicker

                self.app.push(TraineePicker())

    def _draw_welcome(self, ui: Ui, column: Rect) -> None:
        ui.panel(column)
        pitch = ui.text_height(_PITCH, column.w - 2 * ui.px(20), 14)
        page = ui.inset(ui.cut_pixels(column, "bottom", pitch + ui.px(248)), 20, 16)
        if self._cover:
            self._cover.draw(ui, column, self.agency.words.staged if self.agency else "holding short")
        ui.label(ui.cut(page, "top", 32, gap=2), "Park the rig. Make the call.", theme.TITLE, bold=True)
        ui.paragraph(page, _PITCH, 14, theme.MUTED, gap=10)
        agency = ui.cut(page, "bottom", 60)
        ui.heading(ui.cut(page, "bottom", 22, gap=8), "Your guideline")
        if self.unfinished:
            self._draw_resume(ui, page, self.unfinished)
        elif not self.app.settings.lesson_done:
            if _invitation(ui, page, LESSON.title, LESSON.blurb):
                LESSON.open(self.app)
        elif _invitation(ui, page, "Continue the course", "Pick up at your next drill."):
            COURSE.open(self.app)
        self._draw_agency(ui, agency)

    def _draw_resume(self, ui: Ui, rect: Rect, left: "Unfinished") -> None:
        discard = ui.cut(rect, "right", 84, gap=8)
        if _invitation(ui, rect, "Resume your drill", f"At {clock(left.now)} in {left.run.drill.title}"):
            from game.ui.play.screen import PlayScreen

            self.app.push(PlayScreen(left.run, start_at=left.now, attempt=left.attempt))
        if ui.button(discard, "Discard", "quiet"):
            text = f"What you did in “{left.run.drill.title}” will be forgotten, and not scored."
            self.app.push(confirm("Discard this drill?", text, "Discard", lambda: self._discard(left), danger=True))

    def _discard(self, left: "Unfinished") -> None:
        self.app.store.discard(left.attempt)
        self.on_show()

    def _draw_agency(self, ui: Ui, card: Rect) -> None:
        if ui.card_button(card, "Change agency" if self.agency else "Choose agency"):
            self.app.push(AgencyPicker(lambda _: None))
        inside = ui.inset(card, 14, 0)
        if self.agency:
            draw_agency(ui, inside, self.agency.full_name or self.agency.name, self.agency.document, "down")
        elif not (self.app.settings.agency and self._loaded_for is None):
            draw_agency(ui, inside, "Choose your agency", "Pick one of ours, or enter your own", "down")

    def _draw_groups(self, ui: Ui, area: Rect) -> None:
        if self.problems:
            self._draw_problems(ui, ui.cut(area, "bottom", theme.CONTROL, gap=8))
        rows = sum(len(group) // 2 for group in GROUPS.values())
        spare = area.h / ui.scale - len(GROUPS) * (_HEADING + _GROUP_GAP) + _GROUP_GAP + _TILE_GAP
        height = int(spare / rows - _TILE_GAP)
        for name, group in GROUPS.items():
            ui.heading(area, name)
            for pair in zip(group[::2], group[1::2], strict=True):
                for place, tile in zip(pair, ui.columns(ui.cut(area, "top", height, _TILE_GAP), 2), strict=True):
                    if _tile(ui, tile, place, theme.AMBER if COURSE in group else theme.BLUE):
                        place.open(self.app)
            ui.cut(area, "top", _GROUP_GAP)

    def _draw_problems(self, ui: Ui, row: Rect) -> None:
        count = len({problem.file for problem in self.problems})
        label = f"{count} of your files can't be read, and {'is' if count == 1 else 'are'} left out. See why"
        if ui.button(row, label, "quiet", icon="warning"):
            self.app.push(Dialog("Files to mend", "\n\n".join(map(str, self.problems[:_MOST_PROBLEMS]))))

    def _open_files(self, paths: list[Path]) -> None:
        from game.ui.menu.opening import open_files

        open_files(self.app, paths)


def _invitation(ui: Ui, rect: Rect, title: str, detail: str) -> bool:
    """The one thing to do next."""
    touch = ui.region(rect, title, hotkey="enter")
    ui.box(rect, theme.mix(theme.AMBER, theme.TEXT, 0.2 * touch.hovered), radius=8)
    inside = ui.inset(rect, 16, 0)
    ui.icon(ui.cut(inside, "left", 24, gap=12), "play", theme.BACKGROUND, size=24)
    lines = ui.centered(inside, height=44)
    ui.label(ui.cut(lines, "top", 24), title, theme.LARGE, theme.BACKGROUND, bold=True)
    ui.label(lines, detail, theme.SMALL, theme.BACKGROUND)
    return touch.clicked


def _tile(ui: Ui, rect: Rect, place: Destination, color: theme.Color) -> bool:
    touch, inside = ui.card_button(rect, place.title), ui.inset(rect, 12, 0)
    if inside.w >= ui.px(300):
        plate = ui.centered(ui.cut(inside, "left", 42, gap=12), 42, 42)
        ui.box(plate, theme.mix(theme.CARD, color, 0.14), radius=10)
        ui.icon(plate, place.icon, color, size=20)
    lines = ui.centered(inside, height=42)
    ui.label(ui.cut(lines, "top", 22), place.title, 16, bold=True)
    ui.label(lines, place.blurb, theme.SMALL, theme.MUTED)
    return touch.clicked
