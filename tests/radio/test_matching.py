import pytest

from game.radio.matching import describes, mentions

VICTIM = "a person at a second-floor window on the Bravo side"
EXPOSURE = "fire extending to the Delta exposure"
HYDRANT = "the hydrant at Oak and Third is out of service"


@pytest.mark.parametrize(
    ("order", "phrase", "expected"),
    [
        ("see div two on the C side", "Division 2", True),
        ("report to second division", "Division 2", True),
        ("report to Sector 2", "Division 2", True),
        ("report to Division 2", "Division 2 supervisor", True),
        ("report to Division 3", "Division 2", False),
        ("report to Division Charlie", "Division C", True),
        ("go to the rear", "side Charlie", True),
        ("go to side Bravo", "side Charlie", False),
        ("go to side Charlie", "Charlie Division", False),
        ("Division 2, side C, correction, side D", "side Charlie", False),
        ("report to Command out front", "side Alpha", True),
        ("go to side alpha", "the front of the building", True),
        ("report to the roof", "Roof Group", True),
        ("report to vent", "Ventilation Group", True),
        ("go to floor 2", "the second floor", True),
        ("report to Division 2", "the second floor", False),
        ("see Chief Adams at the loding dock", "the loading dock", True),
        ("report to BC2 at Oak and 3rd", "Oak Street and Third Avenue", True),
        ("report to Battalion 1", "Battalion 2", False),
        ("report to Division 2 at 314 Oak", "314 Oak Street", True),
    ],
)
def test_mentions(order, phrase, expected):
    assert mentions(f"Engine 6, {order}", phrase) is expected


@pytest.mark.parametrize(
    ("news", "condition", "expected"),
    [
        ("priority, there's a victim at a second floor window, Bravo side", VICTIM, True),
        ("someone's trapped upstairs", VICTIM, True),
        ("need a rescue on the Bravo side second floor", VICTIM, True),
        ("priority traffic", VICTIM, False),
        ("wires down", VICTIM, False),
        ("still staged west", VICTIM, False),
        ("no victim at the window", VICTIM, False),
        ("power line in the street", "wires down across the driveway", True),
        ("the house next door is catching", EXPOSURE, True),
        ("looks like a lot of smoke", EXPOSURE, False),
        ("big fire", EXPOSURE, False),
        ("people are filming", "a neighbor filming from the sidewalk", True),
        ("LP tank by the garage", "a propane cylinder beside the garage", True),
        ("bad hydrant", HYDRANT, True),
        ("staged west on a hydrant", HYDRANT, False),
    ],
)
def test_describes(news, condition, expected):
    assert describes(f"Command, Engine 2, {news}", condition) is expected
