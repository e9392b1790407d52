import csv
import json

import pytest

from game.cli.main import main
from game.content.library import Library
from game.content.problems import BadInputError
from game.content.yaml_files import read_yaml, to_yaml
from game.records import bulk_grading, coursework
from game.records.assignments import assignment_from, new_assignment, write_result
from game.records.batch_reading import BatchReader
from game.records.files import sort_of
from game.records.importing import import_files
from game.records.standings import standings
from game.records.store import Store
from game.scoring.grading import grade
from tests.records.samples import FIXTURES, GOES_IN, STAGES, TOWN, agency, drill, library, play, run, saved


def opened(path):
    return assignment_from(read_yaml(path), library())


@pytest.fixture
def handout(store, tmp_path):
    coursework.hand_out(store, new_assignment("Week 1", agency(), [drill()], "exam", 80), tmp_path / "week-1.yaml")
    return tmp_path / "week-1.yaml"


def sit(handout, trainee, *tries):
    """Play it on a laptop of the trainee's own, and return the result file."""
    laptop, assignment = Store(handout.parent / f"laptop {hash(trainee)}"), opened(handout)
    coursework.take_up(laptop, assignment, trainee)
    terms = {"drill": assignment.drills[0], "agency": assignment.agency, "mode": assignment.mode}
    for day, actions in enumerate(tries, 1):
        play(laptop, run(trainee, actions, day, pass_mark=assignment.pass_mark, seconds_spent=90, **terms))
    path = handout.with_name(f"result {hash(trainee)}.yaml")
    write_result(coursework.result_of(laptop, assignment, trainee), path)
    return path


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_the_whole_way_from_roster_to_reports(home, tmp_path, capsys):
    from pypdf import PdfReader

    roster, handout = tmp_path / "roster.csv", tmp_path / "week-1.yaml"
    roster.write_bytes(
        "Spring class\n\nName;Rank\nÉ, Recruit;FF\n=Recruit B;FF\n<b>Recruit C;FF\nD, Recruit;FF\n".encode("cp1252")
    )
    (tmp_path / "drill.yaml").write_text(to_yaml(drill().to_data()), encoding="utf-8")
    assert main(["class", "import", str(roster)]) == 0
    terms = ["--agency", "lake-county", "--drill", str(tmp_path / "drill.yaml"), "--title", "Week 1"]
    assert main(["class", "assign", str(handout), *terms]) == 0
    (tmp_path / "drill.yaml").unlink()
    results = [
        sit(handout, "recruit é", STAGES),
        sit(handout, "=Recruit B", GOES_IN, STAGES),
        sit(handout, "<b>Recruit C", GOES_IN),
    ]
    assert main(["class", "import", *map(str, results)]) == 0
    assert "Added 4 attempts." in capsys.readouterr().out

    view = standings(Store(home), "lake-county")
    assert {each.name: (len(each.scores), each.passes) for each in view.trainees} == {
        "Recruit É": (1, 1),
        "=Recruit B": (2, 1),
        "<b>Recruit C": (1, 0),
        "Recruit D": (0, 0),
    }
    assert [(clause.tally.missed, clause.trainees_missing) for clause in view.most_missed()] == [(2, 2)]
    assert main(["class", "list", "--json"]) == 0
    listed = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert listed[-1] == {"trainee": "Recruit É", "attempts": 1, "passed": 1, "average": 100, "latest": 100}

    assert main(["class", "export", "--csv", str(tmp_path / "a.csv"), "--pdf", str(tmp_path / "a.pdf")]) == 0
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbftrainee,")
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [(row["trainee"], row["passed"], row["minutes"], row["assignment"], row["flag"]) for row in rows] == [
        ("Recruit É", "yes", "1.5", "Week 1", ""),
        ("'=Recruit B", "no", "1.5", "Week 1", ""),
        ("<b>Recruit C", "no", "1.5", "Week 1", ""),
        ("'=Recruit B", "yes", "1.5", "Week 1", ""),
    ]
    assert rows[1]["clauses_missed"] == f"§{view.most_missed()[0].clause}"
    printed = "".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages)
    assert [trainee.name for trainee in view.trainees if trainee.name not in printed] == []


def test_in_an_exam_only_the_first_try_is_handed_back(store, handout):
    import_files(store, library(), [sit(handout, "Recruit A", GOES_IN, STAGES)])
    assert [(each.passed, each.mode, each.pass_mark) for each in store.attempts()] == [(False, "exam", 80)]


def test_progress_counts_only_this_trainees_attempts_on_its_terms_since_taking_it_up(store, handout):
    assignment = opened(handout)
    play(store, run("Recruit A", mode="exam"))
    coursework.take_up(store, assignment, "Recruit A")
    play(store, run("Recruit A", day=2, mode="practice"))
    play(store, run("Recruit A", day=3, mode="exam", agency=agency("salt-river")))
    play(store, run("Recruit B", mode="exam"))
    begun = store.begin(run("Recruit A", day=4, mode="exam"))
    coursework.take_up(store, assignment, "Recruit A")
    [step] = coursework.progress(store, assignment, "Recruit A")
    assert (step.tries, step.unfinished.attempt) == ((), begun)


def test_importing_again_adds_nothing_even_after_a_rename_or_merge(store, handout, tmp_path):
    files = [sit(handout, "Recruit A", STAGES), saved(run("Recruit B", played=None), tmp_path / "run.yaml")]
    assert import_files(store, library(), files * 2).attempts == 2
    for change in (
        lambda: store.roster.rename("Recruit A", "Recruit C"),
        lambda: store.roster.merge("Recruit B", "Recruit C"),
        lambda: store.roster.add("Recruit A"),
    ):
        change()
        outcome = import_files(store, library(), files)
        assert (outcome.attempts, outcome.repeats, outcome.trainees) == (0, 2, 0)
    assert import_files(store, library(), [saved(store.run_of(1), tmp_path / "renamed.yaml")]).repeats == 1


def test_two_trainees_with_the_same_answers_both_count(store, tmp_path):
    files = [saved(run(name, played=None), tmp_path / f"{name}.yaml") for name in ("Recruit A", "Recruit B")]
    assert import_files(store, library(), files).attempts == 2


@pytest.mark.parametrize(
    ("old", "new", "flag"),
    [
        ("ends: 120", "ends: 61", "drill differs"),
        ("stories: 2", "stories: 3", "drill differs"),
        ("weight: critical", "weight: minor", "guideline differs"),
        ("mode: exam", "mode: practice", "practice mode"),
        ("  id: ", "  id: x", "wasn't made on this PC"),
    ],
)
def test_a_result_that_differs_from_its_assignment_is_flagged(store, handout, old, new, flag):
    edit(result := sit(handout, "Recruit A", GOES_IN), old, new)
    assert flag in import_files(store, library(), [result]).flags[0]
    assert flag in store.attempts()[0].flag


def test_an_edited_score_or_pass_mark_counts_for_nothing(store, handout):
    edit(result := sit(handout, "Recruit A", GOES_IN), "pass_mark: 80", "pass_mark: 0")
    edit(result, "{drill: 1,", "{drill: 1, score: 100, passed: true,")
    import_files(store, library(), [result])
    assert [(each.score < 100, each.passed, each.pass_mark) for each in store.attempts()] == [(True, False, 80)]


def test_one_bad_file_is_named_and_the_rest_go_in(store, handout, tmp_path, capsys):
    (tmp_path / "broken.yaml").write_text("actions: [")
    (tmp_path / "lost.yaml").write_text("agency: lake-county\ndrill: nowhere\n")
    (tmp_path / "junk.csv").write_bytes(bytes(range(256)))
    bad = [*(tmp_path / name for name in ("broken.yaml", "lost.yaml", "junk.csv", "missing.yaml")), handout, TOWN]
    assert main(["class", "import", *map(str, bad), str(saved(run("Recruit A"), tmp_path / "good.yaml"))]) == 2
    errors = capsys.readouterr().err
    assert [path for path in bad if f"{path}:" not in errors] == []
    assert [each.trainee for each in store.attempts()] == ["Recruit A"]


def test_a_run_replays_after_its_drill_file_is_gone(store, home, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "drill.yaml").write_text(to_yaml(drill().to_data()), encoding="utf-8")
    (tmp_path / "in" / "run.yml").write_text("agency: lake-county\ndrill: ../drill.yaml\nplayed: last week\n")
    seen = []
    outcome = import_files(store, Library(home), [tmp_path / "in"], lambda *step: seen.append(step))
    (tmp_path / "drill.yaml").unlink()
    assert store.run_of(store.attempts("")[0].id).drill == drill()
    assert (seen, "dated today" in outcome.notes[0]) == (
        [(0, "Reading file 1 of 1"), (0.2, "Grading run 1 of 1")],
        True,
    )


def test_an_assignment_written_by_hand_names_drills_and_seeds(tmp_path):
    path = tmp_path / "by-hand.yaml"
    path.write_text("assignment: Week 2\nagency: salt-river\ndrills: [first-due, {seed: 7}]\n")
    assignment = opened(path)
    assert [each.title for each in assignment.drills[:1]] == [library().drill("first-due").title]
    assert (len(assignment.drills), assignment.mode, assignment.pass_mark) == (2, "practice", 70)
    assert opened(path).to_data() == assignment.to_data()


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("format: 2\nassignment: A\nnew_key: 1", r":1: .*Update the game"),
        ("assignment: A\nagency: salt-river\ndrills:\n- first-due\n- nowhere", r":5: There is no drill"),
        ("assignment: A\nagency: salt-river\ndrills: []", r":3: An assignment has 1 to 30"),
        ("assignment: A\ndrills: [first-due]", "agencies has to be named"),
        ("assignment: A\nagency: salt-river\nmode: quiz\ndrills: [first-due]", r':3: "quiz"'),
    ],
)
def test_a_bad_assignment_says_where_and_why(tmp_path, text, error):
    (tmp_path / "bad.yaml").write_text(text)
    with pytest.raises(BadInputError, match=error):
        opened(tmp_path / "bad.yaml")


def test_files_are_told_apart(handout, tmp_path):
    (tmp_path / "names.txt").write_text("Recruit A\n")
    files = [handout, sit(handout, "A", STAGES), saved(run(), tmp_path / "run.yaml.txt"), tmp_path / "names.txt"]
    assert [sort_of(path) for path in files] == ["assignment", "result", "run", "roster"]
    assert [sort_of(path) for path in (TOWN, tmp_path, tmp_path / "missing.yaml")] == [None, None, None]


def test_format_1_files_still_open(store):
    assignment = opened(FIXTURES / "assignment-format-1.yaml")
    assert (assignment.title, assignment.mode, assignment.drills[0].seats) == ("Week 1", "practice", ("Engine 2",))
    coursework.hand_out(store, assignment, store.database.path.with_name("again.yaml"))
    assert import_files(store, library(), [FIXTURES / "result-format-1.yaml"]).flags == []
    assert [(each.trainee, each.passed) for each in store.attempts()] == [("Recruit A", False), ("Recruit A", True)]


def test_workers_give_the_same_grades_as_one_process(monkeypatch):
    monkeypatch.setattr(bulk_grading, "RUNS_A_WORKER", 1)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    runs = [run(), run(actions=GOES_IN)]
    expected = list(map(grade, runs))
    monkeypatch.delattr(bulk_grading, "grade")  # So that only a worker, with its own copy, can do it.
    assert list(bulk_grading.grade_all(runs)) == expected


def test_the_quick_reading_of_a_batch_agrees_with_the_plain_one(tmp_path):
    reader = BatchReader(library())
    runs = [run("Recruit A"), run("Recruit B", GOES_IN), run(agency=agency("salt-river"))]
    paths = [saved(each, tmp_path / f"{index}.yaml") for index, each in enumerate(runs)]
    read = list(map(reader.read, paths))
    assert read == list(map(library().run, paths))
    assert read[0].drill is read[2].drill
    paths[0].write_text(text := paths[0].read_text() + "mode: quiz\n")
    with pytest.raises(BadInputError, match=f":{len(text.splitlines())}: "):
        reader.read(paths[0])
