"""How long `holdshort check` takes to refuse a file past each limit, start-up included.

Run it from the project's root: python -m benchmarks.limits
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from game.cli.main import BAD_INPUT
from tests.content.oversized import oversized
from tests.content.samples import FILES

ALLOWED_SECONDS = 2
CHECK = "import sys; from game.cli.main import main; sys.exit(main(['check', sys.argv[1]]))"


def main() -> int:
    slowest = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for name, text in FILES.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        for limit, (text, _) in oversized().items():
            (path := Path(folder, "big.yaml")).write_text(text, encoding="utf-8")
            start = time.perf_counter()
            done = subprocess.run([sys.executable, "-c", CHECK, path], capture_output=True, check=False)
            seconds = time.perf_counter() - start
            if done.returncode != BAD_INPUT:
                sys.exit(f"{limit} was not refused.")
            print(f"{seconds:5.2f} s  {limit}")
            slowest = max(slowest, seconds)
    return int(slowest > ALLOWED_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
