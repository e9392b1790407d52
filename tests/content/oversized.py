"""For each limit, a file just past it, and words from its refusal."""

from game.content import limits
from tests.content.samples import AGENCY, DRILL, MAP, RUN


def _rows(row, limit):
    return "".join(f"  - {row.replace('N', str(number))}\n" for number in range(limit + 1))


def oversized():
    laughs = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10))
    unit = "{name: EN, kind: engine, crew: 4, arrives: 0, from: [0, 10]}"
    rules = "".join(f"  r{n}: {{clause: a, weight: none, says: b}}\n" for n in range(limits.RULES + 1))
    large = MAP.replace("[40, 30]", "[500, 500]")
    return {
        "FILE_BYTES": (MAP + "#" * limits.FILE_BYTES, "2,000,000 bytes"),
        "YAML_DEPTH": ("streets: " + "[" * 100_000, "30 deep"),
        "YAML_VALUES": (f"streets: [{'1,' * limits.YAML_VALUES}]", "200,000 values"),
        "YAML_VALUES, by aliases": (f"a0: &a0 [x]\n{laughs}", "200,000 values"),
        "MAP_SIDE": (MAP.replace("[40, 30]", "[501, 30]"), "500"),
        "MAP_THINGS": (MAP.replace("hydrants: [[9, 9]]", "hydrants:\n" + _rows("[9, 9]", limits.MAP_THINGS)), "5,000"),
        "STREET_CELLS": (large.replace("[2, 12, 6, 4]", "[0, 0, 500, 500]"), "200,000 cells"),
        "STREET_CELLS, by complexes": (large + "complexes: [{name: A, rect: [0, 0, 500, 500]}]", "200,000 cells"),
        "UNITS": (DRILL.replace("events:", _rows(unit, limits.UNITS) + "events:"), "limit of 500"),
        "EVENTS": (DRILL + _rows("{at: 1, alarm: 2}", limits.EVENTS), "limit of 2,000"),
        "ACTIONS": (RUN + _rows("{at: 1, unit: Engine 1, do: lights-off}", limits.ACTIONS), "limit of 10,000"),
        "VIA_CELLS": (RUN.replace("move:", f"via: [{'[1, 10], ' * (limits.VIA_CELLS + 1)}], move:"), "limit of 50"),
        "RULES": (AGENCY + rules, "limit of 500"),
        "SECONDS": (DRILL.replace("ends: 300", "ends: 6:00:01"), "6 hours"),
        "NAME_LENGTH": (DRILL.replace("Café fire", "x" * (limits.NAME_LENGTH + 1)), "120 characters"),
        "TEXT_LENGTH": (DRILL + f"briefing: {'x' * (limits.TEXT_LENGTH + 1)}", "2000 characters"),
    }
