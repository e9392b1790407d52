"""Limits on what a file may hold: well above real use, and low enough to refuse quickly."""

FILE_BYTES = 2_000_000
YAML_DEPTH = 30
YAML_VALUES = 200_000  # Counted with aliases expanded.
MAP_SIDE = 500
MAP_THINGS = 5_000  # Of each: streets, lots, buildings, hydrants.
STREET_CELLS = 200_000  # All streets' lengths times their widths, and all lots' areas.
UNITS = 500
EVENTS = 2_000
ACTIONS = 10_000
VIA_CELLS = 50
RULES = 500
SECONDS = 6 * 60 * 60
NAME_LENGTH = 120
TEXT_LENGTH = 2_000
CALL_LENGTH = 500
EXTENDS_DEPTH = 10
PROBLEMS = 100  # Listed for one file.
