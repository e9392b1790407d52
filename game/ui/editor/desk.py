"""What the editor's map and panels share: the project, the selection and the tool in hand."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from enum import Enum
from typing import Any

from game.authoring.draft import ON_THE_MAP, Draft, Ref, changed, last, replaced, thing, things
from game.authoring.history import Edit
from game.authoring.project import Project
from game.authoring.references import delete
from game.content.agencies import Agency
from game.content.problems import BadInputError
from game.content.terms import Cell, listed
from game.ui.app import App
from game.ui.kit import theme


class Page(Enum):
    STREETS = "Streets"
    FIRE = "Fire"
    UNITS = "Units"
    EVENTS = "Events"
    DRILL = "Drill"


class Tool(Enum):
    """Each is the key of what it draws."""

    SELECT = ""
    STREET = "streets"
    BUILDING = "buildings"
    LOT = "lots"
    HYDRANT = "hydrants"
    COMPLEX = "complexes"


@dataclass(frozen=True, slots=True)
class Pick:
    """A question that the next click on the map answers."""

    prompt: str
    answer: Callable[[Draft, Cell], Draft]


_PAGES = {"units": Page.UNITS, "events": Page.EVENTS, "objectives": Page.DRILL}


class Desk:
    app: App

    def __init__(self, project: Project, page: Page) -> None:
        self.project, self.page = project, page
        self.tool = Tool.SELECT if project.draft.map.streets else Tool.STREET
        self.selected: Ref | None = None
        self.pick: Pick | None = None
        self.anchor: Cell | None = None  # Where the drag, or the first of two clicks, began.
        self.agencies: dict[str, Agency] = {}
        self.naming = False  # Something was just drawn, so its name should have the keyboard.

    @property
    def draft(self) -> Draft:
        return self.project.draft

    def turn_to(self, page: Page) -> None:
        if page is not self.page:
            self.page, self.selected, self.pick, self.anchor = page, None, None, None

    def take(self, tool: Tool) -> None:
        self.tool, self.selected, self.pick, self.anchor = tool, None, None, None

    def select(self, ref: Ref | None) -> None:
        if ref:
            self.turn_to(Page.STREETS if ref.key in ON_THE_MAP else _PAGES[ref.key])
        self.selected, self.pick = ref, None

    def ask(self, prompt: str, answer: Callable[[Draft, Cell], Draft]) -> None:
        self.pick, self.anchor = Pick(prompt, answer), None
        self.app.ui.focus("Map")

    def edit(self, edit: Edit, typing: Hashable = None) -> bool:
        """Whether it could be done. If not, the user is told why: by the field, when they are typing."""
        before = self.draft
        try:
            self.project.apply(edit, typing)
        except BadInputError as error:
            if typing is not None:
                raise
            self.app.toast(str(error), theme.AMBER)
            return False
        self._tell_losses(before)
        return True

    def add(self, key: str, edit: Edit) -> bool:
        if done := self.edit(edit):
            self.select(last(self.draft, key))
        return done

    def delete_selected(self) -> None:
        if ref := self.selected:
            self.edit(lambda draft: delete(draft, ref))
            self.select(None)

    def undo(self, redo: bool = False) -> None:
        before, ref = self.draft, self.selected
        (self.project.redo if redo else self.project.undo)()
        self.pick = self.anchor = None
        if ref and len(things(before, ref.key)) != len(things(self.draft, ref.key)):
            self.selected = None

    def _tell_losses(self, before: Draft) -> None:
        """Say what went along with an edit, since it may be out of sight."""
        own = self.selected and self.selected.key
        counts = {key: len(things(before, key)) - len(things(self.draft, key)) for key in ("buildings", "events")}
        lost = [f"{n} {key if n > 1 else key[:-1]}" for key, n in counts.items() if n > (key == own)]
        if lost:
            self.app.toast(f"That also removed {listed(lost)}. Undo brings back everything.", theme.AMBER)


@dataclass(frozen=True, slots=True)
class Subject:
    """The part of a draft that a form is about: one thing, the "map" or "incident", or with "" the drill itself."""

    place: Ref | str

    def of(self, draft: Draft) -> Any:
        if isinstance(self.place, Ref):
            return thing(draft, self.place)
        return getattr(draft, self.place) if self.place else draft

    def set(self, draft: Draft, key: str, value: object) -> Draft:
        revised = changed(self.of(draft), **{key: value})
        if isinstance(self.place, Ref):
            return replaced(draft, self.place, revised)
        return draft.model_copy(update={self.place: revised} if self.place else {key: getattr(revised, key)})
