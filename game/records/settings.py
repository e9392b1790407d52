"""The player's settings, in one small file in the home folder."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Literal

from game.content.problems import BadInputError
from game.content.text_files import read_text, set_damaged_aside, write_file

VERSION = 1
TEXT_SIZES = {1.0: "Normal", 1.2: "Large", 1.45: "Projector"}


@dataclass(frozen=True, slots=True)
class Settings:
    agency: str = ""  # Empty until one is chosen, as are the microphone and the trainee.
    mode: Literal["practice", "exam"] = "practice"
    text_size: float = 1.0
    full_screen: bool = False
    muted: bool = False
    voices_on: bool = False
    microphone: str = ""
    trainee: str = ""
    pass_mark: int = 70
    lesson_done: bool = False


class SettingsFile:
    def __init__(self, home: Path) -> None:
        self.path = home / "settings.json"
        self.notice = ""  # What to tell the player about the last load.
        self._keep_off = False

    def load(self) -> Settings:
        """Never fails: what can't be used gives way to the defaults, and is not overwritten."""
        try:
            if not self.path.exists():
                return Settings()
            data = json.loads(read_text(self.path))
            if data["version"] <= VERSION:
                return _checked(data)
            self._keep_off = True
            self.notice = "The settings are from a newer Hold Short. They are left alone, and defaults are used."
        except (BadInputError, OSError, ValueError, KeyError, TypeError, RecursionError):
            self._set_aside()
        return Settings()

    def save(self, settings: Settings) -> bool:
        """Whether they could be saved."""
        if not self._keep_off:
            with suppress(BadInputError):
                write_file(self.path, json.dumps({"version": VERSION, **asdict(settings)}, indent=2) + "\n")
                return True
        return False

    def _set_aside(self) -> None:
        try:
            aside = set_damaged_aside(self.path)
            self.notice = f"The settings file was damaged, so defaults are used. It is kept as {aside.name}."
        except OSError:
            self._keep_off = True
            self.notice = "The settings file can't be read, so defaults are used."


def _checked(data: dict[str, object]) -> Settings:
    values = asdict(Settings())
    for field in fields(Settings):
        value = data.get(field.name, field.default)
        if type(value) is not type(field.default) and not (field.type is float and type(value) is int):
            raise TypeError(field.name)
        values[field.name] = value
    settings = Settings(**values)
    if not (
        settings.mode in ("practice", "exam") and 0.5 <= settings.text_size <= 2 and 0 <= settings.pass_mark <= 100
    ):
        raise ValueError(settings)
    return settings
