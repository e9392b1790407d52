"""The clock, the units, the fire, and the computer-played seats."""
