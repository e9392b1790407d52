import os
import subprocess
import sys

import pytest

import game
from game.ui.app import App
from game.ui.menu.briefing import BriefingScreen
from game.ui.menu.home import MenuScreen


@pytest.fixture
def opened(monkeypatch):
    """The screens that were open when the window's loop would have begun."""
    screens = []
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setattr(App, "_loop", lambda app: screens.extend(app.screens))
    return screens


def python(*arguments, **changes):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_VIDEODRIVER")
    environment = {key: value for key, value in os.environ.items() if key not in hidden} | changes
    return subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, text=True, timeout=60)


def test_no_arguments_opens_the_menu(holdshort, opened):
    assert holdshort().status == 0
    assert [type(screen) for screen in opened] == [MenuScreen]


def test_a_drill_opens_at_its_briefing_over_the_menu(holdshort, opened):
    holdshort("play", "first-due", "--agency", "Salt River", "--mode", "Exam", "--seat", "engine 2")
    assert [type(screen) for screen in opened] == [MenuScreen, BriefingScreen]
    run = opened[-1].run()
    assert (run.agency.id, run.mode, run.drill.seats) == ("salt-river", "exam", ("Engine 2",))


def test_the_agency_is_remembered(holdshort, opened):
    holdshort("play", "--agency", "salt-river")
    holdshort("play", "first-due")
    assert opened[-1].agency.id == "salt-river"


def test_seats_add_up(holdshort, opened):
    holdshort("play", "first-due", "--seat", "all", "--seat", "command")
    assert {"Engine 1", "Engine 2", "Command"} <= set(opened[-1].run().drill.seats)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["first-dew"], 'Did you mean "first-due"?'),
        (["--agency", "salt-rivet"], 'Did you mean "salt-river"?'),
        (["first-due", "--seat", "Comand"], 'Did you mean "Command"?'),
        (["--seat", "Command"], "--seat needs a drill"),
    ],
)
def test_a_bad_name_is_told_before_any_window_opens(holdshort, opened, arguments, words):
    ran = holdshort("play", *arguments)
    assert (ran.status, opened) == (2, [])
    assert words in ran.err


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can be without a display.")
@pytest.mark.usefixtures("holdshort")
def test_no_display_gets_a_plain_message():
    ran = python("-m", "game")
    assert ran.returncode == 2
    assert "no display" in ran.stderr and "Traceback" not in ran.stderr


@pytest.mark.usefixtures("holdshort")
@pytest.mark.parametrize("damage", ["import pygame; del pygame.IS_CE", "sys.modules['pygame'] = None"])
def test_pygame_over_pygame_ce_gets_the_remedy(damage):
    ran = python("-c", f"import sys; {damage}; from game.cli.main import main; sys.exit(main([]))")
    assert ran.returncode == 2
    assert "pip uninstall -y pygame pygame-ce" in ran.stderr


@pytest.mark.usefixtures("holdshort")
def test_the_menus_first_frame_needs_no_schema_and_no_file_reader():
    code = (
        "import sys; from game.ui.app import App; from game.cli.main import main;"
        "App._loop = lambda app: app.step([], 0); main([]);"
        "print([name for name in ('game.ui.menu.home', 'pydantic', 'yaml', 'sqlite3') if name in sys.modules])"
    )
    assert python("-c", code, SDL_VIDEODRIVER="dummy").stdout.splitlines()[-1] == "['game.ui.menu.home']"


def test_version():
    assert python("-m", "game", "--version").stdout == f"Hold Short {game.__version__}\n"
