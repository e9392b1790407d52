"""Turning an OpenStreetMap export into a playable map."""
