"""Files as version 1 wrote them. The class's database, assignment and result are opened in tests/records."""

import shutil
from pathlib import Path

import pytest

from game.content.library import Library
from game.records.settings import Settings, SettingsFile
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.training.notebook import Notebook

HERE = Path(__file__).parent


def test_a_map_opens(tmp_path):
    town = Library(tmp_path).map(str(HERE / "map-format-1.yaml"))
    assert town.streets and town.buildings and town.hydrants


def test_a_drill_can_be_won_under_an_agency_of_its_time(tmp_path):
    library = Library(tmp_path)
    drill, agency = library.drill(str(HERE / "drill-format-1.yaml")), library.agency(str(HERE / "agency-format-1.yaml"))
    result = grade(model_answer(drill, agency).run())
    assert result.met and result.score == 100


def test_a_run_replays_to_the_same_finding(tmp_path):
    run = Library(tmp_path).run(HERE / "run-format-1.yaml")
    assert (run.trainee, run.mode) == ("Recruit A", "exam")
    assert [(each.unit, each.kind, each.clause) for each in grade(run).faults] == [
        ("Engine 2", "report-incomplete", "2.4")
    ]


def test_settings_open(tmp_path):
    shutil.copy(HERE / "settings-version-1.json", tmp_path / "settings.json")
    assert SettingsFile(tmp_path).load() == Settings(agency="salt-river", muted=True, pass_mark=80)


def test_quick_call_results_open(tmp_path):
    shutil.copy(HERE / "practice-version-1.json", tmp_path / "practice.json")
    (result,) = Notebook(tmp_path, str, pytest.fail).results("Recruit A", "salt-river")
    assert result[:2] == ("staged-report", False)
