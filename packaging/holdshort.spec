# PyInstaller's recipe for a folder that runs with no Python. packaging/build.py runs it.
import os
import re
import sys
import tomllib
from pathlib import Path

from PyInstaller.utils.hooks import copy_metadata

ROOT = Path(SPECPATH).parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
VERSION = re.search(r'__version__ = "(.+)"', (ROOT / "game/__init__.py").read_text(encoding="utf-8"))[1]
# Piper and readline are under the GPL. The rest of the voice extra is no use without Piper.
LEFT_OUT = [
    *("piper", "ctranslate2", "faster_whisper", "huggingface_hub", "onnxruntime", "safetensors", "sounddevice", "tqdm"),
    *("readline", "tkinter", "setuptools", "pkg_resources", "mypy", "pytest", "hypothesis"),
]


def files_under(folder):
    found = (path.relative_to(ROOT) for path in (ROOT / folder).rglob("*") if path.is_file())
    return sorted(path for path in found if "__pycache__" not in path.parts)


def licenses():
    """Each library's metadata holds its license, which has to go wherever the library does."""
    names = (re.match(r"[\w.-]+", requirement)[0] for requirement in PROJECT["dependencies"])
    return [entry for name in names for entry in copy_metadata(name, recursive=True)]


def icon():
    os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"
    import pygame

    path = Path(workpath) / "icon.png"  # PyInstaller makes each system's own format from it.
    path.parent.mkdir(parents=True, exist_ok=True)
    pygame.image.save(pygame.image.load_sized_svg(ROOT / "assets/icon.svg", (512, 512)), path)
    return None if sys.platform == "linux" else str(path)


def program(name, console):
    return EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, icon=ICON)


# Every module is named, since commands are discovered and screens are imported late.
modules = [path.with_suffix("") for path in files_under("game") if path.suffix == ".py" and path.stem != "__main__"]
data = [(path, path.parent) for path in files_under("game") if path.suffix != ".py"]
data += [(path, "game" / path.parent) for path in files_under("scenarios") + files_under("assets")]
found = Analysis(
    [str(ROOT / "packaging/launch.py")],
    pathex=[str(ROOT)],
    hiddenimports=["pygame_gui", *(".".join(path.parts).removesuffix(".__init__") for path in modules)],
    datas=[*((str(ROOT / path), str(folder)) for path, folder in data), (str(ROOT / "LICENSE"), "."), *licenses()],
    excludes=LEFT_OUT,
)
code, ICON = PYZ(found.pure), icon()

# Windows and macOS need one program for the command line, and another that opens no console.
programs = [program("holdshort", console=True)]
if sys.platform != "linux":
    programs.insert(0, program("Hold Short", console=False))
folder = COLLECT(*programs, found.binaries, found.datas, name="holdshort")
if sys.platform == "darwin":
    plist = {"CFBundleExecutable": "Hold Short", "LSBackgroundOnly": False, "NSHighResolutionCapable": True}
    BUNDLE(folder, name="Hold Short.app", icon=ICON, version=VERSION, info_plist=plist)
