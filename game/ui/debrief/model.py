"""The model answer: the trainee's seats played by the guideline, with the reason for each step."""

from dataclasses import dataclass, replace

from pygame import Rect

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.runs import Action, Step
from game.content.terms import Cell, clock
from game.scoring.findings import Source
from game.scoring.places import place_of
from game.simulation.crews.advice import Advice
from game.simulation.good_practice import CLAUSE as GOOD_PRACTICE
from game.simulation.record import Record, latest
from game.simulation.simulation import model_answer
from game.ui.debrief import marks
from game.ui.debrief.cards import Line, text_card
from game.ui.debrief.log import Log
from game.ui.debrief.replay import ReplayScreen
from game.ui.debrief.review import whereabouts
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.mapview import Scene

_READING_SECONDS = 2.5  # Playback waits this long at each step.
_DEEDS = {
    Step.PULL_PREPLAN: "pulls the preplan",
    Step.WALK_TO_COMMAND: "sends its officer to the command post",
    Step.CHECK_IN: "checks in with Staging",
    Step.HAND_PASSPORT: "hands in its passport",
    Step.LIGHTS_OFF: "turns its warning lights off",
    Step.LIGHTS_ON: "turns its warning lights on",
    Step.OPTICOM_OFF: "turns its Opticom off",
    Step.SWITCH_CHANNEL: "switches channel",
    Step.CALL_POLICE: "calls the police",
    Step.LOG_UNIT: "logs {to}",
    Step.INSPECT_UNIT: "checks {to} over",
    Step.RETURN_PASSPORT: "gives {to} its passport back",
    Step.HAND_OVER_STAGING: "hands Staging to {to}",
}


@dataclass(frozen=True, slots=True)
class ModelStep:
    at: float
    actor: str
    cell: Cell
    does: str
    reason: str
    source: str


def _step(record: Record, action: Action, advice: Advice) -> ModelStep:
    if action.move:
        place = place_of(record, action.move)
        does = f"{action.unit} has {action.to} park {place}." if action.to else f"{action.unit} parks {place}."
    elif action.do:
        does = f"{action.unit} {_DEEDS[action.do].format(to=action.to)}."
    else:
        does = f"{action.unit}{', face to face' if action.tell else ''}: “{action.say or action.tell}”"
    own = advice.because in record.agency.rules.values()
    source = Source.GUIDELINE if own else Source.GOOD_PRACTICE if advice.clause == GOOD_PRACTICE else Source.DRILL
    cell = action.move or whereabouts(record, action.unit, action.at)
    cited = advice.clause and marks.cited(record.agency, advice.clause, source)
    return ModelStep(action.at, action.unit, cell, does, advice.reason, cited)


class ModelAnswerScreen(ReplayScreen):
    def __init__(self, drill: Drill, agency: Agency) -> None:
        model = model_answer(drill, agency)
        super().__init__(model.record)
        self.steps = Log("steps", [_step(self.record, *pair) for pair in zip(model.actions, model.advice, strict=True)])
        self._waiting = 0.0
        self.timeline.speed = 16
        if self.steps.entries:
            self._go_to(self.steps.choose(0))
            self._waiting = _READING_SECONDS
        self.timeline.play()

    def _go_to(self, step: ModelStep) -> None:
        self.timeline.stop_at(step.at, step.actor)
        self.view.keep_in_view([step.cell, whereabouts(self.record, step.actor, step.at), *self.record.ground.front])

    def step(self, way: int) -> None:
        if self.steps.entries:
            self._go_to(self.steps.choose(self.steps.current(self.timeline.at) + way))

    def update(self, seconds: float) -> None:
        timeline, following = self.timeline, self.steps.current(self.timeline.at) + 1
        before = timeline.at
        super().update(seconds)
        self._waiting = max(0, self._waiting - seconds)
        if timeline.playing and self._waiting:
            timeline.seek(before)
        elif (
            timeline.playing and following < len(self.steps.entries) and self.steps.entries[following].at <= timeline.at
        ):
            self._go_to(self.steps.choose(following))
            timeline.playing, self._waiting = True, _READING_SECONDS

    def overlaid(self, scene: Scene) -> Scene:
        at = self.timeline.at
        if (index := self.steps.current(at)) < 0:
            return scene
        actor = self.steps.entries[index].actor
        rig = self.record.rig(actor)
        leg = latest(rig.legs, at) if rig and not rig.stop_at(at) else None
        rigs = tuple(replace(each, selected=True) if each.id == actor else each for each in scene.rigs)
        return replace(scene, rigs=rigs, route=tuple(leg.cells) if leg else ())

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, self.record.drill.title, ["Model answer", self.record.agency.name]):
            pass
        panel = ui.panel(self.cut_side(ui, area), 12)
        ui.paragraph(panel, "One right way to run it", theme.LARGE, bold=True, gap=2)
        ui.paragraph(panel, "Any other place or wording that the guideline allows scores the same.", 13, theme.MUTED)
        current, count = self.steps.current(self.timeline.at), len(self.steps.entries)
        before, after = ui.columns(ui.cut(panel, "top", theme.CONTROL, gap=10), 2)
        if ui.button(before, "Previous step", icon="left", hotkey="p", enabled=current > 0):
            self.step(-1)
        if ui.button(after, "Next step", icon="right", hotkey="n", enabled=current < count - 1):
            self.step(1)
        if not count:
            ui.paragraph(panel, "The guideline asks nothing of this seat here.", color=theme.MUTED)

        def card(area: Rect, step: ModelStep, selected: bool) -> bool:
            lines: list[Line] = [
                (" · ".join(filter(None, (clock(step.at), step.source))), theme.CAPTION, theme.BLUE),
                (step.does, marks.TEXT_SIZE, theme.TEXT),
                (step.reason, theme.SMALL, theme.MUTED),
            ]
            return text_card(ui, area, step.does, lines, selected=selected)[1]

        if clicked := self.steps.draw(ui, panel, self.timeline.at, card):
            self._go_to(clicked)
        self.draw_replay(ui, area)
