"""Commented files to start a map, a drill or a guideline from."""

from importlib.resources import files
from pathlib import Path

from game.content.problems import BadInputError, Problem


def write_starter(sort: str, path: Path) -> None:
    text = (files(__name__) / f"{sort}.yaml").read_text(encoding="utf-8")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError as error:
        cause = "There is already a file of this name, and it is left as it is."
        raise BadInputError(Problem(cause, "Give another name.", error.filename)) from None
    except (OSError, ValueError) as error:
        cause = f"This file can't be written ({getattr(error, 'strerror', None) or error})."
        raise BadInputError(Problem(cause, "Choose another name or folder.", str(path))) from None
