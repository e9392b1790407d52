"""Finds maps, drills and agencies by id or path, and loads them with all that they refer to."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any, Literal, NoReturn, TypeVar

from pydantic import ValidationError

from game.content import folders, limits
from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.extending import extended
from game.content.maps import TownMap
from game.content.problems import BadInputError, Flaw, Problem, suggest
from game.content.runs import Run
from game.content.schema import Model, plain_word, validated
from game.content.schema_errors import flaws_in
from game.content.terms import COMMAND, STAGING
from game.content.yaml_files import Document, MisreadError, plain_key, read_yaml

Shelf = Literal["maps", "drills", "agencies"]
M = TypeVar("M", bound=Model)
T = TypeVar("T")
_SINGULAR = {"maps": "map", "drills": "drill", "agencies": "agency"}
_SUFFIXES = (".yaml", ".yml")


class Library:
    """The shipped files and the user's own. Each file is read once; make a new library once it is `stale`."""

    def __init__(self, home: Path | None = None) -> None:
        self.home = home or folders.home()
        self._loaded: dict[tuple[Shelf, Path], Any] = {}
        self._opening: list[Path] = []
        self._stamps = {path: _stamp(path) for path in self._own_files()}

    @property
    def stale(self) -> bool:
        """Whether a file has been added, changed or removed since."""
        added = not self._stamps.keys() >= set(self._own_files())
        return added or any(_stamp(path) != stamp for path, stamp in list(self._stamps.items()))

    def _own_files(self) -> list[Path]:
        return [path for shelf in _SINGULAR for path in files_in(self.home / shelf)]

    def shipped(self, shelf: Shelf) -> list[str]:
        return [plain_word(path.stem) for path in files_in(folders.shipped("scenarios") / shelf)]

    def files(self, shelf: Shelf) -> dict[str, Path]:
        """Every file on a shelf by its id. A shipped id always means the shipped file."""
        found: dict[str, Path] = {}
        for folder in (folders.shipped("scenarios") / shelf, self.home / shelf):
            for path in files_in(folder):
                found.setdefault(plain_word(path.stem), path)
        return found

    def each(self, shelf: Shelf, load: Callable[[str], M]) -> tuple[dict[str, M], list[Problem]]:
        """All that loads from a shelf, and what is wrong with the rest."""
        loaded: dict[str, M] = {}
        problems: list[Problem] = []
        for name in self.files(shelf):
            try:
                loaded[name] = load(name)
            except BadInputError as error:
                problems.extend(error.problems)
        return loaded, problems

    def map(self, ref: str) -> TownMap:
        return self._load("maps", self._find("maps", ref), self.map_from)

    def drill(self, ref: str) -> Drill:
        return self._load("drills", self._find("drills", ref), self.drill_from)

    def agency(self, ref: str) -> Agency:
        return self._load("agencies", self._find("agencies", ref), self.agency_from)

    def run(self, path: Path) -> Run:
        return _built(path, self.run_from)

    def any_file(self, path: Path) -> TownMap | Drill | Agency | Run:
        """Load a file of any of the four sorts, telling which by its keys."""
        return _built(path, self._any_from)

    def _any_from(self, document: Document) -> TownMap | Drill | Agency | Run:
        sorts: list[tuple[set[str], Callable[[Document], TownMap | Drill | Agency | Run]]] = [
            ({"actions", "drill", "agency"}, self.run_from),
            ({"incident", "units", "map", "ends"}, self.drill_from),
            ({"rules", "extends", "words", "measures"}, self.agency_from),
            ({"streets", "size", "buildings"}, self.map_from),
        ]
        keys, load = max(sorts, key=lambda sort: len(sort[0] & set(document.data)))
        if keys.isdisjoint(document.data):
            remedy = "A map has streets, a drill units, an agency rules, and a run actions."
            raise BadInputError(Problem("This isn't a map, drill, agency or run.", remedy, document.file, 1))
        return load(document)

    def map_from(self, document: Document) -> TownMap:
        return validated(TownMap, document)

    def drill_from(self, document: Document) -> Drill:
        return validated(Drill, document, **self._links(Drill, document, map=("maps", self.map_from)))

    def run_from(self, document: Document) -> Run:
        links = self._links(Run, document, drill=("drills", self.drill_from), agency=("agencies", self.agency_from))
        if isinstance(seats := document.data.get("trainees"), dict):  # Its keys are names, which the reader has folded.
            names = {plain_key(name): name for name in (COMMAND, STAGING, *(u.name for u in links["drill"].units))}
            links["trainees"] = {names.get(seat, seat): trainee for seat, trainee in seats.items()}
        return validated(Run, document, **links)

    def agency_from(self, document: Document) -> Agency:
        data = {key: value for key, value in document.data.items() if value is not None}
        stem = Path(document.file).stem if document.file and not document.root else "own"
        data["id"] = plain_word(data.get("id", stem))
        flaws: list[Flaw] = []
        if data.pop("extends", None) is not None:
            data, flaws = extended(self._linked(document, "extends", "agencies", self.agency_from), data)
        merged = Document(data, document.file, document.lines, document.root)
        if flaws:
            _fail(map(document.problem, flaws), lambda: validated(Agency, merged))
        return validated(Agency, merged)

    def _links(
        self, model: type[Model], document: Document, **links: tuple[Shelf, Callable[[Document], Model]]
    ) -> dict[str, Any]:
        """What each key refers to. If one can't be had, the document's own slips are reported with it."""
        found: dict[str, Any] = {}
        problems: list[Problem] = []
        for key, (shelf, build) in links.items():
            try:
                found[key] = self._linked(document, key, shelf, build)
            except BadInputError as error:
                problems += error.problems
        if problems:
            try:
                model.model_validate({key: value for key, value in document.data.items() if key not in links})
            except ValidationError as error:
                own = [flaw for flaw in flaws_in(error, model) if flaw.path[0] not in links]
                newer = [flaw for flaw in own if flaw.path == ("format",)]
                problems = [*([] if newer else problems), *map(document.problem, own)]
            raise BadInputError(*problems)
        return found

    def _linked(self, document: Document, key: str, shelf: Shelf, build: Callable[[Document], M]) -> M:
        """What a key names by id or path, or holds written in place."""
        ref = document.data.get(key)
        if isinstance(ref, dict):
            return build(document.part(key))
        if not isinstance(ref, str):
            remedy = f"Add {key}: with an id or a path. {suggest('', self.files(shelf))}"
            raise BadInputError(document.problem(Flaw((key,), f'"{key}" is missing.', remedy)))
        path = self._find(shelf, ref, document, key)
        if path in self._opening or len(self._opening) > limits.EXTENDS_DEPTH:
            cause = f'"{ref}" leads back to this file, or through over {limits.EXTENDS_DEPTH} others.'
            raise BadInputError(document.problem(Flaw((key,), cause, "Extend a shipped agency instead.")))
        return self._load(shelf, path, build)

    def _find(self, shelf: Shelf, ref: str, within: Document | None = None, key: str = "") -> Path:
        files = self.files(shelf)
        if plain_word(ref) in files:
            return files[plain_word(ref)].resolve()
        folder = Path(within.file).parent if within and within.file else Path()
        for written in (ref, ref.replace("\\", "/"), f"{ref}.yaml"):
            if _is_file(folder / written):
                return (folder / written).resolve()
        flaw = Flaw((key,), f'There is no {_SINGULAR[shelf]} or file called "{ref[:200]}".', suggest(ref, files))
        raise BadInputError((within or Document(None)).problem(flaw))

    def _load(self, shelf: Shelf, path: Path, build: Callable[[Document], M]) -> M:
        if (shelf, path) not in self._loaded:
            self._opening.append(path)
            self._stamps.setdefault(path, _stamp(path))
            try:
                self._loaded[shelf, path] = _built(path, build)
            finally:
                self._opening.pop()
        loaded: M = self._loaded[shelf, path]
        return loaded


def files_in(folder: Path) -> list[Path]:
    """A folder's YAML files, without the hidden and lock files that editors leave."""
    named = (path for path in folder.glob("*") if path.suffix.casefold() in _SUFFIXES)
    return sorted(path for path in named if not path.name.startswith((".", "~$")) and _is_file(path))


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except (OSError, ValueError):  # A name too long for the system, or with a NUL in it.
        return False


def _built(path: Path, build: Callable[[Document], T]) -> T:
    try:
        document = read_yaml(path)
    except MisreadError as error:
        _fail(error.problems, partial(build, error.document))
    return build(document)


def _fail(known: Iterable[Problem], look_further: Callable[[], object]) -> NoReturn:
    """Report these problems, and any that are on other lines."""
    problems = list(known)
    try:
        look_further()
    except BadInputError as error:
        lines = {(problem.file, problem.line) for problem in problems}
        problems += [problem for problem in error.problems if (problem.file, problem.line) not in lines]
    raise BadInputError(*sorted(problems, key=lambda problem: (problem.file or "", problem.line or 0))) from None
