from pathlib import Path

import pytest


def change(name, old, new):
    text = Path(name).read_text(encoding="utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), encoding="utf-8")


@pytest.mark.parametrize("sort", ["map", "drill", "agency"])
def test_a_starter_is_commented_and_passes_check(holdshort, sort):
    assert holdshort("new", sort, "mine.yaml").status == 0
    assert Path("mine.yaml").read_text(encoding="utf-8").startswith("# ")
    ran = holdshort("check", "mine.yaml")
    assert (ran.status, ran.out, ran.err) == (0, f"mine.yaml: OK ({sort})\n", "")


def test_the_starter_drill_is_won_under_the_starter_agency(holdshort):
    holdshort("new", "agency")
    holdshort("new", "drill")
    Path("run.yaml").write_text(holdshort("solve", "my-drill", "--agency", "my-agency").out, encoding="utf-8")
    (result,) = holdshort("grade", "run.yaml", "--json").objects
    assert (result["agency"], result["score"]) == ("my-agency", 100)


def test_new_never_overwrites(holdshort):
    Path("mine.yaml").write_text("precious")
    ran = holdshort("new", "map", "mine.yaml")
    assert (ran.status, Path("mine.yaml").read_text()) == (2, "precious")
    assert "already a file" in ran.err
    holdshort("new", "map")
    holdshort("new", "map")
    assert {path.name for path in Path("home/maps").iterdir()} == {"my-map.yaml", "my-map-2.yaml"}


def test_check_goes_through_every_file_and_problem(holdshort):
    holdshort("new", "drill", "a.yaml")
    holdshort("new", "map", "b.yaml")
    change("a.yaml", "kind: truck", "kind: truk")
    change("a.yaml", "sees: Engine 3", "sees: Engin 3")
    ran = holdshort("check", "a.yaml", "absent.yaml", "b.yaml")
    first, second, third = ran.err.splitlines()
    assert (ran.status, ran.out) == (2, "b.yaml: OK (map)\n")
    assert first == 'a.yaml:26: "truk" won\'t do for "kind". Did you mean "truck"?'
    assert second.startswith("a.yaml:32:")
    assert third.startswith("absent.yaml:")


def test_a_drill_that_doing_nothing_passes_is_a_warning_only(holdshort):
    holdshort("new", "drill", "a.yaml")
    change("a.yaml", "ends: 6:00", "ends: 6")
    ran = holdshort("check", "a.yaml")
    assert ran.status == 0
    assert "a.yaml: warning: A trainee who does nothing passes" in ran.out


@pytest.mark.parametrize("argument", ["home", "home/*/*.yaml"])
def test_check_takes_a_folder_or_a_pattern(holdshort, argument):
    holdshort("new", "map")
    holdshort("new", "agency")
    assert holdshort("check", argument).out.count(": OK") == 2
