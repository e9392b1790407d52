"""The incident, and who is sent to it in what order."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from game.content.agencies import Agency
from game.content.drills import Hazard, Incident, IncidentType, Role, Unit
from game.content.rules import When, Who
from game.content.terms import Kind
from game.training.generator.dice import Dice
from game.training.generator.plan import Plan, Seat, Twist
from game.training.generator.setting import Setting


@dataclass(frozen=True, slots=True)
class Slot:
    """A unit that has no name yet."""

    kind: Kind
    als: bool = False
    role: Role | None = None
    alarm: int = 1


@dataclass(frozen=True, slots=True)
class Lineup:
    incident: Incident
    units: tuple[Unit, ...]  # In order of arrival, with no times yet.
    area_after: int | None  # How many of them come before Command sets up a staging area.


_ENGINE, _TRUCK, _CHIEF, _SQUAD = Slot(Kind.ENGINE), Slot(Kind.TRUCK), Slot(Kind.CHIEF), Slot(Kind.SQUAD)
_MEDIC, _AMBULANCE = Slot(Kind.AMBULANCE, als=True), Slot(Kind.AMBULANCE)
_SAFETY, _SPECIALTY = Slot(Kind.STAFF, role="safety"), Slot(Kind.SPECIALTY)

_NATURES: dict[tuple[IncidentType, bool], int] = {
    ("structure-fire", True): 13,
    ("structure-fire", False): 2,
    ("medical", True): 3,
    ("hazmat", True): 2,
}
_ALWAYS_SENT = {
    "structure-fire": (_ENGINE, _TRUCK, _ENGINE),
    "medical": (_ENGINE, _MEDIC, _AMBULANCE),
    "hazmat": (_ENGINE, _ENGINE, _SPECIALTY),
}
_OFTEN_SENT = {
    "structure-fire": (_CHIEF, _CHIEF, _ENGINE, _ENGINE, _MEDIC, _TRUCK, _SQUAD, _SAFETY),
    "medical": (_CHIEF, _ENGINE, _MEDIC, _AMBULANCE, _TRUCK, _SQUAD),
    "hazmat": (_CHIEF, _CHIEF, _TRUCK, _MEDIC, _SQUAD, _SAFETY),
}
_LATER = {
    "structure-fire": (_TRUCK, _ENGINE, _MEDIC, _SQUAD, _TRUCK),
    "medical": (_AMBULANCE, _MEDIC, _AMBULANCE, _TRUCK, _MEDIC),
    "hazmat": (_TRUCK, _MEDIC, _SPECIALTY, _ENGINE, _SQUAD),
}
_TITLES = {
    Kind.TRUCK: ("Truck", "Truck", "Ladder", "Tower"),
    Kind.CHIEF: ("Battalion",),
    Kind.STAFF: ("Car",),
    Kind.SPECIALTY: ("Air", "Utility"),
}
_CREWS = {Kind.ENGINE: (3, 4), Kind.TRUCK: (3, 5), Kind.SQUAD: (2, 4), Kind.AMBULANCE: (2, 2), Kind.SPECIALTY: (2, 4)}
_USUAL_KINDS: dict[str | None, Iterable[Kind]] = {
    "ric": (Kind.ENGINE, Kind.TRUCK, Kind.SQUAD),
    "safety": (Kind.STAFF,),
}
_HAZARDS: dict[str, Hazard] = {"house": "low", "barn": "low", "shop": "medium", "office": "medium"}


def draw_lineup(dice: Dice, agency: Agency, plan: Plan, setting: Setting) -> Lineup:
    incident = _incident(dice, plan, setting)
    first = _first_alarm(dice, plan, incident, setting.ground.town.terrain == "country")
    later = _later_alarm(dice, plan, incident) if plan.level_two else []
    # The most wanted rule goes last, so that nothing undoes what it asks for.
    for rule in reversed(plan.aims):
        if rule is plan.aims[0] or dice.chance(70):
            late = rule.who.alarm == "later" or (rule.who.alarm is None and bool(later) and dice.chance(50))
            _make_room(dice, rule.who, later if late else first, 2 if late else 1)
            _resize(rule.when, first, later)
    en_route = Twist.EN_ROUTE in plan.twists and len(first) > 2
    area_after = len(first) - en_route if plan.level_two else None
    return Lineup(incident, _named(dice, agency, [*first, *later], incident, setting), area_after)


def _incident(dice: Dice, plan: Plan, setting: Setting) -> Incident:
    natures = {nature: odds for nature, odds in _NATURES.items() if nature[1] or not plan.level_two}
    for when in (rule.when for rule in plan.aims):
        covered = {
            (sort, working): odds
            for (sort, working), odds in natures.items()
            if (not when.incident or sort in when.incident)
            and when.working_fire in (None, working and sort == "structure-fire")
        }
        natures = covered or natures
    sort, working = dice.weighted(natures)
    building, boxed = setting.ground.building, setting.area if Twist.BOX_CARD in plan.twists else None
    hazard = _HAZARDS.get(building.use, "high")
    return Incident(type=sort, building=building.name, working=working, hazard=hazard, box_area=boxed and boxed.name)


def _first_alarm(dice: Dice, plan: Plan, incident: Incident, country: bool) -> list[Slot]:
    spare = [*_OFTEN_SENT[incident.type], *[Slot(Kind.TENDER)] * 2 * (country and incident.working_fire)]
    brief = plan.level_two and plan.seat is not Seat.COMMAND  # The story is in the later alarm.
    more = dice.between(0, 1) + (Twist.EN_ROUTE in plan.twists) if brief else dice.between(1, 3)
    slots = [*_ALWAYS_SENT[incident.type], *dice.shuffled(spare)[:more]]
    if incident.type == "medical" and dice.chance(30):
        slots[0] = replace(_ENGINE, als=True)
    if Twist.RIC in plan.twists and incident.working_fire:
        slots.append(Slot(dice.pick((Kind.ENGINE, Kind.SQUAD)), role="ric"))
    due = [10 * place + dice.between(0, 24) if place else 0 for place in range(len(slots))]
    slots = [slots[place] for place in sorted(range(len(slots)), key=due.__getitem__)]
    if Twist.OUT_OF_ORDER in plan.twists:
        slots.insert(0, slots.pop(dice.pick([at for at, slot in enumerate(slots) if slot.kind is not Kind.ENGINE])))
    if Twist.LATE_TRUCK in plan.twists:
        slots = [*(slot for slot in slots if slot.kind is not Kind.TRUCK), _TRUCK]
    return slots


def _later_alarm(dice: Dice, plan: Plan, incident: Incident) -> list[Slot]:
    many = plan.seat in (Seat.STAGING, Seat.COMMAND)
    others = list(_LATER[incident.type][: dice.between(2, 4) if many else dice.between(0, 1)])
    if Twist.OPERATIONS in plan.twists or dice.chance(15):
        others.append(_CHIEF)
    slots = [_ENGINE, *dice.shuffled([_ENGINE, *[_ENGINE] * many, *others])]
    if Twist.STAND_IN in plan.twists:
        slots.insert(0, _TRUCK)
    return [replace(slot, alarm=2) for slot in slots]


def _make_room(dice: Dice, who: Who, slots: list[Slot], alarm: int) -> None:
    """Bring in a unit such as a rule describes, unless one of those already coming might do."""
    kinds = [kind for kind in Kind if kind in who.possible_kinds]
    if (who == Who() and dice.chance(70)) or not kinds:
        return
    kind = dice.pick([kind for kind in kinds if kind in _USUAL_KINDS.get(who.role, Kind)] or kinds)
    als = kind is Kind.AMBULANCE and dice.chance(50) if who.als is None else who.als
    wanted = Slot(kind, als, None if who.role == "none" else who.role, alarm)
    place = dice.pick(who.order) if who.order else 0
    if wanted in slots and dice.chance(70):
        slots.remove(wanted)
    slots.insert(min(place - 1, len(slots)) if who.among and place else dice.between(0, len(slots)), wanted)
    counted = sum(slot.kind is kind for slot in slots) if not who.among else len(slots)
    slots += [wanted] * min(place - counted, 12)


def _resize(when: When, first: list[Slot], later: list[Slot]) -> None:
    def companies() -> int:
        return sum(slot.kind.is_company for slot in (*first, *later))

    while companies() < min(when.companies_at_least or 0, 30):
        (later or first).append(replace(_ENGINE, alarm=2) if later else _ENGINE)
    while companies() > max(when.companies_at_most or 99, 1) and len(first) + len(later) > 1:
        (later if len(later) > 1 or len(first) == 1 else first).pop()


def _named(dice: Dice, agency: Agency, slots: list[Slot], incident: Incident, setting: Setting) -> tuple[Unit, ...]:
    # No two share a number, so a call that gives only the number is still clear.
    lowest = dice.weighted({1: 3, 11: 2, 41: 1, 101: 1})
    numbers = dice.shuffled(range(lowest, lowest + len(slots) + 8))
    entries = dice.shuffled(setting.entries)
    units = []
    for place, slot in enumerate(slots):
        crew = dice.between(*_CREWS.get(slot.kind, (1, 2 if slot.kind.is_company else 1)))
        name = f"{_title(dice, agency, slot, incident)} {numbers[place]}"
        details = {"kind": slot.kind, "als": slot.als, "role": slot.role, "alarm": slot.alarm, "arrives": 0}
        units.append(
            Unit.model_validate({"name": name, "crew": crew, "from": entries[place % len(entries)], **details})
        )
    return tuple(units)


def _title(dice: Dice, agency: Agency, slot: Slot, incident: Incident) -> str:
    if slot.kind is Kind.AMBULANCE and slot.als:
        return "Medic"
    if own := agency.words.kinds.get(slot.kind):
        return own[:40].title()
    if slot.kind is Kind.SPECIALTY and incident.type == "hazmat":
        return "Hazmat"
    if slot.kind is Kind.STAFF and slot.role == "safety":
        return "Safety"
    return dice.pick(_TITLES.get(slot.kind, (slot.kind.title(),)))
