import io
import wave
from array import array

import pygame
import pytest

from game.ui.sound import recording


@pytest.fixture(autouse=True)
def closed_mixer():
    pygame.mixer.quit()
    yield
    pygame.mixer.quit()


@pytest.mark.parametrize("effect", ["tones", "squelch"])
def test_each_effect_is_short_quiet_and_free_of_clicks(effect):
    with wave.open(io.BytesIO(recording(effect))) as file:
        samples, rate = array("h", file.readframes(file.getnframes())), file.getframerate()
    assert 0.05 < len(samples) / rate < 1.5
    assert 0.02 < max(map(abs, samples)) / 32767 < 0.2
    assert (samples[0], samples[-1]) == (0, 0)


def test_muted_it_opens_no_device_and_unmuted_it_plays(driver):
    driver.app.change_settings(muted=True)
    assert not driver.app.sounds.play("tones")
    assert pygame.mixer.get_init() is None
    driver.app.change_settings(muted=False)
    assert driver.app.sounds.play("tones")
    assert pygame.mixer.get_busy()


def test_no_audio_device_is_no_error(driver, monkeypatch):
    monkeypatch.setenv("SDL_AUDIODRIVER", "absent")
    assert not driver.app.sounds.play("squelch")
