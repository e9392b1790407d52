"""Where shipped files and the user's own are kept."""

import os
from pathlib import Path

import platformdirs


def shipped(name: str) -> Path:
    """`scenarios` or `assets`: beside the package in a checkout, and inside it once installed."""
    package = Path(__file__).resolve().parent.parent
    return package / name if (package / name).is_dir() else package.parent / name


def home() -> Path:
    """The user's data folder. It may not exist yet."""
    return Path(os.environ.get("HOLDSHORT_HOME") or platformdirs.user_data_dir("holdshort", appauthor=False))
