"""Fetching the speech models: the only time that the game uses the network."""

import errno
import hashlib
import io
import logging
import shutil
from collections.abc import Callable
from pathlib import Path
from threading import Event, Thread, main_thread
from typing import Any

from game.voice.conversion import convert_whisper
from game.voice.models import RECOGNIZER_DOWNLOADS, VOICE_DOWNLOADS, Download, Models
from game.voice.notices import Notice, VoiceError
from game.voice.readiness import has_extra
from game.voice.transcriber import Transcriber

Progress = Callable[[float, str], None]  # The share done, from 0 to 1, and what is being done.

_DOWNLOAD_SHARE = 0.95  # The rest of the bar is the conversion.
_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EACCES, errno.EROFS, errno.ENOTDIR)


def setup(home: Path, progress: Progress) -> None:
    """Fetch whatever is missing or damaged, and keep what is sound. Blocks; raises `VoiceError`."""
    if not has_extra():
        raise VoiceError(Notice.NO_EXTRA)
    progress(0, "Checking the models")
    try:
        _install(Models(home), progress)
    except OSError as error:
        raise VoiceError(Notice.CANNOT_SAVE) from error
    progress(1, "Speech is ready")


class SetupJob:
    """`setup` on a thread of its own, for a window to watch."""

    def __init__(self, home: Path) -> None:
        self.fraction, self.step = 0.0, "Starting"
        self.problem: Notice | None = None  # Why it failed, once it has.
        self._canceled = Event()
        self._thread = Thread(target=self._run, args=[home], name="voice-setup")
        self._thread.start()

    @property
    def is_done(self) -> bool:
        return not self._thread.is_alive()

    def cancel(self) -> None:
        self._canceled.set()

    def _run(self, home: Path) -> None:
        try:
            setup(home, self._note)
        except VoiceError as error:
            self.problem = error.notice

    def _note(self, fraction: float, step: str) -> None:
        if fraction < 1 and (self._canceled.is_set() or not main_thread().is_alive()):
            raise VoiceError(Notice.CANCELED)
        self.fraction, self.step = fraction, step


def _install(models: Models, progress: Progress) -> None:
    voices = [file for file in VOICE_DOWNLOADS if not _is_whole(models.voices / file.name, file)]
    recognizer = () if _recognizer_loads(models) else RECOGNIZER_DOWNLOADS
    total, done = sum(file.size for file in (*voices, *recognizer)), 0

    def report(arrived: float) -> None:
        so_far = min(total, done + arrived)
        progress(_DOWNLOAD_SHARE * so_far / total, f"Downloading: {so_far / 1e6:.0f} of {total / 1e6:.0f} MB")

    models.voices.mkdir(parents=True, exist_ok=True)
    for file in (*voices, *recognizer):
        report(0)
        fetched = _fetch(file, models.scratch, report)
        if file in voices:
            fetched.replace(models.voices / file.name)
        done += file.size
    if recognizer:
        progress(_DOWNLOAD_SHARE, "Preparing the recognizer")
        converted = models.scratch / "converted"
        convert_whisper(models.scratch, converted)
        shutil.rmtree(models.recognizer, ignore_errors=True)
        converted.replace(models.recognizer)  # In one step, so that half a model is never taken for a whole one.
    shutil.rmtree(models.scratch, ignore_errors=True)


def _recognizer_loads(models: Models) -> bool:
    try:
        Transcriber(models)
    except VoiceError:
        return False
    return True


def _fetch(file: Download, folder: Path, report: Callable[[float], None]) -> Path:
    from huggingface_hub import hf_hub_download

    path = folder / file.path
    if _is_whole(path, file):
        return path
    path.unlink(missing_ok=True)
    logging.getLogger("huggingface_hub").setLevel(logging.ERROR)  # Its advice about tokens isn't for trainees.
    try:
        hf_hub_download(
            file.repository.name,
            file.path,
            revision=file.repository.revision,
            local_dir=folder,
            token=False,
            tqdm_class=_bar_for(report),
        )
    except VoiceError:
        raise
    except Exception as error:  # The hub's client has several transports, each with errors of its own.
        is_disk = isinstance(error, OSError) and error.errno in _DISK_ERRORS
        raise VoiceError(Notice.CANNOT_SAVE if is_disk else Notice.DOWNLOAD_FAILED) from error
    if not _is_whole(path, file):
        raise VoiceError(Notice.DOWNLOAD_DAMAGED)
    return path


def _bar_for(report: Callable[[float], None]) -> type:
    """A progress bar for the hub's client that draws nothing, and passes on the bytes that have arrived."""
    from tqdm import tqdm

    class Bar(tqdm):  # type: ignore[misc]
        def __init__(self, **options: Any) -> None:
            super().__init__(total=options.get("total"), initial=options.get("initial", 0), file=io.StringIO())

        def update(self, n: float = 1) -> None:
            super().update(n)
            report(self.n)

    return Bar


def _is_whole(path: Path, file: Download) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest() == file.sha256
