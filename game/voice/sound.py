"""Sound as numbers: one channel, at one rate."""

import math
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    import numpy as np

Samples: TypeAlias = "np.typing.NDArray[np.float32]"

RATE = 16_000  # What the recognizer takes, and more than a radio carries.

_METER_FLOOR_DECIBELS = -60
_RADIO_BAND_HERTZ = (300, 3400)
_OVERDRIVE = 2.0
_HISS = 0.006
_KEY_UP_SECONDS, _SQUELCH_SECONDS, _GAP_SECONDS = 0.12, 0.09, 0.3


def resampled(samples: Samples, rate: float, new_rate: float = RATE) -> Samples:
    import numpy as np

    count = round(len(samples) * new_rate / rate)
    if count in (0, len(samples)):
        return samples[:count]
    changed: Samples = (np.fft.irfft(np.fft.rfft(samples), count) * count / len(samples)).astype(np.float32)
    return changed


def loudness(samples: Samples) -> float:
    """A meter's reading, from 0 for silence to 1 for full scale."""
    power = float((samples**2).mean()) if len(samples) else 0
    return min(1.0, max(0.0, 1 - 10 * math.log10(power) / _METER_FLOOR_DECIBELS)) if power else 0.0


def over_the_radio(speech: Samples) -> Samples:
    """Speech as a portable radio gives it: thin and a little overdriven, over hiss, with a squelch tail."""
    import numpy as np

    voice = np.pad(np.tanh(_OVERDRIVE * speech), round(_KEY_UP_SECONDS * RATE))
    noise = np.random.default_rng(0)
    squelch = noise.normal(0, 0.2, round(_SQUELCH_SECONDS * RATE))
    signal = np.concatenate([voice + noise.normal(0, _HISS, len(voice)), squelch, np.zeros(round(_GAP_SECONDS * RATE))])
    low, high = _RADIO_BAND_HERTZ
    hertz = np.fft.rfftfreq(len(signal), 1 / RATE).clip(min=1)
    band = 1 / np.sqrt((1 + (low / hertz) ** 8) * (1 + (hertz / high) ** 16))
    heard = np.fft.irfft(np.fft.rfft(signal) * band, len(signal))
    leveled: Samples = (0.8 * heard / np.abs(heard).max()).astype(np.float32)
    return leveled
