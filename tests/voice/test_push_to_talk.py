import time
from contextlib import contextmanager
from types import SimpleNamespace

import pytest

from game.voice import push_to_talk
from game.voice.notices import Notice, VoiceError
from game.voice.push_to_talk import Heard, PushToTalk


@pytest.fixture
def microphone(monkeypatch, np):
    """Gives one second of sound at 48 kHz."""
    state = SimpleNamespace(is_open=False, blocks=[np.full(48_000, 0.1, np.float32)], fault=None)

    @contextmanager
    def capture(_, receive):
        if state.fault:
            raise VoiceError(state.fault)
        for block in state.blocks:
            receive(block)
        state.is_open = True
        try:
            yield 48_000
        finally:
            state.is_open = False

    monkeypatch.setattr(push_to_talk, "capture", capture)
    return state


@pytest.fixture
def key(monkeypatch, microphone, tmp_path):
    counter = SimpleNamespace(transcribe=lambda recording, _: f"{len(recording)} samples")
    monkeypatch.setattr(push_to_talk, "Transcriber", lambda _: counter)
    monkeypatch.setattr(push_to_talk, "_TAP_SECONDS", 0)
    monkeypatch.setattr(push_to_talk, "_TAIL_SECONDS", 0)
    key = PushToTalk(tmp_path)
    yield key
    key.close()


def test_a_press_gives_one_transcript_and_closes_the_microphone(key, microphone, names, wait_for):
    key.press(names)
    wait_for(lambda: microphone.is_open)
    key.press(names)  # The keyboard's own repeat.
    assert (key.is_listening, key.poll(), key.level) == (True, None, pytest.approx(2 / 3))
    key.release()
    assert key.is_busy
    assert wait_for(key.poll) == Heard("16000 samples")
    assert (key.is_busy, key.poll(), microphone.is_open) == (False, None, False)


def test_a_key_held_down_gets_a_message_and_the_next_press_works(key, microphone, names, wait_for, monkeypatch):
    monkeypatch.setattr(push_to_talk, "LONGEST_CALL_SECONDS", 0.2)
    key.press(names)
    assert wait_for(key.poll) == Heard(problem=Notice.HELD_TOO_LONG)
    key.release()
    assert (key.is_busy, microphone.is_open) == (False, False)
    key.press(names)
    key.release()
    assert wait_for(key.poll).text


def test_a_tap_gets_a_message(key, names, wait_for, monkeypatch):
    monkeypatch.setattr(push_to_talk, "_TAP_SECONDS", 60)
    key.press(names)
    key.release()
    assert wait_for(key.poll) == Heard(problem=Notice.TAPPED)


@pytest.mark.parametrize("fault", [Notice.NO_MICROPHONE, None], ids=["missing", "gives nothing"])
def test_a_bad_microphone_gets_a_message(fault, key, microphone, names, wait_for):
    microphone.fault, microphone.blocks = fault, []
    key.press(names)
    key.release()
    assert wait_for(key.poll) == Heard(problem=fault or Notice.MICROPHONE_FAILED)


def test_a_canceled_call_has_no_outcome(key, microphone, names, wait_for):
    key.press(names)
    wait_for(lambda: microphone.is_open)
    key.cancel()
    wait_for(lambda: not microphone.is_open)
    time.sleep(0.05)
    assert (key.is_busy, key.poll()) == (False, None)


def test_no_model_gets_a_message(microphone, tmp_path, names, wait_for):
    key = PushToTalk(tmp_path)
    key.press(names)
    time.sleep(0.3)
    key.release()
    assert wait_for(key.poll) == Heard(problem=Notice.NO_MODELS)
