import shutil
from pathlib import Path

import pytest

from game.content import folders


def test_a_generated_drill_is_checked_solved_and_graded(holdshort):
    Path("drill.yaml").write_text(holdshort("generate", "--seed", 5, "--agency", "salt-river").out, encoding="utf-8")
    assert holdshort("check", "drill.yaml").status == 0
    Path("run.yaml").write_text(holdshort("solve", "drill.yaml", "--agency", "salt-river").out, encoding="utf-8")
    assert holdshort("grade", "run.yaml", "--json").objects[0]["score"] == 100


def test_the_printed_code_gives_the_same_drill(holdshort):
    drill = holdshort("generate", "--agency", "lake-county", "--seat", "Company").out
    code = drill.split()[2]
    assert holdshort("generate", "--agency", "lake-county", "--code", *code.lower().split("-")).out == drill


def test_a_drill_on_your_own_map_doesnt_need_the_maps_file(holdshort):
    shutil.copy(folders.shipped("scenarios") / "maps" / "oak-hill.yaml", "mine.yaml")
    Path("mine.yaml").write_text(Path("mine.yaml").read_text("utf-8").replace("Chestnut", "Walnut Grove"), "utf-8")
    drill = holdshort("generate", "--seed", 2, "--map", "mine.yaml", "--seat", "company").out
    Path("mine.yaml").unlink()
    Path("drill.yaml").write_text(drill, encoding="utf-8")
    assert "Walnut Grove" in drill
    assert holdshort("check", "drill.yaml").status == 0


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["--seed", "-1"], "out of range"),
        (["--code", "ERE-A2J"], "wrong or out of place"),
        (["--code", "ERE-A2H", "--seat", "all"], "another seat"),
        (["--seat", "comand"], 'Did you mean "command"'),
        (["--map", "nowhere"], "no map"),
    ],
)
def test_bad_input_is_explained(holdshort, arguments, told):
    ran = holdshort("generate", "--agency", "lake-county", *arguments)
    assert (ran.status, ran.out) == (2, "")
    assert told in ran.err
