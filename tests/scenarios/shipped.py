"""The shipped drills and their model answers, each worked out once for all the tests that read it."""

from functools import cache
from pathlib import Path

from game.content.library import Library
from game.content.yaml_files import parse_yaml, to_yaml
from game.scoring.grading import grade
from game.simulation.simulation import model_answer

LIBRARY = Library(Path(__file__).parent / "no-such-home")
AGENCIES = list(LIBRARY.files("agencies"))
DRILLS = list(LIBRARY.files("drills"))


def suited(drill):
    return [agency for agency in AGENCIES if LIBRARY.agency(agency).suits(LIBRARY.drill(drill).agencies)]


def graded(drill, agency, actions):
    """The grade of a run that has been through a file."""
    text = to_yaml({"format": 1, "drill": drill, "agency": agency, "actions": actions})
    return grade(LIBRARY.run_from(parse_yaml(text)))


@cache
def model(drill, agency):
    return model_answer(LIBRARY.drill(drill), LIBRARY.agency(agency))


@cache
def model_grade(drill, agency):
    return graded(drill, agency, [action.to_data() for action in model(drill, agency).actions])
