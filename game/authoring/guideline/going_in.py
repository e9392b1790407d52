"""Who drives straight in, and who waits."""

from collections.abc import Iterator

from game.authoring.guideline.probe import Probe
from game.authoring.guideline.questions import Answers, Question, RuleData, Sort, Topic, rule
from game.content.agencies import Agency
from game.content.rules import Check, Posture, Rule, When, Who
from game.content.terms import Kind, Side

_WHY_IN = "Command's first plan counts on this unit being at work."
_WHY_OUT = "A rig that has driven in can't be sent anywhere else."
_OFFICERS = {"scene": "Goes in", "level-one": "Stages", "command-post": "Reports to Command", "any": "Any of these"}
_ANYWHERE = [Posture.LEVEL_ONE.value, Posture.SCENE.value, Posture.COMMAND_POST.value]
_OFFICER_SAYS = {
    "scene": "{} drives straight in.",
    "level-one": "{} stages until Command has a job to give.",
    "command-post": "{} parks out of the way, and reports to Command.",
    "any": "{} may go in, stage, or report to Command.",
}
_ASKED_ABOUT = {Kind.ENGINE, Kind.TRUCK, Kind.AMBULANCE, Kind.CHIEF, Kind.STAFF}


def _by_kind(answers: Answers) -> bool:
    return bool(answers["goes-in"] == "by-kind")


def _seconds_in(answers: Answers) -> list[str]:
    """The kinds of which the second unit goes in."""
    whole = answers["goes-in"] == "first-alarm"
    return [kind for kind in ("engine", "truck") if whole or (_by_kind(answers) and answers[f"{kind}s-in"] == "two")]


_QUESTIONS = (
    Question(
        "goes-in",
        "Who drives straight to the scene?",
        Sort.ONE,
        {
            "by-kind": "The first of certain kinds",
            "first-unit": "Only the first unit, of any kind",
            "first-alarm": "The whole first alarm",
        },
        "Every other company stages until Command assigns it.",
    ),
    Question(
        "engines-in", "Which engines go in?", Sort.ONE, {"one": "The first", "two": "The first two"}, "", _by_kind
    ),
    Question(
        "trucks-in",
        "Which trucks go in?",
        Sort.ONE,
        {"none": "None", "working": "The first, at a working fire", "one": "The first", "two": "The first two"},
        asked_if=_by_kind,
    ),
    Question(
        "second-side",
        "Does the second engine or truck take a set side of the building?",
        Sort.ONE,
        {"none": "No set side"} | {side.value: f"Side {side.title()}" for side in Side},
        asked_if=lambda answers: bool(_seconds_in(answers)),
    ),
    Question(
        "ambulance-in",
        "At a fire, what does the first ambulance do?",
        Sort.ONE,
        {"none": "Stages", "working": "Goes in at a working fire", "one": "Goes in", "either": "Either is right"},
        asked_if=_by_kind,
    ),
    Question("first-chief", "What does the first chief do?", Sort.ONE, _OFFICERS),
    Question("later-chiefs", "What does a later chief or staff officer do?", Sort.ONE, _OFFICERS),
)


def _read(agency: Agency) -> Answers:
    fire, alarm = Probe(agency), Probe(agency, working=False)

    def count(kind: str) -> str:
        if fire.goes_in(f"{kind}-1"):
            two = kind != "ambulance" and fire.goes_in(f"{kind}-2")
            return "two" if two else "one" if kind == "engine" or alarm.goes_in(f"{kind}-1") else "working"
        return "one" if kind == "engine" else "none"

    def officer(unit: str) -> str:
        go = fire.goes(unit)
        return go[0].value if len(go) == 1 and go[0] in _OFFICERS else "any"

    first = fire.rule(Check.POSTURE, "engine-1")
    alone = first and first.who == Who(order=(1,), among="all") and first.when == When() and count("truck") == "none"
    side = fire.rule(Check.SIDE, "engine-2", Posture.SCENE) or fire.rule(Check.SIDE, "truck-2", Posture.SCENE)
    whole = fire.goes_in("engine-4") and fire.goes_in("truck-3")
    return {
        "goes-in": "first-alarm" if whole else "first-unit" if alone else "by-kind",
        "engines-in": count("engine"),
        "trucks-in": count("truck"),
        "second-side": side.side.value if side and side.side else "none",
        "ambulance-in": "either" if len(fire.goes("ambulance-1")) > 1 else count("ambulance"),
        "first-chief": officer("chief-1"),
        "later-chiefs": officer("chief-2"),
    }


def _decides(found: Rule) -> bool:
    """The plain rules of who goes in. One for a RIC, ALS, staff alone or a medical call is finer than the questions."""
    who, when = found.who, found.when
    if found.check is Check.SIDE:
        return who.order == (2,) and who.possible_kinds <= {Kind.ENGINE, Kind.TRUCK}
    plain = who.role is None and who.als is None and when in (When(), When(working_fire=True))
    general = not who.kinds and who != Who() and who.among != "companies"
    by_kind = bool(who.kinds) and set(who.kinds) <= _ASKED_ABOUT and not who.among and max(who.order, default=1) <= 2
    return found.check is Check.POSTURE and plain and (general or by_kind) and who.kinds != (Kind.STAFF,)


def _write(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if answers["goes-in"] == "first-unit":
        says = "The first unit to arrive, of any kind, drives straight in."
        yield "first-unit-in", rule("posture", says, _WHY_IN, who={"order": 1, "among": "all"}, go="scene")
        says = "Every company but the first unit stages until Command assigns it."
        yield "companies-stage", rule("posture", says, _WHY_OUT, who={"company": True}, go="level-one")
    elif answers["goes-in"] == "first-alarm":
        says, who = "Every company on the first alarm drives straight in.", {"company": True, "alarm": "first"}
        yield "first-alarm-in", rule("posture", says, _WHY_IN, who=who, go="scene")
    else:
        for kind, key in (("engine", "engines-in"), ("truck", "trucks-in"), ("ambulance", "ambulance-in")):
            if answers[key] != "none":
                yield key, _kind_in(kind, answers[key])
    for key, title, whom in (
        ("first-chief", "The first chief", {"kinds": "chief", "order": 1}),
        ("later-chiefs", "A later chief or a staff officer", {"company": False}),
    ):
        answer = answers[key]
        if answer != "level-one" or (key == "first-chief" and answers["later-chiefs"] != answer):
            says, go = _OFFICER_SAYS[answer].format(title), _ANYWHERE if answer == "any" else answer
            yield f"{key}-place", rule("posture", says, "Command has to know where its officers are.", who=whom, go=go)
    for kind in _seconds_in(answers) if answers["second-side"] != "none" else ():
        side, why = answers["second-side"], "Nobody else is covering that side of the building."
        terms = {"who": {"kinds": kind, "order": 2}, "when": {"incident": "structure-fire"}, "side": side}
        yield f"second-{kind}-side", rule("side", f"The second {kind} takes side {side.title()}.", why, **terms)


def _kind_in(kind: str, answer: str) -> RuleData:
    says = {
        "one": f"The first {kind} drives straight in.",
        "two": f"The first two {kind}s drive straight in.",
        "working": f"At a working fire, the first {kind} drives straight in.",
        "either": f"The first {kind} may stage or go in.",
    }[answer]
    terms: RuleData = {"who": {"kinds": kind, "order": [1, 2] if answer == "two" else 1}}
    terms |= {"when": {"working_fire": True}} if answer == "working" else {}
    return rule("posture", says, _WHY_IN, **terms, go=["level-one", "scene"] if answer == "either" else "scene")


GOING_IN = Topic(_QUESTIONS, (Check.POSTURE, Check.SIDE), _read, _decides, _write)
