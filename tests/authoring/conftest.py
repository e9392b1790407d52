import pytest

from game.authoring import drill_edits, map_edits
from game.authoring.draft import Ref, blank_map, draft_on
from game.content.library import Library


@pytest.fixture(scope="session")
def streets():
    """A grid with houses along Maple Street, on rows 17 and 18, and one lot."""
    draft = map_edits.line_with_houses(map_edits.street_grid(draft_on(blank_map())), Ref("streets", 1))
    return map_edits.add_area(draft, "lots", (8, 42), (14, 46))


@pytest.fixture(scope="session")
def drill(streets):
    fire = next(each for each in streets.map.buildings if each.rect[:2] == (35, 14))
    return drill_edits.set_fire(streets, fire.name)


@pytest.fixture(scope="session")
def shipped_agencies(tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("home"))
    return list(library.each("agencies", library.agency)[0].values())
