"""The base of every file's schema: its value types, and checking a document against it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainSerializer, ValidationError
from pydantic import model_validator as validator

from game.content import limits
from game.content.problems import BadInputError, Flaw, KeyPath
from game.content.schema_errors import choices_in, errors_in, flaws_in, path_of
from game.content.terms import Kind
from game.content.yaml_files import Document

FORMAT = 1
_TIME = re.compile(
    r"(?P<number>(\d{1,9}|(?=:))(:[0-5]\d){0,2}(?<=\d)(\.\d+)?(e-\d+)?)"
    r" ?(s|secs?|seconds?|(?P<minutes>mins?|minutes?))?",
    re.I,
)
_OTHER_KINDS = {
    Kind.ENGINE: ("pumper",),
    Kind.TRUCK: ("ladder", "tower", "aerial", "quint", "platform"),
    Kind.AMBULANCE: ("medic", "ems"),
    Kind.CHIEF: ("battalion", "battalion-chief"),
    Kind.TENDER: ("tanker",),
    Kind.SPECIALTY: ("hazmat", "heavy-rescue"),
}


class Model(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", populate_by_name=True, coerce_numbers_to_str=True, defer_build=True
    )

    @validator(mode="before")
    @classmethod
    def _skip_blanks(cls, data: Any) -> Any:
        return {key: value for key, value in data.items() if value is not None} if isinstance(data, dict) else data

    def flaws(self) -> Iterator[Flaw]:
        """What is wrong between this document's parts, once each part is right by itself."""
        return iter(())

    def to_data(self) -> dict[str, Any]:
        """As a file holds it."""
        data = self.model_dump(mode="json", by_alias=True, exclude_defaults=True)
        return {"format": FORMAT, **data} if "format" in type(self).model_fields else data


def plain_word(value: Any) -> Any:
    return re.sub(r"[\s_]+", "-", value.strip().casefold()) if isinstance(value, str) else value


def as_list(value: Any) -> Any:
    return [value] if isinstance(value, str | int) else value


def _kind(value: Any) -> Any:
    word = plain_word(value)
    forms = (word, word.removesuffix("s")) if isinstance(word, str) else ()
    return next((kind for kind in Kind for form in forms if form in (kind, *_OTHER_KINDS.get(kind, ()))), word)


def _seconds(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    found = _TIME.fullmatch(value)
    if not found or (found["minutes"] and ":" in value):
        raise ValueError("Write a time as seconds (90) or as minutes and seconds (1:30).")
    parts = enumerate(reversed(found["number"].split(":")), start=bool(found["minutes"]))
    seconds = sum(float(part or 0) * 60**power for power, part in parts)
    if seconds > limits.SECONDS:
        raise ValueError(f"The limit is {limits.SECONDS // 3600} hours. 1:30 is a minute and a half.")
    return seconds


def _format(version: int) -> int:
    if version != FORMAT:
        raise ValueError(f"This version of Hold Short reads format {FORMAT}. Update the game to open a newer file.")
    return version


def _tidy(value: Any) -> Any:
    return unicodedata.normalize("NFC", " ".join(value.split())) if isinstance(value, str) else value


Word = BeforeValidator(plain_word)
OneOrMore = BeforeValidator(as_list)
Format = Annotated[int, AfterValidator(_format)]
Name = Annotated[str, Field(min_length=1, max_length=limits.NAME_LENGTH), BeforeValidator(_tidy)]
Text = Annotated[str, Field(max_length=limits.TEXT_LENGTH), BeforeValidator(_tidy)]
Count = Annotated[int, Field(ge=0, le=999)]
UnitKind = Annotated[Kind, BeforeValidator(_kind)]
Seconds = Annotated[
    float,
    Field(ge=0, le=limits.SECONDS),
    BeforeValidator(_seconds),
    PlainSerializer(lambda seconds: int(seconds) if seconds == int(seconds) else seconds),
]


def spelled(name: str, names: Iterable[str]) -> str | None:
    """The one of these names that differs from `name` only by letter case, if any."""
    folded = name.casefold()
    return next((known for known in names if known.casefold() == folded), None)


M = TypeVar("M", bound=Model)
_RELIED_ON = {"format", "name", "size"}  # With a stand-in for one of these, other lines would be faulted wrongly.


def validated(model: type[M], document: Document, **resolved: Any) -> M:
    """The document as a model, with `resolved` in place of the keys that named other files."""
    data = {**document.data, **resolved}
    try:
        value = model.model_validate(data)
        flaws = list(islice(value.flaws(), limits.PROBLEMS))
    except ValidationError as error:
        flaws = flaws_in(error, model)
        flaws += _flaws_behind(model, data, error)
    if flaws:
        raise BadInputError(*sorted(dict.fromkeys(map(document.problem, flaws)), key=lambda p: p.line or 0))
    return value


def _flaws_behind(model: type[Model], data: Any, error: ValidationError) -> list[Flaw]:
    """What else is wrong, found by putting stand-ins for the values that were refused."""
    mended: set[KeyPath] = set()
    for stand_in in (None, "2", [0, 0], [0, 0, 1, 1], [[0, 0], [1, 0]]):
        if error.error_count() > limits.PROBLEMS:
            break
        for each in errors_in(error):
            mended.add(path := path_of(each))
            data = _with(data, path, next(iter(choices_in(each)), stand_in))
        if any(not path or _RELIED_ON.intersection(path) for path in mended):
            break
        try:
            found = islice(model.model_validate(data).flaws(), limits.PROBLEMS)
        except ValidationError as again:
            error = again
        else:
            return [flaw for flaw in found if not any(_related(flaw.path, path) for path in mended)]
    return []


def _related(one: KeyPath, other: KeyPath) -> bool:
    return all(plain_word(a) == plain_word(b) for a, b in zip(one, other, strict=False))


def _with(data: Any, path: KeyPath, value: Any) -> Any:
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(data, dict):
        key = next((key for key in data if plain_word(key) == plain_word(step)), step)
        return {**data, key: _with(data.get(key), rest, value)}
    if isinstance(data, list) and isinstance(step, int):
        return [*data[:step], _with(data[step] if step < len(data) else None, rest, value), *data[step + 1 :]]
    return value
