import json
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from game.radio.hearing import LONGEST_CALL, hear
from game.radio.matching import describes, mentions
from game.radio.message import Intent, Message, Names
from game.radio.readback import heard_as
from tests.radio import corpus

CASES = Path(__file__).parents[1] / "cases"
ACCEPTANCE = [json.loads(line) for line in (CASES / "calls.jsonl").read_text(encoding="utf-8").splitlines()]
CALLS = [call for path in sorted(corpus.FOLDER.glob("*.txt")) for call in corpus.read(path)]
TOWN = corpus.LISTENERS["town"]
WORDS = sorted({word for text, _, _ in CALLS for word in text.split()})


@pytest.mark.parametrize("call", ACCEPTANCE, ids=lambda call: call["text"])
def test_acceptance_call(call):
    message = hear(call["text"])
    assert set(call.get("has", [])) <= message.intents
    assert not message.means(*(Intent if call.get("not") == ["*"] else call.get("not", [])))
    fields = {key: value for key, value in call.items() if key not in ("text", "has", "not")}
    assert {key: getattr(message, key) for key in fields} == fields


@pytest.mark.parametrize("path", sorted(corpus.FOLDER.glob("*.txt")), ids=lambda path: path.stem)
def test_corpus(path):
    assert {call[0]: faults for call in corpus.read(path) if (faults := corpus.faults(*call))} == {}


def test_the_corpus_covers_every_intent():
    assert {word for _, label, _ in CALLS for word in label.split(";")[0].split()} >= set(Intent) - {Intent.OBSERVATION}


def spoken_in(node):
    if isinstance(node, dict):
        yield from (node[key] for key in ("say", "tell") if key in node)
        node = list(node.values())
    if isinstance(node, list):
        for child in node:
            yield from spoken_in(child)


def test_every_call_in_the_acceptance_runs_is_labelled():
    said = {text for path in CASES.glob("level-*.yaml") for text in spoken_in(yaml.safe_load(path.read_bytes()))}
    assert said
    assert said <= {text for text, _, _ in CALLS}


def test_a_voice_settles_who_is_speaking_but_never_names_the_unit():
    order = hear("Engine 2 hold short west", TOWN, voice="Command")
    report = hear("Engine 2 hold short west", TOWN, voice="Engine 2")
    assert (order.intents, order.unit, order.addressee) == ({Intent.ASSIGN}, None, "Engine 2")
    assert (report.intents, report.unit) == ({Intent.STAGED}, "Engine 2")
    assert hear("staged west", TOWN, voice="Engine 2").unit is None
    assert hear("Engine 6 is on its way to Division 2", TOWN, voice="Staging").intents == {Intent.UNITS_SENT}


@pytest.mark.parametrize(
    ("text", "voice", "intents"),
    [
        ("Engine 2 fire attack alpha side", "Command", {Intent.ASSIGN}),
        ("Engine 6 to Water Supply, side Alpha", "Staging", {Intent.ASSIGN}),
        ("Command, Engine 5 is taking over staging from Truck 4", "Truck 4", {Intent.TRANSFER_STAGING}),
        ("Truck 1 and Engine 2 staged west", "Engine 2", {Intent.STAGED}),
        ("Truck 1 and Engine 5 staged west", "Engine 2", set()),
        ("radio check", "Engine 2", {Intent.CHATTER}),
        ("asdf qwer", "Engine 2", set()),
    ],
)
def test_a_call_means_what_it_would_from_that_seat(text, voice, intents):
    assert hear(text, TOWN, voice).intents == intents


def test_a_wrong_unit_name_is_not_corrected():
    assert hear("Engine 3 staged west", TOWN, voice="Engine 2").unit == "Engine 3"


def test_an_order_keeps_its_own_words():
    assert hear("Engine 2 from Command, supply Engine 1").task == "supply Engine 1"


def test_a_call_past_the_limit_is_not_understood():
    text = "Engine 2 staged west ".ljust(LONGEST_CALL + 1, "x")
    assert hear(text) == Message(text)
    assert not mentions(text, "west")
    assert not describes(text, "staged west")


def test_readback_shows_what_was_heard_and_what_was_not():
    assert heard_as(hear("E-21 holding short west x4 banana")) == [
        ("unit", "Engine 21"),
        ("status", "staged"),
        ("direction", "west"),
        ("crew", "4"),
        ("words not used", "banana"),
    ]
    assert ("status", "not understood") in heard_as(hear("asdf"))
    assert ("question", "Is that east or west?") in heard_as(hear("Engine 4 staged east west"))


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(
    st.text() | st.lists(st.sampled_from(WORDS), max_size=14).map(" ".join),
    st.sampled_from(list(corpus.LISTENERS.values())),
    st.sampled_from([None, "Command", "Staging", "Engine 2"]),
)
def test_any_text_gives_a_message(text, names, voice):
    message = hear(text, names, voice)
    assert message.text == text
    assert all(value for _, value in heard_as(message))
    assert all(word in text for word in message.unused)
    assert {mentions(text, text[::2]), describes(text, text[::2])} <= {True, False}


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(st.lists(st.text(max_size=8) | st.sampled_from(WORDS), min_size=4, max_size=4))
def test_any_names_can_be_listened_for(said):
    names = Names(((said[0], "engine"),), (said[1],), (said[2],), (("level-two", said[3]), ("tender", said[0])))
    assert hear(" ".join(said), names).text == " ".join(said)


@pytest.mark.parametrize("retyped", [str.upper, lambda text: text.replace(",", ".") + ".", "Uh, {}, over".format])
def test_capitals_punctuation_and_fillers_change_nothing(retyped):
    def meaning(message):
        return message.intents, message.unit, message.direction, message.crew, message.level, message.hydrant

    changed = {text for text, _, names in CALLS if meaning(hear(retyped(text), names)) != meaning(hear(text, names))}
    # Only its capital tells the job from the posture.
    assert changed <= {"Command, Engine 5 is now Staging", "Engine 50 is now Staging"}
