"""Hold Short: a tabletop game that drills firefighters on their staging guideline."""

__version__ = "0.1.0"
