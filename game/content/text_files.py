"""Reading text as people save it, and writing it without ever leaving half a file."""

import codecs
import os
import tempfile
from pathlib import Path

from game.content import limits
from game.content.problems import BadInputError, Problem

# UTF-32's marks begin with UTF-16's, so they are tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(raw: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    if encoding is None and b"\0" in raw[:2]:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = raw.decode(encoding or "cp1252", errors="replace")
    return text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = f"This file can't be read ({getattr(error, 'strerror', None) or error})."
        raise BadInputError(Problem(cause, "Check its name and folder.", str(path))) from None
    if len(raw) > limit:
        cause = f"This file is over the limit of {limit:,} bytes."
        raise BadInputError(Problem(cause, "Check that it is the right file, or make it smaller.", str(path)))
    return raw


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit))


def write_file(path: Path, content: str | bytes) -> None:
    """Replace a file all at once, so that a crash or a full disk leaves the old one whole."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".saving-") as folder:
            draft = Path(folder) / "draft"
            with draft.open("wb") as file:
                file.write(content.encode() if isinstance(content, str) else content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:
        cause = f"This file can't be written ({error.strerror})."
        raise BadInputError(Problem(cause, "Free some space, or choose another folder.", str(path))) from None
