"""Holds a run against the agency's rules, and explains each finding."""
