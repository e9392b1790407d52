"""Typed, validated maps, drills, agencies and runs, and their files."""
