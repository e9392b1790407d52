from types import SimpleNamespace

import pytest

from game.records.settings import Settings, SettingsFile
from game.ui.menu import speech
from game.ui.menu.settings import SettingsScreen
from game.voice.notices import Notice


@pytest.fixture
def computer(monkeypatch):
    """Stands in for the speech models, their download and two microphones."""
    computer = SimpleNamespace(lack=None, meters=[], job=None)

    class Meter:
        level, problem, closed = 0.6, None, False

        def __init__(self, name):
            self.name = name
            computer.meters.append(self)

        def close(self):
            self.closed = True

    class Download:
        fraction, step, problem, is_done, canceled = 0.25, "Downloading: 105 of 420 MB", None, False, False

        def __init__(self, home):
            computer.job = self

        def cancel(self):
            self.canceled = True

    monkeypatch.setattr(speech, "why_no_voices", lambda home: computer.lack)
    monkeypatch.setattr(speech, "microphones", lambda: ["Built-in", "Headset"])
    monkeypatch.setattr(speech, "LevelMeter", Meter)
    monkeypatch.setattr(speech, "SetupJob", Download)
    return computer


def test_each_change_is_saved_at_once(driver, computer):
    driver.show(SettingsScreen())
    for label in ("Large", "Mute", "More pass mark", "Read the radio aloud", "Microphone", "Headset"):
        driver.click(label)
    wanted = Settings(text_size=1.2, muted=True, pass_mark=75, voices_on=True, microphone="Headset")
    assert SettingsFile(driver.app.home).load() == wanted
    assert driver.sees(str(driver.app.home))


def test_one_button_sets_up_a_projector(driver, computer):
    driver.show(SettingsScreen())
    driver.click("Set up for a projector")
    assert (driver.app.settings.text_size, driver.app.settings.full_screen) == (1.45, True)
    assert driver.clipped() == []


def test_the_microphone_is_open_only_while_it_is_tested(driver, menu, computer):
    driver.show(SettingsScreen())
    assert computer.meters == []
    for label in ("Test it", "Microphone", "Headset", "Back"):
        driver.click(label)
    assert [(meter.name, meter.closed) for meter in computer.meters] == [("", True), ("Headset", True)]


def test_without_the_extra_it_says_how_to_get_it(driver, computer):
    computer.lack = Notice.NO_EXTRA
    driver.show(SettingsScreen())
    assert driver.sees(Notice.NO_EXTRA) and "Download speech" not in driver.labels()


def test_a_failed_download_says_why_and_can_be_run_again(driver, computer):
    computer.lack = Notice.NO_MODELS
    driver.show(SettingsScreen())
    driver.click("Download speech")
    assert driver.sees("105 of 420 MB")
    computer.job.is_done, computer.job.problem = True, Notice.DOWNLOAD_FAILED
    driver.wait(0.25)
    assert driver.sees(Notice.DOWNLOAD_FAILED) and not driver.app.settings.voices_on
    driver.click("Download speech")
    computer.job.is_done, computer.lack = True, None
    driver.wait(0.25)
    assert driver.app.settings.voices_on and "Microphone" in driver.labels()


def test_leaving_during_a_download_asks_first(driver, menu, computer):
    computer.lack = Notice.NO_MODELS
    driver.show(SettingsScreen())
    driver.click("Download speech")
    driver.press("escape")
    assert not computer.job.canceled
    driver.click("Leave")
    assert computer.job.canceled and driver.screen is menu
