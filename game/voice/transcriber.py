"""A recording to the words in it."""

import os

from game.radio.message import Names
from game.voice.map_names import with_map_names
from game.voice.models import Models
from game.voice.notices import Notice, VoiceError
from game.voice.prompt import Prompt
from game.voice.sound import RATE, Samples

_MOST_THREADS = 4
_BEAMS = 3
_TOKENS_A_SECOND, _SPARE_TOKENS = 7, 16  # More than anyone can say, which cuts a runaway short.
_MOST_REPETITIVE = 2.4  # Whisper's own limit on how well real speech compresses.
_LEAST_LIKELY = -1.0  # And on its mean log probability.


class Transcriber:
    def __init__(self, models: Models) -> None:
        if not models.has_recognizer:
            raise VoiceError(Notice.NO_MODELS)
        try:
            from faster_whisper import WhisperModel
        except (ImportError, OSError) as error:
            raise VoiceError(Notice.NO_EXTRA) from error
        threads = min(_MOST_THREADS, os.cpu_count() or 1)
        try:
            self._model = WhisperModel(str(models.recognizer), "cpu", compute_type="int8", cpu_threads=threads)
        except Exception as error:  # The tokenizer's library raises nothing narrower.
            raise VoiceError(Notice.DAMAGED_MODELS) from error

    def transcribe(self, recording: Samples, names: Names) -> str:
        """The call as it was spoken. Raises `VoiceError` rather than make words of silence or noise."""
        speech, prompt = _speech_in(recording), Prompt(names)
        found, _ = self._model.transcribe(
            speech,
            language="en",
            initial_prompt=prompt.text,
            beam_size=_BEAMS,
            temperature=0,
            without_timestamps=True,
            max_new_tokens=min(200, _SPARE_TOKENS + _TOKENS_A_SECOND * len(speech) // RATE),
        )
        call = next(iter(found), None)
        if call is None or call.compression_ratio > _MOST_REPETITIVE or call.avg_logprob < _LEAST_LIKELY:
            raise VoiceError(Notice.UNREADABLE)
        if prompt.is_echoed_in(call.text) or not any(map(str.isalnum, call.text)):
            raise VoiceError(Notice.UNREADABLE)
        return with_map_names(call.text.strip(), names)


def _speech_in(recording: Samples) -> Samples:
    """From just before the first word to just after the last, at a level that doesn't depend on the microphone."""
    from faster_whisper.vad import VadOptions, get_speech_timestamps

    peak = float(abs(recording).max(initial=0))
    leveled = recording * (0.9 / max(peak, 0.01))
    spoken = get_speech_timestamps(leveled, VadOptions(min_speech_duration_ms=150)) if peak else []
    if not spoken:
        raise VoiceError(Notice.SILENCE)
    return leveled[spoken[0]["start"] : spoken[-1]["end"]]
