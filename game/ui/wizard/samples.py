"""Calls as the computer's crews will make them, so that an answer can be checked by ear."""

from collections.abc import Collection

from pygame import Rect

from game.content.agencies import Agency
from game.content.rules import Check, Rule
from game.content.terms import COMMAND, DISPATCH, STAGING, Kind
from game.radio.phrasing import Phrasing
from game.simulation.crews.company import party
from game.ui.kit import theme
from game.ui.kit.frame import Ui

_UNIT = "Engine 2"


def draw_calls(ui: Ui, area: Rect, calls: list[str]) -> None:
    if calls:
        with ui.growing_card(area, theme.BLUE_TINT, pad=12) as card:
            ui.heading(card, "How it will sound", theme.BLUE, gap=0)
            for call in calls:
                ui.paragraph(card, f"“{call}”", gap=2)


def level_one_calls(agency: Agency, question_ids: Collection[str]) -> list[str]:
    """Those that these questions shape."""
    says, calls = Phrasing(agency, _UNIT), []
    if "report-to" in question_ids and (report := _general(agency, Check.STAGED_REPORT)):
        calls.append(says.staged(report.parts, "west", 4, party(report)).text)
    if "forgotten" in question_ids and (reminder := _general(agency, Check.FORGOTTEN)) and reminder.by[0] == "radio":
        calls.append(says.reminder("west", 4, party(reminder) or COMMAND).text)
    return calls


def calls_in_own_words(agency: Agency) -> list[str]:
    command, staging = Phrasing(agency, COMMAND), Phrasing(agency, STAGING)
    return [
        *level_one_calls(agency, ["report-to"]),
        command.alarm(2, False, "Lincoln School").text,
        staging.needing(DISPATCH, [Kind.TRUCK, Kind.TENDER, Kind.AMBULANCE]).text,
    ]


def _general(agency: Agency, check: Check) -> Rule | None:
    found = (rule for rule in agency.rules.values() if rule.check is check and Kind.ENGINE in rule.who.possible_kinds)
    return next(found, None)
