"""`holdshort play`: open the window, at the menu or at one drill's briefing."""

import argparse
import os
from typing import TYPE_CHECKING

from game.content.problems import BadInputError, Problem, suggest

if TYPE_CHECKING:
    from game.content.agencies import Agency
    from game.content.drills import Drill
    from game.ui.app import App

EVERY_UNIT = "all"


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "play", help="open the game, or one drill", description="Open the game at its menu, or at one drill."
    )
    parser.add_argument("drill", metavar="DRILL", nargs="?", help="a drill's id or file")
    parser.add_argument("--agency", metavar="ID", help="an agency's id or file (default: the one last chosen)")
    parser.add_argument("--mode", type=str.casefold, choices=("practice", "exam"), help="default: the one last chosen")
    parser.add_argument(
        "--seat",
        metavar="NAME",
        action="append",
        help=f"who you play: a unit, Command, Staging, or {EVERY_UNIT} for every unit; repeat it for several",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    drill, agency = _asked_for(args)  # Before the window opens, so that a bad name is told on the console.
    app = _open_window()
    from game.ui.menu.home import MenuScreen

    if args.mode:
        app.change_settings(mode=args.mode)
    if agency:
        app.change_settings(agency=_remembered_as(args.agency, app))
    if drill is None:
        return app.run(MenuScreen())
    from game.ui.menu.agencies import agency_for
    from game.ui.menu.briefing import BriefingScreen

    return app.run(MenuScreen(), BriefingScreen(drill, agency or agency_for(app, drill)))


def _asked_for(args: argparse.Namespace) -> "tuple[Drill | None, Agency | None]":
    if args.seat and args.drill is None:
        raise BadInputError(Problem("--seat needs a drill.", "Name one; holdshort list shows them."))
    if args.drill is None and args.agency is None:
        return None, None
    from game.content.library import Library

    library = Library()
    drill = None if args.drill is None else _seated(library.drill(args.drill), args.seat)
    return drill, None if args.agency is None else library.agency(args.agency)


def _seated(drill: "Drill", seats: list[str] | None) -> "Drill":
    from game.content.terms import COMMAND, STAGING

    if not seats:
        return drill
    units = [unit.name for unit in drill.units]
    known, player = [EVERY_UNIT, COMMAND, STAGING, *units], []
    for seat in seats:
        if drill.actor(seat) in known[1:]:
            player.append(drill.actor(seat))
        elif seat.casefold() == EVERY_UNIT:
            player.extend(units)
        else:
            raise BadInputError(Problem(f'This drill has no seat called "{seat}".', suggest(seat, known)))
    return drill.model_copy(update={"player": tuple(dict.fromkeys(player))})


def _remembered_as(agency: str, app: "App") -> str:
    from game.cli.solve import reference

    return reference(app.library, "agencies", agency)


def _open_window() -> "App":
    os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
    try:
        from game.ui.app import App
    except (ImportError, AttributeError) as error:  # The two packages share a folder, so each can break the other.
        if "pygame" not in str(error):
            raise
        cause = "pygame-ce is missing or damaged, as happens when the package pygame is installed beside it."
        remedy = "Run: pip uninstall -y pygame pygame-ce, and then: pip install pygame-ce"
        raise BadInputError(Problem(cause, remedy)) from error
    return App()
