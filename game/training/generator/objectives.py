"""What a drill asks of a trainee who has Command."""

from game.content.drills import Goal, Objective
from game.content.rules import Posture
from game.content.terms import Kind
from game.training.generator.draft import Draft
from game.training.generator.plan import Twist

_TO_PARK_AND_BE_SENT = 150  # Seconds: the drive to a far lot, checking in, and Command's call.


def set_objectives(draft: Draft) -> None:
    twists, later = draft.plan.twists, [unit for unit in draft.units if unit.alarm > 1]

    def add(goal: Goal, after: int | None = None, twist: Twist | None = None, **terms: object) -> None:
        """`after` counts from the first report, and is rounded up to a time that is easy to keep in mind."""
        by = None if after is None else -(-(draft.reported + after) // 30) * 30
        if twist is None or twist in twists:
            draft.objectives.append(Objective.model_validate({"goal": goal, "by": by, **terms}))
            draft.twists += [twist] if twist else []
            draft.lasts = max(draft.lasts, (by or 0) + 5)

    add(Goal.TAKE_COMMAND, 45)
    if later:
        boxes = any(rule.on == "box" for rule in draft.agency.rules.values())
        add(Goal.SCOUT, 90, Twist.SCOUT)
        if boxes and Twist.BOX_ALARM in twists:
            add(Goal.CALL_BOX, 120, Twist.BOX_ALARM, count=2)
        else:
            add(Goal.CALL_ALARM, 120, count=2)
        called_by = draft.objectives[-1].by or 0
        add(Goal.SET_AREA, 150)
        add(Goal.NAME_MANAGER, twist=Twist.NAMED)
        add(Goal.SET_BASE_LEVEL, twist=Twist.BASE_LEVEL, kind=Kind.ENGINE, count=2)
        if sum(not unit.kind.is_company for unit in draft.units) > 1:
            add(Goal.SET_UP_OPERATIONS, twist=Twist.OPERATIONS)
        if any(lot.station for lot in draft.town.lots):
            add(Goal.ORDER_LEVEL_THREE, twist=Twist.STATION, count=1)
        # An alarm called at the last moment still has to get there.
        travel = max(unit.arrives - unit.dispatched for unit in later)
        draft.lasts = max(draft.lasts, int(called_by + travel + _TO_PARK_AND_BE_SENT))
    postures = draft.cast.postures
    waiting = sum(u.kind.is_company and postures[u.name] in (Posture.LEVEL_ONE, Posture.AREA) for u in draft.units)
    if waiting:
        add(Goal.ASSIGN, count=max(min(draft.dice.between(2, 3), waiting - 1 - 2 * bool(later)), 1))
    if waiting > 1:
        add(Goal.KEEP_RESERVE, twist=Twist.RESERVE)
