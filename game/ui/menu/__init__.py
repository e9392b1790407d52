"""The home screen, and what lies between it and a drill: agency, drill list, briefing and settings."""
