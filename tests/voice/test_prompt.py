import pytest

from game.content.terms import Kind
from game.radio.hearing import hear
from game.radio.message import Intent, Names
from game.voice.prompt import Prompt


def test_it_has_the_roster_and_the_map(names):
    assert all(name in Prompt(names).text for name in (*dict(names.units), *names.streets, *names.places))


def test_its_examples_are_calls_by_units_that_are_not_in_the_drill(names):
    examples = [hear(example, names) for example in Prompt(names).examples]
    assert [(call.unit, call.means(Intent.STAGED)) for call in examples] == [("Engine 48", True), ("Truck 59", True)]


def test_a_big_map_leaves_room_for_the_roster():
    text = Prompt(Names((("Quint 9", Kind.TRUCK),), tuple(f"Long Street {n}" for n in range(500)))).text
    assert len(text) < 600
    assert "Quint 9." in text


def test_an_echo_is_known(names):
    prompt = Prompt(names)
    echoes = [*prompt.examples, prompt.text, "engine 1 engine 2 engine 37", "Oak Street, Pine Street, Cedar Street."]
    assert all(map(prompt.is_echoed_in, echoes))


@pytest.mark.parametrize(
    "call", ["Engine 1, Engine 2.", "Truck 1, staged northeast with 3.", "On scene, staging at Level 1, crew of 4."]
)
def test_a_real_call_in_the_same_words_is_no_echo(call, names):
    assert not Prompt(names).is_echoed_in(call)
