"""Builds Hold Short for PCs with no Python, tries what it built, and packs it: python packaging/build.py"""

import argparse
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
BUNDLE, PROGRAM = {
    "windows": ("holdshort", "holdshort.exe"),
    "macos": ("Hold Short.app", "Contents/MacOS/holdshort"),
}.get(SYSTEM, ("holdshort", "holdshort"))
CLASS_SIZE = 200  # Enough runs for the import to start its workers.
PATIENCE = 120


def build(work: Path) -> Path:
    """In an environment of its own, so that nothing else on this computer gets into the bundle."""
    python = work / "venv" / ("Scripts/python.exe" if SYSTEM == "windows" else "bin/python")
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    subprocess.run([sys.executable, "-m", "venv", work / "venv"], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", "pyinstaller>=6.10", *needs], check=True)
    places = ["--distpath", str(work / "dist"), "--workpath", str(work / "parts")]
    options = ["--noconfirm", "--log-level=WARN", *places]
    subprocess.run([python, "-m", "PyInstaller", *options, ROOT / "packaging/holdshort.spec"], check=True)
    return work / "dist" / BUNDLE


def try_out(program: Path, folder: Path) -> str:
    """Use each part that a bundle could lack, in an empty folder. Returns the version."""
    env = os.environ | {"HOLDSHORT_HOME": str(folder / "home")}

    def run(*arguments: str) -> str:
        done = subprocess.run([program, *arguments], cwd=folder, env=env, capture_output=True, encoding="utf-8")
        if done.returncode or any("%" not in line[:5] for line in done.stderr.splitlines()):  # Progress is no fault.
            sys.exit(f"The bundle failed at: holdshort {' '.join(arguments)}\n{done.stdout}{done.stderr}")
        return done.stdout

    for shelf, entries in json.loads(run("list", "--json")).items():
        if {entry["id"] for entry in entries} != {path.stem for path in (ROOT / "scenarios" / shelf).glob("*.yaml")}:
            sys.exit(f"The bundle lacks some of the {shelf}.")
    answer = run("solve", "first-due", "--agency", "lake-county")
    (folder / "class").mkdir()
    for number in range(CLASS_SIZE):
        (folder / f"class/{number}.yaml").write_text(f"trainee: Recruit {number}\n{answer}", encoding="utf-8")
    (folder / "names.yaml").write_text(f"trainee: Récrue 新人 מתאמן\n{answer}", encoding="utf-8")
    if f"Added {CLASS_SIZE} attempts" not in (said := run("class", "import", "class")):
        sys.exit(f"The bundle's class import said: {said}")
    run("report", "names.yaml", "--pdf", "report.pdf")
    run("class", "export", "--csv", "class.csv", "--pdf", "class.pdf")
    run("class", "assign", "assignment.yaml", "--agency", "lake-county", "--seed", "1")
    run("new", "drill", "drill.yaml")
    run("check", "drill.yaml")
    open_the_window(program, folder / "layout.json", env)
    return run("--version").split()[-1]


def open_the_window(program: Path, layout: Path, env: dict[str, str]) -> None:
    unseen = {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy", "HOLDSHORT_LAYOUT": str(layout)}
    with subprocess.Popen([program, "play", "first-due"], cwd=layout.parent, env=env | unseen) as game:
        deadline = time.monotonic() + PATIENCE
        while not layout.exists() and game.poll() is None and time.monotonic() < deadline:
            time.sleep(0.2)
        game.kill()
    if not layout.exists() or json.loads(layout.read_text(encoding="utf-8"))["screen"] != "BriefingScreen":
        sys.exit("The bundle's window didn't open at the briefing.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="where the archive goes (default: dist)")
    parser.add_argument("--work", type=Path, default=ROOT / "build", help="where it is put together (default: build)")
    args = parser.parse_args()
    bundle = build(args.work.resolve())
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        version = try_out(bundle / PROGRAM, Path(folder))
    name = args.out.resolve() / f"holdshort-{version}-{SYSTEM}-{platform.machine().lower()}"
    packing = "zip" if SYSTEM == "windows" else "gztar"  # A tar file keeps links, and the right to run.
    print(shutil.make_archive(str(name), packing, bundle.parent, bundle.name))


if __name__ == "__main__":
    main()
