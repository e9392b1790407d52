"""When a drill ends, and what fills its quiet spells."""

from itertools import pairwise

from game.content.agencies import Agency
from game.content.events import Sees
from game.content.rules import Check, Posture, Rule
from game.scoring.grading import grade_so_far
from game.simulation import board
from game.simulation.record import Record
from game.simulation.simulation import Simulation
from game.training.generator import wording
from game.training.generator.draft import LONGEST, SHORTEST, Draft

LONGEST_LULL = 75  # Seconds with nothing to see, hear or do.
_MOST_HAZARDS = 2
_SLOW_DUTIES = (Check.LOG, Check.POLICE, Check.MINIMUMS, Check.EMS_STAGING, Check.RETURNING, Check.NAME_MANAGER)
_REPORTS = (Check.STAGED_REPORT, Check.ARRIVAL_REPORT, Check.CHECK_IN)


def time_allowed(agency: Agency, rule: Rule) -> float:
    """How long after the model answer meets a duty its deadline may still be running."""
    measures = agency.measures
    usual = {
        **dict.fromkeys(_SLOW_DUTIES, measures.manager_duty),
        **dict.fromkeys(_REPORTS, measures.report),
        Check.STATUS_REPORT: measures.manager_duty / 2,  # The model answer reports halfway.
        Check.FORGOTTEN: measures.remind_within,
    }
    return rule.within or usual.get(rule.check, measures.promptly)


def ending(draft: Draft, rehearsal: Simulation) -> int:
    """Late enough for each duty's time to run out, since one that hasn't can be skipped for nothing."""
    agency, record = draft.agency, rehearsal.record
    firsts: dict[str, float] = {}
    for duty in grade_so_far(rehearsal).met:
        if duty.rule and duty.counts:
            firsts.setdefault(duty.rule, duty.at)
    if (log := rehearsal.sog.rule(Check.LOG)) and (key := rehearsal.sog.id_of(log)) in firsts:
        # A company that is sent out in time needn't be logged, so the duty hangs on the first that stays.
        stays = (
            stop.at for rig, stop in board.in_area(record, record.now) if rig in board.available(record, record.now)
        )
        firsts[key] = next(stays, firsts[key])
    deadlines = {key: at + time_allowed(agency, agency.rules[key]) + 5 for key, at in firsts.items()}
    aimed = [at for key, at in deadlines.items() if any(agency.rules[key] is rule for rule in draft.plan.aims[:1])]
    busy = max((action.at for action in rehearsal.actions), default=0)
    parked = max((stop.at for rig in record.rigs.values() for stop in rig.stops if rig.played), default=0)
    scripted = max((event.at for event in draft.events), default=0)
    in_reach = [at for at in deadlines.values() if at <= LONGEST]
    wanted = max(SHORTEST, draft.lasts, busy + 35, parked + 15, scripted + 35, *in_reach)
    # An agency's own long deadlines may stretch a drill that is aimed at them.
    return -int(-max([min(wanted, LONGEST), *aimed]) // 5) * 5


def lulls(record: Record, ends: float) -> list[tuple[float, float]]:
    """The spells that are too long, in which nothing is said and none of the trainee's rigs moves."""
    moments = {0, ends, *(call.at for call in record.calls), *(prompt.at for prompt in record.prompts)}
    moments.update(at for rig in record.rigs.values() if rig.played for leg in rig.legs for at in leg.times)
    times = sorted(at for at in moments if at <= ends)
    return [(start, end) for start, end in pairwise(times) if end - start > LONGEST_LULL]


def fill_lulls(draft: Draft, record: Record, ends: float) -> None:
    """A waiting crew of the trainee's gets something to keep quiet about. Any other has something to report."""
    for start, end in lulls(record, ends):
        pieces = int((end - start) // (LONGEST_LULL - 10)) + 1
        for at in (int(start + (end - start) * piece / pieces) for piece in range(1, pieces)):
            parked = list(record.parked(at))
            own = [rig for rig, stop in parked if rig.played and stop.posture is Posture.LEVEL_ONE and not rig.orders]
            working = [rig for rig, stop in parked if not rig.played and stop.posture is Posture.SCENE]
            hazards = sum(isinstance(each, Sees) and each.critical for each in draft.events)
            if working and not own and hazards < _MOST_HAZARDS:
                seen = draft.sight(wording.critical_sights(draft.incident, record.drill.building, False))
                draft.events.append(Sees(at=at, sees=draft.dice.pick(working).name, condition=seen, critical=True))
            elif own := own or [rig for rig, _ in parked if rig.played]:
                seen = draft.sight(wording.HARMLESS_SIGHTS)
                draft.events.append(Sees(at=at, sees=draft.dice.pick(own).name, condition=seen))
