from threading import Event
from types import SimpleNamespace

import pytest

from game.voice import devices, speaker
from game.voice.notices import Notice
from game.voice.sound import RATE, over_the_radio, resampled
from game.voice.speaker import Speaker
from game.voice.synthesizer import Cast


@pytest.fixture
def air(monkeypatch, tmp_path):
    """A speaker whose calls each last until `ends` is set, or they are cut off."""
    state = SimpleNamespace(said=[], ends=Event())

    def play(text, stop):
        state.said.append(text)
        while not (stop.wait(0.005) or state.ends.is_set()):
            pass

    monkeypatch.setattr(speaker, "Synthesizer", lambda _: SimpleNamespace(speak=lambda text, _: text))
    monkeypatch.setattr(speaker, "over_the_radio", lambda speech: speech)
    monkeypatch.setattr(speaker, "play", play)
    state.speaker = Speaker(tmp_path)
    state.speaker.say("Dispatch", "first")
    yield state
    state.speaker.close()


def test_calls_are_said_in_order_and_a_backlog_loses_its_oldest(air, wait_for):
    wait_for(lambda: air.said)
    for call in "abcdef":
        air.speaker.say("Command", call)
    air.ends.set()
    wait_for(lambda: not air.speaker.is_busy)
    assert air.said == ["first", "c", "d", "e", "f"]


def test_clearing_cuts_off_the_call_and_drops_the_rest(air, wait_for):
    wait_for(lambda: air.said)
    air.speaker.say("Command", "dropped")
    air.speaker.clear()
    air.speaker.say("Command", "later")
    wait_for(lambda: len(air.said) > 1)
    assert air.said == ["first", "later"]


def test_each_speaker_keeps_a_voice_of_their_own():
    cast, speakers = Cast(), ["Dispatch", "Command", "Engine 1", "Engine 2", "Truck 1", "Staging"]
    voices = [cast.voice_of(name) for name in speakers]
    assert len(set(voices)) == len(speakers)
    assert [cast.voice_of(name) for name in reversed(speakers)] == voices[::-1]


def test_missing_voices_are_a_message(tmp_path, wait_for):
    radio = Speaker(tmp_path)
    radio.say("Command", "Engine 2, come up")
    assert wait_for(lambda: radio.problem) in (Notice.NO_MODELS, Notice.NO_EXTRA)


def test_no_loudspeaker_is_no_error(monkeypatch):
    asked = []

    def query_devices(kind):
        asked.append(kind)
        raise LookupError

    absent = SimpleNamespace(query_devices=query_devices, PortAudioError=LookupError)
    monkeypatch.setattr(devices, "portaudio", lambda: absent)
    devices.play([0.0], Event())
    assert asked == ["output"]


def test_the_radio_passes_only_the_voice_band(np):
    seconds = np.arange(RATE) / RATE
    heard = over_the_radio(sum(0.1 * np.sin(2 * np.pi * hertz * seconds) for hertz in (80, 1000, 6500)))
    strength = np.abs(np.fft.rfft(heard[:RATE]))
    assert strength[1000] > 20 * max(strength[80], strength[6500])


def test_resampling_keeps_pitch_and_level(np):
    tone = resampled(np.sin(2 * np.pi * 440 * np.arange(44_100) / 44_100), 44_100)
    assert (len(tone), np.abs(np.fft.rfft(tone)).argmax(), tone.max()) == (RATE, 440, pytest.approx(1, abs=0.01))
