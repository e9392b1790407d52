"""A draft and its files: opening, saving, and a recovery copy of whatever is not yet saved."""

import hashlib
import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import Any
from uuid import uuid4

from game.authoring.draft import Draft, changed, draft_from, draft_on, is_drill, refuse, unfinished
from game.authoring.history import History
from game.authoring.own_files import free_path, own_files, set_aside
from game.content import limits
from game.content.library import Library, Shelf
from game.content.problems import BadInputError, Problem
from game.content.schema import FORMAT, plain_word
from game.content.text_files import read_bytes, read_text, write_file
from game.content.yaml_files import read_yaml, to_yaml


@dataclass(frozen=True, slots=True)
class Source:
    """A file that the draft came from or was saved to, as it was then."""

    id: str
    raw: str  # A digest of its bytes, which shows whether another program has changed it since.
    meaning: str  # A digest of what it said, which shows whether there is anything to write.


class Project(History):
    def __init__(self, home: Path, draft: Draft) -> None:
        super().__init__(draft)
        self.home = home
        self.saved: Draft | None = draft  # None for work that is in no file yet, and worth keeping.
        self.recovery = home / "unsaved" / f"{uuid4().hex[:12]}.json"
        self._sources: dict[str, Source] = {}

    @classmethod
    def of_map(cls, library: Library, map_id: str) -> "Project":
        project = cls(library.home, draft_on(library.map(map_id)))
        project._remember(library, "maps", map_id, project.draft.map.to_data())
        return project

    @classmethod
    def of_drill(cls, library: Library, drill_id: str) -> "Project":
        project = cls(library.home, library.drill(drill_id))
        map_ref = read_yaml(library.files("drills")[drill_id]).data["map"]
        map_id = plain_word(PureWindowsPath(map_ref).stem) if isinstance(map_ref, str) else ""  # Either slash.
        with suppress(BadInputError):
            if map_id in library.files("maps") and library.map(map_id) == project.draft.map:
                project._remember(library, "maps", map_id, project.draft.map.to_data())
        project._remember(library, "drills", drill_id, project._drill_data())
        return project

    @classmethod
    def new(cls, home: Path, draft: Draft) -> "Project":
        """For work that is in none of the user's files yet."""
        project = cls(home, draft)
        project.saved = None
        return project

    @classmethod
    def copy_of_map(cls, library: Library, map_id: str) -> "Project":
        town = library.map(map_id)
        return cls(library.home, draft_on(changed(town, name=_copy_of(town.name))))

    @classmethod
    def copy_of_drill(cls, library: Library, drill_id: str) -> "Project":
        """It shares the first one's map, until a shipped map is changed."""
        project = cls.of_drill(library, drill_id)
        project.draft = project.saved = changed(project.draft, title=_copy_of(project.draft.title))
        del project._sources["drills"]
        return project

    @classmethod
    def recovered(cls, home: Path, path: Path) -> "Project":
        try:
            data = json.loads(read_text(path))
            if data["format"] != FORMAT:
                raise ValueError(data["format"])
            project = cls(home, draft_from(data["draft"]))
            project._sources = {shelf: Source(*source) for shelf, source in data["sources"].items()}
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            cause = "This unsaved work is damaged, or from a newer Hold Short."
            raise BadInputError(Problem(cause, "Update the game, or delete it.", str(path))) from None
        project.saved, project.recovery = None, path
        return project

    @property
    def title(self) -> str:
        return self.draft.title if is_drill(self.draft) else self.draft.map.name

    @property
    def unsaved(self) -> bool:
        return self.draft is not self.saved and self.draft != self.saved

    def keep(self) -> Path | None:
        """Bring the recovery copy up to date. There is one only while something is unsaved."""
        if not self.unsaved:
            self.discard()
            return None
        sources = {shelf: [each.id, each.raw, each.meaning] for shelf, each in self._sources.items()}
        write_file(self.recovery, json.dumps({"format": FORMAT, "sources": sources, "draft": self.draft.to_data()}))
        return self.recovery

    def discard(self) -> None:
        with suppress(OSError):
            self.recovery.unlink()

    def save(self) -> list[str]:
        """Write the map and the drill, where they have changed. Returns anything that the user should know."""
        draft, library, notes = self.draft, Library(self.home), list[str]()
        if missing := unfinished(draft, is_drill(draft)):
            refuse("This can't be saved yet.", missing[0])
        working = [each.path for each in own_files(library, "drills") if each.content]
        self._write(library, "maps", draft.map.name, draft.map.to_data(), notes)
        if is_drill(draft):
            self._write(library, "drills", draft.title, self._drill_data(), notes)
        self.saved = draft
        self.discard()
        return notes + [
            f"{each.path.name} uses this map too, and now needs mending: {each.problems[0].cause}"
            for each in own_files(Library(self.home), "drills")
            if each.problems and each.path in working
        ]

    def files(self) -> list[Path]:
        """Those of the user's own files that hold this draft."""
        library = Library(self.home)
        paths = (self._own_path(library, shelf) for shelf in ("maps", "drills"))
        return [path for path in paths if path]

    def _drill_data(self) -> dict[str, Any]:
        data, source = self.draft.to_data(), self._sources.get("maps")
        return {"format": FORMAT, "title": data["title"], "map": None} | data | ({"map": source.id} if source else {})

    def _own_path(self, library: Library, shelf: Shelf) -> Path | None:
        source = self._sources.get(shelf)
        path = library.files(shelf).get(source.id) if source else None
        return path if path and path.parent == self.home / shelf else None

    def _write(self, library: Library, shelf: Shelf, title: str, data: dict[str, Any], notes: list[str]) -> None:
        source, path = self._sources.get(shelf), self._own_path(library, shelf)
        there = source and library.files(shelf).get(source.id)
        untouched = source and there and _digest(read_bytes(there)) == source.raw
        if source and untouched and source.meaning == _digest(data):
            return
        text = to_yaml(data)
        if len(text.encode()) > limits.FILE_BYTES:
            refuse("This is too large to save.", "Delete what the drill doesn't need.")
        if path and not untouched:
            notes.append(f"{path.name} was changed outside the editor. It is left as it is, and yours is a new file.")
        elif path and any(line.lstrip().startswith("#") or " # " in line for line in read_text(path).splitlines()):
            notes.append(f"The editor drops comments, so the earlier file is kept as {set_aside(self.home, path)}")
        path = path if path and untouched else free_path(library, shelf, title)
        write_file(path, text)
        self._remember(library, shelf, plain_word(path.stem), data)

    def _remember(self, library: Library, shelf: Shelf, file_id: str, data: dict[str, Any]) -> None:
        self._sources[shelf] = Source(file_id, _digest(read_bytes(library.files(shelf)[file_id])), _digest(data))


def recovery_files(home: Path) -> list[Path]:
    """The newest first."""
    return sorted((home / "unsaved").glob("*.json"), key=lambda path: -path.lstat().st_mtime)


def _copy_of(name: str) -> str:
    return f"{name[: limits.NAME_LENGTH - 10]} (my copy)"


def _digest(content: bytes | dict[str, Any]) -> str:
    return hashlib.sha256(content if isinstance(content, bytes) else json.dumps(content).encode()).hexdigest()
