"""Draws the pictures in the manual. Run `python -m docs.screenshots`."""

import os
import tempfile
from pathlib import Path

import pygame

from game.content.library import Library
from game.content.runs import Action, Run
from game.simulation.simulation import model_answer
from game.ui.app import App
from game.ui.debrief.screen import DebriefScreen
from game.ui.menu.home import MenuScreen
from game.ui.play.screen import PlayScreen
from game.ui.screen import Screen

FOLDER = Path(__file__).parent / "images"


def save(app: App, screen: Screen, name: str) -> None:
    app.push(screen)
    for _ in range(20):  # Long enough for the camera to settle.
        app.step([pygame.event.Event(pygame.WINDOWEXPOSED)], 0.05)
    pygame.image.save(app.ui.surface, FOLDER / f"{name}.png")
    app.close(screen)


def with_two_mistakes(run: Run) -> Run:
    """The first engine stops in the truck's place, and the second leaves its crew out of its report."""

    def changed(action: Action) -> Action:
        if action.unit == "Engine 1" and action.move:
            return action.model_copy(update={"move": (38, 29)})
        if action.unit == "Engine 2" and action.say:
            return action.model_copy(update={"say": action.say.split(" with ")[0]})
        return action

    return run.model_copy(update={"actions": tuple(map(changed, run.actions))})


def main() -> None:
    os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        app, library = App(Path(home), (1440, 810)), Library(Path(home))
        app.push(MenuScreen())

        def answer(drill: str, agency: str) -> Run:
            return model_answer(library.drill(drill), library.agency(agency)).run(mode="practice")

        first_due = answer("first-due", "salt-lake-valley")
        save(app, PlayScreen(first_due, start_at=128), "play")
        save(app, DebriefScreen(with_two_mistakes(first_due)), "debrief")
        save(app, PlayScreen(answer("the-big-one", "highland-park"), start_at=300), "command")


if __name__ == "__main__":
    main()
