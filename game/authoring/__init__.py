"""Making your own maps, drills and guidelines."""
