from pathlib import Path

from game.cli.main import expand_wildcards


def test_a_star_is_expanded_as_a_shell_would_and_all_else_is_kept(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runs = [Path("shift [B]", name) for name in ("a.yaml", "b.yaml")]
    runs[0].parent.mkdir()
    for path in runs:
        path.touch()
    typed = ["grade", str(Path("shift [B]", "*.yaml")), "*.json", "Who goes in?"]
    assert expand_wildcards(typed) == ["grade", *map(str, runs), "*.json", "Who goes in?"]
