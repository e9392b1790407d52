"""Hold Short: a tabletop game that drills firefighters on their staging guideline."""
