"""Whatever goes wrong with the machine, no saved attempt is lost."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from game.cli.main import main
from game.records import database
from game.records.store import Store
from game.scoring.grading import grade
from tests.records.samples import FIXTURES, GOES_IN, agency, library, play, run, saved

_PRELUDE = """
import os, sys
from pathlib import Path
from game.records import entries
from game.records.store import Store
from tests.records.samples import play, run
home = Path(sys.argv[1])
"""


def another_copy(home, script):
    command = [sys.executable, "-c", _PRELUDE + script, str(home)]
    return subprocess.Popen(command, cwd=Path(__file__).parents[2], stdin=subprocess.PIPE, stdout=subprocess.PIPE)


def names(store):
    return [attempt.trainee for attempt in store.attempts()]


def connect_with(monkeypatch, pragma):
    connect = database._connect

    def limited(path):
        db = connect(path)
        if path != ":memory:":
            db.execute(f"PRAGMA {pragma}")
        return db

    monkeypatch.setattr(database, "_connect", limited)


def test_killed_in_the_middle_of_a_write(store, home):
    play(store, run("Recruit A"))
    before = store.database.path.read_bytes()
    script = """
def stall(db, *_):
    db.execute("PRAGMA cache_size = 1")  # So that half the write is in the file itself.
    db.execute("DELETE FROM scores")
    db.execute("INSERT INTO documents VALUES ('filler', zeroblob(500000))")
    print("writing", flush=True)
    sys.stdin.read()
entries._write_score = stall
play(Store(home), run("Recruit B"))
"""
    with another_copy(home, script) as process:
        assert process.stdout.readline().strip() == b"writing"
        process.kill()
    assert store.database.path.stat().st_size > len(before) + 100_000
    after = Store(home)
    assert (names(after), after.notices) == (["Recruit A"], [])
    assert [left.run.trainee for left in after.unfinished()] == ["Recruit B"]


def test_two_copies_at_once_from_an_empty_folder(home):
    script = """
run()
print("ready", flush=True)
name = sys.stdin.readline().strip()
store = Store(home)
for day in range(1, 9):
    play(store, run(name, day=day))
sys.exit(len(store.notices))
"""
    with another_copy(home, script) as one, another_copy(home, script) as other:
        assert one.stdout.readline() and other.stdout.readline()
        for process, name in ((one, b"Recruit A"), (other, b"Recruit B")):
            process.stdin.write(name)
            process.stdin.close()
    assert (one.returncode, other.returncode) == (0, 0)
    assert Store(home).roster.attempt_counts() == {"": 0, "Recruit A": 8, "Recruit B": 8}


def test_two_copies_that_resume_one_drill_keep_both_endings(store, home):
    attempt, other = store.begin(run(actions=())), Store(home)
    other.finish(attempt, run(), grade(run()))
    store.save(attempt, run(actions=GOES_IN), 70)
    store.finish(attempt, run(actions=GOES_IN), grade(run(actions=GOES_IN)))
    assert ([each.passed for each in other.attempts()], other.unfinished()) == ([True, False], [])


def test_a_drill_discarded_by_another_copy_is_still_saved_when_it_ends(store, home):
    attempt = store.begin(run("Recruit A"))
    Store(home).discard(attempt)
    store.finish(attempt, run("Recruit A"), grade(run()))
    assert names(store) == ["Recruit A"]


def test_a_full_disk_is_told_and_the_attempt_is_saved_once_there_is_room(store, home, monkeypatch):
    with monkeypatch.context() as disk:
        connect_with(disk, "max_page_count = 1")  # SQLite then fails to grow the file just as on a full disk.
        play(store, run("Recruit A"))
        assert not store.saving
        assert "full" in store.notices[0]
    play(store, run("Recruit B", day=2))
    assert store.saving
    assert names(Store(home)) == ["Recruit A", "Recruit B"]


def test_a_full_disk_spoils_nothing_already_saved(store, home, tmp_path, monkeypatch, capsys):
    play(store, run("Recruit A"))
    larger = saved(
        run("Recruit B", drill=library().drill("first-due"), agency=agency("highland-park"), actions=()),
        tmp_path / "run.yaml",
    )
    with monkeypatch.context() as disk:
        connect_with(disk, "max_page_count = 1")
        assert main(["class", "import", str(larger)]) == 2
    assert "Free some disk space" in capsys.readouterr().err
    assert names(Store(home)) == ["Recruit A"]


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions")
def test_in_a_read_only_folder_the_game_plays_on_and_says_so(store, home):
    play(store, run("Recruit A"))
    before = store.database.path.read_bytes()
    script = """
from game.scoring.grading import grade
second = run("Recruit B", day=2)
verdict = grade(second)
os.chdir(home)
if os.geteuid() == 0:  # Root may write anywhere, so act as a user who can see only this folder.
    play(Store(home.parent / "warm-up"), second)
    home.as_uri()  # Python 3.13 imports for this late, and nothing can be imported afterward.
    os.chroot(home)
    os.setuid(65534)
store = Store(Path.cwd())
store.finish(store.begin(second), second, verdict)
print(store.saving, [each.trainee for each in store.attempts()], *store.notices)
"""
    home.chmod(0o555)
    try:
        with another_copy(home, script) as process:
            said = process.stdout.read().decode()
    finally:
        home.chmod(0o755)
    assert said.startswith("False ['Recruit A', 'Recruit B'] Attempts aren't being saved.")
    assert store.database.path.read_bytes() == before


def test_with_no_folder_at_all_the_game_plays_on(tmp_path):
    (tmp_path / "file").touch()
    told = []
    store = Store(tmp_path / "file" / "home", told.append)
    assert store.run_of(play(store, run("Recruit A"))).trainee == "Recruit A"
    assert not store.saving
    assert "aren't being saved" in told[0]


def test_a_newer_database_is_refused_untouched(store, home, capsys):
    play(store, run("Recruit A"))
    with closing(sqlite3.connect(store.database.path)) as db:
        db.execute("PRAGMA user_version = 2")
    before = store.database.path.read_bytes()
    for copy in (store, Store(home)):
        play(copy, run("Recruit B"))
        assert not copy.saving
        assert "newer" in copy.notices[0]
    assert main(["class", "list"]) == 2
    assert "Update the game" in capsys.readouterr().err
    assert [path.read_bytes() for path in home.iterdir()] == [before]


def test_a_file_that_is_no_database_is_set_aside_and_never_overwritten(home):
    home.mkdir()
    for junk in (b"first" * 500, b"second" * 500):
        (home / "records.sqlite").write_bytes(junk)
        store = Store(home)
    assert "records-damaged-2.sqlite" in store.notices[0]
    assert [path.read_bytes()[:5] for path in sorted(home.glob("*damaged*"))] == [b"first", b"secon"]
    play(store, run("Recruit A"))
    assert names(Store(home)) == ["Recruit A"]


def page_of(path, name):
    with closing(sqlite3.connect(path)) as db:
        [(page,)] = db.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", (name,))
    return slice((page - 1) * 4096, page * 4096)


@pytest.mark.parametrize("lost", ["scores_by_trainee", "trainees", "sqlite_autoindex_spellings_1"])
def test_attempts_are_salvaged_from_a_damaged_file(store, home, lost):
    for day in range(1, 4):
        play(store, run("Recruit A", day=day))
    damaged = bytearray(store.database.path.read_bytes())
    damaged[page_of(store.database.path, lost)] = b"\xff" * 4096
    store.database.path.write_bytes(damaged)
    store = Store(home)
    assert [store.run_of(each.id).trainee for each in store.attempts("Recruit A")] == ["Recruit A"] * 3
    assert "3 attempts" in store.notices[0]
    assert (home / "records-damaged-1.sqlite").read_bytes() == damaged


def test_a_file_cut_short_keeps_the_attempts_before_the_cut(store, home):
    verdict = grade(run())
    for number in range(80):
        store.finish(-1 - number, run(f"Recruit {number}"), verdict)
    store.database.path.write_bytes(store.database.path.read_bytes()[: -2 * 4096])
    store = Store(home)
    assert "damaged" in store.notices[0]
    assert len(store.attempts()) >= 20
    assert store.run_of(store.attempts()[0].id).trainee == "Recruit 0"


def test_a_version_1_database_still_opens(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "records.sqlite")) as db:
        db.executescript((FIXTURES / "records-version-1.sql").read_text(encoding="utf-8"))
    store = Store(home)
    assert (store.notices, store.trainees()) == ([], ["Recruit A", "Recruit B"])
    assert [(each.passed, grade(store.run_of(each.id)).passes()) for each in store.attempts()] == [
        (True, True),
        (False, False),
    ]
    assert [left.now for left in store.unfinished("Recruit A")] == [70]
