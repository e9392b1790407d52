"""Finding a lineup in which the guideline gives the trainee's units the parts that the plan has for them."""

from dataclasses import dataclass

from game.content.agencies import Agency
from game.content.drills import Drill, Unit
from game.content.events import BaseLevel
from game.content.rules import Check, Posture
from game.content.terms import INCIDENT_CHANNEL
from game.radio.message import Message
from game.simulation import board
from game.simulation.postures import Bound, bounds
from game.simulation.record import Area, Call, Record, Rig
from game.simulation.sog import Sog
from game.streets.sites import lot_site
from game.training.generator.dice import Dice
from game.training.generator.lineup import Lineup, draw_lineup
from game.training.generator.plan import Part, Plan, Seat, Twist
from game.training.generator.setting import RedrawError, Setting

_LINEUPS, _FOR_THE_REST = 80, 12  # How many are tried for the first part, and how many more for the others.
_TURN = 100  # A forecast needs only the order of things, so each unit comes this long after the last.


@dataclass(frozen=True, slots=True)
class Cast:
    lineup: Lineup
    postures: dict[str, Posture]  # Where the guideline sends each unit.
    manager: Unit | None  # The first that it sends to the staging area.
    stars: list[tuple[Part, str]]


def draw_cast(dice: Dice, agency: Agency, plan: Plan, setting: Setting) -> Cast:
    casts: list[Cast] = []
    for _ in range(_LINEUPS):
        cast = _Forecast(agency, plan, setting, draw_lineup(dice, agency, plan, setting)).cast(dice)
        if not plan.parts or (cast.stars and cast.stars[0][0] is plan.parts[0]):
            casts.append(cast)
            if len(cast.stars) == len(plan.parts) or len(casts) == _FOR_THE_REST:
                break
    if not casts:
        raise RedrawError("the guideline gives no unit the part")
    return max(casts, key=lambda cast: len(cast.stars))


class _Forecast:
    """What the guideline would make of a lineup, without driving it."""

    def __init__(self, agency: Agency, plan: Plan, setting: Setting, lineup: Lineup) -> None:
        self.plan, self.lineup = plan, lineup
        units = tuple(unit.model_copy(update={"start": setting.entries[0]}) for unit in lineup.units)
        drill = Drill.model_construct(incident=lineup.incident, units=units, map=setting.ground.town)  # type: ignore[call-arg]
        self.record = record = Record(drill, agency)
        self.sog = Sog(record)
        area_at = _TURN * (lineup.area_after or 0) + _TURN / 2
        if setting.area and lineup.area_after is not None:
            record.areas.append(Area(area_at, lot_site(record.ground.grid, setting.area)))
        if Twist.BASE_LEVEL in plan.twists:
            record.events.append(BaseLevel.model_construct(at=0, base_level={}))
        for place, rig in enumerate(record.rigs.values(), start=1):
            rig.arrives = _TURN * place
            rig.dispatched = 0 if rig.unit.alarm == 1 else area_at - (Twist.EARLY_ALARM in plan.twists)
        self.bounds: dict[Rig, list[Bound]] = {}
        for rig in record.rigs.values():
            self.bounds[rig] = bounds(self.sog, rig, rig.arrives)
            if self.bounds[rig][0].posture is Posture.SCENE and not record.on_scene_reports:
                reports = rig.arrives + 1 + _TURN * (Twist.CLOSE_BEHIND in plan.twists)
                record.on_scene_reports.append(Call(reports, rig.name, Message(""), INCIDENT_CHANNEL))
        self.manager = next((rig for rig, each in self.bounds.items() if each[0].posture is Posture.AREA), None)

    def cast(self, dice: Dice) -> Cast:
        stars: list[tuple[Part, str]] = []
        if self._holds_together():
            for part in self.plan.parts:
                fit = [rig.name for rig in self.record.rigs.values() if self._fits(rig, part)]
                # One unit may take several parts, unless each has something happen to it.
                busy = {name for other, name in stars if other.twists and part.twists}
                fit = [name for name in fit if name not in busy] or fit
                if fit := [name for _, name in stars if name in fit] or fit:
                    stars.append((part, dice.pick(fit[:3])))
        postures = {rig.name: each[0].posture for rig, each in self.bounds.items()}
        manager = next((unit for unit in self.lineup.units if self.manager and unit.name == self.manager.name), None)
        return Cast(self.lineup, postures, manager, stars)

    def _holds_together(self) -> bool:
        """Somebody has to be on scene before there is a Command to set up an area."""
        reports, areas = self.record.on_scene_reports, self.record.areas
        return bool(reports) and not (areas and areas[0].at < reports[0].at)

    def _fits(self, rig: Rig, part: Part) -> bool:
        sog, rule, bound = self.sog, part.rule, self.bounds[rig][0]
        posture = bound.posture
        if rule and rule.check is Check.TRUCK_PLACE:  # It is at stake for any unit that may go in.
            posture = next((each.posture for each in self.bounds[rig] if each.posture in part.postures), posture)
        if posture not in part.postures or part.manager != (rig is self.manager):
            return False
        if part.manager and Twist.STAND_IN not in self.plan.twists and not board.proper_manager(sog, rig):
            return False
        if rule is None:
            return rig.kind.is_company or self.plan.seat is not Seat.COMPANY
        after_area = bool(self.record.areas) and self.record.areas[0].at < rig.arrives
        match rule.check:
            case Check.POSTURE:
                return bound.rule is rule
            case Check.LEVEL_TWO_POSTURE | Check.HOLD_LEVEL_ONE if after_area == (rule.check is Check.HOLD_LEVEL_ONE):
                return False
            case Check.COORDINATE if rig not in [each for each in self.bounds if each.kind.is_company][:2]:
                return False
            case Check.APPROACH_CALL if not self.record.reported_by(rig.arrives):
                return False  # With nobody there to hear it, the call can be left out.
            case Check.FORGOTTEN if not any(self._could_pass(other, rig) for other in self.bounds):
                return False
        return sog.rule(rule.check, rig, rig.arrives, posture) is rule

    def _could_pass(self, other: Rig, rig: Rig) -> bool:
        """Whether Command could pass a staged unit over by assigning this other."""
        staged = self.bounds[other][0].posture is Posture.LEVEL_ONE
        return staged and other.kind.is_company and other.arrives > rig.arrives
