"""The example files in docs/guidelines.md, by the name in each one's first line."""

import re
from pathlib import Path

from game.content.library import Library
from game.content.yaml_files import parse_yaml

ROOT = Path(__file__).parents[2]
DOC = (ROOT / "docs" / "guidelines.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"```yaml\n(.*?)```", DOC, re.DOTALL)
EXAMPLES = {block.partition(".yaml")[0].removeprefix("# "): block for block in BLOCKS}
LIBRARY = Library(ROOT / "tests" / "no-home")


def example(name):
    return LIBRARY.agency_from(parse_yaml(EXAMPLES[name], f"{name}.yaml"))
