import random
from itertools import product

import pygame
import pytest
from pygame import Rect
from pygame.event import Event

from game.ui.kit import fonts, theme
from game.ui.kit.layout import scale_for
from game.ui.screen import Screen


class Form(Screen):
    """One of each widget."""

    def __init__(self):
        self.text, self.mode, self.on, self.mark, self.level, self.unit = "", "practice", False, 70, 0.5, 0
        self.log, self.raw, self.lines = [], [], ["Dispatch"]
        self.playing = self.talking = False

    def draw(self, ui, area):
        with ui.top_bar(area, "Form", ["A chip"]) as bar:
            if ui.button(bar, "Pause" if self.playing else "Play", cut="right", hotkey="p"):
                self.playing = not self.playing
        left, middle, right = ui.columns(ui.inset(area, 12), 3)
        self.text, sent = ui.text_field(ui.cut(left, "top", 36, 8), "Call", self.text, max_length=30)
        if sent:
            self.log.append(self.text)
        self.mode = ui.tabs(ui.cut(left, "top", 36, 8), {"practice": "Practice", "exam": "Exam"}, self.mode)
        self.on = ui.checkbox(ui.cut(left, "top", 36, 8), "Mute", self.on)
        self.mark = ui.stepper(ui.cut(left, "top", 36, 8), "mark", self.mark, 0, 75, 5)
        self.level = ui.slider(ui.cut(left, "top", 36, 8), "Level", self.level, step=0.25)
        self.unit = ui.dropdown(ui.cut(left, "top", 36, 8), "Unit", {n: f"Engine {n}" for n in range(40)}, self.unit)
        self.talking = ui.button(left, "Talk", cut="top", hotkey="f2").held
        if ui.button(left, "Off", cut="top", enabled=False, hotkey="o"):
            self.log.append("off")
        for index, rect in ui.rows(ui.cut(middle, "top", 200, 8), "trainees", 30_000):
            if ui.list_row(rect, f"Trainee {index}"):
                self.log.append(index)
        self.drawn = 0
        for index, content in ui.entries(middle, "radio", len(self.lines), follow=True):
            self.drawn += 1
            with ui.growing_card(content) as card:
                ui.paragraph(card, self.lines[index])
        ui.region(right, "Map", raw=True)
        self.pill = ui.pill(right, "Click the map")

    def on_event(self, event):
        if event.type in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL, pygame.KEYDOWN):
            self.raw.append(event.type)
        return False


@pytest.fixture
def form(driver):
    return driver.show(Form())


def test_all_text_has_enough_contrast():
    assert theme.contrast((0, 0, 0), (255, 255, 255)) == pytest.approx(21)
    pairs = [*product(theme.INKS, theme.GROUNDS), (theme.TEXT, theme.SELECTION)]
    pairs += [(theme.ink_on(fill), fill) for fill in (*theme.INKS, theme.DEEP_RED, theme.LINE)]
    assert [pair for pair in pairs if theme.contrast(*pair) < 4.5] == []


@pytest.mark.parametrize("text", ["", "a\0b", "\ud800", "🚒", "\u200b", "<img src=x>", "W" * 5000, "a b " * 500])
def test_any_string_is_drawn_and_wrapped_whole(text):
    assert fonts.rendered(text, 15, theme.TEXT).get_height() == fonts.font(15).get_height()
    lines = fonts.wrapped(text, 15, False, 200)
    assert all(fonts.width(line, 15) <= 200 for line in (*lines, fonts.shortened(text, 15, False, 200)))
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


@pytest.mark.parametrize("size", [(960, 540), (1280, 720), (1366, 768), (1920, 1080), (3840, 2160)])
@pytest.mark.parametrize("text_size", [1.0, 1.45])
def test_every_window_has_room_and_clips_nothing(driver, form, size, text_size):
    driver.app.change_settings(text_size=text_size)
    driver.resize(*size)
    assert driver.app.window.surface.get_size() == size
    assert size[1] / scale_for(size, text_size) >= 575.9
    assert driver.clipped() == []


def test_cut_overlapping_and_lost_text_is_reported(driver):
    class Careless(Screen):
        def draw(self, ui, area):
            ui.label(Rect(0, 0, 40, 20), "Much too long")
            ui.label(Rect(0, 50, 200, 20), "Under")
            ui.label(Rect(9, 52, 200, 20), "Over")
            ui.paragraph(Rect(0, 100, 60, 22), "Needs three lines")
            ui.label(Rect(0, 900, 200, 20), "Lost")

    driver.show(Careless())
    assert driver.clipped() == ["cut: Much too long", "cut: Needs three lines", "cut: Lost", "overlap: Under / Over"]


def test_the_mouse_alone_is_enough(driver, form):
    for label in ("Exam", "Mute", "More mark", "More mark", "Unit", "Engine 4", "Trainee 2"):
        driver.click(label)
    driver.drag("Level", (1200, 5))
    assert (form.mode, form.on, form.mark, form.unit, form.level, form.log) == ("exam", True, 75, 4, 1, [2])
    assert form.raw == []


def test_the_keyboard_alone_is_enough(driver, form):
    driver.press("tab", "tab", "enter")
    assert driver.focused() == "Pause"
    driver.press("tab", "tab", "right", "space", "tab", "space", "tab", "enter", "tab", "tab", "left")
    driver.press("tab", "enter", *["down"] * 15, "enter")
    assert (form.mode, form.on, form.mark, form.level, form.unit) == ("exam", True, 65, 0.25, 15)
    driver.press("tab", "tab", *["down"] * 20, "enter")
    assert form.log == [20]
    assert driver.sees("Trainee 20")
    driver.press("tab")
    assert driver.focused() == "Map"


def test_escape_or_a_click_elsewhere_only_closes_a_dropdown(driver, form):
    elsewhere = driver.point("Play")
    for close in (lambda: driver.press("escape"), lambda: driver.click(elsewhere)):
        driver.click("Unit")
        assert driver.sees("Engine 5")
        close()
        assert not driver.sees("Engine 5")
    assert (form.unit, form.playing, form.raw) == (0, False, [])


def test_a_click_counts_only_where_it_began_and_never_when_disabled(driver, form):
    driver.drag("Mute", "Play")
    driver.click(driver.point("Off"))
    driver.press("o")
    assert (form.on, form.playing, form.log) == (False, False, [])


def test_typing_editing_and_submitting(driver, form):
    driver.click("Call")
    driver.type("Engine 3 stopped é")
    driver.press("ctrl+backspace", "backspace", "ctrl+shift+left")
    driver.type("staging")
    driver.press("home", "delete", "enter")
    assert form.log == ["ngine 3 staging"]
    assert not form.playing  # The hotkey was a letter of the call.


def test_altgr_letters_are_typed_and_are_no_shortcut(driver, form):
    driver.click("Call")
    driver.type("x")
    altgr = pygame.KMOD_LCTRL | pygame.KMOD_RALT
    driver.send(Event(pygame.KEYDOWN, key=pygame.K_a, mod=altgr, unicode="ą"), Event(pygame.TEXTINPUT, text="ą"))
    assert form.text == "xą"


def test_an_input_method_shows_its_draft_and_keeps_enter(driver, form):
    driver.click("Call")
    driver.send(Event(pygame.TEXTEDITING, text="ni", start=0, length=2))
    driver.press("enter")
    assert ("ni" in driver.texts(), form.text, form.log) == (True, "", [])
    driver.send(Event(pygame.TEXTINPUT, text="你"))
    assert form.text == "你"


def test_pasting_is_one_line_within_the_limit(driver, form):
    driver.click("Call")
    pygame.scrap.put_text("a\r\nb" + "c" * 10_000)
    driver.press("ctrl+v")
    assert form.text.startswith("a bccc")
    assert len(form.text) <= 30
    pasted = form.text
    driver.press("ctrl+a", "ctrl+x")
    assert (form.text, pygame.scrap.get_text()) == ("", pasted)


def test_no_clipboard_is_no_error(driver, form, monkeypatch):
    def broken():
        raise pygame.error("no clipboard")

    monkeypatch.setattr(pygame.scrap, "get_text", broken)
    driver.click("Call")
    driver.type("ok")
    driver.press("ctrl+v")
    assert form.text == "ok"


def test_a_button_is_held_until_let_go_or_the_window_loses_focus(driver, form):
    steps = [
        lambda: driver.mouse_down("Talk"),
        driver.mouse_up,
        lambda: driver.key_down("f2"),
        lambda: driver.key_up("f2"),
        lambda: driver.key_down("f2"),
        lambda: driver.send(Event(pygame.WINDOWFOCUSLOST)),
    ]
    assert [step() or form.talking for step in steps] == [True, False] * 3


def test_a_held_hotkey_fires_once(driver, form):
    driver.key_down("p")
    driver.key_down("p")
    assert form.playing


def test_a_raw_region_gets_what_no_widget_or_card_took(driver, form):
    driver.click(form.pill.center)
    driver.wheel("Trainee 1", -1)
    assert form.raw == []
    driver.click("Map")
    driver.wheel("Map", 1)
    driver.press("left")
    assert form.raw == [pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL, pygame.KEYDOWN]


def test_a_long_list_draws_few_rows_and_its_bar_reaches_the_end(driver, form):
    assert sum("Trainee" in label for label in driver.labels()) < 10
    bar = next(widget.rect for widget in driver.app.ui.memory.widgets if widget.kind == "scrollbar")
    driver.drag((bar.centerx, bar.top + 3), (bar.centerx, 719))
    assert driver.sees("Trainee 29999")


def test_a_log_follows_its_end_unless_scrolled_back(driver, form):
    form.lines = [f"Call {number}." for number in range(100)]
    driver.move((640, 500))
    assert driver.sees("Call 99.")
    driver.wheel((640, 500), 5)
    before = driver.texts()
    form.lines.append("Call 100.")
    driver.move((641, 500))
    assert driver.texts() == before
    assert not driver.sees("Call 99.")
    assert form.drawn < 15
    del form.lines[3:]
    driver.resize(1920, 1080)
    assert [text for text in driver.texts() if "Call" in text] == ["Call 0.", "Call 1.", "Call 2."]
    assert driver.clipped() == []


def test_a_tooltip_waits_and_names_the_hotkey(driver, form):
    driver.move("Play")
    assert not driver.sees("Play (P)")
    driver.wait(1)
    assert driver.sees("Play (P)")


def test_random_use_keeps_every_value_in_range(driver, form):
    chance = random.Random(1)
    keys = ["tab", "shift+tab", "enter", "space", "escape", "up", "down", "left", "right", "end", "page down", "delete"]

    def point():
        return chance.randrange(-20, 1300), chance.randrange(-20, 740)

    acts = [
        lambda: driver.press(chance.choice(keys)),
        lambda: driver.drag(point(), point()),
        lambda: driver.click(point()),
        lambda: driver.wheel(point(), chance.randrange(-9, 9)),
        lambda: driver.type(chance.choice("a é\0")),
    ]
    for _ in range(400):
        chance.choice(acts)()
        assert 0 <= form.level <= 1 and 0 <= form.mark <= 75 and len(form.text) <= 30
