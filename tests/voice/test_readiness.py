import subprocess
import sys
from types import SimpleNamespace

import pytest

from game.cli.main import main
from game.voice import readiness
from game.voice.devices import LevelMeter, microphones
from game.voice.models import Models
from game.voice.notices import Notice
from game.voice.readiness import why_no_talking, why_no_voices


@pytest.fixture
def sound(monkeypatch):
    """Stands in for the extra, on a computer with no microphone."""
    module = SimpleNamespace(devices=[], default=SimpleNamespace(device=(2, 0)))
    module.query_devices = lambda: module.devices
    monkeypatch.setitem(sys.modules, "sounddevice", module)
    monkeypatch.setattr(readiness, "has_extra", lambda: True)
    return module


def test_every_module_imports_without_loading_the_extra():
    script = (
        "import importlib, pkgutil, sys, game.voice\n"
        "for found in pkgutil.iter_modules(game.voice.__path__): importlib.import_module('game.voice.' + found.name)\n"
        "print(*{'sounddevice', 'faster_whisper', 'ctranslate2', 'piper', 'huggingface_hub', 'numpy'} & {*sys.modules})"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.split() == []


def test_without_the_extra_the_commands_say_how_to_get_it(monkeypatch, tmp_path, capsys):
    monkeypatch.setitem(sys.modules, "piper", None)
    monkeypatch.setenv("HOLDSHORT_HOME", str(tmp_path))
    assert (main(["voice"]), main(["voice", "setup"])) == (1, 2)
    assert all(Notice.NO_EXTRA in stream for stream in capsys.readouterr())


def test_no_portaudio(sound, monkeypatch, tmp_path):
    (tmp_path / "sounddevice.py").write_text("raise OSError('PortAudio library not found')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "sounddevice")
    assert (why_no_talking(tmp_path), microphones()) == (Notice.NO_PORTAUDIO, [])


def test_no_models(sound, tmp_path):
    assert why_no_talking(tmp_path) == why_no_voices(tmp_path) == Notice.NO_MODELS


def test_with_no_microphone_the_radio_can_still_be_heard(sound, monkeypatch, tmp_path, wait_for):
    monkeypatch.setattr(Models, "are_ready", True)
    assert (why_no_talking(tmp_path), why_no_voices(tmp_path)) == (Notice.NO_MICROPHONE, None)
    meter = LevelMeter()
    assert wait_for(lambda: meter.problem) == Notice.NO_MICROPHONE


def test_each_microphone_is_listed_once_with_the_default_first(sound):
    found = [("Speakers", 0, 0), ("Webcam", 1, 0), ("Headset", 1, 0), ("Headset (again)", 1, 1)]
    sound.devices = [
        {"index": index, "name": name, "max_input_channels": inputs, "hostapi": interface}
        for index, (name, inputs, interface) in enumerate(found)
    ]
    assert microphones() == ["Headset", "Webcam"]
