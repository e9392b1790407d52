import pytest

from game.radio.message import Names
from game.voice.respelling import respelled


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("staged at Seeder Street and Forth Avenue.", "staged at Cedar Street and Fourth Avenue."),
        ("staging is at Link on School", "staging is at Lincoln School"),
        ("at a oak street hydrant", "at a Oak Street hydrant"),
        ("go to the Cornermarket, side Alpha", "go to the Corner Market, side Alpha"),
        ("we are still stage south", "we are still staged south"),
        ("we're Stage south", "we're staged south"),
    ],
)
def test_what_was_written_by_ear_is_respelled(heard, meant, names):
    assert respelled(heard, names) == meant


@pytest.mark.parametrize(
    "heard", ["on Vine Street", "on North Avenue", "at Station 11", "on Oak Avenue", "Engine 2, stage south", ""]
)
def test_a_wrong_name_or_an_order_is_left_alone(heard, names):
    assert respelled(heard, names) == heard


def test_between_two_names_that_sound_alike_nothing_is_guessed():
    names = Names(streets=("Reed Street", "Reid Street"))
    assert respelled("on Read Street, not reid street", names) == "on Read Street, not Reid Street"
