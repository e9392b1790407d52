"""The speech settings: getting the models, voices, and the microphone."""

from typing import TYPE_CHECKING

from pygame import Rect

from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.voice.devices import LevelMeter, microphones
from game.voice.download import SetupJob
from game.voice.models import DOWNLOAD_MEGABYTES
from game.voice.notices import Notice
from game.voice.readiness import why_no_voices

if TYPE_CHECKING:
    from game.ui.app import App

_PURPOSE = "Speak your radio calls, and hear the other units. Sound never leaves this computer."
_DOWNLOAD = f"It needs one download of {DOWNLOAD_MEGABYTES} MB, and no network after that."


class SpeechSettings:
    def __init__(self, app: "App") -> None:
        self.app = app
        self._meter: LevelMeter | None = None
        self._job: SetupJob | None = None
        self._failure: Notice | None = None
        self._look()

    @property
    def downloading(self) -> bool:
        return self._job is not None

    @property
    def listening(self) -> bool:
        return self._meter is not None and self._meter.problem is None

    def stop_listening(self) -> None:
        if self._meter:
            self._meter.close()
        self._meter = None

    def close(self) -> None:
        self.stop_listening()
        if self._job:
            self._job.cancel()

    def update(self) -> None:
        if self._job and self._job.is_done:
            self._failure, self._job = self._job.problem, None
            self._look()
            if not self._failure:
                self.app.change_settings(voices_on=True)
                self.app.toast("Speech is ready.", theme.GREEN)

    def draw(self, ui: Ui, card: Rect) -> None:
        ui.paragraph(card, _PURPOSE, 14, theme.MUTED, gap=8)
        if self._failure:
            ui.paragraph(card, self._failure.value, 14, theme.AMBER, gap=8)
        if self._job:
            ui.label(ui.cut(card, "top", 24), self._job.step, 14)
            row = ui.cut(card, "top", theme.CONTROL)
            if ui.button(row, "Stop the download", cut="right"):
                self._job.cancel()
            ui.progress(row, self._job.fraction, theme.AMBER)
        elif self._lack is Notice.NO_MODELS:
            ui.paragraph(card, _DOWNLOAD, 14, theme.MUTED, gap=8)
            if ui.button(ui.cut(card, "top", theme.CONTROL), "Download speech", "primary", cut="left"):
                self._download()
        elif self._lack:
            ui.paragraph(card, self._lack.value, 14, theme.AMBER, gap=0)
        else:
            row = ui.cut(card, "top", theme.CONTROL, gap=6)
            self.app.change_settings(voices_on=ui.checkbox(row, "Read the radio aloud", self.app.settings.voices_on))
            self._draw_microphone(ui, card)
            if ui.button(ui.cut(card, "top", theme.CONTROL), "Check and repair the models", "quiet", cut="left"):
                self._download()

    def _draw_microphone(self, ui: Ui, card: Rect) -> None:
        if not self._microphones:
            ui.paragraph(card, Notice.NO_MICROPHONE.value, 14, theme.AMBER, gap=8)
            return
        names = {"": "This computer's usual one", **{name: name for name in self._microphones}}
        chosen = self.app.settings.microphone if self.app.settings.microphone in names else ""
        row = ui.cut(card, "top", 36, gap=8)
        ui.label(ui.cut(row, "left", 110), "Microphone")
        if (picked := ui.dropdown(row, "Microphone", names, chosen)) != chosen:
            self.app.change_settings(microphone=picked)
            self._listen()
        row = ui.cut(card, "top", theme.CONTROL, gap=8)
        if ui.button(ui.cut(row, "left", 102, gap=8), "Stop" if self.listening else "Test it"):
            (self.stop_listening if self.listening else self._listen)()
        ui.progress(row, self._meter.level if self._meter else 0, theme.GREEN)
        if self._meter and self._meter.problem:
            ui.paragraph(card, self._meter.problem.value, 14, theme.AMBER, gap=8)
        elif self._meter:
            ui.paragraph(card, "Say a call. The bar should pass halfway.", theme.SMALL, theme.MUTED, gap=8)

    def _listen(self) -> None:
        self.stop_listening()
        self._meter = LevelMeter(self.app.settings.microphone)

    def _look(self) -> None:
        self._lack = why_no_voices(self.app.home)
        self._microphones = [] if self._lack else microphones()

    def _download(self) -> None:
        self.stop_listening()
        self._job, self._failure = SetupJob(self.app.home), None
