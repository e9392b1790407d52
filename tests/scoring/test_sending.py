import pytest

from game.content.runs import Step
from game.content.terms import STAGING
from game.radio.passports import hands_a_passport
from game.scoring.findings import Fault
from game.scoring.grading import grade_so_far
from game.simulation.simulation import Simulation
from tests.simulation.oak_street import FIRST_ENGINE, SOUTH, act, run_of, unit

UNITS = [FIRST_ENGINE, *(unit(f"Engine {n}", 20 * n, SOUTH, alarm=2, dispatched=60) for n in (5, 6))]
EVENTS = [
    {"at": 60, "level_two": "Lincoln School"},
    {"at": 110, "request": "engine", "report_to": "Division 2", "location": "side Charlie"},
]
ORDER = act(160, STAGING, tell="Engine 6, report to Division 2 at side Charlie on the incident channel")


def played(agency, seat, actions, until):
    return Simulation.of(run_of(agency, UNITS, [seat], actions, EVENTS), until)


def unadvised(actions, until):
    faults = grade_so_far(played("highland-park", STAGING, actions, until)).faults
    return [each.what for each in faults if each.kind is Fault.COMMAND_NOT_ADVISED]


@pytest.mark.parametrize("at", [115, 160])
def test_an_earlier_call_that_only_names_a_company_is_not_the_report_of_sending_it(at):
    actions = [act(at, STAGING, say="Command from Staging, negative, Engine 6 isn't here yet"), ORDER]
    assert unadvised(actions, 161) == []
    assert unadvised(actions, 300) == ["Staging sent Engine 6, and didn't tell Command which company that was."]


def test_telling_command_just_before_the_company_counts():
    report = act(158, STAGING, say="Command from Staging, sending Engine 6 to Division 2 at side Charlie")
    assert unadvised([report, ORDER], 300) == []


@pytest.mark.parametrize(
    ("words", "does"),
    [
        ("Ladder 2, here's your passport. Go to the Alpha side", True),
        ("Engine 6 checking in with four, here is our passport", True),
        ("handing you our passport", True),
        ("take your passport and report to Division 2", True),
        ("returning Engine 6's passport", True),
        ("here’s your passport back so you will not be missed", True),
        ("give me your passport", False),
        ("hand over your passport", False),
        ("I'll take your passport", False),
        ("I'm keeping your passport here", False),
        ("I'm not returning your passport", False),
        ("is your passport here?", False),
        ("we forgot our passport", False),
    ],
)
def test_which_words_hand_a_passport_across(words, does):
    assert hands_a_passport(words) == does


@pytest.mark.parametrize(("way", "handed"), [("tell", True), ("say", False)])
def test_a_passport_is_handed_in_by_words_only_face_to_face(way, handed):
    actions = [act(120, "Engine 6", move=[10, 46]), act(150, "Engine 6", **{way: "here's our passport"})]
    record = played("highland-park", "Engine 6", actions, 160).record
    assert (record.rigs["Engine 6"].did(Step.HAND_PASSPORT) == 150) == handed
    assert any("say again" in call.text for call in record.calls) != handed
