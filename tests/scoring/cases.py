"""The runs in tests/cases, each with the findings that its guideline gives it."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

from game.content.library import Library
from game.content.yaml_files import Document
from game.scoring.grading import grade

FOLDER = Path(__file__).parent.parent / "cases"
AGENCIES = ("salt-lake-valley", "salt-river", "lake-county", "jackson-hole", "highland-park")
LIBRARY = Library(home=FOLDER / "no-home")


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    data: dict
    expected: list
    only: list | None
    allow: list

    @property
    def run(self):
        return LIBRARY.run_from(Document(self.data))

    def compared(self, findings):
        return [f for f in findings if (self.only is None or f.kind in self.only) and f.kind not in self.allow]


@cache
def graded(case):
    return grade(case.run)


@cache
def all_cases():
    files = sorted(path for path in FOLDER.glob("*level*.yaml"))
    return [case for path in files for case in _cases_in(yaml.safe_load(path.read_text(encoding="utf-8")))]


def case_called(name, agency):
    return next(case for case in all_cases() if case.name == f"{name} ({agency})")


def _cases_in(base):
    for case in base["cases"]:
        units = base.get("units", {}) | case.get("units", {})
        keys = ("ends", "player", "events", "preplan", "objectives")
        drill = {
            "title": case["name"],
            "map": str(FOLDER / case.get("map", base.get("map", "test-town.yaml"))),
            "incident": {"building": "314 Oak Street"} | base.get("incident", {}) | case.get("incident", {}),
            "units": [{"name": name, **unit} for name, unit in units.items() if unit],
            **{key: case.get(key, base.get(key)) for key in keys},
        }
        actions = base.get("actions", []) + case["actions"]
        for agency in AGENCIES:
            expected = case["expect"].get(agency, case["expect"].get("all"))
            if expected is not None:
                data = {"agency": agency, "drill": drill, "actions": actions}
                yield Case(f"{case['name']} ({agency})", data, expected, case.get("only"), case.get("allow", []))
