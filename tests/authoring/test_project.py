import pytest

from game.authoring import map_edits
from game.authoring.draft import Ref, blank_map, changed, draft_on
from game.authoring.own_files import adopt_agency, free_path, own_files
from game.authoring.project import Project, recovery_files
from game.authoring.references import rename
from game.content.library import Library
from game.content.problems import BadInputError


def names(home):
    return sorted(path.relative_to(home).as_posix() for path in home.rglob("*") if path.is_file())


def retitled(project, title):
    project.apply(lambda draft: changed(draft, title=title))
    return project


@pytest.fixture
def saved(tmp_path, drill):
    project = retitled(Project.new(tmp_path, drill), "Ours")
    project.save()
    return project


def test_a_drill_is_saved_as_two_short_files_that_load(tmp_path, saved):
    assert names(tmp_path) == ["drills/ours.yaml", "maps/my-first-due-area.yaml"]
    assert len((tmp_path / "drills/ours.yaml").read_text().splitlines()) < 15
    assert Library(tmp_path).drill("ours") == saved.draft
    assert not saved.unsaved


def test_saving_again_rewrites_the_same_file(tmp_path, saved):
    assert retitled(Project.of_drill(Library(tmp_path), "ours"), "Renamed").save() == []
    assert names(tmp_path) == ["drills/ours.yaml", "maps/my-first-due-area.yaml"]
    assert Library(tmp_path).drill("ours").title == "Renamed"


def test_another_drill_of_the_same_title_gets_a_file_of_its_own(tmp_path, saved):
    retitled(Project.copy_of_drill(Library(tmp_path), "ours"), "Ours").save()
    assert names(tmp_path) == ["drills/ours-2.yaml", "drills/ours.yaml", "maps/my-first-due-area.yaml"]


def test_a_file_changed_by_hand_meanwhile_is_left_alone(tmp_path, saved):
    path = tmp_path / "drills/ours.yaml"
    path.write_text(by_hand := path.read_text() + "lesson: Mine\n")
    (note,) = retitled(saved, "ours").save()
    assert "changed outside the editor" in note
    assert (path.read_text(), Library(tmp_path).drill("ours-2").title) == (by_hand, "ours")


def test_comments_are_kept_in_a_backup(tmp_path, saved):
    path = tmp_path / "drills/ours.yaml"
    path.write_text(by_hand := "# For B shift\n" + path.read_text())
    retitled(Project.of_drill(Library(tmp_path), "ours"), "Renamed").save()
    assert (tmp_path / "backups/ours.yaml").read_text() == by_hand


def test_a_shipped_map_is_named_until_it_is_changed(tmp_path):
    project = Project.copy_of_drill(Library(tmp_path), "first-due")
    project.save()
    assert [name.split("/")[0] for name in names(tmp_path)] == ["drills"]
    shipped = project.draft.map
    project.apply(lambda draft: rename(draft, Ref("streets", 0), "Our Street"))
    project.save()
    library = Library(tmp_path)
    assert own_files(library, "drills")[0].content.map.streets[0].name == "Our Street"
    assert library.drill("first-due").map == shipped


def test_breaking_another_drill_is_said(tmp_path, saved):
    project = Project.of_map(Library(tmp_path), "my-first-due-area")
    project.apply(lambda draft: rename(draft, Ref("streets", 1), "Grand Boulevard"))
    (note,) = project.save()
    assert note.startswith("ours.yaml uses this map too")


def test_unfinished_work_is_kept_but_not_saved(tmp_path):
    project = retitled(Project(tmp_path, draft_on(blank_map())), "Some day")
    project.apply(lambda draft: map_edits.add_hydrant(draft, (3, 3)))
    with pytest.raises(BadInputError, match="Draw a street first"):
        project.save()
    assert Project.recovered(tmp_path, project.keep()).draft == project.draft


def test_recovered_work_is_saved_where_it_came_from(tmp_path, saved):
    Project.recovered(tmp_path, retitled(saved, "Renamed").keep()).save()
    assert (Library(tmp_path).drill("ours").title, recovery_files(tmp_path)) == ("Renamed", [])


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2}', '{"format": 1, "draft": {"map": {"size": 3}}}'])
def test_a_damaged_recovery_copy_gets_a_message(tmp_path, text):
    (tmp_path / "copy.json").write_text(text)
    with pytest.raises(BadInputError, match="damaged"):
        Project.recovered(tmp_path, tmp_path / "copy.json")


@pytest.mark.parametrize(
    ("title", "name"),
    [("Oak Hill", "oak-hill-2"), ("../Cañon: City?", "canon-city"), ("CON", "my-con"), ("火", "my-maps")],
)
def test_a_files_name_is_safe_and_free(tmp_path, title, name):
    assert free_path(Library(tmp_path), "maps", title) == tmp_path / "maps" / f"{name}.yaml"


def test_a_file_hidden_by_a_shipped_one_is_listed_with_why(tmp_path, saved):
    (tmp_path / "maps/my-first-due-area.yaml").rename(tmp_path / "maps/oak-hill.yaml")
    (file,) = own_files(Library(tmp_path), "maps")
    assert file.problems[0].cause == "Another file has this name."


def test_a_guideline_from_elsewhere_is_copied_in_once(tmp_path):
    (theirs := tmp_path / "Lake County.yaml").write_text("extends: salt-river\nname: Neighbors\n")
    assert [adopt_agency(Library(tmp_path / "home"), theirs) for _ in range(2)] == ["lake-county-2"] * 2
    assert Library(tmp_path / "home").agency("lake-county-2").name == "Neighbors"
