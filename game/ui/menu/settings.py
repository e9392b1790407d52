"""The settings screen. Every change takes effect, and is saved, at once."""

from pygame import Rect

import game
from game.records.settings import TEXT_SIZES
from game.ui.dialogs import confirm
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.menu.speech import SpeechSettings
from game.ui.screen import Screen

_ABOUT = "Hold Short {version} is a practice aid. It certifies nobody, and no agency endorses it."


class SettingsScreen(Screen):
    def on_show(self) -> None:
        self._speech = SpeechSettings(self.app)

    def on_close(self) -> None:
        self._speech.close()

    def animating(self) -> bool:
        return self._speech.listening or self._speech.downloading

    def update(self, seconds: float) -> None:
        self._speech.update()

    def back(self) -> None:
        if self._speech.downloading:
            text = "Leaving stops it. What has arrived is kept for next time."
            self.app.push(confirm("Speech is still downloading", text, "Leave", super().back))
        else:
            super().back()

    def draw(self, ui: Ui, area: Rect) -> None:
        with ui.top_bar(area, "Settings"):
            pass
        with ui.scroll(ui.centered(ui.inset(area, 20, 16), 1080), "settings") as page:
            left, right = ui.columns(page, 2, gap=16)
            for column, sections in (
                (left, {"Display": self._display, "Sound": self._sound, "Scoring": self._scoring}),
                (right, {"Speech": self._speech.draw, "Your data": self._data}),
            ):
                for name, draw in sections.items():
                    with ui.growing_card(column, theme.PANEL, pad=16, gap=12) as card:
                        ui.heading(card, name, gap=6)
                        draw(ui, card)
            page.top = max(left.top, right.top)

    def _display(self, ui: Ui, card: Rect) -> None:
        settings, change = self.app.settings, self.app.change_settings
        row = ui.cut(card, "top", 38, gap=6)
        ui.label(ui.cut(row, "left", 110), "Text size")
        change(text_size=ui.tabs(row, TEXT_SIZES, settings.text_size))
        change(full_screen=ui.checkbox(ui.cut(card, "top", 34, gap=6), "Full screen (F11)", settings.full_screen))
        if ui.button(ui.cut(card, "top", theme.CONTROL), "Set up for a projector", cut="left"):
            change(text_size=max(TEXT_SIZES), full_screen=True)

    def _sound(self, ui: Ui, card: Rect) -> None:
        row, muted = ui.cut(card, "top", theme.CONTROL), self.app.settings.muted
        test = ui.cut_pixels(row, "right", ui.button_width("Play the tones"))
        self.app.change_settings(muted=ui.checkbox(row, "Mute", muted, tooltip="Dispatch tones and radio squelch"))
        if ui.button(test, "Play the tones", enabled=not muted) and not self.app.sounds.play("tones"):
            self.app.toast("No loudspeaker was found. The game works without one.")

    def _scoring(self, ui: Ui, card: Rect) -> None:
        row = ui.cut(card, "top", theme.CONTROL, gap=8)
        mark = ui.stepper(ui.cut(row, "right", 160), "pass mark", self.app.settings.pass_mark, 5, 100, step=5)
        self.app.change_settings(pass_mark=mark)
        ui.label(row, "Pass mark")
        note = "70 is usual. A critical finding fails a drill whatever its score."
        ui.paragraph(card, note, theme.SMALL, theme.MUTED, gap=0)

    def _data(self, ui: Ui, card: Rect) -> None:
        note = "Records, settings and your own files stay on this computer. To back them up, copy this folder:"
        ui.paragraph(card, note, 14, theme.MUTED)
        ui.paragraph(card, str(self.app.home), 14, bold=True, gap=10)
        ui.paragraph(card, _ABOUT.format(version=game.__version__), theme.SMALL, theme.MUTED, gap=0)
