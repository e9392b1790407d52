"""Saving a run from its debrief: as an after-action report, or as a file that can be graded again."""

from pathlib import Path

from game.content.runs import Run
from game.content.text_files import write_file
from game.content.yaml_files import to_yaml
from game.ui.app import App
from game.ui.file_dialogs import SaveFile
from game.ui.jobs import Job
from game.ui.kit import theme


def save_report(app: App, run: Run) -> None:
    def write(path: Path) -> None:
        from game.reports.after_action import write_after_action  # The PDF library is slow to import.

        app.push(Job("Writing the report", lambda _: write_after_action(run, path), lambda _: _saved(app, path)))

    app.push(SaveFile("Save the after-action report", f"{_name(run)}.pdf", write))


def save_run(app: App, run: Run) -> None:
    def write(path: Path) -> None:
        write_file(path, to_yaml(run.to_data()))
        _saved(app, path)

    app.push(SaveFile("Save the run", f"{_name(run)}.yaml", write))


def _name(run: Run) -> str:
    return " - ".join(filter(None, (run.trainee, run.drill.title, (run.played or "")[:10])))[:100]


def _saved(app: App, path: Path) -> None:
    app.toast(f"Saved {path.name} in {path.parent}", theme.GREEN)
