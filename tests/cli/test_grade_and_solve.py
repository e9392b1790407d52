import shutil
from pathlib import Path

import pytest

from game.content import folders

AGENCIES = ("highland-park", "jackson-hole", "lake-county", "salt-lake-valley", "salt-river")
IDLE = "format: 1\nagency: lake-county\ndrill: first-due\nactions: []\n"


def written(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return name


@pytest.mark.parametrize("agency", AGENCIES)
def test_a_model_answer_grades_100(holdshort, agency):
    answer = holdshort("solve", "first-due", "--agency", agency).out
    [result] = holdshort("grade", written("answer.yaml", answer), "--json").objects
    assert (result["agency"], result["score"], result["passed"]) == (agency, 100, True)


def test_a_model_answer_is_short_and_gives_its_reasons(holdshort):
    lines = holdshort("solve", "first-due", "--agency", "lake-county").out.splitlines()
    assert "drill: first-due" in lines
    assert len(lines) < 60
    reason = lines[lines.index("actions:") + 1]
    assert reason.startswith("  # The first engine") and "[4.2]" in reason


def test_an_answer_to_files_named_by_relative_paths_is_graded_from_another_folder(holdshort, monkeypatch):
    written("mine/Station #4.yaml", "format: 1\nname: Station 4\nextends: lake-county\n")
    shutil.copy(folders.shipped("scenarios") / "drills" / "first-due.yaml", "mine/tonight.yaml")
    answer = holdshort("solve", "mine/tonight", "--agency", "mine/Station #4.yaml").out
    written("elsewhere/answer.yaml", answer)
    monkeypatch.chdir("elsewhere")
    assert holdshort("grade", "answer.yaml", "--json").objects[0]["score"] == 100


def test_a_failing_run_exits_0_and_each_finding_has_every_fixed_key(holdshort):
    ran = holdshort("grade", written("idle.yaml", IDLE), "--json")
    [result] = ran.objects
    assert (ran.status, result["passed"]) == (0, False)
    assert "not-placed" in {finding["kind"] for finding in result["findings"]}
    for finding in result["findings"]:
        assert finding.keys() >= {"at", "unit", "kind", "severity", "clause", "what", "instead", "why"}


def test_the_readable_grade_explains_findings_and_lists_duties_met(holdshort):
    answer = holdshort("solve", "first-due", "--agency", "lake-county").out
    silent = "\n".join(line for line in answer.splitlines() if "unit: Engine 2, say" not in line)
    out = holdshort("grade", written("silent.yaml", silent)).out
    for words in ("Engine 2: No report [major, 4.8]", "Instead:", "Why:", "Duties met", "pass mark is 70"):
        assert words in out


def test_another_agency_regrades_the_same_actions(holdshort):
    run = written("run.yaml", holdshort("solve", "first-due", "--agency", "lake-county").out)
    [result] = holdshort("grade", run, "--agency", "jackson-hole", "--json").objects
    assert result["agency"] == "jackson-hole"
    assert ("Truck 1", "should-stage") in {(each["unit"], each["kind"]) for each in result["findings"]}


@pytest.mark.parametrize("own", ["", "agency: gone.yaml\n"])
def test_a_named_agency_stands_in_for_one_that_is_missing(holdshort, own):
    run = written("run.yaml", IDLE.replace("agency: lake-county\n", own))
    assert holdshort("grade", run, "--agency", "salt-river", "--json").objects[0]["agency"] == "salt-river"


def test_a_runs_own_pass_mark_decides(holdshort):
    answer = holdshort("solve", "first-due", "--agency", "lake-county").out
    nearly = "\n".join(line for line in answer.splitlines() if "unit: Engine 2, do: pull-preplan" not in line)
    runs = written("a.yaml", nearly), written("b.yaml", f"pass_mark: 100\n{nearly}")
    assert [result["passed"] for result in holdshort("grade", *runs, "--json").objects] == [True, False]


def test_bad_files_are_named_and_the_rest_are_graded(holdshort):
    written("drill.yaml", "format: 1\ntitle: No map\n")
    good = written("good.yaml", IDLE)
    typo = written("typo.yaml", IDLE.replace("lake-county", "lake-conty"))
    borrowed = written("borrowed.yaml", IDLE.replace("first-due", "drill.yaml"))
    ran = holdshort("grade", good, typo, "absent.yaml", borrowed, good, "--json")
    assert ran.status == 2
    assert [result["file"] for result in ran.objects] == [good, good]
    assert {line.split(":")[0] for line in ran.err.splitlines()} == {typo, "absent.yaml", borrowed}
    assert "typo.yaml:2:" in ran.err and 'Did you mean "lake-county"?' in ran.err


def test_solving_an_unknown_drill_suggests_one(holdshort):
    ran = holdshort("solve", "first-dew", "--agency", "lake-county")
    assert (ran.status, ran.out) == (2, "")
    assert 'Did you mean "first-due"?' in ran.err


def test_a_model_answer_holds_the_drill_as_it_was_fitted_to_the_guideline(holdshort):
    own = written("own.yaml", "extends: salt-river\nrules: {first-engine: {who: {kinds: engine, order: [1, 2]}}}\n")
    answer = holdshort("solve", "second-due", "--agency", own).out
    [result] = holdshort("grade", written("answer.yaml", answer), "--json").objects
    assert "staged north" in answer
    assert result["score"] == 100
