"""The briefing: what is known before the drill starts, and how it is to be played."""

from collections.abc import Callable
from itertools import groupby

from pygame import Rect
from pygame.event import Event

from game.content.agencies import Agency
from game.content.drills import Drill, Unit
from game.content.runs import Mode, Run
from game.content.terms import COMMAND, DISPATCH, STAGING, clock
from game.radio.phrasing import kind_name, ordinal
from game.simulation.objectives import due, stated
from game.simulation.simulation import Simulation
from game.training.fitting import fit
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.mapview import Emergency, MapView, Scene
from game.ui.menu.agencies import AgencyPicker, available
from game.ui.menu.seats import HandRound, own_seat, seat_choices, seat_name
from game.ui.screen import Screen

_MODES: dict[Mode, str] = {"practice": "Practice", "exam": "Exam"}
_MODE_NOTES = {
    "practice": "Waits at each decision, and explains at once.",
    "exam": "Runs on with no hints. Pass mark {pass_mark}.",
}
_ROLES = {"ric": "RIC", "safety": "Safety"}


class BriefingScreen(Screen):
    """With `fixed`, as for an assignment or an exam, the seat, agency and mode can't be changed."""

    def __init__(
        self,
        drill: Drill,
        agency: Agency,
        *,
        mode: Mode | None = None,
        pass_mark: int | None = None,
        fixed: bool = False,
        on_finish: Callable[[Run], None] | None = None,
    ) -> None:
        self.drill, self.agency, self.fixed = drill, agency, fixed
        self.seat, self._choices = own_seat(drill), seat_choices(drill)
        self.trainees: dict[str, str] = {}
        self._mode, self._pass_mark, self._on_finish = mode, pass_mark, on_finish
        self._given, self._note = drill, ""
        self._open()

    def on_show(self) -> None:
        self._play_under(self.agency)

    def on_files_changed(self) -> None:
        self._play_under(available(self.app).get(self.agency.id, self.agency))

    def _play_under(self, agency: Agency) -> None:
        if self.fixed:
            return
        fitted = fit(self.app.library, self._given, agency)
        self.agency, self._note = agency, fitted.note
        if fitted.drill != self.drill:
            self.drill = fitted.drill
            self.seat, self._choices = own_seat(self.drill), seat_choices(self.drill)
            self._open()

    def _open(self) -> None:
        drill = self.drill
        opening = Simulation(drill, self.agency)
        opening.advance(0)
        ground = opening.record.ground
        self._dispatch = " ".join(call.text for call in opening.record.calls if call.speaker == DISPATCH)
        self._scene = Scene(Emergency(drill.building, drill.incident.type, ground.facing, level=0.35))
        self._map = MapView(drill.map)
        (column, row), reach = ground.front[0], ground.block_steps
        self._map.frame([(column - 1.4 * reach, row - reach), (column + 1.4 * reach, row + reach)])

    @property
    def mode(self) -> Mode:
        return self._mode or self.app.settings.mode

    @property
    def pass_mark(self) -> int:
        return self.app.settings.pass_mark if self._pass_mark is None else self._pass_mark

    @property
    def seats(self) -> tuple[str, ...]:
        return self.seat or tuple(unit.name for unit in self.drill.units)

    def run(self) -> Run:
        return Run(
            drill=self.drill
            if self.seat == own_seat(self.drill)
            else self.drill.model_copy(update={"player": self.seat}),
            agency=self.agency,
            mode=self.mode,
            pass_mark=self.pass_mark,
            trainee=self.app.settings.trainee or None,
            trainees={seat: name for seat, name in self.trainees.items() if seat in self.seats},
        )

    def animating(self) -> bool:
        return self._map.moving

    def on_event(self, event: Event) -> bool:
        return self._map.handle(event)

    def draw(self, ui: Ui, area: Rect) -> None:
        self._draw_bar(ui, area)
        controls = ui.cut(area, "bottom", 108)
        side = ui.panel(ui.cut_pixels(area, "right", max(ui.px(430), area.w * 38 // 100)), pad=16)
        self._map.draw(ui.surface, area, self._scene, ui.scale, ui.input.now)
        with ui.scroll(side, "briefing") as page:
            self._draw_story(ui, page)
            self._draw_assignment(ui, page)
        ui.panel(controls)
        ui.divider(controls, gap=0)
        self._draw_controls(ui, ui.inset(controls, 16, 10))

    def _draw_bar(self, ui: Ui, area: Rect) -> None:
        chips = [f"Up to {clock(self.drill.ends)}", *filter(None, [self.app.settings.trainee])]
        with ui.top_bar(area, self.drill.title, [self.agency.name] * self.fixed + chips) as bar:
            if ui.button(bar, "Rules", "quiet", cut="right", tooltip="Read the guideline before you start"):
                from game.ui.rules.screen import RulesScreen

                self.app.push(RulesScreen(self.agency))
            if not self.fixed and ui.button(
                bar, self.agency.name[:28], cut="right", icon="down", tooltip="Change agency"
            ):
                self.app.push(AgencyPicker(self._play_under))

    def _draw_story(self, ui: Ui, page: Rect) -> None:
        drill = self.drill
        if not self.agency.suits(drill.agencies):
            note = "This drill was written for another agency's guideline, so parts of it may not apply."
            ui.paragraph(page, note, theme.SMALL, theme.AMBER, gap=10)
        if self._note and self.mode == "practice":
            ui.paragraph(page, f"{self._note}, so the lesson may not apply.", theme.SMALL, theme.AMBER, gap=10)
        with ui.growing_card(page, theme.AMBER_TINT, gap=12) as card:
            ui.heading(card, self.agency.words.dispatch, theme.AMBER, gap=0)
            ui.paragraph(card, self._dispatch or drill.building.name, bold=True, gap=0)
        exceptions = [f"{drill.actor(each.unit)}: {each.task.rstrip('.')}." for each in drill.preplan.exceptions]
        own = [each for each in drill.objectives if each.goal.seat in self.seats or each.goal.seat == STAGING]
        own.sort(key=lambda objective: due(drill, objective))
        for heading, texts in (
            ("Situation", [drill.briefing]),
            ("This drill's own objectives", [f"• {stated(objective)}" for objective in own]),
            ("Preplan", [drill.preplan.note, *exceptions]),
            ("The lesson", [drill.lesson] if self.mode == "practice" else []),
        ):
            if any(texts):
                ui.heading(page, heading, gap=0)
                ui.paragraph(page, "\n".join(filter(None, texts)), 14, gap=12)

    def _draw_assignment(self, ui: Ui, page: Rect) -> None:
        for alarm, units in groupby(sorted(self.drill.units, key=_alarm), key=_alarm):
            ui.heading(page, "On call" if alarm[0] else f"{ordinal(alarm[1])} alarm")
            for unit in units:
                row = ui.card(ui.cut(page, "top", 30, gap=3), pad=0)
                name, facts, player = ui.columns(ui.inset(row, 10, 0), (1, 1.35, 0.8))
                ui.label(name, unit.name, 14, bold=True)
                ui.label(facts, self._facts(unit), theme.SMALL, theme.MUTED)
                if unit.name in self.seats:
                    ui.label(player, self.trainees.get(unit.name, "You"), theme.SMALL, theme.AMBER, True, "right")
            ui.cut(page, "top", 8)

    def _facts(self, unit: Unit) -> str:
        marks = ("ALS" if unit.als else "", _ROLES.get(unit.role or "", ""))
        return " · ".join([" ".join(filter(None, marks)) or kind_name(self.agency, unit.kind), f"crew {unit.crew}"])

    def _draw_controls(self, ui: Ui, row: Rect) -> None:
        start = ui.centered(ui.cut(row, "right", 160, gap=20), height=48)
        seat, mode = ui.columns(row, (1.6, 1), gap=20)
        ui.heading(seat, "You play")
        self._draw_seat(ui, ui.cut(seat, "top", 38, gap=4))
        ui.label(seat, self._seat_note(), theme.SMALL, theme.MUTED)
        ui.heading(mode, "Mode")
        tabs = ui.cut(mode, "top", 38, gap=4)
        if self.fixed:
            ui.label(tabs, _MODES[self.mode], theme.LARGE, bold=True)
        elif (picked := ui.tabs(tabs, _MODES, self.mode)) != self.mode:
            self._mode = picked
            self.app.change_settings(mode=picked)
        ui.label(mode, _MODE_NOTES[self.mode].format(pass_mark=self.pass_mark), theme.SMALL, theme.MUTED)
        if ui.button(start, "Start drill", "primary", icon="play", hotkey="enter"):
            from game.ui.play.screen import PlayScreen

            self.app.replace(PlayScreen(self.run(), on_finish=self._on_finish))

    def _draw_seat(self, ui: Ui, row: Rect) -> None:
        if self.fixed:
            ui.label(row, seat_name(self.seat), theme.LARGE, bold=True)
            return
        label = "Hand units round the room"
        hand = ui.cut_pixels(row, "right", ui.button_width(label), gap=8)
        self.seat = ui.dropdown(row, "You play", self._choices, self.seat)
        if ui.button(hand, label, "quiet", enabled=len(self.seats) > 1):
            self.app.push(HandRound(self.seats, self.trainees, lambda names: setattr(self, "trainees", names)))

    def _seat_note(self) -> str:
        if names := {name for seat, name in self.trainees.items() if seat in self.seats}:
            return f"Handed round to {len(names)} of the room, with a score for each."
        if COMMAND in self.seats:
            return "You give the orders. The computer plays the other seats."
        if STAGING in self.seats:
            return "You run the staging area. The computer plays the other seats."
        return (
            "The computer plays the others, by the guideline."
            if self.seat
            else "You place each rig and make its calls."
        )


def _alarm(unit: Unit) -> tuple[bool, int]:
    return unit.on_call, 0 if unit.on_call else unit.alarm
