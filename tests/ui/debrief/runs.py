from game.simulation.simulation import model_answer
from tests.simulation.oak_street import EAST, NORTH, SOUTH, WEST, act, run_of, unit


def rough_run(agency="salt-lake-valley", **more):
    """Engine 1 takes the truck's place, Engine 2 leaves out its crew count, and Engine 3 drives in unassigned."""
    units = [unit("Engine 1", 0), unit("Truck 1", 60, EAST), unit("Engine 2", 70), unit("Engine 3", 130, NORTH)]
    actions = [
        act(2, "Engine 1", move=[36, 29]),
        act(46, "Engine 1", say="Engine 1 on scene, working fire, assuming command"),
        act(72, "Engine 2", move=[24, 30]),
        act(106, "Engine 2", say="Engine 2 holding short west"),
        act(132, "Engine 3", move=[32, 30]),
    ]
    return run_of(agency, units, ["Engine 1", "Engine 2", "Engine 3"], actions, ends=300, **more)


def thirty_units():
    """A long fire in which every fifth company is never placed."""
    starts = (WEST, EAST, NORTH, SOUTH)
    units = [unit(f"{'Truck' if n % 4 == 2 else 'Engine'} {n}", 25 * (n - 1), starts[n % 4]) for n in range(1, 31)]
    run = run_of("salt-lake-valley", units, [], [], [{"at": 200, "level_two": "Lincoln School"}], ends=1800)
    actions = model_answer(run.drill, run.agency).actions
    return run.model_copy(update={"actions": tuple(each for each in actions if each.unit[-1] not in "05")})
