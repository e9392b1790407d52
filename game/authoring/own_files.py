"""The user's own maps, drills and guidelines: what is there, and free names for more."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.library import Library, Shelf, files_in
from game.content.maps import TownMap
from game.content.problems import BadInputError, Problem
from game.content.schema import plain_word
from game.content.text_files import first_free, read_bytes, write_file
from game.content.yaml_files import read_yaml, to_yaml

_KEPT_BY_WINDOWS = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


@dataclass(frozen=True, slots=True)
class OwnFile:
    path: Path
    content: TownMap | Drill | Agency | None
    problems: tuple[Problem, ...] = ()

    @property
    def title(self) -> str:
        if self.content is None:
            return self.path.name
        return self.content.title if isinstance(self.content, Drill) else self.content.name


def own_files(library: Library, shelf: Shelf) -> list[OwnFile]:
    """Broken ones too, with what is wrong."""
    loaders: dict[Shelf, Callable[[str], TownMap | Drill | Agency]]
    loaders = {"maps": library.map, "drills": library.drill, "agencies": library.agency}
    known, found = library.files(shelf), []
    for path in files_in(library.home / shelf):
        try:
            if known[plain_word(path.stem)] != path:
                raise BadInputError(Problem("Another file has this name.", "Rename this one.", str(path)))
            found.append(OwnFile(path, loaders[shelf](path.stem)))
        except BadInputError as error:
            found.append(OwnFile(path, None, error.problems))
    return found


def free_path(library: Library, shelf: Shelf, title: str) -> Path:
    """A place for a new file, whose id no other has, shipped or not."""
    letters = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode()
    stem = "-".join(re.findall(r"[a-z0-9]+", letters.lower()))[:50].strip("-")
    if not stem or _KEPT_BY_WINDOWS.fullmatch(stem):
        stem = f"my-{stem or shelf}"
    return _numbered_path(library.home / shelf, stem, ".yaml", library.files(shelf))


def adopt_agency(library: Library, path: Path) -> str:
    """Copy a guideline from elsewhere into the user's folder, unless it is there already. Returns its id."""
    agency = library.agency_from(document := read_yaml(path))
    if agency_id := known_as(library, agency):
        return agency_id
    copy, parent = free_path(library, "agencies", path.stem), document.data.get("extends")
    if "id" not in document.data and isinstance(parent, str) and plain_word(parent) in library.files("agencies"):
        write_file(copy, read_bytes(path))
    else:  # Its id may be taken, or what it extends may lie beside it, so it is written out in full.
        write_file(copy, to_yaml(agency.to_data() | {"id": copy.stem}))
    return copy.stem


def known_as(library: Library, agency: Agency) -> str | None:
    """The id under which this computer has the same guideline."""
    known = library.each("agencies", library.agency)[0]
    return next((key for key, each in known.items() if each == agency.model_copy(update={"id": each.id})), None)


def keep_agency(library: Library, agency: Agency) -> str:
    """Save a guideline that came inside another file. Returns its id."""
    path = free_path(library, "agencies", agency.id)
    write_file(path, to_yaml(agency.to_data() | {"id": path.stem}))
    return path.stem


def set_aside(home: Path, path: Path) -> Path:
    """Keep a copy of a file that is about to be rewritten or removed."""
    copy = _numbered_path(home / "backups", path.stem, path.suffix)
    write_file(copy, read_bytes(path))
    return copy


def remove(home: Path, path: Path) -> Path:
    """Move a file to the backups folder, and return where it went."""
    copy = _numbered_path(home / "backups", path.stem, path.suffix)
    try:
        copy.parent.mkdir(exist_ok=True)
        return path.rename(copy)
    except OSError as error:
        cause = f"This file can't be moved ({error.strerror})."
        raise BadInputError(Problem(cause, "Close any program that has it open.", str(path))) from None


def _numbered_path(folder: Path, stem: str, suffix: str, taken: Iterable[str] = ()) -> Path:
    ids = set(taken)
    stems = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return first_free(folder / f"{each}{suffix}" for each in stems if each not in ids)
