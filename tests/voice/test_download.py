import errno
import hashlib
from types import SimpleNamespace

import pytest

from game.voice import download, models
from game.voice.download import SetupJob, setup
from game.voice.models import Download, Models, Repository
from game.voice.notices import Notice, VoiceError


@pytest.fixture
def hub(monkeypatch, np):
    """Serves two small files, with whatever fault is set for each."""
    state = SimpleNamespace(asked=[], faults={}, pause=lambda: None)

    def listing(path):
        return (Download(Repository("owner/name", "1"), path, len(path), hashlib.sha256(path.encode()).hexdigest()),)

    def serve(_, path, local_dir, tqdm_class, **__):
        state.asked.append(path)
        state.pause()
        tqdm_class(total=len(path)).update(2)
        content = state.faults.pop(path, path)
        if isinstance(content, Exception):
            raise content
        (local_dir / path).parent.mkdir(parents=True, exist_ok=True)
        (local_dir / path).write_text(content)

    def convert(source, target):
        target.mkdir()
        for name in ("model.bin", "config.json", "vocabulary.json", "tokenizer.json"):
            (target / name).write_text((source / "weights").read_text())

    monkeypatch.setattr("huggingface_hub.hf_hub_download", serve)
    monkeypatch.setattr(download, "convert_whisper", convert)
    monkeypatch.setattr(download, "_recognizer_loads", lambda found: found.has_recognizer)
    monkeypatch.setattr(download, "RECOGNIZER_DOWNLOADS", listing("weights"))
    for module in (download, models):
        monkeypatch.setattr(module, "VOICE_DOWNLOADS", listing("en/voice"))
    return state


def quietly(*_):
    pass


def test_the_bar_only_moves_forward_and_a_second_run_fetches_nothing(hub, tmp_path):
    shown = []
    setup(tmp_path, lambda fraction, _: shown.append(fraction))
    setup(tmp_path, quietly)
    assert (shown, shown[-1], len(set(shown))) == (sorted(shown), 1, 6)
    assert hub.asked == ["en/voice", "weights"]
    assert Models(tmp_path).are_ready
    assert not Models(tmp_path).scratch.exists()


@pytest.mark.parametrize(
    ("fault", "notice"),
    [
        (ConnectionResetError(), Notice.DOWNLOAD_FAILED),
        (OSError(errno.ENOSPC, "full"), Notice.CANNOT_SAVE),
        ("<html>Sign in to use this network", Notice.DOWNLOAD_DAMAGED),
    ],
)
def test_a_broken_download_can_be_run_again(fault, notice, hub, tmp_path):
    hub.faults["weights"] = fault
    with pytest.raises(VoiceError) as raised:
        setup(tmp_path, quietly)
    assert (raised.value.notice, Models(tmp_path).are_ready) == (notice, False)
    setup(tmp_path, quietly)
    assert (hub.asked, Models(tmp_path).are_ready) == (["en/voice", "weights", "weights"], True)


def test_a_damaged_voice_is_replaced(hub, tmp_path):
    setup(tmp_path, quietly)
    (Models(tmp_path).voices / "voice").write_text("en/noise")
    setup(tmp_path, quietly)
    assert (Models(tmp_path).voices / "voice").read_text() == "en/voice"


def test_a_folder_that_cannot_be_made_is_a_message(hub, tmp_path, wait_for):
    (tmp_path / "voice").write_text("a file is in the way")
    job = SetupJob(tmp_path)
    wait_for(lambda: job.is_done)
    assert job.problem == Notice.CANNOT_SAVE


def test_a_job_can_be_stopped_and_started_again(hub, tmp_path, wait_for):
    jobs = []
    hub.pause = lambda: wait_for(lambda: jobs)[0].cancel()
    jobs.append(SetupJob(tmp_path))
    wait_for(lambda: jobs[0].is_done)
    again = SetupJob(tmp_path)
    wait_for(lambda: again.is_done)
    assert (jobs[0].problem, again.problem, again.fraction) == (Notice.CANCELED, None, 1)
