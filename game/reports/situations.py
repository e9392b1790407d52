"""Standard situations, put to the simulation: where does this unit go, under this guideline?

Reading a guideline's posture rules in order takes care. Asking the engine that scores them can't drift from it.
"""

from dataclasses import dataclass, field
from typing import Any

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.terms import STAGING
from game.reports.rule_topics import Topic
from game.simulation.postures import Bound, bounds
from game.simulation.simulation import Simulation

_APART = 40  # Seconds between arrivals: time for each to park and report.
_WEST, _EAST = (0, 10), (59, 11)
_TOWN = {
    "name": "Any town",
    "size": [60, 22],
    "streets": [
        {"name": "Main Street", "path": [[0, 10], [58, 10]]},
        *({"name": f"Avenue {x}", "path": [[x, 0], [x, 20]]} for x in (11, 23, 35, 47)),
    ],
    "lots": [{"name": "School", "rect": [2, 12, 6, 4]}],
    "buildings": [{"name": "House", "rect": [29, 7, 2, 2], "fronts": "Main Street"}],
}
_UNITS: dict[str, dict[str, Any]] = {
    **{kind: {"kind": kind} for kind in ("engine", "truck", "squad", "ambulance", "chief", "staff", "tender")},
    "als": {"kind": "ambulance", "als": True},
    "ric": {"kind": "engine", "role": "ric"},
    "safety": {"kind": "staff", "role": "safety"},
    "extra-engine": {"kind": "engine", "alarm": 2},
    "extra-chief": {"kind": "chief", "alarm": 2},
}


@dataclass(frozen=True, slots=True)
class Situation:
    question: str
    arrivals: str  # In order. The question is about the last.
    incident: dict[str, Any] = field(default_factory=dict)
    more_coming: int = 3
    reported: bool = True  # The earlier units have reported on scene.
    level_two: bool = False  # Command sets up the area just before the last arrives.

    @property
    def topic(self) -> Topic:
        return Topic.LEVEL_TWO if self.level_two else Topic.WHO_GOES_IN

    def bounds(self, agency: Agency) -> list[Bound]:
        """Every right posture, the stronger reading first."""
        drill = self._drill()
        unit = drill.units[len(self.arrivals.split()) - 1]
        simulation = Simulation(drill, agency)
        simulation.advance(unit.arrives)
        return bounds(simulation.sog, simulation.record.rigs[unit.name], unit.arrives)

    def _drill(self) -> Drill:
        sorts = self.arrivals.split()
        asked_at, units = _APART * len(sorts), []
        for number, sort in enumerate([*sorts, *["engine"] * self.more_coming], 1):
            own = _UNITS[sort]
            sent = asked_at - 2 if own.get("alarm") else 0
            where = {"from": _WEST if number % 2 else _EAST, "dispatched": sent, "arrives": _APART * number}
            units.append({"name": f"{own['kind'].title()} {number}", "crew": 3, **own, **where})
        return Drill.model_validate(
            {
                "title": self.question,
                "map": _TOWN,
                "incident": {"building": "House", **self.incident},
                "ends": asked_at + _APART,
                "player": [STAGING] if self.reported else [],  # The trainee's units say nothing.
                "units": units,
                "events": [{"at": asked_at - 5, "level_two": "School"}] if self.level_two else [],
            }
        )


SITUATIONS = (
    Situation("First engine", "engine"),
    Situation("First engine, behind a chief", "chief engine"),
    Situation("First engine, behind the truck", "truck engine"),
    Situation("Second engine", "engine truck engine"),
    Situation("Third engine", "engine truck engine engine"),
    Situation("Second engine, before anyone has reported on scene", "engine engine", reported=False),
    Situation("Second engine, when only two companies are sent", "engine engine", more_coming=0),
    Situation("First truck, at a working fire", "engine truck"),
    Situation("First truck, with no working fire", "engine truck", {"working": False}),
    Situation("Second truck", "engine truck truck"),
    Situation("First squad, behind an engine", "engine squad"),
    Situation("First ambulance, at a working fire", "engine ambulance"),
    Situation("First ALS unit, at a medical incident", "engine als", {"type": "medical"}),
    Situation("First transport ambulance, at a medical incident", "engine als ambulance", {"type": "medical"}),
    Situation("Second engine, at a hazmat incident", "engine engine", {"type": "hazmat"}),
    Situation("First tender", "engine tender"),
    Situation("RIC company", "engine truck engine ric"),
    Situation("First chief", "engine chief"),
    Situation("A later chief", "engine chief chief"),
    Situation("A staff officer", "engine chief staff"),
    Situation("The Safety officer", "engine chief safety"),
    Situation("A first-alarm engine, still en route", "engine truck engine", level_two=True),
    Situation("The first truck, still en route", "engine truck", level_two=True),
    Situation("An engine of a later alarm", "engine truck extra-engine", level_two=True),
    Situation("A chief of a later alarm", "engine chief extra-chief", level_two=True),
)
