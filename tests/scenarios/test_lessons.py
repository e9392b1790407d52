"""Each drill's temptation is really there, and costs what the guideline's text says that it should."""

import pytest

from game.content.runs import Step
from tests.scenarios.shipped import graded, model

SALT_LAKE, SALT_RIVER, LAKE = "salt-lake-valley", "salt-river", "lake-county"
JACKSON, HIGHLAND = "jackson-hole", "highland-park"


def faults(grade, unit):
    return {finding.kind.value for finding in grade.faults if finding.unit == unit}


def model_actions(drill, agency):
    return [action.to_data() for action in model(drill, agency).actions]


@pytest.mark.parametrize(
    ("drill", "unit", "cell", "fault", "faulted_by", "allowed_by"),
    [
        ("first-due", "Truck 1", [38, 29], "should-stage", JACKSON, LAKE),
        ("second-due", "Engine 2", [44, 26], "should-stage", SALT_RIVER, None),
        ("medic-first", "Medic 12", [34, 55], "should-respond", JACKSON, SALT_LAKE),
        ("chief-first", "Battalion 1", [75, 38], "staff-parking", HIGHLAND, SALT_RIVER),
        ("chief-first", "Battalion 1", [70, 38], "blocks-truck", SALT_LAKE, None),
        ("nothing-showing", "Truck 3", [28, 50], "should-stage", HIGHLAND, SALT_LAKE),
        ("two-companies", "Tender 21", [42, 13], "should-stage", LAKE, SALT_RIVER),
        ("main-road", "Engine 9", [77, 24], "main-road", JACKSON, LAKE),
        ("last-hydrant", "Engine 24", [38, 25], "passed-hydrant", SALT_LAKE, None),
        ("last-turn", "Engine 14", [33, 33], "should-stage", LAKE, None),
        ("cul-de-sac", "Engine 8", [51, 28], "should-stage", SALT_LAKE, None),
        ("apartment-complex", "Engine 7", [41, 43], "should-stage", SALT_LAKE, None),
        ("squad-first", "Squad 1", [33, 6], "should-stage", SALT_LAKE, HIGHLAND),
        ("room-to-reach", "Ladder 2", [33, 6], "truck-position", HIGHLAND, None),
        ("way-out", "Medic 12", [57, 44], "no-way-out", LAKE, None),
        ("orders-en-route", "Engine 11", [58, 15], "should-stage", JACKSON, None),
        ("rapid-intervention", "Engine 16", [57, 32], "should-stage", LAKE, SALT_RIVER),
        ("by-the-preplan", "Engine 14", [47, 29], "should-respond", HIGHLAND, JACKSON),
        ("cardiac-arrest", "Ambulance 7", [14, 49], "should-stage", LAKE, SALT_RIVER),
        ("white-helmets", "Battalion 2", [37, 51], "should-stage", SALT_RIVER, SALT_LAKE),
        ("stay-or-go", "Engine 11", [36, 49], "should-go-to-area", LAKE, SALT_RIVER),
        ("level-three", "Engine 9", [71, 19], "should-go-to-station", SALT_RIVER, None),
    ],
)
def test_the_tempting_place(drill, unit, cell, fault, faulted_by, allowed_by):
    def parked_there(agency):
        actions = model_actions(drill, agency)
        next(action for action in actions if action["unit"] == unit and "move" in action)["move"] = cell
        return faults(graded(drill, agency, actions), unit)

    assert fault in parked_there(faulted_by)
    assert allowed_by is None or fault not in parked_there(allowed_by)


@pytest.mark.parametrize(
    ("drill", "agency", "left_out", "unit", "fault"),
    [
        ("what-you-see", LAKE, "priority traffic", "Engine 3", "critical-unreported"),
        ("leaking-drum", HIGHLAND, "priority traffic", "Hazmat 1", "critical-unreported"),
        ("dead-heat", SALT_RIVER, "arriving together", "Engine 1", "no-coordination"),
        ("forgotten", JACKSON, "still", "Engine 2", "no-reminder"),
        ("forgotten", LAKE, Step.WALK_TO_COMMAND, "Engine 2", "no-reminder"),
        ("checking-in", HIGHLAND, Step.HAND_PASSPORT, "Engine 9", "no-passport"),
        (
            "truck-at-the-area",
            SALT_LAKE,
            (Step.HAND_OVER_STAGING, "transferring"),
            "Tower 5",
            "manager-not-transferred",
        ),
        ("called-up", LAKE, (Step.HAND_OVER_STAGING, "transferring"), "Engine 31", "manager-not-transferred"),
        ("first-at-the-area", LAKE, Step.CALL_POLICE, "Staging", "no-police"),
        ("the-clipboard", JACKSON, Step.LOG_UNIT, "Staging", "no-log"),
        ("boxed-in", SALT_LAKE, "move", "Staging", "boxed-in"),
        ("boxed-in", HIGHLAND, "come in by", "Staging", "no-way-in"),
        ("running-low", LAKE, "requesting", "Staging", "below-minimum"),
        ("back-from-work", LAKE, Step.INSPECT_UNIT, "Staging", "return-unchecked"),
        ("many-patients", LAKE, "EMS staging", "Staging", "no-ems-staging"),
        ("chlorine", SALT_RIVER, "Level II", "Command", "no-staging-area"),
        ("send-a-scout", LAKE, "find a site", "Command", "objective-missed"),
        ("hold-some-back", SALT_RIVER, "Level III", "Command", "objective-missed"),
    ],
)
def test_the_step_that_a_drill_turns_on_is_missed_in_time(drill, agency, left_out, unit, fault):
    words = left_out if isinstance(left_out, tuple) else (left_out,)
    actions = [action for action in model_actions(drill, agency) if not any(word in str(action) for word in words)]
    assert fault in faults(graded(drill, agency, actions), unit)
