"""Dispatch tones and radio squelch, synthesized when first played."""

import io
import math
import random
import wave
from array import array
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Literal

import pygame

Effect = Literal["tones", "squelch"]
RATE = 22_050
LOUDEST = 0.16  # Of full scale: heard in a classroom, and no start to anyone on duty next door.
_FADE_SECONDS = 0.015


class Sounds:
    def __init__(self, muted: Callable[[], bool]) -> None:
        self._muted = muted
        self._made: dict[Effect, pygame.mixer.Sound] = {}

    def play(self, effect: Effect) -> bool:
        """Whether it was played: not when muted, or with no audio device."""
        if self._muted() or not self._has_device:
            return False
        if effect not in self._made:
            self._made[effect] = pygame.mixer.Sound(file=io.BytesIO(recording(effect)))
        self._made[effect].stop()  # A burst of calls must not pile up into a roar.
        self._made[effect].play()
        return True

    @cached_property
    def _has_device(self) -> bool:
        try:
            pygame.mixer.init(RATE, buffer=1024)
        except (pygame.error, NotImplementedError):
            return False
        return True


def recording(effect: Effect) -> bytes:
    """A WAV file, which the mixer converts to whatever the device wants."""
    samples = [*_tone(688, 0.4), *_tone(922, 0.75)] if effect == "tones" else _hiss(0.11)
    file = io.BytesIO()
    with wave.open(file, "wb") as out:
        out.setparams((1, 2, RATE, 0, "NONE", ""))
        out.writeframes(array("h", (round(sample * LOUDEST * 32767) for sample in samples)).tobytes())
    return file.getvalue()


def _envelope(seconds: float) -> Iterator[float]:
    """Sound that starts or stops dead clicks."""
    count, fade = round(seconds * RATE), _FADE_SECONDS * RATE
    return (min(1, index / fade, (count - 1 - index) / fade) for index in range(count))


def _tone(hertz: float, seconds: float) -> Iterator[float]:
    step = math.tau * hertz / RATE
    return (level * math.sin(step * index) for index, level in enumerate(_envelope(seconds)))


def _hiss(seconds: float) -> list[float]:
    """Noise with its highs and lows taken off, as a radio's speaker gives it."""
    noise, fast, slow, samples = random.Random(0), 0.0, 0.0, []
    for level in _envelope(seconds):
        fast += 0.5 * (noise.uniform(-1, 1) - fast)
        slow += 0.1 * (fast - slow)
        samples.append(0.5 * level * (fast - slow))
    return samples
