"""pydantic's errors, in words that a file's author can act on."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from game.content import limits
from game.content.problems import Flaw, KeyPath, suggest

_REMEDIES = {
    "int": "Write a whole number.",
    "float": "Write a number.",
    "bool": "Write yes or no.",
    "string_type": "Write it as text, in quotes.",
    "string_too_short": "It can't be empty.",
    "tuple": "Write a list, such as [3, 4].",
    "model": "Write keys and values, such as {name: Engine 1}.",
    "dict": "Write keys and values, such as {engine: 2}.",
}


def errors_in(error: ValidationError) -> list[Any]:
    errors: list[Any] = error.errors(include_url=False)
    # pydantic also calls a list too short when its items were refused.
    real = [e for e in errors if e["type"] != "too_short" or len(e["input"]) < e["ctx"]["min_length"]]
    # A newer file's other keys can't be judged.
    return [e for e in real if e["loc"] == ("format",) and e["type"] == "value_error"] or real[: limits.PROBLEMS]


def path_of(error: Any) -> KeyPath:
    """Without the steps that name a union's member or a table's key."""
    if error["type"] == "extra_forbidden":
        return (*path_of({"type": "", "loc": error["loc"][:-1]}), error["loc"][-1])
    return tuple(step for step in error["loc"] if isinstance(step, int) or not re.search(r"^<.*>$|\[", step))


def choices_in(error: Any) -> list[str]:
    return re.findall(r"'([^']+)'", error["ctx"]["expected"]) if error["type"] in ("enum", "literal_error") else []


def flaws_in(error: ValidationError, model: type[BaseModel]) -> list[Flaw]:
    """One to a mistake: a misspelled key isn't also called missing."""
    errors = errors_in(error)
    meant = {
        (*each["loc"][:-1], key)
        for each in errors
        if each["type"] == "extra_forbidden"
        for key in get_close_matches(str(each["loc"][-1])[:80], _keys_at(model, each["loc"][:-1]), n=1)
    }
    return [_flaw(each, model) for each in errors if not (each["type"] == "missing" and each["loc"] in meant)]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)


def _keys_at(model: type[BaseModel], loc: KeyPath) -> list[str]:
    """The keys that the schema takes at a place."""
    models = [model]
    for step in loc:
        tagged = [each for each in models if str(step).startswith("<") and str(step)[1:-1] in each.model_fields]
        fields = (each.model_fields[step] for each in models if isinstance(step, str) and step in each.model_fields)
        models = tagged or [inner for field in fields for inner in _models_in(field.annotation)] or models
    return list(dict.fromkeys(field.alias or name for each in models for name, field in each.model_fields.items()))


def _flaw(error: Any, model: type[BaseModel]) -> Flaw:
    path, sort, given = path_of(error), error["type"], error["input"]
    key = next((step for step in reversed(path) if isinstance(step, str)), "this")[:60]
    if sort == "missing":
        if isinstance(path[-1], int):
            return Flaw(path, f'"{key}" has too few numbers.', "A cell has two, and a rect four.")
        return Flaw(path, f'"{key}" is missing.', "Add it.")
    if sort == "extra_forbidden":
        return Flaw(path, f'"{key}" isn\'t a key here.', suggest(key, _keys_at(model, error["loc"][:-1])))
    if sort == "unknown_event":
        sorts = error["msg"].partition(": ")[2].split(", ")
        near = (
            [sort for own in given for sort in get_close_matches(own[:80], sorts, 1, 0.7)]
            if type(given) is dict
            else []
        )
        return Flaw(
            path, "This event doesn't say what happens.", f'Did you mean "{near[0]}"?' if near else f"{error['msg']}."
        )
    if sort == "too_long" and (most := error["ctx"]["max_length"]) > 4:
        return Flaw(path, f'"{key}" is over the limit of {most:,}.', "Make it shorter.")
    cause = f'"{given[:60]}" won\'t do for "{key}".' if isinstance(given, str) else f'The value of "{key}" won\'t do.'
    if choices := choices_in(error):
        return Flaw(path, cause, suggest(given if isinstance(given, str) else "", choices))
    if sort == "value_error":
        return Flaw(path, cause, str(error["ctx"]["error"]))
    stock = re.sub(r"^(Input|Tuple|String|Value|Dictionary)", "It", error["msg"]).split(" after validation")[0]
    return Flaw(path, cause, next((text for start, text in _REMEDIES.items() if sort.startswith(start)), f"{stock}."))
