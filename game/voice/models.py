"""Which speech models are used, and where they are kept."""

from dataclasses import dataclass
from pathlib import Path, PurePosixPath

WOMAN = "en_US-ljspeech-medium"
MAN = "en_US-john-medium"

_FORMAT = 1  # In the folder's name, so that one release never reads or replaces another's models.
_RECOGNIZER_FILES = ("model.bin", "config.json", "vocabulary.json", "tokenizer.json")


@dataclass(frozen=True, slots=True)
class Repository:
    name: str
    revision: str


@dataclass(frozen=True, slots=True)
class Download:
    repository: Repository
    path: str
    size: int
    sha256: str

    @property
    def name(self) -> str:
        return PurePosixPath(self.path).name


_WHISPER = Repository("openai/whisper-base", "e37978b90ca9030d5170a5c07aadb050351a65bb")
_PIPER = Repository("rhasspy/piper-voices", "787e2bde51f316fdd6727dbe37b765f37c766413")

RECOGNIZER_DOWNLOADS = (
    Download(_WHISPER, "config.json", 1983, "a153c53883a6799b6f056b4a8d1a515c9926d03994682ba88a7616618d7da0c1"),
    Download(
        _WHISPER, "generation_config.json", 3807, "444b3f636d2fff89dd9ecf549e2a085b61f7ff0fa0246d4628bac6a3b8cc9ba4"
    ),
    Download(_WHISPER, "tokenizer.json", 2480466, "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566"),
    Download(
        _WHISPER, "model.safetensors", 290403936, "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b"
    ),
)
VOICE_DOWNLOADS = (
    Download(
        _PIPER,
        f"en/en_US/ljspeech/medium/{WOMAN}.onnx",
        63531379,
        "6f52a751e2349abe7a76735eb09dc1875298c77ea2342ffd2fef79ff81b87f22",
    ),
    Download(
        _PIPER,
        f"en/en_US/ljspeech/medium/{WOMAN}.onnx.json",
        4972,
        "141d612cc0a95ed7efc1ca936b845c2364967f2e9217c5dbfcf69fc4d6c65860",
    ),
    Download(
        _PIPER,
        f"en/en_US/john/medium/{MAN}.onnx",
        63531379,
        "789c6c875726e627ddee93d51d8727859abe9c091c3d141591f4b83c2072e988",
    ),
    Download(
        _PIPER,
        f"en/en_US/john/medium/{MAN}.onnx.json",
        4965,
        "af60f177b6b550f3d7a302720c0fb89e7f94a82b5dca464775ef63b1c69ba09a",
    ),
)
DOWNLOAD_MEGABYTES = round(sum(file.size for file in (*RECOGNIZER_DOWNLOADS, *VOICE_DOWNLOADS)) / 1e6)


class Models:
    """The models' place in the user's data folder."""

    def __init__(self, home: Path) -> None:
        self.folder = home / "voice" / f"models-{_FORMAT}"
        self.recognizer = self.folder / "whisper-base"
        self.voices = self.folder / "voices"
        self.scratch = self.folder / "unfinished"

    @property
    def has_recognizer(self) -> bool:
        # Without its own tokenizer.json, faster-whisper would go online for one.
        return all(_size(self.recognizer / name) for name in _RECOGNIZER_FILES)

    @property
    def are_ready(self) -> bool:
        return self.has_recognizer and all(_size(self.voices / file.name) == file.size for file in VOICE_DOWNLOADS)


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0
