import pytest

from game.ui.menu.home import MenuScreen


@pytest.fixture
def menu(driver):
    """The home screen, loaded, with an agency chosen."""
    driver.app.change_settings(agency="lake-county")
    screen = driver.show(MenuScreen())
    driver.wait(1)
    return screen


@pytest.fixture
def drill(driver):
    return driver.app.library.drill("first-due")


@pytest.fixture
def agency(driver):
    return driver.app.library.agency("lake-county")


@pytest.fixture
def own_file(driver):
    def write(name, text):
        path = driver.app.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write
