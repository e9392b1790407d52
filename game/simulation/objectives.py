"""A drill's own objectives, put as rules so that they are explained as a guideline's are."""

from game.content.drills import Drill, Goal, Objective
from game.content.rules import Check, Posture, Rule, Weight
from game.content.terms import clock
from game.radio.phrasing import number, ordinal
from game.simulation.record import Record, Rig

CLAUSE = "Drill objective"

# Where the agency scores the same duty itself, its rule stands and the objective adds nothing.
_CHECKS = {
    Goal.FILL_REQUESTS: Check.SEND_COMPANY,
    Goal.KEEP_CLEAR: Check.PARKING,
    Goal.REPORT_STATUS: Check.STATUS_REPORT,
    Goal.REORDER: Check.MINIMUMS,
}
_WORDING = {
    Goal.TAKE_COMMAND: ("Take command by radio", "Until someone has command, nobody can assign the staged companies."),
    Goal.CALL_ALARM: ("Call a {alarm} alarm", "Help that is called late arrives after it was needed."),
    Goal.CALL_BOX: ("Call a MABAS box alarm", "This incident needs more than the department has."),
    Goal.SET_AREA: ("Set up a suitable staging area", "Without one, every later unit comes to your street."),
    Goal.NAME_MANAGER: ("Name an officer to run staging", "One voice from staging replaces a dozen."),
    Goal.SCOUT: ("Send an officer to scout a staging site", "You can't see the lots from the command post."),
    Goal.SET_BASE_LEVEL: ("Tell Staging to keep {units} on hand", "Staging can then refill before you run out."),
    Goal.SET_UP_OPERATIONS: ("Put a chief in charge of Operations", "One officer can follow only so many companies."),
    Goal.ORDER_LEVEL_THREE: ("Hold {units} in a nearby station", "They stay close without filling the streets."),
    Goal.ASSIGN: ("Put {units} from staging to work", "A staged company does nothing until you assign it."),
    Goal.KEEP_RESERVE: ("Keep {units} in reserve", "Empty staging leaves nothing for a mayday or a relief."),
    Goal.FILL_REQUESTS: ("Fill each of Command's requests", "Command asks only when the need is already there."),
    Goal.KEEP_CLEAR: ("Keep every rig free to leave the area", "A boxed-in rig is not available."),
    Goal.REPORT_STATUS: ("Tell Command what is available", "Command plans with what you say you have."),
    Goal.REORDER: ("Ask for more when below the base level", "Replacements take minutes to arrive."),
}


def alarm_wanted(objective: Objective) -> int:
    return max(objective.count, 2)


def due(drill: Drill, objective: Objective) -> float:
    return min(objective.by or drill.ends, drill.ends)


def stated(objective: Objective) -> str:
    """The objective as a briefing gives it."""
    kind, many = objective.kind, objective.count > 1
    singular, plural = (f"{kind}", f"{kind}s") if kind else ("company", "companies")
    units = f"{number(objective.count)} {plural if many else singular}"
    words = _WORDING[objective.goal][0].format(units=units, alarm=ordinal(alarm_wanted(objective)))
    if objective.by is None or objective.goal in _CHECKS:
        return f"{words}."
    return f"{words} {'at' if objective.goal is Goal.KEEP_RESERVE else 'by'} {clock(objective.by)}."


def objective_rule(objective: Objective) -> Rule:
    return Rule(
        check=_CHECKS.get(objective.goal, Check.NOTE),
        clause=CLAUSE,
        weight=Weight.MAJOR,
        says=stated(objective),
        why=objective.why or _WORDING[objective.goal][1],
    )


def put_to_work(record: Record, objective: Objective, at: float) -> list[Rig]:
    """The units of the objective's kind that have been given an assignment."""
    return [
        rig
        for rig in of_its_kind(record, objective)
        if any(order.posture is Posture.SCENE and order.at <= at for order in rig.orders)
    ]


def of_its_kind(record: Record, objective: Objective) -> list[Rig]:
    return [
        rig
        for rig in record.rigs.values()
        if rig.kind is objective.kind or (not objective.kind and rig.kind.is_company)
    ]
