"""Microphones and the loudspeaker, through PortAudio. (pygame's own capture hangs when it is paused.)"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import Event, Lock, Thread, main_thread
from typing import Any

from game.voice.notices import Notice, VoiceError
from game.voice.sound import RATE, Samples, loudness, resampled

_BLOCK_SECONDS = 0.05
_OPENING = Lock()  # PortAudio has one list of open streams for the whole process, and doesn't guard it.


def portaudio() -> Any:
    try:
        import sounddevice
    except ImportError as error:
        raise VoiceError(Notice.NO_EXTRA) from error
    except OSError as error:
        raise VoiceError(Notice.NO_PORTAUDIO) from error
    except Exception as error:  # It starts PortAudio as it is imported, so its own error's class is out of reach.
        raise VoiceError(Notice.NO_SOUND_SYSTEM) from error
    return sounddevice


def microphones() -> list[str]:
    """Their names, with the system's own choice first."""
    try:
        return list(_inputs())
    except VoiceError:
        return []


@contextmanager
def capture(microphone: str | None, receive: Callable[[Samples], None]) -> Iterator[float]:
    """Pass sound to `receive` as it arrives, and yield its rate. One that is gone gives way to the system's choice."""
    inputs = _inputs()
    if not inputs:
        raise VoiceError(Notice.NO_MICROPHONE)
    device = inputs.get(microphone or "") or next(iter(inputs.values()))
    sound = portaudio()
    try:
        with _stream(sound.InputStream, device, callback=lambda block, *_: receive(block[:, 0].copy())):
            yield device["default_samplerate"]
    except sound.PortAudioError as error:
        raise VoiceError(Notice.MICROPHONE_FAILED) from error


def play(samples: Samples, stop: Event) -> None:
    """Play to the end, or until stopped. With no loudspeaker, nothing happens."""
    sound = portaudio()
    with suppress(sound.PortAudioError):
        device = sound.query_devices(kind="output")
        rate = device["default_samplerate"]
        samples, block = resampled(samples, RATE, rate), round(rate * _BLOCK_SECONDS)
        with _stream(sound.OutputStream, device) as stream:
            for start in range(0, len(samples), block):
                if stop.is_set():
                    return
                stream.write(samples[start : start + block])
            stream.stop()  # Lets what is buffered play out.


class LevelMeter:
    """Listens to a microphone until closed, and keeps only how loud it is."""

    def __init__(self, microphone: str | None = None) -> None:
        self.level = 0.0  # From 0 to 1.
        self.problem: Notice | None = None
        self._closed = Event()
        Thread(target=self._listen, args=[microphone], name="voice-meter").start()

    def close(self) -> None:
        self._closed.set()

    def _listen(self, microphone: str | None) -> None:
        try:
            with capture(microphone, self._measure):
                while main_thread().is_alive() and not self._closed.wait(_BLOCK_SECONDS):
                    pass  # A meter left open mustn't keep the program from ending.
        except VoiceError as error:
            self.problem = error.notice
        self.level = 0.0

    def _measure(self, block: Samples) -> None:
        self.level = loudness(block)


def _inputs() -> dict[str, Any]:
    sound = portaudio()
    default = sound.default.device[0]
    found = [device for device in sound.query_devices() if device["max_input_channels"]]
    found.sort(key=lambda device: device["index"] != default)
    # Windows lists each microphone once for every one of its sound interfaces.
    return {device["name"]: device for device in found if device["hostapi"] == found[0]["hostapi"]}


@contextmanager
def _stream(kind: Any, device: Any, **options: Any) -> Iterator[Any]:
    rate = device["default_samplerate"]
    with _OPENING:
        stream = kind(rate, round(rate * _BLOCK_SECONDS), device["index"], channels=1, dtype="float32", **options)
    try:
        stream.start()
        yield stream
    finally:
        with _OPENING:
            stream.close()
