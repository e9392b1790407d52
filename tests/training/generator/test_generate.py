import json
from hashlib import sha256

import pytest

from game.content.drills import Incident
from game.content.events import Assign, LevelTwo
from game.content.maps import TownMap
from game.content.problems import BadInputError
from game.content.runs import Run
from game.content.schema import validated
from game.content.yaml_files import Document
from game.radio.hearing import hear
from game.radio.message import Intent
from game.scoring.grading import grade
from game.simulation.simulation import model_answer
from game.training.generator import Seat, code_for, from_code, generate, wording
from game.training.generator.dice import Dice
from game.training.generator.proof import prove
from game.training.generator.setting import RedrawError


def assert_sound(drill, agency):
    assert not list(drill.flaws())
    assert 120 <= drill.ends <= 480
    assert grade(model_answer(drill, agency).run()).score == 100
    assert not grade(Run(drill=drill, agency=agency)).passes()


def crossroads(**changes):
    """Two streets and a house, with no lot and no hydrant."""
    streets = [{"name": "Elm Street", "path": [[0, 30], [58, 30]]}, {"name": "Ash Avenue", "path": [[22, 0], [22, 58]]}]
    house = {"name": "5 Elm Street", "rect": [28, 27, 2, 2], "fronts": "Elm Street"}
    town = {"name": "Crossroads", "size": [60, 60], "streets": streets, "buildings": [house], **changes}
    return validated(TownMap, Document(town))


@pytest.mark.parametrize("turn", range(2))
def test_a_drill_can_be_won_and_cant_be_slept_through(agency, turn):
    seat = list(Seat)[(len(agency.name) + 2 * turn) % len(Seat)]
    drill = generate(len(agency.name), agency, seat=seat)
    assert_sound(drill, agency)
    units = [name for name in drill.seats if name not in ("Command", "Staging")]
    expected = {
        "company": (1, []),
        "all": (len(drill.units), []),
        "staging": (1, ["Staging"]),
        "command": (0, ["Command"]),
    }
    assert (len(units), [name for name in drill.seats if name not in units]) == expected[seat]


def test_sightings_are_heard_for_what_they_are():
    fire = Incident(building="Any")
    sights = [*wording.critical_sights(fire, crossroads().buildings[0], False), *wording.HARMLESS_SIGHTS]
    urgent = [hear(f"Command from Engine 2, we see {sight}.").means(Intent.CRITICAL) for sight in sights]
    assert urgent == [sight not in wording.HARMLESS_SIGHTS for sight in sights]


def test_dice_fall_the_same_everywhere():
    dice = Dice(1, "pinned")
    assert ([dice.between(1, 100) for _ in range(4)], dice.shuffled("abcde")) == (
        [82, 42, 99, 9],
        ["a", "c", "b", "e", "d"],
    )


@pytest.mark.parametrize(
    ("agency_id", "seat", "digest"),
    [
        ("lake-county", "company", "e62c637b4ed2"),
        ("salt-river", "all", "a862182a93d2"),
        ("highland-park", "staging", "d92aa20d44f3"),
        ("jackson-hole", "command", "585015046a2c"),
    ],
)
def test_a_code_always_gives_the_same_drill(library, agency_id, seat, digest):
    """If this fails, codes in use have changed their meaning: undo that, or raise codes.VERSION and pin anew."""
    drill = from_code(code_for(2024, seat), library.agency(agency_id))
    data = drill.to_data() | {"map": drill.map.name}
    assert sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:12] == digest


def test_seeds_vary_what_matters(library):
    drills = [generate(seed, library.agency("salt-river"), seat="company") for seed in range(14)]
    assert len({drill.incident.building for drill in drills}) >= 12
    assert len({drill.map.name for drill in drills}) >= 5
    assert len({tuple(unit.kind for unit in drill.units) for drill in drills}) >= 10
    assert len({drill.player for drill in drills}) >= 10
    assert len({drill.lesson for drill in drills}) >= 4
    assert len({drill.incident.type for drill in drills}) >= 2
    assert len({type(event) for drill in drills for event in drill.events}) >= 5


def test_units_take_a_departments_own_words(own):
    trucks = [unit for unit in generate(3, own, seat="staging").units if unit.kind == "truck"]
    assert trucks and all(unit.name.startswith("Quint ") for unit in trucks)


@pytest.mark.parametrize("seat", Seat)
def test_every_seat_can_be_played_on_a_map_with_no_lot(library, seat):
    agency = library.agency("highland-park")
    drill = generate(1, agency, crossroads(), seat)
    assert_sound(drill, agency)
    if seat == "staging":
        assert [event.level_two[-4:] for event in drill.events if isinstance(event, LevelTwo)] == ["curb"]


@pytest.mark.parametrize(
    "changes", [{"buildings": []}, {"streets": [{"name": "Elm Street", "path": [[26, 30], [32, 30]]}]}]
)
def test_a_map_that_cant_hold_a_drill_says_so(library, changes):
    with pytest.raises(BadInputError, match=r"on Crossroads.*no building has a street"):
        generate(1, library.agency("lake-county"), crossroads(**changes))


def test_the_proof_refuses_a_bad_drill(library):
    agency, drill = library.agency("lake-county"), library.drill("first-due")
    late = Assign(at=drill.ends - 1, assign=drill.units[0].name, to=drill.units[0].start)
    for changes, reason in [
        ({"ends": 30, "events": ()}, "doing nothing passes"),
        ({"ends": 900}, "dead time"),
        ({"events": (late,)}, "don't fit"),
    ]:
        with pytest.raises(RedrawError, match=reason):
            prove(drill.model_copy(update=changes), agency)
