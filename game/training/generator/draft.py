"""A drill while it is being written: its units are timed, and then its twists are scripted."""

from game.content.agencies import Agency
from game.content.drills import Drill, Objective, Preplan, PreplanException, Unit
from game.content.events import Alarm, AnyEvent, LevelTwo, Sees
from game.content.rules import Check, Posture
from game.content.terms import COMMAND, STAGING, Cell
from game.simulation.simulation import Simulation, model_answer
from game.streets.routes import can_reach, closes_street
from game.training.generator.casting import Cast
from game.training.generator.dice import Dice
from game.training.generator.plan import Plan, Seat, Twist
from game.training.generator.setting import RedrawError, Setting

SHORTEST, LONGEST = 120, 480  # Seconds.


class Draft:
    def __init__(self, dice: Dice, agency: Agency, plan: Plan, setting: Setting, cast: Cast) -> None:
        self.dice, self.agency, self.plan, self.setting, self.cast = dice, agency, plan, setting, cast
        self.town, self.incident = setting.town, cast.lineup.incident
        self.player = self._player()
        self.units: list[Unit] = []
        self.events: list[AnyEvent] = []
        self.objectives: list[Objective] = []
        self.exceptions: list[PreplanException] = []
        self.twists: list[Twist] = []  # Those of the plan that made it into the drill.
        self.reported = 0  # About when the first unit reports on scene.
        self.lasts = 0.0  # The drill can't end before this.
        self._time_the_units()

    def drill(self, ends: float, **texts: str) -> Drill:
        parts = {
            "incident": self.incident,
            "player": self.player,
            "units": self.units,
            "events": sorted(self.events, key=lambda event: event.at),
            "preplan": Preplan(exceptions=tuple(self.exceptions)),
            "objectives": self.objectives,
            "map": self.town,
        }
        return Drill.model_validate({"title": "Rehearsal", "ends": ends, **parts, **texts})

    def rehearse(self) -> Simulation:
        """The model answer to the drill so far, with time for everything to play out."""
        last = max(self.lasts, *(unit.arrives for unit in self.units), *(event.at for event in self.events))
        return model_answer(self.drill(last + self.agency.measures.manager_duty), self.agency)

    def stars(self, twist: Twist) -> list[str]:
        return [name for part, name in self.cast.stars if twist in part.twists]

    def sight(self, sights: tuple[str, ...]) -> str:
        """One that no crew has seen yet, while there are any."""
        seen = {event.condition for event in self.events if isinstance(event, Sees)}
        return self.dice.pick([sight for sight in sights if sight not in seen] or sights)

    def place_to_work(self, rehearsal: Simulation) -> Cell:
        """A free cell on scene, beside which the street stays open."""
        record = rehearsal.record
        ground, grid = record.ground, record.ground.grid
        taken = {stop.cell for rig in record.rigs.values() for stop in rig.stops}
        taken.update(cell for each in (*self.events, *self.exceptions) if (cell := getattr(each, "to", None)))
        free = [
            cell
            for cell in sorted((ground.scene | ground.fringe) & ground.steps.keys())
            if cell not in taken and cell not in grid.intersections and cell not in ground.frontage
            if not closes_street(grid, cell, taken) and ((street := grid.street_at(cell)) is None or street.width > 1)
        ]

        def crowd(cell: Cell) -> int:
            return sum((cell[0] + across, cell[1] + down) in taken for across in (-1, 0, 1) for down in (-1, 0, 1))

        for cell in sorted(free, key=lambda cell: ground.steps[cell] + 5 * crowd(cell)):
            if can_reach(grid, cell, grid.steps_from(*self.setting.entries), taken):
                return cell
        raise RedrawError("the scene has no room for another rig")

    def _player(self) -> tuple[str, ...]:
        seat, starring = self.plan.seat, {name for _, name in self.cast.stars}
        units = tuple(unit.name for unit in self.cast.lineup.units if unit.name in starring)
        return {Seat.COMPANY: units, Seat.ALL: (), Seat.STAGING: (*units, STAGING), Seat.COMMAND: (COMMAND,)}[seat]

    def _plays(self, unit: Unit) -> bool:
        return not self.player or unit.name in self.player

    def _time_the_units(self) -> None:
        """The computer's units come quickly until the trainee is in it. The trainee's come one decision at a time."""
        dice, cast, setting = self.dice, self.cast, self.setting
        now, begun, settled, area_filled, dispatched = 0, self.plan.seat is Seat.COMMAND, 0, 0, 0
        for place, unit in enumerate(self._head_start()):
            played, posture = self._plays(unit), cast.postures[unit.name]
            if place == cast.lineup.area_after and self.plan.seat is not Seat.COMMAND:
                now = dispatched = self._set_up_area(max(now, self.reported, settled) + dice.between(6, 10))
                dispatched -= 10 * (Twist.EARLY_ALARM in self.twists)
            spaced = played or (unit.alarm > 1 and self.plan.seat is Seat.COMMAND)
            gap = dice.between(*((8, 11) if not begun else (24, 34) if spaced else (14, 22)))
            if place and (close := self._close_gap(unit)):
                now += close
            else:
                now = max(now + gap, (self.reported + 3) * played) if place else dice.between(2, 5)
            if posture is Posture.AREA and self.plan.seat is not Seat.COMMAND:  # They park in the order forecast.
                now = max(now, area_filled + 12 - setting.seconds_to_area(unit.start))
                area_filled = now + setting.seconds_to_area(unit.start)
            elif posture is Posture.SCENE and not self.reported:
                self.reported = now + setting.seconds_in(unit.start) + 3
            elif played and posture is Posture.LEVEL_ONE:
                settled = now + setting.seconds_in(unit.start)
            if unit.alarm > 1 and self.plan.seat is Seat.COMMAND:  # It is this far out whenever Command calls it.
                dispatched = max(now - dice.between(35, 60), 0)
            self.units.append(unit.model_copy(update={"arrives": now, "dispatched": dispatched * (unit.alarm > 1)}))
            begun = begun or played

    def _head_start(self) -> list[Unit]:
        """A first unit that isn't the trainee's appears close in, so that nobody waits for the size-up."""
        first, *rest = self.cast.lineup.units
        racing = Twist.TOGETHER in self.plan.twists or Twist.CLOSE_BEHIND in self.plan.twists
        if not self._plays(first) and not racing and self.cast.postures[first.name] is Posture.SCENE:
            first = first.model_copy(update={"start": self.setting.close_in(first.start)})
        return [first, *rest]

    def _close_gap(self, unit: Unit) -> int:
        """Seconds behind the last unit, where a twist puts this one right on its heels."""
        last, twists = self.units[-1], self.plan.twists
        companies = [each for each in self.units if each.kind.is_company]
        if Twist.TOGETHER in twists and unit.kind.is_company and companies == [last]:
            self.twists.append(Twist.TOGETHER)
            return max(min(self.dice.between(1, 3), int(self.agency.measures.together)), 1)
        going_in = [each for each in self.units if self.cast.postures[each.name] is Posture.SCENE]
        if Twist.CLOSE_BEHIND in twists and going_in == [last]:
            self.twists.append(Twist.CLOSE_BEHIND)
            return 1
        return 0

    def _set_up_area(self, at: int) -> int:
        """Command calls a second alarm, and says where it is to go. Returns when that is done."""
        area, manager, twists = self.setting.area, self.cast.manager, self.plan.twists
        assert area is not None
        self.events.append(Alarm(at=at, alarm=2))
        if Twist.BOX_CARD in twists:  # Toning out the alarm sets up the area.
            self.twists.append(Twist.BOX_CARD)
            return at + 3
        if Twist.EARLY_ALARM in twists:
            self.twists.append(Twist.EARLY_ALARM)
            at += 10
        named = manager if manager and self._names(manager) else None
        if named and self._plays(named):
            self.twists.append(Twist.NAMED)
        self.events.append(LevelTwo(at=at + 3, level_two=area.name, manager=named and named.name))
        return at + 3

    def _names(self, manager: Unit) -> bool:
        if self._plays(manager):
            unnamed = any(rule.check in (Check.MANAGER, Check.HAND_OVER) for rule in self.plan.aims)
            return Twist.NAMED in self.plan.twists and Twist.STAND_IN not in self.plan.twists and not unnamed
        # Left unnamed, any but an engine might hand Staging on to the trainee, whose part is a company's.
        return manager.kind != "engine" or self.dice.chance(40)
