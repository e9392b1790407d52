"""The questions in the order in which they are asked, and what any agency's answers to them are."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from game.authoring.guideline import level_two, waiting
from game.authoring.guideline.going_in import GOING_IN
from game.authoring.guideline.probe import Probe
from game.authoring.guideline.questions import Answers, Page, Question, RuleData, Sort, Topic, rule
from game.content.agencies import Agency
from game.content.rules import Check, When, Who
from game.content.terms import Kind, listed

# Each key under `words`: its label, and an example.
WORDS = {
    "staged": ("Being staged", "staging, holding short, on deck"),
    "level_one": ("Level I", "Level 1"),
    "level_two": ("Level II", "Level 2, base"),
    "level_three": ("Level III", "Level 3"),
    "dispatch": ("Dispatch", "County, Firecom"),
    "manager": ("Who runs the area", "Staging Officer"),
    "incident_channel": ("Incident channel", "Such as Fireground 3"),
    "staging_channel": ("Staging channel", "Blank if you have none"),
}
KINDS = {
    Kind.ENGINE: "pumper",
    Kind.TRUCK: "quint",
    Kind.AMBULANCE: "rescue",
    Kind.TENDER: "tanker",
    Kind.SQUAD: "rescue engine",
    Kind.CHIEF: "battalion",
}


@cache
def pages() -> tuple[Page, ...]:
    tables = tomllib.loads(Path(__file__).with_name("duties.toml").read_text(encoding="utf-8"))
    duties = {page: [_duty(Check(check), data) for check, data in table.items()] for page, table in tables.items()}
    return (
        Page("Who goes in", "On a first alarm, before Command has given any orders.", "first-due", (GOING_IN,)),
        Page(
            "Where to stop",
            "Where rigs park, near the scene and at it.",
            "second-due",
            (waiting.DISTANCE, waiting.HYDRANT, *duties["parking"]),
        ),
        Page("The report", "What a unit says once it has staged.", "second-due", (waiting.REPORT, *duties["radio"])),
        Page(
            "If forgotten",
            "Command is busy, and a staged company can slip its mind.",
            "forgotten",
            (waiting.FORGOTTEN,),
        ),
        Page(
            "The staging area",
            "Level II: one place where companies gather at a bigger incident.",
            "checking-in",
            (level_two.AREA, level_two.EN_ROUTE, level_two.CHECK_IN, *duties["area"]),
        ),
        Page(
            "The manager",
            "The officer who runs the staging area.",
            "the-clipboard",
            (level_two.REQUESTER, *duties["manager"]),
        ),
    )


def topics() -> list[Topic]:
    return [topic for page in pages() for topic in page.topics]


def answers_of(agency: Agency) -> Answers:
    return {key: answer for topic in topics() for key, answer in topic.read(agency).items()}


def shown_as_answers(agency: Agency) -> list[str]:
    """The ids of the scored rules that the pages show as a filled-in answer. No duty is: its box starts empty."""
    asked, placing = [topic for topic in topics() if not topic.is_duty], Probe(agency).placing_rules()
    return [
        key
        for key, found in agency.rules.items()
        if found.weight.scored
        and (
            key in placing
            or any(topic.decides(found) for topic in asked)
            or (found.check is Check.LEVEL_TWO_POSTURE and (found.who, found.when) == (Who(), When()))
        )
    ]


def outline(agency: Agency) -> str:
    """What sets a guideline apart, in a line or two."""
    answers = answers_of(agency)
    questions = {question.id: question for page in pages() for question in page.questions}

    def said(key: str) -> str:
        words = questions[key].in_words(answers[key])
        return words[0].lower() + words[1:]

    going = said("goes-in")
    if answers["goes-in"] == "by-kind":
        forms = {"one": "first {}", "two": "two {}s", "working": "first {} (working fire)"}
        kinds = {"engine": answers["engines-in"], "truck": answers["trucks-in"], "ambulance": answers["ambulance-in"]}
        going = listed([forms[answer].format(kind) for kind, answer in kinds.items() if answer in forms])
    return (
        f"Going in: {going}. Says “{agency.words.staged}”. If forgotten: {said('forgotten')}. "
        f"Check-in: {said('check-in')}."
    )


def _duty(check: Check, data: dict[str, Any]) -> Topic:
    written: RuleData = rule(check.value, **data | {"says": f"{data['says']}."})
    return Topic(
        (Question(check.value, data["says"], Sort.YES_NO),),
        (check,),
        lambda agency: {check.value: any(each.check is check and each.weight.scored for each in agency.rules.values())},
        lambda found: found.check is check,
        lambda answers: [(check.value, written)] if answers[check.value] else [],
        is_duty=True,
    )
