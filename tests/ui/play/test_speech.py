"""Speech as the screen uses it. The microphone and the voices have tests of their own."""

import pytest

from game.ui.play import speech
from game.ui.play.screen import PlayScreen
from game.voice.notices import Notice
from game.voice.push_to_talk import Heard
from tests.ui.play.drills import run_of


class Microphone:
    is_busy = is_listening = False
    level = 0.5

    def __init__(self, outcome):
        self.outcome = outcome

    def press(self, names):
        self.is_busy = self.is_listening = True

    def release(self):
        self.is_listening = False

    def poll(self):
        if not self.is_busy or self.is_listening:
            return None
        self.is_busy = False
        return self.outcome

    def close(self):
        pass


class Voices:
    problem = None

    def __init__(self):
        self.said = []

    def say(self, speaker, text):
        self.said.append(speaker)

    def clear(self):
        pass

    close = clear


def talk(driver, monkeypatch, outcome, typed=""):
    monkeypatch.setattr(speech, "why_no_talking", lambda home: None)
    monkeypatch.setattr(speech, "PushToTalk", lambda home, name: Microphone(outcome))
    screen = driver.show(PlayScreen(run_of(mode="exam")))
    screen.desk.text = typed
    driver.key_down("f8")
    driver.wait(1)
    assert driver.sees("Listening")
    assert driver.sees("stopped")
    assert screen.play.now == 0
    driver.key_up("f8")
    driver.wait(0.25)
    return screen


def test_spoken_words_wait_in_the_text_line(driver, monkeypatch):
    screen = talk(driver, monkeypatch, Heard("Engine 1 on scene"))
    assert (screen.desk.text, screen.play.run.actions) == ("Engine 1 on scene", ())


def test_silence_gets_a_plain_message(driver, monkeypatch):
    screen = talk(driver, monkeypatch, Heard(problem=Notice.SILENCE), typed="Engine 1")
    assert screen.desk.text == "Engine 1"
    assert driver.sees("No speech was heard")


@pytest.mark.parametrize(("voices_on", "spoken"), [(True, ["Dispatch"]), (False, [])])
def test_others_are_read_aloud_once_when_voices_are_on(driver, monkeypatch, voices_on, spoken):
    voices, sounds = Voices(), []
    monkeypatch.setattr(speech, "why_no_voices", lambda home: None)
    monkeypatch.setattr(speech, "Speaker", lambda home: voices)
    monkeypatch.setattr(driver.app.sounds, "play", sounds.append)
    driver.app.change_settings(voices_on=voices_on)
    screen = driver.show(PlayScreen(run_of()))
    driver.wait(0.25)
    screen.play.say("Engine 1 responding", "incident")
    driver.wait(0.25)
    screen.desk.undo()
    driver.wait(0.25)
    assert (voices.said, sounds) == (spoken, ["tones", "squelch"])
