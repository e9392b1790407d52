"""A recording to the words in it."""

import os
import re

from game.radio.message import Names
from game.voice.models import Models
from game.voice.notices import LONGEST_CALL_SECONDS, Notice, VoiceError
from game.voice.prompt import Prompt
from game.voice.respelling import respelled
from game.voice.sound import RATE, Samples

_MOST_THREADS = 4
_BEAMS = 3
_TOKENS_A_SECOND, _SPARE_TOKENS = 8, 12  # More than anyone can say, which cuts a runaway short.
_SHORT_WINDOW_SECONDS, _QUIET_SECONDS = 14, 5
_SURE, _LEAST_LIKELY = -0.5, -1.0  # Mean log probabilities. The second is Whisper's own limit.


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
        # The work grows faster than the window, and most of a full one is padding. Only a doubtful call pays for it.
        short = max(_SHORT_WINDOW_SECONDS, len(speech) // RATE + _QUIET_SECONDS)
        attempts = [(short, _SURE, 2)] if short < LONGEST_CALL_SECONDS else []
        for seconds, least_likely, times in (*attempts, (LONGEST_CALL_SECONDS, _LEAST_LIKELY, 3)):
            text, likelihood = self._decode(speech, prompt, seconds)
            is_garbled = likelihood < least_likely or _repeats(text, times) or not any(map(str.isalnum, text))
            if not is_garbled and not prompt.is_echoed_in(text):
                return respelled(text, names)
        raise VoiceError(Notice.UNREADABLE)

    def _decode(self, speech: Samples, prompt: Prompt, seconds: int) -> tuple[str, float]:
        """The likeliest words, and their mean log probability."""
        import numpy as np
        from faster_whisper.tokenizer import Tokenizer

        model, size = self._model, seconds * RATE
        tokenizer = Tokenizer(model.hf_tokenizer, multilingual=True, task="transcribe", language="en")
        lead = model.get_prompt(tokenizer, tokenizer.encode(f" {prompt.text}"), without_timestamps=True)
        features = model.feature_extractor(np.pad(speech, (0, size))[:size], padding=0)
        room = _SPARE_TOKENS + _TOKENS_A_SECOND * len(speech) // RATE
        [best] = model.model.generate(
            model.encode(features),
            [lead],
            beam_size=_BEAMS,
            max_length=min(model.max_length, room + max(room, len(lead))),  # It writes at most half of this.
            return_scores=True,
        )
        return tokenizer.decode(best.sequences_ids[0]).strip(), best.scores[0]


def _repeats(text: str, times: int) -> bool:
    """Whether a stretch of words comes this many times running, which is how the model loses its place."""
    words = re.sub(r"\W+", " ", f"{text.casefold()} ")
    return bool(re.search(rf"\b((?:\w+ ){{3,}})\1{{{times - 1}}}", words))


def _speech_in(recording: Samples) -> Samples:
    """From just before the first word to just after the last, at a level that doesn't depend on the microphone."""
    from faster_whisper.vad import VadOptions, get_speech_timestamps

    peak = float(abs(recording).max(initial=0))
    leveled = recording * (0.9 / max(peak, 0.01))
    spoken = get_speech_timestamps(leveled, VadOptions(min_speech_duration_ms=150)) if peak else []
    if not spoken:
        raise VoiceError(Notice.SILENCE)
    return leveled[spoken[0]["start"] : spoken[-1]["end"]]
