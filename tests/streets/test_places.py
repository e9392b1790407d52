from game.content.maps import cells_of
from game.content.runs import Action
from game.simulation.simulation import Simulation
from game.streets.bearings import Location
from game.streets.routes import route
from game.streets.sites import site_called
from tests.scenarios.shipped import LIBRARY, model


def test_an_intersection_is_called_by_its_own_two_streets():
    grid = model("second-due", "salt-lake-valley").record.ground.grid
    names = {str(Location(grid, cell)) for cell in grid.crossing("Poplar Street", "Union Avenue")}
    assert names == {"at Poplar Street and Union Avenue"}


def test_an_area_at_a_corner_takes_in_the_whole_of_the_lot_there():
    ground = model("strike-a-second", "jackson-hole").record.ground
    site = site_called(ground, [], ["Federal Avenue", "Market Street"])
    assert site.cells >= set(cells_of(ground.town.lot("Transit Center").rect))


def test_a_crew_bound_for_staging_drives_round_the_scene():
    simulation = Simulation(LIBRARY.drill("strike-a-second"), LIBRARY.agency("jackson-hole"))
    alarm = "Dispatch from Command, second alarm, Level II staging at the Transit Center"
    simulation.act(Action(at=30, unit="Command", say=alarm))
    simulation.advance(300)
    ground, later = simulation.record.ground, [rig for rig in simulation.record.rigs.values() if rig.unit.alarm > 1]
    direct = {cell for rig in later for cell in route(ground.grid, rig.unit.start, rig.stops[0].cell)}
    assert not ground.scene.isdisjoint(direct)
    assert [rig.name for rig in later if not ground.scene.isdisjoint(rig.driven(300))] == []
