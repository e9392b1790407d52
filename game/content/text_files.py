"""Reading text as people save it, and writing it without ever leaving half a file."""

import codecs
import errno
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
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
_STRAY = re.compile("[\udc80-\udcff]")
# Bytes that Windows-1252 lacks, or more accented letters in a row than its languages have.
_NOT_WESTERN = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[^\x00-\x7f\xa0\x85\x95-\x97]{5}")


def decode(raw: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends."""
    if encoding := _wide_encoding(raw):
        text = raw.decode(encoding, errors="replace")
    elif _is_code_page(raw):
        text = raw.decode("cp1252", errors="replace")
    else:  # A byte that isn't UTF-8 was pasted in from a Windows program.
        escaped = raw.decode(errors="surrogateescape")
        text = _STRAY.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), escaped)
    return text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")


def _wide_encoding(raw: bytes) -> str | None:
    unmarked = ("utf-16-be" if raw[0] == 0 else "utf-16-le") if b"\0" in raw[:2] else None
    return next((name for mark, name in _MARKS if raw.startswith(mark)), unmarked)


def _is_code_page(raw: bytes) -> bool:
    """Whether more of what isn't ASCII fails as UTF-8 than passes."""
    if raw.isascii() or raw.startswith(codecs.BOM_UTF8):
        return False
    passing = raw.decode(errors="ignore")
    return len(raw) - len(passing.encode()) > len(passing) - len(passing.encode("ascii", "ignore"))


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
    raw = read_bytes(path, limit)
    if not _wide_encoding(raw) and b"\0" not in raw and _is_code_page(raw) and (foreign := _NOT_WESTERN.search(raw)):
        cause, line = (
            "This line is in an encoding that can't be told for sure.",
            raw.count(b"\n", 0, foreign.start()) + 1,
        )
        raise BadInputError(Problem(cause, "Save the file again as UTF-8.", str(path), line))
    return decode(raw)


def write_file(path: Path, content: str | bytes) -> None:
    """Replace a file all at once, so that a crash or a full disk leaves the old one whole."""
    # Not tempfile's: on Windows what it makes stays private to its owner, and it can hang in a read-only folder.
    draft = path.parent / f".saving-{os.urandom(6).hex()}"
    raw = content.encode() if isinstance(content, str) else content
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(raw)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except (OSError, ValueError) as error:
        cause = f"This file can't be written ({getattr(error, 'strerror', None) or error})."
        raise BadInputError(Problem(cause, _remedy_for(error), str(path))) from None
    finally:
        with suppress(OSError, ValueError):
            draft.unlink()


def first_free(paths: Iterable[Path]) -> Path:
    return next(path for path in paths if not path.exists())


def set_damaged_aside(path: Path) -> Path:
    """Rename a file that can't be read, so that nothing in it is lost. Returns where it is now."""
    return path.rename(first_free(path.with_stem(f"{path.stem}-damaged-{number}") for number in count(1)))


def _remedy_for(error: Exception) -> str:
    if isinstance(error, PermissionError):  # Windows won't replace a file that Excel or a PDF reader has open.
        return "Close any program that has it open, or choose another folder."
    if getattr(error, "errno", None) == errno.ENOSPC:
        return "Free some space, or choose another folder."
    return "Choose another name or folder."
