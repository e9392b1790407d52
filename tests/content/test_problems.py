import pytest

from game.content.library import Library
from tests.content.samples import DRILL, FILES, MAP


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("  working", "\tworking", 7, "a tab"),
        ("Café fire", "“Café fire”", 2, "curly quotes"),
        ("name: Truck 1", "name: ‘Truck 1’", 15, "curly quotes"),
        ("ends: 300", "ends: 300\nEnds: 200", 9, "it is on line 8 too"),
        ("name: Engine 1", "name: Engine #1", 10, "starts a comment"),
        ("name: Engine 1", "name: Engine # 1", 10, "starts a comment"),
        ("name: Truck 1", "name: Truck #1", 15, "starts a comment"),
        ("ends: 300", "ends:300", 8, "no space after its colon"),
        ("[10, 0]}", "[10, 0], als}", 15, '"als" has no value'),
        ("level_two: O’Hare School", "sees: Truck 1, condition: smoke, critical", 17, '"critical" has no value'),
        ("Café fire", "Café\x07 fire", 2, "control character"),
        ("arrives: 0", "arives: 0", 13, 'Did you mean "arrives"?'),
        ("kind: truck", "kind: truk", 15, 'Did you mean "truck"?'),
        ("level_two", "level_too", 17, 'Did you mean "level_two"?'),
        ("School}", "School, manger: Truck 1}", 17, 'Did you mean "manager"?'),
        ("O’Hare School", "OHare School", 17, 'Did you mean "O’Hare School"?'),
        ("314 Oak Street", "314 Oak St", 6, 'Did you mean "314 Oak Street"?'),
        ("town.yaml", "oak-hil", 3, 'Did you mean "oak-hill"?'),
        ("from: [0, 10]", "from: [0, 9]", 14, "nearest cell that it can drive on is [0, 10]"),
        ("from: [0, 10]", "from: [0]", 14, "too few numbers"),
        ("arrives: 90", "arrives: 1:75", 15, "minutes and seconds"),
        ("name: Truck 1", "name: engine 1", 15, "is taken"),
        ("working: true", "working: maybe", 7, "yes or no"),
    ],
)
def test_one_slip_gets_one_message_with_its_line_and_cause(folder, old, new, line, words):
    (problem,) = folder.problems("drill.yaml", (old, new))
    assert (problem.file, problem.line) == (str(folder.path / "drill.yaml"), line)
    assert words in str(problem)


def test_problems_of_every_sort_are_listed_at_once(folder):
    slips = [("Café fire", "“Fire”"), ("314 Oak", "341 Oak"), ("crew: 4\n", "crew: four\n"), ("kind: truck", "kind: x")]
    problems = folder.problems("drill.yaml", *slips, ("O’Hare School", "Mall"))
    assert [problem.line for problem in problems] == [2, 6, 12, 15, 17]


def test_a_missing_map_hides_none_of_the_drills_own_slips(folder):
    problems = folder.problems("drill.yaml", ("town.yaml", "nowhere.yaml"), ("crew: 4\n", "crew: four\n"))
    assert [problem.line for problem in problems] == [3, 12]


def test_every_line_with_a_tab_is_listed(folder):
    problems = folder.problems("drill.yaml", ("  type", "\ttype"), ("  working", "\tworking"))
    assert [problem.line for problem in problems] == [5, 7]


def test_a_problem_in_a_linked_file_names_that_file(folder):
    folder.write("town.yaml", MAP.replace("fronts: Oak Street", "fronts: Oak Stret"))
    (problem,) = folder.problems("run.yaml")
    assert problem.file.endswith("town.yaml")
    assert (problem.line, problem.remedy) == (10, 'Did you mean "Oak Street"?')


@pytest.mark.parametrize("change", [":\n    about: 300 feet", ": off"])
def test_a_change_to_a_misspelled_rule_is_not_taken_for_a_new_rule(folder, change):
    (problem,) = folder.problems("ours.yaml", ("a-block-out:\n    about: 300 feet", f"a-blok-out{change}"))
    assert problem.line == 7
    assert 'Did you mean "a-block-out"?' in problem.remedy


@pytest.mark.parametrize("name", FILES)
def test_a_newer_format_says_only_to_update(folder, name):
    (problem,) = folder.problems(name, ("format: 1", "format: 2\nweather: snow"))
    assert problem.line == 1
    assert "Update the game" in problem.remedy


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "no keys and values"),
        ("- a\n- b\n", "no keys and values"),
        ("color: red\n", "isn't a map, drill, agency or run"),
        (f"{DRILL}---\n{DRILL}", "several documents"),
        ("{\\rtf1\\ansi format: 1}", "word processor"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "isn't plain text"),
    ],
)
def test_the_wrong_sort_of_file_is_named_as_such(folder, content, words):
    folder.write("other.yaml", content)
    assert words in folder.problems("other.yaml")[0].cause


def test_one_broken_file_in_the_users_folder_leaves_the_rest(folder):
    folder.write("home/maps/good.yaml", MAP)
    folder.write("home/maps/bad.yaml", "streets: [")
    folder.write("home/maps/~$good.yaml", b"\x05owner")
    folder.write("home/maps/folder.yaml/inside.txt", "")
    library = Library(folder.path / "home")
    loaded, problems = library.each("maps", library.map)
    assert {"good", "oak-hill"} <= set(loaded)
    assert [problem.file for problem in problems] == [str(folder.path / "home/maps/bad.yaml")]


@pytest.mark.parametrize(
    "code",
    [
        "!!python/object/apply:os.mkdir ['{}']",
        "!!python/object/new:os.mkdir ['{}']",
        "!!python/name:os.mkdir '{}'",
    ],
)
def test_no_file_can_run_code(folder, code):
    made = folder.path / "made"
    (problem,) = folder.problems("drill.yaml", ("Café fire", code.format(made)))
    assert "only plain values" in problem.cause
    assert not made.exists()
