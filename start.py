"""Starts Hold Short with only Python installed. `start.py test` runs the tests; other arguments go to `holdshort`."""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
STAMP = VENV / "holdshort-install.json"
OLDEST = (3, 11)


def packages() -> set[str]:
    found = (path for pattern in ("lib/*/site-packages/*", "Lib/site-packages/*") for path in VENV.glob(pattern))
    return {path.name for path in found if path.suffix != ".dist-info" and path.name != "__pycache__"}


def works(*arguments: str) -> bool:
    try:
        return subprocess.run([PYTHON, *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def install(extras: set[str]) -> None:
    """Does nothing if .venv is whole, and was made from this pyproject.toml in this folder."""
    source = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    try:
        last = json.loads(STAMP.read_text())
        whole, had = packages() >= set(last["packages"]), set(last["extras"])
        if whole and last["source"] == source and extras <= had and works("-c", ""):
            return
    except (OSError, ValueError, KeyError, TypeError):
        whole, had = True, set()
    print("Installing Hold Short into .venv. This needs the internet, and takes a minute.", file=sys.stderr)
    usable = whole and works("-m", "pip", "--version")
    if not usable and subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)], stdout=sys.stderr):
        sys.exit(f"Couldn't make {VENV}. Is the folder read-only? On Debian or Ubuntu: sudo apt install python3-venv")
    wanted = sorted(extras | had)
    target = f".[{','.join(wanted)}]" if wanted else "."
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--retries=2", "-e", target]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The install didn't finish. Check the internet connection, then run this again.")
    STAMP.write_text(json.dumps({"source": source, "extras": wanted, "packages": sorted(packages())}))


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST:
        sys.exit(f"Hold Short needs Python 3.11 or later, and this is {sys.version.split()[0]}. See python.org.")
    if arguments[:1] == ["test"]:
        install({"test"})
        return subprocess.call([PYTHON, "-m", "pytest", *arguments[1:]], cwd=ROOT)
    install({"voice"} if arguments == ["voice", "setup"] else set())
    return subprocess.call([PYTHON, "-P", "-m", "game", *arguments])  # -P: a folder here named game is not ours.


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
