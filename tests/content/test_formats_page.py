"""docs/formats.md is complete against the schemas, and its examples work."""

import re
from enum import StrEnum
from pathlib import Path
from typing import get_args

import pytest

from game.content import limits
from game.content.agencies import Agency
from game.content.runs import Run
from game.content.schema import Model

PAGE = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")


def words_in(annotation):
    """Every key, and every fixed word, that a schema or one inside it takes."""
    if isinstance(annotation, str):
        yield annotation
    elif isinstance(annotation, type) and issubclass(annotation, StrEnum):
        yield from (member.value for member in annotation)
    elif isinstance(annotation, type) and issubclass(annotation, Model) and annotation is not Agency:
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from words_in(field.annotation)
    for inner in get_args(annotation):
        yield from words_in(inner)


def test_every_key_and_fixed_word_is_named():
    wanted = set(words_in(Run))
    assert {"from", "assumed_hydrants", "lacks", "keep-reserve", "barn"} <= wanted
    assert wanted - set(re.findall(r"`([\w-]+)[`:]", PAGE)) == set()


def test_every_limit_on_a_file_is_stated():
    stated = set(re.findall(r"\d[\d,]*\d", PAGE.partition("## Limits")[2]))
    values = {
        value for name, value in vars(limits).items() if name.isupper() and name not in ("SECONDS", "CALL_LENGTH")
    }
    assert {f"{value:,}" for value in values} - stated == set()


@pytest.mark.parametrize(("number", "sort"), [(0, "TownMap"), (1, "Drill"), (2, "Run")])
def test_each_example_loads(folder, number, sort):
    folder.write("example.yaml", re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)[number])
    assert type(folder.load("example.yaml")).__name__ == sort
