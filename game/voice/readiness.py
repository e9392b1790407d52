"""Whether speech can be used on this computer. Nothing here loads a model."""

from importlib.util import find_spec
from pathlib import Path

from game.voice.devices import microphones, portaudio
from game.voice.models import Models
from game.voice.notices import Notice, VoiceError

_LIBRARIES = ("ctranslate2", "faster_whisper", "huggingface_hub", "numpy", "piper", "safetensors", "sounddevice")


def has_extra() -> bool:
    return all(map(find_spec, _LIBRARIES))


def why_no_voices(home: Path) -> Notice | None:
    """What keeps radio traffic from being read aloud, if anything does."""
    if not has_extra():
        return Notice.NO_EXTRA
    try:
        portaudio()
    except VoiceError as error:
        return error.notice
    return None if Models(home).are_ready else Notice.NO_MODELS


def why_no_talking(home: Path) -> Notice | None:
    """What keeps the trainee from speaking a call, if anything does."""
    return why_no_voices(home) or (None if microphones() else Notice.NO_MICROPHONE)
