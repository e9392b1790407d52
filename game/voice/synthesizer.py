"""Words to sound, in one of several voices."""

from dataclasses import dataclass
from typing import Any

from game.content.terms import COMMAND, DISPATCH
from game.voice.models import MAN, WOMAN, Models
from game.voice.notices import Notice, VoiceError
from game.voice.sound import Samples, resampled
from game.voice.spoken_form import spoken_form


@dataclass(frozen=True, slots=True)
class Voice:
    model: str
    pitch: float = 1.0
    pace: float = 1.0


_OWN_VOICES = {DISPATCH: Voice(WOMAN), COMMAND: Voice(MAN, pitch=0.92)}
_CREW_VOICES = (
    Voice(MAN, pitch=1.1, pace=1.1),
    Voice(WOMAN, pitch=0.84, pace=1.1),
    Voice(MAN, pitch=1.2, pace=1.05),
    Voice(WOMAN, pitch=0.76, pace=1.05),
    Voice(MAN, pitch=1.03, pace=1.15),
)


class Cast:
    """Who sounds like what. Crews take the next voice as they first speak, and keep it."""

    def __init__(self) -> None:
        self._crews: dict[str, Voice] = {}

    def voice_of(self, speaker: str) -> Voice:
        unused = _CREW_VOICES[len(self._crews) % len(_CREW_VOICES)]
        return _OWN_VOICES.get(speaker) or self._crews.setdefault(speaker, unused)


class Synthesizer:
    def __init__(self, models: Models, *, steady: bool = False) -> None:
        """A `steady` one says a call the same way every time, for tests and measurements."""
        self._models = models
        self._variation = 0.0 if steady else None
        self._loaded: dict[str, Any] = {}

    def speak(self, text: str, voice: Voice) -> Samples:
        piper = self._load(voice.model)

        import numpy as np
        from piper import SynthesisConfig

        # Playing it faster raises the pitch, so it is first spoken that much slower.
        manner = SynthesisConfig(
            length_scale=voice.pitch / voice.pace, noise_scale=self._variation, noise_w_scale=self._variation
        )
        sentences = [chunk.audio_float_array for chunk in piper.synthesize(spoken_form(text), manner)]
        return resampled(np.concatenate([np.zeros(0, np.float32), *sentences]), piper.config.sample_rate * voice.pitch)

    def _load(self, model: str) -> Any:
        if model not in self._loaded:
            try:
                from piper import PiperVoice

                self._loaded[model] = PiperVoice.load(self._models.voices / f"{model}.onnx")
            except ImportError as error:
                raise VoiceError(Notice.NO_EXTRA) from error
            except FileNotFoundError as error:
                raise VoiceError(Notice.NO_MODELS) from error
            except Exception as error:  # The ONNX runtime's errors share no narrower class.
                raise VoiceError(Notice.DAMAGED_MODELS) from error
        return self._loaded[model]
