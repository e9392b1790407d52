"""How long `holdshort check` takes to refuse a file past each limit, start-up included."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.table import Row, milliseconds
from game.cli.main import BAD_INPUT
from tests.content.oversized import oversized
from tests.content.samples import FILES


def rows() -> Iterator[Row]:
    times = {}
    with TemporaryDirectory() as folder:
        for name, text in FILES.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        for limit, (text, _) in oversized().items():
            (path := Path(folder, "big.yaml")).write_text(text, encoding="utf-8")
            times[limit] = milliseconds(_refuse, path, limit) / 1000
    yield Row(f"refusing a file past a limit, slowest of {len(times)}", max(times.values()), "s", 2)


def _refuse(path: Path, limit: str) -> None:
    done = subprocess.run([sys.executable, "-m", "game", "check", path], capture_output=True, check=False)
    assert done.returncode == BAD_INPUT, f"{limit} was not refused."
