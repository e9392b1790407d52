"""The whole way round, on a sound server where whatever is played comes back in. `.ci/voice` runs these."""

import json
import socket
import time
from pathlib import Path
from threading import Event

import pytest
import yaml

from game.cli.main import main
from game.content.library import Library
from game.content.terms import Kind
from game.radio.message import Names
from game.radio.names import names_for
from game.voice.devices import LevelMeter, play
from game.voice.models import WOMAN
from game.voice.notices import Notice
from game.voice.push_to_talk import Heard, PushToTalk
from game.voice.readiness import why_no_talking
from game.voice.speaker import Speaker
from game.voice.synthesizer import Voice

TOWN = Path(__file__).parent.parent / "cases" / "test-town.yaml"
UNITS = [
    {"name": "Engine 1", "kind": "engine", "crew": 4, "arrives": 0, "from": [0, 30], "parks": [38, 29]},
    {"name": "Engine 2", "kind": "engine", "crew": 4, "arrives": 80, "from": [0, 30]},
    {"name": "Truck 1", "kind": "truck", "crew": 4, "arrives": 900, "from": [71, 29]},
]


@pytest.fixture
def key(virtual_microphone, voice_home, monkeypatch):
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("speech used the network"))
    assert why_no_talking(voice_home) is None
    key = PushToTalk(voice_home)
    yield key
    key.close()


def graded(transcript, folder, capsys):
    """Engine 2 parks a block west of the fire, and makes this call."""
    drill = {
        "format": 1,
        "title": "A spoken report",
        "map": str(TOWN),
        "incident": {"type": "structure-fire", "building": "314 Oak Street"},
        "ends": 220,
        "player": ["Engine 2"],
        "units": UNITS,
    }
    actions = [
        {"at": 82, "unit": "Engine 2", "move": [24, 30]},
        {"at": 110, "unit": "Engine 2", "do": "pull-preplan"},
        {"at": 112, "unit": "Engine 2", "say": transcript},
    ]
    run = folder / "run.yaml"
    run.write_text(yaml.safe_dump({"format": 1, "agency": "salt-lake-valley", "drill": drill, "actions": actions}))
    assert main(["grade", str(run), "--json"]) == 0
    grade = json.loads(capsys.readouterr().out)
    faults = [finding["kind"] for finding in grade["findings"] if finding["severity"] != "advice"]
    assert (grade["score"] == 100) == (not faults)
    return faults


@pytest.mark.parametrize(
    ("call", "faults"),
    [
        ("Engine 2 is holding short to the west with 4.", []),
        ("Engine 2 is holding short to the east with 4.", ["report-wrong"]),
    ],
)
def test_a_spoken_call_is_graded(call, faults, key, synthesizer, wait_for, tmp_path, capsys):
    town = names_for(Library().map(str(TOWN)))
    speech = synthesizer.speak(call, Voice(WOMAN))
    key.press(Names(tuple((unit["name"], Kind(unit["kind"])) for unit in UNITS), town.streets, town.places))
    time.sleep(0.5)
    play(speech, Event())
    key.release()
    heard = wait_for(key.poll)
    assert heard.problem is None
    assert graded(heard.text, tmp_path, capsys) == faults, heard.text


def test_the_radio_is_heard_and_moves_the_meter(key, voice_home, names, wait_for):
    radio, meter = Speaker(voice_home), LevelMeter()
    key.press(names)
    radio.say("Dispatch", "Fire reported at the Lincoln School.")
    assert wait_for(lambda: meter.level > 0.5)
    meter.close()
    wait_for(lambda: not radio.is_busy)
    key.release()
    assert "Lincoln School" in wait_for(key.poll).text


def test_press_after_press_in_silence(key, names, wait_for):
    for _ in range(10):
        key.press(names)
        time.sleep(0.3)
        key.release()
        assert wait_for(key.poll) == Heard(problem=Notice.SILENCE)
