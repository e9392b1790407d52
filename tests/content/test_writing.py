import errno
import os
from pathlib import Path

import pytest

from game.content.problems import BadInputError
from game.content.text_files import write_file


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports/report.pdf").write_bytes(b"old")
    return tmp_path / "reports"


def test_the_draft_is_made_in_the_files_own_folder_and_so_takes_its_permissions(folder, monkeypatch):
    drafts, replace = [], Path.replace
    monkeypatch.setattr(Path, "replace", lambda draft, path: drafts.append(draft.parent) or replace(draft, path))
    write_file(folder / "report.pdf", "né\n")
    assert drafts == [folder]
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {"report.pdf": "né\n".encode()}


@pytest.mark.parametrize(
    ("code", "remedy"),
    [(errno.EACCES, "Close any program"), (errno.ENOSPC, "Free some space"), (errno.EINVAL, "another name")],
)
def test_a_refusal_has_its_own_remedy_and_leaves_only_the_old_file(folder, monkeypatch, code, remedy):
    def refuse(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(BadInputError, match=remedy):
        write_file(folder / "report.pdf", b"new")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {"report.pdf": b"old"}


@pytest.mark.parametrize("name", ["a\0b", "x" * 300, "report.pdf/inside"], ids=["nul", "long", "under a file"])
def test_a_name_that_no_file_can_have_is_bad_input(folder, name):
    with pytest.raises(BadInputError, match="can't be written"):
        write_file(folder / name, b"new")
