import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def holdshort_hear(*args, typed=b""):
    command = [sys.executable, "-c", "from game.cli.main import main; raise SystemExit(main())", "hear", *args]
    return subprocess.run(command, input=typed, capture_output=True, cwd=ROOT, check=False)


def test_each_line_gives_one_object_whatever_it_holds():
    done = holdshort_hear("--json", "-", typed=b"\xef\xbb\xbfE-21 staged west x4\r\n\n\xff\xfe\n")
    first, *rest = map(json.loads, done.stdout.splitlines())
    assert (first["intents"], first["unit"], first["direction"], first["crew"]) == (["staged"], "Engine 21", "west", 4)
    assert (first["level"], first["hydrant"], first["streets"]) == (None, False, [])
    assert [heard["intents"] for heard in rest] == [[], []]


def test_a_map_adds_its_names():
    done = holdshort_hear("Engine 2 staged at oak and 3rd", "--map", "tests/cases/test-town.yaml")
    assert b"Oak Street and Third Avenue" in done.stdout


def test_an_unknown_map_is_bad_input():
    done = holdshort_hear("Engine 2 staged", "--map", "nowhere")
    assert (done.returncode, done.stdout) == (2, b"")
    assert b"nowhere" in done.stderr
    assert b"Traceback" not in done.stderr
