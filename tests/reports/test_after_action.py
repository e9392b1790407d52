import errno
from itertools import combinations
from pathlib import Path

import pytest

from game.cli.main import main
from game.content.problems import BadInputError
from game.content.runs import Action
from game.reports.after_action import write_after_action, write_exam_report
from game.reports.lettering import Lettering, outline
from game.reports.paper import BODY, Paper
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from tests.records.samples import GOES_IN, STAGES, agency, drill, library, run, saved
from tests.reports.printed import absent, pages_of, text_of


@pytest.fixture
def pdf(tmp_path, monkeypatch):
    monkeypatch.setenv("HOLDSHORT_HOME", str(tmp_path / "home"))
    return tmp_path / "report.pdf"


def saying(words):
    return STAGES[0], Action(at=90, unit="Engine 2", say=words)


def test_a_clean_run_is_a_record_to_sign(pdf):
    write_after_action(run("Recruit A", mode="exam", seconds_spent=245, pass_mark=80), pdf)
    facts = (
        "Recruit A",
        "March 1, 2026, 09:00",
        "4 min 5 s",
        "Exam",
        "Lake County Fire Service",
        "SOG 005",
        "Second due",
    )
    result = "100 PASS Pass mark 80", "Placement 100", "Radio 100", "No faults", "Duties met"
    the_map = "Oak Street", "Fire: 314 Oak Street", "E1", "E2", " feet", "Hydrant"
    assert absent(pdf, *facts, *result, *the_map, STAGES[1].say, "Trainee: Recruit A", "Instructor") == []
    pages = pages_of(pdf)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "not a certification" in page


@pytest.mark.parametrize("actions", [GOES_IN, saying("Engine 2 staging"), STAGES[:1]])
def test_each_finding_is_explained_in_full(pdf, actions):
    attempt = run(actions=actions)
    write_after_action(attempt, pdf)
    findings = grade(attempt).findings
    assert findings
    for number, each in enumerate(findings, 1):
        heading = f"{number} {each.unit}: {each.kind.heading} {each.severity.upper()}"
        words = each.what, each.instead, each.why, each.says, each.measure, each.reading
        assert absent(pdf, heading, f"Lake County guideline, §{each.clause}", *words) == []


def test_what_was_said_stands_beside_a_right_call(pdf):
    write_after_action(run(actions=saying("Engine 2 staging")), pdf)
    assert "SAID “Engine 2 staging” A RIGHT CALL “Engine 2 on scene, staging west.”" in text_of(pdf)


def test_each_trainee_has_their_own_units_and_score(pdf):
    both = drill().model_copy(update={"player": ("Engine 1", "Engine 2")})
    write_after_action(run("Recruit B", drill=both, trainees={"Engine 2": "Recruit A"}), pdf)
    assert absent(pdf, "Recruit A Engine 2 None 100 PASS", "Recruit B Engine 1 1 ", "Trainee: Recruit B") == []


def test_the_maps_credit_and_assumed_hydrants_are_printed(pdf):
    credit = "Map data © OpenStreetMap contributors, ODbL 1.0"
    town = drill().map.model_copy(update={"credit": credit, "assumed_hydrants": ((30, 29),), "north": 30})
    write_after_action(run(drill=drill().model_copy(update={"map": town})), pdf)
    assert credit in pages_of(pdf)[0]
    assert "Assumed hydrant" in pages_of(pdf)[0]


def test_a_command_run_labels_its_units_and_its_staging_area(pdf):
    attempt = model_answer(library().drill("the-big-one"), agency()).run()
    write_after_action(attempt, pdf)
    first = pages_of(pdf)[0]
    engines = {f"E{unit.name.split()[1]}" for unit in attempt.drill.units if unit.name.startswith("Engine")}
    assert len(engines) > 5
    assert engines <= set(first.split())
    assert "Staging area: " in first


def test_labels_on_one_spot_never_cover_each_other():
    frame = (40, 40, 532, 300)
    letters = Lettering(Paper("Map"), frame)
    boxes = [outline(letters.tag((45, 45), f"E{number}", BODY)) for number in range(25)]
    assert all(outline(frame).contains(box) for box in boxes)
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ('=<b>Recruit</b> &amp; **"A"** {nb} (\\)', '=<b>Recruit</b> &amp; **"A"** {nb} (\\)'),
        ("Recruit E\u0301 Łễ Ω Ж", "Recruit É Łễ Ω Ж"),
        ("Recruit 消防", "消防"),
        ("Recruit 🚒\ufe0f ส", "Recruit [fire engine] [U+0E2A]"),
        ("Recruit\tA\u202e\x07", "Recruit A"),
    ],
)
def test_names_and_calls_stay_text(pdf, written, printed):
    call = STAGES[1].model_copy(update={"say": f"Engine 2 staging {written}"})
    write_after_action(run().model_copy(update={"trainee": written, "actions": (STAGES[0], call)}), pdf)
    assert printed in pages_of(pdf)[0].partition("DATE")[0]
    assert printed in text_of(pdf).partition("Radio transcript")[2].partition("Signatures")[0]


def test_a_word_wider_than_its_column_is_broken_and_kept():
    paper = Paper("Wrapping")
    lines = paper.wrap("W" * 500, 100, BODY)
    assert "".join(lines) == "W" * 500
    assert max(paper.width(line, BODY) for line in lines) <= 100


@pytest.mark.parametrize(
    ("played", "printed"), [(None, "Not recorded"), ("B shift", "B shift"), ("2026-03-01", "March 1, 2026")]
)
def test_a_date_is_never_made_up(pdf, played, printed):
    write_after_action(run(played=played), pdf)
    assert f"DATE {printed} TIME SPENT Not recorded" in text_of(pdf)


@pytest.mark.parametrize(("above", "verdict"), [(0, "PASS"), (1, "FAIL")])
def test_an_exam_holds_the_mean_against_the_pass_mark(pdf, above, verdict):
    slip = saying("Engine 2 staging")
    mean = (100 + grade(run(actions=slip)).score) / 2
    write_exam_report([run(actions=each, pass_mark=int(mean) + above) for each in (STAGES, slip)], pdf)
    assert f"MEAN SCORE {mean:g} {verdict}" in pages_of(pdf)[0]
    assert absent(pdf, "DRILL 1 OF 2", "DRILL 2 OF 2", "Part of the call was missing") == []


def test_a_critical_finding_fails_an_exam_whatever_the_mean(pdf):
    write_exam_report([run(pass_mark=10), run(actions=GOES_IN, pass_mark=10)], pdf)
    assert "FAIL Pass mark 10; a critical finding fails" in pages_of(pdf)[0]


def test_an_exam_of_no_runs_is_refused(pdf):
    with pytest.raises(BadInputError, match="no run"):
        write_exam_report([], pdf)


def test_a_file_open_elsewhere_is_left_whole(pdf, monkeypatch):
    def locked(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    pdf.write_text("earlier")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(BadInputError, match="open in another program"):
        write_after_action(run(), pdf)
    assert (list(pdf.parent.iterdir()), pdf.read_text()) == ([pdf], "earlier")


def test_the_command_reports_one_run_or_several(pdf):
    file = str(saved(run("Recruit A"), pdf.with_name("run.yaml")))
    assert main(["report", file, "--pdf", str(pdf)]) == 0
    assert text_of(pdf).startswith("AFTER-ACTION REPORT")
    assert main(["report", file, file, "--pdf", str(pdf)]) == 0
    assert text_of(pdf).startswith("EXAM REPORT")


@pytest.mark.parametrize(
    ("source", "target", "cause"),
    [
        ("run.yaml", "run.yaml/a.pdf", "can't be written"),
        ("run.yaml", "run.yaml", ".pdf"),
        ("gone.yaml", "a.pdf", "gone"),
    ],
)
def test_the_command_refuses_plainly_and_loses_nothing(pdf, capsys, source, target, cause):
    file = saved(run(), pdf.with_name("run.yaml"))
    before = file.read_bytes()
    assert main(["report", str(pdf.parent / source), "--pdf", str(pdf.parent / target)]) == 2
    assert cause in capsys.readouterr().err
    assert (list(pdf.parent.iterdir()), file.read_bytes()) == ([file], before)
