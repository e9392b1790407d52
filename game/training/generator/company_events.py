"""What happens to the trainee's companies once they are on their way."""

from collections.abc import Callable

from game.content import events
from game.content.drills import PreplanException
from game.content.rules import Posture
from game.content.terms import Kind
from game.simulation.record import NEVER, Rig
from game.simulation.simulation import Simulation
from game.streets.grid import FEET_PER_SECOND
from game.training.generator import wording
from game.training.generator.draft import LONGEST, Draft
from game.training.generator.plan import Twist


class CompanyEvents:
    """Each is timed from a rehearsal, to come when its company has done what it owed before."""

    def __init__(self, draft: Draft, rehearsal: Simulation) -> None:
        self.draft, self.dice, self.rehearsal, self.record = draft, draft.dice, rehearsal, rehearsal.record
        self.measures = draft.agency.measures
        managers = [tenure.rig for tenure in self.record.tenures]
        # When each waiting unit is next free for something to happen to it.
        self.free = {
            rig: rig.stops[0].at + 12
            for rig in self.record.rigs.values()
            if rig.stops and rig.stops[0].posture in (Posture.LEVEL_ONE, Posture.AREA) and rig not in managers
        }

    def script(self) -> None:
        scripts: dict[Twist, tuple[Callable[[Rig], bool], tuple[Posture, ...]]] = {
            Twist.PREPLAN_JOB: (self._preplan_job, (Posture.LEVEL_ONE,)),
            Twist.STATION: (self._station, (Posture.AREA,)),
            Twist.FORGOTTEN: (self._forgotten, (Posture.LEVEL_ONE,)),
            Twist.DISTRACTION: (self._distraction, (Posture.LEVEL_ONE, Posture.AREA)),
            Twist.HAZARD: (self._hazard, (Posture.LEVEL_ONE, Posture.AREA)),
            Twist.CALL_UP: (self._call_up, (Posture.LEVEL_ONE,)),
            Twist.ASSIGNMENT: (self._assignment, (Posture.LEVEL_ONE,)),
        }
        for twist, (script, postures) in scripts.items():
            if twist in self.draft.plan.twists and any(script(rig) for rig in self._subjects(twist, postures)):
                self.draft.twists.append(twist)

    def _subjects(self, twist: Twist, postures: tuple[Posture, ...]) -> list[Rig]:
        stars = self.draft.stars(twist)
        starring = {name for _, name in self.draft.cast.stars} if self.draft.plan.aims else set()
        rigs = [rig for rig, at in self.free.items() if rig.played and at < NEVER and rig.stops[0].posture in postures]
        if stars:
            return [rig for rig in rigs if rig.name in stars]
        # The edge of the incident can't be seen from the staging area.
        rigs = [rig for rig in rigs if rig.kind.is_company and (twist is not Twist.HAZARD or not _at_area(rig))]
        return sorted(self.dice.shuffled(rigs), key=lambda rig: rig.name in starring)

    def _next(self, rig: Rig, takes: float) -> int:
        at = int(self.free[rig]) + self.dice.between(6, 18)
        self.free[rig] = at + takes
        return at

    def _preplan_job(self, rig: Rig) -> bool:
        task = wording.preplan_job(self.dice, rig.kind)
        to = self.draft.place_to_work(self.rehearsal)
        self.draft.exceptions.append(PreplanException(unit=rig.name, to=to, task=task))
        self.free[rig] = NEVER
        return True

    def _station(self, rig: Rig) -> bool:
        station = next((lot for lot in self.draft.town.lots if lot.station), None)
        drive = self.record.ground.grid.steps_from(rig.unit.start).get(station.rect[:2]) if station else None
        if station is None or drive is None or rig.unit.alarm == 1:
            return False
        offered = int(rig.arrives) + drive * self.draft.town.cell_feet // FEET_PER_SECOND + self.dice.between(20, 30)
        self.draft.events += [
            events.LevelThree(at=max(rig.dispatched, rig.arrives - 8), level_three=station.name, units=(rig.name,)),
            events.OtherCall(at=offered, other_call=rig.name, what=wording.other_call(self.dice)),
        ]
        self.free[rig] = NEVER
        return True

    def _distraction(self, rig: Rig) -> bool:
        seen = self.draft.sight(wording.HARMLESS_SIGHTS)
        self.draft.events.append(events.Sees(at=self._next(rig, 8), sees=rig.name, condition=seen))
        return True

    def _hazard(self, rig: Rig) -> bool:
        seen = self.draft.sight(wording.critical_sights(self.draft.incident, self.record.drill.building, _at_area(rig)))
        at = self._next(rig, self.measures.promptly - 5)
        self.draft.events.append(events.Sees(at=at, sees=rig.name, condition=seen, critical=True))
        return True

    def _call_up(self, rig: Rig) -> bool:
        self.draft.events.append(events.CallUp(at=self._next(rig, 25), call_up=rig.name))
        return True

    def _assignment(self, rig: Rig) -> bool:
        # An order that came sooner would excuse what the unit owed on parking.
        self.free[rig] = max(self.free[rig], rig.stops[0].at + self.measures.promptly - 5)
        self._assign(rig.name, rig.kind, self._next(rig, NEVER))
        return True

    def _forgotten(self, rig: Rig) -> bool:
        """Command puts a later company to work, and has no more to say to this one."""
        parked = rig.stops[0].at
        runs_out = parked + self.measures.forgotten_after + self.measures.remind_within + 15
        later = [
            other
            for other, at in self.free.items()
            if other.arrives > rig.arrives and other.kind.is_company and not _at_area(other)
            if at < parked + self.measures.forgotten_after - 60
        ]
        if not later or (runs_out > LONGEST and not self.draft.stars(Twist.FORGOTTEN)):
            return False
        self.free[later[0]] = max(self.free[later[0]], parked + 20)
        self._assignment(later[0])
        self.free[rig] = NEVER
        self.draft.lasts = max(self.draft.lasts, runs_out)
        return True

    def _assign(self, name: str, kind: Kind, at: int) -> None:
        task = wording.task(self.dice, self.draft.incident, kind)
        self.draft.events.append(
            events.Assign(at=at, assign=name, to=self.draft.place_to_work(self.rehearsal), task=task)
        )


def _at_area(rig: Rig) -> bool:
    return rig.stops[0].posture is Posture.AREA
