"""The staging area: how it comes about, who goes there, checking in, and who orders more units."""

from collections.abc import Iterator

from game.authoring.guideline.probe import Probe
from game.authoring.guideline.questions import Answers, Question, RuleData, Sort, Topic, rule
from game.content.agencies import Agency
from game.content.rules import Check, Posture, Rule, When, Who

_NAMED_ON = {
    "greater-alarm": "Command names it on a greater alarm",
    "box": "Command names it on a box alarm",
    "more-units": "Command names it whenever it calls for more",
}


def _read_area(agency: Agency) -> Answers:
    probe = Probe(agency)
    naming = probe.rule(Check.NAME_AREA)
    named = naming.on if naming and naming.weight.scored and naming.on in _NAMED_ON else "judgment"
    return {"area": "box-card" if probe.rule(Check.BOX_CARD) else named}


def _write_area(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if answers["area"] == "box-card":
        says = "The box card fixes the staging area, and later alarms are dispatched straight to it."
        yield "box-card-area", rule("box-card", says, "Every company knows where to go before Command has said a word.")
    elif (on := answers["area"]) in _NAMED_ON:
        says = f"{_NAMED_ON[on].replace(' it ', ' a staging area ', 1)}."
        yield "area-named", rule("name-area", says, "Units are then dispatched straight to it.", on=on)


AREA = Topic(
    (
        Question(
            "area",
            "How does the staging area come about?",
            Sort.ONE,
            {"box-card": "The box card fixes it", **_NAMED_ON, "judgment": "It is left to Command"},
        ),
    ),
    (Check.BOX_CARD, Check.NAME_AREA),
    _read_area,
    lambda found: found.check in (Check.BOX_CARD, Check.NAME_AREA) and found.on != "arrival",
    _write_area,
)

_EN_ROUTE = {
    "area": ("Goes to the area", "goes to the area"),
    "level-one": ("Carries on as before", "carries on as if there were no area"),
    "either": ("Either is right", "may carry on, or go to the area"),
}


def _read_en_route(agency: Agency) -> Answers:
    go = Probe(agency).goes("engine-4", Check.LEVEL_TWO_POSTURE)
    return {"en-route": "either" if len(go) > 1 else "area" if go[0] is Posture.AREA else "level-one"}


def _write_en_route(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    answer, why = answers["en-route"], "Command has to know where to find each company."
    says = f"A first-alarm company that is still on its way {_EN_ROUTE[answer][1]}."
    who, go = {"company": True, "alarm": "first"}, ["level-one", "area"] if answer == "either" else answer
    yield "still-en-route", rule("level-two-posture", says, why, who=who, go=go)


EN_ROUTE = Topic(
    (
        Question(
            "en-route",
            "When the area is set up, what does a first-alarm company do that is still on its way?",
            Sort.ONE,
            {key: label for key, (label, _) in _EN_ROUTE.items()},
            "Later alarms go to the area.",
        ),
    ),
    (Check.LEVEL_TWO_POSTURE,),
    _read_en_route,
    lambda found: found.check is Check.LEVEL_TWO_POSTURE and found.who.alarm == "first" and not found.who.kinds,
    _write_en_route,
)

_CHECK_INS: dict[str, tuple[str, RuleData]] = {
    "in-person": ("In person", {"by": "in-person"}),
    "radio": ("By radio", {"by": "radio"}),
    "either": ("By radio or in person", {"by": ["in-person", "radio"]}),
    "both": ("Twice: by radio and in person", {"by": ["radio", "in-person"], "both": True}),
}


def _read_check_in(agency: Agency) -> Answers:
    found = Probe(agency).rule(Check.CHECK_IN, posture=Posture.AREA)
    if found is None:
        return {"check-in": "none"}
    return {"check-in": found.by[0] if len(found.by) == 1 else "both" if found.both else "either"}


def _write_check_in(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if answers["check-in"] != "none":
        label, terms = _CHECK_INS[answers["check-in"]]
        says, why = (
            f"A unit checks in at the area {label.lower()}.",
            "Staging can't send a unit that it doesn't know of.",
        )
        yield "checking-in", rule("check-in", says, why, **terms)


def _general(found: Rule) -> bool:
    return found.who in (Who(), Who(company=True)) and found.when == When()


CHECK_IN = Topic(
    (
        Question(
            "check-in",
            "How does a unit check in at the area?",
            Sort.ONE,
            {key: label for key, (label, _) in _CHECK_INS.items()} | {"none": "It doesn't have to"},
        ),
    ),
    (Check.CHECK_IN,),
    _read_check_in,
    lambda found: found.check is Check.CHECK_IN and _general(found),
    _write_check_in,
)

_REQUESTERS = {"command": "Command", "dispatch": "Dispatch", "either": "Command or Dispatch"}


def _read_requester(agency: Agency) -> Answers:
    found = Probe(agency).rule(Check.REQUESTER)
    return {"requester": found.to[0] if found and len(found.to) == 1 and found.to[0] in _REQUESTERS else "either"}


def _write_requester(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if (to := answers["requester"]) != "either":
        says, why = f"Staging asks {_REQUESTERS[to]} for more units.", "With two people ordering, nobody keeps count."
        yield "more-units", rule("requester", says, why, to=to)


REQUESTER = Topic(
    (Question("requester", "Whom does the manager ask for more units?", Sort.ONE, _REQUESTERS),),
    (Check.REQUESTER,),
    _read_requester,
    lambda found: found.check is Check.REQUESTER and _general(found),
    _write_requester,
)
