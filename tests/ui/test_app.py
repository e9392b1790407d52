import json
import os
import subprocess
import sys
import time

import pygame
import pytest
from pygame.event import Event

from game.content.problems import BadInputError, Problem
from game.records.settings import SettingsFile
from game.ui.app import App
from game.ui.dialogs import AskText, Choose, Dialog, confirm
from game.ui.file_dialogs import OpenFiles, SaveFile
from game.ui.jobs import Job
from game.ui.screen import Screen


def refuse(*_):
    raise BadInputError(Problem("It is <b>broken</b>.", "Mend it.", "a.yaml", 3))


class Page(Screen):
    def __init__(self, go=None):
        self.go, self.calls, self.draws, self.seconds, self.moving = go, [], 0, 0, False

    def draw(self, ui, area):
        self.draws += 1
        with ui.top_bar(area, "Page") as bar:
            if ui.button(bar, "Go", cut="right", hotkey="g"):
                self.go()

    def animating(self):
        return self.moving

    def update(self, seconds):
        self.seconds += seconds

    def on_show(self):
        self.calls.append("show")

    def on_close(self):
        self.calls.append("close")


@pytest.fixture
def page(driver):
    return driver.show(Page())


def test_back_and_escape_go_down_the_stack_but_never_off_it(driver, page):
    second, third = driver.show(Page()), driver.show(Page())
    driver.click("Back")
    driver.press("escape", "escape")
    assert driver.app.screens == [page]
    assert (page.calls, second.calls, third.calls) == (["show"] * 2, ["show", "show", "close"], ["show", "close"])


def test_replacing_shows_nothing_below_and_quitting_closes_all(driver, page):
    old, new = driver.show(Page()), Page()
    driver.app.replace(new)
    driver.send(Event(pygame.QUIT))
    assert page.calls == old.calls == new.calls == ["show", "close"]


def test_a_screen_with_unsaved_work_can_hold_the_window_open(driver, page):
    page.may_quit = lambda: False
    driver.send(Event(pygame.QUIT))
    assert driver.screen is page


def test_nothing_is_drawn_when_idle_and_no_time_passes_minimized_or_under_a_dialog(driver, page):
    driver.wait(1)
    draws = page.draws
    driver.wait(5)
    assert page.draws == draws
    page.moving = True
    driver.wait(1)
    driver.send(Event(pygame.WINDOWMINIMIZED))
    driver.wait(5)
    driver.send(Event(pygame.WINDOWRESTORED))
    driver.show(Dialog("Wait"))
    driver.wait(5)
    assert page.seconds == 1


def test_a_dialog_keeps_mouse_and_keys_from_the_screen_below(driver, page):
    go, answers = driver.point("Go"), []
    page.go = lambda: answers.append("go")
    driver.show(confirm("Delete?", "It is gone for good.", "Delete", lambda: answers.append("deleted"), danger=True))
    driver.click(go)
    driver.press("g", "enter")
    assert (answers, driver.clipped()) == ([], [])
    driver.click("Delete")
    assert (answers, driver.screen, page.calls) == (["deleted"], page, ["show"])


def test_asking_and_choosing(driver, page):
    answers = []
    driver.show(AskText("Name", answers.append))
    driver.press("enter")
    driver.type(" Recruit A ")
    driver.press("enter")
    driver.show(Choose("Who?", {number: f"Trainee {number}" for number in range(300)}, answers.append))
    driver.type("ee 25")
    driver.click("Trainee 251")
    assert (answers, driver.screen) == (["Recruit A", 251], page)


def test_bad_input_on_a_click_is_a_dialog_and_the_screen_stays(driver, page):
    page.go = refuse
    driver.click("Go")
    assert driver.sees("a.yaml:3: It is <b>broken</b>. Mend it.")
    driver.press("enter")
    assert driver.screen is page


@pytest.mark.parametrize("hook", ["draw", "on_show"])
def test_a_screen_that_cannot_open_is_explained_once(driver, page, hook):
    broken = Page()
    setattr(broken, hook, refuse)
    page.go = lambda: driver.app.push(broken)
    driver.click("Go")
    assert driver.sees("Mend it.")
    driver.click("OK")
    assert driver.app.screens == [page]


def test_a_job_gives_its_result_or_its_problem(driver, page):
    results = []
    driver.show(Job("Working", lambda report: 42, results.append))
    driver.finish_job()
    driver.app.push(Job("Working", refuse, results.append))
    driver.finish_job()
    assert results == [42]
    assert driver.sees("Mend it.")


def test_a_job_can_be_cancelled(driver, page):
    def endless(report):
        while True:
            report(0.5, "File 1")
            time.sleep(0.001)

    results = []
    driver.show(Job("Working", endless, results.append))
    driver.click("Cancel")
    driver.finish_job()
    assert (results, driver.screen) == ([], page)


def test_dropped_files_go_to_the_screen_and_then_to_the_app(driver, page, tmp_path):
    files, taken = [tmp_path / "a.csv", tmp_path / "b.csv"], []
    driver.app.on_drop = taken.append
    driver.drop(*files)
    page.on_drop = lambda paths: True
    driver.drop(*files)
    assert taken == [files]


def test_opening_several_files_of_one_suffix(driver, page, tmp_path):
    (tmp_path / "class").mkdir()
    for name in ("a.csv", "B.CSV", "c.txt"):
        (tmp_path / "class" / name).write_text("")
    opened = []
    driver.show(OpenFiles("Import", opened.extend, suffixes=[".csv"], several=True, folder=tmp_path))
    driver.click("class")
    assert not driver.sees("c.txt")
    driver.type("x" * 300)
    driver.press("enter")
    assert driver.sees("no file of that name")
    for label in ("a.csv", "B.CSV", "Open"):
        driver.click(label)
    assert [path.name for path in opened] == ["a.csv", "B.CSV"]


def test_saving_keeps_the_suffix_and_asks_before_replacing(driver, page, tmp_path):
    (tmp_path / "old.pdf").write_text("")
    saved = []
    driver.show(SaveFile("Save the report", "A/B: run.pdf", saved.append, folder=tmp_path))
    assert driver.sees("A-B- run.pdf")
    driver.press("ctrl+a")
    driver.type("old")
    driver.press("enter")
    assert saved == []
    driver.click("Replace")
    assert (saved, driver.screen) == ([tmp_path.resolve() / "old.pdf"], page)


def test_f11_is_remembered(driver, page):
    driver.press("f11")
    assert SettingsFile(driver.app.home).load().full_screen


def test_a_toast_comes_and_goes(driver, page):
    driver.app.toast("Saved.")
    driver.wait(1)
    assert driver.sees("Saved.")
    driver.wait(4)
    assert not driver.sees("Saved.")


def test_a_crash_saves_work_writes_a_log_and_says_where(driver, tmp_path, monkeypatch):
    app, told = App(tmp_path), []
    playing, failing = Page(), Page()
    playing.on_crash = lambda: tmp_path / "run.yaml"
    failing.draw = failing.on_crash = lambda *_: 1 / 0

    def events():
        told.extend(shown.text for shown in app.ui.texts)
        return [Event(pygame.QUIT)] if told else []

    monkeypatch.setattr(app.window, "events", events)
    assert app.run(playing, failing) == 1
    (log,) = (tmp_path / "logs").iterdir()
    assert "ZeroDivisionError" in log.read_text()
    assert any(str(log) in text and "run.yaml" in text for text in told)


def test_the_layout_file_tells_where_widgets_are(driver, tmp_path, monkeypatch):
    monkeypatch.setenv("HOLDSHORT_LAYOUT", str(tmp_path / "layout.json"))
    app = App(tmp_path)
    app.push(Page())
    app.step([], 0)
    app.window.close()
    layout = json.loads((tmp_path / "layout.json").read_text())
    assert (layout["screen"], [widget["label"] for widget in layout["widgets"]]) == ("Page", ["Back", "Go"])
    assert pygame.Rect(layout["window"]).contains(layout["widgets"][1]["rect"])


def test_plain_pygame_is_named_with_its_remedy(monkeypatch, tmp_path):
    monkeypatch.delattr(pygame, "IS_CE")
    with pytest.raises(BadInputError, match="pip install pygame-ce"):
        App(tmp_path)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can be without a display.")
def test_no_display_is_a_plain_message_and_the_launch_is_light(tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_VIDEODRIVER")
    env = {name: value for name, value in os.environ.items() if name not in hidden}
    code = "import sys, game.ui.app as a; print({'pydantic', 'pygame_gui'} & set(sys.modules)); a.App()"
    done = subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, text=True, check=False)
    assert "There is no display" in done.stderr
    assert "set()" in done.stdout
