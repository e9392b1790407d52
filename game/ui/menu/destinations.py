"""Where the home screen leads. Each screen is imported only when it is opened, so that the menu starts at once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from game.ui.kit.shapes import Icon
from game.ui.menu.agencies import AgencyPicker, available, remembered

if TYPE_CHECKING:
    from game.ui.app import App


@dataclass(frozen=True, slots=True)
class Destination:
    title: str
    blurb: str
    icon: Icon
    show: Callable[["App"], None]
    needs_agency: bool = True

    def open(self, app: "App") -> None:
        if self.needs_agency and remembered(app) is None:
            app.push(AgencyPicker(lambda _: self.show(app)))
        else:
            self.show(app)


def _lesson(app: "App") -> None:
    from game.ui.learn.lesson import start_lesson

    start_lesson(app)


def _course(app: "App") -> None:
    from game.ui.learn.course import CourseScreen

    app.push(CourseScreen())


def _drills(app: "App") -> None:
    from game.ui.menu.drills import DrillsScreen

    app.push(DrillsScreen())


def _endless(app: "App") -> None:
    from game.ui.learn.endless import EndlessScreen

    app.push(EndlessScreen())


def _weak_spots(app: "App") -> None:
    from game.ui.learn.weak_spots import WeakSpotsScreen

    app.push(WeakSpotsScreen())


def _quick_calls(app: "App") -> None:
    from game.ui.learn.quick_calls import QuickCallsScreen

    app.push(QuickCallsScreen())


def _exam(app: "App") -> None:
    from game.ui.learn.exam import ExamScreen

    app.push(ExamScreen())


def _rules(app: "App") -> None:
    from game.ui.rules.screen import RulesScreen

    app.push(RulesScreen(app.library.agency(app.settings.agency)))


def _compare(app: "App") -> None:
    from game.ui.rules.compare import CompareScreen

    own = app.library.agency(app.settings.agency)
    app.push(CompareScreen(own, next((each for each in available(app).values() if each.id != own.id), own)))


def _attempts(app: "App") -> None:
    from game.ui.classroom.history import HistoryScreen

    app.push(HistoryScreen())


def _class(app: "App") -> None:
    from game.ui.classroom.screen import ClassScreen

    app.push(ClassScreen())


def _authoring(app: "App") -> None:
    from game.ui.editor.home import AuthoringScreen

    app.push(AuthoringScreen())


def _open_a_file(app: "App") -> None:
    from game.ui.menu.opening import ask_for_files

    ask_for_files(app)


LESSON = Destination("Start the first lesson", "New here? Learn by playing, in three minutes.", "play", _lesson)
COURSE = Destination("Course", "From recruit to Command, step by step", "star", _course)
GROUPS = {
    "Train": (
        COURSE,
        Destination("Drills", "Pick any drill, and any seat in it", "play", _drills),
        Destination("Endless drills", "A new incident every time", "next", _endless),
        Destination("Practice what I miss", "Aimed at your weakest clauses", "target", _weak_spots),
        Destination("Quick calls", "Ten decisions in three minutes", "clock", _quick_calls),
        Destination("Promotional exam", "Several seats, timed, with no hints", "check", _exam),
    ),
    "Look up": (
        Destination("Rules", "Your guideline, clause by clause", "book", _rules),
        Destination("Compare", "Where two agencies differ", "swap", _compare),
        Destination("My attempts", "Past scores, and their debriefs", "bars", _attempts, needs_agency=False),
        Destination("Open a file", "An assignment, a run or a map", "folder", _open_a_file, needs_agency=False),
    ),
    "For instructors": (
        Destination("Class", "Roster, assignments and reports", "people", _class, needs_agency=False),
        Destination("Make your own", "Your guideline, streets and drills", "plus", _authoring, needs_agency=False),
    ),
}
