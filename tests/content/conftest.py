import pytest

from game.content.library import Library
from game.content.problems import BadInputError
from tests.content.samples import FILES


class Folder:
    """The samples on disk, to change and load."""

    def __init__(self, path):
        self.path = path
        for name, text in FILES.items():
            self.write(name, text)

    def write(self, name, content):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def load(self, name, *swaps):
        if swaps:
            text = FILES[name]
            for old, new in swaps:
                assert old in text
                text = text.replace(old, new)
            self.write(name, text)
        return Library(self.path / "home").any_file(self.path / name)

    def problems(self, name, *swaps):
        with pytest.raises(BadInputError) as caught:
            self.load(name, *swaps)
        return caught.value.problems


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)
