"""The base of every file's schema: its value types, and its errors in plain words."""

import re
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, TypeVar, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainSerializer, ValidationError
from pydantic import model_validator as validator

from game.content import limits
from game.content.problems import BadInputError, Flaw, suggest
from game.content.terms import Kind
from game.content.yaml_files import Document

FORMAT = 1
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
    return next((kind for kind, words in _OTHER_KINDS.items() if word in words), word)


def _seconds(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if not re.fullmatch(r"\d{1,6}(:[0-5]\d){0,2}(\.\d+)?( ?s)?", value):
        raise ValueError("Write a time as seconds (90) or as minutes and seconds (1:30).")
    return sum(float(part) * 60**power for power, part in enumerate(reversed(value.rstrip("s").split(":"))))


def _format(version: int) -> int:
    if version != FORMAT:
        raise ValueError(f"This version of Hold Short reads format {FORMAT}. Update the game to open a newer file.")
    return version


def _tidy(value: Any) -> Any:
    return " ".join(value.split()) if isinstance(value, str) else value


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
    return next((known for known in names if known.casefold() == name.casefold()), None)


_REMEDIES = {
    "int": "Write a whole number.",
    "float": "Write a number.",
    "bool": "Write yes or no.",
    "string_type": "Write it as text, in quotes.",
    "tuple": "Write a list, such as [3, 4].",
    "model": "Write keys and values, such as {name: Engine 1}.",
    "dict": "Write keys and values, such as {engine: 2}.",
}


def _keys(annotation: Any, seen: set[type]) -> Iterator[str]:
    """Every key that a schema, or one inside it, knows."""
    if isinstance(annotation, type) and issubclass(annotation, Model) and annotation not in seen:
        seen.add(annotation)
        for name, info in annotation.model_fields.items():
            yield info.alias or name
            yield from _keys(info.annotation, seen)
    for inner in get_args(annotation):
        yield from _keys(inner, seen)


def _flaw(error: Any, model: type[Model]) -> Flaw:
    path, sort, given = error["loc"], error["type"], error["input"]
    key = next((step for step in reversed(path) if isinstance(step, str) and step != "[key]"), "this")
    if sort == "missing":
        if isinstance(path[-1], int):
            return Flaw(path, f'"{key}" has too few numbers.', "A cell has two, and a rect four.")
        return Flaw(path, f'"{key}" is missing.', "Add it.")
    if sort == "extra_forbidden":
        return Flaw(path, f'"{key}" isn\'t a key here.', suggest(key, set(_keys(model, set())) - {key}))
    cause = f'"{given[:60]}" won\'t do for "{key}".' if isinstance(given, str) else f'The value of "{key}" won\'t do.'
    if sort in ("enum", "literal_error"):
        return Flaw(path, cause, suggest(str(given), re.findall(r"'([^']+)'", error["ctx"]["expected"])))
    if sort == "value_error":
        return Flaw(path, cause, str(error["ctx"]["error"]))
    stock = re.sub(r"^(Input|Tuple|String|Value|Dictionary)", "It", error["msg"]).split(" after validation")[0]
    return Flaw(path, cause, next((text for start, text in _REMEDIES.items() if sort.startswith(start)), f"{stock}."))


M = TypeVar("M", bound=Model)


def validated(model: type[M], document: Document, **resolved: Any) -> M:
    """The document as a model, with `resolved` in place of the keys that named other files."""
    try:
        value = model.model_validate({**document.data, **resolved})
        flaws = list(value.flaws())
    except ValidationError as error:
        # pydantic also calls a list too short when its items were refused.
        errors = [e for e in error.errors() if e["type"] != "too_short" or len(e["input"]) < e["ctx"]["min_length"]]
        flaws = [_flaw(each, model) for each in errors]
    if flaws:
        raise BadInputError(*sorted(dict.fromkeys(map(document.problem, flaws)), key=lambda p: p.line or 0))
    return value
