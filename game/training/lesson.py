"""The first lesson: its drill, and what to teach at any moment of it.

Nothing here knows a guideline. Each step is what a good officer would do next, in the words of the rule that asks it.
"""

from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum, auto

from game.content import folders
from game.content.agencies import Agency
from game.content.events import Assign
from game.content.library import Library
from game.content.rules import Check, Posture
from game.content.runs import Run
from game.scoring.findings import Finding
from game.scoring.grading import grade_so_far
from game.simulation.crews.advice import Advice
from game.simulation.postures import near
from game.simulation.record import Rig
from game.simulation.simulation import Simulation, model_answer

_ORDERS_AFTER = 100  # Seconds from arriving: enough to park anywhere, and for the report to fall due.
_THE_HYDRANT, _TASK = (48, 30), "take the hydrant at Union Avenue and supply Engine 1"
_MARKS = (
    "On the map, CP is the command post. A to D are the building's sides: "
    "A (Alpha) faces the street, and Bravo, Charlie and Delta follow clockwise."
)


class Chapter(IntEnum):
    FIRST_IN = auto()
    FIRST_REPORT = auto()
    LATER_UNIT = auto()
    LATER_REPORT = auto()
    ORDERS = auto()
    DONE = auto()


@dataclass(frozen=True, slots=True)
class Step:
    """With no advice and no mistake, there is nothing to do but go on to the next decision."""

    chapter: Chapter
    title: str
    text: str
    advice: Advice | None = None
    mistake: Finding | None = None


def lesson_run(library: Library, agency: Agency) -> Run:
    drill = library.drill(str(folders.shipped("scenarios") / "lesson.yaml"))
    first, truck, *later = drill.units
    rigs = model_answer(drill, agency).record.rigs
    held = (unit for unit in later if any(stop.posture is Posture.LEVEL_ONE for stop in rigs[unit.name].stops))
    unit = next(held, later[0])
    orders = Assign(at=unit.arrives + _ORDERS_AFTER, assign=unit.name, to=_THE_HYDRANT, task=_TASK)
    cast = {"units": (first, truck, *later[: later.index(unit) + 1]), "player": (first.name, unit.name)}
    return Run(drill=drill.model_copy(update={**cast, "events": (orders,)}), agency=agency, mode="practice")


def welcome(run: Run) -> str:
    first, later = run.drill.seats
    return (
        "If every rig drove up to a fire, the street would jam, and none could be sent where it is needed. "
        "So only some go in. The rest stop short, say where they are, and wait for orders. That is staging.\n\n"
        f"Under {run.agency.name}’s guideline, a unit that waits says “{run.agency.words.staged}”.\n\n"
        f"You will bring in {first}, and then {later}. The card on the right takes you through it. "
        "Nothing is scored, and you can skip any step."
    )


def step_at(simulation: Simulation, excused: Collection[Finding] = ()) -> Step:
    """`excused` are the mistakes that the trainee has chosen to leave as they are."""
    record = simulation.record
    first, later = (record.rigs[seat] for seat in record.seats)
    rig = later if later.arrives <= record.now else first
    chapter = _chapter(rig, rig is first, record.now)
    passed = {(finding.unit, finding.kind) for finding in excused}
    if mistake := next((f for f in grade_so_far(simulation).faults if (f.unit, f.kind) not in passed), None):
        return Step(chapter, mistake.kind.heading, f"{mistake.what} {mistake.why}", mistake=mistake)
    if chapter is Chapter.ORDERS:
        return _under_orders(simulation, rig)
    if rig.legs and not rig.stop_at(record.now):
        return Step(chapter, f"{rig.name} is driving", "You never have to sit and watch the clock.")
    if advice := simulation.hint(rig.name):
        return Step(chapter, _title(advice, rig, chapter), _reason(simulation, advice, rig, chapter), advice)
    if rig is first:
        text = f"{rig.name} is done, and the computer brings in the truck. {_MARKS}"
        return Step(chapter, "On to the next decision", text)
    text = f"{rig.name} stays where it is, and off the radio, until Command has a job for it."
    return Step(chapter, "Now wait for orders", text)


def _reason(simulation: Simulation, advice: Advice, rig: Rig, chapter: Chapter) -> str:
    """With the rules that put the mark where it is, if the one that holds the unit back doesn't say."""
    if not (advice.move and chapter is Chapter.LATER_UNIT):
        return advice.reason
    checks = [Check.DISTANCE] * ("block" not in advice.reason) + [Check.AT_HYDRANT]
    rules = (simulation.sog.rule(check, rig, simulation.now, Posture.LEVEL_ONE) for check in checks)
    return " ".join([advice.reason, *(rule.says for rule in rules if rule and rule.weight.scored)])


def _under_orders(simulation: Simulation, rig: Rig) -> Step:
    go = Advice(simulation.now, rig.name, f"Only now does {rig.name} move up. Command said to {_TASK}.", _THE_HYDRANT)
    if not rig.legs or rig.legs[-1].set_off < rig.orders[-1].at:
        if (advice := simulation.hint(rig.name)) and advice.call:
            return Step(Chapter.ORDERS, "Command has a job for you", advice.reason, advice)
        return Step(Chapter.ORDERS, "Now go to work", go.reason, go)
    if not near(rig.legs[-1].goal, _THE_HYDRANT):
        return Step(Chapter.ORDERS, "That isn't where you were sent", go.reason, go)
    text = (
        "You placed two rigs, made their calls, and waited for orders. "
        f"The course takes {simulation.record.agency.name}’s guideline one idea at a time, from here to Command."
    )
    return Step(Chapter.DONE, "That is staging", text)


def _chapter(rig: Rig, is_first: bool, now: float) -> Chapter:
    if is_first:
        return Chapter.FIRST_REPORT if rig.stops else Chapter.FIRST_IN
    if rig.assigned_at(now):
        return Chapter.ORDERS
    return Chapter.LATER_REPORT if rig.stops else Chapter.LATER_UNIT


def _title(advice: Advice, rig: Rig, chapter: Chapter) -> str:
    if advice.move:
        return f"{rig.name} is first to arrive" if chapter is Chapter.FIRST_IN else f"Where does {rig.name} go?"
    if advice.call:
        return "Say that you are here" if rig.stops else "Call on the way in"
    return "One more duty"
