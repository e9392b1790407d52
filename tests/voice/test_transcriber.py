import shutil

import pytest

from game.radio.hearing import hear
from game.voice.models import MAN, WOMAN, Models
from game.voice.notices import Notice, VoiceError
from game.voice.prompt import Prompt
from game.voice.sound import RATE, over_the_radio
from game.voice.synthesizer import Voice
from game.voice.transcriber import Transcriber


@pytest.fixture(scope="module")
def transcriber(voice_home):
    return Transcriber(Models(voice_home))


def notice_from(action, *arguments):
    with pytest.raises(VoiceError) as raised:
        action(*arguments)
    return raised.value.notice


@pytest.mark.parametrize("through", [lambda speech: speech / 50, over_the_radio], ids=["faint", "radio"])
def test_a_call_is_made_out(through, transcriber, synthesizer, names):
    speech = through(synthesizer.speak("E-2 is holding short on Cedar St. with 4", Voice(WOMAN)))
    call = hear(transcriber.transcribe(speech, names), names)
    assert (call.unit, call.streets, call.crew) == ("Engine 2", ("Cedar Street",), 4)


def test_other_talk_is_not_turned_into_a_call(transcriber, synthesizer, names):
    transcript = transcriber.transcribe(synthesizer.speak("Who is making dinner tonight?", Voice(MAN)), names)
    assert "dinner" in transcript
    assert not hear(transcript, names).intents


@pytest.mark.parametrize(("seconds", "noise"), [(0, 0), (2, 0), (2, 0.001), (2, 0.3)])
def test_silence_and_noise_get_a_message(seconds, noise, transcriber, names, np):
    recording = np.random.default_rng(1).normal(0, noise, seconds * RATE).astype(np.float32)
    assert notice_from(transcriber.transcribe, recording, names) == Notice.SILENCE


def test_the_prompt_coming_back_gets_a_message(transcriber, synthesizer, names):
    speech = synthesizer.speak(Prompt(names).examples[0], Voice(WOMAN))
    assert notice_from(transcriber.transcribe, speech, names) == Notice.UNREADABLE


def test_a_damaged_model_gets_a_message(voice_home, tmp_path):
    shutil.copytree(Models(voice_home).recognizer, Models(tmp_path).recognizer, ignore=shutil.ignore_patterns("*.bin"))
    assert notice_from(Transcriber, Models(tmp_path)) == Notice.NO_MODELS
    with (Models(voice_home).recognizer / "model.bin").open("rb") as whole:
        (Models(tmp_path).recognizer / "model.bin").write_bytes(whole.read(5000))
    assert notice_from(Transcriber, Models(tmp_path)) == Notice.DAMAGED_MODELS
