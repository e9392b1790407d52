"""Grading a 30-unit, 30-minute run: playing it through again from its actions, and checking it."""

from collections.abc import Iterator
from statistics import median

from benchmarks.runs import big_run, forget
from benchmarks.table import Row, each_timed, milliseconds
from game.content.runs import Run
from game.scoring.grading import grade, grade_so_far
from game.simulation.simulation import Simulation

ROUNDS = 15
SEATS = {"every unit": (), "one engine": ("Engine 3",), "Staging": ("Staging",)}


def rows() -> Iterator[Row]:
    for seat, player in SEATS.items():
        run = big_run(player=player)
        yield Row(f"grading, trainee as {seat}", median(each_timed(grade, [run] * ROUNDS)), "ms", 50)
    run = big_run()
    yield Row("grading, trainee as every unit, map and calls never seen", from_nothing(run), "ms")
    yield Row("Practice's check after an action, slowest", max(_checks(run)), "ms")


def from_nothing(run: Run) -> float:
    times = []
    for _ in range(5):
        forget()
        times.append(milliseconds(grade, run))
    return median(times)


def _checks(run: Run) -> Iterator[float]:
    simulation = Simulation(run.drill, run.agency)
    for action in run.actions:
        simulation.act(action)
        yield milliseconds(grade_so_far, simulation)
