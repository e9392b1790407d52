"""Asks the engine which rule binds a unit on an ordinary alarm, so that an answer is read as it will be scored."""

from functools import cache

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.rules import Check, Posture, Rule
from game.radio.message import Message
from game.simulation.record import Call, Record
from game.simulation.sog import Sog

_TOWN = {
    "name": "Any town",
    "size": [20, 8],
    "streets": [{"name": "Main Street", "path": [[0, 5], [18, 5]]}],
    "buildings": [{"name": "House", "rect": [9, 2, 2, 2], "fronts": "Main Street"}],
}
_ARRIVALS = "engine-1 truck-1 ambulance-1 chief-1 engine-2 truck-2 engine-3 chief-2 staff-1 engine-4 truck-3"


class Probe:
    """Units are named as in `_ARRIVALS`. The first has reported on scene."""

    def __init__(self, agency: Agency, incident: str = "structure-fire", working: bool = True) -> None:
        self._record = record = Record(_drill(incident, working), agency)
        for rig in record.rigs.values():
            rig.dispatched, rig.arrives = 0, rig.unit.arrives
        record.on_scene_reports.append(Call(0, "engine-1", Message(""), None))
        self._sog = Sog(record)

    def rule(self, check: Check, unit: str = "engine-4", posture: Posture = Posture.LEVEL_ONE) -> Rule | None:
        """The agency's own rule, and never the game's good practice."""
        found = self._sog.rule(check, self._record.rigs[unit], posture=posture)
        return found if found and self._sog.id_of(found) else None

    def goes(self, unit: str, check: Check = Check.POSTURE) -> tuple[Posture, ...]:
        found = self.rule(check, unit)
        return found.go if found else (Posture.LEVEL_ONE,)

    def placing_rules(self) -> set[str]:
        """The ids of the rules that say where these units go."""
        found = (self.rule(Check.POSTURE, unit) for unit in _ARRIVALS.split())
        return {self._sog.id_of(rule) for rule in found if rule}

    def goes_in(self, unit: str) -> bool:
        return self.goes(unit)[0] is Posture.SCENE


@cache
def _drill(incident: str, working: bool) -> Drill:
    units = [
        {"name": name, "kind": name.partition("-")[0], "crew": 3, "arrives": 30 * place, "from": [0, 5]}
        for place, name in enumerate(_ARRIVALS.split())
    ]
    where = {"type": incident, "building": "House", "working": working}
    return Drill.model_validate({"title": "Probe", "map": _TOWN, "incident": where, "ends": 600, "units": units})
