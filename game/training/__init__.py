"""Teaching: the course, generated drills, and what to practice next."""
