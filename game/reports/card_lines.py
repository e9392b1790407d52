"""What goes on a pocket card: the rules that bind a company officer, and example calls in the agency's words."""

from collections.abc import Iterator
from dataclasses import dataclass

from game.content.agencies import Agency
from game.content.rules import Check, Posture, Rule, Weight, When, Who
from game.content.terms import Kind, capitalized, listed
from game.radio.phrasing import Phrasing
from game.reports.rule_topics import Topic, subject_of, topic_of
from game.reports.rule_words import terms_of, when_of, who_of
from game.simulation.crews.company import party

_UNIT, _DIRECTION, _CREW = "Engine 3", "west", 4
_GO = {
    Posture.SCENE: "go in",
    Posture.COMMAND_POST: "report to Command",
    Posture.AREA: "go to the area",
    Posture.STATION: "wait in a station",
}
_WAITING = (Check.SILENCE, Check.NO_ASKING, Check.FORGOTTEN, Check.CRITICAL)
_ON_THE_WAY = (Check.PREPLAN, Check.PREPLAN_EXCEPTION, Check.APPROACH_CALL, Check.COORDINATE, Check.ARRIVAL_REPORT)
_STAGING = (Check.MANAGER, Check.MANAGER_REPORT, Check.HAND_OVER, Check.SEND_COMPANY, Check.ADVISE_COMMAND)
_CORE = (Check.STAGED_REPORT, Check.DISTANCE, Check.FORGOTTEN, Check.LEVEL_TWO_POSTURE, Check.CHECK_IN)
_UNWORDED = "The department's own terms"  # What a changed rule says until someone words it.


@dataclass(frozen=True, slots=True, eq=False)
class Line:
    section: str
    rule: Rule
    text: str
    answer: str = ""  # Where to go, in a table of units.
    call: str = ""

    @property
    def need(self) -> tuple[bool, bool, bool, bool, bool, int]:
        """The least needed line is the first to go from a card that is too full."""
        rule = self.rule
        vital = rule.weight is Weight.CRITICAL or rule.check in _CORE
        # The table of who goes in misleads if it lacks a line.
        return (
            _catches_all(rule) or bool(self.call),
            not rule.borrowed,
            bool(self.answer),
            vital,
            rule.check not in _ON_THE_WAY,
            -list(Weight).index(rule.weight),
        )


def card_lines(agency: Agency) -> list[Line]:
    """In the order in which they come up at an incident."""
    rules = list(_binding(agency))
    sections = {
        "Who goes in: the first line that fits": [rule for rule in rules if rule.check is Check.POSTURE],
        "On the way in": [rule for rule in rules if rule.check in _ON_THE_WAY],
        "Where to park": [rule for rule in rules if topic_of(rule.check) is Topic.PARKING],
        "Report, then wait": [
            rule for check in (Check.STAGED_REPORT, *_WAITING) for rule in rules if rule.check is check
        ],
        capitalized(agency.words.level_two): [
            rule for topic in (Topic.LEVEL_TWO, Topic.AT_THE_AREA) for rule in rules if topic_of(rule.check) is topic
        ],
        f"If you are the {agency.words.manager}": [rule for rule in rules if rule.check in _STAGING],
    }
    calls = _calls(agency, rules)
    return [
        _line(agency, name, rule, calls.get(id(rule), "")) for name, own in sections.items() for rule in _own_first(own)
    ]


def _own_first(rules: list[Rule]) -> list[Rule]:
    """Except in the table of who goes in, whose order decides."""
    return sorted(rules, key=lambda rule: rule.borrowed and rule.check is not Check.POSTURE)


def _catches_all(rule: Rule) -> bool:
    return rule.check is Check.POSTURE and rule.who == Who() and rule.when == When()


def _binding(agency: Agency) -> Iterator[Rule]:
    rules = list(agency.rules.values())
    for index, rule in enumerate(rules):
        for_companies = any(kind.is_company for kind in rule.who.possible_kinds) and rule.who.role != "safety"
        hidden = any(earlier.check is rule.check and earlier.overrules(rule) for earlier in rules[:index])
        placing = _catches_all(rule) or (rule.check is Check.POSTURE and not rule.borrowed)
        if for_companies and not hidden and (rule.weight.scored or placing):
            yield rule


def _line(agency: Agency, section: str, rule: Rule, call: str) -> Line:
    who, when = who_of(rule.who, agency), when_of(rule.when).replace(" companies", " companies responding")
    if rule.check is Check.POSTURE:
        own = agency.words.level_one
        ways = [_GO.get(posture, "hold short" if "short" in own.casefold() else "stage") for posture in rule.go]
        units = ", ".join(filter(None, (who.removeprefix("the ") or "any other company", when)))
        return Line(section, rule, capitalized(units), capitalized(listed(ways, "or")))
    text = rule.says
    # A department may change a figure and leave the sentence that it inherited.
    own_figure = agency.based_on and (rule.check is Check.DISTANCE or rule.within is not None)
    if own_figure or text.startswith(_UNWORDED):
        subject = ", ".join(filter(None, (subject_of(rule.check), who and f"for {who}", when)))
        text = ": ".join(filter(None, (subject, terms_of(rule, agency)))) + "."
    return Line(section, rule, text, call=call)


def _calls(agency: Agency, rules: list[Rule]) -> dict[int, str]:
    """By the rule that each is an example of: the one that binds an engine at any incident."""
    say, calls = Phrasing(agency, _UNIT), {}

    def usual(check: Check) -> Rule | None:
        own = [rule for rule in rules if rule.check is check and Kind.ENGINE in rule.who.possible_kinds]
        return min(own, key=lambda rule: bool(rule.who.order or rule.who.role or rule.when != When()), default=None)

    if report := usual(Check.STAGED_REPORT):
        calls[id(report)] = say.staged(report.parts, _DIRECTION, _CREW, party(report)).text
    if (check_in := usual(Check.CHECK_IN)) and "radio" in check_in.by:
        calls[id(check_in)] = say.checking_in(_CREW).text
    return calls
