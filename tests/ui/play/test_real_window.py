"""A whole drill in a real window, started from the command line and played with a real mouse and keyboard."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from game.records.store import Store
from game.scoring.grading import grade
from tests.ui.play.drills import TOWN

DRILL = f"""
format: 1
title: Two engines on Oak Street
map: {json.dumps(str(TOWN))}
incident: {{type: structure-fire, building: 314 Oak Street}}
ends: 200
player: [Engine 2, Engine 3]
units:
  - {{name: Engine 1, kind: engine, crew: 4, arrives: 2, from: [20, 30]}}
  - {{name: Engine 2, kind: engine, crew: 4, arrives: 60, from: [10, 30]}}
  - {{name: Engine 3, kind: engine, crew: 3, arrives: 120, from: [60, 29]}}
"""
PATIENCE = 60


class Desktop:
    def __init__(self, display, layout):
        self.env, self.layout = {**os.environ, "DISPLAY": display}, layout

    def xdotool(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.env, check=True)

    def wait_for(self, find, what):
        deadline, layout = time.monotonic() + PATIENCE, None
        while time.monotonic() < deadline:
            with suppress(FileNotFoundError):
                layout = json.loads(self.layout.read_text(encoding="utf-8"))
                if found := find(layout):
                    return found
            time.sleep(0.03)
        pytest.fail(f"Never saw {what}: {layout and layout['texts']}")

    def sees(self, words):
        self.wait_for(lambda layout: any(words in text for text in layout["texts"]), words)

    def rect(self, label):
        def find(layout):
            return next((each["rect"] for each in layout["widgets"] if each["label"] == label), None)

        return self.wait_for(find, label)

    def click(self, label):
        x, y, width, height = self.rect(label)
        self.xdotool("mousemove", x + width // 2, y + height // 2, "click", 1)


@pytest.fixture
def desktop(tmp_path):
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        (pytest.fail if os.environ.get("HOLDSHORT_REAL_WINDOW") == "1" else pytest.skip)("Needs Xvfb and xdotool.")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield Desktop(f":{server.stdout.readline().strip()}", tmp_path / "layout.json")
        finally:
            server.terminate()


@pytest.fixture
def game(desktop, tmp_path):
    (tmp_path / "drill.yaml").write_text(DRILL, encoding="utf-8")
    env = desktop.env | {"SDL_VIDEODRIVER": "x11", "SDL_AUDIODRIVER": "dummy"}
    env |= {"HOLDSHORT_HOME": str(tmp_path / "home"), "HOLDSHORT_LAYOUT": str(desktop.layout)}
    holdshort = [sys.executable, "-c", "import sys; from game.cli.main import main; sys.exit(main())"]
    arguments = ["play", str(tmp_path / "drill.yaml"), "--agency", "lake-county", "--mode", "practice"]
    with subprocess.Popen([*holdshort, *arguments], env=env) as process:
        try:
            yield process
        finally:
            process.kill()


def test_a_drill_is_played_saved_and_graded(desktop, game, tmp_path):
    desktop.click("Start drill")
    desktop.click("Skip ahead")

    # Engine 2 stages a block west by keyboard, and does all that Lake County asks.
    desktop.sees("Engine 2 is arriving from the west")
    desktop.xdotool("key", "--delay", 40, "shift+Right", "shift+Right", "shift+Right", "Left", "Return", "F5")
    desktop.sees("Engine 2 has parked")
    desktop.xdotool("type", "Engine 2 on scene, staging west")
    desktop.xdotool("key", "Return")
    desktop.sees("Heard as")
    desktop.click("Pull preplan")
    desktop.click("Next")

    # Engine 3 goes by mouse. The map is centered on the street between it and the fire, about a block out.
    desktop.sees("Engine 3 is arriving from the east")
    x, y, width, height = desktop.rect("Map")
    time.sleep(1.5)  # The map glides to its place.
    desktop.xdotool("mousemove", x + width // 2, y + height // 2)
    desktop.xdotool("click", 1)
    desktop.click("Next")
    desktop.sees("Engine 3 has parked")
    for label in ("On scene", "Staged", "Staging", "Direction", "East", "Send", "End", "End the drill"):
        desktop.click(label)
    desktop.wait_for(lambda layout: layout["screen"] == "DebriefScreen", "the debrief")

    store = Store(tmp_path / "home")
    [attempt] = store.attempts()
    run = store.run_of(attempt.id)
    assert [action.say for action in run.actions if action.say] == [
        "Engine 2 on scene, staging west",
        "Engine 3 on scene, staging east",
    ]
    assert [(each.unit, each.kind, each.clause) for each in grade(run).faults] == [("Engine 3", "no-preplan", "4.7")]
    assert game.poll() is None
