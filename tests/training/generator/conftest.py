from pathlib import Path

import pytest

from game.content.library import Library

SHIPPED = ("highland-park", "jackson-hole", "lake-county", "salt-lake-valley", "salt-river")


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"))


@pytest.fixture(scope="session")
def own(library):
    return library.agency(str(Path(__file__).with_name("own-guideline.yaml")))


@pytest.fixture(params=[*SHIPPED, "own"])
def agency(request, library):
    return request.getfixturevalue("own") if request.param == "own" else library.agency(request.param)
