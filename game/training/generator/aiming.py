"""Drills aimed at chosen rules, planned from each rule's check, who and when."""

from collections.abc import Iterable, Sequence

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import BadInputError, Problem, suggest
from game.content.rules import Check, Posture, Rule
from game.content.schema import plain_word
from game.training.generator.dice import Dice
from game.training.generator.draft import LONGEST
from game.training.generator.plan import MANAGER, Part, Plan, Seat, Twist
from game.training.generator.proof import prove
from game.training.generator.setting import RedrawError
from game.training.generator.writing import generate, write

_MOST_AIMS = 6
_WITH_THE_REST, _ALONE = 3, 9  # Drafts that try for every rule, and then for the first by itself.

_SCENE, _STAGED, _AREA, _POST = (Posture.SCENE,), (Posture.LEVEL_ONE,), (Posture.AREA,), (Posture.COMMAND_POST,)
_ANYWHERE = _SCENE + _STAGED + _POST + _AREA
# Where a unit has to be for each check to be made on it.
_POSTURES = {
    **dict.fromkeys((Check.POSTURE, Check.LEVEL_TWO_POSTURE, Check.ACCESS, Check.PREPLAN), _ANYWHERE),
    **dict.fromkeys((Check.OFF_ROAD, Check.OUTSIDE_SCENE), _STAGED + _POST + _AREA),
    **dict.fromkeys((Check.THREE_SIDES, Check.TRUCK_REACH, Check.WAY_OUT, Check.SIDE), _SCENE),
    **dict.fromkeys((Check.ARRIVAL_REPORT, Check.APPROACH_CALL), _SCENE),
    **dict.fromkeys((Check.DIRECTION_OF_TRAVEL, Check.DISTANCE, Check.LAST_HYDRANT, Check.LAST_TURN), _STAGED),
    **dict.fromkeys((Check.MAIN_ROAD, Check.STAGED_REPORT, Check.NO_ASKING, Check.SILENCE, Check.FORGOTTEN), _STAGED),
    **dict.fromkeys((Check.HOLD_LEVEL_ONE, Check.CALL_UP, Check.PREPLAN_EXCEPTION, Check.OUTSIDE_COMPLEX), _STAGED),
    **dict.fromkeys((Check.AT_HYDRANT, Check.COORDINATE), _SCENE + _STAGED),
    **dict.fromkeys((Check.CRITICAL, Check.READY), _STAGED + _AREA),
    **dict.fromkeys((Check.CHECK_IN, Check.PASSPORT, Check.LIGHTS_OFF, Check.OPTICOM_OFF, Check.REMAIN), _AREA),
    **dict.fromkeys((Check.AREA_SILENCE, Check.STAY_WITH_RIG, Check.SWITCH_CHANNEL, Check.CALL_WHEN_SENT), _AREA),
    **dict.fromkeys((Check.BOX_CARD, Check.LEVEL_THREE), _AREA),
    Check.TRUCK_PLACE: _SCENE + _POST,
    Check.REPORT_TO_COMMAND: _POST,
}
_THE_MANAGERS = (Check.MANAGER, Check.MANAGER_REPORT, Check.MANAGER_LIGHTS, Check.HAND_OVER, Check.HAND_OVER_WHEN_SENT)
_COMMANDS = (Check.NAME_AREA, Check.DECLARE_AREA, Check.AREA_SITE, Check.NAME_MANAGER)
# What has to happen for each check to be made. Any check that is in none of these tables is Staging's.
_TWISTS = {
    Check.TRUCK_PLACE: (Twist.LATE_TRUCK,),
    Check.PREPLAN_EXCEPTION: (Twist.PREPLAN_JOB,),
    Check.OUTSIDE_COMPLEX: (Twist.COMPLEX,),
    Check.COORDINATE: (Twist.TOGETHER,),
    Check.CALL_UP: (Twist.CALL_UP,),
    Check.FORGOTTEN: (Twist.FORGOTTEN,),
    Check.CRITICAL: (Twist.HAZARD,),
    Check.SILENCE: (Twist.DISTRACTION,),
    Check.AREA_SILENCE: (Twist.DISTRACTION,),
    Check.READY: (Twist.ASSIGNMENT, Twist.SENT),
    Check.SWITCH_CHANNEL: (Twist.SENT,),
    Check.CALL_WHEN_SENT: (Twist.SENT,),
    Check.BOX_CARD: (Twist.BOX_CARD,),
    Check.LEVEL_THREE: (Twist.STATION,),
    Check.HAND_OVER: (Twist.STAND_IN,),
    Check.HAND_OVER_WHEN_SENT: (Twist.MOVES_UP,),
    Check.STAGING_CHANNEL: (Twist.ASKS_WAY, Twist.SHORT),
    Check.WAY_IN: (Twist.ASKS_WAY,),
    Check.REQUESTER: (Twist.SHORT,),
    Check.MINIMUMS: (Twist.BASE_LEVEL,),
    Check.EMS_STAGING: (Twist.EMS,),
    Check.PARKING_SITE: (Twist.PARKING_SITE,),
    Check.RETURNING: (Twist.RETURNS,),
    Check.NAME_MANAGER: (Twist.NAMED,),
}


def aimed_at(agency: Agency, rule_ids: Iterable[str], seed: int) -> Drill:
    """A drill that exercises as many of these rules as fit, and the first above all.

    A rule that nothing can exercise, such as a note or one that an earlier rule always overrides, is passed over."""
    keys = [
        key for key in dict.fromkeys(_known(agency, each) for each in rule_ids) if agency.rules[key].check != "note"
    ]
    for first in range(min(len(keys), _MOST_AIMS)):
        if drill := _aimed(agency, keys[first : first + _MOST_AIMS], seed):
            return drill
    return generate(seed, agency)


def _known(agency: Agency, rule_id: str) -> str:
    if (key := str(plain_word(rule_id))) not in agency.rules:
        raise BadInputError(Problem(f'{agency.name} has no rule called "{rule_id[:60]}".', suggest(key, agency.rules)))
    return key


def _aimed(agency: Agency, keys: list[str], seed: int) -> Drill | None:
    """Only an agency's own long deadlines make for a drill of over eight minutes."""
    too_long: list[Drill] = []
    for attempt in range(_WITH_THE_REST + _ALONE):
        dice = Dice("aimed", seed, keys[0], attempt)
        rules = [agency.rules[key] for key in (keys if attempt < _WITH_THE_REST else keys[:1])]
        try:
            drill = write(dice, agency, plan_for(dice.fork("plan"), rules))
            if keys[0] not in prove(drill, agency):
                continue
        except RedrawError:
            continue
        if drill.ends <= LONGEST:
            return drill
        too_long.append(drill)
        if len(too_long) > _WITH_THE_REST:
            break
    return min(too_long, key=lambda drill: drill.ends, default=None)


def plan_for(dice: Dice, rules: Sequence[Rule], alone: bool = False) -> Plan:
    """With `alone`, the trainee plays only the units that the rules bind, however little they have to do."""
    commanding = rules[0].check in _COMMANDS
    aims: list[Rule] = []
    for rule in rules:
        if (rule.check in _COMMANDS) == commanding and not any(_clash(rule, other) for other in aims):
            aims.append(rule)
    twists = {rule: _twists(dice, rule) for rule in aims}
    wanted = tuple(dict.fromkeys(twist for each in twists.values() for twist in each))
    if commanding:
        return Plan(Seat.COMMAND, True, (*wanted, Twist.RESERVE), aims=tuple(aims))
    parts = tuple(dict.fromkeys(_part(rule, twists[rule]) for rule in aims))
    level_two = any(map(_needs_an_area, aims, (_part(rule, ()) for rule in aims)))
    if any(part.manager for part in parts):
        return Plan(Seat.STAGING, True, (*wanted, Twist.REQUESTS), parts, tuple(aims))
    # A unit that drives in is soon done, and who drives in is best learned by placing them all.
    whole_alarm = not alone and not level_two and (rules[0].check is Check.POSTURE or parts[0].postures == _SCENE)
    whole_alarm |= rules[0].check is Check.COORDINATE  # A computer-played partner would make the call itself.
    usual = () if alone else (Twist.ASSIGNMENT, Twist.SENT)
    return Plan(Seat.ALL if whole_alarm else Seat.COMPANY, level_two, (*wanted, *usual), parts, tuple(aims))


def _clash(rule: Rule, other: Rule) -> bool:
    """Whether one of these can only be exercised where the other can't."""
    small, big = sorted((rule, other), key=lambda each: each.when.companies_at_most or 99)
    crowded = small.when.companies_at_most is not None and _needs_an_area(big, _part(big, ()))
    base_levels = {each.check is Check.MINIMUMS or each.when.base_level for each in (rule, other)}
    return crowded or base_levels == {True, False}


def _part(rule: Rule, twists: tuple[Twist, ...]) -> Part:
    if rule.check in _THE_MANAGERS:
        return Part(_AREA, rule, manager=True)
    if rule.check not in _POSTURES:
        return MANAGER
    usual = _POSTURES[rule.check]
    return Part(tuple(posture for posture in usual if posture in (rule.who.at or usual)), rule, twists)


def _needs_an_area(rule: Rule, part: Part) -> bool:
    about_it = rule.check in (Check.LEVEL_TWO_POSTURE, Check.HOLD_LEVEL_ONE) or rule.when.en_route is False
    return about_it or part.postures == _AREA or rule.who.alarm == "later" or rule.go[:1] == _AREA


def _twists(dice: Dice, rule: Rule) -> tuple[Twist, ...]:
    who, when, level_two = rule.who, rule.when, rule.check is Check.LEVEL_TWO_POSTURE
    called_for = {
        Twist.BASE_LEVEL: bool(when.base_level),
        Twist.BOX_ALARM: rule.on == "box",
        Twist.CLOSE_BEHIND: when.reported is False and 1 not in who.order,
        Twist.EN_ROUTE: level_two and who.alarm != "later" and (who.alarm == "first" or dice.chance(40)),
        Twist.EARLY_ALARM: bool(when.en_route) and who.alarm != "first",
        Twist.OUT_OF_ORDER: rule.check is Check.POSTURE and dice.chance(50),
    }
    return (*_TWISTS.get(rule.check, ()), *(twist for twist, wanted in called_for.items() if wanted))
