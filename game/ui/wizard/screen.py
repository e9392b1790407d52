"""The wizard: a list of steps, the page for one of them, and saving and trying the result."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from pygame import Rect

from game.authoring.guideline.draft import UNNAMED, Guideline
from game.authoring.guideline.pages import outline, pages
from game.content.agencies import Agency
from game.content.limits import NAME_LENGTH
from game.content.schema import plain_word
from game.content.text_files import write_file
from game.ui.dialogs import Action, AskText, Choose, Dialog, confirm
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.menu.briefing import BriefingScreen
from game.ui.rules.compare import CompareScreen
from game.ui.rules.screen import RulesScreen
from game.ui.screen import Screen
from game.ui.wizard.clauses_page import draw_clauses
from game.ui.wizard.names_pages import draw_start, draw_words
from game.ui.wizard.question_page import draw_questions
from game.ui.wizard.summary_page import draw_summary
from game.ui.wizard.work import Work


@dataclass(frozen=True, slots=True)
class Step:
    title: str
    lead: str
    draw: Callable[[Ui, Rect], None]
    drill: str = ""  # What "Try it" opens, if not the first page's drill.


class GuidelineWizard(Screen):
    """With the id of one of the user's own files, it edits that file. With any other id, it starts from that one."""

    def __init__(self, agency_id: str | None = None) -> None:
        self._agency_id, self.step = agency_id, 0
        self.steps: list[Step] = []

    def on_show(self) -> None:
        if self.steps:
            return
        library, chosen = self.app.library, plain_word(self._agency_id or self.app.settings.agency or "")
        files, agencies = library.files("agencies"), library.each("agencies", library.agency)[0]
        if self._agency_id and chosen in files and files[chosen].parent == self.app.home / "agencies":
            guideline = Guideline.opened(library, files[chosen])
            agencies = {
                key: each for key, each in agencies.items() if guideline.agency.id not in (each.id, *each.based_on)
            }
        else:
            guideline = Guideline.new(library, chosen if chosen in agencies else next(iter(agencies)))
        self.work = work = Work(guideline)
        parents = {key: (agency, outline(agency)) for key, agency in agencies.items()}
        self.steps = [
            Step(
                "Your department",
                "Have your staging guideline at hand. Each page starts filled in, so change only what differs.",
                partial(draw_start, work=work, parents=parents, choose=self._start_from),
            ),
            *(
                Step(page.title, page.lead, partial(draw_questions, work=work, page=page), page.drill)
                for page in pages()
            ),
            Step(
                "Your words",
                "What do you call these? Crews will say it, and the radio will understand it.",
                partial(draw_words, work=work),
            ),
            Step(
                "Your clauses",
                "Optional. Type each rule's clause number, which makes it yours and scored. Enter moves to the next.",
                partial(draw_clauses, work=work, app=self.app),
            ),
            Step("Summary", "Check it over, and try it on a drill.", self._draw_summary),
        ]

    def draw(self, ui: Ui, area: Rect) -> None:
        work = self.work
        state = "Not saved yet" if work.unsaved or not work.guideline.path else "Saved"
        with ui.top_bar(area, "Your guideline", [work.guideline.agency.name, state], back="Close") as bar:
            if ui.button(bar, "Try it", cut="right", icon="play", hotkey="f5", tooltip="Save, and play a drill"):
                self._save(partial(self._play, self.steps[self.step].drill or pages()[0].drill))
            if ui.button(bar, "Save", cut="right", hotkey="ctrl+s"):
                self._save(lambda: self.app.toast(f"Saved. You now train under {work.guideline.agency.name}."))
            if ui.button(bar, "Undo", "quiet", cut="right", icon="undo", enabled=work.can_undo, hotkey="ctrl+z"):
                work.undo()
        self._draw_steps(ui, ui.panel(ui.cut(area, "left", 204), pad=10))
        page, step = ui.centered(ui.inset(area, 22, 14), width=1060), self.steps[self.step]
        foot = ui.cut(page, "bottom", 38, gap=10)
        ui.label(ui.cut(page, "top", 32), step.title, theme.TITLE, bold=True)
        ui.paragraph(page, step.lead, 14, theme.MUTED, gap=10)
        with ui.scroll(page, step.title) as content:
            step.draw(ui, content)
        self._draw_foot(ui, foot)

    def _draw_steps(self, ui: Ui, area: Rect) -> None:
        for index, step in enumerate(self.steps):
            row, here = ui.cut(area, "top", 40, gap=4), index == self.step
            if ui.card_button(row, step.title, selected=here):
                self._go(index)
            inside = ui.inset(row, 8, 0)
            ui.badge(ui.cut(inside, "left", 24, gap=8), str(index + 1), theme.AMBER if here else theme.BACKGROUND, True)
            ui.label(inside, step.title, 14, bold=here)

    def _draw_foot(self, ui: Ui, row: Rect) -> None:
        back, onward = ui.cut(row, "left", 120, gap=14), ui.cut(row, "right", 170, gap=14)
        if self.step == len(self.steps) - 1:
            if ui.button(onward, "Save and finish", "primary"):
                self._save(partial(self.app.close, self))
        elif ui.button(onward, "Next", "primary", hotkey="ctrl+enter"):
            self._go(self.step + 1)
        if self.step and ui.button(back, "Previous", "quiet", icon="left"):
            self._go(self.step - 1)
        scroll = ui.memory.scrolls.get(self.steps[self.step].title)
        if self.work.error:
            ui.icon(ui.cut(row, "left", 16, gap=8), "warning", theme.RED)
            high = ui.text_height(self.work.error, row.w, theme.SMALL) / ui.scale
            ui.paragraph(ui.centered(row, height=high), self.work.error, theme.SMALL, theme.RED)
        elif scroll and scroll.offset < scroll.end and ui.button(row, "More below", "quiet", cut="right", icon="down"):
            scroll.move(0.8 * scroll.view.h)

    def _draw_summary(self, ui: Ui, area: Rect) -> None:
        guideline, row = self.work.guideline, ui.cut(area, "top", theme.CONTROL, gap=10)
        if ui.button(row, "Try it on any drill", cut="left", icon="play"):
            self._save(self._choose_drill)
        if ui.button(row, "Read the rules", cut="left"):
            self.app.push(RulesScreen(guideline.agency))
        if guideline.parent and ui.button(row, f"Compare with {guideline.parent.name}", cut="left"):
            self.app.push(CompareScreen(guideline.agency, guideline.parent))
        draw_summary(ui, area, self.work, lambda title: self._go([step.title for step in self.steps].index(title)))
        if guideline.path:
            note = f"The file is {guideline.path}. Edit it in any text editor, or copy it to another computer."
            ui.paragraph(area, note, theme.SMALL, theme.MUTED)

    def _go(self, step: int) -> None:
        self.step, self.work.error = step, ""

    def _start_from(self, parent: str) -> None:
        before = self.work.guideline
        after = before.starting_from(parent)
        change = partial(self.work.change, after)
        if after.changes == before.changes:
            change()
        else:
            text = "Your answers and clause numbers are replaced by that guideline's. Your name and words stay."
            self.app.push(confirm("Start again from another guideline?", text, "Start again", change))

    def _save(self, then: Callable[[], object]) -> None:
        work = self.work

        def save() -> None:
            if work.unsaved or not work.guideline.path:
                work.save()
            assert work.guideline.path
            self.app.reload_library()
            self.app.change_settings(agency=plain_word(work.guideline.path.stem))
            then()

        def named(name: str) -> None:
            work.change(work.guideline.titled("name", name))
            save()

        if work.guideline.agency.name == UNNAMED and not work.guideline.path:
            self.app.push(AskText("What is your department called?", named, ok="Save", max_length=NAME_LENGTH))
        else:
            save()

    @property
    def _saved(self) -> Agency:
        return self.app.library.agency(self.app.settings.agency or "")

    def _choose_drill(self) -> None:
        drills = self.app.library.each("drills", self.app.library.drill)[0]
        titles = {key: drill.title for key, drill in drills.items() if self._saved.suits(drill.agencies)}
        self.app.push(Choose("Which drill?", titles, self._play))

    def _play(self, drill_id: str) -> None:
        self.app.push(BriefingScreen(self.app.library.drill(drill_id), self._saved))

    def back(self) -> None:
        self._leave(partial(self.app.close, self))

    def may_quit(self) -> bool:
        if self.work.unsaved:
            self._leave(self.app.quit)
        return not self.work.unsaved

    def _leave(self, then: Callable[[], object]) -> None:
        if not self.work.unsaved:
            then()
            return
        actions = [
            Action("Cancel"),
            Action("Discard", then, "danger"),
            Action("Save", partial(self._save, then), "primary"),
        ]
        self.app.push(Dialog("Save your guideline?", "What you have changed isn't saved yet.", actions))

    def on_crash(self) -> Path | None:
        if not (self.steps and self.work.unsaved):
            return None
        path = self.app.home / "backups" / "unsaved-guideline.yaml"
        write_file(path, self.work.guideline.text())
        return path
