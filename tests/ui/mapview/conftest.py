from pathlib import Path

import pygame
import pytest

from game.content.library import Library
from game.ui.mapview import MapView, Scene


class Table:
    """A map view drawn off center on a surface, with a clock of its own."""

    def __init__(self, town):
        self.view, self.seconds = MapView(town), 0.0
        self.surface, self.rect = pygame.Surface((900, 640), depth=32), pygame.Rect(40, 50, 800, 540)

    def draw(self, scene=None, **options):
        self.seconds += 1 / 30
        self.view.draw(self.surface, self.rect, scene or Scene(), 1.0, self.seconds, **options)
        return self.picture()

    def settle(self, scene=None):
        for _ in range(3000):
            self.seconds += 1 / 30
            self.view.draw(self.surface, self.rect, scene or Scene(), 1.0, self.seconds)
            if not self.view.moving:
                return self.picture()
        raise AssertionError("The map never came to rest.")

    def picture(self):
        return hash(pygame.image.tobytes(self.surface, "RGB"))

    def color_at(self, cell):
        return self.surface.get_at(self.view.pixel_of(cell))[:3]


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"))


@pytest.fixture(scope="session")
def town(library):
    return library.map(str(Path(__file__).parents[2] / "cases" / "test-town.yaml"))


@pytest.fixture
def table_for():
    return Table


@pytest.fixture
def table(town):
    """Test Town, looking at the block of 314 Oak Street."""
    table = Table(town)
    table.view.frame([(24, 23), (47, 35)])
    table.draw()
    return table
