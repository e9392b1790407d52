"""The radio's sounds: tones, squelch, other units' voices, and the trainee's own."""

from typing import TYPE_CHECKING

from game.content.terms import ALL_UNITS, DISPATCH
from game.simulation.record import Record
from game.ui.kit import theme
from game.ui.play.desk import Desk
from game.voice.push_to_talk import PushToTalk
from game.voice.readiness import why_no_talking, why_no_voices
from game.voice.speaker import Speaker

if TYPE_CHECKING:
    from game.ui.app import App


class Speech:
    def __init__(self, app: "App", desk: Desk) -> None:
        self._app, self._desk = app, desk
        self._microphone: PushToTalk | None = None
        self._speaker: Speaker | None = None
        self._is_held = False
        self._set_aside = ""  # The text line is cleared to show the level, and gets this back if nothing is heard.
        self._record: Record = desk.play.record
        self._sounded = len(desk.journal.heard) if desk.play.now else 0
        if app.settings.voices_on and not app.settings.muted:
            if notice := why_no_voices(app.home):
                app.toast(notice, theme.AMBER)
            else:
                self._speaker = Speaker(app.home)

    @property
    def is_busy(self) -> bool:
        return self._microphone is not None and self._microphone.is_busy

    @property
    def doing(self) -> str:
        """What the text line says while a call is being spoken."""
        if self._microphone is None or not self.is_busy:
            return ""
        bars = "|" * round(20 * self._microphone.level)
        return f"Listening… {bars}" if self._microphone.is_listening else "Working out the words…"

    def hold(self, held: bool) -> None:
        """Follow the talk key or button."""
        was_held, self._is_held = self._is_held, held
        if held and not was_held:
            self._press()
        elif was_held and not held and self._microphone:
            self._microphone.release()

    def update(self) -> None:
        if self._microphone and (heard := self._microphone.poll()):
            if heard.problem:
                self._desk.tell(heard.problem)
                self._desk.text = self._desk.text or self._set_aside
            else:
                self._desk.text = heard.text
        self._desk.is_speaking = self.is_busy
        self._sound_new_calls()

    def close(self) -> None:
        for part in (self._microphone, self._speaker):
            if part:
                part.close()

    def _press(self) -> None:
        app = self._app
        if self._microphone is None:
            if notice := why_no_talking(app.home):
                self._desk.tell(notice)
                return
            self._microphone = PushToTalk(app.home, app.settings.microphone or None)
        self._hush()
        if not self.is_busy:
            self._set_aside, self._desk.text = self._desk.text, ""
        self._microphone.press(self._desk.play.record.names)

    def _hush(self) -> None:
        if self._speaker:
            self._speaker.clear()

    def _sound_new_calls(self) -> None:
        heard, record = self._desk.journal.heard, self._desk.play.record
        new, self._sounded = heard[self._sounded :], len(heard)
        if record is not self._record:  # It was played again, as after an undo, so none of it is new.
            self._record = record
            self._hush()
        elif new:
            tones = any(call.speaker == DISPATCH and call.message.addressee == ALL_UNITS for call in new)
            self._app.sounds.play("tones" if tones else "squelch")
            if speaker := self._speaker:
                for call in new:
                    if not call.by_trainee:
                        speaker.say(call.speaker, call.text)
        if self._speaker and self._speaker.problem:
            self._desk.tell(self._speaker.problem)
            self._speaker.close()
            self._speaker = None
