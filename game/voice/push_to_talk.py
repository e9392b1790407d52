"""Hold a key, talk, let go. No method here waits for the microphone or the model."""

import time
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event

from game.radio.message import Names
from game.voice.devices import capture
from game.voice.models import Models
from game.voice.notices import LONGEST_CALL_SECONDS, Notice, VoiceError
from game.voice.sound import Samples, loudness, resampled
from game.voice.transcriber import Transcriber

_TAP_SECONDS = 0.25
_TAIL_SECONDS = 0.25  # People let go during their last word.


@dataclass(frozen=True, slots=True)
class Heard:
    """A transcript for the trainee to confirm, or else why there is none."""

    text: str = ""
    problem: Notice | None = None


@dataclass(slots=True)
class _Transmission:
    pressed_at: float = field(default_factory=time.monotonic)
    released: Event = field(default_factory=Event)
    is_tap: bool = False
    is_canceled: bool = False
    blocks: list[Samples] = field(default_factory=list)


class PushToTalk:
    """The microphone is open only while the key is down. The model starts loading at once."""

    def __init__(self, home: Path, microphone: str | None = None) -> None:
        self.microphone = microphone
        self._workers = ThreadPoolExecutor(3, "voice-in")  # The model loading, a call, and a canceled one ending.
        self._transcriber = self._workers.submit(Transcriber, Models(home))
        self._call = _Transmission()
        self._result: Future[str] | None = None

    @property
    def is_busy(self) -> bool:
        """From the press until `poll` gives its outcome. The drill clock waits for this."""
        return self._result is not None

    @property
    def is_listening(self) -> bool:
        return self.is_busy and not self._call.released.is_set()

    @property
    def level(self) -> float:
        """How loud the microphone is now, from 0 to 1."""
        return loudness(self._call.blocks[-1]) if self.is_listening and self._call.blocks else 0.0

    def press(self, names: Names) -> None:
        """Start listening for a call among these names. Does nothing while busy."""
        if not self.is_busy:
            self._call = _Transmission()
            self._result = self._workers.submit(self._hear, self._call, names)

    def release(self) -> None:
        if self.is_listening:
            self._call.is_tap = time.monotonic() - self._call.pressed_at < _TAP_SECONDS
            self._call.released.set()

    def poll(self) -> Heard | None:
        """The outcome of the last press, once."""
        if self._result is None or not self._result.done():
            return None
        result, self._result = self._result, None
        try:
            return Heard(result.result())
        except VoiceError as error:
            return Heard(problem=error.notice)

    def cancel(self) -> None:
        """Drop the call being made, with no outcome."""
        self._call.is_canceled = True
        self._call.released.set()
        self._result = None

    def close(self) -> None:
        self.cancel()
        self._workers.shutdown(wait=False, cancel_futures=True)

    def _hear(self, call: _Transmission, names: Names) -> str:
        if self._transcriber.done():
            self._transcriber.result()  # If there's no model, say so before they talk.
        recording = self._record(call)
        return "" if call.is_canceled else self._transcriber.result().transcribe(recording, names)

    def _record(self, call: _Transmission) -> Samples:
        with capture(self.microphone, call.blocks.append) as rate:
            if not call.released.wait(LONGEST_CALL_SECONDS):
                raise VoiceError(Notice.HELD_TOO_LONG)
            if call.is_tap:
                raise VoiceError(Notice.TAPPED)
            time.sleep(_TAIL_SECONDS)
        if not call.blocks:
            raise VoiceError(Notice.MICROPHONE_FAILED)
        import numpy as np

        return resampled(np.concatenate(call.blocks), rate)
