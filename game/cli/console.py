"""Text laid out for a terminal."""

import shutil
import textwrap

_NARROWEST, _WIDEST = 60, 110


def width() -> int:
    return max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size((100, 24)).columns - 1))


def hanging(label: str, text: str) -> str:
    """Text that wraps under its own first word, after a label."""
    lines = textwrap.wrap(text, max(20, width() - len(label)), break_on_hyphens=False)
    return label + f"\n{' ' * len(label)}".join(lines)
