"""The drill's own objectives for Command. Those for Staging are judged as the guideline's duties are."""

from game.content.drills import Goal, Objective
from game.content.events import BaseLevel, Operations
from game.content.rules import Check, Posture
from game.content.terms import COMMAND, clock
from game.radio.message import Intent, Message
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet
from game.simulation import board
from game.simulation.area_choice import drawback, units_sent
from game.simulation.objectives import alarm_wanted, due, objective_rule, of_its_kind, put_to_work, stated
from game.simulation.record import NEVER, Record
from game.simulation.sog import Sog


def check_objectives(sheet: Sheet) -> None:
    record = sheet.record
    for index, objective in enumerate(record.drill.objectives):
        if objective.goal.seat != COMMAND:
            continue
        rule, deadline, at = objective_rule(objective), due(record.drill, objective), met_at(sheet.sog, objective)
        passive = objective.goal is Goal.KEEP_RESERVE
        if at <= min(deadline, record.now):
            sheet.met(
                rule, COMMAND, at, Topic.COMMAND, f"Command met the objective “{stated(objective)}”", counts=not passive
            )
        elif (sheet.overdue(deadline) or record.now >= record.drill.ends) and not _excused(sheet, objective):
            outcome = f"Command did so late, at {clock(at)}" if at < NEVER else "Command didn't"
            what = f"The briefing said: “{stated(objective)}” {outcome}."
            retry = max(deadline - 2 * sheet.measures.manager_duty, 0)
            sheet.fault(
                Fault.OBJECTIVE_MISSED, rule, COMMAND, deadline, what, _HOW[objective.goal], index, retry_at=retry
            )


_HOW = {
    Goal.TAKE_COMMAND: "Tell Dispatch that you are on scene and assuming command.",
    Goal.CALL_ALARM: "Ask Dispatch for the alarm by its number.",
    Goal.CALL_BOX: "Ask Dispatch for a MABAS box alarm, and give its level.",
    Goal.SET_AREA: "Announce Level II staging at a lot with room, at least a block out.",
    Goal.NAME_MANAGER: "Call a responding officer, and give them Staging.",
    Goal.SCOUT: "Call a responding officer, and have them find a site for staging.",
    Goal.SET_BASE_LEVEL: "Tell Staging how many of each kind to keep on hand.",
    Goal.SET_UP_OPERATIONS: "Announce which chief is Operations.",
    Goal.ORDER_LEVEL_THREE: "Tell Dispatch which units are to wait at Level III, and in which station.",
    Goal.ASSIGN: "Call each staged company by name and give it a job, or ask Staging for one.",
    Goal.KEEP_RESERVE: "Call for more units early, and leave some in staging.",
}


def is_open(sog: Sog, objective: Objective) -> bool:
    """Whether Command has yet to see to an objective."""
    record = sog.record
    if objective.goal is Goal.KEEP_RESERVE:
        return _in_reserve(record, objective, record.now) < objective.count
    return met_at(sog, objective) > record.now


def met_at(sog: Sog, objective: Objective) -> float:
    record, rigs = sog.record, of_its_kind(sog.record, objective)
    calls = [call for call in record.calls if call.speaker == COMMAND]
    times: list[float] = []
    match objective.goal:
        case Goal.TAKE_COMMAND:
            times = [call.at for call in calls if call.message.means(Intent.ASSUME_COMMAND)]
        case Goal.CALL_ALARM | Goal.CALL_BOX:
            alarm = 1
            for call in calls:
                alarm = _alarm_after(call.message, alarm)
                boxed = call.message.box or objective.goal is Goal.CALL_ALARM
                if alarm >= alarm_wanted(objective) and boxed:
                    times.append(call.at)
        case Goal.SET_AREA:
            times = [each.at for each in record.areas if not drawback(sog, each.site, units_sent(sog, each.at))]
        case Goal.NAME_MANAGER:
            times = [fact.at for fact in record.named_managers]
        case Goal.SCOUT:
            times = [fact.at for fact in record.scouts]
        case Goal.SET_BASE_LEVEL:
            times = [each.at for each in record.events_of(BaseLevel) if _enough(each, objective)]
        case Goal.SET_UP_OPERATIONS:
            times = [event.at for event in record.events_of(Operations)]
        case Goal.ORDER_LEVEL_THREE | Goal.ASSIGN:
            posture = Posture.SCENE if objective.goal is Goal.ASSIGN else Posture.STATION
            firsts = (min((o.at for o in rig.orders if o.posture is posture), default=NEVER) for rig in rigs)
            times = sorted(firsts)[objective.count - 1 :]
        case Goal.KEEP_RESERVE:
            at = due(record.drill, objective)
            times = [at] if at <= record.now and _in_reserve(record, objective, at) >= objective.count else []
    return min(times, default=NEVER)


def _excused(sheet: Sheet, objective: Objective) -> bool:
    return _too_few_wait(sheet, objective) or (objective.goal is Goal.ASSIGN and _none_to_send(sheet, objective))


def _none_to_send(sheet: Sheet, objective: Objective) -> bool:
    """Command asked in time, of Staging or of Dispatch, and the companies weren't there yet."""
    record, deadline = sheet.record, due(sheet.record.drill, objective)
    short = objective.count - len(put_to_work(record, objective, deadline))
    if sum(objective.kind in (None, each.request) for each in board.open_requests(record, deadline)) >= short:
        return True
    alarms = [each for each in record.drill.objectives if each.goal in (Goal.CALL_ALARM, Goal.CALL_BOX)]
    called = bool(alarms) and all(met_at(sheet.sog, each) <= min(each.by or 0, deadline) for each in alarms)
    last_chance = deadline - sheet.measures.report
    return called and _in_reserve(record, objective, last_chance) < short


def _too_few_wait(sheet: Sheet, objective: Objective) -> bool:
    """Where a guideline sends most units straight in, Command can't be asked to draw on them or hold them back."""
    if objective.goal not in (Goal.ASSIGN, Goal.KEEP_RESERVE):
        return False
    rules = (sheet.sog.rule(Check.POSTURE, rig) for rig in of_its_kind(sheet.record, objective))
    waiting = sum(rule is not None and rule.go != (Posture.SCENE,) for rule in rules)
    if objective.goal is Goal.KEEP_RESERVE:
        others = sheet.record.drill.objectives
        waiting -= sum(each.count for each in others if each.goal is Goal.ASSIGN and each.kind is objective.kind)
    return waiting < objective.count


def _alarm_after(message: Message, alarm: int) -> int:
    if not message.means(Intent.REQUEST_RESOURCES):
        return alarm
    unnumbered = message.another_alarm or (message.box and not message.alarm)
    return max(alarm + 1 if unnumbered else alarm, message.alarm or 0, 2 if message.box else 0)


def _enough(level: BaseLevel, objective: Objective) -> bool:
    return sum(count for kind, count in level.base_level.items() if objective.kind in (None, kind)) >= objective.count


def _in_reserve(record: Record, objective: Objective, at: float) -> int:
    waiting = (Posture.LEVEL_ONE, Posture.AREA, Posture.STATION)
    stops = ((rig, rig.stop_at(at)) for rig in of_its_kind(record, objective))
    return sum(stop is not None and stop.posture in waiting and not rig.assigned_at(at) for rig, stop in stops)
