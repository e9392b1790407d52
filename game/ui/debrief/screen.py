"""The debrief of one run."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

import pygame
from pygame import Rect
from pygame.event import Event

from game.content.runs import Mode, Run
from game.content.terms import Cell, Kind
from game.training.course import load_course
from game.ui.debrief import cards, marks, saving, scores
from game.ui.debrief.log import Log, call_card
from game.ui.debrief.model import ModelAnswerScreen
from game.ui.debrief.replay import ReplayScreen
from game.ui.debrief.review import Item, Review, whereabouts
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.mapview import Pin, Rig, Scene, Shade, Tone
from game.ui.tabletop import facing_in

Tab = Literal["Findings", "Done right", "Radio", "Guidelines", "Trainees"]


class DebriefScreen(ReplayScreen):
    def __init__(self, run: Run) -> None:
        self.run, self.review = run, Review(run)
        super().__init__(self.review.record, self.review.items)
        self.tab: Tab = "Findings" if self.review.items else "Done right"
        self.picked: Item | None = None
        self._ghost: tuple[Rig, ...] = ()
        self._reveals = 0
        self._duties, self._calls = Log("duties", self.review.duties), Log("radio", self.record.calls)
        self.timeline.seek(self.timeline.ends)
        self._duties.stay_at_top(self.timeline.ends)
        if worst := self.review.worst:
            self.pick(worst)

    @cached_property
    def _guidelines(self) -> scores.Guidelines:
        library = self.app.library
        return scores.Guidelines(self.review, library.each("agencies", library.agency)[0].values())

    def pick(self, item: Item) -> None:
        """Show a finding's moment, and the places that would have been right."""
        self.picked, self.tab, self._reveals, self._ghost = item, "Findings", marks.PASSES_TO_MEASURE, ()
        self.timeline.stop_at(item.finding.at, item.finding.unit)
        ground, rig = self.record.ground, self.record.rig(item.finding.unit)

        def out_of_the_way(cell: Cell) -> float:
            # An example should be an obvious one: on the rig's way in, and clear of the corners and the front.
            corner = any(near in ground.grid.intersections for near in (cell, *ground.grid.beside[cell]))
            awkward = corner or (rig is not None and rig.kind is not Kind.TRUCK and cell in ground.frontage)
            return math.dist(cell, item.cell) + 4 * awkward + (ground.detour(rig.unit.start, cell) if rig else 0)

        example = min(sorted(item.right_cells), key=out_of_the_way, default=None)
        self.show([item.cell, example or item.cell])
        if example and rig:
            self._ghost = (Rig("right place", rig.kind, "", example, facing_in(ground, example), ghost=True),)

    def step(self, way: int) -> None:
        if items := self.review.items:
            self.pick(items[(items.index(self.picked) + way) % len(items)] if self.picked else items[0])

    def animating(self) -> bool:
        return super().animating() or (self.tab == "Guidelines" and self._guidelines.unfinished)

    def update(self, seconds: float) -> None:
        super().update(seconds)
        if self.tab == "Guidelines":
            self._guidelines.grade_next()

    def overlaid(self, scene: Scene) -> Scene:
        picked = self.picked if self.tab == "Findings" else None
        first = sorted(self.review.items, key=lambda item: item is not picked)
        pins = tuple(Pin(item.number, item.cell, item.finding.severity, item is picked) for item in first)
        if picked is None or not picked.right_cells:
            return replace(scene, pins=pins)
        right = Shade(picked.right_cells, Tone.GOOD, "Anywhere here was right")
        return replace(scene, pins=pins, shades=(*scene.shades, right), rigs=(*self._ghost, *scene.rigs))

    def on_event(self, event: Event) -> bool:
        pressed = event.type == pygame.MOUSEBUTTONDOWN and event.button == pygame.BUTTON_LEFT
        if pressed and (number := self.view.pin_at(event.pos)):
            self.pick(self.review.items[number - 1])
            return True
        return super().on_event(event)

    def draw(self, ui: Ui, area: Rect) -> None:
        self._top_bar(ui, area)
        stands_still = self.tab == "Findings" and not self._reveals  # The other tabs follow the clock.
        ui.keep(self.cut_side(ui, area), "side", self.picked if stands_still else object(), self._side_panel)
        if clicked := self.draw_replay(ui, area, self.picked):
            self.pick(clicked)

    def _side_panel(self, ui: Ui, rect: Rect) -> None:
        panel = ui.panel(rect, 12)
        scores.draw_score(ui, panel, self.review)
        tabs: list[Tab] = ["Findings", "Done right", "Radio", "Guidelines"]
        if self.run.trainees:
            tabs.append("Trainees")
        self.tab = ui.tabs(ui.cut(panel, "top", 36, gap=8), {tab: tab for tab in tabs}, self.tab)
        match self.tab:
            case "Findings":
                self._findings(ui, panel)
            case "Done right":
                self._duties_met(ui, panel)
            case "Radio":
                self._transcript(ui, panel)
            case "Guidelines":
                self._other_guidelines(ui, panel)
            case "Trainees":
                scores.draw_trainees(ui, panel, self.review)

    def _top_bar(self, ui: Ui, area: Rect) -> None:
        run = self.run
        with ui.top_bar(area, run.drill.title, list(filter(None, (run.agency.name, run.trainee, "Debrief")))) as bar:
            passed, roomy = self.review.passed, bar.w > ui.px(900)
            if passed and ui.button(bar, "Next drill", "primary", cut="right", hotkey="d"):
                self._go_on()
            if ui.button(bar, "Play again", "normal" if passed else "primary", cut="right", hotkey="a"):
                self._play(0, run.mode)
            if ui.button(bar, "Save run", cut="right", hotkey="ctrl+s", tooltip="Save a file to hand in or replay"):
                saving.save_run(self.app, run)
            if ui.button(bar, "Save PDF", cut="right", hotkey="ctrl+p", tooltip="Save the after-action report"):
                saving.save_report(self.app, run)
            if ui.button(bar, "Watch a model answer" if roomy else "Model answer", cut="right", hotkey="m"):
                self.app.push(ModelAnswerScreen(run.drill, run.agency))

    def _findings(self, ui: Ui, rect: Rect) -> None:
        agency, clicked, wish, opened = self.run.agency, None, None, None
        if len(self.review.items) > 1 and self.picked:
            self._pager(ui, ui.cut(rect, "bottom", 30, gap=6), self.picked)
        with ui.scroll(rect, "findings") as area:
            if not self.review.items:
                ui.paragraph(area, f"Nothing to correct. This run followed the {agency.name} guideline throughout.")
            for item in self.review.items:
                if item is self.picked:
                    top = area.top
                    wish = cards.open_card(ui, area, item, agency)
                    opened = Rect(area.x, top, area.w, min(area.top - top, rect.h))
                elif cards.closed_card(ui, area, item, agency):
                    clicked = item
        if opened and self._reveals:
            ui.scroll_to("findings", opened)
            self._reveals = self._reveals - 1 if ui.unsettled else 0
        if clicked:
            self.pick(clicked)
            if ui.input.by_keyboard:
                ui.focus("Try again from here")
        elif wish and self.picked:
            self._grant(wish, self.picked)

    def _pager(self, ui: Ui, row: Rect, picked: Item) -> None:
        """An open card may fill the panel, so this says that there are others."""
        if ui.button(row, "Previous", "quiet", cut="left", icon="left", hotkey="p", tooltip="The finding before"):
            self.step(-1)
        if ui.button(row, "Next", "quiet", cut="right", icon="right", hotkey="n", tooltip="The next finding"):
            self.step(1)
        ui.label(row, f"Finding {picked.number} of {len(self.review.items)}", theme.SMALL, theme.MUTED, align="center")

    def _grant(self, wish: cards.Wish, item: Item) -> None:
        if wish is cards.Wish.RETRY:
            self._play(item.finding.retry_at, "practice")
        elif wish is cards.Wish.RULE:
            from game.ui.rules.screen import RulesScreen

            self.app.push(RulesScreen(self.run.agency, item.finding.rule))
        else:
            harm = item.harms[0]
            self.show([item.cell, whereabouts(self.record, harm.unit, harm.at), *harm.route])
            self.timeline.play(lead_in_to=harm.at)

    def _duties_met(self, ui: Ui, rect: Rect) -> None:
        if not self.review.duties:
            ui.paragraph(rect, "No duty was met in this run. The model answer shows them all.", color=theme.MUTED)
        agency, at = self.run.agency, self.timeline.at
        if duty := self._duties.draw(
            ui, rect, at, lambda area, each, now: cards.duty_card(ui, area, each, agency, now)
        ):
            self._look_at(duty.unit, duty.at)

    def _transcript(self, ui: Ui, rect: Rect) -> None:
        agency, at = self.run.agency, self.timeline.at
        if call := self._calls.draw(ui, rect, at, lambda area, each, now: call_card(ui, area, each, agency, at, now)):
            self._look_at(call.speaker, call.at)

    def _look_at(self, actor: str, at: float) -> None:
        self.timeline.stop_at(at, actor)
        self.view.keep_in_view([whereabouts(self.record, actor, at), *self.record.ground.front])

    def _other_guidelines(self, ui: Ui, rect: Rect) -> None:
        if other := self._guidelines.draw(ui, rect):
            from game.ui.rules.compare import CompareScreen

            self.app.push(CompareScreen(self.run.agency, other))

    def _go_on(self) -> None:
        """To the course's next drill, or else back to wherever this one was chosen."""
        from game.ui.menu.briefing import BriefingScreen

        library, agency = self.app.library, self.run.agency
        drills = [each for track in load_course(library).tracks for each in track.drills_for(agency, library).values()]
        if following := next((after for this, after in pairwise(drills) if this.title == self.run.drill.title), None):
            self.app.replace(BriefingScreen(following, agency))
        else:
            self.back()

    def _play(self, start_at: float, mode: Mode | None) -> None:
        """This debrief stays underneath until the new attempt has one of its own."""
        from game.ui.play.screen import PlayScreen  # It imports this module.

        # It may be someone else's run that is being reviewed, and the attempt goes on the player's own record.
        run = self.review.resumed(start_at, mode=mode, trainee=self.app.settings.trainee or None)
        self.app.push(PlayScreen(run, start_at=start_at, on_finish=lambda new: self.app.replace(DebriefScreen(new))))
