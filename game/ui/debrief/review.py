"""What the debrief has to say about a run. It is worked out once, and needs no window."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from game.content.rules import Weight
from game.content.runs import Run
from game.content.terms import STAGING, Cell
from game.scoring.findings import Fault, Finding, Grade
from game.scoring.grading import grade_so_far
from game.simulation.consequences import Consequence, Harm, consequences
from game.simulation.record import Record, latest
from game.simulation.simulation import Simulation

_OUT_OF_PLACE = (Fault.SHOULD_STAGE, Fault.LEFT_STAGING, Fault.SHOULD_GO_TO_AREA, Fault.SHOULD_GO_TO_STATION)
_FOLLOWS_FROM = {
    Harm.BLOCKED: (Fault.BLOCKS_TRUCK, Fault.BLOCKS_ACCESS, Fault.STAFF_PARKING, Fault.TOO_CLOSE, *_OUT_OF_PLACE),
    Harm.GOES_AROUND: (Fault.PASSED_HYDRANT, Fault.WRONG_SIDE),
    Harm.BOXED_IN: (Fault.BOXED_IN, Fault.REQUEST_UNFILLED),
    Harm.HELD_UP: (Fault.NEEDLESS_TRAFFIC, Fault.WRONG_METHOD, Fault.WRONG_CHANNEL),
    Harm.LATE: (Fault.SHOULD_RESPOND, Fault.NOT_PLACED, Fault.SHOULD_HOLD_LEVEL_ONE),
}


@dataclass(eq=False)
class Item:
    """A finding as the debrief lists it."""

    number: int
    finding: Finding
    cell: Cell
    harms: list[Consequence] = field(default_factory=list)

    @cached_property
    def right_cells(self) -> frozenset[Cell]:
        return self.finding.right_cells()


class Review:
    def __init__(self, run: Run) -> None:
        simulation = Simulation.of(run)
        self.run, self.record, self.grade = run, simulation.record, grade_so_far(simulation)
        self.items = [
            Item(number, finding, finding.cell or whereabouts(self.record, finding.unit, finding.at))
            for number, finding in enumerate(self.grade.findings, 1)
        ]
        # Harm is shown only beside a fault, so a slip that was put right in time leaves none.
        for harm in consequences(self.record):
            if cause := self._cause_of(harm):
                cause.harms.append(harm)
        self.duties = sorted(self.grade.met, key=lambda duty: duty.at)
        self.topics = {topic: part.score for topic, part in self.grade.by_topic().items()}

    def _cause_of(self, harm: Consequence) -> Item | None:
        kinds = _FOLLOWS_FROM[harm.harm]
        theirs = (item for item in self.items if item.finding.unit == harm.cause and item.finding.kind in kinds)
        faults = (item for item in theirs if item.finding.severity.scored)
        return min(faults, key=lambda item: abs(item.finding.at - harm.at), default=None)

    @property
    def worst(self) -> Item | None:
        """The earliest of the gravest findings, which the debrief opens on."""
        return min(self.items, key=lambda item: list(Weight).index(item.finding.severity), default=None)

    @cached_property
    def passed(self) -> bool:
        return self.grade.passes(self.run.pass_mark)

    @cached_property
    def tally(self) -> str:
        counts = Counter(finding.severity for finding in self.grade.faults)
        faults = ", ".join(f"{counts[weight]} {weight}" for weight in Weight if counts[weight])
        met = len(self.duties)
        return f"{faults or 'No faults'} · {met} of {met + counts.total()} duties met"

    @property
    def standard(self) -> str:
        """What the pass or fail rests on."""
        mark = f"Pass mark {self.run.pass_mark}"
        return f"{mark}; any critical finding fails" if self.grade.critical else mark

    @cached_property
    def trainees(self) -> dict[str, tuple[list[str], Grade]]:
        """Each trainee's seats and share of the grade."""
        players = {self.run.drill.actor(unit): name for unit, name in self.run.trainees.items()}
        names = sorted(set(players.values()), key=str.casefold)
        seats = {name: [seat for seat in players if players[seat] == name] for name in names}
        return {name: (own, self.grade.of(own)) for name, own in seats.items()}

    def resumed(self, at: float, **changes: object) -> Run:
        """A new attempt that keeps what was done before a time."""
        kept = tuple(action for action in self.run.actions if action.at < at)
        return self.run.model_copy(update={"actions": kept, "played": None, "seconds_spent": None, **changes})


def harms_of(items: Iterable[Item]) -> list[Consequence]:
    return sorted((harm for item in items for harm in item.harms), key=lambda harm: harm.at)


def whereabouts(record: Record, actor: str, at: float) -> Cell:
    """Where a unit or a seat is to be looked for."""
    if rig := record.rig(actor):
        return rig.cell_at(at)
    if actor == STAGING and (tenure := latest(record.tenures, at)):
        return tenure.rig.cell_at(at)
    return record.ground.frontage[-1]
