"""The panels for the incident, the units, and the drill as a whole."""

from functools import partial

from game.authoring import drill_edits
from game.authoring.draft import NO_FIRE, Ref, added
from game.content import limits
from game.content.drills import Goal, Objective
from game.content.schema import plain_word
from game.content.terms import COMMAND, STAGING, Kind, clock
from game.simulation.objectives import stated
from game.ui.dialogs import Choose
from game.ui.editor.form import Form
from game.ui.kit import theme

KINDS = {kind: kind.title() for kind in Kind}
_COUNTED = (Goal.SET_BASE_LEVEL, Goal.ORDER_LEVEL_THREE, Goal.ASSIGN, Goal.KEEP_RESERVE)


def fire(form: Form) -> None:
    town, form = form.desk.draft.map, form.about("incident")
    if not town.buildings:
        form.note("The map has no buildings yet. Draw one under Streets, or select a street and line it with houses.")
        return
    form.one_of("Building", "building", sorted(each.name for each in town.buildings), setter=drill_edits.set_fire)
    if form.value("building") == NO_FIRE:
        form.note("Click a building on the map. A first alarm is added for you, ready to play or change.")
        return
    form.choice("Incident", "type", {"structure-fire": "Structure fire", "medical": "Medical", "hazmat": "Hazmat"})
    form.choice("Hazard", "hazard", {"low": "Low", "medium": "Medium", "high": "High"})
    form.text("Showing", "showing", hint="What the first unit finds")
    form.one_of("Box card lot", "box_area", [lot.name for lot in town.lots], none="None")
    if form.value("type") == "structure-fire":
        form.flag("Working fire", "working", "Some guidelines send more units straight in to a working fire.")
    form.about("preplan").text("Preplan", "note", hint="What the preplan says")


def units(form: Form) -> None:
    desk = form.desk
    one, alarm = form.ui.columns(form.row(), 2)
    if form.ui.button(one, "Add a unit", icon="plus"):
        desk.app.push(
            Choose("Add a unit", KINDS, lambda kind: desk.add("units", partial(drill_edits.add_unit, kind=kind)))
        )
    if form.ui.button(alarm, "Add an alarm", icon="plus"):
        desk.edit(drill_edits.add_alarm)
    form.heading("In order of arrival")
    order = sorted(enumerate(desk.draft.units), key=lambda pair: pair[1].arrives)
    form.listing(
        "units",
        [
            (n, each.name, (f"alarm {each.alarm} · " if each.alarm > 1 else "") + clock(each.arrives))
            for n, each in order
        ],
    )
    form.note("Click a unit to change it. Drag it on the map to where it comes in." if order else "No units yet.")


def unit(form: Form, ref: Ref) -> None:
    name = form.value("name")
    form.name()
    form.choice("Kind", "kind", KINDS)
    form.number("Crew", "crew", 1, 99)
    form.time("Arrives at", "arrives")
    form.cell("Comes in on", "start", f"Click the street where {name} comes in.")
    form.number("Alarm", "alarm", 1, 9)
    form.heading("Seldom needed")
    form.time("Dispatched at", "dispatched")
    form.choice("Role", "role", {None: "None", "ric": "Rapid intervention", "safety": "Safety officer"})
    form.cell("Parks on", "parks", f"Click where {name} parks when the computer plays it.", none="By the guideline")
    _preplan_job(form, name)
    form.text("Equipment", "equipment", hint="For Staging's log")
    form.flag("Advanced life support", "als")
    form.flag("Comes only when asked for", "on_call")
    form.flag("Carries the preplan", "has_preplan")


def _preplan_job(form: Form, name: str) -> None:
    job = drill_edits.preplan_job(form.desk.draft, name)
    to, task = (job.to, job.task) if job else (None, "")
    prompt = f"Click where the preplan sends {name}, in place of staging."
    form.place("Preplan job", to, lambda d, cell: drill_edits.set_preplan_job(d, name, cell, task), prompt, none="None")
    if job:
        form.field("Its task", task, 200, "", lambda d, words: drill_edits.set_preplan_job(d, name, to, words))


def drill(form: Form) -> None:
    desk, form = form.desk, form.about("")
    draft = desk.draft
    form.text("Title", "title", limits.NAME_LENGTH)
    form.time("Ends at", "ends")
    form.text("Briefing", "briefing", hint="Read before the drill")
    form.text("Teaches", "lesson", hint="Without the answer")
    form.heading("The trainee plays")
    names = [each.name for each in draft.units]
    form.several("player", {name: name for name in (*names, COMMAND, STAGING)}, all_if_empty=names)
    form.heading("Objectives")
    form.listing("objectives", [(n, stated(each).rstrip("."), "") for n, each in enumerate(draft.objectives)])
    if form.ui.button(form.row(), "Add an objective", icon="plus"):
        goals = {goal: f"{goal.seat}: {stated(Objective(goal=goal))}" for goal in Goal}
        desk.app.push(
            Choose(
                "Add an objective",
                goals,
                lambda goal: desk.add("objectives", lambda draft: added(draft, "objectives", Objective(goal=goal))),
                text="An objective asks for something that a guideline leaves to judgment.",
            )
        )
    form.heading("Guidelines that it suits")
    agencies = {agency_id: each.name for agency_id, each in desk.agencies.items()}
    agencies |= {name: name for name in draft.agencies if plain_word(name) not in agencies}
    form.several("agencies", agencies, all_if_empty=agencies)


def objective(form: Form, ref: Ref) -> None:
    goal = form.value("goal")
    form.ui.paragraph(form.area, stated(form.subject.of(form.desk.draft)), gap=10)
    if goal.seat == COMMAND:
        form.time("By", "by", blank="The end of the drill")
    if goal in _COUNTED:
        form.choice("Kind", "kind", {None: "Any company", **KINDS})
        form.number("Companies", "count", 1, 99)
    elif goal in (Goal.CALL_ALARM, Goal.CALL_BOX):
        form.stepper("Alarm", max(2, form.value("count")), range(2, 10), lambda d, n: form.subject.set(d, "count", n))
    form.text("Why", "why", hint="Shown in the debrief")
    if goal.seat not in form.desk.draft.seats:
        form.note(f"This is scored only when the trainee plays {goal.seat}. Check that under Drill.", theme.AMBER)
