import shutil
import sys

import pytest

import start


class Machine:
    """Stands in for venv and pip, and notes what `start.py` asks of them."""

    def __init__(self, root):
        self.root, self.packages = root, root / ".venv/lib/python3/site-packages"
        self.online, self.commands = True, []

    def call(self, command, **_):
        self.commands.append(command)
        if "venv" in command:
            shutil.rmtree(self.root / ".venv", ignore_errors=True)
            (self.packages / "pip").mkdir(parents=True)
        elif "install" in command and self.online:
            (self.packages / "pygame").mkdir(exist_ok=True)
        elif "install" in command:
            return 1
        return 7 if "game" in command else 0

    def start(self, *arguments):
        """The modules that were run."""
        self.commands.clear()
        self.status = start.main(list(arguments))
        return [command[command.index("-m") + 1] for command in self.commands]


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path)
    (tmp_path / "pyproject.toml").write_text("[project]")
    monkeypatch.setattr(start, "ROOT", tmp_path)
    monkeypatch.setattr(start, "VENV", tmp_path / ".venv")
    monkeypatch.setattr(start, "STAMP", tmp_path / ".venv" / start.STAMP.name)
    monkeypatch.setattr(start, "works", lambda *_: (machine.packages / "pip").exists())
    monkeypatch.setattr(start.subprocess, "call", machine.call)
    return machine


def test_it_installs_once_and_passes_on_arguments_and_status(machine):
    assert machine.start() == ["venv", "pip", "game"]
    assert machine.start("grade", "my run.yaml") == ["game"]
    assert (machine.commands[0][-2:], machine.status) == (["grade", "my run.yaml"], 7)


def test_a_changed_pyproject_is_installed_with_the_extras_it_had(machine):
    assert machine.start("test", "-q") == ["venv", "pip", "pytest"]
    (machine.root / "pyproject.toml").write_text("[project]\nname = 'x'")
    assert machine.start() == ["pip", "game"]
    assert machine.commands[0][-1] == ".[test]"


def test_an_extra_is_installed_when_first_needed(machine):
    machine.start()
    assert machine.start("voice", "setup") == ["pip", "game"]
    assert machine.commands[0][-1] == ".[voice]"


def test_a_broken_install_is_made_afresh(machine):
    machine.start()
    (machine.packages / "pygame").rmdir()
    assert machine.start() == ["venv", "pip", "game"]


def test_no_network_gets_a_plain_message_and_is_tried_again(machine):
    machine.online = False
    with pytest.raises(SystemExit, match="internet connection"):
        machine.start()
    machine.online = True
    assert machine.start() == ["pip", "game"]


def test_an_old_python_is_told_so(machine, monkeypatch):
    monkeypatch.setattr(start, "OLDEST", (sys.version_info.major + 1, 0))
    with pytest.raises(SystemExit, match="needs Python"):
        machine.start()
    assert machine.commands == []
