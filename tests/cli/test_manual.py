"""The manual's own examples and links."""

import re
import shlex
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent.parent
PAGE = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")


def test_the_example_commands_run(holdshort):
    for line in re.findall(r"^\$ holdshort (.*)", PAGE, re.MULTILINE):
        command, _, file = line.partition(" > ")
        ran = holdshort(*shlex.split(command))
        assert (ran.status, ran.err) == (0, ""), line
        if file:
            Path(file).write_text(ran.out, encoding="utf-8")
    assert Path("answer.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.usefixtures("holdshort")
def test_the_python_example_runs(capsys):
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert capsys.readouterr().out.startswith("Engine 1 blocks-truck 2.1 ")


def test_the_public_names_are_where_the_manual_says():
    rows = re.findall(r"^\| (`.*?) \| `(game\.[\w.]+)`", PAGE, re.MULTILINE)
    names = [(module, name) for cell, module in rows for name in re.findall(r"\w+", cell)]
    assert len(names) >= 8
    assert [name for module, name in names if not hasattr(import_module(module), name)] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
