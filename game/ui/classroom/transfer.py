"""Files in and out of the class's records."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from pygame import Rect

from game.content.agencies import Agency
from game.content.library import Library
from game.records.files import ROSTER_SUFFIXES, YAML_SUFFIXES
from game.ui.dialogs import Dialog
from game.ui.file_dialogs import OpenFiles, SaveFile
from game.ui.jobs import Job, Report
from game.ui.kit import theme
from game.ui.kit.frame import Ui

if TYPE_CHECKING:
    from game.records.importing import Imported
    from game.ui.app import App

_LISTED = 40


class ImportReport(Dialog):
    width = 680

    def __init__(self, outcome: "Imported") -> None:
        super().__init__("Import finished", outcome.summary())
        refused = [
            f"{path.name}{f', line {problem.line}' if problem.line else ''}: {problem.cause} {problem.remedy}"
            for path, problems in outcome.refused.items()
            for problem in problems[:1]
        ]
        self.sections = [
            ("Not imported", theme.RED, refused),
            ("Flagged", theme.AMBER, outcome.flags),
            ("Worth a look", theme.MUTED, outcome.notes),
        ]

    def body(self, ui: Ui, area: Rect) -> None:
        for heading, color, lines in self.sections:
            if lines:
                ui.heading(area, heading, color)
            for line in lines[:_LISTED]:
                ui.paragraph(area, line, 14)
            if len(lines) > _LISTED:
                ui.paragraph(area, f"And {len(lines) - _LISTED:,} more.", 14, theme.MUTED)


class _ImportJob(Job["Imported"]):
    def on_close(self) -> None:
        super().on_close()
        # A dialog doesn't count as covering a screen, and even a canceled import may have added something.
        for screen in [screen for screen in self.app.screens if not screen.overlay][-1:]:
            screen.on_show()


def import_files(app: "App", paths: Sequence[Path]) -> None:
    """Runs, results and rosters, with progress and then a report."""
    from game.records import importing  # It brings in the whole engine.

    store = app.store

    def work(report: Report) -> "Imported":
        return importing.import_files(store, Library(app.home), paths, report)

    app.push(_ImportJob("Importing", work, lambda outcome: app.push(ImportReport(outcome))))


def ask_to_import(app: "App", *, rosters_only: bool = False) -> None:
    title = "Import a roster" if rosters_only else "Import results, runs or a roster"
    suffixes = ROSTER_SUFFIXES if rosters_only else (*YAML_SUFFIXES, *ROSTER_SUFFIXES)
    app.push(OpenFiles(title, lambda paths: import_files(app, paths), suffixes=suffixes, several=True))


def ask_to_save(app: "App", title: str, name: str, write: Callable[[Path], object]) -> None:
    def start(path: Path) -> None:
        app.push(Job("Saving", lambda _: write(path), lambda _: app.toast(f"Saved {path}", theme.GREEN)))

    app.push(SaveFile(title, name, start))


def export_csv(app: "App", trainee: str | None = None) -> None:
    from game.reports.attempts_csv import write_attempts_csv

    store, name = app.store, f"{trainee or 'Staging'} attempts.csv"
    ask_to_save(app, "Save the attempts as CSV", name, lambda path: write_attempts_csv(store.attempts(trainee), path))


def export_summary(app: "App", agency: Agency) -> None:
    from game.reports.class_summary import write_class_summary

    store, name = app.store, f"{agency.name} class summary.pdf"
    ask_to_save(app, "Save the class summary", name, lambda path: write_class_summary(store, path, agency))
