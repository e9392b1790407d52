import json

import pytest

from game.records.settings import Settings, SettingsFile


def test_settings_survive_saving(tmp_path):
    settings = Settings(agency="own", mode="exam", text_size=1.2, trainee="Recruit É", pass_mark=80, muted=True)
    assert SettingsFile(tmp_path / "new").save(settings)
    assert SettingsFile(tmp_path / "new").load() == settings


def test_a_file_saved_from_notepad_with_keys_missing_is_read(tmp_path):
    (tmp_path / "settings.json").write_text('{"version": 1,\r\n"text_size": 1, "muted": true}', encoding="utf-16")
    assert SettingsFile(tmp_path).load() == Settings(muted=True)


@pytest.mark.parametrize(
    "text", ["", "{", "[]", "{}", '{"version": 1, "mode": "x"}', '{"version": 1, "text_size": NaN}', "[" * 9999]
)
def test_each_damaged_file_is_set_aside(tmp_path, text):
    for number in (1, 2):
        file = SettingsFile(tmp_path)
        file.path.write_text(text)
        assert file.load() == Settings()
        assert f"settings-damaged-{number}.json" in file.notice
        assert (tmp_path / f"settings-damaged-{number}.json").read_text() == text


def test_a_newer_file_is_left_untouched(tmp_path):
    file, text = SettingsFile(tmp_path), json.dumps({"version": 2, "muted": True})
    file.path.write_text(text)
    assert file.load() == Settings()
    assert not file.save(Settings(agency="own"))
    assert file.path.read_text() == text


def test_a_folder_that_cannot_be_written_is_no_crash(tmp_path):
    (tmp_path / "file").write_text("")
    file = SettingsFile(tmp_path / "file" / "home")
    assert file.load() == Settings()
    assert not file.save(Settings())
