"""The panel for a drill's events. An event's form is built from its keys."""

from functools import partial

from game.authoring.draft import Draft, Ref
from game.authoring.drill_edits import EVENT_SORTS, add_event, sort_of, summary
from game.content import limits
from game.content.terms import Kind, clock
from game.ui.dialogs import Choose
from game.ui.editor.drill_pages import KINDS
from game.ui.editor.form import Form

_TEXTS = {"task": "Task", "condition": "Sees", "what": "The call", "lacks": "Short of"}
_NAMES = {"report_to": "Reports to", "location": "Location"}


def events(form: Form) -> None:
    desk = form.desk
    if form.ui.button(form.row(), "Add an event", icon="plus"):
        titles = {key: sort.title for key, sort in EVENT_SORTS.items()}
        desk.app.push(Choose("Add an event", titles, lambda key: desk.add("events", partial(add_event, key=key))))
    order = sorted(enumerate(desk.draft.events), key=lambda pair: pair[1].at)
    form.listing("events", [(number, summary(each), clock(each.at)) for number, each in order])
    if not order:
        form.note(
            "Events are optional. Use them to have Command give an order, or a crew see something, at a set time."
        )


def event(form: Form, ref: Ref) -> None:
    draft = form.desk.draft
    found = form.subject.of(draft)
    names = [unit.name for unit in draft.units]
    form.ui.paragraph(form.area, sort_of(found).title, gap=10)
    form.time("At", "at")
    for key in type(found).model_fields:
        if key == "units":
            form.several(key, {name: name for name in names})
        elif key == "manager":
            form.one_of("Manager", key, names, none="By the guideline")
        elif key in found.unit_keys:
            form.one_of("Unit", key, names)
        elif key in found.lot_keys:
            form.one_of("Lot", key, [lot.name for lot in draft.map.lots])
        elif key in _TEXTS:
            form.text(_TEXTS[key], key)
        elif key in _NAMES:
            form.text(_NAMES[key], key, limits.NAME_LENGTH)
        else:
            _other_key(form, key)


def _other_key(form: Form, key: str) -> None:
    match key:
        case "to":
            form.cell("Goes to", key, "Click where Command sends the unit.")
        case "critical":
            form.flag("Command has to be told", key, "A life hazard, or a critical tactical need.")
        case "alarm":
            form.number("Alarm", key, 2, 9)
        case "request":
            form.choice("Kind", key, KINDS)
        case "base_level":
            for kind in (kind for kind in Kind if kind.is_company):
                form.stepper(KINDS[kind], form.value(key).get(kind, 0), range(100), partial(_level, form, kind))


def _level(form: Form, kind: Kind, draft: Draft, count: int) -> Draft:
    counts = form.subject.of(draft).base_level | {kind: count}
    return form.subject.set(draft, "base_level", {each: many for each, many in counts.items() if many})
