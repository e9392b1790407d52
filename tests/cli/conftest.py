import json
from dataclasses import dataclass

import pytest

from game.cli.main import main


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def objects(self):
        return [json.loads(line) for line in self.out.splitlines()]


@pytest.fixture
def holdshort(tmp_path, monkeypatch, capsys):
    """Runs the command in an empty folder, with a home folder of its own."""
    monkeypatch.setenv("HOLDSHORT_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("COLUMNS", "100")  # Text wraps to the terminal, which differs from run to run.
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main([str(each) for each in arguments])
        return Ran(status, *capsys.readouterr())

    return run
