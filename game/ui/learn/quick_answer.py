"""What a quick call's answer came to: right or wrong, why, and where or what would have been right."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from pygame import Rect
from pygame.event import Event

from game.content.runs import Action, Run
from game.scoring.findings import Grade
from game.simulation.simulation import Simulation
from game.training.generator import QuickCall
from game.ui.debrief import marks
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.learn.page import big_button
from game.ui.mapview import MapView, Shade, Tone
from game.ui.screen import Screen
from game.ui.tabletop import scene_at


@dataclass(frozen=True, slots=True)
class Answer:
    call: QuickCall
    run: Run
    grade: Grade

    @property
    def given(self) -> Action | None:
        """None if the time ran out."""
        return self.run.actions[-1] if self.call.is_answered(self.run.actions) else None

    @property
    def is_right(self) -> bool:
        return self.given is not None and not self.grade.faults

    @property
    def verdict(self) -> str:
        return "Right" if self.is_right else self.grade.faults[0].kind.heading if self.given else "Out of time"

    @property
    def says(self) -> str:
        """The rule that it turned on."""
        broken = self.grade.faults[0].says if self.grade.faults else ""
        return broken or self.run.agency.rules[self.call.rule].says


class AnswerScreen(Screen):
    def __init__(self, answer: Answer, label: str, then: Callable[[], object]) -> None:
        self.answer, self._label, self._then = answer, label, then
        call, given = answer.call, answer.given
        record = Simulation.of(answer.run).record
        rig, at = record.rigs.get(call.actor), call.start_at
        if given and given.move and rig and rig.stops:
            at = rig.stops[-1].at
        self._scene = scene_at(record, at)
        shown = [record.ground.front[0], *([rig.cell_at(at)] if rig else [])]
        if (cell := call.answer.move) and not answer.is_right:
            cells = next(filter(None, (fault.right_cells() for fault in answer.grade.faults)), frozenset({cell}))
            self._scene = replace(self._scene, shades=(*self._scene.shades, Shade(cells, Tone.GOOD, "Here was right")))
            shown.append(cell)
        self._map = MapView(record.drill.map)
        reach = record.ground.block_steps / 2
        self._map.frame([(x + way * reach, y + way * reach) for x, y in shown for way in (-1, 1)])

    def animating(self) -> bool:
        return self._map.moving

    def on_event(self, event: Event) -> bool:
        return self._map.handle(event)

    def draw(self, ui: Ui, area: Rect) -> None:
        answer = self.answer
        with ui.top_bar(area, answer.run.drill.title, [answer.run.agency.name]):
            pass
        side = ui.panel(ui.cut(area, "right", 420), pad=18)
        self._map.draw(ui.surface, area, self._scene, ui.scale, ui.input.now)
        foot, head = ui.cut(side, "bottom", 46, gap=12), ui.cut(side, "top", 34, gap=6)
        ink = theme.GREEN if answer.is_right else theme.RED
        ui.icon(ui.cut(head, "left", 26, gap=10), "check" if answer.is_right else "cross", ink, 26)
        ui.label(head, answer.verdict, theme.LARGE, ink, bold=True)
        with ui.scroll(side, "answer") as page:
            self._explain(ui, page)
        if big_button(ui, foot, self._label):
            self.app.close(self)
            self._then()

    def _explain(self, ui: Ui, page: Rect) -> None:
        call, given, agency = self.answer.call, self.answer.given, self.answer.run.agency
        faults, rule = self.answer.grade.faults, agency.rules[call.rule]
        ui.paragraph(page, call.question, theme.SMALL, theme.MUTED, gap=10)
        if given and (said := given.say or given.tell):
            marks.passage(ui, page, "You said", f"“{said}”")
        if given:
            marks.passage(ui, page, "What happened", " ".join(fault.what for fault in faults))
        if call.is_placement:
            marks.passage(ui, page, "Instead", faults[0].instead if faults else "")
        elif not self.answer.is_right:
            model = call.answer
            ui.heading(
                page, "A right call, " + (f"on {agency.channel_name(model.channel)}" if model.say else "in person")
            )
            marks.marked_call(ui, page, f"“{model.say or model.tell}”", faults[0].missing if faults else ())
        cited = marks.cited(agency, faults[0].clause if faults else rule.clause)
        marks.passage(ui, page, cited, self.answer.says)
        marks.passage(ui, page, "Why it matters", faults[0].why if faults else rule.why)
