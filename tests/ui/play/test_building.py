"""Every call can be built from buttons alone, and is understood as what its button says."""

import pytest

from game.radio.hearing import hear
from game.radio.message import Intent
from game.ui.play.desk import Desk
from game.ui.play.phrases import phrases_for
from game.ui.play.playthrough import Playthrough
from tests.ui.play.drills import AGENCIES, FIRST_ALARM, LEVEL_TWO, REQUEST, SECOND_ALARM, run_of, town

SCHOOL = "Lincoln School"
# Who speaks, the buttons pressed, the intents meant, and other facts that must be heard.
CALLS = [
    ("Engine 2", "On scene; Size-up; Working fire; Take command", "on-scene assume-command", {}),
    (
        "Engine 2",
        "On scene; Staged; Staging; Direction; West; Crew; Four",
        "on-scene staged",
        {"direction": "west", "crew": 4},
    ),
    (
        "Engine 2",
        "Staged; Holding short; Direction; Northeast; Hydrant",
        "staged",
        {"direction": "northeast", "hydrant": True},
    ),
    (
        "Engine 2",
        "Staged; Level 1 staging; Location; At cross streets; Oak Street; Third Avenue",
        "staged",
        {"streets": ("Oak Street", "Third Avenue")},
    ),
    (
        "Engine 2",
        "Staged; Staged; Location; In a lot; Library; To; Command",
        "staged",
        {"places": ("Library",), "addressee": "Command"},
    ),
    ("Engine 2", "Approaching; West; Ask for orders", "approaching ask-assignment", {"addressee": "Command"}),
    ("Engine 2", "Copy", "acknowledge", {}),
    ("Engine 2", "Arriving together; Engine 1; You take the scene", "coordinate", {"addressee": "Engine 1"}),
    ("Engine 2", "Reminder; Command; Staged; Direction; West; Crew; Four", "reminder", {"direction": "west"}),
    ("Engine 2", "Sighting; Priority traffic; Wires down; We'll keep people back", "critical", {"own_action": True}),
    ("Engine 2", "Arrived in staging; Crew; Three", "staged", {"addressee": "Staging", "crew": 3}),
    ("Engine 2", f"Assume Staging; Command; {SCHOOL}", "assume-staging", {"places": (SCHOOL,)}),
    ("Engine 2", "Transfer Staging; Command; Engine 5", "transfer-staging", {"manager": "Engine 5"}),
    ("Engine 2", "Leaving staging; Command", "ask-assignment", {}),
    ("Engine 2", "Take another call", "accept-call", {}),
    ("Engine 2", "Decline another call", "decline-call", {"addressee": "Dispatch"}),
    ("Engine 2", "Assign; Engine 5; Water supply", "assign", {"addressee": "Engine 5"}),
    ("Command", "Take command", "assume-command", {}),
    ("Command", "Assign; Engine 2; Attack the fire; Side Bravo", "assign", {"addressee": "Engine 2", "side": "bravo"}),
    ("Command", "Assign; Engine 2; Search; Side Alpha; Channel; 1", "assign", {"channel": "incident"}),
    ("Command", "Assign; Truck 1; Ventilate", "assign", {}),
    ("Command", "Assign; Engine 2; Protect the exposure; Side Delta", "assign", {}),
    ("Command", "Assign; Engine 2; Patient care; Side Alpha", "assign", {}),
    ("Command", "Assign; Engine 2; Rehab; Side Alpha", "assign", {}),
    ("Command", "Assign; Engine 2; Report to; Roof Group; Side Alpha", "assign", {"report_to": "Roof Group"}),
    (
        "Command",
        f"Alarm; Second; Staging area; Level II staging; {SCHOOL}",
        "request-resources declare-level-two",
        {"alarm": 2, "places": (SCHOOL,)},
    ),
    (
        "Command",
        "Staging area; Level II staging; At a corner; Pine Street; First Avenue",
        "declare-level-two",
        {"streets": ("Pine Street", "First Avenue")},
    ),
    ("Command", "Staging area; The staging area; Library", "declare-level-two", {"level": None}),
    ("Command", "Box alarm; Level I", "request-resources", {"box": True, "level": 1}),
    ("Command", "Name manager; Engine 5", "name-manager", {"manager": "Engine 5"}),
    (
        "Command",
        "Staging area; Level II staging; Library; Name manager; Engine 5",
        "declare-level-two name-manager",
        {"manager": "Engine 5"},
    ),
    (
        "Command",
        "Ask Staging for; Two; Engines; That's all; Division 1; Side Alpha",
        "request-resources",
        {"addressee": "Staging", "resources": (("engine", 2),), "report_to": "Division 1"},
    ),
    ("Command", "Copy; Engine 2", "acknowledge", {"addressee": "Engine 2"}),
    (
        "Command",
        "More units; One; 2; And others; Two; 4; That's all",
        "request-resources",
        {"resources": (("truck", 1), ("ambulance", 2))},
    ),
    (
        "Command",
        "Level III; Station 9; Engine 5; And another; Engine 6; That's all",
        "declare-level-three",
        {"others": ("Engine 5", "Engine 6")},
    ),
    ("Command", "Send to the area; Engine 2", "assign", {"level": 2}),
    ("Command", "Hold; Engine 2", "hold", {"addressee": "Engine 2"}),
    ("Command", "Scout a site; Engine 5", "scout", {"addressee": "Engine 5"}),
    ("Command", "Base level; Two; Engines; That's all", "set-base-level", {"resources": (("engine", 2),)}),
    ("Command", "What do you have", "ask-status", {}),
    ("Command", "Operations; Truck 1", "set-up-operations", {"others": ("Truck 1",)}),
    ("Command", "Call an officer up; Engine 2; To; Engine 5", "call-up", {"addressee": "Engine 5"}),
    (
        "Staging",
        "Send a company; Engine 6; Division 2; Where; Side Charlie; Channel; 1",
        "assign",
        {"addressee": "Engine 6", "report_to": "Division 2", "side": "charlie", "channel": "incident"},
    ),
    (
        "Staging",
        "Send a company; Engine 6; Division 2; Parking site; Library",
        "assign set-parking-site",
        {"places": ("Library",)},
    ),
    ("Staging", "Unit sent; Command; Engine 6; Division 2; Side Charlie", "units-sent", {"others": ("Engine 6",)}),
    (
        "Staging",
        "Available; Operations; One; Engine; And others; One; 2; That's all",
        "staging-status",
        {"resources": (("engine", 1), ("truck", 1))},
    ),
    ("Staging", "Available; Command; None", "staging-status", {}),
    ("Staging", "More units; Dispatch; Two; Engines; That's all", "request-resources", {"addressee": "Dispatch"}),
    ("Staging", "Copy; To; Command", "acknowledge", {}),
    ("Staging", "Way in; Truck 2; Pine Street", "give-route", {"streets": ("Pine Street",)}),
    ("Staging", "EMS staging; Dispatch; Library", "set-ems-staging", {"places": ("Library",)}),
    ("Staging", f"Assume Staging; Command; {SCHOOL}", "assume-staging", {}),
    ("Staging", "Transfer Staging; Command; Engine 6", "transfer-staging", {"manager": "Engine 6"}),
    ("Staging", "Police; Dispatch", "request-police", {}),
]


@pytest.fixture(scope="module", params=AGENCIES)
def play(request):
    run = run_of(["Engine 2", "Staging"], FIRST_ALARM + SECOND_ALARM, [LEVEL_TWO, REQUEST], request.param)
    station = town().lots[0].model_copy(update={"name": "Station 9", "rect": (55, 43, 3, 3), "station": True})
    drill = run.drill.model_copy(update={"map": town().model_copy(update={"lots": (*town().lots, station)})})
    return Playthrough(run.model_copy(update={"drill": drill}), start_at=410)


def build(play, seat, presses, typed=""):
    """A digit presses the tray's button in that place, for a label that is the agency's own."""
    desk = Desk(play, pytest.fail)
    desk.take_seat(seat)
    desk.text = typed
    for label in presses.split("; "):
        if desk.tray:
            desk.answer(list(desk.tray.answers)[int(label) - 1] if label.isdigit() else label)
        else:
            desk.build(next(phrase for phrase in phrases_for(seat) if phrase.label == label))
    assert desk.tray is None
    return desk.text


@pytest.mark.parametrize(("seat", "presses", "intents", "facts"), CALLS, ids=[call[1] for call in CALLS])
def test_a_built_call_is_heard_as_meant(play, seat, presses, intents, facts):
    message = hear(build(play, seat, presses), play.record.names, voice=seat)
    incidental = {Intent.ON_SCENE, Intent.RESPONDING, *[Intent.STAGED] * ("reminder" in intents)} - set(intents.split())
    assert message.intents - incidental == set(intents.split()), message.text
    assert message.unit == seat
    assert message.question is None
    assert {fact: getattr(message, fact) for fact in facts} == facts, message.text


@pytest.mark.parametrize("seat", ["Engine 2", "Command", "Staging"])
def test_every_button_is_tried(seat):
    pressed = {label for speaker, presses, *_ in CALLS if speaker == seat for label in presses.split("; ")}
    assert {phrase.label for phrase in phrases_for(seat)} <= pressed


def test_every_intent_that_a_seat_needs_can_be_built():
    assert {intent for call in CALLS for intent in call[2].split()} == set(Intent) - {
        Intent.RESPONDING,
        Intent.CHATTER,
        Intent.OBSERVATION,
    }


def test_buttons_add_to_what_was_typed(play):
    assert build(play, "Engine 2", "Direction; West", typed="E2 staged") == "E2 staged west"


def test_something_harmless_that_was_seen_can_be_passed_on():
    seen = {"at": 100, "sees": "Engine 2", "condition": "a dog loose in the street"}
    play = Playthrough(run_of(["Engine 2"], events=[seen]), start_at=100)
    play.say(build(play, "Engine 2", "Sighting; For your information; A dog loose in the street"), "incident")
    assert play.record.calls[-1].message.intents == {Intent.OBSERVATION}
