"""A drill's title, lesson and briefing. They say what is at stake, and never what the answer is."""

from game.content import limits
from game.content.drills import Unit
from game.content.terms import listed
from game.radio.phrasing import number
from game.training.generator.draft import Draft
from game.training.generator.plan import Seat, Twist
from game.training.generator.wording import building_words

# The first of these that a drill has gives it its lesson.
_LESSONS = {
    Twist.FORGOTTEN: "What a company does when the wait grows long.",
    Twist.STATION: "Holding units close by without filling the streets.",
    Twist.PREPLAN_JOB: "What a building's preplan can change.",
    Twist.STAND_IN: "Who should have the staging area, and when it changes hands.",
    Twist.MOVES_UP: "What becomes of Staging when its own company is needed.",
    Twist.EMS: "Running staging when there are many patients.",
    Twist.RETURNS: "Keeping track of companies that go out and come back.",
    Twist.TOGETHER: "Sorting it out when two companies get there at once.",
    Twist.CLOSE_BEHIND: "What to do when nobody has reported on scene yet.",
    Twist.BOX_ALARM: "Calling in mutual aid, and having somewhere to put it.",
    Twist.SCOUT: "Finding a place for the units that you are about to call.",
    Twist.BOX_CARD: "Where a later alarm goes when nobody has said.",
    Twist.BASE_LEVEL: "Keeping enough on hand while companies go to work.",
    Twist.PARKING_SITE: "Sending companies in from an area that is a long walk out.",
    Twist.SHORT: "Filling Command's requests, and what to do when you can't.",
    Twist.CALL_UP: "Hearing exactly what Command has asked for.",
    Twist.HAZARD: "Telling what has to go on the air from what can wait.",
    Twist.REQUESTS: "Taking charge of a staging area, and getting companies from it to the work.",
    Twist.SENT: "A company's way through a growing incident, from dispatch to assignment.",
    Twist.RESERVE: "Putting companies to work without leaving yourself short.",
    Twist.DISTRACTION: "Where to stop, what to say, and what to leave unsaid.",
    Twist.ASSIGNMENT: "Where to stop, what to say, and when to move.",
}
_PLAIN_LESSON = "Who drives in, who waits, and what each owes on the radio."
_COMMAND_LESSON = "Getting ahead of an incident, and keeping its streets from filling up."
_FIRES = {
    **{"house": "House fire", "apartments": "Apartment fire", "shop": "Store fire", "office": "Office fire"},
    **{"warehouse": "Warehouse fire", "school": "School fire", "church": "Church fire", "barn": "Barn fire"},
}
_CALLERS = {
    "structure-fire": ("A neighbor reports smoke", "Several callers report a fire", "A passing driver reports flames"),
    "medical": ("Callers report several people hurt", "Police ask for help with several patients"),
    "hazmat": ("A caller reports fumes", "Callers report a chemical smell and burning eyes"),
}
_ALARMS = ("A fire alarm is sounding", "A caller smells something burning")
_TIMES = ("Just before dawn", "Mid-morning", "Noon on a weekday", "The evening rush", "Late at night", "A windy Sunday")


def texts(draft: Draft) -> dict[str, str]:
    plain = _COMMAND_LESSON if draft.plan.seat is Seat.COMMAND else _PLAIN_LESSON
    lesson = next((lesson for twist, lesson in _LESSONS.items() if twist in draft.twists), plain)
    sentences = [_dispatch(draft), _seat(draft), *filter(None, map(_of_note, _notable(draft)))]
    return {
        "title": _title(draft)[: limits.NAME_LENGTH],
        "lesson": lesson,
        "briefing": " ".join(sentences)[: limits.TEXT_LENGTH],
    }


def _title(draft: Draft) -> str:
    incident, building = draft.incident, draft.setting.ground.building
    fire = _FIRES.get(building.use, "Fire") if incident.working else "Fire alarm"
    nature = {"medical": "Multiple patients", "hazmat": "Hazmat call"}.get(incident.type, fire)
    if draft.plan.level_two and incident.working_fire and draft.plan.seat is not Seat.COMMAND:
        nature = f"Two-alarm {nature.lower()}"
    return f"{nature} at {building.name}"


def _dispatch(draft: Draft) -> str:
    incident, building, dice = draft.incident, draft.setting.ground.building, draft.dice
    caller = dice.pick(_CALLERS[incident.type] if incident.working else _ALARMS)
    place, sent = building_words(building), sum(unit.alarm == 1 for unit in draft.units)
    article = "an" if place.startswith(("eight", "eleven", "18", "8")) else "a"
    units = f"{number(sent).capitalize()} {'units are' if sent > 1 else 'unit is'} on the first alarm."
    return f"{dice.pick(_TIMES)}. {caller} at {building.name}, {article} {place}. {units}"


def _seat(draft: Draft) -> str:
    own = [unit for unit in draft.units if unit.name in draft.player]
    match draft.plan.seat:
        case Seat.COMMAND:
            return "You will have Command once the first unit has reported."
        case Seat.ALL:
            return "You play every unit" + (", and any that Command calls later." if draft.plan.level_two else ".")
    names = listed([f"{unit.name} (second alarm)" if unit.alarm > 1 else unit.name for unit in own])
    return f"You are the officer of {names}" + (", and you play Staging." if draft.plan.seat is Seat.STAGING else ".")


def _notable(draft: Draft) -> list[Unit]:
    return [unit for unit in draft.units if unit.alarm == 1 or unit.name in draft.player]


def _of_note(unit: Unit) -> str:
    """What the guideline may turn on, and the unit's name doesn't tell."""
    if unit.role == "ric":
        return f"{unit.name} is the rapid intervention company."
    if unit.role == "safety" and not unit.name.startswith("Safety"):
        return f"{unit.name} is the safety officer."
    return f"{unit.name} is an ALS unit." if unit.als and not unit.name.startswith("Medic") else ""
