"""Each is run as a program of its own, since the sandbox can't be left."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def python(*arguments):
    done = subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True, errors="replace")
    return done.returncode, done.stdout + done.stderr


def test_the_monkey_reaches_every_screen_and_breaks_none():
    status, said = python("-m", "tests.ui.monkey", "--seed", "1", "--events", "1500")
    assert status == 0, said
    assert "0 faults, 0 screens missed" in said


def test_a_fault_and_a_missed_screen_are_both_told():
    script = """
import sys
from game.ui.menu.settings import SettingsScreen
from tests.ui import monkey, tour
tour.ROUTES, monkey.DRILLS_A_LAP = {"settings": ["Settings"]}, 0
SettingsScreen.draw = lambda *_: 1 / 0
sys.exit(monkey.main())
"""
    status, said = python("-c", script, "--events", "0")
    assert status == 1
    assert "ZeroDivisionError" in said and "missed  PlayScreen" in said and "1 faults" in said


def test_the_sandbox_keeps_the_game_from_the_folder_next_door(tmp_path):
    inside, outside = tmp_path / "inside", tmp_path / "outside"
    inside.mkdir()
    outside.mkdir()
    (outside / "run.yaml").write_bytes(b"kept")
    script = """
import sys
from pathlib import Path
from game.content.text_files import read_bytes, write_file
from game.ui.app import App
from game.ui.file_dialogs import OpenFiles
from tests.ui.sandbox import shut_in
inside, outside = map(Path, sys.argv[1:])
shut_in(inside)
App().push(dialog := OpenFiles("Open", print, folder=outside))
dialog.enter(inside.parent)
print("in", dialog.folder.name)
for attempt in (read_bytes, Path.unlink, lambda path: write_file(path, "new"), lambda path: path.write_bytes(b"new")):
    try:
        attempt(outside / "run.yaml")
    except Exception:
        print("refused")
"""
    status, said = python("-c", script, str(inside), str(outside))
    assert (status, said.count("refused"), "in inside" in said) == (0, 4, True), said
    assert {path.name: path.read_bytes() for path in outside.iterdir()} == {"run.yaml": b"kept"}
