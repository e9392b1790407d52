"""The most memory held over 100 different drills in a row, each through its briefing, play and debrief."""

import random
import sys
from collections.abc import Iterator
from itertools import cycle

from benchmarks.runs import with_lapses
from benchmarks.table import Row
from benchmarks.window import frame, opened
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import BadInputError, Problem
from game.simulation.simulation import model_answer
from game.training.generator import generate
from game.ui.app import App
from game.ui.menu.briefing import BriefingScreen
from game.ui.menu.home import MenuScreen
from game.ui.play.screen import PlayScreen

DRILLS = 100


def rows() -> Iterator[Row]:
    if sys.platform == "win32":
        raise BadInputError(Problem("Memory isn't measured on Windows.", "Watch the game in Task Manager."))
    dice, peaks = random.Random(0), []
    with opened() as app:
        library = app.library
        agencies, shipped = cycle(map(library.agency, library.files("agencies"))), iter(library.files("drills"))
        app.push(MenuScreen())
        for number in range(DRILLS):
            agency, name = next(agencies), next(shipped, None) if number % 2 else None
            _play(app, library.drill(name) if name else generate(number, agency), agency, dice)
            peaks.append(_peak_megabytes())
        assert len(app.store.attempts()) == DRILLS
    yield Row(f"memory at its peak over {DRILLS} drills", peaks[-1], "MB", 250)
    yield Row("growth over the second half of them", 100 * (peaks[-1] / peaks[DRILLS // 2] - 1), "%", 5)


def _play(app: App, drill: Drill, agency: Agency, dice: random.Random) -> None:
    run = with_lapses(model_answer(drill, agency).run(), 0.2, dice)
    app.push(BriefingScreen(drill, agency))
    _watch(app)
    app.replace(screen := PlayScreen(run, start_at=0.7 * drill.ends))
    _watch(app)
    screen.map.view.zoom(2)
    _watch(app)
    screen.finish()
    app.screens[-1].timeline.play()
    _watch(app)
    app.pop_to_first()
    _watch(app)


def _watch(app: App) -> None:
    for _ in range(20):
        frame(app)


def _peak_megabytes() -> float:
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
